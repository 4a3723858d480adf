// Finds holpy, and gives the command that runs adapters/holpy on its kernel.
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { ToolError } from '../../../files/input.js';
import { shippedPath } from '../../../files/shipped.js';
import type { Launcher } from './provers.js';
import { onPath } from './toplevel.js';

/** `toplevel` starts a Python. The paths reach its shell as variables, so they stay text. */
export const launch: Launcher = (toplevel) => {
  const given = process.env.HOLPY_DIR;
  if (!given) throw new ToolError('holpy was not found: set HOLPY_DIR to the folder of its checkout');
  if (!existsSync(join(given, 'kernel', 'thm.py')))
    throw new ToolError(`HOLPY_DIR is ${given}, which has no kernel/thm.py`);
  const [adapter, home] = [shippedPath('adapters', 'holpy', 'serve.py'), resolve(given)];
  const env = { PYTHONDONTWRITEBYTECODE: '1', HENKIN_ADAPTER: adapter, HOLPY_DIR: home };
  if (toplevel !== undefined)
    return { file: `${toplevel} "$HENKIN_ADAPTER" "$HOLPY_DIR"`, args: [], shell: true, env };
  const python = onPath('python3');
  if (!python) throw new ToolError('holpy needs python3 on PATH, or another Python in --toplevel');
  return { file: python, args: [adapter, home], env };
};
