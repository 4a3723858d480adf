// Steps of COMPUTE that break one condition, in a place where it makes a difference if the kernel goes on.
import { laws, primitiveLaws } from '../../../spec/calculi/catalogue/compute/laws.js';
import {
  call,
  cv,
  letIn,
  nat,
  numberTerm,
  ofArity,
  word,
} from '../../../spec/calculi/catalogue/compute/vocabulary.js';
import { sequent, type Sequent } from '../../../spec/language/sequent.js';
import { substitute } from '../../../spec/language/substitution.js';
import {
  abs,
  app,
  constant,
  equation,
  equationSides,
  freeVariables,
  sameTerm,
  typeOf,
  variable,
  type Term,
  type Variable,
} from '../../../spec/language/term.js';
import { bool, curried, fun, sameType, type Type } from '../../../spec/language/type.js';
import type { Dice } from '../../dice.js';
import { atOnePlace, inType, retyping } from '../../terms/rewrite.js';
import { drawExpression, drawTree, VARIABLES } from './expressions.js';
import { computing, defining, type Computation } from './programs.js';

const [x, y] = VARIABLES as [Variable, Variable];
const [f, g, h, zero] = [word('fn1'), word('fn1b'), word('fn2'), word('nat_zero')];
const [p, q] = [(type: Type): Term => constant('fnp', type), (type: Type): Term => constant('fnq', type)];

/** One of the variables, most often, or something made of them. */
const over = (dice: Dice, ...variables: Variable[]): Term =>
  drawExpression(dice, { variables, functions: [] }, dice.between(0, 1));

/** What the law says is put to use, where it is the law of a primitive. */
function withLaw(dice: Dice, change: (name: string, law: Term) => Partial<Computation>): Computation {
  const name = dice.pick(dice.chance(0.6) ? Object.keys(primitiveLaws) : [...laws.keys()]);
  const left = name in primitiveLaws ? equationSides(laws.get(name)!)!.left : drawTree(dice);
  const isSuccessor = (part: Term): boolean => part.kind === 'app' && sameTerm(part.fn, word('nat_suc'));
  const [plain = left] = atOnePlace(left, (part) => (isSuccessor(part) ? [call('nat_bit2', zero)] : []));
  const some = (v: Variable): Term =>
    sameType(v.type, cv) ? drawTree(dice, 0) : call(dice.pick(['nat_bit1', 'nat_bit2'] as const), zero);
  const term = substitute(
    freeVariables(plain).map((v) => [v, some(v)]),
    plain,
  );
  return { ...computing(term), ...change(name, laws.get(name)!) };
}

/** A hypothesis on these variables that need not hold. */
function doubt(dice: Dice, variables: readonly Variable[]): Term {
  const [v, w] = dice.shuffle(variables.filter(({ type }) => sameType(type, cv)));
  return v && dice.chance(0.7) ? equation(v, w ?? drawTree(dice, 0)) : word('cv_false');
}

/** With one leaf changed, two variables made one, one type for its type variables, or its sides the same. */
function nearLaw(dice: Dice, law: Term): Term {
  const { left, right } = equationSides(law)!;
  const leaves = [...freeVariables(law), zero, word('cv_truth'), word('cv_false')];
  const others = (part: Term): Term[] =>
    part.kind === 'var' || part.kind === 'const'
      ? leaves.filter((leaf) => sameType(typeOf(leaf), part.type) && !sameTerm(leaf, part))
      : [];
  const merged = freeVariables(law).flatMap((v) => others(v).map((w) => substitute([[v, w]], law)));
  const instance = retyping(inType((type) => (type.kind === 'tyvar' ? bool : undefined)))(law);
  return (
    dice.weighted([
      [4, dice.tryPick([...atOnePlace(right, others)].map((other) => equation(left, other)))],
      [2, dice.tryPick([...atOnePlace(law, others)])],
      [2, dice.tryPick(merged)],
      [instance === law ? 0 : 8, instance],
      [1, undefined],
    ]) ?? equation(right, right)
  );
}

/** An equation of the wrong shape, and a call of it if it has a function. */
function misshapen(dice: Dice): Computation {
  const [value, n, unknown] = [drawTree(dice), variable('n', nat), variable('f', ofArity(1))];
  const [code, term] = dice.pick<readonly [Sequent, Term]>([
    [sequent([], word('cv_truth')), value],
    [sequent([], app(constant('fnp', curried([cv, cv], bool)), app(f, x), x)), value],
    [sequent([], equation(f, abs(x, x))), value],
    [sequent([], equation(app(h, x), f)), value],
    [defining(unknown, [x], x), value],
    [defining(word('fn0'), [], value), word('fn0')],
    [defining(f, [numberTerm(0n)], numberTerm(2n)), app(f, value)],
    [defining(f, [call('cv_pair', x, y)], over(dice, x, y)), app(f, value)],
    [defining(p(fun(nat, cv)), [n], value), value],
  ]);
  return computing(term, [code]);
}

/** An expression, and the equations that it needs. Its free variable x will be bound. */
type Part = readonly [Term, ...Sequent[]];

