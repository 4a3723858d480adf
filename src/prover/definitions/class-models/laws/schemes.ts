// The five schemes of laws about casts and type tests (Brucker, Tuong and Wolff §4.3): their text, and their proofs.
import { GEN } from '../../../rules/natural-deduction.js';
import type { Theorem } from '../../../rules/terms.js';
import { subjectOf, together, type CastProofs } from './proofs.js';
import type { Law } from '../certificate.js';
import type { ClassModel } from '../class-table.js';
import { joined, own } from '../environment.js';

/** What a scheme says of a class and each of some others. Either form is made only when it is asked for. */
interface Scheme {
  readonly others: readonly string[];
  readonly claim: (other: string) => string | string[];
  readonly proof: (proofs: CastProofs, other: string) => Theorem | Theorem[];
  /** It has no x. */
  readonly isClosed?: boolean;
}

const conjunction = (claims: readonly string[]): string =>
  joined(
    claims.map((each) => `(${each})`),
    (a, b) => `(${a} /\\\n  ${b})`,
    'T',
  );

/** For an x of one class. */
export function schemesOf(model: ClassModel, name: string): Record<string, Scheme> {
  const test = (what: string, target: string, x: string = 'x'): string =>
    `${own(target, what)} (${own(name, 'up')} ${x})`;
  const thereAndBack = (other: string): string =>
    `${own(name, 'oclAsType')} (${own(other, 'up')} (${test('oclAsType', other)})) = x`;
  const ifDefined = (claim: string): string => `ocl_defined x = Val T ==> ${claim}`;
  return {
    'up and down': {
      others: model.ancestors(name),
      claim: thereAndBack,
      proof: (proofs, above) => proofs.upAndDown(name, above),
    },
    'down and up': {
      others: model.descendants(name),
      claim: (below) => `${test('oclIsKindOf', below)} = Val T ==> ${thereAndBack(below)}`,
      proof: (proofs, below) => proofs.downAndUp(name, below),
    },
    'invalid and null': {
      others: model.classes,
      claim: (other) => [
        `${test('oclAsType', other, 'Invalid')} = Invalid /\\ ${test('oclIsTypeOf', other, 'Invalid')} = Invalid`,
        `${test('oclAsType', other, 'Null')} = Null /\\ ${test('oclIsTypeOf', other, 'Null')} = Val T`,
      ],
      proof: (proofs, other) => proofs.invalidAndNull(name, other),
      isClosed: true,
    },
    'other types': {
      others: model.classes.filter((other) => !model.isKindOf(other, name)),
      claim: (other) => ifDefined(`ocl_same (${test('oclIsTypeOf', other)}) (Val F) = Val T`),
      proof: (proofs, other) => proofs.otherType(name, other),
    },
    // The casts share their premise, so that a false one is worked out once.
    'failed casts': {
      others: model.descendants(name).filter((actual) => model.descendants(actual).length > 1),
      claim(actual) {
        const failures = model
          .descendants(actual)
          .filter((below) => below !== actual)
          .map((below) => `~(ocl_valid (${test('oclAsType', below)}) = Val T)`);
        return ifDefined(`${test('oclIsTypeOf', actual)} = Val T ==> ${conjunction(failures)}`);
      },
      proof: (proofs, actual) => proofs.failedCasts(name, actual),
    },
  };
}

export const lawsOf = (proofs: CastProofs, name: string): Law[] =>
  Object.entries(schemesOf(proofs.model, name))
    .filter(([, { others }]) => others.length > 0)
    .map(([scheme, { others, claim, proof, isClosed }]) => ({
      kind: 'law',
      name: `${name}: ${scheme}`,
      claim: () => `${isClosed ? '' : `!x : ${name} ocl. `}${conjunction(others.flatMap(claim))}`,
      proof() {
        const all = together(others.flatMap((other) => proof(proofs, other)));
        return isClosed ? all : GEN(subjectOf(name), all);
      },
    }));
