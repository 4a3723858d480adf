// Evaluation by proof, arguments first; and the splitting of variables that have finitely many forms.
import * as kernel from '../kernel/index.js';
import {
  BINDER_CONV,
  COMB_CONV,
  continued,
  LAND_CONV,
  NO_CONV,
  RATOR_CONV,
  type Conv,
} from './conversions.js';
import { current, fail, ProofError } from './development.js';
import { REPEAT, THEN, withGoal, type Tactic } from './goals.js';
import { CONJUNCTS } from './logic.js';
import { TRANS } from './rules.js';
import { MAX_REWRITES, topStepOf, type Simpset } from './simplifier.js';
import { GEN_TAC } from './tactics.js';
import {
  argumentsOf,
  domainsOf,
  headOf,
  IF,
  isEquation,
  isExists,
  isForall,
  leftOf,
  rightOf,
  spine,
  stripped,
  T,
  type Term,
  type Theorem,
  type Type,
} from './terms.js';
import { arith_ss } from './theories/numbers.js';
import { Cases_on, dataTypeOf } from './type-base.js';

/** It works out only the chosen branch of a conditional, and goes under no binder but a quantifier. */
export function EVAL_CONV(simpset: Simpset, theorems: readonly Theorem[] = []): Conv {
  const [atTop, known] = [topStepOf(simpset, theorems), new WeakMap<Term, Theorem | undefined>()];
  let steps = 0;
  function parts(term: Term): Theorem | undefined {
    if (isForall(term) || isExists(term)) return BINDER_CONV(evaluate)(term);
    if (headOf(term, 3) === IF) return RATOR_CONV(LAND_CONV(evaluate))(term);
    return term.kind === 'app'
      ? COMB_CONV(term.fn.kind === 'app' ? parts : NO_CONV, evaluate)(term)
      : undefined;
  }
  function evaluate(term: Term): Theorem | undefined {
    if (known.has(term)) return known.get(term);
    let result = parts(term);
    for (let step; (step = atTop(result ? rightOf(result.concl) : term));) {
      if (++steps > 10 * MAX_REWRITES)
        throw new ProofError('evaluation does not seem to end', 'proof-undecided');
      result = continued(result ? TRANS(result, step) : step, (next) =>
        known.has(next) ? known.get(next) : parts(next),
      );
    }
    if (result) known.set(rightOf(result.concl), undefined);
    known.set(term, result);
    return result;
  }
  return evaluate;
}

function hasFewForms({ type }: Term): boolean {
  const facts = dataTypeOf(type);
  const recurs = (part: Type): boolean => dataTypeOf(part) === facts || argumentsOf(part).some(recurs);
  return facts !== undefined && !facts.constructors.some((each) => domainsOf(each.type).some(recurs));
}

/** Takes off the quantifiers, and splits each variable of a datatype without recursion, and then its parts. */
export const EXHAUST_TAC: Tactic = THEN(
  REPEAT(GEN_TAC),
  REPEAT(
    withGoal(({ concl }) =>
      Cases_on(concl.freeVariables.find(hasFewForms) ?? fail('no variable can be split')),
    ),
  ),
);

/** The plain definitions of the constants outside the standard library. */
export const plainDefinitions = (): Theorem[] =>
  current()
    .lineage()
    .flatMap(({ isStandard, theorems }) =>
      isStandard
        ? []
        : [...theorems].flatMap(([name, theorem]) =>
            name.endsWith('_def') && CONJUNCTS(theorem).every(isPlain) ? [theorem] : [],
          ),
    );

function isPlain({ concl }: Theorem): boolean {
  const { body } = stripped(isForall, concl);
  const { head, args } = spine(isEquation(body) ? leftOf(body) : T);
  return (
    isEquation(body) &&
    head.kind === 'const' &&
    args.every(({ kind }) => kind === 'var') &&
    !kernel.atomsOf(rightOf(body)).includes(head)
  );
}

/** With all that the current theory defines. */
export const evaluation = (): Conv => EVAL_CONV(arith_ss(), plainDefinitions());
