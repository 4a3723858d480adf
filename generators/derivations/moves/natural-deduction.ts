// Ways to reach the rules for the connectives and the quantifiers, valid or nearly so.
import { and, exists, falsity, implies, not, or, quantifier } from '../../../spec/language/logic.js';
import { substitute, variant } from '../../../spec/language/substitution.js';
import {
  abs,
  app,
  atoms,
  equation,
  freeVariables,
  spine,
  typeOf,
  variable,
  type Term,
  type Variable,
} from '../../../spec/language/term.js';
import { bool, curried, fun, sameType } from '../../../spec/language/type.js';
import { equivalent, nearMiss, otherType } from '../../terms/lookalikes.js';
import type { Draft } from '../draft.js';
import {
  assume,
  burden,
  join,
  lookalike,
  on,
  reduce,
  someTheorem,
  weakened,
  withHypotheses,
  type Attempt,
} from '../premises.js';
import { abstracted, type Moves } from './inferences.js';

/** A theorem with this conclusion. It may have further hypotheses, or come out of a reduction. */
export function having(draft: Draft, formula: Term): Attempt {
  const x = draft.dice.tryPick(freeVariables(formula)) ?? draft.painter.variable();
  const reduced = (): Attempt =>
    join(draft, 'EQ_MP', reduce(draft, x, formula, x), assume(draft, app(abs(x, formula), x)));
  return draft.dice.oneOf<Attempt>([
    [5, () => assume(draft, formula)],
    [1, () => burden(draft, assume(draft, formula)) ?? assume(draft, formula)],
    [1, () => reduced() ?? assume(draft, formula)],
  ]);
}

/** Under mischief, the formula with another head: a variable of the same name, or any term of the same type. */
function disguised(draft: Draft, formula: Term, share: number = 0.8): Term {
  const { head, args } = spine(formula);
  if (head.kind !== 'const' || !draft.misbehaves(share)) return formula;
  const impostor = draft.dice.chance(0.3) ? variable(head.name, head.type) : draft.painter.term(head.type, 1);
  return app(impostor, ...args);
}

const small = ({ painter, dice }: Draft, near: readonly Variable[] = []): Term =>
  painter.formula(dice.between(1, 5), near);

/** Two formulas, which may be hard to tell apart. */
function two(draft: Draft): [Term, Term] {
  const p = small(draft);
  return [p, draft.dice.chance(0.4) ? nearMiss(draft.painter, p) : small(draft)];
}

const nonFormula = ({ painter }: Draft): Term => painter.term(otherType(painter, bool), 2);

const formulaOrNot = (draft: Draft): Term => (draft.misbehaves() ? nonFormula(draft) : small(draft));

/** A quantified formula with its parts, and a term to put for its variable that the binders inside may capture. */
function quantified(draft: Draft, name: '!' | '?'): { claim: Term; x: Variable; body: Term; t: Term } {
  const { painter, dice } = draft;
  const x = painter.variable();
  const body = dice.chance(0.4)
    ? painter.equation(painter.size() + 2, [x, x])
    : painter.formula(painter.size(), [x, x]);
  const inside = atoms(body).filter((atom) => atom.kind === 'var');
  const type = draft.misbehaves(0.4) ? otherType(painter, x.type) : x.type;
  const P = draft.misbehaves(0.3) ? painter.variable(fun(x.type, bool)) : abs(x, body);
  const claim = disguised(draft, app(quantifier(name, x.type), P), 0.5);
  return { claim, x, body, t: painter.term(type, dice.pick([1, 1, 3, 4]), inside) };
}

const anyPremise = (draft: Draft): Attempt =>
  draft.dice.chance(0.4) ? withHypotheses(draft, draft.dice.between(1, 3)) : someTheorem(draft);

function gen(draft: Draft): Attempt {
  const premise = anyPremise(draft);
  return premise && on(draft, { rule: 'GEN', term: abstracted(draft, premise) }, premise);
}

function genl(draft: Draft): void {
  const premise = anyPremise(draft);
  if (!premise) return;
  on(draft, { rule: 'GENL', markers: draft.dice.several(0, 3, () => abstracted(draft, premise)) }, premise);
}

