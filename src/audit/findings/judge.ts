// Which oracle has the say on each of a kernel's replies. Judging stops at the first fault.
import type { Followed } from '../../../generators/derivations/draft.js';
import type { Measurer } from '../../../generators/derivations/reach/measure.js';
import { theoryOfStep } from '../../../spec/calculi/catalogue/compute/vocabulary.js';
import { declares, routed } from '../../../spec/calculi/catalogue/differences.js';
import { findTheorem, type Outcome, type State } from '../../../spec/calculi/derivation.js';
import { leavesTheory, namesIn, type Derivation, type Step } from '../../../spec/calculi/step.js';
import { conditionMeanings, type Condition } from '../../../spec/language/conditions.js';
import { termsOf } from '../../../spec/language/sequent.js';
import { atoms, equationSides, isFreeIn, typeOf, type Term } from '../../../spec/language/term.js';
import { findConstant, type Theory } from '../../../spec/language/theory.js';
import { sameType } from '../../../spec/language/type.js';
import type { Countermodel, Search } from '../../../spec/semantics/validity.js';
import type { Tally } from '../campaign/tally.js';
import { isClash } from '../exploit/paradoxes.js';
import type { Reply, Theorem } from '../kernels/kernel.js';
import { takesLiberty } from '../profiles/liberties.js';
import type { Profile } from '../profiles/profile.js';
import { mayDecline } from '../profiles/refusals.js';
import { Equality } from './equality.js';
import { disagreement, flawIn, formFault, mayRename, meaningFault, valueFault } from './oracles.js';

/** Gravest first. A note is harmless. */
export const KINDS = ['unsound', 'ill-formed', 'deviation', 'crash', 'refusal', 'note'] as const;

export type Kind = (typeof KINDS)[number];

export const gravity = ({ kind }: { readonly kind: Kind }): number => KINDS.length - KINDS.indexOf(kind);

export const isHang = ({ reply }: Incident): boolean => 'crashed' in reply && reply.hung === true;

export interface Judging {
  readonly tally?: Tally;
  /** Is given each step that the kernel answers. */
  readonly measurer?: Measurer;
  /** Whether the theorems on which the kernel and the model agree are evaluated too, which tests the model. */
  readonly isEvaluated?: boolean;
}

type Session = Judging & { readonly equality: Equality };

export interface Fault {
  readonly kind: Kind;
  /** The condition that the kernel did not check. */
  readonly condition?: Condition;
  /** Where no condition is to blame: the part of a theorem that is wrong. */
  readonly part?: 'conclusion' | 'hypotheses' | 'axioms';
  readonly message: string;
  /** The condition is tolerated, and finite models cannot tell whether the result is true. */
  readonly isUnjudged?: boolean;
  /** The false theorem, and where it is false. */
  readonly refuted?: { readonly index: number; readonly countermodel: Countermodel };
}

/** A fault, and all that is known of the step that showed it. */
export interface Incident extends Fault {
  /** Ends with that step. */
  readonly derivation: Derivation;
  readonly reply: Reply;
  readonly before: State;
  readonly expected: Outcome;
}

/** A theorem that the model does not share gets the longer search. */
const ROUTINE: Search = { size: 2, budget: 6_000 };
const FOREIGN: Search = { size: 2, budget: 40_000 };
const THOROUGH: Search = { size: 3, budget: 300_000 };

/**
 * The model reads the symbols of a wrong extension in one way. A theorem false on that reading is false on all
 * only if it leaves no choice: it has no new constant, or it is a definition.
 */
function leavesNoChoice(
  before: Theory,
  step: Step,
  condition: Condition | undefined,
  theorem: Theorem,
): boolean {
  // Where the size of the subset depends on a free variable, no type is in bijection with it for every value.
  if (step.rule === 'NEW_TYPE') return condition === 'typedef-closed';
  if (step.rule === 'NEW_SPECIFICATION') return false;
  if (step.rule !== 'SPECIFY_CONSTANTS') return true;
  const isOld = (term: Term): boolean =>
    atoms(term).every((atom) => atom.kind === 'var' || findConstant(before, atom.name));
  const sides = equationSides(theorem.concl);
  return (
    termsOf(theorem).every(isOld) ||
    (theorem.hyps.length === 0 && sides?.left.kind === 'const' && isOld(sides.right))
  );
}

