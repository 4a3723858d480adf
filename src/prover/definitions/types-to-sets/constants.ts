// Transfer from a type variable to a set, with a rule made for each type and constant when it is first met.
import * as kernel from '../../../kernel/index.js';
import { PURE_REWRITE_CONV } from '../../automation/tactics.js';
import { CONV_RULE, ETA_CONV, LAND_CONV, RAND_CONV, TOP_DEPTH_CONV } from '../../rules/conversions.js';
import { ProofError, show } from '../../rules/development.js';
import {
  ABS,
  AP_TERM,
  AP_THM,
  ASSUME,
  EQ_MP,
  substituted,
  SYM,
  TRANS,
  unfolded,
} from '../../rules/equality.js';
import { ISPECL } from '../../rules/matching.js';
import { GEN } from '../../rules/natural-deduction.js';
import {
  ALL,
  allOf,
  alphaEqual,
  bool,
  call,
  domainOf,
  domainsOf,
  equation,
  fresh,
  fun,
  functionOf,
  isFunction,
  lambda,
  leftOf,
  rangeOf,
  retyped,
  rightOf,
  SOME,
  spine,
  variable,
  type Term,
  type Theorem,
  type Type,
  type Variable,
} from '../../rules/terms.js';
import { constantOf } from '../../tactics/theory-commands.js';
import { standard } from '../../tactics/standard-theorems.js';
import { define } from '../recursion/define.js';
import { tidied } from '../readable-theorems.js';
import { std } from '../tuples-and-sums.js';
import { meant, transfers } from '../transfer/judgements.js';
import { noRule, procedure, TIDY_CONV, Transfer } from '../transfer/transfer.js';
import { mapRules, setRule } from './guards.js';
import {
  constantAt,
  definedAs,
  definitionAt,
  functionsAt,
  inductionOf,
  isStandard,
  numbered,
  plainDefinitionAt,
  type Functions,
} from './meanings.js';
import { normal, Recursion } from './recursion.js';
import { Relators } from './relators.js';
import { relativisationRules } from './rules.js';

const nameOnSet = (constant: Term): string => `${constantOf(constant).name.replace(/_with\d*$/, '')}_on`;

/** From β to the set A, along R : β → α → bool. */
export class ToSet {
  readonly transfer: Transfer;
  readonly relators: Relators;
  readonly #beta: Type;

  constructor(
    R: Variable,
    readonly A: Variable,
    more: readonly Theorem[] = [],
  ) {
    const [{ rules, subsets, itself }, beta] = [relativisationRules(), domainOf(R.type)];
    const [x, s] = [fresh(beta), fresh(fun(beta, bool))];
    this.#beta = beta;
    this.transfer = new Transfer(
      (type) => type === beta,
      (constant) => {
        const made = this.#rulesFor(constant);
        this.transfer.add(...made);
        return made.find(({ concl }) => spine(concl).args[0] === constant);
      },
    );
    this.relators = new Relators(this.transfer, (type) => retyped(type, new Map([[beta, domainOf(A.type)]])));
    this.transfer.add(
      ...more,
      GEN(x, ISPECL([x, R], itself)),
      GEN(s, ISPECL([s, R], subsets)),
      procedure('RELATOR', (t) => {
        const found = this.#ofRelation(t) ?? this.relators.datatype(t.type);
        return found && ISPECL([t, found], itself);
      }),
      ASSUME(std('RANGE', [R, A])),
      ASSUME(std('BI_UNIQUE', [R])),
      ...rules,
    );
  }

  /** A relation on β is taken point by point, so that it needs no bound. An abstraction can still give a set. */
  #ofRelation(t: Term): Term | undefined {
    const isSet = (type: Type): boolean => type === fun(this.#beta, bool);
    const givesSet = (type: Type): boolean =>
      isFunction(type) && (isSet(rangeOf(type)) || givesSet(rangeOf(type)));
    if (t.kind === 'abs' && givesSet(t.type))
      return std('FUN_REL', [this.relators.relation(t.variable.type), this.transfer.relationOf(t.body)]);
    return t.type === fun(this.#beta, this.#beta, bool) ? this.pointwise(t.type) : undefined;
  }

  /** The relation for a function that does not take its last argument for the member of a set. */
  pointwise(type: Type): Term {
    return isFunction(type) && this.transfer.affects(type)
      ? std('FUN_REL', [this.relators.relation(domainOf(type)), this.pointwise(rangeOf(type))])
      : this.relators.relation(type);
  }

  #rulesFor(constant: Term): Theorem[] {
    const { relators } = this;
    const own =
      relators.constructorRule(constant) ??
      mapRules(relators, constant)?.plain ??
      setRule(relators, constant);
    if (own) return [own];
    if (constantOf(constant) === kernel.equality) return this.#equality(constant);
    if ([ALL, SOME].includes(constantOf(constant)))
      throw new ProofError(
        `a variable of the type ${show(domainOf(domainOf(constant.type)))} cannot be bounded by a set`,
        'transfer',
      );
    const functions = functionsAt(constant);
    if (functions) return this.#byEquations(functions);
    if (isStandard(constant)) return this.#standard(constant);
    const definition = definitionAt(constant);
    if (!definition) return [];
    const found = this.#through(definition);
    const made = definedAs(nameOnSet(constant), lambda([this.A], rightOf(found.concl)));
    return [folded(found, unfolded(made, this.A))];
  }

