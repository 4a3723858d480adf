// The types of a group, each with one constructor that takes a value of its functor, and their (co)induction and (co)recursion.
import * as kernel from '../../kernel/index.js';
import { REWRITE_CONV, REWRITE_RULE, REWRITE_TAC } from '../../prover/automation.js';
import {
  BETA_RULE,
  CONV_RULE,
  LAND_CONV,
  ONCE_DEPTH_CONV,
  RAND_CONV,
  REWR_CONV,
} from '../../prover/conversions.js';
import {
  defineConstant,
  definedBy,
  newSpecification,
  newTypeDefinition,
  standard,
  type NewType,
} from '../../prover/definitions.js';
import { POP_ASSUM, proved, proveFrom, REPEAT, THEN, type Tactic } from '../../prover/goals.js';
import {
  CHOOSEL,
  CONJ,
  CONJUNCT1,
  CONJUNCT2,
  DISCH,
  EXISTS,
  GEN,
  GENL,
  MP,
  SELECT_RULE,
  SPEC,
  SPECL,
  split,
} from '../../prover/logic.js';
import { ISPECL, MATCH_MP } from '../../prover/matching.js';
import { MATCH_MP_TAC } from '../../prover/resolution.js';
import {
  AP_TERM,
  ASSUME,
  DEDUCT_ANTISYM_RULE,
  EQ_MP,
  instance,
  SYM,
  TRANS,
  unfolded,
} from '../../prover/rules.js';
import {
  ACCEPT_TAC,
  AP_TERM_TAC,
  BETA_TAC,
  CHOOSE_THEN,
  CONJ_TAC,
  CONV_TAC,
  DISCH_TAC,
  DISCH_THEN,
  EXISTS_TAC,
  GEN_TAC,
  SUBST_TAC,
  SUBST1_TAC,
  X_CHOOSE_THEN,
} from '../../prover/tactics.js';
import {
  allOf,
  and,
  apply,
  bool,
  call,
  equation,
  exists,
  forall,
  fresh,
  fun,
  functionOf,
  implies,
  lambda,
  leftOf,
  rightOf,
  type Term,
  type Theorem,
  type Type,
  type Variable,
} from '../../prover/terms.js';
import {
  byCases,
  codingRules,
  eachConjunct,
  eachSummand,
  facts,
  inject,
  over,
  project,
  std,
  SUMMANDS_CONV,
  sumType,
  tupleType,
} from '../coding.js';
import { CHAIN_TAC, chainWith, DESCEND_TAC } from './chain.js';
import { actions, everywhere, mapped } from './expressions.js';
import type { Group } from './group.js';
import { Trees } from './trees.js';

export class Types {
  readonly trees: Trees;
  readonly types: readonly Type[];
  readonly #made: readonly NewType[];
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
  readonly #abstracted: readonly Theorem[];
  /** ⊢ Cⱼ (Rep t), and ⊢ Abs (Rep t) = t. */
  readonly #members: readonly Theorem[];
  readonly #absRep: readonly Theorem[];

