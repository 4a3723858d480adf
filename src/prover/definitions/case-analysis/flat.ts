// A flat datatype has no recursion and no parameter, so its induction and recursion are case analysis.
import { AP_TERM, ASSUME, EQ_MP, INST, PROVE_HYP, REFL, SYM } from '../../rules/equality.js';
import { CONJ, DISCH, GEN, GENL, SIMPLE_EXISTS, SPECL, split } from '../../rules/natural-deduction.js';
import {
  allOf,
  bool,
  call,
  forall,
  fun,
  leftOf,
  rightOf,
  variable,
  type Theorem,
} from '../../rules/terms.js';
import type { Constructors } from '../datatypes/constructors.js';
import type { Group } from '../datatypes/group.js';
import { branchesOf, rowsOf } from './analysis.js';

export const isFlat = ({ declaration, size, whole }: Group): boolean =>
  !declaration.isCodata && declaration.parameters.length === 0 && size === 1 && whole.variables.length === 0;

/** ⊢ ∀P. (⋀ ∀args. P (C args)) ⇒ ∀a. P a */
export function induction(named: Constructors): Theorem {
  const type = named.core.types[0]!;
  const [P, a] = [variable('P', fun(type, bool)), variable('a', type)];
  const clauses = ASSUME(
    allOf(named.all.map(({ args, constant }) => forall(args, call(P, call(constant, ...args))))),
  );
  const known = split(named.all.length, clauses);
  const holds = named.byConstructors(0, a, ({ index, args }, same) =>
    EQ_MP(AP_TERM(P, SYM(same)), SPECL(args, known[index]!)),
  );
  return GEN(P, DISCH(clauses.concl, GEN(a, holds)));
}

/** ⊢ ∀s₁ … sₙ. ∃fn. ⋀ ∀args. fn (Cᵢ args) = sᵢ args */
export function recursion(named: Constructors, analysis: Theorem): Theorem {
  const h = leftOf(analysis.hyps[0]!);
  const steps = branchesOf(analysis).map((f, i) => [f, variable(`s${i + 1}`, f.type)] as const);
  const fn = variable('fn', h.type);
  const renamed = INST([[h, fn], ...steps], analysis);
  const some = SIMPLE_EXISTS([fn], CONJ(...rowsOf(renamed).map((row, i) => GENL(named.all[i]!.args, row))));
  const witness = rightOf(renamed.hyps[0]!);
  return GENL(
    steps.map(([, s]) => s),
    PROVE_HYP(REFL(witness), INST([[fn, witness]], some)),
  );
}
