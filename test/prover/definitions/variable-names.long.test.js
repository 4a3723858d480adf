// The packages name variables of their own, and users may choose the same names.
import { expect, test } from 'vitest';
import { Source } from '../../../src/files/source.ts';
import { Loader } from '../../../src/theories/load.ts';

const NAMES = ['f1', 'f2', 'f3', 'a', 'a1', 'a2', 'b1', 'b2', 's1', 's2', 'fn', 'h', 'P', 'x', 'y'];

test.each([
  ['flat', 'datatype t = A | B num | C bool bool;'],
  ['recursive', 'datatype t = A | B num | C bool bool | D t;'],
])('the clauses of a function on a %s type may have any names', async (_, datatype) => {
  const rest = (more) => (datatype.includes('D t') ? ` | ${more}` : '');
  const functions = NAMES.flatMap((x, i) => {
    const y = NAMES[(i + 1) % NAMES.length];
    return [
      `fun g${i} A = 0 | g${i} (B ${x}) = ${x} | g${i} (C ${x} ${y}) = 1${rest(`g${i} (D ${x}) = 2`)};`,
      `fun k${i} A = F | k${i} (B ${y}) = T | k${i} (C ${y} ${x}) = (${x} /\\ ${y})${rest(`k${i} (D ${x}) = T`)};`,
      `fun m${i} ${x} A = ${x} | m${i} ${y} (B ${x}) = ${x} + ${y} | m${i} ${x} (C p q) = ${x}${rest(`m${i} ${y} (D ${x}) = 0`)};`,
      `fun n${i} A ${x} = ${x} | n${i} (B ${x}) ${y} = ${y} | n${i} (C p ${y}) ${x} = ${x}${rest(`n${i} (D ${x}) ${y} = ${y}`)};`,
      `theorem t${i} : g${i} (B 5) = 5 /\\ ~k${i} (C T F) /\\ m${i} 1 (B 2) = 3 /\\ n${i} (B 0) T by eval;`,
    ];
  });
  const { entries } = await new Loader().load(
    'a.hol',
    new Source(['import std;', datatype, ...functions].join('\n')),
  );
  expect(entries.filter(({ name }) => /^t\d+$/.test(name)).length).toBe(NAMES.length);
});
