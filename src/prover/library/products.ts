// The type of one element, pairs and sums.
import * as kernel from '../../kernel/index.js';
import {
  ASM_MESON_TAC,
  ASM_REWRITE_TAC,
  MESON_TAC,
  REWRITE_RULE,
  REWRITE_TAC,
  SIMP_TAC,
} from '../automation/tactics.js';
import {
  backFrom,
  BETA_CONV,
  BETA_RULE,
  CONV_RULE,
  ETA_CONV,
  LAND_CONV,
  RAND_CONV,
} from '../rules/conversions.js';
import {
  addRewrites,
  newDefinition,
  newTypeDefinition,
  save,
  store,
  theorem,
  type NewType,
} from '../tactics/theory-commands.js';
import { POP_ASSUM, prove, REPEAT, THEN } from '../tactics/goals.js';
import { CONJ, CONJUNCT1, CONJUNCT2, GEN_ALL, GSYM, SPEC } from '../rules/natural-deduction.js';
import { newRecursiveDefinition } from '../definitions/recursion/primitive.js';
import { ISPECL } from '../rules/matching.js';
import { termOf, type } from '../rules/quotation.js';
import { by, EXISTS_TAC, GEN_TAC, MP_TAC, STRIP_TAC, SUBST1_TAC } from '../tactics/connectives.js';
import { call, type Term, type Theorem } from '../rules/terms.js';
import { registerDataType } from '../tactics/data-types.js';
import { bool_ss, boolTheory } from './bool.js';
import { libraryPart } from './part.js';

/** A new type, in bijection with the predicate by `abs_NAME` and `rep_NAME`, and those two facts. */
export function subtype(
  name: string,
  parameters: string,
  predicate: string,
  member: string,
): NewType & { facts: Theorem } {
  const names = {
    name,
    abs: `abs_${name}`,
    rep: `rep_${name}`,
    parameters: [...parameters].map(kernel.mkTypeVariable),
  };
  const P = termOf(predicate);
  const holds = call(P, termOf(member, (P.type as kernel.TypeApplication).args[0]));
  const made = newTypeDefinition(
    names,
    backFrom(BETA_CONV, holds, (claim) => prove(claim, MESON_TAC())),
  );
  return { ...made, facts: CONJ(GEN_ALL(made.absRep), GEN_ALL(BETA_RULE(made.repAbs))) };
}

const constructors = (...texts: string[]): Term[] => texts.map((text) => termOf(text));

function units(): void {
  const { facts } = subtype('unit', '', 'λb : bool. b', 'T');
  const one = newDefinition('one = abs_unit T');
  const only = store(
    'UNIT_CASES',
    '∀u. u = one',
    GEN_TAC,
    by(
      'T ⇔ rep_unit u',
      REWRITE_TAC(),
      MP_TAC(SPEC('rep_unit u', CONJUNCT2(facts))),
      REWRITE_TAC(CONJUNCT1(facts)),
    ),
    SUBST1_TAC(one),
    POP_ASSUM(SUBST1_TAC),
    REWRITE_TAC(CONJUNCT1(facts)),
  );
  store('FORALL_UNIT_THM', '(∀u. P u) ⇔ P one', MESON_TAC(only));
  registerDataType(type`unit`, {
    constructors: constructors('one'),
    cases: only,
    freeness: [],
    induction: store(
      'UNIT_INDUCT',
      '∀P. P one ⇒ ∀u. P u',
      REPEAT(STRIP_TAC),
      SUBST1_TAC(SPEC('u', only)),
      ASM_REWRITE_TAC(),
    ),
    recursion: store(
      'UNIT_RECURSION',
      "∀s : 'z. ∃fn. fn one = s",
      GEN_TAC,
      EXISTS_TAC('λu. s'),
      REWRITE_TAC(),
    ),
  });
}

