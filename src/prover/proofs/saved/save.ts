// Writes a named theory with its proofs. See docs/prover.md for the format.
import * as kernel from '../../../kernel/index.js';
import { current, Development, fail } from '../../rules/development.js';
import type { Term, Theorem, Type } from '../../rules/terms.js';
import { dataTypeOf } from '../../tactics/data-types.js';
import { writeWhole } from '../../../files/output.js';
import { theoriesSince } from '../../../syntax/symbols.js';
import { functorOf } from '../../definitions/datatypes/functor-base.js';

/** A tag, and then names and the numbers of earlier rows. */
export type Row = readonly [string, ...(string | number)[]];

type Value = Type | Term | Theorem;

/** A row whose parts are still values. */
type Draft = readonly [string, ...(string | number | Value)[]];

const isValue = (part: unknown): part is Value =>
  typeof part === 'object' && part !== null && ('origins' in part || 'restsOn' in part);

class Writer {
  readonly rows: Row[] = [];
  readonly #numbers = new Map<Value | kernel.Theory, number>();
  readonly #inherited: ReadonlySet<Theorem>;

  constructor(readonly development: Development) {
    this.#inherited = new Set(
      development
        .lineage()
        .slice(1)
        .flatMap(({ theorems, asserted }) => [...theorems.values(), ...asserted]),
    );
  }

  #draft(value: Value): Draft {
    const { scope } = this.development;
    if ('restsOn' in value) return this.#step(value);
    switch (value.kind) {
      case 'tyvar':
        return ['tyvar', value.name];
      case 'tyapp':
        return ['tyapp', scope.nameOf(value.operator), ...value.args];
      case 'var':
        return ['var', value.name, value.type];
      case 'const':
        return ['const', scope.nameOf(value.constant), value.type];
      case 'app':
        return ['app', value.fn, value.arg];
      case 'abs':
        return ['abs', value.variable, value.body];
    }
  }

  #step(theorem: Theorem): Draft {
    const { hyps, concl, theory } = theorem;
    const proof = theorem.proof!;
    if (this.#inherited.has(theorem) || (proof.rule === 'EXTENSION' && !this.#numbers.has(theory)))
      return ['inherited', concl, ...hyps];
    if (proof.rule === 'EXTENSION') return ['asserted', this.#numbers.get(theory)!, proof.argument];
    if (proof.rule === 'ORACLE') return ['oracle', proof.argument.name, concl, ...hyps];
    return [proof.rule, ...proof.premises, ...([proof.argument ?? []].flat(2) as Value[])];
  }

  /** Proofs are too deep for recursion. */
  #add(whole: Draft): number {
    const pending: { value?: Value; draft: Draft; at: number }[] = [{ draft: whole, at: 1 }];
    while (pending.length > 0) {
      const top = pending.at(-1)!;
      const part = top.draft[top.at++];
      if (isValue(part) && !this.#numbers.has(part))
        pending.push({ value: part, draft: this.#draft(part), at: 1 });
      if (part !== undefined) continue;
      pending.pop();
      if (top.value) this.#numbers.set(top.value, this.rows.length);
      this.rows.push(
        top.draft.map((each) => (isValue(each) ? this.#numbers.get(each)! : each)) as unknown as Row,
      );
    }
    return this.rows.length - 1;
  }

  number(value: Value): number {
    return this.#numbers.get(value) ?? this.#numbers.set(value, this.#add(this.#draft(value))).get(value)!;
  }

  extension(theory: kernel.Theory): void {
    const { extension: made } = theory;
    const draft = ((): Draft => {
      switch (made.kind) {
        case 'type-declaration':
          return ['declare type', made.operator.name, made.operator.arity];
        case 'constant-declaration':
          return ['declare constant', made.constant.name, made.constant.type];
        case 'axiom':
          return ['axiom', made.assumption.name, made.assumption.concl];
        case 'constant-definition':
          return made.constant.constant.theory === theory
            ? ['define', made.constant.constant.name, made.body]
            : ['overload', made.constant, made.body];
        case 'specification':
          return [
            'specify',
            made.premise,
            ...made.constants.flatMap(({ constant }, i) => [constant.name, made.variables[i]!]),
          ];
        case 'type-definition':
          return [
            'define type',
            made.type.operator.name,
            made.abs.name,
            made.rep.name,
            made.witness!,
            ...made.type.args,
          ];
        case 'permission':
          return ['allow', made.assumption.name];
        default:
          return fail(`a theory cannot be saved across ${made.kind}`);
      }
    })();
    this.#numbers.set(theory, this.#add(draft));
  }

  /** Plain data, with `{row}` for each value and `{name}` for each constant. */
  packed(data: unknown): unknown {
    if (isValue(data)) return { row: this.number(data) };
    if (typeof data !== 'object' || data === null) return data;
    if (Array.isArray(data)) return data.map((each) => this.packed(each));
    if ('theory' in data) return { name: this.development.scope.nameOf(data as kernel.Constant) };
    return Object.fromEntries(Object.entries(data).map(([key, each]) => [key, this.packed(each)]));
  }
}

/** Writes a theory, by default the current one. Its parents are only named. */
export function saveTheory(file: string, development: Development = current()): void {
  const { name, parents, theory, theorems, rewrites, computations, scope } = development;
  const writer = new Writer(development);
  const own = theoriesSince(
    parents.map((parent) => parent.theory),
    theory,
  ).filter(({ extension }) => extension.kind !== 'merge');
  for (const each of own) writer.extension(each);
  const types = own.flatMap(({ extension }) =>
    extension.kind === 'type-definition' ? [extension.type] : [],
  );
  const numbers = (all: readonly Theorem[], inherited: readonly Theorem[]): number[] =>
    all.filter((each) => !inherited.includes(each)).map((each) => writer.number(each));
  const contents = {
    theorems: [...theorems].map(([key, each]) => [key, writer.number(each)]),
    rewrites: numbers(
      rewrites,
      parents.flatMap((parent) => parent.rewrites),
    ),
    computations: numbers(
      computations,
      parents.flatMap((parent) => parent.computations),
    ),
    fixities: [...scope.fixities].filter(
      ([key]) => !parents.some((parent) => parent.scope.fixities.has(key)),
    ),
    types: types.flatMap((type) =>
      dataTypeOf(type)
        ? [writer.packed({ type, facts: dataTypeOf(type), functor: functorOf(type, theory) })]
        : [],
    ),
  };
  const heading = {
    format: 1,
    theory: name,
    parents: parents.map((parent) => ({ name: parent.name, isStandard: parent.isStandard })),
  };
  writeWhole(file, [JSON.stringify({ ...heading, ...contents, rows: writer.rows })]);
}
