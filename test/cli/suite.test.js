// henkin suite with a kernel, and with saved findings among its files.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fixture, henkin, root, scratch } from '../support/run.js';

const LONG = { tags: 'long' };
const capture = readFileSync(join(root, 'suites/faults/2026-hol4-reduction-captures.json'), 'utf8');
const OTHERS = {
  'package.json': '{"name":"x"}',
  'tsconfig.json': '// no JSON',
  'null.json': 'null',
  'bytes.json': Buffer.from([0xff, 0xff]),
};

test('passes, failures and skips are told apart in text, JSON and JUnit', () => {
  const cwd = scratch({
    'a.json': capture,
    'b.hol': 'define c : bool = v;\nexpect rejected;',
    'c.hol': 'define c = T;\nexpect conservative;',
    'd.hol': 'expect rejected;',
    ...OTHERS,
  });
  const args = ['suite', '.', '--kernel', 'mutant:no-definition-closed'];
  const { status, json } = henkin([...args, '--json', '--junit', 'out.xml'], { cwd });
  expect([status, json]).toMatchObject([
    1,
    { format: 1, verdict: 'failed', counts: { passed: 2, failed: 2, skipped: 1 } },
  ]);
  expect(json.cases).toMatchObject([
    { file: 'a.json', verdict: 'passed' },
    { line: 2, verdict: 'failed', message: expect.stringMatching(/^unsound: DEFINE_CONSTANT[^]*b\.hol:1$/) },
    { name: 'c.hol: its definitions are accepted', verdict: 'passed' },
    { verdict: 'skipped', reason: expect.stringContaining('conservativity') },
    { verdict: 'failed', message: 'Henkin itself does not meet this: the file is accepted' },
  ]);
  expect(readFileSync(join(cwd, 'out.xml'), 'utf8')).toMatch(
    /tests="5" failures="2" skipped="1"[^]*<skipped message="a kernel/,
  );
});

test('a run that skips everything fails, and says why', LONG, () => {
  const cwd = scratch({ 'a.json': capture, 'profile.json': '{"lacks":["BETA","BETA_CONV"]}' });
  const { status, stdout } = henkin(
    ['suite', '.', '--kernel', 'builtin', '--profile', 'profile.json', '--junit', 'out.xml'],
    { cwd },
  );
  expect([status, stdout]).toEqual([
    1,
    expect.stringMatching(
      /^skipped: the kernel lacks BETA_CONV\n {2}a.json.*\nfailed: every case was skipped/,
    ),
  ]);
  expect(readFileSync(join(cwd, 'out.xml'), 'utf8')).toContain('failures="1"');
});

test('other JSON files leave a suite of theory files as it was', LONG, () => {
  const report = readFileSync(fixture('released/498c975/shard1/report.json'));
  const cwd = scratch({ 'a.hol': 'expect accepted;', 'report.json': report, ...OTHERS });
  expect(henkin(['suite', '.', '--json'], { cwd }).json).toEqual({
    format: 1,
    verdict: 'passed',
    cases: [{ file: 'a.hol', line: 1, name: 'a.hol:1: expect accepted', verdict: 'passed' }],
  });
});

test('a finding runs on the built-in kernel, whatever command it names', LONG, () => {
  const [cwd, input] = [scratch(), JSON.stringify({ ...JSON.parse(capture), kernel: 'exec:touch ran' })];
  expect(henkin(['suite', '-'], { cwd, input }).stdout).toMatch(/^passed: 1 case in 1 file, on builtin/);
  expect(existsSync(join(cwd, 'ran'))).toBe(false);
});

test('the folder of an audit is a suite', LONG, () => {
  const [out, kernel] = [fixture('released/498c975/shard1'), ['--kernel', 'mutant:no-abs-not-free']];
  expect([henkin(['suite', out, ...kernel]).status, henkin(['suite', out]).status]).toEqual([1, 0]);
});

test.each([
  [capture.slice(0, 300), ['.'], /a\.json:1:\d+: this is not JSON/],
  [
    capture.replace('"BETA_CONV","term"', '"SYM","premises":[7],"term"'),
    ['.'],
    /a\.json: step 1 .* no earlier step/,
  ],
  [Buffer.from(capture.replace('HOL4', 'é'), 'latin1'), ['.'], /a\.json:1: this line is not UTF-8/],
  [capture.replace('"trace"', '"Trace"'), ['.'], /a\.json is not a finding .*trace/],
  ['{"name":"x"}', ['a.json'], /a\.json is not a finding/],
  ['{"name":"x"}', ['.'], /no expect statement, and no saved finding/],
  [capture, ['.', '--tolerate', 'abs-not-free'], /need --kernel/],
])('bad input %# is exit 2, with its cause', LONG, (text, args, cause) => {
  const cwd = scratch({ 'a.json': text });
  expect(henkin(['suite', ...args], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(cause),
  });
});
