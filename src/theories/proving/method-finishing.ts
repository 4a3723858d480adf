// Steps that `simp` tries on a goal that it has left, before it simplifies again. Each fails if it has nothing to do.
import * as kernel from '../../kernel/index.js';
import { stepOf } from '../../prover/automation/simplifier.js';
import { isConstructed, Unfolding } from '../../prover/definitions/codata/lazy.js';
import { functorOf } from '../../prover/definitions/datatypes/functor-base.js';
import { elementLaws, hasLists } from '../../prover/definitions/recursion/members.js';
import { ONCE_DEPTH_CONV } from '../../prover/rules/conversions.js';
import { current } from '../../prover/rules/development.js';
import { DISCH, EQT_INTRO, GEN_ALL, SPEC_ALL, UNDISCH } from '../../prover/rules/natural-deduction.js';
import {
  bool,
  domainOf,
  findFree,
  isEquation,
  isFunction,
  isImplies,
  leftOf,
  rangeOf,
  rightOf,
  spine,
  type Term,
  type Theorem,
} from '../../prover/rules/terms.js';
import { CONV_TAC, EXT_TAC, termsOf } from '../../prover/tactics/connectives.js';
import { CHANGED_TAC, NO_TAC, type Goal, type Tactic } from '../../prover/tactics/goals.js';
import { constantOf, standardConstant } from '../../prover/tactics/theory-commands.js';
import { Cases_on } from '../../prover/tactics/type-base.js';
import { dataTypeOf } from '../../prover/tactics/data-types.js';
import { casesName } from '../../syntax/notation.js';

/** Whether the term is a `case` on its last argument, which is not yet a constructor. */
function isOpenCase(term: Term): boolean {
  const { head, args } = spine(term);
  const subject = args.at(-1);
  if (head.kind !== 'const' || subject?.type.kind !== 'tyapp') return false;
  const { scope } = current();
  return (
    dataTypeOf(subject.type)?.constructors.length === args.length - 1 &&
    scope.nameOf(head.constant) === casesName(scope.nameOf(subject.type.operator)) &&
    !isConstructed(subject)
  );
}

/** Splits on the subject of a `case` in the conclusion. */
export function splittingCase({ concl }: Goal): Tactic {
  const open = findFree(concl, isOpenCase);
  return open ? Cases_on(rightOf(open)) : NO_TAC;
}

/** Compares two sets at an element. */
export function comparingSets({ concl }: Goal): Tactic {
  const type = isEquation(concl) ? rightOf(concl).type : bool;
  return isFunction(type) && rangeOf(type) === bool ? EXT_TAC : NO_TAC;
}

/** Unfolds once each call at a constructor whose equation is no rewrite, since it could be used for ever. */
export function unfoldingCalls(): Tactic {
  const [step, { force }] = [stepOf(current().computations), new Unfolding()];
  const unfold = ONCE_DEPTH_CONV((term) =>
    constantOf(term) && spine(term).args.some(isConstructed) ? (force(term) ?? step(term)) : undefined,
  );
  return CHANGED_TAC(CONV_TAC(unfold));
}

/** A law `premise ⇒ s = t`, as one that proves such an equation and does not rewrite with it. */
function deciding(law: Theorem): Theorem {
  const open = SPEC_ALL(law);
  return isImplies(open.concl) ? GEN_ALL(DISCH(leftOf(open.concl), EQT_INTRO(UNDISCH(open)))) : law;
}

/** The laws that reduce a claim about a container to one about its elements, if the goal speaks of those. */
export function lawsOfElements(goal: Goal): readonly Theorem[] {
  const atoms = new Set(termsOf(goal).flatMap(kernel.atomsOf));
  const tests = [...atoms].filter(({ kind, type }) => kind === 'const' && isFunction(type));
  const functors = tests.flatMap((test) => {
    const functor = functorOf(domainOf(test.type));
    return functor?.sets.includes(constantOf(test)) ? [functor] : [];
  });
  const members = hasLists() ? ['MEM', 'list_set'].map(standardConstant) : [];
  return [
    ...(tests.some((test) => members.includes(constantOf(test))) ? elementLaws() : []),
    ...[...new Set(functors)].flatMap(({ composition, congruence }) => [
      composition,
      ...congruence.map(deciding),
    ]),
  ];
}
