// The part of a calculus that one kernel can be asked about.
import type { Calculus } from '../../spec/calculi/calculus.js';
import { declares, routed, type Marks } from '../../spec/calculi/catalogue/differences.js';
import { findTheorem, type Outcome, type State } from '../../spec/calculi/derivation.js';
import {
  namesAType,
  namesIn,
  termArguments,
  typeArguments,
  type Rule,
  type Step,
} from '../../spec/calculi/step.js';
import { inhabitedPredicate } from '../../spec/definitions/existence.js';
import { typeVariablesInTerm, type Term } from '../../spec/language/term.js';
import { findConstant, findType, type Signature } from '../../spec/language/theory.js';
import type { Type } from '../../spec/language/type.js';

export const SORTS = ['variables', 'constants', 'typeVariables', 'types'] as const;

/** The four kinds of thing that have a name. */
export type Sort = (typeof SORTS)[number];

export const OPERANDS = ['theorem', 'term', 'formula', 'variable', 'type', 'number'] as const;

/** What a rule that the model does not know may take. */
export type Operand = (typeof OPERANDS)[number];

export interface Dialect {
  readonly calculus: Calculus;
  readonly rules: readonly Rule[];
  /** Conditions that no step may break, each for all steps or for one rule or route. */
  readonly unbroken: readonly string[];
  /**
   * `exact`: a defined type has no parameter that its predicate lacks. `sorted`: its parameters are just those of its
   * predicate, in alphabetical order.
   */
  readonly typeParameters: 'listed' | 'exact' | 'sorted';
  /** For each sort of name, those that the kernel cannot be given. Absent when the kernel has not said. */
  readonly uncarriedNames?: Readonly<Partial<Record<Sort, RegExp>>>;
  /** Whether a symbol is one that the model needs for its semantics, and that the kernel does not have. */
  readonly lacks?: (kind: keyof Signature, name: string) => boolean;
  /** The kernel's ways to a rule. Those of OWN are the rules that the model does not know. */
  readonly routes?: Readonly<Partial<Record<Rule, readonly string[]>>>;
  readonly ownRules?: Readonly<Record<string, readonly Operand[]>>;
  /** It can take a step's term from one of its own theorems. */
  readonly takesSources?: boolean;
  /** It lets a new symbol take the name of an old one. */
  readonly redefines?: boolean;
  readonly marks?: Marks;
  /** It names a specified constant after its variable. */
  readonly specifiesByVariable?: boolean;
}

/** The name that a kernel which redefines symbols is to give to `c`, `c#2` and so on. */
export const labelOf = (name: string): string => name.replace(/(?<=.)#\d+$/su, '');

function hasFittingParameters({ typeParameters }: Dialect, state: State, step: Step): boolean {
  if ((step.rule !== 'DEFINE_TYPE' && step.rule !== 'NEW_TYPE') || typeParameters === 'listed') return true;
  const { concl } = findTheorem(state, step.premises[0])!;
  const predicate = step.rule === 'NEW_TYPE' ? inhabitedPredicate(concl) : concl.kind === 'app' && concl.fn;
  const needed = typeVariablesInTerm(predicate || concl).sort();
  return typeParameters === 'sorted'
    ? JSON.stringify(step.parameters) === JSON.stringify(needed)
    : step.parameters.every((name) => needed.includes(name));
}

/** Whether a test holds of some symbol in these terms and types. Shared parts are looked at once. */
export function hasSymbol(
  parts: readonly (Term | Type)[],
  test: (kind: keyof Signature, name: string) => boolean,
): boolean {
  const seen = new Set<Term | Type>();
  function has(part: Term | Type): boolean {
    if (part.kind === 'tyvar' || seen.size === seen.add(part).size) return false;
    if (part.kind === 'tyapp') return test('types', part.name) || part.args.some(has);
    if (part.kind === 'app') return has(part.fn) || has(part.arg);
    if (part.kind === 'abs') return has(part.variable) || has(part.body);
    return (part.kind === 'const' && test('constants', part.name)) || has(part.type);
  }
  return parts.some(has);
}

/** The symbols that a step makes. */
export const symbolsMadeBy = (step: Step): (readonly [keyof Signature, string])[] =>
  namesIn(step).map((name, i) => [i === 0 && namesAType(step) ? 'types' : 'constants', name]);

function hasKnownSymbols({ lacks, calculus: { theory } }: Dialect, step: Step): boolean {
  // Only what the derivation has made can be deleted.
  if (step.rule === 'DELETE_TYPE' && (step.type.kind !== 'tyapp' || findType(theory, step.type.name)))
    return false;
  if (
    step.rule === 'DELETE_CONSTANT' &&
    (step.constant.kind !== 'const' || findConstant(theory, step.constant.name))
  )
    return false;
  return (
    !lacks ||
    !(
      symbolsMadeBy(step).some(([kind, name]) => lacks(kind, name)) ||
      hasSymbol([...termArguments(step), ...typeArguments(step)], lacks)
    )
  );
}

/** Whether a step is in the dialect. It may break one condition at most, so that a fault has one cause. */
export const speaks = (dialect: Dialect, state: State, step: Step, { broken, undecided }: Outcome): boolean =>
  dialect.rules.includes(step.rule) &&
  !undecided &&
  broken.length <= 1 &&
  !broken.some((name) => declares(dialect.unbroken, name, routed(dialect.routes, step))) &&
  hasFittingParameters(dialect, state, step) &&
  hasKnownSymbols(dialect, step);
