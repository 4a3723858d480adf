// That a predicate holds of something, as a formula which finite models bear out.
import { isWellFormedTerm } from '../../../../spec/language/formation.js';
import { exists } from '../../../../spec/language/logic.js';
import { sequent } from '../../../../spec/language/sequent.js';
import { variant } from '../../../../spec/language/substitution.js';
import {
  abs,
  app,
  equation,
  isClosed,
  subterms,
  typeOf,
  variable,
  type Term,
} from '../../../../spec/language/term.js';
import type { Theory } from '../../../../spec/language/theory.js';
import { bool, functionParts, sameType, type Type } from '../../../../spec/language/type.js';
import { searchModels } from '../../../evaluator/search.js';

const SEARCH = { size: 3, budget: 300_000 };
const MOST_GUESSES = 24;

const isBorneOut = (theory: Theory, formula: Term): boolean =>
  isWellFormedTerm(theory, formula) && searchModels(theory, sequent([], formula), SEARCH).kind === 'holds';

const p = variable('p', bool);
const truth = equation(abs(p, p), abs(p, p));
const falsity = equation(abs(p, p), abs(p, truth));

/** Terms at hand, the truth values, any value at all, and the functions that give one of those or an argument. */
function guesses(type: Type, atHand: readonly Term[]): Term[] {
  const parts = functionParts(type);
  const x = parts && variant(variable('x', parts.domain), atHand);
  return [
    ...atHand.filter((term) => sameType(typeOf(term), type)),
    ...(sameType(type, bool) ? [truth, falsity] : []),
    ...(x ? guesses(parts.range, [x, ...atHand]).map((body) => abs(x, body)) : []),
    variable('w', type),
  ];
}

const domainOf = (predicate: Term): Type | undefined => functionParts(typeOf(predicate))?.domain;

/** P t */
export function witnessed(theory: Theory, predicate: Term): Term | undefined {
  const host = domainOf(predicate);
  const terms = host ? guesses(host, subterms(predicate).filter(isClosed)) : [];
  return terms
    .slice(-MOST_GUESSES)
    .map((term) => app(predicate, term))
    .find((formula) => isBorneOut(theory, formula));
}

/** ∃x. P x */
export function inhabitation(theory: Theory, predicate: Term): Term | undefined {
  const host = domainOf(predicate);
  const x = host && variant(variable('x', host), [predicate]);
  return [x && exists(x, app(predicate, x))].find((formula) => formula && isBorneOut(theory, formula));
}
