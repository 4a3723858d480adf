// The smallest term in normal form of a type, given the types of the variables in scope. It is found by trying each
// size in turn, so the search ends even where there is no term.
import { abs, app, variable, type Constant, type Term, type Variable } from '../../../spec/language/term.js';
import { parametersTo, partsOf, tuples, type Shape, type Shapes } from './shapes.js';

/** How to build a term: a head and its arguments, or with no head an abstraction. A shape stands for a variable. */
export interface Plan {
  readonly size: number;
  readonly goal: Shape;
  readonly head: Constant | Shape | undefined;
  readonly parts: readonly Plan[];
}

/** A set of types, and what is known about terms over variables of those types. */
export interface Context {
  readonly shapes: readonly Shape[];
  readonly wider: Map<Shape, Context>;
  /** By goal: the plan, or the least size that is not yet ruled out. */
  readonly known: Map<Shape, Plan | number>;
}

/** The most heads tried for one question from outside. */
const MAX_WORK = 2_000_000;

export class Planner {
  readonly #contexts = new Map<string, Context>();
  readonly #keys = new Map<Shape, string>();
  readonly empty: Context = this.#context([]);
  #work = 0;

  /** No argument has a type of more than `largest` nodes. */
  constructor(
    readonly shapes: Shapes,
    readonly largest: number,
  ) {}

  get count(): number {
    return this.#contexts.size;
  }

  #context(shapes: readonly Shape[]): Context {
    const key = shapes.map(({ id }) => id).join();
    if (!this.#contexts.has(key)) this.#contexts.set(key, { shapes, wider: new Map(), known: new Map() });
    return this.#contexts.get(key)!;
  }

  #key(shape: Shape): string {
    if (!this.#keys.has(shape)) this.#keys.set(shape, JSON.stringify(shape.type));
    return this.#keys.get(shape)!;
  }

  /** Sorted by the types themselves, so that plans do not depend on the order in which types were met. */
  with(context: Context, shape: Shape): Context {
    let wider = context.wider.get(shape);
    if (!wider) {
      const shapes = [...new Set([...context.shapes, shape])];
      wider = this.#context(shapes.sort((a, b) => (this.#key(a) < this.#key(b) ? -1 : 1)));
      context.wider.set(shape, wider);
    }
    return wider;
  }

  /** Undefined when no plan of at most `limit` nodes was found. */
  plan(context: Context, goal: Shape, limit: number): Plan | undefined {
    this.#work = 0;
    return this.#least(context, goal, limit);
  }

  #least(context: Context, goal: Shape, limit: number): Plan | undefined {
    let known = context.known.get(goal) ?? 1;
    while (typeof known === 'number' && known <= limit) {
      const found: Plan | undefined = this.#within(context, goal, known);
      if (this.#work > MAX_WORK) return undefined;
      context.known.set(goal, (known = found ?? known + 1));
    }
    return typeof known !== 'number' && known.size <= limit ? known : undefined;
  }

  #within(context: Context, goal: Shape, limit: number): Plan | undefined {
    for (const [head, parameters] of this.#heads(context, goal, limit)) {
      if (++this.#work > MAX_WORK) return undefined;
      const parts: Plan[] = [];
      let size = 1 + 2 * parameters.length;
      for (const parameter of parameters) {
        const part =
          parameter.size <= this.largest ? this.#least(context, parameter, limit - size + 1) : undefined;
        if (!part) break;
        parts.push(part);
        size += part.size - 1;
      }
      if (parts.length === parameters.length) return { size, goal, head, parts };
    }
    const body = goal.domain && this.#least(this.with(context, goal.domain), goal.range!, limit - 1);
    return body && { size: body.size + 1, goal, head: undefined, parts: [body] };
  }

  *#heads(context: Context, goal: Shape, limit: number): Generator<[Constant | Shape, readonly Shape[]]> {
    const { leaves, applied } = this.shapes.uses(goal);
    for (const shape of context.shapes) {
      const parameters = parametersTo(goal, shape);
      if (parameters) yield [shape, parameters];
    }
    for (const leaf of leaves) yield [leaf, []];
    const { bool } = this.shapes;
    let candidates: Shape[] | undefined;
    for (const use of applied) {
      if (1 + 2 * use.parameters.length > limit) continue;
      candidates ??= partsOf([this.shapes.fun(bool, bool), goal, ...context.shapes]);
      for (const choices of tuples(candidates, use.open.length)) {
        const { head, parameters } = this.shapes.call(use, goal, choices);
        yield [head, parameters];
      }
    }
  }
}

/** The term of a plan. `scope` has a variable of each type in the plan's context. */
export function termOf(plan: Plan, scope: ReadonlyMap<Shape, Variable>): Term {
  const { head, goal, parts } = plan;
  if (head) return app('kind' in head ? head : scope.get(head)!, ...parts.map((part) => termOf(part, scope)));
  const x = variable('x', goal.domain!.type);
  return abs(x, termOf(parts[0]!, new Map(scope).set(goal.domain!, x)));
}
