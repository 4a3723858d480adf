// The lemmas for nesting through functors that are no containers. Each is proved when it is first needed.
import { once } from '../../../../spec/semantics/carrier.js';
import { ASM_MESON_TAC, ASM_REWRITE_TAC, MESON_TAC, REWRITE_TAC } from '../../automation/tactics.js';
import { containerTheory, OBSERVATIONS, simplified, splitting } from '../../library/containers.js';
import { Development, within } from '../../rules/development.js';
import { CONJ, GEN_ALL } from '../../rules/natural-deduction.js';
import { BETA_RULE } from '../../rules/conversions.js';
import { ISPECL } from '../../rules/matching.js';
import { bool, type Theorem } from '../../rules/terms.js';
import {
  ASSUME_TAC,
  by,
  CONJ_TAC,
  DISCH_TAC,
  DISCH_THEN,
  EQ_TAC,
  EXISTS_TAC,
  GEN_TAC,
  STRIP_ASSUME_TAC,
  STRIP_TAC,
  withTerm,
  X_CHOOSE_THEN,
  X_GEN_TAC,
} from '../../tactics/connectives.js';
import { POP_ASSUM, prove, REPEAT, THEN, type Steps, type Tactic } from '../../tactics/goals.js';
import { MATCH_MP_TAC } from '../../tactics/resolution.js';
import { INDUCT_TAC } from '../../tactics/type-base.js';
import { dataTypeOf } from '../../tactics/data-types.js';
import { clausesIn, primitiveFunctionsExist } from '../recursion/primitive.js';
import { sumType } from '../tuples-and-sums.js';

export const lazily = <T>(make: () => T): (() => T) =>
  once(() => {
    const development = new Development('nesting', [containerTheory()]);
    for (const name of OBSERVATIONS) development.scope.reveal(name);
    return within(development, make);
  });

export const law = (claim: string, ...steps: Steps): Theorem => GEN_ALL(prove(claim, ...steps));

const iterated = lazily(() =>
  prove(
    "∀z (f : 'x -> 'x). ∃A. A 0 = z ∧ ∀n. A (SUC n) = f (A n)",
    REPEAT(GEN_TAC),
    STRIP_ASSUME_TAC(
      primitiveFunctionsExist(clausesIn("I 0 z (f : 'x -> 'x) = z ∧ I (SUC n) z f = f (I n z f)"))!,
    ),
    EXISTS_TAC('λn. I n z f'),
    ASM_REWRITE_TAC(),
  ),
);

/** Assumes that A starts with `start`, and goes on by `next`. */
export const iterating = (start: string, next: string): Tactic =>
  withTerm(start, (z) => withTerm(next, (f) => STRIP_ASSUME_TAC(BETA_RULE(ISPECL([z, f], iterated())))));

/** What is observed, by the form of the observation. */
export const observedLaws = lazily(() => {
  const bound = prove(
    '∀p q. BIND o g (p, q) = INL b ⇔ ∃a. o p = INL a ∧ g a q = INL b',
    REPEAT(GEN_TAC),
    splitting('BIND'),
    MESON_TAC(),
  );
  const existential = [
    law("(∃z. P z) ⇔ ∃(x : 'a) (y : 'b). P (x, y)", MESON_TAC('PAIR')),
    law(
      "(∃z. P z) ⇔ (∃x : 'a. P (INL x)) ∨ ∃y : 'b. P (INR y)",
      MESON_TAC(dataTypeOf(sumType([bool, bool]))!.cases),
    ),
  ];
  const some = CONJ(
    law(
      'OBSERVED (BIND o g) b ⇔ ∃a. OBSERVED o a ∧ OBSERVED (g a) b',
      REWRITE_TAC('OBSERVED', existential, bound),
      MESON_TAC(),
    ),
    law('OBSERVED (PLUS o r) a ⇔ OBSERVED o a ∨ OBSERVED r a', simplified('OBSERVED', existential, 'PLUS')),
    law('OBSERVED (JUST x) a ⇔ x = a', simplified('OBSERVED', 'JUST')),
    law('¬OBSERVED NOTHING a', simplified('OBSERVED', 'NOTHING')),
  );
  const every = [
    '(∀b. OBSERVED (BIND o g) b ⇒ P b) ⇔ ∀a. OBSERVED o a ⇒ ∀b. OBSERVED (g a) b ⇒ P b',
    '(∀a. OBSERVED (PLUS o r) a ⇒ P a) ⇔ (∀a. OBSERVED o a ⇒ P a) ∧ ∀a. OBSERVED r a ⇒ P a',
    '(∀a. OBSERVED (JUST x) a ⇒ P a) ⇔ P x',
    '¬OBSERVED NOTHING a',
    '(∀a. sum_set1 (INL x) a ⇒ P a) ⇔ P x',
    '(∀a. sum_set2 (INR x) a ⇒ P a) ⇔ P x',
    '¬sum_set1 (INR x) a ∧ ¬sum_set2 (INL y) b',
    '(∀a. A a ∨ B a ⇒ P a) ⇔ (∀a. A a ⇒ P a) ∧ ∀a. B a ⇒ P a',
  ];
  return {
    some,
    every: CONJ(...every.map((claim) => law(claim, REWRITE_TAC(some, 'sum_set'), MESON_TAC()))),
  };
});

const bounded = (set: string): string =>
  `(∃o : (num -> bool, 'k) prod -> ('a, unit) sum. ∀a. ${set} ⇔ OBSERVED o a)`;
export const tail = (path: string): string => `(λi. ${path} (SUC i))`;
export const consed = (head: string, path: string): string =>
  `(λi. if i = 0 then ${head} else ${path} (PRE i))`;
