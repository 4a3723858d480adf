// What the packages have proved of a definition, in the form that the search for countermodels runs.
import { and, exists, operandsOf, or, truth } from '../../../spec/language/logic.js';
import { substitute } from '../../../spec/language/substitution.js';
import {
  distinctTerms,
  equationSides,
  freeVariables,
  isFreeIn,
  sameTerm,
  spine,
  subterms,
  typeVariablesInTerm,
  type Constant,
  type Term,
  type Variable,
} from '../../../spec/language/term.js';
import type { ConstantDefinition, Definition } from '../../../spec/language/theory.js';
import { sameType, typeVariables } from '../../../spec/language/type.js';
import {
  PRIMITIVES,
  type Pattern,
  type Presentation,
  type PresentedConstant,
} from '../../../spec/semantics/presented/presentation.js';
import { dataTypeOf, type DataType } from '../../prover/tactics/data-types.js';
import { matrixOf, operands, stripped } from '../../refute/problem/formulas.js';
import { STANDARD, type Scope } from '../../syntax/scope.js';

type Constants = [string, PresentedConstant][];

/** The sides of the equations that a formula is the conjunction of, or nothing if it has any other part. */
function equationsIn(formula: Term): { head: Constant; args: Term[]; body: Term }[] {
  const parts = operands('/\\', matrixOf(formula)).map((part) => equationSides(matrixOf(part)));
  const found = parts.flatMap((sides) => {
    const { head, args } = spine(sides?.left ?? truth);
    return sides && head.kind === 'const' ? [{ head, args, body: sides.right }] : [];
  });
  return found.length === parts.length ? found : [];
}

const hidesNoType = (head: Constant, terms: readonly Term[]): boolean =>
  terms.flatMap(typeVariablesInTerm).every((alpha) => typeVariables(head.type).includes(alpha));

function factsOfConstructor(scope: Scope, { name, type }: Constant): DataType | undefined {
  let result = type;
  while (result.kind === 'tyapp' && result.name === '->') result = result.args[1]!;
  const facts = dataTypeOf(scope.kernelType(result));
  return facts?.constructors.some((each) => (scope.modelTerm(each) as Constant).name === name)
    ? facts
    : undefined;
}

function plus(pattern: Pattern | undefined, k: bigint): Pattern | undefined {
  if (pattern?.kind === 'var') return { kind: 'sum', least: k, rest: pattern };
  if (pattern?.kind === 'sum') return { ...pattern, least: pattern.least + k };
  return pattern?.kind === 'number' ? { kind: 'number', value: pattern.value + k } : undefined;
}

function patternOf(scope: Scope, term: Term): Pattern | undefined {
  if (term.kind === 'var') return term;
  const { head, args } = spine(term);
  if (head.kind !== 'const') return undefined;
  const parts = args.map((arg) => patternOf(scope, arg));
  const [first, second] = parts;
  switch (head.name) {
    case 'T':
    case 'F':
      return { kind: 'truth', value: head.name === 'T' };
    case `${STANDARD}0`:
      return { kind: 'number', value: 0n };
    case `${STANDARD}SUC`:
      return plus(first, 1n);
    case `${STANDARD}+`:
      return second?.kind === 'number' ? plus(first, second.value) : undefined;
    case `${STANDARD}BIT0`:
    case `${STANDARD}BIT1`:
      return first?.kind === 'number' ? plus(first, first.value + BigInt(head.name.at(-1)!)) : undefined;
    default:
      return factsOfConstructor(scope, head) && parts.every((part) => part !== undefined)
        ? { kind: 'built', constructor: head.name, args: parts }
        : undefined;
  }
}

