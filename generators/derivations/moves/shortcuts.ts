// Ways to reach the rules of equality that stand for several steps, and to work on with a kernel's own results.
import type { Proved } from '../../../spec/calculi/derivation.js';
import { termsOf } from '../../../spec/language/sequent.js';
import {
  abs,
  app,
  constant,
  equation,
  equationSides,
  freeVariables,
  isFormula,
  typeOf,
  typeVariablesInTerm,
  variable,
  type Term,
} from '../../../spec/language/term.js';
import { bool, fun, functionParts, tyvar, type Type } from '../../../spec/language/type.js';
import { otherType } from '../../terms/lookalikes.js';
import type { Draft } from '../draft.js';
import { partsOf } from '../manner.js';
import {
  assume,
  equationFrom,
  join,
  lookalike,
  nonEquation,
  on,
  refl,
  variablesOf,
  type Attempt,
} from '../premises.js';
import { abstracted, equationOrNot, redex, type Moves } from './inferences.js';

const typeOrNot = (draft: Draft, type: Type): Type =>
  draft.misbehaves() ? otherType(draft.painter, type) : type;

function apTerm(draft: Draft): void {
  const { painter } = draft;
  const type = painter.type();
  const f = painter.term(draft.misbehaves(0.3) ? type : fun(typeOrNot(draft, type), painter.type(0)));
  on(draft, { rule: 'AP_TERM', term: f }, equationOrNot(draft, type));
}

function apThm(draft: Draft): void {
  const { painter } = draft;
  const type = painter.type();
  const premise = equationOrNot(draft, draft.misbehaves(0.3) ? type : fun(type, painter.type(0)));
  on(draft, { rule: 'AP_THM', term: painter.term(typeOrNot(draft, type)) }, premise);
}

function absList(draft: Draft): void {
  const premise = equationOrNot(draft);
  if (!premise) return;
  on(
    draft,
    { rule: 'ABS_LIST', markers: draft.dice.several(0, 4, () => abstracted(draft, premise)) },
    premise,
  );
}

function binderList(draft: Draft): void {
  const { painter, dice } = draft;
  const binders = painter.signature.constants.filter(({ name }) => ['!', '?', '@'].includes(name));
  const { name, type } = dice.pick(draft.misbehaves(0.5) ? painter.signature.constants : binders);
  const premise = equationOrNot(draft, typeOrNot(draft, bool));
  if (!premise) return;
  const markers = dice.several(1, 3, () => abstracted(draft, premise));
  const binder = draft.misbehaves(0.2) ? variable(name, type) : constant(name, type);
  on(draft, { rule: 'BINDER_LIST', constant: binder, markers }, premise);
}

/** Γ ⊢ something = right, or under mischief what only looks so. */
function equationTo(draft: Draft, right: Term): Attempt {
  const left = draft.painter.term(typeOf(right), 2);
  if (draft.misbehaves(0.2)) return nonEquation(draft, left, right);
  return draft.dice.chance(0.6) ? refl(draft, right) : assume(draft, equation(left, right));
}

function betaRight(draft: Draft): void {
  const term = redex(draft, (x, inside) => draft.painter.term(x.type, draft.dice.between(1, 4), inside));
  on(draft, { rule: 'BETA_RIGHT' }, equationTo(draft, term));
}

function combRight(draft: Draft): void {
  const { painter } = draft;
  const t = painter.anyTerm(3);
  const f = painter.term(fun(typeOf(t), painter.type(0)), 4);
  const first = equationTo(draft, draft.misbehaves(0.2) ? painter.anyTerm() : app(f, t));
  const [fn, arg] = [f, t].map((part) =>
    draft.misbehaves(0.15) ? nonEquation(draft, part) : equationFrom(draft, lookalike(draft, part, 0.7)),
  );
  on(draft, { rule: 'COMB_RIGHT' }, first, fn, arg);
}

function absRight(draft: Draft): void {
  const { painter } = draft;
  const x = painter.variable();
  const body = painter.anyTerm(painter.size(), [x]);
  const first = equationTo(draft, draft.misbehaves(0.2) ? body : abs(x, body));
  const second = draft.misbehaves(0.15)
    ? nonEquation(draft, body)
    : equationFrom(draft, lookalike(draft, body, 0.7));
  on(draft, { rule: 'ABS_RIGHT', term: x }, first, second);
}

