import fc from 'fast-check';
import { expect, test } from 'vitest';
import { clashingTerms, illTypedTerms, terms } from '../../generators/index.ts';
import { initialTheory as signature } from '../../spec/language/logic.ts';
import { vocabularyOf } from '../../src/syntax/notation.ts';
import { printTerm, termPrinter } from '../../src/syntax/printer/print.ts';

const sample = fc.sample(
  fc.oneof(
    terms({ signature }),
    clashingTerms({ signature }),
    illTypedTerms({ signature }).map(({ term }) => term),
  ),
  200,
);

test('a printer writes a term the same whatever it wrote before', () => {
  const print = termPrinter(signature);
  expect(sample.map((term) => print(term))).toEqual(sample.map((term) => printTerm(term, signature)));
});

test('a printer does not ask its vocabulary again about the names that it has met', () => {
  const [{ typeArity, constantType }, asked] = [vocabularyOf(signature), []];
  const print = termPrinter({ typeArity, constantType: (name) => (asked.push(name), constantType(name)) });
  const plain = fc.sample(terms({ signature }), 200);
  for (const term of plain) print(term);
  expect(asked.splice(0)).toContain('=');
  for (const term of plain) print(term);
  expect(asked).toEqual([]);
});
