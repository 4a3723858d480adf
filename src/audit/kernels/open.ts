// From the value of `--kernel` to a running kernel.
import { ToolError } from '../../files/input.js';
import { shippedPath } from '../../files/shipped.js';
import { findMutant, fullName, mutantNames, tunedMutants } from '../mutants/catalogue.js';
import { DEPTH_WITHOUT_THREAD } from '../campaign/threads.js';
import { mutantAdapter } from '../mutants/engine.js';
import { articleKernel } from './article.js';
import { builtinAdapter, derivedAdapter } from './builtin.js';
import { execKernel } from './exec.js';
import { holLightCommand } from './hol-light.js';
import { HOL88_LIMITS, hol88Adapter } from './hol88.js';
import { guarded } from './in-process.js';
import { provers } from './provers/provers.js';
import { amended, readAmendment, warnOfStrangers, type Amendment } from '../profiles/amendment.js';
import { dialectOf } from '../profiles/dialect.js';
import { qualifiedCondition, type Profile } from '../profiles/profile.js';
import { stepwise, type Adapter, type Kernel } from './kernel.js';

/** How long a kernel may take over one step before it counts as hung. */
export const STEP_SECONDS = 5;

export interface KernelOptions {
  readonly stepTime?: number;
  /** Conditions to add to those that its profile tolerates. */
  readonly tolerate?: readonly string[];
  /** More for its profile, or a file that has it. */
  readonly profile?: string | Amendment;
  /** The shell command that starts a prover. */
  readonly toplevel?: string;
}

/** What reports call a kernel. */
export const nameOf = (kernel: string | Adapter): string =>
  typeof kernel === 'string' ? kernel : `adapter:${kernel.profile.name}`;

/** A tuned mutant that names no draw takes that of the audit's seed. Any other kernel stays as it is. */
export const underSeed = (kernel: string | Adapter, seed: number): string | Adapter =>
  typeof kernel === 'string' ? kernel.replace(/(?<=^mutant:).*/s, (name) => fullName(name, seed)) : kernel;

export async function openKernel(
  description: string | Adapter,
  { stepTime = STEP_SECONDS, tolerate = [], profile = {}, toplevel }: KernelOptions = {},
): Promise<Kernel> {
  const unknown = tolerate.find((name) => !qualifiedCondition.is(name));
  if (unknown !== undefined)
    throw new ToolError(`there is no side condition ${JSON.stringify(unknown)} to tolerate`);
  const prover = typeof description === 'string' ? provers.get(description) : undefined;
  if (toplevel !== undefined && !prover)
    throw new ToolError(`--toplevel is for the kernels ${[...provers.keys()].join(', ')}`);
  const amendment = await readAmendment(profile);
  const kernel = prover
    ? await execKernel((await prover()).launch(toplevel), stepTime)
    : typeof description === 'string'
      ? await start(description, stepTime)
      : { ...stepwise(guarded(description, stepTime), stepTime), limits: { depth: DEPTH_WITHOUT_THREAD } };
  warnOfStrangers(kernel.profile);
  const whole = [amendment, { tolerated: tolerate.filter(qualifiedCondition.is) }].reduce<Profile>(
    amended,
    kernel.profile,
  );
  try {
    dialectOf(whole);
  } catch (error) {
    await kernel.close();
    throw error;
  }
  return { ...kernel, profile: whole };
}

async function start(description: string, seconds: number): Promise<Kernel> {
  const [, scheme, rest = ''] = /^([^:]*:?)(.*)$/s.exec(description)!;
  if (scheme === 'builtin') return stepwise(builtinAdapter());
  if (scheme === 'builtin:' && (rest === 'gordon-pitts' || rest === 'isabelle'))
    return stepwise(await derivedAdapter(rest));
  if (scheme === 'hol-light') return execKernel(holLightCommand(), seconds);
  if (scheme === 'hol88') return { ...stepwise(await hol88Adapter(seconds), seconds), limits: HOL88_LIMITS };
  if (scheme === 'exec:' && rest.trim()) return execKernel({ file: rest, args: [], shell: true }, seconds);
  if (scheme === 'article:' && rest.trim()) return articleKernel(rest, seconds);
  if (scheme === 'module:' && rest) {
    const server = shippedPath('dist', 'src', 'audit', 'kernels', 'serve-module.js');
    return execKernel({ file: process.execPath, args: ['--stack-size=3900', server, rest] }, seconds);
  }
  const mutant = scheme === 'mutant:' ? findMutant(rest) : undefined;
  if (mutant) return stepwise(mutantAdapter(rest, mutant));
  if (scheme === 'mutant:' && tunedMutants.has(rest.split('@')[0]!))
    throw new ToolError(
      `${JSON.stringify(description)} names no draw of that mutant: use mutant:${rest.split('@')[0]}@SEED, with a whole number`,
    );
  const choices =
    scheme === 'mutant:'
      ? `the mutants are ${mutantNames.join(', ')}`
      : `use builtin, builtin:gordon-pitts, builtin:isabelle, hol-light, hol88, ${[...provers.keys()].join(', ')}, exec:COMMAND, article:COMMAND, module:FILE or mutant:NAME`;
  throw new ToolError(`there is no kernel ${JSON.stringify(description)}: ${choices}`);
}
