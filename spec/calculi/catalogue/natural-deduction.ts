// Natural deduction, as far as HOL4, ProofPower, HOL Zero, Isabelle/Pure and holpy take it as primitive. Gordon and Pitts
// derive each of these rules from their eight.
import { alphaEqual, union, without } from '../../language/alpha.js';
import { and, falsity, forall, implies, not, or } from '../../language/logic.js';
import { sequent, type Sequent } from '../../language/sequent.js';
import { substitute } from '../../language/substitution.js';
import {
  app,
  equation,
  equationSides,
  isFormula,
  isFreeIn,
  sameTerm,
  spine,
  typeOf,
  type Abstraction,
  type Term,
} from '../../language/term.js';
import { sameType } from '../../language/type.js';
import { concluding, misshapen, type Inference } from '../inference.js';

/** Whatever is applied to so many operands, and whether that is the connective. A variable of its name is not. */
function read(name: string, count: number, term: Term): { is: boolean; args: Term[] } | undefined {
  const { head, args } = spine(term);
  if (args.length < count) return undefined;
  return {
    is: args.length === count && head.kind === 'const' && head.name === name,
    args: args.slice(-count),
  };
}

const instanceOf = ({ variable, body }: Abstraction, t: Term): Term => substitute([[variable, t]], body);

/**
 *       Γ ⊢ p ⇔ q
 *  ─────────────────────
 *  Γ ⊢ p ⇒ q   Γ ⊢ q ⇒ p
 */
export function EQ_IMP_RULE({ hyps, concl }: Sequent): Inference {
  const pq = read('=', 2, concl);
  if (!pq) return misshapen('eq-imp-equivalence');
  const [p, q] = pq.args as [Term, Term];
  return {
    conditions: { 'eq-imp-equivalence': equationSides(concl) !== undefined && isFormula(p) },
    theorems: [sequent(hyps, implies(p, q)), sequent(hyps, implies(q, p))],
  };
}

/**
 *  Γ ⊢ p ⇒ q    Δ ⊢ q ⇒ p
 *  ──────────────────────
 *      Γ ∪ Δ ⊢ p ⇔ q
 */
export function IMP_ANTISYM(first: Sequent, second: Sequent): Inference {
  const [pq, qp] = [read('==>', 2, first.concl), read('==>', 2, second.concl)];
  if (!pq || !qp) return misshapen('imp-antisym-implications');
  const [p, q] = pq.args as [Term, Term];
  return concluding(sequent(union(first.hyps, second.hyps), equation(p, q)), {
    'imp-antisym-implications': pq.is && qp.is,
    'imp-antisym-match': alphaEqual(q, qp.args[0]!) && alphaEqual(p, qp.args[1]!),
  });
}

/**
 *   Γ ⊢ ∀x. p
 *  ───────────
 *  Γ ⊢ p[t/x]
 */
export function SPEC(t: Term, { hyps, concl }: Sequent): Inference {
  const all = read('!', 1, concl);
  const P = all?.args[0];
  if (!all || (!all.is && P?.kind !== 'abs')) return misshapen('spec-universal');
  if (P?.kind !== 'abs') return concluding(sequent(hyps, app(P!, t)), { 'quantifier-abstraction': false });
  return concluding(sequent(hyps, instanceOf(P, t)), {
    'spec-universal': all.is,
    'quantifier-abstraction': true,
    'instance-type': sameType(P.variable.type, typeOf(t)),
  });
}

/**
 *         Γ ⊢ p
 *  ──────────────────  no xᵢ is free in Γ. GEN has one variable, and GENL a list.
 *  Γ ⊢ ∀x₁ … xₙ. p
 */
export function GENL(terms: readonly Term[], { hyps, concl }: Sequent): Inference {
  const xs = terms.filter((x) => x.kind === 'var');
  if (xs.length < terms.length) return misshapen('gen-variable');
  const general = xs.reduceRight((body, x) => forall(x, body), concl);
  return concluding(sequent(hyps, general), {
    'gen-variable': true,
    'gen-not-free': !xs.some((x) => hyps.some((hyp) => isFreeIn(x, hyp))),
  });
}

/**
 *  Γ ⊢ p[t/x]
 *  ──────────
 *  Γ ⊢ ∃x. p
 */
export function EXISTS(claim: Term, t: Term, premise: Sequent): Inference {
  const some = read('?', 1, claim);
  const [P, theorem] = [some?.args[0], sequent(premise.hyps, claim)];
  if (!some || (!some.is && P?.kind !== 'abs')) return misshapen('exists-existential');
  if (P?.kind !== 'abs') return concluding(theorem, { 'quantifier-abstraction': false });
  const fits = sameType(P.variable.type, typeOf(t));
  return concluding(theorem, {
    'exists-existential': some.is,
    'quantifier-abstraction': true,
    'instance-type': fits,
    ...(fits && { 'exists-match': alphaEqual(instanceOf(P, t), premise.concl) }),
  });
}

