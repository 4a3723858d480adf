// Checks a file of any kind that Henkin reads.
import type * as kernel from '../kernel/index.js';
import { scopeFor } from '../opentheory/display.js';
import { Machine } from '../opentheory/machine.js';
import { runArticle } from '../opentheory/reader.js';
import { Workspace } from '../opentheory/workspace.js';
import { readChunks } from '../syntax/input.js';
import { showSequent } from '../syntax/show.js';
import { SourceError } from '../syntax/source.js';

/** Sequents that are counted at once, and printed only if someone asks. */
export interface Listing {
  readonly count: number;
  readonly print: () => string[];
}

export interface FileResult {
  readonly file: string;
  readonly verdict: 'accepted' | 'rejected' | 'undecided';
  readonly assumptions: Listing;
  readonly theorems: Listing;
  readonly warnings: readonly string[];
  readonly error?: SourceError;
}

const NOTHING: Listing = { count: 0, print: () => [] };

async function checkArticle(file: string): Promise<Omit<FileResult, 'file' | 'verdict'>> {
  const machine = new Machine(new Workspace());
  await runArticle(machine, readChunks(file), file);
  const { theorems } = machine.exported;
  const assumptions = [...new Set(theorems.flatMap(({ restsOn }) => restsOn))];
  let scope: ReturnType<typeof scopeFor> | undefined;
  const listing = (claims: readonly Pick<kernel.Theorem, 'hyps' | 'concl'>[]): Listing => ({
    count: claims.length,
    print() {
      scope ??= scopeFor([...assumptions, ...theorems].flatMap(({ hyps, concl }) => [...hyps, concl]));
      return claims.map((claim) => showSequent(scope!, claim));
    },
  });
  return { assumptions: listing(assumptions), theorems: listing(theorems), warnings: [...machine.warnings] };
}

/** A file that cannot be read, or passes a limit, gets no verdict: that is thrown. */
export async function checkFile(file: string): Promise<FileResult> {
  try {
    return { file, verdict: 'accepted', ...(await checkArticle(file)) };
  } catch (error) {
    if (!(error instanceof SourceError) || error.code === 'limit') throw error;
    return { file, verdict: 'rejected', assumptions: NOTHING, theorems: NOTHING, warnings: [], error };
  }
}
