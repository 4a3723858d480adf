// Writing let, case, sets in braces and bound tuples, wherever the text would be read back as the same term.
import { functionParts } from '../../../spec/language/type.js';
import { FORMS, hasForm, hasSugar, SUGAR, typeOfCases, type Vocabulary } from '../notation.js';
import { unknown } from '../unknowns.js';
import type { Leaf, Tree } from './annotate.js';
import type { Lexicon } from './lexicon.js';

/** How tightly a piece of text holds together. The infixes lie between OPEN and PREFIXED. */
export const [OPEN, PREFIXED, APPLIED, ATOMIC] = [-1, 1_000, 1_001, 1_002];

export type Layout = [text: string, tightness: number];

/** A function, as what it binds and its body. A tuple of variables is a tree like any tuple. */
export interface Abstraction {
  readonly binder: Tree;
  readonly body: Tree;
}

const applied = (head: Tree, args: readonly Tree[]): Tree =>
  args.reduce((fn, arg) => ({ kind: 'app', fn, arg, sketch: unknown() }), head);

const leavesOf = (tree: Tree): Leaf[] =>
  tree.kind === 'leaf' ? [tree] : tree.kind === 'app' ? [...leavesOf(tree.fn), ...leavesOf(tree.arg)] : [];

interface Names {
  readonly used: ReadonlySet<string>;
  readonly boundOrUsed: ReadonlySet<string>;
}

function namesIn(trees: readonly Tree[]): Names {
  const [used, boundOrUsed, pending] = [new Set<string>(), new Set<string>(), [...trees]];
  for (let tree; (tree = pending.pop());) {
    const named = tree.kind === 'abs' ? tree.binder : tree;
    if (named.kind === 'leaf') boundOrUsed.add(named.word.name);
    if (tree.kind === 'leaf') used.add(tree.word.name);
    else if (tree.kind === 'app') pending.push(tree.fn, tree.arg);
    else pending.push(tree.body);
  }
  return { used, boundOrUsed };
}

export class Forms {
  readonly vocabulary: Vocabulary;
  #found: Names | undefined;

  constructor(
    readonly lexicon: Lexicon,
    readonly trees: readonly Tree[],
    readonly print: (tree: Tree, needed: number) => string,
  ) {
    this.vocabulary = lexicon.vocabulary;
  }

  get #names(): Names {
    return (this.#found ??= namesIn(this.trees));
  }

