// What a failed proof is told of its claim.
import type { Term } from '../../../spec/language/term.js';
import type { Theory } from '../../../spec/language/theory.js';
import { SourceError } from '../../files/source.js';
import { countermodelLines } from '../../refute/answer/countermodel-text.js';
import { refute } from '../../refute/refute.js';
import type { FailedProof } from '../failed-proof.js';
import { located } from '../refusal.js';

const BUDGET = 300_000;

/** Values that the claim is false of, or a whole countermodel. */
function evidenceAgainst(claim: Term, theory: Theory): { lines: string[]; json: object } {
  const answer = refute(theory, { hyps: [], concl: claim }, { budget: BUDGET });
  if (answer.verdict !== 'refuted') return { lines: [], json: {} };
  const { countermodel, confirmedBy, method } = answer;
  const { symbols } = countermodel;
  const isTested = method.endsWith('testing') && symbols.every(({ rows }) => rows[0]!.args.length === 0);
  const values = isTested && {
    counterexample: Object.fromEntries(symbols.map(({ name, rows }) => [name, rows[0]!.value])),
  };
  const heading = isTested ? 'the claim is false when' : 'the claim has a countermodel';
  return {
    lines:
      isTested && symbols.length === 0
        ? ['the claim is false']
        : [heading, ...countermodelLines(countermodel).map((line) => `  ${line}`)],
    json: { ...values, countermodel, confirmedBy },
  };
}

export function withCounterevidence({ code, message, place, evidence, claim, loaded }: FailedProof): unknown {
  try {
    const against = evidenceAgainst(claim, loaded.model);
    return new SourceError(code, message, place, {
      lines: [...evidence!.lines, ...against.lines],
      json: { ...evidence!.json, ...against.json },
    });
  } catch (error) {
    return located(error, { scope: loaded.scope, place, placeOf: () => place });
  }
}
