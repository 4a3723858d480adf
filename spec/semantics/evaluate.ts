// The meaning of a term (Harrison §8). Types are instantiated lazily, so that x:α and x:bool stay different
// variables when α stands for bool (Gengelbach and Weber §4).
import { instantiateType, type TypeSubstitution } from '../language/instance.js';
import { sameTerm, type Constant, type Term, type Variable } from '../language/term.js';
import type { Type } from '../language/type.js';
import type { Spend } from './budget.js';
import type { Carrier } from './carrier.js';
import { apply, type Value } from './value.js';

/**
 * An interpretation of the ground types and constants. A type variable that reaches it counts as one more base
 * type, of which the theory says nothing: no other instance can falsify a formula that holds at all of those.
 */
export interface Model {
  readonly carrier: (type: Type) => Carrier;
  readonly constant: (constant: Constant) => Value;
  /** The value that this model's decisions give to a variable. */
  readonly variable: Valuation;
  readonly spend: Spend;
}

export type Valuation = (variable: Variable) => Value;

/** ξ(x ↦ value) */
export const updated =
  (valuation: Valuation, x: Variable, value: Value): Valuation =>
  (y) =>
    sameTerm(x, y) ? value : valuation(y);

/** ⟦term⟧ under the type assignment ρ and the valuation ξ. */
export function evaluate(
  model: Model,
  term: Term,
  rho: TypeSubstitution = [],
  xi: Valuation = model.variable,
): Value {
  model.spend(1);
  switch (term.kind) {
    case 'var':
      return xi(term);
    case 'const':
      return model.constant({ ...term, type: instantiateType(rho, term.type) });
    case 'app':
      return apply(evaluate(model, term.fn, rho, xi), evaluate(model, term.arg, rho, xi));
    case 'abs':
      return (value) => evaluate(model, term.body, rho, updated(xi, term.variable, value));
  }
}
