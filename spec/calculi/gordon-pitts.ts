// The system of Gordon and Pitts: the eight rules, the theories MIN, LOG and INIT (§1.1.7), and their extensions.
import { NEW_SPECIFICATION, NEW_TYPE } from '../definitions/existence.js';
import {
  and,
  choice,
  conjunctionByImplication,
  define,
  equationsOf,
  exists,
  falsity,
  forall,
  implies,
  initialTheory,
  not,
  or,
  standardAxioms,
  truth,
  usualDefinition,
  withDefinitions,
} from '../language/logic.js';
import { variant } from '../language/substitution.js';
import { abs, app, constant, equation, typeOf, variable, type Term } from '../language/term.js';
import {
  extend,
  findConstant,
  minimalTheory,
  type ConstantDefinition,
  type Theory,
} from '../language/theory.js';
import { bool, curried, fun, functionParts, ind, tyvar, type Type } from '../language/type.js';
import { FACT, type Calculus } from './calculus.js';
import { eightRules } from './eight-rules.js';

const [a, b] = [tyvar('a'), tyvar('b')];
const [p, q, r] = [variable('p', bool), variable('q', bool), variable('b', bool)];
const [x, y, z] = [variable('x', a), variable('y', a), variable('y', b)];
const [P, f, rep] = [variable('P', fun(a, bool)), variable('f', fun(a, b)), variable('rep', fun(b, a))];

const oneOne = (g: Term): Term => app(constant('One_One', fun(typeOf(g), bool)), g);
const onto = (g: Term): Term => app(constant('Onto', fun(typeOf(g), bool)), g);

/** LOG's definitions that the initial theory has no counterpart of. */
export const propertiesOfFunctions: readonly ConstantDefinition[] = [
  define('One_One', abs(f, forall(x, forall(y, implies(equation(app(f, x), app(f, y)), equation(x, y)))))),
  define('Onto', abs(f, forall(z, exists(x, equation(z, app(f, x)))))),
  define(
    'Type_Definition',
    abs(P, abs(rep, and(oneOne(rep), forall(x, equation(app(P, x), exists(z, equation(x, app(rep, z)))))))),
  ),
];

/** ∃f. Type_Definition P f: the type is in bijection with the predicate. */
export function isomorphic(type: Type, predicate: Term): Term {
  const g = variant(variable('f', fun(type, functionParts(typeOf(predicate))?.domain ?? type)), [predicate]);
  return exists(
    g,
    app(constant('Type_Definition', curried([typeOf(predicate), g.type], bool)), predicate, g),
  );
}

const definitions: readonly ConstantDefinition[] = [
  usualDefinition('T'),
  usualDefinition('!'),
  define('?', abs(P, app(P, app(choice(a), P)))),
  usualDefinition('F'),
  usualDefinition('~'),
  conjunctionByImplication,
  usualDefinition('\\/'),
  ...propertiesOfFunctions,
];

const successor = variable('f', fun(ind, ind));

const axioms: Readonly<Record<string, Term>> = {
  BOOL_CASES_AX: forall(r, or(equation(r, truth), equation(r, falsity))),
  IMP_ANTISYM_AX: forall(p, forall(q, implies(implies(p, q), implies(implies(q, p), equation(p, q))))),
  ETA_AX: standardAxioms.extensionality,
  SELECT_AX: standardAxioms.choice,
  INFINITY_AX: exists(successor, and(oneOne(successor), not(onto(successor)))),
};

export const MIN: Theory = extend(minimalTheory, {
  types: [{ name: 'ind', arity: 0 }],
  constants: ['==>', '@'].map((name) => findConstant(initialTheory, name)!),
});

export const LOG: Theory = withDefinitions(MIN, definitions);

export const INIT: Theory = extend(LOG, { axioms: Object.values(axioms) });

const facts = new Map([...equationsOf(definitions), ...Object.entries(axioms)]);

/**
 * The semantics knows implication and choice only through the initial theory. So derivations start there, and INIT's
 * definitions and axioms are facts, which are tested against it.
 */
export const gordonPitts: Calculus = {
  name: 'gordon-pitts',
  theory: withDefinitions(initialTheory, propertiesOfFunctions),
  primitives: [...eightRules.primitives, 'FACT'],
  others: [...eightRules.others, 'NEW_SPECIFICATION', 'NEW_TYPE'],
  facts,
  infer(theory, move, premises) {
    switch (move.rule) {
      case 'FACT':
        return FACT(facts, move.fact);
      case 'NEW_SPECIFICATION':
        return NEW_SPECIFICATION(theory, move.names, premises[0]!);
      case 'NEW_TYPE':
        return NEW_TYPE(theory, move, premises[0]!, isomorphic);
      default:
        return eightRules.infer(theory, move, premises);
    }
  },
};
