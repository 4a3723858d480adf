import { chmodSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { testWithProver } from '../../../support/outside.js';
import { henkin, root, scratch } from '../../../support/run.js';

const withProofPower = testWithProver('HENKIN_PROOFPOWER');
const kernel = ['--kernel', 'proofpower'];
const given = [...kernel, '--toplevel', process.env.HENKIN_PROOFPOWER];

function programs(files) {
  const folder = scratch(files);
  for (const name of Object.keys(files)) chmodSync(join(folder, name), 0o755);
  return folder;
}

const failureWith = (env) => henkin(['audit', ...kernel, '--runs', '1'], { env: { PPHOME: '', ...env } });

test.each([
  ['no pp', () => ({ PATH: scratch() }), /pp is not on PATH: set PPHOME/],
  ['an empty PPHOME', () => ({ PPHOME: scratch() }), /has no program bin\/pp/],
  ['another pp', () => ({ PATH: programs({ pp: '#!/bin/sh\n' }) }), /is not ProofPower's pp/],
])('with %s the audit says what is missing', (_, environment, message) => {
  const { status, stderr } = failureWith(environment());
  expect(stderr).toMatch(message);
  expect(status).toBe(2);
});

test.each(['PPHOME', 'PATH'])(
  'the pp of %s is started on the HOL database, with its own helpers first',
  (variable) => {
    const home = programs({
      'bin/pp': '#!/bin/sh\necho "started $* in $PPHOME with ${PATH%%:*}" >&2\n',
      'bin/pp_make_database': '',
    });
    const { stderr } = failureWith({ [variable]: variable === 'PATH' ? join(home, 'bin') : home });
    expect(stderr).toContain(`started -d hol in ${home} with ${join(home, 'bin')}`);
  },
);

test('the adapter is in ASCII, which ProofPower reads as everyone else does', () => {
  const folder = join(root, 'adapters/proofpower');
  const bytes = Buffer.concat(readdirSync(folder).map((name) => readFileSync(join(folder, name))));
  expect(Math.max(...bytes)).toBeLessThan(128);
});

withProofPower('away from its known faults ProofPower is clean', () => {
  const profile = {
    lacks: ['INST_TYPE'],
    unbroken: [
      ...['type-arity', 'type-declared', 'constant-instance', 'constant-declared'],
      ...['subst-markers', 'typedef-closed', 'SPECIFY_CONSTANTS:premise-in-theory'],
    ],
  };
  const file = join(scratch({ 'profile.json': JSON.stringify(profile) }), 'profile.json');
  const { json } = henkin([
    'audit',
    ...given,
    '--profile',
    file,
    '--seed',
    '1',
    '--runs',
    '400',
    '--small',
    '--step-time',
    '20',
    '--json',
  ]);
  expect(json).toMatchObject({
    verdict: 'clean',
    findings: [],
    build: expect.stringMatching(/^ProofPower \d/),
  });
});

withProofPower.each([
  ['marker-twice', 'unsound'],
  ['open-predicate', 'unsound'],
  ['deleted-premise', 'unsound'],
  ['ill-formed-terms', 'ill-formed'],
  ['inst-type-hangs', 'crash'],
])('version 3.1w8 has the fault %s', (name, kind) => {
  const { status, stdout } = henkin(['replay', `suites/faults/proofpower-${name}.json`, ...given]);
  expect(stdout).toMatch(new RegExp(`^${kind}: `, 'm'));
  expect(status).toBe(1);
});
