// Takes the steps of a recording on the kernel, as far as they are asked for.
import { readFileSync } from 'node:fs';
import { endianness } from 'node:os';
import { OPERANDS, STEPS, USES, WIDTH, type Recording } from './format.js';

const steps = Object.values(STEPS) as ((a: unknown, b: unknown, c: unknown) => unknown)[];

export function readCells(file: string): Uint32Array {
  const { buffer } = new Uint8Array(readFileSync(file));
  if (endianness() === 'BE') Buffer.from(buffer).swap32();
  return new Uint32Array(buffer);
}

/** Gives the value of a named row, after taking those of the steps beneath it that are still to be taken. */
export function replaying(cells: Uint32Array, literals: Recording['literals']): (row: number) => unknown {
  const values = Array<unknown>(cells.length / WIDTH);
  values[0] = [];
  for (const [row, literal] of literals) values[row] = literal;

  /** Most values have one use, and to keep them past it would cost more than to make them. */
  function take(row: number): void {
    const at = row * WIDTH;
    values[row] = steps[cells[at]!]!(values[cells[at + 1]!], values[cells[at + 2]!], values[cells[at + 3]!]);
    for (let i = 1; i <= OPERANDS; i++) {
      const operand = cells[at + i]!;
      if (--cells[operand * WIDTH + USES]! === 0) values[operand] = undefined;
    }
  }

  return (wanted) => {
    // Proofs are too deep for recursion.
    const pending = values[wanted] === undefined ? [wanted] : [];
    while (pending.length > 0) {
      const at = pending[pending.length - 1]! * WIDTH;
      let next = 1;
      while (next <= OPERANDS && values[cells[at + next]!] !== undefined) next++;
      if (next > OPERANDS) take(pending.pop()!);
      else if (cells[at + next]! * WIDTH < at) pending.push(cells[at + next]!);
      else throw new Error(`row ${at / WIDTH} does not follow from earlier ones`);
    }
    return values[wanted];
  };
}
