// A derivation for one kernel, which takes a step only if the kernel can be asked it, and it is as right or wrong as meant.
import { hasSymbol, speaks, type Dialect } from '../../../generators/derivations/dialect.js';
import type { Followed, Taken } from '../../../generators/derivations/draft.js';
import { mannered } from '../../../generators/derivations/manner.js';
import { declares, restrictions } from '../../../spec/calculi/catalogue/differences.js';
import { attempt, findTheorem, start, type Outcome, type State } from '../../../spec/calculi/derivation.js';
import {
  leavesTheory,
  termArguments,
  typeArguments,
  widthOf,
  type Move,
  type Rule,
  type Step,
} from '../../../spec/calculi/step.js';
import { sameSequent } from '../../../spec/language/alpha.js';
import { conditionMeanings, type Condition } from '../../../spec/language/conditions.js';
import type { Sequent } from '../../../spec/language/sequent.js';
import { atoms, typeVariablesInTerm } from '../../../spec/language/term.js';
import type { Theory } from '../../../spec/language/theory.js';
import { typeVariables } from '../../../spec/language/type.js';
import { assertedDefinitions, definitions } from './detours/definitions.js';
import { areKin, type Detour, type Workshop } from './detours/detour.js';
import { derivations, equivalents, reductions } from './detours/inferences.js';
import { cannot, Inexpressible } from './script.js';
import { argumentsOf } from './symbols.js';

export interface Demand {
  /** The step must break this, and may break `besides` too. */
  readonly breaks?: Condition;
  readonly besides?: readonly Condition[];
  /** What the model makes of it, if it is valid. */
  readonly wanted?: readonly Sequent[];
  /** It is the point of the case, and the fault was that it was refused, or something else. */
  readonly point?: 'refusal' | 'other';
  /** It is not under test, and only what it gives is needed. */
  readonly isMeans?: boolean;
}

export const needing = (condition: Condition): string => `${conditionMeanings[condition]} [${condition}]`;

const isRestriction = (condition: Condition): boolean => Object.hasOwn(restrictions, condition);

/** A detour that leads elsewhere. That tells a user less than the reason for trying it. */
class Astray extends Inexpressible {}

function checkCarried({ uncarriedNames = {}, lacks }: Dialect, step: Step): void {
  const terms = termArguments(step);
  const names = {
    variables: terms.flatMap(atoms).flatMap(({ kind, name }) => (kind === 'var' ? [name] : [])),
    typeVariables: [
      ...terms.flatMap(typeVariablesInTerm),
      ...typeArguments(step).flatMap(typeVariables),
      ...('parameters' in step ? step.parameters : []),
    ],
  };
  for (const sort of ['variables', 'typeVariables'] as const) {
    const name = names[sort].find((each) => uncarriedNames[sort]?.test(each));
    if (name !== undefined) cannot(`the kernel cannot be given the name ${JSON.stringify(name)}`);
  }
  hasSymbol(
    argumentsOf(step),
    (kind, name) => Boolean(lacks?.(kind, name)) && cannot(`the kernel lacks the symbol ${name}`),
  );
}

function checkOwn(
  { ownRules = {} }: Dialect,
  { route, premises, markers, typeOperands, numbers }: Move & { rule: 'OWN' },
): void {
  const operands = Object.hasOwn(ownRules, route!)
    ? ownRules[route!]!
    : cannot(`the kernel lacks the rule ${route}`);
  const count = (kinds: RegExp): number => operands.filter((kind) => kinds.test(kind)).length;
  const taken = [/theorem/, /term|formula|variable/, /type/, /number/].map(count);
  if ([premises, markers, typeOperands, numbers].some(({ length }, i) => length !== taken[i]))
    cannot(`the kernel's own rule ${route} takes other arguments`);
}

/** A restriction is a condition for some kernels only, so a step that broke one may be valid here, and the other way round. */
function checkConditions({ broken, undecided }: Outcome, { breaks, besides = [], point }: Demand): void {
  if (undecided) cannot('the model cannot decide whether the definitions terminate');
  const isWrong = breaks !== undefined && !isRestriction(breaks);
  if (isWrong && !broken.some((name) => areKin(name, breaks)))
    throw new Astray(`by the kernel's rules the step does not break ${breaks}`);
  const isMeant = (name: Condition): boolean =>
    breaks !== undefined && (areKin(name, breaks) || besides.includes(name));
  const other = broken.find((name) => !isMeant(name) && !(point && !isWrong && isRestriction(name)));
  if (other)
    throw new (isRestriction(other) ? Inexpressible : Astray)(`the kernel needs that ${needing(other)}`);
}

