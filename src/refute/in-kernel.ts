// What the kernel can say for a search: that a formula is false of some values, and that meanings satisfy an axiom.
import { implies } from '../../spec/language/logic.js';
import { instantiate, substitute } from '../../spec/language/substitution.js';
import {
  abs,
  app,
  constant,
  equation,
  typeVariablesInTerm,
  variable,
  type Term,
  type Variable,
} from '../../spec/language/term.js';
import type { ConstantDefinition, Theory } from '../../spec/language/theory.js';
import { bool, curried, type Type } from '../../spec/language/type.js';
import { instantiateType } from '../../spec/language/instance.js';
import type { Sequent } from '../../spec/language/sequent.js';
import type { Datum, Interpretation } from '../../spec/semantics/presented/interpretation.js';
import * as kernel from '../kernel/index.js';
import { standardAxiomOf } from '../opentheory/standard-axioms.js';
import { EVAL_CONV, plainDefinitions } from '../prover/automation/call-by-value.js';
import { proveByMeson } from '../prover/automation/meson/meson.js';
import { RW_TAC } from '../prover/automation/tactics.js';
import { boolTheory } from '../prover/library/bool.js';
import { arith_ss } from '../prover/library/numbers.js';
import { current, Development, ProofError, within } from '../prover/rules/development.js';
import { ASSUME } from '../prover/rules/equality.js';
import { F, rightOf, T, type Theorem } from '../prover/rules/terms.js';
import { NO_TAC, ORELSE, proved, solved, THEN, type Tactic } from '../prover/tactics/goals.js';
import { named } from '../prover/tactics/theory-commands.js';
import { standard } from '../prover/tactics/standard-theorems.js';
import { NUM, numeral } from '../syntax/numerals.js';
import { developments } from './problem/origins.js';
import { argumentsOf, type Program, type Sort } from './problem/program.js';

/** The theorem, unless the work fails or uses an axiom of the user's. */
function attempt(theory: Theory, work: () => Theorem | undefined): Theorem | undefined {
  const loaded = developments.get(theory);
  try {
    const theorem = loaded && within(new Development('refute', [loaded(), boolTheory()]), work);
    return theorem?.restsOn.every((each) => each.kind === 'axiom' && standardAxiomOf(each))
      ? theorem
      : undefined;
  } catch (error) {
    if (error instanceof ProofError || error instanceof kernel.KernelError || error instanceof RangeError)
      return undefined;
    throw error;
  }
}

const STEPS_OF_A_PROOF = 200_000;

const firstOrder: Tactic = ({ hyps, concl }) =>
  solved(proveByMeson([standard('SELECT_AX')], hyps.map(ASSUME), concl, STEPS_OF_A_PROOF));

/** Whether the formula is proved from the definitions alone, with these more. */
export function isProvable(
  theory: Theory,
  definitions: readonly ConstantDefinition[],
  formula: Term,
): boolean {
  const theorem = attempt(theory, () => {
    const { kernelTerm } = current().scope;
    const made = definitions.map(
      ({ constant: c, body }) =>
        named(kernel.defineInstance(current().theory, kernelTerm(c), kernelTerm(body))).theorem,
    );
    const simplify = (...more: string[]): Tactic => RW_TAC(arith_ss(), made, plainDefinitions(), more);
    const ways = [THEN(simplify(), NO_TAC), THEN(simplify('FUN_EQ_THM'), firstOrder)];
    return proved(kernelTerm(formula), ORELSE(...ways));
  });
  return theorem !== undefined;
}

class NoTerm extends Error {}

/** With numbers for the elements of type variables. `retyped` puts `num` for those. */
function termOf(sort: Sort, datum: Datum, retyped: (type: Type) => Type): Term {
  const type = retyped(sort.type);
  if (sort.kind === 'subtype') throw new NoTerm();
  if (typeof datum === 'boolean') return constant(datum ? 'T' : 'F', bool);
  if (typeof datum === 'bigint' || datum.kind === 'element') {
    if (type.name !== NUM.name) throw new NoTerm();
    return numeral(typeof datum === 'bigint' ? datum : BigInt(datum.index));
  }
  if (datum.kind === 'built' && 'constructors' in sort) {
    const args = argumentsOf(sort, datum.constructor);
    const maker = constant(
      datum.constructor,
      curried(
        args.map((arg) => retyped(arg.type)),
        type,
      ),
    );
    return app(maker, ...args.map((arg, k) => termOf(arg, datum.args[k]!, retyped)));
  }
  if (datum.kind !== 'table' || sort.kind !== 'function') throw new NoTerm();
  const [x, range] = [variable('x', retyped(sort.domain.type)), retyped(sort.range.type)];
  const otherwise = datum.otherwise ?? datum.rows.at(-1)?.[1];
  const body = datum.rows.reduceRight(
    (rest, [key, value]) =>
      app(
        constant('if', curried([bool, range, range], range)),
        equation(x, termOf(sort.domain, key, retyped)),
        termOf(sort.range, value, retyped),
        rest,
      ),
    otherwise === undefined ? variable('any', range) : termOf(sort.range, otherwise, retyped),
  );
  return abs(x, body);
}

/** What the claim comes to at the values of its variables, by proof. Nothing where the countermodel has more than those. */
export function truthByProof(
  program: Program,
  theory: Theory,
  claim: Sequent,
  { values }: Interpretation,
): boolean | undefined {
  const whole = claim.hyps.reduceRight((rest, hyp) => implies(hyp, rest), claim.concl);
  const theta = typeVariablesInTerm(whole).map((alpha) => [alpha, NUM] as const);
  if (values.some(({ symbol }) => symbol.kind !== 'var')) return undefined;
  if (theta.length > 0 && !program.presentation.types.has(NUM.name)) return undefined;
  const retyped = (type: Type): Type => instantiateType(theta, type);
  try {
    // Each variable is replaced before types are, since two of one name may come to have one type.
    const apart = values.map(
      ({ symbol }, i) => [symbol as Variable, variable(`value ${i}`, symbol.type)] as const,
    );
    const pairs = values.map(
      ({ symbol, value }, i) =>
        [
          variable(`value ${i}`, retyped(symbol.type)),
          termOf(program.sortOf(symbol.type), value, retyped),
        ] as const,
    );
    const instance = substitute(pairs, instantiate(theta, substitute(apart, whole)));
    const same = attempt(theory, () =>
      EVAL_CONV(arith_ss(), plainDefinitions())(current().scope.kernelTerm(instance)),
    );
    const value = same && rightOf(same.concl);
    // That it is true of numbers says nothing of other types.
    return value === F ? false : value === T && theta.length === 0 ? true : undefined;
  } catch (error) {
    if (error instanceof NoTerm || error instanceof RangeError) return undefined;
    throw error;
  }
}
