// Random derivations, in which definitions and inferences take turns.
import type { Derivation, Rule } from '../../spec/calculi/step.js';
import { holLight } from '../../spec/calculi/calculus.js';
import { gordonPitts } from '../../spec/calculi/gordon-pitts.js';
import { isabelle } from '../../spec/calculi/isabelle.js';
import { abs, variable } from '../../spec/language/term.js';
import { bool } from '../../spec/language/type.js';
import { refl } from './premises.js';
import { definitionMoves } from './moves/definitions.js';
import type { Dialect } from './dialect.js';
import type { Dice } from '../dice.js';
import { Draft } from './draft.js';
import { again, againOnAnAxiom } from './moves/again.js';
import { eightRuleMoves } from './moves/eight-rules.js';
import { factMoves } from './moves/facts.js';
import { inferenceMoves, type Moves } from './moves/inferences.js';
import { deletionMoves, twice } from './moves/deletions.js';
import { naturalDeductionMoves } from './moves/natural-deduction.js';
import { ownMoves } from './moves/own-rules.js';
import { followUp, shortcutMoves } from './moves/shortcuts.js';
import { optInMoves } from './moves/opt-in.js';
import { overloadingMoves } from './moves/overloading.js';

const holLightMoves: Moves = { ...inferenceMoves, ...definitionMoves, ...overloadingMoves };
export const moves: Moves = {
  ...{ ...holLightMoves, ...eightRuleMoves, ...factMoves, ...optInMoves },
  ...{ ...naturalDeductionMoves, ...shortcutMoves, ...deletionMoves, ...ownMoves },
};

/** The ten rules with all that goes with them. */
export const holLightRules = Object.keys(holLightMoves) as readonly Rule[];

/** Every rule that a derivation can hold. */
export const allRules = Object.keys(moves) as readonly Rule[];

/** How often a step of an audit is aimed beside the mark. */
export const MISCHIEF = 0.3;

const p = variable('p', bool);

/** A few moves, each of a few steps. With `last`, the derivation ends in a use of that rule. */
export function drawMoves(draft: Draft, last?: Rule, repeats: boolean = false): Draft {
  const { dice, dialect } = draft;
  const options = dialect.rules.flatMap((rule) => (moves[rule] ? [moves[rule]] : []));
  for (let left = dice.between(last ? 0 : 1, 5); left > 0; left--) {
    dice.weighted(options)(draft);
    if (repeats && draft.misbehaves(0.6)) again(draft);
    if ((dialect.routes ?? dialect.takesSources) && dice.chance(0.35)) followUp(draft);
    if (dialect.redefines && draft.has('DECLARE_CONSTANT') && dice.chance(0.02)) twice(draft);
  }
  const isFinished = (): boolean => draft.steps.length > 0 && (!last || draft.steps.at(-1)!.rule === last);
  for (let tries = 0; tries < 100 && !isFinished(); tries++)
    (last && tries % 2 === 0 ? moves[last]![1] : dice.weighted(options))(draft);
  return draft;
}

export const drawDerivation = (dice: Dice, dialect: Dialect, mischief: number, last?: Rule): Draft =>
  drawMoves(new Draft(dice, dialect, mischief), last);

/** As an audit draws them: some steps are wrong, and some come again with one thing changed. */
export const drawTrial = (dice: Dice, dialect: Dialect): Draft =>
  drawMoves(new Draft(dice, dialect, MISCHIEF), undefined, true);

/** A kernel with all the rules of a calculus can prove the premises for each. */
const mayNeedAxioms = ({ rules }: Dialect): boolean =>
  ![holLight, gordonPitts, isabelle].some(({ primitives }) =>
    primitives.every((rule) => rules.includes(rule)),
  );

/** A derivation that tries for a valid step of each of a few rules. */
export function drawTour(dice: Dice, dialect: Dialect, rules: readonly Rule[]): Draft {
  const draft = new Draft(dice, dialect, MISCHIEF);
  const hasValid = (rule: Rule): boolean =>
    draft.steps.some((step, i) => step.rule === rule && draft.taken[i]!.expected.broken.length === 0);
  for (const rule of dice.shuffle(rules).slice(0, 5)) {
    for (let tries = 0; tries < 6 && !hasValid(rule); tries++) {
      draft.mischief = tries === 0 ? MISCHIEF : 0;
      draft.borrows = tries >= 3 && mayNeedAxioms(dialect);
      moves[rule]?.[1](draft);
    }
    // Its move asserts only what is proved already, and there may be nothing yet.
    const proved = rule === 'AXIOM' && !hasValid(rule) ? refl(draft, abs(p, p)) : undefined;
    if (proved) draft.add({ rule: 'AXIOM', term: proved.concl });
  }
  return draft;
}

/** Several uses of one rule, more of them wrong than usual, so that its rarer conditions come up too. */
export function drawDrill(dice: Dice, dialect: Dialect, rule: Rule): Draft {
  const draft = new Draft(dice, dialect, 1.4 * MISCHIEF);
  draft.borrows = mayNeedAxioms(dialect) && dice.chance(0.3);
  for (let left = 6; left > 0 && draft.steps.length < 24; left--) moves[rule]?.[1](draft);
  if (draft.has('AXIOM')) againOnAnAxiom(draft, rule);
  return draft.steps.length > 0 ? draft : drawMoves(draft);
}

/** A short derivation that ends in the rule, and if it can be had soon in a step that is broken, or valid, as wished. */
export function drawUse(dice: Dice, dialect: Dialect, rule: Rule, isBroken: boolean): Derivation {
  let best: Derivation = [];
  for (let tries = 0; tries < 4; tries++) {
    const draft = new Draft(dice, dialect, isBroken ? 1.5 * MISCHIEF : 0);
    draft.borrows = tries >= 2 && mayNeedAxioms(dialect);
    moves[rule]?.[1](draft);
    const last = draft.steps.findLastIndex((step) => step.rule === rule);
    if (last < 0) continue;
    best = draft.steps.slice(0, last + 1);
    if (!isBroken || draft.taken[last]!.expected.broken.length > 0) break;
  }
  return best;
}
