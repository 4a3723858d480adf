// Named theories under construction. The kernel has no current theory; a prover's scripts need one, and this is it.
import { standardAxioms } from '../../../spec/language/logic.js';
import { once } from '../../../spec/semantics/carrier.js';
import * as kernel from '../../kernel/index.js';
import { standardAxiomOf } from '../../opentheory/standard-axioms.js';
import { Scope } from '../../syntax/scope.js';
import { showRefusal, showSequent, showTerm, showType } from '../../syntax/printer/show.js';
import { lettering } from './generated-names.js';
import { initial } from './initial-theory.js';

/** A rule, tactic or definition that does not apply. */
export class ProofError extends Error {
  override readonly name = 'ProofError';

  constructor(
    message: string,
    readonly code: string = 'proof',
    /** The goals that were left. */
    readonly goals: readonly Pick<kernel.Theorem, 'hyps' | 'concl'>[] = [],
  ) {
    super(message);
  }
}

export class Development {
  /** Those saved in this theory itself. */
  theorems = new Map<string, kernel.Theorem>();
  /** What `simp` rewrites with, the parents' rules included. */
  rewrites: readonly kernel.Theorem[];
  /** Equations that could be rewritten with for ever. `simp` uses them on terms without variables. */
  computations: readonly kernel.Theorem[];
  /** @internal The theorems that came with its extensions. */
  asserted: readonly kernel.Theorem[] = [];
  /** @internal Whether its symbols belong to the standard library. */
  isStandard = false;
  /** @internal Whether it is the work of one statement of a theory file. */
  isStatement = false;
  /** @internal Whether it is dropped at the first failure, so that nothing needs to be taken back. */
  isDisposable = false;
  /** @internal Whether its history has a merge, so that two of its theorems may be from different branches. */
  hasBranches: boolean;

  /** @internal */
  constructor(
    readonly name: string,
    readonly parents: readonly Development[],
    public theory: kernel.Theory = parents.map((parent) => parent.theory).reduce(kernel.mergeTheories),
    /** @internal */
    public scope: Scope = new Scope(...parents.map((parent) => parent.scope)),
  ) {
    this.rewrites =
      parents.length === 1 ? parents[0]!.rewrites : [...new Set(parents.flatMap(({ rewrites }) => rewrites))];
    this.computations = [...new Set(parents.flatMap(({ computations }) => computations))];
    this.hasBranches = parents.length > 1 || parents.some((parent) => parent.hasBranches);
  }

  /** This one and its ancestors, the nearest first. */
  lineage(): Development[] {
    const all = new Set<Development>([this]);
    for (const each of all) for (const parent of each.parents) all.add(parent);
    return [...all];
  }

  /** A theorem saved here or in an ancestor. */
  find(name: string): kernel.Theorem | undefined {
    return this.lineage()
      .find(({ theorems }) => theorems.has(name))
      ?.theorems.get(name);
  }
}

/** The connectives, with the axioms of extensionality and choice. */
export const classical = once(() => {
  const assert = (
    theory: kernel.Theory,
    name: 'extensionality' | 'choice',
  ): ReturnType<typeof kernel.newAxiom> =>
    kernel.newAxiom(theory, name, [], initial().scope.kernelTerm(standardAxioms[name]));
  const extensionality = assert(initial().theory, 'extensionality');
  const choice = assert(extensionality.theory, 'choice');
  const development = new Development('classical', [], choice.theory, new Scope(initial().scope));
  development.asserted = [...initial().definitions.values(), extensionality.theorem, choice.theorem];
  return { development, extensionality: extensionality.theorem, choice: choice.theorem };
});

let active: Development | undefined;

export const current = (): Development => (active ??= new Development('scratch', [classical().development]));

export function enter(development: Development): void {
  active = development;
}

export function within<T>(development: Development, work: () => T): T {
  const outer = active;
  active = development;
  try {
    return work();
  } finally {
    active = outer;
  }
}

/** A fact of pure logic, proved when it is first needed. */
export const lemma = <T>(prove: () => T): (() => T) => once(() => within(classical().development, prove));

/** If the work fails, the current theory is as it was. */
export function atomically<T>(work: () => T): T {
  const development = current();
  if (development.isDisposable) return work();
  const { theory, scope, theorems, rewrites, computations, asserted } = development;
  Object.assign(development, { scope: new Scope(scope), theorems: new Map(theorems) });
  try {
    return work();
  } catch (error) {
    Object.assign(development, { theory, scope, theorems, rewrites, computations, asserted });
    throw error;
  }
}

type Sequent = Pick<kernel.Theorem, 'hyps' | 'concl'>;
type Subject = kernel.Term | kernel.Type | Sequent;

/** As a user may see them: with a letter for each generated name, the same one in all of them. */
export function lettered<S extends Subject>(subjects: readonly S[]): readonly S[] {
  const termsOf = (each: Subject): readonly kernel.Term[] =>
    'concl' in each ? [...each.hyps, each.concl] : 'type' in each ? [each] : [];
  const image = lettering(current().scope, subjects.flatMap(termsOf));
  if (!image) return subjects;
  return subjects.map((each: Subject) =>
    'concl' in each
      ? { hyps: each.hyps.map(image), concl: image(each.concl), restsOn: restsOn(each) }
      : 'type' in each
        ? image(each)
        : each,
  ) as S[];
}

const restsOn = (sequent: Sequent): kernel.Theorem['restsOn'] =>
  'restsOn' in sequent ? (sequent as kernel.Theorem).restsOn : [];

export const showKernelError = ({ message, subjects }: kernel.KernelError): string =>
  showRefusal(current().scope, { message, subjects: lettered(subjects) });

/** A theorem comes with the names of the axioms and oracles that it rests on, other than the standard three. */
export function show(subject: Subject): string {
  const [{ scope }, value] = [current(), lettered([subject])[0]!];
  if (!('concl' in value)) return 'type' in value ? showTerm(scope, value) : showType(scope, value);
  const tags = restsOn(value)
    .filter((assumption) => assumption.kind !== 'axiom' || !standardAxiomOf(assumption))
    .map(({ kind, name }) => `[${kind} ${name}] `);
  return [...new Set(tags)].join('') + showSequent(scope, value);
}

export function fail(message: string, ...subjects: readonly Subject[]): never {
  throw new ProofError(
    subjects.length > 0 ? `${message}: ${lettered(subjects).map(show).join('  and  ')}` : message,
  );
}

/** Remembers what was proved about each key, for as long as the current theory extends the one in which it was. */
export function cached<K extends object, V>(prove: (key: K) => V): (key: K) => V {
  const known = new WeakMap<K, { readonly theory: kernel.Theory; readonly value: V }>();
  return (key) => {
    const [earlier, { theory }] = [known.get(key), current()];
    if (earlier && (earlier.theory === theory || kernel.extendsTheory(theory, earlier.theory)))
      return earlier.value;
    const value = prove(key);
    known.set(key, { theory, value });
    return value;
  };
}
