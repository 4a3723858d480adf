// What an article is read against: the symbols and theorems that it may use, and the names that its own symbols get.
import type * as kernel from '../../kernel/index.js';
import { quote } from '../../syntax/notation.js';
import type { Place } from '../../files/source.js';
import { isDefined, symbolsIn } from '../../syntax/symbols.js';
import { ArticleError } from '../objects.js';
import { restate, TheoremSet, type Claim } from '../sequents.js';
import type { DefinedConstant, DefinedConstants, Setting, Specified, Workspace } from './workspace.js';

type Symbol = kernel.Constant | kernel.TypeOperator;

/** Theorems, with the symbols in them by name. */
export class Exports {
  #symbols: Map<string, Set<Symbol>> | undefined;

  constructor(readonly theorems: TheoremSet) {}

  static of(theorems: Iterable<kernel.Theorem>): Exports {
    const set = new TheoremSet();
    for (const theorem of theorems) set.add(theorem);
    return new Exports(set);
  }

  symbols(name: string): Iterable<Symbol> {
    if (!this.#symbols) {
      this.#symbols = new Map();
      for (const symbol of symbolsIn(this.theorems.theorems.flatMap(({ hyps, concl }) => [...hyps, concl])))
        this.#symbols.set(symbol.name, (this.#symbols.get(symbol.name) ?? new Set<Symbol>()).add(symbol));
    }
    return this.#symbols.get(name) ?? [];
  }
}

/** From an article's names to those that count. */
export interface Names {
  readonly typeName: (name: string) => string;
  readonly constantName: (name: string) => string;
}

export const SAME_NAMES: Names = { typeName: (name) => name, constantName: (name) => name };

export class Imports implements Setting {
  readonly #found = new Map<string, Symbol | undefined>();

  constructor(
    readonly workspace: Workspace,
    readonly imported: readonly Exports[],
    readonly names: Names,
  ) {}

  get theory(): kernel.Theory {
    return this.workspace.theory;
  }

  get mayHaveNamesakes(): boolean {
    return this.workspace.mayHaveNamesakes;
  }

  /** Without `arity`, a constant. A defined symbol goes before an external one. */
  #find(name: string, arity?: number): Symbol | undefined {
    const key = `${arity} ${name}`;
    if (!this.#found.has(key)) {
      const all = [...new Set(this.imported.flatMap((each) => [...each.symbols(name)]))].filter((symbol) =>
        'arity' in symbol
          ? arity !== undefined && (symbol.arity === arity || isDefined(symbol))
          : arity === undefined,
      );
      const best = all.some(isDefined) ? all.filter(isDefined) : all;
      if (best.length > 1)
        throw new ArticleError('import-ambiguous', `the imports have several symbols called ${quote(name)}`);
      this.#found.set(key, best[0]);
    }
    return this.#found.get(key);
  }

  externalOperator(given: string, arity: number): kernel.TypeOperator {
    const name = this.names.typeName(given);
    const found = name === 'bool' || name === '->' ? undefined : this.#find(name, arity);
    return (found as kernel.TypeOperator | undefined) ?? this.workspace.externalOperator(name, arity);
  }

  externalConstant(given: string): kernel.Constant {
    const name = this.names.constantName(given);
    const found = name === '=' ? undefined : this.#find(name);
    return (found as kernel.Constant | undefined) ?? this.workspace.externalConstant(name);
  }

  /** An imported theorem, if one says the same. */
  satisfy(claim: Claim): kernel.Theorem | undefined {
    const theorem = TheoremSet.findIn(
      this.imported.map((each) => each.theorems),
      claim,
    );
    return theorem && restate(this.theory, theorem, claim);
  }

  assume(claim: Claim, place: Place): kernel.Theorem {
    return this.satisfy(claim) ?? this.workspace.assume(claim, place);
  }

  defineConstant(name: string, body: kernel.Term): DefinedConstant {
    return this.workspace.defineConstant(this.names.constantName(name), body);
  }

  defineConstants(specified: Specified, premise: kernel.Theorem): DefinedConstants {
    return this.workspace.defineConstants(this.renamed(specified), premise);
  }

  renamed(specified: Specified): Specified {
    return specified.map(([name, v]) => [this.names.constantName(name), v]);
  }

  typeNames({ name, abs, rep, parameters }: kernel.TypeNames): kernel.TypeNames {
    const { typeName, constantName } = this.names;
    return { name: typeName(name), abs: constantName(abs), rep: constantName(rep), parameters };
  }

  defineType(names: kernel.TypeNames, witness: kernel.Theorem): kernel.DefinedType {
    return this.workspace.defineType(this.typeNames(names), witness);
  }
}
