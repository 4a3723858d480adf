// Where a constant looks at its arguments. Each rule is guessed from the constant's type, and proved when first needed.
import type * as kernel from '../../../kernel/index.js';
import { operation } from '../../automation/arithmetic/numerals.js';
import { TAUT } from '../../automation/propositional.js';
import { ASM_REWRITE_TAC, FULL_SIMP_TAC, ONCE_REWRITE_TAC, RW_TAC } from '../../automation/tactics.js';
import { arith_ss } from '../../library/numbers.js';
import { cached, current, fail, lemma, ProofError } from '../../rules/development.js';
import { INST, PROVE_HYP, substituted } from '../../rules/equality.js';
import {
  allOf,
  alphaEqual,
  and,
  AND,
  apply,
  call,
  domainsOf,
  equation,
  exists,
  findFree,
  forall,
  fresh,
  functionOf,
  generic,
  IF,
  implies,
  IMPLIES,
  isEquation,
  isFunction,
  leftOf,
  not,
  OR,
  replaced,
  rightOf,
  spine,
  variable,
  variant,
  type Term,
  type Theorem,
  type Variable,
} from '../../rules/terms.js';
import { ASM_CASES_TAC, SPEC_TAC } from '../../tactics/connectives.js';
import { MAP_EVERY, NO_TAC, ORELSE, proved, THEN, TRY, type Tactic } from '../../tactics/goals.js';
import { MATCH_MP_TAC } from '../../tactics/resolution.js';
import { Cases_on, INDUCT_TAC } from '../../tactics/type-base.js';
import { congruenceTactic } from '../datatypes/chain.js';
import { liveTypes } from '../datatypes/functors.js';
import { functorOf } from '../datatypes/functor-base.js';
import { isStandardType } from '../datatypes/sizes.js';
import { facts, std } from '../tuples-and-sums.js';
import { agreement, callsIn, type Callee, type Congruence, type Congruences } from './calls.js';
import { memberAsSet } from './members.js';
import { formsOf } from './patterns.js';

/** Nothing in place of a failure of proof. */
export function attempted<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof ProofError) return undefined;
    throw error;
  }
}

const CONNECTIVES = [IF, AND, IMPLIES, OR];

/** The ways to say that x lies in v. */
function memberships(v: Term, x: Term): Term[] {
  const functor = functorOf(v.type);
  if (!functor || isFunction(v.type)) return [];
  return liveTypes(functor, v.type).flatMap((type, i) => {
    const has = (a: Term): Term =>
      isStandardType(v.type, 'list') ? std('MEM', [a, v]) : apply(functor.sets[i]!, [v, a]);
    const y = variant(variable('y', type), [v]);
    return type === x.type ? [has(x)] : memberships(y, x).map((inner) => exists([y], and(has(y), inner)));
  });
}

/**
 * From an equation between two versions of a term to their agreement at each call: of the function for which the right
 * side has `other`, and of `head` with that function.
 */
const agreeing =
  (head: Term, other: Variable, arity: number): Tactic =>
  ({ hyps, concl }) => {
    const left = isEquation(concl) ? leftOf(concl) : fail('this is no equation');
    const f =
      left.freeVariables.find(
        (x) => x.type === other.type && alphaEqual(substituted([[x, other]], left), rightOf(concl)),
      ) ?? fail('the sides differ otherwise');
    const callees = [{ f, other, arity }];
    const inner = findFree(
      left,
      (part) => spine(part).head === head && part.kind === 'app' && part.arg === f,
    );
    const values: [Term, Term][] = [];
    if (inner) {
      const own = { f: fresh(inner.type), other: fresh(inner.type), arity: domainsOf(inner.type).length };
      values.push([own.f, inner], [own.other, call(functionOf(inner), other)]);
      callees.push(own);
    }
    const whole = inner ? replaced(left, inner, callees[1]!.f) : left;
    const { calls, same } = callsIn(callees, whole, [...hyps, concl], allCongruences);
    return {
      goals: calls.map((found) => ({ hyps, concl: substituted(values, agreement(callees, found)) })),
      justify: (proofs) => proofs.reduce((so, proof) => PROVE_HYP(proof, so), INST(values, same)),
    };
  };

/** These take a premise about all elements apart, as the container's constructor does. */
const splitting = lemma(() => TAUT('(p ∨ q) ∧ r ⇔ p ∧ r ∨ q ∧ r'));
const SPLITTING = ['DISJ_IMP_THM', 'LEFT_IMP_EXISTS_THM', 'FORALL_AND_THM'];

