// Many hypotheses: a theorem that has them, and the way to add them to any other.
import { attempt, type Proved } from '../../../spec/calculi/derivation.js';
import type { Move } from '../../../spec/calculi/step.js';
import { app, typeOf, variable, type Term, type Variable } from '../../../spec/language/term.js';
import { bool, curried, type Type } from '../../../spec/language/type.js';
import { seededDice } from '../../dice.js';
import type { Draft } from '../draft.js';
import { assume, join, refl, weakened, type Attempt } from '../premises.js';
import { paddingName, paddingNames, type Stretch } from './dimensions.js';

const v = variable(paddingName('n', 1), bool);

/** A hypothesis, from the variable that tells it from the others. */
interface Shape {
  readonly type: Type;
  readonly of: (h: Variable) => Term;
}

const applied = (...args: readonly Term[]): Shape => ({
  type: curried(args.map(typeOf), bool),
  of: (h) => app(h, ...args),
});

/** Kernels order terms by their shape first. These come before, and after, the usual formulas. */
const [EARLY, LATE] = [applied(), applied(v, v)];

/** Hypotheses that differ only far from their roots, where a hash does not look. */
const wrapper = variable(paddingName('g', 1), curried([bool], bool));
const BURIED: Shape = {
  type: bool,
  of: (h) => Array.from({ length: 6 }).reduce<Term>((inner) => app(wrapper, inner), h),
};

/** Γ ⊢ v = v, with a hypothesis for each variable. Where there is INST, each few steps double Γ. */
function carrier(draft: Draft, variables: readonly Variable[], shape: (h: Variable) => Term): Attempt {
  if (variables.length === 1) return weakened(draft, refl(draft, v), assume(draft, shape(variables[0]!)));
  const half = (variables.length + 1) >> 1;
  const [left, right] = [variables.slice(0, half), variables.slice(-half)];
  const first = carrier(draft, left, shape);
  const terms = left.map((h, i) => [h, right[i]!] as const);
  const renaming: Move | undefined = first && { rule: 'INST', terms, premises: [first.id] };
  // Not every kernel will instantiate a hypothesis.
  const canRename =
    renaming &&
    draft.has('INST') &&
    draft.has('TRANS') &&
    attempt(draft.state, { ...renaming, id: 0 }).broken.length === 0;
  if (!canRename) return weakened(draft, first, carrier(draft, variables.slice(half), shape));
  return join(draft, 'TRANS', first, draft.add(renaming));
}

/** Adds the steps that gather the hypotheses. Gives a way to put them on the premises of a step. */
export function burdening(
  draft: Draft,
  { size, place, style }: Stretch,
): (premises: readonly Proved[]) => Attempt[] {
  const dice = seededDice(style);
  const shapes = dice.chance(size > 200 ? 0.04 : 0.2)
    ? [BURIED]
    : place === 'first'
      ? [LATE]
      : place === 'last'
        ? [EARLY]
        : [EARLY, LATE];
  const sides = dice.weighted([
    [2, 'first'],
    [2, 'second'],
    [2, 'same'],
    [2, 'interleaved'],
  ] as const);
  const names = paddingNames(dice, 'h', size, place);
  // Interleaved, each of two premises lacks a third of what the other has.
  const sets =
    sides === 'interleaved' && size > 2
      ? [0, 1].map((side) => names.filter((_, i) => i % 3 !== side))
      : [names];
  const shapeOf = new Map(names.map((name, i) => [name, shapes[Math.floor((i * shapes.length) / size)]!]));
  const variableOf = (name: string): Variable => variable(name, shapeOf.get(name)!.type);
  const carriers = sets.map((set) =>
    shapes
      .flatMap((shape) => {
        const variables = set.filter((name) => shapeOf.get(name) === shape).map(variableOf);
        return variables.length > 0 ? [carrier(draft, variables, shape.of)] : [];
      })
      .reduce((some, others) => weakened(draft, some, others)),
  );
  // A set may lose any one of its members. So now and then ABS is asked for the variable of each.
  const [first] = carriers;
  if (first && style % 6 === 0)
    for (const name of sets[0]!) draft.add({ rule: 'ABS', term: variableOf(name), premises: [first.id] });
  const done = new Map<string, Attempt>();
  const burdened = (theorem: Proved, side: number): Attempt => {
    const key = `${theorem.id} ${side % carriers.length}`;
    if (theorem.hyps.length >= sets[0]!.length) return theorem;
    if (!done.has(key))
      done.set(key, weakened(draft, theorem, carriers[side % carriers.length], place === 'first') ?? theorem);
    return done.get(key);
  };
  return (premises) =>
    premises.map((theorem, i) =>
      premises.length > 1 && sides === (i === 0 ? 'second' : 'first') ? theorem : burdened(theorem, i),
    );
}
