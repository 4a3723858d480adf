// The meaning of type quantifiers (Melham §4.1), tried on sets of up to a few elements.
import type { TypeSubstitution } from '../../language/instance.js';
import { forall, not } from '../../language/logic.js';
import type { Sequent } from '../../language/sequent.js';
import { freeVariables, type Term } from '../../language/term.js';
import type { Theory } from '../../language/theory.js';
import { tyapp } from '../../language/type.js';
import { meter, withinBudget } from '../../semantics/budget.js';
import { finite } from '../../semantics/carrier.js';
import { branches, type Branch } from '../../semantics/decision.js';
import { evaluate, updated, type Model, type Valuation } from '../../semantics/evaluate.js';
import { modelOf, type Given } from '../../semantics/model.js';
import type { Search } from '../../semantics/validity.js';
import { all, apply, FALSE, some, TRUE, type Value } from '../../semantics/value.js';
import { forallType, freeTypeVariables, typeBinding } from './language.js';

/** No such universe is closed under →, so it may be taken for all there is only in the search for a model. */
export interface Range {
  readonly size: number;
  readonly isComplete: boolean;
}

const SET = 'a set of ';

/** The model's part for the types that quantifiers range over. */
export const sets: Given = {
  carrier: ({ kind, name }) =>
    kind === 'tyapp' && name.startsWith(SET) ? finite(Number(name.slice(SET.length))) : undefined,
};

export function evaluateWithTypes(
  model: Model,
  range: Range,
  term: Term,
  rho: TypeSubstitution = [],
  xi: Valuation = model.variable,
): Value {
  const inner = (part: Term, types: TypeSubstitution = rho, values: Valuation = xi): Value =>
    evaluateWithTypes(model, range, part, types, values);
  const bound = typeBinding(term);
  if (bound && !freeTypeVariables(bound.body).includes(bound.alpha)) return inner(bound.body);
  if (bound) {
    const types = Array.from({ length: range.size }, (_, i) => tyapp(`${SET}${i + 1}`));
    return (bound.name === 'forall_type' ? all : some)(
      types,
      (type) => inner(bound.body, [[bound.alpha, type], ...rho]),
      range.isComplete,
    );
  }
  if (term.kind === 'app') return apply(inner(term.fn), inner(term.arg));
  return term.kind === 'abs'
    ? (value) => inner(term.body, rho, updated(xi, term.variable, value))
    : evaluate(model, term, rho, xi);
}

/** `refuted` is sure. `holds` means: in the models, and with the quantifiers' sets, of at most that size. */
export function validityWithTypes(
  theory: Theory,
  { hyps, concl }: Sequent,
  { size, budget }: Search,
): 'refuted' | 'holds' | 'unknown' {
  const spend = meter(budget);
  const axioms = theory.axioms.map((axiom) =>
    freeTypeVariables(axiom).reduce(
      (so, alpha) => forallType(alpha, so),
      freeVariables(axiom).reduce((so, x) => forall(x, so), axiom),
    ),
  );
  const outcomes = (isComplete: boolean): Iterable<Branch<Value>> =>
    branches((decide) => {
      const model = modelOf(theory, { size }, decide, spend, sets);
      return all([...hyps, not(concl), ...axioms], (formula) =>
        evaluateWithTypes(model, { size, isComplete }, formula),
      );
    });
  const search = (): 'refuted' | 'holds' | 'unknown' => {
    for (const { result } of outcomes(false)) if (result === TRUE) return 'refuted';
    for (const { result, complete } of outcomes(true)) if (result !== FALSE || !complete) return 'unknown';
    return 'holds';
  };
  return withinBudget(search) ?? 'unknown';
}
