// The value of a term in a model of what a step of COMPUTE asserts: the clauses are applied as they are written.
import type { Sequent } from '../../../language/sequent.js';
import { sameTerm, spine, typeOf, type Constant, type Term } from '../../../language/term.js';
import { bool, functionParts, sameType, type Type } from '../../../language/type.js';
import { meter, withinBudget, type Spend } from '../../../semantics/budget.js';
import type { Program } from '../../step.js';
import { clausesOf, isDefinable, isDefinitional } from './clauses.js';
import {
  applied,
  areEqual,
  fixedMeanings,
  taking,
  termOf,
  type Delayed,
  type Tree,
  type Value,
} from './values.js';
import { cv, nat } from './vocabulary.js';

/** Steps of evaluation, how deep they may nest, and the nodes of a result. */
const [BUDGET, DEEPEST, LARGEST_RESULT] = [20_000, 450, 3_000];

/** The innermost first. */
type Bindings = readonly (readonly [Term, Delayed])[];

const lookUp = (bindings: Bindings, x: Term): Delayed | undefined =>
  bindings.find(([y]) => sameTerm(x, y))?.[1];

function matched(
  patterns: readonly Term[],
  args: readonly Delayed[],
  given: Bindings,
  spend: Spend,
): Bindings | undefined {
  const [[pattern, ...otherPatterns], [arg, ...otherArgs]] = [patterns, args];
  if (!pattern || !arg) return given;
  const rest = (bindings?: Bindings): Bindings | undefined =>
    bindings && matched(otherPatterns, otherArgs, bindings, spend);
  if (pattern.kind === 'var') {
    const earlier = lookUp(given, pattern);
    return rest(
      !earlier ? [[pattern, arg], ...given] : areEqual(earlier(), arg(), spend) ? given : undefined,
    );
  }
  const [{ head, args: inner }, [name, ...parts]] = [spine(pattern), takenApart(arg() as bigint | Tree)];
  const delayed = parts.map((part) => () => part);
  return (head as Constant).name === name ? rest(matched(inner, delayed, given, spend)) : undefined;
}

function takenApart(value: bigint | Tree): readonly [name: string, ...parts: Value[]] {
  if (typeof value === 'bigint') return value === 0n ? ['nat_zero'] : ['nat_suc', value - 1n];
  return 'number' in value ? ['cv_num', value.number] : ['cv_pair', value.first, value.second];
}

function resultAndArity(type: Type, arity: number = 0): readonly [Type, number] {
  const parts = functionParts(type);
  return parts ? resultAndArity(parts.range, arity + 1) : [type, arity];
}

/** In this model every free variable, and every function where no clause applies, gives the number `open`. */
export function evaluator(program: Program, open: bigint): (term: Term) => Value {
  const spend = meter(BUDGET);
  const [fixed, clauses] = [fixedMeanings(spend), clausesOf(program)];
  let depth = 0;

  /** What has no meaning here is beyond every budget. */
  const unknown = (): never => spend(Infinity) as never;

  function openValue(type: Type): Value {
    const [result, arity] = resultAndArity(type);
    if (sameType(result, cv)) return taking(arity, () => ({ number: open }));
    if (sameType(result, nat)) return taking(arity, () => open);
    return sameType(result, bool) ? taking(arity, () => open > 0n) : unknown();
  }

  function byClauses(head: Constant, args: readonly Delayed[]): Value {
    for (const clause of clauses) {
      const bindings = clause && sameTerm(clause.head, head) && matched(clause.patterns, args, [], spend);
      if (bindings && clause.hyps.every((hyp) => value(hyp, bindings))) return value(clause.body, bindings);
    }
    return openValue(resultAndArity(head.type)[0]);
  }

  function headValue(head: Term, bindings: Bindings): Value {
    if (head.kind === 'abs') return (arg) => value(head.body, [[head.variable, arg], ...bindings]);
    if (head.kind !== 'const') return lookUp(bindings, head)?.() ?? openValue(typeOf(head));
    if (!isDefinable(head.name)) return fixed.get(head.name) ?? unknown();
    return taking(resultAndArity(head.type)[1], (args) => byClauses(head, args));
  }

  /** Arguments are worked out even where they are not needed, as a kernel may, so that the budget covers them. */
  function value(term: Term, bindings: Bindings): Value {
    spend(++depth > DEEPEST ? Infinity : 1);
    const { head, args } = spine(term);
    let result = headValue(head, bindings);
    for (const [i, arg] of args.entries()) {
      const isBranch = i > 0 && head.kind === 'const' && head.name === 'cv_if';
      let known = isBranch ? undefined : value(arg, bindings);
      result = applied(result, () => (known ??= value(arg, bindings)));
    }
    depth--;
    return result;
  }

  return (term) => value(term, []);
}

/** The value of a term, written out if it is a tree. Undefined when the budget is spent. */
export const computed = (program: Program, term: Term): { readonly result?: Term } | undefined =>
  withinBudget(() => {
    const value = evaluator(program, 0n)(term);
    return typeof value === 'object' ? { result: termOf(value, meter(LARGEST_RESULT)) } : {};
  });

/**
 * `refuted` only if the sequent is false in a model of all that the step asserts. `holds` in the two models tried,
 * which for a correct step's own term is in all.
 */
export function truthUnder(program: Program, { hyps, concl }: Sequent): 'refuted' | 'holds' | 'unknown' {
  if (!isDefinitional(program)) return 'unknown';
  const truths = [0n, 1n].map((open) => {
    const value = evaluator(program, open);
    return withinBudget(() => !hyps.every((hyp) => value(hyp)) || value(concl));
  });
  return truths.includes(false) ? 'refuted' : truths.includes(undefined) ? 'unknown' : 'holds';
}
