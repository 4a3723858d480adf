// An audit's report as text.
import { conditionMeanings } from '../../spec/language/conditions.js';
import type { AuditReport } from '../audit/campaign.js';
import type { Finding, TraceStep } from '../audit/finding.js';
import { visible } from '../syntax/source.js';
import { countermodelLines } from './countermodel.js';
import { counted, indented, type Style } from './style.js';

/** What the model makes of a step. */
export const modelLines = ({ gives, breaks }: TraceStep): readonly string[] =>
  breaks
    ? [`refused: it needs that ${conditionMeanings[breaks]} [${breaks}]`]
    : gives.length > 0
      ? gives
      : ['accepted'];

const labelled = (label: string, lines: readonly string[]): string[] =>
  lines
    .flatMap((line) => line.split('\n'))
    .map((line, i) => (i === 0 ? label : '').padEnd(14) + visible(line));

export function findingLines(finding: Finding, style: Style): string[] {
  const { kind, message, trace, actual, countermodel } = finding;
  const steps = trace.flatMap((step, i) => [
    `#${step.id}`.padEnd(4) + visible(step.text),
    ...(i < trace.length - 1 ? indented(modelLines(step).map(visible), '      ') : []),
  ]);
  return [
    `${(kind === 'note' ? style.unsure : style.bad)(kind)}: ${visible(message)}`,
    ...indented([
      ...steps,
      ...labelled('model:', modelLines(trace.at(-1)!)),
      ...labelled('kernel:', actual.length > 0 ? actual : ['accepted']),
      ...(countermodel ? labelled('false when:', countermodelLines(countermodel)) : []),
    ]),
  ];
}

function coverageLine({ conditions }: AuditReport): string {
  const entries = Object.entries(conditions);
  const never = (what: 'met' | 'broken'): string[] => {
    const names = entries.filter(([, count]) => count[what] === 0).map(([name]) => name);
    return names.length > 0 ? [`never ${what}: ${names.join(', ')}`] : [];
  };
  const both = entries.filter(([, { met, broken }]) => met > 0 && broken > 0).length;
  return [
    `${both} of ${counted(entries.length, 'side condition')} both met and broken`,
    ...never('met'),
    ...never('broken'),
  ].join('; ');
}

export function auditText(report: AuditReport, style: Style): string {
  const { verdict, kernel, seed, runs, steps, meaningChecks, unknown, findings } = report;
  const notes = findings.filter(({ kind }) => kind === 'note').length;
  const found = [
    counted(findings.length - notes, 'fault'),
    ...(notes > 0 ? [counted(notes, 'note')] : []),
  ].join(' and ');
  const share = meaningChecks > 0 ? ` (${((100 * unknown) / meaningChecks).toFixed(1)}%)` : '';
  return [
    ...findings.flatMap((finding) => [...findingLines(finding, style), '']),
    `${(verdict === 'clean' ? style.good : style.bad)(verdict)}: ${found} found in ${visible(kernel)} (seed ${seed})`,
    `  ${counted(steps, 'step')} in ${counted(runs, 'derivation')}`,
    `  ${coverageLine(report)}`,
    `  ${counted(meaningChecks, 'theorem')} checked in finite models, ${unknown} unknown${share}`,
  ].join('\n');
}
