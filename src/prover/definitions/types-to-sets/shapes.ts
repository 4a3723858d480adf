// The relator of a type that is not recursive: two values have one constructor, and related arguments.
import * as kernel from '../../../kernel/index.js';
import { matchTypes } from '../../../syntax/symbols.js';
import { MESON } from '../../automation/meson/meson.js';
import { ASM_REWRITE_TAC, REWRITE_CONV, REWRITE_TAC, SIMP_TAC } from '../../automation/tactics.js';
import { bool_ss } from '../../library/bool.js';
import { CONV_RULE, RAND_CONV, REWR_CONV, THENC } from '../../rules/conversions.js';
import { lemma } from '../../rules/development.js';
import { ASSUME, INST, PROVE_HYP, substituted, unfolded } from '../../rules/equality.js';
import { MATCH_MP } from '../../rules/matching.js';
import { CONJ, CONJUNCT1, CONJUNCT2, GEN_ALL, GENL, GSYM } from '../../rules/natural-deduction.js';
import {
  allOf,
  and,
  anyOf,
  bool,
  call,
  equation,
  exists,
  forall,
  fresh,
  fun,
  implies,
  lambda,
  leftOf,
  retyped,
  rightOf,
  spine,
  resultOf,
  type Term,
  type Theorem,
  type Type,
  type Variable,
} from '../../rules/terms.js';
import { CONJ_TAC, CONV_TAC, STRIP_TAC } from '../../tactics/connectives.js';
import { ASSUM_LIST, proveFrom, REPEAT, type Steps, type Tactic } from '../../tactics/goals.js';
import { constantOf, type Named } from '../../tactics/theory-commands.js';
import { standard } from '../../tactics/standard-theorems.js';
import { Cases } from '../../tactics/type-base.js';
import { dataTypeOf } from '../../tactics/data-types.js';
import { std } from '../tuples-and-sums.js';
import { meant, relating } from '../transfer/judgements.js';
import { TIDY_CONV } from '../transfer/transfer.js';

/** A constructor before and after transfer, with variables for its arguments and the relations between them. */
export interface Shape {
  readonly constructor: Term;
  readonly image: Term;
  readonly relations: readonly Term[];
  readonly xs: readonly Variable[];
  readonly ys: readonly Variable[];
}

export const constructorsAt = (type: Type): Term[] =>
  dataTypeOf(type)!.constructors.map((each) =>
    kernel.mkConstant(constantOf(each), retyped(each.type, new Map(matchTypes(resultOf(each.type), type)))),
  );

const inward = lemma(() =>
  ["(∃x : 'a. p ∧ Q x) ⇔ p ∧ ∃x. Q x", "(∃x : 'a. P x ∧ q) ⇔ (∃x. P x) ∧ q"].map((text) =>
    GEN_ALL(MESON([], text)),
  ),
);

/** The relation, how it unfolds at each constructor, and its RANGE and BI_UNIQUE as far as the arguments have theirs. */
export function byConstructors(
  type: Type,
  shapes: readonly Shape[],
  abbreviation: (term: Term) => Theorem,
  fact: (name: 'RANGE' | 'BI_UNIQUE', R: Term) => Theorem | undefined,
): { relation: Term; unfoldings: Theorem[]; facts: Theorem[] } {
  const [x, y] = [fresh(type), fresh(resultOf(shapes[0]!.image.type))];
  // The proofs have variables for the arguments' relations and ranges, so that nothing inside those is rewritten.
  const Rs = shapes.map(({ relations }) => relations.map((each) => fresh(each.type)));
  const As = shapes.map(({ ys }) => ys.map((each) => fresh(fun(each.type, bool))));
  const relations = shapes.flatMap((shape) => shape.relations);
  const actual = Rs.flat().map((R, i) => [R, relations[i]!] as const);
  const images = shapes.map(({ image, xs, ys }, c) =>
    exists(ys, allOf([equation(y, call(image, ...ys)), ...relating(Rs[c]!, xs, ys)])),
  );
  const body = anyOf(
    shapes.map(({ constructor, xs }, c) =>
      exists(xs, and(equation(x, call(constructor, ...xs)), images[c]!)),
    ),
  );
  const named = abbreviation(lambda([x, y], substituted(actual, body)));
  const relation = leftOf(named.concl);
  const definition = ASSUME(forall([x, y], equation(call(relation, x, y), body)));
  const { freeness } = dataTypeOf(type)!;
  const simplified = (...more: Named[]): Tactic => SIMP_TAC(bool_ss(), definition, freeness, more);
  const from = (premises: readonly Theorem[], claim: Term, ...steps: Steps): Theorem =>
    PROVE_HYP(
      GENL([x, y], unfolded(named, x, y)),
      INST(actual, proveFrom([definition, ...premises], claim, ...steps)),
    );
  const known = (name: 'RANGE' | 'BI_UNIQUE'): Theorem[] | undefined => {
    const all = relations.map((R) => fact(name, R));
    return all.every((each) => each !== undefined) ? all : undefined;
  };

  function range(given: readonly Theorem[]): Theorem {
    const assumed = Rs.flat().map((R, i) => ASSUME(std('RANGE', [R, As.flat()[i]!])));
    const rules = assumed.map(meant).map((each) => [CONJUNCT1(each), GSYM(CONJUNCT2(each))]);
    const bounds = shapes.map(({ image, ys }, c) =>
      forall(
        ys,
        implies(equation(y, call(image, ...ys)), allOf(ys.map((each, i) => call(As[c]![i]!, each)))),
      ),
    );
    const general = from(
      assumed,
      std('RANGE', [relation, lambda([y], allOf(bounds))]),
      REWRITE_TAC(standard('RANGE')),
      CONJ_TAC,
      Cases,
      simplified(),
      SIMP_TAC(bool_ss(), inward(), rules),
    );
    const bounded = INST(
      As.flat().map((A, i) => [A, rightOf(given[i]!.concl)]),
      general,
    );
    return CONV_RULE(
      RAND_CONV(THENC(TIDY_CONV, REWRITE_CONV())),
      given.reduce((so, each) => PROVE_HYP(each, so), bounded),
    );
  }

  function unique(given: readonly Theorem[]): Theorem {
    const assumed = Rs.flat().map((R) => ASSUME(std('BI_UNIQUE', [R])));
    const argumentwise = ASSUM_LIST((all) =>
      REWRITE_TAC(
        assumed.flatMap((each) => {
          const two = all.filter(({ concl }) => spine(concl).head === rightOf(each.concl));
          return two.length === 2
            ? [two, two.toReversed()].map((pair) => MATCH_MP(meant(each), CONJ(...pair)))
            : [];
        }),
      ),
    );
    const general = from(
      assumed,
      std('BI_UNIQUE', [relation]),
      CONV_TAC(REWR_CONV(standard('BI_UNIQUE'))),
      REWRITE_TAC(definition),
      REPEAT(STRIP_TAC),
      ASM_REWRITE_TAC(freeness),
      argumentwise,
    );
    return given.reduce((so, each) => PROVE_HYP(each, so), general);
  }

  const [ranges, uniques] = [known('RANGE'), known('BI_UNIQUE')];
  return {
    relation,
    unfoldings: shapes.map(({ constructor, xs }, c) =>
      GENL(
        [...xs, y],
        from([], equation(call(relation, call(constructor, ...xs), y), images[c]!), simplified()),
      ),
    ),
    facts: [...(ranges ? [range(ranges)] : []), ...(uniques ? [unique(uniques)] : [])],
  };
}
