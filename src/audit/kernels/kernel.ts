// What the audit needs of a kernel.
import type { Followed } from '../../../generators/derivations/draft.js';
import type { Dimension } from '../../../generators/derivations/reach/dimensions.js';
import { referencesOf, widthOf, type Derivation, type Step } from '../../../spec/calculi/step.js';
import { sameSequent } from '../../../spec/language/alpha.js';
import type { Sequent } from '../../../spec/language/sequent.js';
import type { Term } from '../../../spec/language/term.js';
import type { Profile } from '../profiles/profile.js';

export interface Theorem extends Sequent {
  /** The axioms that it rests on, if the kernel tracks them. */
  readonly axioms?: readonly Term[];
  /** What is wrong with the kernel's own object in a way that no sequent can show. */
  readonly flaw?: string;
}

export type Reply =
  | { readonly theorems: readonly Theorem[] }
  /** `condition` is the broken condition, if the kernel calls it by the model's name. */
  | { readonly refused: string; readonly condition?: string }
  | { readonly crashed: string; readonly hung?: boolean };

/** A kernel that is given one step at a time. */
export interface Adapter {
  readonly profile: Profile;
  /** Forgets all theorems and all extensions of the theory. */
  reset(): void | Promise<void>;
  apply(step: Step): Reply | Promise<Reply>;
  close?(): void | Promise<void>;
}

export interface RunOptions {
  /** The time for one step, in place of the kernel's usual. */
  readonly seconds?: number;
  /** Once this holds, the rest of a long derivation may be left out. */
  readonly isOver?: () => boolean;
}

export interface Kernel {
  readonly profile: Profile;
  /** The seconds that a step may take, if the kernel can be timed. */
  readonly stepTime?: number;
  /** It is spoken to in whole derivations, and not in steps. */
  readonly takesDerivations?: boolean;
  /** How many runs may be begun before the first is awaited. */
  readonly lookahead?: number;
  /** Sizes beyond which this way of connecting is too slow to be of use. */
  readonly limits?: Readonly<Partial<Record<Dimension, number>>>;
  /** A reply for each step, from a fresh start. The list ends early at a crash, or at a step whose premise failed. */
  run(followed: Followed, options?: RunOptions): Promise<Reply[]>;
  /** Whether it takes every step, right or wrong, and gives each of these theorems at the step with that number. */
  proves(
    derivation: Derivation,
    claims: ReadonlyMap<number, Sequent>,
    options?: RunOptions,
  ): Promise<boolean>;
  /** Drops the runs that were begun and will not be awaited. */
  abandon?(): void;
  close(): Promise<void>;
}

export function kernelOf(
  profile: Profile,
  run: (steps: Derivation, taken: Followed['taken'] | undefined, options?: RunOptions) => Promise<Reply[]>,
  close: () => void | Promise<void>,
): Kernel {
  return {
    profile,
    run: ({ steps, taken }, options) => run(steps, taken, options),
    async proves(derivation, claims, options) {
      const replies = await run(derivation, undefined, options);
      return derivation.every(({ id }, i) => {
        const [reply, claim] = [replies[i], claims.get(id)];
        return (
          reply &&
          'theorems' in reply &&
          (!claim || (reply.theorems[0] && sameSequent(reply.theorems[0], claim)))
        );
      });
    },
    close: async () => close(),
  };
}

/** An adapter of our own, which can be told how long a step may take. */
export interface TimedAdapter extends Adapter {
  apply(step: Step, seconds?: number): Reply | Promise<Reply>;
}

export function stepwise(adapter: TimedAdapter, stepTime?: number): Kernel {
  async function run(steps: Derivation, _: unknown, { seconds, isOver }: RunOptions = {}): Promise<Reply[]> {
    await adapter.reset();
    const replies: Reply[] = [];
    const established = new Set<number>();
    for (const step of steps) {
      if (
        !referencesOf(step).every((id) => established.has(id)) ||
        (replies.length % 16 === 15 && isOver?.())
      )
        break;
      const reply = await adapter.apply(step, seconds);
      replies.push(reply);
      if ('crashed' in reply) break;
      if ('theorems' in reply) for (let i = 0; i < widthOf(step); i++) established.add(step.id + i);
    }
    return replies;
  }
  return { ...kernelOf(adapter.profile, run, () => adapter.close?.()), stepTime };
}
