// What an audit has covered.
import { dimensions } from '../../../generators/derivations/reach/dimensions.js';
import { noReach, type Reach } from '../../../generators/derivations/reach/measure.js';
import type { Dialect } from '../../../generators/derivations/dialect.js';
import type { Move, Rule } from '../../../spec/calculi/step.js';
import type { Condition, Conditions } from '../../../spec/language/conditions.js';

export interface Count {
  met: number;
  broken: number;
}

export type ConditionCounts = Partial<Record<Condition, Count>>;

export interface RuleCounts {
  steps: number;
  /** Valid steps to which the kernel gave the right answer. */
  accepted: number;
  /** Of those, how many went by each of the kernel's routes. */
  routes?: Record<string, number>;
  /** Steps that it refused, as its profile lets it, though the model has nothing against them. */
  declined?: number;
  conditions: ConditionCounts;
}

export interface CorpusCounts {
  /** Articles read, and derivations made from them. */
  articles: number;
  derivations: number;
}

export interface Counts {
  /** Derivations. */
  runs: number;
  steps: number;
  /** Theorems given to the meaning oracle, and those on which it could not decide. */
  meaningChecks: number;
  unknown: number;
  rules: Partial<Record<Rule, RuleCounts>>;
  /** For each dimension, the greatest value in a step that the kernel answered. */
  reach: Reach;
  /** Absent when no corpus was given. */
  corpus?: CorpusCounts;
}

function addCounts(into: ConditionCounts, more: ConditionCounts): void {
  for (const [name, { met, broken }] of Object.entries(more) as [Condition, Count][]) {
    const count = (into[name] ??= { met: 0, broken: 0 });
    count.met += met;
    count.broken += broken;
  }
}

export class Tally {
  readonly counts: Counts = { runs: 0, steps: 0, meaningChecks: 0, unknown: 0, rules: {}, reach: noReach() };

  /** Each rule and route has its row, even if no step comes to try it. */
  constructor({ rules, routes }: Pick<Dialect, 'rules' | 'routes'> = { rules: [] }) {
    for (const rule of rules) {
      this.#row(rule);
      for (const route of routes?.[rule] ?? []) this.#countRoute(rule, route, 0);
    }
  }

  #countRoute(rule: Rule, route: string, count: number): void {
    const row = this.#row(rule);
    row.routes = {
      ...row.routes,
      [route]: (Object.hasOwn(row.routes ?? {}, route) ? row.routes![route]! : 0) + count,
    };
  }

  #row(rule: Rule): RuleCounts {
    return (this.counts.rules[rule] ??= { steps: 0, accepted: 0, conditions: {} });
  }

  countAcceptance({ rule, route }: Move): void {
    this.#row(rule).accepted++;
    if (route !== undefined) this.#countRoute(rule, route, 1);
  }

  countDeclined(rule: Rule, count: number = 1): void {
    const row = this.#row(rule);
    row.declined = (row.declined ?? 0) + count;
  }

  countStep(rule: Rule, conditions: Conditions): void {
    const row = this.#row(rule);
    this.counts.steps++;
    row.steps++;
    for (const name of Object.keys(conditions) as Condition[]) {
      (row.conditions[name] ??= { met: 0, broken: 0 })[conditions[name] ? 'met' : 'broken']++;
    }
  }

  countMeaning(decided: boolean): void {
    this.counts.meaningChecks++;
    if (!decided) this.counts.unknown++;
  }

  countCorpus({ articles, derivations }: CorpusCounts): void {
    const corpus = (this.counts.corpus ??= { articles: 0, derivations: 0 });
    corpus.articles += articles;
    corpus.derivations += derivations;
  }

  add(more: Counts): void {
    if (more.corpus) this.countCorpus(more.corpus);
    for (const field of ['runs', 'steps', 'meaningChecks', 'unknown'] as const)
      this.counts[field] += more[field];
    const { reach } = this.counts;
    for (const dimension of dimensions) reach[dimension] = Math.max(reach[dimension], more.reach[dimension]);
    for (const rule of Object.keys(more.rules) as Rule[]) {
      const row = this.#row(rule);
      row.steps += more.rules[rule]!.steps;
      row.accepted += more.rules[rule]!.accepted;
      const { declined, routes = {} } = more.rules[rule]!;
      if (declined) this.countDeclined(rule, declined);
      for (const [route, count] of Object.entries(routes)) this.#countRoute(rule, route, count);
      addCounts(row.conditions, more.rules[rule]!.conditions);
    }
  }

  /** The counts of each condition, over all rules. */
  conditions(): ConditionCounts {
    const total: ConditionCounts = {};
    for (const row of Object.values(this.counts.rules)) addCounts(total, row.conditions);
    return total;
  }
}
