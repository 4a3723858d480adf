// The characteristic equations of the vocabulary, with the names and in the order that HOL4 asks for.
import { app, constant, equation as eq, typeOf, variable, type Term } from '../../../language/term.js';
import { bool, curried, fun, tyvar } from '../../../language/type.js';
import { call, cv, nat, word, type Word } from './vocabulary.js';

const [m, n] = [variable('m', nat), variable('n', nat)];
const [p, q, r, s] = [variable('p', cv), variable('q', cv), variable('r', cv), variable('s', cv)];
const [a, b, x] = [variable('a', tyvar('a')), variable('b', tyvar('a')), variable('x', tyvar('a'))];
const f = variable('f', fun(tyvar('a'), tyvar('b')));

const by =
  (name: Word) =>
  (...args: readonly Term[]): Term =>
    call(name, ...args);

const [T, F, zero] = [word('cv_truth'), word('cv_false'), word('nat_zero')];
const [suc, add, sub, mul] = [by('nat_suc'), by('nat_add'), by('nat_sub'), by('nat_mul')];
const [div, mod, lt, num, pair] = [by('nat_div'), by('nat_mod'), by('nat_lt'), by('cv_num'), by('cv_pair')];

const cond = (test: Term, yes: Term, no: Term): Term =>
  app(constant('cv_cond', curried([bool, typeOf(yes), typeOf(yes)], typeOf(yes))), test, yes, no);

/** The laws of the booleans, the natural numbers and the constructors. */
const arithmetic = {
  alt_zero: eq(word('nat_alt_zero'), zero),
  cond_T: eq(cond(T, a, b), a),
  cond_F: eq(cond(F, a, b), b),
  numeral: eq(call('nat_numeral', n), n),
  bit1: eq(call('nat_bit1', n), add(n, add(n, suc(zero)))),
  bit2: eq(call('nat_bit2', n), add(n, add(n, suc(suc(zero))))),
  add1: eq(add(zero, n), n),
  add2: eq(add(suc(m), n), suc(add(m, n))),
  sub1: eq(sub(zero, m), zero),
  sub2: eq(sub(suc(m), n), cond(lt(m, n), zero, suc(sub(m, n)))),
  mul1: eq(mul(zero, n), zero),
  mul2: eq(mul(suc(m), n), add(mul(m, n), n)),
  div: eq(div(m, n), cond(eq(n, zero), zero, cond(lt(m, n), zero, suc(div(sub(m, n), n))))),
  mod: eq(mod(m, n), cond(eq(n, zero), m, cond(lt(m, n), m, mod(sub(m, n), n)))),
  lt1: eq(lt(m, zero), F),
  lt2: eq(lt(m, suc(n)), cond(eq(m, n), T, lt(m, n))),
  suc1: eq(eq(suc(m), zero), F),
  suc2: eq(eq(suc(m), suc(n)), eq(m, n)),
  cval1: eq(eq(pair(p, q), pair(r, s)), cond(eq(p, r), eq(q, s), F)),
  cval2: eq(eq(pair(p, q), num(n)), F),
  cval3: eq(eq(num(m), num(n)), eq(m, n)),
};

/** The number that an operation gives on two numbers, on a number and a pair, and on a pair and a number. */
const byCases = (name: Word, both: Term, left: Term, right: Term): Record<string, Term> => ({
  [`${name}1`]: eq(call(name, num(m), num(n)), num(both)),
  [`${name}2`]: eq(call(name, num(m), pair(p, q)), num(left)),
  [`${name}3`]: eq(call(name, pair(p, q), num(n)), num(right)),
  [`${name}4`]: eq(call(name, pair(p, q), pair(r, s)), num(zero)),
});

/** The laws that define the primitives, case by case. */
export const primitiveLaws: Readonly<Record<string, Term>> = {
  ...byCases('cv_add', add(m, n), m, n),
  ...byCases('cv_sub', sub(m, n), m, zero),
  ...byCases('cv_mul', mul(m, n), zero, zero),
  ...byCases('cv_div', div(m, n), zero, zero),
  ...byCases('cv_mod', mod(m, n), m, zero),
  ...byCases('cv_lt', cond(lt(m, n), suc(zero), zero), zero, zero),
  cv_if1: eq(call('cv_if', num(suc(m)), p, q), p),
  cv_if2: eq(call('cv_if', num(zero), p, q), q),
  cv_if3: eq(call('cv_if', pair(r, s), p, q), q),
  cv_fst1: eq(call('cv_fst', pair(p, q)), p),
  cv_fst2: eq(call('cv_fst', num(m)), num(zero)),
  cv_snd1: eq(call('cv_snd', pair(p, q)), q),
  cv_snd2: eq(call('cv_snd', num(m)), num(zero)),
  cv_ispair1: eq(call('cv_ispair', pair(p, q)), num(suc(zero))),
  cv_ispair2: eq(call('cv_ispair', num(m)), num(zero)),
  cv_eq: eq(call('cv_eq', p, q), num(cond(eq(p, q), suc(zero), zero))),
};

export const laws: ReadonlyMap<string, Term> = new Map(
  Object.entries({ ...arithmetic, ...primitiveLaws, let: eq(call('cv_let', f, x), app(f, x)) }),
);
