import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { henkin, main, scratch } from '../support/run.js';

test('a run prints its seed, and that seed gives it again', () => {
  const { stdout, stderr } = henkin(['gen']);
  expect(
    henkin(['gen', '--seed', /^seed (\d+)\n$/.exec(stderr)[1], '--count', '12']).stdout.startsWith(stdout),
  ).toBe(true);
  expect(stdout.split('\n')).toHaveLength(11);
});

const LISTS =
  "type 'a list; const nil : 'a list; const x : ind; const map : ('a -> 'b) -> 'a list -> 'b list;";

// The digests are of what release 498c975 writes.
test.each([
  ['--format text', '4fc4097e263b8686'],
  ['--closed --format json', '5ee8e57d742aa94d'],
  ['--ill-typed', '18a455fa799e8bb1'],
  ['--theory lists.hol', '415bf2a457a95076'],
  ['--theory lists.hol --closed', 'faf7fb88711e8137'],
  ['--theory lists.hol --format article', '57bf097d2b8b59bc'],
  ['--format hol-light', '61f29c98c95c858a'],
  ['--format thf', '9530eede50747052'],
])('a seed keeps its terms with %s', { tags: 'long' }, (options, digest) => {
  const args = `gen --seed 1 --size 30 --count 500 ${options}`.split(' ');
  const { stdout } = henkin(args, { cwd: scratch({ 'lists.hol': LISTS }) });
  expect(createHash('sha256').update(stdout).digest('hex').slice(0, 16)).toBe(digest);
});

test('plain terms are written without loading fast-check, the parser, the kernel or any calculus', () => {
  const folder = scratch();
  expect(henkin(['gen'], { env: { NODE_V8_COVERAGE: folder } }).status).toBe(0);
  const { result } = JSON.parse(readFileSync(join(folder, readdirSync(folder)[0]), 'utf8'));
  const loaded = (pattern) => result.map(({ url }) => url).filter((url) => pattern.test(url));
  expect(loaded(/sized\/draw\.js$/)).toHaveLength(1);
  expect(loaded(/node_modules\/fast-check\/|parser\/parse\.js|src\/kernel\/|spec\/calculi\//)).toEqual([]);
});

test('a closed pipe ends an endless run quietly', { tags: 'long' }, () => {
  const command = `set -o pipefail; "${process.execPath}" "${main}" gen --seed 1 --count 1000000000 | head -1`;
  const { status, stderr } = spawnSync('bash', ['-c', command], { encoding: 'utf8' });
  expect([status, stderr]).toEqual([0, 'seed 1\n']);
});
