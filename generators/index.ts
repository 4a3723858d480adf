// `henkin/generators`: fast-check arbitraries over the values of `henkin/spec`.
export {
  alphaVariants,
  clashingTerms,
  derivations,
  substitutions,
  types,
  typeSubstitutions,
} from './arbitraries.js';
export type { DerivationOptions, TypeOptions } from './arbitraries.js';
export { ridgeProofs } from './ridge-proofs.js';
export { illTypedTerms, sequents, terms } from './sized/arbitraries.js';
export { allTerms } from './sized/enumerate.js';
export type { IllTypedTerm } from './sized/ill-typed.js';
export { connectiveSignature, GeneratorError, type TermOptions } from './sized/options.js';
export { theorems, type ProvedSequent, type TheoremOptions } from './theorems.js';
export {
  extensions,
  theories,
  type BuiltExtension,
  type BuiltTheory,
  type TheoryOptions,
} from './theories.js';
