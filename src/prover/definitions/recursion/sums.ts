// The patterns n + k, which stand for so many successors of n.
import { ARITH } from '../../automation/arithmetic/decide.js';
import { numeral, operation, symbols, valueOf } from '../../automation/arithmetic/numerals.js';
import { COMB_CONV, continued, SUB_CONV, type Conv } from '../../rules/conversions.js';
import { INST, REFL, SYM, TRANS } from '../../rules/equality.js';
import { PART_MATCH } from '../../rules/matching.js';
import { CONJ, CONJUNCTS, GENL } from '../../rules/natural-deduction.js';
import {
  alphaEqual,
  call,
  equation,
  headOf,
  leftOf,
  rightOf,
  spine,
  variable,
  type Term,
  type Theorem,
} from '../../rules/terms.js';
import { constantOf } from '../../tactics/theory-commands.js';
import { dataTypeOf } from '../../tactics/data-types.js';
import { attempted } from './congruences.js';
import type { Clause } from './primitive.js';

const MAX_SUMMAND = 100n;
/** So far beyond a pattern's own k are sums rewritten to successors, and only for a k up to this. */
const NEARBY = 3n;

const successors = (k: bigint, n: Term): Term => (k === 0n ? n : operation('suc', successors(k - 1n, n)));

function asSum(term: Term): { n: Term; k: bigint } | undefined {
  if (headOf(term, 2) !== symbols().plus) return undefined;
  const [right, left] = [valueOf(rightOf(term)), valueOf(leftOf(term))];
  const [n, k] = right === undefined ? [rightOf(term), left] : [leftOf(term), right];
  return k !== undefined && k <= MAX_SUMMAND ? { n, k } : undefined;
}

const sumsIn = (term: Term): Term[] =>
  asSum(term) ? [term] : term.kind === 'app' ? [...sumsIn(term.fn), ...sumsIn(term.arg)] : [];

/** Makes successors of the sums and numerals in a pattern. */
const SUCCESSORS_CONV: Conv = (term) => {
  const [sum, value] = [asSum(term), valueOf(term)];
  if (value !== undefined)
    return value > 0n && value <= MAX_SUMMAND
      ? ARITH(equation(term, successors(value, numeral(0n))))
      : undefined;
  if (!sum) return COMB_CONV(SUCCESSORS_CONV)(term);
  return continued(ARITH(equation(term, successors(sum.k, sum.n))), SUCCESSORS_CONV);
};

export interface WithSuccessors {
  readonly clauses: readonly Clause[];
  /** From the equations of the new constants: the clauses as they were written, if each holds; and rules that rewrite sums. */
  readonly restated: (
    equations: Theorem,
    constants: readonly (readonly [Term, Term])[],
  ) => { equations: Theorem; views: Theorem[] };
}

export function withSuccessors(clauses: readonly Clause[]): WithSuccessors {
  if (clauses.every(({ patterns }) => patterns.flatMap(sumsIn).length === 0))
    return { clauses, restated: (equations) => ({ equations, views: [] }) };
  const inArgument: Conv = (term) => {
    const { head } = spine(term);
    const isBuilt =
      head.kind === 'const' &&
      dataTypeOf(term.type)?.constructors.some((each) => constantOf(each) === head.constant);
    const parts: Conv = (part) => COMB_CONV(parts, inArgument)(part);
    return asSum(term) ? SUCCESSORS_CONV(term) : isBuilt ? parts(term) : inCalls(term);
  };
  /** A call's argument is written as the patterns at its place are. */
  const inCalls: Conv = (term) => {
    const { head, args } = spine(term);
    const hasSums = clauses.some(
      ({ f, patterns: { [args.length - 1]: last } }) => f === head && last && sumsIn(last).length > 0,
    );
    return hasSums ? COMB_CONV(inCalls, inArgument)(term) : SUB_CONV(inCalls)(term);
  };
  const forms = clauses.map(({ f, patterns, body }) => ({
    left: continued(REFL(call(f, ...patterns)), SUCCESSORS_CONV),
    right: continued(REFL(body), inCalls),
  }));
  const nearby = clauses.flatMap(({ f, patterns }) =>
    patterns.flatMap((pattern, i) => {
      const [k = 0n, xs] = [
        asSum(pattern)?.k,
        patterns.map(({ type }, place) => variable(`x${place}`, type)),
      ];
      const terms: Term[] = [];
      for (let outer = 0n; outer < k && k <= NEARBY; outer++)
        for (let inner = 1n; inner <= k + NEARBY; inner++)
          terms.push(
            call(f, ...(xs as Term[]).with(i, successors(outer, operation('plus', xs[i]!, numeral(inner))))),
          );
      return terms.map((term) => SUCCESSORS_CONV(term)!);
    }),
  );
  return {
    clauses: clauses.map((clause, i) => ({
      ...clause,
      patterns: spine(rightOf(forms[i]!.left.concl)).args,
      body: rightOf(forms[i]!.right.concl),
    })),
    restated(equations, constants) {
      const each = forms.map((form, i) => {
        const [left, right] = [INST(constants, form.left), INST(constants, form.right)];
        const row = CONJUNCTS(equations)
          .map((one) => attempted(() => PART_MATCH(leftOf, one, rightOf(left.concl))))
          .find((one) => one && alphaEqual(rightOf(one.concl), rightOf(right.concl)));
        return row && GENL(clauses[i]!.variables, TRANS(left, row, SYM(right)));
      });
      const own = forms
        .filter((_, i) => clauses[i]!.patterns.flatMap(sumsIn).length > 0)
        .map(({ left }) => left);
      return {
        equations: each.every((one) => one !== undefined) ? CONJ(...each) : equations,
        views: [...own, ...nearby].map((view) => INST(constants, view)),
      };
    },
  };
}
