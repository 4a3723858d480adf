// One well-founded order on symbols, stable under instantiation.
// Soundness needs only that ranks never change. How they are chosen decides how often the order helps.
import { boolType, functionOperator, type Type, type TypeApplication, type TypeOperator } from '../type.js';

/** A rank is a level, and then the position in history. */
const LEVEL = 2 ** 26;

export class Order {
  readonly #ranks = new Map<TypeOperator, number>();
  readonly #overloaded = new Set<TypeOperator>();

  constructor() {
    this.addOnTop(boolType.operator);
    this.addOnTop(functionOperator);
  }

  /** Ranks an operator above all so far. An `overloaded` constant is measured by its type arguments alone. */
  addOnTop(operator: TypeOperator, overloaded: boolean = false): void {
    if (this.#ranks.has(operator)) return;
    const position = this.#ranks.size + 1;
    this.#ranks.set(operator, position * LEVEL + position);
    if (overloaded && operator.arity > 0) this.#overloaded.add(operator);
  }

  /** Ranks an operator as low as it can be while above the given ones. */
  addAbove(operator: TypeOperator, lower: readonly TypeOperator[]): void {
    const level = lower.reduce(
      (highest, other) => Math.max(highest, Math.floor(this.#rank(other) / LEVEL)),
      0,
    );
    if (!this.#ranks.has(operator)) this.#ranks.set(operator, level * LEVEL + this.#ranks.size + 1);
  }

  /** An operator met before it is ranked is ranked then. */
  #rank(operator: TypeOperator): number {
    this.addOnTop(operator);
    return this.#ranks.get(operator)!;
  }

  /** The lexicographic path order. */
  #above(s: Type, t: Type): boolean {
    if (s.kind === 'tyvar' || s === t) return false;
    if (t.kind === 'tyvar') return s.variables.includes(t);
    const aboveAll = (from: number): boolean => t.args.slice(from).every((arg) => this.#above(s, arg));
    const someReaches = (from: number): boolean =>
      s.args.slice(from).some((arg) => arg === t || this.#above(arg, t));
    if (s.operator !== t.operator)
      return this.#rank(s.operator) > this.#rank(t.operator) ? aboveAll(0) : someReaches(0);
    const i = s.args.findIndex((arg, at) => arg !== t.args[at]);
    return this.#above(s.args[i]!, t.args[i]!) ? aboveAll(i + 1) : someReaches(i + 1);
  }

  /** A ground symbol is measured by the greatest of `types`, and then by `tie`. */
  #measure(symbol: TypeApplication): { types: readonly Type[]; tie: number } {
    const overloaded = this.#overloaded.has(symbol.operator);
    return overloaded
      ? { types: symbol.args, tie: this.#rank(symbol.operator) }
      : { types: [symbol], tie: 0 };
  }

  /** Whether each instance of `from` is above that instance of `to`. */
  descends(from: Type, to: Type): boolean {
    const [a, b] = [this.#measure(from as TypeApplication), this.#measure(to as TypeApplication)];
    return b.types.every((t) => a.types.some((s) => (s === t ? a.tie > b.tie : this.#above(s, t))));
  }
}
