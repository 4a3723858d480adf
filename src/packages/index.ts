// `henkin/prover`. See docs/prover.md.
export { ARITH, ARITH_TAC, ARITH as DECIDE, ARITH_TAC as DECIDE_TAC } from '../prover/arithmetic/decide.js';
export * from '../prover/automation.js';
export {
  ABS_CONV,
  ALL_CONV,
  BETA_CONV,
  BETA_RULE,
  BINDER_CONV,
  BINOP_CONV,
  CONV_RULE,
  DEPTH_CONV,
  ETA_CONV,
  LAND_CONV,
  NO_CONV,
  ONCE_DEPTH_CONV,
  ORELSEC,
  RAND_CONV,
  RATOR_CONV,
  REPEATC,
  REWR_CONV,
  SUB_CONV,
  THENC,
  TOP_DEPTH_CONV,
  type Conv,
} from '../prover/conversions.js';
export { EVAL_CONV, EXHAUST_TAC } from '../prover/computation.js';
export {
  addRewrites,
  deferredSpecification,
  newAxiom,
  newConstant,
  newDefinition,
  newSpecification,
  newType,
  newTypeDefinition,
  oracle,
  save,
  store,
  theorem,
} from '../prover/definitions.js';
export { current as currentTheory, ProofError, show, type Development } from '../prover/development.js';
export { b, drop, e, g, p, r, restart, top_thm } from '../prover/goal-stack.js';
export {
  ALL_TAC,
  ASSUM_LIST,
  CHANGED_TAC,
  EVERY_ASSUM,
  FIRST_ASSUM,
  FIRST_X_ASSUM,
  MAP_EVERY,
  NO_TAC,
  ORELSE,
  POP_ASSUM,
  prove,
  REPEAT,
  THEN,
  THENL,
  TRY,
  VALID,
  type Goal,
  type Tactic,
  type TheoremTactic,
} from '../prover/goals.js';
export {
  CCONTR,
  CHOOSE,
  CONJ,
  CONJUNCT1,
  CONJUNCT2,
  CONJUNCTS,
  CONTR,
  DISCH,
  DISCH_ALL,
  DISJ_CASES,
  DISJ1,
  DISJ2,
  EQF_ELIM,
  EQF_INTRO,
  EQT_ELIM,
  EQT_INTRO,
  EXISTS,
  EXT,
  GEN,
  GEN_ALL,
  GENL,
  GSYM,
  IMP_ANTISYM_RULE,
  MP,
  NOT_ELIM,
  NOT_INTRO,
  SELECT_RULE,
  SPEC,
  SPEC_ALL,
  SPECL,
  UNDISCH,
} from '../prover/logic.js';
export { ISPECL, MATCH_MP, PART_MATCH } from '../prover/matching.js';
export { MESON } from '../prover/meson/meson.js';
export { TAUT } from '../prover/propositional.js';
export { declareBinder, declareInfix, formula, term, type } from '../prover/quotation.js';
export {
  ABS,
  AP_TERM,
  AP_THM,
  ASSUME,
  DEDUCT_ANTISYM_RULE,
  EQ_MP,
  INST,
  INST_TYPE,
  MK_COMB,
  PROVE_HYP,
  REFL,
  SYM,
  TRANS,
} from '../prover/rules.js';
export { IMP_RES_TAC, MATCH_ACCEPT_TAC, MATCH_MP_TAC, PAT_ASSUM, RES_TAC } from '../prover/resolution.js';
export { search } from '../prover/search.js';
export { SIMP_CONV, type Simpset } from '../prover/simplifier.js';
export {
  ACCEPT_TAC,
  ANTS_TAC,
  AP_TERM_TAC,
  AP_THM_TAC,
  ASM_CASES_TAC,
  ASSUME_TAC,
  BETA_TAC,
  by,
  CCONTR_TAC,
  CHOOSE_THEN,
  CONJ_TAC,
  CONJUNCTS_THEN,
  CONTR_TAC,
  CONV_TAC,
  DISCH_TAC,
  DISCH_THEN,
  DISJ_CASES_TAC,
  DISJ_CASES_THEN,
  DISJ1_TAC,
  DISJ2_TAC,
  EQ_TAC,
  EXISTS_TAC,
  EXT_TAC,
  GEN_TAC,
  MP_TAC,
  REFL_TAC,
  RULE_ASSUM_TAC,
  SPEC_TAC,
  STRIP_ASSUME_TAC,
  STRIP_TAC,
  SUBGOAL_THEN,
  SUBST_ALL_TAC,
  SUBST_TAC,
  SUBST1_TAC,
  UNDISCH_TAC,
  X_CHOOSE_THEN,
  X_GEN_TAC,
} from '../prover/tactics.js';
export { bool_ss } from '../prover/theories/bool.js';
export { arith_ss, completeInduct_on, measureInduct_on } from '../prover/theories/numbers.js';
export { Cases, Cases_on, Induct, Induct_on, INDUCT_TAC } from '../prover/type-base.js';
export { addWitness, registerFunctor, type Container } from './datatypes/functors.js';
export { defineCodatatype } from './datatypes/text.js';
export { BackwardRules, type Judgement } from './engines/backward.js';
export { saturate, type ForwardRule } from './engines/forward.js';
export { defineDatatype } from './horn/text.js';
export { defineInductive } from './inductive.js';
export { defineRecord } from './records.js';
export { define } from './recursion/define.js';
export { replayTheory } from './saved/replay.js';
export { saveTheory } from './saved/save.js';
export { newTheory } from './theories/named.js';
export { transferAlong } from './transfer/setoids.js';
export { allowRules, defineClass, defineInstance } from './types-to-sets/classes.js';
export { relativise } from './types-to-sets/relativise.js';
