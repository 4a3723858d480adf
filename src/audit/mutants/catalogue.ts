// The shipped faulty kernels: one that leaves out each side condition, one for each reported fault, and the tuned.
import { seededDice } from '../../../generators/dice.js';
import { conditionMeanings, sideConditions, type Condition } from '../../../spec/language/conditions.js';
import { computeMutants } from './compute.js';
import type { Fault, Mutant } from './parts.js';
import { reported } from './reported.js';
import { boundedSets } from './tuned/bounded-sets.js';
import { caches } from './tuned/caches.js';
import { fastPaths } from './tuned/fast-paths.js';
import { freshNames } from './tuned/fresh-names.js';
import { fuel } from './tuned/fuel.js';
import { hashes } from './tuned/hashes.js';
import { lookalikes } from './tuned/lookalikes.js';
import { names } from './tuned/names.js';
import { sessions } from './tuned/sessions.js';
import type { Tuned } from './tuned/tuned.js';

function calculusWith(condition: Condition): Mutant['calculus'] {
  if (condition.startsWith('compute-')) return 'compute';
  if (condition === 'inst-type-apart') return 'eight-rules';
  if (
    /^(alpha|binder-poly|eq-imp|imp|quantifier|instance|spec-|gen|exists|choose|conjunct|disj|not|ccontr)/.test(
      condition,
    )
  )
    return 'natural-deduction';
  if (/^(subst|disch|mp|inst-type-spares|fact|existence)-/.test(condition)) return 'gordon-pitts';
  return /^(ext|inst-spares)-/.test(condition) ? 'isabelle' : undefined;
}

const without = (condition: Condition): Mutant => ({
  about: `does not check that ${conditionMeanings[condition]}`,
  calculus: calculusWith(condition),
  overlooks: (broken) => broken === condition,
});

/** Those that are the same for every seed. */
export const mutants: ReadonlyMap<string, Mutant> = new Map([
  ...(Object.keys(sideConditions) as Condition[]).map(
    (condition) => [`no-${condition}`, without(condition)] as const,
  ),
  ...Object.entries({ ...reported, ...computeMutants }),
]);

export const tunedMutants: ReadonlyMap<string, Tuned> = new Map(
  [fastPaths, hashes, boundedSets, fuel, caches, names, freshNames, lookalikes, sessions].flatMap((sort) =>
    Object.entries(sort),
  ),
);

export const mutantNames: readonly string[] = [...mutants.keys(), ...tunedMutants.keys()];

/** The name of the one kernel that a mutant is under a seed. */
export const fullName = (name: string, seed: number): string =>
  tunedMutants.has(name) ? `${name}@${seed}` : name;

/** Which of its variants a tuned mutant is under a seed. No other mutant's draw depends on it. */
export const drawOf = (name: string, seed: number): Tuned['variants'][number] =>
  seededDice(seed, ...Buffer.from(name)).pick(tunedMutants.get(name)!.variants);

/** The fault that has this full name. */
export function findMutant(full: string): Fault | (() => Fault) | undefined {
  const [, name = '', seed] = /^(.*)@(-?\d+)$/.exec(full) ?? [];
  return tunedMutants.has(name) ? drawOf(name, Number(seed)).make : mutants.get(full);
}
