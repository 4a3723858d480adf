// `.deps` files: a bare dependency relation, in the notation of CakeML's verified cyclicity checker.
import type { Symbol } from '../../spec/overloading/symbol.js';
import * as kernel from '../kernel/index.js';
import { Scope } from '../syntax/scope.js';
import { clipped } from '../files/excerpts.js';
import { reportProgress } from '../files/progress.js';
import { SourceError, type Source } from '../files/source.js';
import { spell } from '../syntax/notation.js';
import { printAbridged } from '../syntax/printer/abridge.js';
import { Tokens } from '../syntax/parser/tokens.js';
import { located, MAX_TYPE_LENGTH } from '../theories/refusal.js';

/** How many characters of a name or a type a message shows. The JSON has more. */
const SHOWN_LENGTH = 72;
/** How much of the work is said to be done after each stage. The rest is for the slow tests, which few relations need. */
const [READING, SUMMING_UP] = [0.45, 0.9];

function list<T>(tokens: Tokens, item: () => T): T[] {
  const items: T[] = [];
  tokens.expect('[');
  while (!tokens.at(']')) {
    items.push(item());
    if (!tokens.accept(';')) break;
  }
  tokens.expect(']');
  return items;
}

/** Gives the number of pairs. Throws a SourceError unless the relation terminates. */
export function checkDeps(source: Source): number {
  const [tokens, scope] = [new Tokens(source), new Scope()];
  tokens.hasEscapes = false;
  let theory = kernel.rootTheory;
  const operators = new Map<string, kernel.TypeOperator>();
  const constants = new Map<string, kernel.Constant>();

  function newConstant(name: string): kernel.Constant {
    const made = kernel.declareConstant(theory, name, kernel.mkTypeVariable('a'));
    theory = made.theory;
    return made.constant;
  }
  // A type stands in the relation as the one argument of this constant.
  const typeMark = newConstant('(type)');
  scope.add(typeMark);

  const name = (): string =>
    tokens.peek().kind === 'quoted' ? tokens.next().text : tokens.unexpected('a name in quotes');
  function bracketed<T>(inside: () => T): T {
    tokens.expect('(');
    const result = tokens.nested(inside);
    tokens.expect(')');
    return result;
  }

  function type(): kernel.Type {
    if (tokens.at('(')) return bracketed(type);
    if (tokens.acceptWord('Tyvar')) return kernel.mkTypeVariable(name());
    if (!tokens.acceptWord('Tyapp')) tokens.unexpected('Tyvar or Tyapp');
    const [operator, args] = [name(), tokens.nested(() => list(tokens, type))];
    const key = `${args.length} ${operator}`;
    if (!operators.has(key)) {
      const made = kernel.declareType(theory, operator, args.length);
      theory = made.theory;
      operators.set(key, made.operator);
    }
    return kernel.mkType(operators.get(key)!, args);
  }

  function symbol(): kernel.ConstantTerm {
    if (!tokens.at('(')) return kernel.mkConstant(typeMark, type());
    return bracketed(() => {
      if (tokens.peek().kind !== 'quoted') return symbol();
      const label = name();
      tokens.expect(',');
      if (!constants.has(label)) constants.set(label, newConstant(label));
      return kernel.mkConstant(constants.get(label)!, type());
    });
  }

  const offsets: number[] = [];
  const pairs = list(tokens, () => {
    offsets.push(tokens.peek().offset);
    reportProgress((READING * tokens.offset) / source.text.length);
    return bracketed(() => [symbol(), (tokens.expect(','), symbol())] as const);
  });
  tokens.expectEnd();
  let [latest, isSecondRound] = [-1, false];
  try {
    kernel.checkDependencies(pairs, (index) => {
      [latest, isSecondRound] = [index, isSecondRound || index <= latest];
      const [start, end] = isSecondRound ? [SUMMING_UP, 1] : [READING, SUMMING_UP];
      reportProgress(start + ((end - start) * index) / pairs.length);
    });
  } catch (error) {
    const last =
      error instanceof kernel.CycleError
        ? error.steps.reduce((most, step) => Math.max(most, Number(step.source)), 0)
        : error instanceof kernel.KernelError && error.code !== 'limit'
          ? latest
          : Math.min(latest + 1, pairs.length - 1);
    // The scope numbers a symbol whose name another has, such as `bool`. Here each goes by the name that was written.
    const typeName = (numbered: string): string => {
      const { name: written, arity } = scope.operator(numbered);
      // As an arrow it would lose an argument.
      return written === '->' && arity > 2 ? numbered : written;
    };
    const show = (shown: Symbol, length: number): string => {
      const constant = shown.kind === 'const' ? scope.constant(shown.name) : typeMark;
      const text = printAbridged(shown.kind === 'const' ? shown.type : shown, length, typeName);
      return constant === typeMark ? `type ${text}` : `${clipped(spell(constant.name), length)} : ${text}`;
    };
    const [short, long] = [SHOWN_LENGTH, MAX_TYPE_LENGTH].map((length) =>
      located(error, {
        scope,
        place: source.place(offsets[last]!),
        placeOf: (index) => source.place(offsets[Number(index)]!),
        show: (shown) => show(shown, length),
      }),
    );
    if (!(short instanceof SourceError && short.evidence)) throw short;
    const evidence = { ...(long as SourceError).evidence!, lines: short.evidence.lines };
    throw new SourceError(short.code, short.message, short.place, evidence);
  }
  return pairs.length;
}
