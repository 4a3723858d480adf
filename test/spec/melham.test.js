import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { clashingTerms, typeSubstitutions } from '../../generators/arbitraries.ts';
import { arbitrary } from '../../generators/arbitrary.ts';
import { quantifiedFormula, quantifierPainter } from '../../generators/proofs/melham.ts';
import { leftSide, rightSide } from '../../spec/calculi/derived/basis.ts';
import { isomorphic } from '../../spec/calculi/gordon-pitts.ts';
import { MelhamRules } from '../../spec/calculi/melham/derived.ts';
import {
  bindsTypesProperly,
  existsType,
  instantiateFree,
  melhamSyntax,
  melhamTheory,
  typeBinding,
} from '../../spec/calculi/melham/language.ts';
import { brokenBy, inferWithTypeQuantifiers, MelhamDerivation } from '../../spec/calculi/melham/rules.ts';
import { evaluateWithTypes, sets, validityWithTypes } from '../../spec/calculi/melham/semantics.ts';
import { sameSequent } from '../../spec/language/alpha.ts';
import { exists, falsity, forall, not, truth } from '../../spec/language/logic.ts';
import { sequent } from '../../spec/language/sequent.ts';
import { instantiate } from '../../spec/language/substitution.ts';
import { app, equation, freeVariables, variable } from '../../spec/language/term.ts';
import { extend } from '../../spec/language/theory.ts';
import { bool, fun, tyvar } from '../../spec/language/type.ts';
import { meter, withinBudget } from '../../spec/semantics/budget.ts';
import { sampled } from '../../spec/semantics/decision.ts';
import { modelOf } from '../../spec/semantics/model.ts';
import { UNKNOWN } from '../../spec/semantics/value.ts';
import { parseSequent, parseTerm } from '../../src/syntax/parser/parse.ts';
import { printSequent, printTerm } from '../../src/syntax/printer/print.ts';
import { thrown } from '../support/run.js';

const search = { size: 2, budget: 30_000 };
const read = (text, theory = melhamTheory) =>
  parseTerm(
    text
      .replace(/([∀∃])ty (\w+)\./g, (_, q, a) => `${q === '∀' ? 'forall' : 'exists'}_type λ_ : '${a}.`)
      .replace(/(_type) (λ.*)$/, '$1 ($2)'),
    theory,
  );
const given = (text, theory) => sequent([], read(text, theory));
const one = (alpha) => `(!x y : '${alpha}. x = y)`;
const same = melhamSyntax.alphaEqual;
const formulas = arbitrary(
  (dice) => quantifiedFormula(quantifierPainter(dice)),
  () => [],
);

function session() {
  const derivation = new MelhamDerivation();
  return [new MelhamRules(derivation.take), derivation];
}

test('evaluating P[σ/α] is evaluating P with α as σ (Lemma 4.3), whatever the binders are called', () => {
  let decided = 0;
  const property = fc.property(
    formulas,
    fc.constantFrom(bool, tyvar('b'), fun(tyvar('b'), bool)),
    fc.nat(),
    (open, type, seed) => {
      const P = freeVariables(open).reduce((so, x) => forall(x, so), open);
      const instance = instantiateFree([['a', type]], P);
      const model = modelOf(melhamTheory, { size: 2 }, sampled(seed), meter(100_000), sets);
      const value = (term, rho) =>
        withinBudget(() => evaluateWithTypes(model, { size: 2, isComplete: true }, term, rho)) ?? UNKNOWN;
      const values = [value(instance), value(P, [['a', type]])];
      decided += Number(!values.includes(UNKNOWN));
      return bindsTypesProperly(instance) && (values.includes(UNKNOWN) || values[0] === values[1]);
    },
  );
  fc.assert(property, { numRuns: 200 });
  expect(decided).toBeGreaterThan(130);
});

