// Probes of the tests for free variables and for type variables, in ABS and in the definitional principles.
import {
  abs,
  app,
  constant,
  equation,
  equationSides,
  typeOf,
  typeVariablesInTerm,
  variable,
  type Term,
} from '../../../spec/language/term.js';
import type { Proved } from '../../../spec/calculi/derivation.js';
import { exists } from '../../../spec/language/logic.js';
import { instantiate } from '../../../spec/language/substitution.js';
import { bool } from '../../../spec/language/type.js';
import type { Draft } from '../draft.js';
import { assume, flip, join, namedByVariables, on, refl, weakened } from '../premises.js';
import { a, b, holds, lambda, p, q, singleton, type Kit, type Probe, type Spot } from './probe.js';

/** The further rules that bind x, which must not be free in the premise's hypothesis. */
function bindFurther({ draft, x, z, w }: Kit, premise: Proved, side: Term): void {
  for (const term of [z, x]) {
    on(draft, { rule: 'GEN', term }, premise);
    for (const rule of ['GENL', 'ABS_LIST'] as const) on(draft, { rule, markers: [z, term, w] }, premise);
  }
  if (draft.has('ABS_RIGHT'))
    on(
      draft,
      { rule: 'ABS_RIGHT', term: x },
      refl(draft, abs(x, equationSides(premise.concl)!.left)),
      premise,
    );
  if (!draft.has('CHOOSE')) return;
  const [some, supposed] = [assume(draft, exists(x, holds(x))), assume(draft, holds(x))];
  on(draft, { rule: 'CHOOSE', term: x }, assume(draft, exists(w, side)), assume(draft, q));
  // The formula as the conclusion alone, and as a hypothesis alone.
  on(draft, { rule: 'CHOOSE', term: x }, some, refl(draft, side));
  on(
    draft,
    { rule: 'CHOOSE', term: x },
    some,
    weakened(draft, weakened(draft, assume(draft, q), premise), supposed),
  );
}

const abstracting = (
  name: string,
  spots: readonly Spot[],
  formula: (kit: Kit) => Term,
  dimensions: Probe['dimensions'] = [],
): Probe => ({
  name: `abstract ${name}`,
  spots,
  dimensions,
  build(kit) {
    const { draft, x, z } = kit;
    const side = kit.outer(formula(kit));
    const premise = assume(draft, kit.dice.chance(0.5) ? equation(side, q) : equation(q, side));
    if (!premise) return;
    for (const term of [z, kit.namesake, x]) draft.add({ rule: 'ABS', term, premises: [premise.id] });
    if (draft.has('INST') && !draft.has('DEDUCT_ANTISYM_RULE'))
      draft.add({ rule: 'INST', terms: [[x, z]], premises: [premise.id] });
    bindFurther(kit, premise, side);
    if (!draft.has('EXT')) return;
    const applied = assume(draft, equation(app(abs(z, side), x), app(abs(z, q), x)));
    if (applied) draft.add({ rule: 'EXT', premises: [applied.id] });
  },
});

/** Gives the term to one principle after another. `without` is a type variable that a type's parameters leave out. */
function define(draft: Draft, term: Term, without?: string): void {
  const parameters = typeVariablesInTerm(term)
    .filter((name) => name !== without || draft.dialect.typeParameters === 'sorted')
    .sort();
  const names = (stem: string): { name: string; abs: string; rep: string } => ({
    name: stem,
    abs: `abs_${stem}`,
    rep: `rep_${stem}`,
  });
  const type = typeOf(term);
  const principles = [
    () => draft.add({ rule: 'DEFINE_CONSTANT', name: 'c', term }),
    () => {
      const witness = draft.has('DEFINE_TYPE') ? refl(draft, term) : undefined;
      if (witness) draft.add({ rule: 'DEFINE_TYPE', ...names('t'), parameters, premises: [witness.id] });
    },
    () => {
      const v = variable('v', type);
      const equal = draft.has('SPECIFY_CONSTANTS') ? assume(draft, equation(v, term)) : undefined;
      const premise = without ? equal : join(draft, 'TRANS', equal, flip(draft, equal));
      if (premise)
        draft.add(
          namedByVariables(draft, {
            rule: 'SPECIFY_CONSTANTS',
            constants: [['d', v]],
            premises: [premise.id],
          }),
        );
    },
    () => {
      if (!draft.has('DEFINE_INSTANCE')) return;
      draft.add({ rule: 'DECLARE_CONSTANT', name: 'e', type });
      draft.add({ rule: 'DEFINE_INSTANCE', constant: constant('e', type), term });
    },
    () =>
      draft.add({
        rule: 'DEFINE_SUBTYPE',
        ...names('u'),
        parameters,
        term: abs(variable('v', type), equation(variable('v', type), term)),
      }),
  ];
  for (const principle of draft.dice.shuffle(principles)) principle();
  if (!draft.has('NEW_SPECIFICATION') && !draft.has('NEW_TYPE')) return;
  const v = variable('v', type);
  const claim = exists(v, equation(term, v));
  const some = draft.has('EXISTS')
    ? on(draft, { rule: 'EXISTS', term: claim, other: term }, refl(draft, term))
    : draft.add({ rule: 'AXIOM', term: claim });
  on(draft, { rule: 'NEW_SPECIFICATION', names: ['s'] }, some);
  on(draft, { rule: 'NEW_TYPE', name: 'n', parameters }, some);
}

