// From the value of `--kernel` to a running kernel.
import { ToolError } from '../../syntax/input.js';
import { builtinAdapter } from './builtin.js';
import { execAdapter } from './exec.js';
import { holLightCommand } from './hol-light.js';
import { stepwise, type Kernel } from './kernel.js';

/** How long a kernel may take over one step before it counts as hung. */
export const STEP_SECONDS = 5;

export async function openKernel(description: string, seconds: number = STEP_SECONDS): Promise<Kernel> {
  const [, scheme, rest = ''] = /^([^:]*:?)(.*)$/s.exec(description)!;
  if (scheme === 'builtin') return stepwise(builtinAdapter());
  if (scheme === 'hol-light') return stepwise(await execAdapter(holLightCommand(), seconds));
  if (scheme === 'exec:' && rest.trim())
    return stepwise(await execAdapter({ file: rest, args: [], shell: true }, seconds));
  throw new ToolError(
    `there is no kernel ${JSON.stringify(description)}: use builtin, hol-light or exec:COMMAND`,
  );
}
