// Reasoning about a sum of tuples, one summand after another, with no rewriting.
import { continued, REWR_CONV } from '../../rules/conversions.js';
import {
  AP_TERM,
  ASSUME,
  BETA,
  INST,
  MK_COMB,
  PROVE_HYP,
  REFL,
  SUBST_IN,
  TRANS,
} from '../../rules/equality.js';
import { ISPECL } from '../../rules/matching.js';
import { CHOOSEL, CONJUNCTS } from '../../rules/natural-deduction.js';
import {
  argumentsOf,
  call,
  domainOf,
  equation,
  fresh,
  functionOf,
  lambda,
  leftOf,
  rightOf,
  spine,
  type Term,
  type Theorem,
  type Type,
} from '../../rules/terms.js';
import { standard } from '../../tactics/standard-theorems.js';
import { dataTypeOf } from '../../tactics/data-types.js';
import { byDisjuncts } from '../inductive/relations.js';
import { std } from '../tuples-and-sums.js';

/** The variables of one form of a value, and how to go on from the equation that has it filled in. */
type Form = readonly [xs: readonly Term[], next: (known: Term) => Theorem];

/** Splits a variable in the assumed equation `known`. */
const opened = (v: Term, known: Term, ...forms: readonly Form[]): Theorem =>
  byDisjuncts(forms.length, ISPECL([v], dataTypeOf(v.type)!.cases), (i, some) =>
    CHOOSEL(forms[i]![0], some, (same) => {
      const closer = SUBST_IN(lambda([v], known), same, ASSUME(known));
      return PROVE_HYP(closer, forms[i]![1](closer.concl));
    }),
  );

/** Proves something by cases on x, given ⊢ x = the injection of the tuple of each list of variables. */
export function bySummands(
  x: Term,
  lists: readonly (readonly Term[])[],
  prove: (index: number, same: Theorem) => Theorem,
): Theorem {
  const forTuple = (args: readonly Term[], type: Type): Term => (args.length === 1 ? args[0]! : fresh(type));
  const forSum = (c: number, type: Type): Term => forTuple(c + 1 === lists.length ? lists[c]! : [], type);
  function inTuple(c: number, args: readonly Term[], v: Term, known: Term): Theorem {
    const finish = (same: Term): Theorem => prove(c, ASSUME(same));
    if (args.length === 1) return finish(known);
    if (args.length === 0) return opened(v, known, [[], finish]);
    const rest = forTuple(args.slice(1), argumentsOf(v.type)[1]!);
    return opened(v, known, [[args[0]!, rest], (next) => inTuple(c, args.slice(1), rest, next)]);
  }
  function inSum(c: number, v: Term, known: Term): Theorem {
    if (c + 1 === lists.length) return inTuple(c, lists[c]!, v, known);
    const [first, second] = argumentsOf(v.type) as [Type, Type];
    const [own, rest] = [forTuple(lists[c]!, first), forSum(c + 1, second)];
    return opened(
      v,
      known,
      [[own], (next) => inTuple(c, lists[c]!, own, next)],
      [[rest], (next) => inSum(c + 1, rest, next)],
    );
  }
  const whole = forSum(0, x.type);
  return PROVE_HYP(REFL(x), INST([[whole, x]], inSum(0, whole, equation(x, whole))));
}

/** From ⊢ t = a tuple of so many terms, gives for each that this component of t is that term. */
function projections(count: number, whole: Theorem): Theorem[] {
  const half = (name: string): Theorem =>
    continued(AP_TERM(functionOf(std(name, [leftOf(whole.concl)])), whole), REWR_CONV(standard(name)));
  return count <= 1 ? [whole].slice(0, count) : [half('FST'), ...projections(count - 1, half('SND'))];
}

/**
 * `choose` is `byCases` of functions fᵢ of their summand's components. Gives ⊢ choose form = fᵢ args, for the i-th form:
 * the injection of the tuple of those arguments.
 */
export function chosen(choose: Term, forms: readonly Term[]): Theorem[] {
  const [left, right] = CONJUNCTS(standard('sum_case')).map((each) => REWR_CONV(each));
  const passing: (readonly [rest: Term, step: Theorem])[] = [];
  for (let each = choose; passing.length + 1 < forms.length; each = rightOf(each)) {
    const rest = fresh(domainOf(rightOf(each).type));
    passing.push([rest, right!(call(each, std('INR', [rest], domainOf(each.type))))!]);
  }
  return forms.map((form, c) => {
    let so = REFL(call(choose, form));
    for (const [rest, step] of passing.slice(0, c))
      so = TRANS(so, INST([[rest, rightOf(rightOf(rightOf(so.concl)))]], step));
    if (c < passing.length) so = continued(so, left!);
    const applied = BETA(rightOf(so.concl));
    const { head, args } = spine(rightOf(applied.concl));
    const parts = projections(args.length, REFL(rightOf(rightOf(so.concl))));
    return TRANS(
      so,
      applied,
      parts.reduce((fn, arg) => MK_COMB(fn, arg), REFL(head)),
    );
  });
}
