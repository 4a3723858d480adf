// The adapter for src/kernel.
import { holLightRules } from '../../../generators/derivations.js';
import type { Step } from '../../../spec/calculi/step.js';
import * as kernel from '../../kernel/index.js';
import { Replayer } from '../../prover/steps.js';
import { NameError, Scope } from '../../syntax/scope.js';
import type { Adapter, Reply } from './kernel.js';

/** The kernel's label for a symbol. `c` and `c2` get the same one, which must not confuse it. */
const label = (name: string): string => name.replace(/\d+$/, '');

function replyTo(replayer: Replayer, step: Step): Reply {
  try {
    const theorems = replayer.apply(step).map((theorem) => ({
      ...replayer.scope.modelSequent(theorem),
      axioms: theorem.restsOn.map(({ concl }) => replayer.scope.modelTerm(concl)),
    }));
    return { theorems };
  } catch (error) {
    const refused = error instanceof kernel.KernelError || error instanceof NameError;
    return refused ? { refused: error.message, condition: error.code } : { crashed: String(error) };
  }
}

export function builtinAdapter(): Adapter {
  const fresh = (): Replayer => new Replayer({ theory: kernel.rootTheory, scope: new Scope() }, label);
  let replayer = fresh();
  return {
    profile: { name: 'builtin', rules: holLightRules, distinctHypotheses: true },
    reset: () => void (replayer = fresh()),
    apply: (step) => replyTo(replayer, step),
  };
}
