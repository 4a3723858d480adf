// For each definitional principle, a way to reach a use of it that is valid or nearly so.
import type { Move } from '../../../spec/calculi/step.js';
import { showsItsTypeVariables } from '../../../spec/definitions/constant.js';
import {
  abs,
  app,
  equation,
  freeVariables,
  isClosed,
  typeOf,
  typeVariablesInTerm,
  variable,
  type Term,
} from '../../../spec/language/term.js';
import { bool, fun, tyvar, typeVariables } from '../../../spec/language/type.js';
import type { Draft } from '../draft.js';
import type { Moves } from './inferences.js';
import { illFormedType } from '../../terms/lookalikes.js';
import {
  assume,
  burden,
  flip,
  join,
  namedByVariables,
  perhapsAsserted,
  together,
  reduce,
  refl,
  someTheorem,
  type Attempt,
} from '../premises.js';
import { inType, retyping } from '../../terms/rewrite.js';

/** A closed formula whose truth may well depend on the size of a type: (λx y. s) = (λx y. t). */
export function closedFormula(draft: Draft): Term {
  const { painter, dice } = draft;
  const type = dice.pick([tyvar('a'), tyvar('b'), ...painter.palette.types]);
  const near = [variable('x', type), variable('y', type)];
  const [s, t] = [dice.pick(near), painter.term(type, dice.pick([1, 1, 4]), near)];
  const bound = [...near, ...freeVariables(near.reduce<Term>((body, x) => abs(x, body), t))];
  const close = (body: Term): Term => bound.reduceRight((inner, x) => abs(x, inner), body);
  return equation(close(s), close(t));
}

/** A closed term, with part of it perhaps a formula about a type that the whole does not show. */
function closedTerm(draft: Draft): Term {
  const { painter, dice } = draft;
  const p = variable('p', bool);
  return dice.oneOf<Term>([
    [5, () => painter.closed(painter.anyTerm(dice.between(1, 7)))],
    [2, () => closedFormula(draft)],
    [1, () => painter.haunted(abs(p, p))],
    [
      1,
      () => abs(p, dice.chance(0.5) ? equation(p, closedFormula(draft)) : equation(closedFormula(draft), p)),
    ],
    [1, () => abs(painter.variable(), closedFormula(draft))],
  ]);
}

/** A term with just one free variable, which may also be bound elsewhere in it. */
function openTerm(draft: Draft): Term {
  const term = draft.painter.anyTerm(draft.dice.between(1, 8));
  const [, ...others] = draft.dice.shuffle(freeVariables(term));
  return others.reduce<Term>((body, x) => abs(x, body), term);
}

/** A term fit to define a constant; under mischief, one that is open or may hide a type variable. */
export function definiens(draft: Draft): Term {
  if (draft.misbehaves(0.8)) return openTerm(draft);
  const term = closedTerm(draft);
  if (showsItsTypeVariables(term) || draft.misbehaves(2)) return term;
  const shown = typeVariables(typeOf(term));
  return retyping(inType((part) => (part.kind === 'tyvar' && !shown.includes(part.name) ? bool : undefined)))(
    term,
  );
}

function specify(draft: Draft): void {
  const { dice } = draft;
  const bindings = ['u', 'v'].slice(dice.between(0, 1)).map((name) => {
    const witness = definiens(draft);
    return { v: variable(name, typeOf(witness)), witness };
  });
  let premise = bindings
    .map(({ v, witness }) => assume(draft, equation(v, witness)))
    .reduce((all, next) => together(draft, all, next));
  if (draft.misbehaves(0.4)) premise = burden(draft, premise);
  // A free variable of a witness must leave the conclusion, if it is to be the only thing wrong.
  if (premise && (bindings.some(({ witness }) => !isClosed(witness)) || dice.chance(0.2))) {
    const only = bindings.length === 1 ? bindings[0]!.v : undefined;
    premise = only && join(draft, 'TRANS', premise, flip(draft, premise));
  }
  if (draft.misbehaves(0.5)) premise = together(draft, premise, refl(draft, draft.painter.variable()));
  const constants = bindings.map(({ v }, i): [string, Term] => [draft.newName('cd'[i]!, 'constants'), v]);
  if (draft.misbehaves(0.3))
    constants.splice(0, dice.between(0, 1), [
      draft.newName('e', 'constants'),
      dice.pick([bindings.at(-1)!.v, draft.painter.variable()]),
    ]);
  if (!premise) return;
  const move: Move = {
    rule: 'SPECIFY_CONSTANTS',
    constants: dice.shuffle(constants),
    premises: [premise.id],
  };
  draft.add(namedByVariables(draft, move));
}

