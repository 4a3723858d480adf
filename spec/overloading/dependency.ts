// The dependency relation, closed under type substitution, and searches along it (Gengelbach and Weber §3.2).
// A type variable in a symbol counts as one more ground type, of which the theory says nothing.
import { matchType } from '../language/instance.js';
import type { Theory } from '../language/theory.js';
import { subtypes } from '../language/type.js';
import {
  asPattern,
  definedSymbol,
  definingTerm,
  instantiateSymbol,
  nonBuiltInTypes,
  symbolKey,
  symbolsOf,
  type Symbol,
} from './symbol.js';

/** 1. A defined symbol depends on the symbols of its defining term. */
const throughDefinition = (theory: Theory, u: Symbol): Symbol[] =>
  theory.definitions.flatMap((definition) => {
    const rho = matchType(asPattern(definedSymbol(definition)), asPattern(u));
    return rho ? symbolsOf(definingTerm(definition)).map((v) => instantiateSymbol(rho, v)) : [];
  });

/** 2. A constant depends on its type. */
const throughType = (u: Symbol): Symbol[] => (u.kind === 'const' ? nonBuiltInTypes(u.type) : []);

/** 3. A type depends on its arguments. That goes for `->` too, which a type variable may stand for. */
const throughArguments = (u: Symbol): readonly Symbol[] => (u.kind === 'tyapp' ? u.args : []);

/** All v with u ⇝↓ v. */
export const dependencies = (theory: Theory, u: Symbol): Symbol[] => [
  ...throughDefinition(theory, u),
  ...throughType(u),
  ...throughArguments(u),
];

/** All v with u ⇝↓* v for one of the given u. In a terminating theory there are finitely many. */
export function reachable(theory: Theory, from: readonly Symbol[]): Symbol[] {
  const found = new Map(from.map((u) => [symbolKey(u), u]));
  for (const u of found.values())
    for (const v of dependencies(theory, u)) if (!found.has(symbolKey(v))) found.set(symbolKey(v), v);
  return [...found.values()];
}

/** Follows every chain from a symbol. They all end, or one comes back to a symbol, or one outgrows `largest`. */
export function groundSearch(
  theory: Theory,
  start: Symbol,
  largest: number,
): 'ends' | 'returns' | 'outgrows' {
  const finished = new Set<string>();
  function search(u: Symbol, path: readonly string[]): ReturnType<typeof groundSearch> {
    const key = symbolKey(u);
    if (path.includes(key)) return 'returns';
    if (finished.has(key)) return 'ends';
    if (subtypes(asPattern(u)).length > largest) return 'outgrows';
    for (const v of dependencies(theory, u)) {
      const outcome = search(v, [...path, key]);
      if (outcome !== 'ends') return outcome;
    }
    finished.add(key);
    return 'ends';
  }
  return search(start, []);
}
