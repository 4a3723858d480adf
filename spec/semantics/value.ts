// What terms denote (Harrison §7 and §8), with a third answer for what a finite search cannot tell.

/** Stands for any value: whatever is computed from it and is not itself unknown holds for all of them. */
export const UNKNOWN = 'unknown';

export type Mapping = (argument: Value) => Value;

/** The elements of a base type are numbered from 0. */
export type Value = number | Mapping | typeof UNKNOWN;

/** A known value written out: a number, or a function's results in the order of its domain. */
export type Element = number | readonly Element[];

export const FALSE = 0;
export const TRUE = 1;

export const truthValue = (holds: boolean): Value => (holds ? TRUE : FALSE);

export const apply = (fn: Value, argument: Value): Value =>
  typeof fn === 'function' ? fn(argument) : UNKNOWN;

export const negation = (p: Value): Value => (p === UNKNOWN ? UNKNOWN : truthValue(p === FALSE));

/** Kleene's conjunction. When the items are not `complete`, only a false one decides. */
export function all<T>(items: Iterable<T>, holds: (item: T) => Value, complete: boolean = true): Value {
  let result: Value = complete ? TRUE : UNKNOWN;
  for (const item of items) {
    const value = holds(item);
    if (value === FALSE) return FALSE;
    if (value === UNKNOWN) result = UNKNOWN;
  }
  return result;
}

/** Kleene's disjunction. */
export const some = <T>(items: Iterable<T>, holds: (item: T) => Value, complete: boolean = true): Value =>
  negation(all(items, (item) => negation(holds(item)), complete));

export const conjunction = (...values: readonly Value[]): Value => all(values, (value) => value);

export const disjunction = (...values: readonly Value[]): Value => some(values, (value) => value);
