// Decides which types a printed term must show, by running the inference that the parser will run.
import { typeOf, type Constant, type Term, type Variable } from '../../../spec/language/term.js';
import { sameType, type Type } from '../../../spec/language/type.js';
import { arrow, freshInstance, resultOf, unify, unknown, type Sketch } from '../unknowns.js';
import type { Lexicon, Word } from './lexicon.js';

/** One occurrence of a variable or constant. */
export interface Leaf {
  readonly kind: 'leaf';
  readonly word: Word;
  readonly type: Type;
  readonly sketch: Sketch;
  typed: boolean;
}

export interface Application {
  readonly kind: 'app';
  readonly fn: Tree;
  readonly arg: Tree;
  readonly sketch: Sketch;
}

/** Each node has a sketch of its type: what a reader can infer. */
export type Tree =
  | Leaf
  | Application
  | { readonly kind: 'abs'; readonly binder: Tree; readonly body: Tree; readonly sketch: Sketch };

interface Bound {
  readonly leaf: Leaf;
  readonly outer: Bound | undefined;
}

const leafOf = (word: Word, type: Type, sketch: Sketch, typed: boolean): Leaf => ({
  kind: 'leaf',
  word,
  type,
  sketch,
  typed,
});

/** With a type on every leaf, or on none. */
export function withTypes(tree: Tree, typed: boolean): Tree {
  if (tree.kind === 'leaf') return leafOf(tree.word, tree.type, tree.sketch, typed);
  const { sketch } = tree;
  return tree.kind === 'app'
    ? { kind: 'app', fn: withTypes(tree.fn, typed), arg: withTypes(tree.arg, typed), sketch }
    : { kind: 'abs', binder: withTypes(tree.binder, typed), body: withTypes(tree.body, typed), sketch };
}

const isOfType = (leaf: Leaf, type: Type): boolean => leaf.type === type || sameType(leaf.type, type);

class Reading {
  /** The leaves whose types can tell a reader something. A variable tells it once, and a monomorphic constant never. */
  readonly #telling: Leaf[] = [];
  /** The uses of free variables. */
  readonly #free = new Map<Word, Leaf[]>();
  #ambiguous: Set<Leaf[]> | undefined;
  isWellTyped = true;

  constructor(readonly lexicon: Lexicon) {}

  #tellingLeaf(word: Word, type: Type, sketch: Sketch, typed: boolean): Leaf {
    const leaf = leafOf(word, type, sketch, typed);
    this.#telling.push(leaf);
    return leaf;
  }

  #variable({ name, type }: Variable, scope: Bound | undefined): Leaf {
    const word = this.lexicon.variable(name);
    let passed = false;
    for (let bound = scope; bound; bound = bound.outer) {
      const binder = bound.leaf;
      if (binder.word !== word) continue;
      if (isOfType(binder, type)) {
        binder.typed ||= passed;
        return leafOf(word, type, binder.sketch, passed);
      }
      passed = binder.typed = true;
    }
    return this.#freeVariable(word, type, passed);
  }

  /** A name that is free at several types shows one at each use. */
  #freeVariable(word: Word, type: Type, typed: boolean): Leaf {
    const uses = this.#free.get(word);
    const same = uses?.find((use) => isOfType(use, type));
    const leaf =
      same && !typed
        ? leafOf(word, type, same.sketch, false)
        : this.#tellingLeaf(word, type, same?.sketch ?? unknown(), typed);
    if (uses) uses.push(leaf);
    else this.#free.set(word, [leaf]);
    if (uses && !same) (this.#ambiguous ??= new Set()).add(uses);
    return leaf;
  }

  #constant({ name, type }: Constant, scope: Bound | undefined): Leaf {
    const plain = this.lexicon.constant(name);
    let bound = scope;
    while (bound && bound.leaf.word.name !== plain.name) bound = bound.outer;
    const word = this.lexicon.occurrence(plain, type, bound !== undefined);
    if (word.isMonomorphic && sameType(word.generic!, type)) return leafOf(word, type, type, false);
    return this.#tellingLeaf(word, type, word.generic ? freshInstance(word.generic) : unknown(), false);
  }

  tree(term: Term, scope: Bound | undefined): Tree {
    switch (term.kind) {
      case 'var':
        return this.#variable(term, scope);
      case 'const':
        return this.#constant(term, scope);
      case 'app': {
        const fn = this.tree(term.fn, scope);
        const arg = this.tree(term.arg, scope);
        const sketch = resultOf(fn.sketch, arg.sketch);
        if (!sketch) this.isWellTyped = false;
        return { kind: 'app', fn, arg, sketch: sketch ?? unknown() };
      }
      case 'abs': {
        const x = term.variable;
        const own =
          x.kind === 'var' && this.#tellingLeaf(this.lexicon.variable(x.name), x.type, unknown(), false);
        const binder = own || this.tree(x, scope);
        const body = this.tree(term.body, own ? { leaf: own, outer: scope } : scope);
        return { kind: 'abs', binder, body, sketch: arrow(own ? own.sketch : typeOf(x), body.sketch) };
      }
    }
  }

  /** Unifies a sketch with a type, which has no unknowns. Whether that solved any. */
  #learn(sketch: Sketch, type: Type): boolean {
    while (sketch.kind === 'unknown' && sketch.solution !== undefined) sketch = sketch.solution;
    if (sketch === type) return false;
    if (sketch.kind === 'unknown') {
      sketch.solution = type;
      return true;
    }
    if (sketch.kind === 'tyvar' || type.kind === 'tyvar') {
      this.isWellTyped &&= sketch.kind === type.kind && sketch.name === type.name;
      return false;
    }
    this.isWellTyped &&= sketch.name === type.name && sketch.args.length === type.args.length;
    let isNews = false;
    for (let i = 0; this.isWellTyped && i < type.args.length; i++)
      if (this.#learn(sketch.args[i]!, type.args[i]!)) isNews = true;
    return isNews;
  }

  /** Shows a type on each leaf whose type is still open when its turn comes. The least awkward come first. */
  settle(): void {
    this.#ambiguous?.forEach((uses) => uses.forEach((use) => (use.typed = true)));
    for (let rank = 0; rank <= 3; rank++) {
      for (let i = 0; i < this.#telling.length; i++) {
        const leaf = this.#telling[i]!;
        if ((leaf.typed ? 0 : leaf.word.awkwardness) !== rank) continue;
        if (this.#learn(leaf.sketch, leaf.type)) leaf.typed = true;
      }
    }
  }
}

/** The terms are read together, and with the type `expected` if one is given. An ill-formed term shows every type. */
export function annotate(terms: readonly Term[], lexicon: Lexicon, expected?: Type): Tree[] {
  const reading = new Reading(lexicon);
  const trees = terms.map((term) => reading.tree(term, undefined));
  if (expected && !trees.every(({ sketch }) => unify(sketch, expected))) reading.isWellTyped = false;
  reading.settle();
  return reading.isWellTyped ? trees : trees.map((tree) => withTypes(tree, true));
}
