// The protocol libraries, on the small kernels of the examples. OCaml's is tested with HOL Light.
import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect } from 'vitest';
import * as m from '../../../spec/index.ts';
import { scriptFor } from '../../../src/audit/exploit/scripts.ts';
import { openKernel } from '../../../src/audit/kernels/open.ts';
import { audit } from '../../../src/index.ts';
import { testWithPoly, testWithPython } from '../../support/outside.js';
import { root, scratch } from '../../support/run.js';

const library = join(root, 'adapters', 'lib');

describe.each([
  [
    'py',
    testWithPython,
    (file) => `PYTHONPATH='${library}' python3 -B '${file}'`,
    'need(type_of(term) == BOOL)',
    'pass',
  ],
  [
    'sml',
    testWithPoly,
    (file) => `poly -q --use '${library}/protocol.sml' --use '${file}'`,
    'typeOf (subject ()) = bool',
    'true',
  ],
])('the library for .%s', (ending, testIt, commandFor, check, nothing) => {
  const example = join(root, 'examples', `small-kernel.${ending}`);

  testIt('carries odd names and large terms to a sound kernel', async () => {
    const report = await audit({ kernel: `exec:${commandFor(example)}`, seed: 1, runs: 320, stepTime: 30 });
    expect(report).toMatchObject({ verdict: 'clean', findings: [] });
    expect(report.reach.nodes).toBeGreaterThan(100);
  });

  testIt('hides no fault', async () => {
    const faulty = join(scratch({ kernel: readFileSync(example, 'utf8').replace(check, nothing) }), 'kernel');
    const { findings } = await audit({
      kernel: `exec:${commandFor(faulty)}`,
      seed: 1,
      runs: 80,
      small: true,
    });
    expect(findings).toMatchObject([{ kind: 'ill-formed', condition: 'assume-boolean' }]);
  });

  testIt("runs an exploit's script", async () => {
    const [kernel, p] = [await openKernel(`exec:${commandFor(example)}`), m.variable('p', m.bool)];
    await kernel.close();
    const { text } = scriptFor(kernel, [{ id: 1, rule: 'ASSUME', term: p }], p, undefined);
    const last = execSync(commandFor(example), { input: text, encoding: 'utf8' }).trim().split('\n').at(-1);
    expect(JSON.parse(last)).toMatchObject({ id: 1, theorems: [{ hyps: [2], concl: 2 }] });
  });
});
