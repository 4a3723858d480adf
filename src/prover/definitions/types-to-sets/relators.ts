// The relation for each instance of a datatype, made when it is first asked for.
//
// Where the relations of its arguments are graphs of one-to-one functions, that of a functor is the graph of its map. That
// serves for recursive, mutual and nested types, for codatatypes and for quotients. Otherwise a type that is not recursive
// is related constructor by constructor.
import * as kernel from '../../../kernel/index.js';
import { REWRITE_CONV } from '../../automation/tactics.js';
import {
  BETA_CONV,
  continued,
  CONV_RULE,
  ETA_CONV,
  LAND_CONV,
  ORELSEC,
  RAND_CONV,
  REWR_CONV,
  THENC,
  TOP_DEPTH_CONV,
} from '../../rules/conversions.js';
import { ProofError, show } from '../../rules/development.js';
import {
  ABS,
  ASSUME,
  DEDUCT_ANTISYM_RULE,
  EQ_MP,
  INST,
  INST_TYPE,
  MK_COMB,
  PROVE_HYP,
  REFL,
  substituted,
  SYM,
  TRANS,
  unfolded,
} from '../../rules/equality.js';
import { ISPECL } from '../../rules/matching.js';
import { CHOOSEL, CONJ, CONJUNCTS, EXISTSL, GENL, MP, SPECL, split } from '../../rules/natural-deduction.js';
import {
  allOf,
  alphaEqual,
  apply,
  argumentsOf,
  bool,
  call,
  domainOf,
  domainsOf,
  equation,
  exists,
  fresh,
  isForall,
  isFunction,
  lambda,
  leftOf,
  rightOf,
  select,
  spine,
  stripped,
  variable,
  resultOf,
  type Term,
  type Theorem,
  type Type,
  type Variable,
} from '../../rules/terms.js';
import { constantOf, standardConstant, standardType } from '../../tactics/theory-commands.js';
import { standard } from '../../tactics/standard-theorems.js';
import { dataTypeOf } from '../../tactics/data-types.js';
import { reach } from '../nesting/on-demand.js';
import { liveTypes } from '../datatypes/functors.js';
import { functorOf } from '../datatypes/functor-base.js';
import { over } from '../tuples-and-sums.js';
import { asRule, relating } from '../transfer/judgements.js';
import { noRule, TIDY_CONV, type Transfer } from '../transfer/transfer.js';
import { byConstructors, constructorsAt, type Shape } from './shapes.js';
import { functionsAt } from './meanings.js';
import { graphLaws, graphOf, lifted, type Graph } from './graphs.js';

const isList = (type: Type): boolean =>
  type.kind === 'tyapp' && type === standardType('list', type.args[0] ?? bool);

export class Relators {
  /** ⊢ v = t, for each variable that stands for a term. It keeps the term from being rewritten. */
  readonly #abbreviations: Theorem[] = [];
  readonly #relations = new Map<Type, Term | 'begun'>();
  readonly #graphs = new Map<Type, Graph | undefined>();
  readonly #unfoldings = new Map<Term, Theorem>();

  /** `target` gives the type that a type gives way to. */
  constructor(
    readonly transfer: Transfer,
    readonly target: (type: Type) => Type,
  ) {}

