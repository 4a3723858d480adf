// A theory leaves things open: the sizes of types, the values of symbols, the choice function.
// A model is a set of answers. They are asked for only when a value is needed, so a search covers every model
// without listing the answers that make no difference.
import type { Constant, Variable } from '../language/term.js';
import { typeKey, type Type } from '../language/type.js';
import type { Element } from './value.js';

export type Question =
  /** How many elements has this type? */
  | { readonly kind: 'size'; readonly type: Type }
  /** In a general model, how are its elements ordered? */
  | { readonly kind: 'order'; readonly type: Type }
  /** What is this symbol's value at these arguments? */
  | { readonly kind: 'value'; readonly symbol: Variable | Constant; readonly args: readonly Element[] };

export interface Decision {
  readonly question: Question;
  readonly answer: Element;
}

/** Picks an option by its index, the same for the same question. Not `complete`: more options exist. */
export type Decide = (question: Question, options: readonly Element[], complete: boolean) => number;

export function questionKey(question: Question): string {
  if (question.kind !== 'value') return `${question.kind} ${typeKey(question.type)}`;
  const { symbol, args } = question;
  return `${symbol.kind} ${JSON.stringify([symbol.name, args])} ${typeKey(symbol.type)}`;
}

/** The model that gives the listed answers, and the first option to any other question. */
export function answering(decisions: readonly Decision[]): Decide {
  const answers = new Map(
    decisions.map(({ question, answer }) => [questionKey(question), JSON.stringify(answer)]),
  );
  return (question, options) => {
    const answer = answers.get(questionKey(question));
    return Math.max(
      0,
      options.findIndex((option) => JSON.stringify(option) === answer),
    );
  };
}

export interface Branch<T> {
  readonly result: T;
  readonly decisions: readonly Decision[];
  /** Every question on this branch had all its options listed. */
  readonly complete: boolean;
}

/** Runs a computation once for each way of answering the questions that it asks, first options first. */
export function* branches<T>(run: (decide: Decide) => T): Generator<Branch<T>> {
  const path: { index: number; count: number }[] = [];
  do {
    const asked = new Map<string, number>();
    const decisions: Decision[] = [];
    let complete = true;
    const result = run((question, options, listed) => {
      const key = questionKey(question);
      if (!asked.has(key)) {
        const { index } = (path[asked.size] ??= { index: 0, count: options.length });
        asked.set(key, index);
        decisions.push({ question, answer: options[index]! });
        complete &&= listed;
      }
      return asked.get(key)!;
    });
    yield { result, decisions, complete };
    while (path.length > 0 && ++path.at(-1)!.index === path.at(-1)!.count) path.pop();
  } while (path.length > 0);
}

/** One model out of all, picked by a number: each answer is a hash of the number and the question. */
export function sampled(seed: number): Decide {
  return (question, options) => {
    let hash = 0x811c9dc5;
    for (const character of `${seed} ${questionKey(question)}`)
      hash = Math.imul(hash ^ character.codePointAt(0)!, 0x01000193);
    hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d);
    return ((hash ^ (hash >>> 12)) >>> 0) % options.length;
  };
}
