// The statement `theorem`, which needs none of the definitional packages.
import type { Place } from '../../files/source.js';
import { boolTheory } from '../../prover/library/bool.js';
import { current } from '../../prover/rules/development.js';
import { bool, type Term } from '../../prover/rules/terms.js';
import { proved } from '../../prover/tactics/goals.js';
import { save } from '../../prover/tactics/theory-commands.js';
import { readTerm } from '../../syntax/parser/parse.js';
import type { Tokens } from '../../syntax/parser/tokens.js';
import type { Builder } from '../builder.js';
import { readMethod } from './methods.js';
import { perform, type Proving } from './perform.js';

function provedTheorem(tokens: Tokens, note: (claim: Term) => void): void {
  const { scope } = current();
  const name = tokens.name('the name of the theorem').text;
  tokens.expect(':');
  const claim = scope.kernelTerm(tokens.upTo(['by'], () => readTerm(tokens, scope, scope.modelType(bool))));
  if (!tokens.acceptWord('by')) tokens.unexpected('by, and a method');
  const tactic = readMethod(tokens);
  if (!tokens.at(';')) tokens.unexpected("then, or ';'");
  note(claim);
  save(name, proved(claim, tactic));
}

export const THEOREM: Proving = [boolTheory, provedTheorem];

export const performTheorem = (tokens: Tokens, builder: Builder, place: Place): void =>
  perform(THEOREM, tokens, builder, place);
