// Expressions for COMPUTE that meet its conditions.
import {
  call,
  cv,
  digits,
  letIn,
  numberTerm,
  PRIMITIVES,
  word,
  type Word,
} from '../../../spec/calculi/catalogue/compute/vocabulary.js';
import {
  abs,
  app,
  sameTerm,
  variable,
  type Constant,
  type Term,
  type Variable,
} from '../../../spec/language/term.js';
import { functionParts, type Type } from '../../../spec/language/type.js';
import type { Dice } from '../../dice.js';

/** Few, so that they shadow each other, and with those that a kernel makes when it renames. */
export const VARIABLES: readonly Variable[] = ['x', 'y', "x'", 'z'].map((name) => variable(name, cv));

export interface Scope {
  readonly variables: readonly Variable[];
  readonly functions: readonly Constant[];
  /** A call that may be made as long as this variable is not shadowed. */
  readonly recursion?: { readonly on: Variable; readonly call: (scope: Scope) => Term };
}

export const CLOSED: Scope = { variables: [], functions: [] };

export function arityOf(type: Type): number {
  const parts = functionParts(type);
  return parts ? 1 + arityOf(parts.range) : 0;
}

/** The widths of tables, of machine words, and of the integers that are kept in one. */
const WIDTHS = [8, 16, 30, 31, 32, 53, 62, 63, 64, 128];

function drawNumber(dice: Dice): bigint {
  return dice.oneOf([
    [4, () => 0n],
    [8, () => BigInt(dice.between(1, 4))],
    [2, () => BigInt(dice.between(5, 300))],
    [3, () => 2n ** BigInt(dice.pick(WIDTHS)) + BigInt(dice.between(-2, 1))],
    [
      0.5,
      () => dice.several(2, 9, () => BigInt(dice.between(0, 0xffff))).reduce((n, part) => (n << 16n) + part),
    ],
  ]);
}

/** Mostly as results have it. Otherwise with either zero, and with or without the mark of a numeral. */
export function drawNumeral(dice: Dice, n: bigint = drawNumber(dice)): Term {
  if (dice.chance(0.85)) return numberTerm(n);
  const bare = digits(n, word(dice.pick(['nat_zero', 'nat_alt_zero'] as const)));
  return call('cv_num', dice.chance(0.5) ? call('nat_numeral', bare) : bare);
}

export const drawTree = (dice: Dice, depth: number = 2): Term =>
  depth > 0 && dice.chance(0.4)
    ? call('cv_pair', drawTree(dice, depth - 1), drawTree(dice, depth - 1))
    : drawNumeral(dice);

export const callOf = (fn: Constant, operand: (index: number) => Term): Term =>
  app(fn, ...Array.from({ length: arityOf(fn.type) }, (_, i) => operand(i)));

const binding = (scope: Scope, x: Variable): Scope => ({
  ...scope,
  variables: [x, ...scope.variables],
  recursion: scope.recursion && sameTerm(scope.recursion.on, x) ? undefined : scope.recursion,
});

export function drawExpression(dice: Dice, scope: Scope, depth: number): Term {
  const { variables, functions, recursion } = scope;
  const inner = (within: Scope = scope): Term => drawExpression(dice, within, depth - dice.between(1, 2));
  const [compound, x] = [depth > 0 ? 4 : 0, dice.pick(VARIABLES)];
  return dice.oneOf<Term>([
    [1, () => drawTree(dice)],
    [variables.length > 0 ? 2.5 : 0, () => dice.pick(variables)],
    [recursion ? 2 : 0, () => recursion!.call({ ...scope, recursion: undefined })],
    [3 * compound, () => callOf(word(dice.pick(PRIMITIVES)), () => inner())],
    [compound, () => letIn(abs(x, inner(binding(scope, x))), inner())],
    [functions.length > 0 ? compound : 0, () => callOf(dice.pick(functions), () => inner())],
  ]);
}

/** A list, which shows each of its items in the result. */
export const listOf = (items: readonly Term[]): Term =>
  items.reduceRight((rest, item) => call('cv_pair', item, rest));

/** One primitive on values, which are often the same or nearly so. */
export function drawOperation(dice: Dice): Term {
  const n = drawNumber(dice);
  const [first, isNear] = [drawTree(dice), dice.chance(0.3)];
  const near = (): Term => drawNumeral(dice, n + dice.pick([0n, 0n, 1n, 2n ** 32n, 2n ** 64n]));
  const paired = dice.chance(0.3)
    ? (term: Term): Term => call('cv_pair', first, term)
    : (term: Term): Term => term;
  return callOf(word(dice.pick(PRIMITIVES)), () =>
    isNear ? paired(near()) : dice.chance(0.25) ? drawNumeral(dice, 0n) : drawTree(dice, 1),
  );
}

/** Some hundreds of levels: a long list, a chain of operations, or nested lets that reach far out for their variables. */
export function drawLong(dice: Dice): Term {
  const count = dice.pick([20, 40, 70, 140, 270]);
  const small = (): Term => numberTerm(BigInt(dice.between(0, 3)));
  const items = Array.from({ length: count }, small);
  const chain = (name: Word): Term => items.reduce((inner, item) => call(name, inner, item));
  function lets(): Term {
    const names = dice.pick([2, 17, count]);
    const xs = items.slice(0, 140).map((_, i) => variable(`x${i % names}`, cv));
    const body = listOf([xs[0]!, dice.pick(xs), xs.at(-1)!]);
    const bound = (i: number): Term =>
      i > 0 ? call('cv_add', xs[dice.between(0, i - 1)]!, items[i]!) : small();
    return xs.reduceRight((inner, x, i) => letIn(abs(x, inner), bound(i)), body);
  }
  return dice.oneOf([
    [1, () => listOf(items)],
    [1, () => chain(dice.pick(['cv_add', 'cv_pair'] as const))],
    [
      1,
      () => call('cv_eq', listOf(items), listOf(items.with(dice.pick([0, count >> 1, count - 1]), small()))),
    ],
    [2, lets],
  ]);
}
