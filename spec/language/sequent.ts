// Sequents Γ ⊢ p (Gordon and Pitts §1.1.4). The list Γ stands for a set of terms up to alpha.
import type { Term } from './term.js';

export interface Sequent {
  readonly hyps: readonly Term[];
  readonly concl: Term;
}

export const sequent = (hyps: readonly Term[], concl: Term): Sequent => ({ hyps, concl });

export const termsOf = ({ hyps, concl }: Sequent): Term[] => [...hyps, concl];
