// From terms and sequents to text that parses back to the very same thing, names of binders included.
import { initialTheory } from '../../spec/language/logic.js';
import { termsOf, type Sequent } from '../../spec/language/sequent.js';
import type { Term } from '../../spec/language/term.js';
import type { Signature } from '../../spec/language/theory.js';
import { bool, sameType, type Type } from '../../spec/language/type.js';
import { annotate, isIff, type Leaf, type Tree } from './annotate.js';
import {
  BINDERS,
  INFIXES,
  isIdentifier,
  LAMBDA,
  OPERATORS,
  quote,
  vocabularyOf,
  type Vocabulary,
} from './notation.js';
import { printType } from './print-type.js';

// How tightly a piece of text holds together. The infixes lie between OPEN and PREFIXED.
const OPEN = -1;
const PREFIXED = INFIXES.length;
const APPLIED = PREFIXED + 1;
const ATOMIC = APPLIED + 1;

const symbolOf = ({ atom }: Leaf): string => (isIff(atom) ? '<=>' : atom.name);

/** The operator that a tree is, if it can be written as one. */
const operatorOf = (tree: Tree): string | undefined =>
  tree.kind === 'leaf' && tree.atom.kind === 'const' && tree.atom.name !== '<=>' && !tree.typed
    ? symbolOf(tree)
    : undefined;

function nameOf(leaf: Leaf): string {
  const { kind, name } = leaf.atom;
  if (isIdentifier(name) && !leaf.masked) return name;
  if (kind === 'var') return quote(name, '`');
  return name !== '<=>' && OPERATORS.includes(name) ? `(${symbolOf(leaf)})` : quote(name);
}

function bindingOf(tree: Tree): { symbol: string; binder: Tree; body: Tree } | undefined {
  if (tree.kind === 'abs') return { symbol: LAMBDA, ...tree };
  if (tree.kind !== 'app' || tree.arg.kind !== 'abs') return undefined;
  const symbol = operatorOf(tree.fn);
  return symbol !== undefined && BINDERS.includes(symbol) ? { symbol, ...tree.arg } : undefined;
}

function printBinders(binders: readonly Tree[]): string {
  const leaves = binders.filter((binder) => binder.kind === 'leaf');
  const type = leaves.find((leaf) => leaf.typed)?.atom.type;
  if (type && leaves.length === binders.length && leaves.every((leaf) => sameType(leaf.atom.type, type))) {
    return `${leaves.map(nameOf).join(' ')} : ${printType(type)}`;
  }
  return binders.map((binder) => print(binder, ATOMIC)).join(' ');
}

function layout(tree: Tree): [text: string, tightness: number] {
  if (tree.kind === 'leaf')
    return [tree.typed ? `(${nameOf(tree)} : ${printType(tree.atom.type)})` : nameOf(tree), ATOMIC];
  const outermost = bindingOf(tree);
  if (outermost) {
    const binders: Tree[] = [];
    let body: Tree = tree;
    for (let next = bindingOf(body); next?.symbol === outermost.symbol; next = bindingOf(body)) {
      binders.push(next.binder);
      body = next.body;
    }
    return [`${outermost.symbol}${printBinders(binders)}. ${print(body, OPEN)}`, OPEN];
  }
  const args: Tree[] = [];
  let head: Tree = tree;
  for (; head.kind === 'app' && !bindingOf(head); head = head.fn) args.unshift(head.arg);
  const [symbol, [a, b, c]] = [operatorOf(head) ?? '', args];
  const level = INFIXES.indexOf(symbol);
  if (args.length === 2 && level >= 0) {
    // `a = b = c` is read to the right, but few readers know that.
    const chained = symbol === '=' || symbol === '<=>' ? level + 1 : level;
    return [`${print(a!, level + 1)} ${symbol} ${print(b!, chained)}`, level];
  }
  if (args.length === 1 && symbol === '~') return [`~${print(a!, PREFIXED)}`, PREFIXED];
  if (args.length === 3 && symbol === 'if')
    return [`if ${print(a!, 0)} then ${print(b!, 0)} else ${print(c!, OPEN)}`, OPEN];
  return [[head, ...args].map((part) => print(part, ATOMIC)).join(' '), APPLIED];
}

function print(tree: Tree, needed: number): string {
  const [text, tightness] = layout(tree);
  return tightness < needed ? `(${text})` : text;
}

/** `expected` is a type that the reader will be told by other means. */
export const printTerm = (
  term: Term,
  signature: Signature | Vocabulary = initialTheory,
  expected?: Type,
): string => print(annotate([term], vocabularyOf(signature), expected)[0]!, OPEN);

export function printSequent(sequent: Sequent, signature: Signature | Vocabulary = initialTheory): string {
  const trees = annotate(termsOf(sequent), vocabularyOf(signature), bool);
  const hyps = trees.slice(0, -1).map((tree) => print(tree, 0));
  return `${hyps.join(', ')}${hyps.length > 0 ? ' ' : ''}|- ${print(trees.at(-1)!, OPEN)}`;
}

function untyped(tree: Tree): Tree {
  if (tree.kind === 'leaf') return { ...tree, typed: false };
  if (tree.kind === 'app') return { kind: 'app', fn: untyped(tree.fn), arg: untyped(tree.arg) };
  return { kind: 'abs', binder: untyped(tree.binder), body: untyped(tree.body) };
}

/** The shape of a term, for the eye only. */
export const printUntyped = (term: Term, signature: Signature | Vocabulary): string =>
  print(untyped(annotate([term], vocabularyOf(signature))[0]!), OPEN);
