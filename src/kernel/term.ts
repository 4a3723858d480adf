// Terms: well typed by construction, and shared as graphs. Equal variables, and equal constants, are one object.
import { refuse } from './error.js';
import {
  checkName,
  concatDistinct,
  dropping,
  foreign,
  indexIn,
  isObject,
  MAX_FREE_VARIABLES,
  MAX_TERM_DEPTH,
  NONE,
  seal,
} from './guard.js';
import { joinOrigins, rootTheory, type Origins, type Theory } from './theory.js';
import {
  boolType,
  checkType,
  isFunctionType,
  matches,
  mkFunctionType,
  mkTypeVariable,
  type Type,
} from './type.js';

class Constant {
  readonly #instances = new WeakMap<Type, ConstantTerm>();

  /** @internal */
  constructor(
    /** A label: two constants with one name are still two constants. */
    readonly name: string,
    /** The generic type. */
    readonly type: Type,
    readonly theory: Theory,
  ) {
    Object.freeze(this);
  }

  /** @internal */
  static readonly instances = (value: unknown): WeakMap<Type, ConstantTerm> =>
    isObject(value) && #instances in value ? value.#instances : foreign('a constant');
}

interface TermFacts {
  readonly type: Type;
  /** In order of first occurrence. */
  readonly freeVariables: readonly Variable[];
  /** The number of nodes as a tree, which may be far above the number stored. */
  readonly size: number;
  /** @internal */
  readonly depth: number;
  /** @internal */
  readonly origins: Origins;
}

export interface Variable extends TermFacts {
  readonly kind: 'var';
  readonly name: string;
}

export interface ConstantTerm extends TermFacts {
  readonly kind: 'const';
  readonly constant: Constant;
}

export interface Application extends TermFacts {
  readonly kind: 'app';
  readonly fn: Term;
  readonly arg: Term;
}

export interface Abstraction extends TermFacts {
  readonly kind: 'abs';
  readonly variable: Variable;
  readonly body: Term;
}

export type Term = Variable | ConstantTerm | Application | Abstraction;

/** One class for all four kinds. `left` and `right` are the name, the constant or the two subterms. */
class TermNode {
  /** A term found equal to this one but for names: see alpha.ts. */
  #twin: Term | undefined;
  declare readonly kind: Term['kind'];
  declare readonly type: Type;
  declare readonly left: unknown;
  declare readonly right: unknown;
  declare readonly freeVariables: readonly Variable[];
  declare readonly size: number;
  declare readonly depth: number;
  declare readonly origins: Origins;

  constructor(kind: Term['kind'], type: Type, left: string | Constant | Term, right?: Term) {
    this.kind = kind;
    this.type = type;
    this.left = left;
    this.right = right;
    if (right) {
      const first = left as Term;
      const free = right.freeVariables;
      this.freeVariables =
        kind === 'app'
          ? concatDistinct(first.freeVariables, free)
          : dropping(free, indexIn<Term>(free, first));
      this.size = 1 + right.size + (kind === 'app' ? first.size : 0);
      this.depth = 1 + Math.max(first.depth, right.depth);
      this.origins = joinOrigins(first.origins, right.origins);
      if (this.depth > MAX_TERM_DEPTH) refuse('limit', `a term is nested more than ${MAX_TERM_DEPTH} deep`);
      if (this.freeVariables.length > MAX_FREE_VARIABLES) {
        refuse('limit', `a term has more than ${MAX_FREE_VARIABLES} free variables`);
      }
    } else {
      this.freeVariables = kind === 'var' ? Object.freeze([this as unknown as Variable]) : NONE;
      this.size = this.depth = 1;
      this.origins =
        kind === 'var' ? type.origins : joinOrigins(type.origins, (left as Constant).theory.asOrigins);
    }
    Object.freeze(this);
  }

