import { chmodSync, cpSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { testWithProver } from '../../../support/outside.js';
import { henkin, scratch } from '../../../support/run.js';

const script = process.env.HENKIN_HOL_ZERO;
const testWithHolZero = testWithProver('HENKIN_HOL_ZERO');

const auditOf = (PATH, runs, ...more) =>
  henkin(
    [
      'audit',
      '--kernel',
      'hol-zero',
      '--seed',
      '1',
      '--runs',
      `${runs}`,
      '--step-time',
      '30',
      '--json',
      ...more,
    ],
    { env: { PATH } },
  );

/** A PATH on which this is the script `holzero`. */
function pathWith(text) {
  const folder = scratch({ holzero: text });
  chmodSync(join(folder, 'holzero'), 0o755);
  return `${folder}${delimiter}${process.env.PATH}`;
}

test('without holzero on PATH the error says how to name it', () => {
  const { status, stderr } = auditOf(scratch(), 1);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/put holzero on PATH, or give --toplevel/)]);
});

test('an installation that has been moved is named in the error', () => {
  const { status, stderr } = auditOf(pathWith('BIN="/gone/bin"\nBUILD="/gone"\nCAMLP5_LIB="/gone"\n'), 1);
  expect([status, stderr]).toEqual([2, expect.stringContaining('needs /gone/bin/hzocaml')]);
});

test("a holzero that is the user's own wrapper is run as it is", () => {
  const { status, stderr } = auditOf(pathWith('#!/bin/sh\necho "no licence"; exit 3\n'), 1);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/exited with code 3[^]*no licence/)]);
});

testWithHolZero('every rule of HOL Zero is reached, and only its specification deviates', () => {
  const { json } = auditOf(`${dirname(script)}${delimiter}${process.env.PATH}`, 600, '--small');
  expect(json.build).toMatch(/^HOL Zero \d/);
  expect(json.findings.map(({ kind, rule }) => [kind, rule])).toEqual([['deviation', 'NEW_SPECIFICATION']]);
  const accepted = Object.values(json.rules).map((rule) => rule.accepted);
  expect([accepted.length, Math.min(...accepted) > 0]).toEqual([22, true]);
});

testWithHolZero('faults planted in a copy of its kernel are found unsound', () => {
  const [text, copy] = [readFileSync(script, 'utf8'), scratch()];
  const [setting, home] = /^BUILD="(.+)"$/m.exec(text);
  for (const part of ['src', 'VERSION']) cpSync(join(home, part), join(copy, part), { recursive: true });
  for (const [file, from, to] of [
    ['thm.ml', 'not (exists (var_free_in v) hs)', 'true'],
    ['thm.ml', "subset' type_eq (term_tyvars tm) (type_tyvars ty)", 'true'],
    ['utils1.ml', 'raise (Clash v0)', "tm'"],
  ]) {
    const source = readFileSync(join(copy, 'src', file), 'latin1');
    expect(source).toContain(from);
    writeFileSync(join(copy, 'src', file), source.replace(from, to), 'latin1');
  }
  const { json } = auditOf(pathWith(text.replace(setting, `BUILD="${copy}"`)), 300);
  const unsound = json.findings.filter(({ kind }) => kind === 'unsound');
  expect(unsound.map(({ rule }) => rule)).toEqual(
    expect.arrayContaining(['ABS', 'DEFINE_CONSTANT', 'INST_TYPE']),
  );
});
