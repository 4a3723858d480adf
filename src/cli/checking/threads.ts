// Checking files in threads of their own, which can be given a stack for the deepest terms that the kernel takes.
import { totalmem } from 'node:os';
import { Worker } from 'node:worker_threads';
import { unchecked, type Checked } from './one-file.js';
import { countLeft, type Queue } from './queue.js';
import type { Message, Work } from './worker.js';

const resourceLimits = { stackSizeMb: 512, maxOldGenerationSizeMb: totalmem() / 2 ** 21 };

/**
 * The results for all the files, in their order. `here` takes files in this thread too, and says what became of them.
 * Beside the first thread that works, all are spare ones, and one that has taken no file is not waited for.
 */
export async function inThreads(
  queue: Queue,
  jobs: number,
  here?: (report: (index: number, result: Checked) => void) => Promise<void>,
): Promise<Checked[]> {
  const { requests } = queue;
  const stdin = requests.some(({ file }) => file === '-');
  const workers: Worker[] = [];
  const all = new Promise<Checked[]>((resolve, reject) => {
    const results: Checked[] = [];
    let missing = requests.length;
    function report(index: number, result: Checked): void {
      if (!results[index]) missing--;
      results[index] = result;
      if (missing === 0) resolve(results);
    }
    function start(isSpare: boolean): void {
      const workerData: Work = { queue, isSpare };
      const worker = new Worker(new URL('worker.js', import.meta.url), { workerData, resourceLimits, stdin });
      workers.push(worker);
      if (worker.stdin) process.stdin.pipe(worker.stdin);
      let current: number | undefined;
      worker.on('message', ({ index, result }: Message) => {
        current = index;
        if (result) report(index, result);
      });
      worker.on('error', (error: NodeJS.ErrnoException) => {
        if (error.code !== 'ERR_WORKER_OUT_OF_MEMORY' || current === undefined) return reject(error);
        const request = requests[current]!;
        report(current, unchecked(request, `${request.file} needs more than half of this machine's memory`));
        // It leaves the remaining files to a new thread.
        if (countLeft(queue) > 0) start(isSpare);
      });
    }
    for (let i = here ? 1 : 0; i < (stdin ? 1 : Math.min(jobs, requests.length)); i++) start(i > 0);
    here?.(report).catch(reject);
  });
  return all.finally(() => {
    for (const worker of workers) void worker.terminate();
    if (stdin) process.stdin.destroy();
  });
}