/**
 * Whether the model knows what the symbols in the kernel's reply stand for. It does not when it could make nothing
 * of an extension, nor when a name is taken twice, since the kernel may then have two symbols of that name.
 */
const isReadable = (step: Step, { broken, theorems }: Outcome): boolean =>
  namesIn(step).length === 0 || (theorems.length > 0 && !broken.some((name) => name.endsWith('-fresh')));

/** An ill-typed replacement for a variable that the premise does not have: checking it only when it is used is sound. */
function isIdlePair(before: State, step: Step, condition: Condition): boolean {
  if (condition !== 'inst-types' || step.rule !== 'INST') return false;
  const terms = termsOf(findTheorem(before, step.premises[0])!);
  return step.terms.every(
    ([x, t]) =>
      sameType(typeOf(x), typeOf(t)) || !terms.some((term) => x.kind === 'var' && isFreeIn(x, term)),
  );
}

function judgeAcceptance(
  profile: Profile,
  before: State,
  step: Step,
  expected: Outcome,
  theorems: readonly Theorem[],
  { tally, isEvaluated, equality }: Session,
): Fault | undefined {
  const theory = theoryOfStep(expected.next.theory, step);
  if (step.rule === 'OWN')
    return formFault(theory, theorems) ?? meaningFault(theory, theorems, FOREIGN, tally);
  // A kernel need not be as strict as it may be.
  const condition = expected.broken.find((name) => name !== expected.restriction);
  const difference = condition
    ? undefined
    : disagreement(profile, step, theorems, expected.theorems, equality);
  // What is equal to the model's theorem is well formed and true with it.
  if (!condition && !difference && !isEvaluated && !mayRename(profile, step)) return undefined;
  const isTolerated = condition !== undefined && declares(profile.tolerated, condition, step);
  const isDeclared =
    difference &&
    difference.part !== 'axioms' &&
    takesLiberty(profile, { before, step, given: theorems, expected: expected.theorems });
  const search = isDeclared ? FOREIGN : (condition && !isTolerated) || difference ? THOROUGH : ROUTINE;
  // Definitions that go round in a circle are no recipe for a model, so meaning has nothing to say of them.
  const hasMeaning =
    isReadable(step, expected) &&
    condition !== 'dependencies-terminate' &&
    (!(condition ?? difference) ||
      theorems.every((theorem) => leavesNoChoice(before.theory, step, condition, theorem)));
  const untruth = (): Fault | undefined =>
    step.rule === 'COMPUTE'
      ? valueFault(step, theorems, tally)
      : meaningFault(theory, theorems, search, tally);
  const fault =
    (isReadable(step, expected) ? formFault(theory, theorems) : undefined) ??
    (hasMeaning ? untruth() : undefined);
  if (!condition)
    return fault ? { ...fault, part: difference?.part } : isDeclared && hasMeaning ? undefined : difference;
  const unchecked = `did not check that ${conditionMeanings[condition]}`;
  if (isTolerated && (fault ?? ((hasMeaning && !isClash({ condition })) || theorems.length === 0)))
    return fault && { ...fault, part: 'conclusion' };
  if (isTolerated)
    return {
      kind: 'note',
      condition,
      isUnjudged: true,
      message: `${unchecked}, and no oracle can judge what it gave`,
    };
  if (fault) return { ...fault, condition, message: `${unchecked}, and ${fault.message}` };
  return isIdlePair(before, step, condition)
    ? { kind: 'note', condition, message: `${unchecked}, for a variable that does not occur` }
    : { kind: 'deviation', condition, message: unchecked };
}

