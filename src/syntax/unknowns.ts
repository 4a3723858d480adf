// Types with unknowns in them, solved by unification. The parser infers with them, and the printer asks them
// which types a reader could not infer.
import { tyapp, type Type, type TypeVariable } from '../../spec/language/type.js';

export interface Unknown {
  readonly kind: 'unknown';
  solution?: Sketch;
}

/** Every type is a sketch. A type variable that the user wrote is rigid: it equals only itself. */
export type Sketch =
  | Unknown
  | TypeVariable
  | { readonly kind: 'tyapp'; readonly name: string; readonly args: readonly Sketch[] };

export const unknown = (): Unknown => ({ kind: 'unknown' });

export const arrow = (domain: Sketch, range: Sketch): Sketch => ({
  kind: 'tyapp',
  name: '->',
  args: [domain, range],
});

function solved(sketch: Sketch): Sketch {
  while (sketch.kind === 'unknown' && sketch.solution) sketch = sketch.solution;
  return sketch;
}

/** A generic type, with a new unknown for each of its variables. */
export function freshInstance(type: Type, unknowns: Map<string, Unknown> = new Map()): Sketch {
  if (type.kind === 'tyapp') return { ...type, args: type.args.map((arg) => freshInstance(arg, unknowns)) };
  if (!unknowns.has(type.name)) unknowns.set(type.name, unknown());
  return unknowns.get(type.name)!;
}

/** The unknowns still open in a sketch. */
export function unknownsIn(sketch: Sketch): Sketch[] {
  const parts = new Set([solved(sketch)]);
  for (const part of parts) if (part.kind === 'tyapp') for (const arg of part.args) parts.add(solved(arg));
  return [...parts].filter((part) => part.kind === 'unknown');
}

export function unify(left: Sketch, right: Sketch): boolean {
  const [a, b] = [solved(left), solved(right)];
  if (a === b) return true;
  if (a.kind === 'unknown') {
    if (unknownsIn(b).includes(a)) return false;
    a.solution = b;
    return true;
  }
  if (b.kind === 'unknown') return unify(b, a);
  if (a.kind === 'tyvar' || b.kind === 'tyvar') return a.kind === b.kind && a.name === b.name;
  return (
    a.name === b.name && a.args.length === b.args.length && a.args.every((arg, i) => unify(arg, b.args[i]!))
  );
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
