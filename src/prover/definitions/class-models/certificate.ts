// Certificates: lists of definitions and proofs, with no way to assert an axiom. They are run, or printed as a theory file.
import { valueOf } from '../../automation/arithmetic/numerals.js';
import { evaluating, evaluation } from '../../automation/call-by-value.js';
import { continued } from '../../rules/conversions.js';
import { save, store } from '../../tactics/theory-commands.js';
import { current, ProofError, show, type Development } from '../../rules/development.js';
import { term } from '../../rules/quotation.js';
import { REFL } from '../../rules/equality.js';
import {
  allOf,
  argumentsOf,
  call,
  CHOICE,
  equation,
  fun,
  headOf,
  leftOf,
  rightOf,
  spine,
  variable,
  type Term,
  type Theorem,
} from '../../rules/terms.js';
import { readClauses } from '../../../syntax/parser/clauses.js';
import { spell } from '../../../syntax/notation.js';
import { visible } from '../../../files/source.js';
import { fromText } from '../datatypes/text.js';
import { defineDatatype } from '../horn/text.js';
import { define } from '../recursion/define.js';

/** A theorem whose text grows with the square of the classes. Where it is not printed it is proved from lemmas, and never read. */
export interface Law {
  readonly kind: 'law';
  readonly name: string;
  readonly claim: () => string;
  readonly proof: () => Theorem;
}

/** A function with a clause for each constructor. The patterns and results recur, so that a run reads each only once. */
export interface Cases {
  readonly kind: 'cases';
  readonly name: string;
  readonly resultType: string;
  readonly rows: readonly (readonly [pattern: string, result: string])[];
}

export type Command = { /** Of what it comes from, in the model's text. */ readonly offset: number } & (
  | { readonly kind: 'datatype'; readonly text: string }
  /** A statement of a theory file, which both back ends read. */
  | { readonly kind: 'statement'; readonly text: string }
  | { readonly kind: 'fun'; readonly clause: string }
  | Cases
  | Law
  | {
      readonly kind: 'theorem';
      readonly name: string;
      readonly claim: string;
      /** For an assertion: what to show the values of, should it fail. */
      readonly shows?: readonly (readonly [caption: string, term: string])[];
      readonly suspects?: () => Iterable<Suspect>;
    }
);

/** A term that should be true, and what to say if it is not. */
export type Suspect = readonly [complaint: string, term: string];

export const definition = ({ offset }: { readonly offset: number }, clause: string): Command => ({
  kind: 'fun',
  offset,
  clause,
});

/** The most elements that an `iterate` is tried on in all orders. */
export const MAX_UNORDERED = 6;
const MAX_COMPLAINTS = 5;

