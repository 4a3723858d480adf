// A theory that grows by the statements of a file, in the kernel and as the model's value at once.
import { initialTheory } from '../../spec/language/logic.js';
import { atoms, constant, typeOf, type Term } from '../../spec/language/term.js';
import type { ConstantDeclaration, Definition, Theory, TypeDeclaration } from '../../spec/language/theory.js';
import { tyapp, tyvar, type Type } from '../../spec/language/type.js';
import * as kernel from '../kernel/index.js';
import { Development } from '../prover/rules/development.js';
import { initial } from '../prover/rules/initial-theory.js';
import * as origins from '../refute/problem/origins.js';
import { spell } from '../syntax/notation.js';
import { Scope } from '../syntax/scope.js';
import { SourceError, type Place } from '../files/source.js';
import type { Statement } from '../syntax/statements.js';
import { continuing } from './continuing.js';
import { located } from './refusal.js';

/** What one statement established. */
export interface Entry {
  readonly place: Place;
  /** The name of the axiom, or of the defined symbol. */
  readonly name: string;
  readonly definition?: Definition;
  readonly axiom?: Term;
  readonly theorems: readonly kernel.Theorem[];
}

/** A theory file that was accepted, with all that it imports. */
export interface LoadedTheory {
  /** In the kernel. It records proofs. */
  readonly theory: kernel.Theory;
  /** The same for `henkin/spec`. */
  readonly model: Theory;
  /** @internal */
  readonly scope: Scope;
  /** @internal */
  readonly entries: readonly Entry[];
  /** @internal The parts of the standard library, and the statements, that a proof can draw on. */
  readonly developments: readonly Development[];
}

export const emptyTheory = (): LoadedTheory => ({
  theory: initial().theory,
  scope: initial().scope,
  model: initialTheory,
  entries: [],
  developments: [],
});

/** For printing: as after `import std;`, as far as the file's statements have drawn on the library. */
export const readableScope = (loaded: LoadedTheory): Scope =>
  new Scope(
    loaded.scope,
    ...loaded.developments.filter(({ isStandard }) => isStandard).map((library) => library.scope),
  );

export class Builder {
  theory: kernel.Theory;
  scope: Scope;
  readonly #types = new Set<TypeDeclaration>();
  readonly #constants = new Set<ConstantDeclaration>();
  readonly #entries = new Set<Entry>();
  readonly #axiomNames = new Set<string>();
  readonly #developments = new Set<Development>();

  constructor(start: LoadedTheory) {
    this.theory = start.theory;
    this.scope = new Scope(start.scope);
    this.#take(start);
  }

