// Names for the kernel's symbols. The kernel tells symbols apart by identity and the model by name, so a scope is
// what takes a term from the one to the other. Both directions keep the sharing of subterms.
import * as model from '../../spec/language/term.js';
import type { Sequent } from '../../spec/language/sequent.js';
import type { Signature } from '../../spec/language/theory.js';
import { tyapp, tyvar, type Type } from '../../spec/language/type.js';
import * as kernel from '../kernel/index.js';
import { constructorsOf } from './constructors.js';
import { casesName, spell, type Fixity, type Sort, type Vocabulary } from './notation.js';

type Symbol = kernel.TypeOperator | kernel.Constant;

/** A name that is not in the scope, or is in it already. */
export class NameError extends Error {
  constructor(
    readonly code: `${'type' | 'constant'}-${'declared' | 'fresh'}`,
    message: string,
  ) {
    super(message);
  }
}

function remembering<K extends object, V>(
  compute: (key: K) => V,
  known: WeakMap<K, V> = new WeakMap(),
): (key: K) => V {
  return (key) => {
    let value = known.get(key);
    if (value === undefined) known.set(key, (value = compute(key)));
    return value;
  };
}

/** What the full name of each symbol of the standard library starts with. */
export const STANDARD = 'std.';

/** A name, once given, is never given again in the same scope. */
export class Scope implements Vocabulary {
  readonly #operators = new Map<string, kernel.TypeOperator>();
  readonly #constants = new Map<string, kernel.Constant>();
  readonly #narrowed = new Map<string, Type>();
  readonly #names = new Map<Symbol, string>();
  /** The symbols of the standard library that may be written without their prefix. */
  readonly #opened = new Set<Symbol>();
  readonly fixities = new Map<string, Fixity>();

