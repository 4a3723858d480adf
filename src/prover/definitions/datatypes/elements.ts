// The elements of a group's types, and the laws of its maps, where each element has its place.
import * as kernel from '../../../kernel/index.js';
import {
  ONCE_REWRITE_TAC,
  PURE_REWRITE_CONV,
  REWRITE_CONV,
  REWRITE_RULE,
  REWRITE_TAC,
} from '../../automation/tactics.js';
import { BINOP_CONV, CONV_RULE, REWR_CONV, THENC } from '../../rules/conversions.js';
import { defineConstant, definedBy } from '../../tactics/theory-commands.js';
import { proved, THEN } from '../../tactics/goals.js';
import { DISCH, GEN, GSYM, SPEC } from '../../rules/natural-deduction.js';
import { AP_TERM, ASSUME, SYM, TRANS, unfolded } from '../../rules/equality.js';
import { CHOOSE_THEN, SUBST1_TAC } from '../../tactics/connectives.js';
import {
  allOf,
  apply,
  argumentsOf,
  call,
  domainOf,
  equation,
  fresh,
  fun,
  functionOf,
  lambda,
  rangeOf,
  T,
  variable,
  type Term,
  type Theorem,
  type Type,
  type Variable,
} from '../../rules/terms.js';
import { one, over, std, sumType, unitType } from '../tuples-and-sums.js';
import { chainWith } from './chain.js';
import { actions, mapped, observed, sameObservation } from './expressions.js';
import { everyElement, registerFunctor } from './functors.js';
import type { Functor } from './functor-base.js';
import type { Types } from './types.js';
import type { Trees } from './trees.js';

/** A function on each of these type variables, into one that is not taken. */
export function functionsOn(live: readonly Type[], taken: readonly Type[]): Variable[] {
  const images = [...'abcdefghijklmnopqrstuvw', ...live.map((_, i) => `image${i}`)]
    .map(kernel.mkTypeVariable)
    .filter((each) => !taken.includes(each));
  return live.map((each, i) => variable(live.length > 1 ? `f${i + 1}` : 'f', fun(each, images[i]!)));
}

/** The maps of a group, and the two sides of each law that they must obey. */
export class MapTerms {
  readonly #after: readonly Variable[];
  /** Functions of the same types as `fs`. */
  readonly gs: readonly Variable[];

  constructor(
    readonly constants: readonly kernel.Constant[],
    readonly fs: readonly Variable[],
  ) {
    this.#after = fs.map(({ type }, i) => fresh(fun(rangeOf(type), kernel.mkTypeVariable(`image ${i}`))));
    this.gs = fs.map(({ type }) => fresh(type));
  }

  of(j: number, fs: readonly Term[], t: Term): Term {
    return apply(this.constants[j]!, [...fs, t]);
  }

