// The rule COMPUTE: evaluation inside the kernel, as HOL4's Thm.compute has it.
import { allOf, brokenIn, type Conditions } from '../../../language/conditions.js';
import { sequent, type Sequent } from '../../../language/sequent.js';
import {
  distinctTerms,
  equation,
  equationSides,
  freeVariables,
  sameTerm,
  spine,
  typeOf,
  type Constant,
  type Term,
} from '../../../language/term.js';
import { findConstant, findType, type Theory } from '../../../language/theory.js';
import { sameType } from '../../../language/type.js';
import type { Inference } from '../../inference.js';
import type { Program } from '../../step.js';
import { callsIn, isDefinitional } from './clauses.js';
import { laws } from './laws.js';
import { computed } from './meaning.js';
import { cv, isWord, numeralIn, PRIMITIVES, vocabulary } from './vocabulary.js';

const isValue = (term: Term): boolean => sameType(typeOf(term), cv);

/** The left sides of the code equations. */
type Lefts = readonly { readonly head: Term; readonly args: readonly Term[] }[];

function callConditions(lefts: Lefts, head: Constant, count: number): Conditions {
  const first = lefts.find((left) => left.head.kind === 'const' && left.head.name === head.name);
  if (!first) return { 'compute-known': false };
  if (!sameTerm(first.head, head)) return { 'compute-instance': false };
  return { 'compute-known': true, 'compute-instance': true, 'compute-arity': count === first.args.length };
}

/** e ::= x | cv_num numeral | let x = e in e | primitive e … e | function e … e */
function expressionConditions(lefts: Lefts, whole: Term, parameters: readonly Term[]): Conditions {
  const found: Conditions[] = [{ 'compute-closed': true, 'compute-expression': true }];
  function visit(term: Term, bound: readonly Term[]): unknown {
    const { head, args } = spine(term);
    const [first, ...others] = args;
    if (head.kind === 'var') {
      const isBound = bound.some((x) => sameTerm(x, head));
      found.push(isBound ? { 'compute-arity': args.length === 0 } : { 'compute-closed': false });
    } else if (head.kind !== 'const') return found.push({ 'compute-expression': false });
    else if (head.name === 'cv_num')
      return found.push({ 'compute-expression': first !== undefined && numeralIn(first) !== undefined });
    else if (head.name === 'cv_let') {
      if (first?.kind !== 'abs') return found.push({ 'compute-expression': false });
      found.push({ 'compute-arity': args.length === 2 });
      visit(first.body, [first.variable, ...bound]);
      return others.map((arg) => visit(arg, bound));
    } else if (isWord(head.name) && PRIMITIVES.includes(head.name))
      found.push({ 'compute-arity': isValue(term) });
    else found.push(callConditions(lefts, head, args.length));
    return args.map((arg) => visit(arg, bound));
  }
  visit(whole, parameters);
  return allOf(found);
}

/** ⊢ f x₁ … xₙ = e */
function equationConditions(lefts: Lefts, { hyps, concl }: Sequent): Conditions {
  const sides = equationSides(concl);
  if (!sides) return { 'compute-equations': false };
  const { head, args } = spine(sides.left);
  const isApplied = args.length > 0 && args.every((x) => x.kind === 'var' && isValue(x));
  if (head.kind !== 'const' || !isApplied || !isValue(sides.right)) return { 'compute-equations': false };
  return allOf([
    { 'compute-equations': true, 'compute-no-hypotheses': hyps.length === 0 },
    { 'compute-parameters-distinct': distinctTerms(args).length === args.length },
    callConditions(lefts, head, args.length),
    expressionConditions(lefts, sides.right, freeVariables(sides.left)),
  ]);
}

const lawConditions = (program: Program): Conditions => ({
  'compute-laws':
    program.omitted.length === 0 &&
    program.laws.every(({ name, concl }) => laws.has(name) && sameTerm(concl, laws.get(name)!)),
  'compute-laws-no-hypotheses': program.laws.every(({ hyps }) => hyps.length === 0),
});

const hasVocabulary = (theory: Theory): boolean =>
  vocabulary.types.some(({ name }) => findType(theory, name)) ||
  vocabulary.constants.some(({ name }) => findConstant(theory, name));

/**
 *  ⊢ the characteristic equations    ⊢ f₁ xs₁ = e₁  …  ⊢ fₙ xsₙ = eₙ
 *  ─────────────────────────────────────────────────────────────────  e is closed, and has the value v
 *                               ⊢ e = v
 *
 * The step asserts its own premises. It is undecided where a kernel might not come to an end, or might rightly come to
 * another: if the budget is spent, if the equations are no definitions, or if a wrong step has recursion.
 */
export function COMPUTE(theory: Theory, program: Program, term: Term): Inference {
  const lefts = program.equations.flatMap(({ concl }) => equationSides(concl)?.left ?? []).map(spine);
  const conditions = allOf([
    lawConditions(program),
    ...program.equations.map((each) => equationConditions(lefts, each)),
    expressionConditions(lefts, term, []),
  ]);
  const isSafe =
    brokenIn(conditions).length === 0
      ? isDefinitional(program)
      : [...callsIn(program.equations)].every(([name, reached]) => !reached.has(name));
  const value = isSafe && !hasVocabulary(theory) ? computed(program, term) : undefined;
  const theorems = value?.result ? [sequent([], equation(term, value.result))] : [];
  return { conditions, theorems, undecided: value === undefined };
}
