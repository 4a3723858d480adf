// Mutual least and greatest fixed points of relations.
import * as kernel from '../../../kernel/index.js';
import { PURE_REWRITE_CONV } from '../../automation/tactics.js';
import {
  BETA_RULE,
  CONV_RULE,
  ETA_CONV,
  ORELSEC,
  TOP_DEPTH_CONV,
  BETA_CONV,
  backFrom,
  BETA_NORM_CONV,
} from '../../rules/conversions.js';
import { newSpecification } from '../../tactics/theory-commands.js';
import { standard } from '../../tactics/standard-theorems.js';
import {
  CHOOSEL,
  CONJ,
  CONJUNCT1,
  CONJUNCT2,
  DISCH,
  EXISTSL,
  GENL,
  MP,
  SPEC,
  SPECL,
  split,
} from '../../rules/natural-deduction.js';
import { ISPECL, MATCH_MP } from '../../rules/matching.js';
import { ASSUME, restated, substituted } from '../../rules/equality.js';
import {
  alphaEqual,
  isExists,
  isForall,
  stripped,
  allOf,
  bool,
  call,
  equation,
  exists,
  forall,
  fresh,
  fun,
  implies,
  lambda,
  leftOf,
  spine,
  variable,
  type Term,
  type Theorem,
  type Variable,
} from '../../rules/terms.js';
import { within } from '../../rules/development.js';
import { wellFoundedTheory } from '../../library/well-founded.js';
import {
  byCases,
  codingRules,
  components,
  facts,
  inject,
  over,
  sumType,
  tuple,
  tupleType,
} from '../tuples-and-sums.js';
import { transport } from './monotone.js';

export type Extreme = 'least' | 'greatest';

/** R x₁ … xₙ ⇔ body, where R and the others of its group are variables. */
export interface Equation {
  readonly relation: Variable;
  readonly args: readonly Variable[];
  readonly body: Term;
}

/** Knaster and Tarski for relations of these arities, with variables Bⱼ for their bodies. */
function generalTheorem(arities: readonly number[], extreme: Extreme): Theorem {
  const args = arities.map((arity, j) =>
    Array.from({ length: arity }, (_, i) => variable(`x${i}`, kernel.mkTypeVariable(`${j}.${i}`))),
  );
  const types = args.map((xs) => fun(...xs.map(({ type }) => type), bool));
  const [Ps, Qs, Rs] = [0, 1, 2].map(() => types.map(fresh)) as [Variable[], Variable[], Variable[]];
  const Bs = types.map((type) => fresh(fun(...types, type)));
  const each = (formula: (j: number, xs: readonly Term[]) => Term): Term =>
    allOf(args.map((xs, j) => forall(xs, formula(j, xs))));
  type Family = (j: number, xs: readonly Term[]) => Term;
  const itself =
    (Ss: readonly Term[]): Family =>
    (j, xs) =>
      call(Ss[j]!, ...xs);
  const body =
    (Ss: readonly Term[]): Family =>
    (j, xs) =>
      call(Bs[j]!, ...Ss, ...xs);
  const below = (a: Family, b: Family): Term => each((j, xs) => implies(a(j, xs), b(j, xs)));
  const toward = (a: Family, b: Family): Term => (extreme === 'least' ? below(a, b) : below(b, a));
  const monotone = ASSUME(
    forall([...Ps, ...Qs], implies(below(itself(Ps), itself(Qs)), below(body(Ps), body(Qs)))),
  );
  const extremal = forall(Ps, implies(toward(body(Ps), itself(Ps)), toward(itself(Rs), itself(Ps))));
  const claim = exists(Rs, allOf([each((j, xs) => equation(itself(Rs)(j, xs), body(Rs)(j, xs))), extremal]));

  // The relations are coded as one predicate on a sum of tuples.
  const tuples = args.map((xs) => tupleType(xs.map(({ type }) => type)));
  const decoded = (A: Term): Term[] => args.map((xs, j) => lambda(xs, call(A, inject(tuples, j, tuple(xs)))));
  const coded = (family: Family): Term => byCases(tuples, (j, p) => family(j, components(arities[j]!, p)));
  const [A, other] = [0, 1].map(() => fresh(fun(sumType(tuples), bool))) as [Variable, Variable];
  const plain = (theorem: Theorem): Theorem =>
    CONV_RULE(
      PURE_REWRITE_CONV(codingRules(), facts('FORALL_SUM_THM', 'FORALL_PAIR_THM', 'FORALL_UNIT_THM')),
      theorem,
    );
  const tarski = plain(
    ISPECL([over(A.type, (S) => coded(body(decoded(S))))], standard(`${extreme.toUpperCase()}_FIXPOINT`)),
  );
  const some = MP(tarski, GENL([A, other], BETA_RULE(SPECL([...decoded(A), ...decoded(other)], monotone))));
  const proof = CHOOSEL([A], some, (both) => {
    const rule = CONV_RULE(
      TOP_DEPTH_CONV(ORELSEC(BETA_CONV, ETA_CONV)),
      plain(SPEC(coded(itself(Ps)), CONJUNCT2(both))),
    );
    const instance = substituted(
      Rs.map((R, j) => [R, decoded(A)[j]!]),
      stripped(isExists, claim).body,
    );
    return EXISTSL(
      claim,
      decoded(A),
      backFrom(BETA_NORM_CONV, instance, () => CONJ(CONJUNCT1(both), GENL(Ps, rule))),
    );
  });
  return GENL(Bs, DISCH(monotone.concl, proof));
}

