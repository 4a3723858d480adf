import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { clashingTerms, derivations } from '../../generators/index.ts';
import * as m from '../../spec/index.ts';
import { connectives } from '../../spec/language/logic.ts';
import { sameTerm } from '../../spec/language/term.ts';
import { extend } from '../../spec/language/theory.ts';
import { meter, withinBudget } from '../../spec/semantics/budget.ts';
import { sampled } from '../../spec/semantics/decision.ts';
import { evaluate } from '../../spec/semantics/evaluate.ts';
import { modelOf } from '../../spec/semantics/model.ts';
import { TRUE } from '../../spec/semantics/value.ts';
import { parseSequent, parseTerm } from '../../src/index.ts';
import { census, termAndSubstitution, termAndTypeSubstitution } from '../support/arbitraries.js';

const search = { size: 2, budget: 30_000 };
const someModel = (theory, seed) => modelOf(theory, { size: 2 }, sampled(seed), meter(200_000));
const verdictOn = (text, more = {}, theory = m.initialTheory) =>
  m.validity(theory, parseSequent(text, theory), { size: 3, budget: 2e6, ...more });

/** Checks that two values are equal in nine cases of ten, and differ in none. */
function equalInModels(cases, compare) {
  const [seen, count] = census();
  const property = fc.property(cases, fc.nat(), (value, seed) => {
    const answer = withinBudget(() => compare(value, seed));
    count(answer);
    expect(answer).not.toBe(0);
  });
  fc.assert(property, { numRuns: 2000 });
  expect(seen[TRUE]).toBeGreaterThan(1800);
}

describe('Harrison §8', () => {
  test('the substitution lemma', () => {
    equalInModels(termAndSubstitution, ([term, sigma], seed) => {
      const model = someModel(m.minimalTheory, seed);
      const shifted = (x) => evaluate(model, sigma.find(([y]) => sameTerm(x, y))?.[1] ?? x);
      return model
        .carrier(m.typeOf(term))
        .equal(evaluate(model, m.substitute(sigma, term)), evaluate(model, term, [], shifted));
    });
  });

  test('the type instantiation lemma', () => {
    equalInModels(termAndTypeSubstitution, ([term, theta], seed) => {
      const model = someModel(m.minimalTheory, seed);
      const retyped = (x) => model.variable(m.variable(x.name, m.instantiateType(theta, x.type)));
      const instance = m.instantiate(theta, term);
      return model
        .carrier(m.typeOf(instance))
        .equal(evaluate(model, instance), evaluate(model, term, theta, retyped));
    });
  });

  test.each([...m.holLight.primitives, 'SYM', 'PROVE_HYP', 'BETA_CONV'])('%s preserves truth', (rule) => {
    const [seen, count] = census();
    const rules = [...m.holLight.primitives, rule];
    fc.assert(
      fc.property(derivations({ rules, endingIn: rule }), (derivation) => {
        expect(derivation.at(-1).rule).toBe(rule);
        const { theory, theorems } = m.follow(m.start(m.holLight), derivation);
        expect(m.isWellFormedSequent(theory, theorems.at(-1))).toBe(true);
        const { kind } = m.validity(theory, theorems.at(-1), search);
        count(kind);
        expect(kind).not.toBe('refuted');
      }),
      { numRuns: 150 },
    );
    expect(seen.holds).toBeGreaterThan(130);
  });
});

test.each(['DEFINE_CONSTANT', 'SPECIFY_CONSTANTS', 'DEFINE_TYPE'])(
  '%s extends every model (Gordon and Pitts §1.1.10)',
  (rule) => {
    const [seen, count] = census();
    const cases = derivations({ endingIn: rule }).chain((derivation) => {
      const before = m.follow(m.start(m.holLight), derivation.slice(0, -1));
      return fc.tuple(
        fc.constant(before),
        fc.constant(derivation.at(-1)),
        clashingTerms({ signature: before.theory }),
      );
    });
    fc.assert(
      fc.property(cases, fc.nat(), ([before, step, oldTerm], seed) => {
        const { next, theorems, broken } = m.attempt(before, step);
        expect([step.rule, broken]).toEqual([rule, []]);
        expect(m.isWellFormedTheory(next.theory)).toBe(true);
        // The same decisions give a model of each theory: the new one must leave old terms alone, and make its theorems true.
        const tableIn = (model) =>
          withinBudget(() => model.carrier(m.typeOf(oldTerm)).tabulate(evaluate(model, oldTerm)));
        expect(tableIn(someModel(next.theory, seed))).toEqual(tableIn(someModel(before.theory, seed)));
        const kinds = theorems.map((theorem) => m.validity(next.theory, theorem, search).kind);
        expect(kinds).not.toContain('refuted');
        count(kinds.every((kind) => kind === 'holds'));
      }),
      { numRuns: 150 },
    );
    expect(seen.true).toBeGreaterThan(110);
  },
);