  /** A scope with the names of the given ones. Without any, it has `bool`, `->` and `=`. */
  constructor(...parents: readonly Scope[]) {
    for (const symbol of [kernel.boolType.operator, kernel.functionOperator, kernel.equality])
      this.add(symbol);
    for (const parent of parents) {
      this.include(parent);
      for (const symbol of parent.#opened) this.#opened.add(symbol);
      for (const [name, fixity] of parent.fixities) this.fixities.set(name, fixity);
    }
  }

  /** Takes in another scope's symbols by their full names alone. */
  include(other: Scope): void {
    for (const [symbol, name] of other.#names) if (!this.#names.has(symbol)) this.add(symbol, name);
  }

  /** Adds a symbol of the standard library. */
  open(symbol: Symbol): void {
    this.add(symbol, STANDARD + symbol.name);
    this.#opened.add(symbol);
  }

  /** Lets a constant of the standard library be written by its short name. */
  reveal(name: string): void {
    this.#opened.add(this.constant(STANDARD + name));
  }

  close(symbol: Symbol): void {
    this.#opened.delete(symbol);
  }

  readonly fullName = (sort: Sort, written: string): string => {
    const table = sort === 'type' ? this.#operators : this.#constants;
    const standard = this.#opened.size > 0 && !table.has(written) ? table.get(STANDARD + written) : undefined;
    return standard && this.#opened.has(standard) ? STANDARD + written : written;
  };

  readonly shortName = (sort: Sort, full: string): string => {
    const short = full.slice(STANDARD.length);
    return full.startsWith(STANDARD) && this.fullName(sort, short) === full ? short : full;
  };

  /** Whether a symbol has this as its full name. */
  has(sort: Sort, name: string): boolean {
    return (sort === 'type' ? this.#operators : this.#constants).has(name);
  }

  /** Whether the symbol has a name here. */
  knows(symbol: Symbol): boolean {
    return this.#names.has(symbol);
  }

  requireFresh(kind: 'type' | 'constant', ...names: readonly string[]): void {
    const table = kind === 'type' ? this.#operators : this.#constants;
    const taken = names.find((name, i) => table.has(name) || names.indexOf(name) < i);
    if (taken !== undefined)
      throw new NameError(`${kind}-fresh`, `there is already a ${kind} ${spell(taken)}`);
  }

  add(symbol: Symbol, name: string = symbol.name): void {
    this.requireFresh('arity' in symbol ? 'type' : 'constant', name);
    if ('arity' in symbol) this.#operators.set(name, symbol);
    else this.#constants.set(name, symbol);
    this.#names.set(symbol, name);
  }

  /**
   * A symbol that has no name yet gets `wish`, numbered if another symbol has that. A constant may be `narrowed`
   * to a type that covers all its uses, which the parser and the printer then take for its generic type.
   */
  nameOf(symbol: Symbol, wish: string = symbol.name, narrowed?: Type): string {
    if (!this.#names.has(symbol)) {
      const table = 'arity' in symbol ? this.#operators : this.#constants;
      let name = wish;
      for (let count = 2; table.has(name); count++) name = `${wish}#${count}`;
      this.add(symbol, name);
      if (narrowed) this.#narrowed.set(name, narrowed);
    }
    return this.#names.get(symbol)!;
  }

  operator(name: string): kernel.TypeOperator {
    const operator = this.#operators.get(this.fullName('type', name));
    if (!operator) throw new NameError('type-declared', `there is no type ${spell(name)}`);
    return operator;
  }

  constant(name: string): kernel.Constant {
    const constant = this.#constants.get(this.fullName('constant', name));
    if (!constant) throw new NameError('constant-declared', `there is no constant ${spell(name)}`);
    return constant;
  }

  /** All that has a name so far, or of the constants only those given. */
  signature(only: Iterable<string> = this.#constants.keys()): Signature {
    const constants = [...only].map((name) => ({ name, type: this.constantType(name)! }));
    return { types: [...this.#operators].map(([name, { arity }]) => ({ name, arity })), constants };
  }

  readonly typeArity = (name: string): number | undefined =>
    this.#operators.get(this.fullName('type', name))?.arity;

  readonly constantType = (name: string): Type | undefined => {
    const constant = this.#constants.get(this.fullName('constant', name));
    return constant && (this.#narrowed.get(name) ?? this.modelType(constant.type));
  };

  readonly casesOf: NonNullable<Vocabulary['casesOf']> = (type) => {
    const [operator, constant] = [this.#operators.get(type), casesName(type)];
    const constructors =
      type === 'bool'
        ? ['T', 'F']
        : operator && constructorsOf(operator)?.map((each) => this.#names.get(each));
    return this.#constants.has(constant) && constructors?.every((name) => name !== undefined)
      ? { constant, constructors }
      : undefined;
  };

  #toKernel(Table: new <K extends object, V>() => WeakMap<K, V>): {
    type: (type: Type) => kernel.Type;
    term: (term: model.Term) => kernel.Term;
  } {
    const type: (given: Type) => kernel.Type = remembering(
      (given: Type) =>
        given.kind === 'tyvar'
          ? kernel.mkTypeVariable(given.name)
          : kernel.mkType(this.operator(given.name), given.args.map(type)),
      new Table(),
    );
    const term: (given: model.Term) => kernel.Term = remembering((given: model.Term): kernel.Term => {
      switch (given.kind) {
        case 'var':
          return kernel.mkVariable(given.name, type(given.type));
        case 'const':
          return kernel.mkConstant(this.constant(given.name), type(given.type));
        case 'app':
          return kernel.mkApplication(term(given.fn), term(given.arg));
        case 'abs':
          return kernel.mkAbstraction(term(given.variable), term(given.body));
      }
    }, new Table());
    return { type, term };
  }

  readonly #lasting = this.#toKernel(WeakMap);
  readonly kernelType: (type: Type) => kernel.Type = this.#lasting.type;
  readonly kernelTerm: (term: model.Term) => kernel.Term = this.#lasting.term;

  /** For a term that will not come again. To remember all the parts of a large file would cost more than to read it. */
  kernelTermOnce(term: model.Term): kernel.Term {
    return this.#toKernel(Map).term(term);
  }

  readonly modelType: (type: kernel.Type) => Type = remembering((type: kernel.Type) =>
    type.kind === 'tyvar'
      ? tyvar(type.name)
      : tyapp(this.nameOf(type.operator), type.args.map(this.modelType)),
  );

  readonly modelTerm: (term: kernel.Term) => model.Term = remembering((term: kernel.Term): model.Term => {
    switch (term.kind) {
      case 'var':
        return model.variable(term.name, this.modelType(term.type));
      case 'const':
        return model.constant(this.nameOf(term.constant), this.modelType(term.type));
      case 'app':
        return model.app(this.modelTerm(term.fn), this.modelTerm(term.arg));
      case 'abs':
        return model.abs(this.modelTerm(term.variable) as model.Variable, this.modelTerm(term.body));
    }
  });

  modelSequent({
    hyps,
    concl,
  }: {
    readonly hyps: readonly kernel.Term[];
    readonly concl: kernel.Term;
  }): Sequent {
    return { hyps: hyps.map(this.modelTerm), concl: this.modelTerm(concl) };
  }
}
