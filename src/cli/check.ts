// henkin check
import { statSync } from 'node:fs';
import { availableParallelism, totalmem } from 'node:os';
import { setFlagsFromString } from 'node:v8';
import { Worker } from 'node:worker_threads';
import { counted, plain } from '../report/style.js';
import { ToolError } from '../syntax/input.js';
import type { CheckOptions } from '../theories/check.js';
import type { Checked, Request } from './check-one.js';
import type { Progress, Work } from './check-worker.js';
import { answerWith, style, warn } from './terminal.js';

export interface Options extends CheckOptions {
  readonly show?: boolean;
  readonly out?: string;
  readonly json?: boolean;
  readonly jobs?: number;
}

/** Files are checked in threads, since only those can be given a stack for the deepest terms that the kernel takes. */
const resourceLimits = {
  stackSizeMb: 512,
  maxYoungGenerationSizeMb: 48,
  maxOldGenerationSizeMb: totalmem() / 2 ** 21,
};
/** One thread more is worth its start for each so many bytes. */
const BYTES_PER_THREAD = 4_000_000;

const sizeOf = (file: string): number => {
  try {
    return statSync(file).size;
  } catch {
    return 0;
  }
};

/** In the order of the requests. Of the files that could not be checked, the first is complained of. */
async function checkAll(requests: readonly Request[], jobs: number): Promise<Checked[]> {
  setFlagsFromString('--min-semi-space-size=16');
  const workerData: Work = { requests, taken: new Int32Array(new SharedArrayBuffer(4)) };
  const outcomes: Progress[] = [];
  const readsInput = requests.some(({ file }) => file === '-');
  const work = (): Promise<unknown> =>
    new Promise((resolve, reject) => {
      const worker = new Worker(new URL('check-worker.js', import.meta.url), {
        workerData,
        resourceLimits,
        stdin: readsInput,
      });
      if (worker.stdin) process.stdin.pipe(worker.stdin);
      let current = 0;
      worker.on('message', (progress: Progress) => {
        outcomes[(current = progress.index)] = progress;
        if (progress.complaint) Atomics.store(workerData.taken, 0, requests.length);
      });
      worker.on('error', (error: NodeJS.ErrnoException) =>
        reject(
          error.code === 'ERR_WORKER_OUT_OF_MEMORY'
            ? new ToolError(`${requests[current]!.file} needs more than half of this machine's memory`)
            : error,
        ),
      );
      worker.on('exit', resolve);
    });
  await Promise.all(Array.from({ length: readsInput ? 1 : Math.min(jobs, requests.length) }, work)).finally(
    () => {
      if (readsInput) process.stdin.destroy();
    },
  );
  const complaint = outcomes.find((outcome) => outcome?.complaint)?.complaint;
  if (complaint) throw new ToolError(complaint);
  return outcomes.map(({ result }) => result!);
}

export async function run(files: readonly string[], options: Options): Promise<void> {
  const { show = false, out, json = false, jobs, ...rest } = options;
  const worthwhile = Math.ceil(files.reduce((sum, file) => sum + sizeOf(file), 1) / BYTES_PER_THREAD);
  const results = await checkAll(
    files.map((file) => ({
      ...rest,
      file,
      show,
      json,
      page: out !== undefined,
      isColoured: style !== plain,
    })),
    jobs ?? Math.min(worthwhile, availableParallelism(), 2),
  );
  for (const [i, { warnings }] of results.entries())
    for (const warning of warnings) warn(`${files[i]}: warning: ${warning}`);
  const accepted = results.filter(({ verdict }) => verdict === 'accepted');
  const verdict = (['rejected', 'undecided'] as const).find((bad) =>
    results.some((each) => each.verdict === bad),
  );
  const answer = { verdict: verdict ?? ('accepted' as const), files: results.map((result) => result.json) };
  const theorems = counted(
    accepted.reduce((sum, result) => sum + result.theorems, 0),
    'theorem',
  );
  const summary =
    files.length > 1
      ? [`${accepted.length} of ${counted(files.length, 'file')} accepted, with ${theorems}`]
      : [];
  answerWith(answer, json, () => [...results.map(({ text }) => text), ...summary].join('\n'));
  if (out === undefined) return;
  const { saveSections } = await import('../report/theory-page.js');
  saveSections(
    out,
    'henkin check',
    answer,
    results.map(({ section }) => section!),
  );
}
