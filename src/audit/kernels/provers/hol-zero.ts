// Finds HOL Zero, and gives the command that loads adapters/hol-zero into a session of it.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ToolError } from '../../../files/input.js';
import { shippedPath } from '../../../files/shipped.js';
import type { Command } from '../child.js';
import type { Launcher } from './provers.js';
import { commitOf, isProgram, mlString, onPath } from './toplevel.js';

/**
 * What the script `holzero` would start, by the settings that its installation wrote into it. The script itself
 * always goes through one temporary file, so that several cannot safely start at once.
 */
function sessionOf(script: string): Command {
  const text = readFileSync(script, 'utf8');
  const [bin, home, camlp5] = ['BIN', 'BUILD', 'CAMLP5_LIB'].map(
    (name) => new RegExp(`^${name}="(.+)"$`, 'm').exec(text)?.[1],
  );
  if (!bin || !home || !camlp5) return { file: script, args: [] };
  const [file, cwd] = [join(bin, 'hzocaml'), join(home, 'src')];
  if (!isProgram(file) || !existsSync(join(cwd, 'holzero.ml')))
    throw new ToolError(`${script} needs ${file} and ${join(cwd, 'holzero.ml')}: install HOL Zero again`);
  const commit = commitOf(home);
  const env = commit ? { HENKIN_HOL_ZERO_COMMIT: commit } : undefined;
  return { file, args: ['-I', camlp5, '-init', 'holzero.ml'], cwd, env };
}

export const launch: Launcher = (toplevel) => {
  const files = [
    shippedPath('adapters', 'lib', 'protocol.ml'),
    shippedPath('adapters', 'hol-zero', 'serve.ml'),
  ];
  // The toplevel gets to the last line only if the adapter has failed.
  const loading = ['#load "unix.cma"', ...files.map((file) => `#use ${mlString(file)}`), 'exit 2']
    .map((phrase) => `${phrase};;`)
    .join('\n');
  if (toplevel !== undefined) return { file: toplevel, args: [], shell: true, loading };
  const script = onPath('holzero');
  if (!script) throw new ToolError('HOL Zero was not found: put holzero on PATH, or give --toplevel COMMAND');
  return { ...sessionOf(script), loading };
};
