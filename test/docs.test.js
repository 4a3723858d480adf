// Runs the examples in the manual. In a console block, `…` stands for any text.
import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { conditionMeanings } from '../spec/index.ts';
import { henkin, main, root, scratch } from './support/run.js';

const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const read = (page) => readFileSync(join(root, page), 'utf8');
const blocks = (language) =>
  pages.flatMap((page) =>
    [...read(page).matchAll(/^```(\w*)\n(.*?)^```/gms)]
      .filter((block) => block[1] === language)
      .map((block, i) => [page, i + 1, block[2]]),
  );

test.each(blocks('js'))('%s: program %i prints what its comments say', (_page, _number, program) => {
  const { status, stdout, stderr } = spawnSync(process.execPath, ['--input-type=module'], {
    cwd: root,
    input: program,
    encoding: 'utf8',
  });
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toBe([...program.matchAll(/\/\/ prints: (.*\n)/g)].map((line) => line[1]).join(''));
});

test.each(blocks('console'))('%s: session %i goes as shown', (_page, _number, session) => {
  const cwd = scratch({ 'bin/henkin': `#!/bin/sh\nexec "${process.execPath}" "${main}" "$@"\n` });
  chmodSync(join(cwd, 'bin/henkin'), 0o755);
  symlinkSync(join(root, 'examples'), join(cwd, 'examples'));
  for (const exchange of session.split(/^\$ /m).slice(1)) {
    const [command, ...output] = exchange.split('\n');
    const env = { ...process.env, PATH: join(cwd, 'bin') + delimiter + process.env.PATH };
    const { stdout } = spawnSync(command, { cwd, env, shell: true, encoding: 'utf8' });
    const pattern = output
      .join('\n')
      .replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
      .replaceAll('…', '[^]*');
    expect(stdout).toMatch(new RegExp(`^${pattern}$`));
  }
});

test.each(blocks('hol'))('%s: theory file %i is accepted', (_page, _number, input) => {
  expect(henkin(['check', '-'], { input }).stdout).toContain('accepted');
});

test('every link leads somewhere', () => {
  const links = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!http|#)([^)#\s]+)/g)].map((link) => join(root, dirname(page), link[1])),
  );
  expect(links.filter((path) => !existsSync(path))).toEqual([]);
});

test('the table of conditions is complete', () => {
  const table = read('docs/model.md').replace(/ +/g, ' ');
  expect(
    Object.entries(conditionMeanings).filter(
      ([name, meaning]) => !table.includes(`| \`${name}\` | ${meaning} |`),
    ),
  ).toEqual([]);
});
