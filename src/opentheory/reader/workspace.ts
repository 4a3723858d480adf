// The growing theory in which articles are read, with OpenTheory's view of when two symbols are the same.
import * as kernel from '../../kernel/index.js';
import type { Place } from '../../files/source.js';
import { isDefined, symbolsIn } from '../../syntax/symbols.js';
import { ArticleError } from '../objects.js';
import { restate, TheoremSet, type Claim } from '../sequents.js';

export interface DefinedConstant {
  readonly constant: kernel.Constant;
  readonly theorem: kernel.Theorem;
}

export interface DefinedConstants {
  readonly constants: readonly kernel.Constant[];
  readonly theorem: kernel.Theorem;
}

export type Specified = readonly (readonly [string, kernel.Variable])[];

/** What the article machine leaves to others. */
export type Setting = Readonly<Omit<Workspace, 'places' | 'isAboutDefined'>>;

function entry<K, V>(table: Map<K, V>, key: K, make: () => V): V {
  let value = table.get(key);
  if (value === undefined) table.set(key, (value = make()));
  return value;
}

export class Workspace {
  readonly #operators = new Map<string, kernel.TypeOperator>();
  readonly #constants = new Map<string, kernel.Constant>([['=', kernel.equality]]);
  readonly #constantDefinitions = new Map<string, DefinedConstant[]>();
  readonly #typeDefinitions = new Map<string, { predicate: kernel.Term; defined: kernel.DefinedType }[]>();
  readonly #assumptions = new TheoremSet();
  /** Where each assumption was first made. */
  readonly places = new Map<kernel.Assumption, Place>();
  readonly #names = { operators: new Set(['bool', '->']), constants: new Set(['=']) };
  /** False while no two of the constants, and no two of the type operators, that it knows have one name. */
  mayHaveNamesakes = false;

  constructor(public theory: kernel.Theory = kernel.rootTheory) {}

  #enter<T extends { readonly theory: kernel.Theory }>(extension: T): T {
    this.theory = extension.theory;
    return extension;
  }

  /** Notes the name of a new symbol. */
  #note(sort: 'operators' | 'constants', name: string): void {
    this.mayHaveNamesakes ||= this.#names[sort].has(name);
    this.#names[sort].add(name);
  }

  /** Whether a claim speaks of a symbol that was defined here. */
  isAboutDefined({ hyps, concl }: Claim): boolean {
    const hasDefinitions = this.#constantDefinitions.size + this.#typeDefinitions.size > 0;
    return hasDefinitions && [...symbolsIn([...hyps, concl])].some(isDefined);
  }

  /** External operators of one name and different arities are different operators. */
  externalOperator(name: string, arity: number): kernel.TypeOperator {
    if (name === 'bool') return kernel.boolType.operator;
    if (name === '->') return kernel.functionOperator;
    const key = `${arity} ${name}`;
    if (!this.#operators.has(key)) {
      this.#operators.set(key, this.#enter(kernel.declareType(this.theory, name, arity, false)).operator);
      this.#note('operators', name);
    }
    return this.#operators.get(key)!;
  }

  /** An external constant has no declared type, so it exists at every type. */
  externalConstant(name: string): kernel.Constant {
    if (!this.#constants.has(name)) {
      const declared = kernel.declareConstant(this.theory, name, kernel.mkTypeVariable('A'), false);
      this.#constants.set(name, this.#enter(declared).constant);
      this.#note('constants', name);
    }
    return this.#constants.get(name)!;
  }

  assume(claim: Claim, place: Place): kernel.Theorem {
    const known = this.#assumptions.find(claim);
    if (known) return restate(this.theory, known, claim);
    const { theorem } = this.#enter(kernel.newAxiom(this.theory, 'assumption', claim.hyps, claim.concl));
    this.#assumptions.add(theorem);
    this.places.set(theorem.restsOn[0]!, place);
    return theorem;
  }

  /** The same name with the same definition is the same constant. */
  defineConstant(name: string, body: kernel.Term): DefinedConstant {
    const earlier = entry(this.#constantDefinitions, name, () => []);
    const same = earlier.find(({ theorem }) =>
      kernel.alphaEqual((theorem.concl as kernel.Equation).arg, body),
    );
    if (same) return same;
    earlier.push(this.#enter(kernel.defineConstant(this.theory, name, body)));
    this.#note('constants', name);
    return earlier.at(-1)!;
  }

  /** From {v = t, …} ⊢ p to ⊢ p[c/v, …]. OpenTheory takes each c to be the constant defined as its t. */
  defineConstants(specified: Specified, premise: kernel.Theorem): DefinedConstants {
    // The kernel's own principle judges the conditions; the theory that it returns is dropped.
    kernel.specifyConstants(this.theory, specified, premise);
    const witnesses = new Map(premise.hyps.filter(kernel.isEquation).map((hyp) => [hyp.fn.arg, hyp.arg]));
    const defined = specified.map(([name, v]) => this.defineConstant(name, witnesses.get(v)!));
    const pairs = specified.map(([, v], i) => [v, kernel.mkConstant(defined[i]!.constant, v.type)] as const);
    const theorem = defined.reduce(
      (rest, next) => kernel.proveHyp(next.theorem, rest),
      kernel.inst(pairs, premise),
    );
    return { constants: defined.map(({ constant }) => constant), theorem };
  }

  /** The same names with the same predicate and parameters are the same type. */
  defineType(names: kernel.TypeNames, witness: kernel.Theorem): kernel.DefinedType {
    const defined = kernel.defineType(this.theory, names, witness);
    const predicate = (witness.concl as kernel.Application).fn;
    const used = new Set(kernel.atomsOf(predicate).flatMap((atom) => atom.type.variables));
    if (used.size < names.parameters.length) {
      throw new ArticleError(
        'typedef-parameters-used',
        'a parameter is not a type variable of the predicate',
      );
    }
    const key = JSON.stringify([
      names.name,
      names.abs,
      names.rep,
      names.parameters.map((alpha) => (alpha as kernel.TypeVariable).name),
    ]);
    const earlier = entry(this.#typeDefinitions, key, () => []);
    const same = earlier.find((other) => kernel.alphaEqual(other.predicate, predicate));
    if (same) return same.defined;
    earlier.push({ predicate, defined });
    this.#note('operators', names.name);
    this.#note('constants', names.abs);
    this.#note('constants', names.rep);
    return this.#enter(defined);
  }
}
