import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkFile } from '../../src/check/check.ts';
import { runArticle } from '../../src/opentheory/reader/lines.ts';
import { Machine } from '../../src/opentheory/reader/machine.ts';
import { Workspace } from '../../src/opentheory/reader/workspace.ts';
import { arrow, article, bool, equation, identity, list, p, q, r, v } from '../support/articles.js';
import { fixture, henkin, scratch } from '../support/run.js';

test.each(readdirSync(fixture('articles/accept')))('%s is accepted', async (name) => {
  expect(await checkFile(fixture('articles/accept', name))).toMatchObject({ verdict: 'accepted' });
});

const rejections = {
  'abs-over-free-hypothesis': [53, 'abs-not-free'],
  'assume-non-boolean': [8, 'assume-boolean'],
  'beta-captures': [126, 'export-conclusion'],
  'definition-hides-type-variable': [197, 'definition-type-variables'],
  'definition-not-closed': [11, 'definition-closed'],
  'export-drops-hypothesis': [19, 'export-hypotheses'],
  'ill-typed-application': [17, 'application-function'],
  'missing-dictionary-key': [4, 'dictionary-key'],
  'projections-confused': [47, 'trans-middle'],
  'stack-underflow': [3, 'stack-underflow'],
  'subst-changes-type': [31, 'inst-types'],
  'two-definitions-one-name': [244, 'trans-middle'],
  'type-definition-misses-parameter': [18, 'typedef-type-variables'],
  'type-definition-with-hypothesis': [30, 'typedef-no-hypotheses'],
  'type-instance-captures': [109, 'export-conclusion'],
};

test.each(readdirSync(fixture('articles/reject')))(
  '%s is rejected, with its line and condition',
  async (name) => {
    const { verdict, error } = await checkFile(fixture('articles/reject', name));
    expect([verdict, error.place.line, error.code]).toEqual([
      'rejected',
      ...rejections[name.replace('.art', '')],
    ]);
  },
);

/** Checks an article written with spaces between its commands. */
const check = (text) => checkFile(join(scratch({ 'a.art': article(text) }), 'a.art'));

const typeDefinition = (parameters = 'nil') => `"t" "abs" "rep" ${parameters} ${identity} refl defineTypeOp`;

test('a type definition gives other theorems in version 5 than in version 6', async () => {
  const t = '1 ref nil opType';
  const host = arrow(bool, bool);
  const [a, setUp] = [
    `${v('a', t)} varTerm`,
    `${typeDefinition()} pop 4 def pop 3 def pop 2 def pop 1 def pop 4 ref nil`,
  ];
  const absRep = `2 ref ${arrow(host, t)} constTerm 3 ref ${arrow(t, host)} constTerm ${a} appTerm appTerm`;
  const five = `${setUp} ${equation(t, absRep, a)} thm`;
  const six = `${setUp} ${equation(arrow(t, t), `${v('a', t)} ${absRep} absTerm`, `${v('a', t)} ${a} absTerm`)} thm`;
  const verdicts = await Promise.all([five, `6 version ${six}`, six, `6 version ${five}`].map(check));
  expect(verdicts.map(({ verdict }) => verdict)).toEqual(['accepted', 'accepted', 'rejected', 'rejected']);
});

test('one name with one definition is one constant, and never the external one of that name', async () => {
  const define = `"c" ${identity} defineConst 1 def pop pop 1 ref`;
  expect((await check(`6 version ${define} sym ${define} trans pop`)).verdict).toBe('accepted');
  const external = `"c" const ${arrow(bool, bool)} constTerm refl`;
  expect((await check(`6 version ${external} ${define} trans`)).error.code).toBe('trans-middle');
});

test('of two pairs for one variable the last counts', async () => {
  const result = await check(
    `${list('nil', list(list(v('p'), q), list(v('p'), r)))} ${p} assume subst ${list(r)} ${r} thm`,
  );
  expect(result.theorems.print()).toEqual(['r |- r']);
});

test('a lemma taken to many types, again and again, gives each time the instance asked for', async () => {
  const types = Array.from({ length: 12 }, (_, i) => `"t${i}" typeOp nil opType`);
  const same = (type) => equation(type, `${v('x', type)} varTerm`, `${v('x', type)} varTerm`);
  const use = (name, type, result = type) =>
    `${list(list(list(`"${name}"`, type)), 'nil')} 0 ref subst nil ${same(result)} thm`;
  const uses = [...types, ...types.toReversed()].map((type) => use('A', type));
  const lemma = `${v('x', '"A" varType')} varTerm refl 0 def pop`;
  const { theorems } = await check(`${lemma} ${uses.join(' ')} ${use('B', types[0], '"A" varType')}`);
  expect(theorems.count).toBe(13);
});