test('neither substitution captures (§4)', () => {
  const instance = instantiateFree([['a', tyvar('b')]], read("∀ty b. (x : 'a) = x"));
  expect([typeBinding(instance).alpha, printTerm(typeBinding(instance).body)]).toEqual([
    "b'",
    "(x : 'b) = x",
  ]);
  expect(same(instantiateFree([['a', bool]], read("!x : 'a. (x : bool)")), read('!y : bool. x'))).toBe(true);
  const p = variable('p', bool);
  expect(
    same(melhamSyntax.substitute([[p, read(one('a'))]], read('∀ty a. p')), read(`∀ty c. ${one('a')}`)),
  ).toBe(true);
  expect(same(read(`∀ty a. ${one('a')}`), read(`∀ty b. ${one('a')}`))).toBe(false);
});

test('the search does not take small sets for all there are', () => {
  const atMostTwo = "!x y z : 'a. x = y \\/ y = z \\/ x = z";
  const [rules] = session();
  const instance = rules.specialise(fun(bool, bool), rules.assume(read(`∀ty a. ${atMostTwo}`)));
  expect(validityWithTypes(melhamTheory, instance, search)).toBe('unknown');
  expect(validityWithTypes(melhamTheory, given(`∀ty a. ${one('a')}`), search)).toBe('refuted');
});

describe('from the primitives', () => {
  const P = `${one('a')} ==> ${one('b')}`;

  test('4.5, congruence', () => {
    const [rules] = session();
    const made = rules.congruence(
      'a',
      rules.weaken(read('p : bool'), rules.beta(read(`(\\q : bool. q) ${one('a')}`))),
    );
    expect(made.hyps).toEqual([read('p : bool')]);
    expect(
      same(made.concl, equation(read(`∀ty a. (\\q : bool. q) ${one('a')}`), read(`∀ty a. ${one('a')}`))),
    ).toBe(true);
  });

  test('4.6, instantiation, agrees with INST_TYPE', () => {
    const cases = clashingTerms({ type: bool }).chain((p) => fc.tuple(fc.constant(p), typeSubstitutions(p)));
    const property = fc.property(cases, ([p, theta]) => {
      const [rules, { steps }] = session();
      const made = rules.instantiate(theta, [], rules.assume(p));
      return (
        sameSequent(made, sequent([instantiate(theta, p)], instantiate(theta, p))) &&
        steps.every(({ rule }) => rule !== 'INST_TYPE')
      );
    });
    fc.assert(property, { numRuns: 15 });
  });

  test('4.7, renaming, unless the new name is free', () => {
    const [rules] = session();
    const made = rules.renaming(read(`∀ty a. ${P}`), 'c');
    expect([made.hyps, typeBinding(leftSide(made)).alpha, typeBinding(rightSide(made)).alpha]).toEqual([
      [],
      'a',
      'c',
    ]);
    expect(thrown(() => rules.renaming(read(`∀ty a. ${P}`), 'b')).code).toBe('type-binder-fresh');
  });

  test('5.1 and 5.2, the existential rules and duality', () => {
    const [rules] = session();
    const made = rules.duality('a', read(P));
    expect([made.hyps, same(made.concl, equation(read(`∃ty a. ${P}`), not(read(`∀ty a. ~(${P})`))))]).toEqual(
      [[], true],
    );
    expect(validityWithTypes(melhamTheory, made, search)).toBe('holds');
  });
});

