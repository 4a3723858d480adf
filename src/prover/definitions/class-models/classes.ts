// The part of a certificate that the classes give: their types, the universe, casts, tests, accessors, and the laws.
import { CastProofs } from './laws/proofs.js';
import type { Cases, Command } from './certificate.js';
import { own } from './environment.js';
import { lawsOf } from './laws/schemes.js';
import { targets } from './links.js';
import { ClassModel, holType, isClass, ROOT, type Property } from './class-table.js';

export const STATE = `(object list, (num, (${ROOT}, ${ROOT}) prod) prod list) prod`;

/** A value of a class's type is the number of an object, with the class that the object really has. */
export const reference = (type: string, actual: string, id: string | number): string =>
  `("${type}#${actual}" ${id})`;

/** The head of a clause is a variable. */
export const defining = (constant: string): string => constant.replaceAll('"', '`');

type Draft = Command extends infer C ? (C extends Command ? Omit<C, 'offset'> : never) : never;

const fun = (clause: string): Draft => ({ kind: 'fun', clause });

const cases = (name: string, resultType: string, rows: Cases['rows']): Draft => ({
  kind: 'cases',
  name,
  resultType,
  rows,
});

/** An object of the universe, with a variable for its number and for each attribute. */
const objectPattern = (model: ClassModel, name: string): string =>
  `("new ${name}" n ${model
    .attributesOf(name)
    .map((_, i) => `a${i}`)
    .join(' ')})`;

function universe(model: ClassModel): Draft[] {
  const constructors = model.classes.map((name) =>
    `"new ${name}" num ${model
      .attributesOf(name)
      .map(({ type }) => `(${holType(type)})`)
      .join(' ')}`.trim(),
  );
  return [
    { kind: 'datatype', text: `object = ${constructors.join('\n  | ')}` },
    cases(
      'reference of',
      ROOT,
      model.classes.map((name) => [objectPattern(model, name), reference(ROOT, name, 'n')]),
    ),
    fun(`\`object at\` (s : ${STATE}) x = ocl_bind (\\r. ocl_find (\\u. "reference of" u = r) (FST s)) x`),
  ];
}

function casts(model: ClassModel, name: string): Draft[] {
  const [kinds, head] = [model.descendants(name), (what: string): string => defining(own(name, what))];
  const onRoot = (what: string, resultType: string, result: (actual: string) => string): Draft =>
    cases(
      `${name}::${what}`,
      resultType,
      model.classes.map((actual) => [reference(ROOT, actual, 'n'), result(actual)]),
    );
  return [
    cases(
      `${name}::widen`,
      holType(ROOT),
      kinds.map((actual) => [reference(name, actual, 'n'), `Val ${reference(ROOT, actual, 'n')}`]),
    ),
    onRoot('narrow', holType(name), (actual) =>
      kinds.includes(actual) ? `Val ${reference(name, actual, 'n')}` : 'Invalid',
    ),
    onRoot('is', 'bool', (actual) => (actual === name ? 'T' : 'F')),
    fun(`${head('up')} x = ocl_keep ${own(name, 'widen')} x`),
    fun(`${head('oclAsType')} x = ocl_keep ${own(name, 'narrow')} x`),
    fun(`${head('oclIsTypeOf')} x = ocl_test ${own(name, 'is')} x`),
    fun(`${head('oclIsKindOf')} x = ocl_test (\\r. ~(${own(name, 'narrow')} r = Invalid)) x`),
    fun(
      `${head('allInstances')} (s : ${STATE}) = Val (fs_of (FILTER (\\x. ~(x = Invalid)) (MAP (\\u. ${own(name, 'narrow')} ("reference of" u)) (FST s))))`,
    ),
  ];
}

/** An accessor takes the state, so it serves for @pre too. */
function accessor(model: ClassModel, property: Property): Draft[] {
  const { owner, name, type, link } = property;
  const reading = (read: string): Draft =>
    fun(
      `${defining(own(owner, `get ${name}`))} s x = ocl_bind ${read} ("object at" s (${own(owner, 'up')} x))`,
    );
  if (link)
    return [reading(`(\\u. ${isClass(type) ? `ocl_one ${targets(link)}` : `Val (fs_of ${targets(link)})`})`)];
  const field = `field ${name}`;
  const value = (actual: string): string =>
    model.isKindOf(actual, owner) ? `a${model.attributesOf(actual).indexOf(property)}` : 'Invalid';
  return [
    cases(
      `${owner}::${field}`,
      holType(type),
      model.classes.map((actual) => [objectPattern(model, actual), value(actual)]),
    ),
    reading(own(owner, field)),
  ];
}

export function classCommands(model: ClassModel): Command[] {
  const of = (name: string, drafts: readonly Draft[]): Command[] =>
    drafts.map((draft) => ({
      ...draft,
      offset: model.all('Class').find((each) => each.name.text === name)?.name.offset ?? 0,
    }));
  const each = (make: (name: string) => Draft[]): Command[] =>
    model.classes.flatMap((name) => of(name, make(name)));
  const proofs = new CastProofs(model);
  return [
    ...model.all('Enum').map(({ name, literals }): Command => ({
      kind: 'datatype',
      offset: name.offset,
      text: `${name.text} = ${literals.map(({ text }) => own(name.text, text)).join(' | ')}`,
    })),
    ...each((name) => [
      {
        kind: 'datatype',
        text: `${name} = ${model
          .descendants(name)
          .map((actual) => `"${name}#${actual}" num`)
          .join(' | ')}`,
      },
    ]),
    ...of(ROOT, universe(model)),
    ...each((name) => casts(model, name)),
    ...model.properties.flatMap((property) => of(property.owner, accessor(model, property))),
    ...each((name) => lawsOf(proofs, name)),
  ];
}
