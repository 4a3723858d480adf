// The parts of the termination check, each on its own. Most of what they decide is how soon an answer comes.
import { afterEach, expect, test, vi } from 'vitest';
import { seededDice } from '../../generators/dice.ts';
import * as k from '../../src/kernel/index.ts';
import { chainOf, extended, stepsOfLoop } from '../../src/kernel/overloading/chain.ts';
import { Descent } from '../../src/kernel/overloading/descent.ts';
import { Order } from '../../src/kernel/overloading/order.ts';
import { PatternIndex } from '../../src/kernel/overloading/pattern-index.ts';
import { suspects } from '../../src/kernel/overloading/size-change.ts';
import { asQuery, asShown, asStored, Unifier } from '../../src/kernel/overloading/unification.ts';
import { thrown } from '../support/run.js';
import { describe } from './describe.js';
import { edge, randomType, type, wrapped } from './symbols.js';

afterEach(() => vi.restoreAllMocks());

describe('the order', () => {
  const ranked = (...names) => {
    const order = new Order();
    for (const name of names) order.addOnTop(type(name).operator);
    return order;
  };
  const descends = (order, text) => order.descends(...text.split('>').map(type));

  test('is the lexicographic path order', () => {
    const order = ranked('l(X)', 'p(X, X)', 'n');
    const rank = ({ operator: { name } }) => 'lpn'.indexOf(name);
    function above(s, t) {
      if (s.kind === 'tyvar') return false;
      if (s.args.some((arg) => arg === t || above(arg, t))) return true;
      if (t.kind === 'tyvar' || !t.args.every((arg) => above(s, arg))) return false;
      const i = s.args.findIndex((arg, at) => arg !== t.args[at]);
      return rank(s) > rank(t) || (rank(s) === rank(t) && i >= 0 && above(s.args[i], t.args[i]));
    }
    const dice = seededDice(1);
    const pairs = Array.from({ length: 1500 }, () => [
      type(randomType(dice, 3)),
      type(randomType(dice, 2)),
    ]).filter((pair) => pair.every(({ kind }) => kind === 'tyapp'));
    expect(pairs.map(([s, t]) => order.descends(s, t))).toEqual(pairs.map(([s, t]) => above(s, t)));
  });

  test('puts bool and the arrow lowest, and an operator that it has not met highest', () => {
    const order = ranked('n');
    expect(order.descends(type('n'), k.mkFunctionType(k.boolType, k.boolType))).toBe(true);
    expect([descends(order, 'm > n'), descends(order, 'n > m')]).toEqual([true, false]);
  });

  test('ranks a definition just above what it uses, and never again', () => {
    const order = ranked('a', 'b', 'c');
    for (const [name, ...lower] of ['xa', 'ya', 'zab', 'wx', 'xc', 'v'])
      order.addAbove(
        type(name).operator,
        lower.map((each) => type(each).operator),
      );
    const sorted = [...'abcvwxyz'].sort((s, t) => (descends(order, `${s} > ${t}`) ? 1 : -1));
    expect(sorted.join('')).toBe('vaxywbzc');
  });

  test('measures an overloaded constant by its arguments, and then by its rank', () => {
    const order = ranked('l(X)');
    for (const name of ['c(X)', 'd(X)', 'e(X, Y)', 'k']) order.addOnTop(type(name).operator, true);
    const texts = [
      'c(l(X)) > d(X)',
      'd(X) > c(X)',
      'e(X, Y) > c(Y)',
      'k > l(c(k))',
      'c(X) > d(X)',
      'd(X) > c(l(X))',
      'c(X) > c(X)',
      'd(X) > e(X, Y)',
    ];
    expect(texts.map((text) => descends(order, text))).toEqual([
      true,
      true,
      true,
      false,
      false,
      false,
      false,
      false,
    ]);
  });
});

describe('the index', () => {
  test('finds just the patterns that unify, where no variable is repeated', () => {
    let count = 0;
    const dice = seededDice(2);
    const draw = () => type(randomType(dice, 3, () => `X${count++}`));
    const [patterns, index] = [Array.from({ length: 60 }, draw), new PatternIndex()];
    patterns.forEach((pattern, i) => index.add(pattern, i));
    for (const query of Array.from({ length: 60 }, draw)) {
      const expected = [...patterns.keys()].filter((i) => new Unifier().unify(query, patterns[i]));
      expect(index.candidates(query).sort((a, b) => a - b)).toEqual(expected);
    }
  });

  test('looks at the first 32 nodes only', () => {
    const index = new PatternIndex();
    for (const depth of [31, 32]) index.add(type(wrapped(depth, 'n')), depth);
    expect([31, 32].map((depth) => index.candidates(type(wrapped(depth, 'm'))))).toEqual([[], [32]]);
  });
});