export function statementOf(command: Command): string {
  switch (command.kind) {
    case 'statement':
      return command.text;
    case 'datatype':
      return `datatype ${command.text};`;
    case 'fun':
      return `fun ${command.clause};`;
    case 'cases':
      return `fun ${command.rows.map(([pattern, result]) => `\`${command.name}\` ${pattern} = ${result}`).join('\n  | ')};`;
    case 'law':
      return `theorem ${spell(command.name)} : ${command.claim()}\n  by exhaust then eval;`;
    case 'theorem':
      return `theorem ${spell(command.name)} : ${command.claim}\n  by eval;`;
  }
}

export const printCertificate = (commands: readonly Command[]): string[] => [
  'import ocl;',
  ...commands.map(statementOf),
];

/** Within one development a name keeps its meaning. */
const pieces = new WeakMap<Development, Map<string, Term>>();

function equationsOf({ name, resultType, rows }: Cases): Term {
  const known = pieces.get(current()) ?? pieces.set(current(), new Map()).get(current())!;
  const read = (text: string): Term => known.get(text) ?? known.set(text, term(text)).get(text)!;
  const sides = rows.map(
    ([pattern, result]) => [read(pattern), read(`(${result} : ${resultType})`)] as const,
  );
  const f = variable(name, fun(...sides[0]!.map(({ type }) => type)));
  return allOf(sides.map(([pattern, result]) => equation(call(f, pattern), result)));
}

/** In the current theory, which must extend OCL's. `objects` are the names of the instances, by number. */
export function runCommand(
  command: Exclude<Command, { kind: 'statement' }>,
  objects: readonly string[],
): void {
  const { scope } = current();
  if (command.kind === 'datatype') return void defineDatatype(command.text);
  if (command.kind === 'cases') return void define(equationsOf(command));
  if (command.kind === 'law') return void save(command.name, command.proof());
  if (command.kind === 'fun')
    return void define(
      allOf(
        fromText(command.clause, (tokens) => readClauses(tokens, scope, 'equations')).map(scope.kernelTerm),
      ),
    );
  try {
    store(command.name, command.claim, evaluating());
  } catch (error) {
    if (!(error instanceof ProofError) || !command.shows) throw error;
    if (error.code === 'proof-undecided')
      throw new ProofError('the assertion takes too long to work out', error.code);
    const isOpen = openChoice(evaluated(command.shows[0]![1])) !== undefined;
    const values = command.shows
      .slice(0, isOpen ? 1 : undefined)
      .map(([caption, text]) => `${caption} ${verdict(evaluated(text), objects)}`);
    throw new ProofError(
      [...values, ...complaints(command.suspects?.() ?? [], objects)].join('; '),
      'assertion',
    );
  }
}

const evaluated = (text: string): Term => rightOf(continued(REFL(term(text)), evaluation()).concl);

function complaints(suspects: Iterable<Suspect>, objects: readonly string[]): string[] {
  const all: string[] = [];
  for (const [complaint, text] of suspects) {
    const found = verdict(evaluated(text), objects);
    if (found === 'is true') continue;
    if (all.length === MAX_COMPLAINTS) return [...all, 'and there are more'];
    all.push(found === 'is false' ? complaint : `${complaint}, which ${found}`);
  }
  return all;
}

/** Where evaluation stopped: the innermost choice among values. */
function openChoice(value: Term, seen: Set<Term> = new Set()): Abstraction | undefined {
  if (seen.has(value)) return undefined;
  seen.add(value);
  if (value.kind === 'abs') return openChoice(value.body, seen);
  if (value.kind !== 'app') return undefined;
  const choice = headOf(value, 1) === CHOICE && value.arg.kind === 'abs' ? value.arg : undefined;
  return openChoice(value.fn, seen) ?? openChoice(value.arg, seen) ?? choice;
}

type Abstraction = Term & { kind: 'abs' };

function verdict(value: Term, objects: readonly string[]): string {
  const choice = openChoice(value);
  if (!choice) return `is ${showValue(value, objects)}`;
  if (choice.variable.name.startsWith('untried'))
    return `has an iterate over more than ${MAX_UNORDERED} elements, whose form does not show that their order cannot matter`;
  const [first, second] = new Set(itemsOf(rightOf(choice.body)).map((each) => showValue(each, objects)));
  const cause = choice.variable.name.startsWith('ordered')
    ? 'the order of an iterate'
    : 'the choice of an any';
  return `depends on ${cause}: that can give ${first} or ${second}`;
}

const itemsOf = (list: Term): Term[] =>
  spine(list).args.length === 2 ? [leftOf(list), ...itemsOf(rightOf(list))] : [];

/** An evaluated term, as OCL writes it. */
function showValue(value: Term, objects: readonly string[]): string {
  const { head, args } = spine(value);
  const name = head.kind === 'const' ? head.constant.name : '';
  const number = args.length === 1 ? valueOf(args[0]!) : undefined;
  if (name === 'Val') return showValue(args[0]!, objects);
  if (number !== undefined)
    return name === 'Pos' ? `${number}` : name === 'Neg' ? `${-1n - number}` : objects[Number(number)]!;
  if (name === 'NIL' || name === '::')
    return `'${visible(String.fromCodePoint(...itemsOf(value).map((each) => Number(valueOf(each)))).replace(/['\\]/g, '\\$&'))}'`;
  if (name === 'Nothing' || name === 'Put') {
    const isBag = argumentsOf(argumentsOf(value.type)[0]!).length === 2;
    const copies = itemsOf(value).map((each) => {
      const text = showValue(isBag ? leftOf(each) : each, objects);
      return [isBag ? `${valueOf(rightOf(each))} ${text}` : text, text] as const;
    });
    return `${isBag ? 'Bag' : 'Set'}{${[...new Map(copies).values()].join(', ')}}`;
  }
  if (args.length === 0 && name.includes('::')) return name;
  return { T: 'true', F: 'false', Null: 'null', Invalid: 'invalid' }[name] ?? show(value);
}
