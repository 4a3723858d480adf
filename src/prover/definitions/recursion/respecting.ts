// Primitive recursion on a type with equations: the steps must satisfy them too.
import * as kernel from '../../../kernel/index.js';
import { ARITH_TAC } from '../../automation/arithmetic/decide.js';
import {
  ASM_MESON_TAC,
  MESON_TAC,
  REWRITE_TAC,
  RW_TAC,
  SIMP_TAC,
  TAUT_TAC,
} from '../../automation/tactics.js';
import { arith_ss } from '../../library/numbers.js';
import { current, ProofError } from '../../rules/development.js';
import { CONJUNCTS } from '../../rules/natural-deduction.js';
import {
  domainOf,
  isEquation,
  isForall,
  leftOf,
  rightOf,
  stripped,
  resultOf,
  type Term,
  type Theorem,
} from '../../rules/terms.js';
import { CONJ_TAC, GEN_TAC } from '../../tactics/connectives.js';
import { ALL_TAC, NO_TAC, ORELSE, REPEAT, THEN, TRY, withGoal, type Tactic } from '../../tactics/goals.js';
import { standard } from '../../tactics/standard-theorems.js';
import { dataTypeOf } from '../../tactics/data-types.js';
import { operatorOf } from '../datatypes/sizes.js';
import { primitiveFunctionsExist, type Clause } from './primitive.js';

/** The clauses of the types with equations that a formula has values of. */
function clausesFor(formula: Term): Theorem[] {
  const names = kernel.atomsOf(formula).flatMap(({ type }) => {
    const { isQuotient, induction } = dataTypeOf(resultOf(type)) ?? {};
    const first = isQuotient && induction && domainOf(stripped(isForall, induction.concl).variables[0]!.type);
    return first ? [`${operatorOf(first)!.name}_clauses`] : [];
  });
  return [...new Set(names)].flatMap((name) => current().find(name) ?? []).flatMap(CONJUNCTS);
}

function shrinks({ concl }: Theorem): boolean {
  const { body } = stripped(isForall, concl);
  return isEquation(body) && rightOf(body).size < leftOf(body).size;
}

const BY_CLAUSES_TAC: Tactic = withGoal(({ concl }) => {
  const clauses = clausesFor(concl);
  return clauses.length === 0
    ? NO_TAC
    : THEN(RW_TAC(arith_ss(), clauses.filter(shrinks)), ASM_MESON_TAC(clauses));
});

const RESPECTING_TAC: Tactic = withGoal(() =>
  THEN(
    REWRITE_TAC(standard('FUN_EQ_THM')),
    SIMP_TAC(arith_ss(), standard('ONE_EQ')),
    REPEAT(ORELSE(CONJ_TAC, GEN_TAC)),
    ORELSE(TAUT_TAC, ARITH_TAC, BY_CLAUSES_TAC, MESON_TAC(), ALL_TAC),
  ),
);

/** As `primitiveFunctionsExist`. What `by` leaves may follow from the clauses. */
export function respecting(clauses: readonly Clause[], by?: Tactic): Theorem | undefined {
  try {
    return primitiveFunctionsExist(
      clauses,
      by ? THEN(by, TRY(THEN(RESPECTING_TAC, NO_TAC))) : RESPECTING_TAC,
    );
  } catch (error) {
    if (!(error instanceof ProofError)) throw error;
    throw new ProofError(
      `${clauses[0]!.f.name} was not shown to respect the equations of its type`,
      'iteration',
      error.goals,
    );
  }
}
