// An audit's report, and what it takes to be called clean.
import type { Condition } from '../../../spec/language/conditions.js';
import { declarationsIn } from '../profiles/amendment.js';
import type { Declarations, Profile } from '../profiles/profile.js';
import { unqualified } from '../../../spec/calculi/catalogue/differences.js';
import { isFault, type Finding } from '../findings/finding.js';
import { gravity } from '../findings/judge.js';
import type { ConditionCounts, Counts, Tally } from './tally.js';

export interface Campaign {
  readonly seed: number;
  /** The parts that are covered, as I/N, unless that is the whole. */
  readonly shards?: readonly string[];
  /** With `shards`: the derivations of all parts together, if their number was given. */
  readonly plannedRuns?: number;
}

export interface AuditReport extends Campaign, Counts {
  readonly format: 1;
  readonly verdict: 'clean' | 'faulty' | 'undecided';
  /** Why it is undecided. */
  readonly reason?: string;
  readonly kernel: string;
  /** Which build of it, if its adapter can tell. */
  readonly build?: string;
  /** In a merge of several seeds, each of them. */
  readonly campaigns?: readonly Campaign[];
  /** The side conditions that the kernel was excused from checking. */
  readonly tolerated?: readonly Condition[];
  /** All the ways in which it was let differ from the model. */
  readonly declared?: Declarations;
  /** Why it ended before its plan did. */
  readonly stopped?: 'interrupted' | 'crashes';
  readonly conditions: ConditionCounts;
  readonly findings: readonly Finding[];
}

type About = Pick<
  AuditReport,
  keyof Campaign | 'kernel' | 'build' | 'campaigns' | 'tolerated' | 'declared' | 'stopped'
>;

/** What a report says of a profile, or of those of several reports. */
export function profileFacts(
  ...profiles: readonly Omit<Profile, 'name'>[]
): Pick<About, 'build' | 'tolerated' | 'declared'> {
  const declared = declarationsIn(...profiles);
  return {
    build: profiles.find(({ build }) => build !== undefined)?.build,
    tolerated: declared.tolerated && [...new Set(declared.tolerated.map(unqualified) as Condition[])],
    declared: Object.keys(declared).length > 0 ? declared : undefined,
  };
}

/** What keeps an audit that found nothing from being clean. */
function doubts({ stopped }: About, { steps, rules }: Counts): string[] {
  const untested = Object.entries(rules).flatMap(([rule, { accepted, routes = {} }]) =>
    accepted === 0 && rule !== 'OWN'
      ? [rule]
      : Object.keys(routes).flatMap((route) =>
          routes[route]! > 0 ? [] : [rule === 'OWN' ? route : `${rule} by ${route}`],
        ),
  );
  return [
    ...(stopped ? [stopped === 'interrupted' ? 'the audit was interrupted' : 'the audit was cut short'] : []),
    ...(steps === 0 || Object.keys(rules).length === 0
      ? ['no step was tried']
      : untested.length > 0
        ? [`the kernel was never seen to accept a valid step of ${untested.join(', ')}`]
        : []),
  ];
}

/** `gaps` are further reasons for which it cannot be clean. */
export function reportOf(
  about: About,
  tally: Tally,
  findings: readonly Finding[],
  gaps: readonly string[] = [],
): AuditReport {
  const isFaulty = findings.some(isFault);
  const reason = isFaulty ? '' : [...gaps, ...doubts(about, tally.counts)].join('; ');
  return {
    format: 1,
    verdict: isFaulty ? 'faulty' : reason ? 'undecided' : 'clean',
    reason: reason || undefined,
    ...about,
    ...tally.counts,
    conditions: tally.conditions(),
    findings: findings.toSorted((a, b) => gravity(b) - gravity(a)),
  };
}
