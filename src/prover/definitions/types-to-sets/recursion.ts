// Transfer of functions that are given by equations: by their own induction, they are related to any solution of the
// transferred equations.
import * as kernel from '../../../kernel/index.js';
import { matchInto, typePairs } from '../../../syntax/symbols.js';
import { ASM_MESON_TAC, REWRITE_RULE, REWRITE_TAC } from '../../automation/tactics.js';
import {
  ABS_CONV,
  BETAS_CONV,
  COMB_CONV,
  continued,
  CONV_RULE,
  ETA_CONV,
  ONCE_DEPTH_CONV,
  ORELSEC,
  RAND_CONV,
  renamed,
  REWR_CONV,
  THENC,
  TOP_DEPTH_CONV,
  type Conv,
} from '../../rules/conversions.js';
import { ProofError } from '../../rules/development.js';
import {
  ASSUME,
  EQ_MP,
  INST,
  INST_TYPE,
  MK_BINOP,
  MK_COMB,
  PROVE_HYP,
  REFL,
  SUBST_IN,
  substituted,
  SYM,
  TRANS,
  unfolded,
} from '../../rules/equality.js';
import { ISPECL } from '../../rules/matching.js';
import {
  CHOOSEL,
  CONJ,
  CONJUNCTS,
  DISCH,
  ETA,
  GEN,
  GENL,
  MP,
  SPEC,
  SPECL,
  split,
  TRUTH,
} from '../../rules/natural-deduction.js';
import {
  abstractionOf,
  allOf,
  alphaEqual,
  call,
  domainOf,
  equation,
  forall,
  freeIn,
  fresh,
  headOf,
  implies,
  isAnd,
  isEquation,
  isExists,
  isForall,
  isImplies,
  lambda,
  leftOf,
  rightOf,
  spine,
  stripped,
  T,
  variable,
  variant,
  variants,
  type Term,
  type Theorem,
  type Type,
  type Variable,
} from '../../rules/terms.js';
import { standardConstant } from '../../tactics/theory-commands.js';
import { dataTypeOf } from '../../tactics/data-types.js';
import { byDisjuncts } from '../inductive/relations.js';
import { facts, std } from '../tuples-and-sums.js';
import { asRule, fromFacts, judged, meant, relating, transfers } from '../transfer/judgements.js';
import { noRule, procedure, TIDY_CONV } from '../transfer/transfer.js';
import { caseRule, guardLaws, mapRules } from './guards.js';
import { constantsIn, patternOf, type Functions } from './meanings.js';
import { expanded, type Relators } from './relators.js';

interface Member {
  readonly f: Term;
  /** The variable for its counterpart. */
  readonly g: Variable;
  /** Its arguments, before and after. */
  readonly xs: readonly Variable[];
  readonly ys: readonly Variable[];
  readonly relations: readonly Term[];
  readonly result: Term;
  /** H = λxs. ∀ys. the xs go to the ys ⇒ f xs goes to g ys */
  readonly claim: Theorem;
  /** The first argument that has a pattern, or -1. */
  readonly at: number;
}

const rightSideOf = ({ concl }: Theorem): Term => rightOf(stripped(isForall, concl).body);

export const normal = (term: Term): Theorem =>
  continued(REFL(term), THENC(TIDY_CONV, TOP_DEPTH_CONV(ETA_CONV)));

export class Recursion {
  readonly members: readonly Member[];
  /** The transferred equations, about the variables g. */
  readonly equations: Term[] = [];
  readonly #isRecursive: boolean;
  readonly #rules: readonly Theorem[];
  readonly #proofs: readonly Theorem[];

