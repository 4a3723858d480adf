// There is always a greater prime: the development of the HOL98 manual, §7.1.
import {
  ANTS_TAC,
  arith_ss,
  by,
  Cases,
  Cases_on,
  CCONTR_TAC,
  completeInduct_on,
  DECIDE_TAC,
  declareInfix,
  define,
  DISCH_TAC,
  GEN_TAC,
  INDUCT_TAC,
  MP_TAC,
  newTheory,
  POP_ASSUM,
  PROVE_TAC,
  REWRITE_TAC,
  RW_TAC,
  SPEC,
  SPOSE_NOT_THEN,
  store,
  STRIP_ASSUME_TAC,
  STRIP_TAC,
  THEN,
  theorem,
} from 'henkin/prover';

newTheory('euclid', ['num']);

declareInfix('divides', 13);
const divides = define('a divides b ⇔ ∃x. b = a * x').equations;
const prime = define('prime p ⇔ ¬(p = 1) ∧ ∀x. x divides p ⇒ x = 1 ∨ x = p').equations;

const fact = (name, claim, ...lemmas) => store(`DIVIDES_${name}`, claim, PROVE_TAC(divides, lemmas));

fact('0', '∀x. x divides 0', 'MULT_CLAUSES');
fact('ZERO', '∀x. 0 divides x ⇔ x = 0', 'MULT_CLAUSES');
fact('ONE', '∀x. x divides 1 ⇔ x = 1', 'MULT_1', 'MULT_EQ_1');
fact('REFL', '∀x. x divides x', 'MULT_1');
fact('TRANS', '∀a b c. a divides b ∧ b divides c ⇒ a divides c', 'MULT_ASSOC');
fact('ADD', '∀d a b. d divides a ∧ d divides b ⇒ d divides (a + b)', 'LEFT_ADD_DISTRIB');
fact('SUB', '∀d a b. d divides a ∧ d divides b ⇒ d divides (a - b)', 'LEFT_SUB_DISTRIB');
store(
  'DIVIDES_ADDL',
  '∀d a b. d divides a ∧ d divides (a + b) ⇒ d divides b',
  PROVE_TAC('ADD_SUB', 'ADD_SYM', 'DIVIDES_SUB'),
);
fact('RMUL', '∀d a x. d divides a ⇒ d divides (a * x)', 'MULT_ASSOC');
store('DIVIDES_LMUL', '∀d a x. d divides a ⇒ d divides (x * a)', PROVE_TAC('MULT_SYM', 'DIVIDES_RMUL'));

store(
  'DIVIDES_LE',
  '∀m n. m divides n ⇒ m <= n ∨ n = 0',
  RW_TAC(arith_ss(), divides),
  Cases_on('x'),
  DECIDE_TAC,
);

store('DIVIDES_FACT', '∀m n. 0 < m ∧ m <= n ⇒ m divides FACT n', GEN_TAC, INDUCT_TAC, [
  DECIDE_TAC,
  THEN(
    STRIP_TAC,
    by('m = SUC n ∨ m <= n', DECIDE_TAC),
    REWRITE_TAC('FACT'),
    PROVE_TAC('DIVIDES_REFL', 'DIVIDES_RMUL', 'DIVIDES_LMUL'),
  ),
]);

store(
  'NOT_PRIME_0',
  '¬prime 0',
  REWRITE_TAC(prime, 'DIVIDES_0'),
  STRIP_TAC,
  POP_ASSUM((all) => MP_TAC(SPEC('2', all))),
  DECIDE_TAC,
);
store('NOT_PRIME_1', '¬prime 1', RW_TAC(arith_ss(), prime));
store(
  'PRIME_2',
  'prime 2',
  RW_TAC(arith_ss(), prime),
  by('x <= 2 ∨ 2 = 0', PROVE_TAC('DIVIDES_LE')),
  by('x = 0 ⇒ 2 = 0', PROVE_TAC('DIVIDES_ZERO')),
  DECIDE_TAC,
);
store('PRIME_POS', '∀p. prime p ⇒ 0 < p', Cases, RW_TAC(arith_ss(), 'NOT_PRIME_0'));

export const PRIME_FACTOR = store(
  'PRIME_FACTOR',
  '∀n. ¬(n = 1) ⇒ ∃p. prime p ∧ p divides n',
  completeInduct_on('n'),
  DISCH_TAC,
  Cases_on('prime n'),
  [
    PROVE_TAC('DIVIDES_REFL'),
    THEN(
      by('∃x. x divides n ∧ ¬(x = 1) ∧ ¬(x = n)', PROVE_TAC(prime)),
      by('x < n ∨ n = 0', PROVE_TAC('DIVIDES_LE', 'LE_LT')),
      [PROVE_TAC('DIVIDES_TRANS'), PROVE_TAC('PRIME_2', 'DIVIDES_0')],
    ),
  ],
);

// By tactics that work on the goal.
export const EUCLID = store(
  'EUCLID',
  '∀n. ∃p. n < p ∧ prime p',
  SPOSE_NOT_THEN(STRIP_ASSUME_TAC),
  MP_TAC(SPEC('FACT n + 1', PRIME_FACTOR)),
  ANTS_TAC,
  [
    THEN(MP_TAC(SPEC('n', theorem('FACT_LESS'))), DECIDE_TAC),
    THEN(
      STRIP_TAC,
      PROVE_TAC('NOT_PRIME_1', 'NOT_LT', 'PRIME_POS', 'DIVIDES_FACT', 'DIVIDES_ADDL', 'DIVIDES_ONE'),
    ),
  ],
);

// The same, by a chain of assertions.
export const EUCLID_AGAIN = store(
  'EUCLID_AGAIN',
  '∀n. ∃p. n < p ∧ prime p',
  CCONTR_TAC,
  by('∃n. ∀p. n < p ⇒ ¬prime p', PROVE_TAC()),
  by('0 < FACT n', PROVE_TAC('FACT_LESS')),
  by('¬(FACT n + 1 = 1)', DECIDE_TAC),
  by('∃p. prime p ∧ p divides (FACT n + 1)', PROVE_TAC(PRIME_FACTOR)),
  by('0 < p', PROVE_TAC('PRIME_POS')),
  by('p <= n', PROVE_TAC('NOT_LT')),
  by('p divides FACT n', PROVE_TAC('DIVIDES_FACT')),
  by('p divides 1', PROVE_TAC('DIVIDES_ADDL')),
  by('p = 1', PROVE_TAC('DIVIDES_ONE')),
  PROVE_TAC('NOT_PRIME_1'),
);
