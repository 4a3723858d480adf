// Derivations as data: lists of steps that name their premises by number.
import type { TypeNames } from '../definitions/type.js';
import { termsOf, type Sequent } from '../language/sequent.js';
import type { Term } from '../language/term.js';
import type { OptInRule } from '../language/theory.js';
import type { Type } from '../language/type.js';

/** A part of an earlier theorem's conclusion. The path leads down by `f` to a function and by `a` to its argument. */
export interface Source {
  readonly theorem: number;
  readonly path: string;
}

/** How a kernel is to go about a step. It makes no difference to what the step means. */
interface Manner {
  /** Which of its ways to the rule it is to take. */
  readonly route?: string;
  /** Where it has `term` already, as an object of its own making. */
  readonly source?: Source;
}

/** The theorems that a step of COMPUTE is given. It asserts them itself. */
export interface Program {
  /** The code equations. */
  readonly equations: readonly Sequent[];
  /** These take the place of the characteristic equations of their names. */
  readonly laws: readonly (Sequent & { readonly name: string })[];
  /** The names of those that are left out. */
  readonly omitted: readonly string[];
}

/** A rule with its arguments. `premises` are the numbers of earlier theorems. */
export type Move = Manner & (Basic | Further);

type Further =
  | {
      readonly rule: 'AP_TERM' | 'AP_THM' | 'SPEC' | 'GEN' | 'DISJ1' | 'DISJ2' | 'CCONTR';
      readonly term: Term;
      readonly premises: readonly [number];
    }
  | {
      readonly rule: 'BETA_RIGHT' | 'EQ_IMP_RULE' | 'CONJUNCT1' | 'CONJUNCT2' | 'NOT_INTRO' | 'NOT_ELIM';
      readonly premises: readonly [number];
    }
  | { readonly rule: 'CONJ' | 'IMP_ANTISYM'; readonly premises: readonly [number, number] }
  | {
      readonly rule: 'CHOOSE' | 'ABS_RIGHT';
      readonly term: Term;
      readonly premises: readonly [number, number];
    }
  | { readonly rule: 'DISJ_CASES' | 'COMB_RIGHT'; readonly premises: readonly [number, number, number] }
  | { readonly rule: 'ALPHA'; readonly term: Term; readonly other: Term }
  /** `term` is the claim, and `other` its witness. */
  | {
      readonly rule: 'EXISTS';
      readonly term: Term;
      readonly other: Term;
      readonly premises: readonly [number];
    }
  | {
      readonly rule: 'GENL' | 'ABS_LIST';
      readonly markers: readonly Term[];
      readonly premises: readonly [number];
    }
  | {
      readonly rule: 'BINDER_LIST';
      readonly constant: Term;
      readonly markers: readonly Term[];
      readonly premises: readonly [number];
    }
  | ({ readonly rule: 'COMPUTE'; readonly term: Term } & Program)
  | { readonly rule: 'DELETE_CONSTANT'; readonly constant: Term }
  | { readonly rule: 'DELETE_TYPE'; readonly type: Type }
  /** Goes back to the symbols as they were after an earlier step. All theorems stay. */
  | { readonly rule: 'RESTORE'; readonly step: number }
  /** A rule of the kernel's that the model does not know. `route` is its name, and the markers are its terms. */
  | {
      readonly rule: 'OWN';
      readonly premises: readonly number[];
      readonly markers: readonly Term[];
      readonly typeOperands: readonly Type[];
      readonly numbers: readonly number[];
    };

type Basic =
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

/** A step's theorem has the number `id`. A second theorem has the next. */
export type Step = Move & { readonly id: number };

export type Derivation = readonly Step[];

/** How many numbers a step takes. */
export const widthOf = (move: Move): number => ('rep' in move || move.rule === 'EQ_IMP_RULE' ? 2 : 1);

/** The numbers that a step refers to. */
export const referencesOf = (move: Move): readonly number[] =>
  'step' in move && move.step > 0
    ? [move.step]
    : move.source
      ? [...premisesOf(move), move.source.theorem]
      : premisesOf(move);

export const premisesOf = (move: Move): readonly number[] => ('premises' in move ? move.premises : []);

/** The rule needs no more of the theory than its symbols, and leaves it as it is. */
export const leavesTheory = (rule: Rule): boolean =>
  !/^(AXIOM|DECLARE_|DEFINE_|SPECIFY_|NEW_|ALLOW|LOCAL_TYPEDEF|UNOVERLOAD|CHECKOUT|MERGE|DELETE_|RESTORE)/.test(
    rule,
  );

/** The first name that a step gives is that of a type. */
export const namesAType = (move: Move): boolean => 'arity' in move || 'parameters' in move;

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
  ...('equations' in move ? [...move.equations, ...move.laws].flatMap(termsOf) : []),
  ...('term' in move ? [move.term] : []),
  ...('other' in move ? [move.other] : []),
];

/** The types among a step's arguments, not counting those inside its terms. */
export const typeArguments = (move: Move): Type[] => [
  ...('type' in move ? [move.type] : []),
  ...('types' in move ? move.types.flat() : []),
  ...('typeOperands' in move ? move.typeOperands : []),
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
    if (field === 'other' && 'other' in step) fields[field] = term(step.other);
    if (field === 'typeOperands' && 'typeOperands' in step)
      fields[field] = step.typeOperands.map((each) => type(each));
    if (field === 'constant' && 'constant' in step) fields[field] = term(step.constant);
    if (field === 'markers' && 'markers' in step) fields[field] = step.markers.map((marker) => term(marker));
    if ((field === 'equations' || field === 'laws') && 'equations' in step)
      fields[field] = step[field].map((each) => ({
        ...each,
        hyps: each.hyps.map((hyp) => term(hyp)),
        concl: term(each.concl),
      }));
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

export function mapReferences(old: Step, change: (id: number) => number): Step {
  const step = old.source ? { ...old, source: { ...old.source, theorem: change(old.source.theorem) } } : old;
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
