// Ending on a signal, for the commands that start other programs.
import { constants } from 'node:os';

/** Leaves through `exit`, which ends those programs. With `gently`, the first Ctrl-C only calls that. */
export function exitOnSignals(gently?: () => void): void {
  let first = gently;
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => {
      if (signal !== 'SIGINT' || !first) process.exit(128 + constants.signals[signal]);
      first();
      first = undefined;
    });
  }
}
