// Derivations as data: lists of steps that name their premises by number.
import type { TypeNames } from '../definitions/type.js';
import type { Term } from '../language/term.js';
import type { OptInRule } from '../language/theory.js';
import type { Type } from '../language/type.js';

/** A rule with its arguments. `premises` are the numbers of earlier theorems. */
export type Move =
  | { readonly rule: 'REFL' | 'BETA' | 'BETA_CONV' | 'ASSUME' | 'AXIOM'; readonly term: Term }
  | {
      readonly rule: 'TRANS' | 'MK_COMB' | 'EQ_MP' | 'DEDUCT_ANTISYM_RULE' | 'PROVE_HYP' | 'MP';
      readonly premises: readonly [number, number];
    }
  | { readonly rule: 'SYM' | 'EXT'; readonly premises: readonly [number] }
  | { readonly rule: 'FACT'; readonly fact: string }
  /** The first premise is rewritten by the others, at the places that their markers show in the template `term`. */
  | {
      readonly rule: 'SUBST';
      readonly markers: readonly Term[];
      readonly term: Term;
      readonly premises: readonly number[];
    }
  | { readonly rule: 'ABS' | 'DISCH'; readonly term: Term; readonly premises: readonly [number] }
  | {
      readonly rule: 'INST';
      readonly terms: readonly (readonly [Term, Term])[];
      readonly premises: readonly [number];
    }
  | {
      readonly rule: 'INST_TYPE';
      readonly types: readonly (readonly [Type, Type])[];
      readonly premises: readonly [number];
    }
  | { readonly rule: 'DECLARE_TYPE'; readonly name: string; readonly arity: number }
  | { readonly rule: 'DECLARE_CONSTANT'; readonly name: string; readonly type: Type }
  | { readonly rule: 'DEFINE_CONSTANT'; readonly name: string; readonly term: Term }
  | {
      readonly rule: 'SPECIFY_CONSTANTS';
      readonly constants: readonly (readonly [string, Term])[];
      readonly premises: readonly [number];
    }
  | ({ readonly rule: 'DEFINE_TYPE'; readonly premises: readonly [number] } & TypeNames)
  | {
      readonly rule: 'NEW_SPECIFICATION';
      readonly names: readonly string[];
      readonly premises: readonly [number];
    }
  | {
      readonly rule: 'NEW_TYPE';
      readonly name: string;
      readonly parameters: readonly string[];
      readonly premises: readonly [number];
    }
  | { readonly rule: 'DEFINE_INSTANCE'; readonly constant: Term; readonly term: Term }
  | ({ readonly rule: 'DEFINE_SUBTYPE'; readonly term: Term } & TypeNames)
  | { readonly rule: 'ALLOW'; readonly optIn: OptInRule }
  /** `term` is the set, and the markers are abs and rep. */
  | {
      readonly rule: 'LOCAL_TYPEDEF';
      readonly term: Term;
      readonly markers: readonly Term[];
      readonly premises: readonly [number, number];
    }
  /** `term` is the conclusion, and the one marker is its variable for the constant. */
  | {
      readonly rule: 'UNOVERLOAD';
      readonly constant: Term;
      readonly markers: readonly Term[];
      readonly term: Term;
      readonly premises: readonly [number];
    }
  /** Goes back to, or merges with, the theory as it was after an earlier step. Step 0 is the start. */
  | { readonly rule: 'CHECKOUT' | 'MERGE'; readonly step: number };

export type Rule = Move['rule'];

/** A step's theorem has the number `id`. The second theorem of a type definition has the next. */
export type Step = Move & { readonly id: number };

export type Derivation = readonly Step[];

/** How many numbers a step takes. */
export const widthOf = (move: Move): number => ('rep' in move ? 2 : 1);

/** The numbers that a step refers to. */
export const referencesOf = (move: Move): readonly number[] =>
  'step' in move && move.step > 0 ? [move.step] : premisesOf(move);

export const premisesOf = (move: Move): readonly number[] => ('premises' in move ? move.premises : []);

/** The names that a step gives to new symbols. */
export const namesIn = (move: Move): string[] => [
  ...('name' in move ? [move.name] : []),
  ...('names' in move ? move.names : []),
  ...('rep' in move ? [move.abs, move.rep] : []),
  ...('constants' in move ? move.constants.map(([name]) => name) : []),
];

/** The terms among a step's arguments. */
export const termArguments = (move: Move): Term[] => [
  ...('constants' in move ? move.constants.map(([, term]) => term) : []),
  ...('constant' in move ? [move.constant] : []),
  ...('markers' in move ? move.markers : []),
  ...('terms' in move ? move.terms.flat() : []),
  ...('term' in move ? [move.term] : []),
];

/** The types among a step's arguments, not counting those inside its terms. */
export const typeArguments = (move: Move): Type[] => [
  ...('type' in move ? [move.type] : []),
  ...('types' in move ? move.types.flat() : []),
];

export interface Changes<TermOut = Term, TypeOut = Type> {
  readonly term: (term: Term) => TermOut;
  readonly type: (type: Type) => TypeOut;
}

/** A step's fields, with each term and type changed, in the order in which the fields stand. */
export function mapFields<A, B>(step: Step, { term, type }: Changes<A, B>): Record<string, unknown> {
  const fields: Record<string, unknown> = { ...step };
  for (const field of Object.keys(step)) {
    if (field === 'term' && 'term' in step) fields[field] = term(step.term);
    if (field === 'constant' && 'constant' in step) fields[field] = term(step.constant);
    if (field === 'markers' && 'markers' in step) fields[field] = step.markers.map((marker) => term(marker));
    if (field === 'type' && 'type' in step) fields[field] = type(step.type);
    if (field === 'terms' && 'terms' in step)
      fields[field] = step.terms.map((pair) => pair.map((t) => term(t)));
    if (field === 'types' && 'types' in step)
      fields[field] = step.types.map((pair) => pair.map((t) => type(t)));
    if (field === 'constants' && 'constants' in step)
      fields[field] = step.constants.map(([c, v]) => [c, term(v)]);
  }
  return fields;
}

export const mapStep = (step: Step, changes: Changes): Step => mapFields(step, changes) as unknown as Step;

export function mapReferences(step: Step, change: (id: number) => number): Step {
  if ('step' in step) return { ...step, step: change(step.step) };
  return 'premises' in step ? ({ ...step, premises: step.premises.map(change) } as unknown as Step) : step;
}

/** The same derivation, numbered from 1 without gaps. */
export function renumber(derivation: Derivation): Derivation {
  const numbers = new Map<number, number>();
  return derivation.map((step) => {
    const id = numbers.size + 1;
    for (let i = 0; i < widthOf(step); i++) numbers.set(step.id + i, id + i);
    return { ...mapReferences(step, (old) => numbers.get(old) ?? 0), id };
  });
}
