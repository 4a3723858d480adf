// The exact part of the termination check, against a search among ground symbols.
import { afterEach, expect, test, vi } from 'vitest';
import { seededDice } from '../../generators/dice.ts';
import { Acyclic, Vertex } from '../../src/kernel/overloading/acyclic.ts';
import { Descent } from '../../src/kernel/overloading/descent.ts';
import { instantiator } from '../../src/kernel/overloading/summaries.ts';
import { Termination } from '../../src/kernel/overloading/termination.ts';
import { describe } from './describe.js';
import { edge, type, wrapped } from './symbols.js';

afterEach(() => vi.restoreAllMocks());

/** The verdict, the steps of the cycle, and the edges that were left to the search for descent. */
function checked(texts) {
  const tangled = [];
  vi.spyOn(Descent.prototype, 'add').mockImplementation((edges) =>
    tangled.push(...edges.map(({ label }) => label)),
  );
  const termination = new Termination((steps) => {
    throw Object.assign(new Error(), { code: 'cycle', steps });
  });
  try {
    for (const text of texts) termination.add([edge(text)]);
    return { verdict: 'ends', tangled: tangled.sort() };
  } catch ({ code, steps, message }) {
    return { verdict: code ?? message, steps };
  }
}

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i)).flat();

/** Whether the steps are instances of their edges, fit together, and end in an instance of their start. */
const replays = (steps) =>
  steps.every(({ from, to, label }, i) => {
    const given = edge(label);
    return instantiator(given.from, from)?.(given.to) === to && (i === 0 || from === steps[i - 1].to);
  }) && instantiator(steps[0].from, steps.at(-1).to) !== undefined;

describe('a growing graph', () => {
  test('notices its first cycle, and gives a shortest one', () => {
    const dice = seededDice(1);
    let longest = 0;
    for (let round = 0; round < 60; round++) {
      const [graph, vertices] = [new Acyclic(), times(dice.between(1, 60), () => new Vertex())];
      const next = new Map(vertices.map((vertex) => [vertex, []]));
      for (let count = 0, cycle; !cycle; count++) {
        // Short arcs one way make long paths, and the rest close them.
        const i = dice.between(0, vertices.length - 1);
        const j = count % 40 === 39 ? dice.between(0, i) : i + dice.between(1, 3);
        if (j >= vertices.length) continue;
        const arc = { from: vertices[i], to: vertices[j] };
        const distance = new Map([[arc.to, 1]]);
        for (const [vertex, steps] of distance)
          for (const to of next.get(vertex)) if (!distance.has(to)) distance.set(to, steps + 1);
        next.get(arc.from).push(arc.to);
        cycle = graph.add(arc);
        expect(cycle?.length).toBe(distance.get(arc.from));
        if (cycle)
          expect(cycle[0] === arc && cycle.every(({ to }, k) => to === (cycle[k + 1] ?? arc).from)).toBe(
            true,
          );
        longest = Math.max(longest, cycle?.length ?? 0);
      }
    }
    expect(longest).toBeGreaterThan(12);
  });

  test('looks at few arcs, whichever way a path is built', () => {
    for (const order of [(all) => all, (all) => all.toReversed(), (all) => seededDice(1).shuffle(all)]) {
      let looks = 0;
      const [graph, vertices] = [new Acyclic(), times(2001, () => new Vertex())];
      for (const vertex of vertices) {
        let { peers } = vertex;
        Object.defineProperty(vertex, 'peers', {
          get: () => (looks++, peers),
          set(value) {
            peers = value;
          },
        });
      }
      for (const i of order(times(2000, (i) => i))) graph.add({ from: vertices[i], to: vertices[i + 1] });
      expect(looks).toBeLessThan(2000 * Math.sqrt(2000));
    }
  });
});

