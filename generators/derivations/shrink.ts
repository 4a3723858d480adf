// Simpler derivations. Well-formed arguments stay well formed, and shared nodes stay shared.
import type { Calculus } from '../../spec/calculi/calculus.js';
import { theoryOfStep } from '../../spec/calculi/catalogue/compute/vocabulary.js';
import { attempt, findTheorem, follow, isApplicable, start } from '../../spec/calculi/derivation.js';
import {
  mapReferences,
  mapStep,
  referencesOf,
  termArguments,
  typeArguments,
  widthOf,
  type Derivation,
  type Step,
} from '../../spec/calculi/step.js';
import { isWellFormedTerm, isWellFormedType } from '../../spec/language/formation.js';
import {
  atoms,
  distinctTerms,
  equationSides,
  sameTerm,
  sizeOf,
  subterms,
  type Term,
} from '../../spec/language/term.js';
import { sameType, subtypes, typeKey, type Type } from '../../spec/language/type.js';
import { simplerComputations } from './compute/shrink.js';
import { speaks, type Dialect } from './dialect.js';
import { everywhere, inType, retyping } from '../terms/rewrite.js';
import { smallerTerms, smallerTypes, standIns } from '../terms/shrink.js';

const same = <T>(value: T): T => value;

/** Without the steps whose premises are not proved, and with a count of the steps that have ill-formed arguments. */
function tidy(derivation: Derivation, dialect: Dialect): { steps: Step[]; illFormed: number } {
  let state = start(dialect.calculus);
  const steps: Step[] = [];
  let illFormed = 0;
  for (const step of derivation) {
    if (!isApplicable(state, step)) continue;
    const outcome = attempt(state, step);
    if (!speaks(dialect, state, step, outcome)) continue;
    const theory = theoryOfStep(state.theory, step);
    const wellFormed =
      termArguments(step).every((term) => isWellFormedTerm(theory, term)) &&
      typeArguments(step).every((type) => isWellFormedType(theory, type));
    if (!wellFormed) illFormed++;
    steps.push(step);
    if (outcome.broken.length === 0) state = outcome.next;
  }
  return { steps, illFormed };
}

/** The last step, the steps that prove its premises, and any that do something other than prove a theorem. */
export function essentials(derivation: Derivation): Derivation {
  const needed = new Set<number>();
  const isNeeded = (step: Step, i: number): boolean =>
    i === derivation.length - 1 ||
    needed.has(step.id) ||
    (widthOf(step) > 1 && needed.has(step.id + 1)) ||
    step.rule === 'DELETE_TYPE' ||
    (step.rule !== 'BINDER_LIST' &&
      ['name', 'names', 'constant', 'constants', 'step', 'optIn'].some((field) => field in step));
  const kept: Step[] = [];
  for (const [i, step] of [...derivation.entries()].reverse()) {
    if (!isNeeded(step, i)) continue;
    for (const id of referencesOf(step)) needed.add(id);
    kept.unshift(step);
  }
  return kept;
}

function* fewerSteps(derivation: Derivation, calculus: Calculus): Generator<Derivation> {
  yield essentials(derivation);
  for (const i of derivation.keys()) yield derivation.toSpliced(i, 1);
  const state = follow(start(calculus), derivation);
  for (const [i, step] of [...derivation.entries()].reverse()) {
    // Go back to the theory before it.
    if (derivation.some((later) => 'step' in later && later.step === step.id)) {
      const before = derivation[i - 1]?.id ?? 0;
      yield derivation
        .toSpliced(i, 1)
        .map((later) => ('step' in later && later.step === step.id ? { ...later, step: before } : later));
    }
    // Use one of its premises in its stead, or reach much the same theorem in one step.
    for (const premise of referencesOf({ ...step, source: undefined })) {
      const rest = derivation.toSpliced(i, 1);
      yield essentials(rest.map((later) => mapReferences(later, (id) => (id === step.id ? premise : id))));
    }
    const concl = referencesOf(step).length > 0 ? findTheorem(state, step.id)?.concl : undefined;
    const left = concl && equationSides(concl)?.left;
    for (const [rule, term] of [
      ['REFL', left],
      ['BETA', left],
      ['ASSUME', concl],
    ] as const) {
      if (term) yield essentials(derivation.with(i, { id: step.id, rule, term }));
    }
  }
}

