// The steps of COMPUTE. Each stands by itself, and several come together, since a kernel may keep what it has compiled.
import type { Draft } from '../draft.js';
import type { Moves } from '../moves/inferences.js';
import { CLOSED, drawExpression, drawLong, drawOperation, listOf } from './expressions.js';
import { computing, drawPlain, drawRecursive, type Computation } from './programs.js';
import { drawSpoilt } from './spoilt.js';

function drawComputation(draft: Draft): Computation {
  const { dice } = draft;
  if (draft.misbehaves(1.5)) return drawSpoilt(dice);
  return dice.oneOf([
    [6, () => computing(listOf(dice.several(1, 6, () => drawOperation(dice))))],
    [3, () => computing(drawExpression(dice, CLOSED, 4))],
    [4, () => drawPlain(dice)],
    [4, () => drawRecursive(dice)],
    [0.4, () => computing(drawLong(dice))],
  ]);
}

function compute(draft: Draft): void {
  const { largest } = draft;
  // Other sequents stay small for the sake of finite models, which have nothing to do here.
  draft.largest = Infinity;
  for (let left = draft.dice.between(3, 7); left > 0; left--)
    draft.add({ rule: 'COMPUTE', ...drawComputation(draft) });
  draft.largest = largest;
}

/** It is a whole interpreter, and no probe reaches it. So it comes more often than any other rule. */
export const computeMoves: Moves = { COMPUTE: [20, compute] };
