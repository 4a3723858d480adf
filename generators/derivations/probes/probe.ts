// A probe is a small derivation that turns on one piece of a kernel's machinery at one place. It is built so that a
// wrong answer is a false theorem, and it takes each step first with arguments that are fine, to warm any cache.
import {
  abs,
  app,
  equation,
  typeOf,
  variable,
  type Term,
  type Variable,
} from '../../../spec/language/term.js';
import { bool, curried, tyvar, type Type } from '../../../spec/language/type.js';
import type { Dice } from '../../dice.js';
import type { Draft } from '../draft.js';
import type { Dimension } from '../reach/dimensions.js';
import { site } from '../reach/sites.js';

/** Where a probe's terms grow: around all that matters, between a binder and its variable, or at a third place. */
export type Spot = 'outer' | 'inner' | 'aside';

export interface Probe {
  readonly name: string;
  /** The spots that it has. */
  readonly spots: readonly Spot[];
  /** What bears on it, besides the size of its terms and its names. */
  readonly dimensions: readonly Dimension[];
  /** A right kernel must make up a name in it. */
  readonly renames?: boolean;
  /** Its symbols are to be named like the built-in ones. */
  readonly imitates?: boolean;
  readonly build: (kit: Kit) => unknown;
}

export const [a, b] = [tyvar('a'), tyvar('b')];

export const [p, q] = [variable('p', bool), variable('q', bool)];

/** Truth and falsity in terms of equality alone, which every kernel has. */
export const identity = abs(p, p);
export const truth = equation(identity, identity);
export const falsity = equation(identity, abs(p, truth));

/** A formula that says something of the terms. */
export const holds = (...terms: readonly Term[]): Term =>
  app(variable('R', curried(terms.map(typeOf), bool)), ...terms);

export const lambda = (binders: readonly Variable[], body: Term): Term =>
  binders.reduceRight((inner, x) => abs(x, inner), body);

/** A closed formula: the type has one element. */
export function singleton(type: Type): Term {
  const both = [variable('x', type), variable('y', type)];
  return equation(lambda(both, both[0]!), lambda(both, both[1]!));
}

/** What a probe is built with. */
export class Kit {
  readonly dice: Dice;
  /** Four variables of one type. */
  readonly x: Variable;
  readonly y: Variable;
  readonly z: Variable;
  readonly w: Variable;

  constructor(
    readonly draft: Draft,
    readonly spot: Spot | undefined,
    readonly type: Type,
  ) {
    this.dice = draft.dice;
    [this.x, this.y, this.z, this.w] = [
      variable('x', type),
      variable('y', type),
      variable('z', type),
      variable('w', type),
    ];
  }

  readonly outer = (term: Term): Term => (this.spot === 'outer' ? site(term) : term);
  readonly inner = (term: Term): Term => (this.spot === 'inner' ? site(term) : term);
  readonly aside = (term: Term): Term => (this.spot === 'aside' ? site(term) : term);

  /** A variable with the name of x and another type. */
  get namesake(): Variable {
    return variable('x', b);
  }
}
