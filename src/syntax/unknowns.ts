// Types with unknowns in them, solved by unification. The parser infers with them, and the printer asks them
// which types a reader could not infer.
import { tyapp, type Type, type TypeVariable } from '../../spec/language/type.js';

export interface Unknown {
  readonly kind: 'unknown';
  solution: Sketch | undefined;
  lastSearch: object | undefined;
}

/** Every type is a sketch. A type variable that the user wrote is rigid: it equals only itself. */
export type Sketch =
  | Unknown
  | TypeVariable
  | { readonly kind: 'tyapp'; readonly name: string; readonly args: readonly Sketch[] };

export const unknown = (): Unknown => ({ kind: 'unknown', solution: undefined, lastSearch: undefined });

export const arrow = (domain: Sketch, range: Sketch): Sketch => ({
  kind: 'tyapp',
  name: '->',
  args: [domain, range],
});

function solved(sketch: Sketch): Sketch {
  while (sketch.kind === 'unknown' && sketch.solution !== undefined) sketch = sketch.solution;
  return sketch;
}

/** A generic type, with a new unknown for each of its variables. A part without any stays the same object. */
export function freshInstance(type: Type, unknowns: [string, Unknown][] = []): Sketch {
  if (type.kind === 'tyapp') {
    let args: Sketch[] | undefined;
    for (let i = 0; i < type.args.length; i++) {
      const arg = freshInstance(type.args[i]!, unknowns);
      if (arg !== type.args[i]) (args ??= type.args.slice())[i] = arg;
    }
    return args ? { kind: 'tyapp', name: type.name, args } : type;
  }
  for (let i = 0; i < unknowns.length; i++) if (unknowns[i]![0] === type.name) return unknowns[i]![1];
  const made = unknown();
  unknowns.push([type.name, made]);
  return made;
}

/** Whether a sketch has an open unknown: any, or the one wanted. What is shared is shared through solved unknowns. */
export function hasUnknown(sketch: Sketch, wanted?: Unknown, search: object = {}): boolean {
  if (sketch.kind === 'tyvar') return false;
  if (sketch.kind === 'tyapp') {
    for (let i = 0; i < sketch.args.length; i++) if (hasUnknown(sketch.args[i]!, wanted, search)) return true;
    return false;
  }
  const end = solved(sketch);
  if (end.kind === 'unknown') return !wanted || end === wanted;
  if (sketch.lastSearch === search) return false;
  sketch.lastSearch = search;
  return hasUnknown(end, wanted, search);
}

export function unify(left: Sketch, right: Sketch): boolean {
  const a = solved(left);
  const b = solved(right);
  if (a === b) return true;
  if (a.kind === 'unknown') {
    if (hasUnknown(b, a)) return false;
    a.solution = b;
    return true;
  }
  if (b.kind === 'unknown') return unify(b, a);
  if (a.kind === 'tyvar' || b.kind === 'tyvar') return a.kind === b.kind && a.name === b.name;
  if (a.name !== b.name || a.args.length !== b.args.length) return false;
  for (let i = 0; i < a.args.length; i++) if (!unify(a.args[i]!, b.args[i]!)) return false;
  return true;
}

/** The type of an application, or undefined when the two do not fit. */
export function resultOf(fn: Sketch, arg: Sketch): Sketch | undefined {
  const known = solved(fn);
  if (known.kind === 'tyapp' && known.name === '->' && known.args.length === 2) {
    return unify(known.args[0]!, arg) ? known.args[1] : undefined;
  }
  const result = unknown();
  return unify(known, arrow(arg, result)) ? result : undefined;
}

/** Turns sketches into types. `open` is asked once for each unknown that has no solution. */
export function completer(open: () => Type): (sketch: Sketch) => Type {
  const done = new Map<Sketch, Type>();
  return function complete(given: Sketch): Type {
    const sketch = solved(given);
    if (sketch.kind === 'tyvar') return sketch;
    if (!done.has(sketch))
      done.set(sketch, sketch.kind === 'unknown' ? open() : tyapp(sketch.name, sketch.args.map(complete)));
    return done.get(sketch)!;
  };
}
