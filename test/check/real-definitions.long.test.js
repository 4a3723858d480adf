import { join } from 'node:path';
import { afterEach, expect, vi } from 'vitest';
import { checkFile } from '../../src/check/check.ts';
import { Descent } from '../../src/kernel/overloading/descent.ts';
import { relations, testWithRelations } from '../support/outside.js';
import { asRelation, asTheory, ORDERS, pairsIn } from '../support/relations.js';
import { scratch } from '../support/run.js';

afterEach(() => vi.restoreAllMocks());

const checked = (kind, pairs) => {
  const name = `List.${kind}`;
  return checkFile(join(scratch({ [name]: { deps: asRelation, hol: asTheory }[kind](pairs) }), name));
};

for (const [kind, order] of [...Object.keys(ORDERS).map((each) => ['deps', each]), ['hol', 'shuffled']])
  testWithRelations(`Isabelle's definitions as .${kind}, ${order}, need none of the slow tests`, async () => {
    const slow = vi.spyOn(Descent.prototype, 'add');
    const { verdict } = await checked(kind, ORDERS[order](pairsIn(join(relations, 'List.deps.gz'))));
    expect([verdict, slow.mock.calls.length]).toEqual(['accepted', 0]);
  });

testWithRelations(
  "Isabelle's definitions have a cycle once the order on bool rests on that on sets of numbers",
  async () => {
    const order = (type) => `("Orderings.ord_class.less_eq", Tyapp "args" [${type}])`;
    const extra = `(${order('Tyapp "HOL.bool" []')}, ${order('Tyapp "Set.set" [Tyapp "Nat.nat" []]')})`;
    const pairs = ORDERS.shuffled([extra, ...pairsIn(join(relations, 'List.deps.gz'))]);
    for (const kind of ['deps', 'hol']) {
      const { cycle } = (await checked(kind, pairs)).error.evidence.json;
      expect(cycle.slice(1).map(({ from }) => from)).toEqual(cycle.slice(0, -1).map(({ to }) => to));
      expect(cycle.some(({ from, to }) => /less_eq.*bool/.test(from) && /less_eq.*nat.*set/.test(to))).toBe(
        true,
      );
    }
  },
);
