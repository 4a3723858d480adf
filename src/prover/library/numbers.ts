// More about the naturals, now that there is a decision procedure; and the simpset that uses all that is known.
import * as kernel from '../../kernel/index.js';
import { ARITH, ARITH_TAC, arithmeticProcedures, numeralView } from '../automation/arithmetic/decide.js';
import { ASM_MESON_TAC, ASM_REWRITE_TAC, REWRITE_RULE, REWRITE_TAC } from '../automation/tactics.js';
import { addRewrites, definedBy, save, store, theorem } from '../tactics/theory-commands.js';
import { standard } from '../tactics/standard-theorems.js';
import { current, fail } from '../rules/development.js';
import { POP_ASSUM, REPEAT, THEN, withGoal, type Tactic } from '../tactics/goals.js';
import { CONJUNCTS, GEN_ALL, GSYM } from '../rules/natural-deduction.js';
import { ISPECL, MATCH_MP } from '../rules/matching.js';
import { lazily } from '../definitions/codata/lazy.js';
import { newRecursiveDefinition } from '../definitions/recursion/primitive.js';
import type { Written } from '../rules/quotation.js';
import { MATCH_MP_TAC } from '../tactics/resolution.js';
import { stepOf, type Simpset } from '../automation/simplifier.js';
import {
  by,
  DISCH_TAC,
  GEN_TAC,
  STRIP_TAC,
  SUBST1_TAC,
  withTerm,
  X_GEN_TAC,
} from '../tactics/connectives.js';
import { abstractionOf, functionOf, variant, type Term, type Theorem } from '../rules/terms.js';
import { Cases, Cases_on, generalising, INDUCT_TAC } from '../tactics/type-base.js';
import { unwinding } from '../automation/unwinding.js';
import { arithmeticTheory } from './arithmetic.js';
import { libraryPart } from './part.js';

const LINEAR = {
  LE_LT: 'm <= n ⇔ m < n ∨ m = n',
  LE_REFL: 'n <= n',
  LT_SUC_LE: 'm < SUC n ⇔ m <= n',
  ADD_SUB: '(m + n) - n = m',
};

export const numberTheory = libraryPart('numbers', arithmeticTheory, 'FACT', () => {
  for (const [name, claim] of Object.entries(LINEAR)) save(name, GEN_ALL(ARITH(claim)));
  store(
    'COMPLETE_INDUCTION',
    '∀P. (∀n. (∀m. m < n ⇒ P m) ⇒ P n) ⇒ ∀n. P n',
    GEN_TAC,
    DISCH_TAC,
    by('∀n m. m < n ⇒ P m', INDUCT_TAC, [
      REWRITE_TAC('LT', 'NOT_SUC_LE_0'),
      THEN(REWRITE_TAC('LT_SUC_LE', 'LE_LT'), REPEAT(STRIP_TAC), ASM_REWRITE_TAC(), ASM_MESON_TAC()),
    ]),
    ASM_MESON_TAC(),
  );
  store('WF_LT', 'WF (<)', REWRITE_TAC('WF', 'COMPLETE_INDUCTION'));
  save('MEASURE_INDUCTION', REWRITE_RULE(['WF'], MATCH_MP(theorem('WF_IMAGE'), theorem('WF_LT'))));
  store(
    'LEFT_SUB_DISTRIB',
    '∀k m n. k * (m - n) = k * m - k * n',
    REPEAT(GEN_TAC),
    by('(∃d. m = n + d) ∨ ∃d. n = m + d', REWRITE_TAC(GSYM(theorem('LE_EXISTS'))), ARITH_TAC),
    [
      THEN(by('m - n = d', ARITH_TAC), POP_ASSUM(SUBST1_TAC), ASM_REWRITE_TAC(), ARITH_TAC),
      THEN(by('m - n = 0', ARITH_TAC), POP_ASSUM(SUBST1_TAC), ASM_REWRITE_TAC(), ARITH_TAC),
    ],
  );
  addRewrites(
    store('MULT_EQ_0', '∀m n. m * n = 0 ⇔ m = 0 ∨ n = 0', Cases, Cases, ARITH_TAC),
    store('MULT_EQ_1', '∀m n. m * n = 1 ⇔ m = 1 ∧ n = 1', Cases, Cases, [
      ARITH_TAC,
      ARITH_TAC,
      ARITH_TAC,
      THEN(Cases_on('n'), ARITH_TAC),
    ]),
    theorem('ADD_SUB'),
    theorem('EXP'),
    save('FACT', newRecursiveDefinition('FACT 0 = 1 ∧ FACT (SUC n) = SUC n * FACT n')),
  );
  store('FACT_LESS', '∀n. 0 < FACT n', INDUCT_TAC, REWRITE_TAC('FACT'), ARITH_TAC);
});

export const hasNumbers = (): boolean =>
  current().scope.typeArity('std.num') !== undefined &&
  kernel.extendsTheory(current().theory, arithmeticTheory().theory);

/** The current theory's rewrites, with context, unwinding and, where there are numbers, calculation and linear arithmetic. */
export function arith_ss(): Simpset {
  const { rewrites, computations } = current();
  if (!hasNumbers()) return { rewrites, procedures: unwinding };
  const step = stepOf(computations, numeralView);
  const computing = {
    heads: computations.flatMap(CONJUNCTS).map(definedBy),
    conv: (term: Term) => (term.freeVariables.length === 0 ? step(term) : undefined),
    isLate: true,
  };
  const procedures = [...unwinding, ...arithmeticProcedures(), computing];
  return lazily({ rewrites, procedures, view: numeralView });
}

/** The variable keeps its name. */
const strongly = (rule: () => Theorem): Tactic =>
  withGoal(({ hyps, concl }) =>
    THEN(
      MATCH_MP_TAC(rule()),
      X_GEN_TAC(variant(abstractionOf(concl).variable, [...hyps, concl]).name),
      DISCH_TAC,
    ),
  );

/** The hypothesis is about all smaller numbers. */
export const completeInduct_on = (written: Written): Tactic =>
  THEN(
    generalising(written),
    strongly(() => standard('COMPLETE_INDUCTION')),
  );

/** For a term `m x`, where x is a variable: the hypothesis is about all whose measure is smaller. */
export const measureInduct_on = (written: Written): Tactic =>
  withTerm(written, (measure) => {
    const x =
      measure.kind === 'app' && measure.arg.kind === 'var'
        ? measure.arg
        : fail('this is no function applied to a variable', measure);
    return THEN(
      generalising(x),
      strongly(() => ISPECL([functionOf(measure)], standard('MEASURE_INDUCTION'))),
    );
  });
