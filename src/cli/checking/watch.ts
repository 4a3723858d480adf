// The progress bar of a check that turns out to be long.
import { basename } from 'node:path';
import { listenToProgress } from '../../files/progress.js';
import { clipped, visible } from '../../files/source.js';
import { startProgress, type Progress } from '../progress.js';
import { noteProgress, type Queue } from './queue.js';

/** In milliseconds: how long a check may take without a bar, and how often the bar is drawn. */
const [QUIET, PERIOD] = [1_000, 200];
/** A longer name would wrap the line. */
const MAX_NAME = 30;

/** This thread may be too busy for a timer, so its own work draws the bar too. */
export async function watching<T>(queue: Queue, work: () => Promise<T>): Promise<T> {
  const { requests, done } = queue;
  const start = performance.now();
  let due = start + QUIET;
  let bar: Progress | undefined;
  function draw(): void {
    const now = performance.now();
    if (now < due) return;
    due = now + PERIOD;
    const file = requests[done.findIndex((part) => part < 1)]?.file ?? '';
    const status = `${Math.floor((now - start) / 1000)} s, ${clipped(visible(basename(file)), MAX_NAME)}`;
    (bar ??= startProgress()).update(done.reduce((a, b) => a + b) / done.length, status);
  }
  listenToProgress((part) => (noteProgress(queue, part), draw()));
  const timer = setInterval(draw, PERIOD);
  try {
    return await work();
  } finally {
    clearInterval(timer);
    listenToProgress(undefined);
    bar?.stop();
  }
}
