// Datatypes modulo Horn clauses (Schropp §7). Each is built by itself from its terms; what holds of those is transferred.
import * as kernel from '../../../kernel/index.js';
import { PURE_REWRITE_CONV, REWRITE_TAC } from '../../automation/tactics.js';
import { backFrom, BETA_RULE, CONV_RULE, REWR_CONV } from '../../rules/conversions.js';
import { definedBy, save, standardConstant } from '../../tactics/theory-commands.js';
import { standard } from '../../tactics/standard-theorems.js';
import { atomically } from '../../rules/development.js';
import { ASSUM_LIST, proveFrom, REPEAT } from '../../tactics/goals.js';
import {
  CHOOSEL,
  CONJ,
  DISCH,
  DISCH_ALL,
  GEN,
  GENL,
  MP,
  SIMPLE_EXISTS,
  SPEC,
  SPECL,
  split,
  UNDISCH,
} from '../../rules/natural-deduction.js';
import { AP_TERM, ASSUME, EQ_MP, INST, PROVE_HYP, REFL, SYM, TRANS, unfolded } from '../../rules/equality.js';
import { STRIP_TAC } from '../../tactics/connectives.js';
import {
  allOf,
  alphaEqual,
  bool,
  call,
  domainOf,
  domainsOf,
  equation,
  fresh,
  fun,
  generic,
  isEquation,
  isExists,
  isForall,
  lambda,
  leftOf,
  rangeOf,
  rightOf,
  stripped,
  T,
  variable,
  resultOf,
  type Term,
  type Theorem,
} from '../../rules/terms.js';
import { registerDataType } from '../../tactics/data-types.js';
import { over, std } from '../tuples-and-sums.js';
import type { Datatypes } from '../datatypes/datatype.js';
import { Group } from '../datatypes/group.js';
import { saturate, type ForwardRule } from '../../automation/engines/forward.js';
import { transport, type AtomStep } from '../inductive/monotone.js';
import { tidied } from '../readable-theorems.js';
import { setoidTransfer, transferRule } from '../transfer/setoids.js';
import { Transfer } from '../transfer/transfer.js';
import { hornFormula, Presentation, type HornDeclaration } from './clauses.js';
import { lifted } from './lifting.js';
import { likeItsPick, quotientBy, type Quotient } from './quotient.js';
import { argumentsOfSymbol, TermModel } from './terms.js';

const labelled = (name: string, theorem: Theorem, ...args: readonly Term[]): Theorem =>
  backFrom(REWR_CONV(standard(name)), std(name, [...args, theorem.concl]), () => theorem);

const unlabelled = (name: string, fact: Theorem): Theorem => CONV_RULE(REWR_CONV(standard(name)), fact);

class HornTypes {
  readonly quotients: readonly Quotient[];
  readonly symbols: Term[] = [];
  readonly #isomorphisms: readonly Theorem[];
  readonly #transfer: Transfer;
  /** The clauses, and then for each sort that its values are made by its operations. */
  readonly facts: Theorem[] = [];

