// All that the printer asks of a vocabulary about a name or a type, worked out once for each.
import type { Constant, Variable } from '../../../spec/language/term.js';
import { bool, curried, sameType, type Type } from '../../../spec/language/type.js';
import { looksConstant } from '../familiar-names.js';
import {
  fixityOf,
  FORMS,
  hasForm,
  hasSugar,
  isIdentifier,
  isOperator,
  quote,
  SUGAR,
  typeOfCases,
  type Fixity,
  type Vocabulary,
} from '../notation.js';
import { freshInstance } from '../unknowns.js';
import { printType } from './print-type.js';

/** A variable or a constant, as it is written. */
export interface Word {
  readonly kind: 'var' | 'const';
  /** The short name, where there is one. */
  readonly name: string;
  /** When it stands alone. */
  readonly text: string;
  /** A type reads best on a variable (1), and worst on an operator (3), which then has to be written prefix. */
  readonly awkwardness: 1 | 2 | 3;
  /** The rest is for constants. This is the type that a reader knows for it. */
  readonly generic: Type | undefined;
  readonly isMonomorphic: boolean;
  readonly full: string | undefined;
  /** What it is written as before or between its arguments, if it can be. */
  readonly symbol: string | undefined;
  readonly fixity: Fixity | undefined;
  /** Its full name, if it is one of `SUGAR` and that can be read. */
  readonly sugar: string | undefined;
  /** Whether an application of it may be a let, a case or a set in braces. */
  readonly opensForm: boolean;
}

const IFF_TYPE = curried([bool, bool], bool);

export const isIff = (atom: Variable | Constant): boolean =>
  atom.kind === 'const' && atom.name === '=' && sameType(atom.type, IFF_TYPE);

const NO_DECLARATIONS: Vocabulary = { typeArity: () => undefined, constantType: () => undefined };

/** A name is masked when, bare, it would be taken for a constant though it is a variable, or the other way round. */
const spelled = (name: string, isMasked: boolean, mark: '"' | '`'): string =>
  isIdentifier(name) && !isMasked ? name : quote(name, mark);

/** The vocabulary must not change while it is in use. */
export class Lexicon {
  readonly hasForms: boolean;
  /** The full names of `SUGAR` by their short ones, as far as they can be read. */
  readonly #sugar = new Map<string | undefined, string>();
  readonly #variables = new Map<string, Word>();
  readonly #constants = new Map<string, Word>();
  readonly #types = new WeakMap<Type, string>();
  #iff: Word | undefined;

  constructor(readonly vocabulary: Vocabulary) {
    this.hasForms = hasForm(vocabulary, FORMS.let);
    for (const full of Object.values(SUGAR))
      if (hasSugar(vocabulary, full)) this.#sugar.set(vocabulary.shortName!('constant', full), full);
  }

  get hasSugar(): boolean {
    return this.#sugar.size > 0;
  }

  type(type: Type): string {
    let text = this.#types.get(type);
    if (text === undefined) this.#types.set(type, (text = printType(type, this.vocabulary)));
    return text;
  }

  variable(name: string): Word {
    let word = this.#variables.get(name);
    if (!word) this.#variables.set(name, (word = this.#variableWord(name)));
    return word;
  }

  /** By its full name. */
  constant(full: string): Word {
    let word = this.#constants.get(full);
    if (!word) {
      const name = this.vocabulary.shortName?.('constant', full) ?? full;
      this.#constants.set(full, (word = this.#constantWord(name, name, false)));
    }
    return word;
  }

  /** The word for one occurrence of a constant: at this type, and maybe below a binder of its name. */
  occurrence(word: Word, type: Type, isBelowNamesake: boolean): Word {
    if (word.name === '=' && sameType(type, IFF_TYPE))
      return (this.#iff ??= {
        ...this.#constantWord('=', '<=>', false),
        generic: IFF_TYPE,
        isMonomorphic: true,
      });
    return isBelowNamesake ? this.#constantWord(word.name, word.name, true) : word;
  }

  #variableWord(name: string): Word {
    const isMasked =
      looksConstant(name) ||
      (name === 'let' && this.hasForms) ||
      this.vocabulary.constantType(name) !== undefined ||
      this.vocabulary.fixities?.has(name) === true;
    return {
      kind: 'var',
      name,
      text: spelled(name, isMasked, '`'),
      awkwardness: 1,
      generic: undefined,
      isMonomorphic: false,
      full: undefined,
      symbol: undefined,
      fixity: undefined,
      sugar: undefined,
      opensForm: false,
    };
  }

  #constantWord(name: string, sign: string, isBelowNamesake: boolean): Word {
    const { vocabulary } = this;
    const generic = vocabulary.constantType(name);
    const full = vocabulary.fullName?.('constant', name);
    const isMasked = isBelowNamesake || !generic;
    // A declared operator, unlike the usual ones, would be read as a bound variable of its name.
    const isCaught = isMasked && !isOperator(NO_DECLARATIONS, name) && name !== 'if';
    const symbol = isCaught || name === '<=>' ? undefined : sign;
    const sugar = this.#sugar.get(symbol);
    const isAmong = (...names: readonly string[]): boolean => names.includes(full ?? name);
    const cased = typeOfCases(full ?? name);
    const isCase = cased !== undefined && vocabulary.casesOf?.(cased) !== undefined;
    const hasNotation =
      name === 'if' ||
      isOperator(vocabulary, name) ||
      isCase ||
      isAmong(FORMS.let, FORMS.uncurry, FORMS.collect);
    let text = sugar === SUGAR.nil ? '[]' : spelled(name, isMasked, '"');
    if (symbol !== undefined && isOperator(vocabulary, name))
      text = name.includes('*') ? `( ${name} )` : `(${symbol})`;
    return {
      kind: 'const',
      name,
      text,
      awkwardness: hasNotation ? 3 : 2,
      generic,
      isMonomorphic: generic !== undefined && freshInstance(generic) === generic,
      full,
      symbol,
      fixity: symbol === undefined ? undefined : fixityOf(vocabulary, symbol),
      sugar,
      opensForm: isCase || isAmong(FORMS.let, FORMS.collect, FORMS.insert),
    };
  }
}
