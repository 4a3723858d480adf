// COMPUTE on HOL4 itself.
import { join } from 'node:path';
import { expect } from 'vitest';
import { testWithProver } from '../../../support/outside.js';
import { henkin, scratch } from '../../../support/run.js';

const OPTIONS = ['--toplevel', process.env.HENKIN_HOL4, '--step-time', '20', '--json'];

const replay = (name) => henkin(['replay', `suites/faults/hol4-${name}.json`, ...OPTIONS]).json.verdict;

testWithProver('HENKIN_HOL4')(
  'the audit finds that compute ignores instances if it does, and nothing else',
  () => {
    const profile = join(scratch({ 'p.json': '{"rules":["REFL","COMPUTE"],"ownRules":{}}' }), 'p.json');
    const plan = ['--profile', profile, '--seed', '1', '--small', '--runs', '120'];
    const { json } = henkin(['audit', '--kernel', 'hol4', ...plan, ...OPTIONS]);
    const isFaulty = replay('compute-ignores-instance') === 'faulty';
    expect(json.findings).toMatchObject(isFaulty ? [{ kind: 'unsound', condition: 'compute-instance' }] : []);
    expect(json.rules.COMPUTE.accepted).toBeGreaterThan(300);
  },
);

testWithProver('HENKIN_HOL4')('the standard kernel has none of the other saved faults of compute', () => {
  const past = ['law-hypotheses', 'parameter-twice', 'pair-is-true', 'pair-mod-zero'].map(
    (name) => `compute-${name}`,
  );
  const names = [...past, 'experimental-compute-free-namesake', 'experimental-compute-bound-namesake'];
  expect(names.filter((name) => replay(name) !== 'clean')).toEqual([]);
});
