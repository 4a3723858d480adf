// Extensions that define nothing: new types, new constants and new axioms (Gordon and Pitts §1.1.10).
import type { Inference } from '../calculi/inference.js';
import { areDistinct } from '../language/formation.js';
import { sequent } from '../language/sequent.js';
import { isFormula, type Term } from '../language/term.js';
import { extend, findConstant, findType, type Theory } from '../language/theory.js';
import type { Type } from '../language/type.js';

export const areFreshConstants = (theory: Theory, names: readonly string[]): boolean =>
  areDistinct(names) && names.every((name) => !findConstant(theory, name));

export const DECLARE_TYPE = (theory: Theory, name: string, arity: number): Inference => ({
  conditions: { 'type-fresh': !findType(theory, name) },
  theorems: [],
  theory: extend(theory, { types: [{ name, arity, definable: true }] }),
});

export const DECLARE_CONSTANT = (theory: Theory, name: string, type: Type): Inference => ({
  conditions: { 'constant-fresh': areFreshConstants(theory, [name]) },
  theorems: [],
  theory: extend(theory, { constants: [{ name, type, definable: true }] }),
});

/** The one extension that may leave a theory without a model. */
export const AXIOM = (theory: Theory, formula: Term): Inference => ({
  conditions: { 'axiom-boolean': isFormula(formula) },
  theorems: [sequent([], formula)],
  theory: extend(theory, { axioms: [formula] }),
});
