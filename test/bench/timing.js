// What the benchmarks share.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { baseline } from '../support/baseline.js';

export const main = fileURLToPath(new URL('../../dist/src/cli/main.js', import.meta.url));

/** Runs a program to its end. An exit code other than those expected stops the benchmark. */
export function time(file, args, { expected = [0], ...options } = {}) {
  const began = performance.now();
  const { status, stdout, stderr, error } = spawnSync(file, args, {
    encoding: 'utf8',
    maxBuffer: 2 ** 29,
    ...options,
  });
  if (!expected.includes(status))
    throw error ?? new Error(`${file} exited with ${status}:\n${stdout?.slice(-2000)}${stderr}`);
  return { seconds: (performance.now() - began) / 1000, status, stdout, stderr };
}

/** The same with the output thrown away, and with the peak memory. It needs GNU time. */
export function measure(file, args) {
  const { seconds, stderr } = time('time', ['-f', '%M', file, ...args], {
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  return { seconds, megabytes: Math.round(stderr.trim().split('\n').at(-1) / 1024) };
}

export const timeHenkin = (args, options) => time(process.execPath, [main, ...args], options);

/** The 95 articles of base. */
export function baseArticles() {
  const { HENKIN_CORPUS: corpus } = process.env;
  if (!corpus) throw new Error('set HENKIN_CORPUS to the folder with base-articles.txt');
  return readFileSync(join(corpus, 'base-articles.txt'), 'utf8')
    .trim()
    .split('\n')
    .map((name) => join(corpus, name));
}

/** The median run of `henkin`, each just after the baseline's on those articles, whose time is the unit. */
export function inUnits(args, rounds = 3) {
  const runs = Array.from({ length: rounds }, () => {
    const unit = measure(baseline(), baseArticles()).seconds;
    const run = measure(process.execPath, [main, ...args]);
    return { ...run, units: run.seconds / unit };
  });
  return runs.sort((a, b) => a.units - b.units)[rounds >> 1];
}

export async function inScratchFolder(work) {
  const folder = mkdtempSync(join(tmpdir(), 'henkin-bench-'));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
