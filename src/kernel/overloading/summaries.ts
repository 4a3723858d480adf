// Termination, decided exactly where each symbol that unifies with a definition is more general than it or less.
// Definitions in the style of type classes are so. The work hardly depends on the order in which the edges come.
//
// A node is a symbol, and an arc says that each instance of one node leads to an instance of the other. So a cycle of
// arcs is an endless chain. A node that is more general than some definition is an exit: what comes after it depends
// on what its variables stand for. Each node gathers the exits that it leads to. An instance of a definition has an
// arc to that definition, and one to its own instance of each exit there.
//
// Suppose that there is no cycle. By induction along the arcs, an endless chain from an instance of a node comes to
// one of its exits, and goes on by a less general definition. The types that this definition's variables stand for
// are smaller in sum than those of the node's. That cannot happen for ever.
import { MAX_TYPE_DEPTH } from '../guard.js';
import { matches, typeReplacer, type Type } from '../type.js';
import { Acyclic, Vertex } from './acyclic.js';
import type { Edge } from './chain.js';
import { PatternIndex } from './pattern-index.js';
import { Spot, Tangles } from './tangles.js';
import { asQuery, asStored, Unifier } from './unification.js';

type Replacer = (type: Type) => Type;

/** A symbol as it occurs. `rename` leads from the variables of its node to its own. */
interface Use {
  readonly node: Node;
  readonly rename: Replacer | undefined;
}

/** An exit in the variables of a node that leads to it, with the first arc of the way and the exit beyond that. */
export interface Exit {
  readonly symbol: Type;
  readonly way: { readonly arc: Arc; readonly rest: Exit } | undefined;
}

export interface Arc {
  readonly from: Node;
  readonly to: Node;
  readonly rename: Replacer | undefined;
  /** An edge, or the way to an exit of a definition. With neither, the arc leads to a more general definition. */
  readonly reason: Edge | Exit | undefined;
}

class Node extends Vertex {
  readonly spot = new Spot();
  readonly exits = new Map<Type, Exit>();
  /** The arcs that carry its exits back. */
  readonly callers: Arc[] = [];
  /** If edges start here, the less general nodes. */
  instances: { readonly node: Node; readonly instantiate: Replacer }[] | undefined;

  constructor(
    /** Its variables are `asStored`. */
    readonly symbol: Type,
  ) {
    super();
  }
}

/** How many exits and arcs may be made, at first and for each edge. */
const [SPARE_WORK, WORK_PER_EDGE] = [100_000, 100];

/** After a refusal it is of no more use. */
export class Summaries {
  /** A definition is tangled if the argument above fails for a chain that takes it. */
  readonly tangles = new Tangles();
  readonly #uses = new Map<Type, Use>();
  readonly #nodes = new PatternIndex<Node>();
  readonly #definitions = new PatternIndex<Node>();
  readonly #arcs = new Acyclic<Arc>();
  /** What is still to be done, so that no call goes deep. */
  readonly #agenda: (() => void)[] = [];
  #allowance = SPARE_WORK;
  #hasGivenUp = false;

  constructor(
    /** Throws, given a cycle. */
    readonly refuseCycle: (cycle: Arc[]) => never,
  ) {}

  add(edge: Edge): void {
    this.#allowance += WORK_PER_EDGE;
    const [from, to] = [this.#use(edge.from).node, this.#use(edge.to)];
    if (!from.instances) this.#define(from);
    this.tangles.link(from.spot, to.node.spot, edge);
    // A variable that only the second symbol has may stand for a type of any size.
    if (edge.to.variables.some((alpha) => !edge.from.variables.includes(alpha))) {
      this.tangles.tangle(from.spot);
      this.#connect({ from, to: to.node, rename: undefined, reason: edge });
    } else this.#call(from, to, edge);
    while (this.#agenda.length > 0) for (const task of this.#agenda.splice(0)) task();
  }

  #use(symbol: Type): Use {
    let use = this.#uses.get(symbol);
    if (use) return use;
    const [stored] = asStored([symbol]) as [Type];
    if (stored === symbol) {
      use = { node: new Node(symbol), rename: undefined };
      this.#nodes.add(symbol, use.node);
      for (const definition of this.#definitions.candidates(symbol)) this.#compare(use.node, definition);
    } else use = { node: this.#use(stored).node, rename: instantiator(stored, symbol) };
    this.#uses.set(symbol, use);
    return use;
  }

  #define(definition: Node): void {
    definition.instances = [];
    this.#definitions.add(definition.symbol, definition);
    if (this.#hasGivenUp) this.tangles.tangle(definition.spot);
    for (const node of this.#nodes.candidates(definition.symbol))
      if (node !== definition) this.#compare(node, definition);
  }

  #compare(node: Node, definition: Node): void {
    const instantiate = instantiator(definition.symbol, node.symbol);
    if (instantiate) {
      this.#connect({ from: node, to: definition, rename: undefined, reason: undefined });
      definition.instances!.push({ node, instantiate });
      for (const exit of definition.exits.values())
        this.#agenda.push(() => this.#derive(node, instantiate, exit));
    } else if (matches(node.symbol, definition.symbol)) this.#gather(node, node.symbol, undefined);
    else if (new Unifier().unify(asQuery([node.symbol])[0]!, definition.symbol))
      this.tangles.tangle(definition.spot);
    else return;
    this.tangles.link(node.spot, definition.spot);
  }

  #connect(arc: Arc): void {
    const cycle = this.#arcs.add(arc);
    if (cycle) this.refuseCycle(cycle);
  }

  #call(from: Node, { node: to, rename }: Use, reason: Edge | Exit): void {
    const arc = { from, to, rename, reason };
    this.#connect(arc);
    to.callers.push(arc);
    for (const exit of to.exits.values()) this.#carry(exit, arc);
  }

  #carry(rest: Exit, arc: Arc): void {
    const symbol = arc.rename?.(rest.symbol) ?? rest.symbol;
    if (!arc.from.exits.has(symbol)) this.#gather(arc.from, symbol, { arc, rest });
  }

  #gather(node: Node, symbol: Type, way: Exit['way']): void {
    if (node.exits.has(symbol) || !this.#mayGoOn()) return;
    const exit = { symbol, way };
    node.exits.set(symbol, exit);
    // Those that come later will find the exit themselves.
    const [callers, instances] = [node.callers.length, node.instances?.length ?? 0];
    if (callers + instances === 0) return;
    this.#agenda.push(() => {
      for (const arc of node.callers.slice(0, callers)) this.#carry(exit, arc);
      for (const each of node.instances?.slice(0, instances) ?? [])
        this.#derive(each.node, each.instantiate, exit);
    });
  }

  #derive(instance: Node, instantiate: Replacer, exit: Exit): void {
    if (instance.symbol.depth + exit.symbol.depth > MAX_TYPE_DEPTH) this.#allowance = 0;
    if (exit.way && this.#mayGoOn()) this.#call(instance, this.#use(instantiate(exit.symbol)), exit);
  }

  /** Once the allowance is spent, all definitions are tangled. */
  #mayGoOn(): boolean {
    if (!this.#hasGivenUp && this.#allowance-- <= 0) {
      this.#hasGivenUp = true;
      for (const { node } of this.#uses.values()) this.tangles.tangle(node.spot);
    }
    return !this.#hasGivenUp;
  }
}

/** The substitution that makes the pattern into the type, if there is one. */
export function instantiator(pattern: Type, type: Type): Replacer | undefined {
  const images = new Map<Type, Type>();
  return matches(pattern, type, images) ? typeReplacer(images) : undefined;
}
