// A case on a kernel with other rules and symbols: it fails only for a fault, and passes only if it was tested.
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { drawTrial } from '../../../generators/derivations/draw.ts';
import { seededDice } from '../../../generators/dice.ts';
import { abs, app, bool, constant, equation, tyvar, variable } from '../../../spec/index.ts';
import { builtinAdapter } from '../../../src/audit/kernels/builtin.ts';
import { openKernel } from '../../../src/audit/kernels/open.ts';
import { dialectOf } from '../../../src/audit/profiles/dialect.ts';
import { naturalKernel } from '../../support/natural-kernel.js';
import { root, scratch } from '../../support/run.js';
import { outcomeOf } from '../../support/suites.js';

const shipped = (name) => join(root, 'suites', name);
const theory = (text, others) => join(scratch({ 'case.hol': text, ...others }), 'case.hol');
const lacking = (...lacks) => ({ lacks });
const PLAIN = ['DEFINE_INSTANCE', 'DEFINE_SUBTYPE'];
const HIDDEN = 'history/hidden-type-variable.hol';

/** The built-in kernel, but for its reply to one rule. */
function replying(rule, change) {
  const kernel = builtinAdapter();
  return {
    ...kernel,
    apply: (step) => (step.rule === rule ? change(kernel.apply(step)) : kernel.apply(step)),
  };
}

