// henkin check
import { checkJson, checkText, overallVerdict } from '../report/check.js';
import { checkFile, type FileResult } from '../theories/check.js';
import { EXIT, finish, style, warn } from './terminal.js';

export interface Options {
  readonly show?: boolean;
  readonly json?: boolean;
}

export async function run(files: readonly string[], { show = false, json }: Options): Promise<void> {
  const results: FileResult[] = [];
  for (const file of files) {
    results.push(await checkFile(file));
    for (const warning of results.at(-1)!.warnings) warn(`${file}: warning: ${warning}`);
  }
  const code = { accepted: EXIT.first, rejected: EXIT.second, undecided: EXIT.undecided }[
    overallVerdict(results)
  ];
  finish(
    code,
    json,
    () => checkJson(results),
    () => checkText(results, show, style),
  );
}
