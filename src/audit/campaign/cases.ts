// What a batch holds. It depends only on the seed and the batch's number, so it makes no difference which thread or
// machine runs it.
import type { Dialect } from '../../../generators/derivations/dialect.js';
import type { Followed } from '../../../generators/derivations/draft.js';
import { drawDrill, drawTour, drawTrial } from '../../../generators/derivations/draw.js';
import { drawProbe, nameProbes, probes } from '../../../generators/derivations/probes/catalogue.js';
import { drawNaming, FAMILIES, markedNaming } from '../../../generators/derivations/reach/names.js';
import { stretched, type Recipe } from '../../../generators/derivations/reach/stretch.js';
import { twinned } from '../../../generators/derivations/reach/twins.js';
import { SMALLEST_COUNT, smallestDerivation } from '../../../generators/derivations/smallest.js';
import { seededDice, type Dice } from '../../../generators/dice.js';
import type { Rule } from '../../../spec/calculi/step.js';
import { recipeFrom } from '../corpus/case.js';
import type { Excerpt } from '../corpus/excerpt.js';
import type { Reply } from '../kernels/kernel.js';
import { echoOf } from './echo.js';
import { recipeFor, roundLength, rungAt } from './ladders.js';
import { renamingRung, type Limits } from './rungs.js';

/** One letter for each derivation of a batch. The first batches run in this order, so small cases come first. */
const LAYOUT = [...'rrrrrdkepnpdppLpLLpLpLLLpLLLpLLppppppppp'] as readonly Slot[];

/** The smallest cases, random ones, drills of one rule, random ones with odd names, probes, a probe to listen to, its echo, large ones. */
type Slot = 's' | 'r' | 'd' | 'n' | 'p' | 'k' | 'e' | 'L';

export const BATCH_SIZE = LAYOUT.length;

const countOf = (slot: Slot, before: number = BATCH_SIZE): number =>
  LAYOUT.slice(0, before).filter((each) => each === slot).length;

const [LARGE, PROBES] = [countOf('L'), countOf('p')];

/** The places that a corpus takes over: two in five of the random cases and probes, so a third of the small ones. */
export const CORPUS_SLOTS = [...LAYOUT.keys()]
  .filter((index) => 'rdnp'.includes(LAYOUT[index]!))
  .filter((_, count) => (count % 5) % 2 === 1);

/** In so many batches, random derivations give way to a tour of the rules until each has had a valid step. */
const TOURED = 16;

/** Every other one of the first batches is all small, so many in all, since plain faults should be found soon. */
const SMALL_BATCHES = 32;

const isAllSmall = (number: number): boolean => number < 2 * SMALL_BATCHES && number % 2 === 1;

/** How many earlier batches are not. */
const mixedBefore = (number: number): number => number - Math.min(number >> 1, SMALL_BATCHES);

/** After the first batches the large cases go first, for the kernel to work on while the others are drawn, and echoes last. */
export function orderOf(number: number): number[] {
  const rank = (index: number): number => (LAYOUT[index] === 'L' ? 0 : 'ke'.includes(LAYOUT[index]!) ? 2 : 1);
  return [...LAYOUT.keys()].sort((a, b) => (number < 4 ? 0 : rank(a) - rank(b)));
}

/** How many derivations it takes to climb every ladder. */
export const runsOfARound = (dialect: Dialect): number =>
  (Math.ceil(roundLength(dialect) / LARGE) + SMALL_BATCHES) * BATCH_SIZE;

export interface Case {
  /** Makes the derivation again. */
  readonly recipe: Recipe;
  readonly followed: Followed;
  readonly isFromCorpus?: boolean;
}

export interface Drawing {
  readonly seed: number;
  readonly number: number;
  /** Only small random derivations, with plain names. */
  readonly small?: boolean;
  readonly limits: Limits;
  /** One for each of the corpus's slots. */
  readonly excerpts?: readonly Excerpt[];
}

export class Cases {
  readonly #dice: Dice;
  readonly #untried: Set<Rule>;
  /** The rules take turns, from anywhere. */
  #drills: number;

  constructor(
    readonly dialect: Dialect,
    readonly drawing: Drawing,
  ) {
    this.#dice = seededDice(drawing.seed, drawing.number);
    this.#untried = new Set(dialect.rules);
    this.#drills = this.#dice.between(0, dialect.rules.length - 1);
  }

