// The last step once more, on the same nodes, with one argument changed: a cache with too short a key repeats itself.
import { findTheorem } from '../../../spec/calculi/derivation.js';
import { namesIn, type Move, type Rule } from '../../../spec/calculi/step.js';
import { abs, equation, typeOf, variable, type Term } from '../../../spec/language/term.js';
import { bool } from '../../../spec/language/type.js';
import { nearMiss } from '../../terms/lookalikes.js';
import type { Draft } from '../draft.js';
import { weakened } from '../premises.js';

export function again(draft: Draft): void {
  const { dice, painter } = draft;
  const step = draft.steps.at(-1);
  if (!step || draft.taken.at(-1)!.expected.theorems.length === 0 || 'name' in step) return;
  const inOne = <T>(items: readonly T[], change: (item: T) => T): T[] => {
    const at = dice.between(0, items.length - 1);
    return items.map((item, i) => (i === at ? change(item) : item));
  };
  const other = (term: Term): Term =>
    term.kind === 'var' ? painter.variable(term.type) : nearMiss(painter, term);
  const changes: (() => Partial<Record<string, unknown>>)[] = [];
  if ('term' in step && step.rule !== 'AXIOM') changes.push(() => ({ term: other(step.term) }));
  if ('terms' in step) {
    changes.push(() => ({ terms: inOne(step.terms, ([x]) => [x, painter.term(typeOf(x), 2)] as const) }));
    changes.push(() => ({ terms: inOne(step.terms, ([x, t]) => [other(x), t] as const) }));
  }
  if ('types' in step)
    changes.push(() => ({ types: inOne(step.types, ([alpha]) => [alpha, painter.type()] as const) }));
  if ('premises' in step)
    changes.push(() => ({
      premises: inOne(step.premises, (id) => draft.earlier((t) => t.id !== step.id)?.id ?? id),
    }));
  const change = dice.tryPick(changes);
  if (change) draft.add({ ...step, ...change() });
}

const identity = abs(variable('p', bool), variable('p', bool));

/** The last valid use of a rule once more for each premise, which alone then rests on an axiom. So must the result. */
export function againOnAnAxiom(draft: Draft, rule: Rule): void {
  const step = draft.steps.findLast(
    (each, i) => each.rule === rule && draft.taken[i]!.expected.broken.length === 0,
  );
  if (!step || !('premises' in step) || namesIn(step).length > 0) return;
  const axiom = draft.add({ rule: 'AXIOM', term: equation(identity, identity) });
  for (const [at, id] of step.premises.entries()) {
    const resting = weakened(draft, findTheorem(draft.state, id), axiom);
    if (resting)
      draft.add({ ...step, premises: step.premises.map((old, i) => (i === at ? resting.id : old)) } as Move);
  }
}
