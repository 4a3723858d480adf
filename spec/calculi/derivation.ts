// Following a derivation step by step (Arthan, Language: derivability in a theory). Its history may branch and merge.
import { MERGE } from '../definitions/overloading.js';
import { union } from '../language/alpha.js';
import { allOf, brokenIn, type Condition, type Conditions } from '../language/conditions.js';
import { termFormation, typeFormation } from '../language/formation.js';
import type { Sequent } from '../language/sequent.js';
import type { Term } from '../language/term.js';
import type { Signature, Theory } from '../language/theory.js';
import type { Calculus } from './calculus.js';
import { theoryOfStep } from './catalogue/compute/vocabulary.js';
import type { Inference } from './inference.js';
import { premisesOf, termArguments, typeArguments, type Derivation, type Move, type Step } from './step.js';

/** The steps that made a theory. One theory extends another when its history has all the other's steps. */
type History = readonly number[];

export interface Proved extends Sequent {
  readonly id: number;
  /** The axioms that its derivation used. */
  readonly axioms: readonly Term[];
  readonly history: History;
}

interface Position {
  readonly theory: Theory;
  readonly history: History;
}

/** What the correct steps so far have established, and the theory in which the next is taken. */
export interface State extends Position {
  readonly calculus: Calculus;
  readonly theorems: readonly Proved[];
  /** Where each step left off. */
  readonly positions: readonly (Position & { readonly id: number })[];
}

/** The step is correct when nothing is `broken`. If not, the other fields say what accepting it would mean. */
export interface Outcome {
  readonly conditions: Conditions;
  readonly broken: readonly Condition[];
  /** Termination could not be decided. A definition then counts as broken. */
  readonly undecided: boolean;
  /** A broken condition that only the kernel asks for. */
  readonly restriction?: Condition;
  readonly theorems: readonly Proved[];
  readonly next: State;
}

export const start = (calculus: Calculus, theory: Theory = calculus.theory): State => ({
  calculus,
  theory,
  history: [],
  theorems: [],
  positions: [{ id: 0, theory, history: [] }],
});

export const findTheorem = (state: State, id: number): Proved | undefined =>
  state.theorems.find((theorem) => theorem.id === id);

const findPosition = (state: State, id: number): Position | undefined =>
  state.positions.find((position) => position.id === id);

export const extendsHistory = (a: History, b: History): boolean => b.every((id) => a.includes(id));

/** A step that refers to something never established is no step at all, right or wrong. */
export const isApplicable = (state: State, step: Step): boolean =>
  'step' in step
    ? findPosition(state, step.step) !== undefined
    : premisesOf(step).every((id) => findTheorem(state, id));

type Result = Inference & { readonly history: History };

function move(state: State, step: Extract<Step, { step: number }>): Result {
  const other = findPosition(state, step.step)!;
  const goTo = ({ theory, history }: Position): Result => ({ conditions: {}, theorems: [], theory, history });
  // The symbols that a kernel forgets keep their meaning in the theorems that have them.
  if (step.rule === 'RESTORE') return goTo(state);
  if (step.rule === 'CHECKOUT' || extendsHistory(other.history, state.history)) return goTo(other);
  if (extendsHistory(state.history, other.history)) return goTo(state);
  return {
    ...MERGE(state.theory, other.theory),
    history: [...new Set([...state.history, ...other.history, step.id])],
  };
}

export const argumentFormation = (signature: Signature, move: Move): Conditions =>
  allOf([
    ...termArguments(move).map((term) => termFormation(signature, term)),
    ...typeArguments(move).map((type) => typeFormation(signature, type)),
  ]);

function infer(state: State, step: Step, premises: readonly Proved[]): Result {
  const { theory, history } = state;
  const formation = argumentFormation(theoryOfStep(theory, step), step);
  const belonging = premises.map((premise) => ({
    'premise-in-theory': extendsHistory(history, premise.history),
  }));
  if (brokenIn(formation).length > 0)
    return { conditions: allOf([formation, ...belonging]), theorems: [], history };
  const inference = state.calculus.infer(theory, step, premises);
  const conditions = allOf([formation, ...belonging, inference.conditions]);
  return { ...inference, conditions, history: inference.theory ? [...history, step.id] : history };
}

export function attempt(state: State, step: Step): Outcome {
  if (!isApplicable(state, step))
    throw new Error(`step ${step.id} refers to something that no earlier step established`);
  const premises = premisesOf(step).map((id) => findTheorem(state, id)!);
  const result = 'step' in step ? move(state, step) : infer(state, step, premises);
  const { conditions, history, theory = state.theory, undecided = false } = result;
  const used = premises.filter((premise) => result.used?.includes(premise) ?? true);
  const axioms = step.rule === 'AXIOM' ? [step.term] : union(...used.map((premise) => premise.axioms));
  const theorems = result.theorems.map(({ hyps, concl }, i) => ({
    id: step.id + i,
    hyps,
    concl,
    axioms,
    history,
  }));
  const positions = [...state.positions, { id: step.id, theory, history }];
  // The theorem of COMPUTE is in a theory of its own, so it is no premise for later steps.
  const kept = step.rule === 'COMPUTE' ? state.theorems : [...state.theorems, ...theorems];
  const next = { ...state, theory, history, positions, theorems: kept };
  const outcome = { conditions, broken: brokenIn(conditions), undecided, theorems, next };
  return result.restriction ? { ...outcome, restriction: result.restriction } : outcome;
}

/** The state after a step. One that is incorrect changes nothing. */
export function advance(state: State, step: Step): State {
  const outcome = attempt(state, step);
  return outcome.broken.length === 0 ? outcome.next : state;
}

export const follow = (state: State, derivation: Derivation): State => derivation.reduce(advance, state);
