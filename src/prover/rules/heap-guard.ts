// A recorded proof keeps every step, and V8 ends the process without a word of the cause when its heap is full.
import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { reportProgress } from '../../files/progress.js';
import { recordsProofs } from './recording.js';

const STEPS_BETWEEN_LOOKS = 10_000;
/** V8 may give up from 0.8. Garbage counts as used, but is collected before it takes half of the room that was left. */
const SHARE = 0.75;
/** The limit includes the space for new objects, which lasting ones cannot fill. */
const NEW_SPACE = 48 * 2 ** 20;

const LARGE = 200 * 2 ** 20;

let [steps, isThrifty] = [0, false];

/** V8 lets a heap grow fourfold between two collections. Only a command changes that, since a program's flags are its own. */
function collectSooner(): void {
  if (!isThrifty && !recordsProofs()) setFlagsFromString('--heap-growing-percent=30');
  isThrifty = true;
}

/** Gives up before the heap is full, with an error that no tactic catches. */
export function countStep(): void {
  if (++steps % STEPS_BETWEEN_LOOKS !== 0) return;
  reportProgress();
  const { used_heap_size: used, heap_size_limit: limit } = getHeapStatistics();
  if (used > LARGE) collectSooner();
  if (used > SHARE * (limit - NEW_SPACE))
    throw new RangeError(
      `the proofs need more than Node's heap of ${Math.round(limit / 2 ** 20)} MB; --max-old-space-size in NODE_OPTIONS raises it`,
    );
}
