import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ClassModel } from '../../../src/prover/definitions/class-models/class-table.ts';
import { schemesOf } from '../../../src/prover/definitions/class-models/laws/schemes.ts';
import { parseClassModel } from '../../../src/prover/definitions/class-models/syntax.ts';
import { Source, SourceError } from '../../../src/files/source.ts';
import { checkFile } from '../../../src/check/check.ts';
import { certificate } from '../../support/certificate.js';
import { classModels, expressions, FORM_COUNT, literal } from '../../support/ocl.js';
import { henkin, root, scratch } from '../../support/run.js';

const BANK = readFileSync(join(root, 'examples/bank.ocl'), 'utf8');
const check = (text, name = 'a.ocl') => checkFile(join(scratch({ [name]: text }), name));
const problem = async (...args) => (await check(...args)).error?.toString();
const asserting = (claims) => claims.map((claim) => `Assert ${claim}`).join('\n');

test('the connectives have their four-valued tables', async () => {
  const values = ['invalid', 'null', 'false', 'true'];
  const tables = {
    and: 'iifi infn ffff inft',
    or: 'iiit innt inft tttt',
    implies: 'iiit innt tttt inft',
    xor: 'iiii innn inft intf',
  };
  const cells = Object.entries(tables).flatMap(([name, rows]) =>
    [...rows.replaceAll(' ', '')].map(
      (cell, i) =>
        `(${values[i >> 2]} ${name} ${values[i & 3]}) == ${values.find((each) => each[0] === cell)}`,
    ),
  );
  const negations = ['invalid', 'null', 'true', 'false'].map((value, i) => `(not ${values[i]}) == ${value}`);
  expect(await problem(asserting([...cells, ...negations]))).toBeUndefined();
}, 30_000);

test('random expressions have the values that a plain reading gives them', async () => {
  const samples = fc.sample(fc.oneof(...['B', 'B', 'I', 'S'].map((type) => expressions(type, 2))), 400);
  expect(new Set(samples.flatMap(({ forms }) => forms)).size).toBe(FORM_COUNT);
  expect(samples.filter(({ value }) => value !== 'invalid').length).toBeGreaterThan(200);
  expect(
    await problem(asserting(samples.map(({ text, value }) => `${text} == ${literal(value)}`))),
  ).toBeUndefined();
}, 120_000);

test('each scheme has an instance for each combination of classes that it applies to', () => {
  fc.assert(
    fc.property(classModels, ({ text, classes }) => {
      const source = new Source(text, 'a.ocl');
      const model = new ClassModel(source, parseClassModel(source));
      for (const each of classes) {
        const below = classes.filter(({ line }) => line.includes(each));
        const claims = Object.values(schemesOf(model, each.name)).map(({ others, claim }) =>
          others.flatMap(claim),
        );
        const instances = claims.with(
          -1,
          claims
            .at(-1)
            .join()
            .match(/ocl_valid/g) ?? [],
        );
        expect(instances.map(({ length }) => length)).toEqual([
          each.line.length + 1,
          below.length,
          2 * (classes.length + 1),
          classes.length + 1 - below.length,
          below.reduce((sum, { line }) => sum + line.indexOf(each), 0),
        ]);
      }
    }),
  );
});

const SMALL = `Class A Attributes n : Integer, s : String
Class B < A
Association r Between A [*] Role many B [1] Role one
Instance a :: A = [n = -3, s = 'é'] and b :: A = ([] :: B) and gone :: A = []
State s = [a, b] [a associates_to b via r]
State t = [a with_only [n = 4], b]
`;

test('properties are read in the right state, and are null or invalid where they should be', async () => {
  const claims = [
    'a.n = 4 and a.n@pre = -3',
    'b.n == null',
    'gone.n == invalid',
    'a.one == null and a.one@pre = b',
    'a.one.n == invalid',
    'b.oclAsType(B).many@pre = Set{a}',
    'not invariants',
  ];
  expect(await problem(SMALL + asserting(claims.map((claim) => `(s, t) |= ${claim}`)))).toBeUndefined();
}, 30_000);