test.each(connectives.map((definition) => [definition.constant.name, definition]))(
  'the usual meaning of %s is what its definition gives',
  (_, { constant, body }) => {
    const verdict = m.validity(
      m.initialTheory,
      { hyps: [], concl: m.equation(constant, body) },
      { size: 3, budget: 1e7 },
    );
    expect(verdict).toEqual({ kind: 'holds', size: 3 });
  },
);

test('a connective is not trusted by its name', () => {
  const fact = parseTerm('(\\p : bool. p) = (\\p. p)');
  const { theory } = m.follow(m.start(m.holLight), [
    { id: 1, rule: 'DEFINE_CONSTANT', name: 'F', term: fact },
  ]);
  expect(verdictOn('F', {}, theory).kind).toBe('holds');
  expect(verdictOn('F').kind).toBe('refuted');
});

describe('the three axioms', () => {
  const verdict = (name, more) =>
    m.validity(
      m.initialTheory,
      { hyps: [], concl: m.standardAxioms[name] },
      { size: 3, budget: 1e7, ...more },
    );

  test.each(['extensionality', 'choice'])('%s holds', (name) =>
    expect(verdict(name)).toEqual({ kind: 'holds', size: 3 }),
  );

  test('infinity is unknown, and refuted only in the logic without it', () => {
    expect(verdict('infinity').kind).toBe('unknown');
    expect(verdict('infinity', { finiteInd: true }).kind).toBe('refuted');
  });
});

test.each([
  ["!x y : 'a. x = y", 'refuted'],
  ["?x y : 'a. ~(x = y)", 'refuted'],
  ['(@x : bool. F) = T', 'refuted'],
  ['(@x : bool. F) = F', 'refuted'],
  ['(@x : bool. T) = T', 'refuted'],
  ['(@x : bool. F) = (@x : bool. T)', 'refuted'],
  ['(@x : bool. F) = (@x : bool. x /\\ ~x)', 'holds'],
  ['p |- p', 'holds'],
  ['p |- q', 'refuted'],
  ['succ zero = zero', 'refuted'],
  ['?n. succ n = succ (succ zero)', 'holds'],
  ['!n. ~(succ n = zero)', 'unknown'],
  ['~(succ n = zero)', 'unknown'],
  ['(!n. ~(succ n = zero)) \\/ T', 'holds'],
  ['(@n. ~(n = zero)) = succ zero', 'unknown'],
])('%s: %s', (text, kind) => expect(verdictOn(text).kind).toBe(kind));

test('the smallest countermodel comes first', () => {
  const { countermodel } = verdictOn("!x y z : 'a. x = y \\/ y = z \\/ x = z", { size: 5 });
  expect(countermodel.decisions).toEqual([{ question: { kind: 'size', type: m.tyvar('a') }, answer: 3 }]);
});

test('a spent budget is unknown, never a pass', () => {
  expect(verdictOn("!f : 'a -> 'a. f = f", { budget: 100 })).toMatchObject({
    kind: 'unknown',
    reason: 'budget',
  });
});

test('a countermodel satisfies the axioms, and a polymorphic axiom is never taken to be satisfied', () => {
  const declared = extend(m.initialTheory, { constants: [{ name: 'c', type: m.fun(m.tyvar('a'), m.bool) }] });
  const under = (axiom) => extend(declared, { axioms: [parseTerm(axiom, declared)] });
  expect(verdictOn('c T', {}, under('c T')).kind).toBe('holds');
  expect(verdictOn('c F', {}, under('c T')).kind).toBe('refuted');
  expect(verdictOn('c F', {}, under("c (x : 'a)")).kind).toBe('holds');
});
