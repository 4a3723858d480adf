import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { standardAxiomOf } from '../../../src/opentheory/standard-axioms.ts';
import { INDEX_FILE, ROWS_FILE, STEPS, USES, WIDTH } from '../../../src/prover/library/recorded/format.ts';
import { recordedTheory } from '../../../src/prover/library/recorded/replay.ts';
import { readCells, replaying } from '../../../src/prover/library/recorded/steps.ts';
import { generatedName } from '../../../src/prover/rules/generated-names.ts';
import { codeOf, henkin, root, scratch } from '../../support/run.js';

const index = () => JSON.parse(readFileSync(INDEX_FILE, 'utf8'));
const stepAt = (cells, row) => Object.keys(STEPS)[cells[row * WIDTH]];
const rowsOf = (cells) => [...Array(cells.length / WIDTH).keys()];

describe('the recorded library', () => {
  test('has a proof of each theorem from the three standard axioms', () => {
    const theorems = recordedTheory('std')
      .lineage()
      .flatMap((part) => [...part.theorems.values(), ...part.rewrites]);
    const axioms = [...new Set(theorems.flatMap(({ restsOn }) => restsOn))].map(standardAxiomOf);
    expect(theorems.length).toBeGreaterThan(250);
    expect(axioms.sort()).toEqual(['choice', 'extensionality', 'infinity']);
  });

  test('takes only the steps beneath what is asked for, and each once', () => {
    const [{ parts, literals }, cells] = [index(), readCells(ROWS_FILE)];
    const valueOf = replaying(cells, literals);
    const spent = () => rowsOf(cells).filter((row) => cells[row * WIDTH + USES] === 0).length;
    const theory = valueOf(parts.at(-1).theory);
    const forDefinitions = spent();
    expect(forDefinitions).toBeGreaterThan(0);
    expect(forDefinitions).toBeLessThan(Math.min(60_000, 0.6 * rowsOf(cells).length));
    expect([valueOf(parts.at(-1).theory) === theory, spent()]).toEqual([true, forDefinitions]);
  });

  test('is not trusted: the kernel refuses a wrong step', () => {
    const [{ parts, literals }, cells] = [index(), readCells(ROWS_FILE)];
    const at = WIDTH * rowsOf(cells).find((row) => stepAt(cells, row) === 'EQ_MP');
    [cells[at + 1], cells[at + 2]] = [cells[at + 2], cells[at + 1]];
    expect(codeOf(() => replaying(cells, literals)(parts.at(-1).theory))).toMatch(/^eq-mp-/);
  });

  test('has no variable whose name is made up again', () => {
    recordedTheory('bool');
    const numbers = index().literals.flatMap(([, name]) => /^_(\d+)/.exec(name)?.[1] ?? []);
    expect(numbers.length).toBeGreaterThan(0);
    expect(Number(generatedName().slice(1))).toBeGreaterThan(Math.max(...numbers));
  });
});

test('a damaged recording is not blamed on the file that uses it', { tags: 'long' }, () => {
  const copy = scratch({ 'a.hol': 'import std; theorem a : !n. n + 0 = n by simp;' });
  for (const name of ['dist', 'package.json'])
    cpSync(join(root, name), join(copy, name), { recursive: true });
  symlinkSync(join(root, 'node_modules'), join(copy, 'node_modules'));
  const rows = join(copy, 'dist/src/prover/library/recorded/library.rows');
  const [whole, changed] = [readFileSync(rows), readCells(rows)];
  for (const row of rowsOf(changed).slice(-8_000))
    if (stepAt(changed, row) === 'EQ_MP') changed[row * WIDTH] = Object.keys(STEPS).indexOf('TRANS');
  for (const damaged of [changed, '', whole.subarray(0, 4 * WIDTH * 1_000), whole.subarray(0, 1_001)]) {
    writeFileSync(rows, damaged);
    const { status, stderr } = spawnSync(process.execPath, ['dist/src/cli/main.js', 'check', 'a.hol'], {
      cwd: copy,
    });
    expect([status, `${stderr}`]).toEqual([2, expect.stringContaining('standard library is damaged')]);
  }
});

describe('a file loads only what its statements need', { tags: 'long' }, () => {
  const PARTS = {
    tactics: 'prover/tactics/goals.js',
    packages: 'prover/definitions/datatypes/datatype.js',
    search: 'refute/search.js',
  };

  test.each([
    ['define two = LENGTH [T, T];', 0, []],
    ['theorem t : !n. n + 0 = n by simp;', 0, ['tactics']],
    ['datatype d = A | B num;', 0, ['tactics', 'packages']],
    ['theorem t : !n. n + 1 = n by simp;', 1, ['tactics', 'search']],
  ])('%s', (text, code, needed) => {
    const { status, stderr } = henkin(['check', '-'], {
      input: `import std; ${text}`,
      env: { NODE_DEBUG: 'esm' },
    });
    const loaded = Object.keys(PARTS).filter((part) => stderr.includes(PARTS[part]));
    expect([status, loaded]).toEqual([code, needed]);
  });
});
