import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arbitrary } from '../../generators/arbitrary.ts';
import { seededDice } from '../../generators/dice.ts';

// Of the rolls for 2 ** 31 + 1 values, half are thrown away.
const COUNTS = [2, 3, 100, 2 ** 16, 2 ** 31 + 1, 2 ** 32 - 1, 2 ** 32, 2 ** 40];

test("seeded dice roll as fast-check's do, in every range", () => {
  const rolls = (dice) => COUNTS.flatMap((count) => dice.several(20, 20, () => dice.between(-5, count - 6)));
  // With no numbers to mix in, this is the seed.
  const [expected] = fc.sample(
    arbitrary(rolls, () => []),
    { seed: 0x9e3779b9 | 0, numRuns: 1 },
  );
  expect(rolls(seededDice())).toEqual(expected);
});
