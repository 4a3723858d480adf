// The defence against plain JavaScript. Each kernel class has a private field, which no other object can have:
// not a copy, not a descendant, not a proxy. The functions here do the rest.
import { refuse } from './error.js';

/** Cuts the way from an instance to its constructor. */
export function seal(...classes: readonly { prototype: object }[]): void {
  for (const { prototype } of classes) {
    Reflect.deleteProperty(prototype, 'constructor');
    Object.freeze(prototype);
  }
}

export const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

export const foreign = (expected: string): never => refuse('foreign-argument', `expected ${expected}`);

export const checkName = (value: unknown): string =>
  typeof value === 'string' ? value : foreign('a string');

/** Reads each element of the caller's array once, so that what is checked is what is used. */
export function checkList<T>(value: unknown, check: (item: unknown) => T): T[] {
  if (!Array.isArray(value)) return foreign('an array');
  const copy: T[] = [];
  for (let i = 0, length = value.length; i < length; i++) copy.push(check(value[i]));
  return copy;
}

export function checkPairs<A, B>(
  value: unknown,
  first: (item: unknown) => A,
  second: (item: unknown) => B,
): [A, B][] {
  if (!Array.isArray(value)) return foreign('an array');
  const copy: [A, B][] = [];
  for (let i = 0, length = value.length; i < length; i++) {
    const pair: unknown = value[i];
    copy.push(Array.isArray(pair) ? [first(pair[0]), second(pair[1])] : foreign('a pair'));
  }
  return copy;
}

export const NONE: readonly never[] = Object.freeze([]);

// Freezing an array, and reading one that is frozen, are slow, and its own methods are slower still. Hence these loops.

export function indexIn<T>(items: readonly T[], item: T): number {
  for (let i = 0; i < items.length; i++) if (items[i] === item) return i;
  return -1;
}

export function copyOf<T>(items: readonly T[]): T[] {
  if (items.length > 16) return Array.from(items);
  const copy: T[] = [];
  for (let i = 0; i < items.length; i++) copy.push(items[i]!);
  return copy;
}

/** The items of `a`, then those of `b` that are new. Returns an argument when that will do. */
export function concatDistinct<T>(a: readonly T[], b: readonly T[]): readonly T[] {
  if (a.length === 0 || a === b) return b;
  const many = b.length > 64 ? new Set(a) : undefined;
  let all: T[] | undefined;
  for (let i = 0; i < b.length; i++) {
    const item = b[i]!;
    if (!(many ? many.has(item) : indexIn(a, item) >= 0)) (all ??= copyOf(a)).push(item);
  }
  return all ? Object.freeze(all) : a;
}

/** Without the item at this place, if it is one. */
export function dropping<T>(items: readonly T[], index: number): readonly T[] {
  if (index < 0) return items;
  const rest: T[] = [];
  for (let i = 0; i < items.length; i++) if (i !== index) rest.push(items[i]!);
  return rest.length > 0 ? Object.freeze(rest) : NONE;
}

/** The deepest nesting of a term. */
export const MAX_TERM_DEPTH = 250_000;
/** The deepest nesting of a type. */
export const MAX_TYPE_DEPTH = 2_000;
/** The most free variables in a term, since every large subterm lists its own. */
export const MAX_FREE_VARIABLES = 10_000;
