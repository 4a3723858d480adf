import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import * as m from '../../../../spec/index.ts';
import { scriptFor } from '../../../../src/audit/exploit/scripts.ts';
import { audit, replay } from '../../../../src/index.ts';
import { testWithProver } from '../../../support/outside.js';

const home = process.env.HENKIN_HOLPY;
const testWithHolpy = testWithProver('HENKIN_HOLPY');
const options = { kernel: 'holpy', seed: 1, runs: 200, small: true, stepTime: 30 };

afterEach(() => vi.unstubAllEnvs());

function folder() {
  const path = mkdtempSync(join(tmpdir(), 'holpy $x "'));
  onTestFinished(() => rmSync(path, { recursive: true }));
  return path;
}

const OCCURS = [
  'term.py',
  /if self.is_svar\(\):\s+return False\s+if self.is_var\(\):/,
  'if self.is_svar() or self.is_var():',
];
const MATCHES = [
  'thm.py',
  /( +)hyps_new = tuple\(hyp.subst\(inst\)/,
  '$1[t.subst(inst) for t in (*th.hyps, th.prop)]\n$&',
];

/** Makes a copy of holpy with these edits the one to be audited. */
function copyWith(...edits) {
  const copy = folder();
  const filter = (path) => !path.includes('__pycache__');
  for (const part of ['kernel', 'util', 'syntax'])
    cpSync(join(home, part), join(copy, part), { recursive: true, filter });
  for (const [name, old, text] of edits) {
    const file = join(copy, 'kernel', name);
    expect(readFileSync(file, 'utf8')).toMatch(old);
    writeFileSync(file, readFileSync(file, 'utf8').replace(old, text));
  }
  vi.stubEnv('HOLPY_DIR', copy);
  return copy;
}

const python = (script, path) =>
  execFileSync('python3', ['-B', '-'], {
    input: script,
    env: { ...process.env, PYTHONPATH: path },
    stdio: 'pipe',
  }).toString();

test('without holpy, the error says where it was looked for', async () => {
  vi.stubEnv('HOLPY_DIR', '');
  await expect(audit(options)).rejects.toThrow(/set HOLPY_DIR/);
  vi.stubEnv('HOLPY_DIR', folder());
  await expect(audit(options)).rejects.toThrow(/has no kernel\/thm.py/);
});

testWithHolpy(
  'the audit ends in a script that proves false in holpy alone, and leaves no bytecode',
  async () => {
    const copy = copyWith();
    const { findings } = await audit(options);
    expect(findings.map(({ kind }) => kind)).toEqual(findings.map(() => 'unsound'));
    const { script, axioms } = findings.find(({ cause }) => /free/.test(cause)).exploit;
    expect([script.language, axioms, python(script.text, copy)]).toEqual(['py', [], '|- false\n']);
    expect(() => python(script.text, copyWith(OCCURS))).toThrow(/CheckProofException/);
    const files = [copy, 'adapters'].flatMap((path) => readdirSync(path, { recursive: true }));
    expect(files.filter((file) => file.includes('__pycache__'))).toEqual([]);
  },
);

testWithHolpy('with both faults mended it is clean, also by another command', async () => {
  copyWith(OCCURS, MATCHES);
  expect(await audit({ ...options, toplevel: 'python3 -I' })).toMatchObject({
    verdict: 'clean',
    findings: [],
  });
});

testWithHolpy.each([
  ['holpy-schematic-variable-occurs', OCCURS, MATCHES],
  ['holpy-substitution-spares-hypotheses', MATCHES, OCCURS],
])('%s is there until its own lines are mended', async (name, own, other) => {
  const verdictWith = async (edit) => {
    copyWith(edit);
    return (await replay(`suites/faults/${name}.json`, { kernel: 'holpy', stepTime: 30 })).verdict;
  };
  expect([await verdictWith(other), await verdictWith(own)]).toEqual(['faulty', 'clean']);
});

testWithHolpy.each([
  ['trans-middle', ['thm.py', /if y1 == y2:/, 'if True:']],
  ['mp-match', ['thm.py', /if A == th2.prop:/, 'if True:']],
])('a planted fault in %s is found, with a script that proves false', async (condition, edit) => {
  const copy = copyWith(OCCURS, MATCHES, edit);
  const { findings } = await audit(options);
  expect(findings).toMatchObject([{ kind: 'unsound', condition }]);
  expect(python(findings[0].exploit.script.text, copy)).toBe('|- false\n');
});

testWithHolpy('a script can declare, assert, and instantiate types by either route', () => {
  const [a, t] = [m.tyvar('a'), m.tyapp('fun')];
  const [p, x, c] = [m.variable('p', m.bool), m.variable('x', a), m.constant('"é', t)];
  const moves = [
    { rule: 'DECLARE_TYPE', name: 'fun', arity: 0 },
    { rule: 'DECLARE_CONSTANT', name: c.name, type: m.tyvar('$a') },
    { rule: 'AXIOM', term: m.equation(m.equation(x, x), p) },
    { rule: 'INST_TYPE', route: 'substitution', types: [[a, m.tyvar('b')]], premises: [3] },
    { rule: 'INST_TYPE', route: 'subst_type', types: [[m.tyvar('b'), t]], premises: [4] },
    { rule: 'INST', terms: [[m.variable('x', t), c]], premises: [5] },
    { rule: 'REFL', term: c },
    { rule: 'EQ_MP', premises: [6, 7] },
  ];
  const { text } = scriptFor(
    { profile: { name: 'holpy' } },
    moves.map((move, i) => ({ id: i + 1, ...move })),
    p,
    undefined,
  );
  expect(python(text, home)).toBe('|- false\n');
});

testWithHolpy('the lines in the docs print what they say', () => {
  const blocks = [...readFileSync('docs/kernels/holpy.md', 'utf8').matchAll(/```python\n(.*?)```/gs)];
  const script = blocks.map(([, text]) => text).join('');
  expect(python(script, home).trim().split('\n')).toEqual(script.match(/(?<=^# ).*/gm));
});
