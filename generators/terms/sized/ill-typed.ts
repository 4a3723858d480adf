// Terms that are ill typed in exactly one place.
import { brokenIn } from '../../../spec/language/conditions.js';
import { termFormation } from '../../../spec/language/formation.js';
import { isInstance } from '../../../spec/language/instance.js';
import {
  abs,
  app,
  constant,
  sizeOf,
  typeOf,
  variable,
  type Constant,
  type Term,
} from '../../../spec/language/term.js';
import type { Signature } from '../../../spec/language/theory.js';
import { bool, fun, functionParts, sameType, type Type } from '../../../spec/language/type.js';
import type { Dice } from '../../dice.js';
import { termDrawer } from './draw.js';
import { GeneratorError, settled, type TermOptions } from './options.js';

export interface IllTypedTerm {
  readonly term: Term;
  /** The fields to follow from the root to the node that is wrong. */
  readonly path: readonly ('fn' | 'arg' | 'body')[];
  readonly condition: 'application-function' | 'application-argument' | 'constant-instance';
}

/** Drawn terms share their constants. For each, the last signature in which it was well formed. */
const approved = new WeakMap<Constant, Signature>();

function isWellFormed(signature: Signature, c: Constant): boolean {
  if (approved.get(c) === signature) return true;
  if (brokenIn(termFormation(signature, c)).length > 0) return false;
  approved.set(c, signature);
  return true;
}

/** Every node that is wrong by itself. An application counts as having the type that `typeOf` gives it. */
export function faultsOf(signature: Signature, whole: Term): IllTypedTerm[] {
  const faults: IllTypedTerm[] = [];
  const path: IllTypedTerm['path'][number][] = [];
  const note = (condition: IllTypedTerm['condition']): number =>
    faults.push({ term: whole, path: [...path], condition });
  function below(field: (typeof path)[number], part: Term): void {
    path.push(field);
    visit(part);
    path.pop();
  }
  function visit(term: Term): void {
    if (term.kind === 'const' && !isWellFormed(signature, term)) note('constant-instance');
    if (term.kind === 'abs') below('body', term.body);
    if (term.kind !== 'app') return;
    const parts = functionParts(typeOf(term.fn));
    if (!parts) note('application-function');
    else if (!sameType(parts.domain, typeOf(term.arg))) note('application-argument');
    below('fn', term.fn);
    below('arg', term.arg);
  }
  visit(whole);
  return faults;
}

/** The term with one subterm, counted in preorder, changed. */
function changed(term: Term, index: number, change: (part: Term) => Term | undefined): Term | undefined {
  if (index === 0 || term.kind === 'var' || term.kind === 'const') return change(term);
  if (term.kind === 'abs') {
    const body = changed(term.body, index - 1, change);
    return body && abs(term.variable, body);
  }
  const left = sizeOf(term.fn);
  const part =
    index <= left ? changed(term.fn, index - 1, change) : changed(term.arg, index - 1 - left, change);
  return part && (index <= left ? app(part, term.arg) : app(term.fn, part));
}

export function illTypedDrawer(options: TermOptions): (dice: Dice) => IllTypedTerm {
  const { signature, size, closed } = settled(options);
  const draw = termDrawer({ ...options, size: Math.max(1, size - 2) });
  const others: readonly Term[] = [
    ...signature.constants.map(({ name, type }) => constant(name, type)),
    ...(closed ? [] : [variable('v', bool), variable('w', fun(bool, bool))]),
  ];
  const misfits = (type: Type): Term[] => others.filter((other) => !sameType(typeOf(other), type));

  function spoiled(dice: Dice, part: Term): Term | undefined {
    const type = typeOf(part);
    const kind = dice.between(0, 5);
    if (kind === 0) {
      const stranger = dice.tryPick(signature.constants.filter((each) => !isInstance(type, each.type)));
      return stranger && constant(stranger.name, type);
    }
    if (kind === 1) return functionParts(type) ? undefined : app(part, dice.pick(others));
    if (part.kind !== 'app') return undefined;
    const misfit = dice.tryPick(misfits(typeOf(part.arg)));
    return misfit && app(part.fn, misfit);
  }

  return (dice) => {
    for (let tries = 0; tries < 1000; tries++) {
      const term = draw(dice);
      const result = changed(term, dice.between(0, sizeOf(term) - 1), (part) => spoiled(dice, part));
      if (result && sizeOf(result) <= size) return faultsOf(signature, result)[0]!;
    }
    throw new GeneratorError(`found no such ill-typed term with at most ${size} nodes`);
  };
}
