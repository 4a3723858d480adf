// Type expressions as composite functors: their maps, predicates, observations and witnesses, by recursion on the type.
//
// An expression is a type in some of whose type variables it is functorial. A term "of" it has an instance of that type.
// Functions are always written out as abstractions, so that the laws can be used by rewriting.
import { matchTypes } from '../../../syntax/symbols.js';
import { PURE_REWRITE_CONV } from '../../automation/tactics.js';
import { BETA_CONV, BETA_RULE, BINOP_CONV, CONV_RULE, REWR_CONV } from '../../rules/conversions.js';
import { fail } from '../../rules/development.js';
import { standard } from '../../tactics/standard-theorems.js';
import {
  CONJ,
  CONJUNCT1,
  CONJUNCT2,
  DISCH,
  GENL,
  MP,
  SIMPLE_EXISTS,
  SPECL,
  TRUTH,
} from '../../rules/natural-deduction.js';
import { MATCH_MP } from '../../rules/matching.js';
import { AP_TERM, ASSUME, INST_TYPE, substituted } from '../../rules/equality.js';
import {
  allOf,
  apply,
  fresh,
  functionOf,
  isForall,
  leftOf,
  rightOf,
  stripped,
  T,
  type Term,
  type Theorem,
  type Type,
} from '../../rules/terms.js';
import { one, over, std } from '../tuples-and-sums.js';
import { everyElement, familyOf, liveTypes } from './functors.js';
import { functorOf, isContainer, type Functor } from './functor-base.js';
import { composed, type Family } from './witnesses.js';

/** What to make of the elements at each of some type variables. */
export type Actions = ReadonlyMap<Type, (element: Term) => Term>;

export const actions = (variables: readonly Type[], act: (index: number, element: Term) => Term): Actions =>
  new Map(variables.map((variable, i) => [variable, (element: Term) => act(i, element)]));

const mentions = (expression: Type, variables: Pick<Actions, 'has'>): boolean =>
  expression.variables.some((each) => variables.has(each));

/** The live arguments of an expression, each with the type that it has in the term. */
function slotsOf(expression: Type, type: Type): { functor: Functor; slots: [Type, Type][] } {
  const functor = functorOf(expression)!;
  const types = liveTypes(functor, type);
  return { functor, slots: liveTypes(functor, expression).map((slot, i) => [slot, types[i]!]) };
}

export function mapped(expression: Type, by: Actions, v: Term): Term {
  if (!mentions(expression, by)) return v;
  if (expression.kind === 'tyvar') return by.get(expression)!(v);
  const { functor, slots } = slotsOf(expression, v.type);
  return apply(functor.map, [
    ...slots.map(([slot, type]) => over(type, (element) => mapped(slot, by, element))),
    v,
  ]);
}

/** That each element of `v` has its property. */
export function everywhere(expression: Type, properties: Actions, v: Term): Term {
  if (!mentions(expression, properties)) return T;
  if (expression.kind === 'tyvar') return properties.get(expression)!(v);
  const { functor, slots } = slotsOf(expression, v.type);
  return allOf(
    slots.map(([slot, type], i) =>
      everyElement(functor.sets[i]!, v, type, (element) => everywhere(slot, properties, element)),
    ),
  );
}

/** The elements at these variables, which must have one type in the term, as one observation. Nothing if there are none. */
export function observed(expression: Type, variables: ReadonlySet<Type>, v: Term): Term | undefined {
  if (!mentions(expression, variables)) return undefined;
  if (expression.kind === 'tyvar') return std('JUST', [v]);
  const { functor, slots } = slotsOf(expression, v.type);
  return slots
    .flatMap(([slot, type], i) =>
      mentions(slot, variables)
        ? [
            std('BIND', [
              apply(functor.at[i]!, [v]),
              over(type, (element) => observed(slot, variables, element)!),
            ]),
          ]
        : [],
    )
    .reduceRight((rest, first) => std('PLUS', [first, rest]));
}

/** The functors in an expression, each once. */
export const functorsIn = (expression: Type, variables: ReadonlySet<Type>): Functor[] =>
  expression.kind === 'tyvar' || !mentions(expression, variables)
    ? []
    : [
        ...new Set([
          functorOf(expression)!,
          ...liveTypes(functorOf(expression)!, expression).flatMap((slot) => functorsIn(slot, variables)),
        ]),
      ];

/** The type variables that stand where they cannot be mapped over, each with the type that is to blame. */
export function deadIn(expression: Type): [Type, Type][] {
  if (expression.kind === 'tyvar') return [];
  const live = functorOf(expression)?.live ?? [];
  return expression.args.flatMap((arg, i) =>
    live.includes(i) ? deadIn(arg) : arg.variables.map((each): [Type, Type] => [each, expression]),
  );
}

