// The eight rules of Gordon and Pitts (§1.1.6), which are HOL88's. ASSUME, REFL, BETA_CONV and ABS are as in HOL Light.
import { alphaEqual, union } from '../language/alpha.js';
import { instantiateType } from '../language/instance.js';
import { connectives, implies, withDefinitions } from '../language/logic.js';
import { sequent, termsOf, type Sequent } from '../language/sequent.js';
import { substitute } from '../language/substitution.js';
import {
  distinctTerms,
  equationSides,
  freeVariables,
  isFormula,
  spine,
  typeOf,
  typeVariablesInTerm,
  variable,
  type Term,
} from '../language/term.js';
import { minimalTheory } from '../language/theory.js';
import { sameType, type Type } from '../language/type.js';
import { DECLARATIONS, holLight, type Calculus } from './calculus.js';
import { concluding, misshapen, type Inference } from './inference.js';
import * as ten from './ten-rules.js';

/** What the rules need of a language. One with more binders has its own. */
export interface Syntax {
  readonly alphaEqual: typeof alphaEqual;
  readonly substitute: typeof substitute;
}

const plain: Syntax = { alphaEqual, substitute };

/**
 *  Γ₁ ⊢ t₁ = u₁  …  Γₙ ⊢ tₙ = uₙ    Γ ⊢ t[t₁, …, tₙ]
 *  ─────────────────────────────────────────────────  the markers show the places in the template t
 *          Γ₁ ∪ … ∪ Γₙ ∪ Γ ⊢ t[u₁, …, uₙ]
 */
export function SUBST(
  equations: readonly Sequent[],
  markers: readonly Term[],
  template: Term,
  premise: Sequent,
  syntax: Syntax = plain,
): Inference {
  const sides = equations.flatMap(({ concl }) => equationSides(concl) ?? []);
  if (sides.length < equations.length) return misshapen('subst-equations');
  const variables = distinctTerms(markers).filter((marker) => marker.kind === 'var');
  if (
    variables.length !== sides.length ||
    markers.length !== sides.length ||
    !variables.every((x, i) => sameType(x.type, typeOf(sides[i]!.left)))
  ) {
    return misshapen('subst-markers');
  }
  const filled = (side: 'left' | 'right'): Term =>
    syntax.substitute(
      variables.map((x, i) => [x, sides[i]![side]]),
      template,
    );
  return concluding(sequent(union(...equations.map(({ hyps }) => hyps), premise.hyps), filled('right')), {
    'subst-equations': true,
    'subst-markers': true,
    'subst-template': syntax.alphaEqual(filled('left'), premise.concl),
  });
}

/**
 *        Γ ⊢ t
 *  ─────────────────  no αᵢ occurs in Γ, and distinct variables of t stay distinct
 *  Γ ⊢ t[σ₁/α₁, …]
 */
export function INST_TYPE(pairs: readonly (readonly [Type, Type])[], premise: Sequent): Inference {
  const { conditions, theorems } = instantiateConclusion(pairs, premise);
  const theta = pairs
    .map(([alpha, type]) => [alpha.name, type] as const)
    .filter((_, i) => pairs[i]![0].kind === 'tyvar');
  const all = distinctTerms(termsOf(premise).flatMap(freeVariables));
  const apart =
    distinctTerms(all.map((x) => variable(x.name, instantiateType(theta, x.type)))).length === all.length;
  return {
    theorems,
    conditions: {
      ...conditions,
      ...(conditions['inst-type-spares-hypotheses'] && { 'inst-type-apart': apart }),
    },
  };
}

/** The same, where variables may become one. */
export function instantiateConclusion(
  pairs: readonly (readonly [Type, Type])[],
  premise: Sequent,
): Inference {
  const { conditions, theorems } = ten.INST_TYPE(pairs, sequent([], premise.concl));
  const inHypotheses = premise.hyps.flatMap(typeVariablesInTerm);
  return concluding(sequent(premise.hyps, theorems[0]!.concl), {
    ...conditions,
    'inst-type-spares-hypotheses': pairs.every(
      ([alpha]) => alpha.kind !== 'tyvar' || !inHypotheses.includes(alpha.name),
    ),
  });
}

/**
 *        Γ ⊢ u
 *  ─────────────────
 *  Γ − {t} ⊢ t ⇒ u
 */
export const DISCH = (t: Term, premise: Sequent, syntax: Syntax = plain): Inference =>
  concluding(
    sequent(
      premise.hyps.filter((hyp) => !syntax.alphaEqual(hyp, t)),
      implies(t, premise.concl),
    ),
    { 'disch-boolean': isFormula(t) },
  );

/**
 *  Γ ⊢ t ⇒ u    Δ ⊢ t
 *  ──────────────────
 *      Γ ∪ Δ ⊢ u
 */
export function MP(first: Sequent, second: Sequent, syntax: Syntax = plain): Inference {
  const { head, args } = spine(first.concl);
  if (args.length !== 2) return misshapen('mp-implication');
  return concluding(sequent(union(first.hyps, second.hyps), args[1]!), {
    'mp-implication': head.kind === 'const' && head.name === '==>',
    'mp-match': syntax.alphaEqual(args[0]!, second.concl),
  });
}

/** Implication is primitive in the paper. Here it has its meaning from the definitions of T, ∧ and ⇒. */
const implication = connectives.slice(0, 3);

/** The rules alone, over as small a theory as they can have. */
export const eightRules: Calculus = {
  name: 'eight-rules',
  theory: withDefinitions(minimalTheory, implication),
  primitives: ['ASSUME', 'REFL', 'BETA_CONV', 'SUBST', 'ABS', 'INST_TYPE', 'DISCH', 'MP'],
  others: ['AXIOM', ...DECLARATIONS, 'DEFINE_CONSTANT'],
  infer(theory, move, premises) {
    const [first, ...rest] = premises as readonly [Sequent, ...Sequent[]];
    switch (move.rule) {
      case 'SUBST':
        return SUBST(rest, move.markers, move.term, first);
      case 'INST_TYPE':
        return INST_TYPE(move.types, first);
      case 'DISCH':
        return DISCH(move.term, first);
      case 'MP':
        return MP(first, rest[0]!);
      default:
        return holLight.infer(theory, move, premises);
    }
  },
};
