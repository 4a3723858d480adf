// The named ways in which a sound kernel may ask more of a step than the model does, or give more.
import { brokenIn, type Conditions } from '../../language/conditions.js';
import type { Restriction } from '../../language/restrictions.js';
import { falsity, implies, operandsOf } from '../../language/logic.js';
import { sequent, termsOf, type Sequent } from '../../language/sequent.js';
import {
  atoms,
  equationSides,
  isClosed,
  isFreeIn,
  sameTerm,
  typeVariablesInTerm,
  type Term,
  type Variable,
} from '../../language/term.js';
import { sameType, typeVariables, tyvar, type Type } from '../../language/type.js';
import type { Calculus } from '../calculus.js';
import { INST_TYPE as INST_TYPE_APART } from '../eight-rules.js';
import { termArguments, typeArguments, type Move, type Rule } from '../step.js';

/** For a kernel with two kinds of variable: how the names of the second kind begin. */
export interface Marks {
  readonly variables?: string;
  readonly typeVariables?: string;
}

/** A step, with what the model makes of it. */
export interface Use {
  readonly move: Move;
  readonly premises: readonly Sequent[];
  readonly theorems: readonly Sequent[];
  readonly marks?: Marks;
}

const variablesIn = (terms: readonly Term[]): Variable[] =>
  terms.flatMap(atoms).filter((atom) => atom.kind === 'var');

function hasOneTypeAName(terms: readonly Term[]): boolean {
  const types = new Map<string, Type>();
  return variablesIn(terms).every(({ name, type }) =>
    sameType(types.get(name) ?? types.set(name, type).get(name)!, type),
  );
}

function areUnmarked({ marks }: Use, terms: readonly Term[], types: readonly Type[] = []): boolean {
  const lacks = (mark: string | undefined, names: readonly string[]): boolean =>
    mark === undefined || !names.some((name) => name.startsWith(mark));
  const names = variablesIn(terms).map(({ name }) => name);
  const alphas = [...terms.flatMap(typeVariablesInTerm), ...types.flatMap(typeVariables)];
  return lacks(marks?.variables, names) && lacks(marks?.typeVariables, alphas);
}

const occursIn = (x: Term, terms: readonly Term[]): boolean =>
  x.kind === 'var' && terms.some((term) => isFreeIn(x, term));

const is =
  (s: Term) =>
  (t: Term): boolean =>
    sameTerm(s, t);

const byEightRules =
  (name: 'inst-type-spares-hypotheses' | 'inst-type-apart') =>
  ({ move, premises }: Use): boolean | undefined =>
    'types' in move ? INST_TYPE_APART(move.types, premises[0]!).conditions[name] : undefined;

/** Whether a step meets a restriction. Undefined where that does not arise. */
export const restrictions: Readonly<Record<Restriction, (use: Use) => boolean | undefined>> = {
  'axiom-closed': ({ move }) => (move.rule === 'AXIOM' ? isClosed(move.term) : undefined),
  'inst-spares-hypotheses': ({ move, premises }) =>
    'terms' in move ? !move.terms.some(([x]) => occursIn(x, premises[0]!.hyps)) : undefined,
  'inst-type-spares-hypotheses': byEightRules('inst-type-spares-hypotheses'),
  'inst-type-apart': byEightRules('inst-type-apart'),
  'pairs-used'({ move, premises }) {
    const terms = premises.flatMap(termsOf);
    if ('terms' in move) return move.terms.every(([x]) => occursIn(x, terms));
    if (!('types' in move)) return undefined;
    return move.types.every(([alpha]) => terms.flatMap(typeVariablesInTerm).includes(alpha.name));
  },
  'specification-same-names'({ move, premises }) {
    if (!('constants' in move)) return undefined;
    const listed = move.constants.map(([, v]) => v);
    const given = premises[0]!.hyps.flatMap((hyp) => equationSides(hyp)?.left ?? []);
    return (
      move.constants.every(([name, v]) => v.kind === 'var' && v.name === name && given.some(is(v))) &&
      given.every((left) => left.kind !== 'var' || listed.some(is(left)))
    );
  },
  'one-type-a-name'({ move, premises, theorems }) {
    const [before, after] = [
      [...termArguments(move), ...premises.flatMap(termsOf)],
      theorems.flatMap(termsOf),
    ];
    // A variable whose type is instantiated is the same variable before and after.
    return ('types' in move ? [before, after] : [[...before, ...after]]).every(hasOneTypeAName);
  },
  'replaced-unmarked'(use) {
    const { move, marks } = use;
    if ('terms' in move)
      return areUnmarked(
        { ...use, marks: { variables: marks?.variables } },
        move.terms.map(([x]) => x),
      );
    const replaced = 'types' in move ? move.types.map(([alpha]) => alpha) : undefined;
    return replaced && areUnmarked(use, [], replaced);
  },
  'arguments-unmarked'(use) {
    const { move } = use;
    const parameters = 'parameters' in move ? move.parameters.map(tyvar) : [];
    return areUnmarked(use, termArguments(move), [...typeArguments(move), ...parameters]);
  },
  'hypotheses-unmarked': (use) =>
    areUnmarked(
      use,
      use.theorems.flatMap(({ hyps }) => hyps),
    ),
};

