// Theorems as rules of rewriting, filed by the head of their left side.
import type * as kernel from '../../kernel/index.js';
import { cached } from '../rules/development.js';
import {
  CONJUNCT1,
  CONJUNCT2,
  DISCH,
  EQF_INTRO,
  EQT_INTRO,
  MP,
  NOT_INTRO,
  SPEC_ALL,
} from '../rules/natural-deduction.js';
import { fixedIn, matching, type Fixed } from '../rules/matching.js';
import { ASSUME, SYM } from '../rules/equality.js';
import {
  alphaEqual,
  equation,
  findFree,
  freeIn,
  isAnd,
  isEquation,
  isForall,
  isImplies,
  isNot,
  leftOf,
  rightOf,
  spine,
  T,
  type Term,
  type Theorem,
} from '../rules/terms.js';
import { Table, tableOf } from './tables.js';

export interface Rule {
  /** ⊢ c₁ ⇒ … ⇒ cₙ ⇒ left = right */
  readonly theorem: Theorem;
  readonly conditions: readonly Term[];
  readonly left: Term;
  readonly fixed: Fixed;
  /** Whether each side is an instance of the other, so that it is used only where it makes a term smaller. */
  readonly permutes: boolean;
}

/** The equations that a theorem gives, each under its conditions as hypotheses. */
function* equationsOf(
  theorem: Theorem,
  conditions: readonly Term[],
  isConditional: boolean,
  fixed: Fixed,
): Generator<[Theorem, readonly Term[]], void, void> {
  const { concl } = theorem;
  const within = (part: Theorem, more: readonly Term[] = conditions): ReturnType<typeof equationsOf> =>
    equationsOf(part, more, isConditional, fixed);
  if (isForall(concl)) return yield* within(SPEC_ALL(theorem, fixed.variables));
  if (isAnd(concl)) return (yield* within(CONJUNCT1(theorem)), yield* within(CONJUNCT2(theorem)));
  if (isImplies(concl) && isConditional) {
    if (conditions.length === 0) yield [EQT_INTRO(theorem), conditions];
    return yield* within(MP(theorem, ASSUME(leftOf(concl))), [...conditions, leftOf(concl)]);
  }
  if (isEquation(concl)) {
    const [left, right] = [leftOf(concl), rightOf(concl)];
    const known = [...fixed.variables, ...freeIn([left, ...conditions])];
    const isLoose =
      (left.kind === 'var' && !fixed.variables.includes(left)) ||
      right.freeVariables.some((x) => !known.includes(x));
    if (!isLoose && !findFree(right, (part) => alphaEqual(part, left))) return yield [theorem, conditions];
    yield [EQT_INTRO(SYM(theorem)), conditions];
  }
  if (!isNot(concl)) return concl === T ? undefined : yield [EQT_INTRO(theorem), conditions];
  yield [EQF_INTRO(theorem), conditions];
  if (!isEquation(rightOf(concl))) return;
  const turned = equation(rightOf(rightOf(concl)), leftOf(rightOf(concl)));
  yield [EQF_INTRO(NOT_INTRO(DISCH(turned, MP(theorem, SYM(ASSUME(turned)))))), conditions];
}

function derivedRules(given: Theorem, isConditional: boolean): Rule[] {
  const fixed = fixedIn(given.hyps);
  const rules = [...equationsOf(given, [], isConditional, fixed)].map(([each, conditions]) => {
    const [left, right] = [leftOf(each.concl), rightOf(each.concl)];
    const permutes =
      left.size === right.size && !!matching(left, right, fixed) && !!matching(right, left, fixed);
    return {
      theorem: conditions.reduceRight((so, condition) => DISCH(condition, so), each),
      conditions,
      left,
      fixed,
      permutes,
    };
  });
  return rules.filter(({ left }) => left.kind !== 'var' || fixed.variables.includes(left));
}

const prepared = [false, true].map((isConditional) =>
  cached((given: Theorem) => derivedRules(given, isConditional)),
);

/** Unless `isConditional`, an implication is a fact like any other. */
export const rulesOf = (given: Theorem, isConditional: boolean): Rule[] =>
  prepared[Number(isConditional)]!(given);

export type Key = kernel.Constant | Term | 'abstraction' | 'any';

export function keyOf(term: Term): Key {
  let head = term;
  while (head.kind === 'app') head = head.fn;
  return head.kind === 'const' ? head.constant : head.kind === 'var' ? head : 'abstraction';
}

export class RuleIndex {
  readonly #entries = new Map<Key, (Rule | Table)[]>();
  readonly #tabled = new Set<Key>();

  /** Of two rules that fit, the one given first is used. */
  constructor(
    theorems: readonly Theorem[],
    readonly isConditional: boolean,
  ) {
    for (const theorem of theorems) {
      const table = tableOf(theorem);
      if (table) {
        this.#tabled.add(keyOf(table.head));
        this.#file(keyOf(table.head), table);
      }
      for (const rule of table ? [] : rulesOf(theorem, isConditional)) {
        const { head } = spine(rule.left);
        this.#file(head.kind === 'var' && !rule.fixed.variables.includes(head) ? 'any' : keyOf(head), rule);
      }
    }
  }

  #file(key: Key, entry: Rule | Table): void {
    if (this.#entries.has(key)) this.#entries.get(key)!.push(entry);
    else this.#entries.set(key, [entry]);
  }

  /** The rules under a key, without those of a table that cannot fit the term. */
  under(key: Key, term: Term): readonly Rule[] | undefined {
    const entries = this.#entries.get(key);
    if (!this.#tabled.has(key)) return entries as Rule[] | undefined;
    return entries!.flatMap((each) =>
      each instanceof Table
        ? each.clausesFor(term).flatMap((clause) => rulesOf(clause, this.isConditional))
        : each,
    );
  }
}

const RANKS = { var: 0, const: 1, app: 2, abs: 3 };

/** An order under which commutativity, associativity and left commutativity sort the operands of an operator. */
export function compareTerms(a: Term, b: Term): number {
  if (a === b || a.size !== b.size || a.kind !== b.kind)
    return a.size - b.size || RANKS[a.kind] - RANKS[b.kind];
  if (a.kind === 'app')
    return compareTerms(a.fn, (b as typeof a).fn) || compareTerms(a.arg, (b as typeof a).arg);
  if (a.kind === 'abs') return compareTerms(a.body, (b as typeof a).body);
  const [x, y] = [a, b as typeof a].map((atom) => (atom.kind === 'var' ? atom.name : atom.constant.name)) as [
    string,
    string,
  ];
  return x < y ? -1 : Number(x > y);
}
