// The rules of inference: HOL Light's ten, then OpenTheory's three.
import { alphaEqual, remove, setOf, union } from './alpha.js';
import { refuse } from './error.js';
import { checkPairs, copyOf, NONE } from './guard.js';
import { Substitution } from './substitution.js';
import {
  checkTerm,
  isEquation,
  isFreeIn,
  mkAbstraction,
  mkApplication,
  mkEquation,
  type Term,
} from './term.js';
import {
  checkTheorem,
  conclude,
  heldIn,
  inTheory,
  laterTheory,
  newAssumption,
  theoryWith,
  type Theorem,
} from './theorem.js';
import { checkTheory, type Theory } from './theory.js';
import { boolType, checkType, typeReplacer, type Type } from './type.js';

/** ⊢ t = t */
export function refl(theory: Theory, t: Term): Theorem {
  inTheory(checkTheory(theory), checkTerm(t));
  return conclude(theory, NONE, mkEquation(t, t), 'REFL', NONE, t);
}

/** From Γ ⊢ s = t and Δ ⊢ t = u, gives Γ ∪ Δ ⊢ s = u. */
export function trans(a: Theorem, b: Theorem): Theorem {
  const theory = laterTheory(a, b);
  const st = a.concl;
  const tu = b.concl;
  if (!isEquation(st) || !isEquation(tu))
    refuse('trans-equations', 'both premises must be equations', st, tu);
  if (!alphaEqual(st.arg, tu.fn.arg)) refuse('trans-middle', 'the middle terms differ', st.arg, tu.fn.arg);
  return conclude(theory, union(a.hyps, b.hyps), mkApplication(st.fn, tu.arg), 'TRANS', [a, b]);
}

/** From Γ ⊢ f = g and Δ ⊢ s = t, gives Γ ∪ Δ ⊢ f s = g t. */
export function mkComb(a: Theorem, b: Theorem): Theorem {
  const theory = laterTheory(a, b);
  const fg = a.concl;
  const st = b.concl;
  if (!isEquation(fg) || !isEquation(st))
    refuse('mk-comb-equations', 'both premises must be equations', fg, st);
  const { type } = fg.arg;
  if (type.domain !== st.arg.type) refuse('mk-comb-types', 'the types do not fit', type, st.arg.type);
  const concl = mkEquation(mkApplication(fg.fn.arg, st.fn.arg), mkApplication(fg.arg, st.arg));
  return conclude(theory, union(a.hyps, b.hyps), concl, 'MK_COMB', [a, b]);
}

/** From Γ ⊢ s = t, gives Γ ⊢ (λx. s) = (λx. t), where x is not free in Γ. */
export function abs(variable: Term, a: Theorem): Theorem {
  const x = checkTerm(variable);
  const st = checkTheorem(a).concl;
  if (x.kind !== 'var') refuse('abs-variable', 'only a variable can be abstracted', x);
  if (!isEquation(st)) refuse('abs-equation', 'the premise must be an equation', st);
  const hyp = copyOf(a.hyps).find((h) => isFreeIn(x, h));
  if (hyp) refuse('abs-not-free', 'the variable is free in a hypothesis', x, hyp);
  const concl = mkEquation(mkAbstraction(x, st.fn.arg), mkAbstraction(x, st.arg));
  return conclude(theoryWith(a, [x]), a.hyps, concl, 'ABS', [a], x);
}

/** ⊢ (λx. t) x = t */
export function beta(theory: Theory, redex: Term): Theorem {
  const t = inTheory(checkTheory(theory), checkTerm(redex));
  if (t.kind !== 'app' || t.fn.kind !== 'abs') refuse('beta-redex', 'the term is not a redex', t);
  if (t.arg !== t.fn.variable) refuse('beta-trivial', 'the argument is not the bound variable', t);
  return conclude(theory, NONE, mkEquation(t, t.fn.body), 'BETA', NONE, t);
}

/** {p} ⊢ p */
export function assume(theory: Theory, p: Term): Theorem {
  inTheory(checkTheory(theory), checkTerm(p));
  if (p.type !== boolType) refuse('assume-boolean', 'only a formula can be assumed', p);
  return conclude(theory, Object.freeze([p]), p, 'ASSUME', NONE, p);
}

/** From Γ ⊢ p ⇔ q and Δ ⊢ p, gives Γ ∪ Δ ⊢ q. */
export function eqMp(a: Theorem, b: Theorem): Theorem {
  const theory = laterTheory(a, b);
  const pq = a.concl;
  if (!isEquation(pq)) refuse('eq-mp-equation', 'the first premise must be an equation', pq);
  if (!alphaEqual(pq.fn.arg, b.concl))
    refuse('eq-mp-match', 'the second premise is not the left side', pq.fn.arg, b.concl);
  return conclude(theory, union(a.hyps, b.hyps), pq.arg, 'EQ_MP', [a, b]);
}

