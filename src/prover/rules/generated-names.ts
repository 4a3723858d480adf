// The names that the prover makes up for variables, and the letters that stand for them wherever a user looks.
import * as kernel from '../../kernel/index.js';
import type { Scope } from '../../syntax/scope.js';

/** It starts high, so that a user's own `_1` is not taken for one of these. */
let serial = 100_000;

export const generatedName = (): string => `_${++serial}`;

/** The number in the last name that was made up. */
export const lastGenerated = (): number => serial;

/** Keeps later names apart from those in proofs that another process made. */
export function reserveGenerated(last: number): void {
  serial = Math.max(serial, last);
}

const isGenerated = (name: string): boolean => /^_\d{6,}'*$/.test(name);

export function lettersFor(type: kernel.Type): string {
  let result = type;
  while (result.kind === 'tyapp' && result.operator === kernel.functionOperator) result = result.args[1]!;
  return result === type ? 'xyzuvw' : result === kernel.boolType ? 'PQRS' : 'fghk';
}

/** Gives each generated variable of these terms, free or bound, a letter of its own. Nothing if they have none. */
export function lettering(
  scope: Scope,
  terms: readonly kernel.Term[],
): ((term: kernel.Term) => kernel.Term) | undefined {
  const variables = terms.flatMap(kernel.atomsOf).filter((atom) => atom.kind === 'var');
  const generated = variables.filter(({ name }) => isGenerated(name));
  if (generated.length === 0) return undefined;
  const taken = new Set(variables.map(({ name }) => name));
  const images = new Map<kernel.Term, kernel.Term>();
  for (const x of new Set(generated)) {
    const letters = lettersFor(x.type);
    for (let i = 0; !images.has(x); i++) {
      const name = letters[i % letters.length]! + (Math.floor(i / letters.length) || '');
      if (!taken.has(name) && !scope.constantType(name)) images.set(x, kernel.mkVariable(name, x.type));
      taken.add(name);
    }
  }
  return function image(term): kernel.Term {
    if (term.kind === 'app' && !images.has(term))
      images.set(term, kernel.mkApplication(image(term.fn), image(term.arg)));
    if (term.kind === 'abs' && !images.has(term))
      images.set(term, kernel.mkAbstraction(image(term.variable), image(term.body)));
    return images.get(term) ?? term;
  };
}
