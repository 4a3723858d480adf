// Random definitional theories and extensions, as the steps that make them.
import type fc from 'fast-check';
import { holLight } from '../../spec/calculi/calculus.js';
import { attempt, follow, start, type State } from '../../spec/calculi/derivation.js';
import { widthOf, type Derivation, type Step } from '../../spec/calculi/step.js';
import { brokenIn } from '../../spec/language/conditions.js';
import { initialTheory } from '../../spec/language/logic.js';
import { extend, minimalTheory, type Theory } from '../../spec/language/theory.js';
import { drawDeclarations, drawDefinition } from './definitions.js';
import { arbitrary } from '../arbitrary.js';
import type { Dice } from '../dice.js';

/** A theory over the initial one, and the steps that make it. */
export interface BuiltTheory {
  readonly steps: Derivation;
  readonly theory: Theory;
}

export interface TheoryOptions {
  /** The most definitions. By default 5. */
  readonly size?: number;
  /** Whether the last definition is left to chance, so that it may overlap with another or close a cycle. */
  readonly nearlyValid?: boolean;
}

// Definitions speak of no connective, and not of `ind`, so that finite models decide them.
const START = start(holLight);

const overInitial = ({ theory }: State): Theory =>
  extend(initialTheory, {
    ...theory,
    types: theory.types.slice(minimalTheory.types.length),
    constants: theory.constants.slice(minimalTheory.constants.length),
  });

/** Tries `count` more definitions, and keeps those that the model finds definitional. */
function grow(dice: Dice, steps: Derivation, count: number, lastByChance: boolean): Derivation {
  const grown = [...steps];
  let state = follow(START, steps);
  for (let tries = 0, left = count; left > 0 && tries < 10 * count; tries++) {
    const last = grown.at(-1);
    const step: Step = { id: last ? last.id + widthOf(last) : 1, ...drawDefinition(dice, state.theory) };
    const { broken, next } = attempt(state, step);
    if (broken.length > 0 && !(lastByChance && left === 1)) continue;
    grown.push(step);
    state = next;
    left--;
  }
  return grown;
}

const declarations = (dice: Dice): Derivation =>
  drawDeclarations(dice).map((move, i) => ({ id: i + 1, ...move }));

/** Undefined when a step is wrong, unless it is the last and only fails to be orthogonal or terminating. */
function build(steps: Derivation, lastByChance: boolean, from: State = START): State | undefined {
  let state = from;
  for (const step of steps) {
    const { conditions, next } = attempt(state, step);
    const excused =
      lastByChance && step === steps.at(-1) ? ['definitions-orthogonal', 'dependencies-terminate'] : [];
    if (brokenIn(conditions).some((name) => !excused.includes(name))) return undefined;
    state = next;
  }
  return state;
}

export function drawTheory(dice: Dice, { size = 5, nearlyValid = false }: TheoryOptions): BuiltTheory {
  const steps = grow(dice, declarations(dice), dice.between(1, size), nearlyValid);
  return { steps, theory: overInitial(build(steps, nearlyValid)!) };
}

/** Definitional theories with overloading. */
export const theories = (options: TheoryOptions = {}): fc.Arbitrary<BuiltTheory> =>
  arbitrary(
    (dice) => drawTheory(dice, options),
    function* ({ steps: all }) {
      for (const steps of [...all.keys()].map((i) => all.toSpliced(i, 1))) {
        const state = build(steps, options.nearlyValid ?? false);
        if (state) yield { steps, theory: overInitial(state) };
      }
    },
  );

/** The extension's steps come after those of the base, and its theory holds the base's. */
export interface BuiltExtension {
  readonly base: BuiltTheory;
  readonly extension: BuiltTheory;
}

function split(first: Derivation, second: Derivation, nearlyValid: boolean): BuiltExtension | undefined {
  const base = build(first, false);
  const extension = base && build(second, nearlyValid, base);
  return (
    extension && {
      base: { steps: first, theory: overInitial(base) },
      extension: { steps: second, theory: overInitial(extension) },
    }
  );
}

/** A definitional theory, and some definitions more. */
export const extensions = ({
  size = 5,
  nearlyValid = false,
}: TheoryOptions = {}): fc.Arbitrary<BuiltExtension> =>
  arbitrary(
    (dice) => {
      const first = grow(dice, declarations(dice), dice.between(0, size), false);
      return split(
        first,
        grow(dice, first, dice.between(1, 2), nearlyValid).slice(first.length),
        nearlyValid,
      )!;
    },
    function* ({ base: { steps: first }, extension: { steps: second } }) {
      const smaller = [
        ...first.map((_, i) => split(first.toSpliced(i, 1), second, nearlyValid)),
        ...second.map((_, i) => split(first, second.toSpliced(i, 1), nearlyValid)),
      ];
      yield* smaller.filter((candidate) => candidate !== undefined);
    },
  );
