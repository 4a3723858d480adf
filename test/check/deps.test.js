import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkFile } from '../../src/check/check.ts';
import { fileJson, fileLines } from '../../src/report/check.ts';
import { plain } from '../../src/report/style.ts';
import { fixture, scratch } from '../support/run.js';

const given = (name) => checkFile(fixture('cases/files', name));
const checked = (text) => checkFile(join(scratch({ 'a.deps': text }), 'a.deps'));
const shown = (result) => fileLines(result, true, plain).join('\n').replaceAll(result.file, 'a.deps');

test('a string has no escapes', async () => {
  expect((await given('backslash.deps')).verdict).toBe('accepted');
  const pair = (from, to) => checked(`[(("${from}", Tyvar "a"), ("${to}", Tyvar "a"))]`);
  expect([(await pair('\\u{41}', 'A')).verdict, (await pair('\\/', '\\/')).verdict]).toEqual([
    'accepted',
    'rejected',
  ]);
});

test('a verdict counts its pairs', async () => {
  const [one, none] = [await given('backslash.deps'), await checked('[]')];
  expect([shown(one), shown(none), fileJson(one).pairs]).toEqual([
    'a.deps: accepted, 1 pair with no endless chain',
    'a.deps: accepted, 0 pairs with no endless chain',
    1,
  ]);
});

test('a symbol keeps its name', async () => {
  expect((await given('bool-renamed.deps')).error.message).toBe('k : bool depends on an instance of itself');
  for (const [symbol, expected] of [
    ['("=", Tyapp "->" [Tyapp "bool" []; Tyvar "a"])', `"=" : bool -> 'a`],
    ['Tyapp "t" [Tyapp "t" []]', 'type t t'],
    ['("(type)", Tyapp "bool#2" [Tyapp "bool" []])', '"(type)" : bool "bool#2"'],
  ])
    expect((await checked(`[(${symbol}, ${symbol})]`)).error.evidence.json.cycle[0].from).toBe(expected);
});

const ring = (length, name = 'k') => {
  const pair = (_, i) =>
    `(("${name}${i}", Tyvar "a"), ("${name}${(i + 1) % length}", Tyapp "two" [Tyvar "a"; Tyvar "a"]))`;
  return `[${Array.from({ length }, pair).join(';\n')}]`;
};

test.each([
  [12, () => given('ring12-output.deps')],
  [14, () => given('ring14.deps')],
  [60, () => checked(ring(60))],
  [2, () => checked(ring(2, 'k'.repeat(10_000)))],
])('a ring of %i pairs is a cycle, whose message fits a screen', async (length, check) => {
  const result = await check();
  expect([result.error.code, result.error.evidence.json.cycle.length]).toEqual([
    'dependencies-terminate',
    length,
  ]);
  expect(shown(result).length).toBeLessThan(24 * 80);
});

test('a pair that no chain takes twice is no obstacle', async () =>
  expect(await given('three-definitions.deps')).toMatchObject({ verdict: 'accepted', pairs: 5 }));

test('the order of the pairs does not change the verdict', { tags: 'long' }, async () => {
  const [defined, sorted] = [await given('order-defined.deps.gz'), await given('order-sorted.deps.gz')];
  expect([defined.verdict, sorted.verdict, sorted.pairs]).toEqual(['accepted', 'accepted', defined.pairs]);
});

test('an accepted relation leads from no small ground symbol back to itself', { tags: 'long' }, async () => {
  // A type is a word of unary operators that ends in a variable or in n.
  const word = (ends) =>
    fc.tuple(fc.stringMatching(/^[LS]{0,1}$/), fc.constantFrom(...ends)).map((parts) => parts.join(''));
  const rule = fc.tuple(word('an'), word('bn'), word('abn'), word('abn'));
  const type = ([head, ...rest]) =>
    'ab'.includes(head) ? `Tyvar "${head}"` : `Tyapp "${head}" [${rest.length > 0 ? type(rest) : ''}]`;
  const symbol = (x, y) => `("e", Tyapp "args" [${type(x)}; ${type(y)}])`;
  const words = (depth) =>
    depth === 0 ? ['n'] : ['n', ...words(depth - 1).flatMap((w) => [`L${w}`, `S${w}`])];
  const accepted = [];
  for (const rules of fc.sample(fc.array(rule, { minLength: 2, maxLength: 4 }), 300)) {
    const text = `[${rules.map(([x, y, z, w]) => `(${symbol(x, y)}, ${symbol(z, w)})`).join(';')}]`;
    if ((await checked(text)).verdict === 'accepted') accepted.push(rules);
  }
  for (const rules of accepted) {
    const ends = new Map();
    const follow = (x, y) => {
      if (x.length + y.length > 24 || ends.get(`${x} ${y}`)) return;
      if (ends.has(`${x} ${y}`)) throw new Error(`${JSON.stringify(rules)} loops at ${x} ${y}`);
      ends.set(`${x} ${y}`, false);
      for (const [left, right, ...next] of rules) {
        // A variable that only the second symbol has may be any type.
        const choices = (pattern, ground) =>
          pattern.endsWith('n') ? words(1) : [ground.slice(pattern.length - 1)];
        for (const a of choices(left, x))
          for (const b of choices(right, y)) {
            const at = (pattern) => pattern.replace(/[ab]/, (name) => ({ a, b })[name]);
            if (at(left) === x && at(right) === y) follow(...next.map(at));
          }
      }
      ends.set(`${x} ${y}`, true);
    };
    for (const x of words(4)) for (const y of words(4)) follow(x, y);
  }
  expect(accepted.length).toBeGreaterThan(20);
});

test('a pair that is left undecided, or is too large, is named by its line', async () => {
  const symbol = (x, y) => `("c", Tyapp "pair" [${x}; ${y}])`;
  const list = (type, depth = 1) => `${'Tyapp "list" ['.repeat(depth)}${type}${']'.repeat(depth)}`;
  const fine = '(("d", Tyvar "a"), ("e", Tyvar "a"))';
  for (const [to, expected] of [
    [symbol(list('Tyvar "a"'), 'Tyvar "b"'), 'termination-undecided'],
    [symbol(list('Tyvar "a"', 600), list('Tyvar "a"', 600)), 'limit'],
  ]) {
    const text = `[${fine};\n(${symbol('Tyvar "a"', 'Tyapp "nat" []')}, ${to});\n${fine}]`;
    const error = await checked(text).then(
      ({ error }) => error,
      (thrown) => thrown,
    );
    expect([error.code, error.place.line]).toEqual([expected, 2]);
  }
});
