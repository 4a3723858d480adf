// The constructors that the user named, with their freeness and case analysis.
import { once } from '../../../../spec/semantics/carrier.js';
import { PURE_REWRITE_CONV } from '../../automation/tactics.js';
import type { Conv } from '../../rules/conversions.js';
import { defineConstant } from '../../tactics/theory-commands.js';
import { CHOOSEL, CONJ, GEN, GENL, GSYM, SIMPLE_EXISTS, SPEC, SPECL } from '../../rules/natural-deduction.js';
import { AP_TERM, INST, REFL, SYM, TRANS, unfolded } from '../../rules/equality.js';
import { SIMP_CONV } from '../../automation/simplifier.js';
import {
  anyOf,
  call,
  equation,
  exists,
  fresh,
  fun,
  functionOf,
  lambda,
  leftOf,
  rightOf,
  variable,
  type Term,
  type Theorem,
  type Type,
  type Variable,
} from '../../rules/terms.js';
import { bool_ss } from '../../library/bool.js';
import { byCases, codingRules, components, facts, inject, tuple, tupleType } from '../tuples-and-sums.js';
import { asDisjunct } from '../inductive/relations.js';
import { analysisFrom } from '../case-analysis/analysis.js';
import { bySummands, chosen } from '../case-analysis/coded-forms.js';
import { distinct, injective } from '../case-analysis/freeness.js';
import type { Types } from './types.js';

export interface Constructor {
  /** The type of the group that it makes, and its place among that type's constructors. */
  readonly j: number;
  readonly index: number;
  readonly expressions: readonly Type[];
  readonly args: readonly Variable[];
  /** ⊢ ∀args. C args = ctor (the args, coded) */
  readonly definition: Theorem;
  readonly constant: Term;
}

/** What a type's case function gives. */
export interface Analysed {
  readonly injective: readonly Theorem[];
  readonly distinct: readonly Theorem[];
  readonly equations: Theorem;
  /** As `analysisFrom` gives it. */
  readonly analysis: Theorem;
}

export const argumentsFor = (types: readonly Type[], letter: string = 'a'): Variable[] =>
  types.map((type, i) => variable(types.length > 1 ? `${letter}${i + 1}` : letter, type));

export class Constructors {
  readonly all: readonly Constructor[];
  readonly #folding = once(() => this.all.map(({ definition }) => GSYM(definition)));

  constructor(readonly core: Types) {
    const { group, types } = core;
    this.all = group.declaration.types.flatMap(({ constructors }, j) =>
      constructors.map(({ name, args: expressions }, index) => {
        const args = argumentsFor(expressions.map((each) => group.at(each, types)));
        const made = defineConstant(
          name,
          lambda(args, core.construct(j, this.encode(j, index, args, types))),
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
  }

  of(j: number): Constructor[] {
    return this.all.filter((each) => each.j === j);
  }

  /** The summands of the j-th functor, at these types. */
  summands(j: number, types: readonly Type[]): Type[] {
    const { group } = this.core;
    return group.declaration.types[j]!.constructors.map(({ args }) => group.at(tupleType(args), types));
  }

  encode(j: number, index: number, args: readonly Term[], types: readonly Type[]): Term {
    return inject(this.summands(j, types), index, tuple(args));
  }

  coded({ j, index, args }: Constructor): Term {
    return this.encode(j, index, args, this.core.types);
  }

  /** Works out the maps and case analyses of coded arguments, and writes them as constructors. */
  readonly decode: Conv = (term) =>
    PURE_REWRITE_CONV(this.#folding(), codingRules(), facts('sum_map', 'prod_map', 'fun_map'))(term);

  /** The same for the formulas that speak of their elements. */
  unfolding(...more: readonly Theorem[]): Conv {
    const rules = [
      ...more,
      ...this.#folding(),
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

  /** Proves something of x by cases, given ⊢ x = the coded arguments of each constructor. */
  byForms(j: number, x: Term, prove: (constructor: Constructor, same: Theorem) => Theorem): Theorem {
    const own = this.of(j);
    return bySummands(
      x,
      own.map(({ args }) => args),
      (c, same) => prove(own[c]!, same),
    );
  }

  /** Proves something of t by cases, given ⊢ t = C args for each constructor. */
  byConstructors(j: number, t: Term, prove: (constructor: Constructor, same: Theorem) => Theorem): Theorem {
    const x = fresh(this.core.functor(j));
    return CHOOSEL([x], SPEC(t, this.core.exhaustive[j]!), (made) =>
      this.byForms(j, x, (each, same) =>
        prove(
          each,
          TRANS(made, AP_TERM(functionOf(rightOf(made.concl)), same), SYM(SPECL(each.args, each.definition))),
        ),
      ),
    );
  }

  cases(j: number): Theorem {
    const [own, t] = [this.of(j), variable('x', this.core.types[j]!)];
    const claim = anyOf(own.map(({ args, constant }) => exists(args, equation(t, call(constant, ...args)))));
    return GEN(
      t,
      this.byConstructors(j, t, ({ index, args }, same) =>
        asDisjunct(claim, own.length, index, SIMPLE_EXISTS(args, same)),
      ),
    );
  }

  /** Defines NAME_case, which takes a function for each constructor. Freeness follows from its equations. */
  analyse(j: number): Analysed {
    const [{ core }, own] = [this, this.of(j)];
    const branches = own.map(({ args }, c) =>
      variable(`f${c + 1}`, fun(...args.map(({ type }) => type), core.others()[0]!)),
    );
    const choose = byCases(this.summands(j, core.types), (c, p) =>
      call(branches[c]!, ...components(own[c]!.args.length, p)),
    );
    const t = fresh(core.types[j]!);
    const made = defineConstant(
      `${core.group.names[j]}_case`,
      lambda([...branches, t], call(choose, core.destruct(j, t))),
    );
    const general = unfolded(made, ...branches, t);
    const codings = own.map(({ args, definition }) => SPECL(args, definition));
    const forms = codings.map(({ concl }) => rightOf(rightOf(concl)));
    const rows = chosen(choose, forms).map((result, c) => {
      const taken = AP_TERM(functionOf(core.destruct(j, t)), codings[c]!);
      const decoded = TRANS(taken, SPEC(forms[c]!, core.inverses[j]!));
      return TRANS(INST([[t, leftOf(codings[c]!.concl)]], general), AP_TERM(choose, decoded), result);
    });
    const analysis = analysisFrom(rows);
    const compared = own.map((each) => ({
      ...each,
      others: argumentsFor(
        each.args.map(({ type }) => type),
        'b',
      ),
    }));
    return {
      injective: compared.flatMap((each, c) => (each.args.length > 0 ? [injective(each, rows[c]!)] : [])),
      distinct: distinct(compared, analysis),
      equations: CONJ(...rows.map((row, c) => GENL([...branches, ...own[c]!.args], row))),
      analysis,
    };
  }
}
