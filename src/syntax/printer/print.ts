// From terms and sequents to text that parses back to the very same thing, names of binders included.
import { initialTheory } from '../../../spec/language/logic.js';
import { termsOf, type Sequent } from '../../../spec/language/sequent.js';
import type { Term } from '../../../spec/language/term.js';
import type { Signature } from '../../../spec/language/theory.js';
import { bool, sameType, type Type } from '../../../spec/language/type.js';
import { annotate, withTypes, type Application, type Leaf, type Tree } from './annotate.js';
import { LAMBDA, SUGAR, vocabularyOf, type Infix, type Vocabulary } from '../notation.js';
import { APPLIED, ATOMIC, Forms, OPEN, PREFIXED, type Abstraction } from './forms.js';
import { Lexicon, type Word } from './lexicon.js';

/** With a type on it, a word has no notation. */
const bareWord = (tree: Tree): Word | undefined =>
  tree.kind === 'leaf' && !tree.typed ? tree.word : undefined;

/** The word that has just two arguments here. */
const middleWord = (tree: Tree): Word | undefined =>
  tree.kind === 'app' && tree.fn.kind === 'app' ? bareWord(tree.fn.fn) : undefined;

/** Only a numeral without leading zeros is one. */
function numeralOf(tree: Tree): bigint | undefined {
  if (tree.kind !== 'app') return bareWord(tree)?.sugar === SUGAR.zero ? 0n : undefined;
  const digit = bareWord(tree.fn)?.sugar;
  const isOdd = digit === SUGAR.bit1;
  const high = isOdd || digit === SUGAR.bit0 ? numeralOf(tree.arg) : undefined;
  return high === undefined || (high === 0n && !isOdd) ? undefined : 2n * high + BigInt(isOdd);
}

/** The operands of a run of one constant of `SUGAR`, which groups to the right. */
function operandsOf(tree: Tree, sugar: string): Tree[] {
  const parts: Tree[] = [];
  let rest = tree;
  for (; rest.kind === 'app' && middleWord(rest)?.sugar === sugar; rest = rest.arg)
    parts.push((rest.fn as Application).arg);
  return [...parts, rest];
}

/** If the binders are variables of one type, and one must show it, that is written once for all. */
function sharedType(binders: readonly Tree[]): Type | undefined {
  const first = binders[0] as Leaf;
  let isShown = false;
  for (let i = 0; i < binders.length; i++) {
    const x = binders[i]!;
    if (x.kind !== 'leaf' || (x.type !== first.type && !sameType(x.type, first.type))) return undefined;
    isShown ||= x.typed;
  }
  return isShown ? first.type : undefined;
}

/** A text of some tightness, in a place that needs so much. */
const placed = (text: string, tightness: number, needed: number): string =>
  tightness < needed ? `(${text})` : text;

class Printer {
  readonly #forms: Forms | undefined;

  /** `trees` are all that it will be asked to print. */
  constructor(
    readonly lexicon: Lexicon,
    trees: readonly Tree[],
  ) {
    if (lexicon.hasForms) this.#forms = new Forms(lexicon, trees, (tree, needed) => this.print(tree, needed));
  }