  #slot(index: number): Slot {
    const [slot, { small, number }] = [LAYOUT[index]!, this.drawing];
    if (!small && !isAllSmall(number)) return slot;
    if (slot === 'p' && number < 2 * Math.ceil(SMALLEST_COUNT / PROBES) && isAllSmall(number)) return 's';
    return slot === 'd' || (slot === 'L' && index % 2 === 0) ? 'd' : 'r';
  }

  /** Whether a case is made from the kernel's replies to the one before. */
  isEcho(index: number): boolean {
    return this.#slot(index) === 'e';
  }

  /** A kernel with two kinds of variable gets the second kind in many of the cases that have plain names. */
  #isMarked(): boolean {
    return this.dialect.marks !== undefined && this.#dice.chance(0.45);
  }

  #made(given: Recipe, isMarked: boolean = !given.naming && this.#isMarked()): Case {
    const recipe = isMarked
      ? { ...given, naming: markedNaming(this.#dice, given.base, this.dialect) }
      : given;
    return { recipe, followed: stretched(recipe, this.dialect) };
  }

  #drawn(followed: Followed): Case {
    if (this.#isMarked()) return this.#made({ base: followed.steps, stretches: [] }, true);
    for (const [i, { rule }] of followed.steps.entries())
      if (followed.taken[i]!.expected.broken.length === 0) this.#untried.delete(rule);
    return { recipe: { base: followed.steps, stretches: [] }, followed };
  }

  /** Even a short audit must see each rule accept a valid step. So all but the first aim at the rules that lack one. */
  #random(index: number, draw: () => Followed = () => drawTrial(this.#dice, this.dialect)): Case {
    const isTour = this.#untried.size > 0 && index > 0 && this.drawing.number < TOURED;
    return this.#drawn(isTour ? drawTour(this.#dice, this.dialect, [...this.#untried]) : draw());
  }

  /** Five in six go through the pairs of a probe and a family of names in turn. The rest are drawn. */
  #probe(position: number): Case {
    const [dice, { dialect }] = [this.#dice, this];
    const turn =
      position % 6 > 0 ? position - Math.ceil(position / 6) + Math.abs(this.drawing.seed % 1e6) : undefined;
    const probe = turn === undefined ? dice.pick(probes) : nameProbes[turn % nameProbes.length]!;
    const family =
      turn === undefined
        ? undefined
        : FAMILIES[(Math.floor(turn / nameProbes.length) + 7 * (turn % nameProbes.length)) % FAMILIES.length];
    const drawn = drawProbe(dice, dialect, probe);
    const base = !family && dice.chance(0.2) ? twinned(drawn, dialect) : drawn;
    const naming =
      family || dice.chance(0.8) ? drawNaming(dice, base, dialect, probe.imitates, family) : undefined;
    return this.#made({ base, naming, stretches: [] });
  }

  #large(position: number): Case {
    const [{ seed, limits }, { dialect }] = [this.drawing, this];
    const rung = rungAt(seed, position, dialect);
    return this.#made(recipeFor(this.#dice, dialect, rung, limits));
  }

  echo({ recipe, followed }: Case, replies: readonly Reply[]): Case {
    const echo = echoOf(recipe, followed, replies, this.dialect, this.#dice.chance(0.5));
    // The names that the model makes up are in the probes already.
    return echo ? this.#made(echo) : this.#drawn(drawTrial(this.#dice, this.dialect));
  }

  /** They must be drawn in their batch's order. */
  draw(index: number): Case {
    const [dice, { dialect }, { number }] = [this.#dice, this, this.drawing];
    const excerpt = this.drawing.excerpts?.[CORPUS_SLOTS.indexOf(index)];
    const real = excerpt && recipeFrom(dice, dialect, excerpt, this.drawing.limits.nodes);
    if (real)
      return {
        ...this.#made(this.drawing.small ? { ...real, naming: undefined } : real),
        isFromCorpus: true,
      };
    switch (this.#slot(index)) {
      case 's': {
        // Each batch gets some of every size.
        const position = (number >> 1) + countOf('p', index) * Math.ceil(SMALLEST_COUNT / PROBES);
        return position < SMALLEST_COUNT
          ? this.#drawn(smallestDerivation(position, dialect))
          : this.#random(index);
      }
      case 'd': {
        const { rules } = dialect;
        return this.#random(index, () => drawDrill(dice, dialect, rules[this.#drills++ % rules.length]!));
      }
      case 'n': {
        const base = drawTrial(dice, dialect).steps;
        return this.#made({ base, naming: drawNaming(dice, base, dialect), stretches: [] });
      }
      case 'p':
        return this.#probe(mixedBefore(number) * PROBES + countOf('p', index));
      case 'k':
        return this.#made(recipeFor(dice, dialect, renamingRung(dice, number > 12), this.drawing.limits));
      case 'L':
        return this.#large(mixedBefore(number) * LARGE + countOf('L', index));
      default:
        return this.#random(index);
    }
  }
}
