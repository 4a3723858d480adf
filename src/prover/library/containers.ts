// Observations, trees of them, and pairs, sums and functions as containers. Every (co)datatype is carved out of such trees.
import type * as kernel from '../../kernel/index.js';
import {
  ASM_REWRITE_TAC,
  ASM_SIMP_TAC,
  COND_CASES_TAC,
  MESON_TAC,
  ONCE_REWRITE_TAC,
  REWRITE_TAC,
  SIMP_TAC,
} from '../automation/tactics.js';
import { LAND_CONV, REWR_CONV } from '../rules/conversions.js';
import {
  addRewrites,
  definedBy,
  newDefinition,
  save,
  store,
  theorem,
  type Named,
} from '../tactics/theory-commands.js';
import {
  FIRST_ASSUM,
  MAP_EVERY,
  POP_ASSUM,
  prove,
  REPEAT,
  THEN,
  withGoal,
  type Tactic,
} from '../tactics/goals.js';
import { CONJ, CONJUNCTS, GSYM, SPEC, SPEC_ALL } from '../rules/natural-deduction.js';
import { ISPECL, MATCH_MP } from '../rules/matching.js';
import { newRecursiveDefinition } from '../definitions/recursion/primitive.js';
import { type } from '../rules/quotation.js';
import { MATCH_MP_TAC, PAT_ASSUM } from '../tactics/resolution.js';
import { AP_THM } from '../rules/equality.js';
import {
  ACCEPT_TAC,
  ANTS_TAC,
  AP_THM_TAC,
  ASSUME_TAC,
  CONJ_TAC,
  CONV_TAC,
  DISCH_TAC,
  DISCH_THEN,
  EXISTS_TAC,
  EXT_TAC,
  GEN_TAC,
  MP_TAC,
  STRIP_TAC,
  withTerm,
  X_CHOOSE_THEN,
} from '../tactics/connectives.js';
import { findFree, headOf, rightOf, type Term, type Theorem } from '../rules/terms.js';
import { bool_ss } from './bool.js';
import { numberTheory } from './numbers.js';
import { Cases, Cases_on } from '../tactics/type-base.js';
import { codingRules, facts } from '../definitions/tuples-and-sums.js';
import { addWitness, registerFunctor, witnessClaim } from '../definitions/datatypes/functors.js';
import type { Container } from '../definitions/datatypes/functor-base.js';
import { TRANSFER_SHOWN, transferDefinitions } from '../definitions/transfer/judgements.js';
import { libraryPart } from './part.js';

export const simplified = (...theorems: Named[]): Tactic =>
  ASM_REWRITE_TAC(theorems, codingRules(), facts('INL_EQ', 'INR_EQ', 'SUM_DISTINCT', 'PAIR_EQ', 'ONE_EQ'));

/** Splits on whatever a case analysis waits for, innermost first. */
export const splitting = (...theorems: Named[]): Tactic => {
  const isWaiting = (term: Term): boolean =>
    headOf(term, 3)?.name === 'sum_case' && headOf(rightOf(term), 3)?.name !== 'sum_case';
  const next = withGoal(({ concl }) =>
    findFree(concl, isWaiting) ? Cases_on(rightOf(findFree(concl, isWaiting)!)) : COND_CASES_TAC,
  );
  return THEN(simplified(theorems), REPEAT(THEN(next, simplified(theorems))));
};

const define = (name: string, text: string): Theorem => save(name, newDefinition(text));
export const OBSERVATIONS = ['OMAP', 'BIND', 'PLUS', 'JUST', 'NOTHING', 'OBSERVED'];

