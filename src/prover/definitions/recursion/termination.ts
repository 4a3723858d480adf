// The search for a proof that recursive functions end.
import { ASM_MESON_TAC, SIMP_TAC } from '../../automation/tactics.js';
import { arith_ss } from '../../library/numbers.js';
import { GSYM } from '../../rules/natural-deduction.js';
import { standard } from '../../tactics/standard-theorems.js';
import { ProofError } from '../../rules/development.js';
import type { Written } from '../../rules/quotation.js';
import { rightOf, type Term, type Theorem } from '../../rules/terms.js';
import { NO_TAC, REPEAT, THEN, TRY, type Tactic } from '../../tactics/goals.js';
import { STRIP_TAC } from '../../tactics/connectives.js';
import { DECREASING_TAC } from './bounds.js';
import { attempted, contexts } from './congruences.js';
import { Family } from './family.js';
import { guesses, invariants, measuresFrom, ranked, wellFoundedBy, type Measure } from './measures.js';
import { memberAsSet } from './members.js';
import type { Clause } from './primitive.js';
import { structuralOrders } from './subterms.js';
import { Recursion, type Recursive } from './well-founded.js';

/** Each function's rank is above those that it calls with no smaller measure. Nothing, if such calls make a cycle. */
function ranksFor(
  recursion: Recursion,
  measures: readonly Measure[],
  tactic: Tactic,
  isWanted: (from: number, to: number) => boolean,
): number[] | undefined {
  const { family } = recursion;
  const R = rightOf(wellFoundedBy(family, ranked(family, measures)).concl);
  const [ranks, ties] = [family.members.map(() => 0), [] as (readonly [number, number])[]];
  for (const [i, calls] of recursion.calls.entries())
    for (const found of calls.filter(({ j }) => isWanted(family.rows[i]!.j, j))) {
      if (attempted(() => recursion.shown(i, recursion.condition(R, i, found), tactic))) continue;
      ties.push([family.rows[i]!.j, found.j]);
      for (let tie; (tie = ties.find(([from, to]) => ranks[from]! <= ranks[to]!));)
        if ((ranks[tie[0]] = ranks[tie[1]]! + 1) >= ranks.length) return undefined;
    }
  return ranks;
}

/** For several functions, a rank breaks the ties: of the whole measures, or between functions, of their first numbers. */
function* withRanks(
  recursion: Recursion,
  measures: readonly Measure[],
  tactic: Tactic,
): Generator<readonly Measure[], void, void> {
  const { family } = recursion;
  if (measures.length === 1) return yield measures;
  const last = ranksFor(recursion, measures, tactic, () => true);
  if (last) yield ranked(family, measures, last);
  if (measures.every((measure, j) => measure(family.members[j]!.xs).length === 1)) return;
  const firsts = measures.map(
    (measure): Measure =>
      (args) =>
        measure(args).slice(0, 1),
  );
  const second = ranksFor(recursion, firsts, tactic, (from, to) => from !== to);
  if (second) yield ranked(family, measures, second, 1);
}

const guardCount = ({ calls }: Recursion): number => calls.flat().flatMap(({ guards }) => guards).length;

/** Of the contexts in which the calls go down, the induction theorem gets the least. */
export function terminating(clauses: readonly Clause[], measure?: Written, by?: Tactic): Recursive {
  const family = new Family(clauses);
  const readings = contexts(family.hasCalls)
    .map((congruences) => new Recursion(family, congruences))
    .filter((each, i, all) => i === 0 || guardCount(each) > guardCount(all[i - 1]!));
  const fullest = readings.at(-1)!;
  const tactic = by ? THEN(by, TRY(THEN(DECREASING_TAC, NO_TAC))) : DECREASING_TAC;
  const calls = fullest.calls.flat();
  const candidates = measure ? [measuresFrom(measure, family)] : guesses(family, calls);
  const isNested = calls.some(({ args, guards }) => [...args, ...guards].some(family.hasCalls));
  const failures: ProofError[] = [];

  function along(wellFounded: Theorem, invariant?: Term, solve: Tactic = tactic): Recursive | undefined {
    let full;
    try {
      full = fullest.descent(wellFounded, solve, invariant);
    } catch (error) {
      if (!(error instanceof ProofError)) throw error;
      failures.push(error);
      // A tactic that was given may suit the goals without context only.
      if (!by) return undefined;
    }
    for (const recursion of readings.slice(0, -1)) {
      const descent = attempted(() => recursion.descent(wellFounded, solve, invariant));
      if (descent) return recursion.along(descent);
    }
    return full && fullest.along(full);
  }

  for (const invariant of [undefined, ...(isNested ? invariants(family) : [])])
    for (const candidate of candidates)
      for (const measures of withRanks(fullest, candidate, tactic)) {
        const found = along(wellFoundedBy(family, measures), invariant);
        if (found) return found;
      }
  for (const order of measure ? [] : structuralOrders(family)) {
    const found = along(
      order,
      undefined,
      THEN(
        SIMP_TAC(arith_ss(), GSYM(standard('CONJ_ASSOC')), memberAsSet()),
        REPEAT(STRIP_TAC),
        TRY(ASM_MESON_TAC()),
      ),
    );
    if (found) return found;
  }
  const unranked = failures.length === 0 && along(wellFoundedBy(family, ranked(family, candidates[0]!)));
  if (unranked) return unranked;
  const names = family.members.map(({ f }) => f.name);
  const reason = measure
    ? 'the measure was not shown to decrease'
    : 'no measure was found; with the first that was tried, this is left';
  throw new ProofError(
    `${names.join(' and ')} ${names.length > 1 ? 'were' : 'was'} not shown to terminate: ${reason}`,
    'termination',
    failures[0]!.goals,
  );
}
