// The adapter for an OpenTheory checker, of which only acceptance or rejection can be seen.
// The valid steps of a derivation go in one article, which exports what the model makes of each. Every wrong step goes
// in an article of its own, and so does one wrong export.
import { SORTS } from '../../../generators/derivations/dialect.js';
import { holLightRules } from '../../../generators/derivations/draw.js';
import type { Followed } from '../../../generators/derivations/draft.js';
import type { Outcome } from '../../../spec/calculi/derivation.js';
import type { Derivation, Step } from '../../../spec/calculi/step.js';
import type { Sequent } from '../../../spec/language/sequent.js';
import { equation, sizeOf, variable } from '../../../spec/language/term.js';
import { bool } from '../../../spec/language/type.js';
import { standardName, UNWRITABLE } from '../../opentheory/names.js';
import { articleOf } from '../../opentheory/writer/from-steps.js';
import { ToolError } from '../../files/input.js';
import { Checker, type Errand } from './articles/checker.js';
import { ChildFailure } from './child.js';
import type { Kernel, Reply, RunOptions } from './kernel.js';
import type { Profile } from '../profiles/profile.js';

const profile: Profile = {
  name: 'article',
  rules: holLightRules.filter(
    (rule) => !['DEFINE_INSTANCE', 'DEFINE_SUBTYPE', 'CHECKOUT', 'MERGE'].includes(rule),
  ),
  unbroken: [
    // An external symbol needs no declaration and has no fixed type or arity, and a name may be defined again.
    ...([
      'type-declared',
      'type-arity',
      'constant-declared',
      'constant-instance',
      'type-fresh',
      'constant-fresh',
    ] as const),
    // betaConv takes any redex, and the format does not say which of two pairs for one variable counts.
    ...(['beta-trivial', 'inst-distinct', 'inst-type-distinct'] as const),
  ],
  typeParameters: 'exact',
  uncarriedNames: Object.fromEntries(SORTS.map((sort) => [sort, UNWRITABLE])),
};

/** So many derivations may be under way, and of each so many steps. */
const [LOOKAHEAD, AT_ONCE] = [24, 12];

interface Entry {
  readonly step: Step;
  readonly outcome: Outcome;
}

/** Undefined for acceptance, and otherwise the checker's last words. */
type Objection = (
  steps: Derivation,
  claims: ReadonlyMap<number, Sequent>,
  constantName?: (name: string) => string,
) => Promise<string | undefined>;

const claimsOf = (outcomes: readonly Outcome[]): Map<number, Sequent> =>
  new Map(outcomes.flatMap(({ theorems }) => theorems.map((theorem) => [theorem.id, theorem])));

/** A theorem with a hypothesis left out, or failing that with another conclusion. */
function misstated({ hyps, concl }: Sequent): Sequent {
  if (hyps.length > 0) return { hyps: hyps.toSpliced(sizeOf(concl) % hyps.length, 1), concl };
  return { hyps, concl: equation(concl, variable('other', bool)) };
}

