// Checks a file of any kind that Henkin reads.
import type { Assumption } from '../kernel/index.js';
import type { Claim } from '../opentheory/sequents.js';
import { standardAxiomOf, type StandardAxiom } from '../opentheory/standard-axioms.js';
import { readSource, ToolError, type Chunks } from '../files/input.js';
import { SourceError, type Place, type Source } from '../files/source.js';
import type { Entry } from '../theories/builder.js';
import { isClassModel } from '../theories/class-model-files.js';
import { openInput, type Kind } from './kinds.js';
import { readLibrary } from './opentheory-files.js';

export interface CheckOptions {
  readonly packages?: readonly string[];
  readonly onlyStandardAxioms?: boolean;
  readonly crossCheck?: boolean;
  /** Of articles and packages, reject what only the reference tool does. */
  readonly strict?: boolean;
  /** No sequent will be printed, so the printer need not be loaded. */
  readonly countsOnly?: boolean;
}

/** Sequents that are counted at once, and printed only if someone asks. */
export interface Listing {
  readonly count: number;
  readonly print: () => string[];
}

interface Contents {
  readonly assumptions: Listing;
  /** For each assumption, the standard axiom that it is. */
  readonly standard: readonly (StandardAxiom | undefined)[];
  /** For each assumption of an article or a package, whether it speaks of a symbol that is defined there. */
  readonly aboutDefined?: readonly boolean[];
  readonly theorems: Listing;
  readonly warnings: readonly string[];
  /** How many inferences went through the model as well. */
  readonly crossChecked?: number;
  /** How many pairs a bare relation has. */
  readonly pairs?: number;
}

export interface FileResult extends Contents {
  readonly file: string;
  readonly verdict: 'accepted' | 'rejected' | 'undecided';
  readonly error?: SourceError;
  /** The definitions and axioms of a theory file, as far as it was accepted. */
  readonly entries: () => readonly Entry[];
}

const NONE: Listing = { count: 0, print: () => [] };
const NOTHING: Contents = { assumptions: NONE, standard: [], theorems: NONE, warnings: [] };

function contentsOf<C>(
  assumed: ReadonlyMap<C, Place>,
  proved: readonly C[],
  show: (claim: C) => string,
  options: CheckOptions,
  recognise: (claim: C) => StandardAxiom | undefined,
): Contents {
  const listing = (claims: readonly C[]): Listing => ({
    count: claims.length,
    print: () => claims.map(show),
  });
  const standard = [...assumed.keys()].map(recognise);
  const [first, ...more] = options.onlyStandardAxioms ? [...assumed].filter((_, i) => !standard[i]) : [];
  if (first) {
    const others =
      more.length > 0
        ? `, and neither ${more.length === 1 ? 'is one other' : `are ${more.length} others`}`
        : '';
    const message = `this assumption is no standard axiom${others}: ${show(first[0])}`;
    throw new SourceError('nonstandard-axiom', message, first[1]);
  }
  return { assumptions: listing([...assumed.keys()]), standard, theorems: listing(proved), warnings: [] };
}

/** `note` is told where the entries of a theory file can be had. */
type Checker = (
  file: string,
  chunks: Chunks,
  options: CheckOptions,
  note: (entries: FileResult['entries']) => void,
) => Promise<Contents>;

const library =
  (kind: 'art' | 'thy'): Checker =>
  async (file, chunks, options) => {
    const check = options.crossCheck
      ? new (await import('../opentheory/reader/cross-check.js')).CrossCheck()
      : undefined;
    const { theorems, assumptions, aboutDefined, show, warnings } = await readLibrary(kind, file, chunks, {
      packages: options.packages,
      recordsProofs: options.crossCheck,
      watcher: check?.watcher,
      strict: options.strict,
    });
    const isSilent = options.countsOnly && !options.onlyStandardAxioms;
    const printer = isSilent
      ? () => ''
      : (await import('../opentheory/reader/display.js')).printerFor(
          [...assumptions.keys(), ...theorems],
          show,
        );
    return {
      ...contentsOf(assumptions, theorems, printer, options, standardAxiomOf),
      aboutDefined,
      warnings: theorems.length + warnings.length > 0 ? warnings : ['the file exports no theorem'],
      crossChecked: check?.count,
    };
  };

/** Of a theory file or a class model that was accepted. */
async function hasStatement(source: Source): Promise<boolean> {
  if (isClassModel(source.file!, source.text))
    return /\S/.test(source.text.replace(/--.*|\(\*[^]*?\*\)/g, ''));
  return new (await import('../syntax/parser/tokens.js')).Tokens(source).peek().kind !== 'end';
}

const checkers: Readonly<Record<Kind, Checker>> = {
  art: library('art'),
  thy: library('thy'),
  async hol(file, chunks, options, note) {
    const [{ Loader, readableScope }, { showSequent }] = await Promise.all([
      import('../theories/load.js'),
      import('../syntax/printer/show.js'),
    ]);
    const loader = new Loader();
    note(() => loader.soFar());
    const source = await readSource(file, chunks);
    const loaded = await loader.load(file, source);
    const [{ entries }, scope] = [loaded, readableScope(loaded)];
    const assumed = new Map<Claim, Place>();
    for (const { theorems, place } of entries)
      for (const each of theorems.flatMap(({ restsOn }) => restsOn))
        if (!assumed.has(each)) assumed.set(each, place);
    const contents = contentsOf(
      assumed,
      entries.flatMap(({ axiom, theorems }) => (axiom ? [] : theorems)),
      (claim) =>
        'kind' in claim && claim.kind === 'rule'
          ? `(* the rule ${(claim as Assumption).name} *)`
          : showSequent(scope, claim),
      options,
      standardAxiomOf,
    );
    return { ...contents, warnings: (await hasStatement(source)) ? [] : ['the file has no statement'] };
  },
  async json(file, chunks, options) {
    const { checkProofs, standardAxiomIn } = await import('./proofs/check.js');
    const { assumed, proved, replayed, warnings } = await checkProofs(
      await readSource(file, chunks),
      options.crossCheck,
    );
    return {
      ...contentsOf(assumed, proved, ({ text }) => text(), options, standardAxiomIn),
      warnings,
      crossChecked: replayed,
    };
  },
  async deps(file, chunks) {
    return { ...NOTHING, pairs: (await import('./deps.js')).checkDeps(await readSource(file, chunks)) };
  },
};

export const verdictOf = ({ code }: SourceError): 'rejected' | 'undecided' =>
  code === 'termination-undecided' ? 'undecided' : 'rejected';

/** A file that cannot be read, or passes a limit, gets no verdict: that is thrown. */
export async function checkFile(file: string, options: CheckOptions = {}): Promise<FileResult> {
  let entries: FileResult['entries'] = () => [];
  try {
    const { kind, chunks } = await openInput(file);
    if (options.crossCheck && (kind === 'hol' || kind === 'deps'))
      throw new ToolError(`${file}: --cross-check is for articles, packages and proofs`);
    let length = 0;
    async function* measured(): Chunks {
      for await (const chunk of chunks) {
        length += chunk.length;
        yield chunk;
      }
    }
    const contents = await checkers[kind](file, measured(), options, (given) => (entries = given));
    return {
      file,
      verdict: 'accepted',
      entries,
      ...contents,
      ...(length === 0 && { warnings: ['the file is empty'] }),
    };
  } catch (error) {
    if (!(error instanceof SourceError) || error.code === 'limit') throw error;
    return { file, verdict: verdictOf(error), ...NOTHING, entries, error };
  }
}