describe('theory files', () => {
  test.each([
    [HIDDEN, 'no-definition-type-variables', []],
    [HIDDEN, 'no-specification-type-variables', ['DEFINE_CONSTANT']],
    [HIDDEN, 'no-definition-type-variables', ['DEFINE_CONSTANT', 'SPECIFY_CONSTANTS']],
    [HIDDEN, 'no-existence-type-variables', ['DEFINE_CONSTANT']],
    ['history/redefinition.hol', 'no-definitions-orthogonal', []],
    ['history/falsity-by-name.hol', 'retired-constants-collide', PLAIN],
    ['history/restart.hol', 'no-definitions-orthogonal', []],
    ['history/merge-checks-one-name.hol', 'merge-checks-first-name', []],
    ['history/cycle-through-a-type.hol', 'cycles-ignore-types', PLAIN.slice(1)],
    ['history/cycle-by-unification.hol', 'cycles-by-matching', []],
    ['papers/parameters-not-host.hol', 'no-typedef-type-variables', PLAIN],
    ['papers/parameters-not-host.hol', 'no-existence-type-variables', []],
  ])('%s fails on %s without %j, and passes on a sound kernel', async (file, mutant, lacks) => {
    const sound = mutant.includes('existence') ? 'mutant:no-mp-match' : 'builtin';
    expect(await outcomeOf(shipped(file), `mutant:${mutant}`, { lacks })).toMatch(
      /^failed: \w+ did not check/,
    );
    expect(await outcomeOf(shipped(file), sound, { lacks })).toBe('passed');
  });

  test('what is accepted must come with the theorems of the model', async () => {
    const file = shipped('history/parameter-order.hol');
    expect(await outcomeOf(file, 'builtin', { lacks: PLAIN })).toBe('passed');
    expect(await outcomeOf(file, 'mutant:type-parameters-reordered', { lacks: PLAIN })).toMatch(
      /^failed: DEFINE_TYPE/,
    );
    expect(await outcomeOf(file, 'builtin', { lacks: PLAIN, typeParameters: 'sorted' })).toMatch(
      /^skipped: .*parameters/,
    );
  });

  test('a type is defined from a witness only if it has one, and its bijection can be spoken of', async () => {
    const used = theory("typedef 'a t = \\f : 'a -> 'a. !x. f x = x; define g : 'a t -> 'a -> 'a = rep_t;");
    for (const kernel of ['builtin', 'mutant:no-mp-match'])
      for (const [file, outcome] of [
        [used, /^passed/],
        [theory('typedef t = \\x : bool. F;'), /^skipped: .*no witness/],
      ])
        expect(await outcomeOf(file, kernel, { lacks: PLAIN })).toMatch(outcome);
  });

  test('choice, the individuals and every connective are given to a kernel that lacks them', async () => {
    const file = theory('define c : ind = if (?!x. x = zero) \\/ ~F then succ zero else @n. T;');
    expect(await outcomeOf(file, 'builtin')).toBe('passed');
    expect(await outcomeOf(file, 'builtin', lacking('DECLARE_TYPE'))).toBe(
      'skipped: the kernel lacks DECLARE_TYPE',
    );
  });

  test('only imports that branch need CHECKOUT and MERGE', async () => {
    const parts = {
      'a.hol': 'const a : bool;',
      'b.hol': 'import "a.hol"; define b = a;',
      'c.hol': 'import "a.hol"; define c = a;',
    };
    const [chain, diamond] = ['a', 'c'].map((first) =>
      theory(`import "${first}.hol"; import "b.hol"; define d = b;`, parts),
    );
    expect(await outcomeOf(chain, 'builtin', lacking('CHECKOUT', 'MERGE'))).toBe('passed');
    expect(await outcomeOf(diamond, 'builtin', lacking('MERGE'))).toBe('skipped: the kernel lacks MERGE');
    expect(
      await outcomeOf(
        diamond,
        replying('MERGE', () => ({ refused: 'no' })),
      ),
    ).toBe('failed: MERGE refused a valid step');
  });

  test.each([
    ['import std;', {}, /imports std/],
    ['datatype t = A | B;', {}, /no declaration/],
    ['const x : list; expect rejected;', {}, /as it reads it \[type-declared\]/],
    ['const c : bool; define c = T;', lacking('DEFINE_INSTANCE'), /lacks DEFINE_INSTANCE/],
    [
      'define c : bool = v; expect rejected;',
      { unbroken: ['definition-closed'] },
      /only be given .*definition-closed/,
    ],
    ['define c = \\x : bool. x;', { uncarriedNames: { variables: '^x$' } }, /the name "x"/],
  ])('%s is skipped under %j', async (text, profile, reason) => {
    expect(await outcomeOf(theory(text), 'builtin', profile)).toMatch(
      new RegExp(`^skipped: .*${reason.source}`),
    );
  });

  test('a declared difference is skipped, but excuses no false theorem', async () => {
    const [open, refusing] = [
      theory('axiom a : p = p : bool;'),
      () => replying('AXIOM', () => ({ refused: 'Malformed' })),
    ];
    expect(await outcomeOf(open, refusing())).toMatch(/^failed/);
    expect(await outcomeOf(open, refusing(), { stricter: ['axiom-closed'] })).toMatch(
      /^skipped: .*axiom-closed/,
    );
    expect(await outcomeOf(open, 'builtin', { stricter: ['axiom-closed'] })).toBe('passed');
    expect(await outcomeOf(open, refusing(), { mayRefuse: [{ saying: '^Mal' }] })).toMatch(
      /^skipped: .*declined AXIOM/,
    );
    const wrong = theory('define c = (v = v : bool) ; expect rejected;');
    const unwilling = replying('DEFINE_CONSTANT', () => ({ refused: 'Malformed' }));
    expect(await outcomeOf(wrong, unwilling, { mayRefuse: [{ saying: '^Mal' }] })).toMatch(
      /^skipped: .*declined/,
    );
    const tolerating = (file, condition) =>
      outcomeOf(file, `mutant:no-${condition}`, { tolerated: [condition] });
    expect(
      await tolerating(theory('define c = (v = v : bool) ; expect rejected;'), 'definition-closed'),
    ).toMatch(/^skipped: .*need not check/);
    expect(await tolerating(shipped('history/free-variable.hol'), 'definition-closed')).toMatch(
      /^failed: .*false theorem/,
    );
  });
});

