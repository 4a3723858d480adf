// Functions given by one equation for each constructor, from a type's recursion theorem.
import { matchInto, typePairs } from '../../../syntax/symbols.js';
import { BETA_NORM_CONV, continued, type Conv } from '../../rules/conversions.js';
import { newSpecification, standardType } from '../../tactics/theory-commands.js';
import { fail, ProofError } from '../../rules/development.js';
import { NO_TAC, proved, type Tactic } from '../../tactics/goals.js';
import { CHOOSEL, CONJ, EXISTSL, GENL, MP, SPECL, split } from '../../rules/natural-deduction.js';
import { formulaOf, type Written } from '../../rules/quotation.js';
import { AP_THM, INST_TYPE, REFL, substituted, SYM, TRANS } from '../../rules/equality.js';
import {
  abstractionOf,
  allOf,
  alphaEqual,
  call,
  conjuncts,
  domainOf,
  domainsOf,
  equation,
  exists,
  findFree,
  forall,
  freeIn,
  fresh,
  fun,
  isEquation,
  isExists,
  isForall,
  isFreeIn,
  isFunction,
  isImplies,
  lambda,
  leftOf,
  rangeOf,
  rightOf,
  spine,
  stripped,
  type Term,
  type Theorem,
  type Type,
  type Variable,
} from '../../rules/terms.js';
import { dataTypeOf } from '../../tactics/data-types.js';

/** f p₁ … pₙ = t */
export interface Clause {
  readonly f: Variable;
  readonly patterns: readonly Term[];
  readonly body: Term;
  readonly variables: readonly Variable[];
}

export const formulaOfClause = ({ f, patterns, body, variables }: Clause): Term =>
  forall(variables, equation(call(f, ...patterns), body));

/** The functions to be defined are the free variables at the heads of the left sides. */
export function clausesIn(written: Written): Clause[] {
  const parts = conjuncts(formulaOf(written)).map((part) => stripped(isForall, part).body);
  const clauses = parts.map((part) => {
    const { head, args } = isEquation(part)
      ? spine(leftOf(part))
      : fail('each clause must be an equation', part);
    if (head.kind !== 'var') fail('a clause must start with the name of a new function', leftOf(part));
    return { f: head, patterns: args, body: rightOf(part), variables: freeIn(args) };
  });
  for (const { patterns, body, variables, f } of clauses) {
    const stray = body.freeVariables.find(
      (x) => !variables.includes(x) && !clauses.some((other) => other.f === x),
    );
    if (stray)
      throw new ProofError(
        `the variable ${stray.name} is not on the left side of its clause`,
        'definition-closed',
      );
    if (clauses.some((other) => other.f === f && other.patterns.length !== patterns.length))
      fail(`the clauses of ${f.name} have different numbers of arguments`);
  }
  return clauses;
}

const isDistinctVariables = (terms: readonly Term[]): boolean =>
  terms.every((x, i) => x.kind === 'var' && terms.indexOf(x) === i);

/** The one place at which each clause of a function has a constructor, applied to variables. */
function placeOf(clauses: readonly Clause[]): number | undefined {
  const at = clauses[0]!.patterns.findIndex(({ kind }) => kind !== 'var');
  const isPlain = ({ patterns }: Clause): boolean =>
    spine(patterns[at]!).head.kind === 'const' &&
    isDistinctVariables(patterns.toSpliced(at, 1, ...spine(patterns[at]!).args));
  return at >= 0 &&
    clauses.every(isPlain) &&
    new Set(clauses.map(({ patterns }) => spine(patterns[at]!).head)).size === clauses.length
    ? at
    : undefined;
}

/** The statement that the functions exist, which a condition on the steps does not make. */
const isUnguarded = (term: Term): boolean => isExists(term) && isFunction(abstractionOf(term).variable.type);

const normal: Conv = (term) => continued(REFL(term), BETA_NORM_CONV);

/** With `r` for a recursive result; for one of the form λd. fn (g d), with `r d` for each `fn (g d)`. */
function abstracted(term: Term, result: Term, r: Term): Term {
  if (
    result.kind === 'abs' &&
    term.kind === 'app' &&
    term.arg.kind === 'app' &&
    result.body.kind === 'app' &&
    result.body.arg.kind === 'app'
  )
    if (term.fn === result.body.fn && term.arg.fn === result.body.arg.fn)
      return call(r, abstracted(term.arg.arg, result, r));
  if (alphaEqual(term, result)) return r;
  if (term.kind === 'app') return call(abstracted(term.fn, result, r), abstracted(term.arg, result, r));
  return term.kind === 'abs' && !isFreeIn(term.variable, result)
    ? lambda([term.variable], abstracted(term.body, result, r))
    : term;
}

