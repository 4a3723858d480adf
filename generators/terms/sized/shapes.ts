// Types as numbered objects, each of which knows the ways in which a constant can yield it.
import { constant, type Constant } from '../../../spec/language/term.js';
import type { ConstantDeclaration, Signature } from '../../../spec/language/theory.js';
import {
  bool,
  functionParts,
  subtypes,
  tyapp,
  typeVariables,
  type Type,
} from '../../../spec/language/type.js';

/** A type. Equal types have one shape. */
export interface Shape {
  readonly id: number;
  readonly type: Type;
  readonly size: number;
  readonly args: readonly Shape[];
  /** Both are there for a function type. */
  readonly domain: Shape | undefined;
  readonly range: Shape | undefined;
  /** Filled in by `Shapes.uses`. */
  uses: Uses | undefined;
}

/** An instance of a constant, and the types of the arguments that it is to be given. */
export interface Call {
  readonly head: Constant;
  readonly parameters: readonly Shape[];
}

/** Values by lists of shapes. */
class Trie<V> {
  value: V | undefined;
  #next: Map<Shape, Trie<V>> | undefined;

  at(shape: Shape): Trie<V> {
    let next = (this.#next ??= new Map<Shape, Trie<V>>()).get(shape);
    if (!next) this.#next.set(shape, (next = new Trie()));
    return next;
  }
}

/** A constant with some of its arguments. It yields each instance of `result`, whatever its `open` type variables stand for. */
export interface Use {
  readonly declaration: ConstantDeclaration;
  readonly parameters: readonly Type[];
  readonly result: Type;
  /** All its type variables, the open ones first. */
  readonly variables: readonly string[];
  readonly open: readonly string[];
  /** By the type yielded, and then the choices for the open type variables. */
  readonly calls: Trie<Call>;
}

export interface Uses {
  /** Those without arguments, which leave no type variable open. */
  readonly leaves: readonly Constant[];
  readonly applied: readonly Use[];
}

/** The types of the arguments after which a function of one type yields another. */
export function parametersTo(goal: Shape, of: Shape): Shape[] | undefined {
  let rest: Shape | undefined = of;
  while (rest && rest !== goal) rest = rest.range;
  if (!rest) return undefined;
  const parameters: Shape[] = [];
  for (let fn = of; fn !== goal; fn = fn.range!) parameters.push(fn.domain!);
  return parameters;
}

/** The shape and all inside it, each once. */
export function partsOf(shapes: Iterable<Shape>): Shape[] {
  const parts = new Set(shapes);
  for (const part of parts) for (const arg of part.args) parts.add(arg);
  return [...parts];
}

function usesOf(declaration: ConstantDeclaration): Use[] {
  const [uses, all]: [Use[], string[]] = [[], typeVariables(declaration.type)];
  for (let parameters: readonly Type[] = [], result = declaration.type; ;) {
    const fixed = typeVariables(result);
    const open = all.filter((name) => !fixed.includes(name));
    uses.push({ declaration, parameters, result, variables: [...open, ...fixed], open, calls: new Trie() });
    const parts = functionParts(result);
    if (!parts) return uses;
    [parameters, result] = [[...parameters, parts.domain], parts.range];
  }
}

/** Whether a shape is an instance of a pattern. It adds to `found` what the pattern's variables `names` stand for. */
function matches(pattern: Type, shape: Shape, names: readonly string[], found: Shape[]): boolean {
  if (pattern.kind === 'tyvar') return (found[names.indexOf(pattern.name)] ??= shape) === shape;
  const { type, args } = shape;
  if (type.kind === 'tyvar' || type.name !== pattern.name || args.length !== pattern.args.length)
    return false;
  for (let i = 0; i < args.length; i++) if (!matches(pattern.args[i]!, args[i]!, names, found)) return false;
  return true;
}

/** What the type variables of a use stand for when it yields `goal`, if it can. The open ones are left out. */
function matching({ result, variables }: Use, goal: Shape): Shape[] | undefined {
  if (result.kind === 'tyapp' && result.name !== goal.type.name) return undefined;
  const found = new Array<Shape>(variables.length);
  return matches(result, goal, variables, found) ? found : undefined;
}

/** Whether it takes an argument of type `shape`, with that for each open type variable. This makes no new shape. */
export function takes(use: Use, goal: Shape, shape: Shape): boolean {
  const { parameters, variables, open } = use;
  const found = matching(use, goal)!;
  for (let i = 0; i < open.length; i++) found[i] = shape;
  for (let i = 0; i < parameters.length; i++)
    if (matches(parameters[i]!, shape, variables, found)) return true;
  return false;
}

export class Shapes {
  #count = 0;
  readonly #variables = new Map<string, Shape>();
  readonly #arrows = new Trie<Shape>();
  readonly #operators = new Map([['->', this.#arrows]]);
  readonly #allUses: readonly Use[];
  readonly bool: Shape = this.of(bool);
  /** The size of the largest type of a constant. */
  readonly largest: number;

