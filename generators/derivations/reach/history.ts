// What a kernel has been through before it gets to the step that matters: many symbols, or many steps.
import { isApplicable } from '../../../spec/calculi/derivation.js';
import { leavesTheory, type Derivation, type Move } from '../../../spec/calculi/step.js';
import { abs, constant, variable } from '../../../spec/language/term.js';
import { bool, fun } from '../../../spec/language/type.js';
import { seededDice } from '../../dice.js';
import type { Dialect } from '../dialect.js';
import { Draft } from '../draft.js';
import { drawMoves, MISCHIEF } from '../draw.js';
import { withConstants, type Context } from './contexts.js';
import { paddingName, paddingNames, type Stretch } from './dimensions.js';
import { renamed } from './names.js';
import { shifted } from './twins.js';

/** The index of the step before which the padding goes. */
export function gapIn(derivation: Derivation, { dimension, place, style }: Stretch): number {
  const afterFirst = dimension === 'symbols' ? derivation.findIndex((step) => 'name' in step) + 1 : 1;
  const gap = {
    first: afterFirst,
    last: 0,
    deepest: derivation.length - 1,
    anywhere: style % Math.max(1, derivation.length),
  }[place];
  return Math.min(gap, derivation.length - 1);
}

/** Overloading is checked against all definitions, so there the symbols are defined: but no more, since the model compares every two. */
const MOST_DEFINITIONS = 300;

export interface MoreSymbols {
  /** The index of the step before which they come. */
  readonly gap: number;
  readonly moves: readonly Move[];
  readonly context?: Context;
}

/**
 * Symbols of the kind that the derivation has first. Constants that come before all else occur at the sites too. A table
 * may lose any one entry as it grows, so now and then each is declared twice.
 */
export function moreSymbols(derivation: Derivation, stretch: Stretch, { rules }: Dialect): MoreSymbols {
  const [dice, first] = [seededDice(stretch.style), derivation.find((step) => 'name' in step)];
  const areTypes =
    first &&
    ('arity' in first || ('parameters' in first && stretch.style % 2 === 0)) &&
    rules.includes('DECLARE_TYPE');
  const u = variable(paddingName('u', 1), bool);
  const overloads = derivation.some(({ rule }) => rule === 'DEFINE_INSTANCE');
  const names = paddingNames(dice, 'c', stretch.size, stretch.place);
  const moves = names.map((name, i): Move => {
    if (areTypes) return { rule: 'DECLARE_TYPE', name, arity: 0 };
    return rules.includes('DECLARE_CONSTANT') && (!overloads || i >= MOST_DEFINITIONS)
      ? { rule: 'DECLARE_CONSTANT', name, type: fun(bool, bool) }
      : { rule: 'DEFINE_CONSTANT', name, term: abs(u, u) };
  });
  const areUsed = !areTypes && !overloads && (stretch.place === 'last' || stretch.place === 'anywhere');
  const used = names.slice(-70).map((name) => constant(name, fun(bool, bool)));
  return {
    gap: areUsed ? 0 : gapIn(derivation, stretch),
    moves: dice.chance(0.6) ? [...moves, ...moves] : moves,
    context: areUsed ? withConstants(dice, stretch.place, used) : undefined,
  };
}

/** A counter of up to ten bits is back at its value after so many turns. */
const PERIOD = 1_024;

/**
 * Steps that leave the theory as it is: random ones, or at `anywhere` the derivation itself over and over, with the name
 * of its harmless variable z coming back a period later as that of x. More steps are the same ones, and then others.
 */
export function addSteps(draft: Draft, derivation: Derivation, { size, place, style }: Stretch): void {
  const [dice, end] = [seededDice(style), draft.steps.length + size];
  // A step of COMPUTE costs as much as dozens of others.
  const rules = draft.dialect.rules.filter((rule) => leavesTheory(rule) && rule !== 'COMPUTE');
  const dialect = { ...draft.dialect, rules };
  const repeats = place === 'anywhere' && derivation.every(({ rule }) => leavesTheory(rule));
  for (let turn = 0; draft.steps.length < end; turn++) {
    const aside = new Draft(dice, dialect, MISCHIEF, draft.nextId);
    const variables = [
      ['x', paddingName('x', turn)],
      ['z', paddingName('x', turn + PERIOD)],
    ] as const;
    if (repeats) {
      aside.largest = Infinity;
      for (const step of shifted(renamed(derivation, { variables }), draft.nextId - 1))
        if (step.id === aside.nextId && isApplicable(aside.state, step)) aside.add(step);
    }
    draft.adopt(aside.steps.length > 0 ? aside : drawMoves(aside));
  }
}
