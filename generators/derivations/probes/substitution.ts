// Probes of substitution and of type instantiation. Where they can, they act on one side of an equation alone.
import type { Proved } from '../../../spec/calculi/derivation.js';
import { exists, forall } from '../../../spec/language/logic.js';
import { substitute } from '../../../spec/language/substitution.js';
import { abs, app, equation, variable, type Term, type Variable } from '../../../spec/language/term.js';
import { bool, fun, tyvar, type Type } from '../../../spec/language/type.js';
import type { Draft } from '../draft.js';
import { assume, join, on, reduce, refl, weakened, type Attempt } from '../premises.js';
import { a, b, holds, p, q, singleton, type Kit, type Probe, type Spot } from './probe.js';

type Pairs<T> = readonly (readonly [T, T])[];

const inst = (draft: Draft, theorem: Attempt, terms: Pairs<Term>): Attempt =>
  theorem && draft.add({ rule: 'INST', terms, premises: [theorem.id] });

const instType = (draft: Draft, theorem: Attempt, types: Pairs<Type>): Attempt =>
  theorem && draft.add({ rule: 'INST_TYPE', types, premises: [theorem.id] });

/** Puts z, and then the term with x, for y in the body. */
function replace({ draft, x, y, z, aside }: Kit, body: Term): void {
  const [fn, images] = [abs(y, body), [z, aside(x)]];
  const trivial = draft.add({ rule: 'BETA', term: app(fn, y) });
  for (const image of images) inst(draft, trivial, [[y, image]]);
  const [, reduced] = images.map((each) => draft.add({ rule: 'BETA_CONV', term: app(fn, each) }));
  const image = images[1]!;
  // What a lazy route has put off in the reduction is still to do in the abstraction.
  if (draft.dialect.routes) on(draft, { rule: 'ABS', term: x }, reduced);
  if (draft.has('BETA_RIGHT'))
    on(draft, { rule: 'ABS', term: x }, on(draft, { rule: 'BETA_RIGHT' }, refl(draft, app(fn, image))));
  if (draft.has('SPEC')) on(draft, { rule: 'SPEC', term: image }, assume(draft, forall(y, body)));
  if (draft.has('EXISTS')) {
    const instance = assume(draft, substitute([[y, image]], body));
    on(draft, { rule: 'EXISTS', term: exists(y, body), other: image }, instance);
  }
  if (!draft.has('SUBST')) return;
  const [premise, equal] = [assume(draft, body), assume(draft, equation(y, image))];
  if (premise && equal)
    draft.add({ rule: 'SUBST', markers: [y], term: body, premises: [premise.id, equal.id] });
}

const replacing = (
  name: string,
  spots: readonly Spot[],
  body: (kit: Kit) => Term,
  dimensions: Probe['dimensions'] = [],
  renames = false,
): Probe => ({
  name: `substitute ${name}`,
  spots,
  dimensions: ['termPairs', ...dimensions],
  renames,
  build: (kit) => replace(kit, kit.outer(body(kit))),
});

/** ⊢ (λv. t) u = t[u/v], with a := c and then a := b. What clashes with a binder on the right does not on the left. */
const retyping = (
  name: string,
  spots: readonly Spot[],
  parts: (kit: Kit, v: (type: Type) => Variable) => readonly [Term, Variable],
  dimensions: Probe['dimensions'] = [],
): Probe => ({
  name: `instantiate ${name}`,
  spots,
  dimensions: ['typePairs', 'typeDepth', 'arity', ...dimensions],
  renames: true,
  build(kit) {
    const v = (type: Type): Variable => variable('v', type);
    const [body, argument] = parts(kit, v);
    const theorem = reduce(kit.draft, v(argument.type), kit.outer(body), argument);
    for (const image of [tyvar('c'), b]) instType(kit.draft, theorem, [[a, image]]);
  },
});

const primed = (x: Variable, count: number = 1): Variable => variable(x.name + "'".repeat(count), x.type);

