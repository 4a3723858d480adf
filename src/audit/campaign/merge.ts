// The joining of reports, from the shards of one campaign or from campaigns with different seeds.
import { ToolError } from '../../files/input.js';
import type { Finding } from '../findings/finding.js';
import { gravity } from '../findings/judge.js';
import { profileFacts, reportOf, type AuditReport, type Campaign } from './report.js';
import { Tally } from './tally.js';

/** Two findings are one when they have a cause or a symptom in common. The better example stands for both. */
function joinFindings(all: readonly Finding[]): Finding[] {
  const merit = (finding: Finding): number =>
    gravity(finding) * 1e6 + (finding.exploit ? 1e5 : 0) - finding.trace.length;
  let joined: Finding[] = [];
  for (const finding of all) {
    const same = joined.filter(
      ({ cause, symptoms }) =>
        cause === finding.cause || symptoms.some((symptom) => finding.symptoms.includes(symptom)),
    );
    const group = [...same, finding];
    const symptoms = [...new Set(group.flatMap((each) => each.symptoms))].sort();
    const known = group.every((each) => each.known) || undefined;
    joined = [
      ...joined.filter((each) => !same.includes(each)),
      { ...group.reduce((a, b) => (merit(b) > merit(a) ? b : a)), symptoms, known },
    ];
  }
  return joined;
}

const countOf = (shard: string): number => Number(shard.split('/')[1]);

/** For each seed, the shards that the reports cover. */
function coverage(reports: readonly AuditReport[]): Map<number, Set<string>> {
  const covered = new Map<number, Set<string>>();
  for (const { seed, shards = ['1/1'] } of reports.flatMap((report) => report.campaigns ?? [report])) {
    const seen = covered.get(seed) ?? new Set();
    for (const shard of shards) {
      const [other = shard] = seen;
      if (seen.has(shard) || countOf(other) !== countOf(shard))
        throw new ToolError(`two reports with seed ${seed} cover the same derivations`);
      covered.set(seed, seen.add(shard));
    }
  }
  return covered;
}

/** Shards of campaigns of different lengths do not add up to either. */
function plannedRunsOf(reports: readonly AuditReport[], seed: number): number | undefined {
  const parts = reports
    .flatMap((report) => report.campaigns ?? [report])
    .filter((part) => part.seed === seed);
  const [first, other] = new Set(parts.flatMap(({ plannedRuns }) => plannedRuns ?? []));
  if (other !== undefined)
    throw new ToolError(
      `the shards of seed ${seed} are of two campaigns, one of ${first} runs and one of ${other}`,
    );
  return first;
}

function gapIn({ seed, shards }: Campaign): string[] {
  if (!shards) return [];
  const [count, present] = [countOf(shards[0]!), new Set(shards)];
  const missing = Array.from({ length: count }, (_, i) => `${i + 1}/${count}`).filter(
    (shard) => !present.has(shard),
  );
  const more = missing.length > 5 ? ` and ${missing.length - 5} more` : '';
  return [`no report covers shard ${missing.slice(0, 5).join(', ')}${more} of seed ${seed}`];
}

/** The reports must be of one kernel, and no two of the same work. `gaps` tell of the shards that none covers. */
export function mergeReports(reports: readonly AuditReport[]): { report: AuditReport; gaps: string[] } {
  const { kernel } = reports[0]!;
  const stranger = reports.find((report) => report.kernel !== kernel);
  if (stranger) throw new ToolError(`the reports are of two kernels, ${kernel} and ${stranger.kernel}`);
  const campaigns = [...coverage(reports)].map(([seed, [...shards]]): Campaign => {
    const plannedRuns = plannedRunsOf(reports, seed);
    return shards.length < countOf(shards[0]!) ? { seed, shards: shards.sort(), plannedRuns } : { seed };
  });
  const [build, other] = new Set(reports.flatMap((report) => report.build ?? []));
  if (other !== undefined) throw new ToolError(`the reports are of two builds, ${build} and ${other}`);
  const tally = new Tally();
  for (const report of reports) tally.add(report);
  const stops = reports.map(({ stopped }) => stopped);
  const about = {
    kernel,
    ...campaigns[0]!,
    campaigns: campaigns.length > 1 ? campaigns : undefined,
    ...profileFacts(...reports.map(({ build, tolerated, declared }) => ({ build, tolerated, ...declared }))),
    stopped: stops.includes('interrupted') ? 'interrupted' : stops.find(Boolean),
  } as const;
  const gaps = campaigns.flatMap(gapIn);
  return {
    report: reportOf(about, tally, joinFindings(reports.flatMap(({ findings }) => findings)), gaps),
    gaps,
  };
}
