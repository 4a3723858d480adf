// The parts of a kernel that a mutant can get wrong. Each is given all the others, so a fault in one reaches those
// that are built on it, as it would in a real kernel.
import type { CalculusName } from '../../../spec/calculi/calculi.js';
import type { Outcome, Proved } from '../../../spec/calculi/derivation.js';
import type { Step } from '../../../spec/calculi/step.js';
import type { Condition } from '../../../spec/language/conditions.js';
import { instantiateType, type TypeSubstitution } from '../../../spec/language/instance.js';
import type { Sequent } from '../../../spec/language/sequent.js';
import { hasNamesake } from '../../../spec/language/substitution.js';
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
  /** Of the names of two variables or constants. */
  sameName(a: string, b: string): boolean;
  /** Of two variables or constants. */
  sameAtom(a: Term, b: Term): boolean;
  correspond(x: Variable, y: Variable, binders: Binders): boolean;
  alpha(a: Term, b: Term, binders: Binders): boolean;
  /** Where a comparison of two whole terms begins. */
  equal(a: Term, b: Term): boolean;
  frees(term: Term): Variable[];
  freeIn(x: Term, term: Term): boolean;
  typeVariables(term: Term): string[];
  variant(x: Variable, avoid: readonly Term[]): Variable;
  substitute(pairs: Pairs, term: Term): Term;
  substituteUnder(pairs: Pairs, term: Abstraction): Term;
  /** The variable that an abstraction binds after a substitution. */
  binderFor(pairs: Pairs, term: Abstraction): Variable;
  /** Where a substitution in a whole term begins. */
  applyTerms(pairs: Pairs, term: Term): Term;
  instantiate(theta: TypeSubstitution, term: Term): Term;
  /** Where an instantiation of a whole term begins. */
  applyTypes(theta: TypeSubstitution, term: Term): Term;
  /** The variables that an instantiated binder must stay apart from. */
  rivals(theta: TypeSubstitution, term: Abstraction): Variable[];
  distinct(terms: readonly Term[]): Term[];
  /** Of two lists that have no repeats. */
  union(a: readonly Term[], b: readonly Term[]): Term[];
  remove(terms: readonly Term[], term: Term): Term[];
  sides(term: Term): { left: Term; right: Term } | undefined;
}

/** The free variables, but for those in the parts that it `skips`. A part is at a depth, and under some binders. */
export function freesOf(
  parts: Parts,
  whole: Term,
  skips?: (term: Term, depth: number, binders: number) => boolean,
): Variable[] {
  const [found, bound]: [Set<Variable>, Variable[]] = [new Set(), []];
  function visit(term: Term, depth: number): void {
    if (skips?.(term, depth, bound.length)) return;
    if (term.kind === 'app') {
      visit(term.fn, depth + 1);
      visit(term.arg, depth + 1);
    } else if (term.kind === 'abs') {
      bound.push(term.variable);
      visit(term.body, depth + 1);
      bound.pop();
    } else if (term.kind === 'var' && !found.has(term) && !bound.some((x) => parts.sameAtom(term, x)))
      found.add(term);
  }
  visit(whole, 1);
  return [...found];
}

function occurs(parts: Parts, x: Term, term: Term): boolean {
  if (term.kind === 'app') return occurs(parts, x, term.fn) || occurs(parts, x, term.arg);
  if (term.kind === 'abs') return !parts.sameAtom(x, term.variable) && occurs(parts, x, term.body);
  return term.kind === 'var' && parts.sameAtom(x, term);
}

export const retyped = (theta: TypeSubstitution, x: Variable): Variable =>
  variable(x.name, instantiateType(theta, x.type));

