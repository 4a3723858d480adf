// A function with a given value on each row of patterns.
import * as kernel from '../../../kernel/index.js';
import { SIMP_TAC } from '../../automation/tactics.js';
import { bool_ss } from '../../library/bool.js';
import { BETA_CONV, continued, RATOR_CONV, type Conv } from '../../rules/conversions.js';
import { INST, substituted } from '../../rules/equality.js';
import { CONJ, EXISTS, GENL, GSYM } from '../../rules/natural-deduction.js';
import {
  allOf,
  and,
  anyOf,
  call,
  equation,
  exists,
  forall,
  fresh,
  fun,
  lambda,
  select,
  resultOf,
  type Term,
  type Theorem,
} from '../../rules/terms.js';
import { proved } from '../../tactics/goals.js';
import { standard } from '../../tactics/standard-theorems.js';
import { dataTypeOf } from '../../tactics/data-types.js';
import type { Row } from './patterns.js';

/** ⊢ ∃h. ⋀ ∀variables. h pattern = result */
export function functionByRows(rows: readonly Row[], results: readonly Term[]): Theorem {
  const [v, z] = [fresh(rows[0]!.pattern.type), fresh(results[0]!.type)];
  const variables = rows.map(({ pattern }) => pattern.freeVariables);
  const branches = results.map(({ type }, i) => fresh(fun(...variables[i]!.map((x) => x.type), type)));
  const applied = branches.map((branch, i) => call(branch, ...variables[i]!));
  const h = lambda(
    [v],
    select(
      z,
      anyOf(
        rows.map(({ pattern }, i) =>
          exists(variables[i]!, and(equation(v, pattern), equation(z, applied[i]!))),
        ),
      ),
    ),
  );
  const freeness = rows
    .flatMap(({ pattern }) => kernel.atomsOf(pattern))
    .flatMap(({ type }) => dataTypeOf(resultOf(type))?.freeness ?? []);
  const solve = SIMP_TAC(
    { ...bool_ss(), isContextual: false },
    [...new Set(freeness)],
    GSYM(standard('CONJ_ASSOC')),
  );
  const filled = branches.map((branch, i) => [branch, lambda(variables[i]!, results[i]!)] as const);
  const equations = rows.map(({ pattern }, i) => {
    const general = INST(filled, proved(equation(call(h, pattern), applied[i]!), solve));
    return GENL(
      variables[i]!,
      variables[i]!.reduce((so, _, k) => continued(so, atDepth(variables[i]!.length - 1 - k)), general),
    );
  });
  const hole = fresh(h.type);
  const claim = exists(
    [hole],
    allOf(rows.map(({ pattern }, i) => forall(variables[i]!, equation(call(hole, pattern), results[i]!)))),
  );
  return EXISTS(claim, substituted(filled, h), CONJ(...equations));
}

/** Reduces the redex that has so many more arguments after it. */
const atDepth = (count: number): Conv => (count === 0 ? BETA_CONV : RATOR_CONV(atDepth(count - 1)));
