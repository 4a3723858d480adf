// Findings and reports read back from files, and a finding run again.
import * as t from 'io-ts';
import type { Taken } from '../../generators/derivations/draft.js';
import { dimensions } from '../../generators/derivations/reach/dimensions.js';
import { Measurer, noReach } from '../../generators/derivations/reach/measure.js';
import { attempt, isApplicable, start } from '../../spec/calculi/derivation.js';
import { mannered } from '../../generators/derivations/manner.js';
import { declares, routed } from '../../spec/calculi/catalogue/differences.js';
import type { Derivation, Step } from '../../spec/calculi/step.js';
import { readSource, ToolError } from '../files/input.js';
import { decode, DecodeError, natural, oneOf, parseJson } from '../files/json.js';
import { exploit, inTheLightOf } from './exploit/exploit.js';
import { findingOf, type Finding } from './findings/finding.js';
import { judge, KINDS } from './findings/judge.js';
import { conditionCodec, declarationFields, ruleCodec } from './profiles/profile.js';
import { dialectOf } from './profiles/dialect.js';
import type { Kernel } from './kernels/kernel.js';
import { ruleNameOf } from './findings/describe.js';
import { declarationFor } from './profiles/suggestion.js';
import { profileFacts, reportOf, type AuditReport } from './campaign/report.js';
import { parseShard } from './campaign/shards.js';
import { Tally } from './campaign/tally.js';
import { StepDecoder } from './kernels/wire.js';

const strings = t.array(t.string);

const dimensionCodec = oneOf('a dimension', dimensions);

const tablesCodec = t.type({
  types: t.array(
    t.intersection([t.type({ type: t.string, elements: strings }), t.partial({ order: strings })]),
  ),
  symbols: t.array(
    t.type({ name: t.string, type: t.string, rows: t.array(t.type({ args: strings, value: t.string })) }),
  ),
});

const exploitCodec = t.intersection([
  t.type({
    steps: natural,
    axioms: strings,
    script: t.type({ language: oneOf('ml, art or jsonl', ['ml', 'art', 'jsonl']), text: t.string }),
  }),
  t.partial({ article: t.string }),
]);

const findingCodec = t.intersection([
  t.type({
    format: t.literal(1),
    kernel: t.string,
    kind: oneOf('a kind of finding', KINDS),
    rule: ruleCodec,
    message: t.string,
    cause: t.string,
    symptoms: strings,
    actual: strings,
    trace: t.refinement(
      t.array(
        t.intersection([
          t.type({ id: natural, text: t.string, gives: strings, nodes: t.UnknownArray }),
          t.partial({ breaks: conditionCodec, padding: t.boolean }),
        ]),
      ),
      (steps) => steps.length > 0,
      'a list of steps',
    ),
  }),
  t.partial({
    condition: conditionCodec,
    countermodel: tablesCodec,
    exploit: exploitCodec,
    noExploit: t.string,
    names: strings,
    declaration: t.partial(declarationFields),
    known: t.boolean,
    begins: t.array(t.type({ dimension: dimensionCodec, with: natural, notWith: natural })),
  }),
]);

const keyedBy = <C extends t.Mixed>(
  key: t.Type<string, string> | t.Mixed,
  value: C,
): t.Type<Record<string, t.TypeOf<C>>> =>
  t.refinement(
    t.record(t.string, value),
    (record) => Object.keys(record).every((name) => key.is(name)),
    `a table by ${key.name}`,
  );

function isShard(text: string): boolean {
  const shard = parseShard(text);
  return text === `${shard?.index}/${shard?.count}` && shard !== undefined;
}

const shardsCodec = t.refinement(
  strings,
  (shards) => shards.length > 0 && shards.every(isShard),
  'a list of I/N',
);

const reportCodec = t.intersection([
  t.type({
    ...{ format: t.literal(1), kernel: t.string, seed: t.number, findings: t.array(findingCodec) },
    ...{ runs: natural, steps: natural, meaningChecks: natural, unknown: natural },
    rules: keyedBy(
      ruleCodec,
      t.intersection([
        t.type({
          steps: natural,
          conditions: keyedBy(conditionCodec, t.type({ met: natural, broken: natural })),
        }),
        t.partial({ accepted: natural, declined: natural, routes: t.record(t.string, natural) }),
      ]),
    ),
  }),
  t.partial({
    reach: keyedBy(dimensionCodec, natural),
    corpus: t.type({ articles: natural, derivations: natural }),
    shards: shardsCodec,
    campaigns: t.refinement(
      t.array(
        t.intersection([
          t.type({ seed: t.number }),
          t.partial({ shards: shardsCodec, plannedRuns: natural }),
        ]),
      ),
      (campaigns) => campaigns.length > 0,
      'a list of campaigns',
    ),
    plannedRuns: natural,
    build: t.string,
    tolerated: t.array(conditionCodec),
    declared: t.partial(declarationFields),
    stopped: oneOf('a reason', ['interrupted', 'crashes']),
  }),
]);

function decoded<A>(name: string, what: string, read: () => A): A {
  try {
    return read();
  } catch (error) {
    throw error instanceof DecodeError || error instanceof RangeError
      ? new ToolError(`${name} is not ${what} of format 1: ${error.message}`)
      : error;
  }
}

/**
 * Reports of the first release give no reach, and do not count acceptances. A refusal of a valid step was a finding there, unless the kernel
 * gave up, which counted as unknown. So valid steps were accepted if any theorem was decided.
 */
function upToDate(report: t.TypeOf<typeof reportCodec>): AuditReport {
  for (const row of Object.values(report.rules)) {
    const broken = Object.values(row.conditions).reduce((sum, count) => sum + count.broken, 0);
    row.accepted ??= report.meaningChecks > report.unknown ? Math.max(0, row.steps - broken) : 0;
  }
  return { ...report, reach: { ...noReach(), ...report.reach } } as unknown as AuditReport;
}

export async function readReport(file: string): Promise<AuditReport> {
  const source = await readSource(file);
  return decoded(file, "an audit's report", () => upToDate(decode(reportCodec, parseJson(source))));
}

/** From a file, or from a value that a program has. */
export async function readFinding(
  given: string | Finding,
): Promise<{ finding: Finding; derivation: Derivation }> {
  const source = typeof given === 'string' ? await readSource(given) : undefined;
  return decoded(typeof given === 'string' ? given : 'the value', 'a finding', () => {
    const finding = decode(findingCodec, source ? parseJson(source) : given) as unknown as Finding;
    const decoder = new StepDecoder();
    return { finding, derivation: finding.trace.map((step) => decoder.decode(step)) };
  });
}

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
