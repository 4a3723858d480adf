// Extending the current theory.
import { once } from '../../../spec/semantics/carrier.js';
import * as kernel from '../../kernel/index.js';
import { NameError, STANDARD } from '../../syntax/scope.js';
import { symbolsMadeBy } from '../../syntax/symbols.js';
import { current, Development, enter, fail, ProofError, within } from '../rules/development.js';
import { prove, type Steps } from './goals.js';
import { registerStandard } from './standard-theorems.js';
import { DISCH, EXISTSL, GENL, SELECT_RULE } from '../rules/natural-deduction.js';
import { formulaOf, type Written } from '../rules/quotation.js';
import { lettering } from '../rules/generated-names.js';
import { ASSUME, INST, restated, SUBST_IN, SYM, unfolded } from '../rules/equality.js';
import {
  abstractionOf,
  apply,
  CHOICE,
  equation,
  exists,
  forall,
  freeIn,
  generic,
  implies,
  isEquation,
  isExists,
  isForall,
  lambda,
  leftOf,
  rightOf,
  select,
  spine,
  stripped,
  variable,
  type Term,
  type Theorem,
  type Type,
} from '../rules/terms.js';

type Symbol = kernel.Constant | kernel.TypeOperator;

/** Moves on to an extension of the current theory, and names its symbols. */
export function named<
  T extends { readonly theory: kernel.Theory } & Partial<Record<'theorem' | 'absRep' | 'repAbs', Theorem>>,
>(made: T, ...symbols: readonly Symbol[]): T {
  const { scope, isStandard } = current();
  try {
    for (const sort of ['type', 'constant'] as const)
      if (!isStandard)
        scope.requireFresh(
          sort,
          ...symbols.filter((each) => 'arity' in each === (sort === 'type')).map(({ name }) => name),
        );
    for (const symbol of symbols) {
      if (isStandard) scope.open(symbol);
      else scope.add(symbol);
    }
  } catch (error) {
    throw error instanceof NameError ? new ProofError(error.message, error.code) : error;
  }
  current().theory = made.theory;
  current().asserted = [
    ...current().asserted,
    ...[made.theorem, made.absRep, made.repAbs].flatMap((each) => each ?? []),
  ];
  return made;
}

/** ⊢ c = t */
export function defineConstant(name: string, body: Term): Theorem {
  const made = kernel.defineConstant(current().theory, name, body);
  return named(made, made.constant).theorem;
}

export const constantOf = (term: Term): kernel.Constant => (spine(term).head as kernel.ConstantTerm).constant;

/** The constant that a theorem `∀xs. c xs = t` is about. */
export const definedBy = ({ concl }: Theorem): kernel.Constant =>
  constantOf(leftOf(stripped(isForall, concl).body));

/** Defines c by `c x₁ … xₙ = t`, and gives that equation for all x₁ … xₙ. */
export function newDefinition(written: Written): Theorem {
  const { body } = stripped(isForall, formulaOf(written));
  const { head, args } = isEquation(body) ? spine(leftOf(body)) : fail('a definition is an equation', body);
  if (head.kind === 'abs' || args.some((x, i) => x.kind !== 'var' || args.indexOf(x) < i))
    fail('the left side must be a new name, applied to distinct variables', leftOf(body));
  if (head.kind === 'const')
    throw new ProofError(`there is already a constant ${head.constant.name}`, 'constant-fresh');
  return GENL(
    args,
    unfolded(defineConstant((head as kernel.Variable).name, lambda(args, rightOf(body))), ...args),
  );
}

/** From ⊢ ∃x₁ … xₙ. p, gives ⊢ p[c₁/x₁, …] for new constants, of which nothing else is known. */
export const newSpecification = (names: readonly string[], some: Theorem): Theorem =>
  names.reduce((so, name) => {
    if (!isExists(so.concl)) fail('this is not existentially quantified', so.concl);
    if (so.hyps.length > 0) fail('a specification needs a theorem without hypotheses', so);
    const predicate = abstractionOf(so.concl);
    const v = variable(name, predicate.variable.type);
    const premise = SUBST_IN(
      predicate,
      SYM(ASSUME(equation(v, select(predicate.variable, predicate.body)))),
      SELECT_RULE(so),
    );
    const made = kernel.specifyConstants(current().theory, [[name, v]], premise);
    return named(made, ...made.constants).theorem;
  }, some);

export interface NewType {
  readonly type: kernel.TypeApplication;
  readonly abs: Term;
  readonly rep: Term;
  /** ⊢ abs (rep a) = a */
  readonly absRep: Theorem;
  /** ⊢ P r ⇔ rep (abs r) = r */
  readonly repAbs: Theorem;
}

/** From ⊢ P t, a type in bijection with P. */
export function newTypeDefinition(names: kernel.TypeNames, witness: Theorem): NewType {
  const made = kernel.defineType(current().theory, names, witness);
  const { operator, abs, rep, absRep, repAbs } = named(made, made.operator, made.abs, made.rep);
  return {
    type: kernel.mkType(operator, names.parameters),
    abs: generic(abs),
    rep: generic(rep),
    absRep,
    repAbs,
  };
}

