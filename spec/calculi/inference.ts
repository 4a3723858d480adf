// What a rule or a definitional principle says of its arguments.
import type { Condition, Conditions } from '../language/conditions.js';
import type { Sequent } from '../language/sequent.js';
import type { Theory } from '../language/theory.js';

/**
 * The inference is correct when no condition is broken. Otherwise `theorems` and `theory` are what a kernel
 * that skipped the check would have, where that makes sense: the audit judges such a kernel against them.
 */
export interface Inference {
  readonly conditions: Conditions;
  readonly theorems: readonly Sequent[];
  /** The premises that the theorems rest on, if that is not all of them. */
  readonly used?: readonly Sequent[];
  /** The one broken condition, if that is only a restriction that a kernel has asked for. The theorems are then true. */
  readonly restriction?: Condition;
  /** The extended theory, for a principle that extends it. */
  readonly theory?: Theory;
  /** The condition that counts as broken could be neither shown nor refuted. */
  readonly undecided?: boolean;
}

export const concluding = (theorem: Sequent, conditions: Conditions = {}): Inference => ({
  conditions,
  theorems: [theorem],
});

/** The arguments do not even have the shape that the rule speaks of. */
export const misshapen = (condition: Condition): Inference => ({
  conditions: { [condition]: false },
  theorems: [],
});
