// How long `henkin check` takes on overloaded definitions, whole process: Isabelle's, and made-up ones in their style.
// It needs HENKIN_RELATIONS and HENKIN_CORPUS.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { asRelation, asTheory, ORDERS, pairsIn } from '../support/relations.js';
import { inScratchFolder, inUnits, timeHenkin } from './timing.js';

const { HENKIN_RELATIONS: folder } = process.env;
if (!folder) throw new Error('set HENKIN_RELATIONS to the folder with List.deps.gz');
const relations = {
  "Isabelle's List": join(folder, 'List.deps.gz'),
  'made-up classes': fileURLToPath(new URL('../fixtures/cases/files/order-defined.deps.gz', import.meta.url)),
};

await inScratchFolder((scratch) => {
  for (const [name, given] of Object.entries(relations))
    for (const [kind, written] of Object.entries({ deps: asRelation, hol: asTheory }))
      for (const [order, ordered] of Object.entries(ORDERS)) {
        const file = join(scratch, `definitions.${kind}`);
        writeFileSync(file, written(ordered(pairsIn(given))));
        const { seconds, units, megabytes } = inUnits(['check', file]);
        console.log(
          `${name}, .${kind}, ${order}: ${seconds.toFixed(2)} s, ${units.toFixed(1)} units, ${megabytes} MB`,
        );
      }
});

const SIGNATURE = `
const eq : 'a -> 'a -> bool;
const le : 'a -> 'a -> bool;
const default : 'a;
define lt : 'a -> 'a -> bool = \\x y. le x y /\\ ~eq x y;`;

/** Four definitions for each type: three instances and a helper, each built on its parameter and on earlier types. */
function instances(i) {
  const [t, earlier, far] = [i, i - 1, i >> 1].map((n) => (n > 0 ? `'a t${n}` : "'a"));
  return [
    `define default : ${t} = wrap${i} default default;`,
    `define eq : ${t} -> ${t} -> bool = \\x y. ?(u : 'a) v. eq u v /\\ !z : ${earlier}. eq z z /\\ x = y;`,
    `define below${i} : ${t} -> ${t} -> bool = \\x y. !(u : ${far}) v. lt u v \\/ eq x y;`,
    `define le : ${t} -> ${t} -> bool = \\x y. below${i} x y \\/ eq x default;`,
  ];
}
const declaration = (i) =>
  `type 'a t${i}; const wrap${i} : 'a -> ${i > 1 ? `'a t${i - 1}` : "'a"} -> 'a t${i};`;

const layouts = {
  'type by type': (types) => types.flatMap((i) => [declaration(i), ...instances(i)]),
  'class by class': (types) => [
    ...types.map(declaration),
    ...[0, 1, 2, 3].flatMap((k) => types.map((i) => instances(i)[k])),
  ],
};

await inScratchFolder((folder) => {
  for (const [name, layout] of Object.entries(layouts)) {
    const [small, large] = [10_000, 100_000].map((count) => {
      const file = join(folder, 'classes.hol');
      writeFileSync(
        file,
        [SIGNATURE, ...layout(Array.from({ length: count / 4 }, (_, i) => i + 1))].join('\n'),
      );
      return timeHenkin(['check', file]).seconds;
    });
    console.log(
      `${name}: 10,000 definitions ${small.toFixed(1)} s, 100,000 ${large.toFixed(1)} s, ratio ${(large / small).toFixed(1)}`,
    );
  }
});
