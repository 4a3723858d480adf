// The bank, and the growth with the number of classes. Each figure is a whole process.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inScratchFolder, timeHenkin } from './timing.js';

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
  for (const [shape, parentOf] of Object.entries(SHAPES)) {
    const times = [1, 2, 4, 8, 16, 24].map((count) => {
      const classes = Array.from(
        { length: count },
        (_, i) => `Class C${i}${parentOf(i) >= 0 ? ` < C${parentOf(i)}` : ''} Attributes a${i} : Integer`,
      );
      writeFileSync(join(folder, 'model.ocl'), classes.join('\n'));
      return `${count} classes ${seconds('check', join(folder, 'model.ocl'))} s`;
    });
    console.log(`${shape}: ${times.join(', ')}`);
  }
});
