// A tactic for goals that say something of each element of a value, from assumptions that do.
import { REWRITE_TAC } from '../../automation/tactics.js';
import {
  ALL_TAC,
  ASSUM_LIST,
  MAP_EVERY,
  ORELSE,
  THEN,
  TRY,
  withGoal,
  type Tactic,
} from '../../tactics/goals.js';
import { CONJUNCTS, MP, SPEC_ALL } from '../../rules/natural-deduction.js';
import { fixedIn, matching } from '../../rules/matching.js';
import {
  ASSUME_TAC,
  CONJ_TAC,
  CONTR_TAC,
  CONV_TAC,
  DISCH_TAC,
  DISCH_THEN,
  GEN_TAC,
  STRIP_TAC,
  UNDISCH_TAC,
} from '../../tactics/connectives.js';
import {
  alphaEqual,
  F,
  isAnd,
  isEquation,
  isForall,
  isImplies,
  leftOf,
  rightOf,
  stripped,
  type Term,
  type Theorem,
} from '../../rules/terms.js';
import { REWR_CONV } from '../../rules/conversions.js';
import { MATCH_MP_TAC } from '../../tactics/resolution.js';
import { functorOf, isContainer, type Functor } from './functor-base.js';

/** Brings a goal that ends in `map f v = map g v`, or in `map f v = v`, down to the elements of v. */
export function congruenceTactic(functor: Functor): Tactic {
  if (isContainer(functor)) return REWRITE_TAC(functor.congruence);
  const byLaw = ORELSE(...functor.congruence.map((law) => THEN(MATCH_MP_TAC(law), REWRITE_TAC())));
  const onward: Tactic = withGoal(({ concl }) => {
    if (isImplies(concl)) return THEN(DISCH_TAC, onward, UNDISCH_TAC(leftOf(concl)));
    return isForall(concl) || isAnd(concl) ? THEN(STRIP_TAC, onward) : TRY(byLaw);
  });
  return onward;
}

/** From an equation between two maps of a value to one between the images of its elements. */
function congruent(concl: Term): Tactic {
  const laws = isEquation(concl) ? (functorOf(leftOf(concl).type)?.congruence ?? []) : [];
  const law = laws.find((each) => matching((isImplies(each.concl) ? rightOf : leftOf)(each.concl), concl));
  if (!law) return ALL_TAC;
  return THEN(
    isImplies(law.concl) ? MATCH_MP_TAC(law) : CONV_TAC(REWR_CONV(law)),
    REWRITE_TAC(),
    DESCEND_TAC,
  );
}

/** Through quantifiers, conjunctions, implications and maps, and nothing else. */
export const DESCEND_TAC: Tactic = withGoal(({ concl }) => {
  if (isForall(concl)) return THEN(GEN_TAC, DESCEND_TAC);
  if (isAnd(concl)) return THEN(CONJ_TAC, DESCEND_TAC);
  return isImplies(concl)
    ? THEN(
        DISCH_THEN((premise) => MAP_EVERY(ASSUME_TAC, CONJUNCTS(premise))),
        DESCEND_TAC,
      )
    : congruent(concl);
});

/** The facts, other than implications, that follow by matching the premises of implications with facts. */
function saturated(given: readonly Theorem[]): Theorem[] {
  const [facts, rules, pending]: [Theorem[], Theorem[], Theorem[]] = [[], [], [...given]];
  const fire = (rule: Theorem, fact: Theorem): void => {
    const match = matching(leftOf(rule.concl), fact.concl, fixed.get(rule));
    if (match) pending.push(MP(match.instantiate(rule), fact));
  };
  const fixed = new Map<Theorem, ReturnType<typeof fixedIn>>();
  for (const next of pending) {
    if (isAnd(next.concl)) pending.push(...CONJUNCTS(next));
    else if (isImplies(stripped(isForall, next.concl).body)) {
      const rule = SPEC_ALL(next);
      fixed.set(rule, fixedIn(rule.hyps));
      rules.push(rule);
      for (const fact of facts) fire(rule, fact);
    } else if (!facts.some(({ concl }) => alphaEqual(concl, next.concl))) {
      facts.push(next);
      for (const rule of rules) fire(rule, next);
    }
  }
  return facts;
}

function closing(theorems: readonly Theorem[]): Tactic {
  const facts = saturated(theorems);
  const falsity = facts.find(({ concl }) => concl === F);
  return falsity ? CONTR_TAC(falsity) : REWRITE_TAC(facts);
}

/** Descends, and rewrites each atom with what follows from the assumptions and the given theorems. */
export const CHAIN_TAC = (...theorems: readonly Theorem[]): Tactic =>
  THEN(
    DESCEND_TAC,
    ASSUM_LIST((assumed) => closing([...assumed, ...theorems])),
  );

/** The same, without the assumptions that the goal had before. */
export const chainWith = (theorems: readonly Theorem[]): Tactic =>
  withGoal(({ hyps }) =>
    THEN(
      DESCEND_TAC,
      ASSUM_LIST((assumed) => closing([...assumed.slice(0, assumed.length - hyps.length), ...theorems])),
    ),
  );
