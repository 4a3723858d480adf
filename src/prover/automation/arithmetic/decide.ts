// Linear arithmetic over the naturals, and the simplifier's procedures for numbers.
import * as kernel from '../../../kernel/index.js';
import { COMB_CONV, RAND_CONV, REWR_CONV, continued, type Conv } from '../../rules/conversions.js';
import { standard } from '../../tactics/standard-theorems.js';
import { ProofError } from '../../rules/development.js';
import { solved, type Tactic } from '../../tactics/goals.js';
import { CCONTR, CHOOSE, CONJUNCTS, EQT_INTRO, MP, refuted, SPECL } from '../../rules/natural-deduction.js';
import { PART_MATCH } from '../../rules/matching.js';
import { literalOf, refuteByCases, Satisfiable, type Literal } from '../propositional.js';
import { formulaOf, type Written } from '../../rules/quotation.js';
import { ASSUME, BETA, EQ_MP, REFL, SYM } from '../../rules/equality.js';
import type { Procedure, Simpset } from '../simplifier.js';
import {
  abstractionOf,
  alphaEqual,
  bool,
  call,
  equation,
  fresh,
  headOf,
  IF,
  isAnd,
  isEquation,
  isExists,
  isForall,
  isIff,
  isImplies,
  isNot,
  isOr,
  leftOf,
  not,
  rightOf,
  spine,
  type Term,
  type Theorem,
} from '../../rules/terms.js';
import { opposite, Solver, type Inequality } from './inequalities.js';
import { CALCULATE_CONV, numeral, operation, prepared, symbols, valueOf } from './numerals.js';
import { Atoms } from './polynomials.js';

const isNumber = (term: Term): boolean => term.type === symbols().zero.type;
const isNumberEquation = (term: Term): boolean => isEquation(term) && isNumber(rightOf(term));

function inequalitiesOf(solver: Solver, literal: Literal): Inequality[] {
  const [[atom, isTrue], { le, lt }] = [literal, symbols()];
  const [relation, a, b] = [headOf(atom, 2), () => leftOf(atom), () => rightOf(atom)] as const;
  const known = (): Theorem => literalOf(literal);
  if (relation === le)
    return [
      isTrue
        ? solver.inequality(a(), b(), known)
        : solver.inequality(operation('suc', b()), a(), () => opposite(known())),
    ];
  if (relation === lt) {
    const by = (name: string) => (): Theorem => EQ_MP(SPECL([a(), b()], standard(name)), known());
    return [
      isTrue
        ? solver.inequality(operation('suc', a()), b(), by('LT'))
        : solver.inequality(b(), a(), by('NOT_LT')),
    ];
  }
  if (!isTrue || !isNumberEquation(atom)) return [];
  const half = (s: Term, t: Term, same: () => Theorem): Inequality =>
    solver.inequality(s, t, () => MP(SPECL([s, t], standard('EQ_IMP_LE')), same()));
  return [half(a(), b(), known), half(b(), a(), () => SYM(known()))];
}

/** The facts that say what each operation in a problem means in terms of +, <, <= and =. */
class Problem {
  readonly facts: Theorem[] = [];
  /** Each is ⊢ ∃x. p, with the variable for which p has been assumed. */
  readonly choices: [Term, Theorem][] = [];
  readonly #seen: Term[] = [];

  add(fact: Theorem): void {
    this.facts.push(fact);
    this.#survey(fact.concl, [true]);
  }

