// henkin check
import { checkText, fileJson, overallVerdict } from '../report/check.js';
import { plain } from '../report/style.js';
import { checkFile, type FileResult } from '../theories/check.js';
import { answerWith, style, warn } from './terminal.js';

export interface Options {
  readonly show?: boolean;
  readonly out?: string;
  readonly json?: boolean;
}

export async function run(files: readonly string[], { show = false, out, json }: Options): Promise<void> {
  const results: FileResult[] = [];
  for (const file of files) {
    results.push(await checkFile(file));
    for (const warning of results.at(-1)!.warnings) warn(`${file}: warning: ${warning}`);
  }
  const answer = {
    verdict: overallVerdict(results),
    files: json || out !== undefined ? results.map(fileJson) : [],
  };
  answerWith(answer, json, () => checkText(results, show, style));
  if (out === undefined) return;
  const [{ saveSections }, { checkedGraph }] = await Promise.all([
    import('../report/theory-page.js'),
    import('../theories/graph.js'),
  ]);
  const sections = results.map((result) => {
    const { file: title, verdict, entries, error } = result;
    return {
      title,
      verdict,
      passed: !error,
      text: checkText([result], show, plain),
      graph: checkedGraph(entries(), error),
    };
  });
  saveSections(out, 'henkin check', answer, sections);
}
