// Names as people and programs make them. A derivation is renamed one to one, which the model does not notice.
import { theoryOfStep } from '../../../spec/calculi/catalogue/compute/vocabulary.js';
import {
  mapStep,
  namesAType,
  namesIn,
  termArguments,
  typeArguments,
  type Derivation,
} from '../../../spec/calculi/step.js';
import { atoms } from '../../../spec/language/term.js';
import { subtypes, tyapp, tyvar, type Type } from '../../../spec/language/type.js';
import type { Dice } from '../../dice.js';
import { everywhere } from '../../terms/rewrite.js';
import { SORTS, type Dialect, type Sort } from '../dialect.js';
import type { Stretch } from './dimensions.js';
import { SITE } from './sites.js';

/** For each sort, pairs of an old name and a new one. */
export type Naming = Readonly<Partial<Record<Sort, readonly (readonly [string, string])[]>>>;

/** Names that some comparison, table or hash takes for one. */
const CONFUSABLE: readonly (readonly string[])[] = [
  ['x', 'X'],
  ['ab', 'aB', 'Ab', 'AB'],
  ['x1', 'x01', 'x001'],
  ['x1', 'x2', 'x10'],
  ['x0', 'x'],
  ['x_0', 'x_1', 'x'],
  ['x1', 'x257', 'x65537', 'x4294967297'],
  ['1', '01', '1.0', '0x1'],
  ['x', 'x_', 'x__', '_x'],
  ['x', "x'", "'x", "x''"],
  ['x', 'xx', 'xxx'],
  ['axb', 'ayb', 'azb'],
  ['x', 'x ', ' x'],
  ['x y', 'xy', 'x  y', 'x_y'],
  ['a.x', 'b.x', 'x'],
  ['x.a', 'x.b', 'x'],
  ['a$x', 'b$x', 'x'],
  ['x', 'x:bool', '"x"', '(x)', 'x\\', '`x`'],
  ['x,y', 'x;y', 'x|y', 'x%y'],
  ['', ' ', "'", 'x'],
  // Greek; Latin and Cyrillic a; é composed, decomposed and bare; two letters beyond 16 bits; letters with one low byte.
  ['α', 'β', 'γ'],
  ['α', 'Α'],
  ['a', '\u0430'],
  ['\u00e9', 'e\u0301', 'e', '\u00e8'],
  ['𝑥', '𝑦'],
  ['变', '量'],
  ['x', '\u0178', '\u0278'],
  // Equal under sums, exclusive or, the multipliers 31 and 33, FNV-1a and CRC-32.
  ['xy', 'yx'],
  ['ad', 'bc', 'cb'],
  ['aa', 'bb'],
  ['Aa', 'BB'],
  ['Ab', 'BA'],
  ['costarring', 'liquid'],
  ['plumless', 'buckeroo'],
];

const CONTROL: readonly string[] = ['x\0y', 'x\0z', 'x', 'x\n', 'x\t'];

/** Names that programs give to what they make up, or to what is built in. */
const MEANINGFUL: readonly (readonly string[])[] = [
  ['_x', '_y', '__x'],
  ['_1', '_2', '_40'],
  ['%0', '%1', '%x'],
  ['%%genvar%%1', '%%genvar%%2', 'GEN%PVAR%0', 'GEN%PVAR%1'],
  ['?1', '?23', '?x', '?'],
  ['$x', '#1', '@x', '.x', '!x', '*', '*a'],
  ['0', '1', 'v0', 'b0', 'A', 'B', 'a', 'r'],
  // A meaning hangs on one name, so the likeliest are tried by themselves.
  ...['', '_', 'T', 'F', '=', 'bool', 'fun'].map((name) => [name]),
  ['T', 'F', 'true', 'false', 'True', 'False'],
  ['=', 'bool', '->', 'fun'],
  ['==>', '!', '?', '@', '~', '/\\', 'ind', 'num', 'I', 'K'],
];

const LOOKALIKE: Readonly<Partial<Record<Sort, readonly string[]>>> = {
  constants: ['==', '<=>', '==>', '=_', '= ', '<=', 'eq', 'iff', 'a.='],
  types: [
    'fun',
    'Fun',
    'func',
    'fun2',
    '->>',
    '=>',
    '→',
    'prod',
    'Bool',
    'boolean',
    'bool ',
    'a.bool',
    'prop',
  ],
};

/** The names that derivations most often tell apart get the first of the new ones. */
const FOREMOST = ['x', 'y', 'a', 'b', 'c', 'd', 't', 'u'];

/** The names that a derivation chose itself, by sort. */
function ownNames(derivation: Derivation, { calculus }: Dialect): Record<Sort, string[]> {
  const [theory, { facts }] = [derivation.reduce(theoryOfStep, calculus.theory), calculus];
  const leaves = derivation.flatMap(termArguments).flatMap(atoms);
  const types = [
    ...new Set([...derivation.flatMap(typeArguments), ...leaves.map(({ type }) => type)]),
  ].flatMap(subtypes);
  const named = (parts: readonly { kind: string; name: string }[], kind: string): string[] =>
    parts.filter((part) => part.kind === kind).map(({ name }) => name);
  const declared = (ofTypes: boolean): string[] =>
    derivation.flatMap((step) => namesIn(step).filter((_, i) => (i === 0 && namesAType(step)) === ofTypes));
  const rank = (name: string): number => (FOREMOST.includes(name) ? FOREMOST.indexOf(name) : FOREMOST.length);
  const own = (names: readonly string[], given: readonly { name: string }[]): string[] =>
    [...new Set(names)]
      .filter((name) => name !== SITE && !given.some((symbol) => symbol.name === name))
      .sort((a, b) => rank(a) - rank(b));
  // The variables of a fact have their names from the calculus.
  const usesFacts = facts && derivation.some(({ rule }) => rule === 'FACT');
  return {
    variables: usesFacts ? [] : own(named(leaves, 'var'), []),
    constants: own([...named(leaves, 'const'), ...declared(false)], theory.constants),
    typeVariables: usesFacts ? [] : own(named(types, 'tyvar'), []),
    types: own([...named(types, 'tyapp'), ...declared(true)], theory.types),
  };
}

