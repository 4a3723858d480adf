import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { checkFile } from '../../src/check/check.ts';
import { listenToProgress } from '../../src/files/progress.ts';
import { testWithPython } from '../support/outside.js';
import { asRelation, asTheory, pairsIn } from '../support/relations.js';
import { fixture, main, scratch } from '../support/run.js';

const pairs = pairsIn(fixture('cases/files', 'order-defined.deps.gz'));
const example = (name) => readFileSync(new URL(`../../examples/${name}`, import.meta.url), 'utf8');

test.each([
  ['a.deps', () => asRelation(pairs.slice(0, 2000))],
  ['a.hol', () => asTheory(pairs.slice(0, 2000))],
  ['a.art', () => 'nil\npop\n'.repeat(100_000)],
  ['a.ocl', () => example('bank.ocl')],
])('the check of %s says how far it has come', async (name, text) => {
  const parts = [];
  listenToProgress((done) => done === undefined || parts.push(done));
  const { verdict } = await checkFile(join(scratch({ [name]: text() }), name)).finally(() =>
    listenToProgress(undefined),
  );
  expect([verdict, parts]).toEqual(['accepted', parts.toSorted((a, b) => a - b)]);
  expect(new Set(parts.map((done) => Math.floor(done * 3)))).toEqual(new Set([0, 1, 2]));
});

/** Standard input is held back, so that the check is long on any machine. */
testWithPython('a long check shows a bar on a terminal, and only there', () => {
  const command = ['-c', '(sleep 4; echo "const c : bool;") | "$0" "$1" check -', process.execPath, main];
  const options = { encoding: 'utf8', env: { ...process.env, TERM: 'xterm' } };
  const piped = spawnSync('sh', command, options);
  const terminal = spawnSync(
    'python3',
    ['-c', 'import pty, sys; pty.spawn(sys.argv[1:])', 'sh', ...command],
    options,
  );
  expect([piped.stderr, piped.stdout]).toEqual(['', expect.stringContaining('accepted')]);
  expect(terminal.stdout).toMatch(/\] 0% {2}[1-9] s, -[^]*accepted/);
});
