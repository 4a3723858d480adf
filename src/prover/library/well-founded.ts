// Fixed points of monotone operators, and recursion along well-founded relations.
import {
  ASM_MESON_TAC,
  ASM_REWRITE_TAC,
  MESON_TAC,
  ONCE_REWRITE_TAC,
  REWRITE_TAC,
  SIMP_TAC,
} from '../automation/tactics.js';
import { newDefinition, save, store, theorem } from '../tactics/theory-commands.js';
import {
  FIRST_ASSUM,
  FIRST_X_ASSUM,
  MAP_EVERY,
  POP_ASSUM,
  REPEAT,
  THEN,
  type Tactic,
} from '../tactics/goals.js';
import { GSYM, SPEC } from '../rules/natural-deduction.js';
import { ISPECL } from '../rules/matching.js';
import { MATCH_MP_TAC, PAT_ASSUM } from '../tactics/resolution.js';
import {
  ACCEPT_TAC,
  ANTS_TAC,
  by,
  CONJ_TAC,
  DISCH_TAC,
  EXISTS_TAC,
  GEN_TAC,
  MP_TAC,
  STRIP_TAC,
  withTerm,
} from '../tactics/connectives.js';
import { bool_ss } from './bool.js';
import { productTheory } from './products.js';
import { libraryPart } from './part.js';

const MONOTONE = "(∀P Q. (∀x : 'a. P x ⇒ Q x) ⇒ ∀x : 'a. G P x ⇒ G Q x)";

/** Knaster and Tarski. `extremal` says how R stands to each P, `witness` what R is, and `first` which half of the equation comes first. */
function tarski(name: string, extremal: string, witness: string, first: string): void {
  const named: Tactic = THEN(EXISTS_TAC(`λx. ${witness}`), REWRITE_TAC());
  store(
    name,
    `∀G. ${MONOTONE} ⇒ ∃R. (∀x. R x ⇔ G R x) ∧ ∀P. ${extremal}`,
    REPEAT(STRIP_TAC),
    by(`∃R. ∀x : 'a. R x ⇔ ${witness}`, named),
    EXISTS_TAC('R'),
    by(`∀P. ${extremal}`, ASM_MESON_TAC()),
    by(
      `∀x : 'a. ${first}`,
      POP_ASSUM((bound) =>
        POP_ASSUM((unfold) =>
          THEN(REWRITE_TAC(unfold), REPEAT(STRIP_TAC), MP_TAC(SPEC('P', bound)), ASM_MESON_TAC()),
        ),
      ),
    ),
    CONJ_TAC,
    [THEN(by(`∀x : 'a. ${first.replace(/R/g, '(G R)')}`, ASM_MESON_TAC()), ASM_MESON_TAC()), ASM_MESON_TAC()],
  );
}

