import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { kernel as k } from '../../src/index.ts';
import { Scope } from '../../src/syntax/scope.ts';
import { showTerm } from '../../src/syntax/printer/show.ts';
import { lookalikePairs, termAndSubstitution, termAndTypeSubstitution } from '../support/arbitraries.js';
import { nameless } from '../support/nameless.js';
import { thrown } from '../support/run.js';

const scope = new Scope();
const { kernelTerm, kernelType, modelTerm } = scope;
const rightSide = (theorem) => nameless(modelTerm(theorem.concl.arg));
const reflexive = (term) => k.refl(k.rootTheory, kernelTerm(term));

test('alpha-equivalence is equality of nameless forms, also when asked again', () => {
  fc.assert(
    fc.property(lookalikePairs, ([a, b]) => {
      const answers = [
        [a, b],
        [b, a],
        [a, b],
      ].map((pair) => k.alphaEqual(...pair.map(kernelTerm)));
      expect(answers).toEqual(Array(3).fill(nameless(a) === nameless(b)));
    }),
    { numRuns: 400 },
  );
});

test('both substitutions agree with those on nameless forms', () => {
  fc.assert(
    fc.property(termAndSubstitution, termAndTypeSubstitution, ([s, sigma], [t, theta]) => {
      expect(
        rightSide(
          k.inst(
            sigma.map((pair) => pair.map(kernelTerm)),
            reflexive(s),
          ),
        ),
      ).toBe(nameless(s, { sigma }));
      const types = theta.map(([name, type]) => [k.mkTypeVariable(name), kernelType(type)]);
      expect(rightSide(k.instType(types, reflexive(t)))).toBe(nameless(t, { theta }));
    }),
    { numRuns: 400 },
  );
});

const alpha = k.mkTypeVariable('a');
const [x, y, z] = ['x', 'y', 'z'].map((name) => k.mkVariable(name, alpha));
const f = k.mkVariable('f', k.mkFunctionType(alpha, k.mkFunctionType(alpha, alpha)));
const call = (fn, ...args) => args.reduce(k.mkApplication, fn);
const iterate = (times, start, step) =>
  Array.from({ length: times }).reduce((term, _, i) => step(term, i), start);

test('a large shared subterm is substituted apart inside and outside a binder', () => {
  const big = iterate(5, call(f, x, y), (term) => call(f, term, term));
  const term = call(f, big, call(k.mkAbstraction(x, call(f, big, call(k.mkAbstraction(y, big), z))), big));
  const sigma = [
    [x, y],
    [y, x],
  ];
  const expected = nameless(modelTerm(term), { sigma: sigma.map((pair) => pair.map(modelTerm)) });
  expect(rightSide(k.inst(sigma, k.refl(k.rootTheory, term)))).toBe(expected);
});

const many = Array.from({ length: 70 }, (_, i) => k.mkVariable(`m${i}`, alpha));
const chain = (terms) => terms.reduce((term, next) => call(f, term, next));

test('substitutions of any length agree with those on nameless forms, under binders that hide or would capture', () => {
  const some = (maxLength) => fc.shuffledSubarray(many, { minLength: 1, maxLength });
  fc.assert(
    fc.property(some(70), some(6), some(70), fc.nat(), (used, bound, replaced, shift) => {
      const term = bound.reduce((body, v) => call(f, call(k.mkAbstraction(v, body), z), v), chain(used));
      const sigma = replaced.map((v, i) => [v, many[(i + shift) % many.length]]);
      const expected = nameless(modelTerm(term), { sigma: sigma.map((pair) => pair.map(modelTerm)) });
      const theorem = k.refl(k.rootTheory, term);
      expect(rightSide(k.inst(sigma, theorem))).toBe(expected);
      expect(thrown(() => k.inst([...sigma, sigma.at(-1)], theorem)).code).toBe('inst-distinct');
    }),
    { numRuns: 60 },
  );
});

