// The operations and the order of the naturals, with the facts that the decision procedure is built from.
import {
  ASM_MESON_TAC,
  ASM_REWRITE_TAC,
  MESON_TAC,
  ONCE_REWRITE_TAC,
  REWRITE_TAC,
  SIMP_TAC,
} from '../automation/tactics.js';
import {
  addRewrites,
  newDefinition,
  newSpecification,
  save,
  store,
  theorem,
  type Named,
} from '../tactics/theory-commands.js';
import { FIRST_ASSUM, POP_ASSUM, prove, REPEAT, THEN, type Tactic } from '../tactics/goals.js';
import { CONJ, CONJUNCT1, GSYM, SPEC } from '../rules/natural-deduction.js';
import { newRecursiveDefinition } from '../definitions/recursion/primitive.js';
import { declareInfix } from '../rules/quotation.js';
import {
  by,
  CCONTR_TAC,
  EXISTS_TAC,
  GEN_TAC,
  STRIP_ASSUME_TAC,
  STRIP_TAC,
  SUBST1_TAC,
} from '../tactics/connectives.js';
import { Cases, INDUCT_TAC } from '../tactics/type-base.js';
import { bool_ss } from './bool.js';
import { naturalTheory } from './naturals.js';
import { libraryPart } from './part.js';

const FREE = ['NOT_SUC', 'SUC_INJ'];
const byInduction = (...theorems: Named[]): Tactic => THEN(INDUCT_TAC, ASM_REWRITE_TAC(FREE, theorems));
const recursive = (name: string, clauses: string): unknown => save(name, newRecursiveDefinition(clauses));
const group = (name: string, claims: readonly string[], ...steps: Tactic[]): unknown =>
  save(name, CONJ(...claims.map((claim) => prove(claim, ...steps))));

function semiring(): void {
  recursive('ADD', '0 + n = n ∧ SUC m + n = SUC (m + n)');
  group('ADD_RIGHT', ['∀m. m + 0 = m', '∀m n. m + SUC n = SUC (m + n)'], byInduction('ADD'));
  save('ADD_CLAUSES', CONJ(theorem('ADD'), theorem('ADD_RIGHT')));
  store('ADD_SYM', '∀m n. m + n = n + m', byInduction('ADD_CLAUSES'));
  store('ADD_ASSOC', '∀m n p. m + (n + p) = (m + n) + p', byInduction('ADD'));
  const swap = prove('∀m n p. m + (n + p) = n + (m + p)', byInduction('ADD_CLAUSES'));
  save('ADD_AC', CONJ(theorem('ADD_SYM'), GSYM(theorem('ADD_ASSOC')), swap));
  store('EQ_ADD_LCANCEL', '∀m n p. m + n = m + p ⇔ n = p', byInduction('ADD'));
  store('ADD_EQ_0', '∀m n. m + n = 0 ⇔ m = 0 ∧ n = 0', byInduction('ADD'));

  recursive('MULT', '0 * n = 0 ∧ SUC m * n = m * n + n');
  group(
    'MULT_RIGHT',
    ['∀m. m * 0 = 0', '∀m n. m * SUC n = m + m * n'],
    byInduction('MULT', 'ADD_CLAUSES', GSYM(theorem('ADD_ASSOC'))),
  );
  save('MULT_CLAUSES', CONJ(theorem('MULT'), theorem('MULT_RIGHT')));
  store(
    'MULT_SYM',
    '∀m n. m * n = n * m',
    INDUCT_TAC,
    REWRITE_TAC('MULT_CLAUSES'),
    GEN_TAC,
    FIRST_ASSUM((known) => SUBST1_TAC(SPEC('n', known))),
    REWRITE_TAC('ADD_AC'),
  );
  store('LEFT_ADD_DISTRIB', '∀m n p. m * (n + p) = m * n + m * p', byInduction('MULT', 'ADD', 'ADD_AC'));
  store(
    'RIGHT_ADD_DISTRIB',
    '∀m n p. (m + n) * p = m * p + n * p',
    ONCE_REWRITE_TAC('MULT_SYM'),
    MESON_TAC('LEFT_ADD_DISTRIB', 'MULT_SYM'),
  );
  store('MULT_ASSOC', '∀m n p. m * (n * p) = (m * n) * p', byInduction('MULT', 'RIGHT_ADD_DISTRIB'));
  const exchange = prove(
    '∀m n p. m * (n * p) = n * (m * p)',
    REWRITE_TAC('MULT_ASSOC'),
    MESON_TAC('MULT_SYM'),
  );
  save('MULT_AC', CONJ(theorem('MULT_SYM'), GSYM(theorem('MULT_ASSOC')), exchange));
}