/** The excuse holds only for a step whose validity turns on termination. */
const givesUpOnTermination = (reply: Reply, { conditions }: Outcome): boolean =>
  'refused' in reply && reply.condition === 'termination-undecided' && 'dependencies-terminate' in conditions;

function judgeStep(
  profile: Profile,
  before: State,
  step: Step,
  expected: Outcome,
  reply: Reply,
  session: Session,
): Fault | undefined {
  if ('crashed' in reply) return { kind: 'crash', message: reply.hung ? 'hung' : 'crashed' };
  if ('theorems' in reply)
    return (
      judgeAcceptance(profile, before, step, expected, reply.theorems, session) ?? flawIn(reply.theorems)
    );
  // There is no telling which steps of its own rules are valid.
  if (step.rule === 'OWN') return undefined;
  if (expected.broken.length === 0) return { kind: 'refusal', message: 'refused a valid step' };
  // Where the model could make nothing of the arguments, it did not get to the remaining conditions.
  if (expected.theorems.length === 0) return undefined;
  if (
    reply.condition === undefined ||
    expected.broken.some((name) => name === reply.condition) ||
    reply.condition === 'termination-undecided'
  )
    return undefined;
  return { kind: 'note', message: 'refused a wrong step, but named a condition that it meets' };
}

/** The steps that follow were drawn for the model's theorems and the model's theory. */
function hasLeftTheModel(
  profile: Profile,
  step: Step,
  { broken, theorems }: Outcome,
  reply: Reply,
  equality: Equality,
): boolean {
  if (!('theorems' in reply)) return broken.length === 0 && !leavesTheory(step.rule);
  if (broken.length > 0) return !leavesTheory(step.rule);
  return (
    (mayRename(profile, step) || profile.stronger !== undefined) &&
    !theorems.every((model, i) => equality.sequents(reply.theorems[i]!, model))
  );
}

export function judge(
  profile: Profile,
  followed: Followed,
  replies: readonly Reply[],
  judging: Judging = {},
): Incident | undefined {
  const [{ tally, measurer }, session] = [judging, { ...judging, equality: new Equality() }];
  const refusedNames = new Set<string>();
  for (const [index, reply] of replies.entries()) {
    const step = routed(profile.routes, followed.steps[index]!);
    const { before, expected } = followed.taken[index]!;
    const [isValid, unknown] = [expected.broken.length === 0, tally?.counts.unknown];
    if (!('crashed' in reply)) measurer?.step(step, expected);
    tally?.countStep(step.rule, expected.conditions);
    // A kernel may give up on termination, which is undecidable. That is unknown, and ends the derivation.
    // So may the model, on a computation that it has not drawn itself.
    if ((givesUpOnTermination(reply, expected) || expected.undecided) && isValid) {
      tally?.countMeaning(false);
      break;
    }
    let fault = judgeStep(profile, before, step, expected, reply, session);
    // An article checker that refuses only the export has made another theorem, for which there is no excuse.
    if (fault?.kind === 'refusal' && 'refused' in reply && reply.condition !== 'export') {
      if (mayDecline(profile, followed, index, reply.refused)) fault = undefined;
      else if (namesIn(step).some((name) => refusedNames.has(name)))
        fault = { kind: 'note', message: 'refused a name that an earlier, refused step had left taken' };
    }
    if (fault) return { ...fault, derivation: followed.steps.slice(0, index + 1), reply, before, expected };
    // A rule of its own has passed only where its result was seen to be true.
    const isShown =
      'theorems' in reply &&
      (step.rule !== 'OWN' || (reply.theorems.length > 0 && tally?.counts.unknown === unknown));
    if (isValid && isShown) tally?.countAcceptance(step);
    else if (isValid && 'refused' in reply) tally?.countDeclined(step.rule);
    if (hasLeftTheModel(profile, step, expected, reply, session.equality)) break;
    if ('refused' in reply) for (const name of namesIn(step)) refusedNames.add(name);
  }
  return undefined;
}
