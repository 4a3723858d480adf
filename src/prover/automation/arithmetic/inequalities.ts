// Refutes linear inequalities over the naturals: Fourier–Motzkin elimination, with rounding, and then branch and bound.
// The search is on numbers. Each inequality knows how to prove itself, and is asked only if it is part of a refutation.
import { once } from '../../../../spec/semantics/carrier.js';
import { standard } from '../../tactics/standard-theorems.js';
import { ProofError } from '../../rules/development.js';
import { DISJ_CASES, EXCLUDED_MIDDLE, MP, SPEC, SPECL } from '../../rules/natural-deduction.js';
import { ASSUME, EQ_MP, TRANS } from '../../rules/equality.js';
import { leftOf, not, rightOf, type Term, type Theorem } from '../../rules/terms.js';
import { below, numeral, operation } from './numerals.js';
import { combined, type Atoms, type Polynomial } from './polynomials.js';

/** The polynomial is at least 0. Its proof is some ⊢ s <= t, where t − s is the polynomial. */
export interface Inequality {
  readonly polynomial: Polynomial;
  readonly prove: () => Theorem;
}

const MAX_INEQUALITIES = 3_000;
const MAX_BRANCHES = 300;

const gcd = (a: bigint, b: bigint): bigint => (b === 0n ? (a < 0n ? -a : a) : gcd(b, a % b));
const floor = (a: bigint, b: bigint): bigint => (a - (((a % b) + b) % b)) / b;
const constantOf = ({ polynomial }: Inequality): bigint => polynomial.get('') ?? 0n;
const variablesOf = ({ polynomial }: Inequality): [string, bigint][] =>
  [...polynomial].filter(([key]) => key);
const shapeOf = (inequality: Inequality, sign: bigint = 1n): string =>
  variablesOf(inequality)
    .map(([key, k]) => `${key}:${sign * k}`)
    .sort()
    .join(' ');
const signed = (polynomial: Polynomial, sign: bigint): Polynomial =>
  new Map([...polynomial].filter(([, k]) => sign * k > 0n).map(([key, k]) => [key, sign * k]));

/** From ⊢ ¬(s <= t), gives ⊢ SUC t <= s. */
export function opposite(negated: Theorem): Theorem {
  const [s, t] = [leftOf(rightOf(negated.concl)), rightOf(rightOf(negated.concl))];
  return EQ_MP(TRANS(SPECL([s, t], standard('NOT_LE')), SPECL([t, s], standard('LT'))), negated);
}

export class Solver {
  #branches = 0;

  constructor(readonly atoms: Atoms) {}

  inequality(s: Term, t: Term, prove: () => Theorem): Inequality {
    return {
      polynomial: combined([1n, this.atoms.polynomialOf(t)], [-1n, this.atoms.polynomialOf(s)]),
      prove: once(prove),
    };
  }

