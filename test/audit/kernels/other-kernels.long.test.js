import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { stretched } from '../../../dist/generators/derivations/reach/stretch.js';
import { abs, app, constant, equation, variable } from '../../../dist/spec/language/term.js';
import { bool, fun, tyapp, tyvar } from '../../../dist/spec/language/type.js';
import { judge } from '../../../dist/src/audit/findings/judge.js';
import { dialectOf } from '../../../dist/src/audit/profiles/dialect.js';
import { openKernel } from '../../../dist/src/audit/kernels/open.js';
import { articleOf } from '../../../dist/src/opentheory/writer/from-steps.js';
import { openTheory, testWithHol88, testWithOpenTheory } from '../../support/outside.js';
import { henkin, main, root, scratch } from '../../support/run.js';

const auditOf = (kernel, runs, ...more) =>
  henkin(['audit', '--kernel', kernel, '--seed', '1', '--runs', `${runs}`, '--json', ...more]);

test('a module is audited, and a hang in it is a finding', () => {
  expect(auditOf('module:examples/adapter.js', 100)).toMatchObject({ status: 0, json: { findings: [] } });
  const folder = scratch({
    'hangs.mjs':
      "export default () => ({ profile: { name: 'h' }, reset() { console.log('noise'); }, apply() { for (;;); } });",
    'empty.mjs': 'export const nothing = 1;',
  });
  expect(auditOf(`module:${join(folder, 'hangs.mjs')}`, 5, '--step-time', '1').json).toMatchObject({
    stopped: 'crashes',
    findings: [{ kind: 'crash' }],
  });
  expect(auditOf(`module:${join(folder, 'empty.mjs')}`, 5)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('must export profile, reset and apply'),
  });
});

test('an article checker that accepts everything is unsound, and one that accepts nothing will not start', () => {
  const { status, json } = auditOf('article:true {}', 3);
  expect([status, json.findings[0].kind, json.findings[0].exploit?.script.language]).toEqual([
    1,
    'unsound',
    'art',
  ]);
  expect(auditOf('article:false', 3)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('would not start'),
  });
});

test("Henkin's own checker is clean as an article checker", () => {
  const { status, json } = auditOf(`article:"${process.execPath}" "${main}" check {}`, 13);
  expect([status, json.findings]).toEqual([0, []]);
});

testWithHol88("HOL88's INST_TYPE captures, which is one finding", () => {
  const { status, json } = auditOf('hol88', 160);
  // Its other fault, in the comparison of terms, takes longer to find.
  const rules = json.findings.filter(({ cause }) => cause !== 'comparison of terms').map(({ rule }) => rule);
  expect([status, ...rules]).toEqual([1, 'INST_TYPE']);
  expect(json.rules.SUBST.steps).toBeGreaterThan(20);
});

const ownChecker = `article:"${process.execPath}" "${main}" check --strict {}`;

const numbered = (moves) => moves.map((move, i) => ({ ...move, id: i + 1 }));

/** What the kernel says to the moves, and what the judge makes of that. */
async function outcomeOf(name, movesFor) {
  const kernel = await openKernel(name, { stepTime: 30 });
  try {
    const dialect = dialectOf(kernel.profile);
    const base = numbered(movesFor(dialect));
    const followed = stretched({ base, stretches: [] }, dialect);
    const replies = await kernel.run(followed);
    return {
      replies,
      unanswered: base.length - replies.length,
      kind: judge(kernel.profile, followed, replies)?.kind,
    };
  } finally {
    await kernel.close();
  }
}

const ODD = [
  ...['', ' ', 'T', 'Data.Bool.T', 'select', 'a.x', 'a\\.x', 'fun', '*a', '>>', '`x`', 'x\\', '"x"'],
  ...['x\n', 'x\0y', 'x\r', '𝑥', '1', 'x__1', "x'"],
];

/** Each name for each sort that can have it, in a step that must rename a variable. */
const oddlyNamed = ({ uncarriedNames }) =>
  ODD.flatMap((name, i) => {
    const as = (sort) => (uncarriedNames[sort]?.test(name) ? `n${i}` : name);
    const type = tyapp(as('types'), [tyvar(as('typeVariables'))]);
    const [x, y] = [variable(as('variables'), type), variable('y', type)];
    return [
      { rule: 'DECLARE_TYPE', name: type.name, arity: 1 },
      { rule: 'DEFINE_CONSTANT', name: as('constants'), term: abs(x, x) },
      { rule: 'BETA_CONV', term: app(abs(y, abs(x, equation(x, y))), x) },
    ];
  });

for (const [check, name, kernel] of [
  [test, 'builtin', 'builtin'],
  [test, 'builtin:gordon-pitts', 'builtin:gordon-pitts'],
  [test, "Henkin's checker", ownChecker],
  [testWithHol88, 'hol88', 'hol88'],
  [testWithOpenTheory, 'the reference tool', `article:${openTheory} info --theory {}`],
])
  check(`${name} takes every name that its profile does not rule out`, async () => {
    expect(await outcomeOf(kernel, oddlyNamed)).toMatchObject({ unanswered: 0, kind: undefined });
  });

test('an article keeps different names apart, and holds a term of any depth', () => {
  const names = ['T', 'Data.Bool.T', '@', 'select', '', '_', '\r'];
  const moves = names.map((name) => ({ rule: 'REFL', term: constant(name, bool) }));
  const written = articleOf(numbered(moves), new Map()).match(/^".+"(?=\nconst$)/gm);
  expect(new Set(written).size).toBe(names.length);
  let term = variable('p', bool);
  for (const f of Array(20_000).fill(variable('f', fun(bool, bool)))) term = app(f, term);
  expect(articleOf([{ id: 1, rule: 'REFL', term }], new Map()).match(/appTerm/g)).toHaveLength(20_000);
});

test('the step that an article checker refuses is found with few runs of it', async () => {
  const log = join(scratch(), 'log');
  const moves = Array.from({ length: 200 }, (_, i) => ({
    rule: 'REFL',
    term: variable(i === 150 ? 'bad' : 'x', bool),
  }));
  const { replies } = await outcomeOf(`article:echo >> "${log}"; ! grep -q '"bad"' {}`, () => moves);
  expect([replies.length, replies.findIndex((reply) => 'refused' in reply)]).toEqual([151, 150]);
  expect(readFileSync(log).length).toBeLessThan(15);
});

testWithHol88('HOL88 proves falsity by itself', () => {
  const input = readFileSync(join(root, 'examples/hol88-falsity.ml'));
  expect(spawnSync('hol88', { input, cwd: scratch(), encoding: 'utf8' }).stdout).toMatch(/falsity = \|- F\n/);
});