function byEquations(scope: Scope, formula: Term): Constants {
  const all = equationsIn(formula);
  const heads = distinctTerms(all.map(({ head }) => head));
  const isCall = (term: Term): boolean => heads.some((head) => sameTerm(head, spine(term).head));
  const inPatterns = all.flatMap(({ args }) => args.flatMap(subterms));
  // Iteration on a quotient must respect its clauses, and a call within a call may end only for certain values.
  const isOpen =
    !inPatterns.some((part) => part.kind === 'const' && factsOfConstructor(scope, part)?.isQuotient) &&
    !all.some(({ body }) =>
      subterms(body).some((part) => part.kind === 'app' && isCall(part) && subterms(part.arg).some(isCall)),
    );
  const found = heads.flatMap((head): Constants => {
    const own = all.filter((each) => each.head.name === head.name);
    const equations = own.flatMap(({ head: instance, args, body }) => {
      const patterns = args.map((arg) => patternOf(scope, arg));
      const xs = args.flatMap(subterms).filter((part) => part.kind === 'var');
      const isPlain =
        sameType(instance.type, scope.constantType(head.name)!) &&
        args.length === own[0]!.args.length &&
        distinctTerms(xs).length === xs.length &&
        freeVariables(body).every((x) => xs.some((y) => sameTerm(x, y))) &&
        hidesNoType(head, [...args, body]);
      return isPlain && patterns.every((pattern) => pattern !== undefined) ? [{ patterns, body }] : [];
    });
    return equations.length === own.length
      ? [[head.name, { kind: 'equations', type: head.type, equations, isOpen }]]
      : [];
  });
  return found.length === heads.length ? found : [];
}

/** `∃xs. a = x ∧ …` for an argument a of the relation, with a for x. */
function withoutCopies(args: readonly Variable[], way: Term): Term {
  const { variables: xs, matrix } = stripped('?', way);
  if (xs.some((x) => args.some((a) => sameTerm(a, x)))) return way;
  let parts = operands('/\\', matrix);
  for (const a of args) {
    const copyIn = (part: Term): Variable | undefined => {
      const sides = equationSides(part);
      return sides && sameTerm(sides.left, a) ? xs.find((x) => sameTerm(x, sides.right)) : undefined;
    };
    const at = parts.findIndex(copyIn);
    if (at < 0) continue;
    const x = copyIn(parts[at]!)!;
    parts = parts.toSpliced(at, 1).map((part) => substitute([[x, a]], part));
  }
  const rest = parts.length > 0 ? parts.reduceRight((right, left) => and(left, right)) : truth;
  return xs.reduceRight((inner, x) => (isFreeIn(x, inner) ? exists(x, inner) : inner), rest);
}

/** The property of relations that were defined by rules is their equations, and then that they are the least such. */
function byRules(property: Term): Constants {
  const [cases, extremal] = operandsOf('/\\', 2, property) ?? [];
  const all = cases ? equationsIn(cases) : [];
  const [, bounds] = (extremal && operandsOf('==>', 2, matrixOf(extremal))) ?? [];
  const below = (bounds ? operands('/\\', bounds) : []).map(
    (part) => spine(operandsOf('==>', 2, matrixOf(part))?.[0] ?? truth).head,
  );
  const isLeast =
    all.length === below.length &&
    all.every(
      ({ head, args, body }, i) =>
        sameTerm(head, below[i]!) && args.every(({ kind }) => kind === 'var') && hidesNoType(head, [body]),
    );
  const group = all.map(({ head }) => head.name);
  return (isLeast ? all : []).map(({ head, args, body }) => {
    const ways = operands('\\/', body).map((way) => withoutCopies(args as Variable[], way));
    const simpler = ways.reduceRight((right, left) => or(left, right));
    return [head.name, { kind: 'least', type: head.type, args: args as Variable[], body: simpler, group }];
  });
}

function constantsOf(scope: Scope, { constant: { name }, property }: ConstantDefinition): Constants {
  const operation = PRIMITIVES.find((each) => STANDARD + each === name);
  if (operation) return [[name, { kind: 'primitive', operation }]];
  return property ? [...byEquations(scope, property), ...byRules(property)] : [];
}

/** `scope` has all that the package made with the definition. */
export function presented(scope: Scope, definition: Definition): Presentation {
  if (definition.kind === 'constant')
    return { types: new Map(), constants: new Map(constantsOf(scope, definition)) };
  const { name } = definition.type;
  const facts = dataTypeOf(scope.kernelType(definition.type));
  if (!facts) return { types: new Map(), constants: new Map() };
  if (name === `${STANDARD}num`)
    return { types: new Map([[name, { kind: 'numbers' }]]), constants: new Map() };
  const kind = facts.isQuotient ? 'quotient' : facts.induction ? 'datatype' : 'codatatype';
  const constructors = facts.constructors.map((each) => scope.modelTerm(each) as Constant);
  return {
    types: new Map([[name, { kind, constructors }]]),
    constants: new Map(
      (facts.equations ?? []).flatMap(({ concl }) => byEquations(scope, scope.modelTerm(concl))),
    ),
  };
}
