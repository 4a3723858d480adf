// A growing graph that notices its first cycle (Bender, Fineman, Gilbert and Tarjan, 2016). In whatever order m arcs
// come, they cost m√m steps at most. Each vertex has a level, and no arc leads to a lower one.

export interface Arc {
  readonly from: Vertex;
  readonly to: Vertex;
}

export class Vertex {
  level = 0;
  readonly arcs: Arc[] = [];
  /** The vertices of its own level that have an arc to it. */
  peers: Vertex[] = [];
  /** The number of the last arc whose search came here. */
  visit = 0;
}

export class Acyclic<A extends Arc> {
  #count = 0;

  /** Gives a shortest cycle that starts with the arc, if there is one. After that the graph is of no more use. */
  add(arc: A): A[] | undefined {
    const { from, to } = arc;
    this.#count++;
    if (from === to || (from.level >= to.level && this.#leadsBack(to, from))) return cycleFrom(arc) as A[];
    from.arcs.push(arc);
    if (from.level === to.level) to.peers.push(from);
    return undefined;
  }

  /** Looks back from `goal` for a while, and then lifts `start` and what follows it, to the goal's level or above. */
  #leadsBack(start: Vertex, goal: Vertex): boolean {
    const visit = (goal.visit = this.#count);
    const behind = start.arcs.length > 0 ? [goal] : [];
    let steps = Math.sqrt(this.#count);
    for (let i = 0; i < behind.length && steps >= 0; i++) {
      for (const peer of behind[i]!.peers) {
        if (peer === start) return true;
        if (--steps < 0) break;
        if (peer.visit !== visit) behind.push(peer);
        peer.visit = visit;
      }
    }
    const level = steps < 0 ? goal.level + 1 : goal.level;
    if (start.level === level) return false;
    [start.level, start.peers] = [level, []];
    const lifted = [start];
    for (const vertex of lifted) {
      for (const { to } of vertex.arcs) {
        if (to.visit === visit) return true;
        if (to.level < level) {
          [to.level, to.peers] = [level, []];
          lifted.push(to);
        }
        if (to.level === level) to.peers.push(vertex);
      }
    }
    return false;
  }
}

function cycleFrom(first: Arc): Arc[] {
  const arrivals = new Map([[first.to, first]]);
  for (const vertex of arrivals.keys())
    for (const arc of vertex.arcs) if (!arrivals.has(arc.to)) arrivals.set(arc.to, arc);
  const cycle = [arrivals.get(first.from)!];
  while (cycle.at(-1) !== first) cycle.push(arrivals.get(cycle.at(-1)!.from)!);
  return cycle.reverse();
}
