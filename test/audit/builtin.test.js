import { expect, test } from 'vitest';
import { conditionMeanings } from '../../spec/index.ts';
import { mutants } from '../../src/audit/mutants/catalogue.ts';
import { henkin } from '../support/run.js';

test('the built-in kernel is clean, with every side condition met and broken and few unknowns', () => {
  const { status, json } = henkin(['audit', '--seed', '1', '--json']);
  expect(json).toMatchObject({ format: 1, verdict: 'clean', kernel: 'builtin', seed: 1, findings: [] });
  expect(status).toBe(0);
  const lacking = Object.keys(conditionMeanings)
    .filter((name) => !mutants.get(`no-${name}`).calculus)
    .filter((name) => !(json.conditions[name]?.met > 0 && json.conditions[name].broken > 0));
  expect(lacking).toEqual([]);
  expect(json.meaningChecks).toBeGreaterThan(json.steps / 2);
  expect(json.unknown / json.meaningChecks).toBeLessThan(0.05);
});

test('a run prints its seed, and that seed gives the same run again', () => {
  const first = henkin(['audit', '--runs', '50', '--json']);
  expect(first.stderr).toContain(`seed ${first.json.seed}`);
  expect(henkin(['audit', '--runs', '50', '--json', '--seed', `${first.json.seed}`]).stdout).toBe(
    first.stdout,
  );
  expect(
    henkin(['audit', '--runs', '50', '--json', '--seed', `${first.json.seed + 1}`]).json.rules,
  ).not.toEqual(first.json.rules);
});

test.each([
  ['--runs', '0'],
  ['--time', 'soon'],
  ['--seed', '1.5'],
  ['--kernel', 'nope'],
  ['--kernel', 'exec:'],
  ['--nope'],
])('audit %s %s is a wrong call', (...args) => {
  const { status, stdout, stderr } = henkin(['audit', ...args]);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toContain(args.at(-1));
});

test('a tolerated condition need not be checked, but what comes of it must be true', () => {
  const verdictOf = (condition) =>
    henkin([
      'audit',
      '--kernel',
      `mutant:no-${condition}`,
      '--tolerate',
      condition,
      '--seed',
      '1',
      '--runs',
      '150',
    ]).status;
  expect(['inst-distinct', 'abs-not-free'].map(verdictOf)).toEqual([0, 1]);
  expect(henkin(['audit', '--tolerate', 'nope']).status).toBe(2);
});
