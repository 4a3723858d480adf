// For a finding that looks like a dialect, the line of a profile that would declare it.
import { differing, readings, restrictions } from '../../../spec/calculi/catalogue/differences.js';
import { findTheorem } from '../../../spec/calculi/derivation.js';
import { premisesOf } from '../../../spec/calculi/step.js';
import { sameSequent } from '../../../spec/language/alpha.js';
import { brokenIn } from '../../../spec/language/conditions.js';
import type { Restriction } from '../../../spec/language/restrictions.js';
import type { Sequent } from '../../../spec/language/sequent.js';
import { isClash } from '../exploit/paradoxes.js';
import type { Incident } from '../findings/judge.js';
import { liberties } from './liberties.js';
import type { Declarations, Profile } from './profile.js';

/** The start of a refusal, up to where it begins to speak of this one case. */
const patternFor = (words: string): string =>
  (/^[^\n"'`\d]{8,60}/u.exec(words)?.[0].trimEnd() ?? words.slice(0, 60)).replace(
    /[\\^$.*+?()[\]{}|/]/g,
    '\\$&',
  );

function stricterWay(
  { marks }: Profile,
  incident: Incident,
  premises: readonly Sequent[],
  words: string,
): Declarations {
  const move = incident.derivation.at(-1)!;
  const use = { move, premises, theorems: incident.expected.theorems, marks };
  const unmet = (Object.keys(restrictions) as Restriction[]).find(
    (name) => restrictions[name](use) === false,
  );
  const rule = move.route ?? move.rule;
  return unmet ? { stricter: [`${rule}:${unmet}`] } : { mayRefuse: [{ rule, saying: patternFor(words) }] };
}

function strongerWay(
  incident: Incident,
  premises: readonly Sequent[],
  given: readonly Sequent[],
): Declarations | undefined {
  const { before, derivation, condition, expected } = incident;
  const step = derivation.at(-1)!;
  const reading = (Object.keys(readings) as (keyof typeof readings)[]).find((name) => {
    // Moving between theories is no rule of a calculus.
    if ('step' in step) return false;
    const { conditions, theorems, used } = differing(before.calculus, { stronger: [name] }).infer(
      before.theory,
      step,
      premises,
    );
    const isSame =
      theorems.length === given.length && theorems.every((each, i) => sameSequent(each, given[i]!));
    return brokenIn(conditions).length === 0 && isSame && (incident.part !== 'axioms' || used !== undefined);
  });
  if (reading) return { stronger: [reading] };
  if (condition?.endsWith('-fresh')) return { unbroken: [condition] };
  if (condition)
    return isClash(incident) ? undefined : { tolerated: [`${step.route ?? step.rule}:${condition}`] };
  if (
    given.length !== expected.theorems.length ||
    given.every((each, i) => sameSequent(each, expected.theorems[i]!))
  )
    return undefined;
  const results = { before, step, given, expected: expected.theorems };
  const liberty = (['variables-apart', 'fewer-hypotheses'] as const).find((name) => liberties[name](results));
  return liberty && { stronger: [`${step.route ?? step.rule}:${liberty}`] };
}

/** There is none for a false or ill-formed theorem, nor for a crash. */
export function declarationFor(profile: Profile, incident: Incident): Declarations | undefined {
  const { kind, reply, before, derivation, condition } = incident;
  const premises = premisesOf(derivation.at(-1)!).map((id) => findTheorem(before, id)!);
  // An article checker that refuses only the export has made another theorem, which is not to be stricter.
  if (kind === 'refusal' && 'refused' in reply)
    return reply.condition === 'export' ? undefined : stricterWay(profile, incident, premises, reply.refused);
  // The rules make nothing of ill-formed arguments.
  if (
    kind !== 'deviation' ||
    !('theorems' in reply) ||
    /^(type|constant)-(?!fresh)|^application-|^binder-variable/.test(condition ?? '')
  )
    return undefined;
  return strongerWay(incident, premises, reply.theorems);
}
