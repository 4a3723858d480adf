// The generators of sized terms as fast-check arbitraries.
import type fc from 'fast-check';
import { distinct } from '../../../spec/language/alpha.js';
import type { Sequent } from '../../../spec/language/sequent.js';
import { isClosed, subterms, type Term } from '../../../spec/language/term.js';
import { bool } from '../../../spec/language/type.js';
import { arbitrary } from '../../arbitrary.js';
import { termDrawer } from './draw.js';
import { faultsOf, illTypedDrawer, type IllTypedTerm } from './ill-typed.js';
import { settled, type TermOptions } from './options.js';
import { termShrinker } from './shrink.js';

const shrinkerFor = (options: TermOptions): ((term: Term) => Iterable<Term>) =>
  termShrinker(settled(options).signature, options.closed ?? false);

/** Well-typed terms. Throws a GeneratorError when it finds none of the type and size asked for. */
export const terms = (options: TermOptions = {}): fc.Arbitrary<Term> =>
  arbitrary(termDrawer(options), shrinkerFor(options));

/** Terms that are ill typed in exactly one place, with that place and the condition that it breaks. */
export function illTypedTerms(options: TermOptions = {}): fc.Arbitrary<IllTypedTerm> {
  const [{ signature }, smaller] = [settled(options), shrinkerFor(options)];
  return arbitrary(illTypedDrawer(options), function* ({ term }) {
    const parts = subterms(term).filter((part) => part !== term && (!options.closed || isClosed(part)));
    for (const candidate of [...parts, ...smaller(term)]) {
      const faults = faultsOf(signature, candidate);
      if (faults.length === 1) yield faults[0]!;
    }
  });
}

/** Well-formed sequents, true or not, with up to three hypotheses. `size` is that of each formula. */
export function sequents(options: Omit<TermOptions, 'type'> = {}): fc.Arbitrary<Sequent> {
  const [draw, smaller] = [termDrawer({ ...options, type: bool }), shrinkerFor(options)];
  return arbitrary<Sequent>(
    (dice) => ({ hyps: distinct(dice.several(0, 3, () => draw(dice))), concl: draw(dice) }),
    function* ({ hyps, concl }) {
      for (const i of hyps.keys()) yield { hyps: hyps.toSpliced(i, 1), concl };
      for (const less of smaller(concl)) yield { hyps, concl: less };
      for (const [i, hyp] of hyps.entries())
        for (const less of smaller(hyp)) yield { hyps: distinct(hyps.with(i, less)), concl };
    },
  );
}
