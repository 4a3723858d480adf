// Well-founded recursion with a guessed measure, and Skolemisation: the HOL98 manual, §6.2 and §1.3.
import {
  arith_ss,
  DECIDE_TAC,
  define,
  MATCH_MP_TAC,
  MESON_TAC,
  newTheory,
  RW_TAC,
  SIMP_TAC,
  store,
} from 'henkin/prover';

newTheory('gcd', ['num']);

export const { equations: gcd, induction } = define(`
  gcd 0 y = y ∧
  gcd (SUC x) 0 = SUC x ∧
  gcd (SUC x) (SUC y) = (if y <= x then gcd (x - y) (SUC y) else gcd (SUC x) (y - x))`);

export const GCD_EXAMPLE = store('GCD_EXAMPLE', 'gcd 12 18 = 6', SIMP_TAC(arith_ss()));

export const GCD_LE = store(
  'GCD_LE',
  '∀x y. gcd x y <= x + y',
  MATCH_MP_TAC(induction),
  RW_TAC(arith_ss()),
  DECIDE_TAC,
);

export const SKOLEM = store('SKOLEM', "∀R. (∀x : 'a. ∃y : 'b. R x y) ⇔ ∃f. ∀x. R x (f x)", MESON_TAC());
