// Natural deduction for the connectives, derived from their definitions, and classical logic, derived from choice.
import { cached, classical, fail, lemma } from './development.js';
import { initial } from './initial-theory.js';
import { formula, term, termOf, type Written } from './quotation.js';
import {
  ABS,
  AP_TERM,
  ASSUME,
  BETA,
  bothAt,
  DEDUCT_ANTISYM_RULE,
  EQ_MP,
  INST,
  instance,
  MK_BINOP,
  MK_COMB,
  PROVE_HYP,
  REFL,
  SYM,
  TRANS,
  unfolded,
} from './equality.js';
import {
  abstractionOf,
  ALL,
  bool,
  call,
  domainOf,
  equation,
  F,
  functionOf,
  headOf,
  isAnd,
  isEquation,
  isForall,
  isImplies,
  isNot,
  isOr,
  leftOf,
  not,
  rangeOf,
  rightOf,
  SOME,
  T,
  variable,
  variant,
  exists,
  isFreeIn,
  type Term,
  type Theorem,
  type Type,
  type Variable,
} from './terms.js';

export const definitionOf = (name: string): Theorem => initial().definitions.get(name)!;

const [p, q, r] = ['p', 'q', 'r'].map((name) => variable(name, bool)) as [Variable, Variable, Variable];

/** A lemma about p, q and r, at these formulas. */
const at = (theorem: Theorem, ...formulas: readonly Term[]): Theorem =>
  INST(
    formulas.map((each, i) => [[p, q, r][i]!, each]),
    theorem,
  );

/** ⊢ T */
export const TRUTH = lemma(() =>
  EQ_MP(SYM(definitionOf('T')), REFL(leftOf(rightOf(definitionOf('T').concl)))),
);

/** From ⊢ p = T to ⊢ p, and back. */
export const EQT_ELIM = (pT: Theorem): Theorem => EQ_MP(SYM(pT), TRUTH());
export const EQT_INTRO = (theorem: Theorem): Theorem => EQ_MP(at(equalsTrue(), theorem.concl), theorem);

const equalsTrue = lemma(() =>
  DEDUCT_ANTISYM_RULE(EQT_ELIM(ASSUME(equation(p, T))), DEDUCT_ANTISYM_RULE(ASSUME(p), TRUTH())),
);

const conjunction = lemma(() => unfolded(definitionOf('/\\'), p, q));

/** p ⊢ q ⇔ p ∧ q */
const both = lemma(() => {
  const f = term`f : bool -> bool -> bool`;
  const made = EQ_MP(SYM(conjunction()), ABS(f, MK_BINOP(f, EQT_INTRO(ASSUME(p)), EQT_INTRO(ASSUME(q)))));
  return DEDUCT_ANTISYM_RULE(halves()[1]!, made);
});

const halves = lemma(() =>
  [term`λu v : bool. u`, term`λu v : bool. v`].map((selector) => {
    const selected = bothAt(EQ_MP(conjunction(), ASSUME(term`p ∧ q`)), selector);
    const select = (side: Term): Theorem => unfolded(REFL(selector), leftOf(side), rightOf(side));
    return EQT_ELIM(TRANS(SYM(select(leftOf(selected.concl))), selected, select(rightOf(selected.concl))));
  }),
);

/** The conjunction of any number of theorems. */
export const CONJ = (...all: readonly Theorem[]): Theorem =>
  all.length === 0
    ? TRUTH()
    : all.reduceRight((b, a) => EQ_MP(PROVE_HYP(a, at(both(), a.concl, b.concl)), b));

function conjunct(side: 0 | 1, pq: Theorem): Theorem {
  if (!isAnd(pq.concl)) fail('this is no conjunction', pq.concl);
  return PROVE_HYP(pq, at(halves()[side]!, leftOf(pq.concl), rightOf(pq.concl)));
}

export const CONJUNCT1 = (pq: Theorem): Theorem => conjunct(0, pq);
export const CONJUNCT2 = (pq: Theorem): Theorem => conjunct(1, pq);
export const CONJUNCTS = (all: Theorem): Theorem[] =>
  isAnd(all.concl) ? [...CONJUNCTS(CONJUNCT1(all)), ...CONJUNCTS(CONJUNCT2(all))] : [all];

