// Rewriting from the top down, with conditions, with what the context lets one assume, and with procedures.
import type * as kernel from '../../kernel/index.js';
import { BETAS_CONV, renamed, type Conv } from '../rules/conversions.js';
import { cached, lemma, ProofError } from '../rules/development.js';
import { byCases, DISCH, EQF_ELIM, EQT_ELIM, MP } from '../rules/natural-deduction.js';
import { Match, mayMatch } from '../rules/matching.js';
import { conditionalClauses, TAUT } from './propositional.js';
import { formula, term as quoted } from '../rules/quotation.js';
import { compareTerms, keyOf, RuleIndex, type Rule } from './rewrites.js';
import { ABS, AP_TERM, AP_THM, ASSUME, instance, MK_COMB, REFL, SYM, TRANS } from '../rules/equality.js';
import {
  alphaEqual,
  AND,
  conjuncts,
  equation,
  F,
  freeIn,
  headOf,
  IF,
  IMPLIES,
  isOr,
  leftOf,
  not,
  rightOf,
  spine,
  T,
  variant,
  type Term,
  type Theorem,
} from '../rules/terms.js';

/** A conversion for the terms with one of these heads. It is told what the context lets it assume. */
export interface Procedure {
  readonly heads: readonly kernel.Constant[];
  readonly conv: (term: Term, assumed: readonly Theorem[]) => Theorem | undefined;
  /** Whether to try it only when nothing else changes a term or its parts. */
  readonly isLate?: boolean;
}

export interface Simpset {
  readonly rewrites: readonly Theorem[];
  readonly procedures?: readonly Procedure[];
  /** Whether an implication is a rule with a condition, and premises and guards are assumed. By default, yes. */
  readonly isContextual?: boolean;
  /** Brings a term into the form of a rule's left side that it does not match as it stands, as 3 into that of SUC n. */
  readonly view?: (pattern: Term, term: Term) => Theorem | undefined;
  /** Whether a procedure does the work of a theorem, which as a rule would loop. */
  readonly covers?: (theorem: Theorem) => boolean;
}

export const MAX_REWRITES = 100_000;
const MAX_CONDITION_DEPTH = 3;
const MAX_DEPTH = 1_000;

const congruences = lemma(() => {
  const under = (operator: string): Theorem =>
    TAUT(`(p ⇒ (q ⇔ r)) ⇒ ((p ${operator} q) ⇔ (p ${operator} r))`);
  const [c, yes, no] = [formula`c`, formula`c ⇒ (x : 'a) = u`, formula`¬c ⇒ (y : 'a) = v`];
  const [ifTrue, ifFalse] = [T, F].map((value, i) => {
    const known = ASSUME(equation(c, value));
    const chosen = (x: Term, y: Term): Theorem =>
      TRANS(
        AP_THM(AP_TERM(quoted`"if" : bool -> 'a -> 'a -> 'a`, known), x, y),
        instance(conditionalClauses()[i]!, { x, y }),
      );
    const same = i === 0 ? MP(ASSUME(yes), EQT_ELIM(known)) : MP(ASSUME(no), EQF_ELIM(known));
    const side = (pick: (t: Term) => Term): Theorem => chosen(pick(rightOf(yes)), pick(rightOf(no)));
    return TRANS(side(leftOf), same, SYM(side(rightOf)));
  });
  return {
    implies: under('⇒'),
    and: under('∧'),
    conditional: DISCH(yes, DISCH(no, byCases(c, ifTrue!, ifFalse!))),
  };
});

/** From ⊢ c ⇒ x = u and ⊢ ¬c ⇒ y = v, gives ⊢ (if c then x else y) = (if c then u else v). */
export function COND_CONG(yes: Theorem, no: Theorem): Theorem {
  const [xu, yv] = [rightOf(yes.concl), rightOf(no.concl)];
  const terms = { c: leftOf(yes.concl), x: leftOf(xu), u: rightOf(xu), y: leftOf(yv), v: rightOf(yv) };
  return MP(instance(congruences().conditional, terms, { a: terms.x.type }), yes, no);
}

/** From ⊢ p ⇒ (q ⇔ r), gives ⊢ p ∧ q ⇔ p ∧ r, or the same of implication. */
export function GUARD_CONG(operator: kernel.Constant, guarded: Theorem): Theorem {
  const terms = {
    p: leftOf(guarded.concl),
    q: leftOf(rightOf(guarded.concl)),
    r: rightOf(rightOf(guarded.concl)),
  };
  return MP(instance(operator === AND ? congruences().and : congruences().implies, terms), guarded);
}