/** Gives out the wished names in order, but none that is taken or that the kernel cannot be given. */
export function namingFrom(
  derivation: Derivation,
  dialect: Dialect,
  wishes: (sort: Sort, old: readonly string[]) => readonly (string | undefined)[],
): Naming {
  const own = ownNames(derivation, dialect);
  const pairs = (sort: Sort): [string, string][] => {
    const [old, names] = [own[sort], [...own[sort]]];
    const given = sort === 'constants' || sort === 'types' ? dialect.calculus.theory[sort] : [];
    for (const [i, wish] of wishes(sort, old).slice(0, old.length).entries()) {
      if (
        wish === undefined ||
        dialect.uncarriedNames?.[sort]?.test(wish) ||
        given.some(({ name }) => name === wish)
      )
        continue;
      const holder = names.indexOf(wish);
      if (holder >= 0) names[holder] = names[i]!;
      names[i] = wish;
    }
    return old.map((name, i): [string, string] => [name, names[i]!]).filter(([from, to]) => from !== to);
  };
  return Object.fromEntries(SORTS.map((sort) => [sort, pairs(sort)]));
}

export const FAMILIES: readonly (readonly string[])[] = [...CONFUSABLE, ...MEANINGFUL, CONTROL];

/** One family of names serves all sorts, so that a variable, a constant and a type come to share a name. */
export function drawNaming(
  dice: Dice,
  derivation: Derivation,
  dialect: Dialect,
  imitatesBuiltIns: boolean = false,
  chosen?: readonly string[],
): Naming {
  const wished = chosen ?? dice.pick(FAMILIES);
  // An adapter that was written before such names were sent may garble them.
  const family = wished === CONTROL && !dialect.uncarriedNames ? CONFUSABLE[0]! : wished;
  const isOrdered = chosen !== undefined || dice.chance(0.6);
  return namingFrom(derivation, dialect, (sort, old) => {
    const imitations = imitatesBuiltIns && family.length > 1 ? LOOKALIKE[sort] : undefined;
    const names = dice.shuffle(
      sort === 'types' && imitations && dice.chance(0.25) ? ['fun'] : (imitations ?? family),
    );
    return isOrdered ? names : dice.shuffle(old.map((_, i) => names[i]));
  });
}

/** For a kernel with two kinds of variable: all are of the marked kind, or some, or two differ in kind alone. */
export function markedNaming(dice: Dice, derivation: Derivation, dialect: Dialect): Naming {
  return namingFrom(derivation, dialect, (sort, old) => {
    const mark = sort === 'variables' || sort === 'typeVariables' ? dialect.marks?.[sort] : undefined;
    const share = mark === undefined ? 0 : dice.pick([0, 0.3, 0.5, 1]);
    const stems = share < 1 && dice.chance(0.4) ? dice.shuffle(old) : old;
    return stems.map((name) => (dice.chance(share) ? mark + name : undefined));
  });
}

/** Names of `size` characters that differ in one. */
export function longNaming(
  derivation: Derivation,
  dialect: Dialect,
  { size, place, style }: Stretch,
): Naming {
  const stem = 'long_name_'.repeat(size / 10 + 1).slice(0, size - 1);
  const at = Math.round(
    { first: 0, last: 1, deepest: 0.5, anywhere: (style % 101) / 100 }[place] * stem.length,
  );
  return namingFrom(derivation, dialect, () =>
    [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'].map((letter) => stem.slice(0, at) + letter + stem.slice(at)),
  );
}

export function renamed(derivation: Derivation, naming: Naming): Derivation {
  const to = (sort: Sort) => (name: string) => naming[sort]?.find(([old]) => old === name)?.[1] ?? name;
  const done = new Map<Type, Type>();
  function type(old: Type): Type {
    if (!done.has(old))
      done.set(
        old,
        old.kind === 'tyvar'
          ? tyvar(to('typeVariables')(old.name))
          : tyapp(to('types')(old.name), old.args.map(type)),
      );
    return done.get(old)!;
  }
  const term = everywhere((part) =>
    part.kind === 'var' || part.kind === 'const'
      ? {
          kind: part.kind,
          name: to(part.kind === 'var' ? 'variables' : 'constants')(part.name),
          type: type(part.type),
        }
      : undefined,
  );
  const constant = to('constants');
  return derivation.map((old) => {
    const step = mapStep(old, { term, type });
    return {
      ...step,
      ...('name' in step && { name: to(namesAType(step) ? 'types' : 'constants')(step.name) }),
      ...('names' in step && { names: step.names.map(constant) }),
      ...('rep' in step && { abs: constant(step.abs), rep: constant(step.rep) }),
      ...('parameters' in step && { parameters: step.parameters.map(to('typeVariables')) }),
      ...('constants' in step && {
        constants: step.constants.map(([name, v]) => [constant(name), v] as const),
      }),
    };
  });
}
