// A term as a head and its arguments: what the model's `spine` gives, without a copy of the list for each argument.
import type { Application, Term } from '../../../spec/language/term.js';

export function spineOf(term: Term): { head: Exclude<Term, Application>; args: Term[] } {
  const args: Term[] = [];
  let head = term;
  for (; head.kind === 'app'; head = head.fn) args.push(head.arg);
  return { head, args: args.reverse() };
}
