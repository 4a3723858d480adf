// Terms as formulas of TPTP's monomorphic higher-order form, TH0.
//
// A type variable, and each instance of a type operator or of a constant, becomes a symbol that is declared before its
// first use. Choice, the conditional and unique existence are such symbols, and come with their axiom or definition.
import { matchType } from '../../../spec/language/instance.js';
import { connectives, forall, initialTheory, standardAxioms } from '../../../spec/language/logic.js';
import { instantiate } from '../../../spec/language/substitution.js';
import {
  abs,
  app,
  equation,
  isFormula,
  typeOf,
  variable,
  type Constant,
  type Term,
  type Variable,
} from '../../../spec/language/term.js';
import { findConstant } from '../../../spec/language/theory.js';
import { functionParts, subtypes, typeKey, type Type } from '../../../spec/language/type.js';
import { isIff } from '../printer/lexicon.js';
import { atomKey, freeVariablesByKey, Names, plainWord } from './names.js';
import { spineOf } from './spine.js';

const INFIXES = new Map(Object.entries({ '=': '=', '==>': '=>', '\\/': '|', '/\\': '&' }));
const WORDS = new Map(Object.entries({ '@': 'choice', if: 'cond', '?!': 'unique' }));
const TRUTH_VALUES = new Map(Object.entries({ T: '$true', F: '$false' }));

const lowerWord = (word: string): string => word[0]!.toLowerCase() + word.slice(1);
const upperWord = (word: string): string => word[0]!.toUpperCase() + word.slice(1);
const suffixOf = (type: Type): string =>
  subtypes(type)
    .slice(0, 12)
    .map(({ name }) => plainWord(name, 'f'))
    .join('_');

export class ThfPrinter {
  readonly #symbols = new Names(['thf']);
  readonly #types = new WeakMap<Type, string>();
  /** The lines that the next formula needs before it. */
  #pending: string[] = [];
  #count = 0;

  /** `isPolymorphic` tells the constants whose names need their types added. */
  constructor(readonly isPolymorphic: (name: string) => boolean) {}

  #type(type: Type): string {
    let text = this.#types.get(type);
    if (text === undefined) this.#types.set(type, (text = this.#spell(type)));
    return text;
  }

  #spell(type: Type): string {
    const parts = functionParts(type);
    if (parts) return `(${this.#type(parts.domain)} > ${this.#type(parts.range)})`;
    if (type.kind === 'tyapp' && type.name === 'bool') return '$o';
    if (type.kind === 'tyapp' && type.name === 'ind') return '$i';
    return this.#declared(typeKey(type), lowerWord(suffixOf(type)), () => '$tType');
  }

  #declared(key: string, wish: string, sort: () => string, then?: (word: string) => void): string {
    const isNew = this.#symbols.get(key) === undefined;
    const word = this.#symbols.of(key, () => wish);
    if (isNew) {
      const line = `thf(${word}_type, type, ${word}: ${sort()}).`;
      this.#pending.push(line);
      then?.(word);
    }
    return word;
  }

  #constant(c: Constant): string {
    const { name, type } = c;
    const known = this.#symbols.get(atomKey(c));
    if (known !== undefined) return known;
    const stem = WORDS.get(name) ?? lowerWord(plainWord(name, 'c'));
    const describe = (word: string): void => {
      if (!WORDS.has(name)) return;
      const theta = matchType(findConstant(initialTheory, name)!.type, type)!;
      const body = connectives.find(({ constant }) => constant.name === name)?.body;
      const meaning = body
        ? equation(c, instantiate(theta, body))
        : instantiate(theta, standardAxioms.choice);
      const line = `thf(${word}_meaning, ${body ? 'definition' : 'axiom'}, ${this.#formula(meaning)}).`;
      this.#pending.push(line);
    };
    const wish = WORDS.has(name) || this.isPolymorphic(name) ? `${stem}_${suffixOf(type)}` : stem;
    return this.#declared(atomKey(c), wish, () => this.#type(type), describe);
  }

  #formula(whole: Term): string {
    const names = new Names();
    const nameOf = (x: Variable): string => names.of(atomKey(x), () => upperWord(plainWord(x.name, 'v')));
    let invented = 0;

    /** TH0 has its connectives only as syntax, so a function that is not written out must be. */
    const expanded = (term: Term): Term & { kind: 'abs' } => {
      // No variable of a term has a name that ends in a line break and a number.
      const x = variable(`e\n${++invented}`, functionParts(typeOf(term))!.domain);
      return abs(x, app(term, x));
    };
    const binding = (symbol: string, { variable: x, body }: Term & { kind: 'abs' }): string =>
      `(${symbol} [${nameOf(x)}: ${this.#type(x.type)}] : ${print(body)})`;

    const print = (term: Term): string => {
      if (term.kind === 'var') return nameOf(term);
      if (term.kind === 'abs') return binding('^', term);
      const { head, args } = spineOf(term);
      const name = head.kind === 'const' ? head.name : '';
      const a = args[0];
      if (TRUTH_VALUES.has(name)) return TRUTH_VALUES.get(name)!;
      if (INFIXES.has(name) && a && args[1])
        return `(${print(a)} ${isIff(head as Constant) ? '<=>' : INFIXES.get(name)} ${print(args[1])})`;
      if (name === '~' && a) return `(~ ${print(a)})`;
      if ((name === '!' || name === '?') && a) return binding(name, a.kind === 'abs' ? a : expanded(a));
      if (INFIXES.has(name) || ['~', '!', '?'].includes(name)) return print(expanded(term));
      const first = head.kind === 'const' ? this.#constant(head) : print(head);
      return a ? `(${args.reduce((text, arg) => `${text} @ ${print(arg)}`, first)})` : first;
    };
    return print(whole);
  }

  /** A formula is closed by universal quantifiers. Any other term t is written as t = t. */
  term(term: Term, role: 'axiom' | 'theorem'): string {
    const open = isFormula(term) ? term : equation(term, term);
    const closed = [...freeVariablesByKey(term).values()].reduceRight((body, x) => forall(x, body), open);
    const line = `thf(t${++this.#count}, ${role}, ${this.#formula(closed)}).`;
    if (this.#pending.length === 0) return line;
    const lines = [...this.#pending, line];
    this.#pending = [];
    return lines.join('\n');
  }
}
