// Termination of the dependency relation, where short chains settle it (Gengelbach and Weber §3.2).
// Steps by the second and third clause only lead into types, so they are taken at once with the step before.
import { instantiateType, isInstance, renamingApart, unifyTypes } from '../language/instance.js';
import { atoms } from '../language/term.js';
import type { Definition } from '../language/theory.js';
import { subtypes, typeVariables, type Type } from '../language/type.js';
import { asPattern, definedSymbol, definingTerm, distinctSymbols, symbolsOf } from './symbol.js';

/** The two ends of a chain, as patterns. */
type Chain = readonly [from: Type, to: Type];

/** The search gives up beyond this length of chain, this many chains, or this many nodes in one. */
const [LONGEST, MOST, LARGEST] = [5, 200, 60];

/** A step to a symbol with no definition at all leads no further. */
function stepsOf(definition: Definition, defined: readonly string[]): Chain[] {
  const term = definingTerm(definition);
  const inside = distinctSymbols([...symbolsOf(term), ...atoms(term).flatMap((atom) => subtypes(atom.type))]);
  return inside
    .filter((v) => v.kind !== 'tyvar' && defined.includes(v.name))
    .map((v) => [asPattern(definedSymbol(definition)), asPattern(v)]);
}

function joined([from, middle]: Chain, step: Chain): Chain[] {
  const apart = renamingApart(step.flatMap(typeVariables), [from, middle].flatMap(typeVariables));
  const theta = unifyTypes(middle, instantiateType(apart, step[0]));
  return theta
    ? [[instantiateType(theta, from), instantiateType(theta, instantiateType(apart, step[1]))]]
    : [];
}

/** Some instance of it ends in an instance of its start. */
const isLoop = ([from, to]: Chain): boolean => isInstance(to, from) || unifyTypes(from, to) !== undefined;

/** Each instance of it ends in fewer nodes than it starts with. */
function shrinks([from, to]: Chain): boolean {
  const count = (alpha: string, type: Type): number =>
    subtypes(type).filter((part) => part.kind === 'tyvar' && part.name === alpha).length;
  return (
    subtypes(to).length < subtypes(from).length &&
    typeVariables(to).every((alpha) => count(alpha, to) <= count(alpha, from))
  );
}

/** If each chain shrinks or stops within a few steps, an endless one would shrink for ever. */
export function termination(definitions: readonly Definition[]): 'terminating' | 'cyclic' | 'undecided' {
  const defined = definitions.map((definition) => definedSymbol(definition).name);
  const steps = definitions.flatMap((definition) => stepsOf(definition, defined));
  let chains = steps;
  for (let length = 1; length <= LONGEST; length++) {
    if (chains.some(isLoop)) return 'cyclic';
    const open = chains.filter((chain) => !shrinks(chain));
    if (open.length > MOST || open.some((chain) => chain.flatMap(subtypes).length > LARGEST)) break;
    chains = open.flatMap((chain) => steps.flatMap((step) => joined(chain, step)));
    if (chains.length === 0) return 'terminating';
  }
  return 'undecided';
}
