import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seededDice } from '../../dist/generators/dice.js';
import { theories } from '../../dist/generators/index.js';
import { kernel as k } from '../../src/index.ts';
import { remembered } from '../support/remembered.js';
import { codeOf, thrown } from '../support/run.js';
import { compareWithModel, tangledTheories } from '../support/termination.js';

const cases = await remembered('termination', () => [
  ...fc
    .sample(theories({ nearlyValid: true }), 150)
    .map((theory) => ({ ...theory, answer: compareWithModel(theory) })),
  ...tangledTheories(seededDice(1), 250),
]);

test.each(['accepted', 'definitions-orthogonal', 'dependencies-terminate'])(
  'the model bears out each answer %s',
  (answer) => {
    const own = cases.filter((each) => each.answer === answer);
    expect(own.length).toBeGreaterThan(20);
    expect(own.map(compareWithModel)).toEqual(own.map(() => answer));
  },
);

test('few theories are undecided', () =>
  expect(cases.filter(({ answer }) => answer === 'termination-undecided').length).toBeLessThan(4));

const { boolType: bool, rootTheory: root } = k;
const p = k.mkVariable('p', bool);
const identity = k.mkAbstraction(p, p);
const T = k.mkEquation(identity, identity);
const F = k.mkEquation(identity, k.mkAbstraction(p, T));
const first = k.declareConstant(root, 'c', bool);
const second = k.declareConstant(first.theory, 'd', bool);
const [c, d] = [first, second].map(({ constant }) => k.mkConstant(constant, bool));
const fork = second.theory;

test('one constant may be T in one branch and F in another, and the two never meet', () => {
  const [left, right] = [T, F].map((body) => k.defineInstance(fork, c, body));
  expect(codeOf(() => k.trans(k.sym(left.theorem), right.theorem))).toBe('premise-in-theory');
  expect(codeOf(() => k.mergeTheories(left.theory, right.theory))).toBe('definitions-orthogonal');
  expect(codeOf(() => k.mergeTheories(right.theory, left.theory))).toBe('definitions-orthogonal');
});

test('a merge checks termination again', () => {
  const [left, right] = [k.defineInstance(fork, c, d), k.defineInstance(fork, d, c)];
  expect(codeOf(() => k.mergeTheories(left.theory, right.theory))).toBe('dependencies-terminate');
});

test('after a merge, theorems and terms of both branches can be used together', () => {
  const [left, right] = [k.defineInstance(fork, c, d), k.defineInstance(fork, d, T)];
  const [e, f] = [left, right].map(({ theory }) => k.defineConstant(theory, 'e', T));
  const merged = k.mergeTheories(e.theory, f.theory);
  expect(k.trans(k.transfer(merged, left.theorem), right.theorem).concl.arg).toBe(T);
  const mixed = k.mkEquation(k.mkConstant(e.constant, bool), k.mkConstant(f.constant, bool));
  expect(k.assume(merged, mixed).theory).toBe(merged);
  expect([e, f].map(({ theory }) => codeOf(() => k.assume(theory, mixed)))).toEqual([
    'constant-declared',
    'constant-declared',
  ]);
  expect(codeOf(() => k.inst([[p, mixed]], k.refl(root, p)))).toBe('constant-declared');
  expect([k.mergeTheories(merged, fork) === merged, k.mergeTheories(fork, merged) === merged]).toEqual([
    true,
    true,
  ]);
  expect(codeOf(() => k.defineInstance(merged, d, F))).toBe('definitions-orthogonal');
});

test('a refused definition changes nothing', () => {
  const { theory } = k.defineInstance(fork, c, d);
  expect(codeOf(() => k.defineInstance(theory, d, c))).toBe('dependencies-terminate');
  expect(k.defineInstance(theory, d, T).theorem.concl.arg).toBe(T);
  expect(k.defineInstance(theory, d, F).theorem.concl.arg).toBe(F);
});

