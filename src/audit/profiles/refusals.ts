// The valid steps that a kernel may refuse, though the model cannot tell beforehand.
import { hasSymbol, labelOf, symbolsMadeBy } from '../../../generators/derivations/dialect.js';
import type { Followed } from '../../../generators/derivations/draft.js';
import { routed } from '../../../spec/calculi/catalogue/differences.js';
import { attempt, findTheorem } from '../../../spec/calculi/derivation.js';
import { premisesOf, termArguments, typeArguments, type Step } from '../../../spec/calculi/step.js';
import { termsOf } from '../../../spec/language/sequent.js';
import { dialectOf } from './dialect.js';
import type { Profile } from './profile.js';

/** The symbols that have been deleted or redefined before a step, each as its kind and name. */
function goneBefore({ redefines }: Profile, { steps, taken }: Followed, index: number): Set<string> {
  const made = new Set<string>();
  /** By the kernel's name for it, the symbol that has that name now. */
  let current: ReadonlyMap<string, string> = new Map();
  const snapshots = new Map([[0, current]]);
  for (const [i, step] of steps.slice(0, index).entries()) {
    if (taken[i]!.expected.broken.length > 0) continue;
    for (const [kind, name] of symbolsMadeBy(step)) {
      made.add(`${kind} ${name}`);
      current = new Map(current).set(`${kind} ${redefines ? labelOf(name) : name}`, `${kind} ${name}`);
    }
    const deleted =
      step.rule === 'DELETE_TYPE'
        ? `types ${step.type.name}`
        : step.rule === 'DELETE_CONSTANT' &&
          step.constant.kind === 'const' &&
          `constants ${step.constant.name}`;
    if (deleted) current = new Map([...current].filter(([, symbol]) => symbol !== deleted));
    if (step.rule === 'RESTORE') current = snapshots.get(step.step)!;
    snapshots.set(step.id, current);
  }
  for (const symbol of current.values()) made.delete(symbol);
  return made;
}

/** A kernel need not go on with a symbol that it was told to forget, nor with one whose definition rests on that. */
function hasGoneSymbol(profile: Profile, followed: Followed, index: number): boolean {
  const gone = goneBefore(profile, followed, index);
  if (gone.size === 0) return false;
  const partsOf = (i: number): Parameters<typeof hasSymbol>[0] => {
    const [step, { before }] = [followed.steps[i]!, followed.taken[i]!];
    const premises = premisesOf(step).flatMap((id) => termsOf(findTheorem(before, id)!));
    return [...termArguments(step), ...typeArguments(step), ...premises];
  };
  const isAffected = (i: number): boolean =>
    hasSymbol(partsOf(i), (kind, name) => gone.has(`${kind} ${name}`));
  for (const [i, step] of followed.steps.slice(0, index).entries()) {
    const made = followed.taken[i]!.expected.broken.length === 0 ? symbolsMadeBy(step) : [];
    if (made.length > 0 && isAffected(i)) for (const [kind, name] of made) gone.add(`${kind} ${name}`);
  }
  return isAffected(index);
}

/** A kernel need not be as lenient as it may be. */
function isValidOnlyIfStronger(profile: Profile, { steps, taken }: Followed, index: number): boolean {
  if (!profile.stronger) return false;
  const { calculus } = dialectOf({ ...profile, stronger: undefined });
  return attempt({ ...taken[index]!.before, calculus }, steps[index]!).broken.length > 0;
}

export function isInDeclaredWords({ routes, mayRefuse = [] }: Profile, step: Step, words: string): boolean {
  const { rule, route } = routed(routes, step);
  return mayRefuse.some(
    (each) => [undefined, rule, route].includes(each.rule) && new RegExp(each.saying, 'u').test(words),
  );
}

export const mayDecline = (profile: Profile, followed: Followed, index: number, words: string): boolean =>
  isInDeclaredWords(profile, followed.steps[index]!, words) ||
  isValidOnlyIfStronger(profile, followed, index) ||
  hasGoneSymbol(profile, followed, index);