  #take({ model, entries, developments }: Omit<LoadedTheory, 'theory' | 'scope'>): void {
    for (const development of developments) this.#developments.add(development);
    for (const type of model.types) this.#types.add(type);
    for (const declaration of model.constants) this.#constants.add(declaration);
    for (const entry of entries) this.#record(entry);
  }

  #record(entry: Entry): void {
    this.#entries.add(entry);
    if (entry.axiom) this.#axiomNames.add(entry.name);
  }

  /** Runs a step of the kernel. `others` are the entries that it brings along. */
  #locating(place: Place, others: readonly Entry[], step: () => void): void {
    try {
      step();
    } catch (error) {
      const entries = [...new Set([...this.#entries, ...others])];
      const places = new Map<unknown, Place[]>();
      for (const { theorems, place: where } of entries) {
        const extension = theorems[0]?.theory.extension;
        const symbol =
          extension &&
          ('type' in extension ? extension.type : 'body' in extension ? extension.constant : undefined);
        places.set(symbol, [...(places.get(symbol) ?? []), where]);
      }
      const isOverlap = error instanceof kernel.OverlapError;
      const placeOf = (source: kernel.Dependency['source']): Place | undefined => {
        if (
          typeof source !== 'number' &&
          source.kind === 'const' &&
          kernel.extendsTheory(initial().theory, source.constant.theory)
        )
          return undefined;
        return (isOverlap ? places.get(source)?.shift() : places.get(source)?.[0]) ?? place;
      };
      throw located(error, { scope: this.scope, place, placeOf });
    }
  }

  import(other: LoadedTheory, place: Place): void {
    this.#locating(place, other.entries, () => {
      this.scope = new Scope(this.scope, other.scope);
      this.theory = kernel.mergeTheories(this.theory, other.theory);
      this.#take(other);
    });
  }

  /** Takes over what a package or a proof has made of the theory. `work` starts from the theory as it is. */
  adopt(place: Place, work: () => LoadedTheory): void {
    this.#locating(place, [], () => {
      const made = work();
      [this.theory, this.scope] = [made.theory, made.scope];
      this.#take(made);
    });
  }

  #name(made: { theory: kernel.Theory; constant: kernel.Constant }, definable: boolean): void {
    this.scope.add(made.constant);
    this.theory = made.theory;
    this.#constants.add({
      name: made.constant.name,
      type: this.scope.modelType(made.constant.type),
      definable,
    });
  }

  #declare(name: string, type: Type): void {
    this.#name(kernel.declareConstant(this.theory, name, this.scope.kernelType(type)), true);
  }

  #define(name: string, body: Term): kernel.Theorem {
    const { scope } = this;
    if (!scope.has('constant', name)) {
      // A constant that its own body does not mention needs none of the checks of overloading.
      if (!atoms(body).some((atom) => atom.kind === 'const' && atom.name === name)) {
        const made = kernel.defineConstant(this.theory, name, scope.kernelTermOnce(body));
        this.#name(made, false);
        return made.theorem;
      }
      this.#declare(name, typeOf(body));
    }
    const made = kernel.defineInstance(
      this.theory,
      scope.kernelTerm(constant(name, typeOf(body))),
      scope.kernelTermOnce(body),
    );
    this.theory = made.theory;
    return made.theorem;
  }

  #typedef({ name, parameters, predicate }: Statement & { kind: 'typedef' }, place: Place): void {
    const [abs, rep] = [`abs_${name}`, `rep_${name}`];
    const declared = this.scope.has('type', name) ? this.scope.operator(name) : undefined;
    const names = { name, abs, rep, parameters: parameters.map(kernel.mkTypeVariable) };
    const made = kernel.defineSubtype(this.theory, names, this.scope.kernelTerm(predicate), declared);
    if (!declared) {
      this.scope.add(made.operator);
      this.#types.add({ name, arity: parameters.length });
    }
    for (const morphism of [made.abs, made.rep])
      this.#name({ theory: made.theory, constant: morphism }, false);
    const definition = {
      kind: 'type',
      type: tyapp(name, parameters.map(tyvar)),
      predicate,
      abs,
      rep,
    } as const;
    this.#record({ place, name, definition, theorems: [made.absRep, made.repAbs] });
  }

  perform(statement: Exclude<Statement, { kind: 'import' | 'import-std' | 'expect' }>, place: Place): void {
    const { name } = statement;
    this.#locating(place, [], () => {
      switch (statement.kind) {
        case 'type': {
          const made = kernel.declareType(this.theory, name, statement.arity);
          this.scope.add(made.operator);
          this.theory = made.theory;
          return void this.#types.add({ name, arity: statement.arity, definable: true });
        }
        case 'const':
          return this.#declare(name, statement.type);
        case 'define': {
          const { body } = statement;
          const definition = { kind: 'constant', constant: constant(name, typeOf(body)), body } as const;
          return this.#record({ place, name, definition, theorems: [this.#define(name, body)] });
        }
        case 'typedef':
          return this.#typedef(statement, place);
        case 'axiom': {
          if (this.#axiomNames.has(name))
            throw new SourceError('axiom-fresh', `there is already an axiom ${spell(name)}`, place);
          const made = kernel.newAxiom(this.theory, name, [], this.scope.kernelTerm(statement.formula));
          this.theory = made.theory;
          return this.#record({ place, name, axiom: statement.formula, theorems: [made.theorem] });
        }
      }
    });
  }

  result(): LoadedTheory {
    const entries = [...this.#entries];
    const model = {
      types: [...this.#types],
      constants: [...this.#constants],
      definitions: [...initialTheory.definitions, ...entries.flatMap(({ definition }) => definition ?? [])],
      axioms: entries.flatMap(({ axiom }) => axiom ?? []),
    };
    const loaded = {
      theory: this.theory,
      scope: this.scope,
      model,
      entries,
      developments: [...this.#developments],
    };
    origins.developments.set(model, () => continuing('refute', loaded));
    return loaded;
  }
}
