// The symbols of a theory file or an article.
import type { Signature } from '../../spec/language/theory.js';
import { scopeFor } from '../opentheory/display.js';
import { Machine } from '../opentheory/machine.js';
import { runArticle } from '../opentheory/reader.js';
import { Workspace } from '../opentheory/workspace.js';
import { readSource, ToolError } from '../syntax/input.js';
import { openInput } from './kinds.js';
import { Loader } from './load.js';

/** Of an article: those in its theorems and assumptions. An external constant has the type that its uses suggest. */
export async function signatureOf(file: string): Promise<Signature> {
  const { kind, chunks } = await openInput(file);
  if (kind === 'hol') return (await new Loader().load(file, await readSource(file, chunks))).model;
  if (kind !== 'art') throw new ToolError(`${file} is neither a theory file nor an article`);
  const machine = new Machine(new Workspace());
  await runArticle(machine, chunks, file);
  const claims = machine.exported.theorems.flatMap((theorem) => [theorem, ...theorem.restsOn]);
  return scopeFor([...new Set(claims)].flatMap(({ hyps, concl }) => [...hyps, concl])).signature();
}
