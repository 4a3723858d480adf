// A small kernel with an evaluator that compiles terms to closures. It shares no code with the model but the statements of
// the characteristic equations. `quirks` make it faulty, or more liberal.
import { laws } from '../../spec/calculi/catalogue/compute/laws.ts';

class Refusal extends Error {}
const need = (holds, why) => {
  if (!holds) throw new Refusal(why);
};

const type = (name, ...args) => ({ kind: 'tyapp', name, args });
const [cv, nat] = [type('cv'), type('cv_nat')];
const to = (...types) => types.reduceRight((range, domain) => type('->', domain, range));
const constant = (name, ...types) => ({ kind: 'const', name, type: to(...types) });
const apply = (head, ...args) => args.reduce((fn, arg) => ({ kind: 'app', fn, arg }), head);
const text = (part) =>
  JSON.stringify(part, ['kind', 'name', 'type', 'args', 'fn', 'arg', 'variable', 'body']);

function strip(term, args = []) {
  return term.kind === 'app' ? strip(term.fn, [term.arg, ...args]) : [term, args];
}

const typeOf = (term) =>
  term.kind === 'app'
    ? typeOf(term.fn).args[1]
    : term.kind === 'abs'
      ? to(term.variable.type, typeOf(term.body))
      : term.type;
const equal = (left, right) => apply(constant('=', typeOf(left), typeOf(left), type('bool')), left, right);

function read(term) {
  if (term.kind === 'const' && /^nat_(alt_)?zero$/.test(term.name)) return 0n;
  need(term.fn?.kind === 'const' && /^nat_bit/.test(term.fn.name), 'no numeral');
  return 2n * read(term.arg) + BigInt(term.fn.name.at(-1));
}

function written(value) {
  if (Array.isArray(value)) return apply(constant('cv_pair', cv, cv, cv), ...value.map(written));
  const bits = [...(value + 1n).toString(2).slice(1)].reduce(
    (inner, bit) => apply(constant(`nat_bit${Number(bit) + 1}`, nat, nat), inner),
    constant('nat_alt_zero', nat),
  );
  const numeral = value > 0n ? apply(constant('nat_numeral', nat, nat), bits) : constant('nat_zero', nat);
  return apply(constant('cv_num', nat, cv), numeral);
}

const isPair = Array.isArray;
const numeric = (operation) => (a, b) => operation(isPair(a) ? 0n : a, isPair(b) ? 0n : b);
const same = (a, b) => (isPair(a) && isPair(b) ? same(a[0], b[0]) && same(a[1], b[1]) : a === b);
const PRIMITIVES = {
  cv_pair: (a, b) => [a, b],
  cv_fst: (a) => a[0] ?? 0n,
  cv_snd: (a) => a[1] ?? 0n,
  cv_ispair: (a) => BigInt(isPair(a)),
  cv_eq: (a, b) => BigInt(same(a, b)),
  cv_lt: (a, b) => BigInt(!isPair(a) && !isPair(b) && a < b),
  cv_add: numeric((m, n) => m + n),
  cv_sub: numeric((m, n) => (m > n ? m - n : 0n)),
  cv_mul: numeric((m, n) => m * n),
  cv_div: numeric((m, n) => n && m / n),
  cv_mod: numeric((m, n) => (n ? m % n : m)),
};

function compute(step, quirks, kept) {
  const primitives = { ...PRIMITIVES, ...quirks.primitives };
  const keyOf = (atom, isByName) => (isByName ? atom.name : text(atom));
  const functions = new Map();

  function compile(term, scope) {
    const [head, args] = strip(term);
    const operands = () => args.map((arg) => compile(arg, scope));
    if (head.kind === 'var') {
      const at = scope.findIndex(
        (x) => keyOf(x, quirks.variablesByName) === keyOf(head, quirks.variablesByName),
      );
      need(at >= 0 && (args.length === 0 || quirks.variablesByName), 'a free or applied variable');
      return (env) => env[at];
    }
    need(head.kind === 'const', 'a redex');
    if (head.name === 'cv_num') {
      const number = read(args[0]?.fn?.name === 'nat_numeral' ? args[0].arg : (args[0] ?? head));
      return () => number;
    }
    if (head.name === 'cv_let') {
      need(args.length === 2 && args[0].kind === 'abs', 'no let');
      const [bound, body] = [compile(args[1], scope), compile(args[0].body, [args[0].variable, ...scope])];
      return (env) => body([bound(env), ...env]);
    }
    if (head.name === 'cv_if') {
      need(args.length === 3, 'arity');
      const [test, yes, no] = operands();
      return (env) => (((value) => !isPair(value) && value > 0n)(test(env)) ? yes : no)(env);
    }
    const [primitive, fn] = [primitives[head.name], functions.get(head.name)];
    need(primitive || (fn && (quirks.functionsByName || text(fn.head) === text(head))), 'no equation');
    need(
      args.length === (primitive?.length ?? fn.parameters.length) || (fn && quirks.functionsByName),
      'arity',
    );
    const codes = operands();
    return (env) => {
      const values = codes.map((code) => code(env));
      return primitive
        ? primitive(...values)
        : (need(values.length >= fn.parameters.length, 'arity'), fn.code(values));
    };
  }

  need(step.omitted.length === 0, 'too few equations');
  for (const { name, hyps, concl } of step.laws) {
    need(text(concl) === text(laws.get(name)), 'a wrong equation');
    need(hyps.length === 0 || quirks.lawHypotheses, 'a hypothesis');
  }
  const equations = step.equations.map(({ hyps, concl }) => {
    const [relation, [left, right]] = strip(concl);
    need(hyps.length === 0 && relation.name === '=' && typeOf(right).name === 'cv', 'no code equation');
    const [head, parameters] = strip(left);
    need(head.kind === 'const' && parameters.length > 0, 'no function');
    need(
      parameters.every((x) => x.kind === 'var' && x.type.name === 'cv'),
      'no parameters',
    );
    need(new Set(parameters.map(text)).size === parameters.length, 'a parameter twice');
    need(text(functions.get(head.name)?.head ?? head) === text(head), 'two types');
    // Of two equations for a function the last counts here, and the first in the model.
    const fn = { head, parameters, right };
    functions.set(head.name, fn);
    return fn;
  });
  for (const fn of equations) {
    const code = compile(fn.right, fn.parameters);
    fn.code = (quirks.keepsCode && kept.get(fn.head.name)) || code;
    // Old code that calls a function might not end on the new arguments.
    if (!text(fn.right).includes('"name":"fn') && fn.head.name !== 'fnp') kept.set(fn.head.name, fn.code);
  }
  need(typeOf(step.term).name === 'cv', 'no value');
  return equal(step.term, written(compile(step.term, [])([])));
}

/** Its REFL checks nothing, and so is given only what is well formed. */
export function computeKernel(quirks = {}) {
  const kept = new Map();
  const formation = [
    'type-declared',
    'type-arity',
    'constant-declared',
    'constant-instance',
    'binder-variable',
  ];
  return {
    profile: {
      name: 'evaluator',
      rules: ['REFL', 'COMPUTE'],
      unbroken: [...formation, 'application-function', 'application-argument'],
    },
    reset: () => kept.clear(),
    apply(step) {
      try {
        const concl = step.rule === 'REFL' ? equal(step.term, step.term) : compute(step, quirks, kept);
        return { theorems: [{ hyps: [], concl }] };
      } catch (error) {
        if (error instanceof Refusal) return { refused: error.message };
        throw error;
      }
    },
  };
}
