// Orthogonality: no two definitions have a common instance (Gengelbach and Weber §3.2).
import { commonInstance } from '../language/instance.js';
import type { Definition } from '../language/theory.js';
import { asPattern, definedSymbol, type Symbol } from './symbol.js';

/** u # v */
export const areOrthogonal = (u: Symbol, v: Symbol): boolean =>
  commonInstance(asPattern(u), asPattern(v)) === undefined;

export const arePairwiseOrthogonal = (definitions: readonly Definition[]): boolean =>
  definitions.map(definedSymbol).every((u, i, all) => all.slice(0, i).every((v) => areOrthogonal(u, v)));