  #by(j: number, act: (i: number, a: Term) => Term, t: Term): Term {
    return this.of(
      j,
      this.fs.map(({ type }, i) => over(domainOf(type), (a) => act(i, a))),
      t,
    );
  }

  identity(j: number, t: Term): [Term, Term] {
    return [this.#by(j, (_, a) => a, t), t];
  }

  composition(j: number, t: Term): [Term, Term] {
    return [
      this.of(j, this.#after, this.of(j, this.fs, t)),
      this.#by(j, (i, a) => call(this.#after[i]!, call(this.fs[i]!, a)), t),
    ];
  }

  congruence(j: number, t: Term): [Term, Term] {
    return [this.of(j, this.fs, t), this.of(j, this.gs, t)];
  }

  /** That the two functions agree on these sets of t. */
  agreement(sets: readonly kernel.Constant[], t: Term): Term {
    return allOf(
      this.fs.map((f, i) =>
        everyElement(sets[i]!, t, domainOf(f.type), (a) => equation(call(f, a), call(this.gs[i]!, a))),
      ),
    );
  }
}

export class Maps extends MapTerms {
  /** The equations are ⊢ ∀f … x. map f … (ctor x) = ctor (map f … (map f …) x) */
  constructor(
    readonly core: Types,
    fs: readonly Variable[],
    readonly equations: readonly Theorem[],
  ) {
    super(equations.map(definedBy), fs);
  }
}

/** A value of the k-th codatatype that repeats one step, with what is known of the elements of that step. */
export interface Repetition {
  readonly k: number;
  readonly value: Term;
  readonly inside: Theorem;
}

export interface Elements {
  readonly functors: readonly Functor[];
  /** ⊢ the properties hold throughout ctor x ⇔ they hold throughout x, and throughout the values in x. */
  throughout(j: number, Ps: readonly Term[], x: Term): Theorem;
  /** ⊢ ∀u. the properties hold throughout the value, for each of the values that these equations unfold. */
  everlasting(Ps: readonly Term[], all: readonly Repetition[], u: Variable, equations: Theorem): Theorem[];
}

export class PlacedElements implements Elements {
  readonly functors: readonly Functor[];

  constructor(readonly maps: Maps) {
    this.functors = this.#register();
  }

  /** Each type inherits the laws of the trees, in which it lies naturally. */
  #register(): Functor[] {
    const { core } = this.maps;
    const { whole, live, laws, names, declaration } = core.group;
    const onParameters = actions(live, (i, a) => call(this.maps.fs[i]!, a));
    const ts = core.types.map(fresh);
    const relabelled = (u: Term): Term =>
      std('OMAP', [over(argumentsOf(rangeOf(u.type))[0]!, (label) => mapped(whole, onParameters, label)), u]);
    const commutes = (core.trees as Trees).commuting(relabelled, onParameters);
    const claims = ts.map((t, j) => ({
      variables: [t],
      conditions: [],
      left: core.represent(j, this.maps.of(j, this.maps.fs, t)),
      right: relabelled(core.represent(j, t)),
    }));
    const natural = core.trees.byDepth(claims, [], (j, hypotheses) =>
      THEN(
        CHOOSE_THEN(SUBST1_TAC)(SPEC(ts[j]!, core.exhaustive[j]!)),
        REWRITE_TAC(
          this.maps.equations,
          commutes,
          core.represented,
          core.trees.truncated,
          laws.functorial,
          hypotheses,
        ),
      ),
    );
    const rules = [natural, laws.functorial, laws.natural];
    return ts.map((t, j) => {
      const viaTrees = (left: Term, right: Term): Theorem =>
        proved(equation(left, right), ONCE_REWRITE_TAC(GSYM(core.faithful[j]!)), REWRITE_TAC(rules));
      const tree = core.represent(j, t);
      const [labels] = argumentsOf(rangeOf(tree.type)) as [Type];
      const definitions = live.map((each, i) => {
        const nothing = std('NOTHING', [], fun(unitType(), sumType([each, unitType()])));
        const seen = std('BIND', [
          tree,
          over(labels, (label) => observed(whole, new Set([each]), label) ?? nothing),
        ]);
        return GEN(t, unfolded(defineConstant(core.group.hidden(`at${i + 1}`, j), lambda([t], seen)), t));
      });
      const at = definitions.map(definedBy);
      const [u, once] = [fresh(t.type), this.maps.of(j, this.maps.fs, t)];
      const blank = (v: Term): Term =>
        this.maps.of(
          j,
          live.map((each) => over(each, one)),
          v,
        );
      const premises = [
        equation(blank(t), blank(u)),
        ...at.map((each) => equation(apply(each, [t]), apply(each, [u]))),
      ];
      const shapes = CONV_RULE(
        PURE_REWRITE_CONV(natural),
        AP_TERM(functionOf(core.represent(j, blank(t))), ASSUME(premises[0]!)),
      );
      const views = live.map((each, i) => ({
        variables: new Set([each]),
        same: CONV_RULE(BINOP_CONV(REWR_CONV(definitions[i]!)), ASSUME(premises[i + 1]!)),
      }));
      const same = CONV_RULE(REWR_CONV(core.faithful[j]!), sameObservation(whole, shapes, views));
      return registerFunctor(names[j]!, {
        ...{
          type: t.type,
          live: live.map((each) => declaration.parameters.indexOf(each)),
          map: this.maps.constants[j]!,
          at,
        },
        identity: viaTrees(...this.maps.identity(j, t)),
        composition: viaTrees(...this.maps.composition(j, t)),
        naturality: at.map((each, i) =>
          proved(
            equation(apply(each, [once]), std('OMAP', [this.maps.fs[i]!, apply(each, [t])])),
            REWRITE_TAC(definitions, rules),
          ),
        ),
        extensionality: premises.reduceRight((so, premise) => DISCH(premise, so), same),
      });
    });
  }

  /** The value marked by the properties, and marked all true: the two are equal when the properties hold throughout. */
  #marked(j: number, Ps: readonly Term[], t: Term): [Term, Term] {
    const { live } = this.maps.core.group;
    return [(i: number, a: Term): Term => call(Ps[i]!, a), (): Term => T].map((mark) =>
      this.maps.of(
        j,
        live.map((each, i) => over(each, (a) => mark(i, a))),
        t,
      ),
    ) as [Term, Term];
  }

  #congruences(): Theorem[] {
    return this.functors.map(({ congruence }) => congruence[0]!);
  }

  throughout(j: number, Ps: readonly Term[], x: Term): Theorem {
    const { core } = this.maps;
    const same = equation(...this.#marked(j, Ps, core.construct(j, x)));
    const inside = THENC(
      BINOP_CONV(REWR_CONV(this.maps.equations[j]!)),
      REWRITE_CONV(core.injective, core.group.laws.congruence, this.#congruences()),
    );
    return TRANS(SYM(REWRITE_CONV(this.#congruences())(same)!), inside(same)!);
  }

  everlasting(Ps: readonly Term[], all: readonly Repetition[], u: Variable, equations: Theorem): Theorem[] {
    const { core } = this.maps;
    const claims = all.map(({ k, value }) => {
      const [left, right] = this.#marked(k, Ps, value).map((each) => core.represent(k, each)) as [Term, Term];
      return { variables: [u], conditions: [], left, right };
    });
    return core.trees
      .byDepth(claims, [equations, ...all.map(({ inside }) => inside)], (i, hypotheses) =>
        THEN(
          ONCE_REWRITE_TAC(equations),
          REWRITE_TAC(this.maps.equations, core.levelRules()),
          chainWith([all[i]!.inside, ...hypotheses]),
        ),
      )
      .map((same) => GEN(u, REWRITE_RULE([core.faithful, this.#congruences()], SPEC(u, same))));
  }
}
