// The types of a group, each with one constructor that takes a value of its functor.
import * as kernel from '../../../kernel/index.js';
import { REWRITE_RULE, REWRITE_TAC } from '../../automation/tactics.js';
import { BETA_RULE } from '../../rules/conversions.js';
import {
  defineConstant,
  definedBy,
  newSpecification,
  newTypeDefinition,
  type NewType,
} from '../../tactics/theory-commands.js';
import { standard } from '../../tactics/standard-theorems.js';
import { proved, proveFrom } from '../../tactics/goals.js';
import {
  CHOOSEL,
  CONJUNCT1,
  CONJUNCT2,
  DISCH,
  EXISTS,
  GEN,
  GENL,
  MP,
  SELECT_RULE,
  SPEC,
} from '../../rules/natural-deduction.js';
import { ISPECL } from '../../rules/matching.js';
import {
  AP_TERM,
  ASSUME,
  DEDUCT_ANTISYM_RULE,
  EQ_MP,
  instance,
  SYM,
  TRANS,
  unfolded,
} from '../../rules/equality.js';
import {
  apply,
  call,
  equation,
  exists,
  fresh,
  functionOf,
  lambda,
  leftOf,
  rightOf,
  type Term,
  type Theorem,
  type Type,
} from '../../rules/terms.js';
import { facts, over } from '../tuples-and-sums.js';
import { CHAIN_TAC } from './chain.js';
import { actions, mapped } from './expressions.js';
import type { Group } from './group.js';
import { Trees } from './trees.js';
import type { Universe } from './universe.js';
import { Classes } from '../nesting/classes.js';

export class Types {
  readonly trees: Universe;
  readonly types: readonly Type[];
  readonly made: readonly NewType[];
  readonly #constructors: readonly kernel.Constant[];
  /** ⊢ Rep t = Rep u ⇔ t = u */
  readonly faithful: readonly Theorem[];
  /** ⊢ Rep (ctor x) = in (map Rep x) */
  readonly represented: readonly Theorem[];
  /** ⊢ ∀x y. ctor x = ctor y ⇔ x = y */
  readonly injective: readonly Theorem[];
  /** ⊢ ∀t. ∃x. t = ctor x */
  readonly exhaustive: readonly Theorem[];
  /** ⊢ ∀x. dtor (ctor x) = x */
  readonly inverses: readonly Theorem[];
  /** ⊢ ∀x. isCarried x ⇒ Abs (in x) = ctor (map Abs x) */
  readonly abstracted: readonly Theorem[];
  /** ⊢ Cⱼ (Rep t), and ⊢ Abs (Rep t) = t. */
  readonly members: readonly Theorem[];
  readonly absRep: readonly Theorem[];

