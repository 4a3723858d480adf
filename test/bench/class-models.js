// The bank, and the growth with the number of classes. Each figure is a whole process.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inScratchFolder, main, measure, timeHenkin } from './timing.js';

const SHAPES = { flat: () => undefined, 'binary tree': (i) => (i - 1) >> 1, chain: (i) => i - 1 };
const seconds = (...args) => timeHenkin(args).seconds.toFixed(1);

await inScratchFolder((folder) => {
  const [bank, printed] = [
    fileURLToPath(new URL('../../examples/bank.ocl', import.meta.url)),
    join(folder, 'bank.hol'),
  ];
  console.log(`bank, run directly: ${seconds('check', bank)} s`);
  console.log(
    `bank, printed: ${seconds('export', bank, '--certificate', '--out', printed)} s, and checked: ${seconds('check', printed)} s`,
  );
  function checked(parentOf, count) {
    const classes = Array.from(
      { length: count },
      (_, i) => `Class C${i}${parentOf(i) >= 0 ? ` < C${parentOf(i)}` : ''} Attributes a${i} : Integer`,
    );
    writeFileSync(join(folder, 'model.ocl'), classes.join('\n'));
    return measure(process.execPath, [main, 'check', join(folder, 'model.ocl')]);
  }
  for (const [shape, parentOf] of Object.entries(SHAPES)) {
    const runs = new Map([1, 8, 24, 100].map((count) => [count, checked(parentOf, count)]));
    const times = [...runs].map(([count, run]) => `${count} classes ${run.seconds.toFixed(1)} s`);
    const ratio = (runs.get(24).seconds / runs.get(8).seconds).toFixed(1);
    console.log(
      `${shape}: ${times.join(', ')}; 24 take ${ratio} times as long as 8; 100 need ${runs.get(100).megabytes} MB`,
    );
  }
});
