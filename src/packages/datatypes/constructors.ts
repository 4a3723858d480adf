// The constructors that the user named, and the theorems about a group in their terms.
import * as kernel from '../../kernel/index.js';
import { PURE_REWRITE_CONV, SIMP_TAC } from '../../prover/automation.js';
import { CONV_RULE, RAND_CONV, SUBS_CONV, continued, THENC, type Conv } from '../../prover/conversions.js';
import { defineConstant } from '../../prover/definitions.js';
import { proved } from '../../prover/goals.js';
import {
  CHOOSEL,
  CONJ,
  DISCH,
  EQF_ELIM,
  EXISTS,
  GEN,
  GENL,
  GSYM,
  MP,
  SIMPLE_EXISTS,
  SPEC,
  SPECL,
  split,
} from '../../prover/logic.js';
import {
  AP_TERM,
  ASSUME,
  EQ_MP,
  INST_TYPE,
  REFL,
  SUBST_IN,
  SYM,
  TRANS,
  unfolded,
} from '../../prover/rules.js';
import { SIMP_CONV } from '../../prover/simplifier.js';
import {
  allOf,
  anyOf,
  argumentsOf,
  call,
  equation,
  exists,
  forall,
  fresh,
  fun,
  functionOf,
  implies,
  isExists,
  isForall,
  isFunction,
  lambda,
  leftOf,
  rangeOf,
  rightOf,
  stripped,
  variable,
  type Term,
  type Theorem,
  type Type,
  type Variable,
} from '../../prover/terms.js';
import { bool_ss } from '../../prover/theories/bool.js';
import {
  byCases,
  codingRules,
  components,
  facts,
  inject,
  over,
  project,
  tuple,
  tupleType,
} from '../coding.js';
import { asDisjunct, byDisjuncts } from '../inductive.js';
import type { Types } from './types.js';

interface Constructor {
  /** The type of the group that it makes, and its place among that type's constructors. */
  readonly j: number;
  readonly index: number;
  readonly expressions: readonly Type[];
  readonly args: readonly Variable[];
  /** ⊢ ∀args. C args = ctor (the args, coded) */
  readonly definition: Theorem;
  readonly constant: Term;
}

const argumentsFor = (types: readonly Type[], letter: string = 'a'): Variable[] =>
  types.map((type, i) => variable(types.length > 1 ? `${letter}${i + 1}` : letter, type));

export class Constructors {
  readonly all: readonly Constructor[];
  readonly #folding: readonly Theorem[];

