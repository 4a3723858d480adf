// Proofs as lists of claimed inferences over raw terms (von Wright §5 to §7). Nothing is computed for the prover: each
// inference says what it concludes and from what, and any valid renaming will do.
import { alphaEqual, sameSequent, sameSet, union, without } from '../language/alpha.js';
import { brokenIn, type Condition } from '../language/conditions.js';
import { isWellFormedSequent } from '../language/formation.js';
import { implies } from '../language/logic.js';
import { sequent, termsOf, type Sequent } from '../language/sequent.js';
import { substitute } from '../language/substitution.js';
import { abs, atoms, freeVariables, isFreeIn, variable, type Term } from '../language/term.js';
import type { Signature, Theory } from '../language/theory.js';
import { argumentFormation, findTheorem, follow, start } from './derivation.js';
import { eightRules } from './eight-rules.js';
import { gordonPitts } from './gordon-pitts.js';
import { premisesOf, type Derivation, type Move } from './step.js';

/** The eight rules and AXIOM. The premises are those in `from`: the numbers in a move mean nothing here. */
export interface Claim {
  readonly move: Move;
  readonly from: readonly Sequent[];
  readonly sequent: Sequent;
}

export interface Context {
  readonly signature: Signature;
  /** Definitions count as axioms. */
  readonly axioms: readonly Sequent[];
}

/** Beside the rules' own conditions: what else can be wrong with a claim. */
export const claimMeanings = {
  'rule-known': 'the rule is one of the calculus',
  'premise-proved': 'each premise is the conclusion of an earlier step',
  'claim-formed': 'each sequent is well typed and boolean',
  'claim-axiom': 'the sequent is a listed axiom',
  'claim-follows': 'the sequent is the one that the rule gives',
} as const;

export type Objection = Condition | keyof typeof claimMeanings;

/** The term under a binder for each of its free variables that is in no hypothesis. */
const closure = ({ hyps, concl }: Sequent): Term =>
  freeVariables(concl)
    .filter((x) => !hyps.some((hyp) => isFreeIn(x, hyp)))
    .reduceRight((body, x) => abs(x, body), concl);

/** Equal but for the names of free variables that are in no hypothesis, no two of which have become one. */
export const sameUpToRenaming = (a: Sequent, b: Sequent): boolean =>
  sameSet(a.hyps, b.hyps) && alphaEqual(closure(a), closure(b));

/** INST_TYPE may rename free variables, so the premise's are first given names that no instance can merge. */
function renamedApart(premise: Sequent): Sequent {
  const longest = Math.max(
    0,
    ...termsOf(premise)
      .flatMap(atoms)
      .map(({ name }) => name.length),
  );
  const loose = freeVariables(premise.concl).filter((x) => !premise.hyps.some((hyp) => isFreeIn(x, hyp)));
  return sequent(
    premise.hyps,
    substitute(
      loose.map((x, i) => [x, variable(`${'x'.repeat(longest)}${i}`, x.type)]),
      premise.concl,
    ),
  );
}

export function objectionTo(
  { signature, axioms }: Context,
  { move, from, sequent: claimed }: Claim,
): Objection | undefined {
  if (![...from, claimed].every((each) => isWellFormedSequent(signature, each))) return 'claim-formed';
  if (move.rule === 'AXIOM')
    return axioms.some((axiom) => sameSequent(axiom, claimed)) ? undefined : 'claim-axiom';
  if (!eightRules.primitives.includes(move.rule)) return 'rule-known';
  const [malformed] = brokenIn(argumentFormation(signature, move));
  if (malformed) return malformed;
  const mayRename = move.rule === 'INST_TYPE';
  const { conditions, theorems } = eightRules.infer(
    eightRules.theory,
    move,
    mayRename ? from.map(renamedApart) : from,
  );
  const [broken] = brokenIn(conditions);
  return (
    broken ??
    ((mayRename ? sameUpToRenaming : sameSequent)(theorems[0]!, claimed) ? undefined : 'claim-follows')
  );
}

const isAmong = (claims: readonly Claim[], wanted: Sequent): boolean =>
  claims.some((claim) => sameSequent(claim.sequent, wanted));

/** The oldest claim that is wrong. A proof runs newest first. */
export function faultInProof(
  context: Context,
  proof: readonly Claim[],
): { index: number; objection: Objection } | undefined {
  for (let index = proof.length - 1; index >= 0; index--) {
    const [claim, earlier] = [proof[index]!, proof.slice(index + 1)];
    const objection =
      objectionTo(context, claim) ??
      (claim.from.every((premise) => isAmong(earlier, premise)) ? undefined : 'premise-proved');
    if (objection) return { index, objection };
  }
  return undefined;
}

export const isProof = (context: Context, proof: readonly Claim[]): boolean => !faultInProof(context, proof);

/** Provability is the least set that correct inferences cannot add to. Given some in any order, these reach it, newest first. */
export function provableBy(
  context: Context,
  claims: readonly Claim[],
  reached: readonly Claim[] = [],
): readonly Claim[] {
  const next = claims.find(
    (claim) =>
      !reached.includes(claim) &&
      claim.from.every((premise) => isAmong(reached, premise)) &&
      !objectionTo(context, claim),
  );
  return next ? provableBy(context, claims, [next, ...reached]) : reached;
}

/** A derived inference (§7.2), with the proof of its conclusion from its premises as more axioms. */
export interface DerivedClaim {
  readonly from: readonly Sequent[];
  readonly proof: readonly Claim[];
}

export const isDerived = (context: Context, { from, proof }: DerivedClaim): boolean =>
  proof.length > 0 && isProof({ ...context, axioms: [...context.axioms, ...from] }, proof);

/** The primitive claims that can stand for a derived one, once its premises are proved: it adds no theorem (§7.3). */
export const expansion = ({ from, proof }: DerivedClaim): Claim[] =>
  proof.filter(
    (claim) => claim.move.rule !== 'AXIOM' || !from.some((premise) => sameSequent(premise, claim.sequent)),
  );

/** A correct derivation by the eight rules as a proof, in which the facts are axioms. */
export function claimsOf(theory: Theory, derivation: Derivation): Claim[] {
  const state = follow(start(gordonPitts, theory), derivation);
  const at = (id: number): Sequent => sequent(findTheorem(state, id)!.hyps, findTheorem(state, id)!.concl);
  return derivation.toReversed().map(({ id, ...move }) => ({
    move: move.rule === 'FACT' ? { rule: 'AXIOM', term: at(id).concl } : move,
    from: premisesOf(move).map(at),
    sequent: at(id),
  }));
}

/**
 *      Γ ⊢ q
 *  ─────────────
 *  Γ ∪ {p} ⊢ q
 */
export function ADD_ASSUM(p: Term, premise: Sequent): DerivedClaim {
  const discharged = sequent(without(premise.hyps, p), implies(p, premise.concl));
  const assumed = sequent([p], p);
  const proof: Claim[] = [
    {
      move: { rule: 'MP', premises: [0, 1] },
      from: [discharged, assumed],
      sequent: sequent(union(premise.hyps, [p]), premise.concl),
    },
    { move: { rule: 'ASSUME', term: p }, from: [], sequent: assumed },
    { move: { rule: 'DISCH', term: p, premises: [0] }, from: [premise], sequent: discharged },
    { move: { rule: 'AXIOM', term: premise.concl }, from: [], sequent: premise },
  ];
  return { from: [premise], proof };
}