type Reading = (move: Move, premises: readonly Sequent[]) => readonly [Move, readonly Sequent[]];

/** Stronger rules, each as the model's own on other arguments. So they are as sound as it is. */
export const readings = {
  /** SUBST ignores an equation whose marker is not in the template, with its hypotheses. */
  'subst-drops-unused'(move, premises) {
    if (move.rule !== 'SUBST' || move.markers.length !== premises.length - 1) return [move, premises];
    const isUsed = (i: number): boolean => i < 0 || occursIn(move.markers[i]!, [move.term]);
    return [
      { ...move, markers: move.markers.filter((_, i) => isUsed(i)) },
      premises.filter((_, i) => isUsed(i - 1)),
    ];
  },
  /** MP and NOT_INTRO take ¬p for p ⇒ F. */
  'negation-implies-falsity'(move, [first, ...rest]) {
    const [p] = (['MP', 'NOT_INTRO'].includes(move.rule) && operandsOf('~', 1, first!.concl)) || [];
    return [move, first ? [p ? sequent(first.hyps, implies(p, falsity)) : first, ...rest] : []];
  },
} satisfies Record<string, Reading>;

/** Whether a list has the name by itself, or after the step's rule or route and a colon. */
export const declares = (list: readonly string[] | undefined, name: string, { rule, route }: Move): boolean =>
  list !== undefined &&
  list.length > 0 &&
  (list.includes(name) || list.includes(`${rule}:${name}`) || list.includes(`${route ?? rule}:${name}`));

export const unqualified = (entry: string): string => entry.slice(entry.lastIndexOf(':') + 1);

export interface Differences {
  readonly stricter?: readonly string[];
  readonly unbroken?: readonly string[];
  readonly stronger?: readonly string[];
  readonly marks?: Marks;
  readonly routes?: Readonly<Partial<Record<Rule, readonly string[]>>>;
}

/** A step that names no route goes by the first. */
export const routed = <M extends Move>(routes: Differences['routes'], move: M): M =>
  move.route === undefined && routes?.[move.rule] ? { ...move, route: routes[move.rule]![0] } : move;

function namedIn<Name extends string>(table: Record<Name, unknown>, list: readonly string[] = []): Name[] {
  const names = list.map(unqualified);
  return (Object.keys(table) as Name[]).filter((name) => names.includes(name));
}

/** The calculus as a kernel with these differences has it. A restriction becomes one more condition. */
export function differing(
  calculus: Calculus,
  { stricter, unbroken, stronger, marks, routes }: Differences,
): Calculus {
  const [asked, avoided] = [namedIn(restrictions, stricter), namedIn(restrictions, unbroken)];
  const read = namedIn(readings, stronger);
  if (asked.length + avoided.length + read.length === 0) return calculus;
  return {
    ...calculus,
    infer(theory, given, premises) {
      const move = routed(routes, given);
      const taken = read.reduce<ReturnType<Reading>>(
        (so, name) => (declares(stronger, name, move) ? readings[name](...so) : so),
        [move, premises],
      );
      const inference = calculus.infer(theory, ...taken);
      const use = { move, premises, theorems: inference.theorems, marks };
      let conditions: Conditions = inference.conditions;
      let restriction: Restriction | undefined;
      // A step that is wrong already is not charged with a restriction as well, or it would never be tried.
      for (const name of asked) {
        const isDue = brokenIn(conditions).length === 0 && declares(stricter, name, move);
        const isMet = isDue ? restrictions[name](use) : undefined;
        if (isMet !== undefined) conditions = { ...conditions, [name]: isMet };
        if (isMet === false) restriction = name;
      }
      for (const name of avoided)
        if (declares(unbroken, name, move) && restrictions[name](use) === false)
          conditions = { ...conditions, [name]: false };
      return {
        ...inference,
        conditions,
        ...(restriction && { restriction }),
        ...(taken[1].length < premises.length && { used: taken[1] }),
      };
    },
  };
}
