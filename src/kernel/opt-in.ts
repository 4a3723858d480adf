// Two rules that a theory has only if it asks for them (Kunčar and Popescu §3 and §6.2).
import { alphaEqual, remove, union } from './alpha.js';
import { refuse } from './error.js';
import { foreign, NONE } from './guard.js';
import { Substitution } from './substitution.js';
import {
  atomsOf,
  checkTerm,
  isEquation,
  mkAbstraction,
  mkApplication,
  mkConstant,
  mkEquation,
  mkVariable,
  type Constant,
  type Term,
  type Variable,
} from './term.js';
import { conclude, heldIn, inTheory, newAssumption, type Assumption, type Theorem } from './theorem.js';
import { checkTheory, newTheory, type Theory } from './theory.js';
import {
  boolType,
  isFunctionType,
  matches,
  mkFunctionType,
  partsOfTypes,
  typeReplacer,
  type Type,
  type TypeOperator,
} from './type.js';

export type OptInRule = 'local-typedef' | 'unoverloading';

/** The theory with one of the rules. Whatever is drawn from a use of it lists the rule in `restsOn`. */
export function allowRule(parent: Theory, rule: OptInRule): Theory {
  if (rule !== 'local-typedef' && rule !== 'unoverloading') foreign('the name of an opt-in rule');
  const assumption = newAssumption('rule', checkTheory(parent), rule, NONE, mkVariable(rule, boolType));
  return newTheory([parent], () => ({ kind: 'permission', assumption }));
}

function extensionsOf(theory: Theory): Theory['extension'][] {
  const all = new Set([checkTheory(theory)]);
  for (const each of all) for (const parent of each.parents) all.add(parent);
  return [...all].map(({ extension }) => extension);
}

function permission(theory: Theory, rule: OptInRule): readonly Assumption[] {
  for (const extension of extensionsOf(theory))
    if (extension.kind === 'permission' && extension.assumption.name === rule)
      return Object.freeze([extension.assumption]);
  return refuse('rule-allowed', `the theory has not asked for the rule ${rule}`);
}

/**
 * From Γ ⊢ A w and Δ ⊢ p, gives Γ ∪ Δ ⊢ p, without these two hypotheses of Δ about the variables abs and rep:
 * (λa. abs (rep a)) = (λa. a) and A = (λr. rep (abs r) = r). The type of a is a variable that occurs nowhere else.
 */
export function localTypedef(
  theory: Theory,
  set: Term,
  absVariable: Term,
  repVariable: Term,
  inhabited: Theorem,
  b: Theorem,
): Theorem {
  const allowed = permission(theory, 'local-typedef');
  const [A, abs, rep] = [set, absVariable, repVariable].map((term) => inTheory(theory, checkTerm(term))) as [
    Term,
    Term,
    Term,
  ];
  const premises = [heldIn(theory, inhabited), heldIn(theory, b)];
  const [beta, host] = isFunctionType(rep.type) ? rep.type.args : [];
  if (
    abs.kind !== 'var' ||
    rep.kind !== 'var' ||
    beta?.kind !== 'tyvar' ||
    abs.type !== mkFunctionType(host!, beta) ||
    A.type !== mkFunctionType(host!, boolType)
  )
    refuse(
      'local-typedef-morphisms',
      "abs and rep must be variables between a type variable and the set's type",
      abs,
      rep,
    );
  if (inhabited.concl.kind !== 'app' || !alphaEqual(inhabited.concl.fn, A))
    refuse('local-typedef-inhabited', 'the first premise must say that something is in the set', A);
  const [a, r] = [mkVariable('a', beta), mkVariable('r', host!)];
  const bijection = [
    mkEquation(mkAbstraction(a, mkApplication(abs, mkApplication(rep, a))), mkAbstraction(a, a)),
    mkEquation(A, mkAbstraction(r, mkEquation(mkApplication(rep, mkApplication(abs, r)), r))),
  ];
  const hyps = union(inhabited.hyps, bijection.reduce(remove, b.hyps));
  const mentions = (term: Term): boolean => atomsOf(term).some(({ type }) => type.variables.includes(beta));
  if (mentions(A)) refuse('local-typedef-set', 'the type variable occurs in the set', beta, A);
  if (mentions(b.concl))
    refuse('local-typedef-conclusion', 'the type variable occurs in the conclusion', beta, b.concl);
  if (hyps.some(mentions))
    refuse('local-typedef-hypotheses', 'the type variable occurs in a hypothesis', beta);
  return conclude(
    theory,
    hyps,
    b.concl,
    'LOCAL_TYPEDEF',
    premises,
    [
      [A, abs],
      [A, rep],
    ],
    allowed,
  );
}

