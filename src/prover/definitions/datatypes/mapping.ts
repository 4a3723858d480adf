// The new types as functors in their parameters, so that later types can recurse through them.
import { PURE_REWRITE_CONV } from '../../automation/tactics.js';
import { BINOP_CONV, CONV_RULE, RAND_CONV } from '../../rules/conversions.js';
import { newSpecification } from '../../tactics/theory-commands.js';
import { proveFrom } from '../../tactics/goals.js';
import {
  CHOOSEL,
  CONJ,
  DISCH,
  EXISTS,
  GEN,
  GENL,
  SIMPLE_EXISTS,
  SPEC,
  SPECL,
  split,
  TRUTH,
} from '../../rules/natural-deduction.js';
import { ISPECL } from '../../rules/matching.js';
import { AP_TERM, ASSUME, EQ_MP, INST, INST_TYPE, SYM } from '../../rules/equality.js';
import {
  allOf,
  call,
  equation,
  exists,
  F,
  fresh,
  fun,
  generic,
  lambda,
  NOT,
  not,
  rangeOf,
  retyped,
  rightOf,
  T,
  variable,
  type Term,
  type Theorem,
  type Variable,
} from '../../rules/terms.js';
import { facts, one, over, unitType } from '../tuples-and-sums.js';
import { CHAIN_TAC } from './chain.js';
import type { Constructors } from './constructors.js';
import { actions, inhabitant, mapped, type Actions } from './expressions.js';
import { addWitness, everyElement, witnessClaim } from './functors.js';
import type { Functor } from './functor-base.js';
import { leastInhabited } from './universe.js';
import { functionsOn, Maps, PlacedElements, type Elements } from './elements.js';
import { ReachedElements } from '../nesting/reached-elements.js';
import { unusedName } from '../nesting/names.js';
import type { Types } from './types.js';

export class Mapping {
  readonly #fs: readonly Variable[];
  /** ⊢ ∀f … x. map f … (ctor x) = ctor (map f … (map f …) x) */
  readonly #equations: readonly Theorem[];
  readonly #elements: Elements;
  readonly functors: readonly Functor[];

