// Extension by constant definition (Gordon and Pitts §1.1.10).
import type { Inference } from '../calculi/inference.js';
import { sequent } from '../language/sequent.js';
import { constant, equation, isClosed, typeOf, typeVariablesInTerm, type Term } from '../language/term.js';
import { extend, type Theory } from '../language/theory.js';
import { typeVariables } from '../language/type.js';
import { areFreshConstants } from './declaration.js';

/** Otherwise the term's meaning could vary with a type that the constant does not mention. */
export const showsItsTypeVariables = (term: Term): boolean =>
  typeVariablesInTerm(term).every((name) => typeVariables(typeOf(term)).includes(name));

/**
 *  ─────────  c is new, t is closed, and the type of t shows all its type variables
 *  ⊢ c = t
 */
export function DEFINE_CONSTANT(theory: Theory, name: string, body: Term): Inference {
  const c = constant(name, typeOf(body));
  return {
    conditions: {
      'constant-fresh': areFreshConstants(theory, [name]),
      'definition-closed': isClosed(body),
      'definition-type-variables': showsItsTypeVariables(body),
    },
    theorems: [sequent([], equation(c, body))],
    theory: extend(theory, {
      constants: [{ name, type: c.type }],
      definitions: [{ kind: 'constant', constant: c, body }],
    }),
  };
}
