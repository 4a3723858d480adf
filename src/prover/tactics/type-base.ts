// What is known of each type that has constructors, and the tactics that use it.
import * as kernel from '../../kernel/index.js';
import { noteConstructors } from '../../syntax/constructors.js';
import { fail } from '../rules/development.js';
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
  type Type,
} from '../rules/terms.js';

/** A group of datatypes modulo Horn clauses. */
export interface HornFacts {
  readonly types: readonly Type[];
  /** The operations, and then the relations. */
  readonly symbols: readonly Term[];
  readonly clauses: Theorem;
  readonly iteration: Theorem;
}

export interface DataType {
  /** At their generic types. */
  readonly constructors: readonly Term[];
  /** ⊢ ∀x. (∃a. x = C₁ a) ∨ … */
  readonly cases: Theorem;
  /** That the constructors are one-to-one, and differ from each other. */
  readonly freeness: readonly Theorem[];
  /** These two are for the whole group of types that were defined together. A codatatype has neither. */
  readonly induction?: Theorem;
  readonly recursion?: Theorem;
  /** What a group of codatatypes has instead. */
  readonly coinduction?: Theorem;
  readonly coiteration?: Theorem;
  /** Its constructors satisfy equations. `recursion` is then iteration, under the condition that the steps satisfy them too. */
  readonly isQuotient?: boolean;
  readonly horn?: HornFacts;
  /** Of its case function, map and sets, at the constructors. */
  readonly equations?: readonly Theorem[];
  /** h = case f₁ … fₙ ⊢ ⋀ h (Cᵢ args) = fᵢ args. Only a flat datatype has it: one with no recursion and no parameter. */
  readonly analysis?: Theorem;
  /** A function to the naturals, and its equations. */
  readonly size?: { readonly constant: kernel.Constant; readonly equations: Theorem };
}

const dataTypes = new WeakMap<kernel.TypeOperator, DataType>();

export const dataTypeOf = (type: Type): DataType | undefined =>
  type.kind === 'tyapp' ? dataTypes.get(type.operator) : undefined;

export function registerDataType(type: Type, facts: DataType): void {
  dataTypes.set((type as kernel.TypeApplication).operator, facts);
  if (!facts.isQuotient) noteConstructors(type, facts.constructors);
}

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
