import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadTheory } from '../../../src/index.ts';
import { scratch } from '../../support/run.js';

const COUNT = 13;
const range = Array.from({ length: COUNT }, (_, i) => i);
const form = (i, x) => [`K${i}`, `K${i} (${x} : num)`, `K${i} ${x} T`][i % 3];
const DEFINITIONS = `import std;
  datatype t = ${range.map((i) => `K${i} ${['', 'num', 'num bool'][i % 3]}`).join(' | ')};
  fun place ${range
    .toReversed()
    .map((i) => `(${form(i, 'n').replace(' T', ' p')}) = ${i}`)
    .join(' | place ')};`;

const proving = (claims) => {
  const theorems = claims.map((claim, i) => `theorem t${i} : ${claim} by simp;`);
  return loadTheory(join(scratch({ 'a.hol': [DEFINITIONS, ...theorems].join('\n') }), 'a.hol'));
};

test('simp finds each clause of a long table, and each pair of constructors either way round', async () => {
  const compared = (i, j) =>
    `((${form(i, 'x')} = ${form(j, 'y')}) <=> ${i !== j ? 'F' : i % 3 ? 'x = y' : 'T'})`;
  const { entries } = await proving(
    range.map((i) => [`place (${form(i, 'x')}) = ${i}`, ...range.map((j) => compared(i, j))].join(' /\\ ')),
  );
  expect(entries.filter(({ name }) => /^t\d+$/.test(name))).toHaveLength(COUNT);
}, 60_000);

test('a table says nothing of a variable', async () => {
  await expect(proving(['~(x = K3)'])).rejects.toMatchObject({ code: 'proof' });
}, 60_000);
