// By which route a kernel is to take a step, and whether with a term of its own making.
import { findTheorem, type State } from '../../spec/calculi/derivation.js';
import type { Move, Source } from '../../spec/calculi/step.js';
import { alphaEqual } from '../../spec/language/alpha.js';
import type { Term } from '../../spec/language/term.js';
import type { Dice } from '../dice.js';
import type { Dialect } from './dialect.js';

/** A source is one of so many latest theorems, and lies no deeper in it than this. */
const [RECENT, DEEPEST] = [4, 4];

/** The parts of a term that stand under no binder, with the paths to them. */
export function partsOf(term: Term, path: string = ''): (readonly [Term, string])[] {
  const isOpen = term.kind === 'app' && path.length < DEEPEST;
  return [
    [term, path],
    ...(isOpen ? [...partsOf(term.arg, `${path}a`), ...partsOf(term.fn, `${path}f`)] : []),
  ];
}

function isSourceOf(state: State, { theorem, path }: Source, term: Term): boolean {
  const concl = findTheorem(state, theorem)?.concl;
  const [part] = (concl && partsOf(concl).find(([, to]) => to === path)) ?? [];
  return part !== undefined && alphaEqual(part, term);
}

const sourcesOf = (state: State, term: Term): Source[] =>
  state.theorems
    .slice(-RECENT)
    .flatMap(({ id, concl }) =>
      partsOf(concl).flatMap(([part, path]) => (part === term ? [{ theorem: id, path }] : [])),
    );

/** The move keeps its route and its source as far as they fit. It gets those that it lacks by the dice, or else the first route. */
export function mannered(dialect: Dialect, state: State, move: Move, dice?: Dice): Move {
  const { route: given, source: named, ...bare } = move;
  const routes = dialect.routes?.[move.rule];
  if (!routes && !dialect.takesSources && given === undefined && !named) return move;
  const route =
    move.rule === 'OWN'
      ? given
      : (routes?.find((each) => each === given) ?? (routes && (dice?.pick(routes) ?? routes[0])));
  // BETA asks for the very name of a binder, which may be another in the kernel's own term.
  const term = dialect.takesSources && 'term' in move && move.rule !== 'BETA' ? move.term : undefined;
  const kept = term && named && isSourceOf(state, named, term) ? named : undefined;
  const source = kept ?? (term && dice?.chance(0.75) ? sourcesOf(state, term).at(-1) : undefined);
  return { ...bare, ...(route !== undefined && { route }), ...(source && { source }) };
}
