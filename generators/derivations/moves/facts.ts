// Ways to reach the rules of the calculi that have facts, valid or nearly so.
import { findTheorem } from '../../../spec/calculi/derivation.js';
import { StepError } from '../../../spec/calculi/derived/basis.js';
import { GordonPittsRules } from '../../../spec/calculi/derived/gordon-pitts.js';
import { gordonPitts } from '../../../spec/calculi/gordon-pitts.js';
import { exists, operandsOf } from '../../../spec/language/logic.js';
import { variant } from '../../../spec/language/substitution.js';
import { abs, app, equation, typeOf, variable } from '../../../spec/language/term.js';
import { fun } from '../../../spec/language/type.js';
import { closedFormula, definiens, parametersFor, witness } from './definitions.js';
import type { Draft } from '../draft.js';
import type { Moves } from './inferences.js';
import {
  assume,
  burden,
  flip,
  join,
  on,
  reduce,
  refl,
  someEquation,
  someTheorem,
  type Attempt,
} from '../premises.js';

function fact(draft: Draft): void {
  const { dice, dialect } = draft;
  const name = dice.pick([...(dialect.calculus.facts?.keys() ?? [])]);
  const given = draft.add({ rule: 'FACT', fact: draft.misbehaves(0.3) ? `${name}'` : name });
  const [antecedent] = (given && operandsOf('==>', 2, given.concl)) ?? [];
  if (antecedent) join(draft, 'MP', given, assume(draft, antecedent));
}

function ext(draft: Draft): void {
  const { painter, dice } = draft;
  const x = painter.variable();
  const body = painter.anyTerm(dice.between(1, 4), [x]);
  const f = painter.term(fun(x.type, typeOf(body)), dice.between(1, 4), draft.misbehaves(2) ? [x] : []);
  const y = variant(x, [f]);
  const premise = dice.oneOf<Attempt>([
    [4, () => reduce(draft, y, app(f, y), draft.misbehaves() ? x : y)],
    [2, () => reduce(draft, y, app(abs(x, body), y), x)],
    [3 * draft.mischief, () => reduce(draft, x, app(abs(variant(x, [x, body]), body), x), x)],
    [3 * draft.mischief, () => assume(draft, equation(app(abs(x, body), y), app(f, y)))],
    [draft.mischief, () => someEquation(draft)],
  ]);
  const burdened = dice.chance(0.25) ? burden(draft, premise) : premise;
  if (burdened) draft.add({ rule: 'EXT', premises: [burdened.id] });
}

/** The kernel has no rule for ∃, and has what it takes to derive one. */
const isDerived = (draft: Draft): boolean =>
  !draft.has('EXISTS') &&
  gordonPitts.primitives.every((rule) => draft.has(rule)) &&
  draft.dialect.calculus.facts?.size === gordonPitts.facts!.size;

/** ⊢ ∃x. P x, or for a specification also ⊢ ∃x y. x = y. By the kernel's rule, or failing that as an axiom. */
function introduced(draft: Draft, count: number): Attempt {
  const { borrows } = draft;
  const holds = count > 1 ? refl(draft, definiens(draft)) : witness(draft);
  if (holds?.concl.kind !== 'app') return undefined;
  const { fn: P, arg: t } = holds.concl;
  const x = variant(variable('x', typeOf(t)), [P]);
  const y = variant(x, [x, P]);
  draft.borrows = true;
  const some = on(draft, { rule: 'EXISTS', term: exists(x, app(P, x)), other: t }, holds);
  // In the second form the inner quantifier shadows the outer.
  const claims = [exists(y, exists(x, equation(y, x))), exists(x, exists(x, app(P, x)))];
  const both =
    count > 1 ? on(draft, { rule: 'EXISTS', term: draft.dice.pick(claims), other: t }, some) : some;
  draft.borrows = borrows;
  return draft.misbehaves(0.5) ? burden(draft, both) : both;
}

/** ⊢ ∃x. P x, by derived rules, for P = λx. x = t or one that holds everywhere. Under mischief it is not fit for an extension. */
function existence(draft: Draft, count: number = 1): Attempt {
  const { dice } = draft;
  if (draft.misbehaves(0.3)) return someTheorem(draft);
  if (!isDerived(draft)) return introduced(draft, count);
  const t = draft.misbehaves() ? closedFormula(draft) : definiens(draft);
  const x = variant(variable('x', typeOf(t)), [t]);
  const P = abs(x, equation(x, dice.chance(0.7) ? t : x));
  const rules = new GordonPittsRules((move) => {
    const line = draft.add(move);
    if (!line) throw new StepError(move.rule, 'limit');
    return line;
  });
  const { largest } = draft;
  draft.largest = 1_000;
  try {
    const satisfied = rules.eqMp(rules.sym(rules.beta(app(P, t))), rules.refl(t));
    const { id } = rules.exists(exists(x, app(P, x)), t, satisfied);
    const some = findTheorem(draft.state, id);
    return draft.misbehaves(1.2) ? burden(draft, some) : some;
  } catch (error) {
    if (error instanceof StepError) return undefined;
    throw error;
  } finally {
    draft.largest = Math.max(largest, 240);
  }
}

function newSpecification(draft: Draft): void {
  const count = isDerived(draft) ? 1 : draft.dice.pick([1, 1, 2]);
  const premise = existence(draft, count);
  const named = isDerived(draft) || !draft.misbehaves(0.4) ? count : draft.dice.between(1, 3);
  if (premise)
    draft.add({
      rule: 'NEW_SPECIFICATION',
      names: [...'cde'].slice(0, named).map((stem) => draft.newName(stem, 'constants')),
      premises: [premise.id],
    });
}

/** ⊢ ∃x. P x with x free in P, which a test of the premise for free variables does not see. */
function selfReferring(draft: Draft): Attempt {
  const t = definiens(draft);
  const x = variant(variable('x', typeOf(t)), [t]);
  const y = variant(x, [x, t]);
  const { borrows } = draft;
  draft.borrows = true;
  const holds = join(draft, 'EQ_MP', flip(draft, reduce(draft, y, equation(t, t), t)), refl(draft, t));
  const some = on(
    draft,
    { rule: 'EXISTS', term: exists(x, app(abs(y, equation(x, t)), x)), other: t },
    holds,
  );
  draft.borrows = borrows;
  return some;
}

function newType(draft: Draft): void {
  const premise = draft.mischief > 0 && draft.misbehaves(0.8) ? selfReferring(draft) : existence(draft);
  if (premise)
    draft.add({
      rule: 'NEW_TYPE',
      name: draft.newName('t', 'types'),
      parameters: parametersFor(draft, premise.concl),
      premises: [premise.id],
    });
}

export const factMoves: Moves = {
  FACT: [4, fact],
  EXT: [8, ext],
  NEW_SPECIFICATION: [2.5, newSpecification],
  NEW_TYPE: [1.5, newType],
};
