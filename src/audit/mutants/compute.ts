// Faults of an evaluator inside the kernel. The first three were HOL4's.
import { laws } from '../../../spec/calculi/catalogue/compute/laws.js';
import { computed } from '../../../spec/calculi/catalogue/compute/meaning.js';
import { call, cv, nat, numberTerm, numeralIn } from '../../../spec/calculi/catalogue/compute/vocabulary.js';
import type { Program } from '../../../spec/calculi/step.js';
import { sequent } from '../../../spec/language/sequent.js';
import {
  abs,
  app,
  equation,
  equationSides,
  sameTerm,
  variable,
  type Term,
  type Variable,
} from '../../../spec/language/term.js';
import { everywhere } from '../../../generators/terms/rewrite.js';
import type { Fault, Mutant } from './parts.js';

const [p, q] = [variable('p', cv), variable('q', cv)];
const [m, n] = [variable('m', nat), variable('n', nat)];

/** It works out its own result, whatever characteristic equations it is given. */
const evaluating = (result: (program: Program, term: Term) => Term | undefined): Fault => ({
  calculus: 'compute',
  alters(theorem, step) {
    const value = step.rule === 'COMPUTE' && result({ ...step, laws: [], omitted: [] }, step.term);
    return value ? { ...theorem, concl: equation(step.term, value) } : theorem;
  },
});

/** In the case of one law, it gives something else. */
const misreading = (name: string, right: Term): Fault =>
  evaluating((program, term) => {
    const law = { name, ...sequent([], equation(equationSides(laws.get(name)!)!.left, right)) };
    return computed({ ...program, laws: [law] }, term)?.result;
  });

const changing = (change: (term: Term) => Term): Fault =>
  evaluating((program, term) => {
    const equations = program.equations.map(({ hyps, concl }) => sequent(hyps, change(concl)));
    return computed({ ...program, equations }, change(term))?.result;
  });

/** A binder that shadows another binds nothing. */
function outermost(term: Term, bound: readonly Variable[] = []): Term {
  if (term.kind === 'app') return app(outermost(term.fn, bound), outermost(term.arg, bound));
  if (term.kind !== 'abs') return term;
  const { variable: x, body } = term;
  return abs(
    bound.some((y) => sameTerm(x, y)) ? variable('unused', x.type) : x,
    outermost(body, [x, ...bound]),
  );
}

const wrapped = everywhere((part) => {
  const number =
    part.kind === 'app' && part.fn.kind === 'const' && part.fn.name === 'cv_num'
      ? numeralIn(part.arg)
      : undefined;
  return number === undefined ? undefined : numberTerm(BigInt.asUintN(64, number));
});

export const computeMutants: Readonly<Record<string, Mutant>> = {
  'compute-ignores-law-hypotheses': {
    about: 'computes as usual when a characteristic equation has a hypothesis (HOL4, until 2024)',
    ...evaluating((program, term) => computed(program, term)?.result),
    overlooks: (condition) => condition === 'compute-laws-no-hypotheses',
  },
  'compute-pair-is-true': {
    about: 'cv_if takes a pair for true (HOL4, until 2026)',
    ...misreading('cv_if3', p),
  },
  'compute-pair-mod-zero': {
    about: 'a pair modulo zero is that pair (HOL4, until 2026)',
    ...misreading('cv_mod3', call('cv_if', call('cv_num', n), numberTerm(0n), call('cv_pair', p, q))),
  },
  'compute-less-or-equal': {
    about: 'cv_lt holds of equal numbers',
    ...misreading(
      'cv_lt1',
      call('cv_if', call('cv_sub', call('cv_num', m), call('cv_num', n)), numberTerm(0n), numberTerm(1n)),
    ),
  },
  'compute-machine-words': {
    about: 'the numbers in a result are taken modulo 2^64',
    ...evaluating((program, term) => {
      const result = computed(program, term)?.result;
      return result && wrapped(result);
    }),
  },
  'compute-outermost-let': {
    about: 'of two lets for one variable, the outer counts',
    ...changing(outermost),
  },
};
