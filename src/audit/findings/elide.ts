// Long terms with their padding left out, for people to read. The trace keeps them whole.
import { isPaddingName } from '../../../generators/derivations/reach/dimensions.js';
import { retyping } from '../../../generators/terms/rewrite.js';
import { numberTerm, numeralIn, vocabulary } from '../../../spec/calculi/catalogue/compute/vocabulary.js';
import { mapStep, type Step } from '../../../spec/calculi/step.js';
import type { Sequent } from '../../../spec/language/sequent.js';
import { abs, app, constant, sameTerm, sizeOf, typeOf, type Term } from '../../../spec/language/term.js';
import { extend, withSymbols, type ConstantDeclaration, type Theory } from '../../../spec/language/theory.js';
import { bool, fun, subtypes, tyapp, tyvar, type Type } from '../../../spec/language/type.js';

/** Less than this many nodes of padding, or items of a list, are shown. */
const [FEW_NODES, FEW_ITEMS] = [12, 4];

const LONGEST_LINE = 600;

/** What stands for the padding while the term is printed. */
const GAP = 'Elided_';

/** What stands before a number of COMPUTE, which is shown in decimal. */
const NUMBER = 'Decimal_';

const isPaddingType = (type: Type): boolean => type.kind === 'tyvar' && isPaddingName(type.name);

/** A type that is one other inside much padding is written as that one under the operator `…`. */
function elidedType(type: Type): Type {
  let [inner, passed] = [type, 0];
  while (inner.kind === 'tyapp' && (isPaddingName(inner.name) || inner.args.some(isPaddingType))) {
    const rest = inner.args.filter((arg) => !isPaddingType(arg));
    if (rest.length !== 1) break;
    [inner, passed] = [rest[0]!, passed + 1 + inner.args.length - 1];
  }
  if (passed >= FEW_NODES) return tyapp(GAP, [elidedType(inner)]);
  return type.kind === 'tyvar' ? type : tyapp(type.name, type.args.map(elidedType));
}

/** Prints with some values elided. */
export class Elision {
  readonly #gaps: ConstantDeclaration[] = [];
  readonly #padding = new Map<Term, boolean>();
  readonly #retyped = retyping((type) => (subtypes(type).length > FEW_NODES ? elidedType(type) : type));

  constructor(readonly theory: Theory) {}

  #gap(type: Type, name: string = GAP + this.#gaps.length): Term {
    this.#gaps.push({ name, type });
    return constant(this.#gaps.at(-1)!.name, type);
  }

  #isPadding(term: Term): boolean {
    if (!this.#padding.has(term)) {
      const is =
        term.kind === 'app'
          ? this.#isPadding(term.fn) && this.#isPadding(term.arg)
          : term.kind === 'abs'
            ? this.#isPadding(term.variable) && this.#isPadding(term.body)
            : isPaddingName(term.name) ||
              /'{4}$/.test(term.name) ||
              (term.kind === 'const' && term.name === '=');
      this.#padding.set(term, is);
    }
    return this.#padding.get(term)!;
  }

  /** The one part of a term that is no padding, if all the rest is. */
  #within(term: Term): Term | undefined {
    if (term.kind === 'abs') return this.#isPadding(term.variable) ? term.body : undefined;
    if (term.kind !== 'app' || term.fn.kind === 'const') return undefined;
    return this.#isPadding(term.fn) ? term.arg : this.#isPadding(term.arg) ? term.fn : undefined;
  }

  #shortened(term: Term): Term {
    if (term.kind === 'var' || term.kind === 'const') return term;
    const number = term.kind === 'app' ? numeralIn(term.arg) : undefined;
    if (number !== undefined && sameTerm(term, numberTerm(number)))
      return this.#gap(typeOf(term), NUMBER + number);
    if (this.#isPadding(term)) return sizeOf(term) > FEW_NODES ? this.#gap(typeOf(term)) : term;
    let inner: Term = term;
    for (let next = this.#within(inner); next; next = this.#within(inner)) inner = next;
    if (inner !== term && sizeOf(term) - sizeOf(inner) > FEW_NODES)
      return app(this.#gap(fun(typeOf(inner), typeOf(term))), this.#shortened(inner));
    return term.kind === 'app'
      ? app(this.#shortened(term.fn), this.#shortened(term.arg))
      : abs(term.variable, this.#shortened(term.body));
  }

  readonly term = (term: Term): Term => this.#shortened(this.#retyped(term));

  /** Each run of padding in a long list becomes one gap. */
  #list<T>(items: readonly T[], isPadding: (item: T) => boolean, gap: () => T): T[] {
    if (items.filter(isPadding).length < FEW_ITEMS) return [...items];
    return items.flatMap((item, i) =>
      !isPadding(item) ? [item] : i > 0 && isPadding(items[i - 1]!) ? [] : [gap()],
    );
  }

  sequent({ hyps, concl }: Sequent): Sequent {
    const few = this.#list(
      hyps,
      (hyp) => this.#isPadding(hyp),
      () => this.#gap(bool),
    );
    return { hyps: few.map(this.term), concl: this.term(concl) };
  }

  step(step: Step): Step {
    const gap = (): Term => this.#gap(bool);
    const isPadding = ([x]: readonly [Term, Term]): boolean =>
      this.#isPadding(x) || ('type' in x && isPaddingType(x.type));
    const few = {
      ...step,
      ...('terms' in step && { terms: this.#list(step.terms, isPadding, () => [gap(), gap()] as const) }),
      ...('types' in step && {
        types: this.#list(
          step.types,
          ([alpha]) => isPaddingType(alpha),
          () => [tyvar(GAP), tyvar(GAP)] as const,
        ),
      }),
    };
    return mapStep(few, { term: this.term, type: elidedType });
  }

  /** `print` is given the theory that has the gaps too. */
  text(print: (theory: Theory) => string): string {
    const constants = [
      ...this.theory.constants.map((each) => ({ ...each, type: elidedType(each.type) })),
      ...this.#gaps,
    ];
    const text = print(
      withSymbols(extend({ ...this.theory, constants }, { types: [{ name: GAP, arity: 1 }] }), vocabulary),
    )
      .replaceAll(NUMBER, '')
      .replace(new RegExp(`'?${GAP}\\d*( := '?${GAP}\\d*)?`, 'g'), '…')
      .replace(/\w{48,}/g, cutName)
      .replace(/'{12,}/g, (primes) => `'…(${primes.length} primes)`);
    return text.length > LONGEST_LINE
      ? `${text.slice(0, LONGEST_LINE / 2)} … ${text.slice(-LONGEST_LINE / 2)}`
      : text;
  }
}

/** A long name keeps its ends, and any capital, by which such names differ. */
export const cutName = (name: string): string => name.replace(/(?<=\w{8})[a-z_]{12,}(?=\w{8})/g, '…');
