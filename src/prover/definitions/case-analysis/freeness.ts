// That constructors are one-to-one and differ, from their type's case analysis, in a few steps for each claim.
import { lemma } from '../../rules/development.js';
import {
  AP_TERM,
  ASSUME,
  DEDUCT_ANTISYM_RULE,
  EQ_MP,
  INST,
  INST_TYPE,
  instance,
  MK_COMB,
  PROVE_HYP,
  REFL,
  SYM,
  TRANS,
  unfolded,
} from '../../rules/equality.js';
import { CONJ, DISCH, EQT_ELIM, GENL, NOT_INTRO, split } from '../../rules/natural-deduction.js';
import { term } from '../../rules/quotation.js';
import {
  allOf,
  bool,
  call,
  equation,
  F,
  functionOf,
  lambda,
  leftOf,
  rightOf,
  spine,
  T,
  variable,
  type Term,
  type Theorem,
} from '../../rules/terms.js';
import { withBranches } from './analysis.js';

/** A constructor with two sets of variables for its arguments. The first are those of the analysis. */
export interface Compared {
  readonly constant: Term;
  readonly args: readonly Term[];
  readonly others: readonly Term[];
}

const paired = (xs: readonly Term[], ys: readonly Term[]): (readonly [Term, Term])[] =>
  xs.map((x, i) => [x, ys[i]!]);

/** From ⊢ case f₁ … fₙ (C args) = f args, gives ⊢ ∀args others. C args = C others ⇔ ⋀ arg = other. */
export function injective({ constant, args, others }: Compared, row: Theorem): Theorem {
  const same = ASSUME(equation(call(constant, ...args), call(constant, ...others)));
  const alike = allOf(args.map((arg, i) => equation(arg, others[i]!)));
  const agree = TRANS(
    SYM(row),
    AP_TERM(functionOf(leftOf(row.concl)), same),
    INST(paired(args, others), row),
  );
  const typed = INST_TYPE([[rightOf(row.concl).type, bool]], agree);
  const test = lambda(others, alike);
  const atOthers = unfolded(REFL(test), ...others);
  const forth = EQ_MP(
    TRANS(
      SYM(INST(paired(others, args), atOthers)),
      INST([[spine(leftOf(typed.concl)).head, test]], typed),
      atOthers,
    ),
    CONJ(...args.map(REFL)),
  );
  const back = split(args.length, ASSUME(alike)).reduce((so, each) => MK_COMB(so, each), REFL(constant));
  return GENL([...args, ...others], DEDUCT_ANTISYM_RULE(back, forth));
}

/** P x = T, P y = F ⊢ ¬(x = y), and the same with the values exchanged. */
const toldApart = lemma(() => {
  const [P, x, y] = [term`P : 'a -> bool`, term`x : 'a`, term`y : 'a`];
  const same = ASSUME(equation(x, y));
  const across = (first: Term, second: Term): Theorem =>
    TRANS(SYM(ASSUME(equation(call(P, x), first))), AP_TERM(P, same), ASSUME(equation(call(P, y), second)));
  return [SYM(across(T, F)), across(F, T)].map((clash) => NOT_INTRO(DISCH(same.concl, EQT_ELIM(clash))));
});

/** Each ⊢ ∀args others. ¬(Cᵢ args = Cⱼ others), for i < j. A test of one binary digit of i and j tells the two apart. */
export function distinct(constructors: readonly Compared[], analysis: Theorem): Theorem[] {
  const digits = constructors.length > 1 ? (constructors.length - 1).toString(2).length : 0;
  const tests = Array.from({ length: digits }, (_, digit) => {
    const valueAt = (i: number): number => (i >> digit) & 1;
    const branches = constructors.map(({ args }, i) => ({ args, result: valueAt(i) === 0 ? T : F }));
    return withBranches(analysis, branches).map((row, i) => {
      const [{ args, others }, P, x] = [
        constructors[i]!,
        functionOf(leftOf(row.concl)),
        rightOf(leftOf(row.concl)),
      ];
      return {
        asLeft: PROVE_HYP(row, instance(toldApart()[valueAt(i)]!, { P, x }, { a: x.type })),
        asRight: INST(paired(args, others), row),
      };
    });
  });
  return constructors.flatMap(({ args }, i) =>
    constructors.slice(i + 1).map(({ others }, after) => {
      const j = i + 1 + after;
      const test = tests[31 - Math.clz32(i ^ j)]!;
      const [{ asLeft }, { asRight }] = [test[i]!, test[j]!];
      const right = rightOf(leftOf(asRight.concl));
      return GENL(
        [...args, ...others],
        PROVE_HYP(asRight, INST([[variable('y', right.type), right]], asLeft)),
      );
    }),
  );
}
