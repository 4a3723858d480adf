// What a program may ask of an audit and of a replay. The options are those of the commands.
import { parseShard } from '../audit/campaign/shards.js';
import type { Adapter } from '../audit/kernels/kernel.js';
import type { Amendment } from '../audit/profiles/amendment.js';
import { ToolError } from '../files/input.js';

export interface AuditProgress {
  readonly seed: number;
  /** The share of the plan that is done, from 0 to 1. */
  readonly done: number;
  /** Derivations so far. */
  readonly runs: number;
  readonly steps: number;
  /** Findings so far, without the notes. */
  readonly faults: number;
}

export interface ReplayOptions {
  /** As `--kernel` takes it, or an adapter in this process. */
  readonly kernel?: string | Adapter;
  /** The seconds that one step may take before it counts as a hang. */
  readonly stepTime?: number;
  /** Side conditions that the kernel need not check. */
  readonly tolerate?: readonly string[];
  /** More for the kernel's profile: the path of a JSON file, or what that would hold. */
  readonly profile?: string | Amendment;
  /** The shell command that starts the prover, for a kernel that is loaded into one. */
  readonly toplevel?: string;
  /** An audit then resolves with what it has so far. A replay rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Is called once the kernel has started, and then as the work goes on. */
  readonly onProgress?: (progress: AuditProgress) => void;
}

export interface AuditOptions extends ReplayOptions {
  /** By default a random one, which the report gives. */
  readonly seed?: number;
  /** Derivations, over all shards. */
  readonly runs?: number;
  /** Seconds. */
  readonly time?: number;
  /** Only small random derivations, with plain names. */
  readonly small?: boolean;
  /** Articles, packages and folders of articles, whose inferences are tried too. */
  readonly corpus?: readonly string[];
  /** Kernels to run at once. More than one needs `kernel` as a string. */
  readonly jobs?: number;
  /** As in `'2/4'`. It needs a seed. */
  readonly shard?: string;
  /** A folder for the findings, JSON, JUnit and a web page. */
  readonly out?: string;
  /** A folder of saved findings, which are not to make the verdict `faulty` again. */
  readonly known?: string;
}

type Demand = readonly [what: string, holds: (value: unknown) => boolean];

const positive: Demand = ['a whole number, at least 1', (n) => Number.isSafeInteger(n) && Number(n) >= 1];
const folder: Demand = ['the path of a folder', (path) => typeof path === 'string'];
const seconds: Demand = [
  'a number of seconds, above 0 and at most 300000',
  (n) => typeof n === 'number' && n > 0 && n <= 300_000,
];

export const REPLAY_OPTIONS: Record<keyof ReplayOptions, Demand> = {
  kernel: [
    'a string or an adapter',
    (kernel) => typeof kernel === 'string' || (typeof kernel === 'object' && kernel !== null),
  ],
  stepTime: seconds,
  tolerate: ['a list of names', Array.isArray],
  profile: [
    'the path of a file, or an object',
    (given) => typeof given === 'string' || (typeof given === 'object' && given !== null),
  ],
  toplevel: ['a command', (command) => typeof command === 'string' && command.trim() !== ''],
  signal: ['an AbortSignal', (signal) => typeof (signal as AbortSignal | null)?.aborted === 'boolean'],
  onProgress: ['a function', (listener) => typeof listener === 'function'],
};

export const AUDIT_OPTIONS: Record<keyof AuditOptions, Demand> = {
  ...REPLAY_OPTIONS,
  seed: ['a whole number', Number.isSafeInteger],
  runs: positive,
  time: seconds,
  small: ['true or false', (flag) => typeof flag === 'boolean'],
  corpus: [
    'a list of paths, at least one',
    (paths) => Array.isArray(paths) && paths.length > 0 && paths.every((path) => typeof path === 'string'),
  ],
  jobs: positive,
  shard: ['I/N, with I from 1 to N', (text) => typeof text === 'string' && parseShard(text) !== undefined],
  out: folder,
  known: folder,
};

/** A misspelt option is refused: `kernal` would otherwise audit the built-in kernel, and pass. */
export function checkOptions(options: unknown, demands: Readonly<Record<string, Demand>>): void {
  if (typeof options !== 'object' || options === null) throw new ToolError('the options must be an object');
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(demands, name))
      throw new ToolError(`there is no option ${name}: use ${Object.keys(demands).join(', ')}`);
    const [what, holds] = demands[name]!;
    // So is a kernel that is undefined, as after an import of the wrong name.
    if ((value !== undefined || name === 'kernel') && !holds(value))
      throw new ToolError(`${name} must be ${what}`);
  }
}
