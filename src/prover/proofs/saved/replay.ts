// Reads a saved theory by taking every step of it again.
import * as t from 'io-ts';
import * as kernel from '../../../kernel/index.js';
import { addRewrites, named, save, type NewType } from '../../tactics/theory-commands.js';
import { current, Development, fail, within } from '../../rules/development.js';
import { PREMISE_RULES, TERM_RULES } from '../recorded-rules.js';
import { alphaEqual, type Theorem, type Type } from '../../rules/terms.js';
import { registerDataType, type DataType } from '../../tactics/data-types.js';
import { readSource } from '../../../files/input.js';
import { decode, DecodeError, natural, offsetInJson, oneOf, parseJson } from '../../../files/json.js';
import { spell } from '../../../syntax/notation.js';
import { symbolsMadeBy } from '../../../syntax/symbols.js';
import { restoreFunctor, type Functor } from '../../definitions/datatypes/functor-base.js';
import { developmentOf, standardTheories, type Parent } from '../../library/named.js';
import type { Row } from './save.js';

const fixityCodec = t.union([
  t.literal('binder'),
  t.strict({ precedence: natural, groups: oneOf('left or right', ['left', 'right']) }),
]);

const savedCodec = t.type({
  format: t.literal(1),
  theory: t.string,
  parents: t.array(t.type({ name: t.string, isStandard: t.boolean })),
  theorems: t.array(t.tuple([t.string, natural])),
  rewrites: t.array(natural),
  computations: t.array(natural),
  fixities: t.array(t.tuple([t.string, fixityCodec])),
  types: t.UnknownArray,
  rows: t.array(t.UnknownArray),
});

const paired = <T>(items: readonly T[]): [T, T][] =>
  items.flatMap((item, i) => (i % 2 === 0 ? [[item, items[i + 1]!] as [T, T]] : []));

/** The kernel checks that each part is the kind of value that it needs, so a damaged row is refused there. */
function replayed([tag, ...parts]: Row, values: readonly unknown[], inherited: readonly Theorem[]): unknown {
  const { theory, scope } = current();
  const all = parts.map((part) => (typeof part === 'number' ? values[part] : part)) as never[];
  const [a, b, c, d] = all as [never, never, never, never];
  const symbols = <T extends { theory: kernel.Theory }>(made: T): T =>
    named(made, ...symbolsMadeBy(made.theory));
  const rules: Record<string, () => unknown> = {
    tyvar: () => kernel.mkTypeVariable(a),
    tyapp: () => kernel.mkType(scope.operator(a), all.slice(1)),
    var: () => kernel.mkVariable(a, b),
    const: () => kernel.mkConstant(scope.constant(a), b),
    app: () => kernel.mkApplication(a, b),
    abs: () => kernel.mkAbstraction(a, b),
    ABS: () => kernel.abs(b, kernel.transfer(theory, a)),
    INST: () => kernel.inst(paired(all.slice(1)), kernel.transfer(theory, a)),
    INST_TYPE: () => kernel.instType(paired(all.slice(1)), kernel.transfer(theory, a)),
    TRANSFER: () => kernel.transfer(theory, a),
    LOCAL_TYPEDEF: () => kernel.localTypedef(theory, c, d, all[5]!, a, b),
    UNOVERLOAD: () => kernel.unoverload(theory, b, c, all[4]!, a),
    oracle: () => kernel.oracle(theory, a, all.slice(2), b),
    asserted: () =>
      ('absRep' in (a as object)
        ? [(a as NewType).absRep, (a as NewType).repAbs]
        : [(a as { theorem: Theorem }).theorem])[parts[1] as number],
    inherited: () =>
      inherited.find(
        ({ hyps, concl }) =>
          hyps.length === all.length - 1 &&
          alphaEqual(concl, a) &&
          hyps.every((hyp) => all.slice(1).some((other) => alphaEqual(hyp, other))),
      ) ?? fail('no parent has this theorem', a),
    'declare type': () => symbols(kernel.declareType(theory, a, parts[1] as number)),
    'declare constant': () => symbols(kernel.declareConstant(theory, a, b)),
    axiom: () => symbols(kernel.newAxiom(theory, a, [], b)),
    define: () => symbols(kernel.defineConstant(theory, a, b)),
    overload: () => symbols(kernel.defineInstance(theory, a, b)),
    specify: () => symbols(kernel.specifyConstants(theory, paired(all.slice(1)), a)),
    'define type': () =>
      symbols(kernel.defineType(theory, { name: a, abs: b, rep: c, parameters: all.slice(4) }, d)),
    allow: () => symbols({ theory: kernel.allowRule(theory, a) }),
  };
  if (Object.hasOwn(TERM_RULES, tag)) return TERM_RULES[tag as keyof typeof TERM_RULES](theory, a);
  if (Object.hasOwn(PREMISE_RULES, tag))
    return PREMISE_RULES[tag as keyof typeof PREMISE_RULES](kernel.transfer(theory, a), b);
  return Object.hasOwn(rules, tag) ? rules[tag]!() : fail(`there is no step ${JSON.stringify(tag)}`);
}

