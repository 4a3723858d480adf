// For a step whose rule a kernel lacks, other steps that put the same question to it, or at least give the same theorem.
import { leftSide, rightSide } from '../../../spec/calculi/derived/basis.js';
import type { Move, Rule } from '../../../spec/calculi/step.js';
import { inhabitedPredicate } from '../../../spec/definitions/existence.js';
import type { TypeNames } from '../../../spec/definitions/type.js';
import type { Condition } from '../../../spec/language/conditions.js';
import { exists, implies } from '../../../spec/language/logic.js';
import type { Sequent } from '../../../spec/language/sequent.js';
import { variant } from '../../../spec/language/substitution.js';
import {
  app,
  constant,
  equation,
  equationSides,
  spine,
  typeOf,
  variable,
  type Term,
} from '../../../spec/language/term.js';
import { findConstant, type Theory } from '../../../spec/language/theory.js';
import { cannot } from './script.js';
import { inhabitation, witnessed } from './witnesses.js';

export interface Workshop {
  readonly theory: Theory;
  has(rule: Rule): boolean;
  theorem(id: number): Sequent;
  /** Adds a valid step, by a detour if need be, and gives its number. */
  prove(move: Move): number;
}

/** The rule that it ends with, and a way to prove that step's premises and give the step. */
export type Detour = readonly [Rule, () => Move];

/** Conditions that are one check, as different rules call it. */
const KIN: readonly (readonly Condition[])[] = [
  [
    'definition-closed',
    'specification-witness-closed',
    'specification-closed',
    'existence-closed',
    'typedef-closed',
  ],
  [
    'definition-type-variables',
    'specification-type-variables',
    'existence-type-variables',
    'typedef-type-variables',
  ],
  ['typedef-no-hypotheses', 'existence-no-hypotheses'],
  ['definitions-orthogonal', 'constant-fresh', 'type-fresh'],
  ['trans-middle', 'eq-mp-match', 'alpha-equal', 'subst-template'],
  ['trans-equations', 'mk-comb-equations', 'sym-equation', 'eq-mp-equation', 'subst-equations'],
];

export const areKin = (a: Condition, b: Condition): boolean =>
  a === b || KIN.some((kin) => kin.includes(a) && kin.includes(b));

type Fields<R extends Rule, M = Move> = M extends { rule: infer Rules }
  ? R extends Rules
    ? Omit<M, 'rule'>
    : never
  : never;

const by = <R extends Rule>(rule: R, fields: () => Fields<R>): Detour => [
  rule,
  () => ({ rule, ...fields() }) as unknown as Move,
];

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

function definitions(move: Move, shop: Workshop): Detour[] {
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
      return [...definitions(move, shop), ...substitutions(move, shop)];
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
        const equality = refl(constant('=', typeOf(spine(wanted.concl).head)));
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
