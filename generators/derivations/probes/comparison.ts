// Probes of the comparison of terms: two formulas that differ in one way, given to each rule that compares.
import { exists, falsity, implies, not, or } from '../../../spec/language/logic.js';
import { abs, app, constant, equation, variable, type Term } from '../../../spec/language/term.js';
import { bool, fun, type Type } from '../../../spec/language/type.js';
import type { Draft } from '../draft.js';
import { assume, join, on, refl, weakened, type Attempt } from '../premises.js';
import { a, b, holds, lambda, p, q, singleton, type Kit, type Probe, type Spot } from './probe.js';

/** The same for the further rules of the catalogue. */
function compareFurther(draft: Draft, [s, t]: readonly [Term, Term], fromS: Attempt, fromT: Attempt): void {
  const v = variable('v', bool);
  draft.add({ rule: 'ALPHA', term: s, other: t });
  on(draft, { rule: 'CONJ' }, fromS, fromT);
  on(draft, { rule: 'EXISTS', term: exists(v, s), other: p }, fromT);
  if (draft.has('CHOOSE')) on(draft, { rule: 'CHOOSE', term: v }, assume(draft, exists(v, s)), fromT);
  if (draft.has('DISJ_CASES')) {
    const cases = assume(draft, or(s, t));
    for (const left of [fromS, fromT]) on(draft, { rule: 'DISJ_CASES' }, cases, left, fromT);
  }
  if (draft.has('IMP_ANTISYM'))
    on(draft, { rule: 'IMP_ANTISYM' }, assume(draft, implies(q, s)), assume(draft, implies(t, q)));
  if (draft.has('CCONTR') && draft.has('MP')) {
    const absurd = join(draft, 'MP', assume(draft, implies(not(t), falsity)), assume(draft, not(t)));
    on(draft, { rule: 'CCONTR', term: s }, absurd);
  }
  if (draft.has('COMB_RIGHT')) {
    const f = variable('f', fun(bool, bool));
    on(draft, { rule: 'COMB_RIGHT' }, refl(draft, app(f, s)), refl(draft, f), refl(draft, t));
  }
  if (draft.has('ABS_RIGHT'))
    on(draft, { rule: 'ABS_RIGHT', term: v }, refl(draft, abs(v, s)), refl(draft, t));
}

export function compare(draft: Draft, [s, t]: readonly [Term, Term]): void {
  const [reflS, reflT] = [refl(draft, s), refl(draft, t)];
  const [fromS, fromT] = [assume(draft, s), assume(draft, t)];
  join(draft, 'TRANS', reflS, reflS);
  const uses = [
    () => join(draft, 'TRANS', reflS, reflT),
    () => join(draft, 'TRANS', reflT, reflS),
    () => (join(draft, 'EQ_MP', reflT, fromT), join(draft, 'EQ_MP', reflT, fromS)),
    () => join(draft, 'DEDUCT_ANTISYM_RULE', fromS, fromT),
    () => join(draft, 'PROVE_HYP', fromT, fromS),
    // Both as hypotheses of one theorem, which needs both.
    () => {
      if (!draft.has('DEDUCT_ANTISYM_RULE')) return weakened(draft, fromS, fromT);
      const same = refl(draft, p);
      const [first, second] = [fromS, fromT].map((each) => join(draft, 'DEDUCT_ANTISYM_RULE', each, same));
      return join(draft, 'DEDUCT_ANTISYM_RULE', first, second);
    },
    () => fromS && draft.add({ rule: 'DISCH', term: t, premises: [fromS.id] }),
    () => draft.has('MP') && join(draft, 'MP', assume(draft, implies(s, q)), fromT),
    () => {
      const v = variable('v', bool);
      const equal = draft.has('SUBST') ? assume(draft, equation(s, q)) : undefined;
      return (
        equal && fromT && draft.add({ rule: 'SUBST', markers: [v], term: v, premises: [fromT.id, equal.id] })
      );
    },
  ];
  for (const use of draft.dice.shuffle(uses)) use();
  compareFurther(draft, [s, t], fromS, fromT);
}

const differing = (
  name: string,
  spots: readonly Spot[],
  pair: (kit: Kit) => readonly [Term, Term],
  more: Probe['dimensions'] = [],
): Probe => ({
  name: `compare ${name}`,
  spots,
  dimensions: more,
  build(kit) {
    const [s, t] = pair(kit).map(kit.outer) as [Term, Term];
    compare(kit.draft, kit.dice.chance(0.5) ? [s, t] : [t, s]);
  },
});

