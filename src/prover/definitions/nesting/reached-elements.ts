// The elements of a group's types where they have no fixed places: those that can be reached, level by level.
import type * as kernel from '../../../kernel/index.js';
import { ONCE_REWRITE_TAC, PURE_REWRITE_CONV, REWRITE_CONV, REWRITE_TAC } from '../../automation/tactics.js';
import { BINOP_CONV, CONV_RULE } from '../../rules/conversions.js';
import { unfolded } from '../../rules/equality.js';
import { ISPECL, MATCH_MP } from '../../rules/matching.js';
import { GEN, GSYM, SPEC, SPECL, split } from '../../rules/natural-deduction.js';
import {
  allOf,
  apply,
  bool,
  call,
  domainOf,
  equation,
  forall,
  fresh,
  fun,
  isForall,
  lambda,
  leftOf,
  rangeOf,
  retyped,
  stripped,
  type Term,
  type Theorem,
  type Type,
  type Variable,
} from '../../rules/terms.js';
import { CHOOSE_THEN, GEN_TAC, SUBST1_TAC, UNDISCH_TAC, X_GEN_TAC } from '../../tactics/connectives.js';
import {
  ALL_TAC,
  ASSUM_LIST,
  MAP_EVERY,
  ORELSE,
  proved,
  proveFrom,
  THEN,
  type Tactic,
} from '../../tactics/goals.js';
import { MATCH_ACCEPT_TAC, MATCH_MP_TAC } from '../../tactics/resolution.js';
import {
  constantOf,
  defineConstant,
  definedBy,
  newSpecification,
  standardType,
} from '../../tactics/theory-commands.js';
import { INDUCT_TAC } from '../../tactics/type-base.js';
import { CHAIN_TAC, chainWith, DESCEND_TAC } from '../datatypes/chain.js';
import type { Elements, Maps, Repetition } from '../datatypes/elements.js';
import { actions, functorsIn, mapped, observed } from '../datatypes/expressions.js';
import { congruences, defineSet, everyElement, setNames } from '../datatypes/functors.js';
import { restoreFunctor, type Functor } from '../datatypes/functor-base.js';
import {
  byCases,
  codingRules,
  eachConjunct,
  inject,
  over,
  std,
  sumType,
  unitType,
} from '../tuples-and-sums.js';
import { observedLaws, reachLaw } from './laws.js';
import { unusedName } from './names.js';
import { matchTypes } from '../../../syntax/symbols.js';

/** What is known of the elements at one parameter. The lists have an entry for each type. */
interface Reach {
  readonly at: readonly kernel.Constant[];
  readonly setDefinitions: readonly Theorem[];
  /** `upto n Q s` says that Q holds of the elements of s above the depth n. */
  readonly upto: kernel.Constant;
  /** ⊢ (∀a. set t a ⇒ Q a) ⇔ ∀n. upto n Q t */
  readonly levels: readonly Theorem[];
  /** ⊢ upto 0 Q s */
  readonly zero: Theorem;
  /** What `upto (SUC n) Q (ctor x)` and `∀a. set (ctor x) a ⇒ Q a` say of the parts of x. */
  readonly successors: readonly Theorem[];
  readonly unfoldings: readonly Theorem[];
}

export class ReachedElements implements Elements {
  readonly functors: readonly Functor[];
  readonly #reaches: readonly Reach[];

  constructor(readonly maps: Maps) {
    const { core, constants, gs } = maps;
    const { live, declaration } = core.group;
    const ts = core.types.map(fresh);
    this.#reaches = live.map((_, i) => this.#reach(i));
    const identity = this.#law(ts, (j, t) => maps.identity(j, t));
    const composition = this.#law(ts, (j, t) => maps.composition(j, t));
    const congruence = this.#law(
      ts,
      (j, t) => maps.congruence(j, t),
      (j, t) => [maps.agreement(this.#sets(j), t)],
    );
    const setMap = live.map((_, i) => this.#setMap(ts, i));
    this.functors = core.types.map((type, j) => ({
      type,
      live: live.map((each) => declaration.parameters.indexOf(each)),
      map: constants[j]!,
      at: this.#reaches.map(({ at }) => at[j]!),
      sets: this.#sets(j),
      setDefinitions: this.#reaches.map(({ setDefinitions }) => setDefinitions[j]!),
      identity: identity[j]!,
      composition: composition[j]!,
      congruence: congruences(congruence[j]!, gs, identity[j]!),
      setMap: setMap.map((each) => each[j]!),
      witnesses: [],
    }));
    this.functors.forEach(restoreFunctor);
  }

  #sets(j: number): kernel.Constant[] {
    return this.#reaches.map(({ setDefinitions }) => definedBy(setDefinitions[j]!));
  }

  /** A value of the j-th type, at any parameters, as one of the sum of the types. */
  #state(j: number, t: Term): Term {
    const { types } = this.maps.core;
    const theta = new Map(matchTypes(types[j]!, t.type));
    return inject(
      types.map((each) => retyped(each, theta)),
      j,
      t,
    );
  }