const defining = (
  name: string,
  spots: readonly Spot[],
  body: (kit: Kit) => Term,
  dimensions: Probe['dimensions'],
  without?: string,
): Probe => ({
  name: `define ${name}`,
  spots,
  dimensions,
  build: (kit) => define(kit.draft, kit.outer(body(kit)), without),
});

const TYPES: Probe['dimensions'] = ['typeDepth', 'arity', 'typeVariables'];

export const freenessProbes: readonly Probe[] = [
  abstracting('a free variable', ['outer', 'inner'], ({ x, inner }) => holds(inner(x)), [
    'hypotheses',
    'steps',
    'typeDepth',
  ]),
  abstracting('the second of two', ['outer'], ({ x, y }) => holds(y, x), ['hypotheses']),
  abstracting('a variable under a binder', ['outer', 'inner'], ({ x, y, inner }) => holds(abs(y, inner(x))), [
    'hypotheses',
  ]),
  abstracting(
    'a variable under its namesake',
    ['outer', 'inner'],
    ({ x, namesake, inner }) => holds(abs(namesake, inner(x))),
    ['typeDepth', 'arity'],
  ),
  abstracting('a variable that is bound elsewhere', ['outer', 'inner'], ({ x, dice, inner }) => {
    const node = inner(x);
    return holds(...dice.shuffle([abs(x, node), node]));
  }),
  abstracting('a bound variable', ['outer', 'inner'], ({ x, inner }) => holds(abs(x, inner(x))), [
    'hypotheses',
  ]),
  abstracting('a lookalike', ['outer'], ({ y, namesake }) => holds(namesake, y), [
    'typeDepth',
    'arity',
    'hypotheses',
  ]),

  defining('an open term', ['outer', 'inner'], ({ x, y, inner }) => abs(y, inner(x)), ['typeVariables']),
  defining('a variable', ['outer'], () => variable('x', bool), ['symbols']),
  defining(
    'a term that binds its free variable elsewhere',
    ['outer', 'inner'],
    ({ x, inner }) => {
      const node = inner(x);
      return app(abs(x, node), node);
    },
    [],
  ),
  defining('a term that binds a namesake', ['inner'], ({ x, namesake, inner }) => abs(namesake, inner(x)), [
    'typeDepth',
    'arity',
  ]),
  defining('a closed term', ['outer', 'inner'], ({ x, namesake, inner }) => lambda([x, namesake], inner(x)), [
    ...TYPES,
    'termPairs',
    'symbols',
    'hypotheses',
  ]),
  defining('a hidden type variable', ['outer'], () => singleton(a), TYPES, 'a'),
  defining(
    'a hidden type variable beside a shown one',
    ['outer', 'inner'],
    ({ dice, inner }) => {
      const [hidden, shown] = dice.shuffle([a, b]);
      return abs(variable('z', shown!), inner(singleton(hidden!)));
    },
    TYPES,
    'a',
  ),
  defining(
    'a type variable on a binder alone',
    ['inner'],
    ({ inner }) => {
      const ghost = abs(variable('x', a), p);
      return abs(p, inner(equation(ghost, ghost)));
    },
    TYPES,
    'a',
  ),
  defining(
    'a type variable in constants alone',
    ['outer'],
    ({ draft }) => {
      const sides = [singleton(a), equation(abs(p, p), abs(p, p))].map((body, i) => {
        const term = abs(variable('z', a), body);
        return draft.add({ rule: 'DEFINE_CONSTANT', name: `k${i}`, term })
          ? constant(`k${i}`, typeOf(term))
          : term;
      });
      // The same constants stand at another type too, before and after.
      const hiding = equation(sides[0]!, sides[1]!);
      const plain = instantiate([['a', bool]], hiding);
      return equation(plain, equation(hiding, plain));
    },
    ['typeVariables', 'symbols'],
    'a',
  ),
];
