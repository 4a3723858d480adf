// Termination by descent in an order or in size, for edges of any shape. It may give no answer.
//
// An endless chain has a least symbol in the order, and from there it never descends. So it is enough to follow each
// edge until it descends. The chains that have not yet are kept, and go on when a later edge fits them. Where
// following has no end in sight the edge is called irregular, and the cycles near it go to the size-change test.
import { refuse } from '../error.js';
import type { Type, TypeApplication, TypeOperator } from '../type.js';
import { chainOf, extended, isLoop, keyOf, stepsOfLoop, type Chain, type Edge } from './chain.js';
import { Order } from './order.js';
import { PatternIndex } from './pattern-index.js';
import { loopFrom, mayRecur } from './recurrence.js';
import { suspects } from './size-change.js';
import { asQuery } from './unification.js';

/** Following an edge stops when its start has been narrowed this often, or a chain has grown this much. */
const MAX_NARROWINGS = 3;
const MAX_GROWTH = 64;
/** The most chains kept for one edge, beyond a few for each edge there is. */
const SPARE_CHAINS = 500;
/** The longest chains given to the size-change test, and the work it may do. */
const MAX_LENGTH = 12;
const MAX_WORK = 100_000_000;

interface Followed {
  readonly chain: Chain;
  readonly narrowings: number;
  /** The size of the largest edge on the way. */
  readonly scale: number;
}

const headOf = (symbol: Type): TypeOperator => (symbol as TypeApplication).operator;
const sizeOf = ({ from, to }: Edge | Chain): number => from.size + to.size;

/** After a refusal it is of no more use. */
export class Descent {
  readonly order = new Order();
  readonly #edges = new PatternIndex<Edge>();
  #edgeCount = 0;
  readonly #rising = new PatternIndex<Followed>();
  readonly #seen = new Map<Edge, Set<string>>();
  readonly #irregular = new Set<Edge>();
  readonly #successors = new Map<TypeOperator, Set<TypeOperator>>();

  constructor(
    /** Throws, given the steps of a loop. */
    readonly refuseLoop: (steps: Edge[]) => never,
  ) {}

  add(edges: readonly Edge[]): void {
    const queue: Followed[] = [];
    for (const edge of edges) {
      this.#edges.add(edge.from, edge);
      this.#edgeCount++;
      const heads = this.#successors.get(headOf(edge.from)) ?? new Set();
      this.#successors.set(headOf(edge.from), heads.add(headOf(edge.to)));
      // The argument above needs each symbol of a chain to be fixed by the one before.
      if (edge.to.variables.some((alpha) => !edge.from.variables.includes(alpha))) this.#irregular.add(edge);
      if (!this.order.descends(edge.from, edge.to))
        queue.push({ chain: chainOf(edge), narrowings: 0, scale: sizeOf(edge) });
      for (const waiting of this.#rising.candidates(edge.from)) this.#extend(waiting, edge, queue);
    }
    for (const followed of queue) this.#follow(followed, queue);
    if (this.#nearIrregular(edges)) this.#examine(edges);
  }

  #extend({ chain, narrowings, scale }: Followed, edge: Edge, queue: Followed[]): void {
    const longer = this.#irregular.has(chain.first) ? undefined : extended(chain, edge);
    if (!longer) return;
    const narrowed = longer.from === chain.from ? 0 : 1;
    queue.push({ chain: longer, narrowings: narrowings + narrowed, scale: Math.max(scale, sizeOf(edge)) });
  }

  #follow(followed: Followed, queue: Followed[]): void {
    const { chain, narrowings, scale } = followed;
    const seen = this.#seen.get(chain.first) ?? new Set();
    const tooLarge = sizeOf(chain) > scale + MAX_GROWTH;
    if (!tooLarge && (this.order.descends(chain.from, chain.to) || seen.has(keyOf(chain)))) return;
    if (isLoop(chain)) this.refuseLoop(stepsOfLoop(chain));
    if (tooLarge || narrowings > MAX_NARROWINGS || seen.size > SPARE_CHAINS + 4 * this.#edgeCount)
      this.#irregular.add(chain.first);
    if (this.#irregular.has(chain.first)) return;
    this.#seen.set(chain.first, seen.add(keyOf(chain)));
    this.#rising.add(chain.to, followed);
    for (const edge of this.#edges.candidates(chain.to)) this.#extend(followed, edge, queue);
  }

  /** Whether an irregular edge may lead to one of these, going by the heads of symbols alone. */
  #nearIrregular(edges: readonly Edge[]): boolean {
    const heads = new Set([...this.#irregular].map(({ to }) => headOf(to)));
    for (const head of heads) for (const next of this.#successors.get(head) ?? []) heads.add(next);
    return edges.some(({ from }) => heads.has(headOf(from)));
  }

  /** A new endless chain takes a new edge again and again, and an irregular one too. */
  #examine(added: readonly Edge[]): void {
    let work = 0;
    const giveUp = (): never => {
      const loop = loopFrom(added, this.#edges);
      if (loop) this.refuseLoop(stepsOfLoop(loop));
      return refuse(
        'termination-undecided',
        'the dependencies could be shown neither to end nor to go on for ever',
      );
    };
    const spend = (steps: number): void => void ((work += steps) > MAX_WORK && giveUp());

    const reached = new Set(added);
    const targets = new Set<Type>();
    for (const edge of reached) {
      const [target] = asQuery([edge.to]) as [Type];
      if (targets.has(target)) continue;
      targets.add(target);
      for (const next of this.#edges.candidates(target)) reached.add(next);
    }
    if (![...reached].some((edge) => this.#irregular.has(edge))) return;

    // From some point on, an endless chain takes only edges that can come again.
    const recurring = new Map<Edge, boolean>();
    const recurs = (edge: Edge): boolean =>
      recurring.get(edge) ?? recurring.set(edge, mayRecur(edge, this.#edges)).get(edge)!;

    // If every stretch of some length is harmless, so is the whole. Longer stretches fit together in fewer ways.
    let chains = [...reached].map(chainOf);
    for (let length = 1; chains.length > 0; length++) {
      const loop = chains.find(isLoop);
      if (loop) this.refuseLoop(stepsOfLoop(loop));
      if (length > MAX_LENGTH) giveUp();
      const longer = suspects(chains, spend)
        .filter(({ first }) => recurs(first))
        .flatMap((chain) =>
          this.#edges
            .candidates(chain.to)
            .filter(recurs)
            .flatMap((edge) => (spend(100), extended(chain, edge) ?? [])),
        );
      chains = [...new Map(longer.map((chain) => [keyOf(chain), chain])).values()];
    }
  }
}
