// --profile, --known and --toplevel, and what none of them can excuse.
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { audit as campaign } from '../../../src/audit/campaign/campaign.ts';
import { mergeReports } from '../../../src/audit/campaign/merge.ts';
import { execKernel } from '../../../src/audit/kernels/exec.ts';
import { openKernel } from '../../../src/audit/kernels/open.ts';
import { mutants } from '../../../src/audit/mutants/catalogue.ts';
import { mutantAdapter } from '../../../src/audit/mutants/engine.ts';
import { listenToWarnings } from '../../../src/syntax/warnings.ts';
import { audit } from '../../../src/index.ts';

const scratch = () => mkdtempSync(join(tmpdir(), 'henkin-'));

function fileWith(text) {
  const file = join(scratch(), 'profile.json');
  writeFileSync(file, text);
  return file;
}

/** A kernel with a few rules, which overlooks some conditions. */
function overlooking(...conditions) {
  const adapter = mutantAdapter('test', { overlooks: (condition) => conditions.includes(condition) });
  return { ...adapter, profile: { name: 'test', rules: ['REFL', 'ASSUME', 'ABS', 'INST', 'INST_TYPE'] } };
}

const brief = { seed: 1, runs: 80, small: true };

describe('a profile from a file', () => {
  test.each([
    ['{"tolerate":[]}', /no field "tolerate": use .*tolerated/],
    ['{"format":2}', /format/],
    ['[]', /is not a profile/],
    ['{"stricter":["abs-not-free"]}', /stricter.*axiom-closed/],
    ['{"tolerated":["ABBS:abs-variable"]}', /ABBS, which is neither a rule nor/],
    ['{"routes":{"ABBS":["a"]}}', /routes for ABBS/],
    ['{"symbols":["num"]}', /the symbol num, which is none of/],
    ['{"facts":["T"]}', /no rule FACT/],
    ['{"mayRefuse":[{"saying":"("}]}', /regular expression/],
    ['{"lacks":["REFL","ASSUME"]}', /REFL or ASSUME/],
    ['{"rules":', /not JSON/],
  ])('%s is refused', async (text, message) => {
    await expect(openKernel('builtin', { profile: fileWith(text) })).rejects.toThrow(message);
  });

  test('adds to the declarations of the adapter, and takes rules away', async () => {
    const kernel = overlooking('inst-distinct', 'inst-type-distinct');
    const adapter = { ...kernel, profile: { ...kernel.profile, tolerated: ['inst-distinct'] } };
    const profile = fileWith(
      '\ufeff{"format":1,\r\n"tolerated":["INST_TYPE:inst-type-distinct"],"lacks":["ABS"]}',
    );
    const report = await audit({ kernel: adapter, profile, ...brief });
    expect(report).toMatchObject({ verdict: 'clean', tolerated: ['inst-distinct', 'inst-type-distinct'] });
    expect(Object.keys(report.rules)).not.toContain('ABS');
    expect(report.declared.lacks).toEqual(['ABS']);
    expect(report.conditions['inst-type-distinct'].broken).toBeGreaterThan(0);
  });

  test('holds for every job', { tags: 'long' }, async () => {
    const options = { kernel: 'module:examples/closed-axioms.js', ...brief, jobs: 2 };
    const [finding] = (await audit(options)).findings;
    expect(finding.declaration).toEqual({ stricter: ['AXIOM:axiom-closed'] });
    expect(
      (await audit({ ...options, profile: fileWith(JSON.stringify(finding.declaration)) })).verdict,
    ).toBe('clean');
  });

  test.each([
    'abs-not-free',
    'definitions-orthogonal',
    'dependencies-terminate',
    'constant-fresh',
    'definition-closed',
  ])('does not excuse falsity by tolerating %s', { tags: 'long' }, async (condition) => {
    const kernel = await openKernel(`mutant:no-${condition}`, { profile: { tolerated: [condition] } });
    const { findings } = await campaign('mutant', kernel, { ...brief, runs: 200 });
    expect(findings[0].kind).toBe('unsound');
    expect(findings[0].declaration).toBeUndefined();
  });
});

test('being stricter does not waive a side condition of the preset', async () => {
  const adapter = mutantAdapter('test', mutants.get('no-inst-spares-hypotheses'));
  const profile = { rules: ['ASSUME', 'INST', 'DISCH'], stricter: ['inst-spares-hypotheses'] };
  const { findings } = await audit({ kernel: adapter, profile, seed: 3, runs: 40, small: true });
  expect(findings).toMatchObject([{ kind: 'unsound', condition: 'inst-spares-hypotheses' }]);
});

