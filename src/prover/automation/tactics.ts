// Rewriting, simplification and first-order proof, as conversions, rules and tactics. A theorem may be given by its name.
import { CONV_RULE, ONCE_DEPTH_CONV, SUBS_CONV, type Conv } from '../rules/conversions.js';
import { theoremsIn, type Named } from '../tactics/theory-commands.js';
import { standard } from '../tactics/standard-theorems.js';
import { fail } from '../rules/development.js';
import {
  ASSUM_LIST,
  MAP_EVERY,
  POP_ASSUM,
  REPEAT,
  solved,
  THEN,
  TRY,
  using,
  withGoal,
  type Tactic,
  type TheoremTactic,
} from '../tactics/goals.js';
import { EQF_INTRO, EQT_INTRO, EXCLUDED_MIDDLE, MP } from '../rules/natural-deduction.js';
import { proveByMeson } from './meson/meson.js';
import { TAUT } from './propositional.js';
import { ASSUME, SYM } from '../rules/equality.js';
import { SIMP_CONV, stepOf, type Simpset } from './simplifier.js';
import {
  ASSUME_TAC,
  CCONTR_TAC,
  CONV_TAC,
  DISJ_CASES_THEN,
  STRIP_ASSUME_TAC,
  STRIP_TAC,
  SUBST_ALL_TAC,
} from '../tactics/connectives.js';
import {
  findFree,
  headOf,
  IF,
  implies,
  isEquation,
  isFreeIn,
  leftOf,
  rightOf,
  spine,
  type Term,
  type Theorem,
} from '../rules/terms.js';
import { boolTheory, rewrite_ss } from '../library/bool.js';

const NO_RULES: Simpset = { rewrites: [], isContextual: false };

/** All rewriting reduces redexes too. */
export const PURE_REWRITE_CONV =
  (...theorems: readonly Named[]): Conv =>
  (term) =>
    SIMP_CONV(NO_RULES, theoremsIn(theorems))(term);
export const REWRITE_CONV =
  (...theorems: readonly Named[]): Conv =>
  (term) =>
    SIMP_CONV(rewrite_ss(), theoremsIn(theorems))(term);
export const ONCE_REWRITE_CONV =
  (...theorems: readonly Named[]): Conv =>
  (term) =>
    ONCE_DEPTH_CONV(stepOf(theoremsIn(theorems)))(term);

export const REWRITE_RULE = (theorems: readonly Named[], theorem: Theorem): Theorem =>
  CONV_RULE(REWRITE_CONV(theorems), theorem);
export const SIMP_RULE = (simpset: Simpset, theorems: readonly Named[], theorem: Theorem): Theorem =>
  CONV_RULE(SIMP_CONV(simpset, theoremsIn(theorems)), theorem);

export const PURE_REWRITE_TAC = (...theorems: readonly Named[]): Tactic =>
  CONV_TAC(PURE_REWRITE_CONV(theorems));
export const REWRITE_TAC = (...theorems: readonly Named[]): Tactic => CONV_TAC(REWRITE_CONV(theorems));
export const ONCE_REWRITE_TAC = (...theorems: readonly Named[]): Tactic =>
  CONV_TAC(ONCE_REWRITE_CONV(theorems));

export const FILTER_ASM_REWRITE_TAC = (
  isWanted: (hyp: Term) => boolean,
  ...theorems: readonly Named[]
): Tactic =>
  ASSUM_LIST((assumed) =>
    REWRITE_TAC(
      theorems,
      assumed.filter(({ concl }) => isWanted(concl)),
    ),
  );

export const ASM_REWRITE_TAC = (...theorems: readonly Named[]): Tactic =>
  FILTER_ASM_REWRITE_TAC(() => true, theorems);

export const SIMP_TAC = (simpset: Simpset, ...theorems: readonly Named[]): Tactic =>
  withGoal(() => CONV_TAC(SIMP_CONV(simpset, theoremsIn(theorems))));

