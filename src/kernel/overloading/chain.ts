// Chains of dependencies, composed by unification.
import { matches, type Type } from '../type.js';
import { asQuery, asShown, renamed, Unifier } from './unification.js';

/** Each instance of `from` depends on that instance of `to`. Its variables are `asStored`. */
export interface Edge {
  readonly from: Type;
  readonly to: Type;
  /** Where it comes from, for the caller. */
  readonly label: unknown;
}

/** The most general way of following some edges in turn. Its variables are `asQuery`. */
export interface Chain {
  readonly from: Type;
  readonly to: Type;
  readonly first: Edge;
  readonly last: Edge;
  readonly earlier: Chain | undefined;
}

export function chainOf(edge: Edge): Chain {
  const [from, to] = asQuery([edge.from, edge.to]) as [Type, Type];
  return { from, to, first: edge, last: edge, earlier: undefined };
}

export function extended(chain: Chain, edge: Edge): Chain | undefined {
  const unifier = new Unifier();
  if (!unifier.unify(chain.to, edge.from)) return undefined;
  const [from, to] = asQuery(unifier.apply([chain.from, edge.to])) as [Type, Type];
  return { from, to, first: chain.first, last: edge, earlier: chain };
}

/** Chains with one key have the same instances. */
export const keyOf = ({ from, to }: Chain): string => `${from.serial} ${to.serial}`;

/** Whether some instance of the chain ends in an instance of its start, and so can be followed for ever. */
export const isLoop = ({ from, to }: Chain): boolean => matches(from, to) || new Unifier().unify(from, to);

/** The edges of a loop, at the instances at which they fit together. */
export function stepsOfLoop(loop: Chain): Edge[] {
  const edges: Edge[] = [];
  for (let chain: Chain | undefined = loop; chain; chain = chain.earlier) edges.push(chain.last);
  const apart = edges.reverse().flatMap(({ from, to }, step) => renamed([from, to], (i) => `${step}.${i}`));
  const unifier = new Unifier();
  for (let i = 2; i < apart.length; i += 2) unifier.unify(apart[i - 1]!, apart[i]!);
  if (!matches(loop.from, loop.to)) unifier.unify(apart[0]!, apart.at(-1)!);
  const ends = asShown(unifier.apply(apart));
  return edges.map(({ label }, i) => ({ from: ends[2 * i]!, to: ends[2 * i + 1]!, label }));
}