const chained = (first: Theorem | undefined, second: Theorem | undefined): Theorem | undefined =>
  first && second ? TRANS(first, second) : (first ?? second);

const indices = [false, true].map((isConditional) =>
  cached((theorems: readonly Theorem[]) => new RuleIndex(theorems, isConditional)),
);

const indexOf = (theorems: readonly Theorem[], isConditional: boolean): RuleIndex =>
  indices[Number(isConditional)]!(theorems);

interface Run {
  readonly procedures: readonly Procedure[];
  readonly isContextual: boolean;
  readonly view: Simpset['view'];
  steps: number;
  nested: number;
}

class Simplifier {
  readonly #normal = new Set<Term>();
  /** The variables that a binder must not catch. */
  readonly #free: readonly Term[];

  constructor(
    readonly run: Run,
    readonly rules: readonly RuleIndex[],
    readonly assumed: readonly Theorem[],
    readonly hyps: readonly Term[],
    readonly depth: number,
  ) {
    this.#free = freeIn(hyps);
  }

  #assuming(premise: Term): Simplifier {
    const fact = ASSUME(premise);
    return new Simplifier(
      this.run,
      [new RuleIndex([fact], true), ...this.rules],
      [...this.assumed, fact],
      [...this.hyps, premise],
      this.depth,
    );
  }

  #discharged(condition: Term): Theorem | undefined {
    const known = this.assumed.find(({ concl }) => alphaEqual(concl, condition));
    if (known || this.depth >= MAX_CONDITION_DEPTH) return known;
    const result = new Simplifier(this.run, this.rules, this.assumed, this.hyps, this.depth + 1).simplify(
      condition,
    );
    return result && rightOf(result.concl) === T ? EQT_ELIM(result) : undefined;
  }

  /** A variable that only the conditions have takes its value from an assumption. */
  #completed(match: Match, { conditions, fixed }: Rule): Match | undefined {
    const facts = this.assumed.flatMap(({ concl }) => conjuncts(concl));
    return conditions.flatMap(conjuncts).reduce<Match | undefined>((so, condition) => {
      if (!so || condition.freeVariables.every((x) => so.terms.has(x) || fixed.variables.includes(x)))
        return so;
      return facts
        .map((fact) => [so.copy(), fact] as const)
        .find(([copy, fact]) => copy.add(condition, fact))?.[0];
    }, match);
  }

  #byRule(rule: Rule, term: Term): Theorem | undefined {
    if (!mayMatch(rule.left, term)) {
      const seen = this.run.view?.(rule.left, term);
      const result =
        seen && mayMatch(rule.left, rightOf(seen.concl))
          ? this.#byRule(rule, rightOf(seen.concl))
          : undefined;
      return result && TRANS(seen!, result);
    }
    const match = new Match(rule.fixed);
    if (!match.add(rule.left, term)) return undefined;
    let result = (rule.conditions.length > 0 ? this.#completed(match, rule) : match)?.instantiate(
      rule.theorem,
    );
    for (let i = 0; result && i < rule.conditions.length; i++) {
      const proof = this.#discharged(leftOf(result.concl));
      result = proof && MP(result, proof);
    }
    if (!result || !alphaEqual(leftOf(result.concl), term) || alphaEqual(rightOf(result.concl), term))
      return undefined;
    return rule.permutes && compareTerms(rightOf(result.concl), term) >= 0 ? undefined : result;
  }

  byProcedure(term: Term, isLate: boolean): Theorem | undefined {
    const key = keyOf(term) as kernel.Constant;
    for (const procedure of this.run.procedures) {
      const result =
        !procedure.isLate === !isLate && procedure.heads.includes(key)
          ? procedure.conv(term, this.assumed)
          : undefined;
      if (result) return result;
    }
    return undefined;
  }

  atTop(term: Term): Theorem | undefined {
    const key = keyOf(term);
    for (const index of this.rules) {
      for (const rules of [index.under(key, term), index.under('any', term)]) {
        for (let i = 0; rules && i < rules.length; i++) {
          const result = this.#byRule(rules[i]!, term);
          if (result) return result;
        }
      }
    }
    return key === 'abstraction' ? BETAS_CONV(term) : this.byProcedure(term, false);
  }

  /** ⊢ p ⇒ t = u, where p was assumed for t. */
  #guarded(premise: Term, term: Term): Theorem | undefined {
    const result = this.#assuming(premise).simplify(term);
    return result && DISCH(premise, result);
  }

  #inside(term: Term): Theorem | undefined {
    if (term.kind === 'abs') {
      const apart = this.#free.includes(term.variable)
        ? renamed(term, variant(term.variable, [term, ...this.hyps]))
        : term;
      const body = this.simplify(apart.body);
      return body && ABS(apart.variable, body);
    }
    if (term.kind !== 'app') return undefined;
    const guard = this.run.isContextual ? headOf(term, 2) : undefined;
    if (guard === IMPLIES || guard === AND) {
      const first = this.simplify(term.fn);
      if (first) return AP_THM(first, term.arg);
      const second = this.#guarded(leftOf(term), term.arg);
      return second && GUARD_CONG(guard, second);
    }
    // What follows a disjunct that turns out true is never looked at.
    const either = isOr(term) ? this.simplify(term.fn) : undefined;
    if (either) return AP_THM(either, term.arg);
    if (headOf(term, 3) === IF) {
      const {
        head,
        args: [c, x, y],
      } = spine(term) as { head: Term; args: [Term, Term, Term] };
      const test = this.simplify(c);
      if (test) return AP_THM(AP_TERM(head, test), x, y);
      if (this.run.isContextual) {
        const [yes, no] = [this.#guarded(c, x), this.#guarded(not(c), y)];
        return (yes ?? no) && COND_CONG(yes ?? DISCH(c, REFL(x)), no ?? DISCH(not(c), REFL(y)));
      }
    }
    const fn = this.simplify(term.fn);
    const arg = this.simplify(term.arg);
    return fn || arg ? MK_COMB(fn ?? REFL(term.fn), arg ?? REFL(term.arg)) : undefined;
  }

  simplify(term: Term): Theorem | undefined {
    if (this.#normal.has(term)) return undefined;
    const { run } = this;
    if (++run.nested > MAX_DEPTH) throw new ProofError('rewriting does not seem to end', 'proof-undecided');
    let [result, now]: [Theorem | undefined, Term] = [undefined, term];
    for (
      let step;
      !this.#normal.has(now) && (step = this.atTop(now) ?? this.#inside(now) ?? this.byProcedure(now, true));
    ) {
      if (++run.steps > MAX_REWRITES)
        throw new ProofError('rewriting does not seem to end', 'proof-undecided');
      [result, now] = [chained(result, step), rightOf(step.concl)];
    }
    run.nested--;
    this.#normal.add(now);
    return result;
  }
}

