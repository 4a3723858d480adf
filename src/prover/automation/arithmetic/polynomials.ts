// Terms of type num as polynomials in whatever is not a sum or a product: as values, and in normal form by proof.
//
// A normal form is k₁ * m₁ + … + kₙ * mₙ + 0, and each monomial is x₁ * … * xₖ * 1. Both are sorted by the atoms' numbers.
import {
  BINOP_CONV,
  COMB_CONV,
  LAND_CONV,
  RAND_CONV,
  REWR_CONV,
  continued,
  THENC,
  type Conv,
} from '../../rules/conversions.js';
import { standard } from '../../tactics/standard-theorems.js';
import { fail } from '../../rules/development.js';
import { CONJUNCTS } from '../../rules/natural-deduction.js';
import { instance, REFL, SYM, TRANS } from '../../rules/equality.js';
import { alphaEqual, headOf, leftOf, rightOf, type Term, type Theorem } from '../../rules/terms.js';
import { CALCULATE_CONV, numeral, operation, prepared, symbols, valueOf } from './numerals.js';

/** From a monomial, as the numbers of its atoms with commas between, to its coefficient. The constant has the empty key. */
export type Polynomial = ReadonlyMap<string, bigint>;

export function combined(...parts: readonly (readonly [bigint, Polynomial])[]): Polynomial {
  const sum = new Map<string, bigint>();
  for (const [factor, polynomial] of parts)
    for (const [key, k] of polynomial) sum.set(key, (sum.get(key) ?? 0n) + factor * k);
  for (const [key, k] of sum) if (k === 0n) sum.delete(key);
  return sum;
}

const factorsOf = (key: string): number[] => (key ? key.split(',').map(Number) : []);

const rules = prepared(() => {
  const [merge, first, second, distribute, spread, regroup, front, back, atom, constant] = CONJUNCTS(
    standard('POLYNOMIAL_CLAUSES'),
  );
  const units = ['ADD', 'ADD_RIGHT', 'MULT', 'MULT_RIGHT', 'MULT_1'].flatMap((name) =>
    CONJUNCTS(standard(name)),
  );
  const convs = [merge, first, second, distribute, spread, regroup, front, back].map((each) =>
    REWR_CONV(each!),
  );
  const [zeroPlus, , plusZero, , zeroTimes, , timesZero, , oneTimes, timesOne] = units.map(REWR_CONV);
  return {
    convs,
    atom: atom!,
    constant: constant!,
    zeroPlus: zeroPlus!,
    plusZero: plusZero!,
    zeroTimes: zeroTimes!,
    timesZero: timesZero!,
    oneTimes: oneTimes!,
    timesOne: timesOne!,
    suc: REWR_CONV(standard('ADD1')),
  };
});

export class Atoms {
  readonly terms: Term[] = [];

