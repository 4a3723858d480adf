// The non-empty sets that types denote (Gordon and Pitts §1.1.5).
import type { Spend } from './budget.js';
import { all, apply, FALSE, TRUE, truthValue, UNKNOWN, type Element, type Value } from './value.js';

/** Elements of a set: all of them when `complete`, and otherwise candidates for a witness or counterexample. */
export interface Listing {
  readonly values: readonly Value[];
  readonly complete: boolean;
}

export interface Carrier {
  readonly listing: () => Listing;
  readonly equal: (a: Value, b: Value) => Value;
  /** The preorder that a general model keeps functions monotone in. By default, equality. */
  readonly below: (a: Value, b: Value) => Value;
  /** Undefined when the value is not wholly known, or has no finite table. */
  readonly tabulate: (value: Value) => Element | undefined;
  /** Present when the carrier holds all the functions between two others. */
  readonly allFunctions?: { readonly domain: Carrier; readonly range: Carrier };
}

/** A function space with more elements than this is only sampled. */
export const LARGEST_LISTING = 1 << 16;

export function once<T>(compute: () => T): () => T {
  let result: { value: T } | undefined;
  return () => (result ??= { value: compute() }).value;
}

function numbers(count: number, complete: boolean): Carrier {
  const values = Array.from({ length: count }, (_, i) => i);
  const equal = (a: Value, b: Value): Value =>
    a === UNKNOWN || b === UNKNOWN ? UNKNOWN : truthValue(a === b);
  return {
    listing: () => ({ values, complete }),
    equal,
    below: equal,
    tabulate: (value) => (typeof value === 'number' ? value : undefined),
  };
}

/** {0, …, size − 1} */
export const finite = (size: number): Carrier => numbers(size, true);

/** ℕ, of which quantifiers try the first few. */
export const naturals = (candidates: number): Carrier => numbers(candidates, false);

/** The function with these results on the listed elements of the domain, and `otherwise` elsewhere. */
function table(domain: Carrier, results: readonly Value[], otherwise: Value): Value {
  const { values } = domain.listing();
  return (argument) => {
    for (const [i, result] of results.entries()) {
      const here = domain.equal(argument, values[i]!);
      if (here !== FALSE) return here === TRUE ? result : UNKNOWN;
    }
    return otherwise;
  };
}

/** All lists of a length over the items, in lexicographic order. */
export function tuples<T>(items: readonly T[], length: number): T[][] {
  return length === 0
    ? [[]]
    : tuples(items, length - 1).flatMap((rest) => items.map((item) => [...rest, item]));
}

function listFunctions(domain: Carrier, range: Carrier, spend: Spend): Listing {
  const [from, to] = [domain.listing(), range.listing()];
  if (to.complete && to.values.length === 1) return { values: [() => to.values[0]!], complete: true };
  if (from.complete && to.values.length ** from.values.length <= LARGEST_LISTING) {
    spend(to.values.length ** from.values.length * from.values.length);
    const values = tuples(to.values, from.values.length).map((results) => table(domain, results, UNKNOWN));
    return { values, complete: to.complete };
  }
  // A sample: the identity, and some functions that are constant beyond their first two arguments.
  const results = to.values.slice(0, 3);
  const steps = results.flatMap((otherwise) =>
    tuples(results, Math.min(2, from.values.length)).map((first) => table(domain, first, otherwise)),
  );
  return { values: domain === range ? [...steps, (x: Value) => x] : steps, complete: false };
}

/** The full function space. Two functions are equal when they agree everywhere. */
export function functions(domain: Carrier, range: Carrier, spend: Spend): Carrier {
  const pointwise = (relation: Carrier['equal']) => (f: Value, g: Value) => {
    const { values, complete } = domain.listing();
    return all(values, (x) => (spend(1), relation(apply(f, x), apply(g, x))), complete);
  };
  return {
    allFunctions: { domain, range },
    listing: once(() => listFunctions(domain, range, spend)),
    equal: pointwise(range.equal),
    below: pointwise(range.below),
    tabulate(f) {
      const { values, complete } = domain.listing();
      if (!complete) return undefined;
      spend(values.length);
      const results = values.map((x) => range.tabulate(apply(f, x)));
      return results.every((result) => result !== undefined) ? results : undefined;
    },
  };
}

/** The elements of `host` that satisfy a predicate. The caller sees to it that there are some. */
export function subset(host: Carrier, predicate: (value: Value) => Value): Carrier {
  return {
    equal: host.equal,
    below: host.below,
    tabulate: host.tabulate,
    listing: once(() => {
      const { values, complete } = host.listing();
      const answers = values.map((value) => predicate(value));
      return {
        values: values.filter((_, i) => answers[i] === TRUE),
        complete: complete && !answers.includes(UNKNOWN),
      };
    }),
  };
}

/** A set of which nothing could be found out. */
export const opaque: Carrier = {
  listing: () => ({ values: [], complete: false }),
  equal: () => UNKNOWN,
  below: () => UNKNOWN,
  tabulate: () => undefined,
};