describe('summaries', () => {
  test('decide definitions in the style of type classes as a ground search does, in any order', () => {
    const dice = seededDice(1);
    const counts = { ends: 0, cycle: 0, narrowing: 0 };
    const over = (depth, leaves) =>
      dice.oneOf([
        [3, () => dice.pick(leaves)],
        [depth, () => `l(${over(depth - 1, leaves)})`],
        [depth, () => `p(${over(depth - 1, leaves)}, ${over(depth - 1, leaves)})`],
      ]);
    const patterns = [
      ...['n', 'l(X)', 'p(X, Y)'].flatMap((at) => [`c(${at})`, `d(${at})`]),
      'h(X)',
      'g(X, Y)',
      'd(X)',
    ];
    const leaves = ['n', 'l(n)', 'p(n, n)', 'l(l(n))', 'p(l(n), n)', 'p(n, l(n))'];
    const starts = leaves
      .flatMap((x) => [`c(${x})`, `d(${x})`, `h(${x})`, ...leaves.map((y) => `g(${x}, ${y})`)])
      .map(type);
    for (let round = 0; round < 400; round++) {
      const texts = times(dice.between(3, 8), () => {
        const from = dice.pick(patterns);
        const part = () => over(1, ['n', ...times(3, () => from.match(/[XY]/g) ?? [])]);
        return `${from} > ${dice.pick([...['c', 'c', 'd', 'h'].map((head) => `${head}(${part()})`), `g(${part()}, ${part()})`])}`;
      });
      const [{ verdict, steps, tangled }, other] = [checked(texts), checked(dice.shuffle(texts))];
      expect(other.verdict).toBe(verdict);
      // Only a repeated variable can make two of these symbols incomparable.
      if (tangled?.length > 0) continue;
      counts[verdict]++;
      if (steps) {
        expect(replays(steps), texts.join('; ')).toBe(true);
        const edges = steps.map(({ label }) => edge(label));
        if (edges.some(({ from }, i) => !instantiator(from, edges.at(i - 1).to))) counts.narrowing++;
        continue;
      }
      const [edges, ended] = [texts.map(edge), new Set()];
      const follow = (symbol, depth) => {
        if (depth > 100) throw new Error(`${texts.join('; ')} does not end`);
        if (ended.has(symbol)) return;
        for (const { from, to } of edges) {
          const next = instantiator(from, symbol)?.(to);
          if (next) follow(next, depth + 1);
        }
        ended.add(symbol);
      };
      for (const start of starts) follow(start, 0);
    }
    expect(Math.min(...Object.values(counts))).toBeGreaterThan(15);
  });

  test.each([
    ['c(n) > h(l(n))', 'h(X) > c(X)', 'c(l(X)) > c(X)'],
    ['c(n) > g(m, n)', 'g(X, Y) > k(Y, X)', 'k(X, Y) > c(X)'],
    ['c(X, X) > d(X)', 'd(X) > e(X, X)', 'e(X, Y) > c(X, Y)'],
  ])('find the cycle of %s; %s; %s in every order', (...texts) => {
    for (const order of ['012', '021', '102', '120', '201', '210']) {
      const { steps } = checked([...order].map((i) => texts[i]));
      expect([steps.length, replays(steps)]).toEqual([3, true]);
    }
  });

  test('take no step from a definition that is its own exit', () =>
    expect(checked(['c(X) > a', 'c(l(X)) > a', 'b > c(n)'])).toEqual({ verdict: 'ends', tangled: [] }));

  test.each([
    [100, 'p(X, X)', true],
    [600, 'X', true],
    [101, 'p(X, X)', false],
    [3000, 'l(X)', false],
  ])('find a ring of %i edges at %s', (length, at, isFitted) => {
    const texts = times(length, (i) => `k${i}(X) > k${(i + 1) % length}(${at})`);
    const { steps } = checked(seededDice(1).shuffle(texts));
    expect([steps.length, replays(steps)]).toEqual([length, isFitted]);
    expect(steps.every(({ from }, i) => from.operator === steps.at(i - 1).to.operator)).toBe(true);
  });

  test('find a cycle of exponential length, and show it while it is short', () => {
    const counter = (bits) => [
      ...times(bits, (i) => `c(t${i + 1}(X)) > c(t${i}(t${i}(X)))`),
      'c(t0(X)) > c(X)',
      `c(n) > c(t${bits}(n))`,
    ];
    expect(checked(counter(60).slice(0, -1))).toEqual({ verdict: 'ends', tangled: [] });
    expect([checked(counter(6)).steps.length, checked(counter(60)).verdict]).toEqual([
      128,
      'dependencies-terminate',
    ]);
  });

  test.each([
    [['c(l(X), Y) > c(Y, s(X))'], [0]],
    [['c(l(X), Y) > c(X, Y)'], []],
    [['c(l(X)) > c(Y)', 'c(l(X)) > a'], [0]],
    [['c(X) > d(Y)'], []],
    [
      ['c(l(X), Y) > c(X, n)', 'c(l(X), Y) > h(X)', 'h(X) > d(X, X)', 'd(l(X), Y) > d(X, n)'],
      [0, 3],
    ],
    [['c(X) > d(Y)', 'd(l(X)) > d(X)', 'd(n) > e(n)', 'e(X) > f(Y)'], []],
    [
      ['u > c(n, n)', 'c(l(X), Y) > h(X)', 'h(X) > c(X, n)', 'h(X) > e(X)', 'e(X) > a'],
      [1, 2],
    ],
  ])('of %j leave %j to the search for descent', (texts, indices) => {
    const expected = { verdict: 'ends', tangled: indices.map((i) => texts[i]).sort() };
    for (let seed = 0; seed < 8; seed++) expect(checked(seededDice(seed).shuffle(texts))).toEqual(expected);
  });

  const cycles = ['e(l(X)) > e(X)', 'f(l(X)) > f(X)'];

  test('leave every cycle to it when there are too many exits', () => {
    const letters = [...'ABCDEFGHI'];
    const [turned, swapped] = [
      [...letters.slice(1), 'A'],
      ['B', 'A', ...letters.slice(2)],
    ];
    const texts = (levels) => [
      cycles[0],
      `c0(l(${letters.join('), l(')})) > a`,
      ...times(levels, (i) => [turned, swapped].map((args) => `c${i + 1}(${letters}) > c${i}(${args})`)),
      cycles[1],
    ];
    expect([checked(texts(8)).tangled, checked(texts(24)).tangled]).toEqual([[], cycles]);
    expect(checked([...texts(24), 'y > z', 'z > y']).steps.length).toBe(2);
  }, 30_000);

  test('leave every cycle to it when a type grows too deep', () => {
    const texts = (depth) => [
      `c(${wrapped(1001, 'X')}) > a`,
      `h(X) > c(${wrapped(1000, 'X')})`,
      `b > h(${wrapped(depth, 'n')})`,
    ];
    expect([900, 1000].map((depth) => checked([...cycles, ...texts(depth)]).tangled)).toEqual([[], cycles]);
  });

  test('give it one definition at a time, in the order in which they came', () => {
    const [calls, heard] = [[], []];
    vi.spyOn(Descent.prototype, 'add').mockImplementation((edges) =>
      calls.push(edges.map(({ label }) => label)),
    );
    const texts = ['g(X) > h(X)', 'u > g(n)', 'c(l(X), Y) > g(X)', 'c(l(X), Y) > h(Y)', 'h(X) > c(X, n)'];
    const edges = texts.map((text) => ({ ...edge(text), label: text[0] }));
    new Termination(() => {}).add(edges, (label) => heard.push(label));
    expect([calls.map((labels) => labels.join('')), heard.join('')]).toEqual([['g', 'cc', 'h'], 'gucchgch']);
  });
});
