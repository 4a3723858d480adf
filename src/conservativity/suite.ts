// Regression suites: theory files that say what is expected of them.
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { readSource, systemError, ToolError } from '../files/input.js';
import { identity } from '../files/paths.js';
import { shippedPath } from '../files/shipped.js';
import { SourceError, type Source } from '../files/source.js';
import { atExpectation, beforeVerdict, expectationAt, passExpectation } from '../syntax/expectations.js';
import { PROVING_WORDS } from '../syntax/notation.js';
import { Tokens } from '../syntax/parser/tokens.js';
import { warnAt } from '../syntax/warnings.js';
import { Builder, emptyTheory, type LoadedTheory } from '../theories/builder.js';
import { verdictOf } from '../check/check.js';
import { conserve, dependence } from './conserve.js';
import { Loader } from '../theories/load.js';
import { refute } from '../refute/refute.js';

export interface Case {
  readonly file: string;
  readonly line: number;
  /** The file, the line and the statement. */
  readonly name: string;
  /** Throws an error that says what was found, unless it is what was expected. */
  readonly run: () => Promise<void>;
}

/** The file's theory, and that of its imports alone, or else why the file was not accepted. */
type Loaded = { readonly base: LoadedTheory; readonly whole: LoadedTheory } | SourceError;

export class UnmetExpectation extends Error {
  override readonly name = 'UnmetExpectation';
}

async function load(file: string, source: Source): Promise<Loaded> {
  const imports = new Builder(emptyTheory());
  try {
    const whole = await new Loader().load(file, source, (imported, place) => imports.import(imported, place));
    // Imports that come after other statements were merged in another order, so the base need not be an ancestor.
    const base = imports.result();
    const joined = new Builder(whole);
    joined.import(base, source.place(0));
    return { base, whole: joined.result() };
  } catch (error) {
    if (error instanceof SourceError && error.code !== 'limit') return error;
    throw error;
  }
}

/** What was found instead, if the expectation that starts at this offset is not met. */
function surprise(source: Source, start: number, loaded: Loaded): string | undefined {
  if (loaded instanceof SourceError) {
    const tokens = new Tokens(source, start);
    tokens.next();
    const expected = passExpectation(tokens);
    tokens.expect(';');
    const isMet =
      expected?.verdict === 'rejected' &&
      verdictOf(loaded) === 'rejected' &&
      (expected.code ?? loaded.code) === loaded.code;
    if (!isMet) return `the file is ${verdictOf(loaded)}\n${loaded.toString()}`;
    if (expected.code !== undefined) return undefined;
    if (loaded.code === 'import')
      return `an import failed, which meets only \`expect rejected import\`\n${loaded.toString()}`;
    const { file, line } = loaded.place;
    if (loaded.code === 'syntax' || file !== source.file)
      warnAt(
        source,
        start,
        `this is met by a fault [${loaded.code}] at ${file}:${line}; if that is meant, name the code`,
      );
    return undefined;
  }
  const { base, whole } = loaded;
  const unless = (
    wanted: readonly string[],
    answer: { verdict: string; reason?: string },
  ): string | undefined =>
    wanted.includes(answer.verdict)
      ? undefined
      : `the verdict is ${answer.verdict}${answer.reason ? `: ${answer.reason}` : ''}`;
  const expected = expectationAt(source, start, whole.scope);
  switch (expected.verdict) {
    case 'accepted':
      return undefined;
    case 'rejected':
      return 'the file is accepted';
    case 'conservative':
    case 'not-conservative':
      return unless([expected.verdict], conserve(base, whole));
    case 'independent':
    case 'dependent':
      return unless([expected.verdict], dependence(base, whole, expected.formula));
    default: {
      const wanted = {
        refuted: ['refuted'],
        holds: ['holds-up-to-bound'],
        'not-refuted': ['holds-up-to-bound', 'undecided'],
      }[expected.verdict];
      return unless(wanted, refute(whole.model, expected.sequent, { general: expected.general }));
    }
  }
}

const STATEMENT_WORDS = ['import', 'type', 'const', 'define', 'typedef', 'axiom', ...PROVING_WORDS];

