// `henkin/spec`: the model of the logic.
export { holLight } from './calculi/calculus.js';
export { attempt, follow, start, type Outcome, type Proved, type State } from './calculi/derivation.js';
export type { Derivation, Rule, Step } from './calculi/step.js';
export { eightRules } from './calculi/eight-rules.js';
export { gordonPitts } from './calculi/gordon-pitts.js';
export { isabelle } from './calculi/isabelle.js';
export * as ridge from './calculi/ridge/index.js';
export { inGordonPitts, inIsabelle } from './calculi/derived/ten-rules.js';
export { alphaEqual, sameSequent } from './language/alpha.js';
export { conditionMeanings, type Condition } from './language/conditions.js';
export {
  isWellFormedSequent,
  isWellFormedTerm,
  isWellFormedTheory,
  isWellFormedType,
} from './language/formation.js';
export { instantiateType, type TypeSubstitution } from './language/instance.js';
export { initialTheory, standardAxioms } from './language/logic.js';
export type { Sequent } from './language/sequent.js';
export { instantiate, substitute, type Substitution } from './language/substitution.js';
export { abs, app, constant, equation, freeVariables, sizeOf, typeOf, variable } from './language/term.js';
export type { Abstraction, Application, Constant, Term, Variable } from './language/term.js';
export { minimalTheory, type Signature, type Theory } from './language/theory.js';
export { bool, fun, ind, sameType, tyapp, tyvar, type Type } from './language/type.js';
export { validity, type Countermodel, type Search, type Verdict } from './semantics/validity.js';
