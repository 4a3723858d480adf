import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Checker } from '../../../dist/src/audit/kernels/articles/checker.js';
import { articleOf } from '../../../dist/src/opentheory/writer/from-steps.js';
import { openTheory, testWithOpenTheory, testWithProver } from '../../support/outside.js';
import { henkin, root, scratch } from '../../support/run.js';

const errand = { rank: 1, isDropped: () => false };

function checkerFor(command) {
  const checker = new Checker(command);
  onTestFinished(() => checker.close());
  return checker;
}

const verdictsOf = (checker, count, seconds) =>
  Promise.all(Array.from({ length: count }, (_, i) => checker.objection(`${i}\n`, seconds, errand)));

const auditOf = (command, folder, runs) =>
  henkin([
    ...[
      'audit',
      '--kernel',
      `article:${command}`,
      '--profile',
      join(root, 'adapters', folder, 'profile.json'),
    ],
    ...['--seed', '1', '--runs', `${runs}`, '--step-time', '30', '--json'],
  ]);

test('each article gets its own verdict and words, from a file or from standard input', async () => {
  for (const input of ['{}', '']) {
    const verdicts = await verdictsOf(
      checkerFor(`n=$(cat ${input}); printf "it's $n"; exit $((n % 2))`),
      30,
      20,
    );
    expect(verdicts).toEqual(
      verdicts.map((_, i) => (i % 2 ? `exited with code 1; its output ends:\n  it's ${i}` : undefined)),
    );
  }
});

test('a checker that only waits is run more and more at once', async () => {
  const log = join(scratch(), 'log');
  await verdictsOf(checkerFor(`echo 1 >> "${log}"; sleep 1; echo -1 >> "${log}"`), 60, 20);
  let running = 0;
  const counts = readFileSync(log, 'utf8')
    .match(/\S+/g)
    .map((change) => (running += Number(change)));
  expect(Math.max(...counts)).toBeGreaterThan(10);
});

test('what runs out of time in a crowd is tried again alone', async () => {
  const seen = join(scratch(), 'seen');
  const checker = checkerFor(`if grep -q slow {} && mkdir "${seen}"; then sleep 60; else sleep 0.2; fi`);
  await verdictsOf(checker, 4, 20);
  expect(await checker.objection('slow', 3, errand)).toBeUndefined();
});

test('a crash, a hang and endless talk are failures, after which the next article is checked', async () => {
  const checker = checkerFor('sh {}');
  for (const [article, seconds, failure] of [
    ['kill -SEGV $$', 20, { hung: false, message: expect.stringContaining('code 139') }],
    ['sleep 60', 0.2, { hung: true }],
    ['while echo busy; do sleep 0.05; done', 0.3, { hung: true }],
  ])
    await expect(checker.objection(article, seconds, errand)).rejects.toMatchObject(failure);
  expect(await checker.objection('true', 20, errand)).toBeUndefined();
});

test('an article with no command has no blank line', () => {
  const article = articleOf([{ id: 1, rule: 'DECLARE_TYPE', name: 't', arity: 0 }], new Map());
  expect(article).toBe('6\nversion\n');
});

test('a checker that takes a step and refuses its export is not called stricter', () => {
  const { findings } = auditOf('! grep -qx thm {}', 'opentheory', 1).json;
  const refusal = findings.find(({ kind }) => kind === 'refusal');
  expect(JSON.stringify(refusal)).toContain("it takes the step, but not the model's theorem");
  expect(refusal.declaration).toBeUndefined();
});

testWithOpenTheory('the reference tool is clean with its profile', () => {
  const { status, json } = auditOf(`${openTheory} info --theory {}`, 'opentheory', 80);
  expect([status, json.verdict]).toEqual([0, 'clean']);
});

const holPkg = process.env.HENKIN_HOL_HASKELL;
const testWithHolHaskell = testWithProver('HENKIN_HOL_HASKELL');

testWithHolHaskell('hol-pkg shows its two faults and no other', () => {
  const { findings } = auditOf(`${holPkg} {}`, 'hol-haskell', 160).json;
  const faults = findings.filter(({ kind }) => kind !== 'note');
  expect(faults.map(({ rule }) => rule).sort()).toEqual(['SPECIFY_CONSTANTS', 'TRANS']);
});

testWithHolHaskell("hol-pkg alone takes the manual's two articles, and Henkin's checker neither", () => {
  const page = readFileSync(join(root, 'docs/kernels/articles.md'), 'utf8');
  const cwd = scratch();
  for (const name of ['trans.art', 'order.art']) {
    const [, recipe] = new RegExp(`\`\`\`sh\n([^\`]*> ${name})\n`).exec(page);
    spawnSync('sh', ['-c', recipe], { cwd });
    const statuses = [spawnSync(holPkg, [name], { cwd }).status, henkin(['check', name], { cwd }).status];
    expect(statuses).toEqual([0, 1]);
  }
});
