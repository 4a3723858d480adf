// The usual facts about the connectives, equality and choice.
import { once } from '../../../spec/semantics/carrier.js';
import { addRewrites, save } from '../tactics/theory-commands.js';
import { classical } from '../rules/development.js';
import {
  CONJ,
  EQT_INTRO,
  ETA,
  EXCLUDED_MIDDLE,
  EXISTS,
  EXT,
  GEN,
  GEN_ALL,
  SELECT_RULE,
  SPEC,
  TRUTH,
} from '../rules/natural-deduction.js';
import { MESON } from '../automation/meson/meson.js';
import { EXISTS_UNIQUE_THM, NOT_EXISTS_THM, NOT_FORALL_THM } from '../automation/normal-forms.js';
import { conditionalClauses, TAUT } from '../automation/propositional.js';
import { formula, term } from '../rules/quotation.js';
import { AP_THM, ASSUME, DEDUCT_ANTISYM_RULE, REFL, SYM } from '../rules/equality.js';
import type { Simpset } from '../automation/simplifier.js';
import type { Term, Theorem } from '../rules/terms.js';
import { unwinding } from '../automation/unwinding.js';
import { libraryPart } from './part.js';

/** The first group is what every rewriting tactic uses. */
const TAUTOLOGIES: readonly Record<string, string[]>[] = [
  {
    NOT_CLAUSES: ['¬¬p ⇔ p', '¬T ⇔ F', '¬F ⇔ T'],
    AND_CLAUSES: ['T ∧ p ⇔ p', 'p ∧ T ⇔ p', 'F ∧ p ⇔ F', 'p ∧ F ⇔ F', 'p ∧ p ⇔ p'],
    OR_CLAUSES: ['T ∨ p ⇔ T', 'p ∨ T ⇔ T', 'F ∨ p ⇔ p', 'p ∨ F ⇔ p', 'p ∨ p ⇔ p'],
    IMP_CLAUSES: ['(T ⇒ p) ⇔ p', '(p ⇒ T) ⇔ T', '(F ⇒ p) ⇔ T', '(p ⇒ p) ⇔ T', '(p ⇒ F) ⇔ ¬p'],
    EQ_CLAUSES: ['(T ⇔ p) ⇔ p', '(p ⇔ T) ⇔ p', '(F ⇔ p) ⇔ ¬p', '(p ⇔ F) ⇔ ¬p'],
  },
  {
    BOOL_CASES: ['(p ⇔ T) ∨ (p ⇔ F)'],
    CONJ_ASSOC: ['p ∧ q ∧ r ⇔ (p ∧ q) ∧ r'],
    DISJ_ASSOC: ['p ∨ q ∨ r ⇔ (p ∨ q) ∨ r'],
    DE_MORGAN_THM: ['¬(p ∧ q) ⇔ ¬p ∨ ¬q', '¬(p ∨ q) ⇔ ¬p ∧ ¬q'],
    NOT_IMP: ['¬(p ⇒ q) ⇔ p ∧ ¬q'],
    IMP_CONJ: ['(p ∧ q ⇒ r) ⇔ (p ⇒ q ⇒ r)'],
    DISJ_IMP_THM: ['(p ∨ q ⇒ r) ⇔ (p ⇒ r) ∧ (q ⇒ r)'],
    COMPLEMENT_CLAUSES: ['p ∨ ¬p ⇔ T', '¬p ∨ p ⇔ T', '(p ⇔ ¬p) ⇔ F', '(¬p ⇔ p) ⇔ F', '(¬p ⇔ ¬q) ⇔ (p ⇔ q)'],
  },
];

const FIRST_ORDER = {
  FORALL_SIMP: "(∀x : 'a. p) ⇔ p",
  EXISTS_SIMP: "(∃x : 'a. p) ⇔ p",
  COND_ID: "(if p then x else x) = (x : 'a)",
  EQ_SYM_EQ: "(x : 'a) = y ⇔ y = x",
  FORALL_AND_THM: "(∀x : 'a. P x ∧ Q x) ⇔ (∀x. P x) ∧ ∀x. Q x",
  EXISTS_OR_THM: "(∃x : 'a. P x ∨ Q x) ⇔ (∃x. P x) ∨ ∃x. Q x",
  LEFT_IMP_EXISTS_THM: "((∃x : 'a. P x) ⇒ q) ⇔ ∀x. P x ⇒ q",
  SKOLEM_THM: "(∀x : 'a. ∃y : 'b. R x y) ⇔ ∃f. ∀x. R x (f x)",
  COND_RAND: "(f : 'a -> 'b) (if p then x else y) = (if p then f x else f y)",
};

export const boolTheory = libraryPart(
  'bool',
  () => classical().development,
  '',
  () => {
    const [always, others] = TAUTOLOGIES.map((group) =>
      Object.entries(group).map(([name, texts]) =>
        save(name, CONJ(...texts.map((text) => GEN_ALL(TAUT(text))))),
      ),
    );
    const [forallSimp, existsSimp, sameBranches] = Object.entries(FIRST_ORDER).map(([name, text]) =>
      save(name, GEN_ALL(MESON([], text))),
    );
    const [x, y, f, g] = [term`x : 'a`, term`y : 'a`, term`f : 'a -> 'b`, term`g : 'a -> 'b`];
    const selected = (body: Term): Theorem => SELECT_RULE(EXISTS(formula`∃${y}. ${body}`, x, REFL(x)));
    addRewrites(
      save('REFL_CLAUSE', GEN(x, EQT_INTRO(REFL(x)))),
      ...always!,
      ...[forallSimp!, existsSimp!, sameBranches!],
      save('COND_CLAUSES', CONJ(...conditionalClauses().map(GEN_ALL))),
      save(
        'SELECT_REFL',
        CONJ(GEN(x, selected(formula`${y} = ${x}`)), GEN(x, SYM(selected(formula`${x} = ${y}`)))),
      ),
      others!.at(-1)!,
    );
    const pointwise = formula`∀x. ${f} x = ${g} x`;
    const extensional = DEDUCT_ANTISYM_RULE(
      EXT(SPEC(x, ASSUME(pointwise))),
      GEN(x, AP_THM(ASSUME(formula`${f} = ${g}`), x)),
    );
    const named = {
      TRUTH: TRUTH(),
      EXCLUDED_MIDDLE: EXCLUDED_MIDDLE(formula`p`),
      FUN_EQ_THM: extensional,
      ETA_AX: ETA(f),
      SELECT_AX: classical().choice,
      NOT_FORALL_THM: NOT_FORALL_THM(),
      NOT_EXISTS_THM: NOT_EXISTS_THM(),
      EXISTS_UNIQUE_THM: EXISTS_UNIQUE_THM(),
    };
    for (const [name, fact] of Object.entries(named)) save(name, GEN_ALL(fact));
  },
);

/** The connectives' clauses, without conditions or context: what REWRITE_TAC adds to its theorems. */
export const rewrite_ss = once((): Simpset => ({ rewrites: boolTheory().rewrites, isContextual: false }));

/** The same with conditions, context, and the unwinding of quantifiers. */
export const bool_ss = once((): Simpset => ({ rewrites: boolTheory().rewrites, procedures: unwinding }));