/** The inverse of `CONJ` on so many theorems, which may be conjunctions themselves. */
export const split = (count: number, all: Theorem): Theorem[] =>
  count <= 1 ? [all].slice(0, count) : [CONJUNCT1(all), ...split(count - 1, CONJUNCT2(all))];

/** ⊢ (p ∧ q ⇔ p) ⇔ (p ⇒ q) */
const implication = lemma(() => SYM(unfolded(definitionOf('==>'), p, q)));

/** p ⇒ q ⊢ p ⇔ p ∧ q */
const detachment = lemma(() => SYM(EQ_MP(SYM(implication()), ASSUME(term`p ⇒ q`))));

export function DISCH(hyp: Term, theorem: Theorem): Theorem {
  const together = CONJ(ASSUME(hyp), theorem);
  return EQ_MP(
    at(implication(), hyp, theorem.concl),
    DEDUCT_ANTISYM_RULE(together, at(halves()[0]!, hyp, theorem.concl)),
  );
}

export const DISCH_ALL = (theorem: Theorem): Theorem =>
  theorem.hyps.reduceRight((so, hyp) => DISCH(hyp, so), theorem);

/** Modus ponens, as often as there are premises. A negation counts as an implication of F. */
export function MP(pq: Theorem, ...premises: readonly Theorem[]): Theorem {
  return premises.reduce((so, premise) => {
    const rule = isNot(so.concl) ? NOT_ELIM(so) : so;
    if (!isImplies(rule.concl)) fail('this is no implication', rule.concl);
    return CONJUNCT2(
      EQ_MP(PROVE_HYP(rule, at(detachment(), leftOf(rule.concl), rightOf(rule.concl))), premise),
    );
  }, pq);
}

const premiseOf = ({ concl }: Theorem): Term =>
  isImplies(concl) ? leftOf(concl) : isNot(concl) ? rightOf(concl) : fail('this is no implication', concl);

export const UNDISCH = (pq: Theorem): Theorem => MP(pq, ASSUME(premiseOf(pq)));

export const IMP_ANTISYM_RULE = (pq: Theorem, qp: Theorem): Theorem => {
  const [forth, back] = [pq, qp].map(({ concl }) => ASSUME(concl)) as [Theorem, Theorem];
  return PROVE_HYP(pq, PROVE_HYP(qp, DEDUCT_ANTISYM_RULE(UNDISCH(back), UNDISCH(forth))));
};

/** ⊢ (∀) P ⇔ P = λx. T */
const universal = lemma(() => unfolded(definitionOf('!'), term`P : 'a -> bool`));

/** (∀) P ⊢ P x */
const specialised = lemma(() =>
  EQT_ELIM(unfolded(EQ_MP(universal(), ASSUME(leftOf(universal().concl))), term`x : 'a`)),
);

export function SPEC(written: Written, all: Theorem): Theorem {
  if (headOf(all.concl, 1) !== ALL) fail('this is not universally quantified', all.concl);
  const [P, a] = [rightOf(all.concl), domainOf(rightOf(all.concl).type)];
  const x = termOf(written, a, [...all.hyps, all.concl]);
  if (x.type !== a) fail('this term has another type than the bound variable', x, a);
  const applied = PROVE_HYP(all, instance(specialised(), { P, x }, { a }));
  return P.kind === 'abs' ? EQ_MP(BETA(applied.concl), applied) : applied;
}

export const SPECL = (terms: readonly Written[], all: Theorem): Theorem =>
  terms.reduce<Theorem>((so, t) => SPEC(t, so), all);

/** Takes off the outer quantifiers. A variable is primed if it is free in the theorem, or in `avoid`. */
export function SPEC_ALL(theorem: Theorem, avoid: readonly Term[] = []): Theorem {
  if (!isForall(theorem.concl)) return theorem;
  return SPEC_ALL(
    SPEC(variant(abstractionOf(theorem.concl).variable, [...avoid, ...theorem.hyps, theorem.concl]), theorem),
    avoid,
  );
}

export function GEN(x: Term, theorem: Theorem): Theorem {
  const same = ABS(x, EQT_INTRO(theorem));
  return EQ_MP(SYM(instance(universal(), { P: leftOf(same.concl) }, { a: x.type })), same);
}

