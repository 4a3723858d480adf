// An incident in a form that is small and flat, so that it can be kept, and can pass between threads.
import { stretched, type Recipe } from '../../../generators/derivations/reach/stretch.js';
import type { Rule } from '../../../spec/calculi/step.js';
import { dialectOf } from '../profiles/dialect.js';
import type { Profile } from '../profiles/profile.js';
import type { Reply } from '../kernels/kernel.js';
import { ReplyReader, ReplyWriter } from '../kernels/replies.js';
import { ruleNameOf } from './describe.js';
import { isHang, judge, type Incident } from './judge.js';

export interface Suspect extends Pick<Incident, 'kind' | 'condition' | 'part' | 'isUnjudged'> {
  readonly run: number;
  readonly rule: Rule;
  /** The rule, or the kernel's name for it if it is one of its own. */
  readonly name: string;
  readonly route?: string;
  readonly recipe: Recipe;
  /** The kernel failed at the step with this index, with this reply as JSON. */
  readonly index: number;
  readonly reply: string;
  readonly isHang: boolean;
  /** Why it is only a note. */
  readonly excuse?: string;
}

export function suspectOf(run: number, recipe: Recipe, incident: Incident): Suspect {
  const { kind, condition, part, isUnjudged, derivation, reply } = incident;
  return {
    ...{ kind, condition, part, isUnjudged, run, recipe },
    name: ruleNameOf(derivation.at(-1)!),
    rule: derivation.at(-1)!.rule,
    route: derivation.at(-1)!.route,
    isHang: isHang(incident),
    index: derivation.length - 1,
    reply: JSON.stringify(new ReplyWriter().write(reply)),
  };
}

export const replyOf = ({ reply }: Suspect): Reply => new ReplyReader().read(JSON.parse(reply));

/** Up to the step at which it failed, the kernel did as the model does. */
export function incidentOf(profile: Profile, suspect: Suspect): Incident {
  const followed = stretched(suspect.recipe, dialectOf(profile));
  const earlier = followed.taken
    .slice(0, suspect.index)
    .map(({ expected: { broken, theorems } }): Reply => (broken.length > 0 ? { refused: '' } : { theorems }));
  return judge(profile, followed, [...earlier, replyOf(suspect)], {
    isEvaluated: suspect.kind === 'unsound',
  })!;
}
