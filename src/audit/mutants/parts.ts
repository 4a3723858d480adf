// The parts of a kernel that a mutant can get wrong. Each is given all the others, so a fault in one reaches those
// that are built on it, as it would in a real kernel.
import type { CalculusName } from '../../../spec/calculi/calculi.js';
import type { Outcome } from '../../../spec/calculi/derivation.js';
import type { Step } from '../../../spec/calculi/step.js';
import type { Condition } from '../../../spec/language/conditions.js';
import { instantiateType, type TypeSubstitution } from '../../../spec/language/instance.js';
import type { Sequent } from '../../../spec/language/sequent.js';
import {
  abs,
  app,
  equationSides,
  typeOf,
  typeVariablesInTerm,
  variable,
  type Abstraction,
  type Term,
  type Variable,
} from '../../../spec/language/term.js';
import { sameType, type Type } from '../../../spec/language/type.js';

export type Pairs = readonly (readonly [Term, Term])[];

/** Pairs of binders, innermost first. */
export type Binders = readonly (readonly [Variable, Variable])[];

export interface Parts {
  sameType(a: Type, b: Type): boolean;
  /** Of two variables or constants. */
  sameAtom(a: Term, b: Term): boolean;
  correspond(x: Variable, y: Variable, binders: Binders): boolean;
  alpha(a: Term, b: Term, binders: Binders): boolean;
  frees(term: Term): Variable[];
  typeVariables(term: Term): string[];
  variant(x: Variable, avoid: readonly Term[]): Variable;
  substitute(pairs: Pairs, term: Term): Term;
  substituteUnder(pairs: Pairs, term: Abstraction): Term;
  instantiate(theta: TypeSubstitution, term: Term): Term;
  /** The variables that an instantiated binder must stay apart from. */
  rivals(theta: TypeSubstitution, term: Abstraction): Variable[];
  union(a: readonly Term[], b: readonly Term[]): Term[];
  remove(terms: readonly Term[], term: Term): Term[];
  sides(term: Term): { left: Term; right: Term } | undefined;
}

export const isFree = (parts: Parts, x: Term, term: Term): boolean =>
  parts.frees(term).some((y) => parts.sameAtom(x, y));

export const retyped = (theta: TypeSubstitution, x: Variable): Variable =>
  variable(x.name, instantiateType(theta, x.type));

export const soundParts: Parts = {
  sameType,
  sameAtom(a, b) {
    return (
      'name' in a && 'name' in b && a.kind === b.kind && a.name === b.name && this.sameType(a.type, b.type)
    );
  },
  correspond(x, y, binders) {
    const nearest = binders.find(([left, right]) => this.sameAtom(left, x) || this.sameAtom(right, y));
    return nearest ? this.sameAtom(nearest[0], x) && this.sameAtom(nearest[1], y) : this.sameAtom(x, y);
  },
  alpha(a, b, binders) {
    if (a.kind === 'app' && b.kind === 'app')
      return this.alpha(a.fn, b.fn, binders) && this.alpha(a.arg, b.arg, binders);
    if (a.kind === 'abs' && b.kind === 'abs') {
      return (
        this.sameType(typeOf(a.variable), typeOf(b.variable)) &&
        this.alpha(a.body, b.body, [[a.variable, b.variable], ...binders])
      );
    }
    return a.kind === 'var' && b.kind === 'var' ? this.correspond(a, b, binders) : this.sameAtom(a, b);
  },
  frees(term) {
    if (term.kind === 'abs') return this.frees(term.body).filter((x) => !this.sameAtom(x, term.variable));
    return term.kind === 'app'
      ? [...this.frees(term.fn), ...this.frees(term.arg)]
      : term.kind === 'var'
        ? [term]
        : [];
  },
  typeVariables: typeVariablesInTerm,
  variant(x, avoid) {
    return avoid.some((term) => isFree(this, x, term))
      ? this.variant(variable(`${x.name}'`, x.type), avoid)
      : x;
  },
  substitute(pairs, term) {
    if (term.kind === 'abs') return this.substituteUnder(pairs, term);
    if (term.kind !== 'app') return pairs.find(([x]) => this.sameAtom(x, term))?.[1] ?? term;
    const [fn, arg] = [this.substitute(pairs, term.fn), this.substitute(pairs, term.arg)];
    return fn === term.fn && arg === term.arg ? term : app(fn, arg);
  },
  substituteUnder(pairs, term) {
    const binder = this.variant(
      term.variable,
      this.frees(term).map((x) => this.substitute(pairs, x)),
    );
    return abs(binder, this.substitute([[term.variable, binder], ...pairs], term.body));
  },
  instantiate(theta, term) {
    if (term.kind === 'app') return app(this.instantiate(theta, term.fn), this.instantiate(theta, term.arg));
    if (term.kind !== 'abs') return { ...term, type: instantiateType(theta, term.type) };
    const binder = this.variant(retyped(theta, term.variable), this.rivals(theta, term));
    const body =
      binder.name === term.variable.name
        ? term.body
        : this.substitute([[term.variable, variable(binder.name, term.variable.type)]], term.body);
    return abs(binder, this.instantiate(theta, body));
  },
  rivals(theta, term) {
    return this.frees(term).map((x) => retyped(theta, x));
  },
  union(a, b) {
    return [...a, ...b].filter(
      (term, i, all) => !all.slice(0, i).some((other) => this.alpha(other, term, [])),
    );
  },
  remove(terms, term) {
    return terms.filter((other) => !this.alpha(other, term, []));
  },
  sides: equationSides,
};

export interface Mutant {
  /** The fault, in a line. */
  readonly about: string;
  readonly calculus?: Exclude<CalculusName, 'hol-light'>;
  readonly parts?: Partial<Parts> & ThisType<Parts>;
  /** Whether it overlooks a broken condition. */
  readonly overlooks?: (condition: Condition, step: Step, outcome: Outcome) => boolean;
  /** Whether it refuses a step that it should take. */
  readonly balks?: (step: Step, premises: readonly Sequent[]) => boolean;
  /** What it makes of the step before it starts. */
  readonly misreads?: (step: Step, premises: readonly Sequent[]) => Step;
  /** Whether the step's theorems lose their axioms. */
  readonly forgets?: (step: Step) => boolean;
}
