// The classes of a model with their properties, checked for cycles and clashes; and OCL's types.
import { Source } from '../../../files/source.js';
import type { TypeName } from './expression-syntax.js';
import type { Item } from './syntax.js';
import type { Word } from './words.js';

/** `Void` is the type of null and invalid. Any other name is a class. */
export type OclType = string | { readonly enumeration: string } | Collection;

export interface Collection {
  readonly element: OclType;
  readonly isBag?: boolean;
}

export const ROOT = 'OclAny';

const BASIC: Readonly<Record<string, string>> = {
  Integer: 'int',
  String: 'num list',
  Boolean: 'bool',
  Void: 'unit',
};
const RESERVED = [...Object.keys(BASIC), 'Currency', 'Set', ROOT];
const MAX_CLASSES = 100;
const MAX_ENDS = 8;

export const isClass = (type: OclType): type is string =>
  typeof type === 'string' && !Object.hasOwn(BASIC, type);
export const isCollection = (type: OclType): type is Collection =>
  typeof type !== 'string' && 'element' in type;
export const showOclType = (type: OclType): string =>
  isCollection(type)
    ? `${type.isBag ? 'Bag' : 'Set'}(${showOclType(type.element)})`
    : typeof type === 'string'
      ? type
      : type.enumeration;

/** A bag is the set of its numbered copies: `Bag{a, a, b}` has (a, 0), (a, 1) and (b, 0). */
const memberType = ({ element, isBag }: Collection): string =>
  isBag ? `(${holType(element)}, num) prod` : holType(element);

/** The type in HOL of its values, with null and invalid. */
export const holType = (type: OclType): string =>
  `${isCollection(type) ? `${memberType(type)} finset` : typeof type === 'string' && !isClass(type) ? BASIC[type] : showOclType(type)} ocl`;

export interface Association extends ItemOf<'Association'> {
  /** What marks its links in a state. With more than two ends, each end has a number, from this one on. */
  readonly number: number;
}

export interface Property {
  readonly owner: string;
  readonly name: string;
  readonly type: OclType;
  /** Of a role: its association, and which end it is. */
  readonly link?: { readonly association: Association; readonly side: number };
}

export type ItemOf<K extends Item['kind']> = Extract<Item, { kind: K }>;

export class ClassModel {
  /** The root is first. */
  readonly classes: readonly string[];
  readonly properties: Property[] = [];
  readonly associations: Association[] = [];
  readonly #parents = new Map<string, string>();
  readonly #attributes = new Map<string, readonly Property[]>();
  readonly #kinds = new Map<string, ReadonlySet<string>>();

  constructor(
    readonly source: Source,
    readonly items: readonly Item[],
  ) {
    for (const kind of ['Class', 'Association', 'Instance', 'State'] as const)
      this.requireDistinct(
        this.all(kind).map(({ name }) => name),
        kind.toLowerCase(),
      );
    this.classes = [ROOT, ...this.all('Class').map(({ name }) => name.text)];
    for (const [i, { name, parent }] of this.all('Class').entries()) {
      if (i >= MAX_CLASSES) this.fail(name, 'limit', `a model can have at most ${MAX_CLASSES} classes`);
      this.#checkTypeName(name, 'a class');
      this.#parents.set(name.text, parent ? this.classNamed(parent) : ROOT);
      const above = this.ancestors(name.text);
      if (this.#parents.get(above.at(-1)!) === name.text)
        this.fail(parent!, 'ocl-inheritance', `inheritance goes round: ${[...above, name.text].join(' < ')}`);
    }
    for (const each of this.all('Enum')) this.#checkEnumeration(each);
    for (const { name: owner, attributes } of this.all('Class'))
      for (const { name, type } of attributes)
        this.#add(name, { owner: owner.text, name: name.text, type: this.typeNamed(type) });
    let number = 0;
    for (const each of this.all('Association')) {
      this.#associate({ ...each, number });
      number += each.ends.length === 2 ? 1 : each.ends.length;
    }
  }

  #checkTypeName(name: Word, what: string): void {
    if (RESERVED.includes(name.text)) this.fail(name, 'ocl-name', `${name.text} is built in`);
    if (!/^[A-Z]\w*$/.test(name.text))
      this.fail(
        name,
        'ocl-name',
        `the name of ${what} starts with a capital, and has only A to Z, digits and _`,
      );
  }