/** ⊢ (∀) = (∀) and ⊢ (∀x. T) = T, at a type. */
const quantifying = cached((a: Type) => {
  const trivial = EQT_INTRO(GEN(variable('x', a), TRUTH()));
  return [REFL(functionOf(leftOf(trivial.concl))), trivial] as const;
});

/** Between two variables the theorem stays an equation with T, which spares most of the steps. */
export function GENL(xs: readonly Term[], theorem: Theorem): Theorem {
  if (xs.length <= 1) return xs.length === 0 ? theorem : GEN(xs[0]!, theorem);
  return EQT_ELIM(
    xs.reduceRight((so, x) => {
      const [binder, trivial] = quantifying(x.type);
      return TRANS(MK_COMB(binder, ABS(x, so)), trivial);
    }, EQT_INTRO(theorem)),
  );
}

export const GEN_ALL = (theorem: Theorem): Theorem =>
  GENL(
    theorem.concl.freeVariables.filter((x) => !theorem.hyps.some((hyp) => isFreeIn(x, hyp))),
    theorem,
  );

/** From ⊢ F, anything. */
export const CONTR = (claim: Term, falsity: Theorem): Theorem => PROVE_HYP(falsity, at(absurd(), claim));

const absurd = lemma(() => SPEC(p, EQ_MP(definitionOf('F'), ASSUME(F))));

const negation = lemma(() => unfolded(definitionOf('~'), p));

const negatedIn = ({ concl }: Theorem): Term =>
  isNot(concl) ? rightOf(concl) : fail('this is no negation', concl);

/** The p of ⊢ p ⇒ F or of ⊢ p = F. */
const refutedIn = ({ concl }: Theorem, is: (term: Term) => boolean, form: string): Term =>
  is(concl) && rightOf(concl) === F ? leftOf(concl) : fail(`this is not of the form ${form}`, concl);

export const NOT_ELIM = (notP: Theorem): Theorem => EQ_MP(at(negation(), negatedIn(notP)), notP);
export const NOT_INTRO = (pF: Theorem): Theorem =>
  EQ_MP(SYM(at(negation(), refutedIn(pF, isImplies, 'p ==> F'))), pF);

/** From p ⊢ F, gives ⊢ p = F. */
export const refuted = (claim: Term, falsity: Theorem): Theorem =>
  DEDUCT_ANTISYM_RULE(at(absurd(), claim), falsity);

/** ⊢ ¬p ⇔ (p ⇔ F) */
const equalsFalse = lemma(() =>
  DEDUCT_ANTISYM_RULE(
    NOT_INTRO(DISCH(p, EQ_MP(ASSUME(equation(p, F)), ASSUME(p)))),
    refuted(p, UNDISCH(ASSUME(not(p)))),
  ),
);

/** From ⊢ ¬p to ⊢ p = F, and back. */
export const EQF_INTRO = (notP: Theorem): Theorem => EQ_MP(at(equalsFalse(), negatedIn(notP)), notP);
export const EQF_ELIM = (pF: Theorem): Theorem =>
  EQ_MP(SYM(at(equalsFalse(), refutedIn(pF, isEquation, 'p <=> F'))), pF);

const disjunction = lemma(() => unfolded(definitionOf('\\/'), p, q));

const disjuncts = lemma(() =>
  [term`p ⇒ r`, term`q ⇒ r`].map((either) =>
    EQ_MP(SYM(disjunction()), GEN(r, DISCH(term`p ⇒ r`, DISCH(term`q ⇒ r`, UNDISCH(ASSUME(either)))))),
  ),
);

export const DISJ1 = (left: Theorem, right: Term): Theorem =>
  PROVE_HYP(left, at(disjuncts()[0]!, left.concl, right));
export const DISJ2 = (left: Term, right: Theorem): Theorem =>
  PROVE_HYP(right, at(disjuncts()[1]!, left, right.concl));

/** p ∨ q, p ⇒ r, q ⇒ r ⊢ r */
const either = lemma(() => UNDISCH(UNDISCH(SPEC(r, EQ_MP(disjunction(), ASSUME(term`p ∨ q`))))));

