// Walking recorded proofs, which may be far deeper than the stack.
import * as kernel from '../kernel/index.js';

/**
 * Runs a recursive function without the stack. `visit` yields each argument that it would call itself with, and is
 * resumed with the result. It is run once for each key.
 */
export function recursively<A, R>(
  root: A,
  keyOf: (argument: A) => unknown,
  visit: (argument: A) => Generator<A, R, R>,
): R {
  const results = new Map<unknown, R>();
  const stack = [{ key: keyOf(root), frame: visit(root) }];
  let result: R | undefined;
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const step = top.frame.next(result as R);
    if (step.done) {
      results.set(top.key, (result = step.value));
      stack.pop();
    } else {
      const key = keyOf(step.value);
      if (results.has(key)) result = results.get(key);
      else stack.push({ key, frame: visit(step.value) });
    }
  }
  return result as R;
}

/** The rules whose only argument is a term. */
export const TERM_RULES = {
  REFL: kernel.refl,
  BETA: kernel.beta,
  BETA_CONV: kernel.betaConv,
  ASSUME: kernel.assume,
} as const;

/** The rules whose only arguments are premises. */
export const PREMISE_RULES: Readonly<
  Record<
    'TRANS' | 'MK_COMB' | 'EQ_MP' | 'DEDUCT_ANTISYM_RULE' | 'PROVE_HYP' | 'SYM',
    (a: kernel.Theorem, b: kernel.Theorem) => kernel.Theorem
  >
> = {
  TRANS: kernel.trans,
  MK_COMB: kernel.mkComb,
  EQ_MP: kernel.eqMp,
  DEDUCT_ANTISYM_RULE: kernel.deductAntisym,
  PROVE_HYP: kernel.proveHyp,
  SYM: kernel.sym,
};
