// The thread of an audit, a replay, a suite or a hunt for the mutants.
import { parentPort, workerData } from 'node:worker_threads';
import { ToolError } from '../files/input.js';
import { SourceError } from '../files/source.js';
import type { AuditProgress } from './options.js';
import type { News, Task } from './thread.js';

const tell = (news: News): void => parentPort!.postMessage(news);
const interruption = new AbortController();
parentPort!.on('message', () => interruption.abort());
const hooks = { signal: interruption.signal, onProgress: (progress: AuditProgress) => tell({ progress }) };

async function perform(task: Task): Promise<unknown> {
  if (task.job === 'audit')
    return (await import('./audit.js')).auditHere({ ...task.options, ...hooks }, (report) =>
      tell({ report }),
    );
  if (task.job === 'replay')
    return tell({
      report: await (await import('./replay.js')).replayHere(task.finding, { ...task.options, ...hooks }),
    });
  if (task.job === 'suite')
    return tell({ suite: await (await import('./suite.js')).suiteHere(task.parts, task.options) });
  const [{ mutantNames }, { hunt }] = await Promise.all([
    import('../audit/mutants/catalogue.js'),
    import('../audit/mutants/hunt.js'),
  ]);
  for (const name of mutantNames) tell({ hunt: await hunt(name, task.seed, task.time) });
  return undefined;
}

try {
  await perform(workerData as Task);
  tell({ isDone: true });
} catch (error) {
  if (error instanceof ToolError) tell({ complaint: error.message });
  else if (error instanceof SourceError) tell({ complaint: error.toString() });
  else if (interruption.signal.aborted) tell({ isDone: true });
  else throw error;
}