function observations(): void {
  store('ONE_EQ', '∀u v : unit. u = v ⇔ T', REWRITE_TAC('FORALL_UNIT_THM'));
  define(
    'OMAP',
    "OMAP (f : 'a -> 'b) (o : 'p -> ('a, unit) sum) p = sum_case (λa. INL (f a)) (λu. INR one) (o p)",
  );
  define(
    'BIND',
    "BIND (o : 'p -> ('a, unit) sum) (g : 'a -> 'q -> ('b, unit) sum) p = sum_case (λa. g a (SND p)) (λu. INR one) (o (FST p))",
  );
  define('PLUS', "PLUS (o : 'p -> ('a, unit) sum) (r : 'q -> ('a, unit) sum) p = sum_case o r p");
  define('JUST', "JUST (a : 'a) (p : unit) = (INL a : ('a, unit) sum)");
  define('NOTHING', "NOTHING (p : unit) = (INR one : ('a, unit) sum)");
  define('OBSERVED', "OBSERVED (o : 'p -> ('a, unit) sum) a ⇔ ∃p. o p = INL a");
  const laws = [
    'OMAP (λa. a) o = o',
    'OMAP g (OMAP f o) = OMAP (λa. g (f a)) o',
    'BIND (OMAP f o) g = BIND o (λa. g (f a))',
    'OMAP f (BIND o g) = BIND o (λa. OMAP f (g a))',
    'OMAP f (PLUS o r) = PLUS (OMAP f o) (OMAP f r)',
    'OMAP f (JUST a) = JUST (f a)',
    'OMAP f NOTHING = NOTHING',
  ];
  save('OMAP_CLAUSES', CONJ(...laws.map((law) => prove(law, EXT_TAC, splitting(OBSERVATIONS)))));
  store('IN_IMAGE', "∀(f : 'a -> 'b) b. ∃a. f b = f a", MESON_TAC());
  store('PULL_EXISTS', "(∃x : 'a. P x) ∧ q ⇔ ∃x. P x ∧ q", MESON_TAC());
  store('JUST_EQ', "∀a b : 'a. JUST a = JUST b ⇔ a = b", simplified('FUN_EQ_THM', 'JUST'));
  store('PLUS_EQ', 'PLUS o r = PLUS s t ⇔ o = s ∧ r = t', simplified('FUN_EQ_THM', 'PLUS', 'FORALL_SUM_THM'));
  store(
    'BIND_EQ',
    '∀o r g. BIND o g = BIND r g ⇒ ∀p a. o p = INL a ⇒ ∀b. r p = INL b ⇒ g a = g b',
    REPEAT(STRIP_TAC),
    EXT_TAC,
    PAT_ASSUM('BIND o g = BIND r g', (same) => withTerm('(p, x)', (place) => MP_TAC(AP_THM(same, place)))),
    simplified('BIND'),
  );
  store(
    'OBSERVATION_EQ',
    '∀f o r. OMAP f o = OMAP f r ⇒ (∀p a b. o p = INL a ⇒ r p = INL b ⇒ f a = f b ⇒ a = b) ⇒ o = r',
    REPEAT(STRIP_TAC),
    EXT_TAC,
    PAT_ASSUM('OMAP f o = OMAP f r', (same) => withTerm('x', (place) => MP_TAC(AP_THM(same, place)))),
    POP_ASSUM((rule) => MP_TAC(SPEC('x', rule))),
    splitting('OMAP'),
    MESON_TAC(),
  );
  const inside = prove(
    '∀p b. OMAP f o p = INL b ⇔ ∃a. o p = INL a ∧ b = f a',
    REPEAT(GEN_TAC),
    splitting('OMAP'),
    SIMP_TAC(bool_ss()),
    MESON_TAC(),
  );
  store(
    'FORALL_OMAP',
    '(∀b. OBSERVED (OMAP f o) b ⇒ P b) ⇔ ∀a. OBSERVED o a ⇒ P (f a)',
    REWRITE_TAC('OBSERVED', inside),
    MESON_TAC(),
  );
  const agree = prove(
    '∀p. OMAP f o p = OMAP g o p ⇔ ∀a. o p = INL a ⇒ f a = g a',
    GEN_TAC,
    splitting('OMAP'),
    SIMP_TAC(bool_ss()),
  );
  store(
    'OMAP_EQ',
    'OMAP f o = OMAP g o ⇔ ∀a. OBSERVED o a ⇒ f a = g a',
    REWRITE_TAC('FUN_EQ_THM', agree, 'OBSERVED'),
    MESON_TAC(),
  );
}

/** A tree observes labels at a depth along an endless path. */
const TREE = "(num, num -> 'b) prod -> ('l, unit) sum";

