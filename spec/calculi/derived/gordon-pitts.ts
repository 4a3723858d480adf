// The rules of equality and of natural deduction, derived from the eight rules and the facts of INIT.
import type { TypeSubstitution } from '../../language/instance.js';
import { falsity, forall, not, truth } from '../../language/logic.js';
import { instantiate, substitute, type Substitution } from '../../language/substitution.js';
import {
  app,
  equation,
  equationSides,
  freeVariables,
  spine,
  typeOf,
  type Application,
  type Constant,
  type Term,
  type Variable,
} from '../../language/term.js';
import { functionParts, type Type } from '../../language/type.js';
import { Basis, holeFor, leftSide, rightSide, typePairs, type Line } from './basis.js';

const domainOf = (f: Term): Type => functionParts(typeOf(f))!.domain;

export class GordonPittsRules extends Basis {
  /** Types, put into a closed theorem. */
  protected retype(theta: TypeSubstitution, closed: Line): Line {
    return this.take({ rule: 'INST_TYPE', types: typePairs(theta), premises: [closed.id] });
  }

  /** With these types for 'a and 'b. */
  fact(name: string, ...types: readonly Type[]): Line {
    const fact = this.take({ rule: 'FACT', fact: name });
    return types.length === 0
      ? fact
      : this.retype(
          types.map((type, i) => ['ab'[i]!, type]),
          fact,
        );
  }

  refl(t: Term): Line {
    return this.take({ rule: 'REFL', term: t });
  }

  abs(x: Variable, st: Line): Line {
    return this.take({ rule: 'ABS', term: x, premises: [st.id] });
  }

  subst(st: Line, context: (hole: Term) => Term, premise: Line): Line {
    const hole = holeFor(st, premise);
    return this.take({ rule: 'SUBST', markers: [hole], term: context(hole), premises: [premise.id, st.id] });
  }

  sym(st: Line): Line {
    return this.subst(st, (t) => equation(t, leftSide(st)), this.refl(leftSide(st)));
  }

  trans(st: Line, tu: Line): Line {
    return this.subst(tu, (u) => equation(leftSide(st), u), st);
  }

  eqMp(pq: Line, p: Line): Line {
    return this.subst(pq, (q) => q, p);
  }

  /** From ⊢ f = λx₁ … xₙ. t, gives ⊢ f u₁ … uₙ = t[u₁/x₁, …]. */
  unfold(fg: Line, ...args: readonly Term[]): Line {
    return args.reduce((so, u) => this.trans(this.applied(so, u), this.beta(app(rightSide(so), u))), fg);
  }

  /** A theorem whose conclusion is a defined constant with its arguments, with the definition put in. */
  open(theorem: Line, ...types: readonly Type[]): Line {
    return this.eqMp(this.#definitionAt(theorem.concl, types), theorem);
  }

  /** The other way. */
  close(claim: Term, theorem: Line, ...types: readonly Type[]): Line {
    return this.eqMp(this.sym(this.#definitionAt(claim, types)), theorem);
  }

  #definitionAt(formula: Term, types: readonly Type[]): Line {
    const { head, args } = spine(formula);
    return this.unfold(this.fact((head as Constant).name, ...types), ...args);
  }

  truth(): Line {
    const definition = this.fact('T');
    return this.eqMp(this.sym(definition), this.refl(equationSides(rightSide(definition))!.left));
  }

  /** A theorem whose conclusion is a redex, reduced. */
  reduce(theorem: Line): Line {
    return this.eqMp(this.beta(theorem.concl), theorem);
  }

  spec(all: Line, ...terms: readonly Term[]): Line {
    return terms.reduce((so, t) => {
      const isTrue = this.unfold(this.open(so, typeOf(t)), t);
      return this.reduce(this.eqMp(this.sym(isTrue), this.truth()));
    }, all);
  }

  antisym(pq: Line, qp: Line): Line {
    return this.mp(this.spec(this.fact('IMP_ANTISYM_AX'), leftSide(pq), rightSide(pq)), pq, qp);
  }

  /** From ⊢ p, gives ⊢ p = T. */
  #equalsTrue(p: Line): Line {
    return this.antisym(this.disch(p.concl, this.truth()), this.disch(truth, p));
  }

  gen(x: Variable, p: Line): Line {
    return this.close(forall(x, p.concl), this.abs(x, this.#equalsTrue(p)), x.type);
  }

  /** Abstracts every variable, so that none can merge with another, and applies the instance to what they become. */
  protected instantiateBare(theta: TypeSubstitution, sigma: Substitution, theorem: Line): Line {
    const xs = freeVariables(theorem.concl);
    const closed = xs.reduceRight((so, x) => this.abs(x, so), this.#equalsTrue(theorem));
    const isTrue = xs.reduce(
      (so, x) => {
        const t = substitute(sigma, instantiate(theta, x));
        return this.trans(this.sym(this.beta(app(leftSide(so), t))), this.unfold(so, t));
      },
      theta.length > 0 ? this.retype(theta, closed) : closed,
    );
    return this.eqMp(this.sym(isTrue), this.truth());
  }

  /** From ⊢ p[t/x], gives ⊢ `claim`, which is ∃x. p. */
  exists(claim: Term, t: Term, theorem: Line): Line {
    const P = (claim as Application).arg;
    const holds = this.eqMp(this.sym(this.beta(app(P, t))), theorem);
    return this.close(claim, this.mp(this.spec(this.fact('SELECT_AX', typeOf(t)), P, t), holds), typeOf(t));
  }

  /** From ⊢ ∃x. p, gives ⊢ p[(@x. p)/x]. */
  select(some: Line): Line {
    return this.reduce(this.open(some, domainOf(rightSide(some))));
  }

  conjunct(side: 0 | 1, pq: Line): Line {
    const [p, q] = [leftSide(pq), rightSide(pq)];
    const wanted = side === 0 ? p : q;
    return this.mp(this.spec(this.open(pq), wanted), this.disch(p, this.disch(q, this.assume(wanted))));
  }

  /** From p ⊢ F, gives ⊢ ¬p. */
  refute(p: Term, falsum: Line): Line {
    return this.close(not(p), this.disch(p, falsum));
  }

  /** From ⊢ ¬p and ⊢ p, gives ⊢ F. */
  contradict(notP: Line, p: Line): Line {
    return this.mp(this.open(notP), p);
  }

  /** From ¬p ⊢ F, gives ⊢ p. */
  byContradiction(p: Term, falsum: Line): Line {
    const cases = this.spec(this.open(this.spec(this.fact('BOOL_CASES_AX'), p)), p);
    const [isTrue, isFalse] = [truth, falsity].map((value) => this.assume(equation(p, value))) as [
      Line,
      Line,
    ];
    const notP = this.refute(p, this.eqMp(isFalse, this.assume(p)));
    const anything = this.open(this.mp(this.disch(not(p), falsum), notP));
    return this.mp(
      cases,
      this.disch(isTrue.concl, this.eqMp(this.sym(isTrue), this.truth())),
      this.disch(isFalse.concl, this.spec(anything, p)),
    );
  }
}