test('cycles are seen through every kind of definition', () => {
  const names = { name: 't', abs: 'abs', rep: 'rep', parameters: [] };
  const mentioning = ({ operator }) => {
    const x = k.mkVariable('x', k.mkType(operator, []));
    return k.mkEquation(k.mkAbstraction(x, x), k.mkAbstraction(x, x));
  };
  const defined = k.defineConstant(fork, 'e', c);
  const specified = k.specifyConstants(fork, [['e', p]], k.assume(fork, k.mkEquation(p, c)));
  const types = [
    k.defineType(fork, names, k.refl(fork, c)),
    k.defineSubtype(fork, names, k.mkAbstraction(p, c)),
  ];
  const bodies = [
    [defined.theory, k.mkConstant(defined.constant, bool)],
    [specified.theory, k.mkConstant(specified.constants[0], bool)],
    ...types.map((made) => [made.theory, mentioning(made)]),
  ];
  for (const [theory, body] of bodies)
    expect(codeOf(() => k.defineInstance(theory, c, body))).toBe('dependencies-terminate');
});

test('a symbol that was declared for axioms cannot be defined', () => {
  const [constant, type] = [k.declareConstant(root, 'c', bool, false), k.declareType(root, 't', 0, false)];
  const names = { name: 't', abs: 'abs', rep: 'rep', parameters: [] };
  expect(codeOf(() => k.defineInstance(constant.theory, k.mkConstant(constant.constant, bool), T))).toBe(
    'definition-definable',
  );
  expect(codeOf(() => k.defineSubtype(type.theory, names, identity, type.operator))).toBe(
    'definition-definable',
  );
  expect(codeOf(() => k.defineSubtype(root, names, identity, bool.operator))).toBe('definition-definable');
});

test('each wrong definition is refused by its own name', () => {
  const names = { name: 't', abs: 'abs', rep: 'rep', parameters: [] };
  const defined = k.defineConstant(fork, 'e', T);
  const specified = k.specifyConstants(fork, [['e', p]], k.assume(fork, k.mkEquation(p, T)));
  const type = k.defineSubtype(fork, names, identity);
  const calls = [
    () => k.defineInstance(fork, c, identity),
    () => k.defineSubtype(fork, names, T),
    () => k.defineSubtype(fork, names, k.mkAbstraction(p, identity)),
    () => k.defineInstance(defined.theory, k.mkConstant(defined.constant, bool), F),
    () => k.defineInstance(specified.theory, k.mkConstant(specified.constants[0], bool), F),
    () => k.defineSubtype(type.theory, names, identity, type.operator),
  ];
  expect(calls.map(codeOf)).toEqual([
    ...Array(3).fill('definition-type'),
    ...Array(3).fill('definitions-orthogonal'),
  ]);
});

test('a cycle and an overlap have the symbol as their subject', () => {
  const { theory } = k.defineInstance(fork, c, T);
  for (const call of [() => k.defineInstance(fork, c, c), () => k.defineInstance(theory, c, F)])
    expect(thrown(call).subjects.map((subject) => subject === c)).toEqual([true]);
});

test('each specified constant depends on its own witness', () => {
  const q = k.mkVariable('q', bool);
  const both = k.proveHyp(k.assume(fork, k.mkEquation(p, c)), k.assume(fork, k.mkEquation(q, d)));
  const { theory, constants } = k.specifyConstants(
    fork,
    [
      ['e', p],
      ['f', q],
    ],
    both,
  );
  const [e, f] = constants.map((constant) => k.mkConstant(constant, bool));
  expect(codeOf(() => k.defineInstance(theory, d, f))).toBe('dependencies-terminate');
  expect(k.defineInstance(theory, d, e).theorem.concl.arg).toBe(e);
});

test('a term over two branches and their merge belongs to the merge', () => {
  const [left, right] = ['l', 'r'].map((name) => k.declareConstant(fork, name, bool));
  const later = k.declareConstant(k.mergeTheories(left.theory, right.theory), 'm', bool);
  const [l, r, m] = [left, right, later].map(({ constant }) => k.mkConstant(constant, bool));
  for (const term of [k.mkEquation(k.mkEquation(l, r), m), k.mkEquation(m, k.mkEquation(l, r))])
    expect(k.inst([[p, term]], k.refl(root, p)).theory === later.theory).toBe(true);
  expect(codeOf(() => k.refl(left.theory, k.mkEquation(l, k.mkEquation(l, r))))).toBe('constant-declared');
  expect(codeOf(() => k.refl(left.theory, k.mkEquation(k.mkEquation(l, r), l)))).toBe('constant-declared');
});
