// Recognises the three standard axioms by what they say, never by the names of the connectives in them.
import { instantiateType, matchType, type TypeSubstitution } from '../../spec/language/instance.js';
import { connectives, standardAxioms } from '../../spec/language/logic.js';
import { sameTerm, type Term } from '../../spec/language/term.js';
import { subtypes, type Type } from '../../spec/language/type.js';
import { once } from '../../spec/semantics/carrier.js';
import * as kernel from '../kernel/index.js';
import { Scope } from '../syntax/scope.js';
import type { Claim } from './sequents.js';

export type StandardAxiom = keyof typeof standardAxioms;

/** No way of writing one of the axioms comes near these. */
const [MAX_SIZE, MAX_TYPE_SIZE, MAX_STEPS] = [5_000, 100, 50_000];

class TooLarge extends Error {}

type Definitions = ReadonlyMap<string, { readonly constant: Term & { kind: 'const' }; readonly body: Term }>;

/** A function is run; anything else is the text of its normal form, given how many binders are around it. */
type Value =
  { readonly domain: Type; readonly run: (argument: Value) => Value } | ((depth: number) => string);

const under = (theta: TypeSubstitution, type: Type): Type =>
  theta.length === 0 ? type : instantiateType(theta, type);

/** The text of the formula without defined constants and redexes, its binders and type variables numbered in order. */
function normalForm(formula: Term, definitions: Definitions): string {
  let steps = 0;
  const numbers = new Map<string, number>();
  const step = (count: number = 1): void => {
    if ((steps += count) > MAX_STEPS) throw new TooLarge();
  };
  const written = new Map<Type, { text: string; cost: number }>();
  function typeText(type: Type): string {
    const known = written.get(type);
    const before = steps;
    step(known?.cost);
    if (known) return known.text;
    if (type.kind === 'tyvar' && !numbers.has(type.name)) numbers.set(type.name, numbers.size);
    const text =
      type.kind === 'tyapp' ? `${type.name}(${type.args.map(typeText).join()})` : `${numbers.get(type.name)}`;
    written.set(type, { text, cost: steps - before });
    return text;
  }
  function text(value: Value, depth: number): string {
    step();
    if (typeof value === 'function') return value(depth);
    return `(λ${typeText(value.domain)}. ${text(
      value.run(() => `${depth}`),
      depth + 1,
    )})`;
  }
  function evaluate(term: Term, theta: TypeSubstitution, bound: readonly (readonly [Term, Value])[]): Value {
    step();
    if (term.kind === 'var') return bound.find(([x]) => sameTerm(x, term))![1];
    if (term.kind === 'abs') {
      const run = (value: Value): Value => evaluate(term.body, theta, [[term.variable, value], ...bound]);
      return { domain: under(theta, term.variable.type), run };
    }
    if (term.kind === 'app') {
      const [fn, arg] = [evaluate(term.fn, theta, bound), evaluate(term.arg, theta, bound)];
      return typeof fn === 'function' ? (depth) => `(${fn(depth)} ${text(arg, depth)})` : fn.run(arg);
    }
    const [type, definition] = [under(theta, term.type), definitions.get(term.name)];
    if (definition && theta.length > 0 && subtypes(type).length > MAX_TYPE_SIZE) throw new TooLarge();
    if (!definition) return () => `${term.name}:${typeText(type)}`;
    return evaluate(definition.body, matchType(definition.constant.type, type)!, []);
  }
  return text(evaluate(formula, [], []), 0);
}

const normalAxioms = once(() => {
  const definitions = new Map(connectives.map((definition) => [definition.constant.name, definition]));
  return Object.entries(standardAxioms).map(([name, axiom]) => ({
    name,
    term: normalForm(axiom, definitions),
  }));
});

/** Declared under one of these names, and such that no definition can ever say more of it. */
function isPrimitive(
  { name, theory: { extension } }: kernel.Constant | kernel.TypeOperator,
  ...names: string[]
): boolean {
  return names.includes(name) && 'definable' in extension && !extension.definable;
}

/** The formula and all that its constants unfold to, unless it has a symbol that no standard axiom can have. */
function closure(formula: kernel.Term): { term: Term; definitions: Definitions } | undefined {
  const [scope, terms] = [new Scope(), new Set([formula])];
  const defined: kernel.ConstantTerm[] = [];
  const isKnown = (type: kernel.Type): boolean =>
    type.kind === 'tyvar' ||
    (type.operator.theory === kernel.rootTheory
      ? type.args.every(isKnown)
      : isPrimitive(type.operator, 'ind') && scope.nameOf(type.operator) === 'ind');
  for (const term of terms) {
    if (term.size > MAX_SIZE || terms.size > 50) return undefined;
    for (const atom of kernel.atomsOf(term)) {
      if (atom.type.size > MAX_TYPE_SIZE || !isKnown(atom.type)) return undefined;
      if (atom.kind === 'var' || atom.constant === kernel.equality) continue;
      const { extension } = atom.constant.theory;
      if (extension.kind === 'constant-definition') {
        scope.nameOf(atom.constant, 'defined');
        defined.push(extension.constant);
        terms.add(extension.body);
      } else if (!isPrimitive(atom.constant, 'select', '@') || scope.nameOf(atom.constant, '@') !== '@')
        return undefined;
    }
  }
  const entries = defined.map((head) => {
    const constant = scope.modelTerm(head) as Term & { kind: 'const' };
    const { body } = head.constant.theory.extension as { body: kernel.Term };
    return [constant.name, { constant, body: scope.modelTerm(body) }] as const;
  });
  return { term: scope.modelTerm(formula), definitions: new Map(entries) };
}

/** The axiom that a claim is, once its definitions are unfolded and its redexes reduced. */
export function standardAxiomOf({ hyps, concl }: Claim): StandardAxiom | undefined {
  let head = concl;
  while (head.kind === 'app') head = head.fn;
  // Nearly all other assumptions show it at once, by starting with an external connective.
  const isExternal =
    head.kind === 'const' &&
    head.constant.theory.extension.kind === 'constant-declaration' &&
    !isPrimitive(head.constant, 'select', '@');
  const found =
    hyps.length === 0 && !isExternal && concl.freeVariables.length === 0 ? closure(concl) : undefined;
  if (!found) return undefined;
  try {
    const normal = normalForm(found.term, found.definitions);
    return normalAxioms().find(({ term }) => term === normal)?.name as StandardAxiom | undefined;
  } catch (error) {
    if (error instanceof TooLarge) return undefined;
    throw error;
  }
}
