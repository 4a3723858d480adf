// Ways to come by a theorem of a wanted shape, for the next step to use.
import { findTheorem, type Proved } from '../../spec/calculi/derivation.js';
import type { Move } from '../../spec/calculi/step.js';
import { termsOf } from '../../spec/language/sequent.js';
import {
  abs,
  app,
  atoms,
  distinctTerms,
  equation,
  equationSides,
  sameTerm,
  typeOf,
  variable,
  type Term,
  type Variable,
} from '../../spec/language/term.js';
import { bool, curried, sameType, tyvar, type Type } from '../../spec/language/type.js';
import type { Draft } from './draft.js';
import { equivalent, nearMiss, otherType } from '../terms/lookalikes.js';

/** Undefined when a step on the way was wrong, or too large. */
export type Attempt = Proved | undefined;

/** Every variable written in a theorem, bound or free. */
export const variablesOf = (theorem: Proved): Variable[] =>
  distinctTerms(termsOf(theorem).flatMap((term) => atoms(term).filter((atom) => atom.kind === 'var')));

export const assume = (draft: Draft, term: Term): Attempt => draft.add({ rule: 'ASSUME', term });

/** By the rule, or in a calculus that has none by the fact. */
export function refl(draft: Draft, term: Term): Attempt {
  if (draft.has('REFL') || draft.borrows) return draft.add({ rule: 'REFL', term });
  const fact = draft.add({ rule: 'FACT', fact: 'refl' });
  const typed =
    fact && draft.add({ rule: 'INST_TYPE', types: [[tyvar('a'), typeOf(term)]], premises: [fact.id] });
  return (
    typed && draft.add({ rule: 'INST', terms: [[variable('x', typeOf(term)), term]], premises: [typed.id] })
  );
}

export const join = (
  draft: Draft,
  rule: 'TRANS' | 'MK_COMB' | 'EQ_MP' | 'DEDUCT_ANTISYM_RULE' | 'PROVE_HYP' | 'MP',
  first: Attempt,
  second: Attempt,
): Attempt => first && second && draft.add({ rule, premises: [first.id, second.id] });

type Unapplied<M = Extract<Move, { premises: unknown }>> = M extends unknown ? Omit<M, 'premises'> : never;

/** A rule on its premises, if all were proved. */
export const on = (draft: Draft, move: Unapplied, ...premises: readonly Attempt[]): Attempt =>
  premises.every((premise) => premise !== undefined)
    ? draft.add({ ...move, premises: premises.map(({ id }) => id) } as unknown as Move)
    : undefined;

/** A theorem that has the hypotheses of both, and speaks of both conclusions. */
export function together(draft: Draft, first: Attempt, second: Attempt): Attempt {
  if (draft.has('DEDUCT_ANTISYM_RULE')) return join(draft, 'DEDUCT_ANTISYM_RULE', first, second);
  if (draft.has('CONJ')) return on(draft, { rule: 'CONJ' }, first, second);
  if (!second || !draft.has('MP')) return join(draft, 'DEDUCT_ANTISYM_RULE', first, second);
  return on(
    draft,
    { rule: 'DISCH', term: equation(second.concl, second.concl) },
    weakened(draft, first, second),
  );
}

/** For a kernel that names each specified constant after its variable, the variables are renamed first. */
export function namedByVariables(draft: Draft, move: Move): Move {
  if (move.rule !== 'SPECIFY_CONSTANTS' || !draft.dialect.specifiesByVariable) return move;
  const constants = move.constants.map(([name, v]) => [name, variable(name, typeOf(v))] as const);
  const terms = move.constants
    .map(([, v], i) => [v, constants[i]![1]] as const)
    .filter(([v, named]) => !sameTerm(v, named));
  const premise = findTheorem(draft.state, move.premises[0]);
  const renamed = terms.length > 0 ? on(draft, { rule: 'INST', terms }, premise) : undefined;
  return renamed ? { ...move, constants, premises: [renamed.id] } : move;
}

