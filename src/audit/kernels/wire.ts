// Steps as JSON. Terms and types travel as numbered nodes, so that what is one object here is one object there.
import * as t from 'io-ts';
import { mapFields, type Step } from '../../../spec/calculi/step.js';
import { abs, type Term, type Variable } from '../../../spec/language/term.js';
import { tyapp, tyvar, type Type } from '../../../spec/language/type.js';
import { decode, DecodeError, natural } from '../../files/json.js';
import { moveFields, stepCodec } from '../../syntax/step-json.js';

const nodeCodec = t.union(
  [
    t.type({ id: natural, kind: t.literal('tyvar'), name: t.string }),
    t.type({ id: natural, kind: t.literal('tyapp'), name: t.string, args: t.array(natural) }),
    t.type({ id: natural, kind: t.literal('var'), name: t.string, type: natural }),
    t.type({ id: natural, kind: t.literal('const'), name: t.string, type: natural }),
    t.type({ id: natural, kind: t.literal('app'), fn: natural, arg: natural }),
    t.type({ id: natural, kind: t.literal('abs'), variable: natural, body: natural }),
  ],
  'a node',
);

type Node = t.TypeOf<typeof nodeCodec>;

export type WireStep = Record<string, unknown> & { readonly nodes: readonly Node[] };

/** Numbers terms and types, and gathers the nodes of those that it has not met before. */
export class NodeEncoder {
  readonly #ids = new Map<Term | Type, number>();
  #count = 0;
  #nodes: Node[] = [];
  #values: (Term | Type)[] = [];
  #taken: (Term | Type)[] = [];

  readonly idOf = (value: Term | Type): number => {
    const known = this.#ids.get(value);
    if (known !== undefined) return known;
    const { idOf } = this;
    let node: Node;
    if (value.kind === 'app') node = { id: 0, kind: 'app', fn: idOf(value.fn), arg: idOf(value.arg) };
    else if (value.kind === 'abs')
      node = { id: 0, kind: 'abs', variable: idOf(value.variable), body: idOf(value.body) };
    else if (value.kind === 'tyvar') node = { id: 0, kind: 'tyvar', name: value.name };
    else if (value.kind === 'tyapp')
      node = { id: 0, kind: 'tyapp', name: value.name, args: value.args.map(idOf) };
    else node = { id: 0, kind: value.kind, name: value.name, type: idOf(value.type) };
    this.#ids.set(value, (node.id = ++this.#count));
    this.#nodes.push(node);
    this.#values.push(value);
    return node.id;
  };

  /** The nodes that are new since the last call, parts before wholes. */
  take(): Node[] {
    const nodes = this.#nodes;
    [this.#taken, this.#nodes, this.#values] = [this.#values, [], []];
    return nodes;
  }

  /** Nothing later will count on the nodes that were taken last. */
  forgetLatest(): void {
    for (const value of this.#taken) this.#ids.delete(value);
  }
}

/** Encodes the steps of one derivation in order. Each brings the nodes that no earlier one brought. */
export class StepEncoder extends NodeEncoder {
  encode(step: Step): WireStep {
    const fields = mapFields(step, { term: this.idOf, type: this.idOf });
    fields.nodes = this.take();
    return fields as WireStep;
  }
}

/** The model walks terms as trees, so one from outside may not unfold to more nodes than this, its types counted. */
export const MAX_WIRE_SIZE = 2_000_000;

/** Nor may it be nested deeper than the model's recursion can follow. */
export const MAX_WIRE_DEPTH = 4_000;

interface Entry {
  readonly value: Term | Type;
  readonly size: number;
  readonly depth: number;
}

const isNumber = (id: unknown): boolean => Number.isSafeInteger(id) && (id as number) >= 0;

/** Builds terms and types from their nodes. */
export class NodeDecoder {
  readonly #entries = new Map<unknown, Entry>();

  #reference<T extends Term | Type>(name: string, at: (id: unknown) => T | undefined): t.Type<T, unknown> {
    return new t.Type(
      `the number of an earlier ${name} node`,
      (value): value is T => t.UnknownRecord.is(value),
      (id, context) => (at(id) ? t.success(at(id)!) : t.failure(id, context)),
      t.identity,
    );
  }

  typeAt(id: unknown): Type | undefined {
    const value = this.#entries.get(id)?.value;
    return value?.kind === 'tyvar' || value?.kind === 'tyapp' ? value : undefined;
  }

  termAt(id: unknown): Term | undefined {
    const value = this.#entries.get(id)?.value;
    return value?.kind === 'tyvar' || value?.kind === 'tyapp' ? undefined : value;
  }

  get type(): t.Type<Type, unknown> {
    return this.#reference('type', (id) => this.typeAt(id));
  }

  get term(): t.Type<Term, unknown> {
    return this.#reference('term', (id) => this.termAt(id));
  }

  /** Undefined for what is no node. The codecs are called only to say what is wrong. */
  #build(node: Node): Entry | undefined {
    let [size, depth] = [1, 0];
    const count = (id: number): void => {
      const entry = this.#entries.get(id);
      size += entry?.size ?? 0;
      depth = Math.max(depth, 1 + (entry?.depth ?? 0));
    };
    const type = (id: number): Type => (count(id), this.typeAt(id) ?? decode(this.type, id));
    const term = (id: number): Term => (count(id), this.termAt(id) ?? decode(this.term, id));
    let value: Term | Type | undefined;
    if (node.kind === 'app') value = { kind: 'app', fn: term(node.fn), arg: term(node.arg) };
    else if (node.kind === 'abs') value = abs(term(node.variable) as Variable, term(node.body));
    else if (typeof node.name !== 'string') return undefined;
    else if (node.kind === 'tyvar') value = tyvar(node.name);
    else if (node.kind === 'tyapp' && Array.isArray(node.args)) value = tyapp(node.name, node.args.map(type));
    else if (node.kind === 'var' || node.kind === 'const')
      value = { kind: node.kind, name: node.name, type: type(node.type) };
    if (size > MAX_WIRE_SIZE)
      throw new DecodeError(`node ${node.id} unfolds to more than ${MAX_WIRE_SIZE} nodes`);
    if (depth > MAX_WIRE_DEPTH)
      throw new DecodeError(`node ${node.id} is nested more than ${MAX_WIRE_DEPTH} deep`);
    return value && { value, size, depth };
  }

  add(nodes: unknown): void {
    const complain = (): never => {
      decode(t.type({ nodes: t.array(nodeCodec) }), { nodes });
      throw new DecodeError('nodes: expected a list of nodes');
    };
    for (const node of Array.isArray(nodes) ? (nodes as (Node | null)[]) : complain())
      this.#entries.set(node?.id, (node && isNumber(node.id) && this.#build(node)) || complain());
  }
}

const mannerCodec = t.exact(
  t.partial({ route: t.string, source: t.strict({ theorem: natural, path: t.string }) }),
);

/** Decodes the steps of one derivation in order. */
export class StepDecoder extends NodeDecoder {
  readonly #step = stepCodec<Step>({ id: natural }, moveFields(this.term, this.type));

  decode(json: unknown): Step {
    this.add((json as { nodes?: unknown } | null)?.nodes);
    return { ...decode(this.#step, json), ...decode(mannerCodec, json) };
  }
}
