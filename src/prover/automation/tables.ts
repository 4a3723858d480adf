// Long conjunctions with a clause for each constructor, or each pair of them. A clause is taken out only when a term needs it.
import { cached } from '../rules/development.js';
import { CONJUNCT1, CONJUNCT2 } from '../rules/natural-deduction.js';
import {
  alphaEqual,
  findFree,
  isAnd,
  isEquation,
  isForall,
  isFreeIn,
  isNot,
  leftOf,
  rightOf,
  stripped,
  type Term,
  type Theorem,
} from '../rules/terms.js';
import { dataTypeOf } from '../tactics/data-types.js';

/** Fewer clauses are as quickly made into rules all at once. */
const MIN_CLAUSES = 12;

function headIn(term: Term): Term {
  let head = term;
  while (head.kind === 'app') head = head.fn;
  return head;
}

/** The term that a clause rewrites, if that is a constant whose last argument starts with a constant, at a flat type. */
function subjectOf(clause: Term): Term | undefined {
  const { body } = stripped(isForall, clause);
  const subject = isNot(body) ? rightOf(body) : isEquation(body) ? leftOf(body) : undefined;
  const isFixed = (term: Term): boolean => headIn(term).kind === 'const';
  if (subject?.kind !== 'app' || !dataTypeOf(subject.arg.type)?.analysis) return undefined;
  const isPlain = isNot(body)
    ? isEquation(subject) && isFixed(leftOf(subject))
    : rightOf(body).freeVariables.every((x) => isFreeIn(x, subject)) &&
      !findFree(rightOf(body), (part) => alphaEqual(part, subject));
  return isPlain && isFixed(subject) && isFixed(subject.arg) ? subject : undefined;
}

const [first, rest] = [cached(CONJUNCT1), cached(CONJUNCT2)];

export class Table {
  /** The places of the clauses, by the constant in their last argument. One about an equation is there for both sides. */
  readonly #places = new Map<Term, number[]>();
  readonly #subjects: readonly Term[];

  constructor(
    readonly theorem: Theorem,
    subjects: readonly Term[],
  ) {
    this.#subjects = subjects;
    for (const [i, subject] of subjects.entries())
      for (const side of isEquation(subject) ? [leftOf(subject), rightOf(subject)] : [rightOf(subject)]) {
        const places =
          this.#places.get(headIn(side)) ?? this.#places.set(headIn(side), []).get(headIn(side))!;
        if (places.at(-1) !== i) places.push(i);
      }
  }

  /** The constant that all its clauses are about. */
  get head(): Term {
    return headIn(this.#subjects[0]!);
  }

  #clause(place: number): Theorem {
    let all = this.theorem;
    for (let i = 0; i < place; i++) all = rest(all);
    return place + 1 < this.#subjects.length ? first(all) : all;
  }

  /** In their order, and among them all that fit. */
  clausesFor(term: Term): Theorem[] {
    const places = (term.kind === 'app' && this.#places.get(headIn(term.arg))) || [];
    const fits = (subject: Term): boolean =>
      !(isEquation(term) && isEquation(subject)) ||
      [
        [leftOf(subject), rightOf(subject)],
        [rightOf(subject), leftOf(subject)],
      ].some(
        ([left, right]) =>
          headIn(right!) === headIn(rightOf(term)) &&
          (headIn(left!).kind !== 'const' || headIn(left!) === headIn(leftOf(term))),
      );
    return places.filter((place) => fits(this.#subjects[place]!)).map((place) => this.#clause(place));
  }
}

const tables = new WeakMap<Theorem, Table | undefined>();

function tabulated(theorem: Theorem): Table | undefined {
  const subjects: Term[] = [];
  for (let all: Term | undefined = theorem.concl; all; all = isAnd(all) ? rightOf(all) : undefined) {
    const subject = subjectOf(isAnd(all) ? leftOf(all) : all);
    if (!subject || headIn(subject) !== headIn(subjects[0] ?? subject)) return undefined;
    subjects.push(subject);
  }
  return subjects.length >= MIN_CLAUSES ? new Table(theorem, subjects) : undefined;
}

/** Nothing if the theorem has another form. */
export function tableOf(theorem: Theorem): Table | undefined {
  if (!isAnd(theorem.concl) || theorem.hyps.length > 0) return undefined;
  if (!tables.has(theorem)) tables.set(theorem, tabulated(theorem));
  return tables.get(theorem);
}
