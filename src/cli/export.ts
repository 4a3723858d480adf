// henkin export
import { ArticleError } from '../opentheory/objects.js';
import { linesOfArticle } from '../prover/export.js';
import { counted } from '../report/style.js';
import { ToolError } from '../syntax/input.js';
import { writeWhole } from '../syntax/output.js';
import { identity } from '../syntax/paths.js';
import { SourceError } from '../syntax/source.js';
import { verdictOf } from '../theories/check.js';
import { theoremsOf } from '../theories/exported.js';
import { EXIT_CODES, warn, writeLines } from './terminal.js';

export interface Options {
  readonly out: string;
  readonly articleVersion: '5' | '6';
  readonly packages?: readonly string[];
}

export async function run(file: string, { out, articleVersion, packages }: Options): Promise<void> {
  if (file !== '-' && identity(out) === identity(file)) throw new ToolError(`--out would overwrite ${file}`);
  try {
    const theorems = await theoremsOf(file, packages);
    const lines = linesOfArticle(theorems, { version: articleVersion === '5' ? 5 : 6 });
    if (out === '-') return await writeLines(lines);
    writeWhole(out, lines);
    await writeLines([`${out}: ${counted(theorems.length, 'theorem')} written`]);
  } catch (error) {
    if (error instanceof ArticleError) throw new ToolError(`${file}: ${error.message} [${error.code}]`);
    if (!(error instanceof SourceError) || error.code === 'limit') throw error;
    warn(`henkin: ${error.toString()}`);
    process.exitCode = EXIT_CODES[verdictOf(error)];
  }
}
