// The connectives, the theory that defines them, and the three axioms (Harrison §4 and §5).
import {
  abs,
  app,
  constant,
  equation,
  typeOf,
  variable,
  type Constant,
  type Term,
  type Variable,
} from './term.js';
import { extend, minimalTheory, type ConstantDefinition, type Theory } from './theory.js';
import { bool, curried, fun, ind, tyvar, type Type } from './type.js';

const binary = curried([bool, bool], bool);
const quantifier = (name: string, type: Type): Constant => constant(name, fun(fun(type, bool), bool));
const choice = (type: Type): Constant => constant('@', fun(fun(type, bool), type));

export const truth: Term = constant('T', bool);
export const falsity: Term = constant('F', bool);
export const not = (p: Term): Term => app(constant('~', fun(bool, bool)), p);
export const and = (p: Term, q: Term): Term => app(constant('/\\', binary), p, q);
export const or = (p: Term, q: Term): Term => app(constant('\\/', binary), p, q);
export const implies = (p: Term, q: Term): Term => app(constant('==>', binary), p, q);
export const forall = (x: Variable, p: Term): Term => app(quantifier('!', x.type), abs(x, p));
export const exists = (x: Variable, p: Term): Term => app(quantifier('?', x.type), abs(x, p));
export const select = (x: Variable, p: Term): Term => app(choice(x.type), abs(x, p));

const [a, b] = [tyvar('a'), tyvar('b')];
const [p, q, r] = [variable('p', bool), variable('q', bool), variable('r', bool)];
const [x, y, z] = [variable('x', a), variable('y', a), variable('z', a)];
const [P, f] = [variable('P', fun(a, bool)), variable('f', binary)];

const define = (name: string, body: Term): ConstantDefinition => ({
  kind: 'constant',
  constant: constant(name, typeOf(body)),
  body,
});

/** Each speaks only of those before it. The last, the conditional, also uses choice. */
export const connectives: readonly ConstantDefinition[] = [
  define('T', equation(abs(p, p), abs(p, p))),
  define('/\\', abs(p, abs(q, equation(abs(f, app(f, p, q)), abs(f, app(f, truth, truth)))))),
  define('==>', abs(p, abs(q, equation(and(p, q), p)))),
  define('!', abs(P, equation(P, abs(x, truth)))),
  define('?', abs(P, forall(q, implies(forall(x, implies(app(P, x), q)), q)))),
  define('\\/', abs(p, abs(q, forall(r, implies(implies(p, r), implies(implies(q, r), r)))))),
  define('F', forall(p, p)),
  define('~', abs(p, implies(p, falsity))),
  define(
    '?!',
    abs(
      P,
      and(
        app(quantifier('?', a), P),
        forall(x, forall(y, implies(and(app(P, x), app(P, y)), equation(x, y)))),
      ),
    ),
  ),
  define(
    'if',
    abs(
      p,
      abs(
        x,
        abs(
          y,
          select(
            z,
            and(implies(equation(p, truth), equation(z, x)), implies(equation(p, falsity), equation(z, y))),
          ),
        ),
      ),
    ),
  ),
];

/** Where theory files and formulas start: individuals, choice and the connectives. */
export const initialTheory: Theory = extend(minimalTheory, {
  types: [{ name: 'ind', arity: 0 }],
  constants: [
    { name: '@', type: choice(a).type },
    { name: 'zero', type: ind },
    { name: 'succ', type: fun(ind, ind) },
    ...connectives.map(({ constant: { name, type } }) => ({ name, type })),
  ],
  definitions: connectives,
});

const [g, h] = [variable('t', fun(a, b)), variable('f', fun(ind, ind))];
const [m, n] = [variable('x', ind), variable('y', ind)];

export const standardAxioms: Readonly<Record<'extensionality' | 'choice' | 'infinity', Term>> = {
  extensionality: forall(g, equation(abs(x, app(g, x)), g)),
  choice: forall(P, forall(x, implies(app(P, x), app(P, app(choice(a), P))))),
  infinity: exists(
    h,
    and(
      forall(m, forall(n, implies(equation(app(h, m), app(h, n)), equation(m, n)))),
      not(forall(n, exists(m, equation(n, app(h, m))))),
    ),
  ),
};
