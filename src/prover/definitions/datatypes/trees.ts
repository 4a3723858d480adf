// The universe of a group that nests through containers alone: labelled trees.
import type * as kernel from '../../../kernel/index.js';
import { ASM_REWRITE_TAC, REWRITE_TAC } from '../../automation/tactics.js';
import { BINOP_CONV, CONV_RULE, REWR_CONV } from '../../rules/conversions.js';
import { defineConstant, standardType } from '../../tactics/theory-commands.js';
import { standard } from '../../tactics/standard-theorems.js';
import { ASSUM_LIST, proved, proveFrom, THEN, type Tactic } from '../../tactics/goals.js';
import { DISCH, GEN, GENL, MP, SPEC, SPECL, split } from '../../rules/natural-deduction.js';
import { ISPECL, MATCH_MP } from '../../rules/matching.js';
import { AP_TERM, ASSUME, DEDUCT_ANTISYM_RULE, SYM, TRANS, unfolded } from '../../rules/equality.js';
import { DISCH_TAC, GEN_TAC } from '../../tactics/connectives.js';
import {
  allOf,
  apply,
  call,
  domainOf,
  equation,
  forall,
  fresh,
  fun,
  functionOf,
  given,
  lambda,
  leftOf,
  rightOf,
  type Term,
  type Theorem,
  type Type,
  type Variable,
} from '../../rules/terms.js';
import { INDUCT_TAC } from '../../tactics/type-base.js';
import {
  byCases,
  codingRules,
  eachConjunct,
  eachSummand,
  facts,
  inject,
  one,
  over,
  std,
  sumType,
  tupleType,
  unitType,
} from '../tuples-and-sums.js';
import type { Fixpoint } from '../inductive/fixpoints.js';
import { actions, mapped, observed, sameValue, type Actions } from './expressions.js';
import type { Group } from './group.js';
import { entered, Universe, type Sameness, type Step } from './universe.js';

export class Trees extends Universe {
  readonly type: Type;
  readonly #in: kernel.Constant;
  readonly #definition: Theorem;
  readonly injective: Theorem;
  /** ⊢ TRUNC (SUC n) (in v) = in (map (TRUNC n) v) */
  readonly truncated: Theorem;
  readonly carriers: Fixpoint;

  constructor(group: Group) {
    super(group);
    const { whole, selves, laws } = group;
    const [children, blank] = [new Set(selves), actions(selves, one)];
    const labels = group.at(whole, selves.map(unitType));
    const places = observed(whole, children, fresh(labels));
    const [num, branch] = [standardType('num'), places ? domainOf(places.type) : unitType()];
    const tree = (this.type = fun(tupleType([num, fun(num, branch)]), sumType([labels, unitType()])));
    const [v, w] = [0, 1].map(() =>
      fresh(
        group.at(
          whole,
          selves.map(() => tree),
        ),
      ),
    ) as [Variable, Variable];
    const below = (value: Term, type: Type = tree): Term =>
      observed(whole, children, value) ?? std('NOTHING', [], fun(unitType(), sumType([type, unitType()])));
    const definition = defineConstant(
      group.hidden('in'),
      lambda([v], std('NODE', [mapped(whole, blank, v), below(v)])),
    );
    this.#in = (leftOf(definition.concl) as kernel.ConstantTerm).constant;
    this.#definition = GEN(v, unfolded(definition, v));

    const same = ASSUME(equation(this.into(v), this.into(w)));
    const nodes = CONV_RULE(BINOP_CONV(REWR_CONV(this.#definition)), same);
    const shapes = MATCH_MP(standard('NODE_LABEL'), nodes);
    const rule = MATCH_MP(standard('NODE_CHILDREN'), nodes);
    // Which children there are can be read off the label.
    const [ofV, ofW] = [leftOf, rightOf].map((side) =>
      proved(
        equation(
          side(leftOf(rule.concl)),
          call(
            over(labels, (label) => below(label, unitType())),
            side(shapes.concl),
          ),
        ),
        REWRITE_TAC(laws.natural),
      ),
    ) as [Theorem, Theorem];
    const seen = MP(rule, TRANS(ofV, AP_TERM(functionOf(rightOf(ofV.concl)), shapes), SYM(ofW)));
    const equal = sameValue(whole, v, shapes, [{ variables: children, same: seen }]);
    this.injective = DEDUCT_ANTISYM_RULE(AP_TERM(functionOf(this.into(v)), ASSUME(equation(v, w))), equal);

    const n = fresh(num);
    this.truncated = this.commuting(
      (u, isOuter) => std('TRUNC', [isOuter ? std('SUC', [n]) : n, u]),
      new Map(),
    );

    this.carriers = this.carve();
  }

  protected into(v: Term): Term {
    return apply(this.#in, [v]);
  }

  /** ⊢ op (in v) = in (map f op v), for an operation on trees that acts on the parameters in the labels by f. */
  commuting(operation: (tree: Term, isOuter: boolean) => Term, onParameters: Actions): Theorem {
    const { whole, selves, laws } = this.group;
    const v = fresh(domainOf(this.#in.type));
    const inside = mapped(
      whole,
      new Map([...onParameters, ...actions(selves, (_, u) => operation(u, false))]),
      v,
    );
    const rules = [this.#definition, facts('TRUNC_NODE', 'OMAP_NODE'), laws.natural, laws.functorial];
    return proved(equation(operation(this.into(v), true), this.into(inside)), REWRITE_TAC(rules));
  }

  /** Trees are the same if they are to each depth. */
  byDepth(
    claims: readonly Sameness[],
    context: readonly Theorem[],
    step: (index: number, hypotheses: Theorem[]) => Tactic,
  ): Theorem[] {
    const n = fresh(standardType('num'));
    const upTo = ({ variables, conditions, left, right }: Sameness): Term =>
      forall(variables, given(conditions, equation(std('TRUNC', [n, left]), std('TRUNC', [n, right]))));
    const all = proveFrom(context, forall([n], allOf(claims.map(upTo))), INDUCT_TAC, [
      REWRITE_TAC(facts('TRUNC_0')),
      ASSUM_LIST((assumed) =>
        eachConjunct(claims.length, (i) =>
          THEN(entered(claims[i]!), step(i, assumed.slice(0, claims.length))),
        ),
      ),
    ]);
    return split(claims.length, SPEC(n, all)).map((each, i) => {
      const { variables, conditions } = claims[i]!;
      const same = MATCH_MP(
        standard('TRUNC_EQ'),
        GEN(n, MP(SPECL(variables, each), ...conditions.map(ASSUME))),
      );
      return GENL(
        variables,
        conditions.reduce((so, condition) => DISCH(condition, so), same),
      );
    });
  }

  protected solution(states: readonly Type[], stepOf: Step): Theorem {
    const { laws, size } = this.group;
    const operator = over(fun(sumType(states), this.type), (h) =>
      byCases(states, (j, a) =>
        this.node(
          j,
          stepOf((k, b) => call(h, inject(states, k, b)), j, a),
        ),
      ),
    );
    const banach = ISPECL([operator], standard('TREE_FIXPOINT'));
    const contracts = THEN(
      GEN_TAC,
      GEN_TAC,
      GEN_TAC,
      DISCH_TAC,
      eachSummand(size, () => ASM_REWRITE_TAC(codingRules(), this.truncated, laws.functorial)),
    );
    return MP(banach, proved(leftOf(banach.concl), contracts));
  }
}
