// Which files of a suite are theory files, which are saved findings, and which are neither.
import { readFileSync } from 'node:fs';
import { filesUnder, orShipped, THEORY_FILE } from '../../conservativity/suite.js';
import { readSource, ToolError } from '../../files/input.js';
import { Source, SourceError } from '../../files/source.js';
import { warnAt } from '../../syntax/warnings.js';

/** It is read already, and plain, since another thread has no standard input. */
export interface SuiteFile {
  readonly file: string;
  readonly text: string;
  readonly isFinding: boolean;
}

/** The files under one of the paths that were given. */
export interface SuitePart {
  readonly path: string;
  readonly files: readonly SuiteFile[];
}

const JSON_FILE = /\.json(\.gz)?$/i;

/** A damaged finding counts too, so that it is complained of and not passed over. A report has `findings`. */
function looksLikeFinding(text: string): boolean {
  const has = (field: string): boolean => text.includes(`"${field}"`);
  try {
    const json = (JSON.parse(text) ?? {}) as object;
    const fields = ['kernel', 'rule', 'trace', 'symptoms', 'actual'];
    return fields.filter((field) => Object.hasOwn(json, field)).length >= 4;
  } catch {
    return ['format', 'kernel', 'kind', 'rule'].every(has) && !has('findings');
  }
}

async function findingAmongJson(file: string): Promise<SuiteFile[]> {
  const passOver = (why: string): [] => {
    warnAt(new Source('', file), 0, `if this is a finding, it is not checked: ${why}`);
    return [];
  };
  try {
    const { text } = await readSource(file);
    if (text.trim() === '') return passOver('it is empty');
    return looksLikeFinding(text) ? [{ file, text, isFinding: true }] : [];
  } catch (error) {
    const isOther = error instanceof SourceError && !looksLikeFinding(readFileSync(file, 'latin1'));
    if (isOther || error instanceof ToolError) return passOver(error.message);
    throw error;
  }
}

export async function readSuite(paths: readonly string[]): Promise<SuitePart[]> {
  const parts: SuitePart[] = [];
  for (const path of orShipped(paths)) {
    const files: SuiteFile[] = [];
    for (const file of filesUnder(path, (name) => THEORY_FILE.test(name) || JSON_FILE.test(name))) {
      if (file !== path && JSON_FILE.test(file)) files.push(...(await findingAmongJson(file)));
      else {
        const { text } = await readSource(file);
        files.push({ file, text, isFinding: !THEORY_FILE.test(file) && /^\s*\{/.test(text) });
      }
    }
    parts.push({ path, files });
  }
  return parts;
}
