import fc from 'fast-check';
import { expect, test } from 'vitest';
import { types } from '../../generators/index.ts';
import * as m from '../../spec/index.ts';
import { brokenIn } from '../../spec/language/conditions.ts';
import { termFormation } from '../../spec/language/formation.ts';
import { commonInstance, isInstance, unifyTypes } from '../../spec/language/instance.ts';
import { extend } from '../../spec/language/theory.ts';
import { parseTerm, parseType, printTerm } from '../../src/index.ts';
import {
  census,
  lookalikePairs,
  termAndSubstitution,
  termAndTypeSubstitution,
} from '../support/arbitraries.js';
import { nameless } from '../support/nameless.js';

test('terms are alpha-equivalent exactly when their nameless forms are equal', () => {
  const [seen, count] = census();
  fc.assert(
    fc.property(lookalikePairs, ([a, b]) => {
      const equal = nameless(a) === nameless(b);
      count(equal);
      expect([m.alphaEqual(a, b), m.alphaEqual(b, a)]).toEqual([equal, equal]);
    }),
    { numRuns: 3000 },
  );
  expect(Math.min(seen.true, seen.false)).toBeGreaterThan(500);
});

test.each([
  ['substitution', termAndSubstitution, m.substitute, 'sigma'],
  ['type instantiation', termAndTypeSubstitution, m.instantiate, 'theta'],
])('%s captures nothing and keeps terms well typed', (_, cases, operation, role) => {
  const binders = (term) => JSON.stringify(term).match(/"variable":\{"kind":"var","name":"[^"]*"/g) ?? [];
  let renamings = 0;
  fc.assert(
    fc.property(cases, ([term, pairs]) => {
      const result = operation(pairs, term);
      if (binders(term).some((binder) => !binders(result).includes(binder))) renamings++;
      expect(nameless(result)).toBe(nameless(term, { [role]: pairs }));
      expect(m.isWellFormedTerm(m.minimalTheory, result)).toBe(true);
    }),
    { numRuns: 3000 },
  );
  expect(renamings).toBeGreaterThan(30);
});

test("Harrison §6: instantiating 'a to bool keeps a constant function constant", () => {
  expect(printTerm(m.instantiate([['a', m.bool]], parseTerm("\\x : bool. (x : 'a)")))).toBe(
    "\\x' : bool. (x : bool)",
  );
});

test('a unifier makes its two types equal, and a common instance is an instance of both', () => {
  const [seen, count] = census();
  fc.assert(
    fc.property(types(), types(), (a, b) => {
      const [theta, common] = [unifyTypes(a, b), commonInstance(a, b)];
      count(theta !== undefined);
      if (theta) expect(m.instantiateType(theta, a)).toEqual(m.instantiateType(theta, b));
      if (theta || isInstance(a, b)) expect(isInstance(common, a) && isInstance(common, b)).toBe(true);
    }),
  );
  expect(Math.min(seen.true, seen.false)).toBeGreaterThan(15);
  expect(unifyTypes(parseType("'a"), parseType("'a -> bool"))).toBeUndefined();
  expect(commonInstance(parseType("'a"), parseType("'a -> bool"))).toBeDefined();
});

const p = m.variable('p', m.bool);

test.each([
  ['type-declared', m.variable('x', m.tyapp('list'))],
  ['type-arity', m.variable('x', m.tyapp('bool', [m.bool]))],
  ['constant-declared', m.constant('c', m.bool)],
  ['constant-instance', m.constant('=', m.fun(m.bool, m.fun(m.tyvar('a'), m.bool)))],
  ['application-function', m.app(p, p)],
  ['application-argument', m.app(m.abs(m.variable('x', m.tyvar('a')), p), p)],
  ['binder-variable', m.abs(m.equation(p, p), p)],
])('formation names the condition %s', (condition, term) => {
  expect(brokenIn(termFormation(m.minimalTheory, term))).toEqual([condition]);
});

test('the initial theory and the three axioms are well formed, and a name declared twice is not', () => {
  expect(m.isWellFormedTheory(extend(m.initialTheory, { axioms: Object.values(m.standardAxioms) }))).toBe(
    true,
  );
  expect(m.isWellFormedTheory(extend(m.initialTheory, { constants: [{ name: 'T', type: m.bool }] }))).toBe(
    false,
  );
  expect(m.isWellFormedTheory(extend(m.initialTheory, { axioms: [parseTerm('zero')] }))).toBe(false);
});