function numerals(): void {
  const bits = [newDefinition('BIT0 n = n + n'), newDefinition('BIT1 n = SUC (n + n)')];
  const unfold = REWRITE_TAC(bits, 'ADD_CLAUSES', 'MULT_CLAUSES', 'RIGHT_ADD_DISTRIB', 'ADD_AC');
  store('ONE', '1 = SUC 0', unfold);
  group('MULT_1', ['∀n. 1 * n = n', '∀n. n * 1 = n'], unfold);
  store('ADD1', '∀n. SUC n = n + 1', unfold);
  const claims = [
    ...[
      'SUC 0 = 1',
      'SUC (BIT0 n) = BIT1 n',
      'SUC (BIT1 n) = BIT0 (SUC n)',
      '0 + n = n',
      'n + 0 = n',
      'BIT0 m + BIT0 n = BIT0 (m + n)',
    ],
    ...[
      'BIT0 m + BIT1 n = BIT1 (m + n)',
      'BIT1 m + BIT0 n = BIT1 (m + n)',
      'BIT1 m + BIT1 n = BIT0 (SUC (m + n))',
    ],
    ...['0 * n = 0', 'n * 0 = 0', '1 * n = n', 'BIT0 m * n = BIT0 (m * n)', 'BIT1 m * n = n + BIT0 (m * n)'],
  ];
  group('NUMERAL_CLAUSES', claims, unfold);
  const polynomials = [
    ...[
      '(k * m + p) + (l * m + q) = (k + l) * m + (p + q)',
      '(a + p) + q = a + (p + q)',
      'p + (a + q) = a + (p + q)',
      '(a + p) * q = a * q + p * q',
    ],
    ...[
      'a * (b + q) = (a * b + 0) + a * q',
      '(k * m) * (l * n) = (k * l) * (m * n)',
      '(x * m) * n = x * (m * n)',
      'm * (x * n) = x * (m * n)',
    ],
    ...['x = 1 * (x * 1) + 0', 'k = k * 1 + 0'],
  ];
  group(
    'POLYNOMIAL_CLAUSES',
    polynomials,
    REWRITE_TAC('MULT_1', 'ADD_CLAUSES', 'LEFT_ADD_DISTRIB', 'RIGHT_ADD_DISTRIB', 'ADD_AC', 'MULT_AC'),
  );
}

function order(): void {
  save('LE_EXISTS', newDefinition('m <= n ⇔ ∃d. n = m + d'));
  save('LT', newDefinition('m < n ⇔ SUC m <= n'));
  save('GE', newDefinition('m >= n ⇔ n <= m'));
  save('GT', newDefinition('m > n ⇔ n < m'));
  const unfold = REWRITE_TAC('LT', 'LE_EXISTS', 'ADD', FREE);
  store('LE_0', '∀n. 0 <= n', unfold, MESON_TAC());
  store('LE_ADD', '∀m n. m <= m + n', unfold, MESON_TAC());
  store('LE_SUC', '∀m n. SUC m <= SUC n ⇔ m <= n', unfold);
  store('NOT_SUC_LE_0', '∀n. ¬(SUC n <= 0)', unfold);
  const clauses = ['LT', 'LE_0', 'LE_SUC', 'NOT_SUC_LE_0'];
  store('NOT_LE', '∀m n. ¬(m <= n) ⇔ n < m', INDUCT_TAC, Cases, REWRITE_TAC(clauses), ASM_REWRITE_TAC('LT'));
  store('NOT_LT', '∀m n. ¬(m < n) ⇔ n <= m', REWRITE_TAC(GSYM(theorem('NOT_LE'))));
  store(
    'LT_CASES',
    '∀m n. m = n ∨ m < n ∨ n < m',
    REWRITE_TAC('LT'),
    INDUCT_TAC,
    Cases,
    ASM_REWRITE_TAC(clauses, FREE),
  );
  const witnessed = (witness: string, ...theorems: Named[]): Tactic =>
    THEN(REWRITE_TAC('LE_EXISTS'), REPEAT(STRIP_TAC), EXISTS_TAC(witness), ASM_REWRITE_TAC(theorems));
  store('LE_ADD2', '∀a b m n. a <= b ⇒ m <= n ⇒ a + m <= b + n', witnessed("d + d'", 'ADD_AC'));
  store('LE_MULT_LEFT', '∀k a b. a <= b ⇒ k * a <= k * b', witnessed('k * d', 'LEFT_ADD_DISTRIB'));
  store('LE_TRANS', '∀m n p. m <= n ∧ n <= p ⇒ m <= p', witnessed("d + d'", 'ADD_AC'));
  store('EQ_IMP_LE', '∀m n. m = n ⇒ m <= n', witnessed('0', 'ADD_CLAUSES'));
  store(
    'LE_CANCEL',
    '∀a b u v. a <= b ⇒ a + u = b + v ⇒ v <= u',
    REWRITE_TAC('LE_EXISTS'),
    REPEAT(GEN_TAC),
    STRIP_TAC,
    ASM_REWRITE_TAC(GSYM(theorem('ADD_ASSOC')), 'EQ_ADD_LCANCEL'),
    MESON_TAC('ADD_SYM'),
  );
  store(
    'LE_DIVIDE',
    '∀k r m n. r < k ⇒ k * m <= k * n + r ⇒ m <= n',
    REPEAT(STRIP_TAC),
    CCONTR_TAC,
    by('k * SUC n <= k * m', ASM_MESON_TAC('LE_MULT_LEFT', 'NOT_LE', 'LT')),
    by('k * SUC n <= k * n + r', ASM_MESON_TAC('LE_TRANS')),
    by('k * SUC n + r = (k * n + r) + k', REWRITE_TAC('MULT_RIGHT', 'ADD_AC')),
    ASM_MESON_TAC('LE_CANCEL', 'NOT_LE'),
  );
}

