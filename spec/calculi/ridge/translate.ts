// Proof terms and the ten rules derive the same sequents (Ridge, Theorems 1 to 3).
import { alphaEqual, includes } from '../../language/alpha.js';
import type { TypeSubstitution } from '../../language/instance.js';
import { initialTheory } from '../../language/logic.js';
import { termsOf } from '../../language/sequent.js';
import { instantiate, substitute, type Substitution } from '../../language/substitution.js';
import { app, type Abstraction, type Application, type Term, type Variable } from '../../language/term.js';
import type { Theory } from '../../language/theory.js';
import { holLight } from '../calculus.js';
import { findTheorem, follow, start, type Proved } from '../derivation.js';
import { leftSide, recorder, rightSide, type Line } from '../derived/basis.js';
import { premisesOf, termArguments, type Derivation, type Step } from '../step.js';
import { freshNames, mapProof, node, usedBy, type Premise, type Proof } from './proof.js';

/** The admissible rules of instantiation (§7): the change goes to the leaves. Every label becomes a new one. */
export function instantiated(
  proof: Proof,
  theta: TypeSubstitution,
  sigma: Substitution,
  fresh: (stem: string) => string,
): Proof {
  const labels = new Map(usedBy(proof).map(({ label }) => [label, fresh('h')]));
  return mapProof(
    proof,
    fresh,
    (term) => substitute(sigma, instantiate(theta, term)),
    ({ label }) => labels.get(label)!,
  );
}

/** For a correct derivation by the ten rules, a proof of its last sequent by the primitives of Fig. 3. */
export function fromTenRules(derivation: Derivation, theory: Theory = initialTheory): Proof {
  const state = follow(start(holLight, theory), derivation);
  const fresh = freshNames([], [...derivation.flatMap(termArguments), ...state.theorems.flatMap(termsOf)]);
  const proofs = new Map<number, Proof>();
  /** Binds all the labels of one formula as one. */
  function discharging(formula: Term, proof: Proof): Premise {
    const label = fresh('h');
    return {
      hypothesis: { label, formula },
      proof: mapProof(
        proof,
        fresh,
        (term) => term,
        (used) => (alphaEqual(used.formula, formula) ? label : used.label),
      ),
    };
  }
  function translated(step: Step): Proof {
    const [d, e] = premisesOf(step).map((id) => proofs.get(id)!) as [Proof, Proof];
    const [first, second] = premisesOf(step).map((id) => findTheorem(state, id)!) as [Proved, Proved];
    switch (step.rule) {
      case 'REFL':
        return node('refl', step.term);
      case 'ASSUME':
        return node('assume', { label: fresh('h'), formula: step.term });
      case 'BETA':
        return node('beta', (step.term as Application).arg, (step.term as Application).fn);
      case 'TRANS':
        return node('trans', d, e);
      case 'MK_COMB':
        return node('trans', node('fn_eq_e', d, leftSide(second)), node('app_eq', e, rightSide(first)));
      case 'ABS':
        return node('fn_eq_i', { variable: step.term as Variable, proof: d });
      case 'EQ_MP':
        return node('bool_eq_e', d, e);
      case 'DEDUCT_ANTISYM_RULE':
        return node('bool_eq_i', discharging(second.concl, d), discharging(first.concl, e));
      case 'INST':
        return instantiated(d, [], step.terms as Substitution, fresh);
      case 'INST_TYPE':
        return instantiated(
          d,
          step.types.map(([alpha, type]) => [alpha.name, type]),
          [],
          fresh,
        );
      default:
        throw new Error(`${step.rule} is not one of the ten rules`);
    }
  }
  for (const step of derivation) proofs.set(step.id, translated(step));
  return proofs.get(derivation.at(-1)!.id)!;
}

/** For a valid proof by the primitives, a derivation by the ten rules that ends in its sequent. */
export function toTenRules(proof: Proof, theory: Theory = initialTheory): Derivation {
  const { take, steps } = recorder(holLight, theory);
  const refl = (term: Term): Line => take({ rule: 'REFL', term });
  const join = (rule: 'TRANS' | 'MK_COMB' | 'EQ_MP' | 'DEDUCT_ANTISYM_RULE', a: Line, b: Line): Line =>
    take({ rule, premises: [a.id, b.id] });
  function translated({ rule, terms, uses, premises }: Proof): Line {
    const [t, u] = terms as [Term, Abstraction];
    const [d, e] = premises.map((premise) => translated(premise.proof)) as [Line, Line];
    switch (rule) {
      case 'refl':
        return refl(t);
      case 'trans':
        return join('TRANS', d, e);
      case 'app_eq':
        return join('MK_COMB', refl(t), d);
      case 'beta':
        return take({
          rule: 'INST',
          terms: [[u.variable, t]],
          premises: [take({ rule: 'BETA', term: app(u, u.variable) }).id],
        });
      case 'fn_eq_e':
        return join('MK_COMB', d, refl(t));
      case 'fn_eq_i':
        return take({ rule: 'ABS', term: premises[0]!.variable!, premises: [d.id] });
      case 'assume':
      case 'axiom':
        return take({ rule: 'ASSUME', term: uses!.formula });
      case 'bool_eq_e':
        return join('EQ_MP', d, e);
      case 'bool_eq_i':
        return join('DEDUCT_ANTISYM_RULE', d, e);
      default:
        throw new Error(`${rule} is not one of the primitive rules`);
    }
  }
  // One label is bound where the ten rules take out every copy of its formula. The others come back by weakening.
  usedBy(proof).reduce((so, { formula }) => {
    if (includes(so.hyps, formula)) return so;
    const assumed = take({ rule: 'ASSUME', term: formula });
    return join('EQ_MP', join('DEDUCT_ANTISYM_RULE', assumed, so), assumed);
  }, translated(proof));
  return steps;
}
