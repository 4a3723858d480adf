// A kernel put together from a mutant's parts. For theories and their histories it relies on the model.
import { calculi } from '../../../spec/calculi/calculi.js';
import { holLight, rulesOf, type Calculus } from '../../../spec/calculi/calculus.js';
import { mixed } from '../../../spec/calculi/catalogue/catalogue.js';
import { attempt, start, type Proved, type State } from '../../../spec/calculi/derivation.js';
import { concluding, misshapen, type Inference } from '../../../spec/calculi/inference.js';
import { premisesOf, type Move, type Step } from '../../../spec/calculi/step.js';
import type { Conditions } from '../../../spec/language/conditions.js';
import type { Sequent } from '../../../spec/language/sequent.js';
import {
  abs,
  app,
  equation,
  typeOf,
  variable,
  type Term,
  type Variable,
} from '../../../spec/language/term.js';
import type { Theory } from '../../../spec/language/theory.js';
import { bool, functionParts, typeVariables } from '../../../spec/language/type.js';
import type { Adapter, Reply } from '../kernels/kernel.js';
import { soundParts, type Fault, type Parts } from './parts.js';

/** Any binary application, read as an equation. */
const operands = (term: Term): { left: Term; right: Term } | undefined =>
  term.kind === 'app' && term.fn.kind === 'app' ? { left: term.fn.arg, right: term.arg } : undefined;

/** The conditions on a substitution do not depend on the premise, so the model is asked about this one. */
const TRIVIAL: Sequent = { hyps: [], concl: variable('p', bool) };

/** The rules again, each with a result wherever one can be had, in case its conditions are overlooked. */
function rule(k: Parts, theory: Theory, move: Move, premises: readonly Sequent[]): Inference {
  const [a, b] = premises;
  const model = (given = premises): Inference => holLight.infer(theory, move, given);
  const [first, second] = [a, b].map((premise) => premise && operands(premise.concl));
  const equations = [a, b].every((premise) => !premise || k.sides(premise.concl) !== undefined);
  const both = (): Term[] => k.union(a!.hyps, b!.hyps);
  const gives = (hyps: readonly Term[], concl: Term, conditions: Conditions = {}): Inference =>
    concluding({ hyps, concl }, conditions);
  const mapped = (change: (term: Term) => Term, conditions: Conditions): Inference =>
    gives(k.distinct(a!.hyps.map(change)), change(a!.concl), conditions);
  const defining = (term: Term, closed: string, shown: string, allowed: readonly string[]): Inference => {
    const inference = model();
    const conditions = {
      ...inference.conditions,
      [closed]: k.frees(term).length === 0,
      [shown]: k.typeVariables(term).every((alpha) => allowed.includes(alpha)),
    };
    return { ...inference, conditions };
  };
  switch (move.rule) {
    case 'TRANS':
      if (!first || !second) return misshapen('trans-equations');
      return gives(both(), equation(first.left, second.right), {
        'trans-equations': equations,
        'trans-middle': k.equal(first.right, second.left),
      });
    case 'MK_COMB': {
      if (!first || !second) return misshapen('mk-comb-equations');
      const domain = functionParts(typeOf(first.left))?.domain;
      const conditions = {
        'mk-comb-equations': equations,
        'mk-comb-types': domain !== undefined && k.sameType(domain, typeOf(second.left)),
      };
      return gives(
        both(),
        equation(app(first.left, second.left), app(first.right, second.right)),
        conditions,
      );
    }
    case 'ABS': {
      const x = move.term as Variable;
      const conditions = {
        'abs-variable': x.kind === 'var',
        'abs-equation': equations,
        'abs-not-free': !a!.hyps.some((hyp) => k.freeIn(x, hyp)),
      };
      return first
        ? gives(a!.hyps, equation(abs(x, first.left), abs(x, first.right)), conditions)
        : misshapen('abs-equation');
    }
    case 'BETA':
    case 'BETA_CONV': {
      const { term } = move;
      if (term.kind !== 'app') return misshapen('beta-redex');
      if (term.fn.kind !== 'abs') return gives([], equation(term, term.arg), { 'beta-redex': false });
      if (move.rule === 'BETA')
        return gives([], equation(term, term.fn.body), {
          'beta-trivial': k.sameAtom(term.arg, term.fn.variable),
        });
      return gives([], equation(term, k.applyTerms([[term.fn.variable, term.arg]], term.fn.body)));
    }
    case 'ASSUME':
      return gives([move.term], move.term, { 'assume-boolean': k.sameType(typeOf(move.term), bool) });
    case 'EQ_MP':
      if (!first) return misshapen('eq-mp-equation');
      return gives(both(), first.right, {
        'eq-mp-equation': k.sides(a!.concl) !== undefined,
        'eq-mp-match': k.equal(first.left, b!.concl),
      });
    case 'DEDUCT_ANTISYM_RULE':
      return gives(
        k.union(k.remove(a!.hyps, b!.concl), k.remove(b!.hyps, a!.concl)),
        equation(a!.concl, b!.concl),
      );
    case 'PROVE_HYP':
      return gives(k.union(a!.hyps, k.remove(b!.hyps, a!.concl)), b!.concl);
    case 'SYM':
      return first
        ? gives(a!.hyps, equation(first.right, first.left), { 'sym-equation': equations })
        : misshapen('sym-equation');
    case 'INST':
      return mapped((term) => k.applyTerms(move.terms, term), model([TRIVIAL]).conditions);
    case 'INST_TYPE':
      return mapped(
        (term) =>
          k.applyTypes(
            move.types.map(([alpha, type]) => [alpha.name, type]),
            term,
          ),
        model([TRIVIAL]).conditions,
      );
    case 'DEFINE_CONSTANT':
      return defining(
        move.term,
        'definition-closed',
        'definition-type-variables',
        typeVariables(typeOf(move.term)),
      );
    case 'DEFINE_TYPE':
      return a!.concl.kind === 'app'
        ? defining(a!.concl.fn, 'typedef-closed', 'typedef-type-variables', move.parameters)
        : model();
    default:
      return model();
  }
}

