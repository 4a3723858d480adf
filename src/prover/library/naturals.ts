// The natural numbers, carved out of the individuals by the axiom of infinity, with induction and recursion.
import { ASM_MESON_TAC, MESON_TAC, REWRITE_RULE, REWRITE_TAC, SIMP_TAC } from '../automation/tactics.js';
import { LAND_CONV, REWR_CONV } from '../rules/conversions.js';
import {
  addRewrites,
  defineConstant,
  newAxiom,
  newDefinition,
  newSpecification,
  newTypeDefinition,
  save,
  store,
  theorem,
} from '../tactics/theory-commands.js';
import { FIRST_X_ASSUM, prove, REPEAT, THEN } from '../tactics/goals.js';
import { CONJ, GEN_ALL, SPEC } from '../rules/natural-deduction.js';
import { ISPECL } from '../rules/matching.js';
import { term, type } from '../rules/quotation.js';
import { MATCH_MP_TAC } from '../tactics/resolution.js';
import { AP_TERM } from '../rules/equality.js';
import {
  ANTS_TAC,
  CONJ_TAC,
  CONV_TAC,
  DISCH_THEN,
  EQ_TAC,
  EXISTS_TAC,
  GEN_TAC,
  MP_TAC,
  STRIP_TAC,
  withTerm,
} from '../tactics/connectives.js';
import { registerDataType } from '../tactics/data-types.js';
import { bool_ss } from './bool.js';
import { wellFoundedTheory } from './well-founded.js';
import { libraryPart } from './part.js';

export const naturalTheory = libraryPart('naturals', wellFoundedTheory, 'ONE_ONE ONTO num 0 SUC', () => {
  const properties = [
    save('ONE_ONE', newDefinition("ONE_ONE (f : 'a -> 'b) ⇔ ∀x y. f x = f y ⇒ x = y")),
    save('ONTO', newDefinition("ONTO (f : 'a -> 'b) ⇔ ∀y. ∃x. y = f x")),
  ];
  const infinity = REWRITE_RULE(properties, newAxiom('INFINITY_AX', '∃f : ind -> ind. ONE_ONE f ∧ ¬ONTO f'));
  const individuals = save(
    'IND_SUC',
    newSpecification(
      ['IND_SUC', 'IND_0'],
      prove('∃(f : ind -> ind) z. (∀x y. f x = f y ⇒ x = y) ∧ ∀x. ¬(f x = z)', MESON_TAC(infinity)),
    ),
  );
  const reached = newDefinition('NUM_REP i ⇔ ∀P. P IND_0 ∧ (∀j. P j ⇒ P (IND_SUC j)) ⇒ P i');
  const rules = ['NUM_REP IND_0', '∀i. NUM_REP i ⇒ NUM_REP (IND_SUC i)'].map((claim) =>
    prove(claim, REWRITE_TAC(reached), MESON_TAC()),
  );
  const { absRep, repAbs } = newTypeDefinition(
    { name: 'num', abs: 'abs_num', rep: 'rep_num', parameters: [] },
    rules[0]!,
  );
  const bijection = CONJ(GEN_ALL(absRep), GEN_ALL(repAbs));
  const constructors = [
    defineConstant('0', term`abs_num IND_0`),
    newDefinition('SUC n = abs_num (IND_SUC (rep_num n))'),
  ];
  const represented = prove('∀n. NUM_REP (rep_num n)', REWRITE_TAC(bijection));
  const back = prove(
    'rep_num 0 = IND_0 ∧ ∀n. rep_num (SUC n) = IND_SUC (rep_num n)',
    REWRITE_TAC(constructors),
    MESON_TAC(repAbs, rules, represented),
  );
  const faithful = prove('∀m n. rep_num m = rep_num n ⇒ m = n', MESON_TAC(absRep));
  const freeness = [
    store('NOT_SUC', '∀n. ¬(SUC n = 0)', MESON_TAC(back, individuals)),
    store('SUC_INJ', '∀m n. SUC m = SUC n ⇔ m = n', REPEAT(GEN_TAC), EQ_TAC, [
      THEN(
        DISCH_THEN((same) => MP_TAC(AP_TERM(term`rep_num`, same))),
        REWRITE_TAC(back),
        MESON_TAC(individuals, faithful),
      ),
      MESON_TAC(),
    ]),
  ];
  const induction = store(
    'NUM_INDUCT',
    '∀P. P 0 ∧ (∀n. P n ⇒ P (SUC n)) ⇒ ∀n. P n',
    REPEAT(STRIP_TAC),
    withTerm('λi. ∃m. i = rep_num m ∧ P m', (Q) =>
      MP_TAC(SPEC(Q, REWRITE_RULE([reached], SPEC('n', represented)))),
    ),
    REWRITE_TAC(),
    ANTS_TAC,
    [ASM_MESON_TAC(back), MESON_TAC(faithful)],
  );
  const cases = store('NUM_CASES', '∀m. m = 0 ∨ ∃n. m = SUC n', MATCH_MP_TAC(induction), MESON_TAC());
  const step = "λ(fn : num -> 'z) m. if m = 0 then e else f (@n. m = SUC n) (fn (@n. m = SUC n))";
  const recursion = store(
    'NUM_RECURSION',
    "∀(e : 'z) f. ∃fn. fn 0 = e ∧ ∀n. fn (SUC n) = f n (fn n)",
    REPEAT(GEN_TAC),
    withTerm(step, (H) => MP_TAC(ISPECL(['λn m. m = SUC n', H], theorem('WF_REC')))),
    ANTS_TAC,
    [
      THEN(CONJ_TAC, [
        THEN(REWRITE_TAC('WF'), GEN_TAC, STRIP_TAC, MATCH_MP_TAC(induction), ASM_MESON_TAC(freeness)),
        THEN(GEN_TAC, GEN_TAC, MATCH_MP_TAC(induction), SIMP_TAC(bool_ss(), freeness)),
      ]),
      THEN(
        STRIP_TAC,
        EXISTS_TAC("f' : num -> 'z"),
        REPEAT(STRIP_TAC),
        FIRST_X_ASSUM((unfold) => CONV_TAC(LAND_CONV(REWR_CONV(unfold)))),
        REWRITE_TAC(freeness),
      ),
    ],
  );
  registerDataType(type`num`, { constructors: [term`0`, term`SUC`], cases, freeness, induction, recursion });
  addRewrites(...freeness);
});