  constructor(readonly core: Types) {
    const { group, types } = core;
    this.all = group.declaration.types.flatMap(({ constructors }, j) =>
      constructors.map(({ name, args: expressions }, index) => {
        const args = argumentsFor(expressions.map((each) => group.at(each, types)));
        const made = defineConstant(
          name,
          lambda(args, core.construct(j, this.#coded(j, index, args, types))),
        );
        return {
          j,
          index,
          expressions,
          args,
          definition: GENL(args, unfolded(made, ...args)),
          constant: leftOf(made.concl),
        };
      }),
    );
    this.#folding = this.all.map(({ definition }) => GSYM(definition));
  }

  of(j: number): Constructor[] {
    return this.all.filter((each) => each.j === j);
  }

  /** The summands of the j-th functor, at these types. */
  #summands(j: number, types: readonly Type[]): Type[] {
    const { group } = this.core;
    return group.declaration.types[j]!.constructors.map(({ args }) => group.at(tupleType(args), types));
  }

  #coded(j: number, index: number, args: readonly Term[], types: readonly Type[]): Term {
    return inject(this.#summands(j, types), index, tuple(args));
  }

  coded({ j, index, args }: Constructor): Term {
    return this.#coded(j, index, args, this.core.types);
  }

  /** Works out the maps and case analyses of coded arguments, and writes them as constructors. */
  readonly decode: Conv = (term) =>
    PURE_REWRITE_CONV(this.#folding, codingRules(), facts('sum_map', 'prod_map', 'fun_map'))(term);

  /** The same for the formulas that speak of their elements. */
  unfolding(...more: readonly Theorem[]): Conv {
    const rules = [
      ...more,
      ...this.#folding,
      ...codingRules(),
      ...facts(
        'sum_map',
        'prod_map',
        'fun_map',
        'sum_set',
        'prod_set',
        'fun_set',
        'LEFT_IMP_EXISTS_THM',
        'PULL_EXISTS',
      ),
    ];
    return (term) => SIMP_CONV({ ...bool_ss(), isContextual: false }, rules)(term) ?? REFL(term);
  }

  /** ⊢ ∀x. x is one of the coded forms. It is proved with a type variable for each argument, so that none is taken apart. */
  #forms(j: number): Theorem {
    const own = this.of(j);
    const lists = own.map(({ args }, c) =>
      args.map((_, i) => variable(`a${i}`, kernel.mkTypeVariable(`${c}.${i}`))),
    );
    const summands = lists.map((args) => tupleType(args.map(({ type }) => type)));
    const forms = lists.map((args, c) => inject(summands, c, tuple(args)));
    const x = fresh(forms[0]!.type);
    const rules = facts(
      'FORALL_SUM_THM',
      'FORALL_PAIR_THM',
      'INL_EQ',
      'INR_EQ',
      'SUM_DISTINCT',
      'PAIR_EQ',
      'ONE_EQ',
    );
    const general = proved(
      forall([x], anyOf(forms.map((form, c) => exists(lists[c]!, equation(x, form))))),
      SIMP_TAC(bool_ss(), rules),
    );
    return INST_TYPE(
      lists.flatMap((args, c) => args.map(({ type }, i) => [type, own[c]!.args[i]!.type] as const)),
      general,
    );
  }

  /** Proves something of x by cases, given ⊢ x = the coded arguments of each constructor. */
  #byForms(j: number, x: Term, prove: (constructor: Constructor, same: Theorem) => Theorem): Theorem {
    const own = this.of(j);
    return byDisjuncts(own.length, SPEC(x, this.#forms(j)), (c, some) =>
      CHOOSEL(own[c]!.args, some, (same) => prove(own[c]!, same)),
    );
  }

  cases(j: number): Theorem {
    const [own, t, x] = [this.of(j), variable('x', this.core.types[j]!), fresh(this.core.functor(j))];
    const claim = anyOf(own.map(({ args, constant }) => exists(args, equation(t, call(constant, ...args)))));
    const proof = CHOOSEL([x], SPEC(t, this.core.exhaustive[j]!), (made) =>
      this.#byForms(j, x, ({ index, args, definition }, same) =>
        asDisjunct(
          claim,
          own.length,
          index,
          SIMPLE_EXISTS(
            args,
            TRANS(made, AP_TERM(functionOf(rightOf(made.concl)), same), SYM(SPECL(args, definition))),
          ),
        ),
      ),
    );
    return GEN(t, proof);
  }

  /** That each constructor with arguments is one-to-one, and that any two differ. */
  freeness(j: number): { injective: Theorem[]; distinct: Theorem[] } {
    const own = this.of(j);
    const compared = (a: Constructor, b: Constructor): [Variable[], Theorem] => {
      const others = argumentsFor(
        b.args.map(({ type }) => type),
        'b',
      );
      const rules = [
        a.definition,
        b.definition,
        this.core.injective[j]!,
        facts('INL_EQ', 'INR_EQ', 'SUM_DISTINCT', 'PAIR_EQ'),
      ];
      return [
        [...a.args, ...others],
        PURE_REWRITE_CONV(rules)(equation(call(a.constant, ...a.args), call(b.constant, ...others)))!,
      ];
    };
    return {
      injective: own.filter(({ args }) => args.length > 0).map((each) => GENL(...compared(each, each))),
      distinct: own
        .flatMap((a) => own.slice(a.index + 1).map((b) => compared(a, b)))
        .map(([args, same]) => GENL(args, EQF_ELIM(same))),
    };
  }

