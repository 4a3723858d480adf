// What derived rules are made of: a way to take a step, and the rules of implication and equality.
import type { TypeSubstitution } from '../../language/instance.js';
import type { Sequent } from '../../language/sequent.js';
import { variant, type Substitution } from '../../language/substitution.js';
import {
  app,
  equation,
  typeOf,
  variable,
  type Application,
  type Term,
  type Variable,
} from '../../language/term.js';
import type { Theory } from '../../language/theory.js';
import { tyvar, type Type } from '../../language/type.js';
import { rulesOf, type Calculus } from '../calculus.js';
import { attempt, start, type State } from '../derivation.js';
import type { Derivation, Move, Step } from '../step.js';

export interface Line extends Sequent {
  readonly id: number;
}

/** Adds a step to a derivation, and gives its theorem. It throws if the step is not correct. */
export type Take<M = Move> = (move: M) => Line;

export class StepError extends Error {
  constructor(
    readonly rule: string,
    readonly code: string,
  ) {
    super(`a step of ${rule} breaks ${code}`);
  }
}

/** A derivation that grows from a state by the steps that are taken, which are numbered from `first`. */
export function continuing(from: State, first: number): { take: Take; steps: Derivation } {
  const steps: Step[] = [];
  let state = from;
  const take: Take = (move) => {
    const step = { ...move, id: first + steps.length };
    const { broken, theorems, next } = attempt(state, step);
    if (broken[0] || !rulesOf(from.calculus).includes(move.rule))
      throw new StepError(move.rule, broken[0] ?? 'rule-known');
    steps.push(step);
    state = next;
    return theorems[0]!;
  };
  return { take, steps };
}

export const recorder = (
  calculus: Calculus,
  theory: Theory = calculus.theory,
): ReturnType<typeof continuing> => continuing(start(calculus, theory), 1);

export const leftSide = ({ concl }: Sequent): Term => ((concl as Application).fn as Application).arg;
export const rightSide = ({ concl }: Sequent): Term => (concl as Application).arg;

/** The rules that both calculi with implication have, or derive in the same way from the abstract ones. */
export abstract class Basis {
  constructor(readonly take: Take) {}

  abstract refl(t: Term): Line;
  abstract sym(st: Line): Line;
  abstract trans(st: Line, tu: Line): Line;
  abstract eqMp(pq: Line, p: Line): Line;
  abstract abs(x: Variable, st: Line): Line;
  /** From ⊢ s = t and ⊢ C[s], gives ⊢ C[t]. `context` must not bind what it is given. */
  abstract subst(st: Line, context: (hole: Term) => Term, premise: Line): Line;
  /** From ⊢ p ⇒ q and ⊢ q ⇒ p, gives ⊢ p = q. */
  abstract antisym(pq: Line, qp: Line): Line;
  /** Types and then terms, put into a theorem without hypotheses. */
  protected abstract instantiateBare(theta: TypeSubstitution, sigma: Substitution, theorem: Line): Line;

  assume(p: Term): Line {
    return this.take({ rule: 'ASSUME', term: p });
  }

  beta(redex: Term): Line {
    return this.take({ rule: 'BETA_CONV', term: redex });
  }

  disch(p: Term, q: Line): Line {
    return this.take({ rule: 'DISCH', term: p, premises: [q.id] });
  }

  mp(pq: Line, ...premises: readonly Line[]): Line {
    return premises.reduce((so, p) => this.take({ rule: 'MP', premises: [so.id, p.id] }), pq);
  }

  undisch(pq: Line): Line {
    return this.mp(pq, this.assume(leftSide(pq)));
  }

  /** Γ ⊢ q, with the hypothesis p more. */
  weaken(p: Term, q: Line): Line {
    return this.undisch(this.disch(p, q));
  }

  /** From ⊢ f = g, gives ⊢ f x = g x. */
  applied(fg: Line, x: Term): Line {
    const fx = app(leftSide(fg), x);
    return this.subst(fg, (g) => equation(fx, app(g, x)), this.refl(fx));
  }

  mkComb(fg: Line, st: Line): Line {
    const half = this.applied(fg, leftSide(st));
    return this.subst(st, (t) => equation(leftSide(half), app(rightSide(fg), t)), half);
  }

  /** Into the whole sequent. */
  instantiate(theta: TypeSubstitution, sigma: Substitution, theorem: Line): Line {
    const bare = theorem.hyps.reduce((so, hyp) => this.disch(hyp, so), theorem);
    return theorem.hyps.reduce<Line>((so) => this.undisch(so), this.instantiateBare(theta, sigma, bare));
  }
}

/** A variable to mark a place in a term that has no other variables than these have. */
export const holeFor = (st: Sequent, premise: Sequent): Variable =>
  variant(variable('v', typeOf(leftSide(st))), [st.concl, premise.concl]);

export const typePairs = (theta: TypeSubstitution): [Type, Type][] =>
  theta.map(([name, type]) => [tyvar(name), type]);