test('a term of any size lists its free variables in order, and one list each time', () => {
  for (const count of [1, 2, 64, 65, 70]) {
    const term = k.mkAbstraction(many[0], chain(many.slice(0, count)));
    const names = count > 1 ? [f, ...many.slice(1, count)].map(({ name }) => name) : [];
    expect(term.freeVariables.map(({ name }) => name)).toEqual(names);
    expect(term.freeVariables).toBe(term.freeVariables);
  }
});

test('long terms that differ only in their last leaf are told apart', () => {
  for (const length of [3, 99, 100, 101, 102, 400]) {
    const ending = (leaf) => chain([...Array(length).fill(x), leaf]);
    expect([y, z].map((leaf) => k.alphaEqual(ending(y), ending(leaf)))).toEqual([true, false]);
  }
});

test('terms of 2^200 nodes cost their graph: with renaming, and where nameless forms would be exponential too', () => {
  const named = (stem, i) => k.mkVariable(`${stem}${i}`, alpha);
  const tower = (left, right) => {
    const leaf = iterate(200, z, (term, i) => call(f, call(f, term, named(left, i)), named(right, i)));
    const bind = (stem, i, body) => call(k.mkAbstraction(named(stem, i), body), z);
    return iterate(200, leaf, (term, i) => call(f, bind(left, i, term), bind(right, i, term)));
  };
  const close = (left, right) =>
    iterate(200, tower(left, right), (term, i) =>
      k.mkAbstraction(named(left, i), k.mkAbstraction(named(right, i), term)),
    );
  const [a, b] = [close('u', 'v'), close('s', 't')];
  expect(a.size).toBeGreaterThan(2 ** 200);
  const joined = k.trans(k.refl(k.rootTheory, a), k.refl(k.rootTheory, b));
  expect(k.inst([[z, x]], joined).concl.freeVariables.map(({ name }) => name)).toEqual(['f', 'x']);
  expect(k.instType([[alpha, k.boolType]], joined).concl.freeVariables[1].type).toBe(k.boolType);
  expect(showTerm(scope, a)).toMatch(/^.{1,1000}cut short/);
});

test('a term nested beyond the limit is refused', () => {
  const g = k.mkVariable('g', k.mkFunctionType(alpha, alpha));
  expect(thrown(() => iterate(300_000, x, (term) => call(g, term))).code).toBe('limit');
});

test('a foreign type is named, also behind a type variable', () => {
  const foreign = k.mkType(k.declareType(k.rootTheory, 't', 0).operator, []);
  const f = k.mkVariable('f', k.mkFunctionType(k.mkTypeVariable('a'), foreign));
  expect(thrown(() => k.refl(k.rootTheory, f))).toMatchObject({ code: 'type-declared', subjects: [foreign] });
});

test('binders share a long list of free variables only if it is the same', () => {
  const listed = (variables) => k.mkAbstraction(x, chain([x, ...variables])).freeVariables;
  const [last, first] = [many[69], listed([...many.slice(0, 9), many[69]])];
  expect(listed([...many.slice(0, 9), last])).toBe(first);
  for (const others of [
    many.slice(0, 8),
    many.slice(0, 10),
    many.slice(1, 10),
    many.slice(0, 9).toReversed(),
  ]) {
    listed([...many.slice(0, 9), last]);
    expect(listed([...others, last]).map(({ name }) => name)).toEqual(
      [f, ...others, last].map(({ name }) => name),
    );
  }
});

test('a theory that nothing refers to is collected', async () => {
  setFlagsFromString('--expose-gc');
  const theories = Array.from({ length: 20 }, (_, i) => {
    const { theory, operator } = k.declareType(k.rootTheory, 't', 0);
    const u = k.mkVariable('u', k.mkType(operator, []));
    const body = k.mkEquation(k.mkEquation(u, u), k.mkEquation(chain(many.slice(0, 10)), many[10 + i]));
    expect(k.mkAbstraction(x, body).freeVariables.length).toBe(13);
    return new WeakRef(theory);
  });
  await new Promise(setImmediate);
  runInNewContext('gc')();
  // The engine itself may hold on to the last one.
  expect(theories.filter((each) => each.deref()).length).toBeLessThan(2);
});
