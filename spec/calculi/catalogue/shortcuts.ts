// Rules of equality that a kernel has for speed. Each is a few of the ten in one, and has the conditions of them all.
import { alphaEqual } from '../../language/alpha.js';
import { allOf, brokenIn } from '../../language/conditions.js';
import { instantiateType } from '../../language/instance.js';
import { sequent, type Sequent } from '../../language/sequent.js';
import { constant, equation, equationSides, typeOf, type Term } from '../../language/term.js';
import { functionParts } from '../../language/type.js';
import { concluding, misshapen, type Inference } from '../inference.js';
import { BETA_CONV } from '../opentheory-rules.js';
import { ABS, MK_COMB, TRANS } from '../ten-rules.js';

/** One rule on the result of another, if that has one. */
function andThen(first: Inference, rule: (result: Sequent) => Inference): Inference {
  const [result] = first.theorems;
  if (!result) return first;
  const { conditions, theorems } = rule(result);
  // What follows from a wrong result is no further fault.
  const isWrong = brokenIn(first.conditions).length > 0;
  return { conditions: isWrong ? first.conditions : allOf([first.conditions, conditions]), theorems };
}

const reflexive = (t: Term): Sequent => sequent([], equation(t, t));

/**
 *  ─────────  s and t are alpha-equivalent
 *  ⊢ s = t
 */
export const ALPHA = (s: Term, t: Term): Inference =>
  concluding(sequent([], equation(s, t)), { 'alpha-equal': alphaEqual(s, t) });

/**
 *    Γ ⊢ s = t
 *  ─────────────
 *  Γ ⊢ f s = f t
 */
export const AP_TERM = (f: Term, premise: Sequent): Inference => MK_COMB(reflexive(f), premise);

/**
 *    Γ ⊢ f = g
 *  ─────────────
 *  Γ ⊢ f t = g t
 */
export const AP_THM = (t: Term, premise: Sequent): Inference => MK_COMB(premise, reflexive(t));

/**
 *                Γ ⊢ s = t
 *  ─────────────────────────────────────  no xᵢ is free in Γ
 *  Γ ⊢ (λx₁ … xₙ. s) = (λx₁ … xₙ. t)
 */
export const ABS_LIST = (xs: readonly Term[], premise: Sequent): Inference =>
  xs.reduceRight((inner, x) => andThen(inner, (result) => ABS(x, result)), equational(premise));

const equational = (premise: Sequent): Inference =>
  equationSides(premise.concl) ? concluding(premise) : misshapen('abs-equation');

/**
 *                Γ ⊢ s = t
 *  ─────────────────────────────────────  B is a constant of a type (α → σ) → τ, and no xᵢ is free in Γ
 *  Γ ⊢ (Bx₁ … xₙ. s) = (Bx₁ … xₙ. t)
 */
export function BINDER_LIST(binder: Term, xs: readonly Term[], premise: Sequent): Inference {
  const operand = functionParts(typeOf(binder))?.domain;
  const alpha = operand && functionParts(operand)?.domain;
  if (binder.kind !== 'const' || alpha?.kind !== 'tyvar') return misshapen('binder-polymorphic');
  const over = (x: Term): Term =>
    constant(binder.name, instantiateType([[alpha.name, typeOf(x)]], binder.type));
  return xs.reduceRight(
    (inner, x) => andThen(inner, (body) => andThen(ABS(x, body), (lambda) => AP_TERM(over(x), lambda))),
    andThen(equational(premise), (same) => concluding(same, { 'binder-polymorphic': true })),
  );
}

/**
 *  Γ ⊢ s = (λx. t) u
 *  ─────────────────
 *   Γ ⊢ s = t[u/x]
 */
export function BETA_RIGHT(premise: Sequent): Inference {
  const right = equationSides(premise.concl)?.right;
  return right ? andThen(BETA_CONV(right), (step) => TRANS(premise, step)) : misshapen('trans-equations');
}

/**
 *  Γ ⊢ s = f t    Δ ⊢ f = g    Θ ⊢ t = u
 *  ─────────────────────────────────────
 *          Γ ∪ Δ ∪ Θ ⊢ s = g u
 */
export const COMB_RIGHT = (first: Sequent, fn: Sequent, arg: Sequent): Inference =>
  andThen(MK_COMB(fn, arg), (step) => TRANS(first, step));

/**
 *  Γ ⊢ s = λx. t    Δ ⊢ t = u
 *  ──────────────────────────  x is not free in Δ
 *      Γ ∪ Δ ⊢ s = λx. u
 */
export const ABS_RIGHT = (x: Term, first: Sequent, body: Sequent): Inference =>
  andThen(ABS(x, body), (step) => TRANS(first, step));