  constructor(readonly group: Group) {
    const { names, functors, laws, declaration } = group;
    const trees = (this.trees = new Trees(group));
    const made = (this.#made = trees.inhabitants().map((some, j) => {
      const [abs, rep] = [group.hidden('abs', j), group.hidden('rep', j)];
      return newTypeDefinition(
        { name: names[j]!, abs, rep, parameters: declaration.parameters },
        SELECT_RULE(some),
      );
    }));
    this.types = made.map(({ type }) => type);
    this.#absRep = made.map(({ absRep }) => absRep);
    this.#members = made.map(({ absRep, repAbs, rep }) =>
      EQ_MP(SYM(instance(repAbs, { r: rightOf(leftOf(absRep.concl)) })), AP_TERM(rep, absRep)),
    );
    this.faithful = made.map(({ type, abs, rep }) => {
      const [t, u] = [fresh(type), fresh(type)];
      const same = REWRITE_RULE(this.#absRep, AP_TERM(abs, ASSUME(equation(call(rep, t), call(rep, u)))));
      return DEDUCT_ANTISYM_RULE(AP_TERM(rep, ASSUME(equation(t, u))), same);
    });
    const xs = functors.map((_, j) => fresh(this.functor(j)));
    const definitions = xs.map((x, j) =>
      GEN(
        x,
        unfolded(
          defineConstant(
            group.hidden('ctor', j),
            lambda([x], call(made[j]!.abs, trees.node(j, this.#through('rep', j, x)))),
          ),
          x,
        ),
      ),
    );
    this.#constructors = definitions.map(definedBy);
    this.represented = xs.map((x, j) => {
      const inner = this.#through('rep', j, x);
      const holds = trees.carried(
        j,
        inner,
        proved(trees.isCarried(j, inner), REWRITE_TAC(laws.setMap, this.#members)),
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
        [laws.functorial, this.#absRep],
        AP_TERM(
          over(trees.functor(j), (v) => this.#through('abs', j, v)),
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
    this.#abstracted = functors.map((_, j) => {
      const v = fresh(trees.functor(j));
      const carried = ASSUME(trees.isCarried(j, v));
      const back = proveFrom(
        [carried],
        equation(this.#through('rep', j, this.#through('abs', j, v)), v),
        REWRITE_TAC(laws.functorial, laws.congruence),
        CHAIN_TAC(...repAbs),
      );
      const same = TRANS(
        SPEC(this.#through('abs', j, v), definitions[j]!),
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
      const [t, v, holds] = [rightOf(absRep.concl), fresh(trees.functor(j)), this.#members[j]!];
      const claim = exists([xs[j]!], equation(t, this.construct(j, xs[j]!)));
      const proof = CHOOSEL(
        [v],
        EQ_MP(SPEC(rightOf(holds.concl), trees.carriers.equations[j]!), holds),
        (both) =>
          EXISTS(
            claim,
            this.#through('abs', j, v),
            TRANS(
              SYM(absRep),
              AP_TERM(abs, CONJUNCT1(both)),
              MP(SPEC(v, this.#abstracted[j]!), CONJUNCT2(both)),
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

  #through(side: 'abs' | 'rep', j: number, x: Term): Term {
    return mapped(
      this.group.functors[j]!,
      actions(this.group.selves, (k, t) => call(this.#made[k]![side], t)),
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
    return apply((this.#made[j]!.rep as kernel.ConstantTerm).constant, [t]);
  }

  /** A type variable for each type of the group, none of them a parameter. */
  others(): Type[] {
    const { parameters } = this.group.declaration;
    const unused = (name: string): Type =>
      parameters.includes(kernel.mkTypeVariable(name)) ? unused(`${name}'`) : kernel.mkTypeVariable(name);
    return this.types.map((_, j) => unused(this.types.length > 1 ? `z${j + 1}` : 'z'));
  }

  #each(formula: (j: number, x: Variable) => Term, types: readonly Type[]): Term {
    return allOf(types.map(fresh).map((x, j) => forall([x], formula(j, x))));
  }

  /** ⊢ ∀P₁ … Pₙ. (⋀ ∀x. P holds throughout x ⇒ Pⱼ (ctor x)) ⇒ ⋀ ∀t. Pⱼ t */
  induction(): Theorem {
    const { functors, selves, laws, size } = this.group;
    const { trees } = this;
    const Ps = this.types.map((type) => fresh(fun(type, bool)));
    const throughout = (j: number, x: Term): Term =>
      everywhere(
        functors[j]!,
        actions(selves, (k, t) => call(Ps[k]!, t)),
        x,
      );
    const steps = ASSUME(
      this.#each(
        (j, x) => implies(throughout(j, x), call(Ps[j]!, this.construct(j, x))),
        functors.map((_, j) => this.functor(j)),
      ),
    );
    const lifted = Ps.map((P, j) =>
      over(trees.type, (u) =>
        and(call(trees.carriers.relations[j]!, u), call(P, call(this.#made[j]!.abs, u))),
      ),
    );
    const rule = BETA_RULE(SPECL(lifted, trees.carriers.extremal));
    const closed = (j: number): Tactic => {
      const v = fresh(trees.functor(j));
      const use = (both: Theorem): Tactic => {
        const carried = proveFrom([both], trees.isCarried(j, v), CHAIN_TAC());
        const step = SPEC(this.#through('abs', j, v), split(size, steps)[j]!);
        const holds = MP(step, proveFrom([both], leftOf(step.concl), REWRITE_TAC(laws.setMap), CHAIN_TAC()));
        return THEN(
          SUBST1_TAC(CONJUNCT1(both)),
          SUBST1_TAC(MP(SPEC(v, this.#abstracted[j]!), carried)),
          ACCEPT_TAC(CONJ(trees.carried(j, v, carried), holds)),
        );
      };
      return THEN(GEN_TAC, DISCH_THEN(X_CHOOSE_THEN(v.name, use)));
    };
    const all = split(size, MP(rule, proveFrom([steps], leftOf(rule.concl), eachConjunct(size, closed)))).map(
      (each, j) =>
        GEN(
          rightOf(this.#absRep[j]!.concl),
          EQ_MP(AP_TERM(Ps[j]!, this.#absRep[j]!), CONJUNCT2(MATCH_MP(each, this.#members[j]!))),
        ),
    );
    return GENL(Ps, DISCH(steps.concl, CONJ(...all)));
  }

  /** ⊢ ∀s₁ … sₙ. ∃fn₁ … fnₙ. ⋀ ∀x. fnⱼ (ctor x) = sⱼ x (map fn x) */
  recursion(induction: Theorem): Theorem {
    const [{ functors, selves, laws, size }, { types }, results] = [this.group, this, this.others()];
    const steps = results.map((result, j) => fresh(fun(this.functor(j), this.functor(j, results), result)));
    const fns = types.map((type, j) => fresh(fun(type, results[j]!)));
    const stepOf = (fn: (k: number, t: Term) => Term, j: number, x: Term): Term =>
      call(steps[j]!, x, mapped(functors[j]!, actions(selves, fn), x));
    // The functions are coded as one, between sums.
    const part =
      (f: Term) =>
      (k: number, t: Term): Term =>
        project(size, k, call(f, inject(types, k, t)));
    const below = over(fun(sumType(types), bool), (P) =>
      byCases(types, (j, t) =>
        everywhere(
          functors[j]!,
          actions(selves, (k, u) => call(P, inject(types, k, u))),
          this.destruct(j, t),
        ),
      ),
    );
    const whole = fresh(fun(sumType(types), sumType(results)));
    const functional = over(whole.type, (f) =>
      byCases(types, (j, t) => inject(results, j, stepOf(part(f), j, this.destruct(j, t)))),
    );
    const rule = ISPECL([below, functional], standard('STRUCTURAL_REC'));
    const decode = REWRITE_TAC(codingRules(), this.inverses);
    const founded = THEN(
      GEN_TAC,
      DISCH_THEN((closed) =>
        THEN(
          CONV_TAC(SUMMANDS_CONV(size)),
          MATCH_MP_TAC(induction),
          eachConjunct(size, () => THEN(GEN_TAC, DISCH_TAC, MATCH_MP_TAC(closed), decode, CHAIN_TAC())),
        ),
      ),
    );
    const agree = (same: Theorem): Tactic =>
      THEN(
        decode,
        REPEAT(AP_TERM_TAC),
        REWRITE_TAC(laws.congruence),
        DESCEND_TAC,
        REPEAT(AP_TERM_TAC),
        MATCH_MP_TAC(same),
        decode,
        CHAIN_TAC(),
      );
    const local = THEN(
      GEN_TAC,
      GEN_TAC,
      eachSummand(size, () => THEN(GEN_TAC, DISCH_THEN(agree))),
    );
    const claim = exists(
      fns,
      this.#each(
        (j, x) =>
          equation(
            call(fns[j]!, this.construct(j, x)),
            stepOf((k, t) => call(fns[k]!, t), j, x),
          ),
        types.map((_, j) => this.functor(j)),
      ),
    );
    const proof = CHOOSEL(
      [whole],
      MP(rule, proved(leftOf(rule.concl), CONJ_TAC, [founded, local])),
      (fixed) => {
        const unfold = THEN(GEN_TAC, CONV_TAC(LAND_CONV(ONCE_DEPTH_CONV(REWR_CONV(fixed)))), decode);
        return proveFrom(
          [fixed],
          claim,
          ...types.map((type, j) => EXISTS_TAC(over(type, (t) => part(whole)(j, t)))),
          BETA_TAC,
          eachConjunct(size, () => unfold),
        );
      },
    );
    return GENL(steps, proof);
  }

  /** ⊢ ∀c₁ … cₙ. ∃fn₁ … fnₙ. ⋀ ∀a. fnⱼ a = ctor (map fn (cⱼ a)) */
  coiteration(): Theorem {
    const [{ functors, selves, laws, size }, states] = [this.group, this.others()];
    const coalgebras = states.map((state, j) => fresh(fun(state, this.functor(j, states))));
    const [fns, hs] = [(j: number) => this.types[j]!, () => this.trees.type].map((result) =>
      states.map((state, j) => fresh(fun(state, result(j)))),
    ) as [Variable[], Variable[]];
    const next = (by: readonly Term[], j: number, a: Term): Term =>
      mapped(
        functors[j]!,
        actions(selves, (k, b) => call(by[k]!, b)),
        call(coalgebras[j]!, a),
      );
    const claim = exists(
      fns,
      this.#each((j, a) => equation(call(fns[j]!, a), this.construct(j, next(fns, j, a))), states),
    );
    const proof = CHOOSEL(hs, this.trees.unfolding(coalgebras), (both) => {
      const equations = split(size, CONJUNCT1(both)).map((unfold, j) => {
        const a = fresh(states[j]!);
        const carried = proveFrom(
          [both],
          this.trees.isCarried(j, next(hs, j, a)),
          REWRITE_TAC(laws.setMap, CONJUNCT2(both)),
        );
        const same = TRANS(
          AP_TERM(this.#made[j]!.abs, SPEC(a, unfold)),
          MP(SPEC(next(hs, j, a), this.#abstracted[j]!), carried),
        );
        return GEN(a, CONV_RULE(RAND_CONV(REWRITE_CONV(laws.functorial)), same));
      });
      const witnesses = hs.map((h, j) =>
        EXISTS_TAC(over(states[j]!, (a) => call(this.#made[j]!.abs, call(h, a)))),
      );
      const each = (j: number): Tactic =>
        THEN(GEN_TAC, CONV_TAC(LAND_CONV(REWR_CONV(equations[j]!))), REWRITE_TAC(laws.functorial));
      return proveFrom([both], claim, ...witnesses, BETA_TAC, eachConjunct(size, each));
    });
    return GENL(coalgebras, proof);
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

  /** That z is a value of the j-th functor over related pairs, and that t and u are made of its two halves. */
  span(Rs: readonly Term[], j: number, t: Term, u: Term, z: Term): Term {
    const { functors, selves } = this.group;
    const half = (name: string): Term =>
      this.construct(
        j,
        mapped(
          functors[j]!,
          actions(selves, (_, p) => std(name, [p])),
          z,
        ),
      );
    const related = everywhere(
      functors[j]!,
      actions(selves, (k, p) => call(Rs[k]!, std('FST', [p]), std('SND', [p]))),
      z,
    );
    return allOf([equation(t, half('FST')), equation(u, half('SND')), related]);
  }

  /** ⊢ ∀R₁ … Rₙ. (⋀ ∀t u. Rⱼ t u ⇒ ∃z. span) ⇒ ⋀ ∀t u. Rⱼ t u ⇒ t = u */
  coinduction(): Theorem {
    const { size } = this.group;
    const Rs = this.types.map((type) => fresh(fun(type, type, bool)));
    const pairs = this.types.map((type) => tupleType([type, type]));
    const sides = this.types.map((type) => [fresh(type), fresh(type)] as const);
    const steps = ASSUME(
      allOf(
        sides.map(
          ([t, u], j) =>
            [fresh(this.functor(j, pairs))].map((z) =>
              forall([t, u], implies(call(Rs[j]!, t, u), exists([z], this.span(Rs, j, t, u, z)))),
            )[0]!,
        ),
      ),
    );
    const claims = sides.map(([t, u], j) => ({
      variables: [t, u],
      conditions: [call(Rs[j]!, t, u)],
      left: this.represent(j, t),
      right: this.represent(j, u),
    }));
    const step = (j: number, hypotheses: Theorem[]): Tactic =>
      POP_ASSUM((related) =>
        CHOOSE_THEN((all) => {
          const [left, right, inside] = split(3, all) as [Theorem, Theorem, Theorem];
          return THEN(
            SUBST_TAC([left, right]),
            REWRITE_TAC(this.levelRules()),
            chainWith([inside, ...hypotheses]),
          );
        })(MATCH_MP(split(size, steps)[j]!, related)),
      );
    return GENL(
      Rs,
      DISCH(steps.concl, REWRITE_RULE(this.faithful, CONJ(...this.trees.byDepth(claims, [steps], step)))),
    );
  }
}
