import { join } from 'node:path';
import { expect } from 'vitest';
import { stretched } from '../../../dist/generators/derivations/reach/stretch.js';
import { seededDice } from '../../../dist/generators/dice.js';
import { recipeFrom } from '../../../dist/src/audit/corpus/case.js';
import { excerptsFor, readCorpus } from '../../../dist/src/audit/corpus/corpus.js';
import { judge } from '../../../dist/src/audit/findings/judge.js';
import { dialectOf } from '../../../dist/src/audit/profiles/dialect.js';
import { openKernel } from '../../../dist/src/audit/kernels/open.js';
import { corpus, testWithCorpus } from '../../support/outside.js';
import { henkin } from '../../support/run.js';

const paths = () => ['bool-def', 'bool-int', 'pair-def'].map((name) => join(corpus, 'packages', name));

let sample;

async function* casesFor(profile, count) {
  const dialect = dialectOf(profile);
  sample ??= await readCorpus(paths(), 1);
  for (const [i, excerpt] of excerptsFor(sample, 1, 0, count).entries()) {
    const recipe = recipeFrom(seededDice(i), dialect, excerpt);
    if (recipe) yield stretched(recipe, dialect);
  }
}

/** By cases from the corpus alone. */
async function firstIncident(name, count) {
  const kernel = await openKernel(name);
  for await (const followed of casesFor(kernel.profile, count)) {
    const incident = judge(kernel.profile, followed, await kernel.run(followed));
    if (incident) return incident.kind;
  }
  return 'none';
}

testWithCorpus('real inferences and their near misses raise no alarm on sound kernels', async () => {
  for (const name of ['builtin', 'builtin:gordon-pitts', 'builtin:isabelle'])
    expect([name, await firstIncident(name, 80)]).toEqual([name, 'none']);
});

testWithCorpus('they find faults by themselves', async () => {
  for (const mutant of [
    'no-trans-middle',
    'no-abs-not-free',
    'no-typedef-closed',
    'prove-hyp-swapped',
    'inst-one-at-a-time',
  ])
    expect([mutant, await firstIncident(`mutant:${mutant}`, 600)]).toEqual([
      mutant,
      expect.stringMatching(/unsound|deviation/),
    ]);
});

testWithCorpus('a kernel with the ten rules alone gets valid steps of each, and no other rule', async () => {
  const [profile, valid] = [{ name: 'ten' }, new Set()];
  for await (const { steps, taken } of casesFor(profile, 80))
    for (const [i, { rule }] of steps.entries()) if (taken[i].expected.broken.length === 0) valid.add(rule);
  expect(valid).toEqual(new Set(dialectOf(profile).rules));
});

testWithCorpus('the number of jobs makes no difference', () => {
  const [one, two] = ['1', '2'].map(
    (jobs) =>
      henkin([
        'audit',
        '--small',
        '--seed',
        '1',
        '--runs',
        '96',
        '--jobs',
        jobs,
        '--json',
        '--corpus',
        ...paths(),
      ]).json,
  );
  expect(one.corpus).toEqual({ articles: 3, derivations: 25 });
  expect(two).toEqual(one);
});