const withCompute: Calculus = { ...mixed(holLight, holLight.theory), others: ['COMPUTE'] };

/** A kernel from its start to the next reset. */
function session(fault: Fault): { calculus: Calculus; apply: (step: Step) => Reply } {
  const parts: Parts = { ...soundParts, ...fault.parts };
  const calculus: Calculus = fault.calculus
    ? { ...calculi, compute: withCompute }[fault.calculus]
    : { ...holLight, infer: (theory, move, premises) => rule(parts, theory, move, premises) };
  let state: State = start(calculus);
  const proved = new Map<number, Proved>();
  const positions = new Map(state.positions.map((position) => [position.id, position]));
  const premisesFor = (step: Step): Proved[] => premisesOf(step).flatMap((id) => proved.get(id) ?? []);

  function apply(given: Step): Reply {
    const named = premisesFor(given);
    if (named.length < premisesOf(given).length) return { refused: 'no such theorem' };
    if (fault.balks?.(given, named)) return { refused: 'failed' };
    const step = fault.misreads?.(given, named) ?? given;
    const premises = premisesFor(step);
    // The model is shown only what the step refers to, so a step costs no more late in a session than early.
    const target = 'step' in step ? positions.get(step.step) : undefined;
    const outcome = attempt({ ...state, theorems: premises, positions: target ? [target] : [] }, step);
    const noticed = outcome.broken.find(
      (condition) => !fault.overlooks?.(condition, step, outcome, premises),
    );
    if (noticed) return { refused: noticed };
    // An overlooked fault of formation leaves the rule itself still to be applied.
    const late =
      outcome.theorems.length === 0 && outcome.broken.length > 0 && !('step' in step)
        ? calculus.infer(state.theory, step, premises).theorems
        : [];
    const theorems = [
      ...outcome.theorems,
      ...late.map((theorem, i) => ({ ...theorem, id: step.id + i, axioms: [], history: state.history })),
    ]
      .map((theorem) => (fault.forgets?.(step, premises) ? { ...theorem, axioms: [] } : theorem))
      .map((theorem) => fault.alters?.(theorem, step, premises) ?? theorem);
    state = outcome.next;
    positions.set(step.id, state.positions.at(-1)!);
    for (const theorem of theorems) proved.set(theorem.id, theorem);
    return { theorems };
  }

  return { calculus, apply };
}

/** A fault that has state is given as a function, which makes it afresh at each reset. */
export function mutantAdapter(name: string, fault: Fault | (() => Fault)): Adapter {
  const afresh = typeof fault === 'function' ? fault : (): Fault => fault;
  const mutant = afresh();
  let current = session(mutant);
  const { calculus } = current;
  return {
    profile: {
      name: `mutant:${name}`,
      calculus: mutant.calculus === 'compute' ? undefined : mutant.calculus,
      rules: mutant.calculus === 'eight-rules' ? calculus.primitives : rulesOf(calculus),
    },
    reset: () => void (current = session(afresh())),
    apply(step) {
      try {
        return current.apply(step);
      } catch (error) {
        return { crashed: String(error) };
      }
    },
  };
}
