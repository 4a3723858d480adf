// A symbol goes, and another comes under its name. What was proved of the first must not pass for the second.
import { constant, typeOf, variable, type Term } from '../../../spec/language/term.js';
import { bool, tyapp } from '../../../spec/language/type.js';
import { labelOf } from '../dialect.js';
import type { Draft } from '../draft.js';
import { assume, flip, join, on, refl, type Attempt } from '../premises.js';
import { compare } from '../probes/comparison.js';
import { a, falsity, identity, p, singleton, truth } from '../probes/probe.js';
import { definiens } from './definitions.js';
import type { Moves } from './inferences.js';

type Way = 'DELETE_CONSTANT' | 'DELETE_TYPE' | 'RESTORE' | 'by redefinition';

function constantTwice(draft: Draft, way: Way): void {
  const { dice } = draft;
  const [before, name] = [draft.here, draft.newName('c', 'constants')];
  const [one, other] = dice.chance(0.7)
    ? dice.shuffle([truth, falsity])
    : [definiens(draft), definiens(draft)];
  function make(as: string, term: Term): Attempt {
    if (draft.has('DEFINE_CONSTANT')) return draft.add({ rule: 'DEFINE_CONSTANT', name: as, term });
    return draft.add({ rule: 'DECLARE_CONSTANT', name: as, type: typeOf(term) });
  }
  const [first, old] = [make(name, one!), constant(name, typeOf(one!))];
  const [between, turned] = [draft.here, on(draft, { rule: 'SYM' }, first) ?? flip(draft, first)];
  if (way === 'RESTORE') draft.add({ rule: 'RESTORE', step: before });
  else if (way === 'DELETE_CONSTANT') draft.add({ rule: way, constant: old });
  const again = draft.nameLike(labelOf(name), 'constants');
  const second = make(again, other!);
  if (way === 'RESTORE' && dice.chance(0.3)) draft.add({ rule: 'RESTORE', step: between });
  join(draft, 'TRANS', turned, second);
  if (dice.chance(0.5) && [one, other].includes(truth)) compare(draft, [old, constant(again, bool)]);
}

function typeTwice(draft: Draft, way: Way): void {
  const [before, name] = [draft.here, draft.newName('t', 'types')];
  const declared = (as: string): Term => {
    draft.add({ rule: 'DECLARE_TYPE', name: as, arity: 0 });
    return singleton(tyapp(as));
  };
  const first = declared(name);
  const same = draft.add({ rule: 'REFL', term: variable('x', tyapp(name)) });
  const assumed = draft.add({ rule: 'ASSUME', term: first });
  if (way === 'RESTORE') draft.add({ rule: 'RESTORE', step: before });
  else if (way === 'DELETE_TYPE') draft.add({ rule: way, type: tyapp(name) });
  const again = draft.nameLike(labelOf(name), 'types');
  const second = declared(again);
  join(draft, 'TRANS', same, draft.add({ rule: 'REFL', term: variable('x', tyapp(again)) }));
  on(draft, { rule: 'DISCH', term: second }, assumed);
  if (draft.dice.chance(0.3)) compare(draft, [first, second]);
}

export const twice = (draft: Draft, way: Way = 'by redefinition'): void =>
  (draft.has('DECLARE_TYPE') && draft.dice.chance(0.35) ? typeTwice : constantTwice)(draft, way);

/** A name is defined anew after a CHECKOUT. Each rule must turn down the first definition by a check of its own. */
export function redefined(draft: Draft): void {
  const [before, name] = [draft.here, draft.newName('c', 'constants')];
  const [one, other] = draft.dice.shuffle([truth, falsity]);
  const old = draft.add({ rule: 'DEFINE_CONSTANT', name, term: one! });
  if (!old) return;
  const c = constant(name, bool);
  const [general, implied] = [
    on(draft, { rule: 'GEN', term: p }, old),
    on(draft, { rule: 'DISCH', term: truth }, old),
  ];
  draft.add({ rule: 'CHECKOUT', step: before });
  draft.add({ rule: 'DEFINE_CONSTANT', name, term: other! });
  const [same, assumed, holds] = [refl(draft, c), assume(draft, c), refl(draft, identity)];
  const uses = [
    () => on(draft, { rule: 'SPECIFY_CONSTANTS', constants: [] }, old),
    () => on(draft, { rule: 'SYM' }, old),
    () => on(draft, { rule: 'INST', terms: [[p, truth]] }, old),
    () => on(draft, { rule: 'INST_TYPE', types: [[a, bool]] }, old),
    () => on(draft, { rule: 'ABS', term: p }, old),
    () => on(draft, { rule: 'GEN', term: p }, old),
    () => on(draft, { rule: 'SPEC', term: p }, general),
    () => on(draft, { rule: 'DISCH', term: p }, old),
    () => on(draft, { rule: 'SUBST', markers: [p], term: p }, assumed, old),
    () => join(draft, 'MP', implied, holds),
    () => join(draft, 'TRANS', same, old),
    () => join(draft, 'EQ_MP', old, assumed),
    () => join(draft, 'MK_COMB', holds, old),
  ];
  for (const use of draft.dice.shuffle(uses)) use();
}

function restore(draft: Draft): void {
  if (draft.dice.chance(0.7)) twice(draft, 'RESTORE');
  else draft.add({ rule: 'RESTORE', step: draft.dice.pick(draft.state.positions).id });
}

export const deletionMoves: Moves = {
  DELETE_CONSTANT: [1, (draft) => constantTwice(draft, 'DELETE_CONSTANT')],
  DELETE_TYPE: [1, (draft) => typeTwice(draft, 'DELETE_TYPE')],
  RESTORE: [2, restore],
};
