// That a recursive call is smaller: by simplification and arithmetic, and since an element weighs less than its container.
import { once } from '../../../../spec/semantics/carrier.js';
import type * as kernel from '../../../kernel/index.js';
import { ARITH_TAC } from '../../automation/arithmetic/decide.js';
import { numeral, operation } from '../../automation/arithmetic/numerals.js';
import { ASM_MESON_TAC, FULL_SIMP_TAC, REWRITE_TAC, RW_TAC, SIMP_TAC } from '../../automation/tactics.js';
import { listTheory } from '../../library/collections.js';
import { containerTheory } from '../../library/containers.js';
import { arith_ss } from '../../library/numbers.js';
import { BETA_RULE, CONV_RULE, REWR_CONV } from '../../rules/conversions.js';
import { cached, current, fail, within } from '../../rules/development.js';
import { ASSUME } from '../../rules/equality.js';
import { ISPECL, PART_MATCH } from '../../rules/matching.js';
import { MP, SPEC, split } from '../../rules/natural-deduction.js';
import {
  allOf,
  alphaEqual,
  apply,
  domainOf,
  forall,
  fresh,
  headOf,
  isEquation,
  isNot,
  leftOf,
  rightOf,
  type Term,
  type Theorem,
} from '../../rules/terms.js';
import { MP_TAC, STRIP_TAC } from '../../tactics/connectives.js';
import {
  MAP_EVERY,
  NO_TAC,
  ORELSE,
  prove,
  proved,
  REPEAT,
  THEN,
  TRY,
  withGoal,
  type Tactic,
} from '../../tactics/goals.js';
import { MATCH_MP_TAC, RES_TAC } from '../../tactics/resolution.js';
import { Cases_on, INDUCT_TAC } from '../../tactics/type-base.js';
import { dataTypeOf } from '../../tactics/data-types.js';
import { everyElement } from '../datatypes/functors.js';
import { functorOf } from '../datatypes/functor-base.js';
import { groupOf, operatorOf, totalOf } from '../datatypes/sizes.js';
import { hasLists, memberAsSet } from './members.js';

const ofPairsAndSums = once(() =>
  within(containerTheory(), () =>
    [
      '∀p. prod_set1 p a ⇔ a = FST p',
      '∀p. prod_set2 p a ⇔ a = SND p',
      '∀s. sum_set1 s a ⇔ s = INL a',
      '∀s. sum_set2 s a ⇔ s = INR a',
    ].map((claim) => prove(claim, INDUCT_TAC, RW_TAC(arith_ss()), ASM_MESON_TAC())),
  ),
);

const ofLists = once(() =>
  within(listTheory(), () => {
    const byInduction = (claim: string): Theorem =>
      prove(claim, INDUCT_TAC, RW_TAC(arith_ss()), ORELSE(ARITH_TAC, ASM_MESON_TAC()));
    return {
      members: ['∀l. MEM x (REVERSE l) ⇔ MEM x l', '∀l. MEM x (FILTER P l) ⇔ MEM x l ∧ P x'].map(byInduction),
      filtered: byInduction('∀l. list_size (FILTER P l) <= list_size l'),
    };
  }),
);

/** For the total of a container of numbers: ⊢ ∀v. ⋀ᵢ ∀n. setᵢ v n ⇒ n ≤ total v */
const boundOf = cached((total: kernel.Constant): Theorem => {
  const [size, group] = [
    total.name.slice(0, total.name.lastIndexOf('_size.') + '_size'.length),
    groupOf(domainOf(total.type)),
  ];
  const claims = (group.length > 0 ? group : [domainOf(total.type)]).map((type) => {
    const own = totalOf(size, type)!;
    const v = fresh(domainOf(own.type));
    const bounded = (n: Term): Term => operation('le', n, apply(own, [v]));
    return forall(
      [v],
      allOf(functorOf(type)!.sets.map((set) => everyElement(set, v, numeral(0n).type, bounded))),
    );
  });
  // That of a Horn datatype is a bound by its specification.
  if (group.length === 0) return proved(claims[0]!, REWRITE_TAC(current().rewrites));
  const all = proved(
    allOf(claims),
    MATCH_MP_TAC(dataTypeOf(group[0]!)!.induction!),
    REWRITE_TAC(current().rewrites, ofPairsAndSums()),
    REPEAT(STRIP_TAC),
    REPEAT(RES_TAC),
    ELEMENTS_TAC,
  );
  return split(group.length, all)[group.map(operatorOf).indexOf(operatorOf(domainOf(total.type)))]!;
});