export const ASM_SIMP_TAC = (simpset: Simpset, ...theorems: readonly Named[]): Tactic =>
  ASSUM_LIST((assumed) => SIMP_TAC(simpset, theorems, assumed));

/** Simplifies each assumption with those before it, and then the goal with them all. */
export const FULL_SIMP_TAC =
  (simpset: Simpset, ...theorems: readonly Named[]): Tactic =>
  ({ hyps, concl }) => {
    const enter = (hyp: Term): Tactic =>
      ASSUM_LIST((assumed) => STRIP_ASSUME_TAC(SIMP_RULE(simpset, [theorems, assumed], ASSUME(hyp))));
    return THEN(MAP_EVERY(enter, hyps), ASM_SIMP_TAC(simpset, theorems))({ hyps: [], concl });
  };

/** Splits on the test of a conditional that is free in the goal. */
export const COND_CASES_TAC: Tactic = withGoal(({ concl }) => {
  const choice =
    findFree(concl, (part) => headOf(part, 3) === IF) ?? fail('the goal has no free conditional');
  const [test] = spine(choice).args as [Term];
  const branch: TheoremTactic = (known) =>
    THEN(
      CONV_TAC(SUBS_CONV([known.concl === test ? EQT_INTRO(known) : EQF_INTRO(known)])),
      PURE_REWRITE_TAC(standard('COND_CLAUSES')),
      ASSUME_TAC(known),
    );
  boolTheory();
  return DISJ_CASES_THEN(branch)(EXCLUDED_MIDDLE(test));
});

/** Uses up an assumption that gives a variable a value. */
export const VAR_EQ_TAC: Tactic = withGoal(({ hyps }) => {
  const solves = (x: Term, value: Term): boolean => x.kind === 'var' && !isFreeIn(x, value);
  const hyp = hyps.findLast(
    (each) =>
      isEquation(each) && (solves(leftOf(each), rightOf(each)) || solves(rightOf(each), leftOf(each))),
  );
  return hyp
    ? using(hyp, (same) => SUBST_ALL_TAC(solves(leftOf(hyp), rightOf(hyp)) ? same : SYM(same)))
    : fail('no assumption gives a variable a value');
});

/** Simplifies, strips, splits conditionals and takes out variables, for as long as any of that does something. */
export function RW_TAC(simpset: Simpset, ...theorems: readonly Named[]): Tactic {
  const simplify = ASM_SIMP_TAC(simpset, theorems);
  const substitute = THEN(VAR_EQ_TAC, REPEAT(VAR_EQ_TAC), FULL_SIMP_TAC(simpset, theorems));
  return THEN(simplify, REPEAT(THEN(REPEAT(STRIP_TAC), TRY(substitute), simplify, TRY(COND_CASES_TAC))));
}

export const SPOSE_NOT_THEN = (use: TheoremTactic): Tactic =>
  THEN(
    CCONTR_TAC,
    POP_ASSUM((negated) =>
      use(
        REWRITE_RULE(['NOT_FORALL_THM', 'NOT_EXISTS_THM', 'NOT_IMP', 'DE_MORGAN_THM'].map(standard), negated),
      ),
    ),
  );

/** From the goal and its assumptions, by their propositional structure alone. */
export const TAUT_TAC: Tactic = ({ hyps, concl }) =>
  solved(MP(TAUT(hyps.reduceRight((rest, hyp) => implies(hyp, rest), concl)), ...hyps.map(ASSUME)));

export const MESON_TAC =
  (...theorems: readonly Named[]): Tactic =>
  ({ concl }) =>
    solved(proveByMeson(theoremsIn(theorems), [], concl));

export const ASM_MESON_TAC =
  (...theorems: readonly Named[]): Tactic =>
  ({ hyps, concl }) =>
    solved(proveByMeson(theoremsIn(theorems), hyps.map(ASSUME), concl));

export const PROVE_TAC = ASM_MESON_TAC;
