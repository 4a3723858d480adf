// What compiled expressions are made of: typed terms, their variables, and conversions between types.
import { holType, isCollection, showOclType, type ClassModel, type OclType } from './class-table.js';
import type { Expression } from './expression-syntax.js';
import type { Word } from './words.js';

export interface Compiled {
  readonly term: string;
  readonly type: OclType;
}

export interface Environment {
  readonly variables: ReadonlyMap<string, Compiled>;
  /** The object of the context, whose properties need no `self.` before them. No variable hides it. */
  readonly context?: Compiled;
  /** The elements of the iterators that name no variable, innermost first. Their properties too can stand alone. */
  readonly implicit?: readonly Compiled[];
  /** The variables that iterators and `let` have bound. */
  readonly locals?: readonly string[];
  /** The terms for the state in which it is read, and for the one before. Either may be out of reach. */
  readonly now?: string;
  readonly before?: string;
  /** Only an assertion has this, and may name invariants and contracts. It gathers the constants of the invariants named. */
  readonly named?: Set<string>;
}

/** What the compiler offers to the parts that each know some operations. */
export interface Compiling {
  readonly model: ClassModel;
  compile(expression: Expression, environment: Environment): Compiled;
  as(type: OclType, expression: Expression, environment: Environment): string;
  conformed(word: Word, found: Compiled, type: OclType): string;
  alike(word: Word, parts: readonly Compiled[]): { terms: string[]; type: OclType };
  state(word: Word, environment: Environment, isPre?: boolean): string;
  bothStates(word: Word, environment: Environment): string;
  requireCount(word: Word, args: readonly unknown[], count: number): void;
}

/** The constant that a class has for something. */
export const own = (owner: string, what: string): string => `"${owner}::${what}"`;

export const ALL_INVARIANTS = '"all invariants"';

export const cast = (term: string, from: string, to: string): string =>
  from === to ? term : `(${own(to, 'oclAsType')} (${own(from, 'up')} ${term}))`;

/** With its parts in a balanced tree, so that a long one does not nest deep. */
export function joined<T>(parts: readonly T[], join: (a: T, b: T) => T, none: T): T {
  const half = Math.floor(parts.length / 2);
  return parts.length <= 1
    ? (parts[0] ?? none)
    : join(joined(parts.slice(0, half), join, none), joined(parts.slice(half), join, none));
}

export const conjunction = (parts: readonly string[]): string =>
  joined(parts, (a, b) => `(ocl_and ${a} ${b})`, '(Val T)');

export const boolean = (term: string): Compiled => ({ term: `(${term})`, type: 'Boolean' });
export const ZERO = '(Val (Pos 0))';

/** To a type that `from` conforms to. */
export function converted(term: string, from: OclType, to: OclType): string {
  if (showOclType(from) === showOclType(to)) return term;
  if (from === 'Void') return `(ocl_void ${term} : ${holType(to)})`;
  if (!isCollection(from) || !isCollection(to)) return cast(term, from as string, to as string);
  const element = converted(to.isBag ? '(FST e)' : 'e', from.element, to.element);
  return `(ocl_collect (\\e. ${to.isBag ? `(${element}, SND e)` : element}) ${term})`;
}

/** No constant has a name that starts as these do. */
const variable = (name: string): string => `v'${name.replace(/\W/gu, (each) => `'${each.codePointAt(0)}'`)}`;

export const parameter = (name: string, type: OclType): string => `(${variable(name)} : ${holType(type)})`;

export const binding = (
  environment: Environment,
  name: string,
  type: OclType,
  as: string = name,
): Environment => ({
  ...environment,
  variables: new Map([...environment.variables, [name, { term: variable(as), type }]]),
});

/** `self` is the context's object, and so is `alias`. */
export function inContext(owner: string, alias: string = 'self'): Environment {
  const environment = binding(binding({ variables: new Map() }, 'self', owner), alias, owner, 'self');
  return { ...environment, context: environment.variables.get('self') };
}

/** The context's object is `v'self` under all its names, so no other variable may be. */
export const localName = (name: string): string => (name === 'self' ? '0self' : name);

export const local = (environment: Environment, name: string, type: OclType): Environment => ({
  ...binding(environment, name, type, localName(name)),
  locals: [...(environment.locals ?? []), name],
});
