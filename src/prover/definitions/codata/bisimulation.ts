// Coinduction up to equality, and the comparison of two values whose constructors can be seen.
import { atomsOf } from '../../../kernel/index.js';
import { PURE_REWRITE_CONV, REWRITE_TAC } from '../../automation/tactics.js';
import { BETAS_CONV, CONV_RULE, type Conv } from '../../rules/conversions.js';
import { AP_TERM, ASSUME, EQ_MP, REFL, SYM } from '../../rules/equality.js';
import { CONJ, DISCH, DISJ1, DISJ_CASES, GENL, MP, SPECL, split } from '../../rules/natural-deduction.js';
import {
  alphaEqual,
  apply,
  call,
  domainOf,
  equation,
  fresh,
  isForall,
  isFunction,
  lambda,
  leftOf,
  or,
  rangeOf,
  rightOf,
  spine,
  stripped,
  variable,
  variant,
  type Term,
  type Theorem,
  type Type,
} from '../../rules/terms.js';
import { CONV_TAC, DISJ1_TAC, DISJ2_TAC } from '../../tactics/connectives.js';
import { ALL_TAC, MAP_EVERY, proved, THEN, withGoal, type Tactic } from '../../tactics/goals.js';
import { constantOf } from '../../tactics/theory-commands.js';
import { Cases_on } from '../../tactics/type-base.js';
import { dataTypeOf } from '../../tactics/data-types.js';
import { DESCEND_TAC } from '../datatypes/chain.js';
import { liveTypes } from '../datatypes/functors.js';
import { functorOf } from '../datatypes/functor-base.js';
import { tuple, tupleType } from '../tuples-and-sums.js';
import { argumentExpressions, type Cotypes } from './cotypes.js';
import { SOME_EXISTS_TAC } from './instances.js';
import { asMap, MAP_CONV } from './transparent.js';

const after = (conv: Conv, term: Term): Term => rightOf((conv(term) ?? REFL(term)).concl);

/** The ways to see a term as functions mapped over a value. */
function asMapped(term: Term): { functions?: readonly Term[]; base: Term }[] {
  const { head, args } = spine(after(MAP_CONV, term));
  const isMapped = constantOf(head) === functorOf(term.type)!.map;
  return [...(isMapped ? [{ functions: args.slice(0, -1), base: args.at(-1)! }] : []), { base: term }];
}

export class Bisimulation {
  /** The group's coinduction, for the relations that also hold of equal values. */
  readonly #rule: Theorem;
  /** For each type, λx y. what related values must have in common. */
  readonly steps: readonly Term[];

  constructor(
    readonly group: Cotypes,
    readonly relations: readonly Term[],
  ) {
    const wider = relations.map((relation, j) => {
      const [x, y] = this.#pair(j);
      return lambda([x, y], or(after(BETAS_CONV, call(relation, x, y)), equation(x, y)));
    });
    this.#rule = SPECL(wider, group.coinduction);
    this.steps = split(wider.length, ASSUME(leftOf(this.#rule.concl))).map(({ concl }) => {
      const { variables, body } = stripped(isForall, concl);
      return lambda(variables, rightOf(body));
    });
  }

  #pair(j: number): [Term, Term] {
    return [fresh(this.group.types[j]!), fresh(this.group.types[j]!)];
  }

  /** A value over pairs whose halves are the two terms, if their forms show one. */
  #zipped(expression: Type, a: Term, b: Term): Term | undefined {
    const { group } = this;
    if (!group.recurs(expression)) return b;
    if (expression.kind === 'tyvar') return tuple([a, b]);
    const pointwise = (slot: Type, type: Type, f?: Term, g?: Term): Term | undefined => {
      const x = variant(variable('z', type), [a, b]);
      const at = (fn?: Term): Term => (fn ? after(BETAS_CONV, call(fn, x)) : x);
      const body = this.#zipped(slot, at(f), at(g));
      return body && lambda([x], body);
    };
    if (isFunction(expression)) return pointwise(rangeOf(expression), domainOf(a.type), a, b);
    const type = group.at(
      expression,
      group.types.map((each) => tupleType([each, each])),
    );
    const built = (head: Term, parts: readonly (Term | undefined)[]): Term | undefined =>
      parts.every((part) => part !== undefined) ? apply(constantOf(head), parts, type) : undefined;
    const [own, other] = [spine(a), spine(b)];
    const slots = own.head === other.head ? argumentExpressions(expression, a) : undefined;
    if (slots)
      return built(
        a,
        slots.map((slot, i) => this.#zipped(slot, own.args[i]!, other.args[i]!)),
      );
    const functor = functorOf(expression)!;
    for (const { functions: fs, base } of asMapped(a)) {
      const view = asMapped(b).find((each) => alphaEqual(each.base, base));
      const parts =
        view &&
        liveTypes(functor, expression).map((slot, i) =>
          pointwise(slot, liveTypes(functor, base.type)[i]!, fs?.[i], view.functions?.[i]),
        );
      if (parts?.every((part) => part !== undefined)) return apply(functor.map, [...parts, base], type);
    }
    return undefined;
  }

