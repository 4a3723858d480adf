// The statements of theory files that prove something.
import * as kernel from '../../kernel/index.js';
import { countermodelLines } from '../../models/countermodel-text.js';
import { declareDatatypes } from '../../packages/datatypes/datatype.js';
import { readDeclaration } from '../../packages/datatypes/text.js';
import { readDatatypes } from '../../packages/horn/text.js';
import { defineInductive } from '../../packages/inductive.js';
import { readRecord } from '../../packages/records.js';
import { define } from '../../packages/recursion/define.js';
import { setTheory } from '../../packages/theories/collections.js';
import { containerTheory } from '../../packages/theories/containers.js';
import { allowRules, defineClass } from '../../packages/types-to-sets/classes.js';
import { relativise } from '../../packages/types-to-sets/relativise.js';
import { counterexample } from '../../prover/counterexample.js';
import { save, theorem } from '../../prover/definitions.js';
import { current, Development, ProofError, show, within } from '../../prover/development.js';
import { proved, showGoal } from '../../prover/goals.js';
import { allOf, bool, type Term } from '../../prover/terms.js';
import { boolTheory } from '../../prover/theories/bool.js';
import { readClauses } from '../../syntax/clauses.js';
import { readType } from '../../syntax/grammar.js';
import { spell } from '../../syntax/notation.js';
import { readTerm } from '../../syntax/parse.js';
import { Source, SourceError, type Place } from '../../syntax/source.js';
import { Tokens } from '../../syntax/tokens.js';
import { Builder } from '../builder.js';
import { refute } from '../refute.js';
import { continuing, hiddenLibrary, loadedFrom } from './library.js';
import { plainDefinitions, readMethod } from './methods.js';

/** What a failed proof is told: a countermodel, or values that the claim is false of. */
function evidenceAgainst(claim: Term, builder: Builder): { lines: string[]; json: object } {
  const values = counterexample(claim, plainDefinitions());
  if (values?.some(([x]) => x.type !== bool)) {
    const shown = values.map(([x, value]) => [x.name, show(value)] as const);
    return {
      lines: ['the claim is false when', ...shown.map(([name, value]) => `  ${name} = ${value}`)],
      json: { counterexample: Object.fromEntries(shown) },
    };
  }
  const answer = refute(
    builder.result().model,
    { hyps: [], concl: current().scope.modelTerm(claim) },
    { budget: 300_000 },
  );
  if (answer.verdict !== 'refuted') return { lines: values ? ['the claim is false'] : [], json: {} };
  return {
    lines: [
      'the claim has a countermodel',
      ...countermodelLines(answer.countermodel).map((line) => `  ${line}`),
    ],
    json: { countermodel: answer.countermodel },
  };
}

/** `claim` is noted for the message, should its proof fail. */
type Work = (tokens: Tokens, note: (claim: Term) => void) => unknown;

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

const STATEMENTS: Readonly<Record<string, readonly [library: () => Development, work: Work]>> = {
  theorem: [boolTheory, provedTheorem],
  fun: [containerTheory, recursiveFunction],
  inductive: [containerTheory, (tokens) => defineInductive(clauses(tokens, 'rules'))],
  datatype: [containerTheory, readDatatypes],
  codatatype: [containerTheory, (tokens) => declareDatatypes(readDeclaration(tokens, true))],
  record: [containerTheory, readRecord],
  allow: [boolTheory, permission],
  class: [setTheory, typeClass],
  relativise: [setTheory, relativised],
};

/** The words of the statement that starts here. */
function wordsAhead({ source, offset }: { source: Source; offset: number }): string[] {
  return source.text.slice(offset, source.text.indexOf(';', offset)).split(/\W+/);
}

export function performProving(tokens: Tokens, builder: Builder, place: Place): void {
  const { text: keyword, offset } = tokens.next();
  const [library, work] = STATEMENTS[keyword]!;
  const words = wordsAhead({ source: tokens.source, offset });
  const needed = [library, ...(words.includes('arith') ? [containerTheory] : [])];
  for (const each of needed)
    if (!kernel.extendsTheory(builder.theory, each().theory)) builder.import(hiddenLibrary(each()), place);
  builder.adopt(place, () => {
    const development = continuing(keyword, builder.result());
    tokens.operators = development.scope.fixities;
    let claim: Term | undefined;
    within(development, () => {
      try {
        work(tokens, (noted) => (claim = noted));
      } catch (error) {
        if (!(error instanceof ProofError)) throw error;
        const goals = error.goals.map(showGoal);
        const against = claim && error.code.startsWith('proof') ? evidenceAgainst(claim, builder) : undefined;
        throw new SourceError(error.code, error.message, place, {
          lines: [...goals.flatMap((goal) => goal.split('\n')), ...(against?.lines ?? [])],
          json: { goals, ...against?.json },
        });
      }
    });
    tokens.expect(';');
    const earlier = [...development.theorems.keys()].find((name) =>
      development.parents.some((parent) => !parent.isStandard && parent.theorems.has(name)),
    );
    if (earlier !== undefined)
      throw new SourceError('theorem-fresh', `there is already a theorem ${spell(earlier)}`, place);
    const entries = [...development.theorems].map(([name, theorem]) => ({
      place,
      name,
      theorems: [theorem],
    }));
    return loadedFrom(detached(development), builder.theory, place, entries);
  });
}

/** With what it adds, and without its parents, which the loaded theory lists anyway. */
function detached({
  name,
  theory,
  scope,
  theorems,
  rewrites,
  computations,
  asserted,
  parents,
}: Development): Development {
  const inherited = new Set(parents.flatMap((parent) => parent.rewrites));
  return Object.assign(new Development(name, [], theory, scope), {
    theorems,
    computations,
    asserted,
    rewrites: rewrites.filter((each) => !inherited.has(each)),
  });
}
