// henkin gen. What only some options need is loaded when they are given.
import { randomSeed, seededDice, type Dice } from '../../generators/dice.js';
import type { ProofCalculus } from '../../generators/proofs/calculi.js';
import {
  connectiveSignature,
  DEFAULT_SIZE,
  GeneratorError,
  type TermOptions,
} from '../../generators/terms/sized/options.js';
import type { Term } from '../../spec/language/term.js';
import type { Signature } from '../../spec/language/theory.js';
import type { Type } from '../../spec/language/type.js';
import { writersFor, type Format, type Values } from '../report/generated.js';
import { ToolError } from '../files/input.js';
import { warn, writeLines } from './terminal.js';

export type Kind = Exclude<keyof Values, 'ill-typed terms'>;

export interface Options {
  readonly type?: string;
  readonly theory?: string;
  readonly pool?: readonly string[];
  readonly count?: number;
  readonly size?: number;
  readonly seed?: number;
  readonly closed?: boolean;
  readonly format: Format;
  readonly calculus?: ProofCalculus;
  readonly stats?: boolean;
  readonly exhaustive?: boolean;
  readonly illTyped?: boolean;
  readonly declarations?: boolean;
}

const DEFAULT_COUNT = 10;
const DEFAULT_EXHAUSTIVE_SIZE = 5;
const MAX_SIZE = { terms: 1_000_000, types: 100_000, theorems: 240, proofs: 240, theories: 200 };

const drawers: { [K in keyof Values]: (asked: Asked) => Promise<(dice: Dice) => Values[K]> } = {
  terms: async (asked) => (await import('../../generators/terms/sized/draw.js')).termDrawer(asked),
  'ill-typed terms': async (asked) =>
    (await import('../../generators/terms/sized/ill-typed.js')).illTypedDrawer(asked),
  types: async ({ signature, size = 7 }) =>
    (await import('../../generators/terms/sized/types.js')).typeDrawer(signature, size),
  theorems: async (asked) => (await import('../../generators/proofs/theorems.js')).theoremDrawer(asked),
  proofs: async ({ proofsIn, ...asked }) =>
    (await import('../../generators/proofs/proofs.js')).proofDrawer(proofsIn, asked),
  theories: async (asked) => {
    const { drawTheory } = await import('../../generators/theories/theories.js');
    return (dice) => drawTheory(dice, asked);
  },
};

type Asked = TermOptions & Required<Pick<TermOptions, 'signature'>> & { readonly proofsIn: ProofCalculus };

function* first<T>(count: number, values: Iterable<T>): Generator<T> {
  let left = count;
  for (const value of values) {
    if (left-- === 0) return;
    yield value;
  }
}

function* drawn<T>(count: number, draw: (dice: Dice) => T, dice: Dice): Generator<T> {
  for (let left = count; left > 0; left--) yield draw(dice);
}

async function valuesOf<K extends keyof Values>(
  kind: K,
  asked: Asked,
  options: Options,
): Promise<Iterable<Values[K]>> {
  const { exhaustive, count = exhaustive ? Infinity : DEFAULT_COUNT, seed = randomSeed() } = options;
  if (exhaustive) {
    const { allTerms } = await import('../../generators/terms/sized/enumerate.js');
    const terms = allTerms({ ...asked, size: asked.size ?? DEFAULT_EXHAUSTIVE_SIZE });
    return first(count, terms) as Iterable<Values[K]>;
  }
  const draw = await drawers[kind](asked);
  warn(`seed ${seed}`);
  return drawn(count, draw, seededDice(seed));
}

function* written<T>(values: Iterable<T>, write: (value: T) => string, header?: string): Generator<string> {
  if (header) yield header;
  for (const value of values) yield write(value);
}

async function linesOf<K extends keyof Values>(
  kind: K,
  asked: Asked,
  options: Options,
): Promise<Iterable<string>> {
  const { format, stats, declarations } = options;
  const writers = await writersFor(kind, format, asked.signature);
  if (declarations) {
    if (!writers.declarations) throw new ToolError('--declarations is for hol-light, hol4 and isabelle');
    return writers.declarations();
  }
  if (stats) {
    const statistics = new (await import('../report/statistics.js')).Statistics();
    for (const value of await valuesOf(kind, asked, options)) statistics.add(value as Term);
    return [format === 'json' ? JSON.stringify({ format: 1, ...statistics.json() }) : statistics.text()];
  }
  const write = writers[kind] as ((value: Values[K]) => string) | undefined;
  if (!write) throw new ToolError(`${kind} cannot be written as ${format}; text and json take all kinds`);
  return written(await valuesOf(kind, asked, options), write, writers.header);
}

const typeIn = async (signature: Signature, text: string): Promise<Type> =>
  (await import('../syntax/parser/parse.js')).parseType(text, signature);

export async function run(kind: Kind, options: Options): Promise<void> {
  const { theory, type, pool, size, closed, stats, exhaustive, illTyped } = options;
  const forTerms = { type, pool, closed, stats, exhaustive, 'ill-typed': illTyped };
  const misplaced = Object.entries({ ...forTerms, ...(kind === 'theories' && { theory }) }).find(
    ([, value]) => value !== undefined,
  );
  if (kind !== 'terms' && misplaced) throw new ToolError(`--${misplaced[0]} does not apply to ${kind}`);
  if (kind !== 'proofs' && options.calculus) throw new ToolError(`--calculus does not apply to ${kind}`);
  if ((size ?? DEFAULT_SIZE) > MAX_SIZE[kind])
    throw new ToolError(`for ${kind}, --size can be at most ${MAX_SIZE[kind]}`);
  const signature =
    theory === undefined
      ? connectiveSignature
      : await (await import('../check/signature-of-file.js')).signatureOf(theory);
  const wanted = type === undefined ? undefined : await typeIn(signature, type);
  const pooled: Type[] = [];
  for (const text of pool ?? []) pooled.push(await typeIn(signature, text));
  const asked = {
    proofsIn: options.calculus ?? 'hol-light',
    signature,
    size,
    closed,
    type: wanted,
    pool: pool && pooled,
  };
  try {
    await writeLines(await linesOf(illTyped ? 'ill-typed terms' : kind, asked, options));
  } catch (error) {
    if (!(error instanceof GeneratorError)) throw error;
    throw new ToolError(
      type === undefined ? error.message : error.message.replace('that type', () => `type ${type}`),
    );
  }
}
