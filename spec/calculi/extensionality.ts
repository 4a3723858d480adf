// The rule EXT of Isabelle/HOL (Gengelbach and Weber, Fig. 2).
import { sequent, type Sequent } from '../language/sequent.js';
import { equation, equationSides, isFreeIn, sameTerm } from '../language/term.js';

/**
 *  Γ ⊢ f x = g x
 *  ─────────────  x is not free in Γ, nor in f or g. The paper leaves out the last two.
 *    Γ ⊢ f = g
 */
export function EXT({ hyps, concl }: Sequent): Sequent | undefined {
  const { left, right } = equationSides(concl) ?? {};
  if (left?.kind !== 'app' || right?.kind !== 'app') return undefined;
  const x = left.arg;
  if (x.kind !== 'var' || !sameTerm(x, right.arg)) return undefined;
  return [...hyps, left.fn, right.fn].some((term) => isFreeIn(x, term))
    ? undefined
    : sequent(hyps, equation(left.fn, right.fn));
}