  /** The group is read anew if more of its parameters become live. */
  constructor(public group: Group) {
    const { names, functors, laws, declaration } = group;
    const trees = (this.trees = group.isPlaced(group.selves) ? new Trees(group) : new Classes(group));
    const made = (this.made = trees.inhabitants().map((some, j) => {
      const [abs, rep] = [group.hidden('abs', j), group.hidden('rep', j)];
      return newTypeDefinition(
        { name: names[j]!, abs, rep, parameters: declaration.parameters },
        SELECT_RULE(some),
      );
    }));
    this.types = made.map(({ type }) => type);
    this.absRep = made.map(({ absRep }) => absRep);
    this.members = made.map(({ absRep, repAbs, rep }) =>
      EQ_MP(SYM(instance(repAbs, { r: rightOf(leftOf(absRep.concl)) })), AP_TERM(rep, absRep)),
    );
    this.faithful = made.map(({ type, abs, rep }) => {
      const [t, u] = [fresh(type), fresh(type)];
      const same = REWRITE_RULE(this.absRep, AP_TERM(abs, ASSUME(equation(call(rep, t), call(rep, u)))));
      return DEDUCT_ANTISYM_RULE(AP_TERM(rep, ASSUME(equation(t, u))), same);
    });
    const xs = functors.map((_, j) => fresh(this.functor(j)));
    const definitions = xs.map((x, j) =>
      GEN(
        x,
        unfolded(
          defineConstant(
            group.hidden('ctor', j),
            lambda([x], call(made[j]!.abs, trees.node(j, this.through('rep', j, x)))),
          ),
          x,
        ),
      ),
    );
    this.#constructors = definitions.map(definedBy);
    this.represented = xs.map((x, j) => {
      const inner = this.through('rep', j, x);
      const holds = trees.carried(
        j,
        inner,
        proved(trees.isCarried(j, inner), REWRITE_TAC(laws.setMap, this.members)),
      );
      return TRANS(
        AP_TERM(made[j]!.rep, SPEC(x, definitions[j]!)),
        EQ_MP(instance(made[j]!.repAbs, { r: trees.node(j, inner) }), holds),
      );
    });
    this.injective = xs.map((x, j) => {
      const y = fresh(x.type);
      const inner = REWRITE_RULE(
        [this.represented, trees.injective, this.injections()],
        AP_TERM(made[j]!.rep, ASSUME(equation(this.construct(j, x), this.construct(j, y)))),
      );
      const same = REWRITE_RULE(
        [laws.functorial, this.absRep],
        AP_TERM(
          over(trees.functor(j), (v) => this.through('abs', j, v)),
          inner,
        ),
      );
      return GENL(
        [x, y],
        DEDUCT_ANTISYM_RULE(AP_TERM(functionOf(this.construct(j, x)), ASSUME(equation(x, y))), same),
      );
    });
    const repAbs = made.map((each) =>
      DISCH(leftOf(each.repAbs.concl), EQ_MP(each.repAbs, ASSUME(leftOf(each.repAbs.concl)))),
    );
    this.abstracted = functors.map((_, j) => {
      const v = fresh(trees.functor(j));
      const carried = ASSUME(trees.isCarried(j, v));
      const back = proveFrom(
        [carried],
        equation(this.through('rep', j, this.through('abs', j, v)), v),
        REWRITE_TAC(laws.functorial, laws.congruence),
        CHAIN_TAC(...repAbs),
      );
      const same = TRANS(
        SPEC(this.through('abs', j, v), definitions[j]!),
        AP_TERM(
          made[j]!.abs,
          BETA_RULE(
            AP_TERM(
              over(v.type, (w) => trees.node(j, w)),
              back,
            ),
          ),
        ),
      );
      return GEN(v, DISCH(carried.concl, SYM(same)));
    });
    this.exhaustive = made.map(({ absRep, abs }, j) => {
      const [t, v, holds] = [rightOf(absRep.concl), fresh(trees.functor(j)), this.members[j]!];
      const claim = exists([xs[j]!], equation(t, this.construct(j, xs[j]!)));
      const proof = CHOOSEL(
        [v],
        EQ_MP(SPEC(rightOf(holds.concl), trees.carriers.equations[j]!), holds),
        (both) =>
          EXISTS(
            claim,
            this.through('abs', j, v),
            TRANS(
              SYM(absRep),
              AP_TERM(abs, CONJUNCT1(both)),
              MP(SPEC(v, this.abstracted[j]!), CONJUNCT2(both)),
            ),
          ),
      );
      return GEN(t, proof);
    });
    this.inverses = this.injective.map((each, j) =>
      newSpecification(
        [group.hidden('dtor', j)],
        MP(ISPECL([functionOf(this.construct(j, xs[j]!))], standard('INJECTIVE_INVERSE')), each),
      ),
    );
  }

  /** The injectivity of the sum that tells the types of the group apart. */
  injections(): Theorem[] {
    return facts('INL_EQ', 'INR_EQ');
  }

  through(side: 'abs' | 'rep', j: number, x: Term): Term {
    return mapped(
      this.group.functors[j]!,
      actions(this.group.selves, (k, t) => call(this.made[k]![side], t)),
      x,
    );
  }

  /** The j-th functor at the new types, or at others. */
  functor(j: number, types: readonly Type[] = this.types): Type {
    return this.group.at(this.group.functors[j]!, types);
  }

  /** `type` is needed only if the argument does not show all the parameters. */
  construct(j: number, x: Term, type?: Type): Term {
    return apply(this.#constructors[j]!, [x], type);
  }

  destruct(j: number, t: Term): Term {
    return apply(definedBy(this.inverses[j]!), [t]);
  }

  represent(j: number, t: Term): Term {
    return apply((this.made[j]!.rep as kernel.ConstantTerm).constant, [t]);
  }

  /** A type variable for each type of the group, none of them a parameter. */
  others(): Type[] {
    const { parameters } = this.group.declaration;
    const unused = (name: string): Type =>
      parameters.includes(kernel.mkTypeVariable(name)) ? unused(`${name}'`) : kernel.mkTypeVariable(name);
    return this.types.map((_, j) => unused(this.types.length > 1 ? `z${j + 1}` : 'z'));
  }

  /** Brings TRUNC (SUC n) (Rep (ctor x)) = TRUNC (SUC n) (Rep (ctor y)) down to the elements of x and y. */
  levelRules(): Theorem[] {
    const { laws } = this.group;
    return [
      ...this.represented,
      this.trees.truncated,
      this.trees.injective,
      ...this.injections(),
      ...laws.functorial,
      ...laws.congruence,
    ];
  }
}