/** From ⊢ p ∨ q, p ⊢ r and q ⊢ r, gives ⊢ r. */
export function DISJ_CASES(pq: Theorem, left: Theorem, right: Theorem): Theorem {
  if (!isOr(pq.concl)) fail('this is no disjunction', pq.concl);
  const [a, b] = [leftOf(pq.concl), rightOf(pq.concl)];
  return PROVE_HYP(DISCH(b, right), PROVE_HYP(DISCH(a, left), PROVE_HYP(pq, at(either(), a, b, left.concl))));
}

const existential = lemma(() => unfolded(definitionOf('?'), term`P : 'a -> bool`));

/** P x ⊢ (∃) P */
const witnessed = lemma(() => {
  const every = term`∀x : 'a. P x ⇒ q`;
  return EQ_MP(SYM(existential()), GEN(q, DISCH(every, UNDISCH(SPEC(term`x : 'a`, ASSUME(every))))));
});

const predicateOf = (some: Term): Term =>
  headOf(some, 1) === SOME ? rightOf(some) : fail('this is not existentially quantified', some);

/** From ⊢ p[t/x], gives ⊢ `claim`, which is ∃x. p. */
export function EXISTS(claim: Term, x: Term, theorem: Theorem): Theorem {
  const P = predicateOf(claim);
  const applied = P.kind === 'abs' ? EQ_MP(SYM(BETA(call(P, x))), theorem) : theorem;
  return PROVE_HYP(applied, instance(witnessed(), { P, x }, { a: x.type }));
}

/** From ⊢ p, gives ⊢ ∃x₁ … xₙ. p. */
export const SIMPLE_EXISTS = (xs: readonly Term[], theorem: Theorem): Theorem =>
  xs.reduceRight((so, x) => EXISTS(exists([x], so.concl), x, so), theorem);

/** (∃) P, ∀x. P x ⇒ q ⊢ q */
const chosen = lemma(() => UNDISCH(SPEC(q, EQ_MP(existential(), ASSUME(leftOf(existential().concl))))));

/** From ⊢ ∃x. p and p[y/x] ⊢ q, gives ⊢ q, where y is free nowhere else. */
export function CHOOSE(y: Term, some: Theorem, theorem: Theorem): Theorem {
  const P = predicateOf(some.concl);
  const applied = call(P, y);
  const opened = P.kind === 'abs' ? PROVE_HYP(EQ_MP(BETA(applied), ASSUME(applied)), theorem) : theorem;
  if (isFreeIn(y, P) || isFreeIn(y, theorem.concl)) fail('the chosen variable is not new', y);
  return PROVE_HYP(
    GEN(y, DISCH(applied, opened)),
    PROVE_HYP(some, instance(chosen(), { P, q: theorem.concl }, { a: y.type })),
  );
}

/** (∃) P ⊢ P ((@) P) */
const selected = lemma(() => {
  const [P, x] = [term`P : 'a -> bool`, term`x : 'a`];
  return CHOOSE(x, ASSUME(formula`(?) ${P}`), UNDISCH(SPECL([P, x], classical().choice)));
});

/** From ⊢ (∃) P, gives ⊢ P ((@) P). */
export function AT_CHOICE(some: Theorem): Theorem {
  const P = predicateOf(some.concl);
  return PROVE_HYP(some, instance(selected(), { P }, { a: domainOf(P.type) }));
}

/** From ⊢ ∃x. p, gives ⊢ p[(@x. p)/x]. */
export function SELECT_RULE(some: Theorem): Theorem {
  const applied = AT_CHOICE(some);
  return functionOf(applied.concl).kind === 'abs' ? EQ_MP(BETA(applied.concl), applied) : applied;
}

const eta = lemma(() => SPEC(term`t : 'a -> 'b`, classical().extensionality));

/** ⊢ (λx. t x) = t */
export const ETA = (t: Term): Theorem => instance(eta(), { t }, { a: domainOf(t.type), b: rangeOf(t.type) });