test('a stronger result does not excuse a lost axiom', async () => {
  const adapter = mutantAdapter('test', {
    forgets: ({ rule }) => rule === 'DISCH',
    calculus: 'natural-deduction',
  });
  const profile = { rules: ['ASSUME', 'REFL', 'AXIOM', 'DISCH', 'MP'], stronger: ['any-true'] };
  const { findings } = await audit({ kernel: adapter, profile, ...brief });
  expect(findings).toMatchObject([{ message: expect.stringContaining('lost track of the axioms') }]);
});

test('a field of a profile that means nothing gets a warning, and any build is text', async () => {
  const [kernel, heard] = [overlooking(), []];
  listenToWarnings((warning) => heard.push(warning));
  const opened = await openKernel({
    ...kernel,
    profile: { ...kernel.profile, route: {}, build: 42 },
  }).finally(() => listenToWarnings(undefined));
  expect(heard).toEqual([expect.stringContaining('"route"')]);
  expect(opened.profile.build).toBe('42');
});

describe('known findings', { tags: 'long' }, () => {
  const options = { ...brief, runs: 240 };

  async function saved(kernel) {
    const out = scratch();
    expect((await audit({ kernel, ...options, out })).verdict).toBe('faulty');
    return out;
  }

  test('pass under another seed, and a new one still fails', async () => {
    const known = await saved(overlooking('inst-distinct', 'type-arity'));
    const again = await audit({
      kernel: overlooking('inst-distinct', 'type-arity'),
      ...options,
      seed: 2,
      known,
    });
    expect(again).toMatchObject({ verdict: 'clean', findings: [{ known: true }, { known: true }] });
    const worse = await audit({
      kernel: overlooking('inst-distinct', 'inst-type-distinct'),
      ...options,
      known,
    });
    expect(worse.verdict).toBe('faulty');
    expect(worse.findings.filter((each) => !each.known)).toMatchObject([{ condition: 'inst-type-distinct' }]);
    expect(mergeReports([again, { ...again, seed: 3 }]).report.verdict).toBe('clean');
  });

  test('of another kernel cover nothing', async () => {
    const known = await saved(overlooking('inst-distinct'));
    const report = await audit({ kernel: 'mutant:no-inst-distinct', ...options, known });
    expect(report.verdict).toBe('faulty');
  });

  test('never cover a false theorem', async () => {
    const kernel = overlooking('abs-not-free');
    const report = await audit({ kernel, ...options, known: await saved(kernel) });
    expect(report).toMatchObject({ verdict: 'faulty', findings: [{ kind: 'unsound' }] });
  });
});

test('a folder of known findings that is missing, or holds something else, is refused', async () => {
  const kernel = overlooking();
  await expect(audit({ kernel, known: join(scratch(), 'none') })).rejects.toThrow(/none/);
  await expect(audit({ kernel, known: join(fileWith('{}'), '..') })).rejects.toThrow(
    /profile\.json is not a finding/,
  );
});

test('reports of two builds are not merged', async () => {
  const report = await audit({ kernel: overlooking(), ...brief, runs: 1, profile: { build: 'one' } });
  expect(mergeReports([report, { ...report, seed: 2 }]).report.build).toBe('one');
  expect(() => mergeReports([report, { ...report, seed: 2, build: 'two' }])).toThrow(
    /two builds, one and two/,
  );
});

describe('a toplevel', () => {
  const toplevel = (script) => execKernel({ file: script, args: [], shell: true, loading: 'use it' }, 5);

  test('is given the line that loads the adapter, and its banner is passed over', async () => {
    const hello = '{"protocol":1,"name":"\'"$line"\'"}';
    const kernel = await toplevel(
      `echo Welcome; read line; echo '> henkin-ready'; read hello; echo '${hello}'; read rest`,
    );
    await kernel.close();
    expect(kernel.profile.name).toBe('use it');
  });

  test('that fails to load it is quoted', async () => {
    await expect(toplevel('read line; echo "no structure Thm"; exit 1')).rejects.toThrow(
      /would not start[^]*no structure Thm/,
    );
  });

  test('is only for the provers', async () => {
    await expect(openKernel('builtin', { toplevel: 'poly' })).rejects.toThrow(
      /--toplevel is for the kernels hol4/,
    );
  });
});

test('a rule that hangs now and then does not end the audit', { tags: 'long' }, async () => {
  const adapter = mutantAdapter('test', mutants.get('no-inst-distinct'));
  const hangs = (step) => step.rule === 'INST_TYPE' && step.types.length === 3;
  const apply = (step) => (hangs(step) ? new Promise(() => {}) : adapter.apply(step));
  const report = await audit({ kernel: { ...adapter, apply }, ...brief, runs: 600, stepTime: 0.3 });
  expect(report.runs).toBe(600);
  expect(report.findings.map(({ kind, rule }) => [kind, rule])).toEqual([
    ['deviation', 'INST'],
    ['crash', 'INST_TYPE'],
  ]);
  expect(report.findings[1].trace).toHaveLength(2);
});
