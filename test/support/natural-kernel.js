// A small kernel in the style of HOL4's: indices for bound variables, a lazy beta-reduction, natural deduction, and symbols
// that can be redefined. It shares no code with the model. `quirks` make it faulty, stricter or stronger.
class Refusal extends Error {}
const need = (holds, why = 'no') => {
  if (!holds) throw new Refusal(why);
};

const ty = (symbol, ...args) => ({ symbol, args });
const [BOOL, ARROW] = [
  { name: 'bool', id: 'bool', arity: 0 },
  { name: '->', id: '->', arity: 2 },
];
const [bool, alpha] = [ty(BOOL), { name: 'a' }];
const to = (...types) => types.reduceRight((range, domain) => ty(ARROW, domain, range));
const sameType = (s, t) =>
  s.symbol
    ? s.symbol.id === t.symbol?.id && s.args.every((arg, i) => sameType(arg, t.args[i]))
    : !t.symbol && s.name === t.name;
const retype = (theta, t) =>
  t.symbol ? ty(t.symbol, ...t.args.map((arg) => retype(theta, arg))) : (theta.get(t.name) ?? t);
const tyvars = (t) => (t.symbol ? t.args.flatMap(tyvars) : [t.name]);
function matches(generic, t, theta = new Map()) {
  if (generic.symbol)
    return (
      generic.symbol.id === t.symbol?.id && generic.args.every((arg, i) => matches(arg, t.args[i], theta))
    );
  return sameType(theta.get(generic.name) ?? theta.set(generic.name, t).get(generic.name), t);
}

const GENERIC = {
  '=': to(alpha, alpha, bool),
  ...Object.fromEntries(['==>', '/\\', '\\/'].map((name) => [name, to(bool, bool, bool)])),
  ...{
    '!': to(to(alpha, bool), bool),
    '?': to(to(alpha, bool), bool),
    '~': to(bool, bool),
    T: bool,
    F: bool,
  },
};

/** A term is free, bound, a constant, an application, an abstraction, or a reduction that has been put off. */
const force = (t) => (t.delayed ? force(open(t.delayed, t.argument)) : t);
function mapLeaves(t, change, depth = 0, isLazy = false) {
  if (t.delayed) return isLazy ? t : mapLeaves(force(t), change, depth);
  if (t.fn)
    return { ...t, fn: mapLeaves(t.fn, change, depth, isLazy), arg: mapLeaves(t.arg, change, depth, isLazy) };
  return t.body ? { ...t, body: mapLeaves(t.body, change, depth + 1, isLazy) } : change(t, depth);
}
const open = (lambda, u) => mapLeaves(lambda.body, (leaf, depth) => (leaf.index === depth ? u : leaf));
const leaves = (t) =>
  t.delayed
    ? leaves(force(t))
    : t.fn
      ? [...leaves(t.fn), ...leaves(t.arg)]
      : t.body
        ? [{ type: t.over }, ...leaves(t.body)]
        : [t];
function same(one, other) {
  const [s, t] = [force(one), force(other)];
  if (s.fn) return Boolean(t.fn) && same(s.fn, t.fn) && same(s.arg, t.arg);
  if (s.body) return Boolean(t.body) && sameType(s.over, t.over) && same(s.body, t.body);
  return (
    !t.fn &&
    !t.body &&
    s.free === t.free &&
    s.index === t.index &&
    s.symbol?.id === t.symbol?.id &&
    sameType(s.type, t.type)
  );
}
const isVariable = (t) => force(t).free !== undefined;
const occurs = (x, t) => leaves(t).some((leaf) => leaf.free !== undefined && same(leaf, x));
const isBool = (t) => sameType(t.type, bool);
function apply(fn, ...args) {
  return args.reduce((f, arg) => {
    need(f.type.symbol === ARROW && sameType(f.type.args[0], arg.type), 'ill-typed');
    return { fn: f, arg, type: f.type.args[1] };
  }, fn);
}
const replace = (pairs, t) => mapLeaves(t, (leaf) => pairs.find(([x]) => same(x, leaf))?.[1] ?? leaf);
function instantiate(theta, lazy) {
  const [t, at] = [force(lazy), (part) => instantiate(theta, part)];
  const parts = t.fn
    ? { fn: at(t.fn), arg: at(t.arg) }
    : t.body
      ? { over: retype(theta, t.over), body: at(t.body) }
      : {};
  return { ...t, ...parts, type: retype(theta, t.type) };
}
const builtIn = (name, type = GENERIC[name]) => ({ symbol: { name, id: name }, type });
const infix = (name) => (p, q) =>
  apply(builtIn(name, name === '=' ? to(p.type, p.type, bool) : undefined), p, q);
