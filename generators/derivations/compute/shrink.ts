// Simpler steps of COMPUTE. Its terms are mostly closed, so a part can stand for the whole, and a value for a part.
import { computed } from '../../../spec/calculi/catalogue/compute/meaning.js';
import { cv, numberTerm } from '../../../spec/calculi/catalogue/compute/vocabulary.js';
import type { Step } from '../../../spec/calculi/step.js';
import { substitute } from '../../../spec/language/substitution.js';
import {
  equation,
  equationSides,
  isClosed,
  sameTerm,
  sizeOf,
  spine,
  typeOf,
  type Term,
} from '../../../spec/language/term.js';
import { sameType } from '../../../spec/language/type.js';
import { atOnePlace } from '../../terms/rewrite.js';

const SMALL = [0n, 1n, 2n].map(numberTerm);

const isValue = (term: Term): boolean => sameType(typeOf(term), cv);

const operands = (term: Term): Term[] =>
  spine(term)
    .args.map((arg) => (arg.kind === 'abs' ? arg.body : arg))
    .filter(isValue);

/** The right side of an equation, for a term that is a call of its function. */
function unfolded(concl: Term, term: Term): Term | undefined {
  const sides = equationSides(concl);
  const [left, call] = [spine(sides?.left ?? concl), spine(term)];
  if (!sides || !sameTerm(left.head, call.head) || left.args.length !== call.args.length) return undefined;
  return substitute(
    left.args.flatMap((x, i) => (x.kind === 'var' ? [[x, call.args[i]!] as const] : [])),
    sides.right,
  );
}

export function* simplerComputations(step: Extract<Step, { rule: 'COMPUTE' }>): Generator<Step> {
  const { equations, term } = step;
  function simpler(part: Term): Term[] {
    if (!isValue(part)) return [];
    const value = isClosed(part) ? computed(step, part)?.result : undefined;
    return [...operands(part), ...SMALL, ...(value ? [value] : [])].filter(
      (each) => sizeOf(each) < sizeOf(part),
    );
  }
  for (const [i, { concl }] of equations.entries())
    for (const each of [term, unfolded(concl, term)])
      if (each) yield { ...step, term: each, equations: equations.toSpliced(i, 1) };
  for (const smaller of atOnePlace(term, simpler)) yield { ...step, term: smaller };
  for (const [i, { hyps, concl }] of equations.entries()) {
    const sides = equationSides(concl);
    for (const right of sides ? atOnePlace(sides.right, simpler) : [])
      yield { ...step, equations: equations.with(i, { hyps, concl: equation(sides!.left, right) }) };
  }
}
