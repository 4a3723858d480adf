// Natural deduction for the connectives, derived from their definitions, and case analysis, derived from choice.
import { standardAxioms } from '../../spec/language/logic.js';
import { once } from '../../spec/semantics/carrier.js';
import * as kernel from '../kernel/index.js';
import { initial } from './initial.js';
import { call, instance, leftOf, rightOf, term } from './terms.js';

type Term = kernel.Term;
type Theorem = kernel.Theorem;

/** The initial theory with the axioms of extensionality and choice. */
export const classical = once(() => {
  const assert = (
    theory: kernel.Theory,
    name: 'extensionality' | 'choice',
  ): ReturnType<typeof kernel.newAxiom> =>
    kernel.newAxiom(theory, name, [], initial().scope.kernelTerm(standardAxioms[name]));
  const extensionality = assert(initial().theory, 'extensionality');
  const choice = assert(extensionality.theory, 'choice');
  return { theory: choice.theory, extensionality: extensionality.theorem, choice: choice.theorem };
});

const definition = (name: string): Theorem => initial().definitions.get(name)!;

/** The derived rules, for a theory that extends the classical one. Each lemma is proved when it is first needed. */
export class Logic {
  readonly T = term('T');
  readonly F = term('F');

  constructor(readonly theory: kernel.Theory) {}

  refl = (t: Term): Theorem => kernel.refl(this.theory, t);
  assume = (p: Term): Theorem => kernel.assume(this.theory, p);

  /** From ⊢ f = g, gives ⊢ f x = g x. */
  applied = (fg: Theorem, x: Term): Theorem => kernel.mkComb(fg, this.refl(x));

  /** From ⊢ s = (λx. t) u, gives ⊢ s = t[u/x]. */
  reduced = (st: Theorem): Theorem => kernel.trans(st, kernel.betaConv(this.theory, rightOf(st.concl)));

  /** From ⊢ f = λx₁ … xₙ. t, gives ⊢ f u₁ … uₙ = t[u₁/x₁, …]. */
  unfolded = (fg: Theorem, ...args: readonly Term[]): Theorem =>
    args.reduce((so, arg) => this.reduced(this.applied(so, arg)), fg);

  /** From ⊢ (λx. s) = (λx. t), gives ⊢ s[u/x] = t[u/x]. */
  at(fg: Theorem, u: Term): Theorem {
    return this.reduced(kernel.sym(this.reduced(kernel.sym(this.applied(fg, u)))));
  }

  readonly truth = once(() =>
    kernel.eqMp(kernel.sym(definition('T')), this.refl(leftOf(rightOf(definition('T').concl)))),
  );

  /** From ⊢ p to ⊢ p = T, and back. */
  equalsTrue = (p: Theorem): Theorem => kernel.eqMp(instance(this.#equalsTrue(), { p: p.concl }), p);
  fromTrue = (pT: Theorem): Theorem => kernel.eqMp(kernel.sym(pT), this.truth());

  /** ⊢ p = (p = T) */
  readonly #equalsTrue = once(() =>
    kernel.deductAntisym(
      this.fromTrue(this.assume(term('p = T'))),
      kernel.deductAntisym(this.assume(term('p : bool')), this.truth()),
    ),
  );

  readonly #conjunction = once(() => this.unfolded(definition('/\\'), term('p : bool'), term('q : bool')));

  /** p, q ⊢ p ∧ q */
  readonly #both = once(() => {
    const f = term('f : bool -> bool -> bool');
    const [p, q] = [term('p : bool'), term('q : bool')].map((each) => this.equalsTrue(this.assume(each))) as [
      Theorem,
      Theorem,
    ];
    return kernel.eqMp(
      kernel.sym(this.#conjunction()),
      kernel.abs(f, kernel.mkComb(kernel.mkComb(this.refl(f), p), q)),
    );
  });

