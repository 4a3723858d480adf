// Building the kernel's terms, and taking them apart.
import * as kernel from '../../kernel/index.js';
import { matchInto } from '../../syntax/symbols.js';
import { fail } from './development.js';
import { generatedName } from './generated-names.js';
import { initial } from './initial-theory.js';

export type Term = kernel.Term;
export type Type = kernel.Type;
export type Variable = kernel.Variable;
export type Theorem = kernel.Theorem;

export const { boolType: bool, mkVariable: variable, alphaEqual } = kernel;
export const equation: (left: Term, right: Term) => Term = kernel.mkEquation;
export const isEquation: (term: Term) => boolean = kernel.isEquation;

export const fun = (...types: readonly Type[]): Type =>
  types.reduceRight((range, domain) => kernel.mkFunctionType(domain, range));

export const argumentsOf = (type: Type): readonly Type[] => (type.kind === 'tyapp' ? type.args : []);
export const isFunction = (type: Type): boolean =>
  type.kind === 'tyapp' && type.operator === kernel.functionOperator;
export const domainOf = (type: Type): Type => argumentsOf(type)[0]!;
export const rangeOf = (type: Type): Type => argumentsOf(type)[1]!;

/** The types of all the arguments that a function can take. */
export const domainsOf = (type: Type): Type[] =>
  isFunction(type) ? [domainOf(type), ...domainsOf(rangeOf(type))] : [];

/** What it gives when it has them all. */
export const resultOf = (type: Type): Type => (isFunction(type) ? resultOf(rangeOf(type)) : type);

export function retyped(type: Type, theta: ReadonlyMap<Type, Type>): Type {
  if (type.variables.length === 0) return type;
  const known = theta.get(type);
  if (known || type.kind === 'tyvar') return known ?? type;
  return kernel.mkType(
    type.operator,
    type.args.map((arg) => retyped(arg, theta)),
  );
}

export function call(fn: Term, ...args: readonly Term[]): Term {
  let term = fn;
  for (const arg of args) term = kernel.mkApplication(term, arg);
  return term;
}

export const lambda = (xs: readonly Term[], body: Term): Term =>
  xs.reduceRight((inner, x) => kernel.mkAbstraction(x, inner), body);

/** The instance of a constant that takes these arguments, and gives `result` if that is said, applied to them. */
export function apply(constant: kernel.Constant, args: readonly Term[], result?: Type): Term {
  const theta = new Map<Type, Type>();
  let rest = constant.type;
  for (const arg of args) {
    if (!isFunction(rest) || !matchInto(domainOf(rest), arg.type, theta))
      fail(`${constant.name} cannot take this argument`, arg, arg.type);
    rest = rangeOf(rest);
  }
  if (result && !matchInto(rest, result, theta)) fail(`${constant.name} cannot give this type`, result);
  return call(kernel.mkConstant(constant, retyped(constant.type, theta)), ...args);
}

export function spine(term: Term): { head: Term; args: Term[] } {
  const args: Term[] = [];
  let head = term;
  for (; head.kind === 'app'; head = head.fn) args.push(head.arg);
  return { head, args: args.reverse() };
}

/** The constant at the head, if it has just so many arguments. */
export function headOf(term: Term, count: number): kernel.Constant | undefined {
  let head = term;
  for (let i = 0; i < count; i++) {
    if (head.kind !== 'app') return undefined;
    head = head.fn;
  }
  return head.kind === 'const' ? head.constant : undefined;
}

/** The operands of an equation, or of any other infix operator. `rightOf` also gives the argument of any function. */
export const leftOf = (infix: Term): Term => (infix as kernel.Equation).fn.arg;
export const rightOf = (infix: Term): Term => (infix as kernel.Equation).arg;
export const functionOf = (application: Term): Term => (application as kernel.Application).fn;

/** The abstraction under a binder. */
export const abstractionOf = (binding: Term): kernel.Abstraction => rightOf(binding) as kernel.Abstraction;

const connective = (name: string): kernel.Constant => initial().scope.constant(name);

export const [AND, OR, IMPLIES, NOT, ALL, SOME, UNIQUE, CHOICE, IF] = [
  '/\\',
  '\\/',
  '==>',
  '~',
  '!',
  '?',
  '?!',
  '@',
  'if',
].map(connective) as [
  kernel.Constant,
  kernel.Constant,
  kernel.Constant,
  kernel.Constant,
  kernel.Constant,
  kernel.Constant,
  kernel.Constant,
  kernel.Constant,
  kernel.Constant,
];

export const generic = (constant: kernel.Constant): Term => kernel.mkConstant(constant, constant.type);
export const T = generic(connective('T'));
export const F = generic(connective('F'));