export const wellFoundedTheory = libraryPart('well-founded', productTheory, 'WF', () => {
  tarski('LEAST_FIXPOINT', '(∀x. G P x ⇒ P x) ⇒ ∀x. R x ⇒ P x', '∀P. (∀y. G P y ⇒ P y) ⇒ P x', 'G R x ⇒ R x');
  tarski(
    'GREATEST_FIXPOINT',
    '(∀x. P x ⇒ G P x) ⇒ ∀x. P x ⇒ R x',
    '∃P. (∀y. P y ⇒ G P y) ∧ P x',
    'R x ⇒ G R x',
  );
  save('WF', newDefinition("WF R ⇔ ∀P. (∀x : 'a. (∀y. R y x ⇒ P y) ⇒ P x) ⇒ ∀x. P x"));

  const graph = "λA p. ∃f : 'a -> 'b. SND p = H f (FST p) ∧ ∀z. R z (FST p) ⇒ A (z, f z)";
  store(
    'WF_REC',
    "∀R H. WF R ∧ (∀(f : 'a -> 'b) g x. (∀z. R z x ⇒ f z = g z) ⇒ H f x = H g x) ⇒ ∃f. ∀x. f x = H f x",
    REWRITE_TAC('WF'),
    REPEAT(STRIP_TAC),
    by(
      "∃A. ∀x y. A (x, y) ⇔ ∃f : 'a -> 'b. y = H f x ∧ ∀z. R z x ⇒ A (z, f z)",
      withTerm(graph, (G) => MP_TAC(ISPECL([G], theorem('LEAST_FIXPOINT')))),
      REWRITE_TAC('FORALL_PAIR_THM', 'FST', 'SND'),
      ANTS_TAC,
      [MESON_TAC(), THEN(STRIP_TAC, EXISTS_TAC("R' : ('a, 'b) prod -> bool"), FIRST_ASSUM(ACCEPT_TAC))],
    ),
    by("∃h : 'a -> 'b. ∀x y. A (x, y) ⇒ A (x, h x)", REWRITE_TAC(GSYM(theorem('SKOLEM_THM'))), MESON_TAC()),
    by(
      "∀x (y : 'b). A (x, y) ⇔ y = H (h : 'a -> 'b) x",
      PAT_ASSUM("∀P : 'a -> bool. Q P", MATCH_MP_TAC),
      REPEAT(STRIP_TAC),
      by(
        "∀z. R z x ⇒ ∀v : 'b. A (z, v) ⇔ v = h z",
        MAP_EVERY((text) => PAT_ASSUM(text, MP_TAC), ['∀y. p y ⇒ q y', "∀x (y : 'b). p x y ⇒ q x y"]),
        MESON_TAC(),
      ),
      PAT_ASSUM("∀x (y : 'b). p x y ⇔ q x y", (unfold) => ONCE_REWRITE_TAC(unfold)),
      POP_ASSUM((known) => SIMP_TAC(bool_ss(), known)),
      PAT_ASSUM("∀(f : 'a -> 'b) (g : 'a -> 'b). p f g", MP_TAC),
      MESON_TAC(),
    ),
    EXISTS_TAC('h'),
    POP_ASSUM((known) => POP_ASSUM((chosen) => MESON_TAC(known, chosen))),
  );

  // D P z says that P holds of all that lies just below z.
  store(
    'STRUCTURAL_REC',
    `∀D H. (∀P. (∀z : 'a. D P z ⇒ P z) ⇒ ∀z. P z) ∧
       (∀(f : 'a -> 'b) g z. (∀y. (∀P. D P z ⇒ P y) ⇒ f y = g y) ⇒ H f z = H g z) ⇒ ∃f. ∀z. f z = H f z`,
    REPEAT(STRIP_TAC),
    MATCH_MP_TAC(theorem('WF_REC')),
    EXISTS_TAC("λ(y : 'a) z. ∀P. D P z ⇒ P y"),
    ASM_REWRITE_TAC('WF'),
    REPEAT(THEN(GEN_TAC, DISCH_TAC)),
    PAT_ASSUM("∀P : 'a -> bool. p P ⇒ ∀z. P z", MATCH_MP_TAC),
    POP_ASSUM(MP_TAC),
    MESON_TAC(),
  );

  store(
    'WF_IMAGE',
    "∀R (m : 'a -> 'b). WF R ⇒ WF (λx y. R (m x) (m y))",
    REWRITE_TAC('WF'),
    REPEAT(THEN(REPEAT(GEN_TAC), DISCH_TAC)),
    by("∀v x. (m : 'a -> 'b) x = v ⇒ P x", FIRST_X_ASSUM(MATCH_MP_TAC), ASM_MESON_TAC()),
    ASM_MESON_TAC(),
  );
  store(
    'WF_LEX',
    "∀R S. WF R ∧ WF S ⇒ WF (λp q : ('a, 'b) prod. R (FST p) (FST q) ∨ FST p = FST q ∧ S (SND p) (SND q))",
    REWRITE_TAC('WF', 'FORALL_PAIR_THM', 'FST', 'SND'),
    THEN(REPEAT(GEN_TAC), STRIP_TAC, GEN_TAC, DISCH_TAC),
    THEN(PAT_ASSUM("∀P : 'a -> bool. p P", MATCH_MP_TAC), GEN_TAC, DISCH_TAC),
    THEN(PAT_ASSUM("∀P : 'b -> bool. p P", MATCH_MP_TAC), GEN_TAC, DISCH_TAC),
    THEN(PAT_ASSUM("∀(x : 'a) (y : 'b). p x y ⇒ P (x, y)", MATCH_MP_TAC), REPEAT(STRIP_TAC), ASM_MESON_TAC()),
  );
  store(
    'INJECTIVE_INVERSE',
    "∀c : 'a -> 'b. (∀x y. c x = c y ⇔ x = y) ⇒ ∃d. ∀x. d (c x) = x",
    REPEAT(STRIP_TAC),
    EXISTS_TAC('λt. @x. c x = t'),
    ASM_REWRITE_TAC(),
  );
});
