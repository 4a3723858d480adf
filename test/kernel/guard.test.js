// The kernel against callers who ignore its types.
import { expect, test } from 'vitest';
import { kernel as k } from '../../src/index.ts';
import { codeOf, thrown } from '../support/run.js';
import { describe } from './describe.js';

const { rootTheory: root, boolType: bool } = k;
const [p, q] = [k.mkVariable('p', bool), k.mkVariable('q', bool)];
const alpha = k.mkTypeVariable('a');
const identity = k.mkAbstraction(p, p);
const redex = k.mkApplication(identity, p);
const fact = k.refl(root, identity);
const same = k.refl(root, p);
const names = { name: 't', abs: 'abs', rep: 'rep', parameters: [] };
const declared = k.declareConstant(root, 'c', alpha);
const opted = k.allowRule(k.allowRule(declared.theory, 'local-typedef'), 'unoverloading');
const [c, inward, outward] = [
  k.mkConstant(declared.constant, bool),
  k.mkVariable('abs', k.mkFunctionType(bool, alpha)),
  k.mkVariable('rep', k.mkFunctionType(alpha, bool)),
];
const recording = k.recordProofs(opted);

/** A correct call of every function. */
const calls = {
  mkTypeVariable: ['a'],
  mkType: [k.functionOperator, [bool, bool]],
  mkFunctionType: [bool, bool],
  mkVariable: ['x', bool],
  mkConstant: [k.equality, k.equality.type],
  mkApplication: [identity, p],
  mkAbstraction: [p, p],
  mkEquation: [p, q],
  atomsOf: [p],
  alphaEqual: [p, p],
  extendsTheory: [root, root],
  refl: [root, p],
  trans: [same, same],
  mkComb: [fact, same],
  abs: [p, same],
  beta: [root, redex],
  assume: [root, p],
  eqMp: [same, k.assume(root, p)],
  deductAntisym: [same, same],
  inst: [[[p, q]], same],
  instType: [[[alpha, bool]], same],
  sym: [same],
  proveHyp: [same, same],
  betaConv: [root, redex],
  transfer: [root, same],
  oracle: [root, 'trust', [p], q],
  newAxiom: [root, 'ax', [p], q],
  recordProofs: [root],
  declareType: [root, 't', 1],
  declareConstant: [root, 'c', bool],
  defineConstant: [root, 'c', identity],
  specifyConstants: [root, [['c', p]], k.assume(root, k.mkEquation(p, fact.concl))],
  defineInstance: [declared.theory, k.mkConstant(declared.constant, bool), fact.concl],
  defineSubtype: [root, { ...names, parameters: [alpha] }, identity],
  mergeTheories: [declared.theory, k.recordProofs(root)],
  checkDependencies: [[[k.mkConstant(declared.constant, bool), same.concl.fn.fn]]],
  defineType: [root, { ...names, parameters: [alpha] }, fact],
  allowRule: [root, 'unoverloading'],
  localTypedef: [recording, identity, inward, outward, k.assume(root, redex), same],
  unoverload: [recording, c, p, same.concl, k.refl(declared.theory, c)],
};

const isPlain = (value) => Array.isArray(value) || (typeof value === 'object' && !Object.isFrozen(value));

function imitations(value) {
  if (typeof value !== 'object')
    return [undefined, null, { toString: () => value, valueOf: () => value }, [value]];
  const copy = Object.create(Object.getPrototypeOf(value), Object.getOwnPropertyDescriptors(value));
  const strangers = [bool, p, same, root, k.equality, k.functionOperator].filter(
    (other) => Object.getPrototypeOf(other) !== Object.getPrototypeOf(value),
  );
  return [undefined, null, 'p', { ...value }, copy, Object.create(value), new Proxy(value, {}), ...strangers];
}

/** The value with one part of it, at any depth, replaced by an imitation. */
function* forgeries(value) {
  if (!isPlain(value)) return yield* imitations(value);
  for (const key of Object.keys(value)) {
    for (const part of [...forgeries(value[key]), ...(isPlain(value[key]) ? [undefined, 7] : [])]) {
      yield Object.assign(Array.isArray(value) ? [...value] : { ...value }, { [key]: part });
    }
  }
}

test('the table of calls covers every function', () => {
  const functions = Object.keys(k).filter((name) => typeof k[name] === 'function');
  expect(functions.filter((name) => !(name in calls)).sort()).toEqual([
    'CycleError',
    'KernelError',
    'OverlapError',
    'isEquation',
  ]);
});

test.each(Object.entries(calls))('%s refuses forged, proxied and misplaced arguments', (name, args) => {
  k[name](...args);
  for (const forged of forgeries(args)) {
    expect(thrown(() => k[name](...forged))).toMatchObject({
      code: 'foreign-argument',
      message: expect.stringMatching(/^expected \w/),
    });
  }
});

