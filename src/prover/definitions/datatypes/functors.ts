// The laws that follow for a functor, and its witnesses.
import * as kernel from '../../../kernel/index.js';
import { REWRITE_CONV, REWRITE_RULE } from '../../automation/tactics.js';
import { backFrom } from '../../rules/conversions.js';
import { defineConstant, definedBy } from '../../tactics/theory-commands.js';
import { fail } from '../../rules/development.js';
import { CONJ, EQT_ELIM, GEN_ALL, GENL, GSYM, split } from '../../rules/natural-deduction.js';
import { ISPECL, MATCH_MP } from '../../rules/matching.js';
import { AP_TERM, ASSUME, DEDUCT_ANTISYM_RULE, unfolded } from '../../rules/equality.js';
import {
  allOf,
  alphaEqual,
  apply,
  argumentsOf,
  bool,
  call,
  domainOf,
  equation,
  exists,
  forall,
  fresh,
  fun,
  functionOf,
  given,
  implies,
  lambda,
  rangeOf,
  type Term,
  type Theorem,
  type Type,
} from '../../rules/terms.js';
import { facts, one, over, std } from '../tuples-and-sums.js';
import { restoreFunctor, type Container, type Functor, type Witness } from './functor-base.js';
import type { Family } from './witnesses.js';

/** The witnesses of a functor, each as the places of the arguments that it needs. */
export const familyOf = ({ witnesses, live }: Functor): Family<number> =>
  witnesses.map(({ needs }) => needs.map((i) => live[i]!));

export const liveTypes = ({ live }: Pick<Container, 'live'>, type: Type): Type[] =>
  live.map((place) => argumentsOf(type)[place]!);

export const everyElement = (set: kernel.Constant, v: Term, type: Type, holds: (a: Term) => Term): Term => {
  const a = fresh(type);
  return forall([a], implies(apply(set, [v, a]), holds(a)));
};

/** The statement of a witness that needs these arguments. */
export function witnessClaim(
  functor: Functor,
  needs: readonly number[],
): { Ps: Term[]; premises: Term[]; claim: Term } {
  const [types, v] = [liveTypes(functor, functor.type), fresh(functor.type)];
  const Ps = types.map((type) => fresh(fun(type, bool)));
  const premises = needs
    .map((i) => [fresh(types[i]!), Ps[i]!] as const)
    .map(([a, P]) => exists([a], call(P, a)));
  const all = allOf(functor.sets.map((set, i) => everyElement(set, v, types[i]!, (a) => call(Ps[i]!, a))));
  return { Ps, premises, claim: forall(Ps, given(premises, exists([v], all))) };
}

export function addWitness(functor: Functor, witness: Witness): void {
  const { claim } = witnessClaim(functor, witness.needs);
  if (witness.theorem.hyps.length > 0 || !alphaEqual(witness.theorem.concl, claim))
    fail('a witness must prove this', claim);
  functor.witnesses.push(witness);
}

/** NAME_set, or NAME_set1 and so on. */
export const setNames = (name: string, count: number): string[] =>
  Array.from({ length: count }, (_, i) => `${name}_set${count > 1 ? i + 1 : ''}`);

/** ⊢ ∀v a. set v a ⇔ OBSERVED o a, for a new constant. */
export function defineSet(name: string, v: Term, observation: Term): Theorem {
  const a = fresh(argumentsOf(rangeOf(observation.type))[0]!);
  return GENL(
    [v, a],
    unfolded(defineConstant(name, lambda([v, a], std('OBSERVED', [observation, a]))), v, a),
  );
}

/** With the law for the identity that follows from it. */
export function congruences(law: Theorem, gs: readonly Term[], identity: Theorem): Theorem[] {
  const unchanged = gs.map(({ type }) => over(domainOf(type), (a) => a));
  return [law, REWRITE_RULE([identity], ISPECL(unchanged, GENL(gs, law)))];
}

/** Defines its sets, and proves the other laws. The witnesses are added afterwards. */
export function registerFunctor(name: string, container: Container): Functor & Container {
  const { type, map, at, identity, composition, naturality, extensionality } = container;
  const [types, v] = [liveTypes(container, type), fresh(type)];
  const setDefinitions = setNames(name, at.length).map((set, i) => defineSet(set, v, apply(at[i]!, [v])));
  const sets = setDefinitions.map(definedBy);
  const functions = (): Term[] =>
    types.map((each, i) => fresh(fun(each, kernel.mkTypeVariable(`image ${i}`))));
  const [fs, gs] = [functions(), functions()];
  const [left, right] = [apply(map, [...fs, v]), apply(map, [...gs, v])];
  const folded = (theorem: Theorem): Theorem =>
    REWRITE_RULE([naturality, facts('OMAP_EQ'), setDefinitions.map(GSYM)], theorem);

  const observed = at.map((each) => AP_TERM(functionOf(apply(each, [left])), ASSUME(equation(left, right))));
  const pointwise = CONJ(...observed.map(folded));
  const blank = (mapped: Term): Term =>
    apply(map, [...liveTypes(container, mapped.type).map((each) => over(each, one)), mapped]);
  const sameShape = EQT_ELIM(REWRITE_CONV(composition)(equation(blank(left), blank(right)))!);
  const sameElements = split(at.length, ASSUME(pointwise.concl)).map((known, i) =>
    backFrom(
      REWRITE_CONV(naturality, facts('OMAP_EQ'), setDefinitions.map(GSYM)),
      observed[i]!.concl,
      () => known,
    ),
  );
  const same = DEDUCT_ANTISYM_RULE(MATCH_MP(GEN_ALL(extensionality), sameShape, ...sameElements), pointwise);
  const setMap = sets.map((set, i) => {
    const P = fresh(fun(rangeOf(fs[i]!.type), bool));
    const claim = equation(
      everyElement(set, left, domainOf(P.type), (b) => call(P, b)),
      everyElement(set, v, types[i]!, (a) => call(P, call(fs[i]!, a))),
    );
    return EQT_ELIM(REWRITE_CONV(setDefinitions, naturality, facts('FORALL_OMAP'))(claim)!);
  });
  const functor = {
    ...container,
    sets,
    setDefinitions,
    congruence: congruences(same, gs, identity),
    setMap,
    witnesses: [],
  };
  restoreFunctor(functor);
  return functor;
}