  /** `general` is the group's recursion theorem, or for codatatypes its coiteration theorem. */
  constructor(
    readonly core: Types,
    readonly general: Theorem,
  ) {
    const { live, names, selves, declaration } = core.group;
    const isPlaced = core.group.isPlaced([...live, ...selves]);
    this.#fs = functionsOn(live, [...declaration.parameters, ...core.others()]);
    const skolemised = CONV_RULE(PURE_REWRITE_CONV(facts('SKOLEM_THM')), GENL(this.#fs, this.#mapsExist()));
    const all = SPECL(
      this.#fs,
      newSpecification(
        names.map((name) => (isPlaced ? `${name}_map` : unusedName(`${name}_map`))),
        skolemised,
      ),
    );
    this.#equations = split(names.length, all).map((each) => GENL(this.#fs, each));
    const maps = new Maps(core, this.#fs, this.#equations);
    this.#elements = isPlaced ? new PlacedElements(maps) : new ReachedElements(maps);
    this.functors = this.#elements.functors;
    for (const [j, family] of core.group.families.entries()) {
      for (const needs of family.map((each) =>
        each.map((parameter) => live.indexOf(parameter)).sort((a, b) => a - b),
      ))
        addWitness(this.functors[j]!, { needs, theorem: this.#witness(j, needs) });
    }
  }

  #onParameters(fs: readonly Term[]): Actions {
    return actions(this.core.group.live, (i, a) => call(fs[i]!, a));
  }

  #mapsExist(): Theorem {
    const { core } = this;
    const { functors, live, laws, size, declaration } = core.group;
    const theta = new Map(live.map((each, i) => [each, rangeOf(this.#fs[i]!.type)]));
    const [targets, others] = [core.types.map((type) => retyped(type, theta)), core.others()];
    const onParameters = (j: number, x: Term): Term => mapped(functors[j]!, this.#onParameters(this.#fs), x);
    const some = declaration.isCodata
      ? SPECL(
          core.types.map((type, j) => over(type, (t) => onParameters(j, core.destruct(j, t)))),
          INST_TYPE([...theta, ...others.map((each, j) => [each, core.types[j]!] as const)], this.general),
        )
      : SPECL(
          targets.map((target, j) =>
            lambda(
              [fresh(core.functor(j))],
              over(core.functor(j, targets), (r) => core.construct(j, onParameters(j, r), target)),
            ),
          ),
          INST_TYPE(
            others.map((each, j) => [each, targets[j]!]),
            this.general,
          ),
        );
    const fns = core.types.map((type, j) => fresh(fun(type, targets[j]!)));
    return CHOOSEL(fns, some, (all) => {
      const equations = split(size, all).map((each, j) => {
        const x = fresh(core.functor(j));
        return GEN(
          x,
          CONV_RULE(
            RAND_CONV(PURE_REWRITE_CONV(laws.functorial, core.inverses)),
            SPEC(declaration.isCodata ? core.construct(j, x) : x, each),
          ),
        );
      });
      return SIMPLE_EXISTS(fns, CONJ(...equations));
    });
  }

  #witness(j: number, needs: readonly number[]): Theorem {
    const { core } = this;
    const { functors, selves, live, families, declaration } = core.group;
    const { Ps, premises } = witnessClaim(this.functors[j]!, needs);
    const assumed = ASSUME(allOf(premises));
    const given = new Map(split(needs.length, assumed).map((each, i) => [live[needs[i]!]!, each]));
    const holds = (k: number, t: Term): Term =>
      allOf(this.functors[k]!.sets.map((set, i) => everyElement(set, t, live[i]!, (a) => call(Ps[i]!, a))));
    const witnessed = (k: number, t: Term, proof: Theorem): Theorem => {
      const v = fresh(t.type);
      return EXISTS(exists([v], holds(k, v)), t, proof);
    };
    const finished = (some: Theorem): Theorem =>
      GENL(Ps, needs.length > 0 ? DISCH(assumed.concl, some) : some);
    if (!declaration.isCodata) {
      const properties = new Map([...this.#onParameters(Ps), ...actions(selves, holds)]);
      const found = leastInhabited(core.group, given, (k, known) => {
        const [x, some] = [
          fresh(core.functor(k)),
          inhabitant(functors[k]!, core.functor(k), properties, known),
        ];
        return (
          some &&
          CHOOSEL([x], some, (inside) => {
            const same = this.#elements.throughout(k, Ps, x);
            return witnessed(
              k,
              core.construct(k, x),
              EQ_MP(SYM(same), proveFrom([inside], rightOf(same.concl), CHAIN_TAC())),
            );
          })
        );
      });
      return finished(found[j]!);
    }
    // Each type that these parameters suffice for gets one step, which leads only to such types, and is repeated for ever.
    const allowed = [...selves.keys()].filter((k) =>
      families[k]!.some((each) => each.every((parameter) => given.has(parameter))),
    );
    const properties = new Map([
      ...this.#onParameters(Ps),
      ...actions(selves, (k) => (allowed.includes(k) ? T : F)),
    ]);
    const known = new Map([
      ...given,
      ...allowed.map((k) => [selves[k]!, SIMPLE_EXISTS([fresh(unitType())], TRUTH())] as const),
    ]);
    const units = selves.map(unitType);
    const [steps, fns, u] = [
      units.map((_, k) => fresh(core.functor(k, units))),
      core.types.map((type) => fresh(fun(unitType(), type))),
      fresh(unitType()),
    ];
    const repeated = (inside: readonly Theorem[]): Theorem =>
      CHOOSEL(
        fns,
        ISPECL(
          steps.map((step) => lambda([u], step)),
          this.general,
        ),
        (equations) => {
          const proof = this.#elements.everlasting(
            Ps,
            allowed.map((k, i) => ({ k, value: call(fns[k]!, u), inside: inside[i]! })),
            u,
            equations,
          )[allowed.indexOf(j)]!;
          return witnessed(j, call(fns[j]!, one()), SPEC(one(), proof));
        },
      );
    const chosen = ([k, ...rest]: readonly number[], inside: readonly Theorem[]): Theorem =>
      k === undefined
        ? repeated(inside)
        : CHOOSEL([steps[k]!], inhabitant(functors[k]!, steps[k]!.type, properties, known)!, (each) =>
            chosen(rest, [...inside, each]),
          );
    return finished(chosen(allowed, []));
  }

  mapEquations(constructors: Constructors, j: number): Theorem {
    const each = constructors
      .of(j)
      .map((own) =>
        GENL(
          [...this.#fs, ...own.args],
          CONV_RULE(constructors.decode, SPECL([...this.#fs, constructors.coded(own)], this.#equations[j]!)),
        ),
      );
    return CONJ(...each);
  }

  /** Something is an element when it is not so that all elements are something else. */
  setEquations(constructors: Constructors, j: number): Theorem {
    const { live } = this.core.group;
    const equations = live.flatMap((type, i) => {
      const [e, x] = [variable('e', type), fresh(this.core.functor(j))];
      const Ps = live.map((each, k) => over(each, (a) => (k === i ? not(equation(a, e)) : T)));
      const negated = AP_TERM(generic(NOT), this.#elements.throughout(j, Ps, x));
      const unfold = constructors.unfolding(...facts('NOT_FORALL_THM', 'NOT_IMP', 'DE_MORGAN_THM'));
      return constructors
        .of(j)
        .map((own) =>
          GENL(
            [...own.args, e],
            CONV_RULE(BINOP_CONV(unfold), INST([[x, constructors.coded(own)]], negated)),
          ),
        );
    });
    return CONJ(...equations);
  }
}
