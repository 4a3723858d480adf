// What the terms of COMPUTE stand for, and the constants whose meaning no step can change.
import type { Term } from '../../../language/term.js';
import type { Spend } from '../../../semantics/budget.js';
import { call, numberTerm } from './vocabulary.js';

/** An element of the type `cv`. */
export type Tree = { readonly number: bigint } | { readonly first: Tree; readonly second: Tree };

export type Value = boolean | bigint | Tree | ((argument: Delayed) => Value);

export type Delayed = () => Value;

/** Trees share their parts, so each node is paid for. Functions cannot be compared within any budget. */
export function areEqual(a: Value, b: Value, spend: Spend): boolean {
  spend(typeof a === 'function' ? Infinity : 1);
  if (typeof a !== 'object' || typeof b !== 'object') return a === b;
  if ('number' in a || 'number' in b) return 'number' in a && 'number' in b && a.number === b.number;
  return areEqual(a.first, b.first, spend) && areEqual(a.second, b.second, spend);
}

export function termOf(tree: Tree, spend: Spend): Term {
  spend('number' in tree ? 2 * tree.number.toString(2).length : 3);
  return 'number' in tree
    ? numberTerm(tree.number)
    : call('cv_pair', termOf(tree.first, spend), termOf(tree.second, spend));
}

/** The function that takes so many arguments one by one. */
export const taking = (count: number, result: (args: Delayed[]) => Value, given: Delayed[] = []): Value =>
  given.length === count ? result(given) : (next) => taking(count, result, [...given, next]);

export const applied = (fn: Value, argument: Delayed): Value =>
  (fn as (argument: Delayed) => Value)(argument);

const LARGEST_NUMBER = 2n ** 400n;

/** The one solution of the laws of arithmetic in the natural numbers and their finite trees. */
export function fixedMeanings(spend: Spend): ReadonlyMap<string, Value> {
  const onNumbers = (count: number, result: (m: bigint, n: bigint) => Value): Value =>
    taking(count, (args) => {
      const value = result(...(args.map((arg) => arg()) as [bigint, bigint]));
      spend(typeof value === 'bigint' && value > LARGEST_NUMBER ? Infinity : 0);
      return value;
    });
  return new Map<string, Value>([
    ['=', taking(2, ([a, b]) => areEqual(a!(), b!(), spend))],
    ['cv_truth', true],
    ['cv_false', false],
    ['cv_cond', taking(3, ([test, yes, no]) => (test!() ? yes!() : no!()))],
    ['cv_let', taking(2, ([scope, bound]) => applied(scope!(), bound!))],
    ['nat_zero', 0n],
    ['nat_alt_zero', 0n],
    ['nat_suc', onNumbers(1, (n) => n + 1n)],
    ['nat_numeral', onNumbers(1, (n) => n)],
    ['nat_bit1', onNumbers(1, (n) => 2n * n + 1n)],
    ['nat_bit2', onNumbers(1, (n) => 2n * n + 2n)],
    ['nat_add', onNumbers(2, (m, n) => m + n)],
    ['nat_sub', onNumbers(2, (m, n) => (m < n ? 0n : m - n))],
    ['nat_mul', onNumbers(2, (m, n) => m * n)],
    ['nat_div', onNumbers(2, (m, n) => (n === 0n ? 0n : m / n))],
    ['nat_mod', onNumbers(2, (m, n) => (n === 0n ? m : m % n))],
    ['nat_lt', onNumbers(2, (m, n) => m < n)],
    ['cv_num', onNumbers(1, (number) => ({ number }))],
    ['cv_pair', taking(2, ([first, second]) => ({ first: first!() as Tree, second: second!() as Tree }))],
  ]);
}