  #reach(i: number): Reach {
    const { core } = this.maps;
    const { group, types } = core;
    const { whole, selves, live, functors, names, laws } = group;
    const [state, parameter] = [sumType(types), live[i]!];
    const summands = types.map((_, j) =>
      core.functor(
        j,
        types.map(() => state),
      ),
    );
    const parts = byCases(types, (j, t) =>
      inject(
        summands,
        j,
        mapped(
          functors[j]!,
          actions(selves, (k, u) => inject(types, k, u)),
          core.destruct(j, t),
        ),
      ),
    );
    const seen = (variables: readonly Type[], type: Type): Term =>
      over(
        state,
        (s) =>
          observed(whole, new Set(variables), call(parts, s)) ??
          std('NOTHING', [], fun(unitType(), sumType([type, unitType()]))),
      );
    const [own, kids] = [seen([parameter], parameter), seen(selves, state)];
    const made = newSpecification(
      ['reach', 'upto'].map((what) => unusedName(group.hidden(`${what}${i + 1}`))),
      ISPECL([own, kids], reachLaw().some),
    );
    const [levels, zero, successor] = split(3, made) as [Theorem, Theorem, Theorem];
    const upto = constantOf(stripped(isForall, zero.concl).body);
    const [n, Q, ts] = [fresh(standardType('num')), fresh(fun(parameter, bool)), types.map(fresh)];
    const reached = ts.map((t, j) => {
      const { body } = stripped(isForall, leftOf(SPECL([Q, inject(types, j, t)], levels).concl));
      const observation = leftOf(leftOf(body));
      return GEN(
        t,
        unfolded(defineConstant(unusedName(group.hidden(`at${i + 1}`, j)), lambda([t], observation)), t),
      );
    });
    const at = reached.map(definedBy);
    const setDefinitions = ts.map((t, j) =>
      defineSet(unusedName(setNames(names[j]!, live.length)[i]!), t, apply(at[j]!, [t])),
    );
    const inside = functorsIn(whole, new Set([parameter, ...selves])).flatMap((each) => each.setDefinitions);
    const plain = (theorem: Theorem): Theorem =>
      CONV_RULE(
        BINOP_CONV(
          REWRITE_CONV(
            observedLaws().every,
            [...reached, ...setDefinitions, ...inside].map(GSYM),
            codingRules(),
            core.inverses,
            laws.setMap,
          ),
        ),
        theorem,
      );
    const built = types.map((_, j) => inject(types, j, core.construct(j, fresh(core.functor(j)))));
    const unfolding = MATCH_MP(reachLaw().unfolded, made);
    return {
      at,
      setDefinitions,
      upto,
      zero,
      levels: ts.map((t, j) => plain(SPECL([Q, inject(types, j, t)], levels))),
      successors: built.map((s) => plain(SPECL([n, Q, s], successor))),
      unfoldings: built.map((s) => plain(SPECL([Q, s], unfolding))),
    };
  }

  #opened(j: number, t: Term): Tactic {
    return CHOOSE_THEN(SUBST1_TAC)(SPEC(t, this.maps.core.exhaustive[j]!));
  }

  /** An equation between values of each type, which holds if it does of their parts. */
  #law(
    ts: readonly Variable[],
    sides: (j: number, t: Term) => [Term, Term],
    conditions: (j: number, t: Term) => Term[] = () => [],
  ): Theorem[] {
    const { core, equations } = this.maps;
    const claims = ts.map((t, j) => {
      const [left, right] = sides(j, t).map((each) => core.represent(j, each)) as [Term, Term];
      return { variables: [t], conditions: conditions(j, t), left, right };
    });
    const step = (j: number, hypotheses: Theorem[]): Tactic =>
      THEN(
        MAP_EVERY(UNDISCH_TAC, claims[j]!.conditions),
        this.#opened(j, ts[j]!),
        REWRITE_TAC(
          equations,
          core.levelRules(),
          this.#reaches.map(({ unfoldings }) => unfoldings),
        ),
        DESCEND_TAC,
        ORELSE(
          ...hypotheses.map((each) =>
            claims[j]!.conditions.length > 0 ? MATCH_MP_TAC(each) : MATCH_ACCEPT_TAC(each),
          ),
          ALL_TAC,
        ),
        CHAIN_TAC(),
      );
    return core.trees
      .byDepth(claims, [], step)
      .map((each, j) => CONV_RULE(PURE_REWRITE_CONV(core.faithful), SPEC(ts[j]!, each)));
  }

  /** ⊢ ∀n. each claim, by induction. */
  #byLevels(
    i: number,
    claims: (n: Term) => Term[],
    context: readonly Theorem[],
    step: (index: number, hypotheses: Theorem[]) => Tactic,
  ): Theorem[] {
    const n = fresh(standardType('num'));
    const all = claims(n);
    const proof = proveFrom(context, forall([n], allOf(all)), INDUCT_TAC, [
      REWRITE_TAC(this.#reaches[i]!.zero),
      ASSUM_LIST((assumed) => eachConjunct(all.length, (k) => step(k, assumed.slice(0, all.length)))),
    ]);
    return split(all.length, SPEC(n, proof)).map((each) => GEN(n, each));
  }

  #setMap(ts: readonly Variable[], i: number): Theorem[] {
    const { core, fs, equations } = this.maps;
    const [{ upto, levels, successors }, f] = [this.#reaches[i]!, fs[i]!];
    const P = fresh(fun(rangeOf(f.type), bool));
    const [images, after] = [
      ts.map((t, j) => this.maps.of(j, fs, t)),
      (a: Term): Term => call(P, call(f, a)),
    ];
    const same = this.#byLevels(
      i,
      (n) =>
        ts.map((t, j) =>
          forall(
            [t],
            equation(
              apply(upto, [n, P, this.#state(j, images[j]!)]),
              apply(upto, [n, over(domainOf(f.type), after), this.#state(j, t)]),
            ),
          ),
        ),
      [],
      (j, hypotheses) =>
        THEN(
          X_GEN_TAC(ts[j]!.name),
          this.#opened(j, ts[j]!),
          REWRITE_TAC(equations, successors, core.group.laws.setMap, hypotheses),
        ),
    );
    return ts.map((t, j) => {
      const set = this.#sets(j)[i]!;
      const claim = equation(
        everyElement(set, images[j]!, rangeOf(f.type), (b) => call(P, b)),
        everyElement(set, t, domainOf(f.type), after),
      );
      return proved(claim, REWRITE_TAC(levels, same));
    });
  }

  #holds(j: number, Ps: readonly Term[], t: Term): Term {
    const { live } = this.maps.core.group;
    return allOf(this.#sets(j).map((set, i) => everyElement(set, t, live[i]!, (a) => call(Ps[i]!, a))));
  }

  throughout(j: number, Ps: readonly Term[], x: Term): Theorem {
    return REWRITE_CONV(this.#reaches.map(({ unfoldings }) => unfoldings))(
      this.#holds(j, Ps, this.maps.core.construct(j, x)),
    )!;
  }

  everlasting(Ps: readonly Term[], all: readonly Repetition[], u: Variable, equations: Theorem): Theorem[] {
    const context = [equations, ...all.map(({ inside }) => inside)];
    const known = this.#reaches.flatMap(({ upto, successors, levels }, i) => [
      ...levels,
      ...this.#byLevels(
        i,
        (n) => all.map(({ k, value }) => forall([u], apply(upto, [n, Ps[i]!, this.#state(k, value)]))),
        context,
        (index, hypotheses) =>
          THEN(
            GEN_TAC,
            ONCE_REWRITE_TAC(equations),
            REWRITE_TAC(successors, this.maps.core.group.laws.setMap),
            chainWith([all[index]!.inside, ...hypotheses]),
          ),
      ),
    ]);
    return all.map(({ k, value }) =>
      GEN(u, proveFrom(context, this.#holds(k, Ps, value), REWRITE_TAC(known))),
    );
  }
}
