// Cuts a text into tokens, one at a time.
import { IDENTIFIER, KEYWORDS, quote } from '../notation.js';
import type { Source } from '../../files/source.js';

export interface Token {
  /** `quoted` is a name in double quotes, `backquoted` one in backquotes. Keywords are symbols. */
  readonly kind:
    'identifier' | 'quoted' | 'backquoted' | 'type-variable' | 'numeral' | 'splice' | 'symbol' | 'end';
  readonly text: string;
  readonly offset: number;
}

const UNICODE: Readonly<Record<string, string>> = {
  λ: '\\',
  '∀': '!',
  '∃': '?',
  '∃!': '?!',
  ε: '@',
  '¬': '~',
  '∧': '/\\',
  '∨': '\\/',
  '⇒': '==>',
  '⟹': '==>',
  '⇔': '<=>',
  '⟺': '<=>',
  '→': '->',
  '⊢': '|-',
  '≤': '<=',
  '≥': '>=',
};

/** Greek letters are type variables: α is 'a, β is 'b, γ is 'c, δ is 'd. The others keep their own names. */
const GREEK: Readonly<Record<string, string>> = { α: 'a', β: 'b', γ: 'c', δ: 'd' };

const SYMBOL = /<=>|==>|=>|\|-|->|\\\/|\/\\|[?∃]!|[-\\!?@~=()[\]{}|,.:;λ∀∃ε¬∧∨⇒⟹⇔⟺→⊢≤≥]/y;
/** The symbols that no longer one starts with. */
const PUNCTUATION = '()[];,.:';
const NUMERAL = /\d+(?![\w'])/y;
/** How an antiquotation stands in the text of a quotation. */
const SPLICE = /\$\{(\d+)\}/y;
const NAME = new RegExp(IDENTIFIER, 'y');
const SPACE = /\s*/y;
/** A stretch of a quoted name with nothing to look at. */
const PLAIN = /[^"`\\\n\r]+/y;
const COMMENT_MARK = /\(\*|\*\)/g;
const ESCAPE = /\\(?:([\\"`])|u\{([0-9a-fA-F]{1,6})\})/y;

/** Every character that an operator may have and the usual symbols do not. */
const ANY_OPERATOR = new Map([...'+*/<>&^#%'].map((character) => [character, true]));

/** What a character that is not ours means in HOL Light. */
const MEANT: Readonly<Record<string, string>> = {
  '#': "HOL Light's type A # B is written ('a, 'b) prod, after `import std;`",
  '&': "there are no reals or integers for HOL Light's &n",
  '^': "there are no vector types for HOL Light's A^N, and no antiquotation in a file",
  $: "there are no vectors for HOL Light's x$i",
};

/** The deepest nesting of brackets, binders and operators. */
export const MAX_NESTING = 1_000;

export class Tokens {
  #offset: number;
  #lastEnd = 0;
  #depth = 0;
  #ahead: Token[] = [];
  /** Operators beyond the usual ones. */
  operators: ReadonlyMap<string, unknown> | undefined;
  /** Words that end a term, such as `by`. */
  stops: readonly string[] = [];
  /** Whether a backslash in a quoted name starts an escape. */
  hasEscapes = true;

  constructor(
    readonly source: Source,
    start: number = 0,
  ) {
    this.#offset = start;
  }

  /** How far the text has been read. */
  get offset(): number {
    return this.#offset;
  }

  peek(distance: number = 0): Token {
    while (this.#ahead.length <= distance) this.#ahead.push(this.#read());
    return this.#ahead[distance]!;
  }

  next(): Token {
    this.peek();
    return this.#ahead.shift()!;
  }

  at(symbol: string, distance: number = 0): boolean {
    const { kind, text } = this.peek(distance);
    return kind === 'symbol' && text === symbol;
  }

  accept(symbol: string): boolean {
    return this.at(symbol) && this.next() !== undefined;
  }

  /** Takes an identifier that is a keyword in this position only. */
  acceptWord(word: string): boolean {
    return this.peek().kind === 'identifier' && this.peek().text === word && this.next() !== undefined;
  }

  /** Whether the next token is a name, and not one that ends a term. */
  atName(): boolean {
    const { kind, text } = this.peek();
    return kind === 'quoted' || (kind === 'identifier' && !this.stops.includes(text));
  }

  /** Reads something that one of these words may follow. */
  upTo<T>(stops: readonly string[], read: () => T): T {
    const outer = this.stops;
    this.stops = stops;
    const result = read();
    this.stops = outer;
    return result;
  }

  /** Passes over tokens, whatever the operators will be, until the test holds or the text ends. */
  skipUntil(test: () => boolean): void {
    const outer = this.operators;
    this.operators = ANY_OPERATOR;
    while (this.peek().kind !== 'end' && !test()) this.next();
    this.operators = outer;
  }

  expect(symbol: string): void {
    if (!this.accept(symbol)) this.unexpected(`'${symbol}'`);
  }

  expectEnd(): void {
    if (this.peek().kind !== 'end') this.unexpected('the end of the text');
  }

  /** The name of a type operator or a constant. */
  name(wanted: string): Token {
    return ['identifier', 'quoted'].includes(this.peek().kind) ? this.next() : this.unexpected(wanted);
  }

  unexpected(wanted: string, hint?: string): never {
    const { kind, text, offset } = this.peek();
    const found =
      kind === 'end' ? 'the end of the text' : kind === 'symbol' ? `'${text}'` : `the name ${quote(text)}`;
    return this.source.fail(offset, 'syntax', `expected ${wanted}, found ${found}${hint ? `; ${hint}` : ''}`);
  }

  /** Parses something one level further in. */
  nested<T>(parse: () => T): T {
    if (++this.#depth > MAX_NESTING)
      this.source.fail(this.peek().offset, 'limit', `nested more than ${MAX_NESTING} deep`);
    const result = parse();
    this.#depth--;
    return result;
  }

  #match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#offset;
    const match = pattern.exec(this.source.text);
    if (match) this.#offset = pattern.lastIndex;
    return match;
  }

  /** The same without the groups, which take time to make. It gives no text if the pattern does not fit. */
  #take(pattern: RegExp): string {
    const start = (pattern.lastIndex = this.#offset);
    return pattern.test(this.source.text)
      ? this.source.text.slice(start, (this.#offset = pattern.lastIndex))
      : '';
  }

  #skipSpace(): void {
    for (this.#take(SPACE); this.source.text.startsWith('(*', this.#offset); this.#take(SPACE)) {
      const opening = this.#offset;
      let open = 0;
      do {
        const mark =
          this.#match(COMMENT_MARK) ?? this.source.fail(opening, 'syntax', 'this comment is never closed');
        open += mark[0] === '(*' ? 1 : -1;
      } while (open > 0);
    }
  }

  #quoted(): string {
    const { text } = this.source;
    const opening = this.#offset++;
    let name = '';
    while (text[this.#offset] !== text[opening]) {
      const character = text[this.#offset];
      if (character === undefined || character === '\n' || character === '\r') {
        this.source.fail(opening, 'syntax', 'this quoted name is never closed');
      } else if (character === '\\' && this.hasEscapes) {
        const [at, escape] = [this.#offset, this.#match(ESCAPE)];
        const code = parseInt(escape?.[2] ?? '0', 16);
        if (!escape || code > 0x10ffff)
          this.source.fail(at, 'syntax', 'the escapes are \\\\, \\", \\` and \\u{hex}');
        name += escape[1] ?? String.fromCodePoint(code);
      } else {
        name += this.#take(PLAIN) || text[this.#offset++];
      }
    }
    this.#offset++;
    return name;
  }

  #read(): Token {
    this.#skipSpace();
    const offset = this.#offset;
    if (offset >= this.source.text.length) return { kind: 'end', text: '', offset: this.#lastEnd };
    const [kind, text] = this.#classify(String.fromCodePoint(this.source.text.codePointAt(offset)!));
    this.#lastEnd = this.#offset;
    return { kind, text, offset };
  }

  #classify(first: string): [Token['kind'], string] {
    const offset = this.#offset;
    if (first === '"' || first === '`') return [first === '"' ? 'quoted' : 'backquoted', this.#quoted()];
    if (first === "'") {
      const name = this.source.text[++this.#offset] === '"' ? this.#quoted() : this.#match(NAME)?.[0];
      return [
        'type-variable',
        name ?? this.source.fail(offset, 'syntax', "a type variable needs a name, as in 'a"),
      ];
    }
    if (PUNCTUATION.includes(first) && !this.operators?.size)
      return ['symbol', this.source.text[this.#offset++]!];
    const name = this.#take(NAME);
    if (name) return [KEYWORDS.includes(name) ? 'symbol' : 'identifier', name];
    const numeral = this.#match(NUMERAL)?.[0];
    if (numeral) return ['numeral', numeral];
    const splice = this.#match(SPLICE)?.[1];
    if (splice) return ['splice', splice];
    let symbol = this.#match(SYMBOL)?.[0];
    for (const other of this.operators?.keys() ?? [])
      if (other.length > (symbol?.length ?? 0) && this.source.text.startsWith(other, offset)) symbol = other;
    this.#offset = offset + (symbol?.length ?? 0);
    if (symbol) return ['symbol', UNICODE[symbol] ?? symbol];
    if (/[α-ω]/.test(first)) {
      this.#offset++;
      return ['type-variable', GREEK[first] ?? first];
    }
    const hint =
      MEANT[first] ??
      `${/[+*<>]/.test(first) ? 'arithmetic needs `import std;`, and ' : ''}an odd name goes in quotes`;
    return this.source.fail(offset, 'syntax', `unexpected character ${quote(first)}; ${hint}`);
  }
}
