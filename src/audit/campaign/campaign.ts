// An audit: many batches of derivations, on one thread or several, and then the study of what went wrong.
import { setImmediate } from 'node:timers/promises';
import type { Rule } from '../../../spec/calculi/step.js';
import { ToolError } from '../../files/input.js';
import { shippedPath } from '../../files/shipped.js';
import { runBatch, type Batch, type BatchResult } from './batch.js';
import { BATCH_SIZE, CORPUS_SLOTS, runsOfARound } from './cases.js';
import { excerptsFor, type Corpus } from '../corpus/corpus.js';
import { Symptoms, type Cause } from '../findings/causes.js';
import type { Finding } from '../findings/finding.js';
import { investigator } from '../findings/investigate.js';
import { dialectOf } from '../profiles/dialect.js';
import type { Kernel } from '../kernels/kernel.js';
import { disposeAfter } from '../kernels/leftovers.js';
import type { KernelOptions } from '../kernels/open.js';
import type { Limits } from './rungs.js';
import { isKnown, type Known } from '../findings/known.js';
import { profileFacts, reportOf, type AuditReport } from './report.js';
import { gravity } from '../findings/judge.js';
import type { Shard } from './shards.js';
import { Tally, type Counts } from './tally.js';
import { THREAD_LIMITS } from './threads.js';
import type { Task } from './worker.js';

export interface Plan {
  readonly seed: number;
  /** Of the whole campaign, all shards together. */
  readonly runs?: number;
  readonly seconds?: number;
  /** Only small random derivations, with plain names. */
  readonly small?: boolean;
  readonly corpus?: Corpus;
  /** More than one needs a kernel that can be opened by its name. */
  readonly jobs?: number;
  /** How the other jobs open it. */
  readonly options?: KernelOptions;
  readonly shard?: Shard;
  /** Findings that are not to make the verdict `faulty`. */
  readonly known?: readonly Known[];
  /** Ends the campaign with what it has so far. */
  readonly signal?: AbortSignal;
  /** Is called after each batch. Ends the campaign by returning true. */
  readonly onProgress?: (counts: Counts, faults: number) => boolean | void;
  /** Is given the findings so far whenever one is new or graver. */
  readonly onFindings?: (findings: readonly Finding[]) => void;
}

/** With no budget given, a kernel that is too slow to climb every ladder in this time is left where it has got to. */
const DEFAULT_SECONDS = 300;

/** With no budget given and no ladders to climb. */
const SMALL_RUNS = 5_000;

/** Of the time that was given, shrinking and exploits may take this share, within it or after it. */
const STUDY_SHARE = 0.5;

/** The derivations of the whole campaign, and its seconds. */
export function budgetOf(
  kernel: Kernel,
  { runs, seconds, small }: Pick<Plan, 'runs' | 'seconds' | 'small'>,
): { runs: number; seconds: number } {
  if (runs !== undefined || seconds !== undefined)
    return { runs: runs ?? Infinity, seconds: seconds ?? Infinity };
  return { runs: small ? SMALL_RUNS : runsOfARound(dialectOf(kernel.profile)), seconds: DEFAULT_SECONDS };
}

interface Runner {
  readonly run: (batch: Batch) => Promise<BatchResult>;
  readonly close: () => Promise<void>;
}

async function pool(name: string, { jobs, options }: Plan): Promise<Runner> {
  const { Piscina } = await import('piscina');
  const filename = shippedPath('dist', 'src', 'audit', 'campaign', 'worker.js');
  const threads = new Piscina<Task, BatchResult | string>({
    filename,
    minThreads: jobs,
    maxThreads: jobs,
    atomics: 'disabled',
    execArgv: [],
    resourceLimits: THREAD_LIMITS,
  });
  return {
    async run(batch) {
      const result = await threads.run({ kernel: name, options, batch });
      if (typeof result === 'string') throw new ToolError(result);
      return result;
    },
    async close() {
      const ids = threads.threads.map(({ threadId }) => threadId);
      await threads.destroy();
      disposeAfter(ids);
    },
  };
}