function* simplerSteps(step: Step): Generator<Step> {
  if (step.source) yield { ...step, source: undefined };
  if (step.route !== undefined && step.rule !== 'OWN') yield { ...step, route: undefined };
  if (step.rule === 'GENL' || step.rule === 'ABS_LIST' || step.rule === 'BINDER_LIST')
    for (const i of step.markers.keys()) yield { ...step, markers: step.markers.toSpliced(i, 1) };
  if ('terms' in step)
    for (const i of step.terms.keys()) yield { ...step, terms: step.terms.toSpliced(i, 1) };
  if ('types' in step)
    for (const i of step.types.keys()) yield { ...step, types: step.types.toSpliced(i, 1) };
  if ((step.rule === 'BETA' || step.rule === 'BETA_CONV') && step.term.kind === 'app')
    yield { id: step.id, rule: 'REFL', term: step.term.fn };
  if ('term' in step) for (const term of subterms(step.term).slice(1)) yield { ...step, term };
  for (const term of termArguments(step)) {
    for (const smaller of smallerTerms(term))
      yield mapStep(step, { term: (t) => (t === term ? smaller : t), type: same });
  }
}

const typesIn = (derivation: Derivation): Type[] =>
  derivation.flatMap((step) => [
    ...typeArguments(step),
    ...termArguments(step)
      .flatMap(atoms)
      .map((atom) => atom.type),
  ]);

/** The same change in every step, since steps must go on fitting each other. */
function* simplerThroughout(derivation: Derivation): Generator<Derivation> {
  const parts = distinctTerms(derivation.flatMap(termArguments).flatMap(subterms)).sort(
    (a, b) => sizeOf(b) - sizeOf(a),
  );
  const replacing = (part: Term, smaller: Term): Derivation => {
    const term = everywhere((t) => (sameTerm(t, part) ? smaller : undefined));
    return derivation.map((step) => mapStep(step, { term, type: same }));
  };
  for (const part of parts) for (const smaller of standIns(part)) yield replacing(part, smaller);
  const types = new Map(
    typesIn(derivation)
      .flatMap(subtypes)
      .map((type) => [typeKey(type), type]),
  );
  for (const part of types.values()) {
    for (const smaller of smallerTypes(part)) {
      const type = inType((t) => (sameType(t, part) ? smaller : undefined));
      const term = retyping(type);
      yield derivation.map((step) => mapStep(step, { term, type }));
    }
  }
}

/** Steps, then nodes of terms, then the rest: of which variables count double, and the theory's own symbols triple. */
function weightOf(derivation: Derivation): number {
  const terms = derivation.flatMap(termArguments);
  const parts = [...typesIn(derivation).flatMap(subtypes), ...terms.flatMap(atoms)];
  const rest = parts.map(({ kind, name }) =>
    kind === 'tyvar' || kind === 'var' ? 2 : ['bool', '->', '='].includes(name) ? 1 : 3,
  );
  return (
    derivation.length * 1e9 +
    derivation.flatMap(({ route, source }) => [route, source].filter(Boolean)).length +
    terms.reduce((sum, term) => sum + sizeOf(term), 0) * 1e5 +
    rest.reduce((sum: number, each) => sum + each, 0)
  );
}

export function* smallerDerivations(given: Derivation, dialect: Dialect): Generator<Derivation> {
  // A site can spoil a step, and so leave later ones without their premise.
  const { steps: derivation, illFormed } = tidy(given, dialect);
  function* candidates(): Generator<Derivation> {
    yield* fewerSteps(derivation, dialect.calculus);
    const last = derivation.at(-1);
    if (last?.rule === 'COMPUTE') {
      for (const simpler of simplerComputations(last)) yield derivation.with(-1, simpler);
      return;
    }
    yield* simplerThroughout(derivation);
    for (const [i, step] of derivation.entries())
      for (const simpler of simplerSteps(step)) yield derivation.with(i, simpler);
  }
  const weight = weightOf(derivation);
  for (const candidate of candidates()) {
    const tidied = tidy(candidate, dialect);
    if (tidied.steps.length > 0 && tidied.illFormed <= illFormed && weightOf(tidied.steps) < weight)
      yield tidied.steps;
  }
}
