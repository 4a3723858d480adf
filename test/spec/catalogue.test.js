// The rules of natural deduction and the shortcuts, against the semantics.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { derivations } from '../../generators/arbitraries.ts';
import { rulesOf } from '../../spec/calculi/calculus.ts';
import { naturalDeduction } from '../../spec/calculi/catalogue/catalogue.ts';
import { attempt, follow, start } from '../../spec/calculi/derivation.ts';
import { gordonPitts } from '../../spec/calculi/gordon-pitts.ts';
import { holLight } from '../../spec/calculi/calculus.ts';
import { isWellFormedSequent } from '../../spec/language/formation.ts';
import { validity } from '../../spec/semantics/validity.ts';

const further = rulesOf(naturalDeduction).filter(
  (rule) => ![holLight, gordonPitts].flatMap(rulesOf).includes(rule),
);

test.each(further)('%s preserves truth', (rule) => {
  const [seen, numRuns] = [{ holds: 0, refuted: 0, unknown: 0 }, 25];
  const rules = ['ASSUME', 'REFL', 'BETA_CONV', 'DISCH', 'MP', rule];
  const property = fc.property(
    derivations({ calculus: naturalDeduction, rules, endingIn: rule }),
    (steps) => {
      const { theorems, next } = attempt(follow(start(naturalDeduction), steps.slice(0, -1)), steps.at(-1));
      expect(steps.at(-1).rule).toBe(rule);
      for (const theorem of theorems) {
        expect(isWellFormedSequent(next.theory, theorem)).toBe(true);
        seen[validity(next.theory, theorem, { size: 2, budget: 20_000 }).kind]++;
      }
    },
  );
  fc.assert(property, { numRuns });
  expect(seen.refuted).toBe(0);
  expect(seen.holds).toBeGreaterThan(0.6 * numRuns);
});
