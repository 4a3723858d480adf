// Audits of COMPUTE, on a small evaluator of our own and on the mutants.
import { expect, test } from 'vitest';
import { sideConditions } from '../../../spec/language/conditions.ts';
import { audit } from '../../../src/audit/campaign/campaign.ts';
import { openKernel } from '../../../src/audit/kernels/open.ts';
import { computeMutants } from '../../../src/audit/mutants/compute.ts';
import { hunt } from '../../../src/audit/mutants/hunt.ts';
import { computeKernel } from '../../support/compute-kernel.js';

const CONDITIONS = Object.keys(sideConditions).filter((name) => name.startsWith('compute-'));

const auditOf = async (quirks, runs = 40) =>
  audit('evaluator', await openKernel(computeKernel(quirks)), { seed: 1, runs, small: true });

test('a sound evaluator is clean, with each condition met and broken', async () => {
  const { verdict, findings, conditions } = await auditOf({});
  expect({ verdict, findings }).toEqual({ verdict: 'clean', findings: [] });
  expect(CONDITIONS.filter((name) => !(conditions[name].met > 0 && conditions[name].broken > 0))).toEqual([]);
});

test('a wrong primitive is unsound, and is shown on the least operands', { tags: 'long' }, async () => {
  const primitives = { cv_ispair: (value) => BigInt(value !== 0n) };
  expect((await auditOf({ primitives }, 10)).findings).toMatchObject([
    { kind: 'unsound', trace: [{ text: 'COMPUTE [] (cv_ispair 1)' }], actual: ['|- cv_ispair 1 = 1'] },
  ]);
});

test.each([
  ['lawHypotheses', 'compute-laws-no-hypotheses'],
  ['functionsByName', 'compute-instance'],
  ['variablesByName', 'compute-closed'],
  ['keepsCode', undefined],
])('the quirk %s is unsound', { tags: 'long' }, async (quirk, condition) => {
  const { findings } = await auditOf({ [quirk]: true }, 120);
  expect(findings.filter(({ kind }) => kind === 'unsound').map((each) => each.condition)).toContain(
    condition,
  );
});

test(
  'the kernel that its mutants are made from is clean under all kinds of case',
  { tags: 'long' },
  async () => {
    const kernel = await openKernel('mutant:no-compute-laws');
    const { verdict } = await audit(
      'mutant',
      { ...kernel, profile: { ...kernel.profile, unbroken: ['compute-laws'] } },
      { seed: 1, runs: 200 },
    );
    expect(verdict).toBe('clean');
  },
);

test.each([...CONDITIONS.map((name) => `no-${name}`), ...Object.keys(computeMutants)])(
  '%s is found',
  { tags: 'long' },
  async (name) => {
    const { kind } = await hunt(name, 1, 60, !(name in computeMutants));
    expect(name in computeMutants ? ['unsound'] : ['unsound', 'deviation']).toContain(kind);
  },
);
