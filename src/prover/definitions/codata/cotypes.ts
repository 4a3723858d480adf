// A group of codatatypes at one instance, as corecursion and coinduction see it.
import { matchTypes } from '../../../syntax/symbols.js';
import * as kernel from '../../../kernel/index.js';
import { PURE_REWRITE_CONV } from '../../automation/tactics.js';
import { CONV_RULE, ETA_CONV, LAND_CONV, REPEATC, THENC, type Conv } from '../../rules/conversions.js';
import { current } from '../../rules/development.js';
import { ABS, INST_TYPE } from '../../rules/equality.js';
import { SPEC_ALL } from '../../rules/natural-deduction.js';
import {
  conjuncts,
  domainOf,
  domainsOf,
  isEquation,
  isExists,
  isForall,
  isNot,
  leftOf,
  rangeOf,
  retyped,
  rightOf,
  stripped,
  resultOf,
  type Term,
  type Theorem,
  type Type,
} from '../../rules/terms.js';
import { constantOf } from '../../tactics/theory-commands.js';
import { dataTypeOf } from '../../tactics/data-types.js';
import { functorsIn } from '../datatypes/expressions.js';
import { selfOf } from '../datatypes/group.js';
import { CONTRACT_CONV } from '../readable-theorems.js';
import { codingRules, facts } from '../tuples-and-sums.js';
import { isConstructed } from './lazy.js';

export interface Shape {
  readonly constructor: Term;
  /** The types of its arguments, with the variables `selves` for those of the group. */
  readonly expressions: readonly Type[];
}

/** The current theory's rewrites that start with an equation for one of these constants. */
const rewritesFor = (constants: readonly kernel.Constant[]): Theorem[] =>
  current().rewrites.filter(({ concl }) => {
    const first = stripped(isForall, conjuncts(stripped(isForall, concl).body)[0]!).body;
    return constants.includes(
      constantOf(isEquation(first) ? leftOf(first) : isNot(first) ? rightOf(first) : first),
    );
  });

/** If a term of an expression starts with a constructor, the expressions of its arguments. */
export function argumentExpressions(expression: Type, term: Term): Type[] | undefined {
  if (!isConstructed(term)) return undefined;
  const { type } = constantOf(term);
  const theta = new Map<Type, Type>(matchTypes(resultOf(type), expression));
  return domainsOf(type).map((each) => retyped(each, theta));
}

/** From ⊢ map (λx. x) v = v, gives ⊢ map (λx. x) = λv. v. */
function unapplied(identity: Theorem): Theorem {
  const open = SPEC_ALL(identity);
  return CONV_RULE(LAND_CONV(ETA_CONV), ABS(rightOf(open.concl), open));
}

export class Cotypes {
  readonly types: readonly Type[];
  readonly selves: readonly Type[];
  readonly shapes: readonly (readonly Shape[])[];
  readonly coinduction: Theorem;
  /** With `selves` as the types of the states. */
  readonly coiteration: Theorem;
  /** What works out the maps of the functors that the group nests through, and their sets. */
  readonly laws: Readonly<Record<'maps' | 'sets', readonly Theorem[]>>;

  /** `type` is any of the group. */
  constructor(type: Type) {
    const own = dataTypeOf(type)!;
    const fns = stripped(isExists, stripped(isForall, own.coiteration!.concl).body).variables;
    const generics = fns.map((fn) => rangeOf(fn.type));
    const instance = matchTypes(
      generics.find((each) => dataTypeOf(each) === own)!,
      type,
    )!;
    const theta = new Map<Type, Type>(instance);
    this.types = generics.map((each) => retyped(each, theta));
    this.selves = generics.map((_, j) => selfOf(`${j}`));
    const abstracted = (part: Type): Type =>
      this.selves[generics.indexOf(part)] ??
      (part.kind === 'tyvar'
        ? retyped(part, theta)
        : kernel.mkType(part.operator, part.args.map(abstracted)));
    this.shapes = generics.map((each) =>
      dataTypeOf(each)!.constructors.map((constructor) => ({
        constructor: kernel.mkConstant(constantOf(constructor), retyped(constructor.type, theta)),
        expressions: domainsOf(constructor.type).map(abstracted),
      })),
    );
    this.coinduction = INST_TYPE(instance, own.coinduction!);
    this.coiteration = INST_TYPE(
      [...instance, ...fns.map((fn, j) => [domainOf(fn.type), this.selves[j]!] as const)],
      own.coiteration!,
    );
    const inside = this.shapes
      .flat()
      .flatMap(({ expressions }) => expressions.flatMap((each) => functorsIn(each, new Set(this.selves))));
    const functors = [...new Set(inside)];
    this.laws = {
      maps: [
        ...functors.flatMap(({ identity, composition }) => [identity, unapplied(identity), composition]),
        ...rewritesFor(functors.map(({ map }) => map)),
        ...facts('sum_map', 'prod_map', 'fun_map'),
        ...codingRules(),
      ],
      sets: [
        ...functors.flatMap(({ setMap }) => setMap),
        ...rewritesFor(functors.flatMap(({ sets }) => sets)),
        ...facts('sum_set', 'prod_set', 'fun_set'),
      ],
    };
  }

  /** Whether an expression has a type of the group in it. */
  recurs(expression: Type): boolean {
    return expression.variables.some((each) => this.selves.includes(each));
  }

  /** An expression with these types for those of the group. */
  at(expression: Type, types: readonly Type[]): Type {
    return retyped(expression, new Map(this.selves.map((self, j) => [self, types[j]!])));
  }

  /** The place among its type's constructors of the one that a term starts with, or -1. */
  indexOf(j: number, term: Term): number {
    return this.shapes[j]!.findIndex(({ constructor }) => constantOf(constructor) === constantOf(term));
  }

  readonly normal: Conv = (term) => REPEATC(THENC(PURE_REWRITE_CONV(this.laws.maps), CONTRACT_CONV))(term);
}