  #checkEnumeration({ name, literals }: ItemOf<'Enum'>): void {
    this.#checkTypeName(name, 'an enumeration');
    if (this.classes.includes(name.text) || this.enumeration(name.text)!.name !== name)
      this.fail(name, 'ocl-name', `this is the second type named ${name.text}`);
    this.requireDistinct(literals, 'literal');
  }

  /** Each role is a property of the classes at the other ends. */
  #associate(association: Association): void {
    const { name, form, ends } = association;
    if (ends.length > MAX_ENDS) this.fail(name, 'limit', `an association can have at most ${MAX_ENDS} ends`);
    if (ends.length > 2 && form !== 'Association')
      this.fail(
        ends[2]!.owner,
        'ocl-type',
        `${name.text} is between a whole and its parts, so it has two ends`,
      );
    if (ends.length > 2)
      this.requireDistinct(
        ends.map(({ role }) => role),
        'role',
      );
    this.associations.push(association);
    for (const [side, end] of ends.entries()) {
      const target = this.classNamed(end.owner);
      if (end.most !== undefined && (end.most < end.least || end.most === 0n))
        this.fail(end.owner, 'ocl-type', 'this multiplicity allows no object');
      const owners = [...new Set(ends.toSpliced(side, 1).map(({ owner }) => this.classNamed(owner)))];
      for (const owner of owners)
        if (!owners.some((other) => other !== owner && this.isKindOf(owner, other)))
          this.#add(end.role, {
            owner,
            name: end.role.text,
            type: end.most === 1n && ends.length === 2 ? target : { element: target },
            link: { association, side },
          });
    }
  }

  enumeration(name: string): ItemOf<'Enum'> | undefined {
    return this.all('Enum').find((each) => each.name.text === name);
  }

  all<K extends Item['kind']>(kind: K): ItemOf<K>[] {
    return this.items.filter((item): item is ItemOf<K> => item.kind === kind);
  }

  fail({ offset }: Word, code: string, message: string): never {
    return this.source.fail(offset, code, message);
  }

  requireDistinct(names: readonly Word[], what: string): void {
    const again = names.find(({ text }, i) => names.findIndex((other) => other.text === text) < i);
    if (again) this.fail(again, 'ocl-name', `this is the second ${what} named ${again.text}`);
  }

  /** A class has the properties of its ancestors, and may not have one name twice. */
  #add(word: Word, property: Property): void {
    const { owner, name } = property;
    const clash = this.properties.find(
      (other) =>
        other.name === name && (this.isKindOf(owner, other.owner) || this.isKindOf(other.owner, owner)),
    );
    if (clash) this.fail(word, 'ocl-name', `${clash.owner} has a property ${name} already`);
    this.properties.push(property);
  }

  classNamed(word: Word): string {
    return this.classes.includes(word.text)
      ? word.text
      : this.fail(word, 'ocl-name', `there is no class ${word.text}`);
  }

  typeNamed({ name, element }: TypeName): OclType {
    if (element) return { element: this.typeNamed(element), isBag: name.text === 'Bag' };
    if (this.enumeration(name.text)) return { enumeration: name.text };
    return name.text === 'Currency'
      ? 'Integer'
      : isClass(name.text) || name.text === 'Void'
        ? this.classNamed(name)
        : name.text;
  }

  /** The class itself first. */
  ancestors(name: string): string[] {
    const all = new Set([name]);
    for (const each of all) if (this.#parents.has(each)) all.add(this.#parents.get(each)!);
    return [...all];
  }

  /** Once the classes are read. */
  isKindOf(name: string, other: string): boolean {
    if (!this.#kinds.has(name)) this.#kinds.set(name, new Set(this.ancestors(name)));
    return this.#kinds.get(name)!.has(other);
  }

  descendants(name: string): string[] {
    return this.classes.filter((each) => this.isKindOf(each, name));
  }

  propertiesOf(name: string): Property[] {
    return this.properties.filter(({ owner }) => this.isKindOf(name, owner));
  }

  /** Once the attributes are read. */
  attributesOf(name: string): readonly Property[] {
    if (!this.#attributes.has(name))
      this.#attributes.set(
        name,
        this.propertiesOf(name).filter(({ link }) => !link),
      );
    return this.#attributes.get(name)!;
  }

  /** The least type that both conform to, if there is one. */
  join(a: OclType, b: OclType): OclType | undefined {
    if (a === 'Void' || b === 'Void') return a === 'Void' ? b : a;
    if (isClass(a) && isClass(b)) return this.ancestors(a).find((each) => this.isKindOf(b, each));
    if (!isCollection(a) || !isCollection(b)) return showOclType(a) === showOclType(b) ? a : undefined;
    const element = this.join(a.element, b.element);
    return element && !a.isBag === !b.isBag ? { ...a, element } : undefined;
  }
}
