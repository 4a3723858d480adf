// A group of mutual (co)datatypes as a system of equations between types, checked before anything is defined.
import * as kernel from '../../../kernel/index.js';
import { current, ProofError, show } from '../../rules/development.js';
import { retyped, type Theorem, type Type } from '../../rules/terms.js';
import type { SelectorNames } from '../codata/selectors.js';
import { facts, sumType, tupleType } from '../tuples-and-sums.js';
import { deadIn, functorsIn, witnessFamily } from './expressions.js';
import { isContainer } from './functor-base.js';
import { fixpointFamily, type Family } from './witnesses.js';

export interface Constructor {
  readonly name: string;
  /** In these, the type variable `selfOf(name)` stands for the type of that name in the group. */
  readonly args: readonly Type[];
}

export interface Declaration {
  readonly isCodata: boolean;
  readonly parameters: readonly Type[];
  readonly types: readonly {
    readonly name: string;
    readonly constructors: readonly Constructor[];
    readonly selectors?: SelectorNames;
  }[];
}

/** No text can have a type variable of this name without quotes. */
export const selfOf = (name: string): Type => kernel.mkTypeVariable(`self ${name}`);

export class Group {
  readonly names: readonly string[];
  readonly selves: readonly Type[];
  /** For each type, the sum of the tuples of its constructors' arguments. */
  readonly functors: readonly Type[];
  /** The sum of those. */
  readonly whole: Type;
  /** The parameters that can be mapped over. */
  readonly live: readonly Type[];
  /** For each type, the least sets of those parameters from which one of its values can be built. */
  readonly families: readonly Family<Type>[];
  /** The laws of the functors inside it, as lists of rewrite rules. */
  readonly laws: Readonly<Record<'functorial' | 'natural' | 'congruence' | 'setMap', readonly Theorem[]>>;

  /** The parameters that are `fixed` are not to be mapped over. */
  constructor(
    readonly declaration: Declaration,
    fixed: readonly Type[] = [],
  ) {
    const { types, parameters, isCodata } = declaration;
    this.names = types.map(({ name }) => name);
    this.selves = this.names.map(selfOf);
    this.functors = types.map(({ constructors }) => sumType(constructors.map(({ args }) => tupleType(args))));
    this.whole = sumType(this.functors);
    const dead = new Map(deadIn(this.whole));
    for (const [i, self] of this.selves.entries()) {
      const culprit = dead.get(self) as kernel.TypeApplication | undefined;
      if (!culprit) continue;
      const { scope } = current();
      const place =
        culprit.operator === kernel.functionOperator
          ? 'to the left of an arrow'
          : `under ${scope.shortName('type', scope.nameOf(culprit.operator))}, at a place that cannot be mapped over`;
      throw new ProofError(`${this.names[i]} occurs ${place}`, 'datatype-functor');
    }
    const stray = this.whole.variables.find(
      (each) => !parameters.includes(each) && !this.selves.includes(each),
    );
    if (stray)
      throw new ProofError(`the type variable ${show(stray)} is not a parameter`, 'typedef-type-variables');
    this.live = parameters.filter((each) => !dead.has(each) && !fixed.includes(each));
    const variables = new Set([...this.live, ...this.selves]);
    const grammar = new Map(
      this.selves.map((self, j) => [self, witnessFamily(this.functors[j]!, variables)]),
    );
    this.families = this.selves.map((self) => fixpointFamily(grammar, isCodata, self));
    if (this.families.some((family) => family.length === 0)) throw this.#emptiness(variables);
    const inside = functorsIn(this.whole, variables);
    this.laws = {
      functorial: [
        ...inside.flatMap(({ identity, composition }) => [identity, composition]),
        ...facts('sum_map'),
      ],
      natural: [...inside.flatMap(({ naturality = [] }) => naturality), ...facts('OMAP_CLAUSES')],
      congruence: inside.filter(isContainer).flatMap(({ congruence }) => congruence),
      setMap: inside.flatMap(({ setMap }) => setMap),
    };
  }

  #emptiness(variables: ReadonlySet<Type>): ProofError {
    const empty = this.names.filter((_, j) => this.families[j]!.length === 0);
    const reasons = this.declaration.types
      .filter(({ name }) => empty.includes(name))
      .flatMap(({ constructors }) => constructors)
      .map(({ name, args }) => {
        const needed = witnessFamily(tupleType(args), variables).map((needs) =>
          empty.find((each) => needs.includes(selfOf(each)))!,
        );
        return `${name} needs a value of ${[...new Set(needed)].join(' or ')}`;
      });
    return new ProofError(`${empty.join(' and ')} would be empty: ${reasons.join(', ')}`, 'datatype-empty');
  }

  /** Whether only containers lie on the way to these variables. */
  isPlaced(variables: readonly Type[]): boolean {
    return functorsIn(this.whole, new Set(variables)).every(isContainer);
  }

  get size(): number {
    return this.names.length;
  }

  /** An expression with these types for those of the group. */
  at(expression: Type, types: readonly Type[]): Type {
    return retyped(expression, new Map(this.selves.map((self, j) => [self, types[j]!])));
  }

  /** The name of something that only the package uses. */
  hidden(what: string, j: number = 0): string {
    return `${this.names[j]}.${what}`;
  }
}
