// From a small derivation and a recipe to a large one that tests the same thing.
import { findTheorem } from '../../../spec/calculi/derivation.js';
import {
  mapReferences,
  premisesOf,
  referencesOf,
  termArguments,
  widthOf,
  type Derivation,
  type Move,
  type Step,
} from '../../../spec/calculi/step.js';
import {
  atoms,
  equation,
  freeVariables,
  typeOf,
  typeVariablesInTerm,
  variable,
  type Variable,
} from '../../../spec/language/term.js';
import { isWellFormedTerm } from '../../../spec/language/formation.js';
import { bool } from '../../../spec/language/type.js';
import { seededDice } from '../../dice.js';
import type { Dialect } from '../dialect.js';
import { Draft, type Followed } from '../draft.js';
import { assume, namedByVariables } from '../premises.js';
import { contextFor, extraTypeVariables, showing, type Surroundings } from './contexts.js';
import { among, isPaddingName, type Dimension, type Stretch } from './dimensions.js';
import { addSteps, gapIn, moreSymbols } from './history.js';
import { burdening } from './hypotheses.js';
import { longNaming, renamed, type Naming } from './names.js';
import { morePairs } from './pairs.js';
import { filled, SITE } from './sites.js';
import { withDeepTypes, withWideTypes, type Retyped } from './types.js';

export interface Recipe {
  /** A small derivation, with sites. */
  readonly base: Derivation;
  readonly naming?: Naming;
  /** At most one for each dimension. */
  readonly stretches: readonly Stretch[];
}

export interface Stretched extends Followed {
  /** For the number of each step that the base has too, its index there. The other steps are padding. */
  readonly core: ReadonlyMap<number, number>;
}

/** The most nodes in a sequent, where substitution has multiplied the padding. */
const LARGEST = 60_000;

const isDefinition = (step: Step): boolean => /^(DEFINE|SPECIFY|NEW)_/.test(step.rule);

/** The variable x, or else the first. */
function focusOf(base: Derivation): number {
  const variables = variablesIn(base);
  return Math.max(
    0,
    variables.findIndex(({ name }) => name === 'x'),
  );
}

const variablesIn = (derivation: Derivation): Variable[] =>
  derivation
    .flatMap(termArguments)
    .flatMap(atoms)
    .filter((atom): atom is Variable => atom.kind === 'var' && atom.name !== SITE);

/** A defined type takes the type variables of the padding as parameters too. */
function withParameters(draft: Draft, move: Move, { place, style }: Pick<Stretch, 'place' | 'style'>): Move {
  if (!('parameters' in move)) return move;
  const witness = 'term' in move ? move.term : findTheorem(draft.state, move.premises[0])!.concl;
  const predicate = move.rule === 'DEFINE_TYPE' && witness.kind === 'app' ? witness.fn : witness;
  const parameters = among(
    seededDice(style),
    place,
    move.parameters,
    typeVariablesInTerm(predicate).filter(isPaddingName),
  );
  return { ...move, parameters: draft.dialect.typeParameters === 'sorted' ? parameters.sort() : parameters };
}

/** A set of variables may lose any one of them. So now and then ABS is asked for each. */
function sweepVariables(draft: Draft, large: Derivation, { style }: Stretch): void {
  if (style % 8 > 0) return;
  const term = large
    .flatMap(termArguments)
    .find(
      (each) =>
        isWellFormedTerm(draft.state.theory, each) &&
        freeVariables(each).some(({ name }) => isPaddingName(name)),
    );
  const premise = term && assume(draft, equation(term, variable('q', typeOf(term))));
  if (premise)
    for (const x of freeVariables(term)) draft.add({ rule: 'ABS', term: x, premises: [premise.id] });
}

