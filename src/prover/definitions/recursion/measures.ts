// Measures for recursive functions: given, or guessed from the types of their arguments.
import { matchInto, typePairs } from '../../../syntax/symbols.js';
import { numeral, operation, symbols, valueOf } from '../../automation/arithmetic/numerals.js';
import { fail } from '../../rules/development.js';
import { INST_TYPE, REFL } from '../../rules/equality.js';
import { ISPECL, MATCH_MP } from '../../rules/matching.js';
import { CONJ } from '../../rules/natural-deduction.js';
import { termOf, type Written } from '../../rules/quotation.js';
import {
  alphaEqual,
  apply,
  argumentsOf,
  call,
  domainsOf,
  fresh,
  headOf,
  lambda,
  leftOf,
  rightOf,
  variable,
  type Term,
  type Theorem,
  type Type,
} from '../../rules/terms.js';
import { standard } from '../../tactics/standard-theorems.js';
import { dataTypeOf } from '../../tactics/data-types.js';
import {
  directOf,
  groupOf,
  isStandardType,
  operatorOf,
  sumOf,
  totalOf,
  weighed,
} from '../datatypes/sizes.js';
import { components, std, tuple } from '../tuples-and-sums.js';
import type { Call } from './calls.js';
import type { Family, Member } from './family.js';

/** From a function's arguments, numbers that get smaller in lexicographic order. */
export type Measure = (args: readonly Term[]) => Term[];
type Size = (term: Term) => Term | undefined;

const MAX_COMBINATIONS = 64;

const isNumber = ({ type }: Term): boolean => type === numeral(0n).type;
const isPair = ({ type }: Term): boolean => isStandardType(type, 'prod');

const sizeOf: Size = (term) => {
  if (isNumber(term)) return term;
  const size = dataTypeOf(term.type)?.size;
  if (size) return apply(size.constant, [term]);
  return isPair(term) ? sumOf(components(2, term).flatMap((part) => sizeOf(part) ?? [])) : undefined;
};

/** Where a datatype has nested occurrences, it passes over them. */
const directSizeOf: Size = (term) => {
  const direct = directOf(term.type);
  return direct
    ? apply(direct, [term])
    : isPair(term)
      ? sumOf(components(2, term).flatMap((part) => directSizeOf(part) ?? []))
      : sizeOf(term);
};

const flattened = (args: readonly Term[]): Term[] =>
  args.flatMap((arg) => (isPair(arg) ? flattened(components(2, arg)) : [arg]));

const typesIn = (type: Type): Type[] => argumentsOf(type).flatMap((each) => [each, ...typesIn(each)]);

/** A container weighs what it does inside the datatype of its elements. Any other list of trees weighs twice their sizes. */
const deepSizeOf: Size = (term) => {
  for (const group of typesIn(term.type).map(groupOf)) {
    const size = group[0] && dataTypeOf(group[0])!.size?.constant.name;
    const leaf = (type: Type, part: Term): Term | undefined =>
      group.some((each) => operatorOf(each) === operatorOf(type)) ? sizeOf(part) : undefined;
    const weight =
      size &&
      !leaf(term.type, term) &&
      weighed(term.type, term, leaf, (container) => totalOf(size, container));
    if (weight) return weight;
  }
  const [element] = isStandardType(term.type, 'list') ? argumentsOf(term.type) : [];
  if (!element || !dataTypeOf(element)?.size) return sizeOf(term);
  const [x, n] = [variable('x', element), variable('n', numeral(0n).type)];
  const step = sumOf([numeral(1n), operation('times', numeral(2n), deepSizeOf(x)!), n]);
  return std('FOLDR', [lambda([x, n], step), numeral(0n), term]);
};

const orderings = (places: readonly number[], length: number): number[][] =>
  length === 0
    ? [[]]
    : places.flatMap((first) =>
        orderings(
          places.filter((each) => each !== first),
          length - 1,
        ).map((rest) => [first, ...rest]),
      );

/** One size, their sum, two or three in lexicographic order, and then the distance between two numbers. */
function bySize(example: readonly Term[], size: Size): Record<'simple' | 'double' | 'all', Measure[]> {
  const sized = [...example.keys()].filter((i) => size(example[i]!)).slice(0, 5);
  const inOrder = (length: number): Measure[] =>
    orderings(sized, length).map((places) => (args) => places.map((i) => size(args[i]!)!));
  const distances = orderings(
    sized.filter((i) => isNumber(example[i]!)),
    2,
  ).map(([i, j]): Measure => (args) => [operation('minus', operation('suc', args[i!]!), args[j!]!)]);
  const simple = [...inOrder(1), (args: readonly Term[]) => [sumOf(args.flatMap((arg) => size(arg) ?? []))]];
  return {
    simple,
    double: [...inOrder(1), ...inOrder(2)],
    all: [...simple, ...inOrder(2), ...inOrder(3), ...distances],
  };
}

const partsOf = (term: Term): Term[] =>
  term.kind === 'app'
    ? [term, ...partsOf(term.fn), ...partsOf(term.arg)]
    : term.kind === 'abs'
      ? partsOf(term.body)
      : [];

/** The numerals that are operands of these operations. */
const numeralsOf = (terms: readonly Term[], operations: readonly unknown[]): Term[] =>
  terms
    .flatMap(partsOf)
    .filter((part) => operations.includes(headOf(part, 2)))
    .flatMap((part) => [leftOf(part), rightOf(part)])
    .filter((each, i, all) => valueOf(each) && all.findIndex((other) => alphaEqual(other, each)) === i);

