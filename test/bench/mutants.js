// How soon each shipped mutant is found, on five seeds. Usage: node mutants.js [SEED...]
import { timeHenkin } from './timing.js';

const seeds = process.argv.length > 2 ? process.argv.slice(2) : ['1', '2', '3', '4', '5'];
for (const seed of seeds) {
  const { mutants } = JSON.parse(
    timeHenkin(['audit', '--mutants', '--seed', seed, '--json'], { expected: [0, 1] }).stdout,
  );
  const found = mutants.filter(({ kind }) => kind).sort((a, b) => a.seconds - b.seconds);
  const unsound = found.filter(({ kind }) => kind === 'unsound');
  const names = (list) => list.map(({ mutant }) => mutant).join(', ') || 'none';
  const [median, slowest] = [found[found.length >> 1], found.at(-1)];
  console.log(
    `Seed ${seed}: ${found.length} of ${mutants.length} found; median ${median.seconds.toFixed(2)} s, slowest ${slowest.seconds.toFixed(1)} s (${slowest.mutant})`,
  );
  console.log(
    `  ${unsound.filter(({ exploited }) => exploited).length} of ${unsound.length} unsound ones proved falsity; not: ${names(unsound.filter(({ exploited }) => !exploited))}`,
  );
  console.log(
    `  one finding for ${found.filter(({ findings }) => findings === 1).length}; survived: ${names(mutants.filter(({ kind }) => !kind))}`,
  );
}
