// Finds Isabelle, and gives the command that loads adapters/isabelle into the ML toplevel of its session Pure.
import { join, resolve } from 'node:path';
import { ToolError } from '../../../files/input.js';
import { shippedPath } from '../../../files/shipped.js';
import type { Launcher } from './provers.js';
import { isProgram, mlString, onPath } from './toplevel.js';

const shipped = (file: string): string => shippedPath('adapters', 'isabelle', file);

/** Pure hides `PolyML.use`, and its own `use` reads Isabelle/ML, in which paths and strings mean more. */
function loading(): string {
  const files = [
    shipped('prelude.ML'),
    shippedPath('adapters', 'lib', 'protocol.sml'),
    ...['terms.ML', 'rules.ML', 'theories.ML', 'serve.ML'].map(shipped),
  ];
  const use =
    'ML_Compiler0.ML_file (ML_Compiler0.make_context ML_Name_Space.global) {debug = false, verbose = false}';
  return (
    `val () = (List.app (${use}) [${files.map(mlString).join(', ')}] ` +
    'handle ERROR message => TextIO.print (message ^ "\\n") | e => TextIO.print (General.exnMessage e ^ "\\n"); ' +
    'OS.Process.exit OS.Process.failure);'
  );
}

function findIsabelle(): string {
  const { ISABELLE_TOOL: tool, ISABELLE_HOME: home } = process.env;
  const file = tool ? resolve(tool) : home ? join(resolve(home), 'bin', 'isabelle') : onPath('isabelle');
  if (file !== undefined && isProgram(file)) return file;
  throw new ToolError(
    tool
      ? `ISABELLE_TOOL is ${tool}, which is no program`
      : home
        ? `ISABELLE_HOME is ${home}, which has no program bin/isabelle`
        : 'Isabelle was not found: put isabelle on PATH, set ISABELLE_HOME, or give --toplevel',
  );
}

export const launch: Launcher = (toplevel) => ({
  ...(toplevel === undefined
    ? { file: findIsabelle(), args: ['env', 'bash', shipped('toplevel.sh')] }
    : { file: toplevel, args: [], shell: true }),
  loading: loading(),
});
