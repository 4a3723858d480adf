// Tuples and sums of any length, out of pairs and binary sums. One of length 1 is the thing itself.
import { RAND_CONV, REWR_CONV, THENC, type Conv } from '../rules/conversions.js';
import { standardConstant, standardType } from '../tactics/theory-commands.js';
import { standard } from '../tactics/standard-theorems.js';
import { THEN, type Tactic } from '../tactics/goals.js';
import { CONJ_TAC, CONV_TAC } from '../tactics/connectives.js';
import {
  apply,
  argumentsOf,
  fresh,
  generic,
  lambda,
  type Term,
  type Theorem,
  type Type,
} from '../rules/terms.js';

/** A constant of the standard library, at the type that its arguments give it. */
export const std = (name: string, args: readonly Term[], result?: Type): Term =>
  apply(standardConstant(name), args, result);

export const facts = (...names: readonly string[]): Theorem[] => names.map(standard);

export const unitType = (): Type => standardType('unit');
export const one = (): Term => generic(standardConstant('one'));

export const tupleType = (types: readonly Type[]): Type =>
  types.length === 0 ? unitType() : types.reduceRight((rest, type) => standardType('prod', type, rest));

export const tuple = (terms: readonly Term[]): Term =>
  terms.length === 0 ? one() : terms.reduceRight((rest, term) => std('PAIR', [term, rest]));

export const components = (count: number, whole: Term): Term[] =>
  count <= 1 ? [whole].slice(0, count) : [std('FST', [whole]), ...components(count - 1, std('SND', [whole]))];

export const sumType = (types: readonly Type[]): Type =>
  types.reduceRight((rest, type) => standardType('sum', type, rest));

export const summandsOf = (count: number, sum: Type): Type[] =>
  count === 1 ? [sum] : [argumentsOf(sum)[0]!, ...summandsOf(count - 1, argumentsOf(sum)[1]!)];

export function inject(types: readonly Type[], index: number, term: Term): Term {
  if (types.length === 1) return term;
  return index === 0
    ? std('INL', [term], sumType(types))
    : std('INR', [inject(types.slice(1), index - 1, term)], sumType(types));
}

export function project(count: number, index: number, sum: Term): Term {
  if (count === 1) return sum;
  return index === 0 ? std('OUTL', [sum]) : project(count - 1, index - 1, std('OUTR', [sum]));
}

export function over(type: Type, body: (x: Term) => Term): Term {
  const x = fresh(type);
  return lambda([x], body(x));
}

/** The function on a sum that has these branches. */
export const byCases = (types: readonly Type[], branch: (index: number, x: Term) => Term): Term =>
  types
    .map((type, i) => over(type, (x) => branch(i, x)))
    .reduceRight((rest, first) => std('sum_case', [first, rest]));

/** What the functions above reduce by. */
export const codingRules = (): Theorem[] => facts('sum_case', 'OUTL', 'OUTR', 'FST', 'SND');

/** From ∀z over a sum to a conjunction, with no look at the other quantifiers. */
export const SUMMANDS_CONV = (count: number): Conv =>
  count === 1
    ? () => undefined
    : THENC(REWR_CONV(standard('FORALL_SUM_THM')), RAND_CONV(SUMMANDS_CONV(count - 1)));

/** A tactic for each of so many conjuncts, which may be conjunctions themselves. */
export const eachConjunct = (count: number, tactic: (index: number) => Tactic, from: number = 0): Tactic =>
  from + 1 >= count ? tactic(from) : THEN(CONJ_TAC, [tactic(from), eachConjunct(count, tactic, from + 1)]);

export const eachSummand = (count: number, tactic: (index: number) => Tactic): Tactic =>
  THEN(CONV_TAC(SUMMANDS_CONV(count)), eachConjunct(count, tactic));
