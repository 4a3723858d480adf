// Probes of the conditions on extending a theory that are not about free variables, and of what a theorem rests on.
import { abs, app, constant, equation, variable, type Term } from '../../../spec/language/term.js';
import { bool, curried, fun } from '../../../spec/language/type.js';
import type { Draft } from '../draft.js';
import { assume, flip, join, namedByVariables, reduce, refl, type Attempt } from '../premises.js';
import { a, b, falsity, holds, identity, p, q, truth, type Probe } from './probe.js';

function defineType(draft: Draft, witness: Attempt, parameters: readonly string[], name: string = 't'): void {
  if (witness)
    draft.add({
      rule: 'DEFINE_TYPE',
      name,
      abs: `abs_${name}`,
      rep: `rep_${name}`,
      parameters,
      premises: [witness.id],
    });
}

/** Two declared formulas, if the kernel can define them later. */
function declared(draft: Draft): readonly [Term, Term] | undefined {
  if (!draft.has('DEFINE_INSTANCE')) return undefined;
  for (const name of ['c', 'd']) draft.add({ rule: 'DECLARE_CONSTANT', name, type: bool });
  return [constant('c', bool), constant('d', bool)];
}

const defineInstance = (draft: Draft, c: Term, term: Term): Attempt =>
  draft.add({ rule: 'DEFINE_INSTANCE', constant: c, term });

export const principleProbes: readonly Probe[] = [
  {
    name: 'make a type from a hypothesis',
    spots: ['inner'],
    dimensions: ['hypotheses'],
    build: ({ draft, inner }) => defineType(draft, assume(draft, app(abs(p, inner(falsity)), q)), []),
  },
  {
    name: 'make a type from what is no application',
    spots: [],
    dimensions: [],
    build({ draft }) {
      const definition = draft.add({ rule: 'DEFINE_CONSTANT', name: 'c', term: truth });
      defineType(draft, join(draft, 'EQ_MP', flip(draft, definition), refl(draft, identity)), []);
    },
  },
  {
    name: 'make a type with its parameters',
    spots: ['inner'],
    dimensions: ['typeVariables'],
    build({ draft, inner }) {
      const f = variable('x', fun(a, b));
      const witness = refl(draft, abs(f, inner(f)));
      defineType(draft, witness, ['a', 'b', 'a'], 'u');
      defineType(draft, witness, ['a', 'b']);
    },
  },
  {
    name: 'specify an open property',
    spots: ['inner'],
    dimensions: ['termPairs'],
    build({ draft, inner }) {
      const v = variable('v', bool);
      const premise = join(
        draft,
        'MK_COMB',
        refl(draft, abs(p, inner(q))),
        assume(draft, equation(v, truth)),
      );
      if (premise)
        draft.add(
          namedByVariables(draft, {
            rule: 'SPECIFY_CONSTANTS',
            constants: [['c', v]],
            premises: [premise.id],
          }),
        );
    },
  },
  {
    name: 'overload twice',
    spots: ['outer'],
    dimensions: ['symbols'],
    build({ draft, outer }) {
      const [c] = declared(draft) ?? [];
      if (!c) return;
      defineInstance(draft, constant('=', curried([bool, bool], bool)), abs(p, identity));
      for (const body of [truth, falsity]) defineInstance(draft, c, outer(body));
    },
  },
  {
    name: 'overload in a circle',
    spots: ['inner'],
    dimensions: ['symbols'],
    build({ draft, inner }) {
      const [c, d] = declared(draft) ?? [];
      if (c && d && defineInstance(draft, c, inner(d))) defineInstance(draft, d, equation(inner(c), falsity));
    },
  },
  {
    name: 'overload on two branches',
    spots: [],
    dimensions: ['symbols'],
    build({ draft }) {
      const [c] = (draft.has('CHECKOUT') ? declared(draft) : undefined) ?? [];
      const fork = draft.nextId - 1;
      const first = c && defineInstance(draft, c, truth);
      if (!first) return;
      draft.add({ rule: 'CHECKOUT', step: fork });
      join(draft, 'TRANS', flip(draft, defineInstance(draft, c, falsity)), first);
      draft.add({ rule: 'MERGE', step: first.id });
    },
  },
  {
    name: 'instantiate a constant',
    spots: ['outer'],
    dimensions: ['typePairs', 'typeDepth', 'arity'],
    build({ draft, outer }) {
      draft.add({ rule: 'DECLARE_CONSTANT', name: 'c', type: fun(a, a) });
      const theorem = refl(draft, outer(holds(constant('c', fun(a, a)))));
      if (theorem) draft.add({ rule: 'INST_TYPE', types: [[a, b]], premises: [theorem.id] });
      refl(draft, outer(constant('c', fun(b, a))));
    },
  },
  {
    name: 'rest on an axiom',
    spots: ['outer'],
    dimensions: ['hypotheses'],
    build({ draft, x, y, outer }) {
      const proved = reduce(draft, x, outer(holds(x)), x);
      const axiom = proved && draft.add({ rule: 'AXIOM', term: proved.concl });
      if (!axiom) return;
      join(draft, 'MK_COMB', refl(draft, identity), axiom);
      join(draft, 'DEDUCT_ANTISYM_RULE', axiom, proved);
      draft.add({ rule: 'INST', terms: [[x, y]], premises: [axiom.id] });
    },
  },
];