/**
 *  Γ ⊢ ∃x. p    Δ ⊢ q
 *  ──────────────────────  v is free neither in ∃x. p, nor in q, nor in what is left of Δ. It may be free in Γ.
 *  Γ ∪ (Δ − {p[v/x]}) ⊢ q
 */
export function CHOOSE(v: Term, first: Sequent, second: Sequent): Inference {
  const some = read('?', 1, first.concl);
  const P = some?.args[0];
  if (!some || (!some.is && P?.kind !== 'abs')) return misshapen('choose-existential');
  if (P?.kind !== 'abs') return misshapen('quantifier-abstraction');
  const rest = without(second.hyps, instanceOf(P, v));
  const isFree = (term: Term): boolean => v.kind === 'var' && isFreeIn(v, term);
  return concluding(sequent(union(first.hyps, rest), second.concl), {
    'choose-existential': some.is,
    'quantifier-abstraction': true,
    'choose-variable': v.kind === 'var',
    'instance-type': sameType(P.variable.type, typeOf(v)),
    'choose-existential-not-free': !isFree(first.concl),
    'choose-conclusion-not-free': !isFree(second.concl),
    'choose-hypotheses-not-free': !rest.some(isFree),
  });
}

/**
 *  Γ ⊢ p    Δ ⊢ q
 *  ──────────────
 *  Γ ∪ Δ ⊢ p ∧ q
 */
export const CONJ = (first: Sequent, second: Sequent): Inference =>
  concluding(sequent(union(first.hyps, second.hyps), and(first.concl, second.concl)));

/**
 *  Γ ⊢ p₁ ∧ p₂
 *  ───────────
 *    Γ ⊢ pᵢ
 */
export function CONJUNCT(i: 1 | 2, { hyps, concl }: Sequent): Inference {
  const both = read('/\\', 2, concl);
  if (!both) return misshapen('conjunct-conjunction');
  return concluding(sequent(hyps, both.args[i - 1]!), { 'conjunct-conjunction': both.is });
}

/**
 *    Γ ⊢ pᵢ
 *  ───────────  the other disjunct is given
 *  Γ ⊢ p₁ ∨ p₂
 */
export const DISJ = (i: 1 | 2, other: Term, { hyps, concl }: Sequent): Inference =>
  concluding(sequent(hyps, i === 1 ? or(concl, other) : or(other, concl)), {
    'disj-boolean': isFormula(other),
  });

/**
 *  Γ ⊢ p ∨ q    Δ ⊢ r    Θ ⊢ r
 *  ───────────────────────────────
 *  Γ ∪ (Δ − {p}) ∪ (Θ − {q}) ⊢ r
 */
export function DISJ_CASES(cases: Sequent, left: Sequent, right: Sequent): Inference {
  const either = read('\\/', 2, cases.concl);
  if (!either) return misshapen('disj-cases-disjunction');
  const [p, q] = either.args as [Term, Term];
  return concluding(sequent(union(cases.hyps, without(left.hyps, p), without(right.hyps, q)), left.concl), {
    'disj-cases-disjunction': either.is,
    'disj-cases-match': alphaEqual(left.concl, right.concl),
  });
}

/**
 *  Γ ⊢ p ⇒ F
 *  ─────────
 *   Γ ⊢ ¬p
 */
export function NOT_INTRO({ hyps, concl }: Sequent): Inference {
  const pq = read('==>', 2, concl);
  if (!pq) return misshapen('not-intro-implication');
  return concluding(sequent(hyps, not(pq.args[0]!)), {
    'not-intro-implication': pq.is,
    'not-intro-falsity': sameTerm(pq.args[1]!, falsity),
  });
}

/**
 *   Γ ⊢ ¬p
 *  ─────────
 *  Γ ⊢ p ⇒ F
 */
export function NOT_ELIM({ hyps, concl }: Sequent): Inference {
  const negation = read('~', 1, concl);
  if (!negation) return misshapen('not-elim-negation');
  return concluding(sequent(hyps, implies(negation.args[0]!, falsity)), { 'not-elim-negation': negation.is });
}

/**
 *     Γ ⊢ F
 *  ────────────
 *  Γ − {¬p} ⊢ p
 */
export const CCONTR = (p: Term, { hyps, concl }: Sequent): Inference =>
  concluding(sequent(without(hyps, not(p)), p), {
    'ccontr-boolean': isFormula(p),
    'ccontr-falsity': sameTerm(concl, falsity),
  });
