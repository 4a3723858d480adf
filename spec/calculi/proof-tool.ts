// A proof tool seen from far off, and its two critical properties (Arthan, specification of a proof tool, §3).
import { bijection } from '../definitions/type.js';
import { sameSequent, sameSet } from '../language/alpha.js';
import { brokenIn } from '../language/conditions.js';
import { isWellFormedSequent } from '../language/formation.js';
import { sequent, type Sequent } from '../language/sequent.js';
import { equation } from '../language/term.js';
import type { Theory } from '../language/theory.js';
import { typeVariables } from '../language/type.js';
import { holLight } from './calculus.js';
import type { Move } from './step.js';

export interface ToolState {
  /** It keeps definitions apart from axioms. */
  readonly theory: Theory;
  readonly theorems: readonly Sequent[];
}

/** Why a theorem holds: the theory asserts it, or a rule gives it from others. */
export type Evidence = Sequent & {
  readonly by?: { readonly move: Move; readonly premises: readonly Evidence[] };
};

/** What the definitions and axioms of a theory give without inference. */
function assertedBy(theory: Theory): Sequent[] {
  const defining = theory.definitions.flatMap((definition): readonly Sequent[] => {
    if (definition.kind === 'constant')
      return [sequent([], definition.property ?? equation(definition.constant, definition.body))];
    const { type, predicate, abs, rep } = definition;
    return bijection(theory, { name: type.name, abs, rep, parameters: typeVariables(type) }, predicate, [])
      .theorems;
  });
  return [...defining, ...theory.axioms.map((axiom) => sequent([], axiom))];
}

/** Critical property 1 says that each transition keeps this true of all the theorems. */
export function isDerivable(theory: Theory, evidence: Evidence): boolean {
  if (!isWellFormedSequent(theory, evidence)) return false;
  if (!evidence.by) return assertedBy(theory).some((asserted) => sameSequent(asserted, evidence));
  const { move, premises } = evidence.by;
  const inference = holLight.infer(theory, move, premises);
  return (
    !inference.theory &&
    brokenIn(inference.conditions).length === 0 &&
    sameSequent(inference.theorems[0]!, evidence) &&
    premises.every((premise) => isDerivable(theory, premise))
  );
}

const sameDefinitions = (a: Theory, b: Theory): boolean => {
  const [these, those] = [a, b].map((theory) => assertedBy({ ...theory, axioms: [] })) as [
    Sequent[],
    Sequent[],
  ];
  return these.length === those.length && these.every((each, i) => sameSequent(each, those[i]!));
};

/** Critical property 2: the definitions stay, or change as a correct use of a principle on proved theorems changes them. */
export function isStandard(
  before: ToolState,
  after: ToolState,
  move: Move,
  premises: readonly Sequent[],
): boolean {
  if (sameDefinitions(before.theory, after.theory)) return true;
  const { conditions, theory } = holLight.infer(before.theory, move, premises);
  return (
    theory !== undefined &&
    brokenIn(conditions).length === 0 &&
    premises.every((premise) => before.theorems.some((theorem) => sameSequent(theorem, premise))) &&
    sameDefinitions(theory, after.theory) &&
    sameSet(before.theory.axioms, after.theory.axioms)
  );
}
