// A Horn datatype whose clauses keep its elements, as a functor that recursion can pass through.
import type * as kernel from '../../../kernel/index.js';
import { ONCE_REWRITE_CONV, PURE_REWRITE_CONV, REWRITE_CONV, REWRITE_TAC } from '../../automation/tactics.js';
import { backFrom, BETA_RULE, BINOP_CONV, CONV_RULE, REWR_CONV } from '../../rules/conversions.js';
import { current, ProofError, show } from '../../rules/development.js';
import { AP_THM, ASSUME, MK_COMB, REFL, SYM, TRANS } from '../../rules/equality.js';
import { ISPECL, MATCH_MP, PART_MATCH } from '../../rules/matching.js';
import {
  CHOOSEL,
  CONJ,
  CONJUNCTS,
  DISCH,
  EXISTS,
  GEN,
  GENL,
  MP,
  SIMPLE_EXISTS,
  SPEC,
  SPECL,
  split,
} from '../../rules/natural-deduction.js';
import {
  allOf,
  apply,
  argumentsOf,
  bool,
  call,
  domainOf,
  domainsOf,
  equation,
  exists,
  F,
  forall,
  fresh,
  fun,
  implies,
  isForall,
  lambda,
  leftOf,
  rangeOf,
  rightOf,
  spine,
  stripped,
  T,
  variable,
  resultOf,
  type Term,
  type Theorem,
  type Variable,
} from '../../rules/terms.js';
import { ALL_TAC, ORELSE, proved, proveFrom } from '../../tactics/goals.js';
import {
  addRewrites,
  constantOf,
  definedBy,
  newSpecification,
  save,
  standardType,
} from '../../tactics/theory-commands.js';
import { standard } from '../../tactics/standard-theorems.js';
import { dataTypeOf, type HornFacts } from '../../tactics/data-types.js';
import { functionsOn, MapTerms } from '../datatypes/elements.js';
import { actions, deadIn, inhabitant } from '../datatypes/expressions.js';
import { addWitness, congruences, everyElement, setNames, witnessClaim } from '../datatypes/functors.js';
import { restoreFunctor, type Functor } from '../datatypes/functor-base.js';
import { Group, selfOf } from '../datatypes/group.js';
import { leastInhabited } from '../datatypes/universe.js';
import { observedLaws, unionLaws } from '../nesting/laws.js';
import { unusedName, unusedTheoremName } from '../nesting/names.js';
import { mapLaws, tidied } from '../readable-theorems.js';
import {
  codingRules,
  facts,
  inject,
  over,
  project,
  std,
  sumType,
  tupleType,
  unitType,
} from '../tuples-and-sums.js';
import { foldings, inSets, mapsExist, memberships, operationsIn, setsExist, union } from './algebras.js';
import { argumentsOfSymbol } from './terms.js';
import { MATCH_MP_TAC } from '../../tactics/resolution.js';
import { chainWith } from '../datatypes/chain.js';

/** The sets at one parameter, for each type, with their equations for each operation. */
interface Sets {
  readonly constants: readonly kernel.Constant[];
  readonly equations: readonly Theorem[];
  /** The same with observations, and without quantifiers. */
  readonly observed: readonly Theorem[];
}

class HornFunctors {
  readonly #operations: readonly Term[];
  readonly #mapEquations: readonly Theorem[];
  readonly #sets: readonly Sets[];
  /** What a claim about all the elements of C args says of the args. */
  readonly #throughout: readonly Theorem[];
  readonly functors: readonly Functor[];

