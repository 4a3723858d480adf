// Results that are not the model's, in a way that a profile can declare.
import { declares } from '../../../spec/calculi/catalogue/differences.js';
import { findTheorem, type State } from '../../../spec/calculi/derivation.js';
import type { Step } from '../../../spec/calculi/step.js';
import { INST, INST_TYPE } from '../../../spec/calculi/ten-rules.js';
import { alphaEqual, includes, sameSequent } from '../../../spec/language/alpha.js';
import { termsOf, type Sequent } from '../../../spec/language/sequent.js';
import { instantiate } from '../../../spec/language/substitution.js';
import {
  distinctTerms,
  freeVariables,
  sameTerm,
  variable,
  type Term,
  type Variable,
} from '../../../spec/language/term.js';
import { sameType } from '../../../spec/language/type.js';
import { LIBERTIES, type Liberty, type Profile } from './profile.js';

/** What a kernel gave for a step, and what the model does. */
export interface Results {
  readonly before: State;
  readonly step: Step;
  readonly given: readonly Sequent[];
  readonly expected: readonly Sequent[];
}

/** For the name of each placeholder, the variable in its place. */
type Filling = ReadonlyMap<string, Variable>;

/** No name of a kernel's begins so. */
const PLACEHOLDER = '\0\0';

/** A guess at what stands for the placeholders, from a term that has the pattern's shape. */
function filled(pattern: Term, term: Term, found: Filling | undefined): Filling | undefined {
  if (!found || pattern.kind !== term.kind) return undefined;
  if (pattern.kind === 'app' && term.kind === 'app')
    return filled(pattern.arg, term.arg, filled(pattern.fn, term.fn, found));
  if (pattern.kind === 'abs' && term.kind === 'abs') return filled(pattern.body, term.body, found);
  if (pattern.kind !== 'var' || term.kind !== 'var' || !pattern.name.startsWith(PLACEHOLDER)) return found;
  const known = found.get(pattern.name);
  if (known) return sameTerm(known, term) ? found : undefined;
  return sameType(pattern.type, term.type) ? new Map(found).set(pattern.name, term) : undefined;
}

const placeholdersIn = (term: Term): Variable[] =>
  freeVariables(term).filter(({ name }) => name.startsWith(PLACEHOLDER));

/** The ways to fill the placeholders so that each pattern is one of the terms. */
function* fillings(patterns: readonly Term[], terms: readonly Term[], found: Filling): Generator<Filling> {
  const [pattern, ...rest] = patterns;
  if (!pattern) return void (yield found);
  for (const term of terms) {
    const more = filled(pattern, term, found);
    const pairs = more && placeholdersIn(pattern).map((x) => [x, more.get(x.name)!] as const);
    if (pairs && alphaEqual(INST(pairs, { hyps: [], concl: pattern }).theorems[0]!.concl, term))
      yield* fillings(rest, terms, more);
  }
}

/**
 * Variables of one name are kept apart under new names, where the model lets them become one. The result is then an
 * instance of the premise, and the model's is an instance of it.
 */
function keepsVariablesApart({ before, step, given: [given] }: Results): boolean {
  if (step.rule !== 'INST_TYPE' || !given) return false;
  const premise = findTheorem(before, step.premises[0])!;
  const free = distinctTerms(termsOf(premise).flatMap(freeVariables));
  const namesakes = free.filter((x) => free.some((y) => y !== x && y.name === x.name));
  const apart = namesakes.map((x, i) => [x, variable(`${PLACEHOLDER}${i}`, x.type)] as const);
  const pattern = INST_TYPE(step.types, INST(apart, premise).theorems[0]!).theorems[0]!;
  const theta = step.types.map(([alpha, type]) => [alpha.name, type] as const);
  const start = filled(pattern.concl, given.concl, new Map());
  const open = pattern.hyps.filter((hyp) => placeholdersIn(hyp).length > 0);
  for (const found of start ? fillings(open, given.hyps, start) : []) {
    const images = free.map(
      (x) => found.get(`${PLACEHOLDER}${namesakes.indexOf(x)}`) ?? instantiate(theta, x),
    );
    const mergesNoOthers = free.every((x, i) =>
      free.every((y, j) => x.name === y.name || !sameTerm(images[i]!, images[j]!)),
    );
    const pairs = [...found].map(([name, x]) => [variable(name, x.type), x] as const);
    if (mergesNoOthers && sameSequent(INST(pairs, pattern).theorems[0]!, given)) return true;
  }
  return false;
}

export const liberties: Readonly<Record<Liberty, (results: Results) => boolean>> = {
  'fewer-hypotheses': ({ given, expected }) =>
    given.every(
      ({ hyps, concl }, i) =>
        alphaEqual(concl, expected[i]!.concl) && hyps.every((hyp) => includes(expected[i]!.hyps, hyp)),
    ),
  'variables-apart': keepsVariablesApart,
  'any-true': () => true,
};

export const takesLiberty = ({ stronger }: Profile, results: Results): boolean =>
  results.given.length === results.expected.length &&
  LIBERTIES.some((name) => declares(stronger, name, results.step) && liberties[name](results));
