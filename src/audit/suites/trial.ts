// A script put to a kernel by each of its routes, and judged as in an audit.
import { DIMENSIONS, dimensions } from '../../../generators/derivations/reach/dimensions.js';
import { reachOf } from '../../../generators/derivations/reach/measure.js';
import { declares } from '../../../spec/calculi/catalogue/differences.js';
import { Tally } from '../campaign/tally.js';
import { ruleNameOf } from '../findings/describe.js';
import { findingOf, type Finding } from '../findings/finding.js';
import { judge, type Incident } from '../findings/judge.js';
import type { Kernel, Reply } from '../kernels/kernel.js';
import { dialectOf } from '../profiles/dialect.js';
import type { Profile } from '../profiles/profile.js';
import { isInDeclaredWords } from '../profiles/refusals.js';
import { declarationFor } from '../profiles/suggestion.js';
import { needing } from './course.js';
import { areKin } from './detours/detour.js';
import { render, type Rendered } from './render.js';
import { cannot, Inexpressible, type Script } from './script.js';

export interface Failure {
  readonly finding: Finding;
  /** The statement of a theory file at which the kernel failed. */
  readonly statement?: string;
}

function checkSize({ limits = {} }: Kernel, rendered: Rendered): void {
  const reach = reachOf(rendered);
  const passed = dimensions.find((name) => reach[name] > (limits[name] ?? Infinity));
  if (passed) cannot(`the kernel is given at most ${limits[passed]} ${DIMENSIONS[passed].unit}`);
}

/** The kernel did nothing wrong. That is a pass only if it came to the point of the case, and was seen to get that right. */
function checkTested(
  profile: Profile,
  { finding, lines }: Script,
  { steps, taken }: Rendered,
  replies: readonly Reply[],
  { counts }: Tally,
): void {
  const { breaks } = lines.at(-1)!;
  for (const [i, reply] of replies.slice(0, counts.steps).entries()) {
    const [step, { broken, restriction }] = [steps[i]!, taken[i]!.expected];
    if (!('refused' in reply) || step.rule === 'OWN') continue;
    if (broken.length === 0 || (i === steps.length - 1 && isInDeclaredWords(profile, step, reply.refused)))
      cannot(`the kernel declined ${ruleNameOf(step)}, as it may: ${reply.refused.split('\n')[0]}`);
    const isDue = broken.some((name) => breaks && areKin(name, breaks) && name !== restriction);
    if (i === steps.length - 1 && !isDue) cannot(`the kernel needs that ${needing(broken[0]!)}`);
  }
  if (counts.steps < steps.length)
    cannot(
      `the kernel left the model at ${ruleNameOf(steps[Math.max(0, counts.steps - 1)]!)}, in a way that is allowed`,
    );
  const [step, { expected }, reply] = [steps.at(-1)!, taken.at(-1)!, replies.at(-1)!];
  if (!('theorems' in reply)) return;
  const tolerated = expected.broken.find((name) => declares(profile.tolerated, name, step));
  // Where the fault was a false or ill-formed theorem, a true one shows that it is gone.
  const isMended = ['unsound', 'ill-formed'].includes(finding?.kind ?? '') && reply.theorems.length > 0;
  if (tolerated && !isMended) cannot(`by its profile, the kernel need not check that ${needing(tolerated)}`);
  if (counts.unknown > 0) cannot('finite models cannot tell whether what the kernel gave is true');
  if (finding?.message.includes('lost track of the axioms')) {
    if (!reply.theorems.every(({ axioms }) => axioms))
      cannot('the kernel does not say which axioms a theorem rests on');
    if (step.rule !== finding.rule && !expected.theorems[0]?.axioms.length)
      cannot(`the kernel lacks ${finding.rule}`);
  }
  if (finding?.message.includes('a hypothesis twice') && !profile.distinctHypotheses)
    cannot('the kernel does not promise to list each hypothesis once');
}

function checkIncident(profile: Profile, { finding }: Script, incident: Incident, isLast: boolean): void {
  const { kind, isUnjudged, condition, message, reply } = incident;
  if (kind === 'note' && (!isLast || isUnjudged || (!condition && incident.expected.broken.length === 0)))
    cannot(`the kernel ${message}, which is no fault`);
  if (finding?.names && !profile.uncarriedNames && !('theorems' in reply))
    cannot('the kernel has not said that it can be given the names that the fault needs');
}

async function attempted(kernel: Kernel, script: Script, rendered: Rendered): Promise<Failure | undefined> {
  const { profile } = kernel;
  checkSize(kernel, rendered);
  const [replies, tally] = [await kernel.run(rendered), new Tally()];
  const incident = judge(profile, rendered, replies, { tally });
  if (incident)
    checkIncident(profile, script, incident, incident.derivation.length === rendered.steps.length);
  if (!incident || incident.kind === 'note')
    return void checkTested(profile, script, rendered, replies, tally);
  const padding = new Set(script.finding?.trace.filter((step) => step.padding).map(({ id }) => id));
  const lineOf = new Map(rendered.steps.map(({ id }, i) => [id, rendered.lines[i]]));
  const finding = findingOf(profile.name, incident, (id) => padding.has(lineOf.get(id)?.step.id ?? 0));
  return {
    finding: { ...finding, cause: '', symptoms: [], declaration: declarationFor(profile, incident) },
    statement: rendered.lines[incident.derivation.length - 1]?.statement,
  };
}

/** Gives nothing for a pass. Throws an Inexpressible if the case could be tested by no route. */
export async function trial(kernel: Kernel, script: Script): Promise<Failure | undefined> {
  const dialect = dialectOf(kernel.profile);
  const turns = Math.max(
    1,
    ...Object.entries(dialect.routes ?? {}).map(([rule, { length }]) => (rule === 'OWN' ? 1 : length)),
  );
  const [tried, obstacles] = [new Set<string>(), [] as Inexpressible[]];
  let hasPassed = false;
  for (let turn = 0; turn < turns; turn++) {
    try {
      const rendered = render(dialect, script, turn);
      if (tried.size === tried.add(rendered.steps.map(({ route }) => route).join()).size) continue;
      const failure = await attempted(kernel, script, rendered);
      if (failure) return failure;
      hasPassed = true;
    } catch (error) {
      if (!(error instanceof Inexpressible)) throw error;
      obstacles.push(error);
    }
  }
  if (hasPassed) return undefined;
  throw obstacles[0]!;
}
