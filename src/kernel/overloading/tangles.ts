// The edges that may lie between two visits to a tangled definition, going by which symbols unify.
import type { Edge } from './chain.js';

interface Link {
  readonly from: Spot;
  readonly to: Spot;
  /** Without one, `to` is a definition that unifies with `from`. */
  readonly edge: Edge | undefined;
}

/** A symbol's place in this graph. */
export class Spot {
  readonly leaving: Link[] = [];
  readonly arriving: Link[] = [];
  followsTangle = false;
  precedesTangle = false;
}

export class Tangles {
  readonly #found: Edge[] = [];

  link(from: Spot, to: Spot, edge?: Edge): void {
    const link = { from, to, edge };
    from.leaving.push(link);
    to.arriving.push(link);
    this.#note(link);
    if (from.followsTangle) this.#spread(to, 'followsTangle', 'leaving', 'to');
    if (to.precedesTangle) this.#spread(from, 'precedesTangle', 'arriving', 'from');
  }

  tangle(definition: Spot): void {
    this.#spread(definition, 'followsTangle', 'leaving', 'to');
    this.#spread(definition, 'precedesTangle', 'arriving', 'from');
  }

  /** Those that have come to lie so since the last call. */
  take(): Edge[] {
    return [...new Set(this.#found.splice(0))];
  }

  #note({ from, to, edge }: Link): void {
    if (edge && from.followsTangle && to.precedesTangle) this.#found.push(edge);
  }

  #spread(
    start: Spot,
    mark: 'followsTangle' | 'precedesTangle',
    links: 'leaving' | 'arriving',
    end: 'from' | 'to',
  ): void {
    const spots = [start];
    for (const spot of spots) {
      if (spot[mark]) continue;
      spot[mark] = true;
      for (const link of spot[links]) {
        this.#note(link);
        spots.push(link[end]);
      }
    }
  }
}