function pairs(): void {
  const coded = newDefinition("mk_pair (x : 'a) (y : 'b) = λa b. a = x ∧ b = y");
  const injective = prove(
    "∀(x : 'a) (y : 'b) a b. mk_pair x y = mk_pair a b ⇔ x = a ∧ y = b",
    REWRITE_TAC(coded, 'FUN_EQ_THM'),
    MESON_TAC(),
  );
  const { facts } = subtype('prod', 'ab', "λp. ∃(x : 'a) (y : 'b). p = mk_pair x y", 'mk_pair x y');
  const pair = newDefinition("PAIR (x : 'a) (y : 'b) = abs_prod (mk_pair x y)");
  const back = prove(
    "∀(x : 'a) (y : 'b). rep_prod (x, y) = mk_pair x y",
    REWRITE_TAC(pair),
    MESON_TAC(facts),
  );
  const same = store(
    'PAIR_EQ',
    "∀(x : 'a) (y : 'b) a b. (x, y) = (a, b) ⇔ x = a ∧ y = b",
    REWRITE_TAC(GSYM(injective), GSYM(back)),
    MESON_TAC(facts),
  );
  const cases = store(
    'PAIR_CASES',
    "∀p. ∃(x : 'a) (y : 'b). p = (x, y)",
    GEN_TAC,
    by("∃(x : 'a) (y : 'b). rep_prod p = mk_pair x y", MESON_TAC(facts)),
    REWRITE_TAC(pair),
    ASM_MESON_TAC(facts),
  );
  const chosen = THEN(GEN_TAC, EXISTS_TAC('λp. @z. ∃x y. p = (x, y) ∧ z = s x y'), SIMP_TAC(bool_ss(), same));
  registerDataType(type`('a, 'b) prod`, {
    constructors: constructors("PAIR : 'a -> 'b -> ('a, 'b) prod"),
    cases,
    freeness: [same],
    induction: store('PAIR_INDUCT', "∀P. (∀(x : 'a) (y : 'b). P (x, y)) ⇒ ∀p. P p", MESON_TAC(cases)),
    recursion: store('PAIR_RECURSION', "∀s : 'a -> 'b -> 'z. ∃fn. ∀x y. fn (x, y) = s x y", chosen),
  });
  addRewrites(
    same,
    save('FST', newRecursiveDefinition("FST (x : 'a, y : 'b) = x")),
    save('SND', newRecursiveDefinition("SND (x : 'a, y : 'b) = y")),
    save('UNCURRY', newRecursiveDefinition("UNCURRY (f : 'a -> 'b -> 'c) (x, y) = f x y")),
  );
  store('FORALL_PAIR_THM', "(∀p. P p) ⇔ ∀(x : 'a) (y : 'b). P (x, y)", MESON_TAC(cases));
  store('EXISTS_PAIR_THM', "(∃p. P p) ⇔ ∃(x : 'a) (y : 'b). P (x, y)", MESON_TAC(cases));
  addRewrites(
    store('PAIR', "∀p : ('a, 'b) prod. (FST p, SND p) = p", REWRITE_TAC('FORALL_PAIR_THM', 'FST', 'SND')),
  );
}