  /** `relationOf` gives the relation for an argument that no clause takes apart. */
  constructor(
    readonly relators: Relators,
    readonly functions: Functions,
    induction: Theorem | undefined,
    relationOf: (type: Type) => Term = (type) => relators.relation(type),
  ) {
    const { constants, clauses } = functions;
    this.members = constants.map((f) => {
      const rows = clauses.map((each) => spine(patternOf(each))).filter(({ head }) => head === f);
      const xs = variants(
        rows[0]!.args.map((each) => variable(each.kind === 'var' ? each.name : 'x', each.type)),
        [],
      );
      const [g, ys] = [fresh(relators.target(f.type)), xs.map(({ type }) => fresh(relators.target(type)))];
      const [relations, result] = [
        xs.map(({ type }) => relationOf(type)),
        relators.relation(call(f, ...xs).type),
      ];
      const related = relating(relations, xs, ys).reduceRight(
        (so, each) => implies(each, so),
        call(result, call(f, ...xs), call(g, ...ys)),
      );
      const body = lambda(xs, forall(ys, related));
      const at = xs.findIndex((_, i) => rows.some(({ args }) => args[i]!.kind !== 'var'));
      return { f, g, xs, ys, relations, result, claim: ASSUME(equation(fresh(body.type), body)), at };
    });
    const used = [...new Set(clauses.flatMap((each) => constantsIn(rightSideOf(each))))];
    this.#isRecursive = used.some((each) => constants.includes(each));
    if (this.#isRecursive)
      relators.transfer.add(procedure('GUARD', (claim, local) => this.#hypothesis(claim, local)));
    this.#rules = this.#isRecursive
      ? [
          ...this.members.map((each) => this.#callRule(each)),
          ...used.flatMap((each) =>
            constants.includes(each)
              ? []
              : (caseRule(relators, each) ?? mapRules(relators, each)?.guarded ?? []),
          ),
          ...guardLaws().rules,
        ]
      : [];
    this.#proofs = induction
      ? this.#byRecursion(induction)
      : this.#isRecursive
        ? this.#byStructure()
        : this.members.map((each) => this.#prove(this.#holds(each), []));
  }

  #holds({ claim, xs }: Member): Term {
    return call(leftOf(claim.concl), ...xs);
  }

  /** From ⊢ H xs and ⊢ Rᵢ xᵢ yᵢ, that the results are related. */
  #applied({ claim, xs, ys }: Member, holds: Theorem, related: readonly Theorem[]): Theorem {
    return MP(SPECL(ys, EQ_MP(unfolded(claim, ...xs), holds)), ...related);
  }

  /** That a call is covered by an induction hypothesis, where it stands. */
  #hypothesis(claim: Term, local: readonly Theorem[]): Theorem | undefined {
    const member = this.members.find((each) => leftOf(each.claim.concl) === spine(claim).head);
    if (!member) return undefined;
    const { members } = guardLaws();
    const known = local
      .filter(({ concl }) => headOf(concl, 1) === standardConstant('GUARD'))
      .map((each) => REWRITE_RULE(members, meant(each)));
    try {
      return judged(
        'GUARD',
        [claim],
        fromFacts(known, claim, REWRITE_TAC(members), ASM_MESON_TAC(facts('FST', 'SND'))),
      );
    } catch (error) {
      if (!(error instanceof ProofError)) throw error;
      return noRule(member.f, 'which calls itself where its induction was not shown to reach');
    }
  }

  #callRule(member: Member): Theorem {
    const { xs, ys, relations } = member;
    const premises = [
      ...relations.map((R, i) => std('TRANSFERS_BY', [xs[i]!, R, ys[i]!])),
      std('GUARD', [this.#holds(member)]),
    ];
    const known = premises.map(ASSUME).map(meant);
    const related = transfers(this.#applied(member, known.at(-1)!, known.slice(0, -1)));
    return GENL(
      [...xs, ...ys],
      premises.reduceRight((so, each) => DISCH(each, so), related),
    );
  }

  /** The conclusions of an induction for these properties. */
  #induced(induction: Theorem, properties: readonly Term[]): Theorem[] {
    const reduce = (term: Term): Theorem | undefined =>
      properties.includes(spine(term).head) ? BETAS_CONV(term) : undefined;
    const rule = CONV_RULE(ONCE_DEPTH_CONV(reduce), SPECL(properties, induction));
    return split(properties.length, MP(rule, this.#prove(leftOf(rule.concl), [])));
  }

  #byRecursion(induction: Theorem): Theorem[] {
    const count = stripped(isForall, induction.concl).variables.length - this.members.length;
    const fixed = this.members[0]!.xs.slice(0, count);
    const properties = this.members.map((each) => lambda(each.xs.slice(count), this.#holds(each)));
    return this.#induced(SPECL(fixed, induction), properties).map((each, j) =>
      SPECL(this.members[j]!.xs.slice(count), each),
    );
  }

  #byStructure(): Theorem[] {
    const [{ f, xs, at }] = this.members as [Member];
    const general = this.members.every((each) => each.at >= 0) && dataTypeOf(xs[at]!.type)?.induction;
    if (!general) return noRule(f, 'whose recursion has no induction');
    const typesIn = ({ concl }: Theorem): Type[] =>
      stripped(isForall, concl).variables.map(({ type }) => domainOf(type));
    const theta = new Map<Type, Type>();
    matchInto(
      typesIn(general).find((type) => dataTypeOf(type) === dataTypeOf(xs[at]!.type))!,
      xs[at]!.type,
      theta,
    );
    const induction = INST_TYPE(typePairs(theta), general);
    const groups = typesIn(induction).map((type) =>
      this.members.filter((each) => each.xs[each.at]!.type === type),
    );
    const properties = typesIn(induction)
      .map(fresh)
      .map((v, k) =>
        lambda(
          [v],
          allOf(
            groups[k]!.map((each) =>
              forall(each.xs.toSpliced(each.at, 1), substituted([[each.xs[each.at]!, v]], this.#holds(each))),
            ),
          ),
        ),
      );
    const conclusions = this.#induced(induction, properties);
    return this.members.map((each) => {
      const k = groups.findIndex((group) => group.includes(each));
      if (k < 0) noRule(each.f, 'whose recursion has no induction');
      const own = split(groups[k]!.length, SPEC(each.xs[each.at]!, conclusions[k]!))[
        groups[k]!.indexOf(each)
      ]!;
      return SPECL(each.xs.toSpliced(each.at, 1), own);
    });
  }

  /** The steps of an induction. */
  #prove(goal: Term, known: readonly Theorem[]): Theorem {
    if (goal === T) return TRUTH();
    if (isAnd(goal)) return CONJ(this.#prove(leftOf(goal), known), this.#prove(rightOf(goal), known));
    if (isImplies(goal))
      return DISCH(leftOf(goal), this.#prove(rightOf(goal), [...known, ...CONJUNCTS(ASSUME(leftOf(goal)))]));
    if (isForall(goal)) {
      const bound = abstractionOf(goal);
      const { variable: x, body } = renamed(
        bound,
        variant(bound.variable, [goal, ...known.map(({ concl }) => concl)]),
      );
      return GEN(x, this.#prove(body, known));
    }
    const { head, args } = spine(goal);
    const member = this.members.find(({ claim }) => leftOf(claim.concl) === head)!;
    const clause = ORELSEC(...this.functions.clauses.map(REWR_CONV))(call(member.f, ...args));
    if (clause) return this.#row(member, args, clause, known);
    const x = args[member.at];
    if (x?.kind !== 'var' || !dataTypeOf(x.type))
      return noRule(member.f, 'whose equations leave a case open');
    const { cases, constructors } = dataTypeOf(x.type)!;
    return byDisjuncts(constructors.length, ISPECL([x], cases), (_, some) =>
      CHOOSEL(variants(stripped(isExists, some.concl).variables, [goal]), some, (same) =>
        SUBST_IN(
          lambda([x], goal),
          SYM(same),
          this.#prove(substituted([[x, rightOf(same.concl)]], goal), known),
        ),
      ),
    );
  }

  /** Proves something from ⊢ Rᵢ patternᵢ yᵢ, by way of ⊢ yᵢ = the pattern transferred, and what relates the variables. */
  #inverted(related: readonly Theorem[], prove: (same: Theorem[], variables: Theorem[]) => Theorem): Theorem {
    const [first, ...rest] = related;
    if (!first) return prove([], []);
    const next = (same: Theorem, own: readonly Theorem[]): Theorem =>
      this.#inverted(rest, (others, more) => prove([same, ...others], [...own, ...more]));
    if (isEquation(first.concl)) return next(SYM(first), []);
    if (leftOf(first.concl).kind === 'var') return next(REFL(rightOf(first.concl)), [first]);
    return this.relators.arguments(first, (made, each) =>
      this.#inverted(each, (same, own) =>
        next(TRANS(made, same.reduce(MK_COMB, REFL(spine(rightOf(made.concl)).head))), own),
      ),
    );
  }

  /** Gives each recursive call all its arguments. */
  readonly #saturated: Conv = (term) => {
    const { head, args } = spine(term);
    const member = this.members.find(({ f }) => f === head);
    if (member && args.length < member.xs.length) return continued(SYM(ETA(term)), ABS_CONV(this.#saturated));
    const inArguments: Conv = (t) =>
      t.kind === 'app' ? COMB_CONV(inArguments, this.#saturated)(t) : ABS_CONV(this.#saturated)(t);
    return inArguments(term);
  };

  /** ⊢ H patterns, from ⊢ f patterns = t. */
  #row(member: Member, patterns: readonly Term[], clause: Theorem, known: readonly Theorem[]): Theorem {
    const { g, ys, relations, result, claim } = member;
    const [premises, left] = [relating(relations, patterns, ys), continued(clause, this.#saturated)];
    const related = this.#inverted(premises.map(ASSUME), (same, variables) => {
      const local = [
        ...variables.map(transfers),
        ...known.map((each) => judged('GUARD', [each.concl], each)),
        ...this.#rules,
      ];
      const found = CONV_RULE(
        RAND_CONV(TIDY_CONV),
        meant(this.relators.transfer.of(rightOf(left.concl), local, result)),
      );
      const called = same.reduce(MK_COMB, REFL(g));
      const open = equation(rightOf(called.concl), rightOf(found.concl));
      const free = freeIn(same.map(({ concl }) => rightOf(concl)));
      const names = free.map(
        (y) =>
          (
            variables.map(({ concl }) => concl).find((each) => rightOf(each) === y) as
              kernel.Equation | undefined
          )?.fn.arg ?? y,
      ) as Variable[];
      const outer = forall(free, open).freeVariables;
      const named = variants(
        free.map(({ type }, i) => variable(names[i]!.name, type)),
        outer,
      );
      this.equations.push(
        forall(
          named,
          substituted(
            free.map((y, i) => [y, named[i]!]),
            open,
          ),
        ),
      );
      const right = TRANS(called, SPECL(free, ASSUME(this.equations.at(-1)!)));
      return EQ_MP(SYM(MK_BINOP(result, left, right)), found);
    });
    const general = GENL(
      ys,
      premises.reduceRight((so, each) => DISCH(each, so), related),
    );
    return EQ_MP(SYM(unfolded(claim, ...patterns)), general);
  }

  /** A transfer rule for each function, if these clauses show that these terms solve the transferred equations. */
  solvedBy(solutions: readonly Term[], clauses: readonly Theorem[]): Theorem[] | undefined {
    const pairs = this.members.map(({ g }, j) => [g, solutions[j]!] as const);
    const proofs = this.equations.map((each) => {
      const { variables, body } = stripped(isForall, substituted(pairs, each));
      const own = ORELSEC(...clauses.map(REWR_CONV))(leftOf(body));
      const [left, right] = [own && TRANS(own, normal(rightOf(own.concl))), normal(rightOf(body))];
      return left && alphaEqual(rightOf(left.concl), rightOf(right.concl))
        ? GENL(variables, TRANS(left, SYM(right)))
        : undefined;
    });
    if (!proofs.every((each) => each !== undefined)) return undefined;
    return this.members.map((member, j) => {
      const premises = relating(member.relations, member.xs, member.ys);
      const rule = asRule(premises, this.#applied(member, this.#proofs[j]!, premises.map(ASSUME)));
      const plain = this.members.reduce((so, { claim }) => expanded(claim, so), rule);
      return proofs.reduce((so, each) => PROVE_HYP(each, so), INST(pairs, plain));
    });
  }
}
