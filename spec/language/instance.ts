// Instances of types (Gengelbach and Weber §3.1).
import { sameType, tyapp, tyvar, typeVariables, type Type } from './type.js';

/** Pairs of a type variable's name and its replacement. They apply simultaneously. */
export type TypeSubstitution = readonly (readonly [string, Type])[];

export function instantiateType(theta: TypeSubstitution, type: Type): Type {
  if (type.kind === 'tyvar') return theta.find(([name]) => name === type.name)?.[1] ?? type;
  return tyapp(
    type.name,
    type.args.map((arg) => instantiateType(theta, arg)),
  );
}

/** The substitution that extends `found` and takes `pattern` to `type`, if there is one. */
export function matchType(
  pattern: Type,
  type: Type,
  found: TypeSubstitution = [],
): TypeSubstitution | undefined {
  if (pattern.kind === 'tyvar') {
    const earlier = found.find(([name]) => name === pattern.name);
    if (!earlier) return [...found, [pattern.name, type]];
    return sameType(earlier[1], type) ? found : undefined;
  }
  if (type.kind !== 'tyapp' || type.name !== pattern.name || type.args.length !== pattern.args.length)
    return undefined;
  return pattern.args.reduce<TypeSubstitution | undefined>(
    (theta, arg, i) => theta && matchType(arg, type.args[i]!, theta),
    found,
  );
}

/** type ≤ pattern */
export const isInstance = (type: Type, pattern: Type): boolean => matchType(pattern, type) !== undefined;

/** A most general substitution that extends `found` and makes two types equal (Robinson). */
export function unifyTypes(a: Type, b: Type, found: TypeSubstitution = []): TypeSubstitution | undefined {
  const [s, t] = [instantiateType(found, a), instantiateType(found, b)];
  if (sameType(s, t)) return found;
  if (s.kind === 'tyvar') {
    if (typeVariables(t).includes(s.name)) return undefined;
    const binding = [s.name, t] as const;
    return [...found.map(([name, type]) => [name, instantiateType([binding], type)] as const), binding];
  }
  if (t.kind === 'tyvar') return unifyTypes(t, s, found);
  if (s.name !== t.name || s.args.length !== t.args.length) return undefined;
  return s.args.reduce<TypeSubstitution | undefined>(
    (theta, arg, i) => theta && unifyTypes(arg, t.args[i]!, theta),
    found,
  );
}

/** A renaming of the variables `names` to names that are in neither list. */
export function renamingApart(names: readonly string[], avoid: readonly string[]): TypeSubstitution {
  const taken = new Set([...names, ...avoid]);
  return names.map((name) => {
    let fresh = name;
    while (taken.has(fresh)) fresh += "'";
    taken.add(fresh);
    return [name, tyvar(fresh)];
  });
}

/** A most general type that is an instance of both. The two do not share their variables. */
export function commonInstance(a: Type, b: Type): Type | undefined {
  const theta = unifyTypes(instantiateType(renamingApart(typeVariables(b), typeVariables(a)), b), a);
  return theta && instantiateType(theta, a);
}