  constructor(
    readonly horn: HornFacts,
    readonly group: Group,
    someSets: readonly Theorem[],
  ) {
    const { live, names, laws, declaration } = group;
    const fs = functionsOn(live, declaration.parameters);
    this.#operations = operationsIn(horn);
    const skolemised = CONV_RULE(PURE_REWRITE_CONV(facts('SKOLEM_THM')), GENL(fs, mapsExist(horn, fs)));
    const all = SPECL(
      fs,
      newSpecification(
        names.map((name) => unusedName(`${name}_map`)),
        skolemised,
      ),
    );
    this.#mapEquations = split(this.#operations.length, all).map((each) => GENL(fs, each));
    const maps = new MapTerms(this.#firsts(this.#mapEquations), fs);
    this.#sets = someSets.map((some, i) => this.#defineSets(i, some));
    const rules = [observedLaws().every, foldings(horn, live)];
    this.#throughout = this.#sets.flatMap(({ observed: equations }, i) =>
      equations.map((same) => {
        const [member, P] = [leftOf(same.concl), fresh(fun(live[i]!, bool))];
        return REWRITE_CONV(
          same,
          rules,
        )(forall([rightOf(member)], implies(member, call(P, rightOf(member)))))!;
      }),
    );

    const ts = horn.types.map(fresh);
    const byRewriting = (claim: (j: number, t: Term) => Term): Theorem[] =>
      this.#byInduction(ts, claim, (goal, hypotheses) =>
        proveFrom(
          hypotheses,
          goal,
          REWRITE_TAC(this.#mapEquations, this.#throughout, laws.functorial, laws.setMap, hypotheses),
        ),
      );
    const identity = byRewriting((j, t) => equation(...maps.identity(j, t)));
    const composition = byRewriting((j, t) => equation(...maps.composition(j, t)));
    const setMap = fs.map((f, i) => {
      const P = fresh(fun(rangeOf(f.type), bool));
      return byRewriting((j, t) =>
        equation(
          everyElement(this.#setsOf(j)[i]!, maps.of(j, fs, t), rangeOf(f.type), (b) => call(P, b)),
          everyElement(this.#setsOf(j)[i]!, t, live[i]!, (a) => call(P, call(f, a))),
        ),
      );
    });
    const congruence = this.#byInduction(
      ts,
      (j, t) => implies(maps.agreement(this.#setsOf(j), t), equation(...maps.congruence(j, t))),
      (goal, hypotheses) => this.#congruent(goal, hypotheses),
    );
    const positions = live.map((_, i) => this.#positions(ts, i));
    this.functors = horn.types.map((type, j) => ({
      type,
      live: live.map((each) => declaration.parameters.indexOf(each)),
      map: maps.constants[j]!,
      at: positions.map((each) => constantOf(leftOf(rightOf(stripped(isForall, each[j]!.concl).body)))),
      sets: this.#setsOf(j),
      setDefinitions: positions.map((each) => each[j]!),
      identity: identity[j]!,
      composition: composition[j]!,
      congruence: congruences(congruence[j]!, maps.gs, identity[j]!),
      setMap: setMap.map((each) => each[j]!),
      witnesses: [],
    }));
    for (const [j, functor] of this.functors.entries()) {
      for (const family of group.families[j]!) {
        const needs = family.map((each) => live.indexOf(each)).sort((a, b) => a - b);
        addWitness(functor, { needs, theorem: this.#witness(j, needs) });
      }
    }
  }

  /** Of one item for each operation, those of the j-th type. */
  #own<T>(j: number, items: readonly T[]): T[] {
    return items.filter((_, c) => resultOf(this.#operations[c]!.type) === this.horn.types[j]);
  }

  #firsts(equations: readonly Theorem[]): kernel.Constant[] {
    return this.horn.types.map((_, j) => definedBy(this.#own(j, equations)[0]!));
  }

  #setsOf(j: number): kernel.Constant[] {
    return this.#sets.map(({ constants }) => constants[j]!);
  }

  #defineSets(i: number, some: Theorem): Sets {
    const { live, names } = this.group;
    const e = variable('e', live[i]!);
    const pointwise = (all: Theorem): Theorem[] =>
      split(this.#operations.length, all).map((each, c) => {
        const args = argumentsOfSymbol(this.#operations[c]!);
        return GENL([...args, e], BETA_RULE(AP_THM(SPECL(args, each), e)));
      });
    const fns = this.horn.types.map((type) => fresh(fun(type, e.type, bool)));
    const made = newSpecification(
      names.map((name) => unusedName(setNames(name, live.length)[i]!)),
      CHOOSEL(fns, some, (all) => SIMPLE_EXISTS(fns, CONJ(...pointwise(all)))),
    );
    const equations = split(this.#operations.length, made);
    const constants = this.#firsts(equations);
    const withObservations = this.#operations.map((operation, c) => {
      const args = argumentsOfSymbol(operation);
      const members = memberships(this.horn, operation, args, e, (arg, k) => apply(constants[k]!, [arg, e]));
      return TRANS(SPECL([...args, e], equations[c]!), SYM(inSets(this.horn, e.type, union(members))));
    });
    return { constants, equations, observed: withObservations };
  }

  /** ⊢ the claim of each t. `prove` gets it of an operation, and of that one's arguments. */
  #byInduction(
    ts: readonly Variable[],
    claim: (j: number, t: Term) => Term,
    prove: (goal: Term, hypotheses: Theorem[], index: number) => Theorem,
  ): Theorem[] {
    const { types } = this.horn;
    const rule = BETA_RULE(
      SPECL(
        ts.map((t, j) => lambda([t], claim(j, t))),
        dataTypeOf(types[0]!)!.induction!,
      ),
    );
    const steps = split(this.#operations.length, ASSUME(leftOf(rule.concl))).map((step, c) => {
      const args = argumentsOfSymbol(this.#operations[c]!);
      const [goal, count] = [SPECL(args, step).concl, args.filter(({ type }) => types.includes(type)).length];
      return GENL(
        args,
        count === 0
          ? prove(goal, [], c)
          : DISCH(leftOf(goal), prove(rightOf(goal), split(count, ASSUME(leftOf(goal))), c)),
      );
    });
    return split(ts.length, MP(rule, CONJ(...steps))).map((each, j) => SPEC(ts[j]!, each));
  }

  #congruent(goal: Term, hypotheses: readonly Theorem[]): Theorem {
    const agreed = ASSUME(leftOf(goal));
    const known = CONV_RULE(PURE_REWRITE_CONV(this.#throughout), agreed);
    const same = backFrom(BINOP_CONV(PURE_REWRITE_CONV(this.#mapEquations)), rightOf(goal), (claim) => {
      const [{ head, args }, others] = [spine(leftOf(claim)), spine(rightOf(claim)).args];
      const each = args.map((arg, k) =>
        proveFrom(
          [known, ...hypotheses],
          equation(arg, others[k]!),
          ORELSE(...hypotheses.map((rule) => MATCH_MP_TAC(rule)), ALL_TAC),
          chainWith([known]),
        ),
      );
      return each.reduce((so, next) => MK_COMB(so, next), REFL(head));
    });
    return DISCH(agreed.concl, same);
  }

  /** ⊢ ∀v a. set v a ⇔ OBSERVED (at v) a, for a new constant `at` of each type. */
  #positions(ts: readonly Variable[], i: number): Theorem[] {
    const [{ constants, observed: equations }, e] = [this.#sets[i]!, variable('e', this.group.live[i]!)];
    const members = this.#operations.map((each) =>
      memberships(this.horn, each, argumentsOfSymbol(each), e, () => T),
    );
    const kinds = [
      ...new Set([
        unitType(),
        ...members.flat().flatMap((each) => (each === T ? [] : [domainOf(leftOf(each).type)])),
      ]),
    ];
    const o = fresh(
      fun(tupleType([fun(standardType('num'), bool), sumType(kinds)]), sumType([e.type, unitType()])),
    );
    const bounded = (member: Term): Term =>
      exists([o], forall([e], equation(member, std('OBSERVED', [o, e]))));
    const { empty, part, union: joined } = unionLaws();
    const embedded = (observation: Term): Theorem => {
      const k = kinds.indexOf(domainOf(observation.type));
      const rule = BETA_RULE(
        ISPECL(
          [
            over(kinds[k]!, (p) => inject(kinds, k, p)),
            over(sumType(kinds), (p) => project(kinds.length, k, p)),
            observation,
          ],
          part,
        ),
      );
      return MP(rule, proved(leftOf(rule.concl), REWRITE_TAC(codingRules())));
    };
    const all = this.#byInduction(
      ts,
      (j, t) => bounded(apply(constants[j]!, [t, e])),
      (goal, hypotheses, c) => {
        const inner = [...hypotheses];
        const parts = members[c]!.map((each) => (each === T ? inner.shift()! : embedded(leftOf(each))));
        const whole =
          parts.length > 0
            ? parts.reduceRight((rest, first) => MATCH_MP(joined, first, rest))
            : PART_MATCH((each) => each, empty, bounded(F));
        return backFrom(ONCE_REWRITE_CONV(equations[c]!), goal, () => whole);
      },
    );
    return all.map((each, j) =>
      newSpecification(
        [unusedName(this.group.hidden(`at${i + 1}`, j))],
        CONV_RULE(REWR_CONV(standard('SKOLEM_THM')), GEN(ts[j]!, each)),
      ),
    );
  }

  #witness(j: number, needs: readonly number[]): Theorem {
    const { live, selves, declaration } = this.group;
    const { Ps, premises } = witnessClaim(this.functors[j]!, needs);
    const assumed = ASSUME(allOf(premises));
    const given = new Map(split(needs.length, assumed).map((each, i) => [live[needs[i]!]!, each]));
    const holds = (k: number, t: Term): Term =>
      allOf(this.#setsOf(k).map((set, i) => everyElement(set, t, live[i]!, (a) => call(Ps[i]!, a))));
    const properties = new Map([...actions(live, (i, a) => call(Ps[i]!, a)), ...actions(selves, holds)]);
    const found = leastInhabited(this.group, given, (k, known) => {
      for (const [c, operation] of this.#own(k, this.#operations).entries()) {
        const [args, v] = [domainsOf(operation.type).map(fresh), fresh(this.horn.types[k]!)];
        const some = args.map(({ type }, a) =>
          inhabitant(declaration.types[k]!.constructors[c]!.args[a]!, type, properties, known),
        );
        const chosen = (inside: readonly Theorem[]): Theorem =>
          inside.length < args.length
            ? CHOOSEL([args[inside.length]!], some[inside.length]!, (each) => chosen([...inside, each]))
            : EXISTS(
                exists([v], holds(k, v)),
                call(operation, ...args),
                proveFrom(
                  inside,
                  holds(k, call(operation, ...args)),
                  REWRITE_TAC(this.#throughout),
                  chainWith(inside),
                ),
              );
        if (!some.includes(undefined)) return chosen([]);
      }
      return undefined;
    });
    return GENL(Ps, needs.length > 0 ? DISCH(assumed.concl, found[j]!) : found[j]!);
  }

  /** Registers the functors, and saves their theorems. */
  publish(): void {
    for (const [j, functor] of this.functors.entries()) {
      const named = (suffix: string, theorem: Theorem): Theorem =>
        save(unusedTheoremName(`${this.group.names[j]}_${suffix}`), tidied(theorem));
      restoreFunctor(functor);
      addRewrites(
        named('map', CONJ(...this.#own(j, this.#mapEquations))),
        named('set', CONJ(...this.#sets.flatMap(({ equations }) => this.#own(j, equations)))),
      );
      for (const [suffix, law] of mapLaws(functor)) named(suffix, law);
    }
  }
}

/** Makes the types functors in each parameter that they can be. For each of the others, it says why not. */
export function defineHornFunctors(horn: HornFacts): (string | undefined)[] {
  const [{ scope }, parameters] = [current(), argumentsOf(horn.types[0]!)];
  const names = horn.types.map((type) => scope.nameOf((type as kernel.TypeApplication).operator));
  const theta = new Map(horn.types.map((type, j) => [type, selfOf(names[j]!)]));
  const bound = CONJUNCTS(horn.clauses).flatMap(({ concl }) => stripped(isForall, concl).variables);
  const used = [...horn.symbols.flatMap(({ type }) => domainsOf(type)), ...bound.map(({ type }) => type)];
  const dead = new Map(used.filter((type) => !theta.has(type)).flatMap(deadIn));
  const outcomes = parameters.map((parameter): Theorem | string => {
    if (dead.has(parameter)) return `it has the type ${show(dead.get(parameter)!)} in it`;
    try {
      const some = setsExist(horn, parameter);
      mapsExist(horn, functionsOn([parameter], parameters));
      return some;
    } catch (error) {
      if (error instanceof ProofError && error.code === 'datatype-functor') return error.message;
      throw error;
    }
  });
  const sets = outcomes.filter((each) => typeof each !== 'string');
  const types = horn.types.map((type, j) => ({
    name: names[j]!,
    constructors: dataTypeOf(type)!.constructors.map((each) => ({
      name: constantOf(each).name,
      args: domainsOf(each.type).map((arg) => theta.get(arg) ?? arg),
    })),
  }));
  const fixed = parameters.filter((_, i) => typeof outcomes[i] === 'string');
  if (sets.length > 0)
    new HornFunctors(horn, new Group({ isCodata: false, parameters, types }, fixed), sets).publish();
  return outcomes.map((each) => (typeof each === 'string' ? each : undefined));
}
