// Keeps a growing relation terminating, after closure under type substitution. That is undecidable, so an edge may
// also be refused for want of an answer. The summaries settle every chain that takes tangled definitions only finitely
// often. What any other chain takes from its first tangled definition on goes to the search for descent.
import { refuse } from '../error.js';
import type { Type } from '../type.js';
import { stepsOfLoop, type Edge } from './chain.js';
import { Descent } from './descent.js';
import type { Order } from './order.js';
import { PatternIndex } from './pattern-index.js';
import { loopFrom } from './recurrence.js';
import { instantiator, Summaries, type Arc, type Exit } from './summaries.js';
import { asShown } from './unification.js';

const SHORT = 50;
/** A cycle is shown if it has at most this many steps more than there are edges. */
const SPARE_STEPS = 10_000;
/** Its steps are fitted together up to this depth, and while their number times the nodes that are shown of one is small. */
const [MAX_DEPTH, MAX_SHOWN, MAX_AREA] = [500, 1_000, 100_000];

/** After a refusal it is of no more use. */
export class Termination {
  readonly #summaries = new Summaries((cycle) => this.#refuseCycle(cycle));
  readonly #descent: Descent;
  readonly order: Order;
  readonly #arrivals = new Map<Edge, number>();

  constructor(
    /** Throws, given the steps of a loop. */
    readonly refuseLoop: (steps: Edge[]) => never,
  ) {
    this.#descent = new Descent(refuseLoop);
    this.order = this.#descent.order;
  }

  /** `onLabel` hears of each edge, and once more of those that are searched for descent. */
  add(edges: Iterable<Edge>, onLabel?: (label: unknown) => void): void {
    for (const edge of edges) {
      onLabel?.(edge.label);
      this.#arrivals.set(edge, this.#arrivals.size);
      this.#summaries.add(edge);
    }
    // The search has a budget for each call, so it gets one definition at a time.
    const definitions = new Map<unknown, Edge[]>();
    for (const edge of this.#inOrder(this.#summaries.tangles.take()))
      definitions.set(edge.label, [...(definitions.get(edge.label) ?? []), edge]);
    for (const [label, tangled] of definitions) {
      onLabel?.(label);
      this.#descent.add(tangled);
    }
  }

  #inOrder(edges: ReadonlySet<Edge>): Edge[] {
    return [...edges].sort((a, b) => this.#arrivals.get(a)! - this.#arrivals.get(b)!);
  }

  #refuseCycle(cycle: readonly Arc[]): never {
    const start = cycle.findIndex(({ reason }) => reason && 'label' in reason);
    const turned = [...cycle.slice(start), ...cycle.slice(0, start)];
    const edges = edgesOf(turned, SPARE_STEPS + this.#arrivals.size);
    if (!edges)
      refuse(
        'dependencies-terminate',
        'a symbol depends on an instance of itself, by a chain too long to show',
      );
    return this.refuseLoop(
      this.#mostGeneral(edges) ??
        fitted(turned[0]!.from.symbol, edges) ??
        edges.flatMap((edge) => shown([edge])),
    );
  }

  /** A short cycle is shown from where it turns from an older symbol to a later one, at its most general instance. */
  #mostGeneral(cycle: readonly Edge[]): Edge[] | undefined {
    if (cycle.length > SHORT) return undefined;
    const [edges, index] = [this.#inOrder(new Set(cycle)), new PatternIndex<Edge>()];
    for (const edge of edges) index.add(edge.from, edge);
    const loop = loopFrom(
      edges.filter(({ from, to }) => !this.order.descends(from, to)),
      index,
    );
    return loop && stepsOfLoop(loop);
  }
}

/** The edges that these arcs stand for, unless there are too many. */
function edgesOf(arcs: readonly Arc[], most: number): Edge[] | undefined {
  const edges: Edge[] = [];
  const pending: (Edge | Exit | undefined)[] = arcs.map(({ reason }) => reason).reverse();
  while (pending.length > 0) {
    const next = pending.pop();
    if (next && 'label' in next) edges.push(next);
    else if (next?.way) pending.push(next.way.rest, next.way.arc.reason);
    if (edges.length > most) return undefined;
  }
  return edges;
}

/** Each edge at the instance in which the one before it ends, unless the types grow too large. */
function fitted(start: Type, edges: readonly Edge[]): Edge[] | undefined {
  const steps: Edge[] = [];
  for (const edge of edges) {
    const from = steps.at(-1)?.to ?? start;
    if (from.depth > MAX_DEPTH || Math.min(from.size, MAX_SHOWN) * edges.length > MAX_AREA) return undefined;
    steps.push({ from, to: instantiator(edge.from, from)!(edge.to), label: edge.label });
  }
  return shown(steps);
}

function shown(steps: readonly Edge[]): Edge[] {
  const ends = asShown(steps.flatMap(({ from, to }) => [from, to]));
  return steps.map(({ label }, i) => ({ from: ends[2 * i]!, to: ends[2 * i + 1]!, label }));
}
