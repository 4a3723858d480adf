import { expect, test } from 'vitest';
import { sideConditions } from '../../../spec/language/conditions.ts';
import { audit } from '../../../src/audit/campaign/campaign.ts';
import { stepwise } from '../../../src/audit/kernels/kernel.ts';
import { mutants } from '../../../src/audit/mutants/catalogue.ts';
import { mutantAdapter } from '../../../src/audit/mutants/engine.ts';

const auditOf = (mutant, plan) =>
  audit('mutant', stepwise(mutantAdapter('test', mutant)), { seed: 1, ...plan });

test('there is a mutant for each side condition, and more for reported faults', () => {
  expect(Object.keys(sideConditions).filter((name) => !mutants.has(`no-${name}`))).toEqual([]);
  expect(mutants.size - Object.keys(sideConditions).length).toBeGreaterThan(35);
});

test('two faults are two findings', { tags: 'long' }, async () => {
  const { findings } = await auditOf(
    { ...mutants.get('no-abs-not-free'), parts: mutants.get('inst-type-unchanged-binder').parts },
    { runs: 300 },
  );
  expect(findings.map(({ rule }) => rule).sort()).toEqual(['ABS', 'INST_TYPE']);
});

test('there is no exploit when the kernel does not accept the whole of it', { tags: 'long' }, async () => {
  const mutant = { ...mutants.get('no-abs-not-free'), balks: ({ name }) => name === 'F' };
  expect((await auditOf(mutant, { runs: 64, small: true })).findings).toMatchObject([
    { kind: 'unsound', exploit: undefined },
  ]);
});
