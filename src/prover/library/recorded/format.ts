// The standard theories as the build records them: steps for the kernel, and which of their results have names.
import { fileURLToPath } from 'node:url';
import * as kernel from '../../../kernel/index.js';
import type { Fixity } from '../../../syntax/notation.js';
import { classical } from '../../rules/development.js';

const beside = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

/** A Recording, and its rows as little-endian numbers of 32 bits. */
export const [INDEX_FILE, ROWS_FILE] = [beside('library.json'), beside('library.rows')];

/** The kernel checks that each operand is the kind of value that it needs. */
export const STEPS = {
  /** The theory that the library starts from, and what that has. */
  start: () => classical().development.theory,
  given: (index: number) => classical().development.asserted[index],
  operator: (name: string) => classical().development.scope.operator(name),
  constant: (name: string) => classical().development.scope.constant(name),

  tyvar: kernel.mkTypeVariable,
  tyapp: kernel.mkType,
  var: kernel.mkVariable,
  const: kernel.mkConstant,
  app: kernel.mkApplication,
  abs: kernel.mkAbstraction,

  REFL: kernel.refl,
  BETA: kernel.beta,
  BETA_CONV: kernel.betaConv,
  ASSUME: kernel.assume,
  ABS: kernel.abs,
  TRANS: kernel.trans,
  MK_COMB: kernel.mkComb,
  EQ_MP: kernel.eqMp,
  DEDUCT_ANTISYM_RULE: kernel.deductAntisym,
  PROVE_HYP: kernel.proveHyp,
  SYM: kernel.sym,
  INST: kernel.inst,
  INST_TYPE: kernel.instType,
  TRANSFER: kernel.transfer,

  list: (first: unknown, rest: unknown[]) => [first, ...rest],
  pairs: (left: unknown, right: unknown, rest: unknown[]) => [[left, right], ...rest],

  axiom: (theory: kernel.Theory, name: string, claim: kernel.Term) =>
    kernel.newAxiom(theory, name, [], claim),
  define: kernel.defineConstant,
  specify: kernel.specifyConstants,
  typedef: (
    theory: kernel.Theory,
    [name, abs, rep, ...parameters]: [string, string, string, ...kernel.Type[]],
    witness: kernel.Theorem,
  ) => kernel.defineType(theory, { name, abs, rep, parameters }, witness),
  /** A part of what one of those four gave. */
  field: (made: Record<string, unknown>, key: string) => made[key],
} as const;

export type Step = keyof typeof STEPS;

/**
 * A row has the place of its step in STEPS, three earlier rows as operands, and how often it is itself an operand or named.
 * Row 0 is the empty list, and stands for any operand that a step lacks.
 */
export const [OPERANDS, USES, WIDTH] = [3, 4, 5];

/** Plain data, with `{ row }` for each value of the kernel. */
export type Packed = Readonly<Record<string, unknown>>;

/** Each number is that of a row. The lists leave out what the part before has. */
export interface RecordedPart {
  readonly name: string;
  readonly theory: number;
  /** The symbols that cannot be written by their short names. */
  readonly hidden: readonly number[];
  readonly fixities: readonly (readonly [string, Fixity])[];
  readonly theorems: readonly (readonly [string, number])[];
  readonly rewrites: readonly number[];
  readonly asserted: readonly number[];
  readonly types: readonly { readonly type: number; readonly facts: Packed }[];
  readonly functors: readonly Packed[];
}

export interface Recording {
  /** Each extends the one before. */
  readonly parts: readonly RecordedPart[];
  /** The number in the last name that the proofs made up. */
  readonly lastName: number;
  /** The rows that are no steps, but names and numbers. */
  readonly literals: readonly (readonly [row: number, value: string | number])[];
}
