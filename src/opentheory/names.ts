// OpenTheory's names as strings.
//
// A dot separates namespaces unless an odd number of backslashes stands before it, so such backslashes are kept as they
// are written. All others stand for themselves. That way each name has one string, and each string one name.
import { ArticleError } from './objects.js';

/** The standard library's names for the constants that have a notation here. */
export const STANDARD_NAMES: ReadonlyMap<string, string> = new Map([
  ['select', '@'],
  ['Data.Bool.cond', 'if'],
  ...['T', 'F', '~', '/\\', '\\/', '==>', '!', '?', '?!'].map((name) => [`Data.Bool.${name}`, name] as const),
]);

const BY_NOTATION = new Map([...STANDARD_NAMES].map(([name, notation]) => [notation, name]));

/** The name that a constant of a theory file has in an article. */
export const standardName = (name: string): string => BY_NOTATION.get(name) ?? name;

/** From the written form, quotes included. */
export function unquoteName(text: string): string {
  const unescaped = text.replace(/\\["\\.]/g, '_');
  if (!/^"[^"\\]*"$/.test(unescaped)) {
    throw new ArticleError(
      'syntax',
      'a name must end in a quote, and a backslash in it may only escape ", . or itself',
    );
  }
  return text
    .slice(1, -1)
    .replace(/(\\+)(\.?)/g, (all, run: string, dot) => (dot ? all : run.slice(0, run.length >> 1)));
}

export function quoteName(name: string): string {
  if (/[\r\n]|\p{Cs}/u.test(name))
    throw new ArticleError('inexpressible', `OpenTheory cannot write the name ${JSON.stringify(name)}`);
  return `"${name.replace(/(\\+)(\.?)/g, (all, run: string, dot) => (dot ? all : run + run)).replaceAll('"', '\\"')}"`;
}
