// The definitions of one theory, checked for orthogonality and termination (Gengelbach and Weber §3.2).
//
// A constant's instance is written as a type: an operator of its own, applied to what its type variables stand for.
// A definition has an edge to each constant in its body, and to each type inside the types there. The paper's relation
// also leads from a constant to its type, and from a type to its arguments, which type variables may stand for. Those
// steps add no endless chain: where one turns to a type, take the smallest part of it that starts such a chain. That
// part was written in a definition, or else was a part of an earlier symbol, and could have been turned to there.
import { refuse } from '../error.js';
import { atomsOf, isEquation, mkConstant, type Constant, type ConstantTerm, type Term } from '../term.js';
import { rootTheory, type Theory } from '../theory.js';
import {
  applyOperator,
  matches,
  newOperator,
  partsOfTypes,
  typeReplacer,
  type Type,
  type TypeApplication,
  type TypeOperator,
} from '../type.js';
import type { Edge } from './chain.js';
import { CycleError, OverlapError, type Dependency, type Symbol } from './evidence.js';
import { PatternIndex } from './pattern-index.js';
import { Termination } from './termination.js';
import { asQuery, asShown, asStored, Unifier } from './unification.js';

/** The most nodes, as a tree, in a type that overloading has to deal with. */
export const MAX_SYMBOL_SIZE = 1_000;

const mayBeDefined = (part: Term | Type): part is Symbol =>
  (part.kind === 'const' && part.constant.theory !== rootTheory) ||
  (part.kind === 'tyapp' && part.operator.theory !== rootTheory);

/** After a refusal it is of no more use. */
export class Graph {
  readonly #heads = new Map<Constant, TypeOperator>();
  readonly #constants = new Map<TypeOperator, Constant>();
  readonly #defined = new PatternIndex<{ pattern: Type; symbol: Symbol }>();
  readonly #termination = new Termination((steps) => {
    throw new CycleError(
      steps.map(({ from, to, label }) => ({
        from: this.#decode(from),
        to: this.#decode(to),
        source: label as Dependency['source'],
      })),
    );
  });

  #headOf(constant: Constant): TypeOperator {
    if (!this.#heads.has(constant)) {
      const head = newOperator(constant.name, constant.type.variables.length, rootTheory);
      this.#heads.set(constant, head);
      this.#constants.set(head, constant);
    }
    return this.#heads.get(constant)!;
  }

  #encode(symbol: Symbol): TypeApplication {
    const type = symbol.kind === 'const' ? symbol.type : symbol;
    if (type.size > MAX_SYMBOL_SIZE)
      refuse('limit', `beside overloading, a type may have at most ${MAX_SYMBOL_SIZE} nodes`);
    if (symbol.kind !== 'const') return symbol;
    const [generic, images] = [symbol.constant.type, new Map<Type, Type>()];
    matches(generic, type, images);
    return applyOperator(
      this.#headOf(symbol.constant),
      generic.variables.map((alpha) => images.get(alpha)!),
    );
  }

  #decode(encoded: Type): Symbol {
    const { operator, args } = encoded as TypeApplication;
    const constant = this.#constants.get(operator);
    if (!constant) return encoded as TypeApplication;
    return mkConstant(
      constant,
      typeReplacer(new Map(constant.type.variables.map((alpha, i) => [alpha, args[i]!])))(constant.type),
    );
  }

  /** Adds a definition. `isNew` says that its symbol was not declared before. */
  define(symbol: Symbol, body: Term, isNew: boolean): void {
    const from = this.#encode(symbol);
    const [query] = asQuery([from]) as [Type];
    for (const other of this.#defined.candidates(query)) {
      const unifier = new Unifier();
      if (unifier.unify(query, other.pattern))
        throw new OverlapError(other.symbol, symbol, this.#decode(asShown(unifier.apply([query]))[0]!));
    }
    const [pattern] = asStored([from]) as [Type];
    this.#defined.add(from, { pattern, symbol });

    const atoms = atomsOf(body);
    const used = [...atoms, ...partsOfTypes(atoms.map(({ type }) => type))].filter(mayBeDefined);
    const targets = used.map((part) => this.#encode(part));
    const { order } = this.#termination;
    if (isNew && symbol.kind === 'const')
      order.addAbove(
        from.operator,
        targets.map(({ operator }) => operator),
      );
    else if (isNew) order.addOnTop(from.operator);
    const [, ...stored] = asStored([from, ...targets]);
    this.#termination.add(stored.map((to) => ({ from: pattern, to, label: symbol })));
  }

  /** Adds a bare relation between constants, each pair labelled by its index. */
  relate(pairs: readonly (readonly [ConstantTerm, ConstantTerm])[], onPair?: (index: number) => void): void {
    for (const { constant } of pairs.flatMap(([from, to]) => [to, from])) {
      if (!this.#heads.has(constant)) this.#termination.order.addOnTop(this.#headOf(constant), true);
    }
    this.#termination.add(this.#edgesOf(pairs), (label) => onPair?.(label as number));
  }

  *#edgesOf(pairs: readonly (readonly [ConstantTerm, ConstantTerm])[]): Generator<Edge> {
    for (const [label, pair] of pairs.entries()) {
      const [from, to] = asStored(pair.map((symbol) => this.#encode(symbol))) as [Type, Type];
      yield { from, to, label };
    }
  }

  /** Takes in what a theory added to its parents. */
  follow(theory: Theory): void {
    const { extension } = theory;
    switch (extension.kind) {
      case 'type-declaration':
        return this.#termination.order.addOnTop(extension.operator);
      case 'constant-declaration':
        return this.#termination.order.addOnTop(this.#headOf(extension.constant), true);
      case 'constant-definition':
        return this.define(extension.constant, extension.body, extension.constant.constant.theory === theory);
      case 'type-definition':
        return this.define(extension.type, extension.predicate, extension.type.operator.theory === theory);
      case 'specification':
        // A model may take each constant to be its witness.
        for (const hyp of extension.premise.hyps.filter(isEquation)) {
          this.define(
            extension.constants[extension.variables.findIndex((v) => v === hyp.fn.arg)]!,
            hyp.arg,
            true,
          );
        }
        return;
      default:
        return;
    }
  }
}
