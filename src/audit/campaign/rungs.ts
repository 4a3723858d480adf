// Which large cases there are: the ladders of each probe, pairs of dimensions, uses of each rule, and long sessions.
import type { Dialect } from '../../../generators/derivations/dialect.js';
import { probes } from '../../../generators/derivations/probes/catalogue.js';
import type { Probe, Spot } from '../../../generators/derivations/probes/probe.js';
import {
  DIMENSIONS,
  dimensions,
  lowerRungs,
  PLACES,
  type Dimension,
  type Place,
  type Stretch,
} from '../../../generators/derivations/reach/dimensions.js';
import type { Dice } from '../../../generators/dice.js';
import type { Rule } from '../../../spec/calculi/step.js';

/** Sizes that a kernel is not to be given more than, since it ran out of time or of stack there. */
export type Limits = Readonly<Partial<Record<Dimension, number>>>;

/** One large case: a probe, or a random use of a rule, with the ways in which it grows. */
export interface Rung {
  readonly of:
    { readonly probe: Probe; readonly spot?: Spot } | { readonly rule: Rule; readonly isBroken: boolean };
  readonly stretches: readonly Omit<Stretch, 'style'>[];
}

export const OF_TERMS: readonly Dimension[] = ['nodes', 'depth', 'binders', 'freeVariables'];

const DEAR: readonly Dimension[] = [...OF_TERMS, 'hypotheses', 'symbols'];

/** These cost so much at the top that each probe goes there in fewer ways. */
const COSTLY: Readonly<Partial<Record<Dimension, number>>> = {
  hypotheses: 2,
  symbols: 1,
  primes: 2,
  nameLength: 2,
};

/** Two things with so many others between them have one number modulo any power of two so far, or modulo 63, or 62. */
const ALIASING = [255, 251, 247];

/** A large theory takes long to build. Most probes get this many symbols, and those below more, where it tells. */
const SOME_SYMBOLS = 300;

const MANY_SYMBOLS: Readonly<Record<string, readonly [number, Place]>> = {
  'take the name of a constant twice': [DIMENSIONS.symbols.top, 'first'],
  'take the name of a type twice': [DIMENSIONS.symbols.top, 'first'],
  'overload on two branches': [DIMENSIONS.symbols.top, 'last'],
  'overload twice': [SOME_SYMBOLS, 'deepest'],
  'overload in a circle': [SOME_SYMBOLS, 'deepest'],
  'compare two constants': [1_023, 'first'],
  'confuse two operators': [1_023, 'first'],
};

const SESSIONS = [300, 1_100, 4_200, DIMENSIONS.steps.top];

/** Enough for a probe of three steps to go round one period. */
const REPEATING_SESSION = 3_300;

const PAIRS = 60;

/** In a random derivation one site may be substituted into another, so sizes multiply and depths add up. */
const MOST_AT_RANDOM = 260;

function canGrow({ rules }: Dialect, dimension: Dimension): boolean {
  const has = (...some: readonly Rule[]): boolean => some.some((rule) => rules.includes(rule));
  switch (dimension) {
    case 'hypotheses':
      return has('ASSUME') && has('DEDUCT_ANTISYM_RULE', 'DISCH', 'CONJUNCT1');
    case 'termPairs':
      return has('INST', 'SUBST');
    case 'typePairs':
      return has('INST_TYPE');
    case 'arity':
      return has('DECLARE_TYPE');
    case 'typeVariables':
      return has('DEFINE_CONSTANT', 'DEFINE_TYPE', 'NEW_TYPE', 'NEW_SPECIFICATION');
    case 'symbols':
      return has('DECLARE_CONSTANT', 'DEFINE_CONSTANT');
    default:
      return true;
  }
}

const atOnce = (sizes: Limits, place: () => Place): Rung['stretches'] =>
  dimensions.flatMap((dimension) =>
    sizes[dimension] ? [{ dimension, size: sizes[dimension], place: place() }] : [],
  );

/** A fault that needs two dimensions shows when all are large. These are as large as can be afforded together. */
const TOGETHER: Limits = {
  hypotheses: 70,
  termPairs: 70,
  typePairs: 70,
  typeVariables: 10,
  nodes: 300,
  depth: 70,
  binders: 40,
  freeVariables: 40,
  symbols: 40,
};

const growing = (dialect: Dialect): Dimension[] =>
  dimensions.filter((dimension) => dimension !== 'steps' && canGrow(dialect, dimension));

const bearingOn = ({ spots, dimensions: own }: Probe, dialect: Dialect): Dimension[] =>
  [...(spots.length > 0 ? OF_TERMS : []), ...own, 'nameLength' as const].filter(
    (each) => canGrow(dialect, each) && each !== 'steps',
  );

const lower = (dice: Dice, dimension: Dimension): number =>
  dice.pick(lowerRungs(dice, dimension).slice(0, dimension === 'symbols' ? 8 : undefined));

/** A high rung, but in a dear dimension not one of the highest. */
const upper = (dice: Dice, dimension: Dimension): number =>
  dice.pick([
    ...lowerRungs(dice, dimension).slice(-5, -2),
    ...(DEAR.includes(dimension) ? [] : lowerRungs(dice, dimension).slice(-2)),
  ]);

const rung = (
  dice: Dice,
  of: Rung['of'],
  ...sizes: readonly (readonly [Dimension, number, Place?])[]
): Rung => ({
  of,
  stretches: sizes.map(([dimension, size, place = dice.pick(PLACES)]) => ({ dimension, size, place })),
});

