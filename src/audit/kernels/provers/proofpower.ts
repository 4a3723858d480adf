// How to start ProofPower's HOL database, and load the adapter into it.
import { realpathSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { ToolError } from '../../../files/input.js';
import { shippedPath } from '../../../files/shipped.js';
import type { Launcher } from './provers.js';
import { isProgram, onPath, smlLoading } from './toplevel.js';

const OTHERWISE = 'set PPHOME to the folder that ProofPower is installed in, or give --toplevel COMMAND';

function installation(): string {
  const { PPHOME } = process.env;
  if (PPHOME) {
    if (isProgram(join(PPHOME, 'bin', 'pp'))) return resolve(PPHOME);
    throw new ToolError(`PPHOME is ${PPHOME}, which has no program bin/pp: ${OTHERWISE}`);
  }
  const found = onPath('pp');
  if (!found) throw new ToolError(`ProofPower's pp is not on PATH: ${OTHERWISE}`);
  const folder = dirname(realpathSync(found));
  // Perl's packager has the same name.
  if (isProgram(join(folder, 'pp_make_database'))) return dirname(folder);
  throw new ToolError(`${found} is not ProofPower's pp, as no pp_make_database is beside it: ${OTHERWISE}`);
}

export const launch: Launcher = (toplevel) => {
  const own = (name: string): string => shippedPath('adapters', 'proofpower', `${name}.sml`);
  const files = [
    own('prelude'),
    shippedPath('adapters', 'lib', 'protocol.sml'),
    ...['names', 'theories', 'serve'].map(own),
  ];
  // ProofPower has a List and a Char of its own.
  const loading = `open SML97BasisLibrary;\n${smlLoading(files)}`;
  if (toplevel !== undefined) return { file: toplevel, args: [], shell: true, loading };
  const home = installation();
  // Once PPHOME is set, pp looks for its helpers on PATH.
  const PATH = [join(home, 'bin'), process.env.PATH].filter(Boolean).join(delimiter);
  return { file: join(home, 'bin', 'pp'), args: ['-d', 'hol'], env: { PPHOME: home, PATH }, loading };
};
