// Code equations that are definitions, with a term that calls them.
import { call, cv, numberTerm, ofArity, word } from '../../../spec/calculi/catalogue/compute/vocabulary.js';
import type { Program } from '../../../spec/calculi/step.js';
import { sequent, type Sequent } from '../../../spec/language/sequent.js';
import { substitute } from '../../../spec/language/substitution.js';
import {
  app,
  constant,
  equation,
  variable,
  type Constant,
  type Term,
  type Variable,
} from '../../../spec/language/term.js';
import type { Dice } from '../../dice.js';
import {
  arityOf,
  callOf,
  CLOSED,
  drawExpression,
  drawTree,
  listOf,
  VARIABLES,
  type Scope,
} from './expressions.js';

export interface Computation extends Program {
  readonly term: Term;
}

export const computing = (term: Term, equations: readonly Sequent[] = []): Computation => ({
  ...{ equations, laws: [], omitted: [] },
  term,
});

export const defining = (fn: Term, parameters: readonly Term[], body: Term): Sequent =>
  sequent([], equation(app(fn, ...parameters), body));

const FUNCTIONS: readonly Constant[] = [
  ...(['fn1', 'fn1b', 'fn2', 'fn2b', 'fn3', 'fn9'] as const).map(word),
  constant('fnp', ofArity(2)),
];

function parametersFor(dice: Dice, { type }: Constant): Variable[] {
  const count = arityOf(type);
  const more = Array.from({ length: count - VARIABLES.length }, (_, i) => variable(`x${i}`, cv));
  return dice.shuffle([...VARIABLES, ...more]).slice(0, count);
}

/** Now and then twice, the second time with other parameters. */
function equationsFor(dice: Dice, fn: Constant, body: (parameters: Variable[]) => Term): Sequent[] {
  const [parameters, others] = [parametersFor(dice, fn), parametersFor(dice, fn)];
  const right = body(parameters);
  const again = (): Term =>
    substitute(
      parameters.map((x, i) => [x, others[i]!]),
      right,
    );
  return [defining(fn, parameters, right), ...(dice.chance(0.12) ? [defining(fn, others, again())] : [])];
}

/** Each calls only those before it. */
const plainEquations = (dice: Dice, functions: readonly Constant[]): Sequent[] =>
  functions.flatMap((fn, i) =>
    equationsFor(dice, fn, (variables) =>
      dice.chance(0.15)
        ? listOf(dice.shuffle(variables))
        : drawExpression(dice, { variables, functions: functions.slice(0, i) }, 2),
    ),
  );

export function drawPlain(dice: Dice): Computation {
  const functions = dice.shuffle(FUNCTIONS).slice(0, dice.between(1, 3));
  const term = callOf(functions.at(-1)!, () =>
    drawExpression(dice, { ...CLOSED, functions }, dice.between(0, 1)),
  );
  return computing(term, dice.shuffle(plainEquations(dice, functions)));
}

/** One way for a first argument to get smaller: the test that it can, the smaller one, and where to start. */
interface Descent {
  readonly test: (x: Term) => Term;
  readonly smaller: (x: Term) => Term;
  readonly start: Term;
}

function drawDescent(dice: Dice): Descent {
  const number = (low: number, high: number): Term => numberTerm(BigInt(dice.between(low, high)));
  const onNumbers = (name: 'cv_sub' | 'cv_div', least: number, start: Term): Descent => ({
    test: (x) => x,
    smaller: (x) => call(name, x, number(least, least + 1)),
    start,
  });
  return dice.oneOf<Descent>([
    [1, () => onNumbers('cv_sub', 1, number(0, dice.pick([4, 4, 8, 40])))],
    [1, () => onNumbers('cv_div', 2, number(0, dice.pick([8, 70, 70_000])))],
    [
      1.5,
      () => ({
        test: (x) => call('cv_ispair', x),
        smaller: (x) => call(dice.pick(['cv_fst', 'cv_snd', 'cv_snd'] as const), x),
        start: listOf(dice.several(1, 5, () => drawTree(dice))),
      }),
    ],
  ]);
}

/** Up to three functions that call each other, and one more that they may use. */
export function drawRecursive(dice: Dice): Computation {
  const [helper, ...rest] = dice.shuffle(FUNCTIONS);
  const [functions, circle] = [dice.chance(0.3) ? [helper!] : [], rest.slice(0, dice.pick([1, 1, 2, 2, 3]))];
  const { test, smaller, start } = drawDescent(dice);
  const equations = circle.flatMap((fn, i) =>
    equationsFor(dice, fn, (variables) => {
      const [x, next] = [variables[0]!, circle[(i + 1) % circle.length]!];
      const onward = (scope: Scope): Term =>
        callOf(next, (at) => (at === 0 ? smaller(x) : drawExpression(dice, scope, 1)));
      const scope = { variables, functions };
      const step = dice.oneOf<Term>([
        [1, () => onward(scope)],
        [
          2,
          () =>
            call(dice.pick(['cv_add', 'cv_pair'] as const), onward(scope), drawExpression(dice, scope, 1)),
        ],
        [2, () => drawExpression(dice, { ...scope, recursion: { on: x, call: onward } }, 2)],
      ]);
      return call('cv_if', test(x), step, drawExpression(dice, scope, 1));
    }),
  );
  const term = callOf(circle[0]!, (at) => (at === 0 ? start : drawTree(dice, 1)));
  return computing(term, dice.shuffle([...equations, ...plainEquations(dice, functions)]));
}
