// Types and edges written as first-order terms, for the tests of termination.
import * as k from '../../src/kernel/index.ts';
import { asStored } from '../../src/kernel/overloading/unification.ts';

const operators = new Map();
function operator(name, arity) {
  const key = `${name}/${arity}`;
  if (!operators.has(key)) operators.set(key, k.declareType(k.rootTheory, name, arity).operator);
  return operators.get(key);
}

/** `f(X, g(n))`: capitals are variables. */
export function type(text) {
  const tokens = text.match(/\w+|[(),]/g);
  return (function read() {
    const [name, args] = [tokens.shift(), []];
    if (/^[A-Z]/.test(name)) return k.mkTypeVariable(name);
    if (tokens[0] === '(') while (tokens.shift() !== ')') args.push(read());
    return k.mkType(operator(name, args.length), args);
  })();
}
export const wrapped = (count, inner, name = 'l') =>
  `${`${name}(`.repeat(count)}${inner}${')'.repeat(count)}`;
export function edge(text) {
  const [from, to] = asStored(text.split('>').map(type));
  return { from, to, label: text };
}

export function randomType(dice, depth, variable = () => dice.pick(['X', 'Y'])) {
  const inner = () => randomType(dice, depth - 1, variable);
  return dice.oneOf([
    [2, variable],
    [1, () => 'n'],
    [depth, () => `l(${inner()})`],
    [depth, () => `p(${inner()}, ${inner()})`],
  ]);
}
