// The generators as fast-check arbitraries.
import fc from 'fast-check';
import { holLight, type Calculus } from '../spec/calculi/calculus.js';
import { attempt, follow, start } from '../spec/calculi/derivation.js';
import type { Derivation, Rule } from '../spec/calculi/step.js';
import type { TypeSubstitution } from '../spec/language/instance.js';
import type { Substitution } from '../spec/language/substitution.js';
import {
  atoms,
  distinctTerms,
  subterms,
  typeVariablesInTerm,
  variable,
  type Term,
} from '../spec/language/term.js';
import { minimalTheory, type Signature } from '../spec/language/theory.js';
import type { Type } from '../spec/language/type.js';
import { Painter } from './terms/clashing.js';
import { holLightRules, drawDerivation, MISCHIEF } from './derivations/draw.js';
import type { Dialect } from './derivations/dialect.js';
import { arbitrary } from './arbitrary.js';
import type { Dice } from './dice.js';
import { renamedBy } from './terms/lookalikes.js';
import { drawPalette } from './terms/palette.js';
import { smallerDerivations } from './derivations/shrink.js';
import { smallerTerms, smallerTypes } from './terms/shrink.js';
import { typeDrawer } from './terms/sized/types.js';

const painterFor = (dice: Dice, signature: Signature): Painter =>
  new Painter(dice, drawPalette(dice), signature);

export interface TypeOptions {
  /** By default: `bool`, `->` and equality. */
  readonly signature?: Signature;
}

/** Well-formed types: small ones, or with `size` those of at most, and close to, that many nodes. */
export const types = ({
  signature = minimalTheory,
  size,
}: TypeOptions & { readonly size?: number } = {}): fc.Arbitrary<Type> =>
  arbitrary(
    size === undefined ? (dice) => painterFor(dice, signature).type(3) : typeDrawer(signature, size),
    smallerTypes,
  );

/** Small well-typed terms in which binders shadow each other and one name has several types. */
export const clashingTerms = ({
  signature = minimalTheory,
  type,
}: TypeOptions & { readonly type?: Type } = {}): fc.Arbitrary<Term> =>
  arbitrary((dice) => {
    const painter = painterFor(dice, signature);
    return type ? painter.term(type) : painter.anyTerm();
  }, smallerTerms);

/** Terms alpha-equivalent to `term`. Binders take the names that it already has, and shrink back to their own. */
export function alphaVariants(term: Term): fc.Arbitrary<Term> {
  const written = atoms(term).flatMap(({ kind, name }) => (kind === 'var' ? [name] : []));
  const name = fc.option(fc.constantFrom('x', "x'", ...new Set(written)), { nil: undefined });
  const count = subterms(term).filter(({ kind }) => kind === 'abs').length;
  return fc.array(name, { minLength: count, maxLength: count }).map((names) => {
    let next = 0;
    return renamedBy((x) => variable(names[next++] ?? x.name, x.type), term);
  });
}

type Pairs<K, V> = readonly (readonly [K, V])[];

function smallerPairs<K, V>(
  smaller: (value: V) => Iterable<V>,
): (pairs: Pairs<K, V>) => Iterable<Pairs<K, V>> {
  return function* (pairs) {
    for (const i of pairs.keys()) yield pairs.toSpliced(i, 1);
    for (const [i, [key, value]] of pairs.entries())
      for (const less of smaller(value)) yield pairs.with(i, [key, less]);
  };
}

/** Well-typed substitutions for variables of `term`, whose replacements tend to mention its binders. */
export function substitutions(
  term: Term,
  { signature = minimalTheory }: TypeOptions = {},
): fc.Arbitrary<Substitution> {
  const written = distinctTerms(atoms(term).filter((atom) => atom.kind === 'var'));
  return arbitrary<Substitution>((dice) => {
    const painter = painterFor(dice, signature);
    const targets = dice.shuffle(written).slice(0, dice.between(1, 3));
    return targets.map((x) => [x, painter.term(x.type, dice.between(1, 4), written)]);
  }, smallerPairs(smallerTerms));
}

/** Substitutions for type variables of `term`, which tend to merge them with its other types. */
export function typeSubstitutions(
  term: Term,
  { signature = minimalTheory }: TypeOptions = {},
): fc.Arbitrary<TypeSubstitution> {
  return arbitrary<TypeSubstitution>((dice) => {
    const painter = painterFor(dice, signature);
    const targets = dice.shuffle(typeVariablesInTerm(term)).slice(0, dice.between(1, 3));
    return targets.map((name) => [name, dice.chance(0.7) ? dice.pick(atoms(term)).type : painter.type()]);
  }, smallerPairs(smallerTypes));
}

export interface DerivationOptions {
  /** By default, HOL Light's. */
  readonly calculus?: Calculus;
  /** The rules to use. By default the primitives, and for HOL Light's calculus all that goes with them. */
  readonly rules?: readonly Rule[];
  /** The rule of the last step. */
  readonly endingIn?: Rule;
  /** Whether steps may break one side condition each. By default, none does. */
  readonly nearlyValid?: boolean;
}

/** Derivations from the calculus's own theory. */
export function derivations({
  calculus = holLight,
  rules = calculus === holLight ? holLightRules : calculus.primitives,
  endingIn,
  nearlyValid = false,
}: DerivationOptions = {}): fc.Arbitrary<Derivation> {
  const dialect: Dialect = { calculus, rules, unbroken: [], typeParameters: 'listed' };
  const isValid = (steps: Derivation): boolean =>
    steps.every((step, i) => attempt(follow(start(calculus), steps.slice(0, i)), step).broken.length === 0);
  const fits = (steps: Derivation): boolean =>
    (!endingIn || steps.at(-1)?.rule === endingIn) && (nearlyValid || isValid(steps));
  return arbitrary<Derivation>(
    (dice) => drawDerivation(dice, dialect, nearlyValid ? MISCHIEF : 0, endingIn).steps,
    function* (derivation) {
      for (const smaller of smallerDerivations(derivation, dialect)) if (fits(smaller)) yield smaller;
    },
  );
}
