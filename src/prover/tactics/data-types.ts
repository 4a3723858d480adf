// What is known of each type that has constructors.
import type * as kernel from '../../kernel/index.js';
import { noteConstructors } from '../../syntax/constructors.js';
import type { Term, Theorem, Type } from '../rules/terms.js';

/** A group of datatypes modulo Horn clauses. */
export interface HornFacts {
  readonly types: readonly Type[];
  /** The operations, and then the relations. */
  readonly symbols: readonly Term[];
  readonly clauses: Theorem;
  readonly iteration: Theorem;
}

export interface DataType {
  /** At their generic types. */
  readonly constructors: readonly Term[];
  /** ⊢ ∀x. (∃a. x = C₁ a) ∨ … */
  readonly cases: Theorem;
  /** That the constructors are one-to-one, and differ from each other. */
  readonly freeness: readonly Theorem[];
  /** These two are for the whole group of types that were defined together. A codatatype has neither. */
  readonly induction?: Theorem;
  readonly recursion?: Theorem;
  /** What a group of codatatypes has instead. */
  readonly coinduction?: Theorem;
  readonly coiteration?: Theorem;
  /** Its constructors satisfy equations. `recursion` is then iteration, under the condition that the steps satisfy them too. */
  readonly isQuotient?: boolean;
  readonly horn?: HornFacts;
  /** Of its case function, map and sets, at the constructors. */
  readonly equations?: readonly Theorem[];
  /** A function to the naturals, and its equations. */
  readonly size?: { readonly constant: kernel.Constant; readonly equations: Theorem };
}

const dataTypes = new WeakMap<kernel.TypeOperator, DataType>();

export const dataTypeOf = (type: Type): DataType | undefined =>
  type.kind === 'tyapp' ? dataTypes.get(type.operator) : undefined;

export function registerDataType(type: Type, facts: DataType): void {
  dataTypes.set((type as kernel.TypeApplication).operator, facts);
  if (!facts.isQuotient) noteConstructors(type, facts.constructors);
}
