// Identifiers that another system will read, one for each of our names.
import type { Term, Variable } from '../../../spec/language/term.js';
import { typeKey } from '../../../spec/language/type.js';

/** The last component of a name, with only letters, digits and underscores left, starting with a letter. */
export function plainWord(name: string, fallback: string, primes: boolean = false): string {
  if (/^[A-Za-z][A-Za-z0-9]*$/.test(name)) return name;
  const word = name.replace(/^.*\.(?=.)/s, '').replace(primes ? /[^\w']/g : /\W/g, '');
  return /^[A-Za-z]/.test(word) ? word.replace(/_+$/, '') : fallback;
}

/** Gives each key a word of its own. */
export class Names {
  readonly #given = new Map<string, string>();
  readonly #taken: Set<string>;

  constructor(
    reserved: Iterable<string> = [],
    /** Words that are taken elsewhere. */
    readonly outer?: Names,
  ) {
    this.#taken = new Set(reserved);
  }

  get(key: string): string | undefined {
    return this.#given.get(key);
  }

  #isTaken(word: string): boolean {
    return this.#taken.has(word) || (this.outer !== undefined && this.outer.#isTaken(word));
  }

  of(key: string, wish: () => string, isBarred?: (word: string) => boolean): string {
    let word = this.#given.get(key);
    if (word === undefined) {
      const stem = (word = wish());
      for (let count = 2; this.#isTaken(word) || isBarred?.(word); count++) word = `${stem}_${count}`;
      this.#taken.add(word);
      this.#given.set(key, word);
    }
    return word;
  }
}

const keys = new WeakMap<Variable['type'], { readonly own: string; readonly byName: Map<string, string> }>();

/** Equal exactly for equal variables, or equal instances of constants. A key is made once, since tables hash it once. */
export function atomKey({ name, type }: Pick<Variable, 'name' | 'type'>): string {
  let known = keys.get(type);
  if (!known) keys.set(type, (known = { own: typeKey(type), byName: new Map() }));
  let key = known.byName.get(name);
  if (key === undefined) known.byName.set(name, (key = `${known.own} ${name}`));
  return key;
}

/** The free variables by key, in order of first occurrence. It takes time that follows the size of the term. */
export function freeVariablesByKey(whole: Term): Map<string, Variable> {
  const [free, bound] = [new Map<string, Variable>(), new Map<string, number>()];
  (function visit(term: Term): void {
    if (term.kind === 'app') return (visit(term.fn), visit(term.arg));
    if (term.kind === 'const') return;
    const key = atomKey(term.kind === 'var' ? term : term.variable);
    const depth = bound.get(key) ?? 0;
    if (term.kind === 'var') return void (depth === 0 && free.set(key, term));
    bound.set(key, depth + 1);
    visit(term.body);
    bound.set(key, depth);
  })(whole);
  return free;
}
