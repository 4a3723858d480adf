// Whether the initial theory, and so all that is proved in this thread, records proofs. It does unless a command says not to.

let [isWanted, isSettled] = [true, false];

/** For a command that writes no proof. It must come before the initial theory is made, which loading the prover does. */
export function recordNoProofs(): void {
  if (isSettled && isWanted) throw new Error('the initial theory already records proofs');
  isWanted = false;
}

/** Once given, the answer stays. */
export function recordsProofs(): boolean {
  isSettled = true;
  return isWanted;
}
