// The functions that a declaration names beside its constructors' arguments: `SCons (shd : 'a) (stl : 'a stream)`.
import { REWRITE_TAC } from '../../automation/tactics.js';
import { GEN } from '../../rules/natural-deduction.js';
import {
  allOf,
  apply,
  call,
  domainsOf,
  equation,
  fun,
  variable,
  type Theorem,
  type Type,
} from '../../rules/terms.js';
import { proved } from '../../tactics/goals.js';
import { addRewrites, definedBy, save } from '../../tactics/theory-commands.js';
import { Cases_on } from '../../tactics/type-base.js';
import { dataTypeOf } from '../../tactics/data-types.js';
import { newRecursiveDefinition } from '../recursion/primitive.js';
import { addLazyRewrites, isCodata } from './lazy.js';

/** For each constructor of a type, the name given to each argument, if any. */
export type SelectorNames = readonly (readonly (string | undefined)[])[];

/** Each gets NAME_def. Nothing is said of a selector at the constructors that lack it. */
export function defineSelectors(
  type: Type,
  names: SelectorNames,
  named: (suffix: string, theorem: Theorem) => Theorem,
): Record<string, Theorem> {
  const facts = dataTypeOf(type)!;
  const selectors = [...new Set(names.flat())].filter((name) => name !== undefined);
  const definitions = selectors.map((name) => {
    const clauses = facts.constructors.flatMap((constructor, c) => {
      const args = domainsOf(constructor.type).map((each, i) => variable(`a${i + 1}`, each));
      const chosen = args[names[c]!.indexOf(name)];
      return chosen
        ? [equation(call(variable(name, fun(type, chosen.type)), call(constructor, ...args)), chosen)]
        : [];
    });
    return save(`${name}_def`, newRecursiveDefinition(allOf(clauses)));
  });
  if (definitions.length === 0) return {};
  addRewrites(...definitions);
  if (names.length === 1 && !names[0]!.includes(undefined)) {
    const x = variable('x', type);
    const rebuilt = call(facts.constructors[0]!, ...definitions.map((each) => apply(definedBy(each), [x])));
    const collapse = GEN(x, proved(equation(rebuilt, x), Cases_on(x), REWRITE_TAC(definitions)));
    (isCodata(type) ? addLazyRewrites : addRewrites)(named('collapse', collapse));
  }
  return Object.fromEntries(selectors.map((name, i) => [`${name}_def`, definitions[i]!]));
}
