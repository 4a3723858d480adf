// The unit of work of a campaign: some derivations given to the kernel, and its replies judged.
import { setImmediate } from 'node:timers/promises';
import { Measurer } from '../../../generators/derivations/reach/measure.js';
import type { Rule } from '../../../spec/calculi/step.js';
import { judge } from '../findings/judge.js';
import { suspectOf, type Suspect } from '../findings/suspect.js';
import { dialectOf } from '../profiles/dialect.js';
import type { Kernel, Reply } from '../kernels/kernel.js';
import { BATCH_SIZE, Cases, orderOf, type Case, type Drawing } from './cases.js';
import { excused } from './excuses.js';
import type { Limits } from './rungs.js';
import { Tally, type Counts } from './tally.js';

export interface Batch extends Drawing {
  /** How many of its derivations to run. */
  readonly runs: number;
  /** A time, as from `Date.now`, after which no further derivation is begun. */
  readonly deadline: number;
  /** The rules that have been seen to hang on a small case. */
  readonly hanging?: readonly Rule[];
}

export interface BatchResult {
  readonly counts: Counts;
  readonly suspects: readonly Suspect[];
  /** The batch's limits, and any that it came upon. */
  readonly limits: Limits;
  readonly hanging: readonly Rule[];
  /** The kernel hung or crashed too often for the campaign to go on. */
  readonly gaveUp: boolean;
}

const MOST_CRASHES = 3;

/** Once a rule is known to hang, small cases get this share of the time, and a further hang of it is this much of a crash. */
const [SHORT_WAIT, REPEAT] = [0.1, 0.25];

/** Theorems on which the kernel and the model agree are evaluated in one small derivation out of so many. */
const MEANING_SAMPLE = 7;

export async function runBatch(
  kernel: Kernel,
  batch: Batch,
  isInterrupted: () => boolean = () => false,
): Promise<BatchResult> {
  const { number, runs, deadline } = batch;
  const limits = { ...batch.limits };
  const [cases, tally] = [new Cases(dialectOf(kernel.profile), { ...batch, limits }), new Tally()];
  const isOver = (): boolean => Date.now() >= deadline || isInterrupted();
  const suspects: Suspect[] = [];
  const pending: { run: number; drawn: Case; isHurried: boolean; replies: Promise<Reply[]> }[] = [];
  const hanging = new Set(batch.hanging);
  let crashes = 0;

  /** The rule at which the kernel hung, if it did. */
  function hungAt({ followed }: Case, replies: readonly Reply[]): Rule | undefined {
    const last = replies.at(-1);
    return last && 'crashed' in last && last.hung ? followed.steps[replies.length - 1]!.rule : undefined;
  }

  async function settle(): Promise<readonly [Case, Reply[]]> {
    const { run, drawn, isHurried, replies: coming } = pending.shift()!;
    const { recipe, followed } = drawn;
    const began = performance.now();
    let replies = await coming;
    const stuck = hungAt(drawn, replies);
    const isRepeat = stuck !== undefined && hanging.has(stuck);
    // What did not answer in a short time has not yet hung.
    if (stuck && !isRepeat && isHurried) replies = await kernel.run(followed);
    if (!isRepeat && performance.now() - began > 500 * (kernel.stepTime ?? Infinity))
      for (const { dimension, size } of recipe.stretches)
        limits[dimension] = Math.min(size >> 1, limits[dimension] ?? size);
    const isEvaluated = recipe.stretches.length === 0 && !drawn.isFromCorpus && run % MEANING_SAMPLE === 0;
    const incident = judge(kernel.profile, followed, replies, {
      tally,
      measurer: new Measurer(tally.counts.reach),
      isEvaluated,
    });
    tally.counts.runs++;
    if (drawn.isFromCorpus) tally.countCorpus({ articles: 0, derivations: 1 });
    if (isRepeat && incident?.kind === 'crash') crashes += REPEAT;
    else if (incident) {
      const [suspect, found] = await excused(kernel, suspectOf(run, recipe, incident));
      suspects.push(suspect);
      Object.assign(limits, found);
      if (suspect.kind === 'crash' && Object.keys(found).length === 0) {
        crashes++;
        if (suspect.isHang) hanging.add(suspect.rule);
      }
    }
    return [drawn, replies];
  }

  try {
    let last: readonly [Case, Reply[]] | undefined;
    // The kernel works on the earlier derivations while the next is drawn.
    for (const [i, index] of orderOf(number).slice(0, runs).entries()) {
      if (crashes >= MOST_CRASHES || (i > 0 && isOver())) break;
      while (cases.isEcho(index) && pending.length > 0) last = await settle();
      const drawn = cases.isEcho(index) ? cases.echo(...last!) : cases.draw(index);
      const isHurried = hanging.size > 0 && drawn.recipe.stretches.length === 0;
      const seconds = isHurried ? kernel.stepTime! * SHORT_WAIT : undefined;
      const replies = kernel.run(drawn.followed, { seconds, isOver: i === 0 ? undefined : isOver });
      replies.catch(() => {});
      pending.push({ run: number * BATCH_SIZE + i, drawn, isHurried, replies });
      // The pipes move only while we wait.
      if (kernel.lookahead && (drawn.recipe.stretches.length > 0 || i % 4 === 3)) await setImmediate();
      while (pending.length > (kernel.lookahead ?? 0)) last = await settle();
    }
    while (pending.length > 0 && crashes < MOST_CRASHES) await settle();
  } finally {
    kernel.abandon?.();
  }
  return { counts: tally.counts, suspects, limits, hanging: [...hanging], gaveUp: crashes >= MOST_CRASHES };
}
