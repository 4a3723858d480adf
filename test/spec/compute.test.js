// The model of COMPUTE: its values, its conditions, and when it calls a theorem false.
import { describe, expect, test } from 'vitest';
import { computing, defining } from '../../generators/derivations/compute/programs.ts';
import { holLight } from '../../spec/calculi/calculus.ts';
import { mixed } from '../../spec/calculi/catalogue/catalogue.ts';
import { laws } from '../../spec/calculi/catalogue/compute/laws.ts';
import { evaluator, truthUnder } from '../../spec/calculi/catalogue/compute/meaning.ts';
import {
  call,
  cv,
  digits,
  letIn,
  nat,
  numberTerm,
  ofArity,
  word,
} from '../../spec/calculi/catalogue/compute/vocabulary.ts';
import { attempt, start } from '../../spec/calculi/derivation.ts';
import { sequent } from '../../spec/language/sequent.ts';
import { instantiate, substitute } from '../../spec/language/substitution.ts';
import {
  abs,
  app,
  constant,
  equation,
  equationSides,
  freeVariables,
  variable,
} from '../../spec/language/term.ts';
import { fun, sameType, tyvar } from '../../spec/language/type.ts';
import { StepDecoder, StepEncoder } from '../../src/audit/kernels/wire.ts';

const n = (number) => numberTerm(BigInt(number));
const pair = (a, b) => call('cv_pair', a, b);
const [x, y] = [variable('x', cv), variable('y', cv)];
const [f, g, h] = [word('fn1'), word('fn1b'), word('fn2')];
const p = (type) => constant('fnp', type);

const begun = start(mixed(holLight, holLight.theory));
const outcomeOf = (computation) => attempt(begun, { id: 1, rule: 'COMPUTE', ...computation });
const truthOf = (computation, value) =>
  truthUnder(computation, sequent([], equation(computation.term, value)));

const countdown = (fn, next, step, base) =>
  defining(fn, [x], call('cv_if', x, step(app(next, call('cv_sub', x, n(1)))), base));
const factorial = countdown(f, f, (rest) => call('cv_mul', x, rest), n(1));
const parity = [countdown(f, g, (rest) => rest, n(1)), countdown(g, f, (rest) => rest, n(0))];

test('every characteristic equation is true of the values that the model computes with', () => {
  const samples = [
    [nat, [0n, 1n, 5n].map((number) => digits(number))],
    [cv, [n(0), pair(n(0), n(3))]],
    [ofArity(1), [word('cv_snd')]],
  ];
  expect(laws.size).toBe(56);
  for (const [name, generic] of laws) {
    const law = instantiate(
      [
        ['a', cv],
        ['b', cv],
      ],
      generic,
    );
    const instances = freeVariables(law).reduce(
      (terms, v) =>
        terms.flatMap((term) =>
          samples.find(([type]) => sameType(type, v.type))[1].map((value) => substitute([[v, value]], term)),
        ),
      [law],
    );
    expect(
      instances.every((term) => evaluator(computing(term), 0n)(term) === true),
      name,
    ).toBe(true);
  }
});

test.each([
  ['25!', computing(app(f, n(25)), [factorial]), n(15511210043330985984000000n)],
  ['whether 7 is even', computing(app(f, n(7)), parity), n(0)],
  ['7 mod 0', computing(call('cv_mod', n(7), n(0))), n(7)],
  ['a pair mod 0', computing(call('cv_mod', pair(n(1), n(2)), n(0))), n(0)],
  ['a test on a pair', computing(call('cv_if', pair(n(1), n(1)), n(5), n(6))), n(6)],
  ['a shadowed variable', computing(letIn(abs(x, letIn(abs(x, x), pair(x, x))), n(2))), pair(n(2), n(2))],
  ['a bare numeral', computing(call('cv_num', call('nat_bit2', word('nat_zero')))), n(2)],
  [
    'a function with its equation twice',
    computing(app(h, n(1), n(2)), [defining(h, [x, y], x), defining(h, [y, x], y)]),
    n(1),
  ],
])('%s has its one value', (_, computation, value) => {
  const { broken, undecided, theorems, next } = outcomeOf(computation);
  expect({ broken, undecided }).toEqual({ broken: [], undecided: false });
  expect(equationSides(theorems[0].concl).right).toEqual(value);
  expect([truthOf(computation, value), truthOf(computation, n(9))]).toEqual(['holds', 'refuted']);
  expect([next.theory, next.theorems]).toEqual([begun.theory, []]);
});

