// The free variables of the term that is being drawn. A name is free at one type only, since few parsers could read
// anything else. The tables serve one term after another: an entry counts only if it bears the number of this one.
import { variable, type Variable } from '../../../spec/language/term.js';
import type { Shape } from './shapes.js';

interface Name {
  readonly text: string;
  readonly isConstant: boolean;
  /** The number of the last term in which it was free. */
  lastTerm: number;
  /** The names made of its first letter and a number. */
  readonly numbered: (Name | undefined)[];
}

export class FreeVariables {
  readonly #names = new Map<string, Name>();
  /** By the number of their shape. */
  readonly #ofShape: ({ readonly term: number; readonly variables: Variable[] } | undefined)[] = [];
  #term = 0;
  #count = 0;

  /** The names of `constants` are never given. */
  constructor(readonly constants: ReadonlySet<string>) {}

  /** Goes on to the next term. */
  clear(): void {
    this.#term++;
    this.#count = 0;
  }

  /** Undefined if there is none. */
  of(shape: Shape): Variable[] | undefined {
    const entry = this.#ofShape[shape.id];
    return entry?.term === this.#term ? entry.variables : undefined;
  }

  /** A new one, named as wished or else with a number. */
  add(shape: Shape, wish: string): Variable {
    const stem = this.#name(wish);
    let name = stem;
    for (let number = this.#count++; name.isConstant || name.lastTerm === this.#term; number++)
      name = stem.numbered[number] ??= this.#name(`${wish[0]}${number}`);
    name.lastTerm = this.#term;
    const x = variable(name.text, shape.type);
    const others = this.of(shape);
    if (others) others.push(x);
    else this.#ofShape[shape.id] = { term: this.#term, variables: [x] };
    return x;
  }

  #name(text: string): Name {
    let name = this.#names.get(text);
    if (!name) {
      name = { text, isConstant: this.constants.has(text), lastTerm: -1, numbered: [] };
      this.#names.set(text, name);
    }
    return name;
  }
}
