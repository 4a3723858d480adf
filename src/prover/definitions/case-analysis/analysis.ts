// A type's case function, in a form that is cheap to use however many constructors the type has.
import { AP_THM, ASSUME, INST, INST_TYPE, PROVE_HYP, REFL, TRANS, unfolded } from '../../rules/equality.js';
import { CONJ, split } from '../../rules/natural-deduction.js';
import {
  equation,
  fresh,
  functionOf,
  lambda,
  leftOf,
  rangeOf,
  rightOf,
  spine,
  type Term,
  type Theorem,
} from '../../rules/terms.js';

/** From each ⊢ case f₁ … fₙ (Cᵢ args) = fᵢ args, gives h = case f₁ … fₙ ⊢ ⋀ h (Cᵢ args) = fᵢ args, which lists the fᵢ only once. */
export function analysisFrom(equations: readonly Theorem[]): Theorem {
  const analysed = functionOf(leftOf(equations[0]!.concl));
  const named = ASSUME(equation(fresh(analysed.type), analysed));
  const all = CONJ(...equations.map((each) => TRANS(AP_THM(named, rightOf(leftOf(each.concl))), each)));
  // The users' own variables are put into it, and may have any names.
  return INST(
    branchesOf(all).map((f) => [f, fresh(f.type)]),
    all,
  );
}

export const branchesOf = ({ hyps }: Theorem): Term[] => spine(rightOf(hyps[0]!)).args;

export const rowsOf = (analysis: Theorem): Theorem[] => split(branchesOf(analysis).length, analysis);

/** What a function gives for a constructor's arguments, which are named as in the analysis. */
export interface Branch {
  readonly args: readonly Term[];
  readonly result: Term;
}

/**
 * Each ⊢ g (Cᵢ args) = result. If `g` is given, that is under the hypothesis that it is the case analysis with these
 * branches. Otherwise it is that analysis.
 */
export function withBranches(analysis: Theorem, branches: readonly Branch[], g?: Term): Theorem[] {
  const typed = INST_TYPE([[rangeOf(leftOf(analysis.hyps[0]!).type), branches[0]!.result.type]], analysis);
  const [h, functions] = [leftOf(typed.hyps[0]!), branches.map(({ args, result }) => lambda(args, result))];
  const filled = INST([[h, g ?? h], ...branchesOf(typed).map((f, i) => [f, functions[i]!] as const)], typed);
  const witness = rightOf(filled.hyps[0]!);
  const all = g ? filled : PROVE_HYP(REFL(witness), INST([[h, witness]], filled));
  return split(branches.length, all).map((each, i) =>
    TRANS(each, unfolded(REFL(functions[i]!), ...branches[i]!.args)),
  );
}