const [p, q, x] = ['p', 'q', 'x'].map((name) => variable(name, bool));
const truth = equation(abs(p, p), abs(p, p));
const finding = (steps, more) => ({
  lines: steps.map(({ breaks, ...move }, i) => ({ step: { id: i + 1, ...move }, breaks })),
  finding: { kind: 'unsound', message: '', trace: [], ...more },
});

describe('saved findings', () => {
  test('a reduction goes by the rule that the kernel has, where that tests the same', async () => {
    const capture = shipped('faults/2026-hol4-reduction-captures.json');
    expect(await outcomeOf(capture, 'mutant:reduction-captures', lacking('BETA_CONV'))).toMatch(
      /^failed: INST/,
    );
    const refusal = shipped('faults/2018-cakeml-beta-conv-only-trivial.json');
    expect(await outcomeOf(refusal, 'builtin', lacking('BETA_CONV'))).toMatch(/^skipped/);
    const beta = (term, breaks) =>
      outcomeOf(finding([{ rule: 'BETA', term, breaks }]), 'builtin', lacking('BETA'));
    expect(await beta(app(abs(x, x), x))).toBe('passed');
    expect(await beta(app(abs(x, x), p), 'beta-trivial')).toBe('skipped: the kernel lacks BETA');
  });

  test('the rules of equality go by SUBST, and TRANS by EQ_MP', async () => {
    const file = shipped('faults/2003-hol-light-alpha-one-sided.json');
    expect(await outcomeOf(file, 'mutant:no-subst-template')).toMatch(/^failed: SUBST did not check/);
    expect(await outcomeOf(file, 'mutant:no-mp-match')).toBe('passed');
    expect(await outcomeOf(file, 'mutant:alpha-one-sided', lacking('TRANS'))).toMatch(
      /^failed: EQ_MP did not check/,
    );
    expect(await outcomeOf(file, 'builtin', lacking('TRANS'))).toBe('passed');
  });

  test('an axiom may stand for a definition that is only a means', async () => {
    const profile = lacking('DEFINE_CONSTANT', 'SPECIFY_CONSTANTS', ...PLAIN);
    const file = shipped('faults/2001-hol4-inst-replaces-constants.json');
    expect(await outcomeOf(file, 'mutant:inst-replaces-constants', profile)).toMatch(/^failed: INST/);
    const tested = theory('define c = T; const d : bool;');
    expect(await outcomeOf(tested, 'builtin', profile)).toBe('skipped: the kernel lacks DEFINE_CONSTANT');
    const tags = shipped('faults/2026-hol4-definition-drops-tags.json');
    expect(await outcomeOf(tags, 'builtin', lacking('DEFINE_TYPE'))).toBe(
      'skipped: the kernel lacks DEFINE_TYPE',
    );
  });

  test('a premise may come by any means, but the step in question may not', async () => {
    const flipped = [
      { rule: 'ASSUME', term: equation(p, q) },
      { rule: 'SYM', premises: [1] },
    ];
    const bound = finding([...flipped, { rule: 'ABS', term: p, premises: [2], breaks: 'abs-not-free' }]);
    expect(await outcomeOf(bound, 'mutant:no-abs-not-free', lacking('SYM'))).toMatch(/^failed: ABS/);
    expect(await outcomeOf(finding(flipped), 'builtin', lacking('SYM'))).toBe(
      'skipped: the kernel lacks SYM',
    );
  });

  test('a symbol of its own with the name of a connective gives way, unless the fault needs the name', async () => {
    const steps = [
      { rule: 'DEFINE_CONSTANT', name: 'F', term: truth },
      { rule: 'REFL', term: constant('F', bool) },
    ];
    expect(await outcomeOf(finding(steps), naturalKernel())).toBe('passed');
    expect(await outcomeOf(finding(steps, { names: ['F'] }), naturalKernel())).toMatch(
      /^skipped: .*name "F"/,
    );
    expect(await outcomeOf(finding(steps, { names: ['F'] }), 'builtin')).toBe('passed');
  });

  test('each route is tried', async () => {
    const kernel = builtinAdapter();
    const lazy = {
      ...kernel,
      apply: (step) => (step.route === 'lazy' ? { refused: 'no' } : kernel.apply(step)),
    };
    const by = (route) =>
      outcomeOf(finding([{ rule: 'REFL', term: p, route }]), lazy, { routes: { REFL: ['strict', 'lazy'] } });
    expect([await by('strict'), await by('foreign')]).toEqual([
      'passed',
      'failed: REFL refused a valid step',
    ]);
  });

  test('what the kernel cannot show is skipped', async () => {
    const own = { rule: 'OWN', route: 'mine', premises: [], markers: [p], typeOperands: [], numbers: [] };
    expect(await outcomeOf(finding([own]), 'builtin')).toBe('skipped: the kernel lacks the rule mine');
    expect(await outcomeOf(finding([own]), 'builtin', { ownRules: { mine: ['type'] } })).toMatch(
      /other arguments/,
    );
    const again = ['c', 'c#2'].map((name) => ({ rule: 'DEFINE_CONSTANT', name, term: truth }));
    expect(await outcomeOf(finding(again), 'builtin')).toMatch(/^skipped: .*name of an old one/);
    expect(await outcomeOf(finding(again), naturalKernel())).toBe('passed');
    const untagged = replying('EQ_MP', ({ theorems: [{ hyps, concl }] }) => ({
      theorems: [{ hyps, concl }],
    }));
    expect(await outcomeOf(shipped('faults/2003-hol4-rule-drops-tags.json'), untagged)).toMatch(
      /^skipped: .*which axioms/,
    );
    const small = { ...(await openKernel('builtin')), limits: { nodes: 3 } };
    expect(await outcomeOf(finding([{ rule: 'REFL', term: truth }]), small)).toMatch(/^skipped: .*at most 3/);
  });

  test('a step that another calculus forbids is no pass when it is refused', async () => {
    const a = variable('a', tyvar('a'));
    const steps = (breaks) =>
      finding([
        { rule: 'ASSUME', term: equation(a, a) },
        { rule: 'INST_TYPE', types: [[tyvar('a'), bool]], premises: [1], breaks },
      ]);
    expect(await outcomeOf(steps(), 'mutant:no-mp-match')).toMatch(/^skipped: .*inst-type-spares-hypotheses/);
    for (const kernel of ['builtin', 'mutant:no-mp-match'])
      expect(await outcomeOf(steps('inst-type-spares-hypotheses'), kernel)).toBe('passed');
  });
});

