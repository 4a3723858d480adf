// Unification of types. Here a "type" may also be a constant's symbol: see graph.ts.
import { applyOperator, mkTypeVariable, typeReplacer, type Type } from '../type.js';

export class Unifier {
  readonly #bindings = new Map<Type, Type>();
  readonly #done = new Set<string>();

  #follow(start: Type): Type {
    let type = start;
    for (let next = this.#bindings.get(type); next; next = this.#bindings.get(type)) type = next;
    return type;
  }

  #occurs(variable: Type, type: Type): boolean {
    const reached = new Set<Type>(type.variables);
    for (const alpha of reached)
      for (const beta of this.#bindings.get(alpha)?.variables ?? []) reached.add(beta);
    return reached.has(variable);
  }

  /** After a failure the unifier is of no more use. */
  unify(left: Type, right: Type): boolean {
    const [a, b] = [this.#follow(left), this.#follow(right)];
    if (a === b) return true;
    if (b.kind === 'tyvar') return !this.#occurs(b, a) && this.#bindings.set(b, a).has(b);
    if (a.kind === 'tyvar') return this.unify(b, a);
    const pair = `${a.serial} ${b.serial}`;
    if (this.#done.has(pair)) return true;
    this.#done.add(pair);
    return a.operator === b.operator && a.args.every((arg, i) => this.unify(arg, b.args[i]!));
  }

  apply(types: readonly Type[]): Type[] {
    const results = new Map<Type, Type>();
    const resolve = (given: Type): Type => {
      const type = this.#follow(given);
      if (type.kind === 'tyvar' || type.variables.length === 0) return type;
      if (!results.has(type)) results.set(type, applyOperator(type.operator, type.args.map(resolve)));
      return results.get(type)!;
    };
    return types.map(resolve);
  }
}

/** Renames the variables of some types together, in order of first occurrence. */
export function renamed(types: readonly Type[], nameAt: (index: number) => string): Type[] {
  const variables = [...new Set(types.flatMap((type) => type.variables))];
  return types.map(typeReplacer(new Map(variables.map((alpha, i) => [alpha, mkTypeVariable(nameAt(i))]))));
}

// Two sets of variable names that cannot meet: what is stored has the first, and what looks it up the second.
export const asStored = (types: readonly Type[]): Type[] => renamed(types, (i) => `s${i}`);
export const asQuery = (types: readonly Type[]): Type[] => renamed(types, (i) => `q${i}`);

/** For people: 'a, 'b, …, 'z, 'a26, … */
export const asShown = (types: readonly Type[]): Type[] =>
  renamed(types, (i) => (i < 26 ? String.fromCharCode(97 + i) : `a${i}`));
