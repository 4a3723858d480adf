// The calculi over HOL's own language, by name. Each is a preset of the catalogue's rules and a starting theory.
import { holLight, type Calculus } from './calculus.js';
import { naturalDeduction } from './catalogue/catalogue.js';
import { eightRules } from './eight-rules.js';
import { gordonPitts } from './gordon-pitts.js';
import { isabelle } from './isabelle.js';

export const calculi = {
  'hol-light': holLight,
  'eight-rules': eightRules,
  'gordon-pitts': gordonPitts,
  isabelle,
  'natural-deduction': naturalDeduction,
} satisfies Record<string, Calculus>;

export type CalculusName = keyof typeof calculi;
