// Building the kernel's terms, and instances of its theorems.
import * as kernel from '../kernel/index.js';
import { parseTerm } from '../syntax/parse.js';
import { initial } from './initial.js';

/** A term of the initial theory. */
export const term = (text: string): kernel.Term =>
  initial().scope.kernelTerm(parseTerm(text, initial().scope));

export const call = (fn: kernel.Term, ...args: readonly kernel.Term[]): kernel.Term =>
  args.reduce(kernel.mkApplication, fn);

/** The operands of an equation, or of any other infix operator. */
export const leftOf = (infix: kernel.Term): kernel.Term => (infix as kernel.Equation).fn.arg;
export const rightOf = (infix: kernel.Term): kernel.Term => (infix as kernel.Equation).arg;

/** Replaces a theorem's type variables and then its free variables, each by name. */
export function instance(
  theorem: kernel.Theorem,
  terms: Readonly<Record<string, kernel.Term>>,
  types: Readonly<Record<string, kernel.Type>> = {},
): kernel.Theorem {
  const typePairs = Object.entries(types).map(([name, type]) => [kernel.mkTypeVariable(name), type] as const);
  const pairs = Object.entries(terms).map(
    ([name, image]) => [kernel.mkVariable(name, image.type), image] as const,
  );
  const typed = typePairs.length > 0 ? kernel.instType(typePairs, theorem) : theorem;
  return pairs.length > 0 ? kernel.inst(pairs, typed) : typed;
}