function unpacked(data: unknown, values: readonly unknown[]): unknown {
  if (typeof data !== 'object' || data === null) return data;
  if (Array.isArray(data)) return data.map((each) => unpacked(each, values));
  if ('row' in data) return values[data.row as number];
  if ('name' in data) return current().scope.constant(String(data.name));
  return Object.fromEntries(Object.entries(data).map(([key, each]) => [key, unpacked(each, values)]));
}

function fill(
  saved: t.TypeOf<typeof savedCodec>,
  failAt: (path: readonly (string | number)[], error: unknown) => never,
): void {
  const development = current();
  const inherited = development
    .lineage()
    .flatMap(({ theorems, asserted }) => [...theorems.values(), ...asserted]);
  const values: unknown[] = [];
  try {
    for (const row of saved.rows) values.push(replayed(row as unknown as Row, values, inherited));
  } catch (error) {
    failAt(['rows', values.length], error);
  }
  try {
    const theoremAt = (row: number): Theorem => kernel.transfer(development.theory, values[row] as Theorem);
    for (const [name, row] of saved.theorems) save(name, theoremAt(row));
    addRewrites(...saved.rewrites.map(theoremAt));
    development.computations = [...development.computations, ...saved.computations.map(theoremAt)];
    for (const [name, fixity] of saved.fixities) development.scope.fixities.set(name, fixity);
    for (const { type, facts, functor } of unpacked(saved.types, values) as {
      type: Type;
      facts: DataType;
      functor?: Functor;
    }[]) {
      if ((type as kernel.TypeApplication).operator.theory.height <= development.parents[0]!.theory.height)
        fail('a type is not of this theory');
      registerDataType(type, facts);
      if (functor) restoreFunctor(functor);
    }
  } catch (error) {
    failAt(['theorems'], error);
  }
}

/** Gives the theory, to be a parent of others. Those of its own parents that are not standard must be given. */
export async function replayTheory(file: string, given: readonly Development[] = []): Promise<Development> {
  const source = await readSource(file);
  const failAt = (path: readonly (string | number)[], error: unknown): never =>
    source.fail(
      offsetInJson(source.text, path),
      'saved-theory',
      error instanceof Error ? error.message : String(error),
    );
  const json = parseJson(source);
  let saved: t.TypeOf<typeof savedCodec>;
  try {
    saved = decode(savedCodec, json);
  } catch (error) {
    return failAt((error as DecodeError).path, error);
  }
  const parents = saved.parents.map(({ name, isStandard }, i) =>
    isStandard && Object.hasOwn(standardTheories, name)
      ? developmentOf(name as Parent)
      : (given.flatMap((each) => each.lineage()).find((each) => each.name === name && !each.isStandard) ??
        failAt(['parents', i], `its parent ${spell(name)} must be given`)),
  );
  if (parents.length === 0) failAt(['parents'], 'a theory needs a parent');
  const development = new Development(saved.theory, parents);
  within(development, () => fill(saved, failAt));
  return development;
}
