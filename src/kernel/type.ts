// Types. Equal types are one object, so `===` compares them.
import { refuse } from './error.js';
import {
  checkList,
  checkName,
  concatDistinct,
  copyOf,
  foreign,
  isObject,
  MAX_TYPE_DEPTH,
  NONE,
  seal,
} from './guard.js';
import type { ConstantTerm, Variable } from './term.js';
import { joinOrigins, rootTheory, type Origins, type Theory } from './theory.js';

let serial = 0;

class TypeOperator {
  readonly #own: undefined;

  /** @internal */
  constructor(
    /** A label: two operators with one name are still two operators. */
    readonly name: string,
    readonly arity: number,
    readonly theory: Theory,
  ) {
    Object.freeze(this);
  }

  /** @internal */
  static readonly check = (value: unknown): TypeOperator =>
    isObject(value) && #own in value ? value : foreign('a type operator');
}

interface TypeFacts {
  /** The type variables, in order of first occurrence. */
  readonly variables: readonly TypeVariable[];
  /** The number of nodes as a tree, which may be far above the number stored. */
  readonly size: number;
  /** @internal */
  readonly depth: number;
  /** @internal A number of its own. */
  readonly serial: number;
  /** @internal */
  readonly origins: Origins;
  /** @internal The arguments of a function type. Other types have neither. */
  readonly domain: Type | undefined;
  /** @internal */
  readonly range: Type | undefined;
}

export interface TypeVariable extends TypeFacts {
  readonly kind: 'tyvar';
  readonly name: string;
}

export interface TypeApplication extends TypeFacts {
  readonly kind: 'tyapp';
  readonly operator: TypeOperator;
  readonly args: readonly Type[];
}

export type Type = TypeVariable | TypeApplication;

/** What has been made of a type, so that it is made only once. It is kept as long as the type is. */
interface Made {
  /** The function types from it, by their ranges. */
  functions: WeakMap<Type, TypeApplication> | undefined;
  variables: Map<string, Variable> | undefined;
  equality: ConstantTerm | undefined;
}

class TypeNode {
  readonly #made: Made = { functions: undefined, variables: undefined, equality: undefined };
  readonly kind: Type['kind'];
  readonly serial: number = serial++;
  readonly variables: readonly TypeVariable[];
  readonly size: number = 1;
  readonly depth: number = 1;
  readonly origins: Origins;
  readonly domain: Type | undefined;
  readonly range: Type | undefined;

  constructor(
    readonly name: string,
    readonly operator: TypeOperator | undefined,
    readonly args: readonly Type[],
  ) {
    this.kind = operator ? 'tyapp' : 'tyvar';
    this.variables = operator ? NONE : Object.freeze([this as unknown as TypeVariable]);
    this.origins = (operator?.theory ?? rootTheory).asOrigins;
    this.domain = operator === functionOperator ? args[0] : undefined;
    this.range = operator === functionOperator ? args[1] : undefined;
    for (let i = 0; i < args.length; i++) {
      const arg = args[i]!;
      this.variables = concatDistinct(this.variables, arg.variables);
      this.origins = joinOrigins(this.origins, arg.origins);
      this.size += arg.size;
      this.depth = Math.max(this.depth, arg.depth + 1);
    }
    if (this.depth > MAX_TYPE_DEPTH) refuse('limit', `a type is nested more than ${MAX_TYPE_DEPTH} deep`);
    Object.freeze(this);
  }

  static readonly is = (value: unknown): value is Type => isObject(value) && #made in value;
  static readonly madeOf = (type: Type): Made => (type as unknown as TypeNode).#made;
}
seal(TypeOperator, TypeNode);
export type { TypeOperator };

export const checkType = (value: unknown): Type => (TypeNode.is(value) ? value : foreign('a type'));

export const madeOf: (type: Type) => Made = TypeNode.madeOf;

export const checkOperator: (value: unknown) => TypeOperator = TypeOperator.check;

