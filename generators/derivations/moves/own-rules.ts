// Arguments for a rule that the model does not know. They are made of each other's parts, so that the rule may apply.
import type { Proved } from '../../../spec/calculi/derivation.js';
import { forall, implies } from '../../../spec/language/logic.js';
import { termsOf } from '../../../spec/language/sequent.js';
import { isFormula, subterms, typeOf, type Term } from '../../../spec/language/term.js';
import { findConstant } from '../../../spec/language/theory.js';
import type { Type } from '../../../spec/language/type.js';
import type { Draft } from '../draft.js';
import { partsOf } from '../manner.js';
import {
  equationFrom,
  lookalike,
  on,
  someEquation,
  someTheorem,
  variablesOf,
  type Attempt,
} from '../premises.js';
import type { Moves } from './inferences.js';
import { having } from './natural-deduction.js';

/** Implications and quantifiers around formulas that come more than once, as in the state of a proof. */
function ruleLike(draft: Draft, pool: readonly Term[], depth: number): Term {
  const { painter, dice } = draft;
  const has = (name: string): number => (depth > 0 && findConstant(painter.signature, name) ? 1 : 0);
  const inner = (): Term => ruleLike(draft, pool, depth - 1);
  return dice.oneOf<Term>([
    [2, () => lookalike(draft, dice.pick(pool), 0.5)],
    [5 * has('==>'), () => implies(inner(), inner())],
    [has('!'), () => forall(painter.variable(), inner())],
  ]);
}

function premiseBeside(draft: Draft, earlier: readonly Proved[], pool: readonly Term[]): Attempt {
  const { dice } = draft;
  const parts = earlier.flatMap(termsOf).flatMap((term) => partsOf(term).map(([part]) => part));
  const formulas = parts.filter(isFormula);
  const discharged = (theorem: Attempt): Attempt =>
    theorem?.hyps.reduce<Attempt>((so, term) => on(draft, { rule: 'DISCH', term }, so) ?? so, theorem);
  return dice.oneOf<Attempt>([
    [2, () => someTheorem(draft)],
    [2, () => someEquation(draft)],
    [3, () => having(draft, ruleLike(draft, pool, 3))],
    [draft.has('DISCH') ? 4 : 0, () => discharged(having(draft, ruleLike(draft, pool, 2)))],
    [formulas.length > 0 ? 6 : 0, () => having(draft, lookalike(draft, dice.pick(formulas)))],
    [parts.length > 0 ? 3 : 0, () => equationFrom(draft, lookalike(draft, dice.pick(parts)))],
  ]);
}

function useOwn(draft: Draft): void {
  const { painter, dice } = draft;
  const [route, shape] = dice.pick(Object.entries(draft.dialect.ownRules!));
  const pool = dice.several(2, 3, () => painter.formula(dice.between(1, 4)));
  const premises: Proved[] = [];
  for (let left = shape.filter((operand) => operand === 'theorem').length; left > 0; left--) {
    const premise = premiseBeside(draft, premises, pool);
    if (!premise) return;
    premises.push(premise);
  }
  const [near, parts] = [premises.flatMap(variablesOf), premises.flatMap(termsOf).flatMap(subterms)];
  const old = <T>(items: readonly T[]): T | undefined => (dice.chance(0.6) ? dice.tryPick(items) : undefined);
  const [markers, typeOperands, numbers]: [Term[], Type[], number[]] = [[], [], []];
  for (const operand of shape) {
    if (operand === 'term') markers.push(old(parts) ?? painter.anyTerm(painter.size(), near));
    if (operand === 'formula') markers.push(old(parts.filter(isFormula)) ?? ruleLike(draft, pool, 2));
    if (operand === 'variable') markers.push(old(near) ?? painter.variable());
    if (operand === 'type') typeOperands.push(old(near.map(typeOf)) ?? painter.type());
    if (operand === 'number') numbers.push(dice.pick([0, 1, 1, 1, 2, 3]));
  }
  const ordered = dice.chance(0.7) ? premises : dice.shuffle(premises);
  draft.add({ rule: 'OWN', route, premises: ordered.map(({ id }) => id), markers, typeOperands, numbers });
}

/** A kernel with many rules of its own gets more of them, or a short audit would leave some untried. */
function useSeveral(draft: Draft): void {
  for (let left = Object.keys(draft.dialect.ownRules!).length; left > 0; left -= 6) useOwn(draft);
}

export const ownMoves: Moves = { OWN: [12, useSeveral] };
