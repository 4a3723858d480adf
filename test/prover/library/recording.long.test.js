// Beside the sources there is no recording, so their library is proved by its scripts. That of the build is replayed.
import { expect, test } from 'vitest';

async function libraryIn(folder, extension) {
  const load = (path) => import(/* @vite-ignore */ `../../../${folder}/${path}.${extension}`);
  const kernel = await load('kernel/index');
  const { setTheory } = await load('prover/library/collections');
  const { recordedTheory } = await load('prover/library/recorded/replay');
  const { dataTypeOf } = await load('prover/tactics/data-types');
  const { standard } = await load('prover/tactics/standard-theorems');
  const { functorOf } = await load('prover/definitions/datatypes/functor-base');
  const { theoriesSince } = await load('syntax/symbols');
  const library = setTheory();

  function described(value) {
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return value.map(described);
    if ('restsOn' in value)
      return [described([value.concl, ...value.hyps]), value.theory.height, value.restsOn.map((a) => a.name)];
    if ('origins' in value)
      return JSON.stringify(
        'type' in value ? library.scope.modelTerm(value) : library.scope.modelType(value),
      );
    if ('theory' in value) return [value.name, value.theory.height];
    return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, described(each)]));
  }

  const extensions = theoriesSince([], library.theory).map(({ extension }) => extension);
  const types = [
    kernel.mkFunctionType(kernel.boolType, kernel.boolType),
    ...extensions.flatMap((each) => (each.kind === 'type-definition' ? [each.type] : [])),
  ];
  const parts = library.lineage().map(({ name, theory, scope, isStandard, ...lists }) => ({
    ...{ name, isStandard, height: theory.height, fixities: [...scope.fixities] },
    constants: scope.signature().constants.map((each) => scope.shortName('constant', each.name)),
    types: scope
      .signature()
      .types.map((each) => [scope.shortName('type', each.name), scope.casesOf(each.name)]),
    lists: described([[...lists.theorems], lists.rewrites, lists.computations, lists.asserted]),
    standard: described([...lists.theorems.keys()].map(standard)),
    distinctRewrites: new Set(lists.rewrites).size,
  }));
  return {
    isReplayed: recordedTheory('std') === library,
    contents: {
      parts,
      extensions: described(extensions),
      facts: described(types.map((type) => [dataTypeOf(type), functorOf(type, library.theory)])),
    },
  };
}

test('the recording gives what the scripts prove: the same statements, names, theories and axioms', async () => {
  const [proved, replayed] = [await libraryIn('src', 'ts'), await libraryIn('dist/src', 'js')];
  expect([proved.isReplayed, replayed.isReplayed]).toEqual([false, true]);
  expect(replayed.contents).toEqual(proved.contents);
});