export async function articleKernel(command: string, seconds: number): Promise<Kernel> {
  const checker = new Checker(command);
  let [errands, dropped] = [0, 0];

  function newErrand(): Errand {
    const rank = ++errands;
    return { rank, isDropped: () => rank <= dropped };
  }

  const asking =
    (time: number = seconds, errand: Errand = newErrand()): Objection =>
    // A derivation's own `T` is not the standard library's, of which a checker may have its own idea.
    (steps, claims, constantName = (name) => name) =>
      checker.objection(
        articleOf(steps, claims, constantName)!,
        Math.round(time * (1000 + 5 * steps.length)) / 1000,
        errand,
      );

  const guarded = <T>(work: Promise<T>): Promise<T | Reply> =>
    work.catch((error: unknown) => {
      if (error instanceof ChildFailure) return { crashed: `the checker ${error.message}`, hung: error.hung };
      throw error;
    });

  /** The first of these valid steps that the checker will not take, found by halving. In a shrunk case it is the last. */
  async function firstFailure(
    valid: readonly Entry[],
    objection: Objection,
  ): Promise<[Entry, Reply] | undefined> {
    async function failureIn(entries: readonly Entry[], exported = entries): Promise<Reply | undefined> {
      const words = await guarded(
        objection(
          entries.map(({ step }) => step),
          claimsOf(exported.map(({ outcome }) => outcome)),
        ),
      );
      return typeof words === 'string' ? { refused: words } : words;
    }
    let failure = valid.length > 0 ? await failureIn(valid) : undefined;
    if (!failure) return undefined;
    let [good, bad] = [0, valid.length];
    while (bad - good > 1) {
      const middle = bad === valid.length ? bad - 1 : (good + bad) >> 1;
      const earlier = await failureIn(valid.slice(0, middle));
      if (earlier) [bad, failure] = [middle, earlier];
      else good = middle;
    }
    const entry = valid[bad - 1]!;
    if (!('refused' in failure) || (await failureIn(valid.slice(0, bad), valid.slice(0, good))))
      return [entry, failure];
    const refused = `(it takes the step, but not the model's theorem as its result) ${failure.refused}`;
    return [entry, { refused, condition: 'export' }];
  }

  async function run(
    { steps, taken }: Followed,
    { seconds: time, isOver }: RunOptions = {},
  ): Promise<Reply[]> {
    const objection = asking(time);
    const all = steps.map((step, i) => ({ step, outcome: taken[i]!.expected }));
    const valid = all.filter(({ outcome }) => outcome.broken.length === 0);
    const probed = valid.findLast(({ outcome }) => outcome.theorems.length === 1);

    async function replyTo(entry: Entry): Promise<Reply> {
      const { step, outcome } = entry;
      const { theorems, broken } = outcome;
      const objectionTo = (claims: ReadonlyMap<number, Sequent>): Promise<string | undefined> =>
        objection([...valid.map((each) => each.step).filter(({ id }) => id < step.id), step], claims);
      if (broken.length > 0) {
        const words = await objectionTo(new Map());
        if (words !== undefined) return { refused: words };
        const isAsModelled = theorems.length > 0 && (await objectionTo(claimsOf([outcome]))) === undefined;
        return { theorems: isAsModelled ? theorems : [] };
      }
      const wrong = entry === probed ? misstated(theorems[0]!) : undefined;
      return {
        theorems:
          wrong && (await objectionTo(new Map([[step.id, wrong]]))) === undefined ? [wrong] : theorems,
      };
    }

    const replies: Promise<Reply>[] = [];
    let hasCrashed = false;
    async function work(): Promise<void> {
      while (replies.length < all.length && !hasCrashed && !(replies.length > 16 && isOver?.())) {
        const reply = guarded(replyTo(all[replies.length]!));
        replies.push(reply);
        if ('crashed' in (await reply)) hasCrashed = true;
      }
    }
    const [failure] = await Promise.all([
      firstFailure(valid, objection),
      ...Array.from({ length: AT_ONCE }, work),
    ]);
    const given = await Promise.all(replies);
    // Every later article holds the step that failed, so the replies end there.
    const at = failure ? all.indexOf(failure[0]) : Infinity;
    return at <= given.length ? [...given.slice(0, at), failure![1]] : given;
  }

  const trivial = await asking()([{ id: 1, rule: 'REFL', term: variable('p', bool) }], new Map()).catch(
    (error: Error) => error.message,
  );
  if (trivial !== undefined) {
    checker.close();
    throw new ToolError(`the checker would not start: on the simplest article it ${trivial}`);
  }
  return {
    profile,
    stepTime: seconds,
    lookahead: LOOKAHEAD,
    // Each wrong step of a long session would start a process, and give it all that went before.
    // And a checker prints what it has proved, which for a deep term takes the reference tool many seconds.
    limits: { steps: 60, depth: 520 },
    run,
    proves: (derivation, claims, options) =>
      asking(options?.seconds)(derivation, claims, standardName).then(
        (words) => words === undefined,
        () => false,
      ),
    abandon() {
      dropped = errands;
      checker.stop();
    },
    close() {
      dropped = Infinity;
      return Promise.resolve(checker.close());
    },
  };
}
