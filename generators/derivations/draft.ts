// A derivation under construction. The model follows it, so that each new step can build on what is proved.
import {
  attempt,
  extendsHistory,
  start,
  type Outcome,
  type Proved,
  type State,
} from '../../spec/calculi/derivation.js';
import { widthOf, type Derivation, type Move, type Step } from '../../spec/calculi/step.js';
import { mixed } from '../../spec/calculi/catalogue/catalogue.js';
import { isWellFormedSequent } from '../../spec/language/formation.js';
import { termsOf } from '../../spec/language/sequent.js';
import { sizeOf } from '../../spec/language/term.js';
import type { Signature } from '../../spec/language/theory.js';
import { Painter } from '../terms/clashing.js';
import { labelOf, speaks, type Dialect } from './dialect.js';
import { mannered } from './manner.js';
import type { Dice } from '../dice.js';
import { drawPalette } from '../terms/palette.js';

/** What the model made of a step. */
export interface Taken {
  readonly before: State;
  readonly expected: Outcome;
}

/** A derivation that the model has followed, so that it need not do so again. */
export interface Followed {
  readonly steps: Derivation;
  /** One for each step. */
  readonly taken: readonly Taken[];
}

export class Draft implements Followed {
  readonly steps: Step[] = [];
  readonly taken: Taken[] = [];
  readonly painter: Painter;
  state: State;
  #nextId: number;
  /** Sequents stay small, so that their meaning can be checked; now and then they may grow. */
  largest: number;
  /** Whether a step's route and source are drawn, where it has none. */
  drawsManner = true;
  /** Whether an axiom or an assumption may stand in for a step by a rule that the kernel lacks. */
  borrows = false;

  constructor(
    readonly dice: Dice,
    readonly dialect: Dialect,
    /** How often a step is meant to break a condition. At 0, none does. */
    public mischief: number,
    firstId: number = 1,
  ) {
    this.#nextId = firstId;
    this.state = start(dialect.calculus);
    this.painter = new Painter(dice, drawPalette(dice), this.#paintable());
    this.largest = dice.chance(0.15) ? 240 : 80;
  }

  get nextId(): number {
    return this.#nextId;
  }

  /** The number of the last valid step, by which a later one can come back to this theory. */
  get here(): number {
    return this.state.positions.at(-1)!.id;
  }

  has(rule: Move['rule']): boolean {
    return this.dialect.rules.includes(rule);
  }

  /** A calculus's facts bring the individuals with them. Other terms do without, since finite models can say little of those. */
  #paintable(): Signature {
    const { types, constants } = this.state.theory;
    const { calculus, lacks } = this.dialect;
    if (!calculus.facts && !lacks) return this.state.theory;
    return {
      types: types.filter(({ name }) => name !== 'ind' && !lacks?.('types', name)),
      constants: constants.filter(
        ({ name }) => name !== 'zero' && name !== 'succ' && !lacks?.('constants', name),
      ),
    };
  }

  /** Whether to aim the next argument beside the mark. */
  misbehaves(share: number = 1): boolean {
    return this.dice.chance(this.mischief * share);
  }

  /** Adds a step that breaks at most one condition, and gives its theorem if it breaks none. */
  add(move: Move): Proved | undefined {
    if (!this.has(move.rule)) return this.borrows ? this.#standIn(move) : undefined;
    const exact = mannered(this.dialect, this.state, move, this.drawsManner ? this.dice : undefined);
    // A move may be another derivation's step, and come with a number.
    const step = Object.assign({ id: 0 }, exact, { id: this.#nextId });
    const outcome = attempt(this.state, step);
    const { broken, theorems, next } = outcome;
    if (broken.length > 0 && this.mischief === 0) return undefined;
    if (!speaks(this.dialect, this.state, step, outcome)) return undefined;
    if (this.largest < Infinity && this.#isTooLarge(theorems)) return undefined;
    this.steps.push(step);
    this.taken.push({ before: this.state, expected: outcome });
    this.#nextId += widthOf(step);
    if (broken.length > 0) return undefined;
    this.state = next;
    this.painter.signature = this.#paintable();
    return theorems[0];
  }

  /** Only what the model proves is asserted, so that the theory keeps all its models. */
  #standIn(move: Move): Proved | undefined {
    if (move.rule === 'AXIOM' || move.rule === 'ASSUME') return undefined;
    const { calculus, theory } = this.state;
    const everything = { ...this.state, calculus: mixed(calculus, calculus.theory, calculus.facts) };
    const { broken, theorems, next } = attempt(everything, { ...move, id: this.#nextId });
    const [theorem] = theorems;
    if (!theorem || broken.length > 0 || next.theory !== theory || !isWellFormedSequent(theory, theorem))
      return undefined;
    const asserted = theorem.hyps.length === 0 ? this.add({ rule: 'AXIOM', term: theorem.concl }) : undefined;
    return asserted ?? this.add({ rule: 'ASSUME', term: theorem.concl });
  }

  #isTooLarge(theorems: readonly Proved[]): boolean {
    let size = 0;
    for (const theorem of theorems) for (const term of termsOf(theorem)) size += sizeOf(term);
    return size > this.largest;
  }

  /** Takes in steps that were numbered from `nextId`, and that neither use nor change anything here. */
  adopt(aside: Draft): void {
    this.steps.push(...aside.steps);
    this.taken.push(...aside.taken);
    this.#nextId = aside.nextId;
  }

  /** An earlier theorem of the current theory, more often a recent one. */
  earlier(wanted: (theorem: Proved) => boolean = () => true): Proved | undefined {
    const { history, theorems } = this.state;
    const fitting = theorems.filter((theorem) => extendsHistory(history, theorem.history) && wanted(theorem));
    return this.dice.chance(0.6) ? fitting.at(-1) : this.dice.tryPick(fitting);
  }

  /** A name for a new symbol: `stem`, or `stem` and a number. Under mischief, one that may be taken. */
  newName(stem: string, kind: 'types' | 'constants'): string {
    const taken = this.state.theory[kind].map(({ name }) => name);
    if (this.misbehaves(0.3)) return this.dice.chance(0.7) ? taken.at(-1)! : this.dice.pick(taken);
    const own = taken.slice(this.dialect.calculus.theory[kind].length);
    if (this.dialect.redefines && own.length > 0 && this.dice.chance(0.3))
      return this.nameLike(labelOf(this.dice.pick(own)), kind);
    return unused(stem, '', taken);
  }

  /** A new name in the model that is `label` again to a kernel that redefines symbols. */
  nameLike(label: string, kind: 'types' | 'constants'): string {
    const taken = this.state.theory[kind].map(({ name }) => name);
    return unused(label, this.dialect.redefines ? '#' : '', taken);
  }
}

function unused(stem: string, joint: string, taken: readonly string[]): string {
  let name = stem;
  for (let count = 2; taken.includes(name); count++) name = `${stem}${joint}${count}`;
  return name;
}
