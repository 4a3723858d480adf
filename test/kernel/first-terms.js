// For Stryker, which sees no failure when the body of a `describe` throws. Those bodies build terms, as this test does.
import { expect, test } from 'vitest';

test('terms can be built at all', async () => {
  const k = await import('../../src/kernel/index.ts');
  const p = k.mkVariable('p', k.boolType);
  const identity = k.mkAbstraction(p, p);
  const { freeVariables, size } = k.mkEquation(k.mkApplication(identity, p), k.mkVariable('p', k.boolType));
  expect([freeVariables, size]).toEqual([[p], 8]);
});