  #listed(parts: readonly Tree[]): string {
    return parts.map((part) => this.print(part, 0)).join(', ');
  }

  #sugar(tree: Tree): string | undefined {
    if (bareWord(tree)?.sugar === SUGAR.nil) return '[]';
    const sugar = middleWord(tree)?.sugar;
    if (sugar === SUGAR.pair) return `(${this.#listed(operandsOf(tree, sugar))})`;
    if (sugar !== SUGAR.cons) return numeralOf(tree)?.toString();
    const list = operandsOf(tree, sugar);
    return bareWord(list.pop()!)?.sugar === SUGAR.nil ? `[${this.#listed(list)}]` : undefined;
  }

  #abstraction(tree: Tree): Abstraction | undefined {
    return tree.kind === 'abs' ? tree : this.#forms?.abstraction(tree);
  }

  /** If the tree is a binder with its variable and body, its symbol. */
  #binderOf(tree: Tree): string | undefined {
    if (this.#abstraction(tree)) return LAMBDA;
    if (tree.kind !== 'app') return undefined;
    const word = bareWord(tree.fn);
    return word?.fixity === 'binder' && this.#abstraction(tree.arg) ? word.symbol : undefined;
  }

  /** The variable and the body of a tree that has a binder. */
  #bound(tree: Tree): Abstraction {
    return this.#abstraction(tree) ?? this.#abstraction((tree as Application).arg)!;
  }

  #variables(binders: readonly Tree[]): string {
    const shared = sharedType(binders);
    let text = '';
    for (let i = 0; i < binders.length; i++)
      text += (text && ' ') + (shared ? (binders[i] as Leaf).word.text : this.print(binders[i]!, ATOMIC));
    return shared ? `${text} : ${this.lexicon.type(shared)}` : text;
  }

  /** A run of one binder is written with one symbol. */
  #binding(tree: Tree, symbol: string): string {
    let bound = this.#bound(tree);
    const binders = [bound.binder];
    while (this.#binderOf(bound.body) === symbol) binders.push((bound = this.#bound(bound.body)).binder);
    const gap = this.lexicon.vocabulary.fixities?.has(symbol) ? ' ' : '';
    return `${symbol}${gap}${this.#variables(binders)}. ${this.print(bound.body, OPEN)}`;
  }

  /** Only a run of one operator goes without parentheses; and not `a = b = c`, since few know that it groups right. */
  #operand(part: Tree, side: Infix['groups'], symbol: string, { precedence, groups }: Infix): string {
    const isRun = side === groups && middleWord(part)?.symbol === symbol;
    return this.print(part, precedence + (isRun && !symbol.endsWith('=') && symbol !== '<=>' ? 0 : 1));
  }

  /** The head, and each argument from there up to the tree. */
  #juxtaposed(tree: Application, head: Tree): string {
    let args = this.print(tree.arg, ATOMIC);
    for (let rest = tree.fn; rest !== head && rest.kind === 'app'; rest = rest.fn)
      args = `${this.print(rest.arg, ATOMIC)} ${args}`;
    return `${this.print(head, ATOMIC)} ${args}`;
  }

  #application(tree: Application, needed: number): string {
    let head = tree.fn;
    let count = 1;
    for (; head.kind === 'app' && !this.#binderOf(head) && !this.#forms?.layout(head); count++)
      head = head.fn;
    const word = bareWord(head);
    const symbol = word?.symbol;
    if (count === 1 && symbol === '~') return placed(`~${this.print(tree.arg, PREFIXED)}`, PREFIXED, needed);
    const before = tree.fn as Application;
    if (count === 2 && word?.fixity && word.fixity !== 'binder') {
      const left = this.#operand(before.arg, 'left', symbol!, word.fixity);
      const right = this.#operand(tree.arg, 'right', symbol!, word.fixity);
      return placed(`${left} ${symbol} ${right}`, word.fixity.precedence, needed);
    }
    if (count === 3 && symbol === 'if') {
      const test = this.print((before.fn as Application).arg, 0);
      const text = `if ${test} then ${this.print(before.arg, 0)} else ${this.print(tree.arg, OPEN)}`;
      return placed(text, OPEN, needed);
    }
    return placed(this.#juxtaposed(tree, head), APPLIED, needed);
  }

  print(tree: Tree, needed: number): string {
    const form = this.#forms?.layout(tree);
    if (form) return placed(form[0], form[1], needed);
    const sugar = this.lexicon.hasSugar ? this.#sugar(tree) : undefined;
    if (sugar !== undefined) return sugar;
    if (tree.kind === 'leaf')
      return tree.typed ? `(${tree.word.text} : ${this.lexicon.type(tree.type)})` : tree.word.text;
    const symbol = this.#binderOf(tree);
    return symbol === undefined
      ? this.#application(tree as Application, needed)
      : placed(this.#binding(tree, symbol), OPEN, needed);
  }
}

const lexiconOf = (signature: Signature | Vocabulary): Lexicon => new Lexicon(vocabularyOf(signature));

const printed = (tree: Tree, lexicon: Lexicon): string => new Printer(lexicon, [tree]).print(tree, OPEN);

/** For many terms over a signature that does not change meanwhile. */
export function termPrinter(signature: Signature | Vocabulary): (term: Term, expected?: Type) => string {
  const lexicon = lexiconOf(signature);
  return (term, expected) => printed(annotate([term], lexicon, expected)[0]!, lexicon);
}

/** `expected` is a type that the reader will be told by other means. */
export function printTerm(
  term: Term,
  signature: Signature | Vocabulary = initialTheory,
  expected?: Type,
): string {
  return termPrinter(signature)(term, expected);
}

export function printSequent(sequent: Sequent, signature: Signature | Vocabulary = initialTheory): string {
  const lexicon = lexiconOf(signature);
  const trees = annotate(termsOf(sequent), lexicon, bool);
  const printer = new Printer(lexicon, trees);
  const hyps = trees.slice(0, -1).map((tree) => printer.print(tree, 0));
  return `${hyps.join(', ')}${hyps.length > 0 ? ' ' : ''}|- ${printer.print(trees.at(-1)!, OPEN)}`;
}

/** The shape of a term, for the eye only. */
export function printUntyped(term: Term, signature: Signature | Vocabulary): string {
  const lexicon = lexiconOf(signature);
  return printed(withTypes(annotate([term], lexicon)[0]!, false), lexicon);
}
