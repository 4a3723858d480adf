// Calculation with binary numerals, by proof.
import { once } from '../../../../spec/semantics/carrier.js';
import type * as kernel from '../../../kernel/index.js';
import { STANDARD } from '../../../syntax/scope.js';
import {
  BINOP_CONV,
  LAND_CONV,
  ORELSEC,
  RAND_CONV,
  REWR_CONV,
  continued,
  type Conv,
} from '../../rules/conversions.js';
import { standard } from '../../tactics/standard-theorems.js';
import { within } from '../../rules/development.js';
import { CONJUNCTS, SPECL } from '../../rules/natural-deduction.js';
import { AP_TERM, EQ_MP, SYM } from '../../rules/equality.js';
import { call, functionOf, generic, headOf, rightOf, type Term, type Theorem } from '../../rules/terms.js';
import { arithmeticTheory } from '../../library/arithmetic.js';

const NAMES = {
  zero: '0',
  suc: 'SUC',
  bit0: 'BIT0',
  bit1: 'BIT1',
  plus: '+',
  times: '*',
  minus: '-',
  pre: 'PRE',
  div: 'DIV',
  mod: 'MOD',
  exp: 'EXP',
  le: '<=',
  lt: '<',
  ge: '>=',
  gt: '>',
};

export const symbols = once(
  () =>
    Object.fromEntries(
      Object.entries(NAMES).map(([key, name]) => [key, arithmeticTheory().scope.constant(STANDARD + name)]),
    ) as Record<keyof typeof NAMES, kernel.Constant>,
);

/** A fact of arithmetic, prepared when it is first needed. */
export const prepared = <T>(make: () => T): (() => T) => once(() => within(arithmeticTheory(), make));

export const operation = (key: keyof typeof NAMES, ...args: readonly Term[]): Term =>
  call(generic(symbols()[key]), ...args);

export const numeral = (n: bigint): Term =>
  n === 0n ? operation('zero') : operation(n % 2n === 0n ? 'bit0' : 'bit1', numeral(n / 2n));

/** Undefined for all but a numeral without leading zeros. */
export function valueOf(term: Term): bigint | undefined {
  const { zero, bit0, bit1 } = symbols();
  if (term.kind !== 'app') return headOf(term, 0) === zero ? 0n : undefined;
  const bit = headOf(term, 1);
  const high = bit === bit0 || bit === bit1 ? valueOf(term.arg) : undefined;
  return high === undefined || (high === 0n && bit === bit0) ? undefined : 2n * high + BigInt(bit === bit1);
}

const clauses = prepared(() => ORELSEC(...CONJUNCTS(standard('NUMERAL_CLAUSES')).map(REWR_CONV)));

/** Works out a term made of numerals, SUC, + and *. */
export const CALCULATE_CONV: Conv = (term) => {
  if (term.kind !== 'app' || valueOf(term) !== undefined) return undefined;
  const operands = (term.fn.kind === 'app' ? BINOP_CONV : RAND_CONV)(CALCULATE_CONV)(term);
  const step: Conv = (ready) => {
    const first = valueOf(ready) === undefined ? clauses()(ready) : undefined;
    return first && continued(first, CALCULATE_CONV);
  };
  return operands ? continued(operands, step) : step(term);
};

/** ⊢ m <= n for numerals of which it holds. */
export function atMost(m: bigint, n: bigint): Theorem {
  const general = SPECL([numeral(m), numeral(n - m)], standard('LE_ADD'));
  return EQ_MP(AP_TERM(functionOf(general.concl), CALCULATE_CONV(rightOf(general.concl))!), general);
}

/** ⊢ m < n for numerals of which it holds. */
export function below(m: bigint, n: bigint): Theorem {
  const unfolded = continued(SPECL([numeral(m), numeral(n)], standard('LT')), LAND_CONV(CALCULATE_CONV));
  return EQ_MP(SYM(unfolded), atMost(m + 1n, n));
}
