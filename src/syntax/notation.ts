// What the parser and the printer must agree on: operators, precedences and the spelling of names.
import type { Signature } from '../../spec/language/theory.js';
import type { Type } from '../../spec/language/type.js';

/** Loosest first. All group to the right. `<=>` is equality at `bool`. */
export const INFIXES: readonly string[] = ['<=>', '==>', '\\/', '/\\', '='];

export const LAMBDA = '\\';

export const BINDERS: readonly string[] = ['!', '?', '?!', '@'];

export const KEYWORDS: readonly string[] = ['if', 'then', 'else'];

/** The operators that can stand alone in parentheses. */
export const OPERATORS: readonly string[] = [...INFIXES, ...BINDERS, '~'];

export const IDENTIFIER = "[A-Za-z_][A-Za-z0-9_']*";

const wholeIdentifier = new RegExp(`^${IDENTIFIER}$`);

export const isIdentifier = (name: string): boolean => wholeIdentifier.test(name) && !KEYWORDS.includes(name);

/** A name between quotes, with every character escaped that cannot be seen for what it is. */
export function quote(name: string, mark: '"' | '`' = '"'): string {
  const escaped = name
    .replace(mark === '"' ? /["\\]/g : /[`\\]/g, '\\$&')
    .replace(/(?! )[\p{C}\p{Z}]/gu, (character) => `\\u{${character.codePointAt(0)!.toString(16)}}`);
  return mark + escaped + mark;
}

/** How the name of a type operator or a constant is written where it is declared. */
export const spell = (name: string): string => (isIdentifier(name) ? name : quote(name));

/** The symbols that a text may mention. */
export interface Vocabulary {
  readonly typeArity: (name: string) => number | undefined;
  readonly constantType: (name: string) => Type | undefined;
}

export function vocabularyOf(signature: Signature | Vocabulary): Vocabulary {
  if (!('types' in signature)) return signature;
  const arities = new Map(signature.types.toReversed().map(({ name, arity }) => [name, arity]));
  const types = new Map(signature.constants.toReversed().map(({ name, type }) => [name, type]));
  return { typeArity: (name) => arities.get(name), constantType: (name) => types.get(name) };
}
