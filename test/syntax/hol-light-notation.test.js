import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import * as m from '../../spec/index.ts';
import { checkFile } from '../../src/check/check.ts';
import { parseTerm, printTerm } from '../../src/index.ts';
import { STANDARD_WORDS } from '../../src/syntax/familiar-names.ts';
import { isIdentifier } from '../../src/syntax/notation.ts';
import { listenToWarnings } from '../../src/syntax/warnings.ts';
import { standardLibrary } from '../../src/theories/proving/library.ts';
import { fixture, henkin, root, scratch, thrown } from '../support/run.js';

function listening() {
  const heard = [];
  listenToWarnings((warning) => heard.push(warning));
  onTestFinished(() => listenToWarnings(undefined));
  return heard;
}

const given = (name) => fixture('cases', 'files', name);

test.each([
  ['!x. I x = x', '1:5: warning: I is'],
  ['f = CONS h t', '1:5: warning: CONS is'],
  ['(f o g) x = y', '1:4: warning: o is'],
  ['CARD s = n', '1:1: warning: CARD is'],
  ['s DELETE x = t', '1:3: warning: DELETE is'],
  ['x IN s', 'import std'],
  ['s =_c t', '1:4: warning: _c is'],
  ['let x = y in x', 'a let has the form'],
  ['!x y : bool. y', '1:2: warning: the type after'],
])('%s gets a warning', (text, words) => {
  const heard = listening();
  parseTerm(text);
  expect(heard).toEqual([expect.stringContaining(words)]);
});

test.each([
  '!I. I x = x',
  '`I` x = x',
  'I x ==> I (f x)',
  'H /\\ I <=> I',
  'R m n o',
  'R o x /\\ P o',
  'mul one (inv x) = abs x',
  '!x y : bool. x = y',
  '!(x : bool) (y : bool). y',
  "!x y : 'a. y = y",
])('%s gets none', (text) => {
  const heard = listening();
  parseTerm(text);
  expect(heard).toEqual([]);
});

test.each([
  ["(p : 'a # 'b)", "('a, 'b) prod"],
  ['s = (:A)', "(\\x : 'a. T)"],
  ['\\(x,y). x', 'FST p'],
  ['\\((x,y),z). x', 'FST p'],
  ['f {x | p x}', '\\x. p'],
])('the error for %s says what to write', (text, words) =>
  expect(thrown(() => parseTerm(text)).message).toContain(words),
);

test('a pattern is warned of, and a name that is being defined is not', async () => {
  const heard = listening();
  const folder = scratch({ 'a.hol': 'import std; fun I x = x; fun CARD [] = 0 | CARD (CONS h t) = 1;' });
  await checkFile(join(folder, 'a.hol'));
  expect(heard).toEqual([expect.stringContaining('CONS is read as a variable')]);
});

test("statements in HOL Light's manner get a hint, a warning or the documented reading", async () => {
  const heard = listening();
  expect((await checkFile(given('hol-light-binder-list.hol'))).error.message).toContain('bracket');
  expect((await checkFile(given('hol-light-comma.hol'))).error.message).toContain('bool) prod, where bool');
  for (const name of ['binder-type', 'names'])
    expect((await checkFile(given(`hol-light-${name}.hol`))).verdict).toBe('accepted');
  expect(heard).toEqual([
    expect.stringContaining(':2:17: warning'),
    expect.stringContaining(':2:24: warning'),
  ]);
});

test.each([
  [['refute', '!x. I x = x']],
  [['check', '-']],
  [['suite', given('hol-light-names.hol')]],
  [['conserve', given('hol-light-names.hol'), given('hol-light-names.hol')]],
])('%j warns once, on standard error', { tags: 'long' }, (args) => {
  const { stdout, stderr } = henkin(args, { input: 'axiom a : I x = x;' });
  expect([stderr.match(/warning: I is/g)?.length, stdout.includes('warning')]).toEqual([1, false]);
});

test('no shipped theory gets a warning', { tags: 'long' }, async () => {
  const heard = listening();
  const files = ['examples', 'suites'].flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true })
      .filter((name) => /\.(hol|ocl)$/.test(name))
      .map((name) => join(root, folder, name)),
  );
  for (const file of files) expect((await checkFile(file)).error?.code, file).not.toBe('syntax');
  expect([files.length > 40, heard]).toEqual([true, []]);
});

test('the list of standard words is that of the library', async () => {
  const { scope } = await standardLibrary();
  const names = scope.signature().constants.map(({ name }) => [name, scope.shortName('constant', name)]);
  const shown = names.flatMap(([full, short]) => (full !== short && isIdentifier(short) ? [short] : []));
  expect([...STANDARD_WORDS].sort()).toEqual(shown.sort());
});

test.each(['T', 'F', 'zero', 'SUC', 'IN', 'CONS', 'o', '/\\', '+', 'if'])(
  'a variable named %s is quoted where there is no such constant',
  (name) => {
    const [x, bare] = [m.variable(name, m.bool), { types: m.initialTheory.types, constants: [] }];
    const text = printTerm(m.abs(x, x), bare);
    expect([text.split('`').length, parseTerm(text, bare)]).toEqual([5, m.abs(x, x)]);
  },
);

test("an article's variable named T is not shown as truth", async () => {
  const { assumptions, theorems } = await checkFile(given('variable-named-T.art'));
  expect([assumptions.print(), theorems.print()]).toEqual([['|- `T`'], ['|- F']]);
});
