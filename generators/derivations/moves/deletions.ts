// A symbol goes, and another comes under its name. What was proved of the first must not pass for the second.
import { abs, constant, equation, typeOf, variable, type Term } from '../../../spec/language/term.js';
import { bool, tyapp } from '../../../spec/language/type.js';
import { labelOf } from '../dialect.js';
import type { Draft } from '../draft.js';
import { flip, join, on, type Attempt } from '../premises.js';
import { compare } from '../probes/comparison.js';
import { p, singleton } from '../probes/probe.js';
import { definiens } from './definitions.js';
import type { Moves } from './inferences.js';

type Way = 'DELETE_CONSTANT' | 'DELETE_TYPE' | 'RESTORE' | 'by redefinition';

const identity = abs(p, p);
const truth = equation(identity, identity);
const falsity = equation(identity, abs(p, truth));

const here = (draft: Draft): number => draft.state.positions.at(-1)!.id;

function constantTwice(draft: Draft, way: Way): void {
  const { dice } = draft;
  const [before, name] = [here(draft), draft.newName('c', 'constants')];
  const [one, other] = dice.chance(0.7)
    ? dice.shuffle([truth, falsity])
    : [definiens(draft), definiens(draft)];
  function make(as: string, term: Term): Attempt {
    if (draft.has('DEFINE_CONSTANT')) return draft.add({ rule: 'DEFINE_CONSTANT', name: as, term });
    return draft.add({ rule: 'DECLARE_CONSTANT', name: as, type: typeOf(term) });
  }
  const [first, old] = [make(name, one!), constant(name, typeOf(one!))];
  const [between, turned] = [here(draft), on(draft, { rule: 'SYM' }, first) ?? flip(draft, first)];
  if (way === 'RESTORE') draft.add({ rule: 'RESTORE', step: before });
  else if (way === 'DELETE_CONSTANT') draft.add({ rule: way, constant: old });
  const again = draft.nameLike(labelOf(name), 'constants');
  const second = make(again, other!);
  if (way === 'RESTORE' && dice.chance(0.3)) draft.add({ rule: 'RESTORE', step: between });
  join(draft, 'TRANS', turned, second);
  if (dice.chance(0.5) && [one, other].includes(truth)) compare(draft, [old, constant(again, bool)]);
}

function typeTwice(draft: Draft, way: Way): void {
  const [before, name] = [here(draft), draft.newName('t', 'types')];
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

function restore(draft: Draft): void {
  if (draft.dice.chance(0.7)) twice(draft, 'RESTORE');
  else draft.add({ rule: 'RESTORE', step: draft.dice.pick(draft.state.positions).id });
}

export const deletionMoves: Moves = {
  DELETE_CONSTANT: [1, (draft) => constantTwice(draft, 'DELETE_CONSTANT')],
  DELETE_TYPE: [1, (draft) => typeTwice(draft, 'DELETE_TYPE')],
  RESTORE: [2, restore],
};
