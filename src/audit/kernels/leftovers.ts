// The process groups and temporary folders that must not outlive us, whichever thread made them.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { BroadcastChannel, isMainThread, receiveMessageOnPort } from 'node:worker_threads';

/** The number of a group's leader, or the path of a folder. */
type Leftover = number | string;

const live = new Set<Leftover>();
const channel = new BroadcastChannel('henkin-leftovers');
channel.unref();

function note([leftover, isLive]: readonly [Leftover, boolean]): void {
  if (isLive) live.add(leftover);
  else live.delete(leftover);
}

export function keepTrackOf(leftover: Leftover, isLive: boolean = true): void {
  note([leftover, isLive]);
  if (!isMainThread) channel.postMessage([leftover, isLive]);
}

export function dispose(leftover: Leftover): void {
  if (!live.has(leftover)) return;
  keepTrackOf(leftover, false);
  try {
    if (typeof leftover === 'string') rmSync(leftover, { recursive: true, force: true });
    else process.kill(process.platform === 'win32' ? leftover : -leftover, 'SIGKILL');
  } catch {
    // It has gone already.
  }
}

function disposeAll(): void {
  for (let next = receiveMessageOnPort(channel as never); next; next = receiveMessageOnPort(channel as never))
    note(next.message as [Leftover, boolean]);
  live.forEach(dispose);
}

if (isMainThread) {
  channel.onmessage = (event) => note((event as { data: [Leftover, boolean] }).data);
  process.on('exit', disposeAll);
}

export function temporaryFolder(): { readonly path: string; readonly remove: () => void } {
  const path = mkdtempSync(join(tmpdir(), 'henkin-'));
  keepTrackOf(path);
  return { path, remove: () => dispose(path) };
}
