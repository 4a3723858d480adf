import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadTheory } from '../../../src/index.ts';
import { certificate } from '../../support/certificate.js';
import { scratch } from '../../support/run.js';

const classes = (count, parentOf) =>
  Array.from(
    { length: count },
    (_, i) => `Class C${i}${parentOf(i) >= 0 ? ` < C${parentOf(i)}` : ''} Attributes a${i} : Integer`,
  ).join('\n');

const load = (text, name = 'a.ocl') => loadTheory(join(scratch({ [name]: text }), name));

/** Of the theorems with such names, leaving out what the earlier ones have proved. */
function inferences({ entries }, names) {
  const seen = new Set();
  let count = 0;
  for (const { name, theorems } of entries) {
    const [before, pending] = [seen.size, [...theorems]];
    for (let next; (next = pending.pop());)
      if (!seen.has(next)) pending.push(...(seen.add(next), next.proof.premises));
    if (names.test(name)) count += seen.size - before;
  }
  return count;
}

test('the laws of casts take a square of steps, and freeness a few steps for each pair', async () => {
  const [short, long] = [await load(classes(8, (i) => i - 1)), await load(classes(16, (i) => i - 1))];
  const laws = /^C\d+: /;
  expect(inferences(long, laws) / inferences(short, laws)).toBeLessThan(4.2);
  const pairs = (17 * 16) / 2;
  expect(inferences(long, /^OclAny_distinct$/) / pairs).toBeLessThan(30);
}, 60_000);

test.each([
  ['line', (i) => i - 1],
  ['tree', (i) => (i - 1) >> 1],
])(
  'in a %s, the laws that are proved from lemmas are those that are printed',
  async (_, parentOf) => {
    const text = `${classes(4, parentOf)}\nClass Apart`;
    const laws = ({ entries, scope }) =>
      entries
        .filter(({ name }) => name.includes(': '))
        .map(({ name, theorems: [theorem] }) => [name, scope.modelSequent(theorem)]);
    const run = laws(await load(text));
    expect(run.length).toBeGreaterThan(24);
    expect(run).toEqual(laws(await load(certificate(text), 'a.hol')));
  },
  60_000,
);

test('assertions are worked out where the definitions are long tables', async () => {
  const model = `${classes(13, (i) => (i - 1) >> 1)}
    Instance a :: C0 = ([a12 = 3, a0 = 1] :: C12) and b :: C0 = ([] :: C11) State s = [a, b]
    Assert (s, s) |= a.oclAsType(C12).a12 = 3 and a <> b and b <> a and a = a and b.oclAsType(C12).oclIsInvalid()`;
  await expect(load(`${model}\nAssert (s, s) |= C5.allInstances()->size() = 1`)).rejects.toMatchObject({
    code: 'assertion',
    message: expect.stringContaining('its left side is 2'),
    place: { line: 16 },
  });
}, 60_000);
