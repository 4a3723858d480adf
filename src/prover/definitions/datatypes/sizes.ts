// The size of a datatype's values, by which recursive functions are shown to end.
import { once } from '../../../../spec/semantics/carrier.js';
import * as kernel from '../../../kernel/index.js';
import { numeral, operation } from '../../automation/arithmetic/numerals.js';
import { PURE_REWRITE_CONV, REWRITE_TAC } from '../../automation/tactics.js';
import { containerTheory } from '../../library/containers.js';
import { BETA_RULE, CONV_RULE, ETA_CONV } from '../../rules/conversions.js';
import { current, within } from '../../rules/development.js';
import { ASSUME, EQ_MP, INST_TYPE, SYM } from '../../rules/equality.js';
import { CONJ, CONJUNCTS, DISCH, GEN_ALL, SPEC_ALL, SPECL } from '../../rules/natural-deduction.js';
import {
  apply,
  argumentsOf,
  conjuncts,
  domainOf,
  domainsOf,
  fresh,
  isExists,
  isForall,
  lambda,
  leftOf,
  rangeOf,
  retyped,
  rightOf,
  spine,
  stripped,
  variable,
  type Term,
  type Theorem,
  type Type,
} from '../../rules/terms.js';
import { prove } from '../../tactics/goals.js';
import { addRewrites, definedBy, newSpecification, standardType } from '../../tactics/theory-commands.js';
import { dataTypeOf, registerDataType } from '../../tactics/data-types.js';
import { defineUpperBound } from '../nesting/upper-bounds.js';
import { tidied } from '../readable-theorems.js';
import { memberAsSet } from '../recursion/members.js';
import { components, std } from '../tuples-and-sums.js';
import type { Constructors } from './constructors.js';
import { liveTypes } from './functors.js';
import { functorOf } from './functor-base.js';

export const operatorOf = (type: Type): kernel.TypeOperator | undefined =>
  type.kind === 'tyapp' ? type.operator : undefined;

export const isStandardType = (type: Type, name: string): boolean =>
  current().scope.typeArity(`std.${name}`) !== undefined &&
  operatorOf(type) === current().scope.operator(`std.${name}`);

export const sumOf = (terms: readonly Term[]): Term =>
  terms.length === 0 ? numeral(0n) : terms.reduceRight((rest, term) => operation('plus', term, rest));

/** The types that were defined together with this one, if their constructors are free and their values finite. */
export function groupOf(type: Type): Type[] {
  const { induction, isQuotient } = dataTypeOf(type) ?? {};
  return induction && !isQuotient
    ? stripped(isForall, induction.concl).variables.map((P) => domainOf(P.type))
    : [];
}

/** A dot keeps the name apart from the user's own. */
function totalName(size: string, container: Type): string {
  const { scope } = current();
  let name = `${size}.${operatorOf(container)!.name}`;
  while (
    scope.has('constant', name) &&
    operatorOf(domainOf(scope.constant(name).type)) !== operatorOf(container)
  )
    name += "'";
  return name;
}

/** What came with the size of this name for a container of numbers: their sum, plus its own size. */
export function totalOf(size: string, container: Type): kernel.Constant | undefined {
  const [{ scope }, name] = [current(), totalName(size, container)];
  return scope.has('constant', name) ? scope.constant(name) : undefined;
}

const directName = (type: Type): string => `${operatorOf(type)?.name}.size`;

/** A type with both direct and nested occurrences also has a size that counts the direct ones alone. */
export function directOf(type: Type): kernel.Constant | undefined {
  const [{ scope }, name] = [current(), directName(type)];
  const found = scope.has('constant', name) ? scope.constant(name) : undefined;
  return found && operatorOf(domainOf(found.type)) === operatorOf(type) ? found : undefined;
}

/** Lets `simp` take either way of saying that something is in a list for the other. */
const memberships = (): Theorem[] =>
  memberAsSet().flatMap((all) =>
    [SPEC_ALL(all), SYM(SPEC_ALL(all))].map((same) =>
      GEN_ALL(DISCH(leftOf(same.concl), EQ_MP(same, ASSUME(leftOf(same.concl))))),
    ),
  );

/** The sum of what `leaf` gives for the parts of a term. Its type is an instance of `shape`. */
export function weighed(
  shape: Type,
  term: Term,
  leaf: (shape: Type, part: Term) => Term | undefined,
  total: (container: Type) => kernel.Constant | undefined,
): Term | undefined {
  const [own, functor] = [leaf(shape, term), functorOf(shape)];
  if (own || !functor || (groupOf(shape).length === 0 && !dataTypeOf(shape)?.horn)) return own;
  const isPair = isStandardType(shape, 'prod');
  const parts = isPair
    ? components(2, term)
    : liveTypes(functor, term.type).map((type) => variable('x', type));
  const weights = liveTypes(functor, shape).map((each, i) => weighed(each, parts[i]!, leaf, total));
  if (!weights.some(Boolean)) return undefined;
  if (isPair) return sumOf(weights.flatMap((weight) => weight ?? []));
  const fs = weights
    .map((weight, i) => lambda([parts[i]!], weight ?? numeral(0n)))
    .map((f) => ((same) => (same ? rightOf(same.concl) : f))(ETA_CONV(f)));
  if (isStandardType(shape, 'sum')) return std('sum_case', [...fs, term]);
  const constant = total(shape);
  return constant && apply(constant, [apply(functor.map, [...fs, term])]);
}

