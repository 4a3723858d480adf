import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { conditionMeanings } from '../spec/index.ts';
import { blocks, pages, read } from './support/manual.js';
import { henkin, root } from './support/run.js';

test.each(blocks('hol'))('%s: theory file %i is accepted', { tags: 'long' }, (_page, _number, input) => {
  expect(henkin(['check', '-'], { input }).stdout).toContain('accepted');
});

test('every link leads somewhere', () => {
  const links = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!http|#)([^)#\s]+)/g)].map((link) => join(root, dirname(page), link[1])),
  );
  expect(links.filter((path) => !existsSync(path))).toEqual([]);
});

test('the table of conditions is complete', () => {
  const table = (read('docs/model.md') + read('docs/profiles.md')).replace(/ +/g, ' ');
  expect(
    Object.entries(conditionMeanings).filter(
      ([name, meaning]) => !table.includes(`| \`${name}\` | ${meaning} |`),
    ),
  ).toEqual([]);
});
