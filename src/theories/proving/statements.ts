// The statements of theory files that prove something.
import { declareDatatypes } from '../../prover/definitions/datatypes/datatype.js';
import { readDeclaration } from '../../prover/definitions/datatypes/text.js';
import { readDatatypes } from '../../prover/definitions/horn/text.js';
import { defineInductive } from '../../prover/definitions/inductive/relations.js';
import { readRecord } from '../../prover/definitions/records.js';
import { define } from '../../prover/definitions/codata/define.js';
import { setTheory } from '../../prover/library/collections.js';
import { containerTheory } from '../../prover/library/containers.js';
import { allowRules, defineClass } from '../../prover/definitions/types-to-sets/classes.js';
import { relativise } from '../../prover/definitions/types-to-sets/relativise.js';
import { save, theorem } from '../../prover/tactics/theory-commands.js';
import { current } from '../../prover/rules/development.js';
import { allOf, bool, type Term } from '../../prover/rules/terms.js';
import { boolTheory } from '../../prover/library/bool.js';
import { readClauses } from '../../syntax/parser/clauses.js';
import { readType } from '../../syntax/parser/grammar.js';
import { readTerm } from '../../syntax/parser/parse.js';
import type { Place } from '../../files/source.js';
import { Tokens } from '../../syntax/parser/tokens.js';
import { Builder } from '../builder.js';
import { readMethod } from './methods.js';
import { perform, type Proving } from './perform.js';
import { THEOREM } from './theorems.js';

const clauses = (tokens: Tokens, form: 'equations' | 'rules'): Term =>
  allOf(
    tokens
      .upTo(['by', 'measure'], () => readClauses(tokens, current().scope, form))
      .map(current().scope.kernelTerm),
  );

function recursiveFunction(tokens: Tokens): void {
  const equations = clauses(tokens, 'equations');
  const { scope } = current();
  const measure = tokens.acceptWord('measure')
    ? scope.kernelTerm(tokens.upTo(['by'], () => readTerm(tokens, scope)))
    : undefined;
  define(equations, { measure, by: tokens.acceptWord('by') ? readMethod(tokens) : undefined });
}

function permission(tokens: Tokens): void {
  do
    allowRules(
      tokens.acceptWord('local_typedef')
        ? 'local-typedef'
        : tokens.acceptWord('unoverloading')
          ? 'unoverloading'
          : tokens.unexpected('local_typedef or unoverloading'),
    );
  while (tokens.accept(','));
}

function typeClass(tokens: Tokens): void {
  const [{ scope }, name] = [current(), tokens.name('the name of the class').text];
  tokens.expect('=');
  defineClass(name, scope.kernelTerm(readTerm(tokens, scope, scope.modelType(bool))));
}

function relativised(tokens: Tokens): void {
  const name = tokens.name('the name of the new theorem').text;
  tokens.expect('=');
  const given = theorem(tokens.name('the name of a theorem').text);
  const { scope } = current();
  save(
    name,
    relativise(given, {
      type: tokens.acceptWord('at') ? scope.kernelType(readType(tokens, scope)) : undefined,
    }),
  );
}

const STATEMENTS: Readonly<Record<string, Proving>> = {
  theorem: THEOREM,
  fun: [containerTheory, recursiveFunction],
  inductive: [containerTheory, (tokens) => defineInductive(clauses(tokens, 'rules'))],
  datatype: [containerTheory, readDatatypes],
  codatatype: [containerTheory, (tokens) => declareDatatypes(readDeclaration(tokens, true))],
  record: [containerTheory, readRecord],
  allow: [boolTheory, permission],
  class: [setTheory, typeClass],
  relativise: [setTheory, relativised],
};

export function performProving(tokens: Tokens, builder: Builder, place: Place): void {
  perform(STATEMENTS[tokens.peek().text]!, tokens, builder, place);
}
