// How fast `henkin gen` writes terms, whole process, and how its time and memory grow. It needs HENKIN_CORPUS, since
// the unit of time is the native baseline's on the 95 articles of base.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inScratchFolder, inUnits, main, measure } from './timing.js';

const gen = (count, size, ...args) =>
  ['gen', '--seed', 1, '--count', count, '--size', size, ...args].map(String);
const run = (count, size) => measure(process.execPath, [main, ...gen(count, size)]);

function rate(name, count, args = [], rounds = 3) {
  const { seconds, units } = inUnits(gen(count, 30, ...args), rounds);
  const [aUnit, aSecond] = [units, seconds].map((time) => Math.round(count / time));
  console.log(`${name}, ${count} terms of size 30: ${aUnit} in a unit, ${aSecond} a second`);
}

for (const count of [25_000, 100_000, 200_000]) rate('text', count, [], 5);
for (const option of ['--closed', '--ill-typed']) rate(option, 100_000, [option]);
for (const format of ['json', 'article', 'hol-light', 'thf']) rate(format, 100_000, ['--format', format]);
await inScratchFolder((folder) => {
  writeFileSync(join(folder, 'std.hol'), 'import std;\n');
  rate('the standard library', 100_000, ['--theory', join(folder, 'std.hol')], 1);
});
for (const count of [100_000, 1_000_000]) console.log(`${count} terms: ${run(count, 30).megabytes} MB`);
for (const size of [100, 1_000, 10_000]) {
  const { seconds } = run(5_000_000 / size, size);
  console.log(`size ${size}: ${(seconds / 5).toFixed(2)} µs a node`);
}
