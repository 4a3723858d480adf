// The command subst, which makes up a quarter of an article's inferences.
import * as kernel from '../../kernel/index.js';
import { asName, asPair, asTerm, asType, asVariable, contents, type Obj } from '../objects.js';

type Pairs<T> = readonly (readonly [T, T])[];

/** Real articles name a variable twice in one substitution. As in the reference tool, the last pair counts. */
function lastOfEach<T>(pairs: Pairs<T>): Pairs<T> {
  let mayRepeat = pairs.length > 16;
  for (let i = 1; i < pairs.length && !mayRepeat; i++)
    for (let j = 0; j < i; j++) mayRepeat ||= pairs[i]![0] === pairs[j]![0];
  return mayRepeat ? Array.from(new Map(pairs)) : pairs;
}

function typePairs(list: Obj): Pairs<kernel.Type> {
  const pairs: [kernel.Type, kernel.Type][] = [];
  for (let cell = contents('list', list); cell; cell = cell.tail) {
    const { head, tail } = asPair(cell.head);
    pairs.push([kernel.mkTypeVariable(asName(head)), asType(tail.head)]);
  }
  return lastOfEach(pairs);
}

function termPairs(list: Obj): Pairs<kernel.Term> {
  const pairs: [kernel.Term, kernel.Term][] = [];
  for (let cell = contents('list', list); cell; cell = cell.tail) {
    const { head, tail } = asPair(cell.head);
    pairs.push([asVariable(head), asTerm(tail.head)]);
  }
  return lastOfEach(pairs);
}

const samePairs = <T>(a: Pairs<T>, b: Pairs<T>): boolean =>
  a.length === b.length && a.every((pair, i) => pair[0] === b[i]![0] && pair[1] === b[i]![1]);

/** How many of a theorem's type instances are kept. */
const KEPT = 8;

export class Substituter {
  /** An article takes a lemma to the same types over and over, each time with other terms. */
  readonly #instances = new WeakMap<
    kernel.Theorem,
    { types: Pairs<kernel.Type>; instance: kernel.Theorem }[]
  >();

  #instance(types: Pairs<kernel.Type>, theorem: kernel.Theorem): kernel.Theorem {
    // A recorded proof is to have the article's own steps.
    if (theorem.proof) return kernel.instType(types, theorem);
    let known = this.#instances.get(theorem);
    if (!known) this.#instances.set(theorem, (known = []));
    for (let i = known.length - 1; i >= 0; i--)
      if (samePairs(known[i]!.types, types)) return known[i]!.instance;
    const instance = kernel.instType(types, theorem);
    if (known.push({ types, instance }) > KEPT) known.shift();
    return instance;
  }

  apply(substitution: Obj, theorem: kernel.Theorem): kernel.Theorem {
    const { head, tail } = asPair(substitution);
    const types = typePairs(head);
    const terms = termPairs(tail.head);
    const typed = types.length > 0 ? this.#instance(types, theorem) : theorem;
    return terms.length > 0 ? kernel.inst(terms, typed) : typed;
  }
}