test('everything reachable from a theorem is frozen, and leads to no constructor', () => {
  const theory = k.recordProofs(root);
  const results = Object.entries(calls).flatMap(([name, args]) => {
    const result = k[name](
      ...args.map((arg) =>
        arg === root
          ? theory
          : Object.getPrototypeOf(arg) === Object.getPrototypeOf(same) && args[0] !== recording
            ? k.transfer(theory, arg)
            : arg,
      ),
    );
    return isPlain(result) ? Object.values(result).flat() : [result];
  });
  const reached = new Set(results.filter((result) => typeof result === 'object'));
  for (const value of reached) {
    expect(Object.isFrozen(value)).toBe(true);
    expect([Object, Array]).toContain(value.constructor);
    const prototype = Object.getPrototypeOf(value);
    if (prototype !== Object.prototype && prototype !== Array.prototype)
      expect(Object.isFrozen(prototype)).toBe(true);
    const keys = [
      ...Object.keys(value),
      ...(prototype === Object.prototype || Array.isArray(value)
        ? []
        : Object.getOwnPropertyNames(prototype)),
    ];
    for (const part of keys.map((key) => value[key])) {
      expect(typeof part).not.toBe('function');
      if (typeof part === 'object') reached.add(part);
    }
  }
  expect(reached.size).toBeGreaterThan(150);
});

test("a caller's array is read once, and not kept", () => {
  let reads = 0;
  const shifty = new Proxy([p, q], {
    get: (pair, key) => (key === '1' && reads++ > 0 ? identity : pair[key]),
  });
  expect(k.inst([shifty], same).concl.arg).toBe(q);
  const [args, hyps] = [[bool, alpha], [p]];
  const [type, { theorem }] = [k.mkType(k.functionOperator, args), k.newAxiom(root, 'ax', hyps, q)];
  args.reverse();
  hyps.pop();
  expect(type.args[0]).toBe(bool);
  expect(theorem.hyps).toHaveLength(1);
});

describe('theories', () => {
  const [left, right] = [fact.concl, k.mkEquation(identity, k.mkAbstraction(p, fact.concl))].map((body) =>
    k.defineConstant(root, 'c', body),
  );
  const rightC = k.mkConstant(right.constant, bool);
  const rightType = k.mkType(k.declareType(right.theory, 't', 0).operator, []);

  test('theorems of two branches do not join', () => {
    for (const rule of [k.trans, k.mkComb, k.eqMp, k.deductAntisym, k.proveHyp]) {
      expect(codeOf(() => rule(k.sym(left.theorem), right.theorem))).toBe('premise-in-theory');
    }
    expect(codeOf(() => k.transfer(left.theory, right.theorem))).toBe('premise-in-theory');
    expect(codeOf(() => k.transfer(root, right.theorem))).toBe('premise-in-theory');
    expect(codeOf(() => k.defineType(left.theory, names, right.theorem))).toBe('premise-in-theory');
    expect(codeOf(() => k.specifyConstants(left.theory, [], right.theorem))).toBe('premise-in-theory');
  });

  test("one branch's symbols do not enter another", () => {
    const [x, withC] = [k.mkVariable('x', rightType), k.mkApplication(k.mkAbstraction(p, rightC), p)];
    for (const rule of [k.refl, k.assume, k.beta, k.betaConv])
      expect(codeOf(() => rule(left.theory, withC))).toBe('constant-declared');
    expect(codeOf(() => k.defineConstant(left.theory, 'd', rightC))).toBe('constant-declared');
    expect(codeOf(() => k.newAxiom(left.theory, 'ax', [rightC], p))).toBe('constant-declared');
    expect(codeOf(() => k.inst([[p, rightC]], left.theorem))).toBe('constant-declared');
    expect(codeOf(() => k.instType([[alpha, rightType]], left.theorem))).toBe('type-declared');
    expect(codeOf(() => k.abs(x, left.theorem))).toBe('type-declared');
    expect(codeOf(() => k.declareConstant(left.theory, 'd', rightType))).toBe('type-declared');
  });

  test('a conclusion belongs to the latest theory that it needs', () => {
    expect(k.deductAntisym(same, right.theorem).theory).toBe(right.theory);
    expect(k.inst([[p, rightC]], same).theory).toBe(right.theory);
    expect(k.extendsTheory(right.theory, root)).toBe(true);
    expect(k.extendsTheory(right.theory, left.theory)).toBe(false);
  });

  test('a name is a label: neither a second c nor a second equality is the first', () => {
    const again = k.defineConstant(left.theory, 'c', right.theorem.concl.arg);
    expect(codeOf(() => k.trans(k.sym(left.theorem), again.theorem))).toBe('trans-middle');
    const { theory, constant } = k.declareConstant(root, '=', k.equality.type);
    const fake = k.mkApplication(k.mkApplication(k.mkConstant(constant, same.concl.fn.fn.type), p), q);
    expect(codeOf(() => k.sym(k.assume(theory, fake)))).toBe('sym-equation');
  });
});

test('a theorem carries the axioms and oracles that it rests on', () => {
  const { theory, theorem } = k.newAxiom(root, 'ax', [], fact.concl);
  const both = k.deductAntisym(theorem, k.oracle(theory, 'trust', [], fact.concl));
  const { absRep } = k.defineType(theory, names, both);
  expect(absRep.restsOn.map(({ kind, name }) => `${kind} ${name}`)).toEqual(['axiom ax', 'oracle trust']);
  expect(k.refl(theory, p).restsOn).toEqual([]);
});

test('proofs are kept only where they were asked for', () => {
  const premise = k.refl(k.recordProofs(root), p);
  const { proof } = k.abs(q, premise);
  expect([proof.rule, proof.argument === q, proof.premises[0] === premise]).toEqual(['ABS', true, true]);
  expect(same.proof).toBeUndefined();
});