const first = call('cv_fst', pair(n(1), n(2)));
const [P, Q] = freeVariables(laws.get('cv_fst1'));
const withLaw = (hyps, concl) => ({ ...computing(first), laws: [{ name: 'cv_fst1', hyps, concl }] });
const spoilt = [
  ['compute-laws', { ...computing(first), omitted: ['cv_fst1'] }, n(1)],
  ['compute-laws', withLaw([], equation(call('cv_fst', pair(P, P)), P)), n(1)],
  ['compute-laws-no-hypotheses', withLaw([equation(P, Q)], laws.get('cv_fst1')), n(1)],
  ['compute-equations', computing(app(f, n(1)), [defining(f, [n(0)], n(2))]), n(2)],
  [
    'compute-no-hypotheses',
    computing(app(f, n(1)), [{ ...defining(f, [x], x), hyps: [equation(x, n(0))] }]),
    n(1),
  ],
  ['compute-parameters-distinct', computing(app(h, n(1), n(2)), [defining(h, [x, x], x)]), n(1)],
  ['compute-expression', computing(call('cv_num', variable('x', nat))), n(0)],
  ['compute-closed', computing(letIn(abs(x, app(variable('x', ofArity(1)), x)), n(1))), n(1)],
  ['compute-known', computing(app(f, n(1))), n(0)],
  ['compute-instance', computing(app(p(ofArity(2)), n(1), n(2)), [defining(p(ofArity(1)), [x], x)]), n(1)],
  [
    'compute-arity',
    computing(letIn(abs(variable('x', ofArity(1)), n(1)), f), [defining(f, [x], n(2))]),
    n(2),
  ],
];

test.each(spoilt)(
  'without %s, what a careless kernel would give is false',
  (condition, computation, value) => {
    expect(outcomeOf(computation)).toMatchObject({ broken: [condition], undecided: false });
    expect(truthOf(computation, value)).toBe('refuted');
  },
);

describe('nothing is called false, or sent, on a guess', () => {
  const onward = (test, smaller) => [
    defining(f, [x], call('cv_if', test, call('cv_add', n(1), smaller), n(0))),
  ];
  const less = app(f, call('cv_sub', x, n(1)));
  test.each([
    ['a call that does not descend', [defining(f, [x], call('cv_add', n(1), app(f, x)))]],
    ['one that takes nothing away', onward(x, app(f, call('cv_sub', x, n(0))))],
    ['one that divides by one', onward(x, app(f, call('cv_div', x, n(1))))],
    ['one that has no test', onward(n(1), less)],
    ['one in the wrong branch', [defining(f, [x], call('cv_if', x, n(0), call('cv_add', n(1), less)))]],
    ['one on a shadowed variable', onward(x, letIn(abs(x, less), n(9)))],
    ['one by way of another function', [...onward(x, app(g, x)), defining(g, [x], app(f, x))]],
    ['two equations that differ', [defining(f, [x], n(1)), defining(f, [x], n(2))]],
    ['an equation for a primitive', [defining(word('cv_fst'), [x], n(1))]],
    ['an equation for a constructor', [defining(word('cv_pair'), [x, y], x)]],
  ])('%s', (_, equations) => {
    const computation = computing(n(0), equations);
    expect([outcomeOf(computation).undecided, truthOf(computation, n(1))]).toEqual([true, 'unknown']);
  });

  test('a free variable on the right, or a polymorphic equation', () => {
    const any = tyvar('a');
    for (const code of [defining(f, [x], y), defining(p(fun(any, cv)), [variable('x', any)], n(1))])
      expect(truthOf(computing(app(p(ofArity(1)), n(0)), [code]), n(1))).toBe('unknown');
  });

  test('a hypothesis that is met', () => {
    const term = call('cv_fst', pair(n(1), n(1)));
    expect(truthOf({ ...withLaw([equation(P, Q)], laws.get('cv_fst1')), term }, n(1))).toBe('holds');
  });

  test('a long computation whose value is not needed, and recursion in a wrong step', () => {
    expect(outcomeOf(computing(letIn(abs(x, n(0)), app(f, n(2n ** 64n))), parity)).undecided).toBe(true);
    expect(outcomeOf({ ...computing(app(f, n(2)), parity), omitted: ['let'] }).undecided).toBe(true);
  });
});

test('a step comes back whole from the wire', () => {
  const step = { id: 1, rule: 'COMPUTE', ...spoilt[2][1], equations: [factorial], omitted: ['let'] };
  expect(new StepDecoder().decode(JSON.parse(JSON.stringify(new StepEncoder().encode(step))))).toEqual(step);
});
