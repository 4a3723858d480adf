// Model-theoretic conservativity as a construction (Gengelbach and Weber, Theorem 1).
import { and, exists, forall, implies } from '../language/logic.js';
import { app, constant, equation, variable, type Term } from '../language/term.js';
import { hostType, type Definition, type Theory } from '../language/theory.js';
import { fun, functionParts } from '../language/type.js';
import type { Model } from '../semantics/evaluate.js';
import { modelOf, type Universe } from '../semantics/model.js';
import { hasType, hasTerm, type Fragment } from './fragment.js';

/** The formula that a definition stands for (§3.2). For a type it needs the connectives. */
export function assertionOf(definition: Definition): Term {
  if (definition.kind === 'constant')
    return definition.property ?? equation(definition.constant, definition.body);
  const { type, predicate } = definition;
  const host = hostType(definition);
  const [abs, rep] = [constant(definition.abs, fun(host, type)), constant(definition.rep, fun(type, host))];
  const [x, y] = [variable('x', host), variable('y', type)];
  return implies(
    exists(x, app(predicate, x)),
    and(
      forall(x, implies(app(predicate, x), equation(app(rep, app(abs, x)), x))),
      and(forall(y, app(predicate, app(rep, y))), forall(y, equation(app(abs, app(rep, y)), y))),
    ),
  );
}

/**
 * A model of the extension that keeps what `old` says of the independent fragment. The other symbols take their
 * meaning from their definitions; without one, a type gets one element and a constant the first.
 */
export function extendModel(old: Model, universe: Universe, extension: Theory, independent: Fragment): Model {
  const model = modelOf(extension, universe, () => 0, old.spend, {
    carrier: (type) => (!functionParts(type) && hasType(independent, type) ? old.carrier(type) : undefined),
    constant: (c) => (hasTerm(independent, c) ? old.constant(c) : undefined),
  });
  return { ...model, variable: (x) => (hasType(independent, x.type) ? old : model).variable(x) };
}
