// Writing theorems and terms as articles.
import { once } from '../../spec/semantics/carrier.js';
import * as kernel from '../kernel/index.js';
import { articleLines, type WriteOptions } from '../opentheory/writer.js';
import { writeWhole } from '../syntax/output.js';
import { symbolsIn } from '../syntax/symbols.js';
import { classical, Logic } from './logic.js';
import { term } from './terms.js';

/** What a type definition without a witness needs: see ChoiceLemma. */
const choiceLemma = once(() => {
  const logic = new Logic(classical().theory);
  const [P, w, holds] = [term("P : 'a -> bool"), term("w : 'a"), term("(P : 'a -> bool) r")];
  const choice = logic.specialise(logic.specialise(classical().choice, P), w);
  const chosen = logic.modusPonens(choice, logic.assume(kernel.mkApplication(P, w)));
  const same = logic.assume(kernel.mkEquation(holds, chosen.concl));
  return kernel.deductAntisym(
    kernel.deductAntisym(logic.assume(holds), chosen),
    kernel.eqMp(kernel.sym(same), chosen),
  );
});

export const linesOfArticle = (
  theorems: readonly kernel.Theorem[],
  options: WriteOptions = {},
): Iterable<string> => articleLines(theorems, options, choiceLemma);

/** Writes the recorded proofs of some theorems to a file, whole or not at all. */
export function writeArticle(
  file: string,
  theorems: readonly kernel.Theorem[],
  options: WriteOptions = {},
): void {
  writeWhole(file, linesOfArticle(theorems, options));
}

/** An article that carries a term t as the theorem ⊢ t = t, with the definitions of its symbols. */
export function termToArticle(file: string, carried: kernel.Term, options: WriteOptions = {}): void {
  const theory = [...symbolsIn([carried])]
    .map((symbol) => symbol.theory)
    .reduce(kernel.mergeTheories, kernel.rootTheory);
  writeArticle(file, [kernel.refl(kernel.recordProofs(theory), carried)], options);
}
