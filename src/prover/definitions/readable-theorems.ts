// Makes the theorems of a package fit to be read.
import * as kernel from '../../kernel/index.js';
import {
  ABS_CONV,
  BINDER_CONV,
  COMB_CONV,
  CONV_RULE,
  ETA_CONV,
  renamed,
  THENC,
  type Conv,
} from '../rules/conversions.js';
import { INST_TYPE, restated } from '../rules/equality.js';
import { lettersFor } from '../rules/generated-names.js';
import {
  call,
  isExists,
  isForall,
  lambda,
  typeVariablesIn,
  variable,
  variant,
  type Term,
  type Theorem,
} from '../rules/terms.js';
import type { Functor } from './datatypes/functor-base.js';
import { GEN_ALL } from '../rules/natural-deduction.js';

/** Contracts λx. f x, but not directly under a quantifier. */
export const CONTRACT_CONV: Conv = (term) =>
  isForall(term) || isExists(term)
    ? BINDER_CONV(CONTRACT_CONV)(term)
    : term.kind === 'abs'
      ? THENC(ABS_CONV(CONTRACT_CONV), ETA_CONV)(term)
      : COMB_CONV(CONTRACT_CONV)(term);

/** With a letter for each binder that has a made-up name. */
function lettered(term: Term, outer: readonly Term[]): Term {
  if (term.kind === 'app') return call(lettered(term.fn, outer), lettered(term.arg, outer));
  if (term.kind !== 'abs') return term;
  const { name, type } = term.variable;
  const options = name.startsWith('_') ? [...lettersFor(type)] : [name];
  const avoid = [term, ...outer];
  const x = options
    .map((letter) => variant(variable(letter, type), avoid))
    .reduce((best, each) => (each.name.length < best.name.length ? each : best));
  return lambda([x], lettered(renamed(term, x).body, [...outer, x]));
}

export function tidied(theorem: Theorem): Theorem {
  const contracted = CONV_RULE(CONTRACT_CONV, theorem);
  return restated(contracted, lettered(contracted.concl, []));
}

/** With letters for the type variables that were made up. */
function withTypeLetters(law: Theorem): Theorem {
  const present = typeVariablesIn([law.concl]) as kernel.TypeVariable[];
  const free = [...'abcdefghijklmnopqrstuvwxyz']
    .map(kernel.mkTypeVariable)
    .filter((each) => !present.includes(each));
  return INST_TYPE(
    present.filter(({ name }) => name.includes(' ')).map((each, i) => [each, free[i] ?? each]),
    law,
  );
}

/** The laws of a functor, by the suffixes of their names. */
export const mapLaws = ({ identity, composition, congruence }: Functor): [string, Theorem][] =>
  Object.entries({ map_id: identity, map_comp: composition, map_cong: congruence[0]! }).map(
    ([suffix, law]) => [suffix, GEN_ALL(withTypeLetters(law))],
  );
