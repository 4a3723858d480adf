// `henkin/prover`. See docs/prover.md.
export * from './exported/commands.js';
export * from './exported/rules.js';
export * from './exported/tactics.js';
export type { Judgement } from './automation/engines/backward.js';
export type { ForwardRule } from './automation/engines/forward.js';
export type { Simpset } from './automation/simplifier.js';
export type { Container } from './definitions/datatypes/functor-base.js';
export type { Conv } from './rules/conversions.js';
export { ProofError, type Development } from './rules/development.js';
export type { Goal, Tactic, TheoremTactic } from './tactics/goals.js';
