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
import { boolType, checkType, madeOf, matches, mkFunctionType, mkTypeVariable, type Type } from './type.js';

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
  /** @internal Has the bit of each variable in the term, free or bound. Many variables have the same bit. */
  readonly bits: number;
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

/** A term no larger than this lists its free variables only when asked, and most are never asked. */
const LISTED_LATE = 256;

let variableCount = 0;

/** One class for all four kinds. `left` and `right` are the name, the constant or the two subterms. */
class TermNode {
  /** A term found equal to this one but for names: see alpha.ts. */
  #twin: Term | undefined;
  #free: readonly Variable[] | undefined;
  declare readonly kind: Term['kind'];
  declare readonly type: Type;
  declare readonly left: unknown;
  declare readonly right: unknown;
  declare readonly size: number;
  declare readonly depth: number;
  declare readonly origins: Origins;
  declare readonly bits: number;

  constructor(
    kind: Term['kind'],
    type: Type,
    left: string | Constant | Term,
    right: Term | undefined,
    size: number,
    depth: number,
    origins: Origins,
    bits: number,
  ) {
    this.kind = kind;
    this.type = type;
    this.left = left;
    this.right = right;
    this.size = size;
    this.depth = depth;
    this.origins = origins;
    this.bits = bits;
    Object.freeze(this);
  }

  get freeVariables(): readonly Variable[] {
    return (this.#free ??= listFree(this as unknown as Term));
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

/** Filed under the origins of their variables, so that they keep no theory alive. */
const latestLists = new WeakMap<Origins, Map<Variable, readonly Variable[]>>();

/** An equal list that was made before, if it is the latest with this last variable. Long rows of binders make the same ones often. */
function reused(list: readonly Variable[]): readonly Variable[] {
  if (list.length < 8) return list;
  const last = list[list.length - 1]!;
  let { origins } = last;
  for (let i = 0; i < list.length; i++) origins = joinOrigins(origins, list[i]!.origins);
  let lists = latestLists.get(origins);
  if (!lists) latestLists.set(origins, (lists = new Map<Variable, readonly Variable[]>()));
  const known = lists.get(last) ?? NONE;
  let same = 0;
  while (same < known.length && known[same] === list[same]) same++;
  if (same === list.length && same === known.length) return known;
  lists.set(last, list);
  return list;
}

function listFree(term: Term): readonly Variable[] {
  if (term.bits === 0) return NONE;
  if (term.kind === 'app') return concatDistinct(term.fn.freeVariables, term.arg.freeVariables);
  if (term.kind !== 'abs') return Object.freeze([term as Variable]);
  return reused(dropping(term.body.freeVariables, indexIn(term.body.freeVariables, term.variable)));
}

export const isFreeIn = (x: Variable, term: Term): boolean =>
  (x.bits & term.bits) !== 0 && indexIn(term.freeVariables, x) >= 0;

const atom = (
  kind: 'var' | 'const',
  type: Type,
  name: string | Constant,
  origins: Origins,
  bits: number,
): unknown => new TermNode(kind, type, name, undefined, 1, 1, origins, bits);

function compound(kind: 'app' | 'abs', type: Type, left: Term, right: Term, size: number): unknown {
  const depth = 1 + Math.max(left.depth, right.depth);
  const origins = joinOrigins(left.origins, right.origins);
  const term = new TermNode(kind, type, left, right, size, depth, origins, left.bits | right.bits);
  if (size > LISTED_LATE) checkLimits(term);
  return term;
}

function checkLimits({ depth, freeVariables }: TermNode): void {
  if (depth > MAX_TERM_DEPTH) refuse('limit', `a term is nested more than ${MAX_TERM_DEPTH} deep`);
  if (freeVariables.length > MAX_FREE_VARIABLES)
    refuse('limit', `a term has more than ${MAX_FREE_VARIABLES} free variables`);
}

export const checkTerm = (value: unknown): Term => (TermNode.is(value) ? value : foreign('a term'));

export const newConstant = (name: string, type: Type, theory: Theory): Constant =>
  new Constant(name, type, theory);

export function mkVariable(name: string, type: Type): Variable {
  const table = (madeOf(checkType(type)).variables ??= new Map<string, Variable>());
  let x = table.get(checkName(name));
  if (!x)
    table.set(name, (x = atom('var', type, name, type.origins, 1 << (variableCount++ % 30)) as Variable));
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
  const origins = joinOrigins(type.origins, constant.theory.asOrigins);
  instances.set(type, (term = atom('const', type, constant, origins, 0) as ConstantTerm));
  return term;
}

export function mkApplication(fn: Term, arg: Term): Application {
  const { type } = checkTerm(fn);
  const given = checkTerm(arg).type;
  if (type.domain !== given) {
    if (!type.domain) refuse('application-function', 'the applied term is not a function', fn);
    refuse('application-argument', 'the function takes another type', type, given);
  }
  return compound('app', type.range!, fn, arg, 1 + arg.size + fn.size) as Application;
}

export function mkAbstraction(variable: Term, body: Term): Abstraction {
  if (checkTerm(variable).kind !== 'var') refuse('binder-variable', 'only a variable can be bound', variable);
  const type = mkFunctionType(variable.type, checkTerm(body).type);
  return compound('abs', type, variable, body, 1 + body.size) as Abstraction;
}

const relationOn = (type: Type): Type => mkFunctionType(type, mkFunctionType(type, boolType));

export const equality: Constant = newConstant('=', relationOn(mkTypeVariable('a')), rootTheory);

export function mkEquation(left: Term, right: Term): Application {
  const { type } = checkTerm(left);
  const equals = (madeOf(type).equality ??= mkConstant(equality, relationOn(type)));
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
