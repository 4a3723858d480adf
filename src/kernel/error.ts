// Why the kernel refuses a call.
import type { Term } from './term.js';
import type { Type } from './type.js';

/** A side condition, named as in the model; or an argument that is not the kernel's own; or a limit passed. */
export type ErrorCode =
  | 'foreign-argument'
  | 'limit'
  | 'premise-in-theory'
  | `type-${'declared' | 'arity'}`
  | `constant-${'declared' | 'instance'}`
  | `application-${'function' | 'argument'}`
  | 'binder-variable'
  | `trans-${'equations' | 'middle'}`
  | `mk-comb-${'equations' | 'types'}`
  | `abs-${'variable' | 'equation' | 'not-free'}`
  | `beta-${'redex' | 'trivial'}`
  | `${'assume' | 'axiom'}-boolean`
  | `eq-mp-${'equation' | 'match'}`
  | `inst-${'variables' | 'types' | 'distinct' | 'type-variables' | 'type-distinct'}`
  | 'sym-equation'
  | 'rule-allowed'
  | `local-typedef-${'morphisms' | 'inhabited' | 'set' | 'conclusion' | 'hypotheses'}`
  | `unoverload-${'template' | 'no-hypotheses' | 'unconstrained' | 'absent' | 'independent' | 'definitional'}`
  | `definition-${'closed' | 'type-variables' | 'type' | 'definable'}`
  | 'definitions-orthogonal'
  | 'dependencies-terminate'
  | 'termination-undecided'
  | `specification-${'witnesses' | 'witness-closed' | 'type-variables' | 'closed'}`
  | `typedef-${'no-hypotheses' | 'application' | 'closed' | 'parameters-distinct' | 'type-variables'}`;

export class KernelError extends Error {
  override readonly name = 'KernelError';

  constructor(
    readonly code: ErrorCode,
    message: string,
    /** The terms and types that the message speaks of. */
    readonly subjects: readonly (Term | Type)[] = [],
  ) {
    super(message);
  }
}

export function refuse(code: ErrorCode, message: string, ...subjects: readonly (Term | Type)[]): never {
  throw new KernelError(code, message, subjects);
}
