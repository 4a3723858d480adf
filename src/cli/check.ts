// henkin check
import { checkText, fileJson, overallVerdict } from '../report/check.js';
import { checkFile, type FileResult } from '../theories/check.js';
import { answerWith, style, warn } from './terminal.js';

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
  const answer = { verdict: overallVerdict(results), files: json ? results.map(fileJson) : [] };
  answerWith(answer, json, () => checkText(results, show, style));
}
