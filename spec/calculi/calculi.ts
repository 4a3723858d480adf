// The calculi over HOL's own language, by name.
import { holLight, type Calculus } from './calculus.js';
import { eightRules } from './eight-rules.js';
import { gordonPitts } from './gordon-pitts.js';
import { isabelle } from './isabelle.js';

export const calculi = {
  'hol-light': holLight,
  'eight-rules': eightRules,
  'gordon-pitts': gordonPitts,
  isabelle,
} satisfies Record<string, Calculus>;

export type CalculusName = keyof typeof calculi;