describe('unification', () => {
  const doubled = (leaf) => Array.from({ length: 80 }).reduce((t) => k.mkFunctionType(t, t), type(leaf));

  test('costs the graph of a shared type', () => {
    const unifier = new Unifier();
    expect(unifier.unify(doubled('p(X, Z)'), doubled('p(n, Y)'))).toBe(true);
    expect(unifier.apply([doubled('X')])[0] === doubled('n')).toBe(true);
  });

  test('shows variables as letters, and then with numbers', () => {
    const names = asShown(Array.from({ length: 28 }, (_, i) => type(`X${i}`))).map(({ name }) => name);
    expect([names[0], ...names.slice(-3)]).toEqual(['a', 'z', 'a26', 'a27']);
  });
});

describe('the size-change test', () => {
  const suspected = (texts, spend = () => {}) =>
    suspects(
      texts.map((text) => chainOf(edge(text))),
      spend,
    ).map(({ first }) => first.label);

  test.each([
    [['c(l(X)) > c(X)'], []],
    [['c(X) > d(X)', 'd(X) > e(X)'], []],
    [['c(p(X, l(Y))) > c(p(X, X))'], [0]],
    [
      [
        'a(X) > c(X)',
        'c(X) > d(X)',
        'd(X) > c(X)',
        'd(X) > e(l(X))',
        'e(l(X)) > e(X)',
        'a(X) > a2(X)',
        'a2(X) > a3(X)',
      ],
      [1, 2],
    ],
    [['c(l(X), Y) > c(Y, X)'], []],
    [
      ['c(l(X), Z) > d(Y, Z)', 'd(X, Z) > c(X, Z)'],
      [0, 1],
    ],
    [
      ['c(X) > d(X)', 'd(n) > c(n)', 'd(m) > e(m)'],
      [0, 1],
    ],
  ])('of %j suspects %j', (texts, indices) => expect(suspected(texts)).toEqual(indices.map((i) => texts[i])));

  test('charges for pairing chains with patterns, for comparing their parts, and for composing', () => {
    const charges = [];
    suspected(['c(l(X)) > d(X)', 'd(X) > c(X)'], (steps) => charges.push(steps));
    expect(charges.slice(0, 5)).toEqual([2 * 2 * 10, 3 * 2 * (3 + 2), 2 * 3 * (3 + 3), 3 * 2 * 3, 2 * 3 * 2]);
  });
});

describe('following edges', () => {
  /** How many chains are kept for later edges, and how the edges fare. */
  function follow(...batches) {
    const filed = vi.spyOn(PatternIndex.prototype, 'add').mockClear();
    const descent = new Descent(() => {
      throw Object.assign(new Error(), { code: 'loop' });
    });
    for (const name of [
      'n',
      'a',
      'b',
      'a(X)',
      'b(X)',
      'c(X)',
      'd(X)',
      'e(X)',
      'c(X, Y)',
      'l(X)',
      's(X)',
      'p(X, Y)',
    ])
      descent.order.addOnTop(type(name).operator);
    let outcome = 'ends';
    try {
      for (const batch of batches) descent.add([batch].flat().map(edge));
    } catch (error) {
      outcome = error.code;
    }
    return [outcome, filed.mock.calls.filter(([, item]) => 'chain' in item).length];
  }

  test.each([
    ['none that descends', ['d(l(X)) > d(X)', 'd(X) > c(X)'], 'ends', 0],
    ['one for each narrowing, up to three', ['e(a(X)) > e(X)', 'b(X) > e(X)'], 'ends', 1 + 3],
    [
      'none that has grown by more than 64 nodes',
      [
        `c(X) > d(${wrapped(64, 'X')})`,
        `b(X) > c(${wrapped(63, 'X')})`,
        'a(X) > b(l(X))',
        'a > b(l(l(l(n))))',
      ],
      'ends',
      1 + 2 + 3 + 2,
    ],
    ['none of an edge that brings in a variable', ['c(X) > d(p(X, Y))'], 'ends', 0],
    [
      'none, but examines what descends to a new variable',
      ['c(l(X), n) > c(X, Y)', ['a > b', 'c(X, s(Y)) > c(l(X), n)']],
      'loop',
      2,
    ],
  ])('keeps %s', (_, batches, ...expected) => expect(follow(...batches)).toEqual(expected));

  test('keeps 500 chains for an edge, and four more for each edge there is', () => {
    const fan = Array.from({ length: 10 }, (_, i) => [
      `e${i}(X) > e${i + 1}(l(X))`,
      `e${i}(X) > e${i + 1}(s(X))`,
    ]).flat();
    const [, before] = follow(fan.toReversed());
    expect(follow(fan.toReversed(), 'a > e0(n)')[1] - before).toBeLessThan(600);
  });

  test('examines only what an irregular edge can lead to', () => {
    const asked = vi.spyOn(PatternIndex.prototype, 'candidates');
    const lookups = (...batches) => (asked.mockClear(), follow(...batches), asked.mock.calls.length);
    const irregular = ['c(X) > d(Y)'];
    expect(lookups(...irregular, 'b(l(X)) > b(X)') - lookups(...irregular)).toBe(1);
    expect(lookups(...irregular, ['d(l(X)) > d(X)', 'd(s(X)) > d(X)']) - lookups(...irregular)).toBe(2 + 1);
  });

  test('examines a batch of which only one edge is near an irregular one', () =>
    expect(follow('c(l(X)) > d(Y)', ['b > a', 'd(X) > c(X)'])[0]).toBe('loop'));

  test('shows a loop at the instance at which its ends meet', () => {
    const steps = stepsOfLoop(extended(chainOf(edge('c(X, n) > d(X)')), edge('d(X) > c(n, X)')));
    expect(steps.flatMap(({ from, to }) => [from, to])).toEqual(
      ['c(n, n)', 'd(n)', 'd(n)', 'c(n, n)'].map(type),
    );
  });

  test('gives up when the size-change test would take too long', () => {
    const wide = (inner) => `c(${wrapped(150, inner)}, Y)`;
    expect(follow([`${wide('l(X)')} > ${wide('X').replace('Y', 'Z')}`])[0]).toBe('termination-undecided');
    expect(follow(['c(l(X), Y) > c(X, Z)'])[0]).toBe('ends');
  });
});

