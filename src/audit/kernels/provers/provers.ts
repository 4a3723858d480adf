// The provers that users build themselves, each with the way to load its adapter into it.
import type { Command } from '../child.js';

/** `toplevel` is the user's command for starting the prover, if it is not where its users expect it. */
export type Launcher = (toplevel: string | undefined) => Command;

/** Each is loaded only when it is asked for. */
export const provers: ReadonlyMap<string, () => Promise<{ readonly launch: Launcher }>> = new Map([
  ['hol4', () => import('./hol4.js')],
  ['isabelle', () => import('./isabelle.js')],
  ['proofpower', () => import('./proofpower.js')],
  ['hol-zero', () => import('./hol-zero.js')],
  ['holpy', () => import('./holpy.js')],
]);
