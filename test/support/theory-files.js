import { join } from 'node:path';
import { loadTheory } from '../../src/index.ts';
import { printStatement } from '../../src/syntax/statements.ts';
import { scratch } from './run.js';

export const textOf = ({ steps, theory }) => steps.map((step) => printStatement(step, theory)).join('\n');

/** Loads two texts, the second on top of the first. */
export async function loadPair(baseText, extensionText) {
  const folder = scratch({ 'base.hol': baseText, 'extension.hol': extensionText });
  const base = await loadTheory(join(folder, 'base.hol'));
  return [base, await loadTheory(join(folder, 'extension.hol'), base)];
}