test('no derivation for one sound kernel fails on another', { tags: 'long' }, async () => {
  const kernels = await Promise.all([
    ...['builtin', 'builtin:gordon-pitts', 'builtin:isabelle', naturalKernel()].map((each) =>
      openKernel(each),
    ),
    openKernel('builtin', { profile: lacking('BETA_CONV', 'SYM', 'PROVE_HYP', 'DEFINE_CONSTANT', ...PLAIN) }),
  ]);
  const seen = { passed: 0, skipped: 0, failed: [] };
  for (let run = 0; run < 100; run++) {
    const source = kernels[run % kernels.length];
    const { steps, taken } = drawTrial(seededDice(1, run), dialectOf(source.profile));
    const lines = steps
      .map((step, i) => ({ step, breaks: taken[i].expected.broken[0] }))
      .slice(0, 1 + (run % 11));
    for (const kernel of lines.length > 0 ? kernels : []) {
      const outcome = await outcomeOf({ ...finding([]), lines }, kernel);
      if (outcome.startsWith('failed')) seen.failed.push(`${run} on ${kernel.profile.name}: ${outcome}`);
      else seen[outcome.split(':')[0]]++;
    }
  }
  expect(seen.failed).toEqual([]);
  expect(seen.passed).toBeGreaterThan(seen.skipped);
});
