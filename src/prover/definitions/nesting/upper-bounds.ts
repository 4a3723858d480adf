// A finite set of numbers has no sum that its clauses respect, but it has an upper bound, which serves a size as well.
import type * as kernel from '../../../kernel/index.js';
import { ARITH_TAC } from '../../automation/arithmetic/decide.js';
import { operation } from '../../automation/arithmetic/numerals.js';
import { DESCEND_TAC } from '../datatypes/chain.js';
import { liveTypes } from '../datatypes/functors.js';
import { functorOf } from '../datatypes/functor-base.js';
import { law, lazily, observedLaws } from './laws.js';
import { ACCEPT_TAC, CONJ_TAC, GEN_TAC } from '../../tactics/connectives.js';
import { CONJUNCTS, GEN, SPEC, SPEC_ALL, split } from '../../rules/natural-deduction.js';
import { CONV_RULE, REWR_CONV } from '../../rules/conversions.js';
import { FIRST_ASSUM, ORELSE, prove, proved, REPEAT, THEN, type Tactic } from '../../tactics/goals.js';
import { MATCH_ACCEPT_TAC, MATCH_MP_TAC } from '../../tactics/resolution.js';
import { MESON_TAC, PURE_REWRITE_CONV, PURE_REWRITE_TAC, REWRITE_TAC } from '../../automation/tactics.js';
import { current, ProofError } from '../../rules/development.js';
import {
  allOf,
  anyOf,
  apply,
  argumentsOf,
  domainOf,
  domainsOf,
  exists,
  findFree,
  forall,
  fresh,
  implies,
  isForall,
  retyped,
  stripped,
  type Term,
  type Theorem,
  type Type,
} from '../../rules/terms.js';
import { addRewrites, newSpecification, standardType } from '../../tactics/theory-commands.js';
import { standard } from '../../tactics/standard-theorems.js';
import { dataTypeOf } from '../../tactics/data-types.js';

const bounded = (set: string): string => `(∃m. ∀n. ${set} ⇒ n <= m)`;

const boundLaws = lazily(() => ({
  empty: law(bounded('F'), REWRITE_TAC()),
  single: law(bounded('a = n'), MESON_TAC('LE_REFL')),
  union: law(
    `${bounded('A n')} ∧ ${bounded('B n')} ⇒ ${bounded('A n ∨ B n')}`,
    MESON_TAC(prove('∀n a b. n <= a ∨ n <= b ⇒ n <= a + b', ARITH_TAC)),
  ),
}));

const isBounded = (member: (n: Term) => Term): Term => {
  const [m, n] = [fresh(standardType('num')), fresh(standardType('num'))];
  return exists([m], forall([n], implies(member(n), operation('le', n, m))));
};

/** By unions, from the assumptions and the given bounds. */
const unionTactic = (known: readonly Theorem[]): Tactic => {
  const { empty, single, union } = boundLaws();
  const ends = [empty, single, ...known].map((each) => MATCH_ACCEPT_TAC(each));
  return REPEAT(ORELSE(FIRST_ASSUM(ACCEPT_TAC), ...ends, THEN(MATCH_MP_TAC(union), CONJ_TAC)));
};

/** ⊢ ∀v. each set of v is bounded, for each type of a container's group, with numbers for its elements. */
function boundsOf(container: Type): Theorem[] {
  const induction = dataTypeOf(container)?.induction;
  if (!induction) return [];
  const group = stripped(isForall, induction.concl).variables.map((P) => domainOf(P.type));
  const theta = new Map(
    liveTypes(functorOf(container)!, group[0]!).map((each) => [each, standardType('num')]),
  );
  const claims = group.map((type) => {
    const v = fresh(retyped(type, theta));
    return forall([v], allOf(functorOf(type)!.sets.map((set) => isBounded((n) => apply(set, [v, n])))));
  });
  const inner = group
    .flatMap((type) => dataTypeOf(type)!.constructors.flatMap((each) => domainsOf(each.type)))
    .filter(
      (type) => !group.includes(type) && functorOf(type) && argumentsOf(type).some((arg) => theta.has(arg)),
    );
  const equations = current().rewrites.filter(({ concl }) =>
    findFree(
      concl,
      (part) => part.kind === 'const' && group.some((type) => functorOf(type)!.sets.includes(part.constant)),
    ),
  );
  try {
    const known = inner.flatMap(boundsOf).flatMap((each) => CONJUNCTS(SPEC_ALL(each)));
    return split(
      group.length,
      proved(
        allOf(claims),
        MATCH_MP_TAC(induction),
        PURE_REWRITE_TAC(equations),
        DESCEND_TAC,
        unionTactic(known),
      ),
    );
  } catch (error) {
    if (error instanceof ProofError) return [];
    throw error;
  }
}

/** Specifies a function that no element of a Horn datatype's value exceeds, and tells `simp` so. Nothing, if it may have endless elements. */
export function defineUpperBound(name: string, container: Type): kernel.Constant | undefined {
  const [functor, bounds] = [functorOf(container)!, boundsOf(container)];
  if (bounds.length === 0) return undefined;
  const theta = new Map(liveTypes(functor, functor.type).map((each) => [each, standardType('num')]));
  const v = fresh(retyped(functor.type, theta));
  const all = proved(
    forall(
      [v],
      isBounded((n) => anyOf(functor.sets.map((set) => apply(set, [v, n])))),
    ),
    GEN_TAC,
    unionTactic(bounds.flatMap((each) => CONJUNCTS(SPEC_ALL(each)))),
  );
  const made = newSpecification([name], CONV_RULE(REWR_CONV(standard('SKOLEM_THM')), all));
  addRewrites(GEN(v, CONV_RULE(PURE_REWRITE_CONV(observedLaws().every), SPEC(v, made))));
  return current().scope.constant(name);
}