const partsOf = (term: Term): Term[] =>
  term.kind === 'app' ? [term, ...partsOf(term.fn), ...partsOf(term.arg)] : [];

/** For a term `total (map fs v)`, what it is at least, by each assumption that something lies in v. */
function boundsOn(term: Term, hyps: readonly Term[]): Theorem[] {
  const [total, mapped] = [headOf(term, 1), rightOf(term)];
  if (total?.name === 'list_size' && headOf(mapped, 2)?.name === 'FILTER' && hasLists())
    return [PART_MATCH(leftOf, ofLists().filtered, term)];
  const functor = total?.name.includes('_size.') ? functorOf(mapped.type) : undefined;
  if (!functor || headOf(mapped, functor.live.length + 1) !== functor.map) return [];
  return hyps.flatMap((hyp) => {
    const i = functor.sets.indexOf(headOf(hyp, 2)!);
    if (i < 0 || !alphaEqual(leftOf(hyp), rightOf(mapped))) return [];
    const all = split(functor.sets.length, ISPECL([mapped], boundOf(total!)))[i]!;
    return [BETA_RULE(MP(SPEC(rightOf(hyp), CONV_RULE(REWR_CONV(functor.setMap[i]!), all)), ASSUME(hyp)))];
  });
}

const MAX_NESTING = 6;

/** Ends by arithmetic, with the bounds on the goal's terms and on those that the bounds bring in. */
const bounded = (depth: number, seen: readonly Term[]): Tactic =>
  withGoal(({ hyps, concl }) => {
    const found = [concl, ...hyps].flatMap(partsOf).flatMap((part) => boundsOn(part, hyps));
    const more = found.filter((each, i) =>
      [...seen, ...found.slice(0, i).map((other) => other.concl)].every(
        (other) => !alphaEqual(other, each.concl),
      ),
    );
    if (more.length === 0 || depth === 0) return ARITH_TAC;
    return THEN(
      MAP_EVERY(MP_TAC, more),
      withGoal((goal) => REWRITE_TAC(current().rewrites, goal.hyps.filter(givesForm).map(ASSUME))),
      REPEAT(STRIP_TAC),
      bounded(depth - 1, [...seen, ...more.map((each) => each.concl)]),
    );
  });

/** Whether it says by which constructor something is made. */
const givesForm = (hyp: Term): boolean =>
  isEquation(hyp) &&
  rightOf(hyp).kind === 'app' &&
  ['INL', 'INR', 'PAIR'].includes((headOf(rightOf(hyp), 1) ?? headOf(rightOf(hyp), 2))?.name ?? '');

const ELEMENTS_TAC: Tactic = THEN(
  withGoal(({ hyps }) => REWRITE_TAC(current().rewrites, hyps.filter(givesForm).map(ASSUME))),
  bounded(MAX_NESTING, []),
);

/** Splits a variable that is assumed not to have some form, as in `if l = [] then … else f (TL l)`. */
const OTHER_FORMS_TAC: Tactic = withGoal(({ hyps }) => {
  const denied = hyps
    .filter((hyp) => isNot(hyp) && isEquation(rightOf(hyp)))
    .map((hyp) => leftOf(rightOf(hyp)));
  const x = denied.find((each) => each.kind === 'var' && dataTypeOf(each.type)?.size);
  return THEN(Cases_on(x ?? fail('no variable can be split')), FULL_SIMP_TAC(arith_ss()), ARITH_TAC);
});

/** Whether a goal speaks of what the library's lemmas on containers are about. */
const isAboutElements = (terms: readonly Term[]): boolean =>
  terms.flatMap(partsOf).some((part) => /^(MEM|FILTER)$|_set\d*$/.test(headOf(part, 2)?.name ?? ''));

const CONTAINERS_TAC: Tactic = withGoal(({ hyps, concl }) => {
  if (!isAboutElements([concl, ...hyps])) return NO_TAC;
  const lists = hasLists() ? [ofLists().members] : [];
  return THEN(
    FULL_SIMP_TAC(arith_ss(), lists, ofPairsAndSums()),
    FULL_SIMP_TAC(arith_ss(), memberAsSet()),
    REPEAT(STRIP_TAC),
    ELEMENTS_TAC,
  );
});

/** What it cannot finish it leaves simplified. */
export const DECREASING_TAC: Tactic = withGoal(() =>
  THEN(SIMP_TAC(arith_ss()), REPEAT(STRIP_TAC), TRY(ORELSE(ARITH_TAC, CONTAINERS_TAC, OTHER_FORMS_TAC))),
);