test('plain lines, which are read by a quicker way, mean what padded ones do', async () => {
  const outcome = async (text) => {
    const machine = new Machine(new Workspace(), 'a.art');
    const error = await runArticle(machine, [Buffer.from(text)]).catch(String);
    const { stack, dictionary, warnings, count, line } = machine;
    return [error, error ?? [stack, count, line], dictionary.size, [...warnings]];
  };
  const keyed = ['0', '1', '00', '01', '-1', '12345678', '123456789'].flatMap((key) =>
    ['def', 'def', 'ref', 'remove'].map((word) => `${key} ${word}`),
  );
  const odd = [
    '1 removes',
    '1 remo',
    'const',
    'con',
    'nile',
    'hdTl',
    'pop',
    'defineConstLists',
    'r\u00e9f',
    '1x',
  ];
  const piece = fc.oneof(
    { weight: 6, arbitrary: fc.constantFrom('nil', 'nil', '"a"', 'cons', 'nil cons') },
    { weight: 6, arbitrary: fc.constantFrom(...keyed) },
    { weight: 1, arbitrary: fc.constantFrom(...odd) },
  );
  await fc.assert(
    fc.asyncProperty(fc.array(piece, { maxLength: 8 }), async (pieces) => {
      const text = article(`nil 0 def 1 def ${pieces.join(' ')} ${'nil '.repeat(6)}`);
      expect(await outcome(text)).toEqual(await outcome(text.replaceAll('\n', ' \n')));
    }),
    { numRuns: 300 },
  );
});

test('assumptions are those that the theorems rest on, and a theorem counts once', async () => {
  const { assumptions, theorems } = await check(
    `nil ${q} axiom pop nil ${p} axiom nil ${p} thm nil ${p} axiom nil ${p} thm`,
  );
  expect([assumptions.print(), theorems.print()]).toEqual([['|- p'], ['|- p']]);
});

test.each(['F', 'Data.Bool.F'])('a true constant called %s is not printed as falsity', async (name) => {
  const fact = equation(arrow(bool, bool), identity, identity);
  const { theorems } = await check(
    `6 version "${name}" ${fact} defineConst sym ${identity} refl eqMp 1 def pop ${bool} constTerm 2 def pop 1 ref nil 2 ref thm`,
  );
  expect(theorems.print()).toEqual([name === 'F' ? '|- ".F"' : '|- "Data.Bool.F"']);
});

test.each([
  ['nil 6 version', 'version'],
  ['7 version', 'version'],
  ['frobnicate', 'syntax'],
  ['12x', 'syntax'],
  ['"open', 'syntax'],
  ['"a"b"', 'syntax'],
  ['"a\\"', 'syntax'],
  ['nil hdTl', 'object-sort'],
  [`${v('p')} refl`, 'object-sort'],
  ['nil 1 def 1 remove 1 ref', 'dictionary-key'],
  [`"bool" typeOp ${list(bool)} opType`, 'type-arity'],
  [`"=" const ${bool} constTerm`, 'constant-instance'],
  [typeDefinition(list('"A"')), 'typedef-parameters-used'],
  [
    `${list(list('"c"', v('p')))} ${equation(bool, p, q)} assume defineConstList`,
    'specification-witness-closed',
  ],
])('bad article %#: %s', async (text, code) => expect((await check(text)).error.code).toBe(code));

test('the command reports each file, and exits by the worst', () => {
  const [good, bad] = [
    fixture('articles/accept/export-weakens.art'),
    fixture('articles/reject/stack-underflow.art'),
  ];
  expect(henkin(['check', '-'], { input: readFileSync(good) })).toMatchObject({
    status: 0,
    stdout: '-: accepted, 1 theorem from 0 assumptions\n',
  });
  expect(henkin(['check', '--show', good]).stdout).toContain('|-');
  const { status, json } = henkin(['check', '--json', good, bad]);
  expect([status, json.format, json.verdict]).toEqual([1, 1, 'rejected']);
  expect(json.files).toMatchObject([
    { file: good, verdict: 'accepted', assumptions: [], theorems: [expect.stringContaining('|-')] },
    {
      file: bad,
      verdict: 'rejected',
      error: { line: 3, code: 'stack-underflow', message: expect.stringContaining('refl') },
    },
  ]);
  expect(henkin(['check', 'missing.art'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no such file'),
  });
});
