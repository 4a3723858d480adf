// Extension by a theorem that something exists: specification and type definition as Gordon and Pitts have them (§1.1.10).
import { misshapen, type Inference } from '../calculi/inference.js';
import type { Conditions } from '../language/conditions.js';
import { areDistinct } from '../language/formation.js';
import { boundBy, select, withDefinitions } from '../language/logic.js';
import { sequent, type Sequent } from '../language/sequent.js';
import { substitute } from '../language/substitution.js';
import {
  constant,
  isClosed,
  isFreeIn,
  sameTerm,
  typeVariablesInTerm,
  type Term,
  type Variable,
} from '../language/term.js';
import { findType, type Theory } from '../language/theory.js';
import { tyapp, typeVariables, tyvar, type Type } from '../language/type.js';
import { areFreshConstants } from './declaration.js';
import { bijection, type TypeNames } from './type.js';

/** The variables of so many outer existential quantifiers, if there are that many. One may shadow another. */
function outerVariables(count: number, formula: Term): Variable[] | undefined {
  if (count === 0) return [];
  const binding = boundBy('?', formula);
  const rest = binding && outerVariables(count - 1, binding.body);
  return rest && [binding.variable, ...rest];
}

/** The same, if they are distinct. */
export function existentialVariables(count: number, formula: Term): Variable[] | undefined {
  const xs = outerVariables(count, formula);
  return xs?.every((x, i) => xs.findIndex((y) => sameTerm(x, y)) === i) ? xs : undefined;
}

function appliedPredicate(formula: Term): Term | undefined {
  const { variable: x, body } = boundBy('?', formula) ?? {};
  return x && body?.kind === 'app' && sameTerm(body.arg, x) ? body.fn : undefined;
}

/** The P of ∃x. P x, where x is not free in P. */
export function inhabitedPredicate(formula: Term): Term | undefined {
  const predicate = appliedPredicate(formula);
  return predicate && !isFreeIn(boundBy('?', formula)!.variable, predicate) ? predicate : undefined;
}

export const existenceConditions = ({ hyps, concl }: Sequent, showsTypeVariables: boolean): Conditions => ({
  'existence-quantified': true,
  'existence-no-hypotheses': hyps.length === 0,
  'existence-closed': isClosed(concl),
  'existence-type-variables': showsTypeVariables,
});

/**
 *     ⊢ ∃x₁ … xₙ. t
 *  ───────────────────  the cᵢ are new, the premise is closed, and the type of each xᵢ shows all its type variables
 *  ⊢ t[c₁/x₁, …, cₙ/xₙ]
 */
export function NEW_SPECIFICATION(theory: Theory, names: readonly string[], premise: Sequent): Inference {
  const xs = outerVariables(names.length, premise.concl);
  if (!xs || xs.length === 0) return misshapen('existence-quantified');
  let property = premise.concl;
  const witnesses = xs.map((x, i) => {
    const { variable: bound, body } = boundBy('?', property)!;
    const c = constant(names[i]!, x.type);
    property = substitute([[bound, c]], body);
    return { kind: 'constant', constant: c, body: select(bound, body) } as const;
  });
  const shown = xs.every((x) =>
    typeVariablesInTerm(premise.concl).every((alpha) => typeVariables(x.type).includes(alpha)),
  );
  return {
    conditions: {
      'constant-fresh': areFreshConstants(theory, names),
      ...existenceConditions(premise, shown),
    },
    theorems: [sequent([], property)],
    theory: withDefinitions(
      theory,
      witnesses.map((witness) => ({ ...witness, property })),
    ),
  };
}

/**
 *            ⊢ ∃x. P x
 *  ─────────────────────────────  P is closed, and its type variables are parameters
 *  ⊢ ∃f. Type_Definition P f
 *
 * The semantics needs a name for each direction of the bijection: `abs_k` and `rep_k`. Nothing is asserted of them.
 */
export function NEW_TYPE(
  theory: Theory,
  { name, parameters }: Pick<TypeNames, 'name' | 'parameters'>,
  premise: Sequent,
  isomorphic: (type: Type, predicate: Term) => Term,
): Inference {
  const predicate = appliedPredicate(premise.concl);
  if (!predicate) return misshapen('existence-quantified');
  const made = bijection(theory, { name, parameters, abs: `abs_${name}`, rep: `rep_${name}` }, predicate, []);
  return {
    conditions: {
      'type-fresh': !findType(theory, name),
      'constant-fresh': made.conditions['constant-fresh'],
      'typedef-parameters-distinct': areDistinct(parameters),
      // The premise can be closed though P is not, since its quantifier binds in P too.
      'typedef-closed': inhabitedPredicate(premise.concl) !== undefined,
      ...existenceConditions(premise, made.conditions['typedef-type-variables']!),
    },
    theorems: [sequent([], isomorphic(tyapp(name, parameters.map(tyvar)), predicate))],
    theory: made.theory,
  };
}
