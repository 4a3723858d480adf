// Well-formedness of types, terms, sequents and theories (Gordon and Pitts §1.1.1 to §1.1.4; Arthan, Language).
import { allOf, brokenIn, type Conditions } from './conditions.js';
import { isInstance } from './instance.js';
import { termsOf, type Sequent } from './sequent.js';
import { isFormula, typeOf, type Term } from './term.js';
import { findConstant, findType, type Signature, type Theory } from './theory.js';
import { functionParts, sameType, type Type } from './type.js';

export function typeFormation(signature: Signature, type: Type): Conditions {
  if (type.kind === 'tyvar') return {};
  const declared = findType(signature, type.name);
  if (!declared) return { 'type-declared': false };
  return allOf([
    { 'type-declared': true, 'type-arity': declared.arity === type.args.length },
    ...type.args.map((arg) => typeFormation(signature, arg)),
  ]);
}

/** The conditions on a whole arise only when its parts are well formed. */
function given(parts: readonly Conditions[], whole: () => Conditions): Conditions {
  const inner = allOf(parts);
  return brokenIn(inner).length > 0 ? inner : { ...inner, ...whole() };
}

export function termFormation(signature: Signature, term: Term): Conditions {
  switch (term.kind) {
    case 'var':
      return typeFormation(signature, term.type);
    case 'const':
      return given([typeFormation(signature, term.type)], () => {
        const declared = findConstant(signature, term.name);
        if (!declared) return { 'constant-declared': false };
        return { 'constant-declared': true, 'constant-instance': isInstance(term.type, declared.type) };
      });
    case 'app':
      return given([termFormation(signature, term.fn), termFormation(signature, term.arg)], () => {
        const parts = functionParts(typeOf(term.fn));
        if (!parts) return { 'application-function': false };
        return {
          'application-function': true,
          'application-argument': sameType(parts.domain, typeOf(term.arg)),
        };
      });
    case 'abs':
      return given([termFormation(signature, term.variable), termFormation(signature, term.body)], () => ({
        'binder-variable': term.variable.kind === 'var',
      }));
  }
}

export const isWellFormedType = (signature: Signature, type: Type): boolean =>
  brokenIn(typeFormation(signature, type)).length === 0;

export const isWellFormedTerm = (signature: Signature, term: Term): boolean =>
  brokenIn(termFormation(signature, term)).length === 0;

export const isWellFormedSequent = (signature: Signature, sequent: Sequent): boolean =>
  termsOf(sequent).every((term) => isWellFormedTerm(signature, term) && isFormula(term));

export const areDistinct = (names: readonly string[]): boolean => new Set(names).size === names.length;

export const isWellFormedSignature = (signature: Signature): boolean =>
  areDistinct(signature.types.map(({ name }) => name)) &&
  areDistinct(signature.constants.map(({ name }) => name)) &&
  signature.constants.every(({ type }) => isWellFormedType(signature, type));

/** Well formed is not yet definitional: the principles in definitions/ have conditions of their own. */
export const isWellFormedTheory = (theory: Theory): boolean =>
  isWellFormedSignature(theory) &&
  theory.axioms.every((concl) => isWellFormedSequent(theory, { hyps: [], concl })) &&
  theory.definitions.every((definition) =>
    definition.kind === 'constant'
      ? isWellFormedTerm(theory, definition.constant) && isWellFormedTerm(theory, definition.body)
      : isWellFormedType(theory, definition.type) && isWellFormedTerm(theory, definition.predicate),
  );
