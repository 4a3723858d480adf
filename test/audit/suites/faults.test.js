// The shipped findings: each shows its fault on the kernel that has it, and on no sound one.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { openKernel } from '../../../src/audit/kernels/open.ts';
import { reported } from '../../../src/audit/mutants/reported.ts';
import { testWithHol88, testWithHolLight } from '../../support/outside.js';
import { naturalKernel } from '../../support/natural-kernel.js';
import { root } from '../../support/run.js';
import { outcomeOf } from '../../support/suites.js';

const folder = join(root, 'suites/faults');
const faults = readdirSync(folder).map((name) => {
  const file = join(folder, name);
  return { name, file, ...JSON.parse(readFileSync(file, 'utf8')) };
});
const rebuilt = faults.filter(({ kernel }) => kernel.startsWith('mutant:'));

test('every reported fault has a finding, which fails on its mutant as it says', async () => {
  expect(rebuilt.map(({ kernel }) => kernel)).toEqual(
    expect.arrayContaining(Object.keys(reported).map((name) => `mutant:${name}`)),
  );
  for (const { name, file, kernel, message } of rebuilt)
    expect([name, await outcomeOf(file, kernel)]).toEqual([name, `failed: ${message}`]);
});

async function holdsOn(description, least, cases = faults) {
  const kernel = await openKernel(description, { stepTime: 20 });
  try {
    const outcomes = [];
    for (const { name, file } of cases) outcomes.push(`${await outcomeOf(file, kernel)} (${name})`);
    expect(outcomes.filter((each) => each.startsWith('failed'))).toEqual([]);
    expect(outcomes.filter((each) => each.startsWith('passed')).length).toBeGreaterThanOrEqual(least);
  } finally {
    await kernel.close();
  }
}

test('none fails on the built-in kernel', () => holdsOn('builtin', 46));
test('none fails on a kernel of natural deduction', () => holdsOn(naturalKernel(), 30));
testWithHolLight('none fails on HOL Light', { tags: 'long' }, () => holdsOn('hol-light', 33));
testWithHol88('none that was rebuilt fails on HOL88, and its own do', { tags: 'long' }, async () => {
  await holdsOn('hol88', 28, rebuilt);
  const [kernel, own] = [
    await openKernel('hol88', { stepTime: 20 }),
    faults.filter((each) => each.kernel === 'hol88'),
  ];
  onTestFinished(() => kernel.close());
  expect(own).toHaveLength(2);
  for (const { file, message } of own) expect(await outcomeOf(file, kernel)).toBe(`failed: ${message}`);
});