function spec(draft: Draft): void {
  const { claim, t } = quantified(draft, '!');
  const general = draft.has('GEN') && draft.dice.chance(0.4) ? gen(draft) : undefined;
  if (general?.concl.kind !== 'app' || general.concl.arg.kind !== 'abs')
    return void on(draft, { rule: 'SPEC', term: t }, having(draft, claim));
  const inside = atoms(general.concl).filter((atom) => atom.kind === 'var');
  on(draft, { rule: 'SPEC', term: draft.painter.term(general.concl.arg.variable.type, 3, inside) }, general);
}

function existsIntro(draft: Draft): void {
  const { claim, x, body, t } = quantified(draft, '?');
  const instance = sameType(typeOf(t), x.type) ? substitute([[x, t]], body) : body;
  on(draft, { rule: 'EXISTS', term: claim, other: t }, having(draft, lookalike(draft, instance)));
}

/** From ∃x. R x v to ∃x. R x x, by choosing the v that is there already. */
function chooseTaken(draft: Draft): void {
  const x = draft.painter.variable();
  const v = variant(draft.painter.variable(x.type), [x]);
  const R = variable('R', curried([x.type, x.type], bool));
  const diagonal = exists(x, app(R, x, x));
  const second = on(draft, { rule: 'EXISTS', term: diagonal, other: v }, assume(draft, app(R, v, v)));
  on(draft, { rule: 'CHOOSE', term: v }, having(draft, exists(x, app(R, x, v))), second);
}

function choose(draft: Draft): void {
  const { painter, dice } = draft;
  if (draft.has('EXISTS') && draft.misbehaves(0.3)) return chooseTaken(draft);
  const { claim, x, body, t } = quantified(draft, '?');
  const [fresh, q] = [variant(painter.variable(x.type), [claim]), small(draft)];
  const v = dice.oneOf<Term>([
    [4, () => fresh],
    [2, () => x],
    [1, () => painter.variable(x.type)],
    [3 * draft.mischief, () => t],
    [2 * draft.mischief, () => app(variable('g', fun(x.type, x.type)), fresh)],
    [draft.mischief, () => variable(fresh.name, otherType(painter, x.type))],
  ]);
  const instance = sameType(typeOf(v), x.type) ? substitute([[x, v]], body) : body;
  const supposed = assume(
    draft,
    dice.chance(0.15) ? nearMiss(painter, instance) : equivalent(painter, instance),
  );
  const y = variant(x, [instance, v]);
  const second = dice.oneOf<Attempt>([
    [3, () => weakened(draft, assume(draft, q), supposed) ?? assume(draft, q)],
    // With every v made a bound variable again, also those that the first premise had.
    [
      v.kind === 'var' ? 3 : 0,
      () => {
        const again = exists(y, substitute([[v as Variable, y]], instance));
        return on(draft, { rule: 'EXISTS', term: again, other: v }, supposed) ?? assume(draft, q);
      },
    ],
    [4 * draft.mischief, () => supposed],
    [4 * draft.mischief, () => join(draft, 'MP', assume(draft, implies(instance, q)), supposed)],
  ]);
  // The variable may be free in the hypotheses of the first premise.
  const first = having(draft, claim);
  const isBurdened = v.kind === 'var' && dice.chance(0.2);
  const burdened = isBurdened ? weakened(draft, first, assume(draft, small(draft, [v, v]))) : undefined;
  on(draft, { rule: 'CHOOSE', term: v }, burdened ?? first, second);
}

function conjunct(draft: Draft, rule: 'CONJUNCT1' | 'CONJUNCT2'): void {
  const made = draft.has('CONJ') && draft.dice.chance(0.3) ? conj(draft) : undefined;
  on(draft, { rule }, made ?? having(draft, disguised(draft, and(...two(draft)), 1.2)));
}

const conj = (draft: Draft): Attempt => on(draft, { rule: 'CONJ' }, anyPremise(draft), anyPremise(draft));