export async function audit(name: string, kernel: Kernel, plan: Plan): Promise<AuditReport> {
  const { seed, jobs = 1, small, corpus, shard, signal } = plan;
  const { runs, seconds } = budgetOf(kernel, plan);
  const deadline = Date.now() + seconds * 1000;
  const isInterrupted = (): boolean => signal?.aborted ?? false;
  const runner: Runner =
    jobs > 1
      ? await pool(name, plan)
      : { run: (batch) => runBatch(kernel, batch, isInterrupted), close: async () => {} };
  const [tally, symptoms] = [new Tally(dialectOf(kernel.profile)), new Symptoms()];
  if (corpus) tally.countCorpus({ articles: corpus.articles, derivations: 0 });
  let [studyLeft, studyEnd] = [seconds * STUDY_SHARE * 1000, Infinity];
  const investigate = investigator(name, kernel, () => isInterrupted() || Date.now() >= studyEnd);
  const findings = async (): Promise<Finding[]> => {
    const [found, causes, end]: [Finding[], Cause[], number] = [
      [],
      symptoms.causes(tally.counts),
      Date.now() + studyLeft,
    ];
    for (const [i, cause] of causes.entries()) {
      // The gravest comes first, and leaves a little for the rest.
      studyEnd = Date.now() + (end - Date.now()) * (i === causes.length - 1 ? 1 : 0.75);
      const finding = await investigate(cause);
      found.push(plan.known && isKnown(finding, plan.known) ? { ...finding, known: true } : finding);
    }
    studyLeft = end - Date.now();
    return found;
  };

  // Batches are started ahead but taken in order, so that the number of jobs makes no difference to the result.
  const pending: Promise<BatchResult>[] = [];
  let [number, known] = [(shard?.index ?? 1) - 1, ''];
  let limits: Limits = kernel.limits ?? {};
  const hanging = new Set<Rule>();
  let stopped: AuditReport['stopped'];
  try {
    for (let isDone = false; !isDone;) {
      const isDue = (): boolean =>
        number * BATCH_SIZE < runs && (Date.now() < deadline || tally.counts.runs + pending.length === 0);
      for (; pending.length < (jobs > 1 ? jobs + 1 : 1) && isDue(); number += shard?.count ?? 1) {
        pending.push(
          runner.run({
            seed,
            number,
            small,
            limits,
            hanging: [...hanging],
            excerpts: corpus && excerptsFor(corpus, seed, number, CORPUS_SLOTS.length),
            runs: Math.min(BATCH_SIZE, runs - number * BATCH_SIZE),
            deadline,
          }),
        );
        pending.at(-1)!.catch(() => {});
      }
      const result = await (jobs > 1 ? untilAborted(pending.shift(), signal) : pending.shift());
      if (result) {
        tally.add(result.counts);
        limits = { ...limits, ...result.limits };
        for (const rule of result.hanging) hanging.add(rule);
        for (const suspect of result.suspects) symptoms.add(suspect);
      }
      await setImmediate();
      stopped = isInterrupted() ? 'interrupted' : result?.gaveUp ? 'crashes' : undefined;
      const causes = symptoms.causes(tally.counts);
      const now = causes.map((cause) => `${cause.name} ${gravity(cause.examples[0]!)}`).join();
      const isEnough = plan.onProgress?.(
        tally.counts,
        causes.filter(({ examples }) => examples[0]!.kind !== 'note').length,
      );
      isDone = !result || isEnough === true || stopped !== undefined;
      if (now !== known) plan.onFindings?.(await findings());
      known = now;
    }
  } finally {
    await runner.close();
  }
  return reportOf(
    {
      ...{ kernel: name, seed, stopped },
      ...(shard && { shards: [`${shard.index}/${shard.count}`], plannedRuns: plan.runs }),
      ...profileFacts(kernel.profile),
    },
    tally,
    await findings(),
  );
}

export function untilAborted<T>(
  work: Promise<T> | undefined,
  signal: AbortSignal | undefined,
): Promise<T | undefined> {
  return new Promise((resolve, reject) => {
    const abandon = (): void => resolve(undefined);
    work?.catch(() => {});
    if (!work || signal?.aborted) return abandon();
    signal?.addEventListener('abort', abandon);
    work.then(resolve, reject).finally(() => signal?.removeEventListener('abort', abandon));
  });
}
