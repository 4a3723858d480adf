// Local Typedef and Unoverloading (Kunčar and Popescu §3 and §6.2), stated with equality alone. A theory must ask for each.
import { alphaEqual, union, without } from '../language/alpha.js';
import { isInstance } from '../language/instance.js';
import { sequent, type Sequent } from '../language/sequent.js';
import { substitute } from '../language/substitution.js';
import {
  abs,
  app,
  atoms,
  equation,
  sameTerm,
  typeOf,
  typeVariablesInTerm,
  variable,
  type Term,
} from '../language/term.js';
import { extend, findConstant, findType, type OptInRule, type Theory } from '../language/theory.js';
import { bool, fun, functionParts, sameType } from '../language/type.js';
import { reachable } from '../overloading/dependency.js';
import { holdsAtEverySet, influenceOf } from '../overloading/influence.js';
import { asPattern, definedSymbol, symbolKey, symbolsOf, type Symbol } from '../overloading/symbol.js';
import { concluding, type Inference } from './inference.js';

export const ALLOW = (theory: Theory, rule: OptInRule): Inference => ({
  conditions: {},
  theorems: [],
  theory: extend(theory, { allows: [rule] }),
});

/** That abs and rep are a bijection between the set A and a type. */
export function localBijection(A: Term, abstraction: Term, rep: Term): [Term, Term] {
  const { domain, range } = functionParts(typeOf(rep))!;
  const [a, r] = [variable('a', domain), variable('r', range)];
  return [
    equation(abs(a, app(abstraction, app(rep, a))), abs(a, a)),
    equation(A, abs(r, equation(app(rep, app(abstraction, r)), r))),
  ];
}

/**
 *  Γ ⊢ A w    Δ, abs and rep are a bijection between A and β ⊢ φ
 *  ─────────────────────────────────────────────────────────────  β does not occur in A, φ, Γ or Δ
 *                          Γ ∪ Δ ⊢ φ
 */
export function LOCAL_TYPEDEF(
  theory: Theory,
  A: Term,
  [abstraction, rep]: readonly Term[],
  inhabited: Sequent,
  premise: Sequent,
): Inference {
  const allowed = { 'rule-allowed': theory.allows?.includes('local-typedef') ?? false };
  const { domain: beta, range: host } = (rep && functionParts(typeOf(rep))) ?? {};
  if (
    abstraction?.kind !== 'var' ||
    rep?.kind !== 'var' ||
    beta?.kind !== 'tyvar' ||
    !sameType(abstraction.type, fun(host!, beta)) ||
    !sameType(typeOf(A), fun(host!, bool))
  )
    return { conditions: { ...allowed, 'local-typedef-morphisms': false }, theorems: [] };
  const hyps = union(inhabited.hyps, localBijection(A, abstraction, rep).reduce(without, premise.hyps));
  const isFree = (term: Term): boolean => !typeVariablesInTerm(term).includes(beta.name);
  return concluding(sequent(hyps, premise.concl), {
    ...allowed,
    'local-typedef-morphisms': true,
    'local-typedef-inhabited': inhabited.concl.kind === 'app' && alphaEqual(inhabited.concl.fn, A),
    'local-typedef-set': isFree(A),
    'local-typedef-conclusion': isFree(premise.concl),
    'local-typedef-hypotheses': hyps.every(isFree),
  });
}

const isDefinable = (theory: Theory, { kind, name }: Symbol): boolean =>
  (kind === 'const' ? findConstant(theory, name) : kind === 'tyapp' ? findType(theory, name) : undefined)
    ?.definable === true;

/**
 *  ⊢ φ[c/x]
 *  ────────  no definition covers c, nothing in φ is c or depends on it, and no axiom speaks of an overloaded symbol
 *    ⊢ φ
 *
 * Give c any other value, and define anew all that depends on it. The result must be a model again, and φ must mean
 * what it did. The paper's theories have only definitions. Here axioms and the properties of specified constants
 * have to survive the change too, at every type.
 */
export function UNOVERLOAD(
  theory: Theory,
  c: Term,
  [x]: readonly Term[],
  phi: Term,
  premise: Sequent,
): Inference {
  const allowed = { 'rule-allowed': theory.allows?.includes('unoverloading') ?? false };
  if (c.kind !== 'const' || x?.kind !== 'var' || !sameType(c.type, x.type))
    return { conditions: { ...allowed, 'unoverload-template': false }, theorems: [] };
  const { onTypes, onSpecified } = influenceOf(theory, c);
  const changes = (symbol: Symbol): boolean =>
    symbolKey(symbol) === symbolKey(c) || (symbol.kind === 'const' && onSpecified.includes(symbol.name));
  const survives = (axiom: Term): boolean =>
    !reachable(theory, symbolsOf(axiom)).some((symbol) => isDefinable(theory, symbol) || changes(symbol)) &&
    (!onTypes || typeVariablesInTerm(axiom).length === 0 || holdsAtEverySet(theory, axiom));
  const isAbsent = !atoms(phi).some((atom) => sameTerm(atom, c));
  return concluding(sequent(premise.hyps, phi), {
    ...allowed,
    'unoverload-template': alphaEqual(substitute([[x, c]], phi), premise.concl),
    'unoverload-no-hypotheses': premise.hyps.length === 0,
    'unoverload-unconstrained':
      isDefinable(theory, c) &&
      !theory.definitions.some((definition) =>
        isInstance(asPattern(c), asPattern(definedSymbol(definition))),
      ),
    'unoverload-absent': isAbsent,
    'unoverload-independent': !isAbsent || !reachable(theory, symbolsOf(phi)).some(changes),
    'unoverload-definitional': theory.axioms.every(survives),
  });
}
