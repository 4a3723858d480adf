// Dependency relations with one pair a line, in other orders and as theory files.
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { seededDice } from '../../dist/generators/dice.js';

export const pairsIn = (file) =>
  gunzipSync(readFileSync(file))
    .toString()
    .trim()
    .slice(1, -1)
    .split(/;\s*\n\s*/);

export const asRelation = (pairs) => `[${pairs.join(';\n')}]`;

export const ORDERS = {
  'as defined': (pairs) => pairs,
  reversed: (pairs) => pairs.toReversed(),
  sorted: (pairs) => pairs.toSorted(),
  shuffled: (pairs) => seededDice(1).shuffle(pairs),
};

/** Every symbol is declared first. Then each is defined, in the order of the pairs, by a term that mentions what it depends on. */
export function asTheory(pairs) {
  const [declarations, definitions] = [new Set(), new Map()];
  for (const pair of pairs) {
    const tokens = pair.match(/"[^"]*"|\w+|]/g).reverse();
    const type = () => {
      if (tokens.pop() === 'Tyvar') return `'${tokens.pop()}`;
      const [name, args] = [tokens.pop(), []];
      while (tokens.at(-1) !== ']') args.push(type());
      tokens.pop();
      if (name === '"args"') return `(${[...args, 'bool'].join(' -> ')})`;
      if (name === '"fun"') return `(${args.join(' -> ')})`;
      if (name === '"bool"') return 'bool';
      const applied = (types) => `${types.length > 0 ? `(${types.join(', ')}) ` : ''}${name}`;
      declarations.add(`type ${applied(args.map((_, i) => `'a${i}`))};`);
      return applied(args);
    };
    const symbol = () => {
      const name = tokens.at(-1).startsWith('"') ? tokens.pop().replace(/"$/, '.c"') : undefined;
      if (name) declarations.add(`const ${name} : 'a;`);
      return { name, type: type() };
    };
    const [from, to] = [symbol(), symbol()];
    const head = from.name
      ? `define ${from.name} : ${from.type} = @x.`
      : `typedef ${from.type} = \\x : bool.`;
    if (!definitions.has(head)) definitions.set(head, []);
    definitions.get(head).push(`(?y : ${to.type}. y = ${to.name ?? 'y'})`);
  }
  return [...declarations, ...[...definitions].map(([head, uses]) => `${head} ${uses.join(' /\\ ')};`)].join(
    '\n',
  );
}
