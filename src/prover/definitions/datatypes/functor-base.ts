// The registry of type constructors that recursion can pass through.
//
// Most are containers: a value is a shape, with an element at each of some positions. `at` lists the elements of one
// argument as an observation, which is a partial function from positions. All else follows from four laws. In the
// others, such as finite sets, the elements have no fixed places, and `at` lists them in some order or other.
import * as kernel from '../../../kernel/index.js';
import { current } from '../../rules/development.js';
import type { Theorem, Type } from '../../rules/terms.js';

export interface Container {
  /** The operator, applied to distinct type variables. */
  readonly type: Type;
  /** The places of the arguments that it can be mapped over. */
  readonly live: readonly number[];
  /** Takes a function for each of those, and then the value. */
  readonly map: kernel.Constant;
  readonly at: readonly kernel.Constant[];
  /** ⊢ map (λx. x) … v = v */
  readonly identity: Theorem;
  /** ⊢ map g … (map f … v) = map (λx. g (f x)) … v */
  readonly composition: Theorem;
  /** ⊢ atᵢ (map f … v) = OMAP fᵢ (atᵢ v) */
  readonly naturality: readonly Theorem[];
  /** ⊢ map (λx. one) … v = map (λx. one) … w ⇒ at₁ v = at₁ w ⇒ … ⇒ v = w */
  readonly extensionality: Theorem;
}

export interface Witness {
  /** Indices into `live`. */
  readonly needs: readonly number[];
  /** ⊢ ∀P₁ … Pₙ. (∃a. Pᵢ a) ∧ … ⇒ ∃v. (∀a. set₁ v a ⇒ P₁ a) ∧ …, with a premise for each that it needs. */
  readonly theorem: Theorem;
}

type Placed = 'naturality' | 'extensionality';

export interface Functor extends Omit<Container, Placed>, Partial<Pick<Container, Placed>> {
  readonly sets: readonly kernel.Constant[];
  readonly setDefinitions: readonly Theorem[];
  /** ⊢ map f … v = map g … v ⇔ ∀a. set v a ⇒ f a = g a, and the same with v for the right side. Unless it is a container, only ⇐. */
  readonly congruence: readonly Theorem[];
  /** ⊢ (∀b. setᵢ (map f … v) b ⇒ P b) ⇔ ∀a. setᵢ v a ⇒ P (fᵢ a) */
  readonly setMap: readonly Theorem[];
  readonly witnesses: Witness[];
}

export const isContainer = (functor: Functor): functor is Functor & Container => !!functor.naturality;

/** One that is no container may be made later than its type, and so in several theories. */
const functors = new WeakMap<kernel.TypeOperator, readonly Functor[]>();

export function restoreFunctor(functor: Functor): void {
  const { operator } = functor.type as kernel.TypeApplication;
  functors.set(operator, [functor, ...(functors.get(operator) ?? [])]);
}

export const functorOf = (type: Type, theory: kernel.Theory = current().theory): Functor | undefined =>
  (type.kind === 'tyapp' ? functors.get(type.operator) : undefined)?.find(
    (each) => isContainer(each) || kernel.extendsTheory(theory, each.map.theory),
  );
