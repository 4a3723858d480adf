// Reading theory files and what they import.
import { readSource, ToolError } from '../files/input.js';
import { beside, identity } from '../files/paths.js';
import { SourceError, type Place, type Source } from '../files/source.js';
import { expectationAt } from '../syntax/expectations.js';
import { PROVING_WORDS } from '../syntax/notation.js';
import { readStatement, type Statement } from '../syntax/statements.js';
import { Tokens } from '../syntax/parser/tokens.js';
import { Builder, emptyTheory, type Entry, type LoadedTheory } from './builder.js';
import { isClassModel } from './class-model-files.js';
import { FailedProof } from './failed-proof.js';

export { readableScope } from './builder.js';

/** The files that went into each theory, so that a file read on top of it does not read them a second time. */
const sources = new WeakMap<LoadedTheory, ReadonlyMap<string, LoadedTheory>>();

const libraries = {
  std: async () => (await import('./proving/library.js')).standardLibrary(),
  ocl: async () => (await import('./proving/class-models.js')).oclLibrary(),
};

const performerOf = async (
  keyword: string,
): Promise<(tokens: Tokens, builder: Builder, place: Place) => void> =>
  keyword === 'theorem'
    ? (await import('./proving/theorems.js')).performTheorem
    : (await import('./proving/statements.js')).performProving;

/** Should a proof in the work fail, its claim is searched for a countermodel. */
async function proving(work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof FailedProof)) throw error;
    throw (await import('./proving/counterevidence.js')).withCounterevidence(error);
  }
}

/** Reads each file once. Each starts from the same theory, and sees only what it imports. */
export class Loader {
  readonly #done: Map<string, LoadedTheory>;
  readonly #open = new Set<string>();
  #current: Builder | undefined;

  /** `onStatement` hears of each statement before it is performed, and of an import once its file is read. One that proves is undefined. */
  constructor(
    readonly start: LoadedTheory = emptyTheory(),
    readonly onStatement?: (file: string, statement: Statement | undefined, place: Place) => void,
  ) {
    this.#done = new Map(sources.get(start));
  }

  /** `onImport` is told of each theory that the file itself imports. */
  async load(
    file: string,
    given?: Source,
    onImport?: (imported: LoadedTheory, place: Place) => void,
  ): Promise<LoadedTheory> {
    const key = identity(file);
    const known = this.#done.get(key);
    if (known) return known;
    const source = given ?? (await readSource(file));
    const [tokens, builder] = [new Tokens(source), new Builder(this.start)];
    this.#open.add(key);
    const isModel = isClassModel(file, source.text);
    if (isModel) this.onStatement?.(file, undefined, source.place(0));
    if (isModel)
      await proving(async () =>
        (await import('./proving/class-models.js')).performClassModel(source, (this.#current = builder)),
      );
    const expectations: number[] = [];
    while (!isModel && tokens.peek().kind !== 'end') {
      this.#current = builder;
      const { offset } = tokens.peek();
      const place = source.place(offset);
      if (tokens.peek().kind === 'identifier' && PROVING_WORDS.includes(tokens.peek().text)) {
        this.onStatement?.(file, undefined, place);
        await proving(async () => (await performerOf(tokens.peek().text))(tokens, builder, place));
        continue;
      }
      const statement = readStatement(tokens, builder.scope);
      if (statement.kind !== 'import' && statement.kind !== 'expect')
        this.onStatement?.(file, statement, place);
      if (statement.kind === 'import' || statement.kind === 'import-std') {
        const imported =
          statement.kind === 'import'
            ? await this.#import(beside(file, statement.path), place)
            : await libraries[statement.library]();
        this.#current = builder;
        if (statement.kind === 'import') this.onStatement?.(file, statement, place);
        builder.import(imported, place);
        onImport?.(imported, place);
      } else if (statement.kind === 'expect') expectations.push(offset);
      else builder.perform(statement, place);
    }
    for (const offset of expectations) expectationAt(source, offset, builder.scope);
    this.#open.delete(key);
    const result = builder.result();
    sources.set(result, this.#done.set(key, result));
    return result;
  }

  /** After a fault: what the file in which it lies had established before it. */
  soFar(): readonly Entry[] {
    return this.#current?.result().entries ?? [];
  }

  async #import(file: string, place: Place): Promise<LoadedTheory> {
    if (this.#open.has(identity(file)))
      throw new SourceError('import', `${file} imports itself, through this statement`, place);
    if (this.#done.has(identity(file))) return this.load(file);
    const source = await readSource(file).catch((error: unknown) => {
      throw error instanceof ToolError ? new SourceError('import', error.message, place) : error;
    });
    return this.load(file, source);
  }
}

/** Checks a theory file, on top of `base` if that is given. A fault in it is thrown as a SourceError. */
export const loadTheory = (file: string, base?: LoadedTheory): Promise<LoadedTheory> =>
  loadWith(new Loader(base), file);

export async function loadWith(loader: Loader, file: string): Promise<LoadedTheory> {
  const [base, loaded] = [loader.start, await loader.load(file)];
  // A file that is part of the base adds nothing to it.
  return [...(sources.get(base)?.values() ?? [])].includes(loaded) ? base : loaded;
}