  /** Defines NAME_case, which takes a function for each constructor, and gives its equations. */
  caseEquations(j: number): Theorem {
    const [{ core }, own] = [this, this.of(j)];
    const branches = own.map(({ args }, c) =>
      variable(`f${c + 1}`, fun(...args.map(({ type }) => type), core.others()[0]!)),
    );
    const choose = byCases(this.#summands(j, core.types), (c, p) =>
      call(branches[c]!, ...components(own[c]!.args.length, p)),
    );
    const t = fresh(core.types[j]!);
    const made = defineConstant(
      `${core.group.names[j]}_case`,
      lambda([...branches, t], call(choose, core.destruct(j, t))),
    );
    const equations = own.map(({ args, constant, definition }) =>
      GENL(
        [...branches, ...args],
        continued(
          unfolded(made, ...branches, call(constant, ...args)),
          PURE_REWRITE_CONV(definition, core.inverses, codingRules()),
        ),
      ),
    );
    return CONJ(...equations);
  }

  induction(general: Theorem): Theorem {
    const { variables: Ps, body } = stripped(isForall, general.concl);
    const steps = split(this.core.types.length, ASSUME(leftOf(body))).map(({ concl }) => concl);
    const forms = this.all.map((each) =>
      this.unfolding()(SPEC(this.coded(each), ASSUME(steps[each.j]!)).concl)!,
    );
    const clauses = ASSUME(allOf(forms.map((same, i) => forall(this.all[i]!.args, rightOf(same.concl)))));
    const known = split(forms.length, clauses);
    const proofs = steps.map((step, j) => {
      const x = fresh(this.core.functor(j));
      return GEN(
        x,
        this.#byForms(j, x, (each, same) => {
          const i = this.all.indexOf(each);
          return SUBST_IN(rightOf(step), SYM(same), EQ_MP(SYM(forms[i]!), SPECL(each.args, known[i]!)));
        }),
      );
    });
    return GENL(Ps, DISCH(clauses.concl, MP(SPECL(Ps, general), CONJ(...proofs))));
  }

  /** From ⊢ ∃fns. ⋀ⱼ pⱼ, gives ⊢ ∃fns. the conjunction of what `each` makes of them. */
  #reworded(some: Theorem, each: (equations: Theorem[]) => Theorem[]): Theorem {
    const { size } = this.core.group;
    const fns = stripped(isExists, some.concl).variables.map(({ type }, j) =>
      variable(size > 1 ? `fn${j + 1}` : 'fn', type),
    );
    return CHOOSEL(fns, some, (all) => SIMPLE_EXISTS(fns, CONJ(...each(split(size, all)))));
  }

  /** Each step gets the constructor's arguments, and then the result for each of them that has recursive parts. */
  recursion(general: Theorem): Theorem {
    const { group, types } = this.core;
    const results = this.core.others();
    const isRecursive = (expression: Type): boolean =>
      group.selves.some((self) => expression.variables.includes(self as kernel.TypeVariable));
    const steps = this.all.map(({ j, args, expressions }, i) =>
      variable(
        `s${i + 1}`,
        fun(
          ...args.map(({ type }) => type),
          ...expressions.filter(isRecursive).map((each) => group.at(each, results)),
          results[j]!,
        ),
      ),
    );
    const coded = types.map((_, j) => {
      const own = this.of(j);
      const [x, r] = [fresh(this.core.functor(j)), fresh(this.core.functor(j, results))];
      const branch = (c: number, p: Term): Term => {
        const { args, expressions } = own[c]!;
        const recursive = components(args.length, project(own.length, c, r)).filter((_, i) =>
          isRecursive(expressions[i]!),
        );
        return call(steps[this.all.indexOf(own[c]!)]!, ...components(args.length, p), ...recursive);
      };
      return lambda([x, r], call(byCases(this.#summands(j, types), branch), x));
    });
    const reworded = this.#reworded(SPECL(coded, general), (equations) =>
      this.all.map((each) =>
        GENL(each.args, CONV_RULE(this.decode, SPEC(this.coded(each), equations[each.j]!))),
      ),
    );
    return GENL(steps, reworded);
  }

  /** A type with one constructor has a function for each argument. Any other has one that picks a constructor, by a sum. */
  coiteration(general: Theorem): Theorem {
    const [{ group }, states] = [this.core, this.core.others()];
    const typesOf = ({ expressions }: Constructor): Type[] =>
      expressions.map((each) => group.at(each, states));
    const steps = states.map((state, j) => {
      const [own, suffix] = [this.of(j), states.length > 1 ? `${j + 1}` : ''];
      return own.length > 1
        ? [variable(`c${suffix}`, fun(state, this.core.functor(j, states)))]
        : argumentsFor(
            typesOf(own[0]!).map((type) => fun(state, type)),
            `g${suffix}`,
          );
    });
    const coalgebras = states.map((state, j) =>
      this.of(j).length > 1 ? steps[j]![0]! : over(state, (a) => tuple(steps[j]!.map((g) => call(g, a)))),
    );
    const reworded = this.#reworded(SPECL(coalgebras, general), (equations) =>
      this.all.map((each) => {
        const [s, args] = [variable('s', states[each.j]!), argumentsFor(typesOf(each))];
        const unfold = SPEC(s, equations[each.j]!);
        if (this.of(each.j).length === 1) return GEN(s, CONV_RULE(RAND_CONV(this.decode), unfold));
        const picked = ASSUME(
          equation(call(coalgebras[each.j]!, s), this.#coded(each.j, each.index, args, states)),
        );
        return GENL(
          [s, ...args],
          DISCH(picked.concl, CONV_RULE(RAND_CONV(THENC(SUBS_CONV([picked]), this.decode)), unfold)),
        );
      }),
    );
    return GENL(steps.flat(), reworded);
  }

  /** Related values have one constructor, the same plain arguments, and related recursive ones. */
  coinduction(general: Theorem): Theorem {
    const { group, types } = this.core;
    const { variables: Rs, body } = stripped(isForall, general.concl);
    const pairs = types.map((type) => tupleType([type, type]));
    /** The variables for an argument, and the value over pairs that they make. */
    const spanned = (expression: Type, name: string): [Variable[], Term] => {
      const own = group.at(expression, types);
      const [a, b] = [variable(name, own), variable(`${name}'`, own)];
      if (group.selves.includes(expression)) return [[a, b], tuple([a, b])];
      if (isFunction(expression) && group.selves.includes(rangeOf(expression)))
        return [[a, b], over(argumentsOf(own)[0]!, (d) => tuple([call(a, d), call(b, d)]))];
      const z = variable(name, group.at(expression, pairs));
      return [[z], z];
    };
    const parts = split(types.length, ASSUME(leftOf(body))).map(({ concl }, j) => {
      const [t, u] = [variable('x', types[j]!), variable('y', types[j]!)];
      const step = SPECL([t, u], ASSUME(concl)).concl;
      const ways = this.of(j).map(({ expressions, args, index }) => {
        const each = expressions.map((expression, i) => spanned(expression, args[i]!.name));
        const z = this.#coded(
          j,
          index,
          each.map(([, value]) => value),
          pairs,
        );
        return {
          variables: each.flatMap(([variables]) => variables),
          z,
          same: this.unfolding()(this.core.span(Rs, j, t, u, z))!,
        };
      });
      return {
        t,
        u,
        step,
        ways,
        clause: forall(
          [t, u],
          implies(
            leftOf(step),
            anyOf(ways.map(({ variables, same }) => exists(variables, rightOf(same.concl)))),
          ),
        ),
      };
    });
    const clauses = ASSUME(allOf(parts.map(({ clause }) => clause)));
    const proofs = split(parts.length, clauses).map((clause, j) => {
      const { t, u, step, ways } = parts[j]!;
      const proof = byDisjuncts(ways.length, MP(SPECL([t, u], clause), ASSUME(leftOf(step))), (c, some) =>
        CHOOSEL(ways[c]!.variables, some, (all) =>
          EXISTS(rightOf(step), ways[c]!.z, EQ_MP(SYM(ways[c]!.same), all)),
        ),
      );
      return GENL([t, u], DISCH(leftOf(step), proof));
    });
    return GENL(Rs, DISCH(clauses.concl, MP(SPECL(Rs, general), CONJ(...proofs))));
  }
}
