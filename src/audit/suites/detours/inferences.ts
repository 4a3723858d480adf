// One rule of inference by others.
import { leftSide, rightSide } from '../../../../spec/calculi/derived/basis.js';
import type { Move } from '../../../../spec/calculi/step.js';
import { implies } from '../../../../spec/language/logic.js';
import type { Sequent } from '../../../../spec/language/sequent.js';
import { variant } from '../../../../spec/language/substitution.js';
import {
  app,
  equation,
  equationSides,
  spine,
  typeOf,
  variable,
  type Term,
} from '../../../../spec/language/term.js';
import { by, type Detour, type Fields, type Workshop } from './detour.js';

const isBinary = ({ concl }: Sequent): boolean => concl.kind === 'app' && concl.fn.kind === 'app';

/** The rules of equality as SUBST has them. A premise that is no equation is read as one, so that SUBST must refuse it. */
function substitutions(move: Move, shop: Workshop): Detour[] {
  const ids = 'premises' in move ? move.premises : [];
  const [a, b] = ids.map((id) => shop.theorem(id)) as [Sequent, Sequent];
  const refl = (term: Term): number => shop.prove({ rule: 'REFL', term });
  const subst = (
    premise: () => number,
    equations: readonly number[],
    template: (...holes: Term[]) => Term,
  ): Detour[] => {
    const holes = equations.map((id, i) =>
      variant(
        variable(`v${i}`, typeOf(leftSide(shop.theorem(id)))),
        ids.map((each) => shop.theorem(each).concl),
      ),
    );
    return [
      by('SUBST', () => ({ markers: holes, term: template(...holes), premises: [premise(), ...equations] })),
    ];
  };
  if (move.rule === 'EQ_MP')
    return isBinary(a)
      ? subst(
          () => ids[1]!,
          [ids[0]!],
          (p) => p,
        )
      : [];
  if (!ids.every((id) => isBinary(shop.theorem(id)))) return [];
  if (move.rule === 'SYM')
    return subst(
      () => refl(leftSide(a)),
      ids,
      (t) => equation(t, leftSide(a)),
    );
  if (move.rule === 'TRANS')
    return subst(
      () => ids[0]!,
      [ids[1]!],
      (u) => equation(leftSide(a), u),
    );
  if (move.rule !== 'MK_COMB') return [];
  const start = app(leftSide(a), leftSide(b));
  return subst(
    () => refl(start),
    ids,
    (f, x) => equation(start, app(f, x)),
  );
}

/** Their last step makes the checks of the given one, and works on its terms in the same way. */
export function equivalents(move: Move, shop: Workshop): Detour[] {
  const refl = (term: Term): number => shop.prove({ rule: 'REFL', term });
  const discharged = (from: number, other: number): number =>
    shop.prove({ rule: 'DISCH', term: shop.theorem(other).concl, premises: [from] });
  switch (move.rule) {
    case 'BETA':
    case 'BETA_CONV':
      return [by('BETA_CONV', () => ({ term: move.term })), by('BETA', () => ({ term: move.term }))];
    case 'TRANS': {
      const [st, tu] = move.premises;
      const { concl } = shop.theorem(st);
      // ⊢ (s = t) = (s = u)
      const lifted = (side: Term): number => shop.prove({ rule: 'AP_TERM', term: side, premises: [tu] });
      const isEquation = concl.kind === 'app' && equationSides(concl);
      return [
        ...substitutions(move, shop),
        ...(isEquation ? [by('EQ_MP', () => ({ premises: [lifted(concl.fn), st] }))] : []),
      ];
    }
    case 'ALPHA':
      return [by('TRANS', () => ({ premises: [refl(move.term), refl(move.other)] }))];
    case 'AP_TERM':
      return [by('MK_COMB', () => ({ premises: [refl(move.term), ...move.premises] }))];
    case 'AP_THM':
      return [by('MK_COMB', () => ({ premises: [...move.premises, refl(move.term)] }))];
    case 'ABS':
    case 'GEN':
      return [
        by(move.rule === 'ABS' ? 'ABS_LIST' : 'GENL', () => ({
          markers: [move.term],
          premises: move.premises,
        })),
      ];
    case 'ABS_LIST':
    case 'GENL': {
      const [term, ...others] = move.markers;
      return term && others.length === 0
        ? [by(move.rule === 'GENL' ? 'GEN' : 'ABS', () => ({ term, premises: move.premises }))]
        : [];
    }
    case 'DEDUCT_ANTISYM_RULE': {
      const [p, q] = move.premises;
      return [by('IMP_ANTISYM', () => ({ premises: [discharged(q, p), discharged(p, q)] }))];
    }
    default:
      return substitutions(move, shop);
  }
}

/** INST substitutes as BETA_CONV would, but is given no redex that it might refuse. */
export function reductions(move: Move, shop: Workshop): Detour[] {
  const redex = move.rule === 'BETA_CONV' ? move.term : undefined;
  if (redex?.kind !== 'app' || redex.fn.kind !== 'abs') return [];
  const x = redex.fn.variable;
  return [
    by('INST', () => ({
      terms: [[x, redex.arg]],
      premises: [shop.prove({ rule: 'BETA', term: app(redex.fn, x) })],
    })),
  ];
}

/** For a step that only leads up to the point. The model has proved `wanted`, so it is safe to assert. */
export function derivations(move: Move, wanted: Sequent, shop: Workshop): Detour[] {
  const join = (rule: 'MK_COMB' | 'DEDUCT_ANTISYM_RULE' | 'MP', ...premises: [number, number]): number =>
    shop.prove({ rule, premises });
  const refl = (term: Term): number => shop.prove({ rule: 'REFL', term });
  const ways: Detour[] = [];
  if (move.rule === 'SYM')
    ways.push(
      by('EQ_MP', () => {
        const same = refl(rightSide(wanted));
        const equality = refl(spine(wanted.concl).head);
        return { premises: [join('MK_COMB', join('MK_COMB', equality, move.premises[0]), same), same] };
      }),
    );
  if (move.rule === 'PROVE_HYP') {
    const [p, q] = move.premises;
    ways.push(
      by('MP', () => ({
        premises: [shop.prove({ rule: 'DISCH', term: shop.theorem(p).concl, premises: [q] }), p],
      })),
      by('EQ_MP', () => ({ premises: [join('DEDUCT_ANTISYM_RULE', p, q), p] })),
    );
  }
  const { hyps, concl } = wanted;
  const left = equationSides(concl)?.left;
  const assumed = (term: Term): number => shop.prove({ rule: 'ASSUME', term });
  const undischarged = (): Fields<'MP'> => {
    const whole = shop.prove({
      rule: 'AXIOM',
      term: hyps.reduceRight((rest, hyp) => implies(hyp, rest), concl),
    });
    return {
      premises: [
        hyps.slice(0, -1).reduce((so, hyp) => join('MP', so, assumed(hyp)), whole),
        assumed(hyps.at(-1)!),
      ],
    };
  };
  return [
    ...ways,
    ...(left ? (['REFL', 'BETA_CONV'] as const).map((rule) => by(rule, () => ({ term: left }))) : []),
    by('ASSUME', () => ({ term: concl })),
    hyps.length === 0 ? by('AXIOM', () => ({ term: concl })) : by('MP', undischarged),
  ];
}