function notAnExpression(dice: Dice): Part {
  const number = dice.pick([
    call('nat_suc', zero),
    call('nat_numeral', call('nat_numeral', call('nat_bit1', zero))),
    call('nat_bit1', call('nat_numeral', zero)),
    call('nat_bit2', call('nat_add', call('nat_bit1', zero), call('nat_bit1', zero))),
    call('nat_numeral', variable('x', nat)),
    app(p(fun(nat, nat)), call('nat_bit1', zero)),
  ]);
  return dice.weighted<Part>([
    [4, [call('cv_num', number)]],
    [1, [app(abs(y, over(dice, x, y)), drawTree(dice))]],
    [1, [app(constant('cv_let', fun(ofArity(1), ofArity(1))), word('cv_fst'), x)]],
  ]);
}

/** A free variable, which may have the name of a bound one. */
const open = (dice: Dice): Part => [
  dice.pick([
    y,
    variable('fn0', cv),
    letIn(abs(y, x), y),
    call('cv_pair', letIn(abs(y, y), x), y),
    app(variable('x', ofArity(1)), drawTree(dice)),
    app(variable('x', ofArity(2)), x, x),
  ]),
];

/** A polymorphic function, away from the type of its equation. */
function atAnotherType(dice: Dice): Part {
  const [other, body] = [dice.pick([nat, bool]), over(dice, y)];
  const [code, inner] = [defining(p(ofArity(1)), [y], body), defining(q(ofArity(1)), [y], y)];
  return dice.pick<Part>([
    [app(p(fun(other, cv)), app(q(fun(cv, other)), x)), code, inner],
    [app(p(ofArity(2)), x, drawTree(dice)), code],
    [app(p(ofArity(2)), x, drawTree(dice)), code, defining(p(ofArity(2)), [x, y], over(dice, x, y))],
  ]);
}

/** A function that lacks arguments is bound by let, perhaps under the name of a value, and may get them later. */
function unsaturated(dice: Dice): Part {
  const fn = variable(dice.pick(['x', 'x', 'y']), ofArity(1));
  const body = dice.pick([x, app(fn, x), app(fn, drawTree(dice))]);
  const [bound, ...code] = dice.pick<Part>([
    [g, defining(g, [y], dice.chance(0.7) ? drawTree(dice) : y)],
    [app(h, drawTree(dice)), defining(h, [x, y], dice.chance(0.7) ? over(dice, x) : y)],
    [call('cv_add', x)],
  ]);
  return [letIn(abs(fn, body), bound), ...code];
}

/** In the term or in an equation, and now and then where it is never reached. */
function planted(dice: Dice, [part, ...equations]: Part): Computation {
  const value = drawTree(dice);
  const body = dice.weighted([
    [5, part],
    [2, call('cv_pair', over(dice, x), part)],
    [1, call('cv_if', numberTerm(0n), part, x)],
  ]);
  return dice.chance(0.55)
    ? computing(letIn(abs(x, body), value), equations)
    : computing(
        dice.chance(0.85) ? app(f, value) : value,
        dice.shuffle([defining(f, [x], body), ...equations]),
      );
}

export function drawSpoilt(dice: Dice): Computation {
  const withEquation = (code: Sequent, term: Term): Computation =>
    computing(term, dice.shuffle([code, ...(dice.chance(0.4) ? [defining(g, [x], over(dice, x))] : [])]));
  const [a, b, c] = dice.shuffle([x, x, y]) as [Variable, Variable, Variable];
  const tree = (): Term => drawTree(dice, 1);
  return dice.oneOf<Computation>([
    [3, () => withLaw(dice, (name, law) => ({ laws: [{ name, ...sequent([], nearLaw(dice, law)) }] }))],
    [0.5, () => withLaw(dice, (name) => ({ omitted: [dice.chance(0.7) ? name : 'let'] }))],
    [
      3,
      () =>
        withLaw(dice, (name, law) => ({
          laws: [{ name, ...sequent([doubt(dice, freeVariables(law))], law) }],
        })),
    ],
    [2, () => misshapen(dice)],
    [
      1.5,
      () =>
        withEquation(
          { ...defining(h, [x, y], over(dice, x, y)), hyps: [doubt(dice, [x, y])] },
          app(h, tree(), tree()),
        ),
    ],
    [1, () => withEquation(defining(h, [x, x], over(dice, x)), app(h, tree(), tree()))],
    [
      0.5,
      () =>
        withEquation(defining(word('fn3'), [a, b, c], over(dice, x, y)), call('fn3', tree(), tree(), tree())),
    ],
    [2, () => planted(dice, notAnExpression(dice))],
    [2, () => planted(dice, open(dice))],
    [
      1.5,
      () =>
        planted(
          dice,
          dice.pick<Part>([[word('fn0')], [app(g, x)], [call('fn2b', x, x), defining(h, [x, y], y)]]),
        ),
    ],
    [2, () => planted(dice, atAnotherType(dice))],
    [2, () => planted(dice, unsaturated(dice))],
  ]);
}
