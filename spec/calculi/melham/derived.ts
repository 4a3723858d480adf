// Melham's derived rules, from his primitives.
import type { TypeSubstitution } from '../../language/instance.js';
import { boundBy, not } from '../../language/logic.js';
import { sequent, termsOf } from '../../language/sequent.js';
import { substitute, variant } from '../../language/substitution.js';
import type { Term } from '../../language/term.js';
import { tyvar, type Type } from '../../language/type.js';
import { leftSide, rightSide, type Line, type Take } from '../derived/basis.js';
import { GordonPittsRules } from '../derived/gordon-pitts.js';
import { existsType, forallType, instantiateFree, typeBinding } from './language.js';
import type { MelhamMove } from './rules.js';

export class MelhamRules extends GordonPittsRules {
  constructor(override readonly take: Take<MelhamMove>) {
    super(take);
  }

  generalise(alpha: string, theorem: Line): Line {
    return this.take({ rule: 'TY_INTRO', variable: alpha, premises: [theorem.id] });
  }

  specialise(type: Type, all: Line): Line {
    return this.take({ rule: 'TY_ELIM', type, premises: [all.id] });
  }

  /** With this, `instantiate` is 4.6: for several types at once, and for the whole sequent. */
  protected override retype(theta: TypeSubstitution, closed: Line): Line {
    const general = theta.reduceRight((so, [alpha]) => this.generalise(alpha, so), closed);
    return theta.reduce((so, [, type]) => this.specialise(type, so), general);
  }

  /** 4.5. From Γ ⊢ M = N, gives Γ ⊢ (∀ty α. M) = (∀ty α. N). */
  congruence(alpha: string, same: Line): Line {
    const oneWay = (from: Line): Line => {
      const all = forallType(alpha, leftSide(from));
      return this.disch(
        all,
        this.generalise(alpha, this.eqMp(from, this.specialise(tyvar(alpha), this.assume(all)))),
      );
    };
    return same.hyps.reduce(
      (so, hyp) => this.weaken(hyp, so),
      this.antisym(oneWay(same), oneWay(this.sym(same))),
    );
  }

  /** 4.7. ⊢ (∀ty α. M) = (∀ty β. M[β/α]) */
  renaming(all: Term, beta: string): Line {
    const as = (alpha: string, from: Term): Line =>
      this.disch(from, this.generalise(alpha, this.specialise(tyvar(alpha), this.assume(from))));
    const forth = as(beta, all);
    return this.antisym(forth, as(typeBinding(all)!.alpha, rightSide(forth)));
  }

  /** 5.1. From Γ ⊢ P[σ/α], gives Γ ⊢ `claim`, which is ∃ty α. P. */
  existsIntro(claim: Term, type: Type, theorem: Line): Line {
    const definition = this.take({ rule: 'EX_DEF', term: claim });
    const { variable: bound, body } = boundBy('!', rightSide(definition))!;
    const q = variant(bound, [...termsOf(theorem), claim]);
    const every = substitute([[bound, q]], leftSide(sequent([], body)));
    const general = this.gen(
      q,
      this.disch(every, this.mp(this.specialise(type, this.assume(every)), theorem)),
    );
    return this.eqMp(this.sym(definition), general);
  }

  /** 5.1. From Γ ⊢ ∃ty α. P and Γ, P[β/α] ⊢ Q, gives Γ ⊢ Q. A step fails if β is free in Γ, in Q or in ∃ty α. P. */
  existsElim(some: Line, beta: string, theorem: Line): Line {
    const { alpha, body } = typeBinding(some.concl)!;
    const every = this.generalise(beta, this.disch(instantiateFree([[alpha, tyvar(beta)]], body), theorem));
    return this.mp(
      this.spec(this.eqMp(this.take({ rule: 'EX_DEF', term: some.concl }), some), theorem.concl),
      every,
    );
  }

  /** 5.2. ⊢ (∃ty α. P) = ¬∀ty α. ¬P */
  duality(alpha: string, P: Term): Line {
    const [some, none] = [existsType(alpha, P), forallType(alpha, not(P))];
    const clash = this.contradict(this.specialise(tyvar(alpha), this.assume(none)), this.assume(P));
    const forth = this.refute(none, this.existsElim(this.assume(some), alpha, clash));
    const never = this.refute(
      P,
      this.contradict(this.assume(not(some)), this.existsIntro(some, tyvar(alpha), this.assume(P))),
    );
    const back = this.byContradiction(
      some,
      this.contradict(this.assume(not(none)), this.generalise(alpha, never)),
    );
    return this.antisym(this.disch(some, forth), this.disch(not(none), back));
  }
}
