// The ways to extend a theory. Each returns a new theory and leaves the old one as it was.
import { refuse } from './error.js';
import { checkList, checkName, checkPairs, foreign, isObject, NONE } from './guard.js';
import { Substitution } from './substitution.js';
import {
  atomsOf,
  checkTerm,
  isEquation,
  mkApplication,
  mkConstant,
  mkEquation,
  mkVariable,
  newConstant,
  type Constant,
  type ConstantTerm,
  type Term,
  type Variable,
} from './term.js';
import { conclude, heldIn, inTheory, newAssumption, type Theorem } from './theorem.js';
import { checkTheory, newTheory, type Theory } from './theory.js';
import {
  applyOperator,
  checkType,
  mkFunctionType,
  newOperator,
  type Type,
  type TypeApplication,
  type TypeOperator,
} from './type.js';

/** From here on, each theorem keeps its last step in `proof`. */
export const recordProofs = (theory: Theory): Theory =>
  newTheory([checkTheory(theory)], () => ({ kind: 'recording' }));

const checkFlag = (value: unknown): boolean => (typeof value === 'boolean' ? value : foreign('a boolean'));

/** A type with no meaning yet. One that axioms will describe should not be `definable`. */
export function declareType(
  parent: Theory,
  name: string,
  arity: number,
  definable: boolean = true,
): { theory: Theory; operator: TypeOperator } {
  checkName(name);
  checkFlag(definable);
  if (!Number.isSafeInteger(arity) || arity < 0) foreign('a natural number');
  const theory = newTheory([checkTheory(parent)], (self) => ({
    kind: 'type-declaration',
    operator: newOperator(name, arity, self),
    definable,
  }));
  return { theory, operator: theory.extension.operator };
}

/** A constant with no meaning yet. One that axioms will describe should not be `definable`. */
export function declareConstant(
  parent: Theory,
  name: string,
  type: Type,
  definable: boolean = true,
): { theory: Theory; constant: Constant } {
  checkName(name);
  checkFlag(definable);
  inTheory(checkTheory(parent), checkType(type));
  const theory = newTheory([parent], (self) => ({
    kind: 'constant-declaration',
    constant: newConstant(name, type, self),
    definable,
  }));
  return { theory, constant: theory.extension.constant };
}

/** Asserts a sequent. Everything drawn from it lists the axiom in `restsOn`. */
export function newAxiom(
  parent: Theory,
  name: string,
  hyps: readonly Term[],
  concl: Term,
): { theory: Theory; theorem: Theorem } {
  const assumption = newAssumption('axiom', checkTheory(parent), name, hyps, concl);
  const theory = newTheory([parent], () => ({ kind: 'axiom', assumption }));
  return {
    theory,
    theorem: conclude(theory, assumption.hyps, concl, 'EXTENSION', NONE, 0, Object.freeze([assumption])),
  };
}

/** A type variable of the term that is not among those allowed. */
const hiddenVariable = (term: Term, allowed: readonly Type[]): Type | undefined =>
  atomsOf(term)
    .flatMap((atom) => atom.type.variables)
    .find((alpha) => !allowed.includes(alpha));

export function requireDefining(
  body: Term,
  open: ErrorOfOpen,
  hiding: ErrorOfHiding,
  allowed: readonly Type[],
): void {
  const [free] = body.freeVariables;
  if (free) refuse(open, 'the defining term has a free variable', free);
  const hidden = hiddenVariable(body, allowed);
  if (hidden)
    refuse(hiding, 'the defining term has a type variable that the defined symbol does not show', hidden);
}
type ErrorOfOpen = `${'definition' | 'typedef' | 'specification-witness'}-closed`;
type ErrorOfHiding = `${'definition' | 'typedef' | 'specification'}-type-variables`;

const freshConstant = (name: string, type: Type, theory: Theory): ConstantTerm =>
  mkConstant(newConstant(name, type, theory), type);

/** ⊢ c = t for a new constant c, where t is closed and its type shows all its type variables. */
export function defineConstant(
  parent: Theory,
  name: string,
  body: Term,
): { theory: Theory; constant: Constant; theorem: Theorem } {
  checkName(name);
  inTheory(checkTheory(parent), checkTerm(body));
  requireDefining(body, 'definition-closed', 'definition-type-variables', body.type.variables);
  const theory = newTheory([parent], (self) => ({
    kind: 'constant-definition',
    constant: freshConstant(name, body.type, self),
    body,
  }));
  const c = theory.extension.constant;
  return {
    theory,
    constant: c.constant,
    theorem: conclude(theory, NONE, mkEquation(c, body), 'EXTENSION', NONE, 0),
  };
}