const afterMaps = once(() =>
  within(containerTheory(), () =>
    [
      '∀p. FST (prod_map f g p) = f (FST p) ∧ SND (prod_map f g p) = g (SND p)',
      '∀s. sum_case h k (sum_map f g s) = sum_case (λx. h (f x)) (λx. k (g x)) s',
    ].map((claim) => prove(claim, REWRITE_TAC('FORALL_PAIR_THM', 'FORALL_SUM_THM', current().rewrites))),
  ),
);

/**
 * Defines a function on each type of a group. It counts the constructors that have arguments, and adds the values of
 * the `numbers` among its parameters. Gives the equations of each.
 */
function counting(size: string, type: Type, names: readonly string[], numbers: readonly Type[]): Theorem[] {
  const [recursion, operators] = [dataTypeOf(type)!.recursion!, groupOf(type).map(operatorOf)];
  const { variables: steps, body: some } = stripped(isForall, recursion.concl);
  const { variables: fns, body: all } = stripped(isExists, some);
  const counted = [...numbers, ...fns.map((fn) => rangeOf(fn.type))];
  const theta = new Map(counted.map((each) => [each, standardType('num')]));
  const isRecursive = (shape: Type): boolean =>
    operators.includes(operatorOf(shape)) || argumentsOf(shape).some(isRecursive);
  const compositions: Theorem[] = [];
  function total(container: Type): kernel.Constant | undefined {
    const [functor, group] = [functorOf(container)!, groupOf(container)];
    compositions.push(functor.composition);
    if (group.length === 0)
      return totalOf(size, container) ?? defineUpperBound(totalName(size, container), container);
    if (!totalOf(size, container)) {
      if (isStandardType(container, 'list')) addRewrites(...memberships());
      const own = group.map((each) => totalName(size, each));
      addRewrites(...counting(size, container, own, liveTypes(functor, group[0]!)));
    }
    return totalOf(size, container);
  }
  const rows = conjuncts(all).map((row, i) => {
    const { variables: args, body } = stripped(isForall, row);
    const shapes = domainsOf(steps[i]!.type).slice(0, spine(rightOf(body)).args.length);
    const xs = shapes.map((shape) => fresh(retyped(shape, theta)));
    const leaf = (shape: Type, part: Term): Term | undefined => (counted.includes(shape) ? part : undefined);
    const parts = shapes.flatMap((shape, k) =>
      isRecursive(shape) ? [] : (weighed(shape, xs[k]!, leaf, total) ?? []),
    );
    return { xs, own: numeral(args.length > 0 ? 1n : 0n), parts };
  });
  const adding = (isCounted: (part: Term) => boolean): Theorem =>
    BETA_RULE(
      SPECL(
        rows.map(({ xs, own, parts }) => lambda(xs, sumOf([own, ...parts.filter(isCounted)]))),
        INST_TYPE([...theta], recursion),
      ),
    );
  const [parts, isDirect] = [rows.flatMap((row) => row.parts), ({ kind }: Term): boolean => kind === 'var'];
  const [isNested, existence] = [!parts.every(isDirect), adding(() => true)];
  if (isNested && numbers.length === 0 && parts.some(isDirect))
    addRewrites(newSpecification(groupOf(type).map(directName), adding(isDirect)));
  const equations = CONJUNCTS(
    newSpecification(
      names,
      isNested ? tidied(CONV_RULE(PURE_REWRITE_CONV(compositions, afterMaps()), existence)) : existence,
    ),
  );
  return names.map((name) => CONJ(...equations.filter((each) => definedBy(each).name === name)));
}

/** `named` saves a theorem about the group's type at that place. */
export function defineSizes(
  { core: { group, types } }: Constructors,
  named: (j: number, suffix: string, theorem: Theorem) => Theorem,
): void {
  const names = group.names.map((name) => `${name}_size`);
  for (const [j, size] of counting(names[0]!, types[0]!, names, []).entries()) {
    const [type, constant] = [types[j]!, definedBy(CONJUNCTS(size)[0]!)];
    registerDataType(type, { ...dataTypeOf(type)!, size: { constant, equations: named(j, 'size', size) } });
    addRewrites(size);
  }
}
