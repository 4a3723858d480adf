// The kernel's theories as the model sees them.
import type { Constant } from '../../spec/language/term.js';
import type { Definition, Theory } from '../../spec/language/theory.js';
import type { TypeApplication } from '../../spec/language/type.js';
import { once } from '../../spec/semantics/carrier.js';
import * as kernel from '../kernel/index.js';
import { Scope } from '../syntax/scope.js';
import { symbolsMadeBy } from '../syntax/symbols.js';

function definitionsMadeBy(scope: Scope, { extension }: kernel.Theory): Definition[] {
  const { modelTerm } = scope;
  switch (extension.kind) {
    case 'constant-definition':
      return [
        {
          kind: 'constant',
          constant: modelTerm(extension.constant) as Constant,
          body: modelTerm(extension.body),
        },
      ];
    case 'specification': {
      const { constants, variables, premise } = extension;
      // These can be large, and a check never reads them.
      const property = once(() =>
        modelTerm(
          kernel.inst(
            variables.map((v, i) => [v, constants[i]!]),
            premise,
          ).concl,
        ),
      );
      const witness = (v: kernel.Term): kernel.Term =>
        (premise.hyps as kernel.Equation[]).find(({ fn }) => fn.arg === v)!.arg;
      return constants.map((c, i) => ({
        kind: 'constant',
        constant: modelTerm(c) as Constant,
        get body() {
          return modelTerm(witness(variables[i]!));
        },
        get property() {
          return property();
        },
      }));
    }
    case 'type-definition': {
      const [abs, rep] = [scope.nameOf(extension.abs), scope.nameOf(extension.rep)];
      return [
        {
          kind: 'type',
          type: scope.modelType(extension.type) as TypeApplication,
          predicate: modelTerm(extension.predicate),
          abs,
          rep,
        },
      ];
    }
    default:
      return [];
  }
}

/** What a theory adds to its parents. */
export function additionsOf(scope: Scope, theory: kernel.Theory): Theory {
  const { extension } = theory;
  const [symbols, definable] = [symbolsMadeBy(theory), 'definable' in extension && extension.definable];
  return {
    types: symbols.flatMap((symbol) =>
      'arity' in symbol ? [{ name: scope.nameOf(symbol), arity: symbol.arity, definable }] : [],
    ),
    constants: symbols.flatMap((symbol) =>
      'arity' in symbol
        ? []
        : [{ name: scope.nameOf(symbol), type: scope.modelType(symbol.type), definable }],
    ),
    definitions: definitionsMadeBy(scope, theory),
    axioms: extension.kind === 'axiom' ? [scope.modelTerm(extension.assumption.concl)] : [],
  };
}