  get name(): unknown {
    return this.kind === 'var' ? this.left : undefined;
  }
  get constant(): unknown {
    return this.kind === 'const' ? this.left : undefined;
  }
  get fn(): unknown {
    return this.kind === 'app' ? this.left : undefined;
  }
  get arg(): unknown {
    return this.kind === 'app' ? this.right : undefined;
  }
  get variable(): unknown {
    return this.kind === 'abs' ? this.left : undefined;
  }
  get body(): unknown {
    return this.kind === 'abs' ? this.right : undefined;
  }

  static readonly is = (value: unknown): value is Term => isObject(value) && #twin in value;
  static readonly twin = (term: Term): Term | undefined => (term as unknown as TermNode).#twin;
  static readonly setTwin = (term: Term, twin: Term): void =>
    void ((term as unknown as TermNode).#twin = twin);
}
seal(Constant, TermNode);
export type { Constant };
export const twinOf: (term: Term) => Term | undefined = TermNode.twin;
export const setTwin: (term: Term, twin: Term) => void = TermNode.setTwin;

export const checkTerm = (value: unknown): Term => (TermNode.is(value) ? value : foreign('a term'));

export const newConstant = (name: string, type: Type, theory: Theory): Constant =>
  new Constant(name, type, theory);

const variablesByType = new WeakMap<Type, Map<string, Variable>>();

export function mkVariable(name: string, type: Type): Variable {
  let table = variablesByType.get(checkType(type));
  if (!table) variablesByType.set(type, (table = new Map<string, Variable>()));
  let x = table.get(checkName(name));
  if (!x) table.set(name, (x = new TermNode('var', type, name) as unknown as Variable));
  return x;
}

export function mkConstant(constant: Constant, type: Type): ConstantTerm {
  const instances = Constant.instances(constant);
  let term = instances.get(checkType(type));
  if (term) return term;
  if (!matches(constant.type, type)) {
    refuse(
      'constant-instance',
      `the constant ${JSON.stringify(constant.name)} has no instance at this type`,
      type,
    );
  }
  instances.set(type, (term = new TermNode('const', type, constant) as unknown as ConstantTerm));
  return term;
}

export function mkApplication(fn: Term, arg: Term): Application {
  const { type } = checkTerm(fn);
  const given = checkTerm(arg).type;
  if (!isFunctionType(type)) refuse('application-function', 'the applied term is not a function', fn);
  if (type.args[0] !== given) refuse('application-argument', 'the function takes another type', type, given);
  return new TermNode('app', type.args[1], fn, arg) as unknown as Application;
}

export function mkAbstraction(variable: Term, body: Term): Abstraction {
  if (checkTerm(variable).kind !== 'var') refuse('binder-variable', 'only a variable can be bound', variable);
  return new TermNode(
    'abs',
    mkFunctionType(variable.type, checkTerm(body).type),
    variable,
    body,
  ) as unknown as Abstraction;
}

const relationOn = (type: Type): Type => mkFunctionType(type, mkFunctionType(type, boolType));

export const equality: Constant = newConstant('=', relationOn(mkTypeVariable('a')), rootTheory);

const equalities = new WeakMap<Type, ConstantTerm>();

export function mkEquation(left: Term, right: Term): Application {
  let equals = equalities.get(checkTerm(left).type);
  if (!equals) equalities.set(left.type, (equals = mkConstant(equality, relationOn(left.type))));
  return mkApplication(mkApplication(equals, left), right);
}

/** The left side is `fn.arg`, and the right side `arg`. */
export type Equation = Application & { readonly fn: Application };

export const isEquation = (term: Term): term is Equation =>
  ((term as Partial<Equation>).fn?.fn as ConstantTerm | undefined)?.constant === equality;

/** Each distinct variable and constant in a term, once, those of binders included. */
export function atomsOf(term: Term): (Variable | ConstantTerm)[] {
  const parts = new Set([checkTerm(term)]);
  for (const part of parts) {
    if (part.kind === 'app') parts.add(part.fn).add(part.arg);
    if (part.kind === 'abs') parts.add(part.variable).add(part.body);
  }
  return [...parts].filter((part) => part.kind === 'var' || part.kind === 'const');
}
