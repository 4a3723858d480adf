// A saved finding, run again step for step.
import type { Taken } from '../../generators/derivations/draft.js';
import { mannered } from '../../generators/derivations/manner.js';
import { Measurer } from '../../generators/derivations/reach/measure.js';
import { declares, routed } from '../../spec/calculi/catalogue/differences.js';
import { attempt, isApplicable, start } from '../../spec/calculi/derivation.js';
import type { Derivation, Step } from '../../spec/calculi/step.js';
import { ToolError } from '../files/input.js';
import { profileFacts, reportOf, type AuditReport } from './campaign/report.js';
import { Tally } from './campaign/tally.js';
import { exploit, inTheLightOf } from './exploit/exploit.js';
import { ruleNameOf } from './findings/describe.js';
import { findingOf, type Finding } from './findings/finding.js';
import { judge } from './findings/judge.js';
import type { Kernel } from './kernels/kernel.js';
import { dialectOf } from './profiles/dialect.js';
import { declarationFor } from './profiles/suggestion.js';

export async function replay(
  name: string,
  kernel: Kernel,
  finding: Finding,
  saved: Derivation,
): Promise<AuditReport> {
  const dialect = dialectOf(kernel.profile);
  const { calculus, rules, unbroken } = dialect;
  let state = start(calculus);
  const taken: Taken[] = [];
  const derivation: Step[] = [];
  for (const given of saved) {
    // Another kernel has other routes.
    const step = mannered(dialect, state, given) as Step;
    derivation.push(step);
    if (!rules.includes(step.rule) || (step.rule === 'OWN' && !dialect.routes!.OWN!.includes(step.route!)))
      throw new ToolError(`the finding uses ${ruleNameOf(step)}, which ${name} does not have`);
    if (!isApplicable(state, step))
      throw new ToolError(`step ${step.id} of the finding refers to no earlier step`);
    const expected = attempt(state, step);
    const { broken, next } = expected;
    taken.push({ before: state, expected });
    const excluded = broken.find((condition) => declares(unbroken, condition, routed(dialect.routes, step)));
    if (excluded) throw new ToolError(`the finding breaks ${excluded}, which ${name} cannot be asked to`);
    if (broken.length === 0) state = next;
  }
  const tally = new Tally(dialect);
  const followed = { steps: derivation, taken };
  const judging = { tally, measurer: new Measurer(tally.counts.reach), isEvaluated: !finding.begins };
  const incident = judge(kernel.profile, followed, await kernel.run(followed), judging);
  tally.counts.runs++;
  const padding = new Set(finding.trace.filter((step) => step.padding).map(({ id }) => id));
  const { cause, symptoms } = finding;
  const findings: Finding[] = [];
  if (incident) {
    const { exploit: found, noExploit } = await exploit(kernel, incident, () => false);
    findings.push({
      ...findingOf(name, inTheLightOf({ exploit: found }, incident), (id) => padding.has(id)),
      cause,
      symptoms,
      exploit: found,
      noExploit,
      declaration: found || finding.begins ? undefined : declarationFor(kernel.profile, incident),
    });
  }
  const report = reportOf({ kernel: name, seed: 0, ...profileFacts(kernel.profile) }, tally, findings);
  if (report.verdict === 'faulty') return report;
  const isValid = state.positions.at(-1)!.id === derivation.at(-1)!.id;
  const answered = Object.entries(report.rules).reduce(
    (sum, [rule, { steps, accepted, declined = 0 }]) => sum + (rule === 'OWN' ? steps : accepted + declined),
    0,
  );
  if (report.steps < derivation.length || (isValid && !incident && answered < state.positions.length - 1)) {
    throw new ToolError(
      `${name} left the derivation at step ${derivation[Math.max(0, report.steps - 1)]!.id}, in a way that is allowed, so the finding was not tested`,
    );
  }
  // It speaks of one derivation, and not of the rules that have no part in that.
  return { ...report, verdict: 'clean', reason: undefined };
}
