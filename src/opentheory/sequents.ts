// Sets of the kernel's sequents, up to alpha.
import * as kernel from '../kernel/index.js';

export type Claim = Pick<kernel.Theorem, 'hyps' | 'concl'>;

export const hasHypothesis = (hyps: readonly kernel.Term[], term: kernel.Term): boolean =>
  hyps.some((hyp) => kernel.alphaEqual(hyp, term));

const sameClaim = (a: Claim, b: Claim): boolean =>
  kernel.alphaEqual(a.concl, b.concl) &&
  a.hyps.every((hyp) => hasHypothesis(b.hyps, hyp)) &&
  b.hyps.every((hyp) => hasHypothesis(a.hyps, hyp));

/** How many nodes of a term go into its fingerprint. */
const FINGERPRINTED = 256;

const mixed = (hash: number, value: number): number =>
  (Math.imul(hash, 0x2f0b4c47) + (hash >>> 15) + value) & 0x3fffffff;

function withName(hash: number, { name }: kernel.Variable): number {
  let result = hash;
  for (let i = 0; i < name.length; i++) result = mixed(result, name.charCodeAt(i));
  return result;
}

/** Equal for alpha-equivalent terms. It is made of the size, the free variables, and the first nodes. */
function fingerprint(whole: kernel.Term): number {
  const bound: kernel.Variable[] = [];
  let hash = whole.size > FINGERPRINTED ? whole.freeVariables.reduce(withName, whole.size % 2 ** 30) : 0;
  let seen = 0;
  function visit(term: kernel.Term): void {
    if (seen++ >= FINGERPRINTED) return;
    if (term.kind === 'app') {
      visit(term.fn);
      visit(term.arg);
    } else if (term.kind === 'abs') {
      bound.push(term.variable);
      visit(term.body);
      bound.pop();
    } else if (term.kind === 'const') hash = mixed(hash, term.constant.theory.height);
    else {
      const binder = bound.lastIndexOf(term);
      hash = binder < 0 ? withName(hash, term) : mixed(hash, binder);
    }
    hash = mixed(hash, bound.length);
  }
  visit(whole);
  return hash;
}

export function hasRepetition(hyps: readonly kernel.Term[]): boolean {
  if (hyps.length < 2) return false;
  const buckets = new Map<number, kernel.Term[]>();
  for (const hyp of hyps) {
    const key = fingerprint(hyp);
    const alike = buckets.get(key) ?? [];
    if (hasHypothesis(alike, hyp)) return true;
    buckets.set(key, [...alike, hyp]);
  }
  return false;
}

export class TheoremSet {
  readonly #buckets = new Map<number, kernel.Theorem[]>();
  /** In the order in which they were added. */
  readonly theorems: kernel.Theorem[] = [];

  find(claim: Claim): kernel.Theorem | undefined {
    return TheoremSet.findIn([this], claim);
  }

  static findIn(sets: readonly TheoremSet[], claim: Claim): kernel.Theorem | undefined {
    const key = sets.length > 0 ? fingerprint(claim.concl) : 0;
    for (const set of sets) {
      const found = set.#buckets.get(key)?.find((theorem) => sameClaim(theorem, claim));
      if (found) return found;
    }
    return undefined;
  }

  /** Of two theorems with one sequent, the first is kept. */
  add(theorem: kernel.Theorem): void {
    const key = fingerprint(theorem.concl);
    const bucket = this.#buckets.get(key) ?? [];
    if (bucket.some((other) => sameClaim(other, theorem))) return;
    bucket.push(theorem);
    this.#buckets.set(key, bucket);
    this.theorems.push(theorem);
  }
}

/** The theorem in the words of the claim, which may name its binders otherwise and have more hypotheses. */
export function restate(
  theory: kernel.Theory,
  theorem: kernel.Theorem,
  { hyps, concl }: Claim,
): kernel.Theorem {
  const renamed = concl === theorem.concl ? theorem : kernel.eqMp(kernel.refl(theory, concl), theorem);
  return hyps.reduce((result, hyp) => kernel.proveHyp(kernel.assume(theory, hyp), result), renamed);
}
