import { expect, test, vi } from 'vitest';

async function afresh() {
  vi.resetModules();
  return {
    ...(await import('../../src/prover/rules/recording.ts')),
    ...(await import('../../src/prover/rules/initial-theory.ts')),
  };
}

test('proofs are recorded by default, and it is then too late to do without', async () => {
  const { initial, recordNoProofs } = await afresh();
  expect(initial().definitions.get('T').proof.rule).toBe('EXTENSION');
  expect(recordNoProofs).toThrow('already records proofs');
});

test('a command that asks in time has no proof recorded', async () => {
  const { initial, recordNoProofs } = await afresh();
  recordNoProofs();
  expect(initial().definitions.get('T').proof).toBeUndefined();
});
