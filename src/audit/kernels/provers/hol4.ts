// Finds HOL4, and gives the command that loads adapters/hol4 into it.
import { realpathSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { ToolError } from '../../../files/input.js';
import { shippedPath } from '../../../files/shipped.js';
import type { Launcher } from './provers.js';
import { commitOf, isProgram, onPath, smlLoading } from './toplevel.js';

/** `$HOLDIR` alone counts when it is set, so that no other build is audited in its place. */
function findHol(): string {
  const given = process.env.HOLDIR;
  const program = given ? resolve(given, 'bin', 'hol') : onPath('hol');
  if (program && isProgram(program)) return realpathSync(program);
  throw new ToolError(
    given
      ? `HOLDIR is ${given}, which has no program bin/hol: build HOL4 there`
      : 'HOL4 was not found: set HOLDIR, put hol on PATH, or give --toplevel COMMAND',
  );
}

export const launch: Launcher = (toplevel) => {
  const loading = smlLoading([
    shippedPath('adapters', 'lib', 'protocol.sml'),
    shippedPath('adapters', 'hol4', 'load.sml'),
  ]);
  if (toplevel !== undefined) return { file: toplevel, args: [], shell: true, loading };
  const hol = findHol();
  const [bin, commit] = [dirname(hol), commitOf(dirname(dirname(hol)))];
  // Older releases have a second program in place of the option.
  const bare = join(bin, 'hol.bare');
  return {
    ...(isProgram(bare) ? { file: bare, args: [] } : { file: hol, args: ['--bare', '--noconfig'] }),
    // A Holmakefile in the current folder would have a say in what is loaded.
    cwd: bin,
    env: commit ? { HENKIN_HOL4_COMMIT: commit } : undefined,
    loading,
  };
};
