// Which thread checks which file. A thread takes time to start, so a file gets one only if it turns out to need it.
import { statSync } from 'node:fs';
import { isOutOfStack } from '../../files/source.js';
import { complaintAbout } from '../complaint.js';
import checkOne, { unchecked, type Checked, type Request } from './one-file.js';
import { queueOf, takeFrom } from './queue.js';

/** A larger file may need more memory than the main thread has. */
const MAX_DIRECT_BYTES = 32 * 2 ** 20;

/** One thread is through so many bytes of articles before a second could be of use. */
const MAX_UNSHARED_BYTES = 24 * 2 ** 20;

/** About how long it is once unpacked. Infinite if it cannot be read a second time; one that is missing is soon done with. */
function bytesOf(file: string): number {
  try {
    const stats = statSync(file);
    return stats.isFile() ? stats.size * (/\.gz$/i.test(file) ? 10 : 1) : Infinity;
  } catch {
    return file === '-' ? Infinity : 0;
  }
}

/** Whether the time that it takes follows its length, as that of a package or a theory file does not. */
const isPlainArticle = ({ file, crossCheck }: Request): boolean => !crossCheck && /\.art(\.gz)?$/i.test(file);

const threads = (): Promise<typeof import('./threads.js')> => import('./threads.js');

async function checkHere(request: Request): Promise<Checked> {
  try {
    return await checkOne(request);
  } catch (error) {
    if (!isOutOfStack(error)) return unchecked(request, complaintAbout(error));
    return (await (await threads()).inThreads(queueOf([request]), 1))[0]!;
  }
}

/** In the order of the requests. */
export async function checkAll(requests: readonly Request[], jobs: number): Promise<Checked[]> {
  const [queue, lengths] = [queueOf(requests), requests.map(({ file }) => bytesOf(file))];
  if (lengths.some((length) => length > MAX_DIRECT_BYTES)) return (await threads()).inThreads(queue, jobs);
  async function here(report: (index: number, result: Checked) => void): Promise<void> {
    for (const index of takeFrom(queue)) report(index, await checkHere(requests[index]!));
  }
  const isBrief = requests.every(isPlainArticle) && lengths.reduce((a, b) => a + b) <= MAX_UNSHARED_BYTES;
  if (jobs > 1 && !isBrief) return (await threads()).inThreads(queue, jobs, here);
  const results: Checked[] = [];
  await here((index, result) => (results[index] = result));
  return results;
}
