// Performs a statement that proves something, with the part of the library that it needs.
import type { Place } from '../../files/source.js';
import * as kernel from '../../kernel/index.js';
import { containerTheory } from '../../prover/library/containers.js';
import type { Development } from '../../prover/rules/development.js';
import type { Term } from '../../prover/rules/terms.js';
import type { Tokens } from '../../syntax/parser/tokens.js';
import type { Builder } from '../builder.js';
import { develop } from './develop.js';
import { hiddenLibrary } from './library.js';

/** `claim` is noted for the message, should its proof fail. */
type Work = (tokens: Tokens, note: (claim: Term) => void) => unknown;

export type Proving = readonly [library: () => Development, work: Work];

export function perform([library, work]: Proving, tokens: Tokens, builder: Builder, place: Place): void {
  const { offset } = tokens.next();
  // Only arithmetic needs the numbers, and with them the axiom of infinity.
  const mayCount = /\barith\b/.test(
    tokens.source.text.slice(offset, tokens.source.text.indexOf(';', offset)),
  );
  for (const each of mayCount ? [library, containerTheory] : [library])
    if (!kernel.extendsTheory(builder.theory, each().theory)) builder.import(hiddenLibrary(each()), place);
  tokens.operators = builder.scope.fixities;
  develop(builder, place, (note) => work(tokens, note));
  tokens.expect(';');
}