export function newType(name: string, arity: number): kernel.TypeOperator {
  const made = kernel.declareType(current().theory, name, arity);
  return named(made, made.operator).operator;
}

export function newConstant(name: string, type: Type): kernel.Constant {
  const made = kernel.declareConstant(current().theory, name, type);
  return named(made, made.constant).constant;
}

export const newAxiom = (name: string, claim: Written): Theorem =>
  save(name, named(kernel.newAxiom(current().theory, name, [], formulaOf(claim))).theorem);

/** Any sequent, on trust. Whatever is drawn from it shows the oracle's name. */
export const oracle = (name: string, hyps: readonly Written[], concl: Written): Theorem =>
  kernel.oracle(
    current().theory,
    name,
    hyps.map((hyp) => formulaOf(hyp)),
    formulaOf(concl),
  );

/** A symbol of the standard library, whatever the current theory has under that name. The current theory must extend its own. */
export const standardConstant = (name: string): kernel.Constant => current().scope.constant(STANDARD + name);
export const standardType = (name: string, ...args: readonly Type[]): Type =>
  kernel.mkType(current().scope.operator(STANDARD + name), args);

/** Theorems, lists of them, and their names in the current theory or its ancestors. */
export type Named = Theorem | string | readonly Named[];

export const theorem = (name: string): Theorem => {
  const found = current().find(name);
  if (!found) throw new ProofError(`there is no theorem ${name}`, 'theorem-declared');
  return found;
};

export const theoremsIn = (items: readonly Named[]): Theorem[] =>
  items.flatMap((item) =>
    typeof item === 'string' ? [theorem(item)] : 'concl' in item ? [item] : theoremsIn(item),
  );

/** Proves a theorem and files it. */
export const store = (name: string, claim: Written, ...steps: Steps): Theorem =>
  save(name, prove(claim, ...steps));

function withoutGeneratedNames(proved: Theorem): Theorem {
  const terms = [...proved.hyps, proved.concl];
  const image = lettering(current().scope, terms);
  if (!image) return proved;
  const pairs = freeIn(terms).flatMap((x) => (image(x) === x ? [] : [[x, image(x)] as const]));
  return restated(INST(pairs, proved), image(proved.concl));
}

/** Files a theorem in the current theory. */
export function save(name: string, given: Theorem): Theorem {
  const [{ theorems }, proved] = [current(), withoutGeneratedNames(given)];
  if (theorems.has(name)) throw new ProofError(`there is already a theorem ${name}`, 'theorem-fresh');
  theorems.set(name, proved);
  if (current().isStandard) registerStandard(name, () => proved);
  return proved;
}

/** From here on, `simp` and the default simpsets rewrite with these. */
export function addRewrites(...theorems: readonly Theorem[]): void {
  current().rewrites = [...current().rewrites, ...theorems];
}

/** Starts a theory, which becomes the current one. */
export function startTheory(name: string, parents: readonly Development[]): Development {
  enter(new Development(name, parents));
  return current();
}

/** A part of the standard library, made when it is first asked for. Of its symbols, only those in `shows` can be written elsewhere. */
export const standardTheory = (
  name: string,
  parent: () => Development,
  shows: string,
  build: () => void,
): (() => Development) =>
  once(() => {
    const development = Object.assign(new Development(name, [parent()]), { isStandard: true });
    within(development, build);
    const shown = new Set(shows.split(/\s+/));
    for (let each = development.theory; each !== parent().theory; each = each.parents[0]!)
      for (const symbol of symbolsMadeBy(each)) if (!shown.has(symbol.name)) development.scope.close(symbol);
    return development;
  });

/**
 * Specifies constants now, and leaves for later the proof that they can exist (Arthan, specification of a proof tool,
 * §5.3). The theorem is ⊢ obligation ⇒ property, and the obligation is the property's existential closure over `names`.
 */
export function deferredSpecification(
  names: readonly string[],
  written: Written,
): { theorem: Theorem; obligation: Term } {
  const property = formulaOf(written);
  const xs = names.map(
    (name) =>
      property.freeVariables.find((x) => x.name === name) ??
      fail(`${name} is no free variable of the property`, property),
  );
  const obligation = exists(
    xs,
    forall(
      property.freeVariables.filter((x) => !xs.includes(x)),
      property,
    ),
  );
  const chosen = xs.reduce(
    ({ witnesses, fact }) => ({
      witnesses: [...witnesses, apply(CHOICE, [rightOf(fact.concl)])],
      fact: SELECT_RULE(fact),
    }),
    { witnesses: [] as Term[], fact: ASSUME(obligation) },
  );
  const claim = exists(
    xs,
    implies(
      obligation,
      xs.reduce((so) => abstractionOf(so).body, obligation),
    ),
  );
  return {
    theorem: newSpecification(names, EXISTSL(claim, chosen.witnesses, DISCH(obligation, chosen.fact))),
    obligation,
  };
}
