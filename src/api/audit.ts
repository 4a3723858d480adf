// An audit from its options to its files, in the thread that calls it.
import { randomSeed } from '../../generators/dice.js';
import { audit, budgetOf } from '../audit/campaign/campaign.js';
import type { AuditReport } from '../audit/campaign/report.js';
import { parseShard } from '../audit/campaign/shards.js';
import { readCorpus } from '../audit/corpus/corpus.js';
import { nameOf, openKernel, underSeed } from '../audit/kernels/open.js';
import { readKnown } from '../audit/findings/known.js';
import { readAmendment } from '../audit/profiles/amendment.js';
import { ToolError } from '../files/input.js';
import { clearAudit, saveAudit, saveFindings } from '../report/audit-files.js';
import type { AuditOptions } from './options.js';

export async function auditHere(
  options: AuditOptions,
  show?: (report: AuditReport) => void,
): Promise<AuditReport> {
  const { seed = randomSeed(), jobs = 1 } = options;
  const given = underSeed(options.kernel ?? 'builtin', seed);
  const { runs, time, small, stepTime, tolerate, toplevel, out, signal, onProgress } = options;
  const shard = options.shard === undefined ? undefined : parseShard(options.shard);
  if (shard && options.seed === undefined)
    throw new ToolError('--shard needs --seed, so that all shards are parts of one campaign');
  if (jobs > 1 && typeof given !== 'string')
    throw new ToolError("an object cannot serve several jobs: give its file as the kernel 'module:FILE'");
  const corpus = options.corpus && (await readCorpus(options.corpus, seed));
  const known = options.known === undefined ? undefined : await readKnown(options.known, nameOf(given));
  // The file is read once, for all jobs.
  const opening = { stepTime, tolerate, toplevel, profile: await readAmendment(options.profile ?? {}) };
  const kernel = await openKernel(given, opening);
  try {
    if (out !== undefined) clearAudit(out);
    onProgress?.({ seed, done: 0, runs: 0, steps: 0, faults: 0 });
    const began = performance.now();
    const budget = budgetOf(kernel, { runs, seconds: time, small });
    const planned = budget.runs / (shard?.count ?? 1);
    const report = await audit(nameOf(given), kernel, {
      ...{ seed, runs, small, jobs, shard, seconds: time, options: opening, signal, known },
      corpus,
      onFindings: out === undefined ? undefined : (findings) => saveFindings(out, findings),
      onProgress({ runs, steps }, faults) {
        const done = Math.max(runs / planned, (performance.now() - began) / 1000 / budget.seconds);
        onProgress?.({ seed, done: Math.min(1, done), runs, steps, faults });
      },
    });
    show?.(report);
    if (out !== undefined) saveAudit(out, report);
    return report;
  } finally {
    await kernel.close();
  }
}
