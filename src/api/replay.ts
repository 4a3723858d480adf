// A replay from its options to its report, in the thread that calls it.
import type { AuditReport } from '../audit/campaign/report.js';
import { isFault, type Finding } from '../audit/findings/finding.js';
import { nameOf, openKernel } from '../audit/kernels/open.js';
import { untilAborted } from '../audit/campaign/campaign.js';
import { replay } from '../audit/replay.js';
import { readFinding } from '../audit/stored.js';
import { ToolError } from '../files/input.js';
import { quote } from '../syntax/notation.js';
import type { ReplayOptions } from './options.js';

export async function replayHere(source: Finding, options: ReplayOptions): Promise<AuditReport> {
  const { stepTime, tolerate, profile, toplevel, signal, onProgress } = options;
  const { finding, derivation } = await readFinding(source);
  // A finding may come from anyone, so the program that it names is never run on its word.
  if (options.kernel === undefined && /^(exec|article|module|adapter):/.test(finding.kernel)) {
    throw new ToolError(
      `the finding is about ${quote(finding.kernel)}; to run that, or another kernel, give it with --kernel`,
    );
  }
  const given = options.kernel ?? finding.kernel;
  const kernel = await openKernel(given, { stepTime, tolerate, profile, toplevel });
  try {
    onProgress?.({ seed: 0, done: 0, runs: 0, steps: 0, faults: 0 });
    const report = await untilAborted(replay(nameOf(given), kernel, finding, derivation), signal);
    if (!report) throw signal!.reason;
    const faults = report.findings.filter(isFault).length;
    onProgress?.({ seed: 0, done: 1, runs: report.runs, steps: report.steps, faults });
    return report;
  } finally {
    await kernel.close();
  }
}
