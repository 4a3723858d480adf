// For each rule of inference, a way to reach an application of it that is valid or nearly so.
import type { Proved } from '../../../spec/calculi/derivation.js';
import type { Rule } from '../../../spec/calculi/step.js';
import { termsOf } from '../../../spec/language/sequent.js';
import {
  abs,
  app,
  atoms,
  distinctTerms,
  equation,
  equationSides,
  freeVariables,
  isClosed,
  subterms,
  typeOf,
  typeVariablesInTerm,
  variable,
  type Term,
  type Variable,
} from '../../../spec/language/term.js';
import { bool, fun, functionParts, subtypes, tyvar, type Type } from '../../../spec/language/type.js';
import type { Draft } from '../draft.js';
import { illFormed, illFormedType, relatedFormulas, nearMiss, otherType } from '../../terms/lookalikes.js';
import {
  assume,
  burden,
  equationFrom,
  join,
  lookalike,
  nonEquation,
  refl,
  someEquation,
  someTheorem,
  variablesOf,
  withHypotheses,
  type Attempt,
} from '../premises.js';

export type Moves = Partial<Record<Rule, readonly [weight: number, move: (draft: Draft) => unknown]>>;

const spoiled = (draft: Draft, term: Term): Term =>
  draft.misbehaves(0.7) ? illFormed(draft.painter, term) : term;

/** The two operands of a theorem's conclusion, be it an equation or not. */
function operands(theorem: Attempt): { left: Term; right: Term } | undefined {
  const concl = theorem?.concl;
  return concl?.kind === 'app' && concl.fn.kind === 'app'
    ? { left: concl.fn.arg, right: concl.arg }
    : undefined;
}

export const equationOrNot = (draft: Draft, type?: Type): Attempt =>
  draft.misbehaves(0.25)
    ? nonEquation(draft, type && draft.painter.term(type, 2))
    : someEquation(draft, type);

function trans(draft: Draft): void {
  const first = equationOrNot(draft);
  const middle = lookalike(draft, operands(first)?.right ?? draft.painter.anyTerm());
  join(
    draft,
    'TRANS',
    first,
    draft.misbehaves(0.2) ? nonEquation(draft, middle) : equationFrom(draft, middle),
  );
}

function mkComb(draft: Draft): void {
  const { painter, dice } = draft;
  const earlier = dice.chance(0.4)
    ? draft.earlier((t) => functionParts(typeOf(operands(t)?.left ?? t.concl)) !== undefined)
    : undefined;
  const first =
    earlier ??
    equationOrNot(draft, draft.misbehaves(0.2) ? painter.type(0) : fun(painter.type(), painter.type(0)));
  const type = typeOf(operands(first)?.left ?? painter.anyTerm(1));
  const domain = functionParts(type)?.domain ?? type;
  join(
    draft,
    'MK_COMB',
    first,
    equationOrNot(draft, draft.misbehaves(0.6) ? otherType(painter, domain) : domain),
  );
}

/** A variable to bind in a theorem, which may be free in its hypotheses. Under mischief, any part of it. */
export function abstracted(draft: Draft, premise: Proved): Term {
  const { painter, dice } = draft;
  const written = dice.tryPick(variablesOf(premise)) ?? painter.variable();
  return dice.oneOf<Term>([
    [4, () => written],
    [1, () => variable(written.name, otherType(painter, written.type))],
    [2, () => painter.variable()],
    [2 * draft.mischief, () => dice.pick(subterms(premise.concl))],
  ]);
}

function abstract(draft: Draft): void {
  const { dice } = draft;
  const premise = dice.chance(0.35) ? withHypotheses(draft, dice.between(2, 3)) : equationOrNot(draft);
  if (premise) draft.add({ rule: 'ABS', term: abstracted(draft, premise), premises: [premise.id] });
}

export function redex(draft: Draft, argument: (x: Variable, inside: readonly Variable[]) => Term): Term {
  const { painter } = draft;
  const x = painter.variable();
  const body = painter.anyTerm(painter.size(), [x]);
  if (draft.misbehaves(0.4))
    return draft.dice.pick([body, abs(x, body), app(painter.variable(fun(x.type, bool)), x)]);
  return app(
    abs(x, body),
    argument(
      x,
      atoms(body).filter((atom) => atom.kind === 'var'),
    ),
  );
}