  #abbreviation(term: Term): Theorem {
    this.#abbreviations.push(ASSUME(equation(fresh(term.type), term)));
    return this.#abbreviations.at(-1)!;
  }

  /** The theorem without the hypotheses that name relations. */
  discharged(theorem: Theorem): Theorem {
    return this.#abbreviations.reduceRight((so, each) => expanded(each, so), theorem);
  }

  relation(type: Type): Term {
    return this.transfer.relationOf(fresh(type));
  }

  /** The same constant at the type that its own gives way to. */
  counterpart(constant: Term): Term {
    return kernel.mkConstant(constantOf(constant), this.target(constant.type));
  }

  /** ⊢ RANGE R A or ⊢ BI_UNIQUE R, if the rules give it. */
  fact(name: 'RANGE' | 'BI_UNIQUE', R: Term): Theorem | undefined {
    return this.transfer.rules.solve(standardConstant(name), R);
  }

  graph(type: Type): Graph | undefined {
    const R = this.relation(type);
    if (!this.#graphs.has(type)) {
      const same = this.#asGraph(type, R);
      this.#graphs.set(type, same && graphOf(same));
    }
    return this.#graphs.get(type);
  }

  #asGraph(type: Type, R: Term): Theorem | undefined {
    const { identity, chosen, lists, functions } = graphLaws();
    const alpha = (theorem: Theorem): Type => stripped(isForall, theorem.concl).variables[0]!.type;
    if (!this.transfer.affects(type)) return INST_TYPE([[alpha(identity), type]], identity);
    if (isList(type) || (isFunction(type) && !this.transfer.affects(domainOf(type)))) {
      const inner = argumentsOf(type).at(-1)!;
      const graph = this.graph(inner);
      const rule = isList(type) ? lists : functions;
      const domain = kernel.mkTypeVariable('c');
      if (!graph) return undefined;
      // The domain is put in with the other types, so that none of them is taken for it.
      const [[a, b], theta] = [
        domainsOf(alpha(rule)),
        isList(type) ? [] : [[domain, domainOf(type)] as const],
      ];
      const typed = INST_TYPE([[a!, inner], [b!, this.target(inner)], ...theta], rule);
      return MP(SPECL([this.relation(inner), graph.f], typed), graph.same);
    }
    const [range, unique] = [this.fact('RANGE', R), this.fact('BI_UNIQUE', R)];
    if (!range || !unique) return undefined;
    const y = fresh(this.target(type));
    const named = this.#abbreviation(over(type, (x) => select(y, call(R, x, y))));
    return MP(ISPECL([R, rightOf(range.concl), leftOf(named.concl)], chosen), range, unique, named);
  }

  /** The relation for a type that is neither a function nor a list. */
  datatype(type: Type): Term | undefined {
    if (type.kind !== 'tyapp' || isFunction(type) || isList(type)) return undefined;
    const refuse = (reason: string): never => {
      throw new ProofError(`there is no relator for the type ${show(type)}, ${reason}`, 'transfer');
    };
    const known = this.#relations.get(type);
    if (known === 'begun')
      refuse('which is recursive and holds functions on the type that is to become a set');
    if (known) return known as Term;
    this.#relations.set(type, 'begun');
    const made =
      this.#byMap(type) ??
      this.#byConstructors(type) ??
      refuse('which has neither a map nor free constructors');
    this.#relations.set(type, made);
    return made;
  }

  #byMap(type: Type): Term | undefined {
    reach(
      type,
      type.variables.filter((each) => this.transfer.isOld(each)),
    );
    const functor = functorOf(type);
    if (
      !functor ||
      argumentsOf(type).some((each, i) => !functor.live.includes(i) && this.transfer.affects(each))
    )
      return undefined;
    const elements = liveTypes(functor, type);
    const graphs = elements.map((each) => this.graph(each));
    const known = elements
      .map((each) => this.relation(each))
      .map((R) => [this.fact('RANGE', R), this.fact('BI_UNIQUE', R)]);
    if (!graphs.every((each) => each !== undefined) || known.flat().includes(undefined)) return undefined;
    const [x, y] = [fresh(type), fresh(this.target(type))];
    const mapped = apply(functor.map, [...graphs.map(({ f }) => f), x]);
    const named = this.#abbreviation(lambda([x, y], equation(mapped, y)));
    const [Q, same] = [leftOf(named.concl), GENL([x, y], unfolded(named, x, y))];
    const { inverse, inverted, pairs } = graphLaws();
    const { variables, parts, holds } = lifted(functor, type, y.type);
    const bounds = known.map(([range]) => rightOf(range!.concl));
    const actual = variables.flatMap(([A, f], i) => [[A!, bounds[i]!] as const, [f!, graphs[i]!.f] as const]);
    const both = (i: number, so: Theorem): Theorem => {
      if (i === graphs.length)
        return MP(ISPECL([Q, ...parts.map((part) => substituted(actual, part))], inverted), same, so);
      const rule = ISPECL([this.relation(elements[i]!), bounds[i]!, graphs[i]!.f], inverse);
      return CHOOSEL([variables[i]![2]!], MP(rule, ...(known[i] as Theorem[]), graphs[i]!.same), (each) =>
        both(i + 1, MP(so, each)),
      );
    };
    const [range, unique] = split(2, both(0, INST(actual, holds))) as [Theorem, Theorem];
    this.transfer.add(CONV_RULE(RAND_CONV(THENC(TIDY_CONV, REWRITE_CONV(pairs))), range), unique);
    this.#graphs.set(type, graphOf(same));
    return Q;
  }

  #byConstructors(type: Type): Term | undefined {
    const data = dataTypeOf(type);
    if (!data || data.isQuotient) return undefined;
    const shapes = constructorsAt(type).map((each) => this.#shape(each));
    const made = byConstructors(
      type,
      shapes,
      (term) => this.#abbreviation(term),
      (name, R) => this.fact(name, R),
    );
    for (const [i, { constructor }] of shapes.entries())
      this.#unfoldings.set(constructor, made.unfoldings[i]!);
    this.transfer.add(...made.facts);
    return made.relation;
  }

  #shape(constructor: Term): Shape {
    const types = domainsOf(constructor.type);
    return {
      constructor,
      image: this.counterpart(constructor),
      relations: types.map((each) => this.relation(each)),
      xs: types.map(fresh),
      ys: types.map((each, i) => variable(types.length > 1 ? `a${i + 1}` : 'a', this.target(each))),
    };
  }

  /** ⊢ ∀xs y. Q (C xs) y ⇔ ∃ys. y = C ys ∧ R₁ x₁ y₁ ∧ … */
  unfolding(constructor: Term): Theorem {
    const type = resultOf(constructor.type);
    const Q = this.relation(type);
    if (!this.#unfoldings.has(constructor)) {
      const shape = this.#shape(constructor);
      const [value, y] = [call(constructor, ...shape.xs), fresh(this.target(type))];
      const same = isList(type)
        ? CONJUNCTS(standard('LIST_REL'))
            .map((each) => REWR_CONV(each)(call(Q, value, y)))
            .find(Boolean)!
        : this.#mapped(shape, y);
      this.#unfoldings.set(constructor, GENL([...shape.xs, y], same));
    }
    return this.#unfoldings.get(constructor)!;
  }

  #mapped({ constructor, image, relations, xs, ys }: Shape, y: Variable): Theorem {
    const value = call(constructor, ...xs);
    const whole = this.graph(value.type)!;
    const graphs = xs.map(({ type }) => this.graph(type) ?? noRule(constructor));
    const images = graphs.map(({ f }, i) => call(f, xs[i]!));
    const within = (type: Type): Type[] => [type, ...argumentsOf(type).flatMap(within)];
    const identities = xs
      .flatMap(({ type }) => within(type))
      .flatMap((type) => (isFunction(type) ? [] : (functorOf(type)?.identity ?? [])))
      .map((each) => CONV_RULE(LAND_CONV(ETA_CONV), ABS(rightOf(each.concl), each)));
    const normal = TOP_DEPTH_CONV(
      ORELSEC(BETA_CONV, ETA_CONV, ...[...identities, standard('fun_map')].map(REWR_CONV)),
    );
    const clauses = functionsAt(spine(whole.f).head)?.clauses ?? [];
    const left = continued(
      ORELSEC(...clauses.map(REWR_CONV))(call(whole.f, value)) ?? noRule(constructor),
      normal,
    );
    const right = continued(REFL(call(image, ...images)), normal);
    if (!alphaEqual(rightOf(left.concl), rightOf(right.concl))) noRule(constructor);
    const [commutes, related] = [TRANS(left, SYM(right)), SPECL([value, y], whole.same)];
    const claim = exists(ys, allOf([equation(y, call(image, ...ys)), ...relating(relations, xs, ys)]));
    const forth = EXISTSL(
      claim,
      images,
      CONJ(
        TRANS(SYM(EQ_MP(related, ASSUME(leftOf(related.concl)))), commutes),
        ...graphs.map(({ same }, i) => EQ_MP(SYM(SPECL([xs[i]!, images[i]!], same)), REFL(images[i]!))),
      ),
    );
    const back = CHOOSEL(ys, ASSUME(claim), (all) => {
      const [made, ...each] = split(xs.length + 1, all);
      const args = each.map((known, i) => EQ_MP(SPECL([xs[i]!, ys[i]!], graphs[i]!.same), known));
      return EQ_MP(SYM(related), TRANS(commutes, args.reduce(MK_COMB, REFL(image)), SYM(made!)));
    });
    return DEDUCT_ANTISYM_RULE(back, forth);
  }

  /** Proves something from ⊢ Q (C xs) y, by way of ⊢ y = C ys and ⊢ Rᵢ xᵢ yᵢ. */
  arguments(related: Theorem, prove: (same: Theorem, each: Theorem[]) => Theorem): Theorem {
    const { head, args } = spine(leftOf(related.concl));
    if (!this.transfer.affects(leftOf(related.concl).type)) return prove(SYM(related), args.map(REFL));
    const some = EQ_MP(SPECL([...args, rightOf(related.concl)], this.unfolding(head)), related);
    return CHOOSEL(
      args.map(({ type }) => fresh(this.target(type))),
      some,
      (all) => {
        const [same, ...each] = split(args.length + 1, all);
        return prove(same!, each);
      },
    );
  }

  /** The transfer rule of a constructor. */
  constructorRule(constant: Term): Theorem | undefined {
    const type = resultOf(constant.type);
    if (!dataTypeOf(type) || !constructorsAt(type).includes(constant)) return undefined;
    const { image, relations, xs } = this.#shape(constant);
    const ys = domainsOf(image.type).map(fresh);
    const [premises, value] = [relating(relations, xs, ys), call(image, ...ys)];
    const same = SPECL([...xs, value], this.unfolding(constant));
    const some = EXISTSL(rightOf(same.concl), ys, CONJ(REFL(value), ...premises.map(ASSUME)));
    return asRule(premises, EQ_MP(SYM(same), some));
  }
}

/** From v = t ⊢ v = t and a theorem, the theorem with t for v. */
export const expanded = ({ concl }: Theorem, theorem: Theorem): Theorem =>
  PROVE_HYP(REFL(rightOf(concl)), INST([[leftOf(concl), rightOf(concl)]], theorem));
