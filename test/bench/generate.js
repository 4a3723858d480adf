// How fast `henkin gen` writes terms, whole process, and how its time and memory grow.
import { main, measure } from './timing.js';

const run = (count, size, ...args) =>
  measure(
    process.execPath,
    [main, 'gen', '--seed', '1', '--count', count, '--size', size, ...args].map(String),
  );

for (const args of [
  [],
  ['--closed'],
  ...['json', 'article', 'hol-light', 'thf'].map((name) => ['--format', name]),
]) {
  const { seconds } = run(200_000, 30, ...args);
  console.log(`${args.join(' ') || 'text'}: ${Math.round(200_000 / seconds)} terms a second at size 30`);
}
for (const count of [100_000, 1_000_000]) console.log(`${count} terms: ${run(count, 30).megabytes} MB`);
for (const size of [100, 1_000, 10_000]) {
  const { seconds } = run(5_000_000 / size, size);
  console.log(`size ${size}: ${(seconds / 5).toFixed(2)} µs a node`);
}