export const soundParts: Parts = {
  sameType,
  sameName: (a, b) => a === b,
  sameAtom(a, b) {
    if (a.kind === 'app' || a.kind === 'abs' || b.kind !== a.kind) return false;
    return this.sameName(a.name, b.name) && (a.type === b.type || this.sameType(a.type, b.type));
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
  equal(a, b) {
    return this.alpha(a, b, []);
  },
  frees(term) {
    return freesOf(this, term);
  },
  freeIn(x, term) {
    // A fault in `frees` must reach this too. Without one there is no need to list them.
    return this.frees === soundParts.frees
      ? occurs(this, x, term)
      : this.frees(term).some((y) => this.sameAtom(x, y));
  },
  typeVariables: typeVariablesInTerm,
  variant(x, avoid) {
    return avoid.some((term) => this.freeIn(x, term))
      ? this.variant(variable(`${x.name}'`, x.type), avoid)
      : x;
  },
  substitute(pairs, term) {
    if (term.kind === 'abs') return this.substituteUnder(pairs, term);
    if (term.kind !== 'app') return pairs.find(([x]) => this.sameAtom(x, term))?.[1] ?? term;
    const fn = this.substitute(pairs, term.fn);
    const arg = this.substitute(pairs, term.arg);
    return fn === term.fn && arg === term.arg ? term : app(fn, arg);
  },
  substituteUnder(pairs, term) {
    const binder = this.binderFor(pairs, term);
    return abs(binder, this.substitute([[term.variable, binder], ...pairs], term.body));
  },
  binderFor(pairs, term) {
    const bound = term.variable;
    if (!pairs.some(([x, t]) => !this.sameAtom(x, bound) && this.freeIn(bound, t))) return bound;
    return this.variant(
      bound,
      this.frees(term).map((x) => this.substitute(pairs, x)),
    );
  },
  applyTerms(pairs, term) {
    return this.substitute(pairs, term);
  },
  instantiate(theta, term) {
    if (term.kind === 'app') return app(this.instantiate(theta, term.fn), this.instantiate(theta, term.arg));
    if (term.kind !== 'abs') return { ...term, type: instantiateType(theta, term.type) };
    const plain = retyped(theta, term.variable);
    const binder = hasNamesake(term.variable, term.body)
      ? this.variant(plain, this.rivals(theta, term))
      : plain;
    const body =
      binder.name === term.variable.name
        ? term.body
        : this.substitute([[term.variable, variable(binder.name, term.variable.type)]], term.body);
    return abs(binder, this.instantiate(theta, body));
  },
  applyTypes(theta, term) {
    return this.instantiate(theta, term);
  },
  rivals(theta, term) {
    return this.frees(term).map((x) => retyped(theta, x));
  },
  distinct(terms) {
    return terms.filter((term, i) => terms.findIndex((other, j) => j === i || this.equal(other, term)) === i);
  },
  union(a, b) {
    return [...a, ...b.filter((term) => !a.some((other) => this.equal(other, term)))];
  },
  remove(terms, term) {
    return terms.filter((other) => !this.equal(other, term));
  },
  sides: equationSides,
};

/** How a kernel differs from the sound one. */
export interface Fault {
  /** `compute` is the ten rules and COMPUTE. */
  readonly calculus?: Exclude<CalculusName, 'hol-light'> | 'compute';
  readonly parts?: Partial<Parts> & ThisType<Parts>;
  /** Whether it overlooks a broken condition. */
  readonly overlooks?: (
    condition: Condition,
    step: Step,
    outcome: Outcome,
    premises: readonly Sequent[],
  ) => boolean;
  /** Whether it refuses a step that it should take. */
  readonly balks?: (step: Step, premises: readonly Sequent[]) => boolean;
  /** What it makes of the step before it starts. */
  readonly misreads?: (step: Step, premises: readonly Sequent[]) => Step;
  /** Whether the step's theorems lose their axioms. */
  readonly forgets?: (step: Step, premises: readonly Sequent[]) => boolean;
  /** What it gives in place of a theorem that it has made. */
  readonly alters?: (theorem: Proved, step: Step, premises: readonly Sequent[]) => Proved;
}

export interface Mutant extends Fault {
  /** The fault, in a line. */
  readonly about: string;
}