/** ⊢ ∃f₁ … fₙ. the clauses; or nothing, if they are not primitive recursive. `respects` proves a quotient's condition. */
export function primitiveFunctionsExist(
  clauses: readonly Clause[],
  respects: Tactic = NO_TAC,
): Theorem | undefined {
  const functions = [...new Set(clauses.map(({ f }) => f))].map((f) => {
    const own = clauses.filter((clause) => clause.f === f);
    return { f, own, at: placeOf(own) ?? -1, types: domainsOf(f.type).slice(0, own[0]!.patterns.length) };
  });
  const recursion = functions.every(({ at }) => at >= 0)
    ? dataTypeOf(functions[0]!.types[functions[0]!.at]!)?.recursion
    : undefined;
  if (!recursion) return undefined;

  // Each function is one of the theorem's, which takes the other arguments after the one that it recurses on.
  const [theta, general] = [
    new Map<Type, Type>(),
    stripped(isExists, findFree(stripped(isForall, recursion.concl).body, isUnguarded)!).variables,
  ];
  const places = functions.map(({ types, at, own }) => {
    const wanted = fun(types[at]!, ...types.toSpliced(at, 1), own[0]!.body.type);
    return general.findIndex(
      (fn) => dataTypeOf(domainOf(fn.type)) === dataTypeOf(types[at]!) && matchInto(fn.type, wanted, theta),
    );
  });
  if (places.some((place, i) => place < 0 || places.indexOf(place) < i)) return undefined;
  for (const { type } of general)
    if (!theta.has(rangeOf(type))) theta.set(rangeOf(type), standardType('unit'));
  const typed = INST_TYPE(typePairs(theta), recursion);
  const { variables: steps, body: guarded } = stripped(isForall, typed.concl);
  const some = isImplies(guarded) ? rightOf(guarded) : guarded;
  const { variables: bound, body: all } = stripped(isExists, some);
  const fns = bound.map(({ type }) => fresh(type));
  const witnesses = functions.map(({ types, at }, i) => {
    const xs = types.map(fresh);
    return xs.length === 1
      ? fns[places[i]!]!
      : lambda(xs, call(fns[places[i]!]!, xs[at]!, ...xs.toSpliced(at, 1)));
  });
  const filled = (term: Term): Term =>
    substituted(
      functions.map(({ f }, i) => [f, witnesses[i]!]),
      term,
    );

  const rows = conjuncts(
    substituted(
      bound.map((fn, i) => [fn, fns[i]!]),
      all,
    ),
  ).map((row) => {
    const { variables, body } = stripped(isForall, row);
    const { at = -1, own = [] } =
      functions[places.indexOf(fns.indexOf(spine(leftOf(body)).head as Variable))] ?? {};
    const clause = own.find(
      ({ patterns }) => spine(patterns[at]!).head === spine(rightOf(leftOf(body))).head,
    );
    return { variables, clause, at, ...spine(rightOf(body)) };
  });
  const solutions = rows.map(({ variables, clause, at, head, args }) => {
    if (!clause) return fresh(head.type);
    const xs = spine(clause.patterns[at]!).args;
    const given = args.map((arg) =>
      substituted(
        variables.map((y, i) => [y, xs[i]!]),
        arg,
      ),
    );
    const results = given.filter((arg) => !xs.includes(arg));
    const rs = results.map(({ type }) => fresh(type));
    const body = results.reduce(
      (so, result, i) => abstracted(so, result, rs[i]!),
      rightOf(normal(filled(clause.body))!.concl),
    );
    return lambda(
      [...given.filter((arg) => xs.includes(arg)), ...rs, ...clause.patterns.toSpliced(at, 1)],
      body,
    );
  });
  if (
    clauses.some((clause) => !rows.some((row) => row.clause === clause)) ||
    solutions.some((s) => s.kind !== 'var' && s.freeVariables.length > 0) ||
    solutions.some(
      (s) => fns.includes(s as Variable) || clauses.some((c) => c.variables.includes(s as Variable)),
    )
  )
    return undefined;

  const claim = exists(
    functions.map(({ f }) => f),
    allOf(clauses.map(formulaOfClause)),
  );
  const instantiated = SPECL(
    steps.map((s) => solutions[rows.findIndex(({ head }) => head === s)]!),
    typed,
  );
  return CHOOSEL(
    fns,
    isImplies(guarded) ? MP(instantiated, proved(leftOf(instantiated.concl), respects)) : instantiated,
    (equations) => {
      const known = split(rows.length, equations);
      const proofs = clauses.map((clause) => {
        const i = rows.findIndex((row) => row.clause === clause);
        const { at } = rows[i]!;
        const step = continued(
          AP_THM(SPECL(spine(clause.patterns[at]!).args, known[i]!), ...clause.patterns.toSpliced(at, 1)),
          BETA_NORM_CONV,
        );
        const [left, right] = [call(clause.f, ...clause.patterns), clause.body].map((side) =>
          normal(filled(side))!,
        ) as [Theorem, Theorem];
        return GENL(clause.variables, TRANS(left, step, SYM(right)));
      });
      return EXISTSL(claim, witnesses, CONJ(...proofs));
    },
  );
}

export function newRecursiveDefinition(written: Written): Theorem {
  const clauses = clausesIn(written);
  const names = [...new Set(clauses.map(({ f }) => f.name))];
  return newSpecification(names, primitiveFunctionsExist(clauses) ?? fail('this is not primitive recursive'));
}
