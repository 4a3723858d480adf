// The results of a suite, as text and as JUnit.
import type { CaseResult } from '../conservativity/suite.js';
import { visible } from '../files/source.js';
import { junit } from './junit.js';
import { counted, grouped, type Style } from './style.js';
import { block } from './theories.js';

export interface SuiteReport {
  readonly verdict: 'passed' | 'failed';
  /** Why it failed, if no case did. */
  readonly reason?: string;
  /** These three are absent when no kernel had a part. */
  readonly kernel?: string;
  readonly build?: string;
  readonly counts?: Readonly<Record<CaseResult['verdict'], number>>;
  readonly cases: readonly CaseResult[];
}

function summary({ reason, kernel, build, counts, cases }: SuiteReport): string {
  const files = counted(new Set(cases.map(({ file }) => file)).size, 'file');
  const met = cases.filter(({ verdict }) => verdict === 'passed').length;
  if (!counts) return `${met} of ${counted(cases.length, 'expectation')} met, in ${files}`;
  const figures = Object.entries(counts).map(([verdict, count]) => `${grouped(count)} ${verdict}`);
  const where = visible(build === undefined ? kernel! : `${kernel} (${build})`);
  return `${reason ? `${reason}; ` : ''}${counted(cases.length, 'case')} in ${files}, on ${where}: ${figures.join(', ')}`;
}

export function suiteText(report: SuiteReport, style: Style): string {
  const { verdict, cases } = report;
  const reasons = new Set(cases.flatMap(({ reason }) => reason ?? []));
  return [
    ...[...reasons].map((reason) =>
      block(
        `${style.unsure('skipped')}: ${visible(reason)}`,
        cases.filter((each) => each.reason === reason).map(({ name }) => visible(name)),
      ),
    ),
    ...cases
      .filter((each) => each.verdict === 'failed')
      .map(({ name, message = '' }) => block(visible(name), [message])),
    `${(verdict === 'failed' ? style.bad : style.good)(verdict)}: ${summary(report)}`,
  ].join('\n');
}

export const suiteJunit = ({ cases, kernel, reason }: SuiteReport): string =>
  junit('henkin suite', [
    ...cases.map((each) => ({
      group: each.file,
      name: each.name,
      failure: each.message,
      skipped: each.reason,
    })),
    ...(reason === undefined ? [] : [{ group: kernel!, name: 'verdict', failure: reason }]),
  ]);
