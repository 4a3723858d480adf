// What holds of any casts and type tests that are defined as a class's are. Each class instantiates these.
import { once } from '../../../../../spec/semantics/carrier.js';
import { ASM_MESON_TAC, ASM_REWRITE_TAC, MESON_TAC, REWRITE_TAC } from '../../../automation/tactics.js';
import { within } from '../../../rules/development.js';
import type { Theorem } from '../../../rules/terms.js';
import { DISCH_TAC } from '../../../tactics/connectives.js';
import { prove, REPEAT } from '../../../tactics/goals.js';
import { theoremsIn } from '../../../tactics/theory-commands.js';
import { Cases } from '../../../tactics/type-base.js';
import { oclTheory } from '../ocl-operations.js';

// 'c is the class, and 'r the root.
const UP = "(∀x : 'c ocl. up x = (ocl_keep widen x : 'r ocl))";
const DOWN = "(∀y : 'r ocl. down y = (ocl_keep narrow y : 'c ocl))";
const TYPE_OF = "(∀y : 'r ocl. typeOf y = ocl_test is y)";
const BACK = "(∀x : 'c ocl. down (up x : 'r ocl) = x)";
const DEFINED = "(∀x : 'c ocl. ocl_defined x = Val T ⇒ ocl_defined (up x : 'r ocl) = Val T)";
const DECIDED = "(∀y : 'r ocl. ocl_defined y = Val T ⇒ ¬(typeOf y = Val F) ⇒ typeOf y = Val T)";
const FAILS = "(∀y : 'r ocl. ocl_defined y = Val T ⇒ typeOf y = Val T ⇒ down y = (Invalid : 'c ocl))";

export const castLemmas = once(() =>
  within(oclTheory(), () => {
    const rules = theoremsIn([
      ...['keep', 'test', 'defined', 'valid', 'same'].map((name) => `ocl_${name}_def`),
      'ocl_injective',
      'ocl_distinct',
    ]);
    const unfolding = (...parts: string[]): Theorem =>
      prove(parts.join(' ⇒ '), REPEAT(DISCH_TAC), ASM_REWRITE_TAC(rules));
    const byCases = (...parts: string[]): Theorem =>
      prove(parts.join(' ⇒ '), REPEAT(DISCH_TAC), Cases, ASM_REWRITE_TAC(rules), ASM_MESON_TAC());
    const byLogic = (...parts: string[]): Theorem =>
      prove(parts.join(' ⇒ '), REWRITE_TAC(rules), MESON_TAC());
    return {
      keeps: unfolding(UP, 'up Invalid = Invalid ∧ up Null = Null'),
      tests: unfolding(TYPE_OF, 'typeOf Invalid = Invalid ∧ typeOf Null = Val T'),
      notValid: byLogic("(x : 'c ocl) = Invalid", '¬(ocl_valid x = Val T)'),
      back: byCases(UP, DOWN, '(∀c. ocl_keep narrow (widen c) = Val c)', BACK),
      ofKind: byCases(
        UP,
        DOWN,
        '(∀y. kindOf y = ocl_test (λr. ¬(narrow r = Invalid)) y)',
        '(∀r. narrow r = Invalid ∨ ocl_keep widen (narrow r) = Val r)',
        '∀y. kindOf y = Val T ⇒ up (down y) = y',
      ),
      ofChild: byCases(
        UP,
        DOWN,
        "(∀z : 'b ocl. rise z = ocl_keep grow z)",
        '(∀b. ocl_keep widen (ocl_keep narrow (grow b)) = grow b)',
        '∀z. up (down (rise z)) = rise z',
      ),
      decided: byCases(TYPE_OF, DECIDED),
      fails: byCases(
        TYPE_OF,
        '(∀r. (is r ⇔ F) ∨ ∃n : num. r = make n)',
        DOWN,
        '(∀n. narrow (make n) = Invalid)',
        FAILS,
      ),
      defined: byLogic(BACK, 'down Invalid = Invalid ∧ down Null = Null', DEFINED),
      otherType: byLogic(
        BACK,
        DEFINED,
        DECIDED,
        FAILS,
        '∀x. ocl_defined x = Val T ⇒ ocl_same (typeOf (up x)) (Val F) = Val T',
      ),
    };
  }),
);
