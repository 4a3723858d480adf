// What a step of COMPUTE asserts, read as a definition by cases, and whether that is sure to have a model.
import { alphaEqual } from '../../../language/alpha.js';
import { operandsOf } from '../../../language/logic.js';
import { sequent, termsOf, type Sequent } from '../../../language/sequent.js';
import {
  abs,
  atoms,
  equationSides,
  freeVariables,
  isFreeIn,
  sameTerm,
  spine,
  typeOf,
  typeVariablesInTerm,
  type Constant,
  type Term,
} from '../../../language/term.js';
import { sameType } from '../../../language/type.js';
import type { Program } from '../../step.js';
import { laws, primitiveLaws } from './laws.js';
import { cv, isWord, numeralIn, PRIMITIVES } from './vocabulary.js';

/** hyps ⊢ head patterns = body */
export interface Clause {
  readonly hyps: readonly Term[];
  readonly head: Constant;
  readonly patterns: readonly Term[];
  readonly body: Term;
}

const CONSTRUCTORS = ['cv_num', 'cv_pair', 'nat_zero', 'nat_suc'];

function isPattern(term: Term): boolean {
  const { head, args } = spine(term);
  const isBuilt = head.kind === 'const' && CONSTRUCTORS.includes(head.name);
  const isWhole = typeOf(term).name !== '->';
  return isWhole && (term.kind === 'var' || (isBuilt && args.every(isPattern)));
}

/** Its meaning is whatever the clauses make it. */
export const isDefinable = (name: string): boolean =>
  isWord(name) && (name.startsWith('fn') || (PRIMITIVES.includes(name) && name !== 'cv_pair'));

function clauseOf(theorem: Sequent): Clause | undefined {
  const sides = equationSides(theorem.concl);
  if (!sides || !sameType(typeOf(sides.left), cv)) return undefined;
  const { head, args } = spine(sides.left);
  const isDetermined = termsOf(theorem).every(
    (term) =>
      typeVariablesInTerm(term).length === 0 && freeVariables(term).every((x) => isFreeIn(x, sides.left)),
  );
  return head.kind === 'const' && isDefinable(head.name) && args.every(isPattern) && isDetermined
    ? { hyps: theorem.hyps, head, patterns: args, body: sides.right }
    : undefined;
}

const usual = Object.entries(primitiveLaws).map(
  ([name, law]) => [name, clauseOf(sequent([], law))!] as const,
);

/** One for each theorem given that does not just follow from the fixed meanings. Undefined where it is no clause. */
export function clausesOf(program: Program): (Clause | undefined)[] {
  const changed = [...program.omitted, ...program.laws.map(({ name }) => name)];
  const isFixed = ({ name, concl }: Program['laws'][number]): boolean =>
    laws.has(name) && !(name in primitiveLaws) && sameTerm(concl, laws.get(name)!);
  return [
    ...usual.filter(([name]) => !changed.includes(name)).map(([, clause]) => clause),
    ...[...program.laws.filter((law) => !isFixed(law)), ...program.equations].map(clauseOf),
  ];
}

function areApart(one: Term, other: Term): boolean {
  const [a, b] = [spine(one), spine(other)];
  if (a.head.kind === 'var' || b.head.kind === 'var') return false;
  return !sameTerm(a.head, b.head) || a.args.some((arg, i) => areApart(arg, b.args[i]!));
}

/** They are for different cases, or the same but for the names of their parameters. */
function agree(a: Clause, b: Clause): boolean {
  if (!sameTerm(a.head, b.head) || a.patterns.some((each, i) => areApart(each, b.patterns[i]!))) return true;
  const closed = ({ patterns, body }: Clause): Term | undefined =>
    patterns.reduceRight<Term | undefined>(
      (so, x) => (so && x.kind === 'var' ? abs(x, so) : undefined),
      body,
    );
  const [first, second] = [closed(a), closed(b)];
  return first !== undefined && second !== undefined && alphaEqual(first, second);
}

/** For each function that the theorems equate to something, those that it may come to call. Types are not looked at. */
export function callsIn(theorems: readonly Sequent[]): ReadonlyMap<string, ReadonlySet<string>> {
  const calls = new Map<string, Set<string>>();
  for (const { hyps, concl } of theorems) {
    const sides = equationSides(concl);
    const head = sides && spine(sides.left).head;
    if (head?.kind !== 'const' || !isDefinable(head.name)) continue;
    const named = [...hyps, sides!.right].flatMap(atoms).filter(({ kind }) => kind === 'const');
    calls.set(head.name, new Set([...(calls.get(head.name) ?? []), ...named.map(({ name }) => name)]));
  }
  // A set that grows while it is gone through is gone through to its end.
  for (const reached of calls.values())
    for (const name of reached) for (const further of calls.get(name) ?? []) reached.add(further);
  return calls;
}

/**
 * Whether each call of the `circle` has a first argument that is smaller than x: a part of x where x is known to be
 * a pair, or less than x where x is known to be a positive number.
 */
function descends(
  term: Term,
  circle: (name: string) => boolean,
  x?: Term,
  known?: 'pair' | 'positive',
): boolean {
  if (term.kind === 'abs')
    return descends(term.body, circle, x && sameTerm(x, term.variable) ? undefined : x, known);
  const { head, args } = spine(term);
  const isX = (part?: Term): boolean => x !== undefined && part !== undefined && sameTerm(part, x);
  const isLess = (part: Term, name: string, least: bigint): boolean => {
    const [left, right] = operandsOf(name, 2, part) ?? [];
    const [numeral] = (right && operandsOf('cv_num', 1, right)) ?? [];
    return isX(left) && numeral !== undefined && (numeralIn(numeral) ?? 0n) >= least;
  };
  const isSmaller = (part: Term): boolean =>
    known === 'pair'
      ? ['cv_fst', 'cv_snd'].some((name) => isX(operandsOf(name, 1, part)?.[0]))
      : known === 'positive' && (isLess(part, 'cv_sub', 1n) || isLess(part, 'cv_div', 2n));
  if (head.kind === 'abs' || (head.kind === 'const' && circle(head.name) && !(args[0] && isSmaller(args[0]))))
    return false;
  const [test] = operandsOf('cv_if', 3, term) ?? [];
  const shown = isX(test) ? 'positive' : test && isX(operandsOf('cv_ispair', 1, test)?.[0]) ? 'pair' : known;
  return args.every((arg, i) => descends(arg, circle, x, i === 1 ? shown : known));
}

/** The clauses define functions, by well-founded recursion if by any. So all that the step asserts has a model. */
export function isDefinitional(program: Program): boolean {
  const all = clausesOf(program);
  const clauses = all.filter((clause) => clause !== undefined);
  const calls = callsIn([...program.laws, ...program.equations]);
  // The measure counts on what the primitives usually do.
  const isUsual = program.laws.length + program.omitted.length === 0;
  const ends = ({ hyps, head, patterns: [x], body }: Clause): boolean =>
    !calls.get(head.name)?.has(head.name) ||
    (isUsual &&
      hyps.length === 0 &&
      descends(body, (name) => calls.get(name)?.has(head.name) ?? false, x?.kind === 'var' ? x : undefined));
  return (
    clauses.length === all.length &&
    clauses.every((clause, i) => ends(clause) && clauses.slice(0, i).every((other) => agree(other, clause)))
  );
}
