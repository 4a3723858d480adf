// Following a derivation step by step (Arthan, Language: derivability in a theory).
import { union } from '../language/alpha.js';
import { allOf, brokenIn, type Condition, type Conditions } from '../language/conditions.js';
import { termFormation, typeFormation } from '../language/formation.js';
import type { Sequent } from '../language/sequent.js';
import type { Term } from '../language/term.js';
import type { Theory } from '../language/theory.js';
import type { Calculus } from './calculus.js';
import { referencesOf, termArguments, typeArguments, type Derivation, type Step } from './step.js';

export interface Proved extends Sequent {
  readonly id: number;
  /** The axioms that its derivation used. */
  readonly axioms: readonly Term[];
}

/** What the correct steps so far have established. */
export interface State {
  readonly calculus: Calculus;
  readonly theory: Theory;
  readonly theorems: readonly Proved[];
}

/** The step is correct when nothing is `broken`. If not, the other fields say what accepting it would mean. */
export interface Outcome {
  readonly conditions: Conditions;
  readonly broken: readonly Condition[];
  readonly theorems: readonly Proved[];
  readonly next: State;
}

export const start = (calculus: Calculus, theory: Theory = calculus.theory): State => ({
  calculus,
  theory,
  theorems: [],
});

export const findTheorem = (state: State, id: number): Proved | undefined =>
  state.theorems.find((theorem) => theorem.id === id);

/** A step that refers to something never established is no step at all, right or wrong. */
export const isApplicable = (state: State, step: Step): boolean =>
  referencesOf(step).every((id) => findTheorem(state, id));

export function attempt(state: State, step: Step): Outcome {
  const premises = referencesOf(step).map((id) => {
    const premise = findTheorem(state, id);
    if (!premise) throw new Error(`step ${step.id} refers to ${id}, which is no earlier theorem`);
    return premise;
  });
  const formation = allOf([
    ...termArguments(step).map((term) => termFormation(state.theory, term)),
    ...typeArguments(step).map((type) => typeFormation(state.theory, type)),
  ]);
  if (brokenIn(formation).length > 0) {
    return { conditions: formation, broken: brokenIn(formation), theorems: [], next: state };
  }
  const inference = state.calculus.infer(state.theory, step, premises);
  const conditions = { ...formation, ...inference.conditions };
  const axioms = step.rule === 'AXIOM' ? [step.term] : union(...premises.map((premise) => premise.axioms));
  const theorems = inference.theorems.map(({ hyps, concl }, i) => ({ id: step.id + i, hyps, concl, axioms }));
  const next = {
    ...state,
    theory: inference.theory ?? state.theory,
    theorems: [...state.theorems, ...theorems],
  };
  return { conditions, broken: brokenIn(conditions), theorems, next };
}

/** The state after a step. One that is incorrect changes nothing. */
export function advance(state: State, step: Step): State {
  const outcome = attempt(state, step);
  return outcome.broken.length === 0 ? outcome.next : state;
}

export const follow = (state: State, derivation: Derivation): State => derivation.reduce(advance, state);