/** Where each `expect` statement starts and ends. Text that cannot be read is passed over: a file may be meant to have it. */
function expectStatements(source: Source): [start: number, end: number][] {
  const found: [number, number][] = [];
  const resumption = /(?<=;)|\bexpect\b/g;
  for (let tokens = new Tokens(source), resumed = 0; ;) {
    try {
      const first = tokens.peek();
      if (first.kind === 'end') return found;
      const isExpect = tokens.acceptWord('expect');
      // A file without expectations is never loaded, so nothing else would tell.
      if (
        !isExpect &&
        first.kind === 'identifier' &&
        !STATEMENT_WORDS.includes(first.text) &&
        beforeVerdict(tokens)
      )
        warnAt(source, first.offset, 'this is not checked: an expectation starts with `expect`');
      if (isExpect) found.push([first.offset, first.offset + first.text.length]);
      // The statement before an expectation may lack its `;`.
      tokens.skipUntil(() => tokens.at(';') || atExpectation(tokens));
      if (isExpect) found.at(-1)![1] = tokens.peek().offset;
      tokens.accept(';');
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      resumption.lastIndex = Math.max(tokens.offset, resumed + 1);
      const next = resumption.exec(source.text);
      if (!next) return found;
      tokens = new Tokens(source, (resumed = next.index));
    }
  }
}

function verdictWordAt(source: Source, start: number): string {
  try {
    return new Tokens(source, start).peek(1).text;
  } catch (error) {
    if (error instanceof SourceError) return '';
    throw error;
  }
}

/** A case, with the first word of what it expects. */
export type Expected = readonly [Case, string];

export function casesIn(source: Source): Expected[] {
  const file = source.file!;
  let loading: Promise<Loaded> | undefined;
  return expectStatements(source).map(([start, end]) => {
    const { line } = source.place(start);
    async function run(): Promise<void> {
      const found = surprise(source, start, await (loading ??= load(file, source)));
      if (found) throw new UnmetExpectation(found);
    }
    const name = `${file}:${line}: ${source.text.slice(start, end).replace(/\s+/g, ' ').trim()}`;
    return [{ file, line, name, run }, verdictWordAt(source, start)];
  });
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

export const THEORY_FILE = /\.hol(\.gz)?$/i;

/** In a folder, the files whose names `fit`. `around` are the folders that it lies in, to which a link may lead back. */
export function filesUnder(
  path: string,
  fit: (name: string) => boolean,
  around: readonly string[] = [],
): string[] {
  try {
    if (path === '-' || !statSync(path).isDirectory()) return [path];
    if (around.includes(identity(path))) return [];
    const entries = readdirSync(path, { withFileTypes: true }).filter(
      ({ name }) => !name.startsWith('.') && name !== 'node_modules',
    );
    const wanted = entries.filter(({ name }) => fit(name) || isFolder(join(path, name)));
    return wanted
      .map(({ name }) => name)
      .sort()
      .flatMap((name) => filesUnder(join(path, name), fit, [...around, identity(path)]));
  } catch (error) {
    throw error instanceof ToolError ? error : systemError('read', path, error);
  }
}

export const orShipped = (paths: readonly string[]): readonly string[] =>
  paths.length > 0 ? paths : [shippedPath('suites')];

/** One case for each `expect` statement in these files and folders, or without any in the shipped suites. */
export async function suiteCases(...paths: readonly string[]): Promise<Case[]> {
  const cases: Case[] = [];
  for (const path of orShipped(paths)) {
    const before = cases.length;
    for (const file of filesUnder(path, (name) => THEORY_FILE.test(name)))
      for (const [each] of casesIn(await readSource(file))) cases.push(each);
    if (cases.length === before) throw new ToolError(`${path} has no expect statement`);
  }
  return cases;
}

export interface CaseResult extends Omit<Case, 'run'> {
  /** Only a kernel skips a case. */
  readonly verdict: 'passed' | 'failed' | 'skipped';
  /** Why it failed. */
  readonly message?: string;
  /** Why it was skipped. */
  readonly reason?: string;
}

export async function runCase({ run, ...where }: Case): Promise<CaseResult> {
  try {
    await run();
    return { ...where, verdict: 'passed' };
  } catch (error) {
    if (error instanceof UnmetExpectation) return { ...where, verdict: 'failed', message: error.message };
    if (error instanceof SourceError && error.code !== 'limit')
      return { ...where, verdict: 'failed', message: error.toString() };
    throw error;
  }
}