const [xa, xb] = [variable('x', a), variable('x', b)];

/** After a change to its hypotheses, a theorem must still find each of them. */
function takeApart(draft: Draft, theorem: Proved | undefined): void {
  for (const hyp of theorem?.hyps ?? []) {
    if (draft.has('DISCH')) draft.add({ rule: 'DISCH', term: hyp, premises: [theorem!.id] });
    else join(draft, 'DEDUCT_ANTISYM_RULE', assume(draft, hyp), theorem);
  }
}

export const substitutionProbes: readonly Probe[] = [
  replacing('a variable', ['outer', 'inner', 'aside'], ({ x, y, w, inner }) => holds(w, x, inner(y)), [
    'steps',
    'hypotheses',
  ]),
  replacing(
    'under a binder that captures',
    ['outer', 'inner', 'aside'],
    ({ x, y, w, inner }) => holds(abs(x, inner(holds(y, x, w)))),
    ['primes', 'typeDepth'],
    true,
  ),
  replacing(
    'under a binder that is idle and captures',
    ['outer', 'inner', 'aside'],
    ({ x, y, inner }) => holds(abs(x, inner(y))),
    ['primes'],
    true,
  ),
  replacing(
    'where new names are free',
    ['outer', 'inner'],
    ({ x, y, w, inner }) => holds(abs(x, holds(y, x, inner(holds(primed(x), primed(x, 2), w))))),
    ['primes'],
    true,
  ),
  replacing(
    'where a new name is bound',
    ['outer', 'inner'],
    ({ x, y, inner }) => holds(abs(x, inner(abs(primed(x), holds(y, x, primed(x)))))),
    [],
    true,
  ),
  replacing('beside a binder that shadows', ['outer', 'inner'], ({ y, dice, inner }) => {
    const node = inner(y);
    return holds(...dice.shuffle([abs(y, node), node]));
  }),
  replacing(
    'one node, shadowed and free under a binder that captures',
    ['outer', 'inner'],
    ({ x, y, inner }) => {
      const node = inner(y);
      // Whichever way a kernel walks, it meets the node first where it is bound.
      return holds(abs(x, holds(abs(y, node), node, abs(y, node))));
    },
    [],
    true,
  ),
  replacing(
    'one node, outside and under a binder',
    ['inner'],
    ({ x, y, inner }) => {
      const node = inner(y);
      return holds(node, abs(x, node));
    },
    [],
    true,
  ),
  replacing(
    'beside a namesake',
    ['outer', 'inner'],
    ({ y, inner }) => {
      const namesake = variable('y', b);
      return holds(inner(namesake), abs(namesake, y));
    },
    ['typeDepth', 'arity'],
  ),
  {
    name: 'substitute several variables at once',
    spots: ['outer', 'inner'],
    dimensions: ['termPairs', 'hypotheses'],
    renames: true,
    build({ draft, x, y, z, w, outer, inner }) {
      const theorem = reduce(draft, y, outer(holds(y, z, abs(x, inner(holds(y, z))))), y);
      inst(draft, theorem, [
        [y, z],
        [z, y],
      ]);
      inst(draft, theorem, [
        [y, z],
        [z, w],
      ]);
      inst(draft, theorem, [
        [z, w],
        [y, x],
      ]);
      inst(draft, theorem, [
        [y, x],
        [x, w],
      ]);
    },
  },
  {
    name: 'substitute in hypotheses',
    spots: ['outer', 'aside'],
    dimensions: ['termPairs', 'hypotheses'],
    build({ draft, x, y, z, w, outer, aside }) {
      const both = weakened(draft, assume(draft, outer(holds(x))), assume(draft, outer(holds(y))));
      takeApart(draft, inst(draft, both, [[x, aside(z)]]));
      inst(draft, both, [[x, y]]);
      takeApart(draft, inst(draft, both, [[y, w]]));
    },
  },
  {
    name: 'substitute by a wrong pair',
    spots: ['aside'],
    dimensions: ['termPairs', 'typeDepth', 'arity', 'hypotheses'],
    build({ draft, x, y, z, aside }) {
      const theorem = refl(draft, holds(x, y));
      const [right, wrong] = [aside(z), aside(variable('z', b))];
      inst(draft, theorem, [[x, right]]);
      inst(draft, theorem, [[x, wrong]]);
      inst(draft, theorem, [
        [y, right],
        [x, wrong],
      ]);
      inst(draft, theorem, [[holds(x, y), p]]);
      inst(draft, theorem, [
        [x, right],
        [x, y],
      ]);
    },
  },

  retyping(
    'a binder onto a free variable',
    ['outer', 'inner'],
    ({ inner }, v) => [holds(abs(xa, inner(holds(v(b), xa, variable('w', b))))), xb],
    ['primes'],
  ),
  retyping(
    'a free variable onto a binder',
    ['outer', 'inner'],
    ({ inner }, v) => [holds(abs(xb, inner(holds(v(a), variable('w', b))))), xa],
    ['primes'],
  ),
  retyping('where new names are free', ['inner'], ({ inner }, v) => [
    holds(abs(xa, holds(v(b), xa, inner(holds(primed(xa), primed(xb, 2), variable('w', b)))))),
    xb,
  ]),
  retyping('a binder onto a binder', ['outer', 'inner', 'aside'], ({ inner, aside }, v) => [
    holds(
      abs(xa, aside(app(abs(variable('y', a), abs(xb, inner(variable('y', a)))), xa))),
      abs(xa, aside(abs(xb, inner(xa)))),
      v(bool),
    ),
    p,
  ]),
  {
    name: 'instantiate two free variables into one, under their next name',
    spots: ['inner'],
    dimensions: ['typePairs'],
    build: ({ draft, inner }) => instType(draft, reduce(draft, primed(xb), holds(inner(xa)), xb), [[a, b]]),
  },
  {
    name: 'instantiate a type variable',
    spots: ['outer'],
    dimensions: ['typePairs', 'typeDepth', 'arity', 'hypotheses', 'steps'],
    build({ draft, outer }) {
      const formula = outer(singleton(a));
      const theorem = draft.has('DISCH')
        ? refl(draft, formula)
        : weakened(draft, assume(draft, formula), assume(draft, outer(singleton(b))));
      instType(draft, theorem, [[a, b]]);
      takeApart(draft, instType(draft, theorem, [[a, bool]]));
      instType(draft, theorem, [[a, fun(a, a)]]);
      instType(draft, theorem, [
        [a, b],
        [b, a],
      ]);
      if (draft.has('DISCH')) takeApart(draft, instType(draft, assume(draft, formula), [[a, bool]]));
    },
  },
  {
    name: 'instantiate a type variable of a hypothesis that lacks the free variables',
    spots: ['outer'],
    dimensions: ['typePairs', 'hypotheses'],
    build({ draft, outer }) {
      const assumed = assume(draft, outer(singleton(a)));
      const theorem = draft.has('DISCH')
        ? on(draft, { rule: 'DISCH', term: equation(xa, xa) }, assumed)
        : join(draft, 'DEDUCT_ANTISYM_RULE', refl(draft, xa), assumed);
      for (const image of [b, bool, fun(a, bool)]) instType(draft, theorem, [[a, image]]);
    },
  },
  {
    name: 'instantiate the type of a free variable',
    spots: ['inner'],
    dimensions: ['typePairs', 'typeDepth', 'arity'],
    build({ draft, inner }) {
      const theorem = refl(draft, equation(q, holds(inner(xa), variable('y', b))));
      instType(draft, theorem, [[b, bool]]);
      instType(draft, theorem, [[a, bool]]);
      instType(draft, theorem, [
        [a, b],
        [b, tyvar('c')],
      ]);
      instType(draft, theorem, [
        [a, bool],
        [a, b],
      ]);
      instType(draft, theorem, [[bool, a]]);
    },
  },
];
