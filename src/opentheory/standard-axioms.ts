// Recognises the three standard axioms by what they say, never by the names of the connectives in them.
import { standardAxioms, connectives } from '../../spec/language/logic.js';
import { alphaEqual } from '../../spec/language/alpha.js';
import { matchType } from '../../spec/language/instance.js';
import { instantiate, substitute } from '../../spec/language/substitution.js';
import { abs, app, sizeOf, typeVariablesInTerm, type Term } from '../../spec/language/term.js';
import { tyvar } from '../../spec/language/type.js';
import { once } from '../../spec/semantics/carrier.js';
import * as kernel from '../kernel/index.js';
import { Scope } from '../syntax/scope.js';
import type { Claim } from './sequents.js';

export type StandardAxiom = keyof typeof standardAxioms;

/** No way of writing one of the axioms comes near these. */
const [MAX_SIZE, MAX_TYPE_SIZE, MAX_STEPS] = [5_000, 100, 2_000];

class TooLarge extends Error {}

type Definitions = ReadonlyMap<string, { readonly constant: Term & { kind: 'const' }; readonly body: Term }>;

/** Without defined constants and redexes, and with its type variables named in order. */
function normalForm(formula: Term, definitions: Definitions): Term {
  let steps = 0;
  function bounded(term: Term): Term {
    if (++steps > MAX_STEPS || sizeOf(term) > MAX_SIZE) throw new TooLarge();
    return term;
  }
  function normal(term: Term): Term {
    if (term.kind === 'abs') return abs(term.variable, normal(term.body));
    if (term.kind === 'app') {
      const [fn, arg] = [normal(term.fn), normal(term.arg)];
      return fn.kind === 'abs' ? normal(bounded(substitute([[fn.variable, arg]], fn.body))) : app(fn, arg);
    }
    const definition = term.kind === 'const' ? definitions.get(term.name) : undefined;
    if (!definition) return term;
    return normal(bounded(instantiate(matchType(definition.constant.type, term.type)!, definition.body)));
  }
  const result = normal(formula);
  return instantiate(
    typeVariablesInTerm(result).map((name, i) => [name, tyvar(`${i}`)]),
    result,
  );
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
  const found = hyps.length === 0 && concl.freeVariables.length === 0 ? closure(concl) : undefined;
  if (!found) return undefined;
  try {
    const normal = normalForm(found.term, found.definitions);
    return normalAxioms().find(({ term }) => alphaEqual(term, normal))?.name as StandardAxiom | undefined;
  } catch (error) {
    if (error instanceof TooLarge) return undefined;
    throw error;
  }
}
