// The order of a datatype's values by their immediate parts. It serves where no size can count those, as in a stream.
import { ASM_MESON_TAC, REWRITE_CONV, REWRITE_TAC, SIMP_TAC } from '../../automation/tactics.js';
import { bool_ss } from '../../library/bool.js';
import { BETA_RULE } from '../../rules/conversions.js';
import { ISPECL } from '../../rules/matching.js';
import { GSYM, MP } from '../../rules/natural-deduction.js';
import {
  and,
  anyOf,
  conjuncts,
  equation,
  exists,
  fresh,
  isForall,
  isImplies,
  lambda,
  leftOf,
  not,
  rightOf,
  stripped,
  type Theorem,
  type Type,
} from '../../rules/terms.js';
import { DISCH_TAC, GEN_TAC, STRIP_TAC } from '../../tactics/connectives.js';
import { proved, REPEAT, using, withGoal } from '../../tactics/goals.js';
import { MATCH_MP_TAC } from '../../tactics/resolution.js';
import { standard } from '../../tactics/standard-theorems.js';
import { dataTypeOf } from '../../tactics/data-types.js';
import { groupOf } from '../datatypes/sizes.js';
import { facts, over, std } from '../tuples-and-sums.js';
import { attempted } from './congruences.js';
import type { Family } from './family.js';

/** ⊢ WF R. That y is a part of a value says that the hypothesis of induction there fails of "is not y". */
function byParts(type: Type): Theorem | undefined {
  const [y, x, { induction, freeness }] = [fresh(type), fresh(type), dataTypeOf(type)!];
  const instance = BETA_RULE(ISPECL([over(type, (z) => not(equation(z, y)))], induction!));
  const steps = conjuncts(leftOf(instance.concl))
    .map((step) => stripped(isForall, step))
    .filter(({ body }) => isImplies(body));
  if (!steps.some(({ body }) => conjuncts(leftOf(body)).some(isForall))) return undefined;
  const ways = steps.map(({ variables, body }) => {
    const denied = REWRITE_CONV(facts('NOT_FORALL_THM', 'NOT_IMP', 'DE_MORGAN_THM'))(not(leftOf(body)))!;
    return exists(variables, and(equation(x, leftOf(rightOf(rightOf(body)))), rightOf(denied.concl)));
  });
  return proved(
    std('WF', [lambda([y, x], anyOf(ways))]),
    REWRITE_TAC(standard('WF')),
    GEN_TAC,
    DISCH_TAC,
    MATCH_MP_TAC(induction!),
    REPEAT(STRIP_TAC),
    withGoal(({ hyps }) => using(hyps[0]!, MATCH_MP_TAC)),
    SIMP_TAC(bool_ss(), freeness, GSYM(standard('CONJ_ASSOC'))),
    ASM_MESON_TAC(),
  );
}

/** ⊢ WF R on a single function's packed arguments, for each that is of a nested datatype. */
export function* structuralOrders(family: Family): Generator<Theorem> {
  for (const [i, { type }] of family.members.length === 1 ? family.members[0]!.xs.entries() : []) {
    const order = groupOf(type).length === 1 && attempted(() => byParts(type));
    const part = family.dispatch((_, args) => args[i]!);
    if (order) yield MP(ISPECL([rightOf(order.concl), part], standard('WF_IMAGE')), order);
  }
}