  /** On the goal `step s t`, where s and t start with constructors. It leaves what their arguments must satisfy. */
  readonly compare: Tactic = withGoal(({ concl }) => {
    const [{ group }, s, t] = [this, leftOf(concl), rightOf(concl)];
    const j = group.types.indexOf(s.type);
    const [shapes, index] = [group.shapes[j]!, group.indexOf(j, s)];
    const synonyms = [s, t]
      .flatMap(atomsOf)
      .flatMap((atom) => (constantOf(atom) && asMap(constantOf(atom))) ?? []);
    const worked = THEN(
      CONV_TAC(PURE_REWRITE_CONV(synonyms)),
      CONV_TAC(group.normal),
      REWRITE_TAC(dataTypeOf(s.type)!.freeness, group.laws.sets, group.laws.maps),
    );
    if (index !== group.indexOf(j, t)) return THEN(CONV_TAC(BETAS_CONV), worked);
    const witnesses = shapes[index]!.expressions.flatMap((expression, i) => {
      const [a, b] = [spine(s).args[i]!, spine(t).args[i]!];
      const isDirect = group.selves.includes(isFunction(expression) ? rangeOf(expression) : expression);
      return isDirect ? [a, b] : [this.#zipped(expression, a, b)];
    });
    return THEN(
      CONV_TAC(BETAS_CONV),
      MAP_EVERY(() => DISJ2_TAC, shapes.slice(0, index)),
      index + 1 < shapes.length ? DISJ1_TAC : ALL_TAC,
      SOME_EXISTS_TAC(witnesses),
      worked,
    );
  });

  /** From ⊢ ∀x y. Rⱼ x y ⇒ stepⱼ x y for each type, gives ⊢ ∀x y. Rⱼ x y ⇒ x = y for each. */
  conclude(closed: readonly Theorem[]): Theorem[] {
    const premises = split(closed.length, ASSUME(leftOf(this.#rule.concl)));
    const pairs = closed.map((_, j) => this.#pair(j));
    const widened = pairs.map((pair, j) => BETAS_CONV(leftOf(SPECL(pair, premises[j]!).concl))!);
    const related = pairs.map((pair, j) => call(this.relations[j]!, ...pair));
    const reduced = related.map((each) => BETAS_CONV(each) ?? REFL(each));
    const proofs = pairs.map(([x, y], j) => {
      const [either, same] = [ASSUME(leftOf(widened[j]!.concl)), ASSUME(equation(x, y))];
      const step = DISJ_CASES(
        EQ_MP(widened[j]!, either),
        MP(SPECL([x, y], closed[j]!), EQ_MP(SYM(reduced[j]!), ASSUME(rightOf(reduced[j]!.concl)))),
        EQ_MP(
          AP_TERM(call(this.steps[j]!, x), same),
          proved(call(this.steps[j]!, x, x), Cases_on(x), this.compare, DESCEND_TAC, REWRITE_TAC()),
        ),
      );
      return GENL([x, y], DISCH(either.concl, CONV_RULE(BETAS_CONV, step)));
    });
    return split(closed.length, MP(this.#rule, CONJ(...proofs))).map((each, j) => {
      const either = DISJ1(EQ_MP(reduced[j]!, ASSUME(related[j]!)), equation(...pairs[j]!));
      return GENL(pairs[j]!, DISCH(related[j]!, MP(SPECL(pairs[j]!, each), EQ_MP(SYM(widened[j]!), either))));
    });
  }
}
