// Datatypes modulo Horn clauses: the finite sets of Schropp's thesis, §7, and two more.
import {
  AP_TERM,
  arith_ss,
  define,
  defineDatatype,
  DISCH_THEN,
  GEN_TAC,
  MP_TAC,
  newTheory,
  PROVE_TAC,
  SIMP_TAC,
  store,
  term,
} from 'henkin/prover';

newTheory('finite-sets', ['num']);

export const sets = defineDatatype(`
  'a fset = Empty | Single 'a | Union ('a fset) ('a fset)
  where Union (Union r s) t = Union r (Union s t) | Union s t = Union t s | Union s s = s | Union Empty s = s`).theorems;

// Disjunction satisfies the four equations, so membership can be defined by iteration. Counting by addition could not.
export const member = define(`
  (member x Empty ⇔ F) ∧ (member x (Single y) ⇔ y = x) ∧ (member x (Union s t) ⇔ member x s ∨ member x t)`).equations;

export const NOT_SINGLE = store('NOT_SINGLE', "∀x : 'a. ¬(Empty = Single x)", PROVE_TAC(member));

// Without idempotence they are bags, which can be counted.
export const bags = defineDatatype(`
  'a bag = None | One 'a | Plus ('a bag) ('a bag)
  where Plus (Plus a b) c = Plus a (Plus b c) | Plus a b = Plus b a | Plus None a = a`).theorems;

export const count = define(
  "count (None : 'a bag) = 0 ∧ count (One (x : 'a)) = 1 ∧ count (Plus a b) = count a + count b",
).equations;

export const NOT_TWICE = store(
  'NOT_TWICE',
  "∀x : 'a. ¬(Plus (One x) (One x) = One x)",
  GEN_TAC,
  DISCH_THEN((same) => MP_TAC(AP_TERM(term`count : 'a bag -> num`, same))),
  SIMP_TAC(arith_ss()),
);

// Two sorts, a relation, and equations with conditions: silent messages leave no mark on a log.
export const logs = defineDatatype(`
  message = Level num | Muted message and log = Start | Then log message
  with silent : message -> bool
  where silent (Muted m) | n < 3 ==> silent (Level n) | silent m ==> Then l m = l`).theorems;

export const QUIET = store(
  'QUIET',
  'Then (Then Start (Level 2)) (Muted (Level 7)) = Start',
  SIMP_TAC(arith_ss(), 'message_clauses'),
);
