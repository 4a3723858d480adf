// What the launchers share: finding a program, and telling a Standard ML toplevel what to load.
import { spawnSync } from 'node:child_process';
import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export const onPath = (name: string): string | undefined =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .filter(Boolean)
    .map((folder) => join(folder, name))
    .find(isProgram);

/** A prover does not record what it was built from, so this is what is checked out now. */
export function commitOf(home: string): string | undefined {
  if (!existsSync(join(home, '.git'))) return undefined;
  const { status, stdout } = spawnSync('git', ['-C', home, 'rev-parse', '--short=8', 'HEAD'], {
    encoding: 'utf8',
  });
  return status === 0 ? stdout.trim() : undefined;
}

/** A string literal that Standard ML and OCaml both read as these bytes. */
export const mlString = (text: string): string =>
  `"${[...Buffer.from(text)]
    .map((byte) => String.fromCharCode(byte))
    .map((letter) =>
      /[\w'=>!@ ./-]/.test(letter) ? letter : `\\${String(letter.charCodeAt(0)).padStart(3, '0')}`,
    )
    .join('')}"`;

/** Loads the files in order. The toplevel then ends, so that a failure is not taken for a slow start. */
export const smlLoading = (files: readonly string[]): string =>
  `val () = ((List.app PolyML.use [${files.map(mlString).join(', ')}]) ` +
  'handle e => TextIO.print (General.exnMessage e ^ "\\n"); OS.Process.exit OS.Process.failure);';
