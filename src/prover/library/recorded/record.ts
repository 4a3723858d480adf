// Records a standard theory and those before it, once their scripts have proved them.
import * as kernel from '../../../kernel/index.js';
import { STANDARD } from '../../../syntax/scope.js';
import { symbolsMadeBy, theoriesSince } from '../../../syntax/symbols.js';
import { functorOf } from '../../definitions/datatypes/functor-base.js';
import type { Development } from '../../rules/development.js';
import { lastGenerated } from '../../rules/generated-names.js';
import { dataTypeOf } from '../../tactics/data-types.js';
import type { Packed, RecordedPart, Recording } from './format.js';
import { Rows, type Value } from './rows.js';

function packed(data: unknown, number: (value: Value) => number): unknown {
  if (typeof data !== 'object' || data === null) return data;
  if (Array.isArray(data)) return data.map((each) => packed(each, number));
  if ('origins' in data || 'theory' in data) return { row: number(data as Value) };
  return Object.fromEntries(Object.entries(data).map(([key, each]) => [key, packed(each, number)]));
}

function recordedPart(development: Development, number: (value: Value) => number): RecordedPart {
  const { name, theory, scope, theorems, rewrites, asserted } = development;
  const parent = development.parents[0]!;
  const own = theoriesSince([parent.theory], theory);
  const types = own.flatMap(({ extension }) => ('rep' in extension ? [extension.type] : []));
  const isHidden = (symbol: kernel.Constant | kernel.TypeOperator): boolean =>
    scope.fullName('arity' in symbol ? 'type' : 'constant', symbol.name) !== STANDARD + symbol.name;
  // A type of an earlier part becomes a functor in the one that defines its map.
  const functors = [
    kernel.mkFunctionType(kernel.boolType, kernel.boolType),
    ...theoriesSince([], theory).flatMap(({ extension }) => ('rep' in extension ? [extension.type] : [])),
  ]
    .flatMap((type) => functorOf(type, theory) ?? [])
    .filter(({ map }) => own.includes(map.theory));
  return {
    name,
    theory: number(theory),
    hidden: own.flatMap(symbolsMadeBy).filter(isHidden).map(number),
    fixities: [...scope.fixities].filter(([key]) => !parent.scope.fixities.has(key)),
    theorems: [...theorems].map(([key, theorem]) => [key, number(theorem)]),
    rewrites: rewrites.slice(parent.rewrites.length).map(number),
    asserted: asserted.map(number),
    types: types.map((type) => ({ type: number(type), facts: packed(dataTypeOf(type), number) as Packed })),
    functors: functors.map((functor) => packed(functor, number) as Packed),
  };
}

export function recordingOf(library: Development): { index: Recording; cells: Uint32Array } {
  const parts = library
    .lineage()
    .filter(({ isStandard }) => isStandard)
    .toReversed();
  const theories = theoriesSince([parts[0]!.parents[0]!.theory], library.theory);
  // A first pass notes the values that a user can come by.
  const kept = new Set<Value>(
    theories.flatMap(({ extension: made }) =>
      'premise' in made ? made.premise : 'witness' in made ? made.witness! : [],
    ),
  );
  for (const part of parts) recordedPart(part, (value) => kept.add(value).size);
  const { cells, literals, number } = new Rows(kept);
  // The definitions come before all else, so that they need no step of a proof that they did not need before.
  for (const theory of theories) number(theory);
  const index = {
    parts: parts.map((part) => recordedPart(part, number)),
    lastName: lastGenerated(),
    literals,
  };
  return { index, cells: Uint32Array.from(cells) };
}