function rulesOf(constant: kernel.Constant): Congruence[] {
  const [head, args] = [generic(constant), domainsOf(constant.type).map(fresh)];
  const rule = (
    place: number,
    xs: readonly Variable[],
    guard: Term,
    tactic: (callee: Callee) => Tactic,
  ): Congruence[] => {
    const [f, other] = [args[place]!, fresh(args[place]!.type)];
    const claim = implies(
      forall(xs, implies(guard, equation(call(f, ...xs), call(other, ...xs)))),
      equation(call(head, ...args), call(head, ...args.with(place, other))),
    );
    const theorem = attempted(() => proved(claim, tactic({ f, other, arity: xs.length })));
    return theorem ? [{ theorem, place, xs }] : [];
  };
  const last = args.at(-1)!;
  if (CONNECTIVES.includes(constant))
    return args.slice(1).flatMap((_, i) => {
      const guard = constant === OR || i === 1 ? not(args[0]!) : args[0]!;
      return rule(i + 1, [], guard, () => THEN(ASM_CASES_TAC(args[0]!), ASM_REWRITE_TAC()));
    });
  const simplify = RW_TAC(arith_ss());
  if (constant.name === 'LET' && args.length === 2 && domainsOf(args[0]!.type)[0] === last.type)
    return ((x) => rule(0, [x], equation(x, last), () => simplify))(fresh(last.type));
  const forms = /_case$|^UNCURRY$/.test(constant.name) ? (formsOf(last.type)?.forms ?? []) : [];
  const isCase =
    forms.length === args.length - 1 &&
    forms.every(({ xs }, i) => xs.every((x, k) => domainsOf(args[i]!.type)[k] === x.type));
  if (isCase)
    return forms.flatMap(({ xs, value }, i) =>
      rule(i, xs, equation(last, value), () => THEN(Cases_on(last), simplify)),
    );

  const about = (suffix: string): Theorem | undefined => current().find(`${constant.name}_${suffix}`);
  const [definition, induction] = [about('def'), about('induct')];
  const generalised = (xs: readonly Term[]): Tactic => MAP_EVERY((x) => SPEC_TAC(x), xs.toReversed());
  const tactic = (v: Term) => (callee: Callee) => {
    const rules = [splitting(), facts(...SPLITTING), memberAsSet()];
    const apart = THEN(FULL_SIMP_TAC(arith_ss(), rules), RW_TAC(arith_ss(), rules));
    const finish = THEN(apart, TRY(THEN(agreeing(head, callee.other, callee.arity), apart)), NO_TAC);
    const unfold = definition ? ONCE_REWRITE_TAC(definition) : NO_TAC;
    const functor = functorOf(v.type);
    return ORELSE(
      functor?.map === constant ? THEN(congruenceTactic(functor), finish) : NO_TAC,
      THEN(generalised([v, ...args.filter((x) => x !== v && x !== callee.f)]), INDUCT_TAC, finish),
      induction ? THEN(generalised(args), MATCH_MP_TAC(induction), finish) : NO_TAC,
      THEN(unfold, finish),
    );
  };
  // A function is applied to the elements of a container, or to the numbers below a bound.
  return args.flatMap((g, place) => {
    const xs = domainsOf(g.type).map(fresh);
    const guesses = xs.flatMap((x) =>
      args.flatMap((v) =>
        (isStandardType(v.type, 'num') && x.type === v.type
          ? [operation('lt', x, v)]
          : memberships(v, x)
        ).map((guard) => ({ guard, v })),
      ),
    );
    let [guards, best]: [Term[], Congruence[]] = [[], []];
    for (const { guard, v } of guesses) {
      const found = rule(place, xs, allOf([...guards, guard]), tactic(v));
      if (found.length > 0) [guards, best] = [[...guards, guard], found];
    }
    return best;
  });
}

const [known, pending] = [cached(rulesOf), new Set<kernel.Constant>()];

export const allCongruences: Congruences = (head, args) => {
  if (head.kind !== 'const' || pending.has(head.constant)) return [];
  if (args.length !== domainsOf(head.constant.type).length) return [];
  try {
    pending.add(head.constant);
    return known(head.constant);
  } finally {
    pending.delete(head.constant);
  }
};

/** Less and more to be assumed at a call: the tests that call nothing; also the rules of other constants; and all. */
export function contexts(hasCalls: (term: Term) => boolean): Congruences[] {
  const isConnective = (head: Term): boolean => head.kind === 'const' && CONNECTIVES.includes(head.constant);
  return [
    (head, args) => (isConnective(head) && !hasCalls(args[0]!) ? allCongruences(head, args) : []),
    (head, args) => (isConnective(head) && hasCalls(args[0]!) ? [] : allCongruences(head, args)),
    allCongruences,
  ];
}
