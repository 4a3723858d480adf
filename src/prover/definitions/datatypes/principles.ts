// (Co)induction and (co)recursion for the types of a group, in terms of their functors.
import { REWRITE_CONV, REWRITE_RULE, REWRITE_TAC } from '../../automation/tactics.js';
import {
  BETA_RULE,
  CONV_RULE,
  LAND_CONV,
  ONCE_DEPTH_CONV,
  RAND_CONV,
  REWR_CONV,
} from '../../rules/conversions.js';
import { standard } from '../../tactics/standard-theorems.js';
import { POP_ASSUM, proved, proveFrom, REPEAT, THEN, type Tactic } from '../../tactics/goals.js';
import {
  CHOOSEL,
  CONJ,
  CONJUNCT1,
  CONJUNCT2,
  DISCH,
  GEN,
  GENL,
  MP,
  SPEC,
  SPECL,
  split,
} from '../../rules/natural-deduction.js';
import { ISPECL, MATCH_MP } from '../../rules/matching.js';
import { MATCH_MP_TAC } from '../../tactics/resolution.js';
import { AP_TERM, ASSUME, EQ_MP, TRANS } from '../../rules/equality.js';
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
} from '../../tactics/connectives.js';
import {
  allOf,
  and,
  bool,
  call,
  equation,
  exists,
  forall,
  fresh,
  fun,
  implies,
  leftOf,
  rightOf,
  type Term,
  type Theorem,
  type Type,
  type Variable,
} from '../../rules/terms.js';
import {
  byCases,
  codingRules,
  eachConjunct,
  eachSummand,
  inject,
  over,
  project,
  std,
  SUMMANDS_CONV,
  sumType,
  tupleType,
} from '../tuples-and-sums.js';
import { CHAIN_TAC, chainWith, DESCEND_TAC } from './chain.js';
import { actions, everywhere, mapped } from './expressions.js';
import type { Types } from './types.js';

function forEachType(formula: (j: number, x: Variable) => Term, types: readonly Type[]): Term {
  return allOf(types.map(fresh).map((x, j) => forall([x], formula(j, x))));
}

/** ⊢ ∀P₁ … Pₙ. (⋀ ∀x. P holds throughout x ⇒ Pⱼ (ctor x)) ⇒ ⋀ ∀t. Pⱼ t */
export function induction(core: Types): Theorem {
  const { functors, selves, laws, size } = core.group;
  const { trees } = core;
  const Ps = core.types.map((type) => fresh(fun(type, bool)));
  const throughout = (j: number, x: Term): Term =>
    everywhere(
      functors[j]!,
      actions(selves, (k, t) => call(Ps[k]!, t)),
      x,
    );
  const steps = ASSUME(
    forEachType(
      (j, x) => implies(throughout(j, x), call(Ps[j]!, core.construct(j, x))),
      functors.map((_, j) => core.functor(j)),
    ),
  );
  const lifted = Ps.map((P, j) =>
    over(trees.type, (u) => and(call(trees.carriers.relations[j]!, u), call(P, call(core.made[j]!.abs, u)))),
  );
  const rule = BETA_RULE(SPECL(lifted, trees.carriers.extremal));
  const closed = (j: number): Tactic => {
    const v = fresh(trees.functor(j));
    const use = (both: Theorem): Tactic => {
      const carried = proveFrom([both], trees.isCarried(j, v), CHAIN_TAC());
      const step = SPEC(core.through('abs', j, v), split(size, steps)[j]!);
      const holds = MP(step, proveFrom([both], leftOf(step.concl), REWRITE_TAC(laws.setMap), CHAIN_TAC()));
      return THEN(
        SUBST1_TAC(CONJUNCT1(both)),
        SUBST1_TAC(MP(SPEC(v, core.abstracted[j]!), carried)),
        ACCEPT_TAC(CONJ(trees.carried(j, v, carried), holds)),
      );
    };
    return THEN(GEN_TAC, DISCH_THEN(X_CHOOSE_THEN(v.name, use)));
  };
  const all = split(size, MP(rule, proveFrom([steps], leftOf(rule.concl), eachConjunct(size, closed)))).map(
    (each, j) =>
      GEN(
        rightOf(core.absRep[j]!.concl),
        EQ_MP(AP_TERM(Ps[j]!, core.absRep[j]!), CONJUNCT2(MATCH_MP(each, core.members[j]!))),
      ),
  );
  return GENL(Ps, DISCH(steps.concl, CONJ(...all)));
}