  readonly #halves = once(() =>
    ['\\u v : bool. u', '\\u v : bool. v'].map((text) => {
      const selected = this.at(kernel.eqMp(this.#conjunction(), this.assume(term('p /\\ q'))), term(text));
      const select = (side: Term): Theorem =>
        this.unfolded(this.refl(term(text)), leftOf(side), rightOf(side));
      return this.fromTrue(
        kernel.trans(
          kernel.trans(kernel.sym(select(leftOf(selected.concl))), selected),
          select(rightOf(selected.concl)),
        ),
      );
    }),
  );

  conjoin = (p: Theorem, q: Theorem): Theorem =>
    kernel.proveHyp(p, kernel.proveHyp(q, instance(this.#both(), { p: p.concl, q: q.concl })));

  conjunct = (side: 0 | 1, pq: Theorem): Theorem =>
    kernel.proveHyp(pq, instance(this.#halves()[side]!, { p: leftOf(pq.concl), q: rightOf(pq.concl) }));

  /** ⊢ (p ⇒ q) = (p ∧ q ⇔ p) */
  readonly #implication = once(() => this.unfolded(definition('==>'), term('p : bool'), term('q : bool')));

  discharge(p: Term, q: Theorem): Theorem {
    const both = this.conjoin(this.assume(p), q);
    const equivalence = kernel.deductAntisym(both, this.conjunct(0, this.assume(both.concl)));
    return kernel.eqMp(kernel.sym(instance(this.#implication(), { p, q: q.concl })), equivalence);
  }

  modusPonens(pq: Theorem, p: Theorem): Theorem {
    const equivalence = kernel.eqMp(instance(this.#implication(), { p: p.concl, q: rightOf(pq.concl) }), pq);
    return this.conjunct(1, kernel.eqMp(kernel.sym(equivalence), p));
  }

  /** ⊢ (∀) P = (P = λx. T) */
  #universal(predicate: Term): Theorem {
    return this.unfolded(
      instance(definition('!'), {}, { a: (predicate.type as kernel.TypeApplication).args[0]! }),
      predicate,
    );
  }

  specialise = (all: Theorem, t: Term): Theorem =>
    this.fromTrue(this.at(kernel.eqMp(this.#universal(rightOf(all.concl)), all), t));

  generalise = (x: Term, p: Theorem): Theorem =>
    kernel.eqMp(
      kernel.sym(this.#universal(kernel.mkAbstraction(x, p.concl))),
      kernel.abs(x, this.equalsTrue(p)),
    );

  /** From ⊢ F, anything. */
  absurd = (falsity: Theorem, p: Term): Theorem => this.specialise(kernel.eqMp(definition('F'), falsity), p);

  /** From p ⊢ F, gives ⊢ p = F. */
  equalsFalse = (p: Term, falsity: Theorem): Theorem =>
    kernel.deductAntisym(this.absurd(this.assume(this.F), p), falsity);

  /** p ⊢ p ∨ q, and q ⊢ p ∨ q. */
  readonly #disjuncts = once(() =>
    ['p', 'q'].map((name) => {
      const r = this.modusPonens(this.assume(term(`${name} ==> r`)), this.assume(term(`${name} : bool`)));
      const general = this.generalise(
        r.concl,
        this.discharge(term('p ==> r'), this.discharge(term('q ==> r'), r)),
      );
      return kernel.eqMp(
        kernel.sym(this.unfolded(definition('\\/'), term('p : bool'), term('q : bool'))),
        general,
      );
    }),
  );

  #disjoin(side: 0 | 1, whole: Term, half: Theorem): Theorem {
    return kernel.proveHyp(half, instance(this.#disjuncts()[side]!, { p: leftOf(whole), q: rightOf(whole) }));
  }

  /** From ⊢ p ∨ q, p ⊢ r and q ⊢ r, gives ⊢ r. */
  #either(pq: Theorem, left: Theorem, right: Theorem): Theorem {
    const [p, q] = [leftOf(pq.concl), rightOf(pq.concl)];
    const choose = this.specialise(kernel.eqMp(this.unfolded(definition('\\/'), p, q), pq), left.concl);
    return this.modusPonens(this.modusPonens(choose, this.discharge(p, left)), this.discharge(q, right));
  }

  /** ⊢ (λx. t x) = t */
  eta = (t: Term): Theorem => {
    const [a, b] = (t.type as kernel.TypeApplication).args as [kernel.Type, kernel.Type];
    return instance(this.#eta(), { t }, { a, b });
  };

  readonly #eta = once(() => this.specialise(classical().extensionality, term("t : 'a -> 'b")));

  /** b = T ⇒ c, b = F ⇒ c ⊢ c, by Diaconescu's argument: if b, the two predicates below are one, and so are their choices. */
  readonly #cases = once(() => {
    const [b, z] = [term('b : bool'), term('z : bool')];
    const [U, V] = ['T', 'F'].map((value) => term(`\\z. (z = ${value}) \\/ b`)) as [
      kernel.Abstraction,
      kernel.Abstraction,
    ];
    const [u, v] = [U, V].map((predicate, i) => {
      const value = [this.T, this.F][i]!;
      const choice = this.specialise(
        this.specialise(instance(classical().choice, {}, { a: kernel.boolType }), predicate),
        value,
      );
      const reduct = kernel.betaConv(this.theory, call(predicate, value));
      const chosen = this.modusPonens(
        choice,
        kernel.eqMp(kernel.sym(reduct), this.#disjoin(0, rightOf(reduct.concl), this.refl(value))),
      );
      return kernel.eqMp(kernel.betaConv(this.theory, chosen.concl), chosen);
    }) as [Theorem, Theorem];
    const [inU, inV] = [U, V].map(({ body }) => this.#disjoin(1, body, this.assume(b))) as [Theorem, Theorem];
    const same = kernel.mkComb(
      this.refl(term('(@) : (bool -> bool) -> bool')),
      kernel.abs(z, kernel.deductAntisym(inU, inV)),
    );
    const clash = kernel.trans(
      kernel.trans(kernel.sym(this.assume(leftOf(u.concl))), same),
      this.assume(leftOf(v.concl)),
    );
    const ifTrue = this.modusPonens(this.assume(term('(b = T) ==> c')), this.equalsTrue(this.assume(b)));
    const ifFalse = this.modusPonens(
      this.assume(term('(b = F) ==> c')),
      this.equalsFalse(b, kernel.eqMp(clash, this.truth())),
    );
    return this.#either(u, this.#either(v, ifFalse, ifTrue), ifTrue);
  });

  /** From b = T ⊢ c and b = F ⊢ c, gives ⊢ c. */
  byCases(b: Term, ifTrue: Theorem, ifFalse: Theorem): Theorem {
    const [whenTrue, whenFalse] = [
      this.discharge(kernel.mkEquation(b, this.T), ifTrue),
      this.discharge(kernel.mkEquation(b, this.F), ifFalse),
    ];
    return kernel.proveHyp(
      whenTrue,
      kernel.proveHyp(whenFalse, instance(this.#cases(), { b, c: ifTrue.concl })),
    );
  }

  /** ⊢ T ∧ q ⇔ q, and ⊢ F ∧ q ⇔ F. */
  readonly conjunctionTable = once(() => [
    kernel.deductAntisym(
      this.conjoin(this.truth(), this.assume(term('q : bool'))),
      this.conjunct(1, this.assume(term('T /\\ q'))),
    ),
    this.equalsFalse(term('F /\\ q'), this.conjunct(0, this.assume(term('F /\\ q')))),
  ]);

  /** ⊢ (T ⇔ F) ⇔ F, and ⊢ (F ⇔ T) ⇔ F. */
  readonly unequal = once(() => [
    this.equalsFalse(term('T = F'), kernel.eqMp(this.assume(term('T = F')), this.truth())),
    this.equalsFalse(term('F = T'), this.fromTrue(this.assume(term('F = T')))),
  ]);
}
