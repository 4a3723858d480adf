// Signatures and theories (Gordon and Pitts §1.1.7). In the model a symbol is its name.
import { typeOf, type Constant, type Term } from './term.js';
import { bool, fun, functionParts, tyvar, type Type, type TypeApplication } from './type.js';

export interface TypeDeclaration {
  readonly name: string;
  readonly arity: number;
  /** Declared without a meaning, so that a later definition may give it one. */
  readonly definable?: boolean;
}

export interface ConstantDeclaration {
  readonly name: string;
  /** The generic type: the constant exists at each instance of it. */
  readonly type: Type;
  /** Declared without a meaning, so that later definitions may give it one at some instances. */
  readonly definable?: boolean;
}

export interface Signature {
  readonly types: readonly TypeDeclaration[];
  readonly constants: readonly ConstantDeclaration[];
}

/** c ≡ t */
export interface ConstantDefinition {
  readonly kind: 'constant';
  readonly constant: Constant;
  readonly body: Term;
  /** For a specified constant, all that is asserted of it. The body is then only a witness. */
  readonly property?: Term;
}

/** (α₁, …, αₙ) k ≡ P, with the two constants that lead into the new type and out of it. */
export interface TypeDefinition {
  readonly kind: 'type';
  readonly type: TypeApplication;
  readonly predicate: Term;
  readonly abs: string;
  readonly rep: string;
}

export type Definition = ConstantDefinition | TypeDefinition;

export type OptInRule = 'local-typedef' | 'unoverloading';

export interface Theory extends Signature {
  readonly allows?: readonly OptInRule[];
  readonly definitions: readonly Definition[];
  /** Axioms beyond the standard three, which the semantics builds in. */
  readonly axioms: readonly Term[];
}

export const findType = (signature: Signature, name: string): TypeDeclaration | undefined =>
  signature.types.find((type) => type.name === name);

export const findConstant = (signature: Signature, name: string): ConstantDeclaration | undefined =>
  signature.constants.find((constant) => constant.name === name);

/** The type that a definition's predicate carves the new type out of. */
export function hostType({ predicate }: TypeDefinition): Type {
  const type = typeOf(predicate);
  return functionParts(type)?.domain ?? type;
}

export const extend = (theory: Theory, more: Partial<Theory>): Theory => ({
  types: [...theory.types, ...(more.types ?? [])],
  constants: [...theory.constants, ...(more.constants ?? [])],
  definitions: [...theory.definitions, ...(more.definitions ?? [])],
  axioms: [...theory.axioms, ...(more.axioms ?? [])],
  ...((theory.allows ?? more.allows) && { allows: [...(theory.allows ?? []), ...(more.allows ?? [])] }),
});

/** The theory with those of the symbols more whose names it does not have. */
export const withSymbols = (theory: Theory, { types, constants }: Signature): Theory =>
  extend(theory, {
    types: types.filter(({ name }) => !findType(theory, name)),
    constants: constants.filter(({ name }) => !findConstant(theory, name)),
  });

/** Booleans, functions and equality: all that the ten rules speak of (Harrison §4). */
export const minimalTheory: Theory = {
  types: [
    { name: 'bool', arity: 0 },
    { name: '->', arity: 2 },
  ],
  constants: [{ name: '=', type: fun(tyvar('a'), fun(tyvar('a'), bool)) }],
  definitions: [],
  axioms: [],
};