/** From ⊢ f x = g x, gives ⊢ f = g, where x is free nowhere else. */
export function EXT(pointwise: Theorem): Theorem {
  const { concl } = pointwise;
  const [left, right] = isEquation(concl) ? [leftOf(concl), rightOf(concl)] : [];
  if (left?.kind !== 'app' || right?.kind !== 'app') fail('this is not of the form f x = g x', concl);
  return TRANS(SYM(ETA(left.fn)), ABS(left.arg, pointwise), ETA(right.fn));
}

/** ⊢ p ∨ ¬p, by Diaconescu's argument: if p, the two predicates below are one, and so are their choices. */
const excludedMiddle = lemma(() => {
  const z = variable('z', bool);
  const [U, V] = [T, F].map((value) => formula`${z} = ${value} ∨ p`) as [Term, Term];
  const [u, v] = [U, V].map((body) => {
    const value = rightOf(leftOf(body));
    return SELECT_RULE(EXISTS(exists([z], body), value, DISJ1(REFL(value), p)));
  }) as [Theorem, Theorem];
  const [inU, inV] = [U, V].map((body) => DISJ2(leftOf(body), ASSUME(p))) as [Theorem, Theorem];
  const same = AP_TERM(term`(@) : (bool -> bool) -> bool`, ABS(z, DEDUCT_ANTISYM_RULE(inU, inV)));
  const clash = EQ_MP(TRANS(SYM(ASSUME(leftOf(u.concl))), same, ASSUME(leftOf(v.concl))), TRUTH());
  const ifTrue = DISJ1(ASSUME(p), not(p));
  return DISJ_CASES(u, DISJ_CASES(v, DISJ2(p, NOT_INTRO(DISCH(p, clash))), ifTrue), ifTrue);
});

export const EXCLUDED_MIDDLE = (claim: Term): Theorem => at(excludedMiddle(), claim);

/** ¬p ⇔ F ⊢ p */
const doubleNegation = lemma(() =>
  DISJ_CASES(excludedMiddle(), ASSUME(p), CONTR(p, EQ_MP(ASSUME(equation(not(p), F)), ASSUME(not(p))))),
);

/** From ¬p ⊢ F, gives ⊢ p. */
export const CCONTR = (claim: Term, falsity: Theorem): Theorem =>
  PROVE_HYP(refuted(not(claim), falsity), at(doubleNegation(), claim));

/** From p = T ⊢ c and p = F ⊢ c, gives ⊢ c. */
export const byCases = (claim: Term, ifTrue: Theorem, ifFalse: Theorem): Theorem =>
  DISJ_CASES(
    EXCLUDED_MIDDLE(claim),
    PROVE_HYP(EQT_INTRO(ASSUME(claim)), ifTrue),
    PROVE_HYP(EQF_INTRO(ASSUME(not(claim))), ifFalse),
  );

/** Turns round the equation under the outer quantifiers, and in each conjunct. */
export function GSYM(theorem: Theorem): Theorem {
  const { concl, hyps } = theorem;
  if (isAnd(concl)) return CONJ(GSYM(CONJUNCT1(theorem)), GSYM(CONJUNCT2(theorem)));
  if (isImplies(concl)) return DISCH(leftOf(concl), GSYM(UNDISCH(theorem)));
  if (!isForall(concl)) return SYM(theorem);
  const x = variant(abstractionOf(concl).variable, [...hyps, concl]);
  return GEN(x, GSYM(SPEC(x, theorem)));
}

/** From ⊢ p[t₁/x₁, …], gives ⊢ `claim`, which is ∃x₁ … xₙ. p. */
export function EXISTSL(claim: Term, [first, ...rest]: readonly Term[], theorem: Theorem): Theorem {
  if (!first) return theorem;
  return EXISTS(claim, first, EXISTSL(rightOf(BETA(call(rightOf(claim), first)).concl), rest, theorem));
}

/** Proves something from ⊢ ∃x₁ … xₙ. p by way of p, with these variables for the xᵢ. */
export function CHOOSEL(
  [first, ...rest]: readonly Term[],
  some: Theorem,
  prove: (body: Theorem) => Theorem,
): Theorem {
  if (!first) return prove(some);
  return CHOOSE(
    first,
    some,
    CHOOSEL(rest, ASSUME(rightOf(BETA(call(rightOf(some.concl), first)).concl)), prove),
  );
}
