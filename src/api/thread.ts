// Audits run in a thread of their own, which can be given a stack for the deepest terms that they try.
import { Worker } from 'node:worker_threads';
import type { AuditReport } from '../audit/campaign/report.js';
import { THREAD_LIMITS } from '../audit/campaign/threads.js';
import type { Finding } from '../audit/findings/finding.js';
import { disposeAfter } from '../audit/kernels/leftovers.js';
import type { KernelOptions } from '../audit/kernels/open.js';
import type { Hunt } from '../audit/mutants/hunt.js';
import type { SuitePart } from '../audit/suites/files.js';
import { ToolError } from '../files/input.js';
import { shippedPath } from '../files/shipped.js';
import type { SuiteReport } from '../report/suite.js';
import type { AuditOptions, AuditProgress, ReplayOptions } from './options.js';

type Plain<T> = Omit<T, 'signal' | 'onProgress'>;

export type SuiteOptions = KernelOptions & { readonly kernel?: string };

export type Task =
  | { readonly job: 'audit'; readonly options: Plain<AuditOptions> }
  | { readonly job: 'replay'; readonly options: Plain<ReplayOptions>; readonly finding: Finding }
  | { readonly job: 'suite'; readonly options: SuiteOptions; readonly parts: readonly SuitePart[] }
  | { readonly job: 'hunts'; readonly seed: number; readonly time?: number };

/** What the thread says. A report comes before it is saved. */
export interface News {
  readonly progress?: AuditProgress;
  readonly report?: AuditReport;
  readonly hunt?: Hunt;
  readonly suite?: SuiteReport;
  /** The job could not be done. */
  readonly complaint?: string;
  readonly isDone?: boolean;
}

export async function inThread(
  task: Task,
  signal: AbortSignal | undefined,
  listen: (news: News) => void,
): Promise<void> {
  const worker = new Worker(shippedPath('dist', 'src', 'api', 'worker.js'), {
    workerData: task,
    resourceLimits: THREAD_LIMITS,
    execArgv: [],
  });
  const [{ threadId }, interrupt] = [worker, (): void => worker.postMessage('interrupt')];
  if (signal?.aborted) interrupt();
  signal?.addEventListener('abort', interrupt);
  try {
    await new Promise<void>((resolve, reject) => {
      worker.on('error', reject);
      worker.on('exit', () => reject(new Error('the audit ended without a word')));
      worker.on('message', (news: News) => {
        try {
          if (news.complaint !== undefined) throw new ToolError(news.complaint);
          if (news.isDone) resolve();
          else listen(news);
        } catch (error) {
          reject(error instanceof Error ? error : new Error(String(error)));
        }
      });
    });
  } finally {
    signal?.removeEventListener('abort', interrupt);
    await worker.terminate();
    disposeAfter([threadId]);
  }
}
