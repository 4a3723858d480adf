// HOL Light's ten rules, derived in the other calculi.
import type { TypeSubstitution } from '../../language/instance.js';
import type { Substitution } from '../../language/substitution.js';
import type { Variable } from '../../language/term.js';
import type { Theory } from '../../language/theory.js';
import type { Type } from '../../language/type.js';
import type { Calculus } from '../calculus.js';
import { gordonPitts } from '../gordon-pitts.js';
import { isabelle } from '../isabelle.js';
import { premisesOf, type Derivation, type Move } from '../step.js';
import { recorder, StepError, type Basis, type Line, type Take } from './basis.js';
import { GordonPittsRules } from './gordon-pitts.js';
import { IsabelleRules } from './isabelle.js';

const asTypeSubstitution = (pairs: readonly (readonly [Type, Type])[]): TypeSubstitution =>
  pairs.map(([alpha, type]) => [alpha.name, type]);

function derivedStep(rules: Basis, move: Move, premises: readonly Line[]): Line {
  const [a, b] = premises as readonly [Line, Line];
  switch (move.rule) {
    case 'REFL':
      return rules.refl(move.term);
    case 'ASSUME':
      return rules.assume(move.term);
    case 'BETA':
    case 'BETA_CONV':
      return rules.beta(move.term);
    case 'TRANS':
      return rules.trans(a, b);
    case 'MK_COMB':
      return rules.mkComb(a, b);
    case 'ABS':
      return rules.abs(move.term as Variable, a);
    case 'EQ_MP':
      return rules.eqMp(a, b);
    case 'DEDUCT_ANTISYM_RULE':
      return rules.antisym(rules.disch(a.concl, b), rules.disch(b.concl, a));
    case 'INST':
      return rules.instantiate([], move.terms as Substitution, a);
    case 'INST_TYPE':
      return rules.instantiate(asTypeSubstitution(move.types), [], a);
    default:
      throw new StepError(move.rule, 'rule-known');
  }
}

/** By the name of the calculus. */
const derivedRules: Readonly<Partial<Record<string, (take: Take) => Basis>>> = {
  [gordonPitts.name]: (take) => new GordonPittsRules(take),
  [isabelle.name]: (take) => new IsabelleRules(take),
};

const translation =
  (calculus: Calculus) =>
  (derivation: Derivation, theory: Theory = calculus.theory): Derivation => {
    const { take, steps } = recorder(calculus, theory);
    const [rules, lines] = [derivedRules[calculus.name]!(take), new Map<number, Line>()];
    for (const step of derivation)
      lines.set(
        step.id,
        derivedStep(
          rules,
          step,
          premisesOf(step).map((id) => lines.get(id)!),
        ),
      );
    return steps;
  };

/** For a correct derivation by the ten rules, one that ends in the same sequent. `theory` must extend the calculus's. */
export const inGordonPitts = translation(gordonPitts);

export const inIsabelle = translation(isabelle);
