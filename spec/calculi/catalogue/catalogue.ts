// Every rule that the model knows, for a kernel to pick from. A preset says how it reads the rules that are its own.
import type { Sequent } from '../../language/sequent.js';
import type { Term } from '../../language/term.js';
import type { Theory } from '../../language/theory.js';
import { FACT, holLight, rulesOf, type Calculus } from '../calculus.js';
import { gordonPitts } from '../gordon-pitts.js';
import type { Inference } from '../inference.js';
import { isabelle } from '../isabelle.js';
import type { Move, Rule } from '../step.js';
import { COMPUTE } from './compute/compute.js';
import * as natural from './natural-deduction.js';
import * as short from './shortcuts.js';

/** The model expects nothing of these. */
const NOTHING: Inference = { conditions: {}, theorems: [] };

function inferAny(theory: Theory, move: Move, premises: readonly Sequent[]): Inference {
  const [first, second, third] = premises as readonly [Sequent, Sequent, Sequent];
  switch (move.rule) {
    case 'ALPHA':
      return short.ALPHA(move.term, move.other);
    case 'AP_TERM':
    case 'AP_THM':
      return short[move.rule](move.term, first);
    case 'ABS_LIST':
      return short.ABS_LIST(move.markers, first);
    case 'BINDER_LIST':
      return short.BINDER_LIST(move.constant, move.markers, first);
    case 'BETA_RIGHT':
      return short.BETA_RIGHT(first);
    case 'COMB_RIGHT':
      return short.COMB_RIGHT(first, second, third);
    case 'ABS_RIGHT':
      return short.ABS_RIGHT(move.term, first, second);
    case 'EQ_IMP_RULE':
    case 'NOT_INTRO':
    case 'NOT_ELIM':
      return natural[move.rule](first);
    case 'IMP_ANTISYM':
    case 'CONJ':
      return natural[move.rule](first, second);
    case 'SPEC':
    case 'CCONTR':
      return natural[move.rule](move.term, first);
    case 'GEN':
      return natural.GENL([move.term], first);
    case 'GENL':
      return natural.GENL(move.markers, first);
    case 'EXISTS':
      return natural.EXISTS(move.term, move.other, first);
    case 'CHOOSE':
      return natural.CHOOSE(move.term, first, second);
    case 'CONJUNCT1':
    case 'CONJUNCT2':
      return natural.CONJUNCT(move.rule === 'CONJUNCT1' ? 1 : 2, first);
    case 'DISJ1':
    case 'DISJ2':
      return natural.DISJ(move.rule === 'DISJ1' ? 1 : 2, move.term, first);
    case 'DISJ_CASES':
      return natural.DISJ_CASES(first, second, third);
    case 'COMPUTE':
      return COMPUTE(theory, move, move.term);
    // A deleted symbol keeps its meaning in the theorems that have it.
    case 'DELETE_CONSTANT':
    case 'DELETE_TYPE':
    case 'OWN':
      return NOTHING;
    case 'EXT':
      return isabelle.infer(theory, move, premises);
    default:
      return (rulesOf(holLight).includes(move.rule) ? holLight : gordonPitts).infer(theory, move, premises);
  }
}

/** The constants of the starting theory that a rule speaks of, beyond equality. */
export const CONNECTIVES_OF: Readonly<Partial<Record<Rule, readonly string[]>>> = {
  ...{ DISCH: ['==>'], MP: ['==>'], EQ_IMP_RULE: ['==>'], IMP_ANTISYM: ['==>'] },
  ...{ SPEC: ['!'], GEN: ['!'], GENL: ['!'], BINDER_LIST: ['!'], EXISTS: ['?'], CHOOSE: ['?'] },
  ...{ CONJ: ['/\\'], CONJUNCT1: ['/\\'], CONJUNCT2: ['/\\'] },
  ...{ DISJ1: ['\\/'], DISJ2: ['\\/'], DISJ_CASES: ['\\/'] },
  ...{ NOT_INTRO: ['~', '==>', 'F'], NOT_ELIM: ['~', '==>', 'F'], CCONTR: ['~', 'F'] },
  ...{ NEW_SPECIFICATION: ['?'], NEW_TYPE: ['?', 'Type_Definition'] },
};

/** The preset's rules as it has them, and all others besides. `theory` must have their connectives. */
export function mixed(preset: Calculus, theory: Theory, facts?: ReadonlyMap<string, Term>): Calculus {
  const own = new Set(rulesOf(preset));
  return {
    ...{ ...preset, theory, facts },
    infer(current, move, premises) {
      if (move.rule === 'FACT') return FACT(facts ?? new Map(), move.fact);
      return own.has(move.rule) ? preset.infer(current, move, premises) : inferAny(current, move, premises);
    },
  };
}

/** The preset of kernels such as HOL4's. Instantiation reaches the hypotheses, as in the ten rules. */
export const naturalDeduction: Calculus = {
  name: 'natural-deduction',
  theory: gordonPitts.theory,
  primitives: [
    ...(['ASSUME', 'REFL', 'BETA_CONV', 'SUBST', 'ABS', 'INST_TYPE', 'DISCH', 'MP', 'INST'] as const),
    ...(['ALPHA', 'SYM', 'TRANS', 'MK_COMB', 'AP_TERM', 'AP_THM', 'EQ_MP', 'EQ_IMP_RULE'] as const),
    ...(['SPEC', 'GEN', 'EXISTS', 'CHOOSE', 'CONJ', 'CONJUNCT1', 'CONJUNCT2'] as const),
    ...(['DISJ1', 'DISJ2', 'DISJ_CASES', 'NOT_INTRO', 'NOT_ELIM', 'CCONTR'] as const),
  ],
  others: [
    ...(['IMP_ANTISYM', 'GENL', 'ABS_LIST', 'BINDER_LIST', 'BETA_RIGHT', 'COMB_RIGHT', 'ABS_RIGHT'] as const),
    ...gordonPitts.others,
    'FACT',
  ],
  facts: gordonPitts.facts,
  infer: inferAny,
};
