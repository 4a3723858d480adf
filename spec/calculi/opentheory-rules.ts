// The three rules that OpenTheory's article format adds to the ten. Each is derivable from them.
import { union, without } from '../language/alpha.js';
import { sequent, type Sequent } from '../language/sequent.js';
import { substitute } from '../language/substitution.js';
import { equation, equationSides, type Term } from '../language/term.js';
import { concluding, misshapen, type Inference } from './inference.js';

/**
 *  Γ ⊢ s = t
 *  ─────────
 *  Γ ⊢ t = s
 */
export function SYM(premise: Sequent): Inference {
  const st = equationSides(premise.concl);
  if (!st) return misshapen('sym-equation');
  return concluding(sequent(premise.hyps, equation(st.right, st.left)), { 'sym-equation': true });
}

/**
 *   Γ ⊢ p    Δ ⊢ q
 *  ─────────────────
 *  Γ ∪ (Δ − {p}) ⊢ q
 */
export const PROVE_HYP = (first: Sequent, second: Sequent): Inference =>
  concluding(sequent(union(first.hyps, without(second.hyps, first.concl)), second.concl));

/**
 *  ─────────────────────
 *  ⊢ (λx. t) u = t[u/x]
 */
export function BETA_CONV(redex: Term): Inference {
  if (redex.kind !== 'app' || redex.fn.kind !== 'abs') return misshapen('beta-redex');
  const reduct = substitute([[redex.fn.variable, redex.arg]], redex.fn.body);
  return concluding(sequent([], equation(redex, reduct)), { 'beta-redex': true });
}
