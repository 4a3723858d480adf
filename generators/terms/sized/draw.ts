// Random well-typed terms of a given size, in time that follows the size.
//
// A term is built from the top. A move is taken only when each of its holes is known to have a term that fits in the
// room left, so no draw is ever thrown away. Variables that are bound but not yet used steer the choice of types.
import { abs, variable, type Constant, type Term, type Variable } from '../../../spec/language/term.js';
import type { Dice } from '../../dice.js';
import { FreeVariables } from './free-variables.js';
import { noTerm, settled, usualPool, type TermOptions } from './options.js';
import { Planner, type Context, type Plan } from './plans.js';
import { parametersTo, partsOf, Shapes, takes, type Shape } from './shapes.js';

const NAMES = { formula: ['p', 'q', 'x', "p'"], function: ['f', 'g', 'x'], other: ['x', 'y', 'z', "x'"] };

/** A hole is offered only if a term of at most this size is known to fill it. */
const MAX_FILLER = 12;
/** A body of at most this size is drawn again, once or twice, when it ignores its variable. */
const MAX_REDRAWN = 12;
/**
 * The tables start afresh when they have this many types or contexts, so that memory stays bounded. How far a search for
 * a plan gets depends on what is remembered, so to move these fresh starts may change the closed terms of a seed.
 */
const MAX_REMEMBERED = { open: 20_000, closed: 4_000 };

interface Binding {
  readonly variable: Variable;
  readonly shape: Shape;
  used: boolean;
}

/** Stands for the plan of an open term, which is a free variable. */
const FREE = { size: 1 } as Plan;

const apply = (fn: Term, arg: Term): Term => ({ kind: 'app', fn, arg });

/** What the draws for one set of options share. */
class Tables {
  readonly shapes: Shapes;
  readonly planner: Planner;
  readonly pool: readonly Shape[];
  readonly roots: readonly { goal: Shape; plan: Plan }[];
  readonly names: Readonly<Record<keyof typeof NAMES, readonly string[]>>;
  readonly free: FreeVariables;

  constructor(options: ReturnType<typeof settled>) {
    const { signature, type, size, closed } = options;
    const shapes = (this.shapes = new Shapes(signature));
    const asked = type ? [shapes.of(type)] : [];
    const own = options.pool ?? [...usualPool(signature), ...partsOf(asked).map((part) => part.type)];
    this.pool = own.map((each) => shapes.of(each));
    const largest = [...asked, ...this.pool].reduce(
      (most, each) => Math.max(most, each.size),
      shapes.largest,
    );
    this.planner = new Planner(shapes, largest + 6);
    this.roots = (type ? asked : this.pool).flatMap((goal) => {
      const limit = Math.min(size, type ? 60 + goal.size : MAX_FILLER + goal.size);
      const plan = closed ? this.planner.plan(this.planner.empty, goal, limit) : FREE;
      return plan ? [{ goal, plan }] : [];
    });
    if (this.roots.length === 0) throw noTerm(options);
    const taken = new Set(signature.constants.map(({ name }) => name));
    this.free = new FreeVariables(taken);
    const spare = (name: string): string => (taken.has(name) ? spare(`${name}'`) : name);
    const [formula, fn, other] = Object.values(NAMES).map((names) => names.map(spare));
    this.names = { formula: formula!, function: fn!, other: other! };
  }

  namesFor(shape: Shape): readonly string[] {
    return shape === this.shapes.bool
      ? this.names.formula
      : shape.domain
        ? this.names.function
        : this.names.other;
  }
}

/** One term in the making. */
class Drawing {
  #nodes = 0;
  #context: Context;
  readonly #scope: Binding[] = [];
  /** The bindings in the order of their first use, so that a redraw can take uses back. */
  readonly #firstUses: Binding[] = [];

  constructor(
    readonly dice: Dice,
    readonly tables: Tables,
    readonly closed: boolean,
  ) {
    this.#context = tables.planner.empty;
    tables.free.clear();
  }

