// The symbols of a theory file, an article or a package.
import type { Signature } from '../../spec/language/theory.js';
import { scopeFor } from '../opentheory/display.js';
import { readSource, ToolError } from '../syntax/input.js';
import { openInput } from './kinds.js';
import { readLibrary } from './libraries.js';
import { Loader } from './load.js';

/** Of an article: those in its theorems and assumptions. An external constant has the type that its uses suggest. */
export async function signatureOf(file: string): Promise<Signature> {
  const { kind, chunks } = await openInput(file);
  if (kind === 'hol') return (await new Loader().load(file, await readSource(file, chunks))).model;
  if (kind !== 'art' && kind !== 'thy') throw new ToolError(`${file} is no theory file, article or package`);
  const { theorems, assumptions } = await readLibrary(kind, file, chunks, {});
  return scopeFor(
    [...theorems, ...assumptions.keys()].flatMap(({ hyps, concl }) => [...hyps, concl]),
  ).signature();
}
