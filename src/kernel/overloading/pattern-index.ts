// Items filed under patterns, so that those which may unify with a query are found without trying them all.
import type { Type, TypeOperator } from '../type.js';

/** A trie over the nodes of a pattern in prefix order. All variables are the one key `undefined`. */
interface Trie<T> {
  items?: T[];
  children?: Map<TypeOperator | undefined, Trie<T>>;
}

/** What is left to read of a query. `undefined` stands for anything. */
type Pending = { readonly type: Type | undefined; readonly rest: Pending } | undefined;

/** Only this many nodes of a pattern are looked at. */
const PREFIX = 32;

const push = (types: readonly (Type | undefined)[], rest: Pending): Pending =>
  types.reduceRight<Pending>((later, type) => ({ type, rest: later }), rest);

export class PatternIndex<T> {
  readonly #root: Trie<T> = {};

  add(pattern: Type, item: T): void {
    let trie = this.#root;
    const stack = [pattern];
    for (let length = 0, type = stack.pop(); type && length < PREFIX; length++, type = stack.pop()) {
      const key = type.kind === 'tyapp' ? type.operator : undefined;
      if (type.kind === 'tyapp') stack.push(...type.args.toReversed());
      trie.children ??= new Map();
      if (!trie.children.has(key)) trie.children.set(key, {});
      trie = trie.children.get(key)!;
    }
    (trie.items ??= []).push(item);
  }

  /** Every item whose pattern unifies with the query, and perhaps others. */
  candidates(query: Type): T[] {
    const found: T[] = [];
    const visit = (trie: Trie<T> | undefined, pending: Pending): void => {
      for (const item of trie?.items ?? []) found.push(item);
      if (!trie?.children || !pending) return;
      const { type, rest } = pending;
      if (type?.kind === 'tyapp') {
        visit(trie.children.get(undefined), rest);
        visit(trie.children.get(type.operator), push(type.args, rest));
      } else {
        for (const [key, child] of trie.children)
          visit(child, push(Array.from({ length: key?.arity ?? 0 }), rest));
      }
    };
    visit(this.#root, { type: query, rest: undefined });
    return found;
  }
}
