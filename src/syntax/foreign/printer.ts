// Terms in another prover's notation. Nothing is left to its precedences, and no type to its guesses.
//
// Those parsers tell variables apart by name alone, so where one name has two types the later variable is renamed.
import type { Abstraction, Constant, Term, Variable } from '../../../spec/language/term.js';
import type { Signature } from '../../../spec/language/theory.js';
import { functionParts, tyvar, typeVariables, type Type } from '../../../spec/language/type.js';
import { isIff } from '../printer/lexicon.js';
import { atomKey, freeVariablesByKey, Names, plainWord } from './names.js';
import type { Notation } from './provers.js';
import { spineOf } from './spine.js';

const BUILT_IN_TYPES = ['bool', 'ind', '->'];

/** After how many arguments their types fix the instance of a constant. */
function argumentsNeeded(generic: Type): number {
  let [open, count] = [typeVariables(generic), 0];
  for (let parts = functionParts(generic); open.length > 0; parts = functionParts(parts.range), count++) {
    if (!parts) return Infinity;
    const shown = typeVariables(parts.domain);
    open = open.filter((name) => !shown.includes(name));
  }
  return count;
}

/** Those of one term, by their keys: their names, and how many binders each has above the part at hand. */
interface Variables {
  readonly names: Names;
  readonly depths: Map<string, number>;
}

const nameOf = (x: Variable, key: string, names: Names): string =>
  names.of(key, () => plainWord(x.name, 'v', true));

export class ForeignPrinter {
  readonly #typeNames: Names;
  readonly #constantNames: Names;
  readonly #constants = new Map<string, { word: string; needs: number }>();
  readonly #types = new WeakMap<Type, string>();

  constructor(
    readonly notation: Notation,
    readonly signature: Signature,
  ) {
    this.#typeNames = new Names(notation.reserved);
    this.#constantNames = new Names([...notation.reserved, ...Object.values(notation.constants)]);
    for (const { name, arity } of signature.types) this.#operator(name, arity);
    for (const { name, type } of signature.constants) {
      const word = Object.hasOwn(notation.constants, name)
        ? notation.constants[name]!
        : notation.mention(this.#constant(name));
      this.#constants.set(name, { word, needs: argumentsNeeded(type) });
    }
  }

  #constant(name: string): string {
    return this.#constantNames.of(name, () => plainWord(name, 'c', true), this.notation.isTaken);
  }

  #operator(name: string, arity: number): string {
    const isTaken = (word: string): boolean => this.notation.isTaken?.(word, arity) ?? false;
    return BUILT_IN_TYPES.includes(name)
      ? name
      : this.#typeNames.of(`t ${name}`, () => plainWord(name, 't'), isTaken);
  }

  #arguments(args: readonly Type[]): string {
    return args.length > 0 ? `(${args.map((arg) => this.type(arg)).join(', ')}) ` : '';
  }

  /** What the prover must be told before it can read terms over the signature. */
  declarations(): string[] {
    const { notation, signature } = this;
    const parameters = (arity: number): Type[] =>
      Array.from({ length: arity }, (_, i) => tyvar(i < 26 ? String.fromCharCode(97 + i) : `a${i}`));
    return [
      ...signature.types
        .filter(({ name }) => !BUILT_IN_TYPES.includes(name))
        .map(({ name, arity }) =>
          notation.declareType(this.#operator(name, arity), arity, this.#arguments(parameters(arity))),
        ),
      ...signature.constants
        .filter(({ name }) => !Object.hasOwn(notation.constants, name))
        .map(({ name, type }) => notation.declareConstant(this.#constant(name), this.type(type))),
    ];
  }

  type(type: Type): string {
    let text = this.#types.get(type);
    if (text === undefined) this.#types.set(type, (text = this.#spell(type)));
    return text;
  }

  #spell(type: Type): string {
    const { name } = type;
    if (type.kind === 'tyvar')
      return this.#typeNames.of(`v ${name}`, () => this.notation.typeVariable(plainWord(name, 'a')));
    if (name !== '->') return this.#arguments(type.args) + this.#operator(name, type.args.length);
    const args = type.args.map((arg) => this.type(arg));
    return `${functionParts(type.args[0]!) ? `(${args[0]})` : args[0]} ${this.notation.arrow} ${args[1]}`;
  }

  term(whole: Term): string {
    const names = new Names([], this.#constantNames);
    const variables: Variables = { names, depths: new Map() };
    for (const x of freeVariablesByKey(whole).values()) nameOf(x, atomKey(x), names);
    return this.#print(whole, variables);
  }

  #typed(word: string, type: Type): string {
    return `(${word} ${this.notation.colon} ${this.type(type)})`;
  }

  #binding(symbol: string, { variable: x, body }: Abstraction, variables: Variables): string {
    const key = atomKey(x);
    const depth = variables.depths.get(key) ?? 0;
    const start = `(${symbol}${nameOf(x, key, variables.names)} ${this.notation.colon} ${this.type(x.type)}. `;
    variables.depths.set(key, depth + 1);
    const text = `${start}${this.#print(body, variables)})`;
    variables.depths.set(key, depth);
    return text;
  }

  #special(head: Constant, args: readonly Term[], variables: Variables): string | undefined {
    const { infixes, binders } = this.notation;
    const symbol = isIff(head) ? '<=>' : head.name;
    const a = args[0]!;
    if (args.length === 2 && head.name !== '<=>' && Object.hasOwn(infixes, symbol))
      return `(${this.#print(a, variables)} ${infixes[symbol]} ${this.#print(args[1]!, variables)})`;
    if (args.length === 1 && a.kind === 'abs' && Object.hasOwn(binders, symbol))
      return this.#binding(binders[symbol]!, a, variables);
    if (args.length === 1 && symbol === '~') return `(~ ${this.#print(a, variables)})`;
    if (args.length !== 3 || symbol !== 'if') return undefined;
    const parts = args.map((arg) => this.#print(arg, variables));
    return `(if ${parts[0]} then ${parts[1]} else ${parts[2]})`;
  }

  /** Before `count` arguments. */
  #head(head: Variable | Constant | Abstraction, count: number, variables: Variables): string {
    if (head.kind === 'abs') return this.#binding(this.notation.lambda, head, variables);
    if (head.kind === 'const') {
      const { word, needs } = this.#constants.get(head.name)!;
      return count < needs ? this.#typed(word, head.type) : word;
    }
    const key = atomKey(head);
    const word = nameOf(head, key, variables.names);
    return variables.depths.get(key) ? word : this.#typed(word, head.type);
  }

  #print(term: Term, variables: Variables): string {
    if (term.kind !== 'app') return this.#head(term, 0, variables);
    const { head, args } = spineOf(term);
    const special = head.kind === 'const' ? this.#special(head, args, variables) : undefined;
    if (special !== undefined) return special;
    let text = this.#head(head, args.length, variables);
    for (const arg of args) text += ` ${this.#print(arg, variables)}`;
    return `(${text})`;
  }
}
