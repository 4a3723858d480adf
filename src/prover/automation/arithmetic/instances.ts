// Linear arithmetic with a little more: instances of universal facts, the values of variables, and the growth of products.
import { fail, ProofError } from '../../rules/development.js';
import { clausesOf, fixedIn, matching } from '../../rules/matching.js';
import { CONV_RULE, TOP_DEPTH_CONV } from '../../rules/conversions.js';
import { SPECL } from '../../rules/natural-deduction.js';
import { ASSUME } from '../../rules/equality.js';
import { equality } from '../../../kernel/index.js';
import {
  AND,
  apply,
  headOf,
  IF,
  IMPLIES,
  isForall,
  isFreeIn,
  leftOf,
  NOT,
  OR,
  rightOf,
  spine,
  type Term,
  type Theorem,
} from '../../rules/terms.js';
import { ASSUME_TAC, CONV_TAC, RULE_ASSUM_TAC, STRIP_TAC, termsOf } from '../../tactics/connectives.js';
import {
  applyTactic,
  CHANGED_TAC,
  MAP_EVERY,
  ORELSE,
  REPEAT,
  THEN,
  withGoal,
  type Goal,
  type Tactic,
} from '../../tactics/goals.js';
import { standard } from '../../tactics/standard-theorems.js';
import { VAR_EQ_TAC } from '../tactics.js';
import { ARITH_TAC, powerStep } from './decide.js';
import { numeral, operation, symbols } from './numerals.js';

const MAX_INSTANCES = 40;
const MAX_POWER = 8n;

const limited = (facts: readonly Theorem[]): Theorem[] =>
  [...new Map(facts.map((each) => [each.concl, each])).values()].slice(0, MAX_INSTANCES);

/** The applications outside binders that linear arithmetic takes for unknowns. */
export function unknownsIn(term: Term): Term[] {
  if (term.kind !== 'app') return [];
  const { head, args } = spine(term);
  const { times, exp, div, mod } = symbols();
  const constant = head.kind === 'const' ? head.constant : undefined;
  const isKnown = [times, exp, div, mod].includes(constant!)
    ? args.slice(constant === times ? 0 : 1).some(({ freeVariables }) => freeVariables.length === 0)
    : [...Object.values(symbols()), AND, OR, IMPLIES, NOT, IF, equality].includes(constant!);
  return [...(isKnown ? [] : [term]), ...args.flatMap(unknownsIn)];
}

/** Those in which an unknown that has all of a clause's variables is one of the unknowns in the terms. */
function instancesAt(facts: readonly Theorem[], terms: readonly Term[]): Theorem[] {
  const present = [...new Set(terms.flatMap(unknownsIn))];
  const instances = facts
    .flatMap((fact) => clausesOf(fact, terms))
    .flatMap((clause) => {
      const fixed = fixedIn(clause.hyps);
      const open = clause.concl.freeVariables.filter((x) => !fixed.variables.includes(x));
      return unknownsIn(clause.concl)
        .filter((pattern) => open.every((x) => isFreeIn(x, pattern)))
        .flatMap((pattern) =>
          present.flatMap((term) => matching(pattern, term, fixed)?.instantiate(clause) ?? []),
        );
    });
  return limited(instances);
}

/** That a product grows with each factor, said of the products in the terms and of those that compare them. */
function growthIn(terms: readonly Term[]): Theorem[] {
  const { times, div, mod } = symbols();
  const products = [...new Set(terms.flatMap(unknownsIn))].flatMap((term): Term[][] => {
    const operator = headOf(term, 2);
    if (operator === times) return [[leftOf(term), rightOf(term)]];
    return operator === div || operator === mod ? [[apply(div, spine(term).args), rightOf(term)]] : [];
  });
  const roots = products.flatMap(([a, b]) => (a === b ? [a!] : []));
  const mixed = roots.flatMap((a, i) => roots.slice(0, i).map((b) => [a, b]));
  const factored = [...products, ...mixed].flatMap((pair) => [pair, pair.toReversed()]) as [Term, Term][];
  const grows = (...kab: Term[]): Theorem => SPECL(kab, standard('LE_MULT_LEFT'));
  return limited([
    ...factored.flatMap(([k, a]) =>
      factored.flatMap(([same, b]) =>
        same === k && a !== b ? [grows(k, a, b), grows(k, operation('suc', a), b)] : [],
      ),
    ),
    ...factored.flatMap(([k, a]) => [
      grows(k, a, numeral(0n)),
      grows(k, numeral(1n), a),
      grows(k, numeral(2n), a),
    ]),
  ]);
}

const assuming = (facts: (goal: Goal) => readonly Theorem[]): Tactic =>
  withGoal((goal) => MAP_EVERY(ASSUME_TAC, facts(goal)));

/** As ARITH_TAC, with these lemmas. Where that fails it tries again with more, and failing that gives the first error. */
export function INSTANCE_ARITH_TAC(lemmas: readonly Theorem[]): Tactic {
  const multipliedOut = TOP_DEPTH_CONV(powerStep(MAX_POWER));
  const further = THEN(
    REPEAT(STRIP_TAC),
    assuming((goal) => [
      ...instancesAt([...lemmas, ...goal.hyps.filter(isForall).map(ASSUME)], termsOf(goal)),
      ...lemmas,
    ]),
    REPEAT(VAR_EQ_TAC),
    RULE_ASSUM_TAC((each) => CONV_RULE(multipliedOut, each)),
    CONV_TAC(multipliedOut),
    ORELSE(ARITH_TAC, THEN(CHANGED_TAC(assuming((goal) => growthIn(termsOf(goal)))), ARITH_TAC)),
  );
  return (goal) => {
    try {
      return applyTactic(
        THEN(
          assuming(() => lemmas),
          ARITH_TAC,
        ),
        goal,
      );
    } catch (error) {
      if (!(error instanceof ProofError) || error.code !== 'proof') throw error;
      return ORELSE(further, () => fail(error.message))(goal);
    }
  };
}
