// Extension by constant specification, in the form of OpenTheory's defineConstList.
// It needs no connective, where that of Gordon and Pitts §1.1.10 has to trust a constant to be "exists".
import { misshapen, type Inference } from '../calculi/inference.js';
import { sequent, type Sequent } from '../language/sequent.js';
import { substitute } from '../language/substitution.js';
import {
  constant,
  distinctTerms,
  equationSides,
  freeVariables,
  isClosed,
  sameTerm,
  type Term,
} from '../language/term.js';
import { extend, type Theory } from '../language/theory.js';
import { showsItsTypeVariables } from './constant.js';
import { areFreshConstants } from './declaration.js';

/**
 *  {v₁ = t₁, …, vₙ = tₙ} ⊢ p
 *  ─────────────────────────  the cᵢ are new, each tᵢ could define a constant, only the vᵢ are free in p
 *    ⊢ p[c₁/v₁, …, cₙ/vₙ]
 */
export function SPECIFY_CONSTANTS(
  theory: Theory,
  pairs: readonly (readonly [string, Term])[],
  premise: Sequent,
): Inference {
  const equations = premise.hyps.flatMap((hyp) => equationSides(hyp) ?? []);
  const specified = pairs.flatMap(([name, v]) => {
    const witness = equations.find(({ left }) => sameTerm(left, v))?.right;
    return v.kind === 'var' && witness ? [{ v, c: constant(name, v.type), witness }] : [];
  });
  if (specified.length < pairs.length) return misshapen('specification-witnesses');
  const variables = specified.map(({ v }) => v);
  const property = substitute(
    specified.map(({ v, c }) => [v, c]),
    premise.concl,
  );
  return {
    conditions: {
      'constant-fresh': areFreshConstants(
        theory,
        pairs.map(([name]) => name),
      ),
      'specification-witnesses':
        distinctTerms(variables).length === pairs.length && premise.hyps.length === pairs.length,
      'specification-witness-closed': specified.every(({ witness }) => isClosed(witness)),
      'specification-type-variables': specified.every(({ witness }) => showsItsTypeVariables(witness)),
      'specification-closed': freeVariables(premise.concl).every((x) =>
        variables.some((v) => sameTerm(v, x)),
      ),
    },
    theorems: [sequent([], property)],
    theory: extend(theory, {
      constants: specified.map(({ c }) => ({ name: c.name, type: c.type })),
      definitions: specified.map(({ c, witness }) => ({
        kind: 'constant',
        constant: c,
        body: witness,
        property,
      })),
    }),
  };
}
