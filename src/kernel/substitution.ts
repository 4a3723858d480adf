// Replacing variables and type variables in terms, without capture, in time that follows the size of the graph.
import {
  isFreeIn,
  mkAbstraction,
  mkApplication,
  mkConstant,
  mkVariable,
  type Abstraction,
  type Term,
  type Variable,
} from './term.js';
import type { Type } from './type.js';

/** A term no larger than this is rebuilt at each occurrence, which is cheaper than remembering it. */
const SMALL = 64;

/** So many entries go in a list, since a map costs more to make than most substitutions do to apply. */
const FEW = 8;

interface Entry {
  readonly x: Variable;
  readonly image: Term;
  readonly earlier: Entry | undefined;
}

export class Substitution {
  /** What a subterm becomes depends only on the images of its free variables. */
  #results: Map<Term, { images: Term[]; result: Term }[]> | undefined;

  #count = 0;
  #few: Entry | undefined;
  #later: Map<Variable, Term> | undefined;
  /** The bits of the variables that are replaced, and those of their images. */
  #going = 0;
  #coming = 0;

  /**
   * Gives each free variable its entry in `images`, and applies `retype` to the types of all other variables and of
   * the constants. An entry must have the retyped type of its variable.
   */
  constructor(
    images?: ReadonlyMap<Variable, Term>,
    readonly retype?: (type: Type) => Type,
  ) {
    if (images) for (const [x, image] of images) this.set(x, image);
  }

  /** The latest entry for the variable. */
  get(x: Variable): Term | undefined {
    const image = this.#later?.get(x);
    if (image !== undefined) return image;
    for (let entry = this.#few; entry !== undefined; entry = entry.earlier)
      if (entry.x === x) return entry.image;
    return undefined;
  }

  set(x: Variable, image: Term): this {
    if (this.#count++ < FEW) this.#few = { x, image, earlier: this.#few };
    else (this.#later ??= new Map()).set(x, image);
    if (image === x) return this;
    this.#going |= x.bits;
    this.#coming |= image.bits;
    return this;
  }

  #retyped(x: Variable): Variable {
    return this.retype ? mkVariable(x.name, this.retype(x.type)) : x;
  }

  #imageOf(x: Variable): Term {
    return this.get(x) ?? this.#retyped(x);
  }

  /** Whether `binder` would capture something that comes in for a free variable of the term. */
  #captures(binder: Variable, { freeVariables }: Term): boolean {
    for (let i = 0; i < freeVariables.length; i++)
      if (isFreeIn(binder, this.#imageOf(freeVariables[i]!))) return true;
    return false;
  }

  #underBinder(term: Abstraction): Term {
    let binder = this.#retyped(term.variable);
    if (this.retype || (binder.bits & this.#coming) !== 0)
      while (this.#captures(binder, term)) binder = mkVariable(`${binder.name}'`, binder.type);
    const outside = this.#imageOf(term.variable);
    if (binder !== outside) this.set(term.variable, binder);
    const body = this.apply(term.body);
    if (binder !== outside) this.set(term.variable, outside);
    return binder === term.variable && body === term.body ? term : mkAbstraction(binder, body);
  }

  #rebuild(term: Term): Term {
    switch (term.kind) {
      case 'var':
        return this.#imageOf(term);
      case 'const':
        return mkConstant(term.constant, this.retype!(term.type));
      case 'app': {
        const fn = this.apply(term.fn);
        const arg = this.apply(term.arg);
        return fn === term.fn && arg === term.arg ? term : mkApplication(fn, arg);
      }
      case 'abs':
        return this.#underBinder(term);
    }
  }

  apply(term: Term): Term {
    if ((term.bits & this.#going) === 0 && !this.retype) return term;
    return term.size <= SMALL ? this.#rebuild(term) : this.#remembered(term);
  }

  #remembered(term: Term): Term {
    const images = term.freeVariables.map((x) => this.#imageOf(x));
    if (!this.retype && images.every((image, i) => image === term.freeVariables[i])) return term;
    const earlier = (this.#results ??= new Map<Term, { images: Term[]; result: Term }[]>()).get(term) ?? [];
    const found = earlier.find((entry) => entry.images.every((image, i) => image === images[i]));
    if (found) return found.result;
    const result = this.#rebuild(term);
    earlier.push({ images, result });
    this.#results.set(term, earlier);
    return result;
  }
}
