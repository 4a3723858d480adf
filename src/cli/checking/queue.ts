// The files of one `henkin check`, which its threads take in turn.
import type { Request } from './one-file.js';

export interface Queue {
  readonly requests: readonly Request[];
  /** How many have been taken. All threads share it. */
  readonly taken: Int32Array;
}

export const queueOf = (requests: readonly Request[]): Queue => ({
  requests,
  taken: new Int32Array(new SharedArrayBuffer(4)),
});

/** Takes the next file that no other thread has taken, until there is none. */
export function* takeFrom({ requests, taken }: Queue): Generator<number, void> {
  for (let index = Atomics.add(taken, 0, 1); index < requests.length; index = Atomics.add(taken, 0, 1))
    yield index;
}

export const countLeft = ({ requests, taken }: Queue): number =>
  Math.max(0, requests.length - Atomics.load(taken, 0));

/** How long a new thread takes to load the code and to run it at full speed. */
const WARMING_MILLISECONDS = 1_000;

/** Whether a further thread would pay: the check has gone on for that long, and at its pace will for that long again. */
export function needsHelp(queue: Queue, milliseconds: number): boolean {
  const left = countLeft(queue);
  const pace = milliseconds / Math.max(1, queue.requests.length - left);
  return milliseconds >= WARMING_MILLISECONDS && pace * left >= WARMING_MILLISECONDS;
}
