// For a step whose rule a kernel lacks, other steps that put the same question to it, or at least give the same theorem.
import type { Move, Rule } from '../../../../spec/calculi/step.js';
import type { Condition } from '../../../../spec/language/conditions.js';
import type { Sequent } from '../../../../spec/language/sequent.js';
import type { Theory } from '../../../../spec/language/theory.js';

export interface Workshop {
  readonly theory: Theory;
  has(rule: Rule): boolean;
  theorem(id: number): Sequent;
  /** Adds a valid step, by a detour if need be, and gives its number. */
  prove(move: Move): number;
}

/** The rule that it ends with, and a way to prove that step's premises and give the step. */
export type Detour = readonly [Rule, () => Move];

/** Conditions that are one check, as different rules call it. */
const KIN: readonly (readonly Condition[])[] = [
  [
    'definition-closed',
    'specification-witness-closed',
    'specification-closed',
    'existence-closed',
    'typedef-closed',
  ],
  [
    'definition-type-variables',
    'specification-type-variables',
    'existence-type-variables',
    'typedef-type-variables',
  ],
  ['typedef-no-hypotheses', 'existence-no-hypotheses'],
  ['definitions-orthogonal', 'constant-fresh', 'type-fresh'],
  ['trans-middle', 'eq-mp-match', 'alpha-equal', 'subst-template'],
  ['trans-equations', 'mk-comb-equations', 'sym-equation', 'eq-mp-equation', 'subst-equations'],
];

export const areKin = (a: Condition, b: Condition): boolean =>
  a === b || KIN.some((kin) => kin.includes(a) && kin.includes(b));

export type Fields<R extends Rule, M = Move> = M extends { rule: infer Rules }
  ? R extends Rules
    ? Omit<M, 'rule'>
    : never
  : never;

export const by = <R extends Rule>(rule: R, fields: () => Fields<R>): Detour => [
  rule,
  () => ({ rule, ...fields() }) as unknown as Move,
];