export class Course implements Followed, Workshop {
  readonly steps: Step[] = [];
  readonly taken: Taken[] = [];
  state: State;
  /** The rules for which a detour is under way. */
  readonly #pending = new Set<Rule>();

  /** Where a step names no route that the kernel has, it goes by the one with the number `turn`. */
  constructor(
    readonly dialect: Dialect,
    readonly turn: number,
  ) {
    this.state = start(dialect.calculus);
  }

  get theory(): Theory {
    return this.state.theory;
  }

  has(rule: Rule): boolean {
    return this.dialect.rules.includes(rule);
  }

  theorem(id: number): Sequent {
    return findTheorem(this.state, id)!;
  }

  prove(move: Move): number {
    this.express(move, {});
    return this.steps.at(-1)!.id;
  }

  #put(move: Move, demand: Demand): Outcome {
    const { dialect, state } = this;
    if (move.rule === 'OWN') checkOwn(dialect, move);
    if (!this.has(move.rule)) throw new Astray(`the kernel lacks ${move.rule}`);
    const [routes = [], last] = [dialect.routes?.[move.rule], this.steps.at(-1)];
    const route = routes.find((each) => each === move.route) ?? routes[this.turn % routes.length];
    const step = { ...mannered(dialect, state, { ...move, route }), id: last ? last.id + widthOf(last) : 1 };
    const expected = attempt(state, step);
    checkCarried(dialect, step);
    const excluded = expected.broken.find((name) => declares(dialect.unbroken, name, step));
    if (excluded) cannot(`by its profile, the kernel can only be given steps in which ${needing(excluded)}`);
    checkConditions(expected, demand);
    if (!speaks({ ...dialect, lacks: undefined }, state, step, { ...expected, broken: [] }))
      cannot(
        'parameters' in step
          ? 'the kernel would give the new type other parameters'
          : 'the kernel cannot delete a symbol that it starts with',
      );
    this.steps.push(step);
    this.taken.push({ before: state, expected });
    if (expected.broken.length === 0) this.state = expected.next;
    return expected;
  }

  #detours(move: Move, { breaks, wanted, point, isMeans }: Demand): Detour[] {
    const isFree = isMeans && !breaks;
    const [theorem] = isFree && leavesTheory(move.rule) && wanted?.length === 1 ? wanted : [];
    return [
      ...(this.has(move.rule) ? [] : [...definitions(move, this), ...equivalents(move, this)]),
      ...(this.has(move.rule) || point === 'refusal' ? [] : reductions(move, this)),
      ...(theorem ? derivations(move, theorem, this) : []),
      ...(isFree && !this.has(move.rule) ? assertedDefinitions(move, this) : []),
    ].filter(([rule]) => this.has(rule));
  }

  /** What comes of a piece of work, which leaves no step behind if it fails. */
  #tried(work: () => Outcome): Outcome | Inexpressible {
    const [{ state }, { length }] = [this, this.steps];
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Inexpressible)) throw error;
      [this.state, this.steps.length, this.taken.length] = [state, length, length];
      return error;
    }
  }

  #byDetour(move: Move, way: () => Move, demand: Demand): Outcome {
    const outcome = this.#put(way(), demand);
    const [wanted] = leavesTheory(move.rule) ? (demand.wanted ?? []) : [];
    if (wanted && !sameSequent(outcome.theorems[0]!, wanted)) throw new Astray();
    return outcome;
  }

  /** Adds the step itself, or failing that a detour. */
  express(move: Move, demand: Demand): Outcome {
    const direct = this.#tried(() => this.#put(move, demand));
    if (!(direct instanceof Inexpressible)) return direct;
    if (this.#pending.has(move.rule)) throw direct;
    let obstacle: Inexpressible | undefined;
    this.#pending.add(move.rule);
    try {
      for (const [, way] of this.#detours(move, demand)) {
        const outcome = this.#tried(() => this.#byDetour(move, way, demand));
        if (!(outcome instanceof Inexpressible)) return outcome;
        if (!(outcome instanceof Astray)) obstacle ??= outcome;
      }
    } finally {
      this.#pending.delete(move.rule);
    }
    throw direct instanceof Astray && obstacle
      ? new Inexpressible(`${direct.message}, and ${obstacle.message}`)
      : direct;
  }
}