/** From Γ ⊢ p and Δ ⊢ q, gives (Γ − {q}) ∪ (Δ − {p}) ⊢ p ⇔ q. */
export function deductAntisym(a: Theorem, b: Theorem): Theorem {
  const theory = laterTheory(a, b);
  const hyps = union(remove(a.hyps, b.concl), remove(b.hyps, a.concl));
  return conclude(theory, hyps, mkEquation(a.concl, b.concl), 'DEDUCT_ANTISYM_RULE', [a, b]);
}

function hypothesesUnder(substitution: Substitution, { hyps }: Theorem): readonly Term[] {
  if (hyps.length === 0) return NONE;
  const images: Term[] = [];
  for (let i = 0; i < hyps.length; i++) images.push(substitution.apply(hyps[i]!));
  return setOf(images);
}

/** Replaces variables by terms throughout a theorem. Each pair is a variable and its replacement. */
export function inst(substitution: readonly (readonly [Term, Term])[], a: Theorem): Theorem {
  const pairs = checkPairs(substitution, checkTerm, checkTerm);
  const sigma = new Substitution();
  for (let i = 0; i < pairs.length; i++) {
    const { 0: x, 1: t } = pairs[i]!;
    if (x.kind !== 'var') refuse('inst-variables', 'only a variable can be replaced', x);
    if (x.type !== t.type) refuse('inst-types', 'the replacement has another type than its variable', x, t);
    if (sigma.get(x)) refuse('inst-distinct', 'a variable is replaced twice', x);
    sigma.set(x, t);
  }
  const theory = theoryWith(
    checkTheorem(a),
    pairs.map((pair) => pair[1]),
  );
  return conclude(theory, hypothesesUnder(sigma, a), sigma.apply(a.concl), 'INST', [a], pairs);
}

/** Replaces type variables by types throughout a theorem. Each pair is a variable and its replacement. */
export function instType(substitution: readonly (readonly [Type, Type])[], a: Theorem): Theorem {
  const pairs = checkPairs(substitution, checkType, checkType);
  const images = new Map<Type, Type>();
  for (let i = 0; i < pairs.length; i++) {
    const { 0: alpha, 1: type } = pairs[i]!;
    if (alpha.kind !== 'tyvar') refuse('inst-type-variables', 'only a type variable can be replaced', alpha);
    if (images.has(alpha)) refuse('inst-type-distinct', 'a type variable is replaced twice', alpha);
    images.set(alpha, type);
  }
  const theory = theoryWith(
    checkTheorem(a),
    pairs.map((pair) => pair[1]),
  );
  const theta = new Substitution(undefined, typeReplacer(images));
  return conclude(theory, hypothesesUnder(theta, a), theta.apply(a.concl), 'INST_TYPE', [a], pairs);
}

/** From Γ ⊢ s = t, gives Γ ⊢ t = s. */
export function sym(a: Theorem): Theorem {
  const st = checkTheorem(a).concl;
  if (!isEquation(st)) refuse('sym-equation', 'the premise must be an equation', st);
  return conclude(a.theory, a.hyps, mkApplication(mkApplication(st.fn.fn, st.arg), st.fn.arg), 'SYM', [a]);
}

/** From Γ ⊢ p and Δ ⊢ q, gives Γ ∪ (Δ − {p}) ⊢ q. */
export function proveHyp(a: Theorem, b: Theorem): Theorem {
  return conclude(laterTheory(a, b), union(remove(b.hyps, a.concl), a.hyps), b.concl, 'PROVE_HYP', [a, b]);
}

/** ⊢ (λx. t) u = t[u/x] */
export function betaConv(theory: Theory, redex: Term): Theorem {
  const t = inTheory(checkTheory(theory), checkTerm(redex));
  if (t.kind !== 'app' || t.fn.kind !== 'abs') refuse('beta-redex', 'the term is not a redex', t);
  const reduct = new Substitution().set(t.fn.variable, t.arg).apply(t.fn.body);
  return conclude(theory, NONE, mkEquation(t, reduct), 'BETA_CONV', NONE, t);
}

/** The same sequent, as a theorem of a theory that extends its own. */
export function transfer(theory: Theory, a: Theorem): Theorem {
  heldIn(checkTheory(theory), a);
  return theory === a.theory ? a : conclude(theory, a.hyps, a.concl, 'TRANSFER', [a]);
}

/** Any sequent, on trust. Everything drawn from it lists the oracle in `restsOn`. */
export function oracle(theory: Theory, name: string, hyps: readonly Term[], concl: Term): Theorem {
  const assumption = newAssumption('oracle', checkTheory(theory), name, hyps, concl);
  return conclude(theory, assumption.hyps, concl, 'ORACLE', NONE, assumption, Object.freeze([assumption]));
}