const generalTheorems = new Map<string, Theorem>();

export interface Fixpoint {
  readonly relations: readonly Term[];
  /** ⊢ ∀xs. Rⱼ xs ⇔ body */
  readonly equations: readonly Theorem[];
  /** ⊢ ∀P₁ … Pₙ. (⋀ ∀xs. body[P] ⇒ Pⱼ xs) ⇒ ⋀ ∀xs. Rⱼ xs ⇒ Pⱼ xs; for a greatest one, with the inner implications turned round. */
  readonly extremal: Theorem;
}

/** Defines the relations as constants with the names of their variables. */
export function defineFixpoint(group: readonly Equation[], extreme: Extreme): Fixpoint {
  const [Ps, Qs] = [0, 1].map(() => group.map(({ relation }) => fresh(relation.type))) as [
    Variable[],
    Variable[],
  ];
  const at = (Ss: readonly Term[], body: Term): Term =>
    substituted(
      group.map(({ relation }, j) => [relation, Ss[j]!]),
      body,
    );
  const included = ASSUME(
    allOf(group.map(({ args }, j) => forall(args, implies(call(Ps[j]!, ...args), call(Qs[j]!, ...args))))),
  );
  const inclusions = split(group.length, included);
  const step = (from: Theorem, to: Term): Theorem | undefined => {
    const { head, args } = spine(from.concl);
    const j = Ps.indexOf(head as Variable);
    return j >= 0 && alphaEqual(to, call(Qs[j]!, ...args))
      ? MP(SPECL(args, inclusions[j]!), from)
      : undefined;
  };
  const bodies = group.map(({ args, body }) =>
    GENL(args, DISCH(at(Ps, body), transport(ASSUME(at(Ps, body)), at(Qs, body), step))),
  );
  const key = `${group.map(({ args }) => args.length).join()} ${extreme}`;
  if (!generalTheorems.has(key))
    generalTheorems.set(
      key,
      within(wellFoundedTheory(), () =>
        generalTheorem(
          group.map(({ args }) => args.length),
          extreme,
        ),
      ),
    );
  const some = MATCH_MP(
    generalTheorems.get(key)!,
    GENL([...Ps, ...Qs], DISCH(included.concl, CONJ(...bodies))),
  );
  const both = newSpecification(
    group.map(({ relation }) => relation.name),
    some,
  );
  const equations = split(group.length, CONJUNCT1(both));
  const relations = equations.map(({ concl }) => spine(leftOf(stripped(isForall, concl).body)).head);
  const named = equations.map((each, j) => {
    const { args, body } = group[j]!;
    return restated(each, forall(args, equation(call(relations[j]!, ...args), at(relations, body))));
  });
  return { relations, equations: named, extremal: CONJUNCT2(both) };
}