function eqMp(draft: Draft): void {
  if (draft.dice.chance(0.5)) {
    const second = someTheorem(draft);
    if (second) join(draft, 'EQ_MP', equationFrom(draft, lookalike(draft, second.concl)), second);
  } else {
    const first = equationOrNot(draft, bool);
    const sides = operands(first) ?? { left: draft.painter.formula(), right: draft.painter.formula() };
    join(
      draft,
      'EQ_MP',
      first,
      assume(draft, lookalike(draft, draft.misbehaves(0.2) ? sides.right : sides.left)),
    );
  }
}

/** Two theorems, the conclusion of the one being a hypothesis of the other, or nearly. */
function discharge(draft: Draft, rule: 'DEDUCT_ANTISYM_RULE' | 'PROVE_HYP'): void {
  const { dice, painter } = draft;
  const near = (term: Term): Term =>
    dice.chance(0.35) ? nearMiss(painter, term) : lookalike(draft, term, 0);
  let giver: Attempt;
  let taker: Attempt;
  if (dice.chance(0.6)) {
    taker =
      (dice.chance(0.5) ? draft.earlier(({ hyps }) => hyps.length > 1) : undefined) ??
      withHypotheses(draft, dice.between(1, 4));
    giver = taker && assume(draft, near(dice.tryPick(taker.hyps) ?? taker.concl));
  } else {
    giver = someTheorem(draft);
    taker = giver && assume(draft, near(giver.concl));
    if (dice.chance(0.5)) taker = burden(draft, taker);
  }
  if (dice.chance(rule === 'PROVE_HYP' ? 0.85 : 0.5)) join(draft, rule, giver, taker);
  else join(draft, rule, taker, giver);
}

/** Puts a few related hypotheses together in overlapping sets, joins the sets, and takes the hypotheses out again. */
function juggle(draft: Draft): void {
  const { painter, dice } = draft;
  draft.largest = 240;
  const assumed = dice
    .shuffle(relatedFormulas(painter))
    .slice(0, dice.between(3, 5))
    .map((formula) => assume(draft, formula));
  // Each set has the one small conclusion, an equation that TRANS can join with itself.
  const neutral = refl(draft, painter.variable(bool));
  const both = (a: Attempt, b: Attempt): Attempt =>
    join(draft, 'EQ_MP', join(draft, 'DEDUCT_ANTISYM_RULE', a, b), a);
  const singles = assumed.map((theorem) => both(theorem, neutral));
  const subset = (): Attempt =>
    dice
      .shuffle(singles)
      .slice(0, dice.between(2, 3))
      .reduce((a, b) => join(draft, 'TRANS', a, b));
  const all = join(draft, 'TRANS', subset(), subset());
  for (const theorem of dice.shuffle(assumed).slice(0, 2)) join(draft, 'DEDUCT_ANTISYM_RULE', theorem, all);
}

/** Replaces up to three variables at once, by terms that mention the binders they will pass under. */
function inst(draft: Draft): void {
  const { painter, dice } = draft;
  const premise = someTheorem(draft);
  if (!premise) return;
  const written = variablesOf(premise);
  const free = termsOf(premise).flatMap(freeVariables);
  const binders = termsOf(premise)
    .flatMap(subterms)
    .flatMap((part) => (part.kind === 'abs' ? [part.variable] : []));
  const near = [...written, ...binders, ...binders, ...binders.map((x) => variable(`${x.name}'`, x.type))];
  const target = (): Variable => dice.tryPick(dice.chance(0.8) ? free : written) ?? painter.variable();
  const replacement = (type: Type): Term => painter.term(type, dice.pick([1, 1, 1, 3, 3, 5]), near);
  const terms = distinctTerms(dice.several(dice.chance(0.03) ? 0 : 1, 3, target)).map((x): [Term, Term] => [
    x,
    replacement(x.type),
  ]);
  if (draft.misbehaves(0.7)) {
    const [x, part] = [target(), dice.pick(subterms(premise.concl))];
    const wrong = dice.oneOf<[Term, Term]>([
      [2, () => [part, replacement(typeOf(part))]],
      [3, () => [x, replacement(otherType(painter, x.type))]],
      [1, () => [terms[0]?.[0] ?? x, replacement(typeOf(terms[0]?.[0] ?? x))]],
    ]);
    terms.splice(dice.between(0, terms.length), dice.between(0, 1), wrong);
  }
  draft.add({ rule: 'INST', terms, premises: [premise.id] });
}

