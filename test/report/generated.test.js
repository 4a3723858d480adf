import fc from 'fast-check';
import { expect, test } from 'vitest';
import { clashingTerms, connectiveSignature, terms } from '../../generators/index.ts';
import { variable } from '../../spec/language/term.ts';
import { tyvar } from '../../spec/language/type.ts';
import { writersFor } from '../../src/report/generated.ts';

test('a term as JSON is what JSON.stringify makes of it', async () => {
  const writers = await writersFor('terms', 'json', connectiveSignature);
  const odd = fc.string().map((name) => variable(`${name}"\\\n\ud800`, tyvar(name)));
  fc.assert(
    fc.property(fc.oneof(terms(), clashingTerms(), odd), (term) => {
      expect(writers.terms(term)).toBe(JSON.stringify({ format: 1, term }));
    }),
  );
});