  /** ⊢ v <= u, where u − v is the inequality's polynomial. */
  #restated(inequality: Inequality, v: Term, u: Term): Theorem {
    const proof = inequality.prove();
    const [a, b] = [leftOf(proof.concl), rightOf(proof.concl)];
    return MP(
      SPECL([a, b, u, v], standard('LE_CANCEL')),
      proof,
      this.atoms.proveEqual(operation('plus', a, u), operation('plus', b, v)),
    );
  }

  #falsity(inequality: Inequality): Theorem {
    const excess = numeral(-constantOf(inequality) - 1n);
    return MP(
      SPEC(excess, standard('NOT_SUC_LE_0')),
      this.#restated(inequality, operation('suc', excess), numeral(0n)),
    );
  }

  /** Divided by the common factor of its variables' coefficients, with the constant rounded down. */
  #rounded(inequality: Inequality): Inequality {
    const factor = variablesOf(inequality).reduce((so, [, k]) => gcd(so, k), 0n);
    if (factor <= 1n) return inequality;
    const polynomial = combined([
      1n,
      new Map([...inequality.polynomial].map(([key, k]) => [key, floor(k, factor)])),
    ]);
    const prove = (): Theorem => {
      const rest = constantOf(inequality) - factor * (polynomial.get('') ?? 0n);
      const [k, r, m, n] = [
        numeral(factor),
        numeral(rest),
        this.atoms.termOf(signed(polynomial, -1n)),
        this.atoms.termOf(signed(polynomial, 1n)),
      ];
      const scaled = this.#restated(
        inequality,
        operation('times', k, m),
        operation('plus', operation('times', k, n), r),
      );
      return MP(SPECL([k, r, m, n], standard('LE_DIVIDE')), below(rest, factor), scaled);
    };
    return { polynomial, prove: once(prove) };
  }

  #sum(x: string, lower: Inequality, upper: Inequality): Inequality {
    const [up, down] = [lower.polynomial.get(x)!, -upper.polynomial.get(x)!];
    const factors = [down / gcd(up, down), up / gcd(up, down)] as const;
    const prove = (): Theorem => {
      const [first, second] = [lower, upper].map((each, i) => {
        const proof = each.prove();
        return factors[i] === 1n
          ? proof
          : MP(
              SPECL(
                [numeral(factors[i]!), leftOf(proof.concl), rightOf(proof.concl)],
                standard('LE_MULT_LEFT'),
              ),
              proof,
            );
      }) as [Theorem, Theorem];
      return MP(
        SPECL(
          [first, second].flatMap(({ concl }) => [leftOf(concl), rightOf(concl)]),
          standard('LE_ADD2'),
        ),
        first,
        second,
      );
    };
    return {
      polynomial: combined([factors[0], lower.polynomial], [factors[1], upper.polynomial]),
      prove: once(prove),
    };
  }

  /** A false inequality; or whole values for the variables; or a variable and a value at which to cut its range. */
  #eliminate(given: readonly Inequality[]): Inequality | Map<string, bigint> | [string, bigint] {
    const strongest = new Map<string, Inequality>();
    for (const each of given.map((inequality) => this.#rounded(inequality))) {
      const [shape, constant] = [shapeOf(each), constantOf(each)];
      if (!shape && constant < 0n) return each;
      if (shape && !(strongest.has(shape) && constantOf(strongest.get(shape)!) <= constant))
        strongest.set(shape, each);
    }
    const all = [...strongest.values()];
    if (all.length > MAX_INEQUALITIES)
      throw new ProofError(`gave up at ${MAX_INEQUALITIES} inequalities`, 'proof-undecided');
    const choices = [...new Set(all.flatMap(variablesOf).map(([key]) => key))].map((x) => {
      const [lower, upper] = [1n, -1n].map((sign) =>
        all.filter(({ polynomial }) => sign * (polynomial.get(x) ?? 0n) > 0n),
      ) as [Inequality[], Inequality[]];
      const isUnit = ({ polynomial }: Inequality): boolean => polynomial.get(x)! ** 2n === 1n;
      // An equation that gives the variable is used alone.
      const equal = lower.find(
        (each) =>
          isUnit(each) &&
          strongest.has(shapeOf(each, -1n)) &&
          constantOf(strongest.get(shapeOf(each, -1n))!) === -constantOf(each),
      );
      const mirror = equal && strongest.get(shapeOf(equal, -1n))!;
      const pairs = lower.flatMap((a) =>
        upper.filter((b) => !equal || a === equal || b === mirror).map((b) => [a, b] as const),
      );
      return {
        x,
        lower,
        upper,
        pairs,
        cost: equal ? -1 : pairs.length + (lower.every(isUnit) || upper.every(isUnit) ? 0 : 1e6),
      };
    });
    if (choices.length === 0) return new Map();
    const { x, lower, upper, pairs } = choices.reduce((best, each) => (each.cost < best.cost ? each : best));
    const values = this.#eliminate([
      ...all.filter(({ polynomial }) => !polynomial.has(x)),
      ...pairs.map(([a, b]) => this.#sum(x, a, b)),
    ]);
    if (!(values instanceof Map)) return values;
    const rest = ({ polynomial }: Inequality): bigint =>
      [...polynomial].reduce((sum, [key, k]) => sum + k * (key ? (values.get(key) ?? 0n) : 1n), 0n);
    const least = lower
      .map((each) => -floor(rest(each), each.polynomial.get(x)!))
      .reduce((a, b) => (a > b ? a : b), 0n);
    return upper.every((each) => rest(each) + each.polynomial.get(x)! * least >= 0n)
      ? values.set(x, least)
      : [x, least - 1n];
  }

  /** ⊢ F; or nothing, if there is a solution in whole numbers, or in fractions unless `isThorough`. */
  refute(given: readonly Inequality[], isThorough: boolean): Theorem | undefined {
    const termOf = (key: string): Term => this.atoms.termOf(new Map([[key, 1n]]));
    const natural = [...new Set(given.flatMap(variablesOf).map(([key]) => key))].map((key) =>
      this.inequality(numeral(0n), termOf(key), () => SPEC(termOf(key), standard('LE_0'))),
    );
    const result = this.#eliminate([...natural, ...given]);
    if ('prove' in result) return this.#falsity(result);
    if (result instanceof Map || !isThorough) return undefined;
    if (++this.#branches > MAX_BRANCHES)
      throw new ProofError(`gave up after ${MAX_BRANCHES} branches`, 'proof-undecided');
    const [x, k] = [termOf(result[0]), numeral(result[1])];
    const test = operation('le', x, k);
    const low = this.refute([...given, this.inequality(x, k, () => ASSUME(test))], true);
    const high =
      low &&
      this.refute(
        [...given, this.inequality(operation('suc', k), x, () => opposite(ASSUME(not(test))))],
        true,
      );
    return high && DISJ_CASES(EXCLUDED_MIDDLE(test), low, high);
  }
}