  /** `values` are those that a formula may need to have. */
  #survey(term: Term, values: readonly boolean[]): void {
    const flipped = values.map((value) => !value);
    if (isNot(term)) return this.#survey(rightOf(term), flipped);
    if (isAnd(term) || isOr(term) || isImplies(term))
      return (
        this.#survey(leftOf(term), isImplies(term) ? flipped : values),
        this.#survey(rightOf(term), values)
      );
    if (isForall(term) || isExists(term))
      return values.includes(isExists(term)) ? this.#witness(term) : undefined;
    if (isNumberEquation(term) && values.includes(false))
      this.facts.push(SPECL([leftOf(term), rightOf(term)], standard('LT_CASES')));
    if (
      term.kind !== 'app' ||
      valueOf(term) !== undefined ||
      this.#seen.some((other) => alphaEqual(other, term))
    )
      return;
    this.#seen.push(term);
    const { head, args } = spine(term);
    const constant = head.kind === 'const' ? head.constant : undefined;
    const isTransparent =
      Object.values(symbols()).includes(constant!) ||
      constant === IF ||
      isIff(term) ||
      isNumberEquation(term);
    if (isTransparent) for (const arg of args) this.#survey(arg, [true, false]);
    const meaning = this.#meaning(constant, args, term);
    if (meaning) this.add(meaning);
  }

  #meaning(constant: kernel.Constant | undefined, args: readonly Term[], term: Term): Theorem | undefined {
    const { minus, pre, div, mod, ge, gt } = symbols();
    if (constant === pre) return SPECL(args, standard('PRE_ELIM'));
    if (constant === IF && args.length === 3 && isNumber(term)) return SPECL(args, standard('COND_ELIM'));
    if (args.length !== 2) return undefined;
    if (constant === minus) return SPECL(args.toReversed(), standard('SUB_ELIM'));
    if (constant === div || constant === mod) return SPECL(args, standard('DIVISION'));
    if (constant === ge || constant === gt) return SPECL(args, standard(constant === ge ? 'GE' : 'GT'));
    return powerStep(64n)(term);
  }

  #witness(quantified: Term): void {
    const [drinker, side] = isForall(quantified)
      ? [CONJUNCTS(standard('DRINKER'))[0]!, rightOf]
      : [CONJUNCTS(standard('DRINKER'))[1]!, leftOf];
    const some = PART_MATCH((concl) => side(abstractionOf(concl).body), drinker, quantified);
    const x = fresh(abstractionOf(quantified).variable.type);
    const fact = ASSUME(rightOf(BETA(call(rightOf(some.concl), x)).concl));
    this.choices.push([x, some]);
    this.facts.push(fact);
    this.#survey(side === rightOf ? leftOf(fact.concl) : rightOf(fact.concl), [side !== rightOf]);
  }
}

const powers = prepared(() => CONJUNCTS(standard('EXP')).map(REWR_CONV));

/** ⊢ x EXP n = x * x EXP (n - 1), or 1, for a numeral n up to `most`. */
export const powerStep =
  (most: bigint): Conv =>
  (term) => {
    const power = headOf(term, 2) === symbols().exp ? valueOf(rightOf(term)) : undefined;
    return power === undefined || power > most
      ? undefined
      : continued(viewed(power, RAND_CONV)(term) ?? REFL(term), powers()[Number(power > 0n)]!);
  };

/** Writes the numeral n, where `at` leads, as the successor of another. */
const viewed = (n: bigint, at: (conv: Conv) => Conv): Conv =>
  at(() => (n > 0n ? SYM(CALCULATE_CONV(operation('suc', numeral(n - 1n)))!) : undefined));

/** ⊢ F; or nothing, if the facts can be true when all that is not linear arithmetic is left open. */
function refutation(facts: readonly Theorem[]): Theorem | undefined {
  const [problem, solver] = [new Problem(), new Solver(new Atoms())];
  for (const fact of facts) problem.add(fact);
  try {
    const falsity = refuteByCases(problem.facts, {
      refute: (literals, isComplete) =>
        solver.refute(
          literals.flatMap((literal) => inequalitiesOf(solver, literal)),
          isComplete,
        ),
    });
    return problem.choices.reduceRight((so, [x, some]) => CHOOSE(x, some, so), falsity);
  } catch (error) {
    if (error instanceof Satisfiable) return undefined;
    throw error;
  }
}

