// From a failure to a false theorem: the probes again, with the sizes and the names at which the kernel failed.
import { drawUse } from '../../../generators/derivations/draw.js';
import { drawProbe, probes } from '../../../generators/derivations/probes/catalogue.js';
import { DIMENSIONS, PLACES } from '../../../generators/derivations/reach/dimensions.js';
import { namingFrom } from '../../../generators/derivations/reach/names.js';
import { stretched, type Recipe } from '../../../generators/derivations/reach/stretch.js';
import { seededDice } from '../../../generators/dice.js';
import type { Derivation } from '../../../spec/calculi/step.js';
import { defining, isClash, paradoxes } from '../exploit/paradoxes.js';
import { dialectOf } from '../profiles/dialect.js';
import type { Kernel } from '../kernels/kernel.js';
import { symptomOf } from './causes.js';
import { judge, type Incident } from './judge.js';
import { costOf, type Shrunk } from './shrink.js';
import { suspectOf } from './suspect.js';

const EFFORT = 400;

/** Recipes on which the kernel gives a false theorem, in one of the ways that are `symptoms` of the same fault. */
export async function* falseTheorems(
  kernel: Kernel,
  { recipe: known, incident: { derivation, condition } }: Shrunk,
  symptoms: readonly string[],
  isInHaste: () => boolean,
): AsyncGenerator<readonly [Recipe, Incident]> {
  const [dice, dialect, { rule }] = [seededDice(0), dialectOf(kernel.profile), derivation.at(-1)!];
  const isPlain = known.stretches.length === 0 && !known.naming;
  const growsTypes = known.stretches.some(
    ({ dimension }) => dimension === 'typeDepth' || dimension === 'arity',
  );
  const rules = [rule, ...symptoms.map((symptom) => symptom.split(' ')[0])];
  // A condition such as that on the theory of a premise belongs to many rules, and small probes are cheap.
  const fitting = probes.filter(
    (probe) =>
      (isPlain && condition !== undefined) ||
      drawProbe(dice, dialect, probe).some((step) => rules.includes(step.rule)),
  );

  const isAboutNames =
    Boolean(known.naming) || known.stretches.some(({ dimension }) => dimension === 'nameLength');
  const likeliest = fitting.filter((probe) =>
    isAboutNames
      ? drawProbe(dice, dialect, probe).some((step) => step.rule === 'DECLARE_CONSTANT')
      : known.stretches.some(({ dimension }) => probe.dimensions.includes(dimension)),
  );

  // Nothing can be proved of a constant that is only declared, unless it is overloaded.
  const defined = (base: Derivation): Derivation[] =>
    dialect.rules.includes('DEFINE_CONSTANT') && !base.some((step) => step.rule === 'DEFINE_INSTANCE')
      ? [...defining(base)]
      : [];

  // The names that matter go to every sort, since confused variables often do no harm where confused constants do.
  const special = Object.values(known.naming ?? {}).flatMap((pairs) => pairs.map(([, name]) => name));
  const namingFor = (base: Derivation): Recipe['naming'] =>
    known.naming && dice.chance(0.7)
      ? namingFrom(base, dialect, () => dice.shuffle([...new Set(special)]))
      : known.naming;

  function* recipes(): Generator<Recipe> {
    for (const base of defined(known.base)) yield { ...known, base };
    for (;;) {
      // A little past the threshold, since the terms of another probe have other sizes.
      const stretches = (): Recipe['stretches'] =>
        known.stretches.map(({ dimension, size, place, style }) => ({
          dimension,
          size: dice.chance(0.3)
            ? size
            : Math.min(size + (size >> 3) + 4, Math.max(size, DIMENSIONS[dimension].top)),
          place: dice.chance(0.75) ? place : dice.pick(PLACES),
          style: dice.chance(0.3) ? style : dice.between(0, 2 ** 30),
        }));
      for (let tries = known.stretches.length > 0 ? 2 : 0; tries > 0; tries--)
        yield { ...known, stretches: stretches() };
      const others = dice.shuffle(fitting).slice(0, likeliest.length > 0 ? likeliest.length : undefined);
      for (const probe of [...dice.shuffle(likeliest), ...others]) {
        const base = drawProbe(dice, dialect, probe, dice.tryPick(probe.spots), growsTypes);
        yield { ...known, base: defined(base)[0] ?? base, naming: namingFor(base), stretches: stretches() };
      }
      for (let tries = isPlain ? 100 : 1; tries > 0; tries--)
        yield { ...known, base: drawUse(dice, dialect, rule, tries % 4 > 0) };
    }
  }

  let effort = EFFORT;
  for (const recipe of recipes()) {
    if (effort <= 0 || isInHaste()) return;
    const followed = stretched(recipe, dialect);
    const incident = judge(kernel.profile, followed, await kernel.run(followed));
    effort -= costOf(kernel, recipe) + (incident && 'crashed' in incident.reply ? EFFORT / 2 : 0);
    if (incident?.kind !== 'unsound') continue;
    const suspect = suspectOf(0, recipe, incident);
    const isSameCheck = condition !== undefined && suspect.condition === condition;
    // COMPUTE has too many ways to go wrong for one to stand for another.
    if ((suspect.rule === rule && rule !== 'COMPUTE') || isSameCheck || symptoms.includes(symptomOf(suspect)))
      yield [recipe, incident];
  }
}

/** Recipes on which the kernel overlooks the same condition again, now in definitions that contradict each other. */
export async function* contradictions(
  kernel: Kernel,
  { recipe: known, incident: first }: Shrunk,
  isInHaste: () => boolean,
): AsyncGenerator<readonly [Recipe, Incident]> {
  if (!isClash(first) && first.condition !== 'mp-match') return;
  const dialect = dialectOf(kernel.profile);
  for (const base of paradoxes(first.condition!, known.base)) {
    if (isInHaste()) return;
    if (!base.every(({ rule }) => dialect.rules.includes(rule))) continue;
    const recipe = { ...known, base };
    const followed = stretched(recipe, dialect);
    const incident = judge(kernel.profile, followed, await kernel.run(followed));
    if (incident && incident.condition === first.condition) yield [recipe, incident];
  }
}
