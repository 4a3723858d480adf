// The functions that a guarded call may stand under: those that only choose a branch, and those that only map.
import * as kernel from '../../../kernel/index.js';
import { plainDefinitions } from '../../automation/call-by-value.js';
import { ASM_SIMP_TAC } from '../../automation/tactics.js';
import { arith_ss } from '../../library/numbers.js';
import { matchTypes } from '../../../syntax/symbols.js';
import { RAND_CONV, REWR_CONV, type Conv } from '../../rules/conversions.js';
import { cached, ProofError } from '../../rules/development.js';
import { TRANS } from '../../rules/equality.js';
import { GENL } from '../../rules/natural-deduction.js';
import {
  apply,
  bool,
  call,
  domainsOf,
  equation,
  fresh,
  fun,
  generic,
  lambda,
  rightOf,
  resultOf,
  type Term,
  type Theorem,
} from '../../rules/terms.js';
import { MAP_EVERY, proved, THEN, type Tactic } from '../../tactics/goals.js';
import { constantOf } from '../../tactics/theory-commands.js';
import { Cases_on, Induct_on } from '../../tactics/type-base.js';
import { dataTypeOf } from '../../tactics/data-types.js';
import { functorOf } from '../datatypes/functor-base.js';
import { selfOf } from '../datatypes/group.js';

function attempt(claim: Term, tactic: Tactic): Theorem | undefined {
  try {
    return proved(claim, THEN(tactic, ASM_SIMP_TAC(arith_ss(), plainDefinitions())));
  } catch (error) {
    if (error instanceof ProofError) return undefined;
    throw error;
  }
}

export interface Choice {
  /** For each argument that is a branch, the number of its parameters. */
  readonly arities: readonly (number | undefined)[];
  /** ⊢ ∀k args. k (c … branch …) = c … (λxs. k (branch xs)) … */
  readonly distributes: Theorem;
}

/** Such as `if`, `let`, UNCURRY and the case function of any type. */
export const choiceOf = cached((constant: kernel.Constant): Choice | undefined => {
  const [result, args] = [resultOf(constant.type), domainsOf(constant.type).map(fresh)];
  const arities = args.map(({ type }) => (resultOf(type) === result ? domainsOf(type).length : undefined));
  const inputs = args.flatMap(({ type }, i) => (arities[i] === undefined ? [type] : domainsOf(type)));
  if (
    result.kind !== 'tyvar' ||
    arities.every((arity) => arity === undefined) ||
    inputs.some(({ variables }) => variables.includes(result))
  )
    return undefined;
  const k = fresh(fun(result, selfOf('result')));
  const inside = args.map((arg, i) => {
    const xs = domainsOf(arg.type).map(fresh);
    return arities[i] === undefined ? arg : lambda(xs, call(k, call(arg, ...xs)));
  });
  const distributes = attempt(
    equation(call(k, call(generic(constant), ...args)), apply(constant, inside)),
    MAP_EVERY(
      Cases_on,
      args.filter(({ type }) => type === bool || dataTypeOf(type)),
    ),
  );
  return distributes && { arities, distributes: GENL([k, ...args], distributes) };
});

/** ⊢ c fs v = map fs v, if induction shows that a constant is its type's map under another name, as MAP is. */
export const asMap = cached((constant: kernel.Constant): Theorem | undefined => {
  const [result, args] = [resultOf(constant.type), domainsOf(constant.type).map(fresh)];
  const map = functorOf(result)?.map;
  if (!map || map === constant || !matchTypes(map.type, constant.type)) return undefined;
  const claim = equation(call(generic(constant), ...args), apply(map, args, result));
  const same = attempt(claim, Induct_on(args.at(-1)!));
  return same && GENL(args, same);
});

export const MAP_CONV: Conv = (term) => {
  const same = constantOf(term) && asMap(constantOf(term));
  return same && REWR_CONV(same)(term);
};

/** Makes one map of a map of a map. */
export const FUSED_CONV: Conv = (term) => {
  const [functor, inner] = [functorOf(term.type), RAND_CONV(MAP_CONV)(term)];
  const fused = functor && REWR_CONV(functor.composition)(inner ? rightOf(inner.concl) : term);
  return fused && inner ? TRANS(inner, fused) : fused;
};
