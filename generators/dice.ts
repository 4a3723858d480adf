// Random choices on fast-check's source. Seeded dice do without fast-check itself, which is slow to load.
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xorshift128plus } from 'pure-rand/generator/xorshift128plus';

export type Weighted<T> = readonly (readonly [weight: number, item: T])[];

interface Source {
  nextInt(low: number, high: number): number;
}

export class Dice {
  readonly #source: Source;

  constructor(source: Source) {
    this.#source = source;
  }

  /** From `low` to `high`, both included. */
  between(low: number, high: number): number {
    return low >= high ? low : this.#source.nextInt(low, high);
  }

  chance(probability: number): boolean {
    return this.between(0, 0xffff) < probability * 0x10000;
  }

  /** The list must not be empty. */
  pick<T>(items: readonly T[]): T {
    return items[this.between(0, items.length - 1)]!;
  }

  /** One of the items, if there is any. */
  tryPick<T>(items: readonly T[]): T | undefined {
    return this.pick(items);
  }

  weighted<T>(options: Weighted<T>): T {
    let total = 0;
    for (const [weight] of options) total += weight;
    let left = (this.between(0, 0xffff) / 0x10000) * total;
    for (const [weight, item] of options) if ((left -= weight) < 0) return item;
    throw new Error('no option has any weight');
  }

  /** Runs one of the alternatives. */
  oneOf<T>(options: Weighted<() => T>): T {
    return this.weighted(options)();
  }

  shuffle<T>(items: readonly T[]): T[] {
    const left = [...items];
    return items.map(() => left.splice(this.between(0, left.length - 1), 1)[0]!);
  }

  /** From `low` to `high` results of `draw`. */
  several<T>(low: number, high: number, draw: () => T): T[] {
    const drawn: T[] = [];
    for (let left = this.between(low, high); left > 0; left--) drawn.push(draw());
    return drawn;
  }
}

/** The rolls that fast-check gives its first run with a seed. */
class SeededSource implements Source {
  readonly #generator: ReturnType<typeof xorshift128plus>;

  constructor(seed: number) {
    this.#generator = xorshift128plus(seed);
    this.#generator.jump();
  }

  /** What `uniformInt` gives. That divides in floating point, which takes several times as long. */
  nextInt(low: number, high: number): number {
    const count = (high - low + 1) >>> 0;
    if (count !== high - low + 1) return uniformInt(this.#generator, low, high);
    for (;;) {
      const roll = (this.#generator.next() ^ 0x80000000) >>> 0;
      const rest = (roll % count) >>> 0;
      // The last round of `count` values is cut short, and would favour the low ones.
      if (roll - rest + count <= 2 ** 32) return low + rest;
    }
  }
}

/** Dice whose rolls depend only on the numbers given. */
export function seededDice(...seeds: readonly number[]): Dice {
  let mixed = 0x9e3779b9;
  for (const part of seeds.flatMap((seed) => [seed | 0, Math.floor(seed / 2 ** 32)])) {
    mixed = Math.imul(mixed ^ part, 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    mixed ^= mixed >>> 16;
  }
  return new Dice(new SeededSource(mixed));
}

export const randomSeed = (): number => Math.floor(Math.random() * 1e9);
