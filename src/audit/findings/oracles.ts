// The three oracles: the form of a kernel's theorems, their meaning, and their agreement with the model's.
import { truthUnder } from '../../../spec/calculi/catalogue/compute/meaning.js';
import type { Proved } from '../../../spec/calculi/derivation.js';
import type { Program, Step } from '../../../spec/calculi/step.js';
import { sameUpToRenaming } from '../../../spec/calculi/von-wright.js';
import { allOf, brokenIn, conditionMeanings } from '../../../spec/language/conditions.js';
import { isWellFormedSequent, termFormation } from '../../../spec/language/formation.js';
import { termsOf, type Sequent } from '../../../spec/language/sequent.js';
import type { Theory } from '../../../spec/language/theory.js';
import type { Search } from '../../../spec/semantics/validity.js';
import { searchModels } from '../../evaluator/search.js';
import { visible } from '../../files/source.js';
import type { Tally } from '../campaign/tally.js';
import type { Theorem } from '../kernels/kernel.js';
import type { Profile } from '../profiles/profile.js';
import type { Equality } from './equality.js';
import type { Fault } from './judge.js';

export function formFault(theory: Theory, theorems: readonly Theorem[]): Fault | undefined {
  const misfit = theorems.find((theorem) => !isWellFormedSequent(theory, theorem));
  if (!misfit) return undefined;
  const [broken] = brokenIn(allOf(termsOf(misfit).map((term) => termFormation(theory, term))));
  const promise = broken ? conditionMeanings[broken] : 'every term of a sequent is boolean';
  return { kind: 'ill-formed', message: `gave a theorem in which it is not so that ${promise}` };
}

export function flawIn(theorems: readonly Theorem[]): Fault | undefined {
  const flaw = theorems.find((theorem) => theorem.flaw !== undefined)?.flaw;
  return flaw === undefined
    ? undefined
    : { kind: 'ill-formed', message: `gave a flawed theorem: ${visible(flaw)}` };
}

export function meaningFault(
  theory: Theory,
  theorems: readonly Theorem[],
  search: Search,
  tally?: Tally,
): Fault | undefined {
  for (const [index, theorem] of theorems.entries()) {
    const verdict = searchModels(theory, theorem, search);
    tally?.countMeaning(verdict.kind !== 'unknown');
    if (verdict.kind === 'refuted') {
      return {
        kind: 'unsound',
        message: 'gave a false theorem',
        refuted: { index, countermodel: verdict.countermodel },
      };
    }
  }
  return undefined;
}

/** No finite model has the values of COMPUTE, so its theorems are evaluated among the numbers and their pairs. */
export function valueFault(program: Program, theorems: readonly Theorem[], tally?: Tally): Fault | undefined {
  const truths = theorems.map((theorem) => truthUnder(program, theorem));
  for (const truth of truths) tally?.countMeaning(truth !== 'unknown');
  const message = 'gave a theorem that is false in a model of the equations';
  return truths.includes('refuted') ? { kind: 'unsound', message } : undefined;
}

export const mayRename = (profile: Profile, step: Step): boolean =>
  step.rule === 'INST_TYPE' && profile.renamesVariables === true;

export function disagreement(
  profile: Profile,
  step: Step,
  theorems: readonly Theorem[],
  expected: readonly Proved[],
  equality: Equality,
): Fault | undefined {
  const unless = (
    holds: (theorem: Theorem, model: Proved) => boolean,
    part: Fault['part'],
    message: string,
  ): Fault | undefined =>
    theorems.every((theorem, i) => holds(theorem, expected[i]!))
      ? undefined
      : { kind: 'deviation', part, message };
  if (theorems.length !== expected.length) {
    return {
      kind: 'deviation',
      part: 'conclusion',
      message: `gave ${theorems.length} theorems, not ${expected.length}`,
    };
  }
  const sameConclusion = (a: Sequent, b: Sequent): boolean =>
    equality.terms(a.concl, b.concl) || (mayRename(profile, step) && sameUpToRenaming(a, b));
  return (
    unless(sameConclusion, 'conclusion', "gave another conclusion than the model's") ??
    unless((a, b) => equality.sets(a.hyps, b.hyps), 'hypotheses', "gave other hypotheses than the model's") ??
    unless(
      (a, b) => !a.axioms || equality.sets(a.axioms, b.axioms),
      'axioms',
      'lost track of the axioms that the theorem rests on',
    ) ??
    unless(
      (a, b) => !profile.distinctHypotheses || a.hyps.length <= b.hyps.length,
      'hypotheses',
      'listed a hypothesis twice',
    )
  );
}
