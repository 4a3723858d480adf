// One definitional principle by another.
import type { Move } from '../../../../spec/calculi/step.js';
import { inhabitedPredicate } from '../../../../spec/definitions/existence.js';
import type { TypeNames } from '../../../../spec/definitions/type.js';
import { exists } from '../../../../spec/language/logic.js';
import { variant } from '../../../../spec/language/substitution.js';
import { app, constant, equation, typeOf, variable, type Term } from '../../../../spec/language/term.js';
import { findConstant } from '../../../../spec/language/theory.js';
import { cannot } from '../script.js';
import { by, type Detour, type Workshop } from './detour.js';
import { inhabitation, witnessed } from './witnesses.js';

/** ⊢ ∃x. p, from a theorem that p holds of t. */
const existence = (shop: Workshop, claim: Term, t: Term, premise: () => number): number =>
  shop.prove(
    shop.has('EXISTS')
      ? { rule: 'EXISTS', term: claim, other: t, premises: [premise()] }
      : { rule: 'AXIOM', term: claim },
  );

function constantDefinitions(shop: Workshop, name: string, term: Term): Detour[] {
  const [type, v] = [typeOf(term), variant(variable(name, typeOf(term)), [term])];
  const refl = (): number => shop.prove({ rule: 'REFL', term });
  return [
    by('DEFINE_CONSTANT', () => ({ name, term })),
    by('SPECIFY_CONSTANTS', () => ({
      constants: [[name, v]],
      premises: [shop.prove({ rule: 'ASSUME', term: equation(v, term) })],
    })),
    by(
      'DEFINE_INSTANCE',
      () => (shop.prove({ rule: 'DECLARE_CONSTANT', name, type }), { constant: constant(name, type), term }),
    ),
    by('NEW_SPECIFICATION', () => ({
      names: [name],
      premises: [existence(shop, exists(v, equation(v, term)), term, refl)],
    })),
  ];
}

function typeDefinitions(
  shop: Workshop,
  { name, abs, rep, parameters }: TypeNames,
  predicate: Term,
): Detour[] {
  const asserted = (term: Term | undefined): [number] => [
    shop.prove({ rule: 'AXIOM', term: term ?? cannot('no witness was found for the new type') }),
  ];
  return [
    by('DEFINE_SUBTYPE', () => ({ name, abs, rep, parameters, term: predicate })),
    by('DEFINE_TYPE', () => ({
      name,
      abs,
      rep,
      parameters,
      premises: asserted(witnessed(shop.theory, predicate)),
    })),
    by('NEW_TYPE', () => ({ name, parameters, premises: asserted(inhabitation(shop.theory, predicate)) })),
  ];
}

export function definitions(move: Move, shop: Workshop): Detour[] {
  switch (move.rule) {
    case 'DEFINE_CONSTANT':
      return constantDefinitions(shop, move.name, move.term);
    case 'DEFINE_INSTANCE': {
      // Without overloading, only a second definition of one constant can be tried.
      const declared =
        move.constant.kind === 'const' ? findConstant(shop.theory, move.constant.name) : undefined;
      return declared && !declared.definable ? constantDefinitions(shop, declared.name, move.term) : [];
    }
    case 'DEFINE_SUBTYPE':
      return typeDefinitions(shop, move, move.term);
    case 'DEFINE_TYPE': {
      const [{ name, parameters, premises }, { concl, hyps }] = [move, shop.theorem(move.premises[0])];
      if (concl.kind !== 'app') return [];
      const x = variant(variable('x', typeOf(concl.arg)), [concl]);
      const some = (): number => existence(shop, exists(x, app(concl.fn, x)), concl.arg, () => premises[0]);
      const direct =
        hyps.length === 0 || shop.has('EXISTS')
          ? [by('NEW_TYPE', () => ({ name, parameters, premises: [some()] }))]
          : [];
      return [...direct, typeDefinitions(shop, move, concl.fn)[0]!];
    }
    case 'NEW_TYPE': {
      const predicate = inhabitedPredicate(shop.theorem(move.premises[0]).concl);
      return predicate
        ? typeDefinitions(shop, { ...move, abs: `abs_${move.name}`, rep: `rep_${move.name}` }, predicate)
        : [];
    }
    default:
      return [];
  }
}

/** This gives the theorem of a valid definition, and tests none of its conditions. */
export function assertedDefinitions(move: Move, shop: Workshop): Detour[] {
  if (move.rule !== 'DEFINE_CONSTANT') return [];
  const { name, term } = move;
  return [
    by('AXIOM', () => {
      shop.prove({ rule: 'DECLARE_CONSTANT', name, type: typeOf(term) });
      return { term: equation(constant(name, typeOf(term)), term) };
    }),
  ];
}
