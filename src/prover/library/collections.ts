// Options, lists, and sets as predicates.
import { ARITH, ARITH_TAC } from '../automation/arithmetic/decide.js';
import { ASM_REWRITE_TAC, COND_CASES_TAC, REWRITE_TAC } from '../automation/tactics.js';
import { addRewrites, newDefinition, save, store } from '../tactics/theory-commands.js';
import { current } from '../rules/development.js';
import { prove, TRY } from '../tactics/goals.js';
import { GEN_ALL } from '../rules/natural-deduction.js';
import { newRecursiveDefinition } from '../definitions/recursion/primitive.js';
import { declareInfix } from '../rules/quotation.js';
import { GEN_TAC } from '../tactics/connectives.js';
import { INDUCT_TAC } from '../tactics/type-base.js';
import { declareDatatypes } from '../definitions/datatypes/datatype.js';
import { fromText, readDeclaration } from '../definitions/datatypes/text.js';
import { defineInductive } from '../definitions/inductive/relations.js';
import { containerTheory } from './containers.js';
import { libraryPart } from './part.js';

const datatype = (text: string): unknown =>
  declareDatatypes(fromText(text, (tokens) => readDeclaration(tokens, false)));
const recursive = (name: string, clauses: string): void =>
  addRewrites(save(name, newRecursiveDefinition(clauses)));

/** With a law for the numbers that are not written with SUC, such as n + 1. */
function numberCases(): void {
  recursive('num_case', "num_case (z : 'a) f 0 = z ∧ num_case z f (SUC n) = f n");
  addRewrites(
    store(
      'NUM_CASE_POSITIVE',
      "∀n (z : 'a) f. ¬(n = 0) ⇒ num_case z f n = f (n - 1)",
      INDUCT_TAC,
      REWRITE_TAC('num_case', ARITH('SUC n - 1 = n')),
    ),
  );
}

export const optionTheory = libraryPart(
  'option',
  containerTheory,
  'option NONE SOME THE IS_SOME option_case option_map option_set option_size',
  () => {
    numberCases();
    datatype("'a option = NONE | SOME 'a");
    recursive('THE', "THE (SOME (x : 'a)) = x");
    recursive('IS_SOME', "(IS_SOME NONE ⇔ F) ∧ (IS_SOME (SOME (x : 'a)) ⇔ T)");
  },
);

const LIST_FUNCTIONS = {
  HD: 'HD (h :: t) = h',
  TL: 'TL [] = [] ∧ TL (h :: t) = t',
  LENGTH: 'LENGTH [] = 0 ∧ LENGTH (h :: t) = SUC (LENGTH t)',
  APPEND: 'APPEND [] l = l ∧ APPEND (h :: t) l = h :: APPEND t l',
  REVERSE: 'REVERSE [] = [] ∧ REVERSE (h :: t) = APPEND (REVERSE t) [h]',
  MAP: 'MAP f [] = [] ∧ MAP f (h :: t) = f h :: MAP f t',
  FILTER: 'FILTER P [] = [] ∧ FILTER P (h :: t) = (if P h then h :: FILTER P t else FILTER P t)',
  FOLDR: 'FOLDR f e [] = e ∧ FOLDR f e (h :: t) = f h (FOLDR f e t)',
  MEM: '(MEM x [] ⇔ F) ∧ (MEM x (h :: t) ⇔ x = h ∨ MEM x t)',
  LIST_REL:
    '(LIST_REL R [] m ⇔ m = []) ∧ (LIST_REL R (h :: t) m ⇔ ∃k u. m = k :: u ∧ R h k ∧ LIST_REL R t u)',
  EVERY: '(EVERY P [] ⇔ T) ∧ (EVERY P (h :: t) ⇔ P h ∧ EVERY P t)',
};

const LIST_LAWS = {
  APPEND_NIL: '∀l. APPEND l [] = l',
  APPEND_ASSOC: '∀l m n. APPEND (APPEND l m) n = APPEND l (APPEND m n)',
  LENGTH_APPEND: '∀l m. LENGTH (APPEND l m) = LENGTH l + LENGTH m',
  LENGTH_MAP: '∀l. LENGTH (MAP f l) = LENGTH l',
  MAP_APPEND: '∀l m. MAP f (APPEND l m) = APPEND (MAP f l) (MAP f m)',
  MEM_APPEND: '∀l m. MEM x (APPEND l m) ⇔ MEM x l ∨ MEM x m',
  REVERSE_APPEND: '∀l m. REVERSE (APPEND l m) = APPEND (REVERSE m) (REVERSE l)',
  REVERSE_REVERSE: '∀l. REVERSE (REVERSE l) = l',
};

export const listTheory = libraryPart(
  'list',
  optionTheory,
  `list NIL :: list_case list_map list_set list_size ${Object.keys(LIST_FUNCTIONS).join(' ')}`,
  () => {
    declareInfix('::', 14);
    datatype(`'a list = NIL | "::" 'a ('a list)`);
    for (const [name, clauses] of Object.entries(LIST_FUNCTIONS)) recursive(name, clauses);
    for (const [name, claim] of Object.entries(LIST_LAWS))
      addRewrites(
        save(
          name,
          GEN_ALL(prove(claim, INDUCT_TAC, ASM_REWRITE_TAC(current().rewrites, 'ADD', 'DISJ_ASSOC'))),
        ),
      );
    store(
      'LENGTH_FILTER',
      '∀P l. LENGTH (FILTER P l) <= LENGTH l',
      GEN_TAC,
      INDUCT_TAC,
      REWRITE_TAC('FILTER'),
      TRY(COND_CASES_TAC),
      REWRITE_TAC('LENGTH'),
      ARITH_TAC,
    );
  },
);

const SETS = {
  IN: "(x : 'a) IN s ⇔ s x",
  EMPTY: "EMPTY (x : 'a) ⇔ F",
  UNIV: "UNIV (x : 'a) ⇔ T",
  INSERT: "(y INSERT s) (x : 'a) ⇔ x = y ∨ s x",
  UNION: "(s UNION t) (x : 'a) ⇔ s x ∨ t x",
  INTER: "(s INTER t) (x : 'a) ⇔ s x ∧ t x",
  DIFF: "(s DIFF t) (x : 'a) ⇔ s x ∧ ¬t x",
  SUBSET: "s SUBSET t ⇔ ∀x : 'a. s x ⇒ t x",
  IMAGE: "IMAGE (f : 'a -> 'b) s y ⇔ ∃x. s x ∧ y = f x",
};

export const setTheory = libraryPart('std', listTheory, `FINITE ${Object.keys(SETS).join(' ')}`, () => {
  for (const [name, precedence] of Object.entries({ IN: 11, SUBSET: 12, UNION: 16, INTER: 20, INSERT: 21 }))
    declareInfix(name, precedence);
  declareInfix('DIFF', 18, 'left');
  for (const [name, text] of Object.entries(SETS)) addRewrites(save(name, newDefinition(text)));
  addRewrites(save('COLLECT', newDefinition("COLLECT P (x : 'a) ⇔ P x")));
  store('EXTENSION', "∀s t. s = t ⇔ ∀x : 'a. x IN s ⇔ x IN t", REWRITE_TAC('IN', 'FUN_EQ_THM'));
  defineInductive("FINITE (EMPTY : 'a -> bool) ∧ ∀(x : 'a) s. FINITE s ⇒ FINITE (x INSERT s)");
});
