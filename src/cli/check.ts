// henkin check
import { setFlagsFromString } from 'node:v8';
import { counted, plain } from '../report/style.js';
import { clipped, fewOf } from '../files/excerpts.js';
import { ToolError } from '../files/input.js';
import type { CheckOptions } from '../check/check.js';
import { checkAll } from './checking/all-files.js';
import type { Checked } from './checking/one-file.js';
import { answerWith, CANNOT, style, warn } from './terminal.js';

export interface Options extends CheckOptions {
  readonly show?: boolean;
  readonly out?: string;
  readonly json?: boolean;
  readonly jobs?: number;
}

/** Of one file's warnings, how many and how much of each is printed. The JSON has them all. */
const [MAX_WARNINGS, MAX_WARNING_LENGTH] = [10, 400];

function summaryOf(results: readonly Checked[]): string {
  const accepted = results.filter(({ verdict }) => verdict === 'accepted');
  const total = (field: 'theorems' | 'pairs'): number =>
    accepted.reduce((sum, result) => sum + (result[field] ?? 0), 0);
  const relations = accepted.filter(({ pairs }) => pairs !== undefined).length;
  const counts = [
    ...(relations === 0 || relations < accepted.length ? [counted(total('theorems'), 'theorem')] : []),
    ...(relations > 0 ? [counted(total('pairs'), 'pair')] : []),
  ];
  return `${accepted.length} of ${counted(results.length, 'file')} accepted, with ${counts.join(' and ')}`;
}

export async function run(files: readonly string[], options: Options): Promise<void> {
  const { show = false, out, json = false, jobs = 1, ...rest } = options;
  if (files.indexOf('-') !== files.lastIndexOf('-'))
    throw new ToolError('standard input can be read only once, but - is given twice');
  // Most checks are over in a second, too soon for V8's usual growth of the heap and its deep inlining to pay.
  setFlagsFromString('--semi-space-growth-factor=16');
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=200');
  const results = await checkAll(
    files.map((file) => ({
      ...rest,
      file,
      show,
      json,
      page: out !== undefined,
      isColoured: style !== plain,
    })),
    jobs,
  );
  for (const [i, { warnings, complaint }] of results.entries()) {
    for (const warning of fewOf(warnings, MAX_WARNINGS))
      warn(`${files[i]}: warning: ${clipped(warning, MAX_WARNING_LENGTH)}`);
    if (complaint !== undefined) warn(`henkin: ${complaint}`);
  }
  const failures = results.filter(({ complaint }) => complaint !== undefined).length;
  if (failures === files.length) return void (process.exitCode = CANNOT);
  const verdict = (['rejected', 'undecided'] as const).find((bad) =>
    results.some((each) => each.verdict === bad),
  );
  const answer = { verdict: verdict ?? ('accepted' as const), files: results.map((result) => result.json) };
  const summary = files.length > 1 ? [summaryOf(results)] : [];
  answerWith(answer, json, () => [...results.map(({ text }) => text), ...summary].join('\n'));
  if (failures > 0) process.exitCode = CANNOT;
  if (out === undefined) return;
  const { saveSections } = await import('../report/theory-page.js');
  saveSections(
    out,
    'henkin check',
    answer,
    results.map(({ section }) => section!),
  );
}
