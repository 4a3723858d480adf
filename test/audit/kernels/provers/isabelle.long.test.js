// HENKIN_ISABELLE is the program `isabelle` of an installation that has the heap Pure.
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { testWithProver } from '../../../support/outside.js';
import { henkin, root, scratch } from '../../../support/run.js';

const NOWHERE = { ISABELLE_TOOL: '', ISABELLE_HOME: '' };
const audit = (env, ...more) =>
  henkin(['audit', '--kernel', 'isabelle', '--runs', '1', ...more], { env: { ...NOWHERE, ...env } });

/** A folder whose `bin/isabelle` runs its command, as `isabelle env` does. */
function installation(files = {}) {
  const programs = { 'bin/isabelle': '#!/bin/sh\nexec "$@"\n', ...files };
  const home = scratch(programs);
  for (const name of Object.keys(programs)) chmodSync(join(home, name), 0o755);
  return home;
}

test.each([
  [{ PATH: '' }, 'Isabelle was not found'],
  [{ ISABELLE_HOME: root }, 'which has no program bin/isabelle'],
  [{ ISABELLE_TOOL: root }, 'which is no program'],
])('it is an error if Isabelle is not there: %#', (env, words) => {
  expect(audit(env)).toMatchObject({ status: 2, stderr: expect.stringContaining(words) });
});

test('settings without Poly/ML, or without the heap, say what to do', () => {
  const home = installation({ poly: '#!/bin/sh\n' });
  expect(audit({ ISABELLE_HOME: home, POLYML_EXE: '' }).stderr).toContain('isabelle console');
  expect(audit({ ISABELLE_HOME: home, POLYML_EXE: join(home, 'poly') }).stderr).toContain(
    'isabelle build -b Pure',
  );
});

test("the user's heap comes before the system's", () => {
  const home = installation({
    poly: '#!/bin/sh\necho "$HENKIN_HEAP"\n',
    'user/ml/Pure': '',
    'system/ml/Pure': '',
  });
  const started = (user) =>
    audit({
      PATH: `${join(home, 'bin')}:${process.env.PATH}`,
      POLYML_EXE: join(home, 'poly'),
      ML_IDENTIFIER: 'ml',
      ISABELLE_HEAPS: join(home, user),
      ISABELLE_HEAPS_SYSTEM: join(home, 'system'),
    }).stderr;
  expect(started('user')).toContain('user/ml/Pure');
  expect(started('nobody')).toContain('system/ml/Pure');
});

const testWithIsabelle = testWithProver('HENKIN_ISABELLE');
const onIsabelle = (...args) =>
  henkin([...args, '--kernel', 'isabelle', '--step-time', '20', '--json'], {
    env: { ISABELLE_TOOL: process.env.HENKIN_ISABELLE },
  }).json;

testWithIsabelle('Isabelle has no fault but those of abstract_rule and Type.unified', () => {
  const { build, steps, findings } = onIsabelle('audit', '--seed', '1', '--runs', '200', '--small');
  expect(build).toMatch(/^Isabelle.*polyml/);
  expect(steps).toBeGreaterThan(1000);
  expect(findings.filter(({ message }) => !/^(ABS .*maxidx|RS .*has the type)/.test(message))).toEqual([]);
});

testWithIsabelle('Isabelle refuses the cycle that it took in 2011', () => {
  expect(onIsabelle('replay', 'suites/faults/isabelle-2011-cyclic-overloading.json').verdict).toBe('clean');
});