function trees(): void {
  define(
    'NODE',
    `NODE l (k : 'b -> (${TREE}, unit) sum) q = if FST q = 0 then INL l else sum_case (λu. u (PRE (FST q), λi. SND q (SUC i))) (λu. INR one) (k (SND q 0))`,
  );
  define('TRUNC', `TRUNC n (u : ${TREE}) q = if FST q < n then u q else INR one`);
  const byDepth = THEN(
    REWRITE_TAC('FUN_EQ_THM', 'FORALL_PAIR_THM'),
    Cases,
    GEN_TAC,
    splitting('NODE', 'TRUNC', 'OMAP', 'NOT_SUC', 'PRE', 'LT', 'LE_SUC', 'LE_0'),
  );
  store('TRUNC_NODE', 'TRUNC (SUC n) (NODE l k) = NODE l (OMAP (λu. TRUNC n u) k)', byDepth);
  store('OMAP_NODE', 'OMAP g (NODE l k) = NODE (g l) (OMAP (λu. OMAP g u) k)', byDepth);
  store('TRUNC_0', 'TRUNC 0 u = λq. INR one', EXT_TAC, REWRITE_TAC('TRUNC', 'LT', 'NOT_SUC_LE_0'));
  const seen = prove('∀u q. TRUNC (SUC (FST q)) u q = u q', REWRITE_TAC('TRUNC', 'LT', 'LE_REFL'));
  store(
    'TRUNC_EQ',
    `∀u v : ${TREE}. (∀n. TRUNC n u = TRUNC n v) ⇒ u = v`,
    REPEAT(STRIP_TAC),
    EXT_TAC,
    ONCE_REWRITE_TAC(GSYM(seen)),
    ASM_REWRITE_TAC(),
  );
  const atPlace = (place: string): Tactic =>
    FIRST_ASSUM((same) => withTerm(place, (q) => MP_TAC(AP_THM(same, q))));
  store(
    'NODE_LABEL',
    `∀l m k (j : 'b -> (${TREE}, unit) sum). NODE l k = NODE m j ⇒ l = m`,
    REPEAT(STRIP_TAC),
    atPlace("(0, p : num -> 'b)"),
    simplified('NODE'),
  );
  store(
    'NODE_CHILDREN',
    `∀l m k (j : 'b -> (${TREE}, unit) sum). NODE l k = NODE m j ⇒ OMAP (λu. one) k = OMAP (λu. one) j ⇒ k = j`,
    THEN(
      REPEAT(GEN_TAC),
      DISCH_TAC,
      DISCH_THEN((shapes) => MATCH_MP_TAC(MATCH_MP(theorem('OBSERVATION_EQ'), shapes))),
      REPEAT(STRIP_TAC),
      EXT_TAC,
    ),
    PAT_ASSUM('NODE l k = NODE m j', (same) =>
      withTerm('(SUC (FST x), λi. if i = 0 then p else SND x (PRE i))', (q) => MP_TAC(AP_THM(same, q))),
    ),
    simplified('NODE', 'NOT_SUC', 'PRE', 'ETA_AX', 'PAIR'),
  );
  // Banach: an operator that decides one more level than it looks at has a fixed point.
  store(
    'TREE_FIXPOINT',
    `∀G. (∀n (f : 's -> ${TREE}) g. (∀s. TRUNC n (f s) = TRUNC n (g s)) ⇒ ∀s. TRUNC (SUC n) (G f s) = TRUNC (SUC n) (G g s)) ⇒ ∃h. ∀s. h s = G h s`,
    REPEAT(STRIP_TAC),
    withTerm("λp : ('s, (num, num -> 'b) prod) prod. FST (SND p)", (depth) =>
      withTerm("λf p. G (λ(s : 's) q. f (s, q)) (FST p) (SND p)", (H) => {
        const ordered = ISPECL([depth], MATCH_MP(theorem('WF_IMAGE'), theorem('WF_LT')));
        return THEN(ASSUME_TAC(ordered), MP_TAC(ISPECL([rightOf(ordered.concl), H], theorem('WF_REC'))));
      }),
    ),
    ANTS_TAC,
    [
      THEN(
        THEN(CONJ_TAC, [FIRST_ASSUM(ACCEPT_TAC), THEN(REWRITE_TAC(), REPEAT(STRIP_TAC))]),
        ONCE_REWRITE_TAC(GSYM(seen)),
        AP_THM_TAC,
        PAT_ASSUM('∀n f g. p n f g ⇒ ∀s. q n f g s', (rule) => MATCH_MP_TAC(rule)),
        THEN(GEN_TAC, EXT_TAC, REWRITE_TAC('TRUNC'), COND_CASES_TAC, ASM_SIMP_TAC(bool_ss(), 'FST', 'SND')),
      ),
      THEN(
        STRIP_TAC,
        EXISTS_TAC("λ(s : 's) q. f (s, q)"),
        GEN_TAC,
        EXT_TAC,
        REWRITE_TAC(),
        POP_ASSUM((unfold) => CONV_TAC(LAND_CONV(REWR_CONV(unfold)))),
        REWRITE_TAC('FST', 'SND'),
      ),
    ],
  );
}

interface Basic {
  readonly name: string;
  readonly type: string;
  readonly live: readonly number[];
  readonly map: string;
  readonly at: readonly string[];
  readonly sets: readonly string[];
  /** What each needs, and a value for it out of `a` and `b`. */
  readonly witnesses: readonly (readonly [readonly number[], string])[];
}