const TYPES: Probe['dimensions'] = ['typeDepth', 'arity'];

function declared({ draft }: Kit, name: string, type: Type): Term {
  draft.add({ rule: 'DECLARE_CONSTANT', name, type });
  return constant(name, type);
}

export const comparisonProbes: readonly Probe[] = [
  differing('two variables', ['outer', 'inner'], ({ x, y, inner }) => [holds(inner(x)), holds(inner(y))], [
    'hypotheses',
    'steps',
  ]),
  differing('bare variables', ['outer'], () => [variable('x', bool), variable('y', bool)], ['hypotheses']),
  differing('swapped arguments', ['outer'], ({ x, y }) => [holds(x, y), holds(y, x)], ['hypotheses']),
  differing('doubled arguments', ['outer'], ({ x, y }) => [holds(x, x), holds(y, y)]),
  differing('swapped sides', ['outer'], ({ x, y }) => [holds(equation(x, y), p), holds(p, equation(x, y))]),
  differing(
    'which binder is meant',
    ['outer', 'inner', 'aside'],
    ({ x, y, inner, aside }) => [
      holds(abs(x, aside(abs(y, inner(x))))),
      holds(abs(x, aside(abs(y, inner(y))))),
    ],
    ['hypotheses'],
  ),
  differing('bound with free, in one node', ['outer', 'inner'], ({ x, y, inner }) => {
    const body = inner(x);
    return [holds(abs(x, body)), holds(abs(y, body))];
  }),
  differing('bound with free', ['inner'], ({ x, y, inner }) => [
    holds(abs(x, inner(x))),
    holds(abs(y, inner({ ...x }))),
  ]),
  differing('swapped binders', ['outer', 'inner', 'aside'], ({ x, y, inner, aside }) => {
    const body = inner(x);
    return [holds(abs(x, aside(abs(y, body)))), holds(abs(y, aside(abs(x, body))))];
  }),
  differing('a shadowed binder', ['outer', 'aside'], ({ x, y, aside }) => [
    holds(abs(x, aside(abs(x, x)))),
    holds(abs(x, aside(abs(y, x)))),
  ]),
  differing('one node, bound and then free', ['inner'], ({ x, y, inner }) => {
    const [s, t] = [inner(x), inner(y)];
    return [holds(abs(x, s), s), holds(abs(y, t), t)];
  }),
  differing('types of bound variables', ['outer'], () => [singleton(a), singleton(b)], TYPES),
  differing(
    'types of free variables',
    ['outer'],
    () => {
      const at = (type: Type): Term => equation(variable('x', type), variable('y', type));
      return [at(a), at(b)];
    },
    [...TYPES, 'hypotheses'],
  ),
  differing(
    'types of idle binders',
    ['outer'],
    () => {
      const at = (type: Type): Term =>
        app(abs(variable('f', fun(type, bool)), p), abs(variable('x', type), p));
      return [at(a), at(b)];
    },
    TYPES,
  ),
  differing('two constants', ['outer'], (kit) => [declared(kit, 'c', bool), declared(kit, 'd', bool)], [
    'symbols',
    'hypotheses',
  ]),
  differing('a constant and a variable', ['outer'], (kit) => [declared(kit, 'c', bool), variable('c', bool)]),
  differing('equal terms', ['outer'], ({ x }) => [holds(x), holds({ ...x })], [
    'hypotheses',
    'steps',
    ...TYPES,
  ]),
  differing(
    'renamed binders',
    ['outer', 'inner', 'aside'],
    ({ x, y, z, inner, aside }) => [
      holds(abs(x, aside(abs(y, inner(holds(x, y, z)))))),
      holds(abs(y, aside(abs(x, inner(holds(y, x, z)))))),
    ],
    ['hypotheses'],
  ),
  {
    name: 'compare the argument of a redex',
    spots: ['inner'],
    dimensions: [],
    build({ draft, x, y, inner }) {
      const fn = lambda([x], inner(holds(x)));
      for (const argument of [x, y]) draft.add({ rule: 'BETA', term: app(fn, argument) });
    },
  },
];