function disjCases(draft: Draft): void {
  const [{ dice, painter }, [p, q], r] = [draft, two(draft), small(draft)];
  const cases = having(draft, disguised(draft, or(p, q), 0.6));
  if (draft.misbehaves(0.4))
    return void on(draft, { rule: 'DISJ_CASES' }, cases, assume(draft, p), assume(draft, q));
  // Each case may need the other's disjunct, which it must then keep.
  const under = (own: Term, other: Term, goal: Term): Attempt => {
    const hyp = dice.weighted([
      [5, equivalent(painter, own)],
      [2, other],
      [1, nearMiss(painter, own)],
    ]);
    const needing = draft.has('MP') ? assume(draft, implies(hyp, goal)) : undefined;
    return join(draft, 'MP', needing, needing && assume(draft, hyp)) ?? assume(draft, goal);
  };
  on(draft, { rule: 'DISJ_CASES' }, cases, under(p, q, r), under(q, p, lookalike(draft, r, 1)));
}

/** Falsity, or under mischief what might be taken for it. */
const falsityOrNot = (draft: Draft): Term =>
  draft.misbehaves() ? draft.dice.pick([variable('F', bool), small(draft)]) : falsity;

function notIntro(draft: Draft): void {
  const p = small(draft);
  const formula = draft.misbehaves(0.3) ? not(p) : disguised(draft, implies(p, falsityOrNot(draft)));
  on(draft, { rule: 'NOT_INTRO' }, having(draft, formula));
}

function notElim(draft: Draft): void {
  const p = small(draft);
  const negation = having(draft, disguised(draft, not(p), 1.2));
  const implication = on(draft, { rule: 'NOT_ELIM' }, negation);
  // Some kernels let the negation itself stand for the implication.
  if (draft.dice.chance(0.4))
    join(draft, 'MP', draft.dice.pick([negation, implication]), assume(draft, lookalike(draft, p)));
}

function ccontr(draft: Draft): void {
  const [{ dice, painter }, [p, q]] = [draft, two(draft)];
  const denial = dice.weighted([
    [5, not(equivalent(painter, p))],
    [2, not(q)],
    [1, p],
  ]);
  const absurd = falsityOrNot(draft);
  const needing = draft.has('MP') ? assume(draft, implies(denial, absurd)) : undefined;
  const premise = join(draft, 'MP', needing, needing && assume(draft, denial)) ?? assume(draft, absurd);
  on(draft, { rule: 'CCONTR', term: draft.misbehaves(0.5) ? nonFormula(draft) : p }, premise);
}

function eqImp(draft: Draft): void {
  const { painter } = draft;
  const [p, q] = two(draft);
  const relation = (): Term => painter.term(curried([bool, bool], bool), 1);
  const formula = draft.dice.oneOf<Term>([
    [1, () => equation(p, q)],
    [draft.mischief, () => painter.equation()],
    [draft.mischief, () => app(relation(), p, q)],
  ]);
  const forward = on(draft, { rule: 'EQ_IMP_RULE' }, having(draft, formula));
  if (forward && draft.dice.chance(0.4))
    draft.add({ rule: 'IMP_ANTISYM', premises: [forward.id + 1, forward.id] });
}

function impAntisym(draft: Draft): void {
  const [p, q] = two(draft);
  const converse = draft.misbehaves(0.3)
    ? implies(p, q)
    : implies(lookalike(draft, q, 0.6), lookalike(draft, p, 0.6));
  const [first, second] = [implies(p, q), converse].map((each) => having(draft, disguised(draft, each, 0.4)));
  on(draft, { rule: 'IMP_ANTISYM' }, first, second);
}

export const naturalDeductionMoves: Moves = {
  EQ_IMP_RULE: [2, eqImp],
  IMP_ANTISYM: [4, impAntisym],
  SPEC: [7, spec],
  GEN: [5, gen],
  GENL: [3, genl],
  EXISTS: [5, existsIntro],
  CHOOSE: [7, choose],
  CONJ: [2, conj],
  CONJUNCT1: [1.5, (draft) => conjunct(draft, 'CONJUNCT1')],
  CONJUNCT2: [1.5, (draft) => conjunct(draft, 'CONJUNCT2')],
  DISJ1: [1, (draft) => on(draft, { rule: 'DISJ1', term: formulaOrNot(draft) }, anyPremise(draft))],
  DISJ2: [1, (draft) => on(draft, { rule: 'DISJ2', term: formulaOrNot(draft) }, anyPremise(draft))],
  DISJ_CASES: [4, disjCases],
  NOT_INTRO: [2, notIntro],
  NOT_ELIM: [2, notElim],
  CCONTR: [3, ccontr],
};
