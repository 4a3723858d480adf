// Alpha-equivalence in time that follows the size of the graph.
//
// Call two terms similar when they differ only in the names of their variables, free ones included. That does not
// depend on the binders around them, so it can be remembered. Similar terms list their free variables in
// corresponding order, and are alpha-equivalent exactly when the two lists are equal.
import { copyOf, dropping, indexIn, NONE } from './guard.js';
import { setTwin, twinOf, type Term } from './term.js';

/** The representative of the terms already found similar to this one. */
function representative(term: Term): Term {
  let root = term;
  for (let twin = twinOf(root); twin; twin = twinOf(root)) root = twin;
  if (root !== term) setTwin(term, root);
  return root;
}

function similarParts(a: Term, b: Term): boolean {
  switch (a.kind) {
    case 'var':
      return b.kind === 'var';
    case 'const':
      return false;
    case 'app':
      return (
        b.kind === 'app' &&
        similar(a.fn, b.fn) &&
        similar(a.arg, b.arg) &&
        overlapAlike(a.fn, a.arg, b.fn, b.arg)
      );
    case 'abs':
      return (
        b.kind === 'abs' &&
        indexIn(a.body.freeVariables, a.variable) === indexIn(b.body.freeVariables, b.variable) &&
        similar(a.body, b.body)
      );
  }
}

/** The variables that `s` shares with `f` stand in the same places as those that `t` shares with `g`. */
function overlapAlike(f: Term, s: Term, g: Term, t: Term): boolean {
  for (let i = 0; i < s.freeVariables.length; i++) {
    if (indexIn(f.freeVariables, s.freeVariables[i]) !== indexIn(g.freeVariables, t.freeVariables[i]))
      return false;
  }
  return true;
}

function similar(a: Term, b: Term): boolean {
  if (a === b) return true;
  if (a.type !== b.type || a.size !== b.size) return false;
  if (representative(a) === representative(b)) return true;
  if (!similarParts(a, b)) return false;
  if (a.kind !== 'var') setTwin(representative(b), representative(a));
  return true;
}

/** What is left of `steps` once the terms are seen to be the same, names and all. Negative if they are not seen so. */
function stepsLeft(a: Term, b: Term, steps: number): number {
  if (a === b) return steps;
  if (steps <= 0) return -1;
  if (a.kind === 'app' && b.kind === 'app') return stepsLeft(a.arg, b.arg, stepsLeft(a.fn, b.fn, steps - 1));
  if (a.kind === 'abs' && b.kind === 'abs' && a.variable === b.variable)
    return stepsLeft(a.body, b.body, steps - 1);
  return -1;
}

export function alphaEqual(a: Term, b: Term): boolean {
  if (a === b) return true;
  if (a.size !== b.size) return false;
  // Most terms that a proof compares are copies, which share their parts a few levels down.
  if (stepsLeft(a, b, 200) >= 0) return true;
  for (let i = 0; i < a.freeVariables.length; i++)
    if (a.freeVariables[i] !== b.freeVariables[i]) return false;
  return similar(a, b);
}

// Sets of terms up to alpha, as frozen lists without repetition.

function indexOf(terms: readonly Term[], term: Term): number {
  for (let i = 0; i < terms.length; i++) if (alphaEqual(terms[i]!, term)) return i;
  return -1;
}

function extended(set: readonly Term[], terms: readonly Term[]): readonly Term[] {
  let all: Term[] | undefined;
  for (let i = 0; i < terms.length; i++) {
    const term = terms[i]!;
    if (indexOf(all ?? set, term) < 0) (all ??= copyOf(set)).push(term);
  }
  return all ? Object.freeze(all) : set;
}

export const setOf = (terms: readonly Term[]): readonly Term[] => extended(NONE, terms);

export const union = (a: readonly Term[], b: readonly Term[]): readonly Term[] =>
  a === b || a.length === 0 ? b : extended(a, b);

export const remove = (terms: readonly Term[], term: Term): readonly Term[] =>
  dropping(terms, indexOf(terms, term));
