// The map and the sets of a Horn datatype exist if their steps satisfy its clauses.
import { MESON_TAC, REWRITE_TAC, TAUT_TAC } from '../../automation/tactics.js';
import { SIMP_CONV } from '../../automation/simplifier.js';
import { bool_ss } from '../../library/bool.js';
import { BETA_RULE } from '../../rules/conversions.js';
import { current, ProofError, show } from '../../rules/development.js';
import { INST_TYPE, REFL } from '../../rules/equality.js';
import {
  CHOOSEL,
  CONJ,
  CONJUNCTS,
  GENL,
  GSYM,
  MP,
  SIMPLE_EXISTS,
  SPECL,
  split,
} from '../../rules/natural-deduction.js';
import { ISPECL } from '../../rules/matching.js';
import {
  alphaEqual,
  anyOf,
  apply,
  bool,
  call,
  conjuncts,
  domainOf,
  domainsOf,
  F,
  forall,
  fresh,
  fun,
  implies,
  isExists,
  isForall,
  lambda,
  leftOf,
  rangeOf,
  retyped,
  rightOf,
  stripped,
  T,
  variable,
  resultOf,
  type Term,
  type Theorem,
  type Type,
  type Variable,
} from '../../rules/terms.js';
import { GEN_TAC, MP_TAC } from '../../tactics/connectives.js';
import { ORELSE, proved, REPEAT } from '../../tactics/goals.js';
import { constantOf } from '../../tactics/theory-commands.js';
import type { HornFacts } from '../../tactics/data-types.js';
import { actions, functorsIn, mapped, observed } from '../datatypes/expressions.js';
import { observedLaws } from '../nesting/laws.js';
import { facts, std } from '../tuples-and-sums.js';
import { argumentsOfSymbol } from './terms.js';

export const operationsIn = ({ symbols }: HornFacts): Term[] =>
  symbols.filter((each) => resultOf(each.type) !== bool);

/** ⊢ ∃fns. they keep the operations, into an algebra for which `prove` proves each clause. `fault` is said of one that it cannot. */
function iterated(
  horn: HornFacts,
  images: readonly Term[],
  fault: string,
  prove: (claim: Term, clause: Theorem) => Theorem,
): Theorem {
  const [rule, clauses] = [BETA_RULE(ISPECL(images, horn.iteration)), CONJUNCTS(horn.clauses)];
  const proofs = conjuncts(leftOf(rule.concl)).map((claim, i) => {
    try {
      return prove(claim, clauses[i]!);
    } catch (error) {
      if (!(error instanceof ProofError)) throw error;
      throw new ProofError(
        `its clause ${show(stripped(isForall, clauses[i]!.concl).body)} ${fault}`,
        'datatype-functor',
      );
    }
  });
  const some = MP(rule, CONJ(...proofs));
  const fns = stripped(isExists, some.concl).variables.map(({ type }) => fresh(type));
  return CHOOSEL(fns, some, (all) =>
    SIMPLE_EXISTS(fns, CONJ(...split(images.length, all).slice(0, operationsIn(horn).length))),
  );
}

/** ⊢ ∃maps. ⋀ map (C args) = C (the args, mapped by these functions on parameters) */
export function mapsExist(horn: HornFacts, fs: readonly Variable[]): Theorem {
  const theta = new Map(fs.map(({ type }) => [domainOf(type), rangeOf(type)]));
  const by = actions([...theta.keys()], (i, a) => call(fs[i]!, a));
  const images = horn.symbols.map((symbol) => {
    const args = argumentsOfSymbol(symbol).map((a) =>
      horn.types.includes(a.type) ? variable(a.name, retyped(a.type, theta)) : a,
    );
    return lambda(
      args,
      apply(
        constantOf(symbol),
        args.map((a) => mapped(a.type, by, a)),
        retyped(resultOf(symbol.type), theta),
      ),
    );
  });
  return iterated(horn, images, 'is not seen to hold after a map', (claim, clause) => {
    const { variables, body } = stripped(isForall, claim);
    const instance = SPECL(
      variables.map((x) => mapped(x.type, by, x)),
      INST_TYPE([...theta], clause),
    );
    return GENL(
      variables,
      alphaEqual(instance.concl, body)
        ? instance
        : proved(body, MP_TAC(instance), REWRITE_TAC(current().rewrites), MESON_TAC()),
    );
  });
}

/** For each argument that has any, that e is one of its elements. `inner` says it of a value of the new types. */
export const memberships = (
  horn: HornFacts,
  symbol: Term,
  args: readonly Term[],
  e: Term,
  inner: (arg: Term, sort: number) => Term,
): Term[] =>
  domainsOf(symbol.type).flatMap((type, i) => {
    if (horn.types.includes(type)) return [inner(args[i]!, horn.types.indexOf(type))];
    const observation = observed(type, new Set([e.type]), args[i]!);
    return observation ? [std('OBSERVED', [observation, e])] : [];
  });

export const union = (members: readonly Term[]): Term => (members.length > 0 ? anyOf(members) : F);

/** Turn the observations in the arguments of the symbols into their sets. */
export const foldings = ({ symbols, types }: HornFacts, parameters: readonly Type[]): Theorem[] =>
  symbols
    .flatMap(({ type }) => domainsOf(type).filter((each) => !types.includes(each)))
    .flatMap((type) => functorsIn(type, new Set(parameters)))
    .flatMap(({ setDefinitions }) => setDefinitions.map(GSYM));

/** ⊢ a formula of memberships ⇔ the same in terms of sets */
export const inSets = (horn: HornFacts, parameter: Type, formula: Term): Theorem =>
  SIMP_CONV({ ...bool_ss(), isContextual: false }, [observedLaws().some, ...foldings(horn, [parameter])])(
    formula,
  ) ?? REFL(formula);

/** ⊢ ∃sets. ⋀ set (C args) = λe. e is in one of the args. A relation is read as true, or else as putting its first argument among the others. */
export function setsExist(horn: HornFacts, parameter: Type): Theorem {
  const e = variable('e', parameter);
  const attempt = (isIncluding: boolean): Theorem => {
    const images = horn.symbols.map((symbol) => {
      const args = argumentsOfSymbol(symbol).map((a) =>
        horn.types.includes(a.type) ? variable(a.name, fun(parameter, bool)) : a,
      );
      const members = memberships(horn, symbol, args, e, (set) => call(set, e));
      const said = (formula: Term): Term => rightOf(inSets(horn, parameter, formula).concl);
      if (resultOf(symbol.type) !== bool) return lambda([...args, e], said(union(members)));
      return lambda(
        args,
        isIncluding && members.length > 0
          ? forall([e], implies(said(members[0]!), said(union(members.slice(1)))))
          : T,
      );
    });
    return iterated(horn, images, 'is not seen to have the same elements on both sides', (claim) =>
      proved(
        claim,
        REWRITE_TAC(facts('FUN_EQ_THM'), current().rewrites),
        REPEAT(GEN_TAC),
        ORELSE(TAUT_TAC, MESON_TAC()),
      ),
    );
  };
  try {
    return attempt(false);
  } catch (error) {
    if (!(error instanceof ProofError) || operationsIn(horn).length === horn.symbols.length) throw error;
    return attempt(true);
  }
}
