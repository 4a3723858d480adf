// Theorems: sequents that only rules.ts and definitions.ts can make.
import { union } from './alpha.js';
import { refuse } from './error.js';
import { checkList, checkName, foreign, isObject, NONE, seal } from './guard.js';
import { atomsOf, checkTerm, type Term } from './term.js';
import { covers, includes, joinOrigins, type Origins, type Theory } from './theory.js';
import { boolType, partsOfTypes, type Type } from './type.js';

/** Something a theorem rests on that the rules did not establish. An opt-in rule has a variable of its name for a formula. */
export interface Assumption {
  readonly kind: 'axiom' | 'oracle' | 'rule';
  readonly name: string;
  readonly hyps: readonly Term[];
  readonly concl: Term;
  /** @internal Above those of all earlier assumptions. */
  readonly serial: number;
}

let serial = 0;

/** Both lists are in the order of their serials, and so is the result. It is one of them when that will do. */
function merged(a: readonly Assumption[], b: readonly Assumption[]): readonly Assumption[] {
  if (a.length < b.length) return merged(b, a);
  let found = 0;
  for (let i = 0; a !== b && i < a.length && found < b.length; i++) if (a[i] === b[found]) found++;
  if (a === b || found === b.length) return a;
  const all: Assumption[] = [];
  for (let i = 0, j = 0; i < a.length || j < b.length;) {
    const next = j === b.length || (i < a.length && a[i]!.serial < b[j]!.serial) ? a[i]! : b[j]!;
    if (a[i] === next) i++;
    if (b[j] === next) j++;
    all.push(next);
  }
  return Object.freeze(all);
}

type Pairs<T> = readonly (readonly [T, T])[];

/** The last step of a recorded proof. */
export type Proof = { readonly premises: readonly Theorem[] } & (
  | { readonly rule: 'REFL' | 'BETA' | 'BETA_CONV' | 'ASSUME' | 'ABS'; readonly argument: Term }
  | {
      readonly rule: 'TRANS' | 'MK_COMB' | 'EQ_MP' | 'DEDUCT_ANTISYM_RULE' | 'SYM' | 'PROVE_HYP' | 'TRANSFER';
      readonly argument: undefined;
    }
  | { readonly rule: 'INST'; readonly argument: Pairs<Term> }
  /** The set with abs, and with rep; or the constant with its variable, and the premise with the conclusion. */
  | { readonly rule: 'LOCAL_TYPEDEF' | 'UNOVERLOAD'; readonly argument: Pairs<Term> }
  | { readonly rule: 'INST_TYPE'; readonly argument: Pairs<Type> }
  | { readonly rule: 'ORACLE'; readonly argument: Assumption }
  /** Which of the theorems that came with the extension of its theory. */
  | { readonly rule: 'EXTENSION'; readonly argument: number }
);

class Theorem {
  readonly #own: undefined;

  /** @internal */
  constructor(
    readonly theory: Theory,
    /** No two are alpha-equivalent. */
    readonly hyps: readonly Term[],
    readonly concl: Term,
    /** In the order in which they were asserted. */
    readonly restsOn: readonly Assumption[],
    /** Present when the theory records proofs. */
    readonly proof: Proof | undefined,
  ) {
    Object.freeze(this);
  }

  /** @internal */
  static readonly check = (value: unknown): Theorem =>
    isObject(value) && #own in value ? value : foreign('a theorem');
}
seal(Theorem);
export type { Theorem };

export const checkTheorem: (value: unknown) => Theorem = Theorem.check;

/** `hyps` must be a frozen set. The theorem rests on all that its premises do, and on `assumed`. */
export function conclude(
  theory: Theory,
  hyps: readonly Term[],
  concl: Term,
  rule: Proof['rule'],
  premises: readonly Theorem[],
  argument?: Proof['argument'],
  assumed: readonly Assumption[] = NONE,
): Theorem {
  let restsOn = assumed;
  for (let i = 0; i < premises.length; i++) restsOn = merged(restsOn, premises[i]!.restsOn);
  if (!theory.recordsProofs) return new Theorem(theory, hyps, concl, restsOn, undefined);
  const frozen = Array.isArray(argument) ? Object.freeze(argument.map(Object.freeze)) : argument;
  const proof = Object.freeze({ rule, premises: Object.freeze(premises), argument: frozen }) as Proof;
  return new Theorem(theory, hyps, concl, restsOn, proof);
}

export function newAssumption(
  kind: Assumption['kind'],
  theory: Theory,
  name: string,
  hyps: readonly Term[],
  concl: Term,
): Assumption {
  const set = union(NONE, checkList(hyps, checkTerm));
  for (const term of [...set, checkTerm(concl)]) {
    if (inTheory(theory, term).type !== boolType)
      refuse('axiom-boolean', 'only a formula can be asserted', term);
  }
  return Object.freeze({ kind, name: checkName(name), hyps: set, concl, serial: serial++ });
}

/** Returns a term or type once it is known to use only the theory's symbols. */
export function inTheory<T extends Term | Type>(theory: Theory, value: T): T {
  if (covers(theory, value.origins)) return value;
  const given: Term | Type = value;
  const types = 'type' in given ? atomsOf(given).map((atom) => atom.type) : [given];
  const stranger = [...partsOfTypes(types)].find(
    (type) => type.kind === 'tyapp' && !includes(theory, type.operator.theory),
  );
  if (stranger) refuse('type-declared', 'this type belongs to another theory', stranger);
  return refuse('constant-declared', 'this term has a constant of another theory', value);
}

/** Returns a theorem once it is known to hold in the theory. */
export function heldIn(theory: Theory, theorem: Theorem): Theorem {
  if (includes(theory, checkTheorem(theorem).theory)) return theorem;
  return refuse('premise-in-theory', 'the theorem belongs to a theory that this one does not extend');
}

/** The theory of a conclusion drawn from two premises: the one that extends the other. */
export function laterTheory(a: Theorem, b: Theorem): Theory {
  if (includes(checkTheorem(a).theory, checkTheorem(b).theory)) return a.theory;
  heldIn(b.theory, a);
  return b.theory;
}

/** The theory of a conclusion that brings new terms or types into a premise: the latest that any of them needs. */
export function theoryWith(premise: Theorem, values: readonly (Term | Type)[]): Theory {
  let origins: Origins = premise.theory.asOrigins;
  for (const value of values) origins = joinOrigins(origins, value.origins);
  if (origins.length > 1) for (const value of values) inTheory(premise.theory, value);
  return origins[0]!;
}