test.each([
  ['a.n > 0', 'false; its left side is -3; its right side is 0'],
  ["a.s = 'e'", "false; its left side is 'é'; its right side is 'e'"],
  ['b.n > 0', 'invalid; its left side is null; its right side is 0'],
  ['A.allInstances() = Set{}', 'false; its left side is Set{a, b}; its right side is Set{}'],
  ['not null', 'null'],
])(
  'the false assertion %s shows what was found',
  async (claim, found) => {
    const { error } = await check(`${SMALL}Assert (s, s) |= ${claim}`);
    expect([error.code, error.place.line, error.message]).toEqual([
      'assertion',
      7,
      `the assertion is ${found}`,
    ]);
  },
  30_000,
);

test('proofs that would fill the heap are refused with a place', () => {
  const chain = Array.from({ length: 80 }, (_, i) => `Class C${i + 1} < C${i}`);
  const { status, stderr } = henkin(['check', 'a.ocl'], {
    cwd: scratch({ 'a.ocl': ['Class C0', ...chain].join('\n') }),
    env: { NODE_OPTIONS: '--max-old-space-size=150' },
  });
  expect(stderr).toMatch(/^henkin: a\.ocl:\d+:\d+: .*need more than Node's heap.*\[limit\]/);
  expect(status).toBe(2);
});

test('nesting has a limit', () =>
  expect(check(`Assert ${'('.repeat(5000)}`)).rejects.toMatchObject({
    code: 'limit',
    place: { column: 108 },
  }));

test.each([
  [
    'a cast that forgets the class',
    '("A#B" n) = Val ("OclAny#B" n)',
    '("A#B" n) = Val ("OclAny#A" n)',
    'theorem "OclAny: down and up"',
  ],
  ['another value', 'Val (Pos 4)', 'Val (Pos 5)', 'theorem "assertion 1"'],
  [
    'a definition that goes round',
    '`B::up` x = ocl_keep "B::widen" x',
    '`B::up` x = ocl_keep (\\r. `B::up` x) x',
    'fun `B::up`',
  ],
  ['a false lemma', 'Null) = Val T', 'Null) = Val F', 'theorem "OclAny: invalid and null"'],
])(
  'a certificate with %s is refused at the statement that fails',
  async (_what, from, to, statement) => {
    const text = certificate(`${SMALL}Assert (t, t) |= a.n = 2 + 2`).replace(from, () => to);
    const { error } = await check(text, 'a.hol');
    expect(text.split('\n')[error.place.line - 1].slice(0, statement.length)).toBe(statement);
  },
  30_000,
);

test('the command prints a certificate, and an axiom put into it is refused', () => {
  const { stdout } = henkin(['export', '-', '--certificate', '--out', '-'], { input: 'Class A' });
  const { status, json } = henkin(['check', '-', '--json', '--only-standard-axioms'], {
    input: `${stdout}axiom bad : F;`,
  });
  expect([status, json.files[0].error]).toMatchObject([
    1,
    { code: 'nonstandard-axiom', line: stdout.split('\n').length },
  ]);
  expect(henkin(['export', 'examples/trees.hol', '--certificate', '--out', '-']).status).toBe(2);
}, 60_000);

test('a damaged model is translated or refused with a place, and never crashes the translation', () => {
  const words = BANK.replace(/--.*/g, '').match(/'\w+'|\w+|->|<>|::|\|=|[<>=]=|\.\.|@pre|\S/g);
  const outcomes = new Set();
  const edits = fc.array(fc.tuple(fc.nat(words.length - 1), fc.constantFrom('', ...words)), {
    minLength: 1,
    maxLength: 2,
  });
  fc.assert(
    fc.property(fc.noBias(edits), (changes) => {
      try {
        certificate(changes.reduce((all, [at, word]) => all.with(at, word), words).join(' '));
      } catch (error) {
        if (!(error instanceof SourceError && error.place.column > 0)) throw error;
        outcomes.add(error.code);
      }
    }),
    { numRuns: 2000 },
  );
  expect([...outcomes]).toEqual(expect.arrayContaining(['syntax', 'ocl-name', 'ocl-type']));
}, 30_000);
