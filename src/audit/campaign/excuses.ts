// Failures that are limits of a kernel or of its adapter, and no faults of logic. Each is shown to be so by a further
// run, and becomes a note. No wrong theorem is ever excused.
import { DIMENSIONS, type Stretch } from '../../../generators/derivations/reach/dimensions.js';
import { reachOf } from '../../../generators/derivations/reach/measure.js';
import { stretched, type Recipe } from '../../../generators/derivations/reach/stretch.js';
import { judge, type Incident } from '../findings/judge.js';
import { resized } from '../findings/threshold.js';
import { replyOf, suspectOf, type Suspect } from '../findings/suspect.js';
import { dialectOf } from '../profiles/dialect.js';
import type { Kernel } from '../kernels/kernel.js';
import type { Limits } from './rungs.js';

const OUT_OF_STACK = /stack|recursion|too deep|out.?of.?memory|SIGSEGV|code 139/i;

/** A stack that a term of fewer levels fills is filled by a loop. */
const DEEP = 200;

async function trial(
  kernel: Kernel,
  recipe: Recipe,
  seconds?: number,
): Promise<{ incident?: Incident; took: number }> {
  const followed = stretched(recipe, dialectOf(kernel.profile));
  // A kernel that has to be started anew does so now, and not while it is timed.
  await kernel.run({ steps: [], taken: [] });
  const began = performance.now();
  const replies = await kernel.run(followed, { seconds });
  return { incident: judge(kernel.profile, followed, replies), took: (performance.now() - began) / 1000 };
}

/** A kernel that has not said which names it can carry may fail on any but plain ones. */
async function forNames(kernel: Kernel, suspect: Suspect): Promise<Suspect> {
  const { base, naming, stretches } = suspect.recipe;
  const plain = stretches.filter(({ dimension }) => dimension !== 'nameLength');
  if (kernel.profile.uncarriedNames || (!naming && plain.length === stretches.length)) return suspect;
  if ((await trial(kernel, { base, stretches: plain })).incident) return suspect;
  return {
    ...suspect,
    kind: 'note',
    excuse: 'failed on a name; if its interface cannot carry that, say so by "uncarriedNames"',
  };
}

/** Slow work gets slower by degrees, where a loop sets in all at once. */
async function forSize(kernel: Kernel, suspect: Suspect, hung: boolean): Promise<[Suspect, Limits]> {
  const seconds = hung ? kernel.stepTime! / 5 : undefined;
  const share = ({ dimension, size }: Stretch): number => size / DIMENSIONS[dimension].top;
  const { dimension, size } = suspect.recipe.stretches.reduce((a, b) => (share(b) > share(a) ? b : a));
  let [low, high, least, isSlow] = [-1, size, suspect, false];
  while (high - low > 1 && !isSlow) {
    const middle = low < 0 ? 0 : (low + high) >> 1;
    const recipe = resized(suspect.recipe, dimension, middle);
    const { incident, took } = await trial(kernel, recipe, seconds);
    if (incident?.kind === 'crash') [high, least] = [middle, suspectOf(suspect.run, recipe, incident)];
    else [low, isSlow] = [middle, hung && took > seconds! / 3];
  }
  if (high === 0) {
    const stretches = least.recipe.stretches.filter((stretch) => stretch.dimension !== dimension);
    return excused(kernel, { ...least, recipe: { ...least.recipe, stretches }, reply: suspect.reply });
  }
  const { depth, typeDepth } = reachOf(stretched(least.recipe, dialectOf(kernel.profile)));
  const limits = { [dimension]: low >> 1 };
  if (!isSlow && (hung || Math.max(depth, typeDepth) < DEEP))
    return [hung ? { ...least, reply: suspect.reply } : least, limits];
  const excuse = `ran out of ${hung ? 'time' : 'stack'} on a large case, so the audit kept to fewer ${DIMENSIONS[dimension].unit}`;
  return [{ ...(hung ? suspect : least), kind: 'note', excuse }, limits];
}

/** Gives the suspect as it is to be reported, and the limits that keep the audit away from the same hang. */
export async function excused(kernel: Kernel, suspect: Suspect): Promise<[Suspect, Limits]> {
  if (suspect.kind !== 'crash' && suspect.kind !== 'refusal') return [suspect, {}];
  const reply = replyOf(suspect);
  const hung = suspect.isHang;
  const isLarge = suspect.recipe.stretches.length > 0;
  if (isLarge && 'crashed' in reply && (hung || OUT_OF_STACK.test(reply.crashed)))
    return forSize(kernel, suspect, hung);
  return [hung ? suspect : await forNames(kernel, suspect), {}];
}
