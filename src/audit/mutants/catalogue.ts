// The shipped faulty kernels: one that leaves out each side condition, and one for each reported fault.
import { conditionMeanings, type Condition } from '../../../spec/language/conditions.js';
import type { Mutant } from './parts.js';
import { reported } from './reported.js';

const ofTheEightRules = (condition: Condition): boolean =>
  /^(subst|disch|mp)-|^inst-type-(spares|apart)/.test(condition);

const without = (condition: Condition): Mutant => ({
  about: `does not check that ${conditionMeanings[condition]}`,
  calculus: ofTheEightRules(condition) ? 'gordon-pitts' : undefined,
  overlooks: (broken) => broken === condition,
});

export const mutants: ReadonlyMap<string, Mutant> = new Map([
  ...(Object.keys(conditionMeanings) as Condition[]).map(
    (condition) => [`no-${condition}`, without(condition)] as const,
  ),
  ...Object.entries(reported),
]);
