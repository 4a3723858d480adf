// What an audit makes of kernels that fail only on large cases, or on certain names.
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { drawProbe, probes } from '../../../generators/derivations/probes/catalogue.ts';
import { stretched } from '../../../generators/derivations/reach/stretch.ts';
import { seededDice } from '../../../generators/dice.ts';
import { termArguments } from '../../../spec/calculi/step.ts';
import * as m from '../../../spec/index.ts';
import { atoms } from '../../../spec/language/term.ts';
import { echoOf } from '../../../src/audit/campaign/echo.ts';
import { excused } from '../../../src/audit/campaign/excuses.ts';
import { investigator } from '../../../src/audit/findings/investigate.ts';
import { judge } from '../../../src/audit/findings/judge.ts';
import { suspectOf } from '../../../src/audit/findings/suspect.ts';
import { builtinAdapter } from '../../../src/audit/kernels/builtin.ts';
import { dialectOf } from '../../../src/audit/profiles/dialect.ts';
import { openKernel } from '../../../src/audit/kernels/open.ts';
import { audit, replay } from '../../../src/index.ts';
import { findingLines } from '../../../src/report/audit-text.ts';
import { plain } from '../../../src/report/style.ts';

/** The built-in kernel, but for the steps to which `instead` has an answer. It is given their premises too. */
function kernelThat(instead, profile = {}) {
  const [kernel, proved] = [builtinAdapter(), new Map()];
  return {
    profile: { ...kernel.profile, uncarriedNames: undefined, ...profile },
    reset: () => kernel.reset(),
    apply(step) {
      const reply =
        instead(
          step,
          (step.premises ?? []).map((id) => proved.get(id)),
        ) ?? kernel.apply(step);
      proved.set(step.id, reply.theorems?.[0]);
      return reply;
    },
  };
}

const depthOf = (t) =>
  t.kind === 'app' ? 1 + Math.max(depthOf(t.fn), depthOf(t.arg)) : t.kind === 'abs' ? 1 + depthOf(t.body) : 0;
const namesIn = (step) =>
  termArguments(step)
    .flatMap(atoms)
    .map(({ name }) => name);

/** Gives one grown probe to a kernel, and goes on as an audit does. */
async function study(adapter, more, stepTime = 5) {
  const kernel = await openKernel(adapter, { stepTime });
  const dialect = dialectOf(kernel.profile);
  const base = drawProbe(
    seededDice(1),
    dialect,
    probes.find(({ name }) => name === 'abstract a free variable'),
    'inner',
  );
  const recipe = { base, stretches: [], ...more };
  const followed = stretched(recipe, dialect);
  const [suspect, limits] = await excused(
    kernel,
    suspectOf(0, recipe, judge(kernel.profile, followed, await kernel.run(followed))),
  );
  const finding = await investigator(
    'test',
    kernel,
    () => false,
  )({ name: 'a cause', symptoms: [], examples: [suspect] });
  return { finding, limits, text: findingLines(finding, plain).join('\n') };
}

const along = (dimension, size) => ({ stretches: [{ dimension, size, place: 'last', style: 1 }] });

test('a finding says where its fault begins, leaves the padding out, and replays', async () => {
  const adapter = kernelThat(({ rule }, [premise]) =>
    rule === 'ABS' && premise.hyps.length > 12 ? { refused: 'too many' } : undefined,
  );
  const { finding, text } = await study(adapter, along('hypotheses', 100));
  expect(finding.begins).toEqual([{ dimension: 'hypotheses', with: 13, notWith: 12 }]);
  expect(text).toMatch(/steps of padding[^]*with 13 hypotheses, not with 12/);
  expect(text.split('\n').length).toBeLessThan(14);
  expect((await replay(finding, { kernel: adapter })).verdict).toBe('faulty');
  expect((await replay(finding, { kernel: 'builtin' })).verdict).toBe('clean');
});

test('a fault of size that was met in a deep term is put down to nodes, and its term is elided', async () => {
  const adapter = kernelThat(({ term }) =>
    term && m.sizeOf(term) > 500 ? { refused: 'too large' } : undefined,
  );
  const { finding, text } = await study(adapter, along('depth', 600));
  const [{ dimension, with: value, notWith }] = finding.begins;
  expect([dimension, value > 500, notWith <= 500]).toEqual(['nodes', true, true]);
  expect([text.includes('…'), text.length < 600]).toEqual([true, true]);
});

