// Reading an article from a program, with the hooks of Arthan's reader for ProofPower (§3.1.2).
import * as kernel from '../../kernel/index.js';
import { readChunks } from '../../files/input.js';
import type { Place } from '../../files/source.js';
import { Exports, Imports, SAME_NAMES, type Names } from './imports.js';
import { Machine } from './machine.js';
import { ArticleError, type Obj } from '../objects.js';
import { runArticle } from './lines.js';
import { hasHypothesis, restate, type Claim } from '../sequents.js';
import { Workspace, type DefinedConstant, type DefinedConstants, type Specified } from './workspace.js';

/** The machine after a command. It is valid only during the call. */
export interface TraceState {
  readonly line: number;
  /** The word, or `number` or `name`. */
  readonly command: string;
  /** The top is last. */
  readonly stack: readonly Obj[];
  readonly dictionary: { readonly size: number; get(key: number): Obj | undefined };
  readonly theorems: readonly kernel.Theorem[];
}

/** A handler that returns nothing leaves the command to the reader. It is given the mapped names and the theory so far. */
export interface ReadOptions extends Partial<Names> {
  /** Where to start. By default a theory with equality alone, which records proofs. */
  readonly theory?: kernel.Theory;
  /** They satisfy assumptions, and their symbols replace the external ones of the same names. */
  readonly imports?: readonly kernel.Theorem[];
  readonly axiom?: (claim: Claim, theory: kernel.Theory) => kernel.Theorem | undefined;
  readonly defineConstant?: (
    name: string,
    body: kernel.Term,
    theory: kernel.Theory,
  ) => DefinedConstant | undefined;
  readonly defineConstants?: (
    pairs: Specified,
    premise: kernel.Theorem,
    theory: kernel.Theory,
  ) => DefinedConstants | undefined;
  readonly defineType?: (
    names: kernel.TypeNames,
    witness: kernel.Theorem,
    theory: kernel.Theory,
  ) => kernel.DefinedType | undefined;
  readonly trace?: (state: TraceState) => void;
}

export interface ReadArticle {
  readonly theory: kernel.Theory;
  readonly theorems: readonly kernel.Theorem[];
  /** All that the theorems rest on. */
  readonly assumptions: readonly kernel.Assumption[];
  readonly warnings: readonly string[];
}

class Hooked extends Imports {
  constructor(readonly options: ReadOptions) {
    const { theory = kernel.recordProofs(kernel.rootTheory), imports = [], typeName, constantName } = options;
    super(
      new Workspace(imports.map((each) => each.theory).reduce(kernel.mergeTheories, theory)),
      [Exports.of(imports)],
      {
        typeName: typeName ?? SAME_NAMES.typeName,
        constantName: constantName ?? SAME_NAMES.constantName,
      },
    );
  }

  /** Imports and handlers bring symbols that the workspace does not know. */
  override get mayHaveNamesakes(): boolean {
    return true;
  }

  #join(theorem: kernel.Theorem): kernel.Theorem {
    this.workspace.theory = kernel.mergeTheories(this.theory, theorem.theory);
    return kernel.transfer(this.theory, theorem);
  }

  override assume(claim: Claim, place: Place): kernel.Theorem {
    const given = this.satisfy(claim) ?? this.options.axiom?.(claim, this.theory);
    if (!given) return this.workspace.assume(claim, place);
    if (
      !kernel.alphaEqual(given.concl, claim.concl) ||
      !given.hyps.every((hyp) => hasHypothesis(claim.hyps, hyp))
    )
      throw new ArticleError('handler', 'the handler proved something else than the axiom', [
        given.concl,
        claim.concl,
      ]);
    const theorem = this.#join(given);
    return restate(this.theory, theorem, claim);
  }

  override defineConstant(name: string, body: kernel.Term): DefinedConstant {
    const given = this.options.defineConstant?.(this.names.constantName(name), body, this.theory);
    return given ? { ...given, theorem: this.#join(given.theorem) } : super.defineConstant(name, body);
  }

  override defineConstants(specified: Specified, premise: kernel.Theorem): DefinedConstants {
    const given = this.options.defineConstants?.(this.renamed(specified), premise, this.theory);
    return given
      ? { ...given, theorem: this.#join(given.theorem) }
      : super.defineConstants(specified, premise);
  }

  override defineType(names: kernel.TypeNames, witness: kernel.Theorem): kernel.DefinedType {
    const given = this.options.defineType?.(this.typeNames(names), witness, this.theory);
    if (!given) return super.defineType(names, witness);
    return { ...given, absRep: this.#join(given.absRep), repAbs: this.#join(given.repAbs) };
  }
}

/** A fault in the article is thrown as a SourceError. */
export async function readArticle(file: string, options: ReadOptions = {}): Promise<ReadArticle> {
  const { trace } = options;
  const setting = new Hooked(options);
  const machine = new Machine(setting, file, {
    watcher:
      trace &&
      (({ line, stack, dictionary, exported }, command) =>
        trace({ line, command, stack, dictionary, theorems: exported.theorems })),
  });
  await runArticle(machine, readChunks(file));
  const { theorems } = machine.exported;
  const assumptions = [...new Set(theorems.flatMap(({ restsOn }) => restsOn))];
  return { theory: setting.theory, theorems, assumptions, warnings: [...machine.warnings] };
}
