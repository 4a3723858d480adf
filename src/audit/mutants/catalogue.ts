// The shipped faulty kernels: one that leaves out each side condition, and one for each reported fault.
import { conditionMeanings, type Condition } from '../../../spec/language/conditions.js';
import type { Mutant } from './parts.js';
import { reported } from './reported.js';

function calculusWith(condition: Condition): Mutant['calculus'] {
  if (condition === 'inst-type-apart') return 'eight-rules';
  if (/^(subst|disch|mp|inst-type-spares|fact|existence)-/.test(condition)) return 'gordon-pitts';
  return /^(ext|inst-spares)-/.test(condition) ? 'isabelle' : undefined;
}

const without = (condition: Condition): Mutant => ({
  about: `does not check that ${conditionMeanings[condition]}`,
  calculus: calculusWith(condition),
  overlooks: (broken) => broken === condition,
});

export const mutants: ReadonlyMap<string, Mutant> = new Map([
  ...(Object.keys(conditionMeanings) as Condition[]).map(
    (condition) => [`no-${condition}`, without(condition)] as const,
  ),
  ...Object.entries(reported),
]);
