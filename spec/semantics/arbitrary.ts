// Values that a theory leaves open: those of variables and undefined constants, and Hilbert's choice.
import type { Constant, Variable } from '../language/term.js';
import type { Carrier, Listing } from './carrier.js';
import type { Decide } from './decision.js';
import { apply, TRUE, UNKNOWN, type Element, type Value } from './value.js';

/** A symbol, and the arguments that it has been given so far. */
export interface Cell {
  readonly symbol: Variable | Constant;
  readonly args: readonly Element[];
}

/** Any of the listed elements. */
export function pick(decide: Decide, cell: Cell, carrier: Carrier, { values, complete }: Listing): Value {
  const options = values.map((value) => carrier.tabulate(value));
  if (options.length === 0 || !options.every((option) => option !== undefined)) return UNKNOWN;
  return values[decide({ kind: 'value', ...cell }, options, complete)]!;
}

/** Any element of the carrier. A function is decided one row of its table at a time. */
export function anyElement(decide: Decide, cell: Cell, carrier: Carrier): Value {
  if (!carrier.allFunctions) return pick(decide, cell, carrier, carrier.listing());
  const { domain, range } = carrier.allFunctions;
  return (argument) => {
    const row = domain.tabulate(argument);
    return row === undefined ? UNKNOWN : anyElement(decide, { ...cell, args: [...cell.args, row] }, range);
  };
}

/**
 * Any choice function on the carrier. Predicates on an infinite set cannot be told apart, so there only the
 * function that takes the first witness is tried, and the search is told that others exist.
 */
export function anyChoice(decide: Decide, symbol: Constant, carrier: Carrier): Value {
  return (predicate) => {
    const { values, complete } = carrier.listing();
    const answers = values.map((x) => apply(predicate, x));
    const witnesses = values.filter((_, i) => answers[i] === TRUE);
    if (complete && answers.every((answer) => typeof answer === 'number')) {
      const options = { values: witnesses.length > 0 ? witnesses : values, complete };
      return pick(decide, { symbol, args: [answers] }, carrier, options);
    }
    const first = answers.indexOf(TRUE);
    if (complete || first < 0 || answers.slice(0, first).includes(UNKNOWN)) return UNKNOWN;
    const row = [...answers.slice(0, first).map(() => 0), TRUE];
    return pick(decide, { symbol, args: [row] }, carrier, { values: [values[first]!], complete });
  };
}
