// The files of one `henkin check`, which its threads take in turn.
import type { Request } from './one-file.js';

export interface Queue {
  readonly requests: readonly Request[];
  /** How many have been taken. All threads share it. */
  readonly taken: Int32Array;
  /** How much of each is done, from 0 to 1. They share that too. */
  readonly done: Float32Array;
}

export const queueOf = (requests: readonly Request[]): Queue => ({
  requests,
  taken: new Int32Array(new SharedArrayBuffer(4)),
  done: new Float32Array(new SharedArrayBuffer(4 * requests.length)),
});

/** The file that this thread has taken last. */
let current = 0;

/** Takes the next file that no other thread has taken, until there is none. */
export function* takeFrom({ requests, taken, done }: Queue): Generator<number, void> {
  while ((current = Atomics.add(taken, 0, 1)) < requests.length) {
    yield current;
    done[current] = 1;
  }
}

/** A file is not done before its result is there. */
export function noteProgress({ done }: Queue, part: number | undefined): void {
  if (part !== undefined) done[current] = Math.min(part, 0.99);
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