/** ⊢ ∀s₁ … sₙ. ∃fn₁ … fnₙ. ⋀ ∀x. fnⱼ (ctor x) = sⱼ x (map fn x) */
export function recursion(core: Types, byInduction: Theorem): Theorem {
  const [{ functors, selves, laws, size }, { types }, results] = [core.group, core, core.others()];
  const steps = results.map((result, j) => fresh(fun(core.functor(j), core.functor(j, results), result)));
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
        core.destruct(j, t),
      ),
    ),
  );
  const whole = fresh(fun(sumType(types), sumType(results)));
  const functional = over(whole.type, (f) =>
    byCases(types, (j, t) => inject(results, j, stepOf(part(f), j, core.destruct(j, t)))),
  );
  const rule = ISPECL([below, functional], standard('STRUCTURAL_REC'));
  const decode = REWRITE_TAC(codingRules(), core.inverses);
  const founded = THEN(
    GEN_TAC,
    DISCH_THEN((closed) =>
      THEN(
        CONV_TAC(SUMMANDS_CONV(size)),
        MATCH_MP_TAC(byInduction),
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
    forEachType(
      (j, x) =>
        equation(
          call(fns[j]!, core.construct(j, x)),
          stepOf((k, t) => call(fns[k]!, t), j, x),
        ),
      types.map((_, j) => core.functor(j)),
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
export function coiteration(core: Types): Theorem {
  const [{ functors, selves, laws, size }, states] = [core.group, core.others()];
  const coalgebras = states.map((state, j) => fresh(fun(state, core.functor(j, states))));
  const [fns, hs] = [(j: number) => core.types[j]!, () => core.trees.type].map((result) =>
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
    forEachType((j, a) => equation(call(fns[j]!, a), core.construct(j, next(fns, j, a))), states),
  );
  const proof = CHOOSEL(hs, core.trees.unfolding(coalgebras), (both) => {
    const equations = split(size, CONJUNCT1(both)).map((unfold, j) => {
      const a = fresh(states[j]!);
      const carried = proveFrom(
        [both],
        core.trees.isCarried(j, next(hs, j, a)),
        REWRITE_TAC(laws.setMap, CONJUNCT2(both)),
      );
      const same = TRANS(
        AP_TERM(core.made[j]!.abs, SPEC(a, unfold)),
        MP(SPEC(next(hs, j, a), core.abstracted[j]!), carried),
      );
      return GEN(a, CONV_RULE(RAND_CONV(REWRITE_CONV(laws.functorial)), same));
    });
    const witnesses = hs.map((h, j) =>
      EXISTS_TAC(over(states[j]!, (a) => call(core.made[j]!.abs, call(h, a)))),
    );
    const each = (j: number): Tactic =>
      THEN(GEN_TAC, CONV_TAC(LAND_CONV(REWR_CONV(equations[j]!))), REWRITE_TAC(laws.functorial));
    return proveFrom([both], claim, ...witnesses, BETA_TAC, eachConjunct(size, each));
  });
  return GENL(coalgebras, proof);
}

/** That z is a value of the j-th functor over related pairs, and that t and u are made of its two halves. */
export function span(core: Types, Rs: readonly Term[], j: number, t: Term, u: Term, z: Term): Term {
  const { functors, selves } = core.group;
  const half = (name: string): Term =>
    core.construct(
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
export function coinduction(core: Types): Theorem {
  const { size } = core.group;
  const Rs = core.types.map((type) => fresh(fun(type, type, bool)));
  const pairs = core.types.map((type) => tupleType([type, type]));
  const sides = core.types.map((type) => [fresh(type), fresh(type)] as const);
  const steps = ASSUME(
    allOf(
      sides.map(
        ([t, u], j) =>
          [fresh(core.functor(j, pairs))].map((z) =>
            forall([t, u], implies(call(Rs[j]!, t, u), exists([z], span(core, Rs, j, t, u, z)))),
          )[0]!,
      ),
    ),
  );
  const claims = sides.map(([t, u], j) => ({
    variables: [t, u],
    conditions: [call(Rs[j]!, t, u)],
    left: core.represent(j, t),
    right: core.represent(j, u),
  }));
  const step = (j: number, hypotheses: Theorem[]): Tactic =>
    POP_ASSUM((related) =>
      CHOOSE_THEN((all) => {
        const [left, right, inside] = split(3, all) as [Theorem, Theorem, Theorem];
        return THEN(
          SUBST_TAC([left, right]),
          REWRITE_TAC(core.levelRules()),
          chainWith([inside, ...hypotheses]),
        );
      })(MATCH_MP(split(size, steps)[j]!, related)),
    );
  return GENL(
    Rs,
    DISCH(steps.concl, REWRITE_RULE(core.faithful, CONJ(...core.trees.byDepth(claims, [steps], step)))),
  );
}
