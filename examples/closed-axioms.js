// A kernel that is sound, but stricter than the model: it takes only closed axioms. Its profile does not say so.
//   henkin audit --kernel module:examples/closed-axioms.js --profile examples/closed-axioms.json
import { freeVariables } from 'henkin/spec';
import * as twoRules from './adapter.js';

export const profile = { name: 'closed-axioms', rules: ['REFL', 'ASSUME', 'AXIOM'] };

export const { reset } = twoRules;

export function apply(step) {
  if (step.rule !== 'AXIOM') return twoRules.apply(step);
  if (freeVariables(step.term).length > 0) return { refused: 'an axiom must be closed' };
  const assumed = twoRules.apply({ ...step, rule: 'ASSUME' });
  return assumed.theorems ? { theorems: [{ hyps: [], concl: step.term }] } : assumed;
}
