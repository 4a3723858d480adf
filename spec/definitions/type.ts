// Extension by type definition (Gordon and Pitts §1.1.10), stated as in HOL Light with equality alone.
import { misshapen, type Inference } from '../calculi/inference.js';
import { areDistinct } from '../language/formation.js';
import { sequent, type Sequent } from '../language/sequent.js';
import {
  app,
  constant,
  equation,
  isClosed,
  typeVariablesInTerm,
  variable,
  type Term,
} from '../language/term.js';
import { extend, findType, hostType, type Theory, type TypeDefinition } from '../language/theory.js';
import { fun, tyapp, tyvar } from '../language/type.js';
import { areFreshConstants } from './declaration.js';

export interface TypeNames {
  readonly name: string;
  readonly abs: string;
  readonly rep: string;
  readonly parameters: readonly string[];
}

/** The conditions, theory and two theorems, under `hyps`, of a type in bijection with a predicate. */
export function bijection(
  theory: Theory,
  names: TypeNames,
  predicate: Term,
  hyps: readonly Term[],
): Inference & { readonly theory: Theory } {
  const { name, parameters } = names;
  const type = tyapp(name, parameters.map(tyvar));
  const definition: TypeDefinition = { kind: 'type', type, predicate, abs: names.abs, rep: names.rep };
  const host = hostType(definition);
  const [abs, rep] = [constant(names.abs, fun(host, type)), constant(names.rep, fun(type, host))];
  const [a, r] = [variable('a', type), variable('r', host)];
  return {
    conditions: {
      'constant-fresh': areFreshConstants(theory, [names.abs, names.rep]),
      'typedef-closed': isClosed(predicate),
      'typedef-parameters-distinct': areDistinct(parameters),
      'typedef-type-variables': typeVariablesInTerm(predicate).every((alpha) => parameters.includes(alpha)),
    },
    theorems: [
      sequent(hyps, equation(app(abs, app(rep, a)), a)),
      sequent(hyps, equation(app(predicate, r), equation(app(rep, app(abs, r)), r))),
    ],
    theory: extend(theory, {
      types: findType(theory, name) ? [] : [{ name, arity: parameters.length }],
      constants: [abs, rep].map((c) => ({ name: c.name, type: c.type })),
      definitions: [definition],
    }),
  };
}

/**
 *                      ⊢ P t
 *  ──────────────────────────────────────────────  P is closed, and its type variables are parameters
 *  ⊢ abs (rep a) = a     ⊢ P r ⇔ rep (abs r) = r
 */
export function DEFINE_TYPE(theory: Theory, names: TypeNames, witness: Sequent): Inference {
  if (witness.concl.kind !== 'app') return misshapen('typedef-application');
  const inference = bijection(theory, names, witness.concl.fn, []);
  return {
    ...inference,
    conditions: {
      'type-fresh': !findType(theory, names.name),
      'typedef-no-hypotheses': witness.hyps.length === 0,
      'typedef-application': true,
      ...inference.conditions,
    },
  };
}
