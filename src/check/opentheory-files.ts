// Articles and packages as whole files.
import * as kernel from '../kernel/index.js';
import { Machine, type Manner } from '../opentheory/reader/machine.js';
import { runArticle } from '../opentheory/reader/lines.js';
import { clashFinder, warningOf } from '../opentheory/reader/objections.js';
import { TheoremSet } from '../opentheory/sequents.js';
import { Workspace } from '../opentheory/reader/workspace.js';
import { readSource, type Chunks } from '../files/input.js';
import { SourceError, type Place } from '../files/source.js';

export interface LibraryOptions extends Manner {
  /** Folders that hold packages. */
  readonly packages?: readonly string[];
  readonly recordsProofs?: boolean;
}

export interface Library {
  readonly theorems: readonly kernel.Theorem[];
  /** All that the theorems rest on, and where each was first assumed. */
  readonly assumptions: ReadonlyMap<kernel.Assumption, Place>;
  /** For each assumption, whether it speaks of a symbol that is defined in the file. */
  readonly aboutDefined: readonly boolean[];
  readonly show: readonly (readonly [string, string])[];
  readonly warnings: readonly string[];
}

function assumptionsOf(theorems: readonly kernel.Theorem[], { places }: Workspace): Library['assumptions'] {
  const assumptions = new Map<kernel.Assumption, Place>();
  for (const { restsOn } of theorems)
    for (let i = 0; i < restsOn.length; i++)
      if (!assumptions.has(restsOn[i]!)) assumptions.set(restsOn[i]!, places.get(restsOn[i]!)!);
  return assumptions;
}

export async function readLibrary(
  kind: 'art' | 'thy',
  file: string,
  chunks: Chunks,
  options: LibraryOptions,
): Promise<Library> {
  const workspace = new Workspace(
    options.recordsProofs ? kernel.recordProofs(kernel.rootTheory) : kernel.rootTheory,
  );
  const result = (
    theorems: readonly kernel.Theorem[],
    warnings: Iterable<string>,
    show: Library['show'],
  ): Library => {
    const assumptions = assumptionsOf(theorems, workspace);
    const aboutDefined = [...assumptions.keys()].map((each) => workspace.isAboutDefined(each));
    return { theorems, assumptions, aboutDefined, show, warnings: [...warnings] };
  };
  if (kind === 'art') {
    const machine = new Machine(workspace, file, options);
    await runArticle(machine, chunks);
    return result(machine.exported.theorems, machine.warnings, []);
  }
  const [{ PackageRunner }, { parsePackage }] = await Promise.all([
    import('../opentheory/packages.js'),
    import('../opentheory/package-file.js'),
  ]);
  const [source, all] = [await readSource(file, chunks), new TheoremSet()];
  const runner = new PackageRunner(workspace, options.packages ?? [], options);
  for (const { theorems } of await runner.run(source))
    for (const theorem of theorems.theorems) all.add(theorem);
  const { show, blocks } = parsePackage(source);
  const { place } = blocks.get('main')!.label;
  const clash = workspace.mayHaveNamesakes && all.theorems.map(clashFinder()).find(Boolean);
  if (clash && options.strict) throw new SourceError(clash.code, clash.message, place);
  if (clash) runner.warnings.add(warningOf(clash, place.line));
  return result(all.theorems, runner.warnings, show);
}
