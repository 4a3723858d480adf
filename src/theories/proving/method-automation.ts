// What `simp` and `meson` do beyond the prover's tactics of those names.
import * as kernel from '../../kernel/index.js';
import { ARITH, ARITH_TAC } from '../../prover/automation/arithmetic/decide.js';
import { unknownsIn } from '../../prover/automation/arithmetic/instances.js';
import { numeral, operation, prepared, symbols } from '../../prover/automation/arithmetic/numerals.js';
import { plainDefinitions } from '../../prover/automation/call-by-value.js';
import {
  ASM_MESON_TAC,
  FULL_SIMP_TAC,
  RW_TAC,
  TAUT_TAC,
  VAR_EQ_TAC,
} from '../../prover/automation/tactics.js';
import { arith_ss, hasNumbers } from '../../prover/library/numbers.js';
import {
  equation,
  headOf,
  isEquation,
  spine,
  variable,
  resultOf,
  type Term,
  type Theorem,
} from '../../prover/rules/terms.js';
import { by, termsOf } from '../../prover/tactics/connectives.js';
import {
  MAP_EVERY,
  NO_TAC,
  ORELSE,
  REPEAT,
  THEN,
  TRY,
  withGoal,
  type Goal,
  type Tactic,
} from '../../prover/tactics/goals.js';
import { constantOf, theoremsIn, type Named } from '../../prover/tactics/theory-commands.js';
import { standard } from '../../prover/tactics/standard-theorems.js';
import { dataTypeOf } from '../../prover/tactics/data-types.js';
import { comparingSets, lawsOfElements, splittingCase, unfoldingCalls } from './method-finishing.js';

const simplifying = (theorems: readonly Named[]): Tactic =>
  withGoal(() => THEN(RW_TAC(arith_ss(), theorems), TRY(THEN(FULL_SIMP_TAC(arith_ss(), theorems), NO_TAC))));

/** It leaves a goal as it was, unless it finishes it. */
const finishing = (choose: (goal: Goal) => Tactic): Tactic => TRY(THEN(withGoal(choose), NO_TAC));

const successors = prepared(() => {
  const n = variable('n', symbols().zero.type);
  const [once, twice] = [operation('suc', n), operation('suc', operation('suc', n))];
  return [once, twice].flatMap((successor, i) => {
    const k = numeral(BigInt(i + 1));
    return [operation('plus', n, k), operation('plus', k, n)].map((sum) => ARITH(equation(sum, successor)));
  });
});

/** Turns sums such as n + 1 into successors where they are arguments, and cancels in assumptions such as m + 2 = n + 2. */
function adding(goal: Goal, theorems: readonly Named[]): Tactic {
  if (!hasNumbers()) return NO_TAC;
  const { plus, times } = symbols();
  const hasArgument = (term: Term, operator: kernel.Constant): boolean =>
    spine(term).args.some((arg) => headOf(arg, 2) === operator);
  const cancelled = goal.hyps
    .filter((hyp) => isEquation(hyp) && (hasArgument(hyp, plus) || hasArgument(hyp, times)))
    .flatMap(({ freeVariables: [x, y, third] }) =>
      x && y && !third && x.type === y.type ? [equation(x, y)] : [],
    );
  const hasSum = termsOf(goal)
    .flatMap(unknownsIn)
    .some((term) => hasArgument(term, plus));
  if (cancelled.length === 0 && !hasSum) return NO_TAC;
  const others = theoremsIn(theorems).filter((each) => each !== standard('ADD1'));
  return THEN(
    MAP_EVERY((same) => TRY(by(same, ARITH_TAC)), cancelled),
    REPEAT(VAR_EQ_TAC),
    simplifying([others, standard('ADD_CLAUSES'), successors()]),
  );
}

const MAX_FURTHER_STEPS = 4;

/** Splits cases, compares sets and passes to the elements of lists, simplifying after each step, until no goal is left. */
const further = (theorems: readonly Named[], steps: number = MAX_FURTHER_STEPS): Tactic =>
  withGoal((goal) => {
    if (steps === 0 || !hasNumbers()) return NO_TAC;
    const onward = (step: Tactic, rules: readonly Named[] = theorems): Tactic =>
      THEN(step, simplifying(rules), ORELSE(TAUT_TAC, ARITH_TAC, further(rules, steps - 1)));
    const isFirst = steps === MAX_FURTHER_STEPS;
    const laws = isFirst ? lawsOfElements(goal) : [];
    return ORELSE(
      onward(splittingCase(goal)),
      onward(comparingSets(goal)),
      isFirst ? onward(withGoal(unfoldingCalls)) : NO_TAC,
      laws.length > 0 ? onward(FULL_SIMP_TAC(arith_ss(), theorems, laws), [theorems, laws]) : NO_TAC,
    );
  });

export const simp = (theorems: readonly Named[]): Tactic =>
  THEN(
    simplifying(theorems),
    finishing(() => TAUT_TAC),
    finishing(() => simplifying([theorems, plainDefinitions()])),
    finishing((goal) => adding(goal, theorems)),
    finishing(() => further(theorems)),
  );

export const simpAll = (theorems: readonly Named[]): Tactic =>
  withGoal(() => THEN(FULL_SIMP_TAC(arith_ss(), theorems), simp(theorems)));

/** That the constructors in a goal are one-to-one and differ. */
function freenessIn({ hyps, concl }: Goal): Theorem[] {
  const constants = [...hyps, concl].flatMap(kernel.atomsOf).filter(({ kind }) => kind === 'const');
  const facts = constants.map((each) => [each, dataTypeOf(resultOf(each.type))] as const);
  return [
    ...new Set(
      facts.flatMap(([each, own]) =>
        own?.constructors.some((other) => constantOf(other) === constantOf(each)) ? own.freeness : [],
      ),
    ),
  ];
}

export const meson = (theorems: readonly Named[]): Tactic =>
  withGoal((goal) => ASM_MESON_TAC(theorems, freenessIn(goal)));
