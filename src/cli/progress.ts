// A progress bar on standard error, when that is a terminal.
import { SingleBar } from 'cli-progress';

export interface Progress {
  /** `done` runs from 0 to 1. */
  readonly update: (done: number, status: string) => void;
  readonly stop: () => void;
}

export function startProgress(): Progress {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb') return { update() {}, stop() {} };
  const bar = new SingleBar({
    format: '[{bar}] {percentage}%  {status}',
    barsize: 30,
    clearOnComplete: true,
    linewrap: true,
  });
  bar.start(1000, 0, { status: '' });
  return {
    update: (done, status) => bar.update(Math.floor(Math.min(1, done) * 1000), { status }),
    stop: () => bar.stop(),
  };
}
