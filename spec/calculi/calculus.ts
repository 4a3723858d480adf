// A deductive system as data, and the one with HOL Light's ten rules and the definitional principles.
import { DEFINE_CONSTANT } from '../definitions/constant.js';
import { AXIOM, DECLARE_CONSTANT, DECLARE_TYPE } from '../definitions/declaration.js';
import { DEFINE_INSTANCE, DEFINE_SUBTYPE } from '../definitions/overloading.js';
import { SPECIFY_CONSTANTS } from '../definitions/specification.js';
import { DEFINE_TYPE } from '../definitions/type.js';
import { sequent, type Sequent } from '../language/sequent.js';
import type { Term } from '../language/term.js';
import { minimalTheory, type Theory } from '../language/theory.js';
import { concluding, misshapen, type Inference } from './inference.js';
import { BETA_CONV, PROVE_HYP, SYM } from './opentheory-rules.js';
import { ALLOW, LOCAL_TYPEDEF, UNOVERLOAD } from './opt-in.js';
import type { Move, Rule } from './step.js';
import {
  ABS,
  ASSUME,
  BETA,
  DEDUCT_ANTISYM_RULE,
  EQ_MP,
  INST,
  INST_TYPE,
  MK_COMB,
  REFL,
  TRANS,
} from './ten-rules.js';

export interface Calculus {
  readonly name: string;
  /** Where its derivations start. */
  readonly theory: Theory;
  /** The rules that a kernel for it must have. */
  readonly primitives: readonly Rule[];
  /** The other rules that `infer` knows: those that extend a theory, and any that are derived. */
  readonly others: readonly Rule[];
  /** The axioms and definitions that FACT gives, by name. They hold in the models of `theory`. */
  readonly facts?: ReadonlyMap<string, Term>;
  /** Applies a rule to well-formed arguments. `premises` are the sequents that the move refers to. */
  readonly infer: (theory: Theory, move: Move, premises: readonly Sequent[]) => Inference;
}

function infer(theory: Theory, move: Move, premises: readonly Sequent[]): Inference {
  const [first, second] = premises as readonly [Sequent, Sequent];
  switch (move.rule) {
    case 'REFL':
      return REFL(move.term);
    case 'TRANS':
      return TRANS(first, second);
    case 'MK_COMB':
      return MK_COMB(first, second);
    case 'ABS':
      return ABS(move.term, first);
    case 'BETA':
      return BETA(move.term);
    case 'ASSUME':
      return ASSUME(move.term);
    case 'EQ_MP':
      return EQ_MP(first, second);
    case 'DEDUCT_ANTISYM_RULE':
      return DEDUCT_ANTISYM_RULE(first, second);
    case 'INST':
      return INST(move.terms, first);
    case 'INST_TYPE':
      return INST_TYPE(move.types, first);
    case 'SYM':
      return SYM(first);
    case 'PROVE_HYP':
      return PROVE_HYP(first, second);
    case 'BETA_CONV':
      return BETA_CONV(move.term);
    case 'AXIOM':
      return AXIOM(theory, move.term);
    case 'DECLARE_TYPE':
      return DECLARE_TYPE(theory, move.name, move.arity);
    case 'DECLARE_CONSTANT':
      return DECLARE_CONSTANT(theory, move.name, move.type);
    case 'DEFINE_CONSTANT':
      return DEFINE_CONSTANT(theory, move.name, move.term);
    case 'SPECIFY_CONSTANTS':
      return SPECIFY_CONSTANTS(theory, move.constants, first);
    case 'DEFINE_TYPE':
      return DEFINE_TYPE(theory, move, first);
    case 'DEFINE_INSTANCE':
      return DEFINE_INSTANCE(theory, move.constant, move.term);
    case 'DEFINE_SUBTYPE':
      return DEFINE_SUBTYPE(theory, move, move.term);
    case 'ALLOW':
      return ALLOW(theory, move.optIn);
    case 'LOCAL_TYPEDEF':
      return LOCAL_TYPEDEF(theory, move.term, move.markers, first, second);
    case 'UNOVERLOAD':
      return UNOVERLOAD(theory, move.constant, move.markers, move.term, first);
    default:
      throw new Error(`${move.rule} is no rule of this calculus`);
  }
}

export const DECLARATIONS: readonly Rule[] = ['DECLARE_TYPE', 'DECLARE_CONSTANT'];
export const OVERLOADING: readonly Rule[] = ['DEFINE_INSTANCE', 'DEFINE_SUBTYPE'];

export const holLight: Calculus = {
  name: 'hol-light',
  theory: minimalTheory,
  primitives: [
    'REFL',
    'TRANS',
    'MK_COMB',
    'ABS',
    'BETA',
    'ASSUME',
    'EQ_MP',
    'DEDUCT_ANTISYM_RULE',
    'INST',
    'INST_TYPE',
  ],
  others: [
    'SYM',
    'PROVE_HYP',
    'BETA_CONV',
    'AXIOM',
    ...DECLARATIONS,
    'DEFINE_CONSTANT',
    'SPECIFY_CONSTANTS',
    'DEFINE_TYPE',
    ...OVERLOADING,
    'CHECKOUT',
    'MERGE',
    'ALLOW',
    'LOCAL_TYPEDEF',
    'UNOVERLOAD',
  ],
  infer,
};

export const rulesOf = ({ primitives, others }: Calculus): Rule[] => [...primitives, ...others];

/**
 *  ─────  φ is one of the facts
 *  ⊢ φ
 */
export const FACT = (facts: ReadonlyMap<string, Term>, name: string): Inference =>
  facts.has(name)
    ? concluding(sequent([], facts.get(name)!), { 'fact-known': true })
    : misshapen('fact-known');
