import { spawnSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { testWithProver } from '../../../support/outside.js';
import { henkin, root, scratch } from '../../../support/run.js';

const AUDIT = ['audit', '--kernel', 'hol4', '--seed', '1', '--step-time', '20', '--json'];
const page = readFileSync(join(root, 'docs/kernels/hol4.md'), 'utf8');

const replay = (name, toplevel) =>
  henkin(['replay', `suites/faults/hol4-${name}.json`, '--toplevel', toplevel, '--step-time', '20', '--json'])
    .json.verdict;

/** A folder like HOL4's, with programs that say how they were called. */
function pretended(...programs) {
  const script = '#!/bin/sh\necho "started ${0##*/} $*"\nexit 1\n';
  const home = scratch(Object.fromEntries(programs.map((name) => [`it's "HOL"/bin/${name}`, script])));
  for (const name of programs) chmodSync(join(home, `it's "HOL"/bin`, name), 0o755);
  return join(home, `it's "HOL"`);
}

test('without HOL4, the error says how to give it', () => {
  const { status, stderr } = henkin(AUDIT, { env: { HOLDIR: '', PATH: scratch() } });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/HOLDIR.*PATH.*--toplevel/)]);
});

test('a HOLDIR that is not built never falls back on another HOL4', () => {
  const { status, stderr } = henkin(AUDIT, {
    env: { HOLDIR: scratch(), PATH: join(pretended('hol'), 'bin') },
  });
  expect([status, stderr]).toEqual([2, expect.stringContaining('has no program bin/hol')]);
});

test('HOL4 is found by HOLDIR or on PATH, and started bare', () => {
  for (const [env, call] of [
    [{ HOLDIR: pretended('hol') }, 'hol --bare'],
    [{ HOLDIR: '', PATH: join(pretended('hol'), 'bin') }, 'hol --bare'],
    [{ HOLDIR: pretended('hol', 'hol.bare') }, 'hol.bare'],
  ]) {
    const { status, stderr } = henkin(AUDIT, { env });
    expect([status, stderr]).toEqual([2, expect.stringContaining(`started ${call}`)]);
  }
});

testWithProver('HOLDIR')('the standard kernel is clean, with no option', () => {
  const { status, json } = henkin([...AUDIT, '--runs', '400']);
  expect([status, json.verdict, json.findings]).toEqual([0, 'clean', []]);
  expect(json.build).toMatch(/stdknl/);
  for (const rule of ['ABS_RIGHT', 'NEW_TYPE', 'RESTORE']) expect(json.rules[rule].steps).toBeGreaterThan(0);
});

testWithProver('HOLDIR')('each function of Thm that makes a theorem is called, and is on the page', () => {
  const signature = readFileSync(join(process.env.HOLDIR, 'src/prekernel/FinalThm-sig.sml'), 'utf8');
  const makers = [
    ...signature
      .replace(/\(\*.*?\*\)/gs, '')
      .matchAll(/val (\w+)\s*:(.*?)(?=\b(?:val|type|datatype|end)\b)/gs),
  ]
    .filter(([, , type]) => /\bthm\)?\s*$/.test(type))
    .map(([, name]) => name);
  const folder = join(root, 'adapters/hol4');
  const code = readdirSync(folder)
    .map((file) => readFileSync(join(folder, file), 'utf8'))
    .join('\n')
    .replace(/\(\*.*?\*\)|"(?:[^"\\]|\\.)*"/gs, '');
  expect(makers.length).toBeGreaterThan(40);
  expect(
    makers.filter((name) => !new RegExp(`\\b${name}\\b`).test(code) || !page.includes(`\`${name}\``)),
  ).toEqual([]);
});

testWithProver('HENKIN_HOL4')('the standard kernel has none of the saved faults', () => {
  for (const name of [
    'subst-one-marker-twice',
    'restore-reuses-identity',
    'type-instantiation-captures',
    'abstraction-ignores-closures',
  ])
    expect([name, replay(name, process.env.HENKIN_HOL4)]).toEqual([name, 'clean']);
});

testWithProver('HENKIN_HOL4_EXPERIMENTAL')(
  "the experimental kernel's one fault is that of the page, if its lines prove falsity there",
  () => {
    const toplevel = process.env.HENKIN_HOL4_EXPERIMENTAL;
    const [, lines] = /```sml\n(.*?)```/s.exec(page);
    const input = `${lines}print ("proved " ^ Bool.toString (aconv (concl falsity) F andalso null (hyp falsity)));`;
    const isFaulty = spawnSync(toplevel, { shell: true, input, encoding: 'utf8' }).stdout.includes(
      'proved true',
    );
    expect(replay('subst-one-marker-twice', toplevel)).toBe(isFaulty ? 'faulty' : 'clean');
    const { json } = henkin([...AUDIT, '--toplevel', toplevel, '--small', '--runs', '1000']);
    expect(json.build).toMatch(/expknl/);
    expect(json.findings).toMatchObject(isFaulty ? [{ kind: 'unsound', rule: 'SUBST' }] : []);
  },
);
