// Makes the derivation of an incident as simple as it can be while the kernel still fails in the same way.
import { SORTS, type Dialect } from '../../../generators/derivations/dialect.js';
import { DIMENSIONS } from '../../../generators/derivations/reach/dimensions.js';
import { stretched, type Recipe, type Stretched } from '../../../generators/derivations/reach/stretch.js';
import { essentials, smallerDerivations } from '../../../generators/derivations/shrink.js';
import { dialectOf } from '../profiles/dialect.js';
import type { Kernel } from '../kernels/kernel.js';
import { ruleNameOf } from './describe.js';
import { gravity, isHang, judge, type Incident } from './judge.js';
import { fewerDimensions, narrow, plainerNames, type Threshold } from './threshold.js';

/** The effort is counted, not timed, so that the result depends on the seed alone. A small derivation costs 1. */
const EFFORT = 1_500;

/** A kernel that hangs is given this share of its time for a step. */
const SHORT_WAIT = 0.1;

/** What it costs to run a recipe, unless the kernel has to be started anew. */
export const costOf = (kernel: Kernel, { stretches }: Recipe): number =>
  (kernel.profile.name === 'article' ? 21 : 1) +
  stretches.reduce(
    (sum, { dimension, size }) =>
      sum + ((dimension === 'steps' ? 60 : 10) * size) / DIMENSIONS[dimension].top,
    0,
  );

export class Shrinker {
  readonly #dialect: Dialect;
  #effort = EFFORT;

  constructor(
    readonly kernel: Kernel,
    public recipe: Recipe,
    public incident: Incident,
    readonly isInHaste: () => boolean,
  ) {
    this.#dialect = dialectOf(kernel.profile);
  }

  follow(recipe: Recipe): Stretched {
    return stretched(recipe, this.#dialect);
  }

  isSpent(): boolean {
    return this.#effort <= 0 || this.isInHaste();
  }

  #isSame(other: Incident): boolean {
    const best = this.incident;
    return (
      ruleNameOf(other.derivation.at(-1)!) === ruleNameOf(best.derivation.at(-1)!) &&
      other.condition === best.condition &&
      (other.kind === best.kind || (other.kind === 'unsound' && best.kind === 'deviation'))
    );
  }

  /** Keeps the recipe if the kernel fails on it too. */
  async tries(recipe: Recipe, wanted: 'the same' | 'any fault' = 'the same'): Promise<boolean> {
    const { kernel } = this;
    const followed = this.follow(recipe);
    const seconds = isHang(this.incident) ? kernel.stepTime! * SHORT_WAIT : undefined;
    const isEvaluated = this.incident.kind === 'unsound' && !this.incident.condition && !this.incident.part;
    const other = judge(kernel.profile, followed, await kernel.run(followed, { seconds }), { isEvaluated });
    this.#effort -= costOf(kernel, recipe) + (other && 'crashed' in other.reply ? EFFORT / 40 : 0);
    if (!other || !(this.#isSame(other) || (wanted === 'any fault' && other.kind !== 'note'))) return false;
    [this.recipe, this.incident] = [recipe, other];
    return true;
  }

  /** Takes the first candidate that fails, again and again, for at most this share of the effort that is left. */
  async descend(candidates: (recipe: Recipe) => Iterable<Recipe>, share: number = 1): Promise<void> {
    const floor = this.#effort * (1 - share);
    for (let isBetter = true; isBetter;) {
      isBetter = false;
      for (const candidate of candidates(this.recipe)) {
        if (this.#effort <= floor || this.isSpent()) return;
        if ((isBetter = await this.tries(candidate))) break;
      }
    }
  }

  /** Leaves out the steps after the one that failed, and those that it does not need. */
  async trim(): Promise<void> {
    const { base } = this.recipe;
    const last = this.follow(this.recipe).core.get(this.incident.derivation.at(-1)!.id);
    if (this.isSpent()) return;
    if (last !== undefined) {
      const upToIt = base.slice(0, last + 1);
      if (!(await this.tries({ ...this.recipe, base: essentials(upToIt) })))
        await this.tries({ ...this.recipe, base: upToIt });
    } else if (this.recipe.stretches.every(({ dimension }) => dimension === 'steps')) {
      await this.tries({ base: essentials(this.incident.derivation), stretches: [] });
    }
  }

  async simplifyBase(share: number): Promise<void> {
    const dialect = this.#dialect;
    await this.descend(function* (recipe) {
      for (const base of smallerDerivations(recipe.base, dialect)) yield { ...recipe, base };
    }, share);
  }
}

export interface Shrunk {
  readonly recipe: Recipe;
  readonly incident: Incident;
  readonly begins: readonly Threshold[];
  /** The names without which the fault does not show. */
  readonly names: readonly string[];
}

async function narrowAll(shrinker: Shrinker): Promise<Threshold[]> {
  const begins: Threshold[] = [];
  for (const { dimension } of shrinker.recipe.stretches) {
    const threshold = await narrow(shrinker, dimension);
    if (threshold) begins.push(threshold);
  }
  shrinker.recipe = {
    ...shrinker.recipe,
    stretches: shrinker.recipe.stretches.filter(({ size }) => size > 0),
  };
  return begins;
}

export async function shrink(
  kernel: Kernel,
  recipe: Recipe,
  first: Incident,
  isInHaste: () => boolean,
): Promise<Shrunk> {
  const shrinker = new Shrinker(kernel, recipe, first, isInHaste);
  await shrinker.trim();
  await shrinker.descend(plainerNames);
  if (first.kind !== 'crash') await shrinker.descend(fewerDimensions);
  let begins = await narrowAll(shrinker);
  const narrowed = shrinker.recipe;
  await shrinker.trim();
  const isLarge = shrinker.recipe.stretches.length > 0;
  // With its sites taken out, a derivation that need not be large is like any other.
  if (!isLarge && !shrinker.recipe.naming)
    shrinker.recipe = { base: shrinker.incident.derivation, stretches: [] };
  await shrinker.simplifyBase(isLarge ? 0.4 : 0.9);
  await shrinker.descend(plainerNames);
  if (isLarge && shrinker.recipe !== narrowed) {
    const again = await narrowAll(shrinker);
    begins = shrinker.isSpent() && again.length === 0 ? [] : again;
  }
  const { naming, stretches } = shrinker.recipe;
  begins = begins.filter(({ dimension }) => stretches.some((each) => each.dimension === dimension));
  const names = shrinker.isSpent()
    ? []
    : SORTS.flatMap((sort) => naming?.[sort] ?? []).map(([, name]) => name);
  const shrunk = { recipe: shrinker.recipe, incident: shrinker.incident, begins, names: [...new Set(names)] };
  if (!isHang(first) || shrinker.incident === first) return shrunk;
  // What did not answer in a short time has not yet hung.
  const followed = shrinker.follow(shrinker.recipe);
  const confirmed = isInHaste() ? undefined : judge(kernel.profile, followed, await kernel.run(followed));
  return confirmed && gravity(confirmed) >= gravity(first)
    ? { ...shrunk, incident: confirmed }
    : { recipe, incident: first, begins: [], names: [] };
}