const [eq, imp, and, or] = ['=', '==>', '/\\', '\\/'].map(infix);
const [falsity, not] = [builtIn('F'), (p) => apply(builtIn('~'), p)];
function operands(name, count, whole) {
  let [t, args] = [force(whole), []];
  for (; args.length < count; t = force(t.fn)) {
    need(t.fn, `not ${name}`);
    args = [t.arg, ...args];
  }
  need(t.symbol?.id === name, `not ${name}`);
  return args;
}
const sides = ({ concl }) => operands('=', 2, concl);
function lambdaUnder(name, t) {
  const lambda = force(operands(name, 1, t)[0]);
  need(lambda.body);
  return lambda;
}
function reduced(redex, isLazy) {
  const { fn, arg, type } = force(redex);
  need(fn && force(fn).body, 'no redex');
  return isLazy ? { delayed: force(fn), argument: arg, type } : open(force(fn), arg);
}
const without = (hyps, p) => hyps.filter((hyp) => !same(hyp, p));
const thm = (concl, ...sets) => ({
  concl,
  hyps: sets.flat().filter((hyp, i, all) => all.findIndex((h) => same(h, hyp)) === i),
});

export function naturalKernel(quirks = {}, more = {}) {
  let [count, current, symbols, theorems, snapshots] = [];

  function lambda(x, body) {
    need(isVariable(x), 'no variable');
    const bind = (leaf, index) => (same(leaf, x) ? { index, type: x.type } : leaf);
    return {
      over: x.type,
      body: mapLeaves(body, bind, 0, quirks.abstractsPastDelays),
      type: to(x.type, body.type),
    };
  }
  function notFree(x, terms) {
    const isSeen = !quirks.missesMarked || !force(x).free?.startsWith('?');
    need(!isSeen || !terms.some((t) => occurs(x, t)), 'free');
  }
  const bound = (binder, x, t) =>
    apply(
      { ...binder, type: retype(new Map([[tyvars(binder.type)[0], x.type]]), binder.type) },
      lambda(x, t),
    );

  function make(kind, name, fields) {
    const label = `${kind} ${name.replace(/(?<=.)#\d+$/s, '')}`;
    const generation = (current.get(label)?.generation ?? 0) + 1;
    const symbol = {
      name,
      generation,
      id: quirks.reusesIdentities ? `${label} ${generation}` : ++count,
      ...fields,
    };
    current = new Map(current).set(label, symbol);
    symbols.set(`${kind} ${name}`, symbol);
    return symbol;
  }
  const forget = (symbol) => void (current = new Map([...current].filter(([, each]) => each !== symbol)));
  function lookUp(kind, name) {
    const symbol = symbols.get(`${kind} ${name}`);
    need([...current.values()].includes(symbol), 'no such symbol');
    return symbol;
  }
  function readType(t) {
    if (t.kind === 'tyvar') return { name: t.name };
    const symbol = [BOOL, ARROW].find(({ name }) => name === t.name) ?? lookUp('type', t.name);
    need(symbol.arity === t.args.length);
    return ty(symbol, ...t.args.map(readType));
  }
  function read(t) {
    if (t.kind === 'app') return apply(read(t.fn), read(t.arg));
    if (t.kind === 'abs') return lambda(read(t.variable), read(t.body));
    const type = readType(t.type);
    if (t.kind === 'var') return { free: t.name, type };
    const symbol = Object.hasOwn(GENERIC, t.name)
      ? { ...builtIn(t.name).symbol, type: GENERIC[t.name] }
      : lookUp('const', t.name);
    need(matches(symbol.type, type));
    return { symbol, type };
  }
  // By its identity, as the kernel itself would tell.
  const nameOf = (symbol) =>
    [...symbols.values()].findLast(({ id }) => id === symbol.id)?.name ?? symbol.name;
  const showType = (t) =>
    t.symbol
      ? { kind: 'tyapp', name: nameOf(t.symbol), args: t.args.map(showType) }
      : { kind: 'tyvar', name: t.name };
  function show(lazy, stem, depth = 0) {
    const t = force(lazy);
    const named = (level, type) => ({ kind: 'var', name: stem + level, type: showType(type) });
    if (t.fn) return { kind: 'app', fn: show(t.fn, stem, depth), arg: show(t.arg, stem, depth) };
    if (t.body) return { kind: 'abs', variable: named(depth, t.over), body: show(t.body, stem, depth + 1) };
    if (t.index !== undefined) return named(depth - 1 - t.index, t.type);
    return {
      kind: t.symbol ? 'const' : 'var',
      name: t.symbol ? nameOf(t.symbol) : t.free,
      type: showType(t.type),
    };
  }

  function shown(t) {
    const names = leaves(t).flatMap(({ free }) => free ?? []);
    let stem = 'bound';
    while (names.some((name) => name.startsWith(stem))) stem += '_';
    return show(t, stem);
  }

  const congruence = (th, change) => thm(eq(...sides(th).map(change)), th.hyps);
  const rules = {
    ASSUME: ({ t }) => (need(isBool(t)), thm(t, [t])),
    REFL: ({ t }) => thm(eq(t, t)),
    ALPHA: ({ t, u }) => (need(same(t, u)), thm(eq(t, u))),
    BETA_CONV: ({ t, route }) => thm(eq(t, reduced(t, route === 'lazy'))),
    SYM: (_, a) => thm(eq(...sides(a).reverse()), a.hyps),
    TRANS: (_, a, b) => (
      need(same(sides(a)[1], sides(b)[0])),
      thm(eq(sides(a)[0], sides(b)[1]), a.hyps, b.hyps)
    ),
    MK_COMB: (_, a, b) => thm(eq(...sides(a).map((f, i) => apply(f, sides(b)[i]))), a.hyps, b.hyps),
    AP_TERM: ({ t }, a) => congruence(a, (side) => apply(t, side)),
    AP_THM: ({ t }, a) => congruence(a, (side) => apply(side, t)),
    ABS: ({ t }, a) => rules.ABS_LIST({ xs: [t] }, a),
    ABS_LIST: ({ xs }, a) => (
      xs.forEach((x) => notFree(x, a.hyps)),
      congruence(a, (side) => xs.reduceRight((body, x) => lambda(x, body), side))
    ),
    BINDER_LIST({ xs, binder }, a) {
      need(
        binder.symbol &&
          binder.type.symbol === ARROW &&
          binder.type.args[0].symbol === ARROW &&
          !binder.type.args[0].args[0].symbol,
      );
      xs.forEach((x) => notFree(x, a.hyps));
      return congruence(a, (side) => xs.reduceRight((body, x) => bound(binder, x, body), side));
    },
    BETA_RIGHT: (_, a) => thm(eq(sides(a)[0], reduced(sides(a)[1], false)), a.hyps),
    COMB_RIGHT: (_, a, b, c) => rules.TRANS(_, a, rules.MK_COMB(_, b, c)),
    ABS_RIGHT: (given, a, b) => rules.TRANS(given, a, rules.ABS(given, b)),
    EQ_MP: (_, a, b) => (need(same(sides(a)[0], b.concl)), thm(sides(a)[1], a.hyps, b.hyps)),
    EQ_IMP_RULE: (_, a) => [thm(imp(...sides(a)), a.hyps), thm(imp(...sides(a).reverse()), a.hyps)],
    IMP_ANTISYM(_, a, b) {
      const [p, q] = operands('==>', 2, a.concl);
      need(same(imp(q, p), b.concl));
      return thm(eq(p, q), a.hyps, b.hyps);
    },
    DISCH: ({ t }, a) => thm(imp(t, a.concl), without(a.hyps, t)),
    MP(_, a, b) {
      const isNegation = quirks.takesNegations && force(a.concl).fn?.symbol?.id === '~';
      const [p, q] = isNegation ? [force(a.concl).arg, falsity] : operands('==>', 2, a.concl);
      need(same(p, b.concl));
      return thm(q, a.hyps, b.hyps);
    },
    SUBST({ t, xs }, a, ...all) {
      need(
        xs.length === all.length &&
          xs.every((x, i) => isVariable(x) && xs.findIndex((y) => same(x, y)) === i),
      );
      need(xs.every((x, i) => sameType(x.type, sides(all[i])[0].type)));
      const [left, right] = [0, 1].map((side) =>
        replace(
          xs.map((x, i) => [x, sides(all[i])[side]]),
          t,
        ),
      );
      need(same(left, a.concl));
      return thm(
        right,
        a.hyps,
        ...all.filter((_, i) => !quirks.dropsUnused || occurs(xs[i], t)).map(({ hyps }) => hyps),
      );
    },
    INST({ pairs }, a) {
      need(
        pairs.every(
          ([x, u], i) =>
            isVariable(x) && sameType(x.type, u.type) && pairs.findIndex(([y]) => same(x, y)) === i,
        ),
      );
      if (quirks.sparesHypotheses) pairs.forEach(([x]) => notFree(x, a.hyps));
      return thm(
        replace(pairs, a.concl),
        a.hyps.map((hyp) => replace(pairs, hyp)),
      );
    },
    INST_TYPE({ types }, a) {
      const theta = new Map(types.map(([variable, image]) => [variable.name, image]));
      need(theta.size === types.length && types.every(([variable]) => !variable.symbol));
      const free = [a.concl, ...a.hyps].flatMap(leaves).filter((leaf) => leaf.free !== undefined);
      const rank = (x) => free.findIndex((y) => same(x, y));
      const merges = (x) =>
        free.slice(0, rank(x)).some((y) => same(instantiate(theta, x), instantiate(theta, y)));
      const apart = quirks.keepsApart
        ? free.filter(merges).map((x) => [x, { ...x, free: quirks.keepsApart(x.free, rank(x)) }])
        : [];
      const image = (t) => instantiate(theta, replace(apart, t));
      return thm(image(a.concl), a.hyps.map(image));
    },
    SPEC: ({ t, route }, a) => thm(reduced(apply(lambdaUnder('!', a.concl), t), route === 'lazy'), a.hyps),
    GEN: ({ t }, a) => rules.GENL({ xs: [t] }, a),
    GENL: ({ xs }, a) => (
      xs.forEach((x) => notFree(x, a.hyps)),
      thm(
        xs.reduceRight((body, x) => bound(builtIn('!'), x, body), a.concl),
        a.hyps,
      )
    ),
    EXISTS: ({ t, u }, a) => (need(same(reduced(apply(lambdaUnder('?', t), u)), a.concl)), thm(t, a.hyps)),
    CHOOSE({ t }, a, b) {
      const rest = without(b.hyps, reduced(apply(lambdaUnder('?', a.concl), t)));
      need(isVariable(t));
      notFree(t, [a.concl, b.concl, ...rest]);
      return thm(b.concl, a.hyps, rest);
    },
    CONJ: (_, a, b) => thm(and(a.concl, b.concl), a.hyps, b.hyps),
    CONJUNCT1: (_, a) => thm(operands('/\\', 2, a.concl)[0], a.hyps),
    CONJUNCT2: (_, a) => thm(operands('/\\', 2, a.concl)[1], a.hyps),
    DISJ1: ({ t }, a) => thm(or(a.concl, t), a.hyps),
    DISJ2: ({ t }, a) => thm(or(t, a.concl), a.hyps),
    DISJ_CASES(_, a, b, c) {
      const [p, q] = operands('\\/', 2, a.concl);
      need(same(b.concl, c.concl));
      if (quirks.dropsBothDisjuncts)
        return thm(b.concl, a.hyps, without(without([...b.hyps, ...c.hyps], p), q));
      return thm(b.concl, a.hyps, without(b.hyps, p), without(c.hyps, q));
    },
    NOT_INTRO(_, a) {
      const isNegation = quirks.takesNegations && force(a.concl).fn?.symbol?.id === '~';
      const [p, q] = isNegation ? [force(a.concl).arg, falsity] : operands('==>', 2, a.concl);
      need(same(q, falsity));
      return thm(not(p), a.hyps);
    },
    NOT_ELIM: (_, a) => thm(imp(operands('~', 1, a.concl)[0], falsity), a.hyps),
    CCONTR: ({ t }, a) => (need(same(a.concl, falsity)), thm(t, without(a.hyps, not(t)))),
    AXIOM({ t }) {
      need(isBool(t));
      need(!quirks.wantsClosedAxioms || !leaves(t).some(isVariable), 'An axiom must be closed');
      return thm(t);
    },
    DECLARE_TYPE: ({ name, arity }) => (make('type', name, { arity }), []),
    DECLARE_CONSTANT: ({ name, type }) => (make('const', name, { type: readType(type) }), []),
    DEFINE_CONSTANT({ name, t }) {
      need(
        leaves(t).every(
          (leaf) => !isVariable(leaf) && tyvars(leaf.type).every((a) => tyvars(t.type).includes(a)),
        ),
      );
      return thm(eq({ symbol: make('const', name, { type: t.type }), type: t.type }, t));
    },
    DELETE_CONSTANT: ({ binder }) => (forget(binder.symbol), []),
    DELETE_TYPE: ({ type }) => (forget(readType(type).symbol), []),
    RESTORE: ({ step }) => ((current = snapshots.get(step)), []),
    OWN({ route, xs }, a) {
      if (route === 'never') need(false);
      if (route === 'weaken') return (need(isBool(xs[0])), thm(a.concl, a.hyps, [xs[0]]));
      const [p, q] = operands('==>', 2, a.concl);
      return thm(route === 'contrapose' ? imp(not(q), not(p)) : imp(not(p), not(q)), a.hyps);
    },
  };

  function take(step) {
    const whole = step.source && theorems.get(step.source.theorem).concl;
    const own =
      step.source && [...step.source.path].reduce((t, turn) => force(t)[turn === 'f' ? 'fn' : 'arg'], whole);
    const t = own && quirks.spoilsOwnTerms ? quirks.spoilsOwnTerms(own) : own;
    const given = {
      ...step,
      ...{
        t: t ?? (step.term && read(step.term)),
        u: step.other && read(step.other),
        xs: step.markers?.map(read),
      },
      ...{ binder: step.constant && read(step.constant), pairs: step.terms?.map((pair) => pair.map(read)) },
      types: step.types?.map((pair) => pair.map(readType)),
    };
    step.typeOperands?.forEach(readType);
    const results = [rules[step.rule](given, ...(step.premises ?? []).map((id) => theorems.get(id)))].flat();
    results.forEach((theorem, i) => theorems.set(step.id + i, theorem));
    snapshots.set(step.id, current);
    return results.map(({ hyps, concl }) => ({ hyps: hyps.map(shown), concl: shown(concl) }));
  }

  return {
    profile: {
      ...{ name: 'natural', build: 'of the tests', calculus: 'natural-deduction', rules: Object.keys(rules) },
      routes: { BETA_CONV: ['strict', 'lazy'], SPEC: ['strict', 'lazy'] },
      ...{
        takesSources: true,
        redefines: true,
        unbroken: ['constant-fresh', 'type-fresh'],
        distinctHypotheses: true,
      },
      ...more,
    },
    reset() {
      [count, current, symbols, theorems] = [0, new Map(), new Map(), new Map()];
      snapshots = new Map([[0, current]]);
    },
    apply(step) {
      try {
        return { theorems: take(step) };
      } catch (error) {
        if (error instanceof Refusal) return { refused: error.message };
        throw error;
      }
    },
  };
}
