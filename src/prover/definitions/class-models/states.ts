// Instances, states and transitions (Brucker, Tuong and Wolff §3).
import { definition, type Command } from './certificate.js';
import { ClassModel, ROOT, type Association, type ItemOf } from './class-table.js';
import { reference, STATE } from './classes.js';
import { conjunction } from './environment.js';
import type { Compiler } from './expressions/compiler.js';
import { LIFE } from './prelude.js';
import type { Links, Slots } from './syntax.js';
import type { Word } from './words.js';

type Instance = ItemOf<'Instance'> & { readonly id: number };

export class States {
  readonly model: ClassModel;
  readonly #compiler: Compiler;
  readonly #instances: ReadonlyMap<string, Instance>;

  constructor(compiler: Compiler) {
    [this.#compiler, this.model] = [compiler, compiler.model];
    this.#instances = new Map(
      this.model.all('Instance').map((each, id) => [each.name.text, { ...each, id }]),
    );
  }

  #instance(word: Word): Instance {
    return (
      this.#instances.get(word.text) ?? this.model.fail(word, 'ocl-name', `there is no object ${word.text}`)
    );
  }

  #named(word: Word): ItemOf<'State'> {
    return (
      this.model.all('State').find(({ name }) => name.text === word.text) ??
      this.model.fail(word, 'ocl-name', `there is no state ${word.text}`)
    );
  }

  constant(word: Word): string {
    return `"state ${this.#named(word).name.text}"`;
  }

  /** The objects of a kind that a state has, each with its value as one of that class. */
  objectsIn(state: Word, kind: string): (readonly [name: string, term: string])[] {
    return this.#named(state)
      .objects.map(([each]) => this.#instance(each))
      .filter(({ actual }) => this.model.isKindOf(actual.text, kind))
      .map(({ name, actual, id }) => [name.text, `(Val ${reference(kind, actual.text, id)})`]);
  }

  #reference({ name, type, actual, id }: Instance): Command {
    if (!this.model.isKindOf(this.model.classNamed(actual), this.model.classNamed(type)))
      this.model.fail(actual, 'ocl-type', `${actual.text} is no kind of ${type.text}`);
    return definition(name, `\`instance ${name.text}\` = Val ${reference(type.text, actual.text, id)}`);
  }

  /** The object in the universe. An attribute that is not given is null. */
  #object(word: Word, changes: Slots): string {
    const { actual, slots, id } = this.#instance(word);
    const attributes = this.model.attributesOf(actual.text);
    for (const some of [slots, changes])
      this.model.requireDistinct(
        some.map(([name]) => name),
        'value',
      );
    const [stray] =
      [...slots, ...changes].find(([name]) => !attributes.some((each) => each.name === name.text)) ?? [];
    if (stray) this.model.fail(stray, 'ocl-name', `${actual.text} has no attribute ${stray.text}`);
    const values = attributes.map(({ name, type }) => {
      const [, value] = [...changes, ...slots].find(([given]) => given.text === name) ?? [];
      return value ? this.#compiler.as(type, value, { variables: new Map() }) : 'Null';
    });
    return [`"new ${actual.text}"`, id, ...values].join(' ');
  }

  instances(): Command[] {
    const references = [...this.#instances.values()].map((each) => this.#reference(each));
    // An object that is in no state is checked all the same.
    for (const { name } of this.#instances.values()) this.#object(name, []);
    return references;
  }

  /** The objects in the order of the ends: as they are written if that fits, or else in the nearest order that does. */
  #fitted(objects: readonly Instance[], ends: Association['ends']): Instance[] | undefined {
    if (ends.length === 0) return objects.length === 0 ? [] : undefined;
    for (const [i, each] of objects.entries()) {
      const rest =
        this.model.isKindOf(each.actual.text, ends[0]!.owner.text) &&
        this.#fitted(objects.toSpliced(i, 1), ends.slice(1));
      if (rest) return [each, ...rest];
    }
    return undefined;
  }

  #tuples({ from, to, via }: Links, present: ReadonlySet<string>): (readonly [Association, string[]])[] {
    const { model } = this;
    const association =
      model.associations.find(({ name }) => name.text === via.text) ??
      model.fail(via, 'ocl-name', `there is no association ${via.text}`);
    const owners = association.ends.map(({ owner }) => owner.text);
    const absent = [from, ...to.flat()].find(({ text }) => !present.has(text));
    if (absent) model.fail(absent, 'ocl-name', `${absent.text} is not in this state`);
    const isOneLink = owners.length > 2 && to.every(({ length }) => length === 1);
    return (isOneLink ? [to.flat()] : to).map((others) => {
      const objects =
        (others.length + 1 === owners.length &&
          this.#fitted(
            [from, ...others].map((each) => this.#instance(each)),
            association.ends,
          )) ||
        model.fail(
          others[0] ?? from,
          'ocl-type',
          `${via.text} is between ${owners.slice(0, -1).join(', ')} and ${owners.at(-1)}`,
        );
      return [association, objects.map(({ actual, id }) => reference(ROOT, actual.text, id))];
    });
  }

  /** A link of more than two ends gets a number that no object has, and a pair for each end. */
  #links({ objects, links }: ItemOf<'State'>): string[] {
    const present = new Set(objects.map(([{ text }]) => text));
    const tuples = links.flatMap((each) => this.#tuples(each, present));
    const distinct = new Map(
      tuples.map(([{ number }, ends]) => [[number, ...ends].join(), { number, ends }]),
    );
    return [...distinct.values()].flatMap(({ number, ends }, i) =>
      ends.length === 2
        ? [`(${number}, ${ends.join(', ')})`]
        : ends.map(
            (end, side) => `(${number + side}, ${reference(ROOT, ROOT, this.#instances.size + i)}, ${end})`,
          ),
    );
  }

  state(state: ItemOf<'State'>): Command {
    const [{ name, objects }, { model }] = [state, this];
    model.requireDistinct(
      objects.map(([each]) => each),
      'object',
    );
    for (const [each, , kind] of objects)
      if (kind && !model.isKindOf(this.#instance(each).actual.text, model.classNamed(kind)))
        model.fail(each, 'ocl-type', `${each.text} is no kind of ${kind.text}`);
    const heap = objects.map(([each, changes]) => this.#object(each, changes));
    return definition(
      name,
      `\`state ${name.text}\` = (([${heap.join(',\n  ')}],\n  [${this.#links(state).join(', ')}]) : ${STATE})`,
    );
  }

  /** That both states are well formed; which objects are new, deleted and maintained; and that the rest are as they were. */
  transition({ name, states }: ItemOf<'Transition'>, index: number): Command[] {
    const constants = states.map((each) => this.constant(each));
    const [before, now] = states.map(
      (each) =>
        new Map(
          this.#named(each).objects.map(([object, changes]) => [object.text, this.#object(object, changes)]),
        ),
    ) as [Map<string, string>, Map<string, string>];
    const objects = [...new Map(states.flatMap((each) => this.objectsIn(each, ROOT)))];
    const lives = objects.map(([each, term]) => {
      const life = LIFE[before.has(each) ? (now.has(each) ? 'oclIsMaintained' : 'oclIsDeleted') : 'oclIsNew'];
      return `("ocl: life" ${life} ${constants.join(' ')} ${term})`;
    });
    const changed = objects.filter(
      ([each]) => before.has(each) && now.has(each) && before.get(each) !== now.get(each),
    );
    return Object.entries({
      'well formed': constants.map((each) => `"ocl: well formed" ${each}`).join(' /\\ '),
      objects: `${conjunction(lives)} = Val T`,
      frame: `"ocl: modified only" ${constants.join(' ')} (Val (fs_of [${changed.map(([, term]) => term).join(', ')}])) = Val T`,
    }).map(([what, claim]) => ({
      kind: 'theorem',
      offset: name.offset,
      name: `transition ${index + 1}: ${what}`,
      claim,
    }));
  }
}