/** From {v₁ = t₁, …} ⊢ p, gives ⊢ p[c₁/v₁, …] for new constants. Each pair is a name and a variable vᵢ. */
export function specifyConstants(
  parent: Theory,
  specified: readonly (readonly [string, Term])[],
  premise: Theorem,
): { theory: Theory; constants: Constant[]; theorem: Theorem } {
  const pairs = checkPairs(specified, checkName, checkTerm);
  const witnesses = new Map(
    heldIn(checkTheory(parent), premise)
      .hyps.filter(isEquation)
      .map((h) => [h.fn.arg, h.arg]),
  );
  const variables = [...new Set(pairs.map(([, v]) => v))].filter(
    (v): v is Variable => v.kind === 'var' && witnesses.has(v),
  );
  if (variables.length !== pairs.length || premise.hyps.length !== pairs.length) {
    refuse(
      'specification-witnesses',
      'there must be exactly one hypothesis v = t for each of the distinct variables',
    );
  }
  for (const v of variables) {
    requireDefining(
      witnesses.get(v)!,
      'specification-witness-closed',
      'specification-type-variables',
      v.type.variables,
    );
  }
  const free = premise.concl.freeVariables.find((x) => !variables.includes(x));
  if (free) refuse('specification-closed', 'the property has a free variable that is not specified', free);
  const theory = newTheory([parent], (self) => ({
    kind: 'specification',
    constants: Object.freeze(pairs.map(([name, v]) => freshConstant(name, v.type, self))),
    variables: Object.freeze(variables),
    premise,
  }));
  const { constants } = theory.extension;
  const property = new Substitution(new Map(variables.map((v, i) => [v, constants[i]!]))).apply(
    premise.concl,
  );
  const theorem = conclude(theory, NONE, property, 'EXTENSION', [premise], 0);
  return { theory, constants: constants.map((c) => c.constant), theorem };
}

export interface TypeNames {
  readonly name: string;
  readonly abs: string;
  readonly rep: string;
  /** Distinct type variables, in the order in which the new operator takes them. */
  readonly parameters: readonly Type[];
}

export interface DefinedType {
  readonly theory: Theory;
  readonly operator: TypeOperator;
  readonly abs: Constant;
  readonly rep: Constant;
  /** ⊢ abs (rep a) = a */
  readonly absRep: Theorem;
  /** ⊢ P r ⇔ rep (abs r) = r */
  readonly repAbs: Theorem;
}

export function checkTypeNames(names: TypeNames): TypeNames {
  const { name, abs, rep, parameters: given } = isObject(names) ? names : foreign('the names of a type');
  const parameters = checkList(given, checkType);
  if (new Set(parameters.filter((alpha) => alpha.kind === 'tyvar')).size !== parameters.length) {
    refuse('typedef-parameters-distinct', 'the parameters must be distinct type variables', ...parameters);
  }
  return { name: checkName(name), abs: checkName(abs), rep: checkName(rep), parameters };
}

/** Extends a theory by a type in bijection with a predicate. `operator` is given when the type was declared before. */
export function bijection(
  parent: Theory,
  names: TypeNames,
  predicate: Term,
  hyps: readonly Term[],
  witness?: Theorem,
  operator?: TypeOperator,
): DefinedType {
  const host = (predicate.type as TypeApplication).args[0]!;
  const theory = newTheory([parent], (self) => {
    const type = applyOperator(
      operator ?? newOperator(names.name, names.parameters.length, self),
      names.parameters,
    );
    const abs = newConstant(names.abs, mkFunctionType(host, type), self);
    const rep = newConstant(names.rep, mkFunctionType(type, host), self);
    return { kind: 'type-definition', type, predicate, abs, rep, witness };
  });
  const { type, abs, rep } = theory.extension;
  const [inward, outward] = [mkConstant(abs, abs.type), mkConstant(rep, rep.type)];
  const a = mkVariable('a', type);
  const repA = mkApplication(outward, a);
  const r = mkVariable('r', repA.type);
  const [absRep, repAbs] = [
    mkEquation(mkApplication(inward, repA), a),
    mkEquation(mkApplication(predicate, r), mkEquation(mkApplication(outward, mkApplication(inward, r)), r)),
  ].map((concl, i) => conclude(theory, hyps, concl, 'EXTENSION', witness ? [witness] : NONE, i));
  return { theory, operator: type.operator, abs, rep, absRep: absRep!, repAbs: repAbs! };
}

/** From ⊢ P t, a new type in bijection with P, which must be closed and have no type variables but the parameters. */
export function defineType(parent: Theory, given: TypeNames, witness: Theorem): DefinedType {
  const names = checkTypeNames(given);
  const { hyps, concl } = heldIn(checkTheory(parent), witness);
  if (hyps[0]) refuse('typedef-no-hypotheses', 'the witness theorem has a hypothesis', hyps[0]);
  if (concl.kind !== 'app')
    refuse('typedef-application', 'the witness theorem is not of the form P t', concl);
  requireDefining(concl.fn, 'typedef-closed', 'typedef-type-variables', names.parameters);
  return bijection(parent, names, concl.fn, NONE, witness);
}
