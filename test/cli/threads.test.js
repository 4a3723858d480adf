// When the further threads of `henkin check --jobs` take part.
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { countLeft, needsHelp, queueOf, takeFrom } from '../../src/cli/checking/queue.ts';
import { inThreads } from '../../src/cli/checking/threads.ts';
import { scratch } from '../support/run.js';

test.each([
  ['has only begun', 100, 5, 300, 50, false],
  ['is nearly through', 100, 90, 3000, 50, false],
  ['has given out its last file', 2, 2, 60_000, 50, false],
  ['may still be loading the library', 3, 1, 2000, 2000, false],
  ['was slow only on its first file', 20, 5, 2200, 2000, false],
  ['has less to go than its first file took', 10, 5, 4200, 3000, false],
  ['is half way', 100, 50, 1500, 50, true],
  ['is held up by its first file', 2, 1, 5000, 5000, true],
])('whether a check that %s needs help', (_, files, taken, milliseconds, onFirst, expected) => {
  const queue = queueOf(Array(files).fill({}));
  const indices = takeFrom(queue);
  for (let i = 0; i < taken; i++) indices.next();
  expect(needsHelp(queue, milliseconds, onFirst)).toBe(expected);
});

const threeFiles = () => {
  const file = join(scratch({ 'a.deps': '[]' }), 'a.deps');
  return queueOf(Array(3).fill({ file }));
};

test('a spare thread leaves a brief check to this one', async () => {
  const queue = threeFiles();
  const results = await inThreads(queue, 2, async (report) => {
    for (const index of takeFrom(queue)) report(index, await setTimeout(100, { verdict: 'here' }));
  });
  expect(results.map(({ verdict }) => verdict)).toEqual(['here', 'here', 'here']);
});

test('and takes the other files while this one is held up', { tags: 'long' }, async () => {
  const queue = threeFiles();
  const results = await inThreads(queue, 2, async (report) => {
    for (const index of takeFrom(queue)) {
      while (countLeft(queue) > 0) Atomics.wait(queue.taken, 0, Atomics.load(queue.taken, 0), 20);
      report(index, { verdict: 'here' });
    }
  });
  expect(results.map(({ verdict }) => verdict)).toEqual(['here', 'accepted', 'accepted']);
});
