// What `henkin/spec` has of Ridge's calculus.
export { reconstruct, RidgeError, type Judgement } from './check.js';
export { nodeCount, type Labelled, type Premise, type Proof } from './proof.js';
export {
  axiomsToHypotheses,
  constantsToVariables,
  expandCuts,
  prune,
  typesToVariables,
} from './transform.js';
export { fromTenRules, toTenRules } from './translate.js';