export const newOperator = (name: string, arity: number, theory: Theory): TypeOperator =>
  new TypeOperator(name, arity, theory);

export const functionOperator: TypeOperator = newOperator('->', 2, rootTheory);

const typeVariables = new Map<string, TypeVariable>();

export function mkTypeVariable(name: string): TypeVariable {
  let type = typeVariables.get(checkName(name));
  if (!type) typeVariables.set(name, (type = new TypeNode(name, undefined, NONE) as unknown as TypeVariable));
  return type;
}

const newApplication = (operator: TypeOperator, args: readonly Type[]): TypeApplication =>
  new TypeNode(operator.name, operator, Object.freeze(args)) as TypeApplication;

function functionType(domain: Type, range: Type): TypeApplication {
  const known = (madeOf(domain).functions ??= new WeakMap());
  let type = known.get(range);
  if (!type) known.set(range, (type = newApplication(functionOperator, [domain, range])));
  return type;
}

/** Other applications, filed under their operator and then each argument. One is collected when any of its parts is. */
interface Filed {
  type?: TypeApplication;
  longer?: WeakMap<object, Filed>;
}

const applications: Filed = {};

function under(filed: Filed, part: object): Filed {
  let next = (filed.longer ??= new WeakMap()).get(part);
  if (!next) filed.longer.set(part, (next = { type: undefined, longer: undefined }));
  return next;
}

export function applyOperator(operator: TypeOperator, args: readonly Type[]): TypeApplication {
  if (operator === functionOperator) return functionType(args[0]!, args[1]!);
  let filed = under(applications, operator);
  for (let i = 0; i < args.length; i++) filed = under(filed, args[i]!);
  return (filed.type ??= newApplication(operator, args));
}

export function mkType(operator: TypeOperator, args: readonly Type[]): TypeApplication {
  const { name, arity } = checkOperator(operator);
  const copy = checkList(args, checkType);
  if (copy.length !== arity)
    refuse('type-arity', `the type operator ${JSON.stringify(name)} has arity ${arity}`);
  return applyOperator(operator, copy);
}

export const boolType: TypeApplication = applyOperator(newOperator('bool', 0, rootTheory), NONE);

export const mkFunctionType = (domain: Type, range: Type): TypeApplication =>
  functionType(checkType(domain), checkType(range));

export const isFunctionType = (
  type: Type,
): type is TypeApplication & { readonly args: readonly [Type, Type] } =>
  (type as TypeApplication).operator === functionOperator;

/** Simultaneous replacement of type variables. It takes over `known`, and adds its own results to it. */
export function typeReplacer(known: Map<Type, Type>): (type: Type) => Type {
  return function replace(type: Type): Type {
    if (type.variables.length === 0) return type;
    let result = known.get(type);
    if (result) return result;
    if (type.kind === 'tyvar') return type;
    result = type.domain
      ? functionType(replace(type.domain), replace(type.range!))
      : applyOperator(type.operator, copyOf(type.args).map(replace));
    known.set(type, result);
    return result;
  };
}

/** Whether `type` is an instance of `pattern`. `found` gains the image of each part of the pattern. */
export function matches(pattern: Type, type: Type, found: Map<Type, Type> = new Map()): boolean {
  if (pattern.variables.length === 0) return pattern === type;
  if (found.has(pattern)) return found.get(pattern) === type;
  found.set(pattern, type);
  if (pattern.kind === 'tyvar') return true;
  return (
    type.kind === 'tyapp' &&
    type.operator === pattern.operator &&
    copyOf(pattern.args).every((arg, i) => matches(arg, type.args[i]!, found))
  );
}

/** Each distinct type inside these, once, themselves included. */
export function partsOfTypes(types: Iterable<Type>): Set<Type> {
  const parts = new Set(types);
  for (const type of parts) if (type.kind === 'tyapp') for (const arg of type.args) parts.add(arg);
  return parts;
}
