// Relations that are the graphs of one-to-one functions, and how a functor lifts them.
import { ASM_MESON_TAC, ASM_SIMP_TAC, MESON_TAC, REWRITE_TAC, SIMP_TAC } from '../../automation/tactics.js';
import { bool_ss } from '../../library/bool.js';
import { arith_ss } from '../../library/numbers.js';
import { ISPECL } from '../../rules/matching.js';
import { SELECT_RULE, SPEC } from '../../rules/natural-deduction.js';
import {
  allOf,
  apply,
  bool,
  call,
  domainOf,
  forall,
  fresh,
  fun,
  functionOf,
  implies,
  isForall,
  lambda,
  leftOf,
  rightOf,
  stripped,
  variable,
  type Term,
  type Theorem,
  type Type,
  type Variable,
} from '../../rules/terms.js';
import {
  ACCEPT_TAC,
  ASSUME_TAC,
  by,
  DISCH_TAC,
  EXISTS_TAC,
  GEN_TAC,
  STRIP_TAC,
} from '../../tactics/connectives.js';
import { FIRST_ASSUM, POP_ASSUM, proved, REPEAT, type Steps } from '../../tactics/goals.js';
import { MATCH_MP_TAC } from '../../tactics/resolution.js';
import { theorem } from '../../tactics/theory-commands.js';
import { Cases, INDUCT_TAC } from '../../tactics/type-base.js';
import { setTheory } from '../../library/collections.js';
import { congruenceTactic } from '../datatypes/chain.js';
import { liveTypes } from '../datatypes/functors.js';
import type { Functor } from '../datatypes/functor-base.js';
import { law, laws } from '../transfer/judgements.js';

const GRAPH = '(∀x y. R x y ⇔ f x = y)';
const INVERSE = '(∀x. g (f x) = x) ∧ (∀y. A y ⇒ f (g y) = y) ∧ (∀x. A (f x))';

export const graphLaws = laws(setTheory, () => {
  const meson = (text: string, ...steps: Steps): Theorem =>
    law(text, REWRITE_TAC('RANGE', 'BI_UNIQUE'), ...steps, ASM_MESON_TAC());
  return {
    identity: law("∀x y : 'a. x = y ⇔ (λa. a) x = y"),
    chosen: meson(
      `∀R A f. RANGE R A ⇒ BI_UNIQUE R ⇒ f = (λx. @y. R x y) ⇒ ${GRAPH}`,
      REPEAT(STRIP_TAC),
      by(
        'R x (f x)',
        POP_ASSUM((same) => REWRITE_TAC(same)),
        FIRST_ASSUM((total) => ACCEPT_TAC(SELECT_RULE(SPEC('x', total)))),
      ),
      POP_ASSUM((related) => POP_ASSUM(() => ASSUME_TAC(related))),
    ),
    lists: law(
      `∀R f. ${GRAPH} ⇒ ∀l m. LIST_REL R l m ⇔ list_map f l = m`,
      REPEAT(GEN_TAC),
      DISCH_TAC,
      INDUCT_TAC,
      Cases,
      ASM_SIMP_TAC(arith_ss()),
      MESON_TAC(),
    ),
    functions: law(
      `∀R (f : 'a -> 'b). ${GRAPH} ⇒ ∀(u : 'c -> 'a) v. ((=) ~> R) u v ⇔ (λu d. f (u d)) u = v`,
      REWRITE_TAC('FUN_EQ_THM'),
      MESON_TAC(),
    ),
    inverse: meson(
      `∀R A f. RANGE R A ⇒ BI_UNIQUE R ⇒ ${GRAPH} ⇒ ∃g. ${INVERSE}`,
      REPEAT(STRIP_TAC),
      by("∃g : 'b -> 'a. ∀x. g (f x) = x", MATCH_MP_TAC(theorem('INJECTIVE_INVERSE')), ASM_MESON_TAC()),
      EXISTS_TAC('g'),
    ),
    inverted: meson(`∀R A f g. ${GRAPH} ⇒ ${INVERSE} ⇒ RANGE R A ∧ BI_UNIQUE R`, SIMP_TAC(bool_ss())),
    pairs: ['(∀a. prod_set1 p a ⇒ P a) ⇔ P (FST p)', '(∀a. prod_set2 p a ⇒ P a) ⇔ P (SND p)'].map((text) =>
      law(`∀p : ('a, 'b) prod. ${text}`, Cases, SIMP_TAC(arith_ss())),
    ),
  };
});

/** A relation that is the graph of f. */
export interface Graph {
  readonly f: Term;
  /** ⊢ ∀x y. R x y ⇔ f x = y */
  readonly same: Theorem;
}

export const graphOf = (same: Theorem): Graph => ({
  f: functionOf(leftOf(rightOf(stripped(isForall, same.concl).body))),
  same,
});

/** ⊢ map g (map f x) = x, and the rest of INVERSE, from the same of the elements, for variables. */
export function lifted(
  functor: Functor,
  type: Type,
  target: Type,
): { variables: Variable[][]; parts: Term[]; holds: Theorem } {
  const [olds, news] = [liveTypes(functor, type), liveTypes(functor, target)];
  const variables = olds.map((old, i) =>
    [fun(news[i]!, bool), fun(old, news[i]!), fun(news[i]!, old)].map(fresh),
  );
  const [x, y] = [fresh(type), fresh(target)];
  const bounds = functor.sets.map((set, i) => {
    const a = variable('a', news[i]!);
    return forall([a], implies(apply(set, [y, a]), call(variables[i]![0]!, a)));
  });
  const map = (k: number, v: Term): Term =>
    functionOf(apply(functor.map, [...variables.map((each) => each[k]!), v]));
  const parts = [lambda([y], allOf(bounds)), map(1, x), map(2, y)];
  const inverse = ([A, f, g]: readonly Term[]): Term =>
    leftOf(
      rightOf(
        ISPECL([fresh(fun(domainOf(f!.type), domainOf(A!.type), bool)), A!, f!, g!], graphLaws().inverted)
          .concl,
      ),
    );
  const holds = proved(
    variables.reduceRight((so, each) => implies(inverse(each), so), inverse(parts)),
    REWRITE_TAC(functor.composition, functor.setMap),
    congruenceTactic(functor),
    REPEAT(STRIP_TAC),
    ASM_MESON_TAC(),
  );
  return { variables, parts, holds };
}
