// Findings that were saved before, and that an audit is not to fail on again.
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { systemError } from '../../files/input.js';
import { readFinding } from '../stored.js';
import { isAboutSymbols } from './causes.js';
import type { Finding } from './finding.js';
import { gravity } from './judge.js';

export type Known = Pick<Finding, 'kind' | 'condition' | 'symptoms'>;

/** A kernel that is given by a command or a file may be reached by another one next time. */
const familyOf = (kernel: string): string => /^(exec|article|module|adapter):/.exec(kernel)?.[0] ?? kernel;

/** The findings about this kernel in a folder, or in its `findings/` if `--out` wrote it. */
export async function readKnown(given: string, audited: string): Promise<Known[]> {
  let files: string[];
  try {
    const inner = join(given, 'findings');
    const folder = statSync(inner, { throwIfNoEntry: false })?.isDirectory() ? inner : given;
    files = readdirSync(folder)
      .filter((name) => name.endsWith('.json') && name !== 'report.json')
      .sort()
      .map((name) => join(folder, name));
  } catch (error) {
    throw systemError('read', given, error);
  }
  const known: Known[] = [];
  for (const file of files) {
    const { kernel, kind, condition, symptoms } = (await readFinding(file)).finding;
    if (familyOf(kernel) === familyOf(audited)) known.push({ kind, condition, symptoms });
  }
  return known;
}

/**
 * Each way in which the kernel failed must be in a saved finding that is at least as grave. A check that is missing is
 * the same fault in whichever rule it shows. What has once given a false theorem is never known.
 */
export function isKnown(finding: Finding, saved: readonly Known[]): boolean {
  if (finding.kind === 'unsound' || finding.kind === 'note') return false;
  return finding.symptoms.every((symptom) => {
    const same = saved.filter(
      ({ symptoms, condition }) =>
        symptoms.includes(symptom) ||
        (condition && symptom.endsWith(` ${condition}`)) ||
        (isAboutSymbols(symptom) &&
          symptoms.some((each) => each.split(' ').at(-1) === symptom.split(' ').at(-1))),
    );
    return (
      same.some((each) => gravity(each) >= gravity(finding)) && same.every(({ kind }) => kind !== 'unsound')
    );
  });
}