describe('the graph', () => {
  const { boolType: bool } = k;
  const [alpha, p] = [k.mkTypeVariable('a'), k.mkVariable('p', bool)];
  const identity = k.mkAbstraction(p, p);
  const names = (name) => ({ name, abs: 'abs', rep: 'rep', parameters: [] });

  function ranking(work) {
    const log = [];
    vi.spyOn(Order.prototype, 'addOnTop').mockImplementation(({ name }, overloaded) =>
      log.push(overloaded ? `${name}*` : name),
    );
    vi.spyOn(Order.prototype, 'addAbove').mockImplementation(({ name }, lower) =>
      log.push(`${name}>${lower.map((each) => each.name)}`),
    );
    vi.spyOn(Order.prototype, 'descends').mockReturnValue(true);
    work();
    return log.slice(2).join(' ');
  }

  test('ranks each symbol where history made it, a defined constant by what it uses', () => {
    const t = k.declareType(k.rootTheory, 't', 0);
    const c = k.declareConstant(t.theory, 'c', alpha);
    const at = (instance) => k.mkConstant(c.constant, instance);
    const d = k.defineConstant(c.theory, 'd', k.mkEquation(at(bool), at(bool)));
    const u = k.defineType(d.theory, names('u'), k.refl(d.theory, identity));
    const e = k.specifyConstants(u.theory, [['e', p]], k.assume(u.theory, k.mkEquation(p, at(bool))));
    const later = k.defineInstance(
      k.defineSubtype(e.theory, names('t'), identity, t.operator).theory,
      at(identity.type),
      identity,
    );
    const beside = k.declareType(t.theory, 'v', 0);
    expect(ranking(() => k.mergeTheories(beside.theory, later.theory))).toBe('t v c* d>c u e>c');
  });

  test('ranks the constants of a bare relation once, each after what it first depends on', () => {
    const [a, b, c] = ['a', 'b', 'c'].map((name) =>
      k.mkConstant(k.declareConstant(k.rootTheory, name, alpha).constant, bool),
    );
    expect(
      ranking(() =>
        k.checkDependencies([
          [a, b],
          [c, a],
        ]),
      ),
    ).toBe('b* a* c*');
  });

  test('is not reached by a subtype whose predicate hides a type variable', () => {
    const x = k.mkVariable('x', alpha);
    const predicate = k.mkAbstraction(x, k.mkEquation(x, x));
    expect(thrown(() => k.defineSubtype(k.rootTheory, names('t'), predicate)).code).toBe(
      'typedef-type-variables',
    );
  });

  test('takes a type of 1,000 nodes, and no more', () => {
    const { constant } = k.declareConstant(k.rootTheory, 'c', alpha);
    const relate = (size) =>
      k.checkDependencies([
        [k.mkConstant(constant, type(wrapped(size - 1, 'n'))), k.mkConstant(constant, bool)],
      ]);
    relate(1000);
    expect(thrown(() => relate(1001))).toMatchObject({
      code: 'limit',
      message: expect.stringContaining('1000 nodes'),
    });
  });
});

test('a query and a stored pattern have no variable in common', () =>
  expect(asQuery([type('X')])[0] === asStored([type('X')])[0]).toBe(false));