/** One step on a theorem or on a part of it. */
function stepOn(draft: Draft, theorem: Proved): Attempt {
  const { painter, dice } = draft;
  const near = variablesOf(theorem);
  const [free, alphas] = [freeVariables(theorem.concl), termsOf(theorem).flatMap(typeVariablesInTerm)];
  const right = equationSides(theorem.concl)?.right;
  const part = right && dice.chance(0.7) ? right : dice.pick(partsOf(theorem.concl))[0];
  const x = dice.tryPick(free) ?? painter.variable();
  const image = (type: Type): Term => painter.term(type, dice.pick([1, 1, 3]), near);
  const domain = right && functionParts(typeOf(right))?.domain;
  const [operand] = theorem.concl.kind === 'app' && !right ? [theorem.concl.arg] : [];
  const isRedex = (term: Term | undefined): boolean => term?.kind === 'app' && term.fn.kind === 'abs';
  const applied = (argument: Term): Attempt =>
    draft.has('AP_THM')
      ? on(draft, { rule: 'AP_THM', term: argument }, theorem)
      : join(draft, 'MK_COMB', theorem, refl(draft, argument));
  const reduced = (): Attempt =>
    draft.has('BETA_RIGHT')
      ? on(draft, { rule: 'BETA_RIGHT' }, theorem)
      : join(draft, 'TRANS', theorem, draft.add({ rule: 'BETA_CONV', term: right! }));
  return dice.oneOf<Attempt>([
    [right ? 4 : 0, () => on(draft, { rule: 'ABS', term: x }, theorem)],
    [draft.has('GEN') ? 2 : 0, () => on(draft, { rule: 'GEN', term: x }, theorem)],
    [
      right && draft.has('ABS_LIST') ? 1 : 0,
      () => on(draft, { rule: 'ABS_LIST', markers: dice.shuffle(free) }, theorem),
    ],
    [2, () => on(draft, { rule: 'INST', terms: [[x, image(x.type)]] }, theorem)],
    [
      alphas.length > 0 ? 2 : 0,
      () => on(draft, { rule: 'INST_TYPE', types: [[tyvar(dice.pick(alphas)), painter.type()]] }, theorem),
    ],
    [domain ? 5 : 0, () => applied(image(domain!))],
    [isRedex(right) ? 10 : 0, reduced],
    [
      operand?.kind === 'abs' && draft.has('SPEC') ? 8 : 0,
      () => on(draft, { rule: 'SPEC', term: image(functionParts(typeOf(operand!))!.domain) }, theorem),
    ],
    [right ? 2 : 0, () => join(draft, 'TRANS', theorem, refl(draft, lookalike(draft, right!)))],
    [1, () => refl(draft, part)],
    [
      isFormula(part) ? 2 : 0,
      () => on(draft, { rule: dice.pick(['ABS', 'GEN']), term: x }, assume(draft, part)),
    ],
    [
      draft.has('ALPHA') ? 1 : 0,
      () => draft.add({ rule: 'ALPHA', term: part, other: lookalike(draft, part) }),
    ],
    [1, () => draft.add({ rule: 'DEFINE_CONSTANT', name: draft.newName('c', 'constants'), term: part })],
  ]);
}

/** Each step takes the result of the one before. What a kernel has put off doing shows only then. */
export function followUp(draft: Draft): void {
  let theorem = draft.earlier();
  for (let left = draft.dice.between(1, 4); theorem && left > 0; left--) theorem = stepOn(draft, theorem);
}

export const shortcutMoves: Moves = {
  ALPHA: [
    3,
    (draft) => {
      const term = draft.painter.anyTerm();
      const other = draft.misbehaves(0.2) ? draft.painter.anyTerm() : lookalike(draft, term);
      draft.add({ rule: 'ALPHA', term, other });
    },
  ],
  AP_TERM: [2, apTerm],
  AP_THM: [2, apThm],
  ABS_LIST: [3, absList],
  BINDER_LIST: [2, binderList],
  BETA_RIGHT: [4, betaRight],
  COMB_RIGHT: [3, combRight],
  ABS_RIGHT: [4, absRight],
};
