// Formulas that bind a type variable (Melham §4 and §5).
//
// ∀ty α. M is written `forall_type (λ_:α. M)`, and ∃ty α. M likewise. So the plain terms serve, with their types and free
// term variables. Only what must know that α is bound is defined anew, by renaming such binders out of the way first.
import { alphaEqual } from '../../language/alpha.js';
import { renamingApart, type TypeSubstitution } from '../../language/instance.js';
import { boundBy, quantifier } from '../../language/logic.js';
import { instantiate, substitute, variant } from '../../language/substitution.js';
import { abs, app, freeVariables, typeVariablesInTerm, variable, type Term } from '../../language/term.js';
import { extend, type Theory } from '../../language/theory.js';
import { typeVariables, tyvar } from '../../language/type.js';
import type { Syntax } from '../eight-rules.js';
import { gordonPitts } from '../gordon-pitts.js';

const QUANTIFIERS = ['forall_type', 'exists_type'] as const;

type Quantifier = (typeof QUANTIFIERS)[number];

export const melhamTheory: Theory = extend(gordonPitts.theory, {
  constants: QUANTIFIERS.map((name) => ({ name, type: quantifier(name, tyvar('a')).type })),
});

const binding =
  (name: Quantifier) =>
  (alpha: string, body: Term): Term =>
    app(quantifier(name, tyvar(alpha)), abs(variant(variable('_', tyvar(alpha)), [body]), body));

export const forallType = binding('forall_type');
export const existsType = binding('exists_type');

export function typeBinding(term: Term): { name: Quantifier; alpha: string; body: Term } | undefined {
  for (const name of QUANTIFIERS) {
    const { variable: marker, body } = boundBy(name, term) ?? {};
    if (body && marker?.type.kind === 'tyvar') return { name, alpha: marker.type.name, body };
  }
  return undefined;
}

/** Given that it is well typed: a quantifier binds a type variable, which no free term variable of its body has. */
export function bindsTypesProperly(term: Term): boolean {
  const bound = typeBinding(term);
  if (bound)
    return (
      bindsTypesProperly(bound.body) &&
      freeVariables(bound.body).every((x) => !typeVariables(x.type).includes(bound.alpha))
    );
  if (term.kind === 'app') return bindsTypesProperly(term.fn) && bindsTypesProperly(term.arg);
  return term.kind === 'abs'
    ? bindsTypesProperly(term.body)
    : term.kind === 'var' || !QUANTIFIERS.some((name) => name === term.name);
}

export function freeTypeVariables(term: Term): string[] {
  const bound = typeBinding(term);
  if (bound) return freeTypeVariables(bound.body).filter((name) => name !== bound.alpha);
  if (term.kind === 'app')
    return [...new Set([...freeTypeVariables(term.fn), ...freeTypeVariables(term.arg)])];
  return term.kind === 'abs'
    ? [...new Set([...typeVariables(term.variable.type), ...freeTypeVariables(term.body)])]
    : typeVariables(term.type);
}

/** `rename` gives each binder's name, by its old one and its depth. A new name must be in no use. */
function renamed(term: Term, rename: (alpha: string, depth: number) => string, depth: number = 0): Term {
  const bound = typeBinding(term);
  if (bound) {
    const alpha = rename(bound.alpha, depth);
    return binding(bound.name)(
      alpha,
      renamed(instantiate([[bound.alpha, tyvar(alpha)]], bound.body), rename, depth + 1),
    );
  }
  if (term.kind === 'app') return app(renamed(term.fn, rename, depth), renamed(term.arg, rename, depth));
  return term.kind === 'abs' ? abs(term.variable, renamed(term.body, rename, depth)) : term;
}

/** With no binder of any of these names. */
function apart(term: Term, avoid: readonly string[]): Term {
  const away = new Map(renamingApart([...new Set(avoid)], typeVariablesInTerm(term)));
  return renamed(term, (alpha) => away.get(alpha)?.name ?? alpha);
}

export const melhamSyntax: Syntax = {
  alphaEqual(a, b) {
    const stem = 'a'.repeat(Math.max(0, ...[a, b].flatMap(typeVariablesInTerm).map((name) => name.length)));
    const [these, those] = [a, b].map((term) => renamed(term, (_, depth) => `${stem}${depth}`));
    return alphaEqual(these!, those!);
  },
  substitute: (sigma, term) =>
    substitute(
      sigma,
      apart(
        term,
        sigma.flatMap(([, t]) => freeTypeVariables(t)),
      ),
    ),
};

/** Simultaneous, of free occurrences only, and without capture of either kind. */
export const instantiateFree = (theta: TypeSubstitution, term: Term): Term =>
  instantiate(
    theta,
    apart(
      term,
      theta.flatMap(([alpha, type]) => [alpha, ...typeVariables(type)]),
    ),
  );
