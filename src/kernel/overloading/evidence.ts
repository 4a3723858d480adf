// Why a definition was refused, in a form that can be checked.
import { KernelError } from '../error.js';
import type { ConstantTerm } from '../term.js';
import type { TypeApplication } from '../type.js';

/** What a definition can define: an instance of a constant, or a type. */
export type Symbol = ConstantTerm | TypeApplication;

export class OverlapError extends KernelError {
  constructor(
    readonly first: Symbol,
    readonly second: Symbol,
    /** A most general instance of both. */
    readonly common: Symbol,
  ) {
    super('definitions-orthogonal', 'two definitions have a common instance', [common]);
  }
}

/** `to` occurs in the definition of `from`, perhaps inside a type. */
export interface Dependency {
  readonly from: Symbol;
  readonly to: Symbol;
  /** The symbol as its definition gives it. From `checkDependencies`, the index of the pair. */
  readonly source: Symbol | number;
}

export class CycleError extends KernelError {
  constructor(
    /**
     * Each step starts where the one before ends, and the last ends in an instance of the first one's start. If that would
     * take very large types, the steps are as their definitions give them, and have instances that fit together so.
     */
    readonly steps: readonly Dependency[],
  ) {
    super('dependencies-terminate', 'a symbol depends on an instance of itself', [steps[0]!.from]);
  }
}