const BASIC: readonly Basic[] = [
  {
    ...{ name: 'prod', type: "('a, 'b) prod", live: [0, 1], map: 'prod_map f g (x, y) = (f x, g y)' },
    at: ["prod_at1 (x : 'a, y : 'b) = JUST x", "prod_at2 (x : 'a, y : 'b) = JUST y"],
    sets: ['prod_set1 (x, y) a ⇔ a = x', 'prod_set2 (x, y) a ⇔ a = y'],
    witnesses: [[[0, 1], "(a, a')"]],
  },
  {
    ...{
      name: 'sum',
      type: "('a, 'b) sum",
      live: [0, 1],
      map: 'sum_map f g (INL x) = INL (f x) ∧ sum_map f g (INR y) = INR (g y)',
    },
    at: [
      "sum_at1 (INL x : ('a, 'b) sum) = JUST x ∧ sum_at1 (INR y) = NOTHING",
      "sum_at2 (INL x : ('a, 'b) sum) = NOTHING ∧ sum_at2 (INR y) = JUST y",
    ],
    sets: [
      'sum_set1 (INL x) a ⇔ a = x',
      '¬sum_set1 (INR y) a',
      '¬sum_set2 (INL x) a',
      'sum_set2 (INR y) a ⇔ a = y',
    ],
    witnesses: [
      [[0], 'INL a'],
      [[1], 'INR a'],
    ],
  },
  {
    ...{
      name: 'fun',
      type: "'a -> 'b",
      live: [1],
      map: "fun_map (f : 'b -> 'c) (v : 'a -> 'b) = λd. f (v d)",
    },
    at: ["fun_at (v : 'a -> 'b) d = (INL (v d) : ('b, unit) sum)"],
    sets: ['fun_set v a ⇔ ∃d. a = v d'],
    witnesses: [[[0], 'λd. a']],
  },
];

function basic({ name, live, ...texts }: Basic): void {
  const own = name === 'fun' ? newDefinition : newRecursiveDefinition;
  const [mapped, at] = [save(`${name}_map`, own(texts.map)), texts.at.map(own)];
  const constant = (definition: Theorem): kernel.Constant => definedBy(CONJUNCTS(definition)[0]!);
  const all = (make: (i: number) => string): string => live.map((_, i) => make(i)).join(' ');
  const map = (make: (i: number) => string, v: string): string => `${name}_map ${all(make)} ${v}`;
  const rules = [
    mapped,
    at,
    'FORALL_PAIR_THM',
    'FORALL_SUM_THM',
    'JUST_EQ',
    'OMAP_CLAUSES',
    name === 'fun' ? ['FUN_EQ_THM', 'OMAP'] : [],
  ];
  const law = (claim: string): Theorem => SPEC_ALL(prove(claim, simplified(rules), MESON_TAC()));
  const observe = (i: number, v: string): string => `${constant(at[i]!).name} ${v}`;
  const blank = (v: string): string => map(() => '(λa. one)', v);
  const container: Container = {
    ...{ type: type(texts.type), live, map: constant(mapped), at: at.map(constant) },
    identity: law(`∀v. ${map(() => '(λa. a)', 'v')} = v`),
    composition: law(
      `∀v. ${map((i) => `g${i}`, `(${map((i) => `f${i}`, 'v')})`)} = ${map((i) => `(λa. g${i} (f${i} a))`, 'v')}`,
    ),
    naturality: live.map((_, i) =>
      law(`∀v. ${observe(i, `(${map((k) => `f${k}`, 'v')})`)} = OMAP f${i} (${observe(i, 'v')})`),
    ),
    extensionality: law(
      `∀v w : ${texts.type}. ${blank('v')} = ${blank('w')} ⇒ ${all((i) => `${observe(i, 'v')} = ${observe(i, 'w')} ⇒`)} v = w`,
    ),
  };
  const functor = registerFunctor(name, container);
  const sets = save(
    `${name}_set`,
    CONJ(
      ...texts.sets.map((claim) =>
        prove(claim, simplified(functor.setDefinitions, at, OBSERVATIONS), MESON_TAC()),
      ),
    ),
  );
  for (const [needs, value] of texts.witnesses) {
    const named = THEN(REPEAT(GEN_TAC), DISCH_THEN(witnessed));
    addWitness(functor, {
      needs,
      theorem: prove(
        witnessClaim(functor, needs).claim,
        named,
        EXISTS_TAC(value),
        ASM_SIMP_TAC(bool_ss(), sets),
      ),
    });
  }
  addRewrites(mapped, sets);
}

/** Assumes p[a] for ∃x. p, and with a second such conjunct q[a']. */
const witnessed = (some: Theorem): Tactic =>
  MAP_EVERY(
    (i) => X_CHOOSE_THEN(`a${"'".repeat(i)}`, ASSUME_TAC)(CONJUNCTS(some)[i]!),
    [...CONJUNCTS(some).keys()],
  );

export const containerTheory = libraryPart(
  'num',
  numberTheory,
  'prod_map sum_map fun_map prod_set1 prod_set2 sum_set1 sum_set2 fun_set ' + TRANSFER_SHOWN,
  () => {
    observations();
    trees();
    BASIC.forEach(basic);
    transferDefinitions();
  },
);
