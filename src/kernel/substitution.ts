// Replacing variables and type variables in terms, without capture, in time that follows the size of the graph.
import {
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
const SMALL = 48;

/**
 * Gives each free variable its entry in `images`, and applies `retype` to the types of all other variables and of
 * the constants. An entry must have the retyped type of its variable. The map is used as scratch space.
 */
export function replacer(images: Map<Variable, Term>, retype?: (type: Type) => Type): (term: Term) => Term {
  // What a subterm becomes depends only on the images of its free variables.
  let results: Map<Term, { images: Term[]; result: Term }[]> | undefined;

  const retyped = (x: Variable): Variable =>
    retype && x.polymorphic ? mkVariable(x.name, retype(x.type)) : x;
  const imageOf = (x: Variable): Term => images.get(x) ?? retyped(x);

  function isUntouched({ polymorphic, freeVariables }: Term): boolean {
    if (retype && polymorphic) return false;
    for (let i = 0; i < freeVariables.length; i++)
      if (imageOf(freeVariables[i]!) !== freeVariables[i]) return false;
    return true;
  }

  function underBinder(term: Abstraction): Term {
    const incoming = term.freeVariables.map(imageOf);
    let binder = retyped(term.variable);
    while (incoming.some((t) => t.freeVariables.includes(binder)))
      binder = mkVariable(`${binder.name}'`, binder.type);
    const outside = imageOf(term.variable);
    images.set(term.variable, binder);
    const body = replace(term.body);
    images.set(term.variable, outside);
    return binder === term.variable && body === term.body ? term : mkAbstraction(binder, body);
  }

  function rebuild(term: Term): Term {
    switch (term.kind) {
      case 'var':
        return imageOf(term);
      case 'const':
        return retype ? mkConstant(term.constant, retype(term.type)) : term;
      case 'app': {
        const [fn, arg] = [replace(term.fn), replace(term.arg)];
        return fn === term.fn && arg === term.arg ? term : mkApplication(fn, arg);
      }
      case 'abs':
        return underBinder(term);
    }
  }

  function replace(term: Term): Term {
    if (isUntouched(term)) return term;
    if (term.size <= SMALL) return rebuild(term);
    const now = term.freeVariables.map(imageOf);
    const earlier = (results ??= new Map<Term, { images: Term[]; result: Term }[]>()).get(term) ?? [];
    const found = earlier.find((entry) => entry.images.every((image, i) => image === now[i]));
    if (found) return found.result;
    const result = rebuild(term);
    earlier.push({ images: now, result });
    results.set(term, earlier);
    return result;
  }

  return replace;
}
