// The standard theories from their recording. The kernel makes the definitions at once, and proves the rest when it is first read.
import { existsSync, readFileSync } from 'node:fs';
import { once } from '../../../../spec/semantics/carrier.js';
import { ToolError } from '../../../files/input.js';
import { isOutOfStack } from '../../../files/source.js';
import type * as kernel from '../../../kernel/index.js';
import { Scope } from '../../../syntax/scope.js';
import { symbolsMadeBy, theoriesSince } from '../../../syntax/symbols.js';
import { restoreFunctor, type Functor } from '../../definitions/datatypes/functor-base.js';
import { classical, Development } from '../../rules/development.js';
import { reserveGenerated } from '../../rules/generated-names.js';
import { registerDataType, type DataType } from '../../tactics/data-types.js';
import { registerStandard } from '../../tactics/standard-theorems.js';
import { INDEX_FILE, ROWS_FILE, type Packed, type RecordedPart, type Recording } from './format.js';
import { readCells, replaying } from './steps.js';

/** Gives the object fields that are computed when they are first read, and are plain ones from then on. */
function withLazyFields<T extends object>(object: T, fields: { [K in keyof T]?: () => T[K] }): T {
  for (const [key, compute] of Object.entries(fields) as [string, () => unknown][]) {
    const set = (value: unknown): unknown => {
      Object.defineProperty(object, key, { value, writable: true });
      return value;
    };
    Object.defineProperty(object, key, {
      configurable: true,
      enumerable: true,
      get: () => set(compute()),
      set,
    });
  }
  return object;
}

function unpacked(data: unknown, valueOf: (row: number) => unknown): unknown {
  if (typeof data !== 'object' || data === null) return data;
  if (Array.isArray(data)) return data.map((each) => unpacked(each, valueOf));
  if ('row' in data) return valueOf(data.row as number);
  const fields = Object.entries(data).map(([key, each]) => [key, () => unpacked(each, valueOf)] as const);
  return withLazyFields<Packed>({}, Object.fromEntries(fields));
}

function replayed(part: RecordedPart, parent: Development, valueOf: (row: number) => unknown): Development {
  const [theory, scope] = [valueOf(part.theory) as kernel.Theory, new Scope(parent.scope)];
  const theoremAt = valueOf as (row: number) => kernel.Theorem;
  for (const symbol of theoriesSince([parent.theory], theory).flatMap(symbolsMadeBy)) scope.open(symbol);
  for (const row of part.hidden) scope.close(valueOf(row) as kernel.Constant | kernel.TypeOperator);
  for (const [name, fixity] of part.fixities) scope.fixities.set(name, fixity);
  for (const [name, row] of part.theorems) registerStandard(name, () => theoremAt(row));
  for (const { type, facts } of part.types)
    registerDataType(valueOf(type) as kernel.Type, unpacked(facts, valueOf) as DataType);
  for (const functor of part.functors) restoreFunctor(unpacked(functor, valueOf) as Functor);
  // The parent is given afterwards, since the constructor would read its rewrites.
  const development = Object.assign(new Development(part.name, [], theory, scope), {
    parents: [parent],
    isStandard: true,
    asserted: part.asserted.map(theoremAt),
  });
  return withLazyFields<Development>(development, {
    theorems: () => new Map(part.theorems.map(([name, row]) => [name, theoremAt(row)])),
    rewrites: () => [...parent.rewrites, ...part.rewrites.map(theoremAt)],
  });
}

/** The steps are taken in the middle of the user's proofs, which are not to be blamed for them. */
function orDamaged<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (isOutOfStack(error)) throw error;
    const cause = (error as Error).message;
    throw new ToolError(`the recorded standard library is damaged, so install Henkin again: ${cause}`);
  }
}

const recorded = once((): ReadonlyMap<string, () => Development> => {
  const all = new Map<string, () => Development>();
  if (!existsSync(INDEX_FILE)) return all;
  const { parts, lastName, literals } = orDamaged(
    () => JSON.parse(readFileSync(INDEX_FILE, 'utf8')) as Recording,
  );
  reserveGenerated(lastName);
  const replay = orDamaged(() => replaying(readCells(ROWS_FILE), literals));
  const valueOf = (row: number): unknown => orDamaged(() => replay(row));
  for (const part of parts) {
    const parent = [...all.values()].at(-1) ?? (() => classical().development);
    all.set(
      part.name,
      once(() => replayed(part, parent(), valueOf)),
    );
  }
  return all;
});

/** Nothing where there is no recording: in the build that makes it, and when the sources are run as they are. */
export const recordedTheory = (name: string): Development | undefined => recorded().get(name)?.();