function* ladder(dice: Dice, probe: Probe, dimension: Dimension): Generator<Rung> {
  // Odd and even, in case the work is halved.
  const top = (): number =>
    (dimension === 'symbols' ? SOME_SYMBOLS : DIMENSIONS[dimension].top) +
    (DIMENSIONS[dimension].top > 10 ? dice.between(0, 1) : 0);
  const spotted = (): Rung['of'] => ({
    probe,
    spot: dimension === 'primes' ? 'inner' : dice.tryPick(probe.spots),
  });
  const places = dimension === 'nameLength' ? ['last' as const, dice.pick(PLACES)] : dice.shuffle(PLACES);
  // Where the padding stands matters less to a count of its nodes or variables than to one of what lies above a place.
  const spots =
    (dimension === 'nodes' || dimension === 'freeVariables') && !probe.renames
      ? [dice.pick(probe.spots)]
      : probe.spots;
  if (OF_TERMS.includes(dimension))
    for (const [i, spot] of spots.entries()) yield rung(dice, { probe, spot }, [dimension, top(), places[i]]);
  else
    for (const place of places.slice(0, COSTLY[dimension]))
      yield rung(dice, spotted(), [dimension, top(), place]);
  yield rung(dice, spotted(), [dimension, lower(dice, dimension)]);
  if (!OF_TERMS.includes(dimension) && !COSTLY[dimension])
    yield rung(dice, spotted(), [dimension, lower(dice, dimension)]);
  if (dimension === 'binders' && probe.spots.includes('aside') && probe.name.startsWith('compare'))
    for (const size of ALIASING) yield rung(dice, { probe, spot: 'aside' }, [dimension, size]);
  if (dimension === 'symbols' && MANY_SYMBOLS[probe.name])
    yield rung(dice, { probe }, [dimension, ...MANY_SYMBOLS[probe.name]!]);
}

function* together(dice: Dice, probe: Probe, bearing: readonly Dimension[]): Generator<Rung> {
  const hasLists =
    bearing.includes('hypotheses') && (bearing.includes('termPairs') || bearing.includes('typePairs'));
  // A definition is refused for its hypotheses, and then for nothing else.
  const kept = bearing.filter((dimension) => dimension !== 'hypotheses' || !probe.name.startsWith('define'));
  for (const place of hasLists ? (['first', 'last'] as const) : [dice.pick(PLACES)]) {
    const stretches = atOnce(TOGETHER, () => place).filter(({ dimension }) => kept.includes(dimension));
    yield { of: { probe, spot: dice.pick(probe.spots) }, stretches };
  }
}

/** Each probe along each dimension that bears on it, and along all at once. */
export function* probeRungs(dice: Dice, dialect: Dialect): Generator<Rung> {
  for (const probe of probes)
    for (const dimension of bearingOn(probe, dialect)) yield* ladder(dice, probe, dimension);
  for (const probe of probes)
    if (probe.spots.length > 0) yield* together(dice, probe, bearingOn(probe, dialect));
}

/** Probes along two dimensions, and random uses of each rule along each. */
export function* randomRungs(dice: Dice, dialect: Dialect): Generator<Rung> {
  for (let count = 0; count < PAIRS; count++) {
    const probe = dice.pick(probes);
    const both = dice.shuffle(bearingOn(probe, dialect)).slice(0, 2);
    yield rung(
      dice,
      { probe, spot: dice.tryPick(probe.spots) },
      ...both.map((each) => [each, upper(dice, each)] as const),
    );
  }
  for (const rule of dialect.rules)
    for (const dimension of growing(dialect))
      for (const isBroken of [false, true])
        yield rung(dice, { rule, isBroken }, [
          dimension,
          Math.min((isBroken ? upper : lower)(dice, dimension), MOST_AT_RANDOM),
        ]);
}

export function sessionRungs(dice: Dice): Rung[] {
  const lasting = probes.filter((each) => each.dimensions.includes('steps'));
  // The longest session is sure to use a theorem from its very start.
  const sessions = SESSIONS.map((size): Rung => ({
    of: { probe: size === DIMENSIONS.steps.top ? lasting[0]! : dice.pick(lasting), spot: 'outer' },
    stretches: [
      {
        dimension: 'steps',
        size,
        place: size === DIMENSIONS.steps.top ? 'first' : dice.pick(['first', 'deepest'] as const),
      },
      { dimension: 'depth', size: 40, place: 'last' },
    ],
  }));
  for (const probe of [lasting.find(({ name }) => name.startsWith('abstract'))!, dice.pick(lasting)])
    sessions.splice(-1, 0, {
      of: { probe },
      stretches: [{ dimension: 'steps', size: REPEATING_SESSION, place: 'anywhere' }],
    });
  return sessions;
}

/** A probe in which the kernel must make up a name beside a bystander: small, with the usual names taken, or large. */
export function renamingRung(dice: Dice, mayGrow: boolean): Rung {
  const probe = dice.pick(
    probes.filter(({ dimensions: own, name }) => own.includes('primes') && !name.includes('idle')),
  );
  const sizes = dice.weighted<Limits>([
    [mayGrow ? 5 : 1e3, {}],
    [mayGrow ? 2 : 0, { primes: DIMENSIONS.primes.top }],
    [mayGrow ? 2 : 0, { freeVariables: 70, binders: 40, nodes: 300 }],
  ]);
  return { of: { probe, spot: 'inner' }, stretches: atOnce(sizes, () => dice.pick(PLACES)) };
}
