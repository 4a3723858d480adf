// An audit: many derivations, each drawn from the seed and its own number.
import { drawDerivation, MISCHIEF } from '../../generators/derivations.js';
import { seededDice } from '../../generators/dice.js';
import { findingOf, type Finding } from './finding.js';
import { judge, type Incident } from './judge.js';
import { dialectOf, type Kernel } from './kernels/kernel.js';
import { gravity, shrink } from './shrink.js';
import { Tally, type ConditionCounts, type Counts } from './tally.js';

export interface Plan {
  readonly seed: number;
  readonly runs?: number;
  readonly seconds?: number;
  readonly onProgress?: (counts: Counts, findings: number) => void;
}

export interface AuditReport extends Counts {
  readonly format: 1;
  readonly verdict: 'clean' | 'faulty';
  readonly kernel: string;
  readonly seed: number;
  readonly conditions: ConditionCounts;
  readonly findings: readonly Finding[];
}

/** When neither a number of derivations nor a time is given. */
export const DEFAULT_RUNS = 3_000;

export async function audit(name: string, kernel: Kernel, plan: Plan): Promise<AuditReport> {
  const { seed, seconds = Infinity, runs = plan.seconds === undefined ? DEFAULT_RUNS : Infinity } = plan;
  const deadline = performance.now() + seconds * 1000;
  const dialect = dialectOf(kernel.profile);
  const tally = new Tally();
  const incidents = new Map<string, Incident>();
  let crashes = 0;
  for (let run = 0; run < runs && crashes < 3 && (run === 0 || performance.now() < deadline); run++) {
    const derivation = drawDerivation(seededDice(seed, run), dialect, MISCHIEF);
    const incident = judge(kernel.profile, derivation, await kernel.run(derivation), tally);
    tally.counts.runs++;
    plan.onProgress?.(tally.counts, incidents.size);
    if (!incident) continue;
    if ('crashed' in incident.reply) crashes += incident.reply.hung ? 3 : 1;
    const cause = `${incident.derivation.at(-1)!.rule} ${incident.condition ?? ''}`;
    const known = incidents.get(cause);
    if (!known || gravity(incident) > gravity(known)) incidents.set(cause, await shrink(kernel, incident));
  }
  const findings = [...incidents.values()]
    .sort((a, b) => gravity(b) - gravity(a))
    .map((incident) => findingOf(name, incident));
  const verdict = findings.every(({ kind }) => kind === 'note') ? 'clean' : 'faulty';
  return {
    format: 1,
    verdict,
    kernel: name,
    seed,
    ...tally.counts,
    conditions: tally.conditions(),
    findings,
  };
}
