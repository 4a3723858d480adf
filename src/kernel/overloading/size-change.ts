// The size-change principle (Lee, Jones and Ben-Amram, 2001), for chains taken as rules: they terminate if every
// endless way of putting them together would shrink some type for ever.
import { partsOfTypes, type Type } from '../type.js';
import type { Chain } from './chain.js';
import { asStored, Unifier } from './unification.js';

/** Counts work, and throws when there has been too much. */
export type Spend = (steps: number) => void;

const [UNRELATED, NO_LARGER, SMALLER] = [0, 1, 2];

/** A way from one pattern to another, and how each part of the second compares with each part of the first. */
interface Call {
  readonly from: Type;
  readonly to: Type;
  readonly arcs: readonly (readonly number[])[];
}

function occurrences(type: Type, counts: Map<Type, number> = new Map()): Map<Type, number> {
  if (type.kind === 'tyvar') return counts.set(type, (counts.get(type) ?? 0) + 1);
  for (const arg of type.args) occurrences(arg, counts);
  return counts;
}

/** How the size of `after` compares with that of `before`, at every instance. */
function change(before: Type, after: Type): number {
  const available = occurrences(before);
  if (
    after.size > before.size ||
    [...occurrences(after)].some(([alpha, count]) => count > (available.get(alpha) ?? 0))
  ) {
    return UNRELATED;
  }
  return after.size < before.size ? SMALLER : NO_LARGER;
}

function callOf(chain: Chain, pattern: Type, spend: Spend): Call | undefined {
  const [unifier, [next]] = [new Unifier(), asStored([pattern]) as [Type]];
  if (!unifier.unify(chain.to, next)) return undefined;
  const [before, after] = [chain.from, next].map((symbol) => unifier.apply([...partsOfTypes([symbol])])) as [
    Type[],
    Type[],
  ];
  spend(before.length * after.length * (before[0]!.size + after[0]!.size));
  return { from: chain.from, to: pattern, arcs: before.map((b) => after.map((a) => change(b, a))) };
}

function composed(a: Call, b: Call): Call {
  const through = (row: readonly number[], column: number): number =>
    row.reduce(
      (best, arc, k) => Math.max(best, arc && b.arcs[k]![column]! && Math.max(arc, b.arcs[k]![column])),
      UNRELATED,
    );
  return {
    from: a.from,
    to: b.to,
    arcs: a.arcs.map((row) => b.arcs[0]!.map((_, column) => through(row, column))),
  };
}

const keyOf = ({ from, to, arcs }: Call): string => `${from.serial} ${to.serial} ${arcs.join(';')}`;

/** The chains that an endless sequence of them could use again and again, as far as sizes tell. None: they terminate. */
export function suspects(chains: readonly Chain[], spend: Spend): Chain[] {
  const patterns = [...new Set(chains.map(({ from }) => from))];
  spend(chains.length * patterns.length * 10);
  const callsOfChain = chains.map((chain) =>
    patterns.flatMap((pattern) => callOf(chain, pattern, spend) ?? []),
  );
  const leaving = new Map(patterns.map((pattern) => [pattern, new Map<string, Call>()]));
  for (const call of callsOfChain.flat()) leaving.get(call.from)!.set(keyOf(call), call);

  const closure = new Map([...leaving.values()].flatMap((calls) => [...calls]));
  for (const call of closure.values()) {
    for (const next of leaving.get(call.to)!.values()) {
      spend(call.arcs.length * next.arcs.length * next.arcs[0]!.length);
      const longer = composed(call, next);
      if (!closure.has(keyOf(longer))) closure.set(keyOf(longer), longer);
    }
  }

  const calls = [...closure.values()];
  const mayRepeat = (call: Call): boolean =>
    call.from === call.to &&
    keyOf(composed(call, call)) === keyOf(call) &&
    call.arcs.every((row, i) => row[i] !== SMALLER);
  const stuck = new Set(calls.filter(mayRepeat).map(({ from }) => from));
  const afterStuck = new Set(calls.filter(({ from }) => stuck.has(from)).map(({ to }) => to));
  const beforeStuck = new Set(calls.filter(({ to }) => stuck.has(to)).map(({ from }) => from));
  return chains.filter(
    ({ from }, i) => afterStuck.has(from) && callsOfChain[i]!.some(({ to }) => beforeStuck.has(to)),
  );
}
