// henkin audit
import { audit, DEFAULT_RUNS } from '../audit/campaign.js';
import { openKernel } from '../audit/kernels/open.js';
import { auditText } from '../report/audit-text.js';
import { counted } from '../report/style.js';
import { startProgress } from './progress.js';
import { answerWith, randomSeed, style, warn } from './terminal.js';

export interface Options {
  readonly kernel: string;
  readonly seed?: number;
  readonly runs?: number;
  readonly time?: number;
  readonly stepTime?: number;
  readonly json?: boolean;
}

export async function run({
  kernel: name,
  seed = randomSeed(),
  runs,
  time,
  stepTime,
  json,
}: Options): Promise<void> {
  const kernel = await openKernel(name, stepTime);
  warn(`Auditing ${name} with seed ${seed}`);
  const progress = startProgress();
  const [began, planned] = [performance.now(), runs ?? (time ? Infinity : DEFAULT_RUNS)];
  const report = await audit(name, kernel, {
    seed,
    runs,
    seconds: time,
    onProgress(counts, findings) {
      const done = Math.max(counts.runs / planned, (performance.now() - began) / 1000 / (time ?? Infinity));
      progress.update(done, `${counted(counts.steps, 'step')}, ${counted(findings, 'finding')}`);
    },
  }).finally(() => (progress.stop(), kernel.close()));
  answerWith(report, json, () => auditText(report, style));
}