function subtraction(): void {
  recursive('PRE', 'PRE 0 = 0 ∧ PRE (SUC n) = n');
  recursive('SUB', 'm - 0 = m ∧ m - SUC n = PRE (m - n)');
  const zero = prove('∀n. 0 - n = 0', byInduction('SUB', 'PRE'));
  const both = prove(
    '∀n m. SUC m - SUC n = m - n',
    INDUCT_TAC,
    ONCE_REWRITE_TAC('SUB'),
    ASM_REWRITE_TAC(),
    REWRITE_TAC('SUB', 'PRE'),
  );
  store('SUB_ELIM', '∀n m. (m - n) + n = m ∨ m < n ∧ m - n = 0', REWRITE_TAC('LT'), INDUCT_TAC, [
    REWRITE_TAC('SUB', 'ADD_CLAUSES'),
    THEN(Cases, ASM_REWRITE_TAC(zero, both, 'ADD_RIGHT', 'LE_SUC', 'LE_0', FREE)),
  ]);
  store('PRE_ELIM', '∀n. PRE n = n - 1', REWRITE_TAC('ONE', 'SUB'));
  const division = prove(
    '∃quotient remainder. ∀m n. (n = 0 ⇒ quotient m n = 0 ∧ remainder m n = m) ∧ (¬(n = 0) ⇒ remainder m n < n) ∧ m = quotient m n * n + remainder m n',
    by(
      '∀n m. ∃q r. (n = 0 ⇒ q = 0 ∧ r = m) ∧ (¬(n = 0) ⇒ r < n) ∧ m = q * n + r',
      Cases,
      [SIMP_TAC(bool_ss(), 'MULT', 'ADD'), THEN(REWRITE_TAC(FREE), INDUCT_TAC)],
      [
        THEN(EXISTS_TAC('0'), EXISTS_TAC('0'), REWRITE_TAC('LT', 'LE_SUC', 'LE_0', 'MULT', 'ADD')),
        THEN(
          POP_ASSUM(STRIP_ASSUME_TAC),
          by("r = n' ∨ r < n'", ASM_MESON_TAC('LT_CASES', 'LT', 'LE_SUC', 'NOT_LE')),
          [
            THEN(
              EXISTS_TAC('SUC q'),
              EXISTS_TAC('0'),
              ASM_REWRITE_TAC('LT', 'LE_SUC', 'LE_0', 'MULT', 'ADD_CLAUSES'),
            ),
            THEN(
              EXISTS_TAC('q'),
              EXISTS_TAC('SUC r'),
              ASM_REWRITE_TAC('ADD_CLAUSES'),
              ASM_MESON_TAC('LT', 'LE_SUC'),
            ),
          ],
        ),
      ],
    ),
    ASM_REWRITE_TAC(GSYM(theorem('SKOLEM_THM'))),
  );
  save('DIVISION', newSpecification(['DIV', 'MOD'], division));
  store(
    'COND_ELIM',
    '∀p (m : num) n. p ∧ (if p then m else n) = m ∨ ¬p ∧ (if p then m else n) = n',
    MESON_TAC(),
  );
  store('DRINKER', "(∃x : 'a. P x ⇒ ∀x. P x) ∧ ∃x : 'a. (∃x. P x) ⇒ P x", MESON_TAC());
}

export const arithmeticTheory = libraryPart(
  'arithmetic',
  naturalTheory,
  '+ * - <= < >= > BIT0 BIT1 PRE DIV MOD EXP',
  () => {
    for (const name of ['<=', '<', '>=', '>']) declareInfix(name, 12);
    declareInfix('+', 16);
    declareInfix('-', 18, 'left');
    declareInfix('*', 20);
    semiring();
    numerals();
    order();
    subtraction();
    recursive('EXP', 'EXP m 0 = 1 ∧ EXP m (SUC n) = m * EXP m n');
    for (const name of ['DIV', 'MOD']) declareInfix(name, 22, 'left');
    declareInfix('EXP', 24, 'left');
    addRewrites(
      theorem('PRE'),
      theorem('MULT_1'),
      theorem('LE_0'),
      theorem('ADD_EQ_0'),
      theorem('EQ_ADD_LCANCEL'),
    );
    addRewrites(
      CONJUNCT1(theorem('ADD')),
      CONJUNCT1(theorem('ADD_RIGHT')),
      CONJUNCT1(theorem('MULT')),
      CONJUNCT1(theorem('MULT_RIGHT')),
      CONJUNCT1(theorem('SUB')),
    );
  },
);