export function witnessFamily(expression: Type, variables: ReadonlySet<Type>): Family<Type> {
  if (!mentions(expression, variables)) return [[]];
  return expression.kind === 'tyvar'
    ? [[expression]]
    : composed(familyOf(functorOf(expression)!), (place) =>
        witnessFamily(expression.args[place]!, variables),
      );
}

/** ⊢ ∃v. each element has its property, for v of the given type, if the variables that are `known` to be inhabited suffice. */
export function inhabitant(
  expression: Type,
  type: Type,
  properties: Actions,
  known: ReadonlyMap<Type, Theorem>,
): Theorem | undefined {
  if (!mentions(expression, properties)) return SIMPLE_EXISTS([fresh(type)], TRUTH());
  if (expression.kind === 'tyvar') return known.get(expression);
  const { functor, slots } = slotsOf(expression, type);
  const isInhabited = (slot: Type): boolean =>
    witnessFamily(slot, new Set(properties.keys())).some((needs) => needs.every((each) => known.has(each)));
  const witness = functor.witnesses.find(({ needs }) => needs.every((i) => isInhabited(slots[i]![0])));
  if (!witness) return undefined;
  const Ps = slots.map(([slot, own]) => over(own, (element) => everywhere(slot, properties, element)));
  const rule = BETA_RULE(SPECL(Ps, INST_TYPE(matchTypes(functor.type, type)!, witness.theorem)));
  return witness.needs.length === 0
    ? rule
    : MP(rule, CONJ(...witness.needs.map((i) => inhabitant(...slots[i]!, properties, known)!)));
}

/** ⊢ v = w for two terms whose elements at some variables have been observed to be the same. */
export interface View {
  readonly variables: ReadonlySet<Type>;
  /** Absent where the expression has none of them. */
  readonly same: Theorem | undefined;
}

const bothSides = (rule: Theorem, same: Theorem): Theorem => CONV_RULE(BINOP_CONV(REWR_CONV(rule)), same);
const reducedSides = (same: Theorem): Theorem => CONV_RULE(BINOP_CONV(BETA_CONV), same);

/** ⊢ o = r for two observations of elements of an expression, from ⊢ OMAP blank o = OMAP blank r and views of the form BIND o g = BIND r g. */
export function sameObservation(expression: Type, shapes: Theorem, views: readonly View[]): Theorem {
  const rule = MATCH_MP(standard('OBSERVATION_EQ'), shapes);
  const { variables, body } = stripped(isForall, leftOf(rule.concl));
  const own = variables.map(({ type }) => fresh(type));
  const step = substituted(
    variables.map((x, i) => [x, own[i]!]),
    body,
  );
  const premises = [step, rightOf(step), rightOf(rightOf(step))].map((each) => ASSUME(leftOf(each))) as [
    Theorem,
    Theorem,
    Theorem,
  ];
  const inner = views.map((view) => ({
    variables: view.variables,
    same: view.same && reducedSides(MATCH_MP(standard('BIND_EQ'), view.same, premises[0], premises[1])),
  }));
  const same = sameValue(expression, own[1]!, reducedSides(premises[2]), inner);
  return MP(
    rule,
    GENL(
      own,
      premises.reduceRight((so, { concl }) => DISCH(concl, so), same),
    ),
  );
}

/** ⊢ v = w, from the equality of their shapes, in which the viewed elements are blanked out, and of their views. */
export function sameValue(expression: Type, v: Term, shapes: Theorem, views: readonly View[]): Theorem {
  const relevant = views.filter(({ variables }) => mentions(expression, variables));
  if (relevant.length === 0) return shapes;
  if (expression.kind === 'tyvar') return CONV_RULE(REWR_CONV(standard('JUST_EQ')), relevant[0]!.same!);
  const { functor, slots } = slotsOf(expression, v.type);
  if (!isContainer(functor)) fail('this is no container', expression);
  const parts = relevant.map(({ variables, same }) => {
    let rest = same!;
    const places = [...slots.keys()].filter((i) => mentions(slots[i]![0], variables));
    return slots.map((_, i) => {
      if (!places.includes(i) || i === places.at(-1))
        return { variables, same: places.includes(i) ? rest : undefined };
      const both = CONV_RULE(REWR_CONV(standard('PLUS_EQ')), rest);
      rest = CONJUNCT2(both);
      return { variables, same: CONJUNCT1(both) };
    });
  });
  const shape = leftOf(shapes.concl);
  const observations = slots.map(([slot], i) => {
    const seen = bothSides(
      functor.naturality[i]!,
      AP_TERM(functionOf(apply(functor.at[i]!, [shape])), shapes),
    );
    return sameObservation(
      slot,
      seen,
      parts.map((each) => each[i]!),
    );
  });
  const blank = functionOf(
    apply(functor.map, [...liveTypes(functor, shape.type).map((type) => over(type, one)), shape]),
  );
  const outlines = CONV_RULE(PURE_REWRITE_CONV(functor.composition), AP_TERM(blank, shapes));
  return MATCH_MP(functor.extensionality, outlines, ...observations);
}
