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

export const isPastFirst = ({ taken }: Queue): boolean => Atomics.load(taken, 0) > 1;

/** How many milliseconds a new thread takes to get up to speed: for the code alone, and with the standard library. */
const [LEAST_WARMING, MOST_WARMING] = [1_000, 4_000];

/**
 * Whether a further thread would pay, so long after the start. The first file has paid for warming up, so its time, or
 * its time so far, stands for what a new thread would lose. Only the later files show the pace.
 */
export function needsHelp(queue: Queue, milliseconds: number, onFirst: number): boolean {
  const left = countLeft(queue);
  if (left === 0 || milliseconds < LEAST_WARMING) return false;
  if (!isPastFirst(queue)) return milliseconds >= MOST_WARMING;
  const pace = (milliseconds - onFirst) / (queue.requests.length - left - 1);
  return pace * left >= Math.min(Math.max(onFirst, LEAST_WARMING), MOST_WARMING);
}
