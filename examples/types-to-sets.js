// The examples of Kunčar and Popescu: each theorem is proved of a type, and then carried to a set.
import {
  allowRules,
  ANTS_TAC,
  arith_ss,
  ASM_REWRITE_TAC,
  ASM_SIMP_TAC,
  BETA_RULE,
  bool_ss,
  by,
  Cases,
  Cases_on,
  DECIDE_TAC,
  define,
  defineClass,
  DISCH_TAC,
  DISCH_THEN,
  EXISTS_TAC,
  FIRST_X_ASSUM,
  GEN_ALL,
  GEN_TAC,
  INDUCT_TAC,
  ISPECL,
  MATCH_MP_TAC,
  MESON_TAC,
  MP,
  MP_TAC,
  newConstant,
  newTheory,
  PAT_ASSUM,
  POP_ASSUM,
  prove,
  PROVE_TAC,
  relativise,
  REPEAT,
  RES_TAC,
  REWRITE_TAC,
  SIMP_TAC,
  SPEC,
  SPECL,
  STRIP_ASSUME_TAC,
  STRIP_TAC,
  SUBST_ALL_TAC,
  THEN,
  theorem,
  type,
  X_GEN_TAC,
} from 'henkin/prover';

newTheory('types-to-sets');
allowRules('local-typedef', 'unoverloading');

// §1 and §5: a list exists.
export const lists = relativise(
  prove("∃xs : 'a list. LENGTH xs = 2", EXISTS_TAC("[x : 'a, x]"), SIMP_TAC(arith_ss())),
);

// §6.1: in a finite type, every function to the numbers is bounded.
defineClass('finite', "FINITE (UNIV : 'a -> bool)");
const bounded = prove(
  "∀(f : 'a -> num) s. FINITE s ⇒ ∃n. ∀x. s x ⇒ f x <= n",
  GEN_TAC,
  MATCH_MP_TAC(theorem('FINITE_induct')),
  REWRITE_TAC('EMPTY', 'INSERT'),
  REPEAT(STRIP_TAC),
  EXISTS_TAC("n + f (x : 'a)"),
  REPEAT(STRIP_TAC),
  RES_TAC,
  ASM_SIMP_TAC(arith_ss()),
);
export const finite = relativise(
  prove(
    "finite (UNIV : 'a -> bool) ⇒ ∀f : 'a -> num. ∃n. ∀x. f x <= n",
    REWRITE_TAC('finite_def'),
    PROVE_TAC(bounded, 'UNIV'),
  ),
);

// §6.2: a class with an operation, and a constant that is defined by it.
newConstant('times', type`'a -> 'a -> 'a`);
defineClass('semigroup', "∀x y z : 'a. times (times x y) z = times x (times y z)");
define("square (x : 'a) = times x x");
export const semigroups = relativise(
  prove(
    "semigroup (UNIV : 'a -> bool) ⇒ ∀x : 'a. times (square x) x = times x (square x)",
    SIMP_TAC(bool_ss(), 'semigroup_def', 'square_def'),
  ),
);

// §6.3: in a Hausdorff space, compact sets are closed.
newConstant('open', type`('a -> bool) -> bool`);
define(`T2 (isOpen : ('a -> bool) -> bool) ⇔
  isOpen UNIV ∧ (∀U V. isOpen U ∧ isOpen V ⇒ isOpen (U INTER V)) ∧
  (∀W. (∀x. W x ⇒ ∃U. isOpen U ∧ U x ∧ U SUBSET W) ⇒ isOpen W) ∧
  ∀x y. ¬(x = y) ⇒ ∃U V. isOpen U ∧ isOpen V ∧ U x ∧ V y ∧ ∀z. ¬(U z ∧ V z)`);
defineClass('t2_space', "T2 (open : ('a -> bool) -> bool)");
define("closed (S : 'a -> bool) ⇔ open (UNIV DIFF S)");
define(`compact (S : 'a -> bool) ⇔ ∀C. (∀U. C U ⇒ open U) ∧ (∀x. S x ⇒ ∃U. C U ∧ U x) ⇒
  ∃Us. EVERY C Us ∧ ∀x. S x ⇒ ∃U. MEM U Us ∧ U x`);

// The open sets that keep clear of some neighbourhood of y. Finitely many of them keep clear of one.
const clear = "λU : 'a -> bool. open U ∧ ∃V. open V ∧ V y ∧ ∀z. ¬(U z ∧ V z)";
const neighbourhood = prove(
  `open (UNIV : 'a -> bool) ∧ (∀U V : 'a -> bool. open U ∧ open V ⇒ open (U INTER V)) ⇒
   ∀Us. EVERY (${clear}) Us ⇒ ∃V. open V ∧ V y ∧ ∀U z. MEM U Us ⇒ ¬(U z ∧ V z)`,
  STRIP_TAC,
  INDUCT_TAC,
  REWRITE_TAC('EVERY', 'MEM'),
  [
    PROVE_TAC('UNIV'),
    THEN(
      STRIP_TAC,
      FIRST_X_ASSUM((step) => FIRST_X_ASSUM((rest) => STRIP_ASSUME_TAC(MP(step, rest)))),
      EXISTS_TAC("V INTER (V' : 'a -> bool)"),
      REWRITE_TAC('INTER'),
      PROVE_TAC(),
    ),
  ],
);
export const compactImpliesClosed = relativise(
  prove(
    "t2_space (UNIV : 'a -> bool) ⇒ ∀S : 'a -> bool. compact S ⇒ closed S",
    REWRITE_TAC('t2_space_def', 'T2_def', 'compact_def', 'closed_def'),
    REPEAT(STRIP_TAC),
    PAT_ASSUM("∀W : 'a -> bool. p W ⇒ open W", MATCH_MP_TAC),
    X_GEN_TAC('y'),
    REWRITE_TAC('DIFF', 'UNIV', 'SUBSET'),
    DISCH_TAC,
    PAT_ASSUM("∀C : ('a -> bool) -> bool. p C", (cover) => MP_TAC(BETA_RULE(SPEC(clear, cover)))),
    PAT_ASSUM("∀x y : 'a. p x y", (apart) => THEN(ANTS_TAC, [PROVE_TAC(apart), STRIP_TAC])),
    MP_TAC(neighbourhood),
    ASM_REWRITE_TAC(),
    DISCH_THEN((all) => MP_TAC(SPEC('Us', all))),
    ASM_REWRITE_TAC(),
    POP_ASSUM((covered) => MESON_TAC(covered)),
  ),
);

