// The symbols that COMPUTE speaks of (Abrahamsson and Myreen, Fast, Verified Computation for Candle).
// They belong to its steps alone, and to no theory of a derivation.
import { app, constant, typeOf, type Abstraction, type Constant, type Term } from '../../../language/term.js';
import { withSymbols, type Signature, type Theory } from '../../../language/theory.js';
import { bool, curried, fun, tyapp, tyvar, type Type } from '../../../language/type.js';
import type { Move } from '../../step.js';

/** A value is a natural number or a pair of values. */
export const [cv, nat] = [tyapp('cv'), tyapp('cv_nat')];

const [a, b] = [tyvar('a'), tyvar('b')];

/** The type of a function of so many values. */
export const ofArity = (count: number): Type => curried(Array<Type>(count).fill(cv), cv);

const types = {
  ...{
    cv_truth: bool,
    cv_false: bool,
    cv_cond: curried([bool, a, a], a),
    cv_let: curried([fun(a, b), a], b),
  },
  ...{ nat_zero: nat, nat_alt_zero: nat, nat_suc: fun(nat, nat), nat_lt: curried([nat, nat], bool) },
  ...{ nat_numeral: fun(nat, nat), nat_bit1: fun(nat, nat), nat_bit2: fun(nat, nat) },
  ...{
    nat_add: curried([nat, nat], nat),
    nat_sub: curried([nat, nat], nat),
    nat_mul: curried([nat, nat], nat),
  },
  ...{ nat_div: curried([nat, nat], nat), nat_mod: curried([nat, nat], nat) },
  ...{ cv_num: fun(nat, cv), cv_pair: ofArity(2), cv_if: ofArity(3), cv_eq: ofArity(2), cv_lt: ofArity(2) },
  ...{ cv_fst: ofArity(1), cv_snd: ofArity(1), cv_ispair: ofArity(1) },
  ...{ cv_add: ofArity(2), cv_sub: ofArity(2), cv_mul: ofArity(2), cv_div: ofArity(2), cv_mod: ofArity(2) },
  // Nothing is known of these but what a step's code equations say.
  ...{ fn0: ofArity(0), fn1: ofArity(1), fn1b: ofArity(1), fn2: ofArity(2), fn2b: ofArity(2) },
  ...{ fn3: ofArity(3), fn9: ofArity(9), fnp: fun(a, b), fnq: fun(a, b) },
};

export type Word = keyof typeof types;

export const isWord = (name: string): name is Word => Object.hasOwn(types, name);

export const vocabulary: Signature = {
  types: [cv, nat].map(({ name }) => ({ name, arity: 0 })),
  constants: Object.entries(types).map(([name, type]) => ({ name, type })),
};

/** The theory in which a step's arguments and results are read. */
export const theoryOfStep = (theory: Theory, { rule }: Pick<Move, 'rule'>): Theory =>
  rule === 'COMPUTE' ? withSymbols(theory, vocabulary) : theory;

/** The operations on values that need no code equation. */
export const PRIMITIVES: readonly Word[] = [
  ...(['cv_pair', 'cv_fst', 'cv_snd', 'cv_ispair', 'cv_if', 'cv_eq', 'cv_lt'] as const),
  ...(['cv_add', 'cv_sub', 'cv_mul', 'cv_div', 'cv_mod'] as const),
];

const constants = new Map(vocabulary.constants.map(({ name, type }) => [name, constant(name, type)]));

/** At its declared type. */
export const word = (name: Word): Constant => constants.get(name)!;

export const call = (name: Word, ...args: readonly Term[]): Term => app(word(name), ...args);

/** let x = bound in body */
export const letIn = (scope: Abstraction, bound: Term): Term =>
  app(constant('cv_let', fun(typeOf(scope), typeOf(scope))), scope, bound);

/** In base two with the digits 1 and 2, the least outermost. */
export const digits = (n: bigint, zero: Term = word('nat_alt_zero')): Term =>
  n === 0n ? zero : call(n % 2n === 1n ? 'nat_bit1' : 'nat_bit2', digits((n - 1n) / 2n, zero));

/** A number as a value, as results have it. */
export const numberTerm = (n: bigint): Term =>
  call('cv_num', n === 0n ? word('nat_zero') : call('nat_numeral', digits(n)));

function digitsIn(term: Term): bigint | undefined {
  if (term.kind === 'const') return ['nat_zero', 'nat_alt_zero'].includes(term.name) ? 0n : undefined;
  if (term.kind !== 'app' || term.fn.kind !== 'const') return undefined;
  const digit = term.fn.name === 'nat_bit1' ? 1n : term.fn.name === 'nat_bit2' ? 2n : undefined;
  const rest = digit && digitsIn(term.arg);
  return digit && rest !== undefined ? 2n * rest + digit : undefined;
}

/** What a numeral stands for: digits that end in either zero, with or without one `nat_numeral` before them. */
export const numeralIn = (term: Term): bigint | undefined =>
  digitsIn(
    term.kind === 'app' && term.fn.kind === 'const' && term.fn.name === 'nat_numeral' ? term.arg : term,
  );