  /** Whether a form that starts with the first of these words could be taken for nothing else. */
  #areFree(...words: readonly string[]): boolean {
    const { constantType, typeArity, fixities } = this.vocabulary;
    return (
      !constantType(words[0]!) &&
      !words.some(
        (word) => this.#names.boundOrUsed.has(word) || typeArity(word) !== undefined || fixities?.has(word),
      )
    );
  }

  /** The full name of a constant that needs no type written on it. */
  #constantOf(tree: Tree): string | undefined {
    return tree.kind === 'leaf' && !tree.typed ? tree.word.full : undefined;
  }

  /** The arguments, if the tree is this constant with so many. */
  #argumentsOf(tree: Tree, full: string, count: number): Tree[] | undefined {
    if (count === 0)
      return this.#constantOf(tree) === full && hasForm(this.vocabulary, full) ? [] : undefined;
    const before = tree.kind === 'app' ? this.#argumentsOf(tree.fn, full, count - 1) : undefined;
    return before && tree.kind === 'app' ? [...before, tree.arg] : undefined;
  }

  #leaf(full: string): Leaf {
    const [word, type] = [this.lexicon.constant(full), this.vocabulary.constantType(full)!];
    return { kind: 'leaf', word, type, sketch: unknown(), typed: false };
  }

  /** A pattern binds no name twice, and its `_` binds nothing. */
  #isPattern(tree: Tree): boolean {
    const names = leavesOf(tree).flatMap(({ word }) => (word.kind === 'var' ? [word.name] : []));
    return names.every((name, i) => (name === '_' ? !this.#names.used.has(name) : names.indexOf(name) === i));
  }

  abstraction(tree: Tree): Abstraction | undefined {
    if (tree.kind === 'abs') return tree;
    const curried = this.#argumentsOf(tree, FORMS.uncurry, 1)?.[0];
    const first = curried && hasSugar(this.vocabulary, SUGAR.pair) ? this.abstraction(curried) : undefined;
    const second = first && this.abstraction(first.body);
    if (!second) return undefined;
    const binder = applied(this.#leaf(SUGAR.pair), [first.binder, second.binder]);
    return this.#isPattern(binder) ? { binder, body: second.body } : undefined;
  }

  #definition(binder: Tree, value: Tree): string {
    const left = [binder];
    let right = value;
    for (let next; binder.kind === 'leaf' && (next = this.abstraction(right)); right = next.body)
      left.push(next.binder);
    return `${left.map((part) => this.print(part, ATOMIC)).join(' ')} = ${this.print(right, OPEN)}`;
  }

  /** What a function and its argument define, and the body. */
  #definitions(fn: Tree, value: Tree): { pairs: [binder: Tree, value: Tree][]; body: Tree } | undefined {
    const last = this.abstraction(fn);
    if (last) return { pairs: [[last.binder, value]], body: last.body };
    const [curried] = this.#argumentsOf(fn, FORMS.and, 1) ?? [];
    const values = this.#argumentsOf(value, SUGAR.pair, 2);
    const first = curried && values && this.#areFree('and') ? this.abstraction(curried) : undefined;
    const rest = first && this.#definitions(first.body, values![1]!);
    return rest && { pairs: [[first.binder, values![0]!], ...rest.pairs], body: rest.body };
  }

  #let(tree: Tree): Layout | undefined {
    const args = this.#argumentsOf(tree, FORMS.let, 2);
    const found =
      args && this.#areFree('let', 'in', 'and') ? this.#definitions(args[0]!, args[1]!) : undefined;
    if (!found) return undefined;
    const definitions = found.pairs.map(([binder, value]) => this.#definition(binder, value));
    return [`let ${definitions.join(' and ')} in ${this.print(found.body, OPEN)}`, OPEN];
  }

  #row(constructor: string, branch: Tree): Abstraction | undefined {
    const [head, xs] = [this.#leaf(constructor), [] as Tree[]];
    let body = branch;
    for (let parts = functionParts(head.type); parts; parts = functionParts(parts.range)) {
      if (body.kind !== 'abs') return undefined;
      xs.push(body.binder);
      body = body.body;
    }
    const binder = applied(head, xs);
    return this.#isPattern(binder) ? { binder, body } : undefined;
  }

  #case(tree: Tree): Layout | undefined {
    const args: Tree[] = [];
    let head = tree;
    for (; head.kind === 'app'; head = head.fn) args.unshift(head.arg);
    const type = typeOfCases(this.#constantOf(head) ?? '');
    const constructors = type === undefined ? undefined : this.vocabulary.casesOf?.(type)?.constructors;
    if (constructors?.length !== args.length - 1) return undefined;
    if (!hasForm(this.vocabulary, FORMS.let) || !this.#areFree('case', 'of', '=>')) return undefined;
    const rows = constructors.map((name, i) => this.#row(name, args[i]!));
    if (!rows.every((row) => row !== undefined)) return undefined;
    const texts = rows.map(
      ({ binder, body }, i) =>
        `${this.print(binder, 0)} => ${this.print(body, i < rows.length - 1 ? 0 : OPEN)}`,
    );
    return [`case ${this.print(args.at(-1)!, 0)} of ${texts.join(' | ')}`, OPEN];
  }

  #set(tree: Tree): Layout | undefined {
    const [predicate] = this.#argumentsOf(tree, FORMS.collect, 1) ?? [];
    const bound = predicate && this.abstraction(predicate);
    if (bound) return [`{${this.print(bound.binder, ATOMIC)} | ${this.print(bound.body, OPEN)}}`, ATOMIC];
    const elements: Tree[] = [];
    let rest = tree;
    for (let args; (args = this.#argumentsOf(rest, FORMS.insert, 2)); rest = args[1]!)
      elements.push(args[0]!);
    const isListed = elements.length > 0 && this.#argumentsOf(rest, FORMS.empty, 0);
    return isListed && hasForm(this.vocabulary, FORMS.collect)
      ? [`{${elements.map((each) => this.print(each, 0)).join(', ')}}`, ATOMIC]
      : undefined;
  }

  readonly #layouts = new Map<Tree, Layout | undefined>();

  /** It is asked twice of a form that is applied to something. */
  layout(tree: Tree): Layout | undefined {
    let head = tree;
    while (head.kind === 'app') head = head.fn;
    if (head.kind !== 'leaf' || !head.word.opensForm) return undefined;
    if (!this.#layouts.has(tree))
      this.#layouts.set(tree, this.#let(tree) ?? this.#case(tree) ?? this.#set(tree));
    return this.#layouts.get(tree);
  }
}
