// The objects of the article machine, and its faults.
import type * as kernel from '../kernel/index.js';

/** A fault in an article. The reader adds the line. */
export class ArticleError extends Error {
  constructor(
    readonly code: string,
    message: string,
    readonly subjects: readonly kernel.Term[] = [],
  ) {
    super(message);
  }
}

/** An external type operator has no declared arity, so it becomes one of the kernel's only when it is applied. */
export type Operator = kernel.TypeOperator | string;

export interface Contents {
  number: number;
  name: string;
  list: Cons | undefined;
  'type operator': Operator;
  type: kernel.Type;
  constant: kernel.Constant;
  variable: kernel.Variable;
  term: kernel.Term;
  theorem: kernel.Theorem;
}

export type Sort = keyof Contents;

export interface Obj {
  readonly sort: Sort;
  readonly value: Contents[Sort];
}

export interface Cons {
  readonly head: Obj;
  readonly tail: Cons | undefined;
}

export const object = <S extends Sort>(sort: S, value: Contents[S]): Obj => ({ sort, value });

export const EMPTY_LIST = object('list', undefined);

export const listOf = (items: readonly Obj[]): Obj =>
  object(
    'list',
    items.reduceRight<Cons | undefined>((tail, head) => ({ head, tail }), undefined),
  );

function misplaced(sort: Sort, given: Obj): never {
  throw new ArticleError('object-sort', `expected a ${sort}, found a ${given.sort}`);
}

export const contents = <S extends Sort>(sort: S, given: Obj): Contents[S] =>
  given.sort === sort ? (given.value as Contents[S]) : misplaced(sort, given);

export function itemsOf<T>(list: Obj, read: (item: Obj) => T): T[] {
  const items: T[] = [];
  for (let cell = contents('list', list); cell; cell = cell.tail) items.push(read(cell.head));
  return items;
}

/** The cells of a list of two objects. */
export function asPair(list: Obj): Cons & { readonly tail: Cons } {
  const cell = contents('list', list);
  if (!cell?.tail || cell.tail.tail) throw new ArticleError('object-sort', 'expected a list of two objects');
  return cell as Cons & { readonly tail: Cons };
}

export const asName = (given: Obj): string => contents('name', given);
export const asType = (given: Obj): kernel.Type => contents('type', given);
export const asVariable = (given: Obj): kernel.Variable => contents('variable', given);
export const asTerm = (given: Obj): kernel.Term => contents('term', given);
