// A kernel's replies as JSON. A term is a tree, or the number of a node that this or an earlier reply has brought.
import * as t from 'io-ts';
import type { Term } from '../../../spec/language/term.js';
import { decode, DecodeError, termCodec } from '../../files/json.js';
import type { Reply, Theorem } from './kernel.js';
import { MAX_WIRE_DEPTH, NodeDecoder, NodeEncoder } from './wire.js';

type Json = Record<string, unknown> | null | undefined;

function isType(json: unknown, room: number): boolean {
  const type = json as Json;
  if (typeof type?.name !== 'string' || room === 0) return false;
  return (
    type.kind === 'tyvar' ||
    (type.kind === 'tyapp' && Array.isArray(type.args) && type.args.every((arg) => isType(arg, room - 1)))
  );
}

/** As `termCodec` would say, but quickly and with little stack. */
function isTerm(json: unknown, room: number): json is Term {
  const term = json as Json;
  if (room === 0) throw new DecodeError(`a term is nested more than ${MAX_WIRE_DEPTH} deep`);
  if (term?.kind === 'app') return isTerm(term.fn, room - 1) && isTerm(term.arg, room - 1);
  if (term?.kind === 'abs') return isTerm(term.variable, room - 1) && isTerm(term.body, room - 1);
  return (
    (term?.kind === 'var' || term?.kind === 'const') &&
    typeof term.name === 'string' &&
    isType(term.type, 1_000)
  );
}

const isTree = (json: unknown): json is Term => isTerm(json, MAX_WIRE_DEPTH);

/** Reads the replies of one derivation in order. */
export class ReplyReader {
  readonly #nodes = new NodeDecoder();

  readonly #term = new t.Type<Term>(
    'a term',
    isTree,
    (json, context) =>
      typeof json === 'number'
        ? this.#nodes.term.validate(json, context)
        : isTree(json)
          ? t.success(json)
          : termCodec.validate(json, context.with(-1, { ...context.at(-1)!, type: termCodec })),
    t.identity,
  );

  /** What is wrong with a reply is for the codec to say. */
  #slowly(json: unknown): Reply {
    const terms = t.array(this.#term);
    const theorem = t.intersection([
      t.type({ hyps: terms, concl: this.#term }),
      t.partial({ axioms: terms, flaw: t.string }),
    ]);
    const reply = t.union([
      t.strict({ theorems: t.array(theorem) }),
      t.exact(t.intersection([t.type({ refused: t.string }), t.partial({ condition: t.string })])),
      t.exact(t.intersection([t.type({ crashed: t.string }), t.partial({ hung: t.boolean })])),
    ]);
    return decode(reply, json);
  }

  #theorem(json: unknown): Theorem | undefined {
    const term = (value: unknown): Term | undefined =>
      typeof value === 'number' ? this.#nodes.termAt(value) : isTree(value) ? value : undefined;
    const terms = (list: unknown): Term[] | undefined => {
      const found = Array.isArray(list) ? list.map(term) : [undefined];
      return found.every((each) => each !== undefined) ? found : undefined;
    };
    const given = json as Json;
    const [hyps, concl] = [terms(given?.hyps), term(given?.concl)];
    if (!hyps || !concl || given!.flaw !== undefined) return undefined;
    if (given!.axioms === undefined) return { hyps, concl };
    const axioms = terms(given!.axioms);
    return axioms && { hyps, concl, axioms };
  }

  read(json: unknown): Reply {
    const reply = json as Json;
    if (reply?.nodes !== undefined) this.#nodes.add(reply.nodes);
    if (Array.isArray(reply?.theorems)) {
      const theorems = reply.theorems.map((theorem) => this.#theorem(theorem));
      if (theorems.every((theorem) => theorem !== undefined)) return { theorems };
    } else if (typeof reply?.refused === 'string' && reply.condition === undefined)
      return { refused: reply.refused };
    return this.#slowly(json);
  }
}

/** Writes the replies of one derivation in order, with their sharing. */
export class ReplyWriter {
  readonly #nodes = new NodeEncoder();

  write(reply: Reply): object {
    if (!('theorems' in reply)) return reply;
    const { idOf } = this.#nodes;
    const theorems = reply.theorems.map(({ hyps, concl, axioms, flaw }) => ({
      hyps: hyps.map(idOf),
      concl: idOf(concl),
      axioms: axioms?.map(idOf),
      flaw,
    }));
    return { nodes: this.#nodes.take(), theorems };
  }
}
