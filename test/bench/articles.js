// `henkin check` on the 95 articles of base, whole process, beside HOL Light's kernel compiled natively.
// It needs HENKIN_CORPUS. With HENKIN_OPENTHEORY, a command that runs the reference tool, that is timed too.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { doubled, nested } from '../support/articles.js';
import { baseline } from '../support/baseline.js';
import { baseArticles, inScratchFolder, main, measure } from './timing.js';

const { HENKIN_CORPUS: corpus, HENKIN_OPENTHEORY: reference } = process.env;
const articles = baseArticles();
const henkin = (...args) => [process.execPath, [main, ...args]];

/** The programs take turns, and each gets its median. */
function compare(rounds, programs) {
  const runs = Array.from({ length: rounds }, () =>
    Object.values(programs).map(([file, args]) => measure(file, args)),
  );
  const medians = Object.keys(programs).map(
    (_, i) => runs.map((run) => run[i]).sort((a, b) => a.seconds - b.seconds)[rounds >> 1],
  );
  for (const [i, name] of Object.keys(programs).entries()) {
    const { seconds, megabytes } = medians[i];
    console.log(
      `${name}: ${seconds.toFixed(2)} s, ${megabytes} MB, ${(seconds / medians[0].seconds).toFixed(2)} times the first`,
    );
  }
  console.log();
  return medians.map(({ seconds }) => seconds);
}

const [unit, oneJob, twoJobs] = compare(7, {
  'baseline, 95 articles': [baseline(), articles],
  'henkin, 95 articles': henkin('check', ...articles),
  'henkin, two threads': henkin('check', '--jobs', '2', ...articles),
  'henkin, base.thy': henkin('check', join(corpus, 'packages/base/base.thy')),
  'henkin --version': henkin('--version'),
});
console.log(
  `The 95 articles take ${(oneJob / unit).toFixed(2)} units, and two jobs ${(twoJobs / oneJob).toFixed(2)} times as long as one.\n`,
);

await inScratchFolder((folder) => {
  const file = (name, text) => (writeFileSync(join(folder, name), text), join(folder, name));
  const joined = articles.map((name) => readFileSync(name, 'utf8').replace(/^6\nversion\n/m, '')).join('');
  const [one, ten] = [1, 10].map((times) => file(`${times}.art`, `6\nversion\n${joined.repeat(times)}`));
  compare(3, { 'base as one article': henkin('check', one), 'ten times that': henkin('check', ten) });
  compare(3, {
    'a term doubled 60 times': henkin('check', '--show', file('doubled.art', doubled(60))),
    'a term nested 100,000 deep': henkin('check', '--show', file('nested.art', nested(100_000))),
  });
  if (reference)
    compare(1, {
      'the reference tool, 95 articles in turn': [
        'sh',
        ['-c', `for f; do ${reference} info --theory "$f" || exit; done`, 'sh', ...articles],
      ],
    });
});