describe('a failure on a name', () => {
  const failing = (step) => (namesIn(step).includes('α') ? { refused: 'not ASCII' } : undefined);
  const naming = {
    variables: [
      ['x', 'α'],
      ['z', 'β'],
    ],
  };

  test('is a note while the kernel has not said which names it carries', async () => {
    expect((await study(kernelThat(failing), { naming })).finding).toMatchObject({
      kind: 'note',
      names: ['α'],
      message: expect.stringContaining('uncarriedNames'),
    });
  });

  test('is a fault once it has', async () => {
    expect((await study(kernelThat(failing, { uncarriedNames: {} }), { naming })).finding).toMatchObject({
      kind: 'refusal',
      names: ['α'],
    });
  });

  test('is never excused if it is a wrong theorem', async () => {
    const wrong = (step) =>
      step.rule === 'ASSUME' && failing(step) ? { theorems: [{ hyps: [], concl: step.term }] } : undefined;
    expect((await study(kernelThat(wrong), { naming })).finding.kind).toBe('unsound');
  });
});

describe('a stack that runs out', () => {
  const overflowing = (levels) =>
    kernelThat(({ term }) => (term && depthOf(term) > levels ? { crashed: 'RecursionError' } : undefined));

  test('on a deep term is a limit, which the audit then keeps to', async () => {
    const { finding, limits } = await study(overflowing(300), along('depth', 700));
    expect([finding.kind, limits.depth > 100 && limits.depth < 300]).toEqual(['note', true]);
  });

  test('on a shallow one is a fault', async () => {
    expect((await study(overflowing(20), along('depth', 700))).finding).toMatchObject({
      kind: 'crash',
      begins: [{ with: 21, notWith: 20 }],
    });
  });
});

describe('a step that is not answered in time', { tags: 'long' }, () => {
  const taking = (milliseconds) => {
    const adapter = kernelThat(() => undefined);
    const never = new Promise(() => {});
    return {
      ...adapter,
      apply(step) {
        const [reply, wait] = [
          adapter.apply(step),
          step.rule === 'ASSUME' ? milliseconds(depthOf(step.term)) : 0,
        ];
        return wait === Infinity
          ? never
          : wait === 0
            ? reply
            : new Promise((resolve) => setTimeout(resolve, wait, reply));
      },
    };
  };

  test('is a hang if that sets in at once, and is shrunk', async () => {
    const { finding, limits } = await study(
      taking((depth) => (depth > 20 ? Infinity : 0)),
      along('depth', 60),
      2,
    );
    expect([finding.kind, finding.begins, limits.depth < 20]).toEqual([
      'crash',
      [{ dimension: 'depth', with: 21, notWith: 20 }],
      true,
    ]);
  });

  test('is a note if the kernel only gets slower and slower', async () => {
    expect(
      (
        await study(
          taking((depth) => depth ** 2),
          along('depth', 60),
          2,
        )
      ).finding,
    ).toMatchObject({ kind: 'note', message: expect.stringContaining('ran out of time') });
  });
});

test('a name that the kernel makes up comes back as that of a bystander', () => {
  const dialect = dialectOf(builtinAdapter().profile);
  const base = drawProbe(
    seededDice(1),
    dialect,
    probes.find(({ name }) => name === 'substitute under a binder that captures'),
  );
  const recipe = { base, stretches: [] };
  const fresh = m.variable('gen%7', m.bool);
  const replies = [{ theorems: [{ hyps: [], concl: m.abs(fresh, fresh) }] }];
  const echoed = (ahead) =>
    stretched(echoOf(recipe, stretched(recipe, dialect), replies, dialect, ahead), dialect).steps.flatMap(
      namesIn,
    );
  expect([echoed(false).includes('gen%7'), echoed(true).includes('gen%8')]).toEqual([true, true]);
});

test('with small, an audit stays small, and its reach says so', { tags: 'long' }, async () => {
  const { reach } = await audit({ seed: 1, runs: 48, small: true });
  expect(reach.nodes > 5 && reach.nodes < 240 && reach.hypotheses < 10 && reach.nameLength < 10).toBe(true);
});

test('shrinking keeps to half of the time that was given', async () => {
  // The clock stands still until the campaign is over, and then each derivation takes a second.
  let [now, late] = [0, undefined];
  const clock = vi.spyOn(Date, 'now').mockImplementation(() => now);
  onTestFinished(() => clock.mockRestore());
  const adapter = kernelThat(({ rule }) => (rule === 'TRANS' ? { refused: 'no' } : undefined));
  function reset() {
    adapter.reset();
    if (late !== undefined) [now, late] = [now + 1_000, late + 1];
  }
  const onProgress = ({ runs }) => (late = runs > 0 ? 0 : undefined);
  const { verdict } = await audit({
    kernel: { ...adapter, reset },
    seed: 1,
    runs: 20,
    time: 4,
    small: true,
    onProgress,
  });
  expect([verdict, late]).toEqual(['faulty', 2]);
});
