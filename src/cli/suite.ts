// henkin suite
import { suiteHere } from '../api/suite.js';
import { inThread, type SuiteOptions } from '../api/thread.js';
import { readSuite, type SuitePart } from '../audit/suites/files.js';
import { writeWhole } from '../files/output.js';
import { suiteJunit, suiteText, type SuiteReport } from '../report/suite.js';
import { exitOnSignals } from './signals.js';
import { answerWith, style } from './terminal.js';

export interface Options extends SuiteOptions {
  readonly junit?: string;
  readonly json?: boolean;
}

async function reportOn(parts: readonly SuitePart[], options: SuiteOptions): Promise<SuiteReport> {
  const hasFindings = parts.some(({ files }) => files.some(({ isFinding }) => isFinding));
  if (!hasFindings && Object.keys(options).length === 0) return suiteHere(parts);
  exitOnSignals();
  let report: SuiteReport | undefined;
  await inThread({ job: 'suite', parts, options }, undefined, ({ suite }) => (report = suite));
  return report!;
}

export async function run(paths: readonly string[], { junit, json, ...options }: Options): Promise<void> {
  const report = await reportOn(await readSuite(paths), options);
  const xml = suiteJunit(report);
  if (junit !== undefined && junit !== '-') writeWhole(junit, xml);
  answerWith(report, json, () => (junit === '-' ? xml.trimEnd() : suiteText(report, style)));
}
