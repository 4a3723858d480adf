// The edges that lie on a cycle with a tangled definition, going by which symbols unify.
import type { Edge } from './chain.js';

interface Link {
  readonly ahead: Spot;
  readonly behind: Spot;
  /** Until it has been taken. A link from a symbol to a definition that it unifies with has none. */
  edge: Edge | undefined;
}

type Direction = 'ahead' | 'behind';

/** A symbol's place in this graph. */
export class Spot {
  readonly links: Record<Direction, Link[]> = { ahead: [], behind: [] };
  /** Whether it lies ahead of some tangled definition, and whether behind one. Only what does both is searched. */
  readonly lies: Record<Direction, boolean> = { ahead: false, behind: false };
  isTangled = false;
}

export class Tangles {
  /** A cycle that has come to matter since the last taking passes through one of these. */
  readonly #changed: Spot[] = [];

  link(behind: Spot, ahead: Spot, edge?: Edge): void {
    const link = { ahead, behind, edge };
    behind.links.ahead.push(link);
    ahead.links.behind.push(link);
    if (edge) this.#changed.push(behind);
    if (behind.lies.ahead) mark(ahead, 'ahead');
    if (ahead.lies.behind) mark(behind, 'behind');
  }

  tangle(definition: Spot): void {
    if (definition.isTangled) return;
    definition.isTangled = true;
    this.#changed.push(definition);
    mark(definition, 'ahead');
    mark(definition, 'behind');
  }

  /** Those that have come to lie so since the last call. */
  take(): Set<Edge> {
    const [edges, settled] = [new Set<Edge>(), new Set<Spot>()];
    const isOpen = (spot: Spot): boolean => spot.lies.ahead && spot.lies.behind && !settled.has(spot);
    for (const root of this.#changed.splice(0)) {
      if (!isOpen(root)) continue;
      const component = componentOf(root, isOpen);
      for (const spot of component) settled.add(spot);
      if (![...component].some(({ isTangled }) => isTangled)) continue;
      for (const link of [...component].flatMap(({ links }) => links.ahead)) {
        if (!link.edge || !component.has(link.ahead)) continue;
        edges.add(link.edge);
        link.edge = undefined;
      }
    }
    return edges;
  }
}

/** Adds to `found` what can be reached from it through open spots, one link at a time. */
function* search(found: Set<Spot>, direction: Direction, isOpen: (spot: Spot) => boolean): Generator<void> {
  for (const spot of found) {
    for (const link of spot.links[direction]) {
      if (isOpen(link[direction])) found.add(link[direction]);
      yield;
    }
  }
}

function reached(start: Spot, direction: Direction, isOpen: (spot: Spot) => boolean): Set<Spot> {
  const found = new Set([start]);
  for (const steps = search(found, direction, isOpen); !steps.next().done;);
  return found;
}

function mark(start: Spot, direction: Direction): void {
  if (start.lies[direction]) return;
  for (const { lies } of reached(start, direction, ({ lies }) => !lies[direction])) lies[direction] = true;
}

/** What lies both ahead of the root and behind it. It looks both ways at once, and so costs only the smaller side. */
function componentOf(root: Spot, isOpen: (spot: Spot) => boolean): Set<Spot> {
  const [ahead, behind] = [new Set([root]), new Set([root])];
  const [forwards, backwards] = [search(ahead, 'ahead', isOpen), search(behind, 'behind', isOpen)];
  for (;;) {
    if (forwards.next().done) return reached(root, 'behind', (spot) => ahead.has(spot));
    if (backwards.next().done) return reached(root, 'ahead', (spot) => behind.has(spot));
  }
}
