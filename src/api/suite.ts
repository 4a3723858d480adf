// A suite from its files to its report, in the thread that calls it.
import type { SuiteFile, SuitePart } from '../audit/suites/files.js';
import { casesIn, runCase, type CaseResult, type Expected } from '../conservativity/suite.js';
import { ToolError } from '../files/input.js';
import { Source } from '../files/source.js';
import type { SuiteReport } from '../report/suite.js';
import type { SuiteOptions } from './thread.js';

/** A file that has something to check. A finding has no `expected`. */
export interface Checked {
  readonly source: Source;
  readonly expected?: readonly Expected[];
}

function checkedIn({ path, files }: SuitePart): Checked[] {
  const read = ({ file, text, isFinding }: SuiteFile): Checked => {
    const source = new Source(text, file);
    return { source, expected: isFinding ? undefined : casesIn(source) };
  };
  const checked = files.map(read).filter(({ expected }) => expected?.length !== 0);
  if (checked.length === 0) throw new ToolError(`${path} has no expect statement, and no saved finding`);
  return checked;
}

export async function byHenkin(expected: readonly Expected[]): Promise<CaseResult[]> {
  const results: CaseResult[] = [];
  for (const [each] of expected) results.push(await runCase(each));
  return results;
}

/** Without options no kernel is started, and so there must be no finding. */
export async function suiteHere(parts: readonly SuitePart[], options?: SuiteOptions): Promise<SuiteReport> {
  const files = parts.flatMap(checkedIn);
  if (options) return (await import('./suite-on-kernel.js')).onKernel(files, options);
  const cases = await byHenkin(files.flatMap(({ expected }) => expected!));
  return { verdict: cases.every(({ verdict }) => verdict === 'passed') ? 'passed' : 'failed', cases };
}
