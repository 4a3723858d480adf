// Functions on a flat type with one clause for each constructor. They need no recursion theorem.
import { cached } from '../../rules/development.js';
import { INST, PROVE_HYP, REFL } from '../../rules/equality.js';
import { CONJ, GENL, SIMPLE_EXISTS } from '../../rules/natural-deduction.js';
import { isFreeIn, leftOf, rightOf, spine, type Term, type Theorem } from '../../rules/terms.js';
import { dataTypeOf } from '../../tactics/data-types.js';
import { rowsOf, withBranches, type Branch } from './analysis.js';

/** The variables that the last function on a type had, with the analysis in their terms. The next one often has the same. */
const latest = cached((analysis: Theorem) => ({ variables: [] as readonly Term[], analysis }));

function inTermsOf(analysis: Theorem, branches: readonly Branch[]): Theorem {
  const [earlier, variables] = [latest(analysis), branches.flatMap(({ args }) => args)];
  if (variables.every((x, i) => x === earlier.variables[i])) return earlier.analysis;
  const rows = rowsOf(analysis).map((row, i) =>
    INST(
      spine(rightOf(leftOf(row.concl))).args.map((x, k) => [x, branches[i]!.args[k]!]),
      row,
    ),
  );
  return Object.assign(earlier, { variables, analysis: CONJ(...rows) }).analysis;
}

/** ⊢ ∃f. ⋀ ∀args. f (C args) = result, with the clauses in their order; or nothing, if they have another form. */
export function functionByCases(
  f: Term,
  clauses: readonly { readonly pattern: Term; readonly result: Term }[],
): Theorem | undefined {
  const { analysis, constructors = [] } = dataTypeOf(clauses[0]!.pattern.type) ?? {};
  const given = new Map(
    clauses.map(({ pattern, result }) => [spine(pattern).head, { args: spine(pattern).args, result }]),
  );
  const isCovered = clauses.length === constructors.length && constructors.every((each) => given.has(each));
  if (!analysis || !isCovered || clauses.some(({ result }) => isFreeIn(f, result))) return undefined;
  const branches = constructors.map((each) => given.get(each)!);
  const rows = withBranches(inTermsOf(analysis, branches), branches, f);
  const all = CONJ(...[...given].map(([each, { args }]) => GENL(args, rows[constructors.indexOf(each)]!)));
  const witness = rightOf(all.hyps[0]!);
  return PROVE_HYP(REFL(witness), INST([[f, witness]], SIMPLE_EXISTS([f], all)));
}
