// Types: variables, and operators applied to types (Gordon and Pitts §1.1.1).

export interface TypeVariable {
  readonly kind: 'tyvar';
  readonly name: string;
}

export interface TypeApplication {
  readonly kind: 'tyapp';
  readonly name: string;
  readonly args: readonly Type[];
}

export type Type = TypeVariable | TypeApplication;

export const tyvar = (name: string): TypeVariable => ({ kind: 'tyvar', name });

export const tyapp = (name: string, args: readonly Type[] = []): TypeApplication => ({
  kind: 'tyapp',
  name,
  args,
});

export const bool: Type = tyapp('bool');

export const ind: Type = tyapp('ind');

export const fun = (domain: Type, range: Type): Type => tyapp('->', [domain, range]);

/** σ₁ → … → σₙ → τ */
export const curried = (domains: readonly Type[], range: Type): Type =>
  domains.reduceRight((result, domain) => fun(domain, result), range);

export function functionParts(type: Type): { domain: Type; range: Type } | undefined {
  if (type.kind !== 'tyapp' || type.name !== '->' || type.args.length !== 2) return undefined;
  const [domain, range] = type.args;
  return domain && range && { domain, range };
}

export function sameType(a: Type, b: Type): boolean {
  if (a.kind === 'tyvar' || b.kind === 'tyvar') return a.kind === b.kind && a.name === b.name;
  if (a.name !== b.name || a.args.length !== b.args.length) return false;
  for (let i = 0; i < a.args.length; i++) if (!sameType(a.args[i]!, b.args[i]!)) return false;
  return true;
}

/** The names of the type variables, in order of first occurrence. */
export const typeVariables = (type: Type): string[] => [
  ...new Set(
    subtypes(type)
      .filter(({ kind }) => kind === 'tyvar')
      .map(({ name }) => name),
  ),
];

/** The type itself and every type inside it. */
export function subtypes(type: Type): Type[] {
  const found: Type[] = [];
  function visit(part: Type): void {
    found.push(part);
    if (part.kind === 'tyapp') part.args.forEach(visit);
  }
  visit(type);
  return found;
}

/** Equal exactly for equal types. */
export function typeKey(type: Type): string {
  const name = JSON.stringify(type.name);
  return type.kind === 'tyvar' ? name : `${name}(${type.args.map(typeKey).join()})`;
}
