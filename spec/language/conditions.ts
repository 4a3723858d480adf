// The side conditions by name. A name is also the kernel's error code and a row of the audit's coverage.
import { restrictionMeanings } from './restrictions.js';

export const sideConditions = {
  'type-declared': 'every type operator belongs to the theory',
  'type-arity': 'every type operator has its declared number of arguments',
  'constant-declared': 'every constant belongs to the theory',
  'constant-instance': 'every constant stands at an instance of its declared type',
  'application-function': 'only functions are applied',
  'application-argument': 'an argument has the type that its function takes',
  'binder-variable': 'an abstraction binds a variable',

  'trans-equations': 'both premises are equations',
  'trans-middle': 'the middle terms are alpha-equivalent',
  'mk-comb-equations': 'both premises are equations',
  'mk-comb-types': 'the functions take the type of the arguments',
  'abs-variable': 'the abstracted term is a variable',
  'abs-equation': 'the premise is an equation',
  'abs-not-free': 'the abstracted variable is free in no hypothesis',
  'beta-redex': 'the term is an abstraction applied to an argument',
  'beta-trivial': 'the argument is the bound variable',
  'assume-boolean': 'the assumed term is boolean',
  'eq-mp-equation': 'the first premise is an equation',
  'eq-mp-match': 'the second premise is the left side of the first',
  'inst-variables': 'only variables are replaced',
  'inst-types': 'a replacement has the type of its variable',
  'inst-distinct': 'no variable is replaced twice',
  'inst-type-variables': 'only type variables are replaced',
  'inst-type-distinct': 'no type variable is replaced twice',
  'sym-equation': 'the premise is an equation',
  'axiom-boolean': 'an axiom is boolean',

  'constant-fresh': 'a new constant has a name of its own',
  'type-fresh': 'a new type operator has a name of its own',
  'definition-closed': 'the defining term has no free variable',
  'definition-type-variables': "the constant's type shows every type variable of the defining term",
  'specification-witnesses': 'the hypotheses give exactly one witness for each of the distinct variables',
  'specification-witness-closed': 'no witness has a free variable',
  'specification-type-variables': "a constant's type shows every type variable of its witness",
  'specification-closed': 'the property has no free variables but the specified ones',
  'typedef-no-hypotheses': 'the witness theorem has no hypotheses',
  'typedef-application': 'the witness theorem is a predicate applied to a term',
  'typedef-closed': 'the predicate has no free variable',
  'typedef-parameters-distinct': 'the type parameters are distinct',
  'typedef-type-variables': 'every type variable of the predicate is a parameter',

  'definition-definable': 'the defined symbol was declared so that it could be defined',
  'definition-type': 'the defining term has the type of the constant, or for a type is a predicate',
  'definitions-orthogonal': 'no two definitions have a common instance',
  'dependencies-terminate': 'no chain of dependencies goes on for ever',
  'premise-in-theory': 'the theory extends that of each premise',

  'subst-equations': 'each premise but the first is an equation',
  'subst-markers': 'the markers are distinct variables, one of the type of each equation',
  'subst-template': 'the template with the left sides put in is the first premise',
  'inst-type-spares-hypotheses': 'no replaced type variable occurs in a hypothesis',
  'inst-type-apart': 'distinct free variables stay distinct',
  'disch-boolean': 'the discharged term is boolean',
  'mp-implication': 'the first premise is an implication',
  'mp-match': 'the second premise is the antecedent of the first',

  'fact-known': 'the fact is one of the axioms or definitions of the calculus',
  'existence-quantified': 'the premise says that something exists, in the form that the principle asks for',
  'existence-no-hypotheses': 'the theorem that something exists has no hypotheses',
  'existence-closed': 'the theorem that something exists has no free variable',
  'existence-type-variables': 'each new symbol shows every type variable of the theorem that it exists',

  'ext-applied': 'the premise equates two functions at one variable',
  'ext-not-free': 'that variable is free in no hypothesis',
  'ext-functions-not-free': 'that variable is free in neither function',
  'inst-spares-hypotheses': 'no replaced variable is free in a hypothesis',

  'alpha-equal': 'the two terms are alpha-equivalent',
  'binder-polymorphic': 'the binder is a constant that takes a function on a type variable',
  'eq-imp-equivalence': 'the premise is an equation of formulas',
  'imp-antisym-implications': 'both premises are implications',
  'imp-antisym-match': 'each premise is the converse of the other',
  'quantifier-abstraction': 'the quantifier is applied to an abstraction',
  'instance-type': 'the term has the type of the quantified variable',
  'spec-universal': 'the premise is universally quantified',
  'gen-variable': 'only variables are generalized',
  'gen-not-free': 'a generalized variable is free in no hypothesis',
  'exists-existential': 'the claim is existentially quantified',
  'exists-match': 'the premise is the body of the claim with the witness put in',
  'choose-existential': 'the first premise is existentially quantified',
  'choose-variable': 'the chosen term is a variable',
  'choose-existential-not-free': 'the chosen variable is not free in the existential formula',
  'choose-conclusion-not-free': 'the chosen variable is not free in the conclusion',
  'choose-hypotheses-not-free': 'the chosen variable is free in no other hypothesis of the second premise',
  'conjunct-conjunction': 'the premise is a conjunction',
  'disj-boolean': 'the new disjunct is boolean',
  'disj-cases-disjunction': 'the first premise is a disjunction',
  'disj-cases-match': 'both cases have the same conclusion',
  'not-intro-implication': 'the premise is an implication',
  'not-intro-falsity': 'the premise implies falsity',
  'not-elim-negation': 'the premise is a negation',
  'ccontr-boolean': 'the claim is boolean',
  'ccontr-falsity': 'the premise concludes falsity',

  'compute-laws': 'the characteristic equations are all there, each as it should be',
  'compute-laws-no-hypotheses': 'no characteristic equation has a hypothesis',
  'compute-equations':
    'a code equation equates a constant, applied to one or more variables for values, to a value',
  'compute-no-hypotheses': 'no code equation has a hypothesis',
  'compute-parameters-distinct': 'the parameters of a code equation are distinct',
  'compute-expression': 'what is computed is made of variables, numerals, let and calls of constants',
  'compute-closed': 'what is computed has no free variable but the parameters of its equation',
  'compute-known': 'each function that is called is a primitive or has a code equation',
  'compute-instance': 'a function has one type in all its code equations and calls',
  'compute-arity': 'a function is given all its arguments, and a variable none',

  'rule-allowed': 'the theory has asked for the opt-in rule',
  'local-typedef-morphisms': "abs and rep are variables between a type variable and the set's type",
  'local-typedef-inhabited': 'the first premise says that something is in the set',
  'local-typedef-set': 'the type variable does not occur in the set',
  'local-typedef-conclusion': 'the type variable does not occur in the conclusion',
  'local-typedef-hypotheses': 'the type variable occurs in no other hypothesis',
  'unoverload-template': 'the premise is the formula with the constant for the variable',
  'unoverload-no-hypotheses': 'the unoverloaded theorem has no hypotheses',
  'unoverload-unconstrained': 'the constant is declared, and no definition covers this instance',
  'unoverload-absent': 'the constant is gone from the formula',
  'unoverload-independent': 'nothing in the formula depends on the constant',
  'unoverload-definitional': 'no axiom speaks of a symbol that can be overloaded, at any type',
} as const;

export const conditionMeanings = { ...sideConditions, ...restrictionMeanings } as const;

export type Condition = keyof typeof conditionMeanings;

/** The conditions that arose, and whether each was met. */
export type Conditions = Readonly<Partial<Record<Condition, boolean>>>;

export const brokenIn = (conditions: Conditions): Condition[] =>
  (Object.keys(conditions) as Condition[]).filter((name) => !conditions[name]);

/** A condition is met when it is met wherever it arose. */
export function allOf(parts: readonly Conditions[]): Conditions {
  const joined: Partial<Record<Condition, boolean>> = {};
  for (const part of parts) {
    for (const name of Object.keys(part) as Condition[]) joined[name] = (joined[name] ?? true) && part[name];
  }
  return joined;
}
