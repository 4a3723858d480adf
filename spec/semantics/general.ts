// General (Henkin) models: a function type may denote fewer than all functions (Gengelbach and Weber §4).
//
// The ones that are searched come from preorders. Order each base type, relate all booleans to each other, and keep
// the monotone functions, ordered pointwise. Every term without choice then denotes.
import { subterms, typeOf, type Term } from '../language/term.js';
import { subset, tuples, type Carrier } from './carrier.js';
import { forAll, forSome } from './connectives.js';
import { evaluate, type Model } from './evaluate.js';
import { all, apply, disjunction, negation, truthValue, UNKNOWN, type Value } from './value.js';

/** Row i says which elements i lies below. */
export type Preorder = readonly (readonly number[])[];

/** The preorders on {0, …, size − 1}, or only those that are equivalences. */
export function preorders(size: number, symmetric: boolean): Preorder[] {
  if (size === 0) return [[]];
  const isTransitive = (order: Preorder): boolean =>
    order.every((row) => row.every((ij, j) => !ij || order[j]!.every((jk, k) => !jk || row[k])));
  const bits = tuples([0, 1], size - 1);
  return preorders(size - 1, symmetric)
    .flatMap((smaller) =>
      bits.flatMap((above) =>
        (symmetric ? [above] : bits).map((below) => [
          ...smaller.map((row, i) => [...row, above[i]!]),
          [...below, 1],
        ]),
      ),
    )
    .filter(isTransitive);
}

export const ordered = (carrier: Carrier, order: Preorder): Carrier => ({
  ...carrier,
  below: (a, b) =>
    typeof a === 'number' && typeof b === 'number' ? truthValue(order[a]![b] === 1) : UNKNOWN,
});

/** The monotone ones among all the functions in `space`. */
export function monotone(space: Carrier): Carrier {
  const { domain, range } = space.allFunctions!;
  const isMonotone = (f: Value): Value =>
    forAll(domain, (x) =>
      forAll(domain, (y) => disjunction(negation(domain.below(x, y)), range.below(apply(f, x), apply(f, y)))),
    );
  return subset(space, isMonotone);
}

/** In a mere pre-interpretation evaluation is partial: the value of a subterm may lie outside the carrier of its type. */
export function denotes(model: Model, term: Term): Value {
  return all(subterms(term), (part) => {
    const [carrier, value] = [model.carrier(typeOf(part)), evaluate(model, part)];
    return forSome(carrier, (member) => carrier.equal(member, value));
  });
}