/** Merges and swaps type variables, and sends them to the types that their variables' namesakes have. */
function instType(draft: Draft): void {
  const { painter, dice } = draft;
  const premise = someTheorem(draft);
  if (!premise) return;
  const present = variablesOf(premise).flatMap((x) => subtypes(x.type));
  const names = dice.shuffle([...new Set(termsOf(premise).flatMap(typeVariablesInTerm))]);
  const image = (): Type => (dice.chance(0.7) ? dice.tryPick(present) : undefined) ?? painter.type();
  const types = dice.chance(0.15)
    ? names.map((name, i): [Type, Type] => [tyvar(name), tyvar(names.at(i - 1)!)])
    : [...names, 'd'].slice(0, dice.between(1, 3)).map((name): [Type, Type] => [tyvar(name), image()]);
  if (draft.misbehaves(0.3)) {
    const first = types[0]?.[0] ?? tyvar('a');
    const wrong = dice.pick<[Type, Type]>([
      [dice.pick([bool, ...present]), image()],
      [first, image()],
      [tyvar('e'), illFormedType(painter)],
    ]);
    types.splice(dice.between(0, types.length), 0, wrong);
  }
  draft.add({ rule: 'INST_TYPE', types, premises: [premise.id] });
}

function sym(draft: Draft): void {
  const premise = equationOrNot(draft);
  if (premise) draft.add({ rule: 'SYM', premises: [premise.id] });
}

function betaConv(draft: Draft): void {
  const term = redex(draft, (x, inside) => draft.painter.term(x.type, draft.dice.between(1, 4), inside));
  draft.add({ rule: 'BETA_CONV', term });
}

/** Asserts only what is proved already, so that the theory keeps all its models. */
function axiom(draft: Draft): void {
  const proved = draft.earlier(({ hyps, concl }) => hyps.length === 0 && equationSides(concl) !== undefined);
  const term = draft.misbehaves() ? draft.painter.term(otherType(draft.painter, bool)) : proved?.concl;
  if (!term || draft.add({ rule: 'AXIOM', term }) || term !== proved?.concl || isClosed(term)) return;
  // Some kernels take only closed axioms.
  const { left, right } = equationSides(term)!;
  const close = (side: Term): Term => freeVariables(term).reduceRight((body, x) => abs(x, body), side);
  draft.add({ rule: 'AXIOM', term: equation(close(left), close(right)) });
}

export const inferenceMoves: Moves = {
  REFL: [2, (draft) => refl(draft, spoiled(draft, draft.painter.anyTerm()))],
  ASSUME: [
    2,
    (draft) =>
      assume(draft, draft.misbehaves() ? draft.painter.anyTerm() : spoiled(draft, draft.painter.formula())),
  ],
  BETA: [2, (draft) => draft.add({ rule: 'BETA', term: redex(draft, (x) => lookalike(draft, x)) })],
  TRANS: [6, trans],
  MK_COMB: [4, mkComb],
  ABS: [5, abstract],
  EQ_MP: [5, eqMp],
  DEDUCT_ANTISYM_RULE: [
    8,
    (draft) => (draft.dice.chance(0.4) ? juggle(draft) : discharge(draft, 'DEDUCT_ANTISYM_RULE')),
  ],
  INST: [10, inst],
  INST_TYPE: [10, instType],
  SYM: [1, sym],
  PROVE_HYP: [2, (draft) => discharge(draft, 'PROVE_HYP')],
  BETA_CONV: [3, betaConv],
  AXIOM: [1, axiom],
};
