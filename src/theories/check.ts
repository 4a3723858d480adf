// Checks a file of any kind that Henkin reads.
import { statSync } from 'node:fs';
import { once } from '../../spec/semantics/carrier.js';
import { scopeFor } from '../opentheory/display.js';
import { Machine } from '../opentheory/machine.js';
import { runArticle } from '../opentheory/reader.js';
import type { Claim } from '../opentheory/sequents.js';
import { Workspace } from '../opentheory/workspace.js';
import { readSource, ToolError, type Chunks } from '../syntax/input.js';
import type { Scope } from '../syntax/scope.js';
import { showSequent } from '../syntax/show.js';
import { SourceError } from '../syntax/source.js';
import type { Entry } from './builder.js';
import { openInput } from './kinds.js';

/** Sequents that are counted at once, and printed only if someone asks. */
export interface Listing {
  readonly count: number;
  readonly print: () => string[];
}

interface Contents {
  readonly assumptions: Listing;
  readonly theorems: Listing;
  readonly warnings: readonly string[];
}

export interface FileResult extends Contents {
  readonly file: string;
  readonly verdict: 'accepted' | 'rejected' | 'undecided';
  readonly error?: SourceError;
  /** The definitions and axioms of a theory file, as far as it was accepted. */
  readonly entries: () => readonly Entry[];
}

const listing = (claims: readonly Claim[], scope: () => Scope): Listing => ({
  count: claims.length,
  print: () => claims.map((claim) => showSequent(scope(), claim)),
});

const NONE: Listing = { count: 0, print: () => [] };
const NOTHING: Contents = { assumptions: NONE, theorems: NONE, warnings: [] };

/** `note` is told where the entries of a theory file can be had. */
type Checker = (
  file: string,
  chunks: Chunks,
  note: (entries: FileResult['entries']) => void,
) => Promise<Contents>;

const checkers: Readonly<Record<'art' | 'hol' | 'deps', Checker>> = {
  async art(file, chunks) {
    const machine = new Machine(new Workspace());
    await runArticle(machine, chunks, file);
    const { theorems } = machine.exported;
    const assumptions = [...new Set(theorems.flatMap(({ restsOn }) => restsOn))];
    const scope = once(() =>
      scopeFor([...assumptions, ...theorems].flatMap(({ hyps, concl }) => [...hyps, concl])),
    );
    return {
      assumptions: listing(assumptions, scope),
      theorems: listing(theorems, scope),
      warnings: [...machine.warnings],
    };
  },
  async hol(file, chunks, note) {
    const { Loader } = await import('./load.js');
    const loader = new Loader();
    note(() => loader.soFar());
    const { entries, scope } = await loader.load(file, await readSource(file, chunks));
    const [assumptions, theorems] = [true, false].map((isAxiom) =>
      listing(
        entries.flatMap((entry) => (!entry.axiom === !isAxiom ? entry.theorems : [])),
        () => scope,
      ),
    ) as [Listing, Listing];
    return { assumptions, theorems, warnings: [] };
  },
  async deps(file, chunks) {
    (await import('./deps.js')).checkDeps(await readSource(file, chunks));
    return NOTHING;
  },
};

export const verdictOf = ({ code }: SourceError): 'rejected' | 'undecided' =>
  code === 'termination-undecided' ? 'undecided' : 'rejected';

/** A file that cannot be read, or passes a limit, gets no verdict: that is thrown. */
export async function checkFile(file: string): Promise<FileResult> {
  let entries: FileResult['entries'] = () => [];
  try {
    const { kind, chunks } = await openInput(file);
    if (kind === 'thy') throw new ToolError(`${file}: this version does not read OpenTheory packages`);
    const contents = await checkers[kind](file, chunks, (given) => (entries = given));
    const isEmpty = file !== '-' && statSync(file).isFile() && statSync(file).size === 0;
    return {
      file,
      verdict: 'accepted',
      entries,
      ...contents,
      ...(isEmpty && { warnings: ['the file is empty'] }),
    };
  } catch (error) {
    if (!(error instanceof SourceError) || error.code === 'limit') throw error;
    return { file, verdict: verdictOf(error), ...NOTHING, entries, error };
  }
}
