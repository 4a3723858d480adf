// Terms and sets of terms up to alpha, as the model has them, but quick on large ones that are equal to the letter.
import { alphaEqual } from '../../../spec/language/alpha.js';
import type { Sequent } from '../../../spec/language/sequent.js';
import { sameTerm, type Term } from '../../../spec/language/term.js';

/** The names that stand outside all binders, as far as a few levels down. Terms that are equal have the same. */
const namesOf = (term: Term, room: number): string =>
  term.kind === 'abs' || room === 0
    ? ''
    : term.kind === 'app'
      ? namesOf(term.fn, room - 1) + namesOf(term.arg, room - 1)
      : term.name;

/** Fewer terms than this are compared each with each. */
const FEW = 8;

/** For the steps of one derivation, in which the same nodes come again and again. */
export class Equality {
  /** For a node of the model's, one of the kernel's that is equal to the letter. */
  readonly #twins = new Map<Term, Term>();
  readonly #hints = new Map<Term, string>();

  #isSame(given: Term, model: Term): boolean {
    if (this.#twins.get(model) === given) return true;
    const isSame =
      given.kind === 'app' && model.kind === 'app'
        ? this.#isSame(given.fn, model.fn) && this.#isSame(given.arg, model.arg)
        : given.kind === 'abs' && model.kind === 'abs'
          ? this.#isSame(given.variable, model.variable) && this.#isSame(given.body, model.body)
          : sameTerm(given, model);
    if (isSame) this.#twins.set(model, given);
    return isSame;
  }

  terms(given: Term, model: Term): boolean {
    return this.#isSame(given, model) || alphaEqual(given, model);
  }

  sequents(given: Sequent, model: Sequent): boolean {
    return this.terms(given.concl, model.concl) && this.sets(given.hyps, model.hyps);
  }

  /** In groups, such that equal terms are in the same one. */
  #grouped(terms: readonly Term[], areMany: boolean): Map<string, Term[]> {
    const groups = new Map<string, Term[]>();
    for (const term of terms) {
      if (areMany && !this.#hints.has(term)) this.#hints.set(term, namesOf(term, 8));
      const hint = areMany ? this.#hints.get(term)! : '';
      if (!groups.get(hint)?.push(term)) groups.set(hint, [term]);
    }
    return groups;
  }

  sets(given: readonly Term[], model: readonly Term[]): boolean {
    if (given.length === 0 || model.length === 0) return given.length === model.length;
    const [ours, theirs] = [
      this.#grouped(model, model.length >= FEW),
      this.#grouped(given, model.length >= FEW),
    ];
    const someOf = (terms: readonly Term[], isSame: (term: Term) => boolean, other: Term): boolean =>
      terms.some(isSame) || terms.some((term) => alphaEqual(term, other));
    const match = (as: readonly Term[], bs: readonly Term[]): boolean =>
      as.every((a) => someOf(bs, (b) => this.#isSame(a, b), a)) &&
      bs.every((b) => someOf(as, (a) => this.#isSame(a, b), b));
    return (
      ours.size === theirs.size && [...ours].every(([hint, terms]) => match(theirs.get(hint) ?? [], terms))
    );
  }
}
