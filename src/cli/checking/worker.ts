// A thread of `henkin check`. It takes the next file that no other has taken, until there is none.
import { parentPort, workerData } from 'node:worker_threads';
import { recordNoProofs } from '../../prover/rules/recording.js';
import checkOne, { unchecked, type Checked, type Request } from './one-file.js';
import { complaintAbout } from '../complaint.js';

export interface Work {
  readonly requests: readonly Request[];
  /** How many have been taken. */
  readonly taken: Int32Array;
}

/** Without a result, it says that the file was begun. */
export interface Progress {
  readonly index: number;
  readonly result?: Checked;
}

const { requests, taken } = workerData as Work;
const tell = (progress: Progress): void => parentPort!.postMessage(progress);

recordNoProofs();
for (let index = Atomics.add(taken, 0, 1); index < requests.length; index = Atomics.add(taken, 0, 1)) {
  tell({ index });
  try {
    tell({ index, result: await checkOne(requests[index]!) });
  } catch (error) {
    tell({ index, result: unchecked(requests[index]!, complaintAbout(error)) });
  }
}
// Standard input may have more to give, which would keep the thread alive.
process.exit();