  #numberOf(term: Term): number {
    const index = this.terms.findIndex((other) => alphaEqual(other, term));
    return index < 0 ? this.terms.push(term) - 1 : index;
  }

  polynomialOf(term: Term): Polynomial {
    const { plus, times, suc } = symbols();
    const value = valueOf(term);
    if (value !== undefined) return new Map(value === 0n ? [] : [['', value]]);
    if (headOf(term, 1) === suc)
      return combined([1n, this.polynomialOf(rightOf(term))], [1n, new Map([['', 1n]])]);
    const operator = headOf(term, 2);
    if (operator !== plus && operator !== times) return new Map([[`${this.#numberOf(term)}`, 1n]]);
    const [p, q] = [this.polynomialOf(leftOf(term)), this.polynomialOf(rightOf(term))];
    if (operator === plus) return combined([1n, p], [1n, q]);
    const product = (a: string, b: string): string =>
      [...factorsOf(a), ...factorsOf(b)].sort((x, y) => x - y).join();
    return combined(
      ...[...p].map(([a, k]) => [k, new Map([...q].map(([b, l]) => [product(a, b), l]))] as const),
    );
  }

  /** The coefficients must be positive. */
  termOf(polynomial: Polynomial): Term {
    const parts = [...polynomial].map(([key, k]) => {
      const factors = [
        ...(k === 1n && key ? [] : [numeral(k)]),
        ...factorsOf(key).map((i) => this.terms[i]!),
      ];
      return factors.reduceRight((rest, factor) => operation('times', factor, rest));
    });
    return parts.length === 0
      ? numeral(0n)
      : parts.reduceRight((rest, part) => operation('plus', part, rest));
  }

  #compare(m: Term, n: Term): number {
    const [isOne, isOtherOne] = [m, n].map((monomial) => valueOf(monomial) === 1n);
    if (isOne || isOtherOne) return Number(isOne) - Number(isOtherOne);
    return this.#numberOf(leftOf(m)) - this.#numberOf(leftOf(n)) || this.#compare(rightOf(m), rightOf(n));
  }

  /** The sum of two normal forms. */
  readonly #add: Conv = (term) => {
    const {
      convs: [merge, first, second],
      zeroPlus,
      plusZero,
    } = rules();
    const trivial = zeroPlus(term) ?? plusZero(term);
    if (trivial) return trivial;
    const order = this.#compare(rightOf(leftOf(leftOf(term))), rightOf(leftOf(rightOf(term))));
    if (order === 0)
      return continued(merge!(term)!, COMB_CONV(RAND_CONV(LAND_CONV(CALCULATE_CONV)), this.#add));
    return continued((order < 0 ? first : second)!(term)!, RAND_CONV(this.#add));
  };

  readonly #multiplyMonomials: Conv = (term) => {
    const {
      convs: [, , , , , , front, back],
      oneTimes,
      timesOne,
    } = rules();
    const trivial = oneTimes(term) ?? timesOne(term);
    if (trivial) return trivial;
    const isFirst = this.#numberOf(leftOf(leftOf(term))) <= this.#numberOf(leftOf(rightOf(term)));
    return continued((isFirst ? front : back)!(term)!, RAND_CONV(this.#multiplyMonomials));
  };

  /** One summand, times a normal form. */
  readonly #scale: Conv = (term) => {
    const {
      convs: [, , , , spread, regroup],
      timesZero,
    } = rules();
    const summand = THENC(regroup!, COMB_CONV(RAND_CONV(CALCULATE_CONV), this.#multiplyMonomials));
    return (
      timesZero(term) ??
      THENC(spread!, COMB_CONV(RAND_CONV(LAND_CONV(summand)), this.#scale), this.#add)(term)
    );
  };

  readonly #multiply: Conv = (term) => {
    const {
      convs: [, , , distribute],
      zeroTimes,
    } = rules();
    return (
      zeroTimes(term) ??
      THENC(distribute!, COMB_CONV(RAND_CONV(this.#scale), this.#multiply), this.#add)(term)
    );
  };

  readonly #normal: Conv = (term) => {
    const [{ plus, times, suc }, value, operator] = [symbols(), valueOf(term), headOf(term, 2)];
    if (value !== undefined) return value === 0n ? REFL(term) : instance(rules().constant, { k: term });
    if (headOf(term, 1) === suc) return continued(rules().suc(term)!, this.#normal);
    if (operator !== plus && operator !== times) return instance(rules().atom, { x: term });
    return continued(BINOP_CONV(this.#normal)(term)!, operator === plus ? this.#add : this.#multiply);
  };

  /** ⊢ s = t, where the two are the same polynomial. */
  proveEqual(s: Term, t: Term): Theorem {
    const [left, right] = [this.#normal(s)!, this.#normal(t)!];
    return alphaEqual(rightOf(left.concl), rightOf(right.concl))
      ? TRANS(left, SYM(right))
      : fail('these are different polynomials', s, t);
  }
}