function proveByArithmetic(facts: readonly Theorem[], claim: Term): Theorem {
  const falsity = refutation([ASSUME(not(claim)), ...facts]);
  if (!falsity) throw new ProofError('it does not follow by linear arithmetic');
  return CCONTR(claim, falsity);
}

/** Proves a universal formula of linear arithmetic. A product of variables, like any other term, counts as a variable. */
export const ARITH = (claim: Written): Theorem => proveByArithmetic([], formulaOf(claim));

/** The same, from the goal's assumptions. */
export const ARITH_TAC: Tactic = ({ hyps, concl }) => solved(proveByArithmetic(hyps.map(ASSUME), concl));

/** Whether it is made of comparisons by the propositional connectives. */
function isArithmetic(term: Term): boolean {
  if (isNot(term)) return isArithmetic(rightOf(term));
  if (isAnd(term) || isOr(term) || isImplies(term) || isIff(term))
    return isArithmetic(leftOf(term)) || isArithmetic(rightOf(term));
  const { le, lt, ge, gt } = symbols();
  return isNumberEquation(term) || [le, lt, ge, gt].includes(headOf(term, 2)!);
}

/** ⊢ p ⇔ T or ⊢ p ⇔ F, for a comparison that the assumptions decide. */
function decided(term: Term, assumed: readonly Theorem[]): Theorem | undefined {
  if (term.type !== bool || isIff(term) || !isArithmetic(term)) return undefined;
  const facts = assumed.flatMap(CONJUNCTS).filter(({ concl }) => isArithmetic(concl));
  try {
    const ifFalse = refutation([ASSUME(not(term)), ...facts]);
    if (ifFalse) return EQT_INTRO(CCONTR(term, ifFalse));
    const ifTrue = refutation([ASSUME(term), ...facts]);
    return ifTrue && refuted(term, ifTrue);
  } catch (error) {
    if (error instanceof ProofError && error.code === 'proof-undecided') return undefined;
    throw error;
  }
}

/** Works out an operation on numerals. */
function calculated(term: Term): Theorem | undefined {
  const { head, args } = spine(term);
  const values = args.map(valueOf);
  if (!isNumber(term) || !values.every((value) => value !== undefined)) return undefined;
  const [{ minus, pre, div, mod, exp }, { constant }, [m = 0n, n = 1n]] = [
    symbols(),
    head as kernel.ConstantTerm,
    values,
  ];
  if (constant === exp) return powerStep(4096n / BigInt(m.toString(2).length))(term);
  if (![minus, pre, div, mod].includes(constant)) return CALCULATE_CONV(term);
  const value =
    constant === div
      ? n === 0n
        ? 0n
        : m / n
      : constant === mod
        ? n === 0n
          ? m
          : m % n
        : m > n
          ? m - n
          : 0n;
  return proveByArithmetic([], equation(term, numeral(value)));
}

export function arithmeticProcedures(): Procedure[] {
  const { suc, plus, times, minus, pre, div, mod, exp, le, lt, ge, gt } = symbols();
  return [
    { heads: [suc, plus, times, minus, pre, div, mod, exp], conv: calculated },
    { heads: [le, lt, ge, gt, kernel.equality], conv: decided, isLate: true },
  ];
}

/** Lets an equation for `f (SUC n)` apply to `f 3`. The built-in operations calculate instead. */
export const numeralView: NonNullable<Simpset['view']> = (pattern, term) => {
  const { head } = spine(pattern);
  if (
    head.kind !== 'const' ||
    head.constant === kernel.equality ||
    Object.values(symbols()).includes(head.constant)
  )
    return undefined;
  const view =
    (wanted: Term): Conv =>
    (part) => {
      if (wanted.kind !== 'app') return undefined;
      const n = headOf(wanted, 1) === symbols().suc ? valueOf(part) : undefined;
      const first = n === undefined ? undefined : viewed(n, (conv) => conv)(part);
      return first
        ? continued(first, RAND_CONV(view(wanted.arg)))
        : COMB_CONV(view(wanted.fn), view(wanted.arg))(part);
    };
  return view(pattern)(term);
};
