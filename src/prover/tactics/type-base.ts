// The tactics that use what is known of a type with constructors.
import * as kernel from '../../kernel/index.js';
import { fail } from '../rules/development.js';
import { dataTypeOf } from './data-types.js';
import { ALL_TAC, MAP_EVERY, THEN, withGoal, type Tactic } from './goals.js';
import { split } from '../rules/natural-deduction.js';
import { ISPECL } from '../rules/matching.js';
import type { Written } from '../rules/quotation.js';
import { MATCH_MP_TAC } from './resolution.js';
import { restated, substituted } from '../rules/equality.js';
import {
  ASM_CASES_TAC,
  ASSUME_TAC,
  CONJ_TAC,
  DISCH_THEN,
  GEN_TAC,
  SPEC_TAC,
  STRIP_THM_THEN,
  SUBST_ALL_TAC,
  SUBST1_TAC,
  UNDISCH_TAC,
  withTerm,
  X_GEN_TAC,
} from './connectives.js';
import {
  abstractionOf,
  allOf,
  alphaEqual,
  bool,
  conjuncts,
  domainOf,
  findFree,
  forall,
  implies,
  isForall,
  isImplies,
  leftOf,
  rightOf,
  stripped,
  variable,
  variant,
  variants,
  type Term,
  type Theorem,
} from '../rules/terms.js';

const casesOf = (t: Term): Theorem =>
  ISPECL([t], dataTypeOf(t.type)?.cases ?? fail('this type has no constructors', t.type));

/** A goal for each constructor. A variable is replaced everywhere; of another term, the equation is assumed. */
export const Cases_on = (written: Written): Tactic =>
  withTerm(written, (t) => {
    if (t.type === bool) return ASM_CASES_TAC(t);
    return STRIP_THM_THEN((same) =>
      t.kind === 'var' ? SUBST_ALL_TAC(same) : THEN(SUBST1_TAC(same), ASSUME_TAC(same)),
    )(casesOf(t));
  });

/** On the goal's first quantified variable. */
export const Cases: Tactic = withGoal(({ hyps, concl }) => {
  if (!isForall(concl)) fail('the goal is not universally quantified');
  const x = variant(abstractionOf(concl).variable, [...hyps, concl]);
  return THEN(X_GEN_TAC(x.name), Cases_on(x));
});

/** Structural induction on the goal's first quantified variable. The hypotheses are assumed. */
export const INDUCT_TAC: Tactic = withGoal(({ hyps, concl }) => {
  if (!isForall(concl)) fail('the goal is not universally quantified');
  const x = variant(abstractionOf(concl).variable, [...hyps, concl]);
  if (dataTypeOf(x.type)?.coinduction)
    fail('a codatatype has no induction, but cases and coinduction', x.type);
  const induction = dataTypeOf(x.type)?.induction ?? fail('this type has no induction', x.type);
  const { variables: properties, body } = stripped(isForall, induction.concl);
  if (properties.length > 1)
    fail('the induction of mutual types is for a conjunction of goals: give it to MATCH_MP_TAC');
  // The constructors' arguments get their names first, so that none of the goal's own binders has to be renamed.
  const taken = [...hyps, ...kernel.atomsOf(concl).filter(({ kind }) => kind === 'var')];
  const clauses = conjuncts(leftOf(body)).map((clause) => {
    const { variables, body: step } = stripped(isForall, clause);
    const own = variables.filter(({ type }) => type === domainOf(properties[0]!.type));
    const named = variants(variables, [...taken, ...properties]).map((y, i) =>
      own.length === 1 && variables[i] === own[0] ? variable(x.name, y.type) : y,
    );
    return {
      named,
      step: substituted(
        variables.map((y, i) => [y, named[i]!]),
        step,
      ),
    };
  });
  const rule = restated(
    induction,
    forall(properties, implies(allOf(clauses.map(({ named, step }) => forall(named, step))), rightOf(body))),
  );
  const each = ([first, ...rest]: typeof clauses): Tactic => {
    const { named, step } = first!;
    const assume = DISCH_THEN((assumed) =>
      MAP_EVERY(ASSUME_TAC, split(conjuncts(leftOf(step)).length, assumed)),
    );
    const enter = THEN(
      MAP_EVERY(() => GEN_TAC, named),
      isImplies(step) ? assume : ALL_TAC,
    );
    return rest.length === 0 ? enter : THEN(CONJ_TAC, [enter, each(rest)]);
  };
  return THEN(MATCH_MP_TAC(rule), each(clauses));
});

export const Induct = INDUCT_TAC;

/** Makes a term the goal's first quantified variable, with the assumptions that speak of it among the premises. */
export const generalising = (written: Written): Tactic =>
  withGoal(({ concl }) => {
    const { variables } = stripped(isForall, concl);
    const at = variables.findIndex(({ name }) => name === written);
    const before = MAP_EVERY(() => GEN_TAC, variables.slice(0, at + 1));
    const bring = (t: Term): Tactic =>
      withGoal(({ hyps }) =>
        THEN(
          MAP_EVERY(
            UNDISCH_TAC,
            hyps.filter((hyp) => findFree(hyp, (part) => alphaEqual(part, t))),
          ),
          MAP_EVERY((y) => SPEC_TAC(y), variables.slice(0, Math.max(at, 0)).reverse()),
          SPEC_TAC(t),
        ),
      );
    return THEN(before, withTerm(written, bring));
  });

/** Induction on any term, or on a quantified variable of that name. */
export const Induct_on = (written: Written): Tactic => THEN(generalising(written), INDUCT_TAC);
