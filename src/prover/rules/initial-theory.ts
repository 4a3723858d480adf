// The model's initial theory, made in the kernel. It asserts no axiom.
import { connectives, initialTheory } from '../../../spec/language/logic.js';
import { findConstant } from '../../../spec/language/theory.js';
import { once } from '../../../spec/semantics/carrier.js';
import * as kernel from '../../kernel/index.js';
import { Scope } from '../../syntax/scope.js';
import { recordsProofs } from './recording.js';

export interface Initial {
  readonly theory: kernel.Theory;
  /** To be copied, not added to. */
  readonly scope: Scope;
  /** The definitions of the connectives, by name. */
  readonly definitions: ReadonlyMap<string, kernel.Theorem>;
}

export const initial: () => Initial = once(() => {
  const scope = new Scope();
  const root = recordsProofs() ? kernel.recordProofs(kernel.rootTheory) : kernel.rootTheory;
  const individuals = kernel.declareType(root, 'ind', 0, false);
  scope.add(individuals.operator);
  let { theory } = individuals;
  const enter = <T extends { theory: kernel.Theory; constant: kernel.Constant }>(made: T): T => {
    scope.add(made.constant);
    theory = made.theory;
    return made;
  };
  for (const name of ['@', 'zero', 'succ']) {
    enter(
      kernel.declareConstant(theory, name, scope.kernelType(findConstant(initialTheory, name)!.type), false),
    );
  }
  const definitions = new Map(
    connectives.map(({ constant: { name }, body }) => [
      name,
      enter(kernel.defineConstant(theory, name, scope.kernelTerm(body))).theorem,
    ]),
  );
  return { theory, scope, definitions };
});
