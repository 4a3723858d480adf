// From a cause to a finding: its simplest example, worked up to a false theorem and to a proof of falsity if it can be.
import { stretched, type Recipe } from '../../../generators/derivations/reach/stretch.js';
import { exploit, inTheLightOf, OUT_OF_TIME, TOO_DEEP, type Exploitation } from '../exploit/exploit.js';
import { dialectOf } from '../profiles/dialect.js';
import type { Kernel } from '../kernels/kernel.js';
import { declarationFor } from '../profiles/suggestion.js';
import { symptomOf, type Cause } from './causes.js';
import { findingOf, type Finding } from './finding.js';
import { gravity, type Incident } from './judge.js';
import { shrink, type Shrunk } from './shrink.js';
import { incidentOf, type Suspect } from './suspect.js';
import { contradictions, falseTheorems } from './work-up.js';

type Studied = Shrunk & Exploitation;

/** So many further false theorems are tried for an exploit. */
const MOST_EXAMPLES = 24;

/** Each cause is studied once, however often it is asked about. In haste, its example is reported as it stands. */
export function investigator(
  name: string,
  kernel: Kernel,
  isInHaste: () => boolean,
): (cause: Cause) => Promise<Finding> {
  /** `known` is what came of the original, if that was tried. */
  async function study(recipe: Recipe, original: Incident, known?: Exploitation): Promise<Studied> {
    const shrunk = await shrink(kernel, recipe, original, isInHaste);
    const first = await exploit(kernel, shrunk.incident, isInHaste);
    if (first.exploit || first.isHopeless) return { ...shrunk, ...first };
    // A clash is unsound only by its exploit, which must then start from the trace.
    if (original.kind !== 'unsound' || (!known && recipe.stretches.length > 0))
      return { ...shrunk, ...first };
    const second = known ?? (await exploit(kernel, original, isInHaste));
    return { ...shrunk, ...(second.exploit ? second : first) };
  }

  async function studyCause({ symptoms, examples: [first, ...others] }: Cause): Promise<Studied> {
    const original = incidentOf(kernel.profile, first!);
    if (first!.excuse) {
      const isAboutSize = first!.recipe.stretches.some(({ dimension }) => dimension !== 'nameLength');
      const shrunk = await shrink(kernel, first!.recipe, original, isAboutSize ? () => true : isInHaste);
      return { ...shrunk, incident: { ...shrunk.incident, kind: 'note', message: first!.excuse } };
    }
    let best = await study(first!.recipe, original);
    if (best.exploit || !['unsound', 'ill-formed', 'deviation'].includes(best.incident.kind)) return best;
    // Shrinking would take the contradiction out of a paradox, so it stays as it is.
    for await (const [recipe, incident] of contradictions(kernel, best, isInHaste)) {
      const outcome = await exploit(kernel, incident, isInHaste);
      if (outcome.exploit) return { ...best, recipe, incident, ...outcome, noExploit: undefined };
    }
    async function* examples(): AsyncGenerator<readonly [Recipe, Incident]> {
      for (const other of others.filter(({ kind }) => kind === 'unsound'))
        yield [other.recipe, incidentOf(kernel.profile, other)];
      yield* falseTheorems(kernel, best, symptoms, isInHaste);
    }
    if (best.isHopeless) return best;
    let left = MOST_EXAMPLES + others.length;
    for await (const [recipe, incident] of examples()) {
      // Shrinking costs more than an exploit, so it is kept for an example that is better.
      const known = await exploit(kernel, incident, isInHaste);
      if (known.exploit || gravity(incident) > gravity(best.incident))
        best = await study(recipe, incident, known);
      if (best.exploit || best.isHopeless || --left === 0 || isInHaste()) break;
    }
    const isCutShort = !best.exploit && !best.isHopeless && isInHaste();
    return isCutShort ? { ...best, noExploit: OUT_OF_TIME } : best;
  }

  async function studyOrLeave(cause: Cause): Promise<Studied> {
    try {
      const best = await studyCause(cause);
      return { ...best, incident: inTheLightOf(best, best.incident) };
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      const first = cause.examples[0]!;
      const incident = incidentOf(kernel.profile, first);
      const { noExploit } = await exploit(kernel, incident, () => true);
      return { recipe: first.recipe, incident, begins: [], names: [], noExploit: noExploit && TOO_DEEP };
    }
  }

  /** What is tolerated is a fault after all if it leads to falsity. */
  async function untolerated(cause: Cause): Promise<Finding> {
    const strict = { ...kernel, profile: { ...kernel.profile, tolerated: [] } };
    const examples = cause.examples.map((each) => ({
      ...each,
      kind: 'deviation' as const,
      isUnjudged: false,
    }));
    const symptoms = examples.map(symptomOf);
    const finding = await investigator(name, strict, isInHaste)({ ...cause, symptoms, examples });
    if (finding.kind === 'unsound') return finding;
    const message = `${finding.message}; that is tolerated, and no oracle can judge what it gave`;
    return {
      ...finding,
      kind: 'note',
      message,
      symptoms: cause.symptoms,
      noExploit: undefined,
      declaration: undefined,
    };
  }

  const [studied, doubted] = [new Map<Suspect, Studied>(), new Map<Suspect, Finding>()];
  return async (cause) => {
    const key = cause.examples[0]!;
    if (key.isUnjudged) return doubted.get(key) ?? doubted.set(key, await untolerated(cause)).get(key)!;
    if (!studied.has(key)) studied.set(key, await studyOrLeave(cause));
    const { recipe, incident, begins, names, exploit, noExploit } = studied.get(key)!;
    const { core } = stretched(recipe, dialectOf(kernel.profile));
    return {
      ...findingOf(name, incident, (id) => !core.has(id)),
      ...{ cause: cause.name, symptoms: cause.symptoms, exploit, noExploit },
      begins: begins.length > 0 ? begins : undefined,
      names: names.length > 0 ? names : undefined,
      // No dialect sets in at some size.
      declaration: begins.length > 0 ? undefined : declarationFor(kernel.profile, incident),
    };
  };
}
