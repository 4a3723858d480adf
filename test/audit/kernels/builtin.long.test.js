import { expect, test } from 'vitest';
import { DIMENSIONS, dimensions } from '../../../generators/derivations/reach/dimensions.ts';
import { sideConditions } from '../../../spec/language/conditions.ts';
import { mutants } from '../../../src/audit/mutants/catalogue.ts';
import { henkin } from '../../support/run.js';

test('the built-in kernel is clean, with every side condition met and broken, every ladder climbed, and few unknowns', () => {
  const { status, json } = henkin(['audit', '--seed', '1', '--json']);
  expect(json).toMatchObject({ format: 1, verdict: 'clean', kernel: 'builtin', seed: 1, findings: [] });
  expect(status).toBe(0);
  const lacking = Object.keys(sideConditions)
    .filter((name) => !mutants.get(`no-${name}`).calculus)
    .filter((name) => !(json.conditions[name]?.met > 0 && json.conditions[name].broken > 0));
  expect(lacking).toEqual([]);
  expect(json.meaningChecks).toBeGreaterThan(2_000);
  expect(dimensions.filter((name) => json.reach[name] < DIMENSIONS[name].top)).toEqual([]);
  expect(json.unknown / json.meaningChecks).toBeLessThan(0.05);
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