/** The first theorem with the hypotheses of the second too. Where hypotheses are a list, its own come last, or first. */
export function weakened(draft: Draft, theorem: Attempt, other: Attempt, ownFirst: boolean = false): Attempt {
  if (!theorem || !other) return undefined;
  if (draft.has('CONJ') && draft.has('CONJUNCT1') && !draft.has('MP'))
    return on(draft, { rule: 'CONJUNCT1' }, on(draft, { rule: 'CONJ' }, theorem, other));
  if (!draft.has('DEDUCT_ANTISYM_RULE'))
    return join(draft, 'MP', draft.add({ rule: 'DISCH', term: other.concl, premises: [theorem.id] }), other);
  const sides = equationSides(other.concl);
  const lightest =
    sides && sides.left === sides.right && other.hyps.length > 1 ? refl(draft, sides.left) : other;
  const both = join(draft, 'EQ_MP', join(draft, 'DEDUCT_ANTISYM_RULE', other, theorem), lightest);
  return ownFirst ? join(draft, 'EQ_MP', join(draft, 'DEDUCT_ANTISYM_RULE', theorem, both), theorem) : both;
}

/** An equivalent term, or under mischief one that only looks it. */
export const lookalike = (draft: Draft, term: Term, share: number = 1.5): Term =>
  draft.misbehaves(share) ? nearMiss(draft.painter, term) : equivalent(draft.painter, term);

/** ⊢ (λx. t) u = t[u/x] by the primitive rules. Both sides differ in their binders, so a capture in either shows. */
export function reduce(draft: Draft, x: Variable, body: Term, argument: Term): Attempt {
  const trivial = draft.has('BETA') ? draft.add({ rule: 'BETA', term: app(abs(x, body), x) }) : undefined;
  if (!trivial) return draft.add({ rule: 'BETA_CONV', term: app(abs(x, body), argument) });
  return sameTerm(x, argument)
    ? trivial
    : draft.add({ rule: 'INST', terms: [[x, argument]], premises: [trivial.id] });
}

/** From Γ ⊢ s = t to Γ ⊢ t = s, by the ten rules where the kernel has them. */
export function flip(draft: Draft, theorem: Attempt): Attempt {
  if (theorem?.concl.kind !== 'app' || theorem.concl.fn.kind !== 'app') return undefined;
  if (draft.has('SYM') && !draft.has('DEDUCT_ANTISYM_RULE')) return on(draft, { rule: 'SYM' }, theorem);
  const same = refl(draft, theorem.concl.fn.arg);
  const half = join(draft, 'MK_COMB', refl(draft, theorem.concl.fn.fn), theorem);
  return join(draft, 'EQ_MP', join(draft, 'MK_COMB', half, same), same);
}

/** Γ ⊢ left = something */
export function equationFrom(draft: Draft, left: Term): Attempt {
  const { painter } = draft;
  const redex =
    left.kind === 'app' && left.fn.kind === 'abs' ? { ...left.fn, argument: left.arg } : undefined;
  return draft.dice.oneOf<Attempt>([
    [3, () => refl(draft, left)],
    [2, () => assume(draft, equation(left, painter.term(typeOf(left), draft.dice.between(1, 4))))],
    [redex ? 4 : 0, () => reduce(draft, redex!.variable, redex!.body, redex!.argument)],
  ]);
}

/** Γ ⊢ s = t, at the given type if there is one. */
export function someEquation(draft: Draft, type?: Type): Attempt {
  const fits = ({ concl }: Proved): boolean => {
    const sides = equationSides(concl);
    return sides !== undefined && (!type || sameType(typeOf(sides.left), type));
  };
  const earlier = draft.dice.chance(0.5) ? draft.earlier(fits) : undefined;
  return earlier ?? equationFrom(draft, type ? draft.painter.term(type) : draft.painter.anyTerm());
}

/** A theorem that is no equation, though it may have the shape of one, or a head that is named like equality. */
export function nonEquation(draft: Draft, left: Term = draft.painter.anyTerm(2), right?: Term): Attempt {
  const { painter, dice } = draft;
  const type = typeOf(left);
  const relationType = curried([type, type], bool);
  const relation = dice.oneOf<Term>([
    [3, () => painter.term(relationType, dice.between(1, 4))],
    [1, () => ({ kind: 'var', name: '=', type: relationType })],
    [
      2,
      () => {
        const body = painter.closed(painter.term(relationType, 4));
        const name = draft.newName('c', 'constants');
        const declared =
          sameType(typeOf(body), relationType) && draft.add({ rule: 'DEFINE_CONSTANT', name, term: body });
        if (!declared) draft.add({ rule: 'DECLARE_CONSTANT', name, type: relationType });
        return { kind: 'const', name, type: relationType };
      },
    ],
  ]);
  return assume(
    draft,
    dice.chance(0.85) ? app(relation, left, right ?? painter.term(type, 2)) : painter.variable(bool),
  );
}

