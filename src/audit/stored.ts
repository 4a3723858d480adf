// Findings and reports, read back from files.
import * as t from 'io-ts';
import { dimensions } from '../../generators/derivations/reach/dimensions.js';
import { noReach } from '../../generators/derivations/reach/measure.js';
import type { Derivation } from '../../spec/calculi/step.js';
import { readSource, ToolError } from '../files/input.js';
import { decode, DecodeError, natural, oneOf, parseJson } from '../files/json.js';
import type { Source } from '../files/source.js';
import type { Finding } from './findings/finding.js';
import { KINDS } from './findings/judge.js';
import { conditionCodec, declarationFields, ruleCodec } from './profiles/profile.js';
import type { AuditReport } from './campaign/report.js';
import { parseShard } from './campaign/shards.js';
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
    script: t.type({ language: oneOf('ml, py, art or jsonl', ['ml', 'py', 'art', 'jsonl']), text: t.string }),
  }),
  t.partial({ article: t.string, variable: t.string }),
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

export interface Saved {
  readonly finding: Finding;
  readonly derivation: Derivation;
}

function savedIn(name: string, json: () => unknown): Saved {
  return decoded(name, 'a finding', () => {
    const finding = decode(findingCodec, json()) as unknown as Finding;
    const decoder = new StepDecoder();
    return { finding, derivation: finding.trace.map((step) => decoder.decode(step)) };
  });
}

export const parseFinding = (source: Source): Saved => savedIn(source.file!, () => parseJson(source));

/** From a file, or from a value that a program has. */
export const readFinding = async (given: string | Finding): Promise<Saved> =>
  typeof given === 'string' ? parseFinding(await readSource(given)) : savedIn('the value', () => given);
