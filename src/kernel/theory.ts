// Theories: immutable points in a history of extensions, which may branch and merge.
import type { Extension } from './extension.js';
import { foreign, isObject, seal } from './guard.js';

/** A run of theories, each extending the one before. The first extension of a theory continues its line. */
interface Line {
  length: number;
}

type Parents = readonly [] | readonly [Theory] | readonly [Theory, Theory];

class Theory {
  readonly #line: Line;
  readonly #position: number;
  /** How far along each other line this theory's ancestors reach. */
  readonly #reach: ReadonlyMap<Line, number>;

  readonly parents: readonly Theory[];
  /** What this theory adds to its parents. */
  readonly extension: Extension;
  /** Whether its theorems keep their proofs. */
  readonly recordsProofs: boolean;
  /** @internal Above that of each parent. */
  readonly height: number;
  /** @internal */
  readonly asOrigins: Origins = Object.freeze({ theory: this, others: undefined });

  /** @internal */
  constructor(parents: Parents, describe: (self: Theory) => Extension) {
    const { 0: first, 1: second } = parents;
    if (first && !second && first.#position === first.#line.length) {
      this.#line = first.#line;
      this.#reach = first.#reach;
    } else {
      this.#line = { length: 0 };
      this.#reach = Theory.#reachThrough(parents);
    }
    this.#position = ++this.#line.length;
    this.height = 1 + Math.max(first?.height ?? 0, second?.height ?? 0);
    this.parents = Object.freeze(parents);
    this.extension = Object.freeze(describe(this));
    this.recordsProofs =
      this.extension.kind === 'recording' || !!first?.recordsProofs || !!second?.recordsProofs;
    Object.freeze(this);
  }

  static #reachThrough(parents: Parents): Map<Line, number> {
    const reach = new Map<Line, number>();
    for (const parent of parents) {
      for (const [line, position] of [...parent.#reach, [parent.#line, parent.#position] as const]) {
        reach.set(line, Math.max(position, reach.get(line) ?? 0));
      }
    }
    return reach;
  }

  /** @internal */
  static readonly check = (value: unknown): Theory =>
    isObject(value) && #line in value ? value : foreign('a theory');

  /** @internal */
  static readonly includes = (a: Theory, b: Theory): boolean =>
    b.#position <= (a.#line === b.#line ? a.#position : (a.#reach.get(b.#line) ?? 0));
}
seal(Theory);
export type { Theory };

export const checkTheory: (value: unknown) => Theory = Theory.check;

/** Whether `a` is `b`, or comes from it by extensions and merges. */
export const includes: (a: Theory, b: Theory) => boolean = Theory.includes;

/** It keeps `parents`. `describe` may make symbols that belong to the new theory. All checks come before this call. */
export function newTheory<E extends Extension>(
  parents: Parents,
  describe: (self: Theory) => E,
): Theory & { readonly extension: E } {
  return new Theory(parents, describe) as Theory & { readonly extension: E };
}

/** The theory of booleans, functions and equality, which all others extend. */
export const rootTheory: Theory = newTheory([], () => ({ kind: 'root' }));

/** The latest theories in which the symbols of a term or type were made. Nearly always there is one. */
export interface Origins {
  readonly theory: Theory;
  readonly others: Origins | undefined;
}

const AT_ROOT = rootTheory.asOrigins;

export function joinOrigins(a: Origins, b: Origins): Origins {
  if (a === b || b === AT_ROOT) return a;
  return a === AT_ROOT ? b : joinDistinct(a, b);
}

function joinDistinct(a: Origins, b: Origins): Origins {
  if (a.others === undefined && b.others === undefined) {
    if (includes(a.theory, b.theory)) return a;
    if (includes(b.theory, a.theory)) return b;
  }
  return latest(a, b);
}

function latest(...lists: Origins[]): Origins {
  const found = new Set<Theory>();
  for (const list of lists) for (let at: Origins | undefined = list; at; at = at.others) found.add(at.theory);
  const all = [...found];
  return all
    .filter((theory) => !all.some((other) => other !== theory && includes(other, theory)))
    .reduceRight<Origins | undefined>((others, theory) => Object.freeze({ theory, others }), undefined)!;
}

export function covers(theory: Theory, origins: Origins): boolean {
  for (let at: Origins | undefined = origins; at; at = at.others)
    if (!includes(theory, at.theory)) return false;
  return true;
}