/** The theorems come before the simpset's own rules. Those with hypotheses count as assumed. */
function simplifierFor(
  { rewrites, procedures = [], isContextual = true, view, covers }: Simpset,
  given: readonly Theorem[],
): Simplifier {
  const theorems = covers && given.some(covers) ? given.filter((each) => !covers(each)) : given;
  const rules = [indexOf(theorems, isContextual), indexOf(rewrites, isContextual)];
  const assumed = theorems.filter(({ hyps }) => hyps.length > 0);
  return new Simplifier(
    { procedures, isContextual, view, steps: 0, nested: 0 },
    rules,
    assumed,
    [...theorems, ...rewrites].flatMap(({ hyps }) => hyps),
    0,
  );
}

export const SIMP_CONV =
  (simpset: Simpset, theorems: readonly Theorem[] = []): Conv =>
  (term) =>
    simplifierFor(simpset, theorems).simplify(term);

/** One step, at the top. */
export const stepOf =
  (theorems: readonly Theorem[], view?: Simpset['view']): Conv =>
  (term) =>
    keyOf(term) === 'abstraction' && term.kind === 'app'
      ? undefined
      : simplifierFor({ rewrites: theorems, isContextual: false, view }, []).atTop(term);

/** One step at the top, by a rule or by any procedure, and without context. */
export function topStepOf(simpset: Simpset, theorems: readonly Theorem[]): Conv {
  const simplifier = simplifierFor({ ...simpset, isContextual: false }, theorems);
  return (term) => simplifier.atTop(term) ?? simplifier.byProcedure(term, true);
}