export const PATHS = ['NOT_SUC', 'PRE', 'ETA_AX', 'PAIR'];

const reindexed = lazily(() =>
  law(
    "∀s. (∀y : 'q. ∃x : 'p. s x = y) ⇒ ∀o (a : 'a). OBSERVED (λx. o (s x)) a ⇔ OBSERVED o a",
    REWRITE_TAC('OBSERVED'),
    MESON_TAC(),
  ),
);

/** Assumes that an observation sees the same through this function onto its positions. */
const onto = (s: string, ...steps: Steps): Tactic =>
  by(
    `∀o (a : 'a). OBSERVED (λx. o ((${s}) x)) a ⇔ OBSERVED o a`,
    withTerm(s, (f) => MATCH_MP_TAC(ISPECL([f], reindexed()))),
    REWRITE_TAC('FORALL_SUM_THM', 'FORALL_PAIR_THM'),
    ...steps,
  );

/** Finite unions of sets with positions in 'k have positions in one type. */
export const unionLaws = lazily(() => {
  const half = `λz : (num -> bool, 'k) prod. if FST z 0 then INL (${tail('FST z')}, SND z) else INR (${tail('FST z')}, SND z)`;
  const entered = (side: string): Tactic =>
    THEN(X_GEN_TAC('p'), X_GEN_TAC('k'), EXISTS_TAC(`(${consed(side, 'p')}, k)`), simplified(PATHS));
  return {
    empty: law(bounded('F'), EXISTS_TAC('λp. INR one'), simplified('OBSERVED')),
    part: law(
      `∀(i : 'p -> 'k) g (r : 'p -> ('a, unit) sum). (∀p. g (i p) = p) ⇒ ${bounded('OBSERVED r a')}`,
      REPEAT(STRIP_TAC),
      EXISTS_TAC('λz. r (g (SND z))'),
      REWRITE_TAC('OBSERVED'),
      ASM_MESON_TAC('SND'),
    ),
    union: law(
      `${bounded('A a')} ⇒ ${bounded('B a')} ⇒ ${bounded('A a ∨ B a')}`,
      DISCH_THEN(X_CHOOSE_THEN('l', ASSUME_TAC)),
      DISCH_THEN(X_CHOOSE_THEN('r', ASSUME_TAC)),
      onto(half, CONJ_TAC, [entered('T'), entered('F')]),
      EXISTS_TAC(`λx. PLUS l r ((${half}) x)`),
      POP_ASSUM((same) => ASM_REWRITE_TAC(BETA_RULE(same), observedLaws().some)),
    ),
  };
});

/** The elements that can be reached from a state, which has its own and has children, and those within a depth. */
export const reachLaw = lazily(() => {
  const path = "num -> ('p, 'k) sum";
  const step = `λp : ${path}. sum_case (λq. INL q) (λk. INR (k, ${tail('p')})) (p 0)`;
  const all = (o: string): string => `(∀a : 'a. OBSERVED (${o}) a ⇒ Q a)`;
  const below = (holds: string): string => `${all('own s')} ∧ ∀t. OBSERVED (kids s) t ⇒ ${holds}`;
  const levels = `(∀Q s. ${all('at s')} ⇔ ∀n. upto n Q s) ∧ (∀Q s. upto 0 Q s) ∧ (∀n Q s. upto (SUC n) Q s ⇔ ${below('upto n Q t')})`;
  const types = `(at : 's -> (num, ${path}) prod -> ('a, unit) sum) upto`;
  const given = "∀(own : 's -> 'p -> ('a, unit) sum) (kids : 's -> 'k -> ('s, unit) sum).";
  const shifted = prove('∀P. P 0 ⇒ ((∀n. P n) ⇔ ∀n. P (SUC n))', GEN_TAC, DISCH_TAC, EQ_TAC, DISCH_TAC, [
    ASM_REWRITE_TAC(),
    THEN(INDUCT_TAC, ASM_REWRITE_TAC()),
  ]);
  return {
    some: prove(
      `${given} ∃${types}. ${levels}`,
      REPEAT(GEN_TAC),
      iterating(
        `λ(s : 's) (p : ${path}). (INR one : ('a, unit) sum)`,
        `λA s p. PLUS (own s) (BIND (kids s) A) ((${step}) p)`,
      ),
      onto(step, CONJ_TAC, [
        THEN(X_GEN_TAC('q'), EXISTS_TAC('λi. INL q'), simplified()),
        THEN(X_GEN_TAC('k'), X_GEN_TAC('p'), EXISTS_TAC(consed('INR k', 'p')), simplified(PATHS)),
      ]),
      EXISTS_TAC('λs z. A (FST z) s (SND z)'),
      EXISTS_TAC(`λn Q s. ${all('A n s')}`),
      POP_ASSUM((same) => ASM_REWRITE_TAC(BETA_RULE(same), observedLaws().every)),
      POP_ASSUM(() => POP_ASSUM(() => simplified('OBSERVED'))),
      MESON_TAC('FST', 'SND'),
    ),
    unfolded: law(
      `${levels} ⇒ ∀Q (s : 's). ${all('at s')} ⇔ ${below(all('at t'))}`,
      STRIP_TAC,
      REPEAT(GEN_TAC),
      by('(∀n. upto n Q s) ⇔ ∀n. upto (SUC n) Q s', MATCH_MP_TAC(shifted), ASM_REWRITE_TAC()),
      ASM_REWRITE_TAC(),
      MESON_TAC(),
    ),
  };
});
