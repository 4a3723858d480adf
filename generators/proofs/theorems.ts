// Random theorems, each with a proof that has no idle step.
import type fc from 'fast-check';
import { holLight, type Calculus } from '../../spec/calculi/calculus.js';
import { attempt, follow, isApplicable, start } from '../../spec/calculi/derivation.js';
import { renumber, type Derivation } from '../../spec/calculi/step.js';
import { termsOf, type Sequent } from '../../spec/language/sequent.js';
import { sizeOf } from '../../spec/language/term.js';
import { withSymbols, type Signature } from '../../spec/language/theory.js';
import { drawDerivation } from '../derivations/draw.js';
import type { Dialect } from '../derivations/dialect.js';
import { arbitrary } from '../arbitrary.js';
import type { Dice } from '../dice.js';
import { essentials, smallerDerivations } from '../derivations/shrink.js';
import { connectiveSignature, GeneratorError, requireSize } from '../terms/sized/options.js';

export interface ProvedSequent {
  readonly sequent: Sequent;
  /** The sequent is that of the last step. */
  readonly proof: Derivation;
}

export interface TheoremOptions {
  /** By default `connectiveSignature`. The proofs hold whatever its symbols mean. */
  readonly signature?: Signature;
  /** By default HOL Light's. Only its primitive rules are used. */
  readonly calculus?: Calculus;
  /** The most nodes in the sequent. By default 40. */
  readonly size?: number;
}

const nodesIn = (sequent: Sequent): number => termsOf(sequent).reduce((sum, term) => sum + sizeOf(term), 0);

/** Undefined unless every step is right. */
function proved(calculus: Calculus, proof: Derivation): ProvedSequent | undefined {
  let state = start(calculus);
  for (const step of proof) {
    const outcome = isApplicable(state, step) ? attempt(state, step) : undefined;
    if (!outcome || outcome.broken.length > 0) return undefined;
    state = outcome.next;
  }
  const { hyps, concl } = state.theorems.at(-1)!;
  return { sequent: { hyps, concl }, proof };
}

function dialectFor({ types, constants }: Signature, base: Calculus = holLight): Dialect {
  const theory = base.facts
    ? withSymbols(base.theory, { types, constants })
    : { types, constants, definitions: [], axioms: [] };
  return { calculus: { ...base, theory }, rules: base.primitives, unbroken: [], typeParameters: 'listed' };
}

/** Of the theorems of a random derivation that are small enough, the one with the longest proof. */
export function theoremDrawer({
  signature = connectiveSignature,
  size = 40,
  calculus,
}: TheoremOptions): (dice: Dice) => ProvedSequent {
  requireSize(size);
  if (size < 2) throw new GeneratorError('no theorem has fewer than 2 nodes');
  const dialect = dialectFor(signature, calculus);
  return (dice) => {
    for (;;) {
      const { steps } = drawDerivation(dice, dialect, 0);
      const proofs = follow(start(dialect.calculus), steps)
        .theorems.flatMap((theorem, i) =>
          nodesIn(theorem) <= size ? [essentials(steps.slice(0, i + 1))] : [],
        )
        .sort((a, b) => a.length - b.length);
      if (proofs.length > 0) return proved(dialect.calculus, renumber(proofs.at(-1)!))!;
    }
  };
}

export function theorems(options: TheoremOptions = {}): fc.Arbitrary<ProvedSequent> {
  const dialect = dialectFor(options.signature ?? connectiveSignature, options.calculus);
  return arbitrary(theoremDrawer(options), function* ({ proof }) {
    for (const steps of smallerDerivations(proof, dialect)) {
      const smaller = proved(dialect.calculus, renumber(essentials(steps)));
      if (smaller && nodesIn(smaller.sequent) <= (options.size ?? 40)) yield smaller;
    }
  });
}
