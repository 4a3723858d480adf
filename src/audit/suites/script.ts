// What a case asks of any kernel: steps, each of which must be taken or refused. The last is the point of it.
import { referencesOf, widthOf, type Step } from '../../../spec/calculi/step.js';
import type { Condition } from '../../../spec/language/conditions.js';
import { ToolError } from '../../files/input.js';
import type { Finding } from '../findings/finding.js';
import type { Saved } from '../stored.js';

export interface Line {
  readonly step: Step;
  /** The condition for which it must be refused. */
  readonly breaks?: Condition;
  /** The file and line that it comes from. */
  readonly statement?: string;
}

export interface Script {
  readonly lines: readonly Line[];
  /** Absent for a theory file. */
  readonly finding?: Finding;
}

/** The case cannot be put to this kernel, or the kernel's answer says nothing of it. The message is the reason. */
export class Inexpressible extends Error {
  override readonly name = 'Inexpressible';
}

export function cannot(reason: string): never {
  throw new Inexpressible(reason);
}

export function findingScript(file: string, { finding, derivation }: Saved): Script {
  const lines = derivation.map((step, i) => ({ step, breaks: finding.trace[i]!.breaks }));
  const earlier = new Set<number>();
  for (const { step } of lines) {
    if (!referencesOf(step).every((id) => earlier.has(id)))
      throw new ToolError(`${file}: step ${step.id} of the finding refers to no earlier step`);
    for (let i = 0; i < widthOf(step); i++) earlier.add(step.id + i);
  }
  return finding.kind === 'note' ? cannot('it is a note, and shows no fault') : { lines, finding };
}
