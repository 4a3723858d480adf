// Ad-hoc overloading (Gengelbach and Weber §3.2): definitions of symbols declared earlier, and merges of theories.
import {
  bijection,
  checkTypeNames,
  requireDefining,
  type DefinedType,
  type TypeNames,
} from '../definitions.js';
import { refuse } from '../error.js';
import { checkPairs, foreign, NONE } from '../guard.js';
import {
  checkTerm,
  mkApplication,
  mkEquation,
  mkVariable,
  type Constant,
  type ConstantTerm,
  type Term,
} from '../term.js';
import { conclude, inTheory, type Theorem } from '../theorem.js';
import { checkTheory, includes, newTheory, type Theory } from '../theory.js';
import { boolType, isFunctionType, mkType, type TypeOperator } from '../type.js';
import { Graph } from './graph.js';

/** A graph is changed in place, so it is on file only under the latest theory that it describes. */
const graphs = new WeakMap<Theory, Graph>();

/** Takes the graph of the nearest ancestor that has one, or a new one, and brings it up to all these theories. */
function takeGraph(theories: readonly Theory[]): Graph {
  let known = theories[0];
  while (known && !graphs.has(known)) known = known.parents[0];
  const graph = (known && graphs.get(known)) ?? new Graph();
  if (known) graphs.delete(known);
  const missing = new Set<Theory>();
  const note = (theory: Theory): unknown => (known && includes(known, theory)) || missing.add(theory);
  theories.forEach(note);
  for (const theory of missing) theory.parents.forEach(note);
  for (const theory of [...missing].sort((a, b) => a.height - b.height)) graph.follow(theory);
  return graph;
}

function requireDefinable(symbol: Constant | TypeOperator): void {
  const { extension } = symbol.theory;
  if (!('definable' in extension && extension.definable)) {
    refuse(
      'definition-definable',
      `${JSON.stringify(symbol.name)} was not declared so that it could be defined`,
    );
  }
}

/** ⊢ c = t for an instance c of a declared constant, where t is closed and its type shows all its type variables. */
export function defineInstance(
  parent: Theory,
  instance: Term,
  body: Term,
): { theory: Theory; theorem: Theorem } {
  const c = inTheory(checkTheory(parent), checkTerm(instance));
  inTheory(parent, checkTerm(body));
  if (c.kind !== 'const') refuse('definition-definable', 'only a constant can be defined', c);
  if (c.type !== body.type)
    refuse('definition-type', 'the defining term has another type than the constant', c.type, body.type);
  requireDefining(body, 'definition-closed', 'definition-type-variables', c.type.variables);
  // A constant that came with a definition is refused by the graph, which names that definition.
  if (!['constant-definition', 'specification'].includes(c.constant.theory.extension.kind))
    requireDefinable(c.constant);
  const graph = takeGraph([parent]);
  graph.define(c, body, false);
  const theory = newTheory([parent], () => ({ kind: 'constant-definition', constant: c, body }));
  graphs.set(theory, graph);
  return { theory, theorem: conclude(theory, NONE, mkEquation(c, body), 'EXTENSION', NONE, 0) };
}

/**
 * A type in bijection with the predicate P if anything satisfies it: both theorems have the hypothesis `P w`.
 * With `declared`, that operator is defined, and no new one is made.
 */
export function defineSubtype(
  parent: Theory,
  given: TypeNames,
  predicate: Term,
  declared?: TypeOperator,
): DefinedType {
  const names = checkTypeNames(given);
  const { type } = inTheory(checkTheory(parent), checkTerm(predicate));
  if (!isFunctionType(type) || type.args[1] !== boolType)
    refuse('definition-type', 'the defining term is not a predicate', type);
  requireDefining(predicate, 'typedef-closed', 'typedef-type-variables', names.parameters);
  const hyps = Object.freeze([mkApplication(predicate, mkVariable('w', type.args[0]))]);
  if (declared === undefined) return bijection(parent, names, predicate, hyps);
  const symbol = inTheory(parent, mkType(declared, names.parameters));
  if (declared.theory.extension.kind !== 'type-definition') requireDefinable(declared);
  const graph = takeGraph([parent]);
  graph.define(symbol, predicate, false);
  const defined = bijection(parent, names, predicate, hyps, undefined, declared);
  graphs.set(defined.theory, graph);
  return defined;
}

/** A theory that extends both, if their definitions together are still orthogonal and terminating. */
export function mergeTheories(a: Theory, b: Theory): Theory {
  if (includes(checkTheory(a), checkTheory(b))) return a;
  if (includes(b, a)) return b;
  const graph = takeGraph([a, b]);
  const theory = newTheory([a, b], () => ({ kind: 'merge' }));
  graphs.set(theory, graph);
  return theory;
}

/**
 * Refuses a bare relation between constants unless it terminates at all instances. It makes no theorem.
 * `onPair` is told which pair is next. The pairs that need the slow tests come a second time.
 */
export function checkDependencies(
  pairs: readonly (readonly [ConstantTerm, ConstantTerm])[],
  onPair?: (index: number) => void,
): void {
  const checkConstant = (value: unknown): ConstantTerm => {
    const term = checkTerm(value);
    return term.kind === 'const' ? term : foreign('a constant');
  };
  new Graph().relate(
    checkPairs(pairs, checkConstant, checkConstant),
    typeof onPair === 'function' ? onPair : undefined,
  );
}