  /** A term of at most `room` nodes. `plan` shows that there is one. */
  term(goal: Shape, room: number, plan: Plan): Term {
    for (let tries = room < 2 ? 0 : room < 3 ? 1 : Math.min(40, 2 * room); tries > 0; tries--) {
      const term = this.#move(goal, room);
      if (term) return term;
    }
    if (plan.size === 1) return this.#leaf(goal);
    const { head, parts } = plan;
    if (!head) return this.#abstraction(goal.domain!, goal.range!, room, parts[0])!;
    const parameters = parts.map((part) => part.goal);
    return this.#fill(
      'kind' in head ? head : this.#use(this.#bindingOf(head)!.variable),
      parameters,
      parts,
      room,
    );
  }

  #move(goal: Shape, room: number): Term | undefined {
    const roll = this.dice.between(0, 99);
    if (goal.domain && (room < 3 || this.dice.chance(0.85)))
      return this.#abstraction(goal.domain, goal.range!, room);
    if (room < 3) return undefined;
    const waiting = this.#waiting();
    if (waiting && this.dice.chance(room < 10 ? 0.7 : 0.35)) {
      const term = this.#variableCall(waiting, goal, room) ?? this.#consumer(waiting.shape, goal, room);
      if (term) return term;
    }
    if (roll < 68) return this.#constantCall(goal, room);
    if (roll < 78) return this.#variableCall(this.dice.tryPick(this.#scope), goal, room);
    if (roll < 86 && !this.closed) return this.#freeCall(goal, room);
    return roll < 98 ? this.#redex(goal, room) : this.#application(goal, room);
  }

  #plan(goal: Shape, limit: number, context: Context = this.#context): Plan | undefined {
    if (limit < 1 || goal.size > this.tables.planner.largest) return undefined;
    return this.closed ? this.tables.planner.plan(context, goal, Math.min(limit, MAX_FILLER)) : FREE;
  }

  #with(shape: Shape): Context {
    return this.closed ? this.tables.planner.with(this.#context, shape) : this.#context;
  }

  /** Plans for the arguments of a head, if all fit. */
  #plans(parameters: readonly Shape[], room: number): Plan[] | undefined {
    const plans = new Array<Plan>(parameters.length);
    let spare = room - 1 - 2 * parameters.length;
    for (let i = 0; i < parameters.length; i++) {
      const plan = this.#plan(parameters[i]!, spare + 1);
      if (!plan) return undefined;
      plans[i] = plan;
      spare -= plan.size - 1;
    }
    return plans;
  }

  /** Shares the room among the arguments. What one leaves over goes to the next. */
  #fill(head: Term, parameters: readonly Shape[], plans: readonly Plan[], room: number): Term {
    const end = this.#nodes + room;
    this.#nodes += 1 + plans.length;
    let term = head;
    let reserved = 0;
    for (let i = 0; i < plans.length; i++) reserved += plans[i]!.size;
    for (let i = 0; i < plans.length; i++) {
      const spare = end - this.#nodes - reserved;
      const others = plans.length - 1 - i;
      const share = others === 0 ? spare : this.dice.between(0, Math.floor((2 * spare) / (others + 1)));
      term = apply(term, this.term(parameters[i]!, plans[i]!.size + share, plans[i]!));
      reserved -= plans[i]!.size;
    }
    return term;
  }

  /** The innermost variable that has no use yet. */
  #waiting(shape?: Shape): Binding | undefined {
    for (let i = this.#scope.length - 1; i >= 0; i--) {
      const binding = this.#scope[i]!;
      if (!binding.used && (!shape || binding.shape === shape)) return binding;
    }
    return undefined;
  }

  #bindingOf(shape: Shape): Binding | undefined {
    let found: Binding | undefined;
    let count = 0;
    for (let i = 0; i < this.#scope.length; i++)
      if (this.#scope[i]!.shape === shape && this.dice.between(0, count++) === 0) found = this.#scope[i];
    return found;
  }

  /** The use counts for the innermost binder of that variable, if there is any. Equal types are one object here. */
  #use(x: Variable): Variable {
    for (let i = this.#scope.length - 1; i >= 0; i--) {
      const binding = this.#scope[i]!;
      if (binding.variable.type !== x.type || binding.variable.name !== x.name) continue;
      if (!binding.used) this.#firstUses.push(binding);
      binding.used = true;
      break;
    }
    return x;
  }

  #freeVariable(shape: Shape): Variable {
    const { dice, tables } = this;
    const known = tables.free.of(shape);
    const isOld = known && (known.length > 1 || dice.chance(0.5));
    return this.#use(isOld ? dice.pick(known) : tables.free.add(shape, dice.pick(tables.namesFor(shape))));
  }

  #leaf(goal: Shape): Variable | Constant {
    this.#nodes++;
    const { leaves } = this.tables.shapes.uses(goal);
    const binding = this.#waiting(goal) ?? this.#bindingOf(goal);
    const roll = this.dice.between(0, 99);
    if (binding && (!binding.used || roll < 65)) return this.#use(binding.variable);
    if (leaves.length > 0 && (this.closed || roll % 3 === 0)) return this.dice.pick(leaves);
    return this.closed ? this.#use(binding!.variable) : this.#freeVariable(goal);
  }

  /** A type for a new binder or argument. In little room it is one that `goal` can make use of at once. */
  #someShape(goal: Shape, room: number): Shape {
    const roll = this.dice.between(0, 99);
    const waiting = this.#waiting()?.shape;
    if (waiting && roll < 55) return waiting.range && roll < 35 ? waiting.range : waiting;
    if (room < 8 && roll < 92) return goal;
    // A type whose only terms are dear, such as (@x. T), comes up less often.
    const shape = this.dice.pick(this.tables.pool);
    return this.#plan(shape, 2) ? shape : this.dice.pick(this.tables.pool);
  }

  #someShapes(count: number, goal: Shape, room: number): Shape[] {
    const shapes = new Array<Shape>(count);
    for (let i = 0; i < count; i++) shapes[i] = this.#someShape(goal, room);
    return shapes;
  }

  #abstraction(domain: Shape, range: Shape, room: number, known?: Plan): Term | undefined {
    const outer = this.#context;
    const inner = this.#with(domain);
    const plan = known ?? this.#plan(range, room - 1, inner);
    if (!plan) return undefined;
    const names = this.tables.namesFor(domain);
    let name = this.dice.pick(names);
    if (name === this.#waiting(domain)?.variable.name) name = this.dice.pick(names);
    const binding: Binding = { variable: variable(name, domain.type), shape: domain, used: false };
    const nodes = ++this.#nodes;
    const uses = this.#firstUses.length;
    this.#context = inner;
    this.#scope.push(binding);
    let body = this.term(range, room - 1, plan);
    for (let tries = room > 3 && room <= MAX_REDRAWN ? 2 : 0; tries > 0 && !binding.used; tries--) {
      this.#nodes = nodes;
      while (this.#firstUses.length > uses) this.#firstUses.pop()!.used = false;
      body = this.term(range, room - 1, plan);
    }
    this.#scope.pop();
    this.#context = outer;
    return abs(binding.variable, body);
  }

  #constantCall(goal: Shape, room: number): Term | undefined {
    const { shapes } = this.tables;
    const { applied } = shapes.uses(goal);
    // Where only the conditional or choice yields a type, they must not crowd out the other moves.
    const use = applied[this.dice.between(0, Math.max(3, applied.length - 1))];
    if (!use || 1 + 2 * use.parameters.length > room) return undefined;
    const choices = this.#someShapes(use.open.length, goal, room);
    const { head, parameters } = shapes.call(use, goal, choices);
    const plans = this.#plans(parameters, room);
    return plans && this.#fill(head, parameters, plans, room);
  }

  /** A call that has room for an argument of this type. */
  #consumer(shape: Shape, goal: Shape, room: number): Term | undefined {
    const { shapes } = this.tables;
    const { applied } = shapes.uses(goal);
    const first = this.dice.between(0, applied.length - 1);
    for (let i = 0; i < Math.min(applied.length, 12); i++) {
      const use = applied[(first + i) % applied.length]!;
      // Making a call only to find it unfit would fill the tables. For closed terms, see MAX_REMEMBERED.
      if (!this.closed && !takes(use, goal, shape)) continue;
      const { head, parameters } = shapes.call(
        use,
        goal,
        use.open.map(() => shape),
      );
      const plans = parameters.includes(shape) ? this.#plans(parameters, room) : undefined;
      if (plans) return this.#fill(head, parameters, plans, room);
    }
    return this.closed || room > 8 ? undefined : this.#freeCall(goal, room, [shape]);
  }

  #variableCall(binding: Binding | undefined, goal: Shape, room: number): Term | undefined {
    const parameters = binding && binding.shape !== goal ? parametersTo(goal, binding.shape) : undefined;
    const plans = parameters && this.#plans(parameters, room);
    return plans && this.#fill(this.#use(binding!.variable), parameters, plans, room);
  }

  #freeCall(
    goal: Shape,
    room: number,
    parameters: readonly Shape[] = this.#someShapes(this.dice.between(1, room < 5 ? 1 : 2), goal, room),
  ): Term | undefined {
    const { shapes } = this.tables;
    const plans = this.#plans(parameters, room);
    const shape = shapes.curried(parameters, goal);
    return plans && this.#fill(this.#freeVariable(shape), parameters, plans, room);
  }

  #redex(goal: Shape, room: number): Term | undefined {
    const domain = this.#someShape(goal, room);
    const argument = this.#plan(domain, this.dice.chance(0.2) ? room - 3 : Math.min(3, room - 3));
    const body = argument && this.#plan(goal, room - 2 - argument.size, this.#with(domain));
    if (!body) return undefined;
    const end = this.#nodes++ + room;
    const spare = room - 2 - argument.size - body.size;
    const fn = this.#abstraction(domain, goal, 1 + body.size + this.dice.between(spare >> 2, spare), body)!;
    return apply(fn, this.term(domain, end - this.#nodes, argument));
  }

  /** Any function at all, such as a conditional, applied to an argument. */
  #application(goal: Shape, room: number): Term | undefined {
    const domain = this.#someShape(goal, room);
    const argument = this.#plan(domain, room - 2);
    const shape = this.tables.shapes.fun(domain, goal);
    const plan = argument && this.#plan(shape, room - 1 - argument.size);
    if (!plan) return undefined;
    const end = this.#nodes++ + room;
    const most = room - 1 - argument.size;
    const fn = this.term(shape, this.dice.between(Math.max(plan.size, most >> 1), most), plan);
    return apply(fn, this.term(domain, end - this.#nodes, argument));
  }
}

/** Throws a GeneratorError at once when it finds that there is no such term. */
export function termDrawer(options: TermOptions): (dice: Dice) => Term {
  const given = settled(options);
  const most = given.closed ? MAX_REMEMBERED.closed : MAX_REMEMBERED.open;
  let tables = new Tables(given);
  return (dice) => {
    if (tables.shapes.count + tables.planner.count > most) tables = new Tables(given);
    const { goal, plan } = dice.pick(tables.roots);
    return new Drawing(dice, tables, given.closed ?? false).term(goal, given.size, plan);
  };
}
