// The rules of equality, derived in Isabelle's calculus.
import type { TypeSubstitution } from '../../language/instance.js';
import type { Substitution } from '../../language/substitution.js';
import {
  abs,
  app,
  typeOf,
  variable,
  type Application,
  type Term,
  type Variable,
} from '../../language/term.js';
import { Basis, holeFor, leftSide, rightSide, typePairs, type Line } from './basis.js';

export class IsabelleRules extends Basis {
  /** A fact, with terms for the variables of these names. Its type variable becomes the type of `x`. */
  #fact(name: string, terms: Readonly<Record<string, Term>>): Line {
    const sigma = Object.entries(terms).map(([x, t]) => [variable(x, typeOf(t)), t] as const);
    return this.instantiateBare(
      terms.x ? [['a', typeOf(terms.x)]] : [],
      sigma,
      this.take({ rule: 'FACT', fact: name }),
    );
  }

  protected instantiateBare(theta: TypeSubstitution, sigma: Substitution, theorem: Line): Line {
    const typed =
      theta.length > 0
        ? this.take({ rule: 'INST_TYPE', types: typePairs(theta), premises: [theorem.id] })
        : theorem;
    return sigma.length > 0 ? this.take({ rule: 'INST', terms: sigma, premises: [typed.id] }) : typed;
  }

  /** From ⊢ x = y and ⊢ P x, gives ⊢ P y. */
  #leibniz(xy: Line, Px: Line): Line {
    return this.mp(
      this.#fact('subst', { x: leftSide(xy), y: rightSide(xy), P: (Px.concl as Application).fn }),
      xy,
      Px,
    );
  }

  refl(x: Term): Line {
    return this.#fact('refl', { x });
  }

  sym(st: Line): Line {
    return this.mp(this.#fact('sym', { x: leftSide(st), y: rightSide(st) }), st);
  }

  trans(st: Line, tu: Line): Line {
    return this.#leibniz(tu, st);
  }

  eqMp(pq: Line, p: Line): Line {
    return this.mp(this.#leibniz(pq, this.disch(p.concl, this.assume(p.concl))), p);
  }

  subst(st: Line, context: (hole: Term) => Term, premise: Line): Line {
    const hole = holeFor(st, premise);
    const at = (t: Term): Line => this.beta(app(abs(hole, context(hole)), t));
    return this.eqMp(at(rightSide(st)), this.#leibniz(st, this.eqMp(this.sym(at(leftSide(st))), premise)));
  }

  abs(x: Variable, st: Line): Line {
    const at = (body: Term): Line => this.beta(app(abs(x, body), x));
    const pointwise = this.trans(this.trans(at(leftSide(st)), st), this.sym(at(rightSide(st))));
    return this.take({ rule: 'EXT', premises: [pointwise.id] });
  }

  antisym(pq: Line, qp: Line): Line {
    return this.mp(this.#fact('iff', { p: leftSide(pq), q: rightSide(pq) }), pq, qp);
  }
}