/** The names and the types of the large derivation, on the terms of the small one. */
function recoloured(
  { base, naming }: Recipe,
  along: (dimension: Dimension) => Stretch | undefined,
  dialect: Dialect,
): Retyped {
  const [long, deep, wide] = [along('nameLength'), along('typeDepth'), along('arity')];
  let derivation = naming ? renamed(base, naming) : base;
  if (long) derivation = renamed(derivation, longNaming(derivation, dialect, long));
  const widened = wide ? withWideTypes(derivation, wide) : { declarations: [], derivation };
  const deepened = deep ? withDeepTypes(widened.derivation, deep, dialect) : { ...widened, declarations: [] };
  return { ...deepened, declarations: [...widened.declarations, ...deepened.declarations] };
}

/** The model takes each step anew. One that has left the dialect is dropped, with all that rests on it. */
export function stretched(recipe: Recipe, dialect: Dialect): Stretched {
  const stretches = recipe.stretches.filter(({ size }) => size > 0);
  const along = (dimension: Dimension): Stretch | undefined =>
    stretches.find((each) => each.dimension === dimension);
  const { declarations, derivation: small } = recoloured(recipe, along, dialect);
  const surroundings: Surroundings = {
    mustBeClosed: small.some(isDefinition),
    focus:
      (stretches.length > 0 ? variablesIn(small)[focusOf(recipe.base)] : undefined) ?? variable('x', bool),
  };
  const lengthenings = [along('termPairs'), along('typePairs')].flatMap((each) =>
    each ? morePairs(each, surroundings) : [],
  );
  const manySymbols = along('symbols');
  const symbols = manySymbols && moreSymbols(small, manySymbols, dialect);
  const contexts = [
    symbols?.context,
    ...lengthenings.map(({ context }) => context),
    ...stretches.map((each) => contextFor(each, surroundings)),
  ];
  const large = filled(small, (term) => contexts.reduce((inner, context) => context?.(inner) ?? inner, term));

  const draft = new Draft(IDLE_DICE, dialect, 1);
  draft.largest = Infinity;
  draft.drawsManner = false;
  for (const declaration of declarations) draft.add(declaration);
  const [hypotheses, steps, typeVariables] = [along('hypotheses'), along('steps'), along('typeVariables')];
  const frees = along('freeVariables');
  const burden = hypotheses && burdening(draft, hypotheses);
  const numbers = new Map([[0, draft.here]]);
  const core = new Map<number, number>();

  const isUsed = (name: string): boolean =>
    small
      .flatMap(termArguments)
      .flatMap(atoms)
      .some((atom) => atom.kind === 'const' && atom.name === name);

  function grown(step: Step): Move {
    let move: Move = mapReferences(step, (id) => numbers.get(id)!);
    if (burden && 'premises' in move) {
      const premises = burden(premisesOf(move).map((id) => findTheorem(draft.state, id)!));
      move = { ...move, premises: premises.map((premise) => premise!.id) } as unknown as Move;
    }
    for (const { lengthen } of lengthenings) move = lengthen(draft, move);
    if (typeVariables && move.rule === 'DEFINE_CONSTANT' && !isUsed(move.name))
      move = { ...move, term: showing(extraTypeVariables(typeVariables), move.term) };
    return withParameters(draft, namedByVariables(draft, move), typeVariables ?? { place: 'last', style: 0 });
  }

  for (const [index, step] of large.entries()) {
    if (index === symbols?.gap) for (const move of symbols.moves) draft.add(move);
    if (steps && index === gapIn(large, steps)) addSteps(draft, large, steps);
    if (!referencesOf({ ...step, source: undefined }).every((id) => numbers.has(id))) continue;
    const move = grown(step);
    const [id, before] = [draft.nextId, draft.state];
    draft.largest = ['INST', 'SUBST', 'BETA_CONV', 'BETA_RIGHT', 'SPEC'].includes(move.rule)
      ? LARGEST
      : Infinity;
    draft.add(move);
    draft.largest = Infinity;
    if (draft.nextId > id) core.set(id, index);
    if (draft.state !== before) for (let i = 0; i < widthOf(step); i++) numbers.set(step.id + i, id + i);
  }
  if (frees && !surroundings.mustBeClosed) sweepVariables(draft, large, frees);
  return { steps: draft.steps, taken: draft.taken, core };
}

/** The draft only follows what it is given. */
const IDLE_DICE = seededDice(0);
