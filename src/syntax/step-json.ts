// The fields of each rule's steps in JSON. How a term or a type is written is left open.
import * as t from 'io-ts';
import type { Rule } from '../../spec/calculi/step.js';
import { natural, oneOf } from '../files/json.js';

const exactly = (count: number): t.Mixed =>
  t.refinement(t.array(natural), (ids) => ids.length === count, `a list of ${count} step numbers`);

export const [ONE_PREMISE, TWO_PREMISES] = [exactly(1), exactly(2)];

export function moveFields(term: t.Mixed, type: t.Mixed): Record<Rule, t.Props> {
  const [one, two, three] = [{ premises: ONE_PREMISE }, { premises: TWO_PREMISES }, { premises: exactly(3) }];
  const [onTerm, onList] = [
    { term, ...one },
    { markers: t.array(term), ...one },
  ];
  const theorem = { hyps: t.array(term), concl: term };
  const newType = { name: t.string, parameters: t.array(t.string) };
  const typeNames = { ...newType, abs: t.string, rep: t.string };
  return {
    ...{ REFL: { term }, BETA: { term }, BETA_CONV: { term }, ASSUME: { term }, AXIOM: { term } },
    ...{ TRANS: two, MK_COMB: two, EQ_MP: two, DEDUCT_ANTISYM_RULE: two, PROVE_HYP: two, MP: two },
    ...{ SYM: one, EXT: one, ABS: onTerm, DISCH: onTerm },
    FACT: { fact: t.string },
    SUBST: {
      markers: t.array(term),
      term,
      premises: t.refinement(t.array(natural), (ids) => ids.length > 0, 'some step numbers'),
    },
    INST: { terms: t.array(t.tuple([term, term])), ...one },
    INST_TYPE: { types: t.array(t.tuple([type, type])), ...one },
    DECLARE_TYPE: { name: t.string, arity: natural },
    DECLARE_CONSTANT: { name: t.string, type },
    DEFINE_CONSTANT: { name: t.string, term },
    SPECIFY_CONSTANTS: { constants: t.array(t.tuple([t.string, term])), ...one },
    DEFINE_TYPE: { ...typeNames, ...one },
    NEW_SPECIFICATION: { names: t.array(t.string), ...one },
    NEW_TYPE: { ...newType, ...one },
    DEFINE_INSTANCE: { constant: term, term },
    DEFINE_SUBTYPE: { ...typeNames, term },
    ALLOW: { optIn: oneOf('"local-typedef" or "unoverloading"', ['local-typedef', 'unoverloading']) },
    LOCAL_TYPEDEF: { term, markers: t.tuple([term, term]), ...two },
    UNOVERLOAD: { constant: term, markers: t.tuple([term]), term, ...one },
    ...{
      AP_TERM: onTerm,
      AP_THM: onTerm,
      SPEC: onTerm,
      GEN: onTerm,
      CCONTR: onTerm,
      DISJ1: onTerm,
      DISJ2: onTerm,
    },
    ...{ BETA_RIGHT: one, EQ_IMP_RULE: one, CONJUNCT1: one, CONJUNCT2: one, NOT_INTRO: one, NOT_ELIM: one },
    ...{ CONJ: two, IMP_ANTISYM: two, CHOOSE: { term, ...two }, ABS_RIGHT: { term, ...two } },
    ...{
      DISJ_CASES: three,
      COMB_RIGHT: three,
      ALPHA: { term, other: term },
      EXISTS: { term, other: term, ...one },
    },
    ...{ GENL: onList, ABS_LIST: onList, BINDER_LIST: { constant: term, ...onList } },
    ...{ DELETE_CONSTANT: { constant: term }, DELETE_TYPE: { type }, RESTORE: { step: natural } },
    COMPUTE: {
      equations: t.array(t.strict(theorem)),
      laws: t.array(t.strict({ name: t.string, ...theorem })),
      omitted: t.array(t.string),
      term,
    },
    OWN: {
      ...{ route: t.string, premises: t.array(natural), markers: t.array(term) },
      ...{ typeOperands: t.array(type), numbers: t.array(natural) },
    },
    CHECKOUT: { step: natural },
    MERGE: { step: natural },
  };
}

/** A step has the `common` fields and those of its rule. Others are dropped. */
export function stepCodec<S>(common: t.Props, fields: Readonly<Record<string, t.Props>>): t.Type<S, unknown> {
  const heading = t.type({ rule: oneOf('a rule of the calculus', Object.keys(fields)) });
  const codecs = new Map(
    Object.entries(fields).map(([rule, own]) => [rule, t.strict({ ...common, rule: t.string, ...own })]),
  );
  const validate: t.Validate<unknown, unknown> = (value, context) =>
    (heading.is(value) ? codecs.get(value.rule)! : heading).validate(value, context);
  return new t.Type(
    'a step',
    (value): value is S => heading.is(value),
    validate as t.Validate<unknown, S>,
    t.identity,
  );
}
