// Theorems: sequents that only rules.ts and definitions.ts can make.
import { setOf } from './alpha.js';
import { refuse } from './error.js';
import { checkList, checkName, copyOf, foreign, isObject, seal } from './guard.js';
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

/** Assumptions in the order of their serials, twice: a list that is quick to read, and a frozen one to show. */
interface Grounds {
  readonly list: readonly Assumption[];
  readonly shown: readonly Assumption[];
}

const groundsOf = (list: readonly Assumption[]): Grounds => ({ list, shown: Object.freeze(list.slice()) });

const NO_GROUNDS = groundsOf([]);

/** It is one of the two when that will do. */
function merged(first: Grounds, second: Grounds): Grounds {
  if (first === second || second === NO_GROUNDS) return first;
  if (first === NO_GROUNDS) return second;
  const a = first.list;
  const b = second.list;
  if (a.length < b.length) return merged(second, first);
  let found = 0;
  for (let i = 0; i < a.length && found < b.length; i++) if (a[i] === b[found]) found++;
  if (found === b.length) return first;
  const all: Assumption[] = [];
  for (let i = 0, j = 0; i < a.length || j < b.length;) {
    const next = j === b.length || (i < a.length && a[i]!.serial < b[j]!.serial) ? a[i]! : b[j]!;
    if (i < a.length && a[i] === next) i++;
    if (j < b.length && b[j] === next) j++;
    all.push(next);
  }
  return groundsOf(all);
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
  readonly #grounds: Grounds;
  declare readonly theory: Theory;
  /** No two are alpha-equivalent. */
  declare readonly hyps: readonly Term[];
  declare readonly concl: Term;
  /** In the order in which they were asserted. */
  declare readonly restsOn: readonly Assumption[];
  /** Present when the theory records proofs. */
  declare readonly proof: Proof | undefined;

  /** @internal */
  constructor(
    theory: Theory,
    hyps: readonly Term[],
    concl: Term,
    grounds: Grounds,
    proof: Proof | undefined,
  ) {
    this.#grounds = grounds;
    this.theory = theory;
    this.hyps = hyps;
    this.concl = concl;
    this.restsOn = grounds.shown;
    this.proof = proof;
    Object.freeze(this);
  }

  /** @internal */
  static readonly check = (value: unknown): Theorem =>
    isObject(value) && #grounds in value ? value : foreign('a theorem');

  /** @internal */
  static readonly grounds = (theorem: Theorem): Grounds => theorem.#grounds;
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
  assumed?: readonly Assumption[],
): Theorem {
  let grounds = assumed ? groundsOf(copyOf(assumed)) : NO_GROUNDS;
  for (let i = 0; i < premises.length; i++) grounds = merged(grounds, Theorem.grounds(premises[i]!));
  return new Theorem(
    theory,
    hyps,
    concl,
    grounds,
    theory.recordsProofs ? step(rule, premises, argument) : undefined,
  );
}

function step(rule: Proof['rule'], premises: readonly Theorem[], argument: Proof['argument']): Proof {
  if (Array.isArray(argument)) {
    for (let i = 0; i < argument.length; i++) Object.freeze(argument[i]);
    Object.freeze(argument);
  }
  return Object.freeze({ rule, premises: Object.freeze(premises), argument }) as Proof;
}

export function newAssumption(
  kind: Assumption['kind'],
  theory: Theory,
  name: string,
  hyps: readonly Term[],
  concl: Term,
): Assumption {
  const set = setOf(checkList(hyps, checkTerm));
  for (const term of copyOf(set).concat(checkTerm(concl))) {
    if (inTheory(theory, term).type !== boolType)
      refuse('axiom-boolean', 'only a formula can be asserted', term);
  }
  return Object.freeze({ kind, name: checkName(name), hyps: set, concl, serial: serial++ });
}

/** Returns a term or type once it is known to use only the theory's symbols. */
export function inTheory<T extends Term | Type>(theory: Theory, value: T): T {
  return covers(theory, value.origins) ? value : refuseStranger(theory, value);
}

function refuseStranger(theory: Theory, given: Term | Type): never {
  const types = 'type' in given ? atomsOf(given).map((atom) => atom.type) : [given];
  const stranger = [...partsOfTypes(types)].find(
    (type) => type.kind === 'tyapp' && !includes(theory, type.operator.theory),
  );
  if (stranger) refuse('type-declared', 'this type belongs to another theory', stranger);
  return refuse('constant-declared', 'this term has a constant of another theory', given);
}

/** Returns a theorem once it is known to hold in the theory. */
export function heldIn(theory: Theory, theorem: Theorem): Theorem {
  if (includes(theory, checkTheorem(theorem).theory)) return theorem;
  return refuse('premise-in-theory', 'the theorem belongs to a theory that this one does not extend');
}

/** The theory of a conclusion drawn from two premises: the one that extends the other. */
export function laterTheory(a: Theorem, b: Theorem): Theory {
  if (checkTheorem(a).theory === checkTheorem(b).theory || includes(a.theory, b.theory)) return a.theory;
  heldIn(b.theory, a);
  return b.theory;
}

/** The theory of a conclusion that brings new terms or types into a premise: the latest that any of them needs. */
export function theoryWith(premise: Theorem, values: readonly (Term | Type)[]): Theory {
  let origins: Origins = premise.theory.asOrigins;
  for (let i = 0; i < values.length; i++) origins = joinOrigins(origins, values[i]!.origins);
  if (origins.others) for (const value of values) inTheory(premise.theory, value);
  return origins.theory;
}