  /** From ⊢ c = t, gives ⊢ TRANSFERS c R u, where t goes to u. */
  #through(definition: Theorem, R?: Term): Theorem {
    const related = meant(this.transfer.of(rightOf(definition.concl), [], R));
    const found = CONV_RULE(RAND_CONV(TIDY_CONV), transfers(related));
    const same = AP_THM(
      AP_TERM(spine(found.concl).head, SYM(definition)),
      leftOf(found.concl),
      rightOf(found.concl),
    );
    return EQ_MP(same, found);
  }

  /** Functions are equal on the set when they agree on it. */
  #equality(constant: Term): Theorem[] {
    const [f, g] = domainsOf(constant.type).map(fresh) as [Variable, Variable];
    const same = PURE_REWRITE_CONV(standard('FUN_EQ_THM'))(equation(f, g));
    return same ? [this.#through(CONV_RULE(LAND_CONV(TOP_DEPTH_CONV(ETA_CONV)), ABS(f, ABS(g, same))))] : [];
  }

  /** A plain definition of the library stays if transfer leaves its body as it is, and is unfolded otherwise. */
  #standard(constant: Term): Theorem[] {
    const [definition, image] = [constant, this.relators.counterpart(constant)].map(plainDefinitionAt);
    if (!definition) return [];
    const pointwise = (t: Term): Term =>
      t.kind === 'abs'
        ? std('FUN_REL', [this.pointwise(t.variable.type), pointwise(t.body)])
        : this.relators.relation(t.type);
    const unchanged = (found: Theorem): Theorem | undefined => {
      const [left, right] = [found, image!].map(({ concl }) => normal(rightOf(concl))) as [Theorem, Theorem];
      return alphaEqual(rightOf(left.concl), rightOf(right.concl))
        ? folded(found, TRANS(image!, right, SYM(left)))
        : undefined;
    };
    try {
      const found = this.#through(definition);
      return [
        unchanged(this.#through(definition, pointwise(rightOf(definition.concl)))) ??
          unchanged(found) ??
          found,
      ];
    } catch (error) {
      if (error instanceof ProofError && error.code === 'transfer') return [];
      throw error;
    }
  }

  /** Functions go to themselves if transfer leaves their equations as they are, and otherwise to new ones, `f_on A`. */
  #byEquations(functions: Functions): Theorem[] {
    const { relators, A } = this;
    const [images, induction] = [
      functions.constants.map((each) => relators.counterpart(each)),
      inductionOf(functions),
    ];
    const same = (recursion: Recursion): Theorem[] | undefined =>
      recursion.solvedBy(images, functionsAt(images[0]!)!.clauses);
    const takesSet = (type: Type): boolean => this.pointwise(type) !== relators.relation(type);
    const withPredicates =
      functions.constants.some(({ type }) => domainsOf(type).some(takesSet)) &&
      same(new Recursion(relators, functions, induction, (type) => this.pointwise(type)));
    if (withPredicates) return withPredicates;
    const recursion = new Recursion(relators, functions, induction);
    const types = images.map(({ type }) => fun(A.type, type));
    return (
      same(recursion) ??
      numbered(functions.constants.map(nameOnSet), (names, areTaken) => {
        if (!areTaken)
          this.#define(
            recursion,
            names.map((name, j) => variable(name, types[j]!)),
          );
        const made = names.map((name, j) => constantAt(name, types[j]!));
        const own = made.every((each) => each !== undefined) && functionsAt(made[0]!);
        const rules = own
          ? recursion.solvedBy(
              made.map((each) => call(each, A)),
              own.clauses,
            )
          : undefined;
        return rules ?? (areTaken ? undefined : noRule(functions.constants[0]!));
      })
    );
  }

  #define({ members, equations }: Recursion, fs: readonly Variable[]): void {
    const clauses = equations.map((each) =>
      substituted(
        members.map(({ g }, j) => [g, call(fs[j]!, this.A)]),
        each,
      ),
    );
    try {
      define(tidied(ASSUME(allOf(clauses))).concl);
    } catch (error) {
      if (!(error instanceof ProofError)) throw error;
      noRule(members[0]!.f, `since ${error.message}`);
    }
  }
}

/** From ⊢ TRANSFERS c R t and ⊢ u = t, gives ⊢ TRANSFERS c R u. */
const folded = (rule: Theorem, same: Theorem): Theorem =>
  EQ_MP(AP_TERM(functionOf(rule.concl), SYM(same)), rule);
