// A thread of `henkin check`.
import { setTimeout } from 'node:timers/promises';
import { parentPort, workerData } from 'node:worker_threads';
import { listenToProgress } from '../../files/progress.js';
import type { Checked } from './one-file.js';
import { countLeft, isPastFirst, needsHelp, noteProgress, takeFrom, type Queue } from './queue.js';

export interface Work {
  readonly queue: Queue;
  /** Another thread is at work, so this one loads nothing and takes nothing until it is needed. */
  readonly isSpare: boolean;
}

/** Without a result, it says that the file was begun. */
export interface Message {
  readonly index: number;
  readonly result?: Checked;
}

const { queue, isSpare } = workerData as Work;
const tell = (message: Message): void => parentPort!.postMessage(message);

const start = performance.now();
let onFirst = 0;
while (isSpare) {
  const milliseconds = performance.now() - start;
  if (!isPastFirst(queue)) onFirst = milliseconds;
  if (needsHelp(queue, milliseconds, onFirst)) break;
  if (countLeft(queue) === 0) process.exit();
  await setTimeout(50);
}

const [{ default: checkOne, unchecked }, { complaintAbout }, { recordNoProofs }] = await Promise.all([
  import('./one-file.js'),
  import('../complaint.js'),
  import('../../prover/rules/recording.js'),
]);
recordNoProofs();
listenToProgress((part) => noteProgress(queue, part));
for (const index of takeFrom(queue)) {
  const request = queue.requests[index]!;
  tell({ index });
  try {
    tell({ index, result: await checkOne(request) });
  } catch (error) {
    tell({ index, result: unchecked(request, complaintAbout(error)) });
  }
}
// Standard input may have more to give, which would keep the thread alive.
process.exit();