  constructor({ constants }: Signature) {
    this.#allUses = constants.flatMap(usesOf);
    this.largest = constants.reduce((most, { type }) => Math.max(most, subtypes(type).length), 1);
  }

  get count(): number {
    return this.#count;
  }

  of(type: Type): Shape {
    if (type.kind === 'tyapp')
      return this.#applied(
        type.name,
        type.args.map((arg) => this.of(arg)),
      );
    if (!this.#variables.has(type.name)) this.#variables.set(type.name, this.#new(type, []));
    return this.#variables.get(type.name)!;
  }

  fun(domain: Shape, range: Shape): Shape {
    return this.#arrows.at(domain).at(range).value ?? this.#applied('->', [domain, range]);
  }

  curried(parameters: readonly Shape[], range: Shape): Shape {
    let shape = range;
    for (let i = parameters.length - 1; i >= 0; i--) shape = this.fun(parameters[i]!, shape);
    return shape;
  }

  #applied(name: string, args: readonly Shape[]): Shape {
    let place = this.#operators.get(name);
    if (!place) this.#operators.set(name, (place = new Trie()));
    for (const arg of args) place = place.at(arg);
    return (place.value ??= this.#new(
      tyapp(
        name,
        args.map(({ type }) => type),
      ),
      args,
    ));
  }

  #new(type: Type, args: readonly Shape[]): Shape {
    const size = args.reduce((sum, arg) => sum + arg.size, 1);
    const sides = functionParts(type) && args;
    return { id: this.#count++, type, size, args, domain: sides?.[0], range: sides?.[1], uses: undefined };
  }

  uses(goal: Shape): Uses {
    return (goal.uses ??= this.#findUses(goal));
  }

  #findUses(goal: Shape): Uses {
    const [leaves, applied]: [Constant[], Use[]] = [[], []];
    for (const use of this.#allUses) {
      if (!matching(use, goal)) continue;
      if (use.parameters.length === 0) leaves.push(constant(use.declaration.name, goal.type));
      else applied.push(use);
    }
    return { leaves, applied };
  }

  /** `choices` are for the open type variables. */
  call(use: Use, goal: Shape, choices: readonly Shape[]): Call {
    let place = use.calls.at(goal);
    for (let i = 0; i < choices.length; i++) place = place.at(choices[i]!);
    return (place.value ??= this.#newCall(use, goal, choices));
  }

  #newCall(use: Use, goal: Shape, choices: readonly Shape[]): Call {
    const found = matching(use, goal)!;
    choices.forEach((choice, i) => (found[i] = choice));
    const instance = (type: Type): Shape =>
      type.kind === 'tyvar'
        ? found[use.variables.indexOf(type.name)]!
        : this.#applied(type.name, type.args.map(instance));
    const parameters = use.parameters.map(instance);
    return { head: constant(use.declaration.name, this.curried(parameters, goal).type), parameters };
  }
}

/** Every list of `length` items. */
export function* tuples<T>(items: readonly T[], length: number): Generator<T[]> {
  if (length === 0) yield [];
  else for (const rest of tuples(items, length - 1)) for (const item of items) yield [item, ...rest];
}