/** Each guess has a measure for each function. The last count up to a numeral in the test of a call. */
export function guesses({ members }: Family, calls: readonly Call[]): Measure[][] {
  const { le, lt, ge, gt } = symbols();
  const limits = numeralsOf(
    calls.flatMap(({ guards }) => guards),
    [le, lt, ge, gt],
  );
  const upwards = members.map(({ xs }) =>
    limits.flatMap((limit) =>
      xs.flatMap((x, i): Measure[] =>
        isNumber(x) ? [(args) => [operation('minus', operation('suc', limit), args[i]!)]] : [],
      ),
    ),
  );
  const alike = (each: readonly Measure[][]): Measure[][] =>
    each[0]!.map((_, k) => each.map((own) => own[k]!)).filter((guess) => guess.every(Boolean));
  const combined = (each: readonly Measure[][]): Measure[][] =>
    each.reduce<Measure[][]>(
      (so, own) => so.flatMap((before) => own.map((one) => [...before, one])).slice(0, MAX_COMBINATIONS),
      [[]],
    );
  const sizes = members.length > 1 ? [deepSizeOf, sizeOf] : [sizeOf, directSizeOf, deepSizeOf];
  const all = [(args: readonly Term[]) => args, flattened].flatMap((parts) =>
    sizes.flatMap((size) => {
      const of = (key: keyof ReturnType<typeof bySize>): Measure[][] =>
        members.map(({ xs }) =>
          bySize(parts(xs), size)[key].map(
            (measure): Measure =>
              (args) =>
                measure(parts(args)),
          ),
        );
      return [...combined(of('simple')), ...alike(of('all')), ...combined(of('double'))];
    }),
  );
  const examples: Term[] = [];
  return [...all, ...alike(upwards)].filter((guess) => {
    const example = tuple(guess.map((measure, j) => tuple(measure(members[j]!.xs))));
    return !examples.some((other) => alphaEqual(other, example)) && examples.push(example);
  });
}

/** What a nested call may need to know of a single function: that its value is no larger than an argument, or not much smaller. */
export function invariants(family: Family): Term[] {
  const [{ result }, v] = [family.members[0]!, fresh(family.domain)];
  if (family.members.length > 1 || family.rows.some(({ isGap }) => isGap)) return [];
  const [r, args] = [fresh(result), components(family.members[0]!.arity, v)];
  const slack = [
    numeral(0n),
    ...numeralsOf(
      family.rows.map(({ body }) => body),
      [symbols().minus],
    ),
  ];
  const values = (isPair(r) ? components(2, r) : [r]).flatMap((each) => sizeOf(each) ?? []);
  const pairs = values.flatMap((value) =>
    args.flatMap((arg) => sizeOf(arg) ?? []).map((arg) => [value, arg] as const),
  );
  return [
    ...pairs.map(([value, arg]) => operation('le', value, arg)),
    ...pairs.flatMap(([value, arg]) => slack.map((k) => operation('le', arg, sumOf([value, k])))),
  ].map((claim) => lambda([v, r], claim));
}

function measureOf(open: Term, { xs }: Member): Measure {
  const theta = new Map<Type, Type>();
  if (!xs.every(({ type }, i) => domainsOf(open.type)[i] && matchInto(domainsOf(open.type)[i]!, type, theta)))
    fail("a measure is a function of the function's arguments", open);
  const measure = rightOf(INST_TYPE(typePairs(theta), REFL(open)).concl);
  const parts = (value: Term): Term[] =>
    isNumber(value)
      ? [value]
      : isPair(value)
        ? components(2, value).flatMap(parts)
        : fail('a measure gives a number, or a tuple of numbers', open);
  return (args) => parts(call(measure, ...args));
}

/** A function of the arguments, whose value is a number or a tuple of numbers; or a tuple of those, one for each function. */
export function measuresFrom(written: Written, { members }: Family): Measure[] {
  const listed = (term: Term): Term[] =>
    headOf(term, 2)?.name === 'PAIR' ? [leftOf(term), ...listed(rightOf(term))] : [term];
  const whole = termOf(written);
  const each = listed(whole);
  if (each.length > 1 && each.length !== members.length)
    fail('give one measure, or one for each function', whole);
  return members.map((member, j) => measureOf(each[j] ?? whole, member));
}

/** With a number for each function at that place, or at the end. They all get one length. */
export function ranked(
  family: Family,
  measures: readonly Measure[],
  ranks?: readonly number[],
  place: number = Infinity,
): Measure[] {
  const length = Math.max(...measures.map((measure, j) => measure(family.members[j]!.xs).length));
  return measures.map((measure, j) => (args) => {
    const own = measure(args);
    const padded = Array.from({ length }, (_, k) => own[k] ?? numeral(0n));
    return ranks?.some(Boolean) ? padded.toSpliced(place, 0, numeral(BigInt(ranks[j]!))) : padded;
  });
}

/** ⊢ WF R, for the relation on packed arguments that measures of one length give. */
export function wellFoundedBy(family: Family, measures: readonly Measure[]): Theorem {
  const values = family.dispatch((j, args) => tuple(measures[j]!(args)));
  const order = measures[0]!(family.members[0]!.xs)
    .slice(1)
    .reduce((rest) => MATCH_MP(standard('WF_LEX'), CONJ(standard('WF_LT'), rest)), standard('WF_LT'));
  return ISPECL([values], MATCH_MP(standard('WF_IMAGE'), order));
}
