// Evaluation by proof, arguments first; and the splitting of variables that have finitely many forms.
import * as kernel from '../../kernel/index.js';
import { once } from '../../../spec/semantics/carrier.js';
import {
  BINDER_CONV,
  COMB_CONV,
  continued,
  LAND_CONV,
  NO_CONV,
  RAND_CONV,
  RATOR_CONV,
  type Conv,
} from '../rules/conversions.js';
import { current, fail, ProofError } from '../rules/development.js';
import { REPEAT, THEN, withGoal, type Tactic } from '../tactics/goals.js';
import { TRANS } from '../rules/equality.js';
import { MAX_REWRITES, topStepOf, type Simpset } from './simplifier.js';
import { CONV_TAC, GEN_TAC } from '../tactics/connectives.js';
import {
  argumentsOf,
  bool,
  conjuncts,
  domainsOf,
  F,
  headOf,
  IF,
  isEquation,
  isExists,
  isForall,
  isImplies,
  leftOf,
  rightOf,
  spine,
  stripped,
  T,
  type Term,
  type Theorem,
  type Type,
} from '../rules/terms.js';
import { constantOf } from '../tactics/theory-commands.js';
import { arith_ss } from '../library/numbers.js';
import { Cases_on } from '../tactics/type-base.js';
import { dataTypeOf } from '../tactics/data-types.js';

/** Gives one object for all terms that are built alike from the same atoms and abstractions. */
function sharing(): (term: Term) => Term {
  const [chosen, applications] = [new WeakMap<Term, Term>(), new Map<Term, Map<Term, Term>>()];
  return function shared(term: Term): Term {
    if (term.kind !== 'app') return term;
    if (!chosen.has(term)) {
      const [fn, arg] = [shared(term.fn), shared(term.arg)];
      const byArgument = applications.get(fn) ?? applications.set(fn, new Map()).get(fn)!;
      chosen.set(term, byArgument.get(arg) ?? byArgument.set(arg, term).get(arg)!);
    }
    return chosen.get(term)!;
  };
}

/** Whether it is a case analysis of something whose value has a constructor. */
function isCaseOf(term: Term, valueOf: (term: Term) => Term): boolean {
  if (term.kind !== 'app') return false;
  const forms = term.arg.type === bool ? [T, F] : (dataTypeOf(term.arg.type)?.constructors ?? []);
  if (!headOf(term, forms.length + 1)?.name.endsWith('_case')) return false;
  const value = valueOf(term.arg);
  const { head } = spine(value);
  return (
    head.kind === 'const' &&
    (/^BIT[01]$/.test(head.constant.name) || forms.some((each) => constantOf(each) === head.constant))
  );
}

/**
 * It works out only the chosen branch of a conditional or a case analysis, and nothing after a false premise. It goes under no binder but
 * a quantifier. What it has proved once it remembers.
 */
export function EVAL_CONV(simpset: Simpset, theorems: readonly Theorem[] = []): Conv {
  const [atTop, shared] = [topStepOf(simpset, theorems), sharing()];
  const known = new WeakMap<Term, Theorem | undefined>();
  let steps = 0;
  function parts(term: Term): Theorem | undefined {
    if (isForall(term) || isExists(term)) return BINDER_CONV(evaluate)(term);
    if (headOf(term, 3) === IF) return RATOR_CONV(LAND_CONV(evaluate))(term);
    if (isImplies(term) && valueOf(leftOf(term)) === F) return LAND_CONV(evaluate)(term);
    if (isCaseOf(term, valueOf)) return RAND_CONV(evaluate)(term);
    return term.kind === 'app'
      ? COMB_CONV(term.fn.kind === 'app' ? parts : NO_CONV, evaluate)(term)
      : undefined;
  }
  const after = (term: Term, result: Theorem | undefined): Term => (result ? rightOf(result.concl) : term);
  const valueOf = (term: Term): Term => after(term, evaluate(term));
  const recalled = (term: Term, otherwise: Conv): Theorem | undefined =>
    known.has(shared(term)) ? known.get(shared(term)) : otherwise(term);
  const evaluate = (term: Term): Theorem | undefined => recalled(term, afresh);
  function afresh(term: Term): Theorem | undefined {
    const inside = parts(term);
    const result = inside ? continued(inside, (call) => recalled(call, unfolded)) : unfolded(term);
    known.set(shared(term), result);
    return result;
  }
  /** An equation may have fewer arguments than the call, as `define f = λx. t` and a selector that gives a function do. */
  const atHead: Conv = (term) => atTop(term) ?? RATOR_CONV(atHead)(term);
  /** For a term whose parts are values. */
  function unfolded(term: Term): Theorem | undefined {
    let result: Theorem | undefined;
    for (let step; (step = atHead(after(term, result)));) {
      if (++steps > 10 * MAX_REWRITES)
        throw new ProofError('evaluation does not seem to end', 'proof-undecided');
      result = continued(result ? TRANS(result, step) : step, (next) => recalled(next, parts));
    }
    known.set(shared(after(term, result)), undefined).set(shared(term), result);
    return result;
  }
  return (term) => ((steps = 0), evaluate(term));
}

function hasFewForms({ type }: Term): boolean {
  const facts = dataTypeOf(type);
  const recurs = (part: Type): boolean => dataTypeOf(part) === facts || argumentsOf(part).some(recurs);
  return facts !== undefined && !facts.constructors.some((each) => domainsOf(each.type).some(recurs));
}

/** Takes off the quantifiers, and splits each variable of a datatype without recursion, and then its parts. */
export const EXHAUST_TAC: Tactic = THEN(
  REPEAT(GEN_TAC),
  REPEAT(
    withGoal(({ concl }) =>
      Cases_on(concl.freeVariables.find(hasFewForms) ?? fail('no variable can be split')),
    ),
  ),
);

/** The plain definitions of the constants outside the standard library. */
export const plainDefinitions = (): Theorem[] =>
  current()
    .lineage()
    .flatMap(({ isStandard, theorems }) =>
      isStandard
        ? []
        : [...theorems].flatMap(([name, theorem]) =>
            name.endsWith('_def') && conjuncts(theorem.concl).every(isPlain) ? [theorem] : [],
          ),
    );

function isPlain(clause: Term): boolean {
  const { body } = stripped(isForall, clause);
  const { head, args } = spine(isEquation(body) ? leftOf(body) : T);
  return (
    isEquation(body) &&
    head.kind === 'const' &&
    args.every(({ kind }) => kind === 'var') &&
    !kernel.atomsOf(rightOf(body)).includes(head)
  );
}

const latest = new WeakMap<kernel.Theory, { readonly basis: readonly unknown[]; readonly conv: Conv }>();

/** With all that the current theory defines. Until that changes, one proof draws on the work of those before. */
export function evaluation(): Conv {
  const [{ theory, rewrites, computations }, definitions] = [current(), plainDefinitions()];
  const [basis, earlier] = [[...rewrites, ...computations, ...definitions], latest.get(theory)];
  if (earlier?.basis.length === basis.length && basis.every((each, i) => each === earlier.basis[i]))
    return earlier.conv;
  const conv = EVAL_CONV(arith_ss(), definitions);
  latest.set(theory, { basis, conv });
  return conv;
}

/** For the goals of one proof. */
export function evaluating(): Tactic {
  const conv = once(evaluation);
  return withGoal(() => CONV_TAC(conv()));
}
