// The places in a small derivation at which its terms can grow. A site is the application of an identity function with a
// special binder, so a derivation with sites is a derivation like any other, and the model can follow it.
import { mapStep, type Derivation, type Rule } from '../../../spec/calculi/step.js';
import { abs, app, sameTerm, subterms, typeOf, variable, type Term } from '../../../spec/language/term.js';
import type { Type } from '../../../spec/language/type.js';
import type { Dice } from '../../dice.js';

export const SITE = '□';

export function site(term: Term): Term {
  const hole = variable(SITE, typeOf(term));
  return app(abs(hole, hole), term);
}

/** Rebuilds a term from its leaves up, but not its binders. What was one node is one node after. */
function upward(change: (part: Term, original: Term) => Term): (term: Term) => Term {
  const done = new Map<Term, Term>();
  function rebuilt(term: Term): Term {
    if (term.kind === 'app') {
      const [fn, arg] = [visit(term.fn), visit(term.arg)];
      return fn === term.fn && arg === term.arg ? term : app(fn, arg);
    }
    if (term.kind !== 'abs') return term;
    const body = visit(term.body);
    return body === term.body ? term : abs(term.variable, body);
  }
  function visit(term: Term): Term {
    if (!done.has(term)) done.set(term, change(rebuilt(term), term));
    return done.get(term)!;
  }
  return visit;
}

/** Puts what stands at each site into a context, which must keep its type. */
export function filled(derivation: Derivation, context: (term: Term) => Term): Derivation {
  const term = upward((part) =>
    part.kind === 'app' && part.fn.kind === 'abs' && part.fn.variable.name === SITE
      ? context(part.arg)
      : part,
  );
  return derivation.map((step) => mapStep(step, { term, type: (type: Type) => type }));
}

/** The rules whose term is a variable to bind. */
const BINDING: readonly Rule[] = ['ABS', 'ABS_RIGHT', 'GEN', 'CHOOSE'];

/** Makes a site of each occurrence of one part of the last term that a step was given. */
export function withSite(dice: Dice, derivation: Derivation): Derivation {
  const terms = derivation.flatMap((step) =>
    'term' in step && !BINDING.includes(step.rule) ? [step.term] : [],
  );
  const chosen = dice.tryPick(
    terms
      .slice(-2)
      .flatMap(subterms)
      .filter((part) => part.kind !== 'const'),
  );
  if (!chosen) return derivation;
  const mark = upward((part, original) => (sameTerm(original, chosen) ? site(part) : part));
  return derivation.map((step) => {
    if ('terms' in step) return { ...step, terms: step.terms.map(([x, t]) => [x, mark(t)] as const) };
    if (step.rule === 'OWN')
      return { ...step, markers: step.markers.map((t) => (t.kind === 'var' ? t : mark(t))) };
    if ('other' in step) return { ...step, term: mark(step.term), other: mark(step.other) };
    if (!('term' in step) || BINDING.includes(step.rule)) return step;
    const { term } = step;
    if (step.rule.startsWith('BETA') && term.kind === 'app' && term.fn.kind === 'abs')
      return { ...step, term: app(abs(term.fn.variable, mark(term.fn.body)), term.arg) };
    return { ...step, term: mark(term) };
  });
}
