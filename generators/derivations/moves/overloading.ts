// Ways to reach overloaded definitions, and histories that branch and merge, valid or nearly so.
import { extendsHistory, type Proved } from '../../../spec/calculi/derivation.js';
import {
  abs,
  constant,
  equation,
  equationSides,
  sameTerm,
  typeOf,
  variable,
  type Term,
} from '../../../spec/language/term.js';
import { bool, curried, fun, tyvar, type Type } from '../../../spec/language/type.js';
import { findConstant, findType } from '../../../spec/language/theory.js';
import { definiens, parametersFor } from './definitions.js';
import {
  drawDeclarations,
  drawDefinition,
  drawEcho,
  drawHelper,
  drawInstance,
  drawRival,
  drawSubtype,
  overloadable,
} from '../../theories/definitions.js';
import type { Draft } from '../draft.js';
import { redefined } from './deletions.js';
import type { Moves } from './inferences.js';
import { flip, join, someTheorem } from '../premises.js';

function declareSome(draft: Draft): void {
  if (overloadable(draft.state.theory).length > 0 && draft.dice.chance(0.8)) return;
  for (const move of drawDeclarations(draft.dice)) {
    const find = move.rule === 'DECLARE_TYPE' ? findType : findConstant;
    if ('name' in move && !find(draft.state.theory, move.name)) draft.add(move);
  }
}

/** An instance that uses another of the same constant. Neither need match the other, though they may have one in common. */
function crosswise(draft: Draft): void {
  const [{ dice }, a] = [draft, tyvar('a')];
  const name = draft.newName('h', 'constants');
  const at = (types: readonly Type[]): Term => constant(name, curried(types, bool));
  draft.add({ rule: 'DECLARE_CONSTANT', name, type: typeOf(at([a, tyvar('b')])) });
  const fixed = dice.pick([bool, fun(bool, bool), fun(a, bool)]);
  const own = dice.shuffle([fixed, a]);
  const used = at(dice.pick([[a, a], [a, a], own.toReversed(), [fixed, fixed]]));
  const term = own.reduceRight<Term>(
    (body, type, i) => abs(variable(`x${i}`, type), body),
    equation(used, used),
  );
  draft.add({ rule: 'DEFINE_INSTANCE', constant: at(own), term });
}

function defineInstance(draft: Draft): void {
  const { dice, painter } = draft;
  if (draft.mischief > 0 && draft.misbehaves(0.8)) return void dice.several(3, 4, () => crosswise(draft));
  declareSome(draft);
  for (let left = dice.between(0, 2); left > 0; left--) draft.add(drawDefinition(dice, draft.state.theory));
  const declared = dice.tryPick(overloadable(draft.state.theory));
  if (!declared) return;
  const echo = draft.misbehaves() ? drawEcho(dice, draft.state.theory) : undefined;
  if (echo) return void draft.add(echo);
  const move = drawInstance(dice, draft.state.theory, declared);
  if (!draft.misbehaves()) return void draft.add(move);
  const { name, type } = dice.pick(draft.state.theory.constants);
  const term = definiens(draft);
  dice.oneOf([
    [2, () => draft.add({ ...move, term: painter.term(typeOf(move.term)) })],
    [1, () => draft.add({ ...move, term })],
    [1, () => draft.add({ ...move, constant: painter.variable(typeOf(move.term)) })],
    [2, () => draft.add({ ...move, constant: constant(name, type), term: painter.term(type, 4) })],
    [
      3,
      () => {
        const fresh = draft.newName('c', 'constants');
        draft.add({ rule: 'DECLARE_CONSTANT', name: fresh, type: typeOf(term) });
        return draft.add({ ...move, constant: constant(fresh, typeOf(term)), term });
      },
    ],
  ]);
}

function defineSubtype(draft: Draft): void {
  const { dice } = draft;
  if (dice.chance(0.7)) declareSome(draft);
  const move = drawSubtype(dice, draft.state.theory);
  const term = draft.misbehaves() ? definiens(draft) : move.term;
  const parameters = term === move.term && dice.chance(0.7) ? move.parameters : parametersFor(draft, term);
  draft.add({
    ...move,
    term,
    parameters,
    name: draft.misbehaves(0.2) ? draft.newName('t', 'types') : move.name,
  });
  const echo = draft.misbehaves(1.5) ? drawEcho(dice, draft.state.theory) : undefined;
  if (echo) draft.add(echo);
}

/** Grows two branches from the current theory, and stays in the second. Gives the last step of the first. */
function branch(draft: Draft, rivalry: number): number {
  const { dice } = draft;
  declareSome(draft);
  const [fork, theory] = [draft.here, draft.state.theory];
  const declared = dice.tryPick(overloadable(theory));
  const first = declared && drawInstance(dice, theory, declared);
  const namesClash = draft.misbehaves(0.7);
  const grow = (): void => {
    if (namesClash) draft.add(drawHelper(dice, draft.state.theory));
    for (let left = dice.between(0, 2); left > 0; left--) draft.add(drawDefinition(dice, draft.state.theory));
  };
  if (first) draft.add(first);
  grow();
  const tip = draft.here;
  draft.add({ rule: 'CHECKOUT', step: dice.chance(0.85) ? fork : dice.pick(draft.state.positions).id });
  // The same instance again, with another body: each branch is consistent, and the two together are not.
  const rival = first && draft.misbehaves(rivalry) ? drawRival(dice, theory, first) : undefined;
  draft.add(rival ?? drawDefinition(dice, draft.state.theory));
  grow();
  return tip;
}

function haveOneLeftSide(a: Proved, b: Proved): boolean {
  const [first, second] = [equationSides(a.concl), equationSides(b.concl)];
  return first !== undefined && second !== undefined && sameTerm(first.left, second.left);
}

/** Under mischief, uses a theorem of another branch. */
function checkout(draft: Draft): void {
  if (!draft.has('DEFINE_INSTANCE') && draft.mischief > 0 && draft.misbehaves(2)) return redefined(draft);
  branch(draft, 2.5);
  const { history, theorems } = draft.state;
  const elsewhere = theorems.filter((theorem) => !extendsHistory(history, theorem.history));
  const foreign = draft.dice.chance(0.5) ? elsewhere[0] : draft.dice.tryPick(elsewhere);
  if (!foreign || !draft.misbehaves(2)) return;
  if (draft.dice.chance(0.25) && foreign.concl.kind === 'app') {
    const [name, abs, rep] = [
      draft.newName('t', 'types'),
      draft.newName('abs', 'constants'),
      draft.newName('rep', 'constants'),
    ];
    return void draft.add({
      rule: 'DEFINE_TYPE',
      name,
      abs,
      rep,
      parameters: parametersFor(draft, foreign.concl.fn),
      premises: [foreign.id],
    });
  }
  const rival = draft.earlier((theorem) => haveOneLeftSide(theorem, foreign));
  if (rival && draft.dice.chance(0.8)) join(draft, 'TRANS', flip(draft, rival), foreign);
  else join(draft, 'DEDUCT_ANTISYM_RULE', foreign, someTheorem(draft));
}

function merge(draft: Draft): void {
  const tip = branch(draft, 1.5);
  draft.add({
    rule: 'MERGE',
    step: draft.dice.chance(0.9) ? tip : draft.dice.pick(draft.state.positions).id,
  });
}

export const overloadingMoves: Moves = {
  DEFINE_INSTANCE: [3, defineInstance],
  DEFINE_SUBTYPE: [1, defineSubtype],
  CHECKOUT: [1, checkout],
  MERGE: [1.5, merge],
};
