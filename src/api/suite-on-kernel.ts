// The cases of a suite that need a kernel. Only the caller says which: a file may come from anyone.
import type { Kernel } from '../audit/kernels/kernel.js';
import { openKernel } from '../audit/kernels/open.js';
import { parseFinding } from '../audit/stored.js';
import { findingScript, Inexpressible, type Script } from '../audit/suites/script.js';
import { theoryScript } from '../audit/suites/theory-script.js';
import { trial } from '../audit/suites/trial.js';
import { runCase, type CaseResult, type Expected } from '../conservativity/suite.js';
import { ToolError } from '../files/input.js';
import { SourceError, type Source } from '../files/source.js';
import { findingLines } from '../report/audit-text.js';
import { plain } from '../report/style.js';
import type { SuiteReport } from '../report/suite.js';
import { byHenkin, type Checked } from './suite.js';
import type { SuiteOptions } from './thread.js';

type Outcome = Pick<CaseResult, 'verdict' | 'message' | 'reason'>;

async function outcomeOf(kernel: Kernel, script: () => Script | Promise<Script>): Promise<Outcome> {
  try {
    const failure = await trial(kernel, await script());
    if (!failure) return { verdict: 'passed' };
    const statement =
      failure.statement === undefined ? [] : [`  ${'statement:'.padEnd(14)}${failure.statement}`];
    return { verdict: 'failed', message: [...findingLines(failure.finding, plain), ...statement].join('\n') };
  } catch (error) {
    if (error instanceof Inexpressible) return { verdict: 'skipped', reason: error.message };
    if (error instanceof SourceError && error.code !== 'limit')
      return { verdict: 'failed', message: `Henkin does not accept the file\n${error.toString()}` };
    throw error;
  }
}

async function findingCase(kernel: Kernel, source: Source): Promise<CaseResult> {
  const [file, saved] = [source.file!, parseFinding(source)];
  const name = `${file}: ${saved.finding.message}`;
  return { file, line: 1, name, ...(await outcomeOf(kernel, () => findingScript(file, saved))) };
}

/** Any other expectation takes it for granted that the file is accepted, and that much can be asked of a kernel. */
async function theoryCases(
  kernel: Kernel,
  source: Source,
  expected: readonly Expected[],
): Promise<CaseResult[]> {
  const [file, results] = [source.file!, [] as CaseResult[]];
  const isOfVerdict = ([, word]: Expected): boolean => word === 'accepted' || word === 'rejected';
  const definitions = (isRejected: boolean): Promise<Outcome> =>
    outcomeOf(kernel, () => theoryScript(source, isRejected));
  if (!expected.some(isOfVerdict))
    results.push({
      file,
      line: 1,
      name: `${file}: its definitions are accepted`,
      ...(await definitions(false)),
    });
  for (const each of expected) {
    const [{ line, name }, word] = each;
    if (!isOfVerdict(each)) {
      const reason = 'a kernel cannot be asked about conservativity, independence or countermodels';
      results.push({ file, line, name, verdict: 'skipped', reason });
      continue;
    }
    const own = await runCase(each[0]);
    if (own.verdict === 'passed') results.push({ ...own, ...(await definitions(word === 'rejected')) });
    else results.push({ ...own, message: `Henkin itself does not meet this: ${own.message}` });
  }
  return results;
}

export async function onKernel(files: readonly Checked[], options: SuiteOptions): Promise<SuiteReport> {
  const name = options.kernel ?? 'builtin';
  if (options.kernel === undefined && Object.keys(options).length > 0)
    throw new ToolError('--toplevel, --profile, --step-time and --tolerate need --kernel');
  const [kernel, cases] = [await openKernel(name, options), [] as CaseResult[]];
  try {
    for (const { source, expected } of files) {
      if (!expected) cases.push(await findingCase(kernel, source));
      else if (options.kernel === undefined) cases.push(...(await byHenkin(expected)));
      else cases.push(...(await theoryCases(kernel, source, expected)));
    }
  } finally {
    await kernel.close();
  }
  const count = (wanted: string): number => cases.filter(({ verdict }) => verdict === wanted).length;
  const counts = { passed: count('passed'), failed: count('failed'), skipped: count('skipped') };
  const reason =
    counts.skipped === cases.length ? 'every case was skipped, so nothing was tested' : undefined;
  const verdict = reason || counts.failed > 0 ? 'failed' : 'passed';
  return { verdict, reason, kernel: name, build: kernel.profile.build, counts, cases };
}