// §7: mapping an injection is injective.
define("inj (f : 'a -> 'b) ⇔ ∀x y. f x = f y ⇒ x = y");
export const injectiveMap = relativise(
  prove(
    "∀(f : 'a -> 'b) xs ys. inj f ⇒ (MAP f xs = MAP f ys ⇔ xs = ys)",
    REWRITE_TAC('inj_def'),
    GEN_TAC,
    INDUCT_TAC,
    Cases,
    ASM_SIMP_TAC(arith_ss()),
    PROVE_TAC(),
  ),
  { type: "'a" },
);

// §8.3: from types to terms. What is proved of each type of prime size holds of each prime p, by the set of numbers below p.
define("listed (S : 'a -> bool) n ⇔ ∃xs. LENGTH xs = n ∧ ∀x. S x ⇒ MEM x xs");
define("card (S : 'a -> bool) = @n. listed S n ∧ ∀m. listed S m ⇒ n <= m");
define('prime p ⇔ 1 < p ∧ ∀a b. a * b = p ⇒ a = 1 ∨ b = 1');
defineClass('prime_size', "prime (card (UNIV : 'a -> bool))");
const onSets = relativise(
  prove(
    "prime_size (UNIV : 'a -> bool) ⇒ ∀a. ¬(a * a = card (UNIV : 'a -> bool))",
    REWRITE_TAC('prime_size_def', 'prime_def'),
    REPEAT(STRIP_TAC),
    by('a = 1', PROVE_TAC()),
    POP_ASSUM(SUBST_ALL_TAC),
    DECIDE_TAC,
  ),
);

const removal = prove(
  '∀xs. MEM p xs ⇒ ∃ys. LENGTH xs = SUC (LENGTH ys) ∧ ∀i : num. MEM i xs ⇒ i = p ∨ MEM i ys',
  INDUCT_TAC,
  REWRITE_TAC('MEM', 'LENGTH', 'SUC_INJ'),
  PROVE_TAC('MEM', 'LENGTH'),
);
const pigeonhole = prove(
  '∀p xs. (∀i. i < p ⇒ MEM i xs) ⇒ p <= LENGTH xs',
  INDUCT_TAC,
  REWRITE_TAC('LE_0', 'LT_SUC_LE'),
  REPEAT(STRIP_TAC),
  by(
    '∃ys. LENGTH xs = SUC (LENGTH ys) ∧ ∀i : num. MEM i xs ⇒ i = p ∨ MEM i ys',
    PROVE_TAC(removal, 'LE_REFL'),
  ),
  ASM_REWRITE_TAC('LE_SUC'),
  FIRST_X_ASSUM(MATCH_MP_TAC),
  REPEAT(STRIP_TAC),
  by('i <= p ∧ ¬(i = p)', DECIDE_TAC),
  PROVE_TAC(),
);
const enumeration = prove(
  '∀p. ∃xs. LENGTH xs = p ∧ EVERY (λi. i < q) xs ∧ (∀i. i < p ⇒ MEM i xs) ∨ q < p',
  INDUCT_TAC,
  [
    THEN(EXISTS_TAC('[]'), SIMP_TAC(arith_ss())),
    THEN(
      POP_ASSUM(STRIP_ASSUME_TAC),
      EXISTS_TAC('p :: xs'),
      Cases_on('p < q'),
      ASM_SIMP_TAC(arith_ss()),
      REWRITE_TAC('LT_SUC_LE', 'LE_LT'),
      PROVE_TAC(),
    ),
  ],
);
const size = prove(
  'card_on (λi. i < p) (λi. i < p) = p',
  by(
    'listed_on (λi. i < p) (λi. i < p) p',
    REWRITE_TAC('listed_on_def'),
    MP_TAC(SPECL(['p', 'p'], GEN_ALL(enumeration))),
    SIMP_TAC(arith_ss()),
    PROVE_TAC(),
  ),
  by('∀m. listed_on (λi. i < p) (λi. i < p) m ⇒ p <= m', REWRITE_TAC('listed_on_def'), PROVE_TAC(pigeonhole)),
  by(
    '∀n. listed_on (λi. i < p) (λi. i < p) n ∧ (∀m. listed_on (λi. i < p) (λi. i < p) m ⇒ n <= m) ⇔ n = p',
    PROVE_TAC('LE_LT', 'NOT_LT'),
  ),
  ASM_REWRITE_TAC('card_on_def'),
);
export const typesToTerms = prove(
  '∀p. prime p ⇒ ∀a. ¬(a * a = p)',
  GEN_TAC,
  DISCH_TAC,
  MP_TAC(ISPECL(['λi. i < p'], onSets)),
  ASM_REWRITE_TAC(size, 'FUN_EQ_THM', 'EMPTY'),
  DISCH_THEN(MATCH_MP_TAC),
  PROVE_TAC('prime_def'),
);