/** ⊢ P t, for predicates that hold of one element, of all, or of as many as a formula about a type allows. */
export function witness(draft: Draft): Attempt {
  const { painter, dice } = draft;
  const term = (): Term => (draft.misbehaves(0.7) ? openTerm(draft) : closedTerm(draft));
  const satisfying = (x: Term, fact: Attempt, body: Term): Attempt => {
    const bound = variable('x', typeOf(x));
    return join(draft, 'EQ_MP', flip(draft, reduce(draft, bound, body, x)), fact);
  };
  const whole = (): Attempt => {
    const [alpha, beta] = dice.shuffle([tyvar('a'), tyvar('b')]);
    const x = variable('x', dice.chance(0.4) ? fun(alpha!, beta!) : painter.type());
    return satisfying(x, refl(draft, x), equation(x, x));
  };
  const conditional = (): Attempt => {
    // λf. f q = q holds of the identity, and of the constant function with the value of q.
    const [p, q] = [variable('p', bool), draft.misbehaves(0.7) ? variable('q', bool) : closedFormula(draft)];
    const identity = abs(p, p);
    return satisfying(identity, reduce(draft, p, p, q), equation(app(variable('x', typeOf(identity)), q), q));
  };
  const assumed = (): Attempt => {
    const x = painter.variable();
    const predicate = abs(x, dice.chance(0.5) ? closedFormula(draft) : equation(x, x));
    return assume(draft, app(predicate, x));
  };
  return dice.oneOf<Attempt>([
    [4, () => refl(draft, term())],
    [2, whole],
    [2, conditional],
    [3 * draft.mischief, assumed],
    [draft.mischief, () => someTheorem(draft)],
    [draft.mischief, () => provedConstant(draft)],
  ]);
}

/** ⊢ c: a theorem that is no application. */
function provedConstant(draft: Draft): Attempt {
  const fact = refl(draft, abs(variable('p', bool), variable('p', bool)));
  const definition =
    fact && draft.add({ rule: 'DEFINE_CONSTANT', name: draft.newName('c', 'constants'), term: fact.concl });
  return join(draft, 'EQ_MP', flip(draft, definition), fact);
}

/** The type variables of a predicate as parameters: in any order, with one to spare, or under mischief wrong. */
export function parametersFor(draft: Draft, predicate: Term): string[] {
  const { dice } = draft;
  const needed = typeVariablesInTerm(predicate);
  if (draft.dialect.typeParameters === 'sorted') return needed.sort();
  const listed = dice.shuffle(dice.chance(0.15) ? [...needed, 'd'] : needed);
  if (!draft.misbehaves()) return listed;
  return dice.chance(0.7)
    ? listed.slice(1)
    : [...listed, listed[0] ?? 'a', ...(listed.length === 0 ? ['a'] : [])];
}

function defineType(draft: Draft): void {
  const premise = perhapsAsserted(draft, witness(draft));
  if (!premise) return;
  const abstraction = draft.newName('abs', 'constants');
  draft.add({
    rule: 'DEFINE_TYPE',
    name: draft.newName('t', 'types'),
    abs: abstraction,
    rep: draft.misbehaves(0.1) ? abstraction : draft.newName('rep', 'constants'),
    parameters: parametersFor(draft, premise.concl.kind === 'app' ? premise.concl.fn : premise.concl),
    premises: [premise.id],
  });
}

function declareConstant(draft: Draft): void {
  const type = draft.misbehaves(0.3) ? illFormedType(draft.painter) : draft.painter.type();
  draft.add({
    rule: 'DECLARE_CONSTANT',
    name: draft.newName(draft.dice.pick(['c', 'x']), 'constants'),
    type,
  });
}

export const definitionMoves: Moves = {
  DECLARE_TYPE: [
    1,
    (draft) =>
      draft.add({ rule: 'DECLARE_TYPE', name: draft.newName('t', 'types'), arity: draft.dice.between(0, 2) }),
  ],
  DECLARE_CONSTANT: [2, declareConstant],
  DEFINE_CONSTANT: [
    4,
    (draft) =>
      draft.add({ rule: 'DEFINE_CONSTANT', name: draft.newName('c', 'constants'), term: definiens(draft) }),
  ],
  SPECIFY_CONSTANTS: [2, specify],
  DEFINE_TYPE: [3, defineType],
};
