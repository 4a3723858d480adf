// A script in the rules and symbols of one kernel.
import type { Dialect } from '../../../generators/derivations/dialect.js';
import type { Followed } from '../../../generators/derivations/draft.js';
import { naturalDeduction } from '../../../spec/calculi/catalogue/catalogue.js';
import { attempt, isApplicable, start, type Outcome } from '../../../spec/calculi/derivation.js';
import { mapReferences, premisesOf, type Step } from '../../../spec/calculi/step.js';
import { sameSequent } from '../../../spec/language/alpha.js';
import { termsOf } from '../../../spec/language/sequent.js';
import { atoms, type Term } from '../../../spec/language/term.js';
import { findConstant } from '../../../spec/language/theory.js';
import { Course } from './course.js';
import { cannot, type Line, type Script } from './script.js';
import { apartFromStandard, symbolsFor } from './symbols.js';

export interface Rendered extends Followed {
  /** For each step, the line that it serves. Those that define a connective serve none. */
  readonly lines: readonly (Line | undefined)[];
}

/** What the model makes of each line with every rule and symbol at hand. */
function meanings(lines: readonly Line[]): (Outcome | undefined)[] {
  let state = start(naturalDeduction);
  return lines.map(({ step }) => {
    const outcome = isApplicable(state, step) ? attempt(state, step) : undefined;
    if (outcome?.broken.length === 0) state = outcome.next;
    return outcome;
  });
}

const provedBy = (outcome: Outcome | undefined): Outcome['theorems'] | undefined =>
  outcome?.broken.length === 0 ? outcome.theorems : undefined;

/** NEW_TYPE makes no constants for the bijection, so they are declared. */
function declareMorphisms(course: Course, step: Step, theorems: readonly Term[]): void {
  for (const atom of 'rep' in step ? theorems.flatMap(atoms) : [])
    if (atom.kind === 'const' && !findConstant(course.theory, atom.name))
      course.prove({ rule: 'DECLARE_CONSTANT', name: atom.name, type: atom.type });
}

/** Throws an Inexpressible if it cannot be done. */
export function render(dialect: Dialect, { lines: given, finding }: Script, turn: number): Rendered {
  const lines = apartFromStandard(given);
  const meant = meanings(lines);
  const toAssert = lines.flatMap(({ step }, i) =>
    i < lines.length - 1 && !dialect.rules.includes(step.rule)
      ? (provedBy(meant[i]) ?? []).flatMap(termsOf)
      : [],
  );
  const symbols = symbolsFor(dialect, { lines, finding }, toAssert);
  const course = new Course(dialect, turn);
  for (const step of symbols.prelude) course.express(step, { isMeans: true });
  const served: (Line | undefined)[] = course.steps.map(() => undefined);
  const here = (): number => course.state.positions.at(-1)!.id;
  const [positions, theorems] = [new Map([[0, here()]]), new Map<number, number>()];
  /** For a theorem that a detour does not give, the rule that would. */
  const lost = new Map<number, string>();
  for (const [i, { step: old, breaks }] of lines.entries()) {
    const numbers = 'step' in old ? positions : theorems;
    const missing = ('step' in old ? [old.step] : premisesOf(old)).find((id) => !numbers.has(id));
    if (missing !== undefined)
      cannot(
        lost.has(missing)
          ? `the kernel lacks ${lost.get(missing)}`
          : `step ${old.id} needs a step that is not valid for this kernel`,
      );
    const step = mapReferences(symbols.step(old), (id) => numbers.get(id) ?? 0);
    const wanted = provedBy(meant[i])?.map(({ hyps, concl }) => ({
      hyps: hyps.map(symbols.term),
      concl: symbols.term(concl),
    }));
    const isLast = i === lines.length - 1;
    const point = !isLast ? undefined : finding?.kind === 'refusal' ? 'refusal' : 'other';
    const outcome = course.express(step, {
      breaks,
      besides: meant[i]?.broken,
      wanted,
      point,
      isMeans: finding && !isLast,
    });
    const isDirect = course.steps.at(-1)!.rule === step.rule;
    if (outcome.broken.length === 0) {
      for (const [k, { id, ...theorem }] of outcome.theorems.entries())
        if (isDirect || (wanted?.[k] && sameSequent(theorem, wanted[k]))) theorems.set(old.id + k, id);
      for (const k of wanted?.keys() ?? []) lost.set(old.id + k, old.rule);
      if (!isLast) declareMorphisms(course, step, wanted?.map(({ concl }) => concl) ?? []);
      positions.set(old.id, here());
    }
    while (served.length < course.steps.length) served.push(given[i]);
  }
  return { steps: course.steps, taken: course.taken, lines: served };
}