  constructor(readonly terms: TermModel) {
    const { declaration, symbols } = terms.presentation;
    this.quotients = declaration.types.map(({ name }, j) =>
      quotientBy(name, declaration.parameters, terms.equivalences[j]!),
    );
    this.#isomorphisms = this.quotients.map(({ isomorphism }) => isomorphism);
    this.#transfer = setoidTransfer(this.#isomorphisms);
    const [c, p, transfers] = [fresh(kernel.mkTypeVariable('a')), fresh(bool), standardConstant('TRANSFERS')];
    const lifting: ForwardRule = {
      heads: [std('RESPECTS', [c, p])],
      emits: [transfers],
      fire: (fact) => {
        const [symbol, i] = [leftOf(fact.concl), terms.symbols.indexOf(leftOf(fact.concl))];
        const onClasses = lifted(symbols[i]!.name, symbol, unlabelled('RESPECTS', fact), this.quotients);
        this.symbols[i] = generic(definedBy(onClasses));
        return [transferRule(this.#isomorphisms, symbol, this.symbols[i], [onClasses])];
      },
    };
    const transferring: ForwardRule = {
      heads: [std('OF_TERMS', [p])],
      consults: [transfers],
      emits: [],
      fire: (fact) => (
        results.set(rightOf(fact.concl), this.#transfer.theorem(unlabelled('OF_TERMS', fact))),
        []
      ),
    };
    const [results, known] = [
      new Map<Term, Theorem>(),
      [...terms.clauses, ...terms.cases.map((each, j) => this.#upToEquality(each, j))],
    ];
    const given = [
      ...known.map((each) => labelled('OF_TERMS', each)),
      ...terms.congruences.map((each, i) => labelled('RESPECTS', each, terms.symbols[i]!)),
    ];
    saturate([transferring, lifting], given, this.#transfer.rules);
    this.facts = known.map(({ concl }) => [...results].find(([from]) => alphaEqual(from, concl))![1]);
  }

  /** With the least congruence in place of equality. */
  #upToEquality(cases: Theorem, j: number): Theorem {
    const [equal, [reflexive]] = [this.terms.equalities[j]!, this.terms.equivalences[j]! as [Theorem]];
    const weakened = (term: Term): Term =>
      isEquation(term)
        ? call(equal, leftOf(term), rightOf(term))
        : term.kind === 'app'
          ? call(weakened(term.fn), weakened(term.arg))
          : term.kind === 'abs'
            ? lambda([term.variable], weakened(term.body))
            : term;
    const step: AtomStep = (from) =>
      isEquation(from.concl)
        ? EQ_MP(AP_TERM(call(equal, leftOf(from.concl)), from), SPEC(leftOf(from.concl), reflexive))
        : undefined;
    return transport(cases, weakened(cases.concl), step);
  }

  /** A theorem about functions `olds` on terms, as one about `news` on classes, given ⊢ ∀t. new (class t) = old t for each. */
  #across(
    theorem: Theorem,
    olds: readonly Term[],
    news: readonly Term[],
    equations: readonly Theorem[],
  ): Theorem {
    return this.#transfer
      .add(...olds.map((old, j) => transferRule(this.#isomorphisms, old, news[j]!, [equations[j]!])))
      .theorem(theorem);
  }

  induction(): Theorem {
    const Ps = this.quotients.map(({ type }) => fresh(fun(type, bool)));
    const Qs = this.terms.sorts.map((type) => fresh(fun(type, bool)));
    const composed = this.quotients.map(({ classOf }, j) =>
      over(this.terms.sorts[j]!, (t) => call(Ps[j]!, call(classOf, t))),
    );
    const equations = Qs.map((Q, j) =>
      ((t) => GEN(t, SYM(unfolded(ASSUME(equation(Q, composed[j]!)), t))))(fresh(domainOf(Q.type))),
    );
    const general = INST(
      Qs.map((Q, j) => [Q, composed[j]!]),
      this.#across(SPECL(Qs, this.terms.induction), Qs, Ps, equations),
    );
    return GENL(
      Ps,
      composed.reduce((so, each) => PROVE_HYP(REFL(each), so), general),
    );
  }

  /** Into any algebra that satisfies the clauses there are functions that keep the operations and the relations. */
  iteration(): Theorem {
    const { presentation, sorts, symbols, recursion, ruleInduction } = this.terms;
    const { variables: steps, body } = stripped(isForall, recursion.concl);
    const hs = stripped(isExists, body).variables.map(({ type }) => fresh(type));
    const targets = hs.map(({ type }) => rangeOf(type));
    const count = presentation.operations.length;
    const images = presentation.symbols.map(({ type }, i) =>
      variable(i < count ? `s${i + 1}` : `r${i - count + 1}`, presentation.typeIn(targets, type)),
    );
    const clauses = presentation.clausesIn({ sorts: targets, symbols: images });
    const satisfied = ASSUME(allOf(clauses.map(hornFormula)));
    const mapped = (t: Term): Term => (sorts.includes(t.type) ? call(hs[sorts.indexOf(t.type)]!, t) : t);
    const forgetful = steps.map((_, i) => {
      const as = argumentsOfSymbol(symbols[i]!);
      const results = as.map((a) => (sorts.includes(a.type) ? fresh(mapped(a).type) : a));
      return lambda([...as, ...results.filter((each) => !as.includes(each))], call(images[i]!, ...results));
    });
    const proof = CHOOSEL(hs, BETA_RULE(SPECL(forgetful, recursion)), (equations) => {
      const kept = [
        ...sorts.map((sort) => over(sort, (t) => over(sort, (u) => equation(mapped(t), mapped(u))))),
        ...symbols
          .slice(count)
          .map((relation, k) =>
            ((as) => lambda(as, call(images[count + k]!, ...as.map(mapped))))(argumentsOfSymbol(relation)),
          ),
      ];
      const rule = BETA_RULE(SPECL(kept, ruleInduction));
      const closure = this.#closure(leftOf(rule.concl), equations, split(clauses.length, satisfied), mapped);
      const respected = split(kept.length, MP(rule, closure));
      const fns = this.quotients.map(({ type }, j) =>
        variable(hs.length > 1 ? `fn${j + 1}` : 'fn', fun(type, targets[j]!)),
      );
      const witnesses = this.quotients.map(({ type, pick }) => over(type, (a) => mapped(call(pick, a))));
      const onClasses = this.quotients.map((quotient, j) => {
        const t = fresh(sorts[j]!);
        const like = likeItsPick(quotient, t);
        const same = MP(SPECL([t, rightOf(like.concl)], respected[j]!), like);
        return GEN(
          t,
          TRANS(unfolded(ASSUME(equation(fns[j]!, witnesses[j]!)), call(quotient.classOf, t)), SYM(same)),
        );
      });
      const some = SIMPLE_EXISTS(
        fns,
        this.#across(CONJ(...split(count, equations), ...respected.slice(sorts.length)), hs, fns, onClasses),
      );
      return witnesses.reduce(
        (so, each) => PROVE_HYP(REFL(each), so),
        INST(
          fns.map((fn, j) => [fn, witnesses[j]!]),
          some,
        ),
      );
    });
    return GENL(images, DISCH(satisfied.concl, proof));
  }

  /** That equality of images is closed under the rules of the least congruence, the clauses being its last. */
  #closure(claim: Term, equations: Theorem, clauses: readonly Theorem[], mapped: (t: Term) => Term): Theorem {
    const count = 3 * this.quotients.length + this.terms.symbols.length;
    const rules = split(count + clauses.length, ASSUME(claim)).map(({ concl }, i) => {
      if (i < count)
        return proveFrom(
          [equations],
          concl,
          REPEAT(STRIP_TAC),
          REWRITE_TAC(equations),
          ASSUM_LIST((all) => REWRITE_TAC(all.filter((each) => each.concl !== equations.concl))),
        );
      const xs = stripped(isForall, concl).variables.slice(
        0,
        this.terms.presentation.clauses[i - count]!.variables.length,
      );
      return backFrom(PURE_REWRITE_CONV(equations), concl, () =>
        GENL(xs, SPECL(xs.map(mapped), clauses[i - count]!)),
      );
    });
    return CONJ(...rules);
  }
}

/** The iteration theorem for functions alone: each relation is read as true. */
function functionsOnly(iteration: Theorem, operations: number): Theorem {
  const { variables } = stripped(isForall, iteration.concl);
  const always = variables.slice(operations).map(({ type }) => lambda(domainsOf(type).map(fresh), T));
  const opened = UNDISCH(BETA_RULE(SPECL([...variables.slice(0, operations), ...always], iteration)));
  const fns = stripped(isExists, opened.concl).variables;
  const kept = CHOOSEL(fns, opened, (all) =>
    SIMPLE_EXISTS(fns, CONJ(...split(variables.length, all).slice(0, operations))),
  );
  return GENL(variables.slice(0, operations), DISCH_ALL(kept));
}

export const declareHornDatatypes = (declaration: HornDeclaration): Datatypes =>
  atomically(() => {
    const presentation = new Presentation(declaration);
    const made = new HornTypes(new TermModel(presentation));
    const theorems: Record<string, Theorem> = {};
    const named = (j: number, suffix: string, theorem: Theorem): Theorem => {
      const name = `${declaration.types[j]!.name}_${suffix}`;
      return (theorems[name] = save(name, tidied(theorem)));
    };
    const clauses = named(0, 'clauses', CONJ(...made.facts.slice(0, presentation.clauses.length)));
    const [induction, count] = [named(0, 'induct', made.induction()), presentation.operations.length];
    const iteration = named(0, 'iteration', made.iteration());
    const recursion = functionsOnly(iteration, count);
    const types = made.quotients.map(({ type }) => type);
    for (const [j, type] of types.entries()) {
      const constructors = made.symbols.slice(0, count).filter((each) => resultOf(each.type) === type);
      registerDataType(type, {
        constructors,
        cases: named(j, 'cases', made.facts[presentation.clauses.length + j]!),
        freeness: [],
        induction,
        recursion,
        isQuotient: true,
        horn: { types, symbols: made.symbols, clauses, iteration },
      });
    }
    return { types, witnesses: new Group(declaration).families, theorems };
  });
