// The kernel's termination check against the model's ground search, on 10,000 random theories of each of two kinds.
import fc from 'fast-check';
import { seededDice } from '../../dist/generators/dice.js';
import { theories } from '../../dist/generators/index.js';
import { compareWithModel, tangledTheories } from '../support/termination.js';

const [seed, count] = [Number(process.argv[2] ?? 1), 10_000];

function report(kind, answers) {
  const counts = {};
  for (const answer of answers) counts[answer] = (counts[answer] ?? 0) + 1;
  console.log(`${kind}, seed ${seed}: no contradiction in ${answers.length} theories`, counts);
}

report(
  'general',
  fc.sample(theories({ size: 7, nearlyValid: true }), { seed, numRuns: count }).map(compareWithModel),
);
report(
  'tangled',
  tangledTheories(seededDice(seed), count).map(({ answer }) => answer),
);