/** What each definition defines, and by what. A specified constant counts as defined by its witness. */
const definitionsIn = (extensions: readonly Theory['extension'][]): (readonly [Term | Type, Term])[] =>
  extensions.flatMap((each): (readonly [Term | Type, Term])[] => {
    if (each.kind === 'constant-definition') return [[each.constant, each.body]];
    if (each.kind === 'type-definition') return [[each.type, each.predicate]];
    if (each.kind !== 'specification') return [];
    return each.premise.hyps
      .filter(isEquation)
      .map(({ fn, arg }) => [each.constants[each.variables.indexOf(fn.arg as Variable)]!, arg]);
  });

const ownerOf = (symbol: Term | Type): Constant | TypeOperator | undefined =>
  symbol.kind === 'const' ? symbol.constant : symbol.kind === 'tyapp' ? symbol.operator : undefined;

/** The substitution that takes a defined symbol to this one. */
function instanceOf(defined: Term | Type, symbol: Term | Type): Map<Type, Type> | undefined {
  const [images, [generic, type]] = [
    new Map<Type, Type>(),
    [defined, symbol].map((each) => ('type' in each ? each.type : each)),
  ];
  return ownerOf(defined) === ownerOf(symbol) && matches(generic!, type!, images) ? images : undefined;
}

/** The constants and types in some terms, and all that they depend on. It ends, since dependencies terminate. */
function reachedFrom(
  terms: readonly Term[],
  definitions: ReturnType<typeof definitionsIn>,
): Set<Term | Type> {
  const reached = new Set<Term | Type>();
  function enter(term: Term, images: Map<Type, Type>): void {
    const replace = typeReplacer(images);
    for (const atom of atomsOf(term)) {
      if (atom.kind === 'const') reached.add(mkConstant(atom.constant, replace(atom.type)));
      for (const type of partsOfTypes([replace(atom.type)])) reached.add(type);
    }
  }
  for (const term of terms) enter(term, new Map());
  for (const symbol of reached) {
    for (const [defined, body] of definitions) {
      const images = instanceOf(defined, symbol);
      if (images) enter(body, images);
    }
  }
  return reached;
}

function isDefinable(symbol: Term | Type): boolean {
  const extension = ownerOf(symbol)?.theory.extension;
  return extension !== undefined && 'definable' in extension && extension.definable;
}

/** From ⊢ p[c/x], gives ⊢ p, where c is an instance of an overloaded constant of which nothing in p knows anything. */
export function unoverload(
  theory: Theory,
  instance: Term,
  variable: Term,
  template: Term,
  a: Theorem,
): Theorem {
  const allowed = permission(theory, 'unoverloading');
  const [c, x, p] = [instance, variable, template].map((term) => inTheory(theory, checkTerm(term))) as [
    Term,
    Term,
    Term,
  ];
  const { hyps, concl, restsOn } = heldIn(theory, a);
  if (
    c.kind !== 'const' ||
    x.kind !== 'var' ||
    c.type !== x.type ||
    !alphaEqual(new Substitution(new Map<Variable, Term>().set(x, c)).apply(p), concl)
  )
    refuse(
      'unoverload-template',
      'the premise must be the formula with the constant for the variable',
      p,
      concl,
    );
  if (hyps.length > 0) refuse('unoverload-no-hypotheses', 'the premise must have no hypotheses', hyps[0]!);
  const extensions = extensionsOf(theory);
  const definitions = definitionsIn(extensions);
  if (!isDefinable(c) || definitions.some(([defined]) => instanceOf(defined, c)))
    refuse('unoverload-unconstrained', 'the constant must be declared, and not defined at this type', c);
  if (atomsOf(p).includes(c)) refuse('unoverload-absent', 'the constant is still in the formula', c);
  if (reachedFrom([p], definitions).has(c))
    refuse('unoverload-independent', 'a constant or a type in the formula depends on the constant', c);
  const asserted = [
    ...restsOn,
    ...extensions.flatMap((each) => (each.kind === 'axiom' ? [each.assumption] : [])),
  ];
  if (
    [
      ...reachedFrom(
        asserted.flatMap((each) => [...each.hyps, each.concl]),
        definitions,
      ),
    ].some(isDefinable)
  )
    refuse('unoverload-definitional', 'an axiom or an oracle speaks of a symbol that can be overloaded');
  return conclude(
    theory,
    NONE,
    p,
    'UNOVERLOAD',
    [a],
    [
      [c, x],
      [concl, p],
    ],
    allowed,
  );
}