/** A theorem that has one more hypothesis, and where the rules allow needs it. The new one often resembles an old one. */
export function burden(draft: Draft, theorem: Attempt): Attempt {
  if (!theorem) return undefined;
  const { painter, dice } = draft;
  const old = dice.tryPick(theorem.hyps);
  const extra = assume(
    draft,
    dice.oneOf<Term>([
      [old ? 4 : 0, () => nearMiss(painter, old!)],
      [old ? 1 : 0, () => equivalent(painter, old!)],
      [3, () => painter.formula(dice.between(1, 6), variablesOf(theorem))],
    ]),
  );
  if (extra && draft.dialect.rules.includes('MP')) {
    return join(draft, 'MP', draft.add({ rule: 'DISCH', term: extra.concl, premises: [theorem.id] }), extra);
  }
  return dice.chance(0.5)
    ? join(draft, 'DEDUCT_ANTISYM_RULE', theorem, extra)
    : join(draft, 'DEDUCT_ANTISYM_RULE', extra, theorem);
}

/** A theorem with up to `count` hypotheses. */
export function withHypotheses(draft: Draft, count: number): Attempt {
  if (count > 1) return burden(draft, withHypotheses(draft, count - 1));
  return assume(draft, draft.painter.formula());
}

/** Now and then, the same theorem asserted as an axiom, so that what follows from it has something to rest on. */
export const perhapsAsserted = (draft: Draft, theorem: Attempt): Attempt =>
  (theorem?.hyps.length === 0 && draft.dice.chance(0.1)
    ? draft.add({ rule: 'AXIOM', term: theorem.concl })
    : undefined) ?? theorem;

/** Any theorem: an earlier one, or a new one with binders or with hypotheses. */
export function someTheorem(draft: Draft): Attempt {
  const { painter, dice } = draft;
  const reduction = (): Attempt => {
    const x = painter.variable();
    const body = painter.anyTerm(painter.size(), [x]);
    return reduce(draft, x, body, dice.chance(0.4) ? x : painter.term(x.type, dice.between(1, 3)));
  };
  // (λy. λx. … f x x' y …) x, where a renaming is needed and its first choices may be taken, free or bound.
  const crowded = (): Attempt => {
    const types = dice.several(1, 2, () => painter.type(0));
    const named = (name: string): Variable => variable(name, dice.pick(types));
    const [x, y] = [named('x'), named('y')];
    const used = dice.shuffle([
      x,
      y,
      ...dice.several(1, 2, () => named(dice.pick(['x', "x'", "x'", "x''"]))),
    ]);
    const call = app(
      variable(
        'f',
        curried(
          used.map(({ type }) => type),
          bool,
        ),
      ),
      ...used,
    );
    const body = abs(x, dice.chance(0.4) ? abs(named(dice.pick(['x', "x'"])), call) : call);
    const argument = variable(dice.pick(['x', 'x', 'y']), y.type);
    const namesake = variable(argument.name, otherType(painter, y.type));
    return reduce(draft, y, body, dice.chance(0.3) ? app(abs(namesake, argument), namesake) : argument);
  };
  const renaming = (): Attempt => {
    const term = painter.anyTerm();
    return join(draft, 'TRANS', refl(draft, term), refl(draft, equivalent(painter, term)));
  };
  return dice.oneOf<Attempt>([
    [draft.state.theorems.length > 0 ? 6 : 0, () => draft.earlier()],
    [4, () => perhapsAsserted(draft, reduction())],
    [2, crowded],
    [1, renaming],
    [1, () => refl(draft, painter.anyTerm())],
    [2, () => withHypotheses(draft, dice.between(1, 4))],
  ]);
}
