// The record of one step in a theory's history.
import type { Constant, ConstantTerm, Term, Variable } from './term.js';
import type { Assumption, Theorem } from './theorem.js';
import type { TypeApplication, TypeOperator } from './type.js';

export interface TypeDefinition {
  readonly kind: 'type-definition';
  /** The operator, applied to its parameters. */
  readonly type: TypeApplication;
  readonly predicate: Term;
  readonly abs: Constant;
  readonly rep: Constant;
  readonly witness: Theorem | undefined;
}

export interface ConstantDefinition {
  readonly kind: 'constant-definition';
  readonly constant: ConstantTerm;
  readonly body: Term;
}

export interface Specification {
  readonly kind: 'specification';
  readonly constants: readonly ConstantTerm[];
  readonly variables: readonly Variable[];
  readonly premise: Theorem;
}

export type Extension =
  | { readonly kind: 'root' | 'recording' | 'merge' }
  | { readonly kind: 'type-declaration'; readonly operator: TypeOperator; readonly definable: boolean }
  | { readonly kind: 'constant-declaration'; readonly constant: Constant; readonly definable: boolean }
  | { readonly kind: 'axiom'; readonly assumption: Assumption }
  | { readonly kind: 'permission'; readonly assumption: Assumption }
  | ConstantDefinition
  | Specification
  | TypeDefinition;
