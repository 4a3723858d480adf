// The part of a calculus that one kernel can be asked about.
import type { Calculus } from '../spec/calculi/calculus.js';
import { findTheorem, type Outcome, type State } from '../spec/calculi/derivation.js';
import type { Rule, Step } from '../spec/calculi/step.js';
import type { Condition } from '../spec/language/conditions.js';
import { typeVariablesInTerm } from '../spec/language/term.js';

export interface Dialect {
  readonly calculus: Calculus;
  readonly rules: readonly Rule[];
  /** Conditions that no step may break. */
  readonly unbroken: readonly Condition[];
  /** `sorted`: the parameters of a defined type are the type variables of its predicate, in alphabetical order. */
  readonly typeParameters: 'listed' | 'sorted';
}

function hasSortedParameters(state: State, step: Step): boolean {
  if (step.rule !== 'DEFINE_TYPE') return true;
  const witness = findTheorem(state, step.premises[0])!.concl;
  return witness.kind !== 'app' || step.parameters.join() === typeVariablesInTerm(witness.fn).sort().join();
}

/** Whether a step is in the dialect. It may break one condition at most, so that a fault has one cause. */
export const speaks = (dialect: Dialect, state: State, step: Step, { broken, undecided }: Outcome): boolean =>
  dialect.rules.includes(step.rule) &&
  !undecided &&
  broken.length <= 1 &&
  !broken.some((name) => dialect.unbroken.includes(name)) &&
  (dialect.typeParameters === 'listed' || hasSortedParameters(state, step));
