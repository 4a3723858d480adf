import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arbitrary } from '../../generators/arbitrary.ts';
import { melhamDrawer } from '../../generators/proofs/melham.ts';
import { bindsTypesProperly, melhamTheory } from '../../spec/calculi/melham/language.ts';
import { MelhamDerivation } from '../../spec/calculi/melham/rules.ts';
import { validityWithTypes } from '../../spec/calculi/melham/semantics.ts';
import { isWellFormedSequent } from '../../spec/language/formation.ts';
import { termsOf } from '../../spec/language/sequent.ts';

const search = { size: 2, budget: 30_000 };

test('each rule preserves truth, and keeps formulas well formed', () => {
  const [rules, seen] = [new Set(), { holds: 0, refuted: 0, unknown: 0 }];
  const property = fc.property(
    arbitrary(melhamDrawer({ size: 80 }), () => []),
    (steps) => {
      const theorem = steps.map(new MelhamDerivation().take).at(-1);
      rules.add(steps.at(-1).rule);
      seen[validityWithTypes(melhamTheory, theorem, search)]++;
      return isWellFormedSequent(melhamTheory, theorem) && termsOf(theorem).every(bindsTypesProperly);
    },
  );
  fc.assert(property, { numRuns: 250 });
  expect([seen.refuted, seen.holds > 150]).toEqual([0, true]);
  expect([...rules]).toEqual(
    expect.arrayContaining(['TY_INTRO', 'TY_ELIM', 'EX_DEF', 'SUBST', 'BETA_CONV', 'MP', 'DISCH']),
  );
});