function sums(): void {
  const coded = [
    "mk_left (x : 'a) = λt a (b : 'b). t ∧ a = x",
    "mk_right (y : 'b) = λt (a : 'a) b. ¬t ∧ b = y",
  ].map(newDefinition);
  const at = "(r : bool -> 'a -> 'b -> bool)";
  const free = [
    'mk_left x = r ∧ mk_left a = r ⇒ x = a',
    'mk_right x = r ∧ mk_right a = r ⇒ x = a',
    '¬(mk_left x = r ∧ mk_right a = r)',
  ].map((text) =>
    GEN_ALL(prove(text.replace('= r', `= ${at}`), REWRITE_TAC(coded, 'FUN_EQ_THM'), MESON_TAC())),
  );
  const { facts } = subtype('sum', 'ab', `λ${at}. (∃x. r = mk_left x) ∨ ∃y. r = mk_right y`, 'mk_left x');
  const sides = [
    "(INL x : ('a, 'b) sum) = abs_sum (mk_left x)",
    "(INR y : ('a, 'b) sum) = abs_sum (mk_right y)",
  ].map(newDefinition);
  const back = prove(
    "(∀x. rep_sum (INL x : ('a, 'b) sum) = mk_left x) ∧ ∀y. rep_sum (INR y : ('a, 'b) sum) = mk_right y",
    REWRITE_TAC(sides, GSYM(CONJUNCT2(facts))),
    MESON_TAC(),
  );
  const apart = (name: string, claim: string, i: number): Theorem =>
    store(name, claim, MESON_TAC(back, free[i]!));
  const freeness = [
    apart('INL_EQ', "∀x a. (INL x : ('a, 'b) sum) = INL a ⇔ x = a", 0),
    apart('INR_EQ', "∀y b. (INR y : ('a, 'b) sum) = INR b ⇔ y = b", 1),
    apart('SUM_DISTINCT', "∀(x : 'a) (y : 'b). ¬(INL x = INR y)", 2),
  ];
  const cases = store(
    'SUM_CASES',
    "∀s : ('a, 'b) sum. (∃x. s = INL x) ∨ ∃y. s = INR y",
    GEN_TAC,
    by('(∃x. rep_sum s = mk_left x) ∨ ∃y. rep_sum s = mk_right y', REWRITE_TAC(facts)),
    REWRITE_TAC(sides),
    ASM_MESON_TAC(CONJUNCT1(facts)),
  );
  const chosen = THEN(
    REPEAT(GEN_TAC),
    EXISTS_TAC('λs. @z. (∃x. s = INL x ∧ z = f x) ∨ ∃y. s = INR y ∧ z = g y'),
    SIMP_TAC(bool_ss(), freeness),
  );
  registerDataType(type`('a, 'b) sum`, {
    constructors: constructors("INL : 'a -> ('a, 'b) sum", "INR : 'b -> ('a, 'b) sum"),
    cases,
    freeness,
    induction: store(
      'SUM_INDUCT',
      "∀P. (∀x : 'a. P (INL x)) ∧ (∀y : 'b. P (INR y)) ⇒ ∀s. P s",
      MESON_TAC(cases),
    ),
    recursion: store(
      'SUM_RECURSION',
      "∀(f : 'a -> 'z) (g : 'b -> 'z). ∃fn. (∀x. fn (INL x) = f x) ∧ ∀y. fn (INR y) = g y",
      chosen,
    ),
  });
  addRewrites(
    ...freeness,
    save(
      'sum_case',
      newRecursiveDefinition(
        "sum_case (f : 'a -> 'c) (g : 'b -> 'c) (INL x) = f x ∧ sum_case f g (INR y) = g y",
      ),
    ),
    save('OUTL', newRecursiveDefinition("OUTL (INL x : ('a, 'b) sum) = x")),
    save('OUTR', newRecursiveDefinition("OUTR (INR y : ('a, 'b) sum) = y")),
  );
  store('FORALL_SUM_THM', "(∀s. P s) ⇔ (∀x : 'a. P (INL x)) ∧ ∀y : 'b. P (INR y)", MESON_TAC(cases));
  store('EXISTS_SUM_THM', "(∃s. P s) ⇔ (∃x : 'a. P (INL x)) ∨ ∃y : 'b. P (INR y)", MESON_TAC(cases));
}

/** The constants behind let and case, and the laws that open a bound pair. */
function forms(): void {
  const uncurried = store(
    'UNCURRY_THM',
    "∀(f : 'a -> 'b -> 'c) p. UNCURRY f p = f (FST p) (SND p)",
    REWRITE_TAC('FORALL_PAIR_THM', 'UNCURRY', 'FST', 'SND'),
  );
  const quantified = (name: string): Theorem =>
    save(
      `${name}_UNCURRY`,
      REWRITE_RULE(
        ['UNCURRY'],
        CONV_RULE(
          LAND_CONV(RAND_CONV(ETA_CONV)),
          ISPECL(["UNCURRY (f : 'a -> 'b -> bool)"], GEN_ALL(theorem(`${name}_PAIR_THM`))),
        ),
      ),
    );
  addRewrites(
    save('LET', newDefinition("LET (f : 'a -> 'b) x = f x")),
    save('bool_case', newDefinition("bool_case (x : 'a) y b = if b then x else y")),
    save('unit_case', newDefinition("unit_case (x : 'a) (u : unit) = x")),
    save('prod_case', newDefinition("prod_case (f : 'a -> 'b -> 'c) p = f (FST p) (SND p)")),
    uncurried,
    quantified('FORALL'),
    quantified('EXISTS'),
  );
}

export const productTheory = libraryPart(
  'pair',
  boolTheory,
  'unit one prod PAIR FST SND UNCURRY sum INL INR sum_case OUTL OUTR',
  () => {
    units();
    pairs();
    sums();
    forms();
  },
);
