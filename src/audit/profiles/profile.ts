// A kernel as data: its rules and routes, its starting theory, and how it differs from the model on purpose.
import * as t from 'io-ts';
import {
  OPERANDS,
  SORTS,
  type Dialect,
  type Operand,
  type Sort,
} from '../../../generators/derivations/dialect.js';
import { allRules } from '../../../generators/derivations/draw.js';
import { calculi, type CalculusName } from '../../../spec/calculi/calculi.js';
import {
  readings,
  restrictions,
  unqualified,
  type Marks,
} from '../../../spec/calculi/catalogue/differences.js';
import type { Rule } from '../../../spec/calculi/step.js';
import { conditionMeanings, type Condition } from '../../../spec/language/conditions.js';
import type { Restriction } from '../../../spec/language/restrictions.js';
import { oneOf } from '../../files/json.js';

/** For all steps, or after a rule or a route and a colon for those alone. */
type Qualified<Name extends string> = Name | `${string}:${Name}`;

/** Results that the model cannot foresee. They are judged by form and meaning. */
export const LIBERTIES = ['fewer-hypotheses', 'variables-apart', 'any-true'] as const;

export type Liberty = (typeof LIBERTIES)[number];

/** The ways in which a kernel is stricter or stronger than the model. None excuses a false or ill-formed theorem. */
export interface Declarations {
  /** Rules that are left out. */
  readonly lacks?: readonly Rule[];
  /** Conditions that cannot be broken through its interface, or mean something else there. No step will break them. */
  readonly unbroken?: readonly Qualified<Condition>[];
  /** Conditions that it need not check. What it makes of a step that breaks one must still be well formed and true. */
  readonly tolerated?: readonly Qualified<Condition>[];
  /** It may refuse a valid step that does not meet one of these. */
  readonly stricter?: readonly Qualified<Restriction>[];
  /** It may refuse a valid step, of any rule or of one rule or route, in words that match a regular expression. */
  readonly mayRefuse?: readonly { readonly rule?: string; readonly saying: string }[];
  readonly stronger?: readonly Qualified<keyof typeof readings | Liberty>[];
}

export interface Profile extends Declarations {
  readonly name: string;
  /** Which build of the kernel this is. */
  readonly build?: string;
  /** The preset that gives the defaults. By default, HOL Light's ten rules. */
  readonly calculus?: CalculusName;
  /** Any rules of the catalogue. By default, the primitives of its calculus. */
  readonly rules?: readonly Rule[];
  /** The types and constants of its starting theory, beyond equality and those that its rules speak of. */
  readonly symbols?: readonly string[];
  /** The facts that it has. By default, all of its calculus. */
  readonly facts?: readonly string[];
  /** For a rule, the names of its ways to it. The first is taken when a step names none. */
  readonly routes?: Readonly<Partial<Record<Rule, readonly string[]>>>;
  /** Rules that the catalogue lacks, each with the kinds of its arguments. */
  readonly ownRules?: Readonly<Record<string, readonly Operand[]>>;
  /** It can take a step's term out of an earlier theorem. */
  readonly takesSources?: boolean;
  /** It gives the symbols `c`, `c#2` and so on the one name `c`, each in the place of the last. */
  readonly redefines?: boolean;
  readonly marks?: Marks;
  readonly typeParameters?: Dialect['typeParameters'];
  /** It promises never to list a hypothesis twice, up to alpha. */
  readonly distinctHypotheses?: boolean;
  /** Its INST_TYPE may rename free variables that are in no hypothesis. */
  readonly renamesVariables?: boolean;
  /** For each sort of name, a regular expression that matches those that its interface cannot carry. */
  readonly uncarriedNames?: Readonly<Partial<Record<Sort, string>>>;
}

export const conditionCodec = oneOf('the name of a condition', Object.keys(conditionMeanings) as Condition[]);

export const ruleCodec = oneOf('the name of a rule', allRules);

function isPattern(text: string): boolean {
  try {
    return Boolean(new RegExp(text, 'u'));
  } catch {
    return false;
  }
}

const patternCodec = t.refinement(t.string, isPattern, 'a regular expression');

function qualified<Name extends string>(what: string, names: readonly Name[]): t.Type<Qualified<Name>> {
  const is = (entry: unknown): entry is Qualified<Name> =>
    typeof entry === 'string' && names.includes(unqualified(entry) as Name);
  return new t.Type(
    what,
    is,
    (entry, context) => (is(entry) ? t.success(entry) : t.failure(entry, context)),
    t.identity,
  );
}

const listed = <Name extends string>(names: readonly Name[]): t.Type<Qualified<Name>> =>
  qualified(`one of ${names.join(', ')}`, names);

export const qualifiedCondition = qualified(
  'the name of a condition',
  Object.keys(conditionMeanings) as Condition[],
);

export const declarationFields = {
  lacks: t.array(ruleCodec),
  unbroken: t.array(qualifiedCondition),
  tolerated: t.array(qualifiedCondition),
  stricter: t.array(listed(Object.keys(restrictions) as Restriction[])),
  mayRefuse: t.array(t.intersection([t.type({ saying: patternCodec }), t.partial({ rule: t.string })])),
  stronger: t.array(listed([...(Object.keys(readings) as (keyof typeof readings)[]), ...LIBERTIES])),
};

const word = t.refinement(t.string, (text) => /^[^\s:]+$/.test(text), 'a name without a blank or a colon');

/** An adapter of the first release may have had a field of this name, with any value. */
const anyText = new t.Type<string>(
  'a string',
  t.string.is,
  (value) => t.success(typeof value === 'string' ? value : JSON.stringify(value)),
  t.identity,
);

export const profileFields = {
  ...declarationFields,
  build: anyText,
  calculus: oneOf(`one of ${Object.keys(calculi).join(', ')}`, Object.keys(calculi) as CalculusName[]),
  rules: t.array(ruleCodec),
  symbols: t.array(t.string),
  facts: t.array(t.string),
  routes: t.record(t.string, t.array(word)),
  ownRules: t.record(word, t.array(oneOf(`one of ${OPERANDS.join(', ')}`, OPERANDS))),
  takesSources: t.boolean,
  redefines: t.boolean,
  marks: t.partial({ variables: word, typeVariables: word }),
  typeParameters: oneOf('"listed", "exact" or "sorted"', ['listed', 'exact', 'sorted']),
  distinctHypotheses: t.boolean,
  renamesVariables: t.boolean,
  uncarriedNames: t.exact(t.partial(Object.fromEntries(SORTS.map((sort) => [sort, patternCodec])))),
};

export const profileCodec: t.Decoder<unknown, Profile> = t.intersection([
  t.type({ name: t.string }),
  t.partial(profileFields),
]);