test('the type two has two elements, and no more can be said (§3.2)', () => {
  const [rules, derivation] = session();
  const [everything, a] = [read('\\x : bool. T'), tyvar('a')];
  const holdsOf = (b) => rules.eqMp(rules.sym(rules.beta(app(everything, b))), rules.truth());
  const inhabited = rules.exists(read('?x. (\\x : bool. T) x'), truth, holdsOf(truth));
  const bijection = rules.assume(isomorphic(a, everything));
  const onto = rules.conjunct(1, rules.open(rules.select(bijection), bool, a));
  const [ofTrue, ofFalse] = [truth, falsity].map((b) =>
    rules.select(rules.eqMp(rules.spec(onto, b), holdsOf(b))),
  );
  const [rep, s, t] = [rightSide(ofTrue).fn, rightSide(ofTrue).arg, rightSide(ofFalse).arg];
  const clash = rules.trans(
    rules.trans(ofTrue, rules.mkComb(rules.refl(rep), rules.assume(equation(s, t)))),
    rules.sym(ofFalse),
  );
  const differ = rules.refute(equation(s, t), rules.eqMp(clash, rules.truth()));
  const y = variable('y', a);
  const two = rules.exists(
    read("?x y : 'a. ~(x = y)"),
    s,
    rules.exists(exists(y, not(equation(s, y))), t, differ),
  );
  const rule = rules.disch(bijection.concl, two);
  const specified = derivation.take({
    rule: 'SPECIFY_TYPE',
    name: 'two',
    parameters: [],
    premises: [inhabited.id, rule.id],
  });
  const named = derivation.take({ rule: 'NEW_SPECIFICATION', names: ['c', 'd'], premises: [specified.id] });
  const { theory } = derivation;
  expect([specified, named].map((line) => printSequent(line, theory))).toEqual([
    '|- ?x y : two. ~(x = y)',
    '|- ~(c = d)',
  ]);
  const atMostTwo = '!x : two. x = c \\/ x = d';
  expect(
    [atMostTwo, `~(${atMostTwo})`].map((text) =>
      validityWithTypes(theory, given(text, theory), { size: 3, budget: 100_000 }),
    ),
  ).toEqual(['refuted', 'refuted']);
  // The short form gives the same.
  const some = derivation.take({ rule: 'SUBSET_TYPE', variable: 'a', premises: [inhabited.id] });
  const short = rules.existsElim(some, 'a', rules.existsIntro(existsType('a', two.concl), a, two));
  const chosen = derivation.take({ rule: 'CHOOSE_TYPE', name: 'pair', parameters: [], premises: [short.id] });
  expect(printSequent(chosen, derivation.theory)).toBe('|- ?x y : pair. ~(x = y)');
});

test('bit vectors are refused with their type variable free, and accepted with it bound (§3.3)', () => {
  const theory = extend(melhamTheory, { types: [{ name: 'vect', arity: 0 }] });
  const initial = `!(x : 'b) y op. (!u v w : 'b. op (op u v) w = op u (op v w)) ==>
    ?!h : vect -> 'b. h t = x /\\ h f = y /\\ !u w. h (c u w) = op (h u) (h w)`;
  const broken = (second) => {
    const premise = parseSequent(
      `?(t : vect) (f : vect) (c : vect -> vect -> vect). (!u v w. c (c u v) w = c u (c v w)) /\\ ${second}`,
      theory,
    );
    return brokenBy(
      inferWithTypeQuantifiers(theory, { rule: 'NEW_SPECIFICATION', names: ['t', 'f', 'c'], premises: [1] }, [
        premise,
      ]),
    );
  };
  expect([broken(initial), broken(`forall_type (\\_ : 'b. ${initial})`)]).toEqual([
    ['existence-type-variables'],
    [],
  ]);
});

test.each([
  ['type-binder-fresh', (rules) => rules.generalise('a', rules.assume(read(one('a'))))],
  ['type-binder-formed', (rules) => rules.assume(read("∀ty a. (x : 'a) = y"))],
  ['type-binder-formed', (rules) => rules.generalise('a', rules.refl(read("x : 'a")))],
  ['type-binder-formed', (rules) => rules.refl(parseTerm("forall_type (f : 'a -> bool)", melhamTheory))],
  ['type-binder-present', (rules) => rules.specialise(bool, rules.truth())],
  ['rule-known', (rules) => rules.take({ rule: 'INST_TYPE', types: [], premises: [rules.truth().id] })],
])('a step that breaks %s is refused', (code, step) => {
  expect(thrown(() => step(session()[0])).code).toBe(code);
});
