// Work of the prover on a theory under construction, with its failures put at their place.
import { KernelError } from '../../kernel/index.js';
import { current, Development, lettered, ProofError, within } from '../../prover/rules/development.js';
import { showGoal } from '../../prover/tactics/goals.js';
import type { Term } from '../../prover/rules/terms.js';
import { spell } from '../../syntax/notation.js';
import { SourceError, type Place } from '../../files/source.js';
import { Builder } from '../builder.js';
import { continuing } from '../continuing.js';
import { FailedProof } from '../failed-proof.js';
import { loadedFrom } from './library.js';
import { MethodError } from './method-terms.js';

/** With what it adds, and without its parents, which the loaded theory lists anyway. */
function detached({
  name,
  theory,
  scope,
  theorems,
  rewrites,
  computations,
  asserted,
  parents,
}: Development): Development {
  const inherited = new Set(parents.flatMap((parent) => parent.rewrites));
  return Object.assign(new Development(name, [], theory, scope), {
    theorems,
    computations,
    asserted,
    rewrites: rewrites.filter((each) => !inherited.has(each)),
  });
}

/** `work` may note the claim that it is proving, for the message should that fail. */
export function develop(
  builder: Builder,
  place: Place,
  work: (note: (claim: Term) => void) => unknown,
): void {
  builder.adopt(place, () => {
    const development = Object.assign(continuing('statement', builder.result()), { isStatement: true });
    let claim: Term | undefined;
    within(development, () => {
      try {
        work((noted) => (claim = noted));
      } catch (error) {
        if (error instanceof KernelError) throw Object.assign(error, { subjects: lettered(error.subjects) });
        if (!(error instanceof ProofError)) throw error;
        const goals = error.goals.map(showGoal);
        const where = error instanceof MethodError ? error.place : place;
        const refusal = new SourceError(error.code, error.message, where, {
          lines: goals.flatMap((goal) => goal.split('\n')),
          json: { goals },
        });
        if (!claim || !error.code.startsWith('proof')) throw refusal;
        throw new FailedProof(refusal, current().scope.modelTerm(claim), builder.result());
      }
    });
    const earlier = [...development.theorems.keys()].find((name) =>
      development.parents.some((parent) => !parent.isStandard && parent.theorems.has(name)),
    );
    if (earlier !== undefined)
      throw new SourceError('theorem-fresh', `there is already a theorem ${spell(earlier)}`, place);
    const entries = [...development.theorems].map(([name, theorem]) => ({
      place,
      name,
      theorems: [theorem],
    }));
    return loadedFrom(detached(development), builder.theory, place, entries);
  });
}