export const and = (p: Term, q: Term): Term => call(generic(AND), p, q);
export const or = (p: Term, q: Term): Term => call(generic(OR), p, q);
export const implies = (p: Term, q: Term): Term => call(generic(IMPLIES), p, q);
export const not = (p: Term): Term => call(generic(NOT), p);
export const conditional = (p: Term, x: Term, y: Term): Term => apply(IF, [p, x, y]);

export const allOf = (ps: readonly Term[]): Term =>
  ps.length === 0 ? T : ps.reduceRight((rest, p) => and(p, rest));
export const anyOf = (ps: readonly Term[]): Term =>
  ps.length === 0 ? F : ps.reduceRight((rest, p) => or(p, rest));

/** p₁ ∧ … ∧ pₙ ⇒ q, or with no premise q. */
export const given = (ps: readonly Term[], q: Term): Term => (ps.length === 0 ? q : implies(allOf(ps), q));

const binding =
  (binder: kernel.Constant) =>
  (xs: readonly Term[], body: Term): Term =>
    xs.reduceRight(
      (inner, x) =>
        call(kernel.mkConstant(binder, fun(fun(x.type, bool), bool)), kernel.mkAbstraction(x, inner)),
      body,
    );

export const forall = binding(ALL);
export const exists = binding(SOME);
export const select = (x: Term, body: Term): Term => apply(CHOICE, [kernel.mkAbstraction(x, body)]);

export const isAnd = (term: Term): boolean => headOf(term, 2) === AND;
export const isOr = (term: Term): boolean => headOf(term, 2) === OR;
export const isImplies = (term: Term): boolean => headOf(term, 2) === IMPLIES;
export const isNot = (term: Term): boolean => headOf(term, 1) === NOT;
export const isIff = (term: Term): boolean => isEquation(term) && rightOf(term).type === bool;
export const isForall = (term: Term): boolean => headOf(term, 1) === ALL && rightOf(term).kind === 'abs';
export const isExists = (term: Term): boolean => headOf(term, 1) === SOME && rightOf(term).kind === 'abs';

const operands =
  (is: (term: Term) => boolean) =>
  (term: Term): Term[] => {
    const [found, pending] = [[] as Term[], [term]];
    for (let next; (next = pending.pop());)
      if (is(next)) pending.push(rightOf(next), leftOf(next));
      else found.push(next);
    return found;
  };

export const conjuncts = operands(isAnd);
export const disjuncts = operands(isOr);

/** The variables of the outermost binders of one kind, and what is under them. */
export function stripped(is: (term: Term) => boolean, term: Term): { variables: Variable[]; body: Term } {
  const variables: Variable[] = [];
  let body = term;
  for (; is(body); body = abstractionOf(body).body) variables.push(abstractionOf(body).variable);
  return { variables, body };
}

export const isFreeIn = (x: Term, term: Term): boolean => term.freeVariables.includes(x as Variable);

export const freeIn = (terms: readonly Term[]): Variable[] => [
  ...new Set(terms.flatMap(({ freeVariables }) => freeVariables)),
];

/** `x`, primed until no variable of its name is free in the terms. */
export function variant(x: Variable, avoid: readonly Term[]): Variable {
  const isTaken = avoid.some(({ freeVariables }) => freeVariables.some(({ name }) => name === x.name));
  return isTaken ? variant(variable(`${x.name}'`, x.type), avoid) : x;
}

/** Variants of several variables, apart from each other too. */
export function variants(xs: readonly Variable[], avoid: readonly Term[]): Variable[] {
  const all = [...avoid];
  return xs.map((x) => all[all.push(variant(x, all)) - 1] as Variable);
}

/** A variable that no text can have mentioned. */
export const fresh = (type: Type): Variable => variable(generatedName(), type);

export const typeVariablesIn = (terms: readonly Term[]): Type[] => [
  ...new Set(terms.flatMap(kernel.atomsOf).flatMap((atom) => atom.type.variables)),
];

/** The first subterm, outermost and leftmost, that passes the test and has no variable bound around it. */
export function findFree(
  term: Term,
  test: (part: Term) => boolean,
  bound: readonly Term[] = [],
): Term | undefined {
  if (test(term) && !bound.some((x) => isFreeIn(x, term))) return term;
  if (term.kind === 'app') return findFree(term.fn, test, bound) ?? findFree(term.arg, test, bound);
  return term.kind === 'abs' ? findFree(term.body, test, [...bound, term.variable]) : undefined;
}

/** With `x`, which nothing in the term may bind, for each free occurrence of `part`. */
export function replaced(term: Term, part: Term, x: Term): Term {
  if (term.size <= part.size) return alphaEqual(term, part) ? x : term;
  if (term.kind === 'app') return call(replaced(term.fn, part, x), replaced(term.arg, part, x));
  return term.kind === 'abs' && !isFreeIn(term.variable, part)
    ? lambda([term.variable], replaced(term.body, part, x))
    : term;
}
