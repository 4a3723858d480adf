// `henkin/generators`: fast-check arbitraries over the values of `henkin/spec`.
export { clashingTerms, derivations, substitutions, types, typeSubstitutions } from './arbitraries.js';
export type { DerivationOptions, TypeOptions } from './arbitraries.js';
export {
  extensions,
  theories,
  type BuiltExtension,
  type BuiltTheory,
  type TheoryOptions,
} from './theories.js';
