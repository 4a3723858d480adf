// Primitive corecursion: guarded equations are made into the states and steps of a coiteration.
//
// A state is a call, a value that exists already, or a place in a right side where a further constructor stands.
import { printUntyped } from '../../../syntax/printer/print.js';
import { plainDefinitions } from '../../automation/call-by-value.js';
import { stepOf } from '../../automation/simplifier.js';
import { PURE_REWRITE_CONV } from '../../automation/tactics.js';
import { BETAS_CONV, continued, ORELSEC, RATOR_CONV, THENC, type Conv } from '../../rules/conversions.js';
import { current, ProofError, show } from '../../rules/development.js';
import {
  ABS,
  ASSUME,
  BETA,
  INST,
  MK_COMB,
  PROVE_HYP,
  REFL,
  substituted,
  SYM,
  TRANS,
  unfolded,
} from '../../rules/equality.js';
import { ISPECL } from '../../rules/matching.js';
import { CONJ, ETA, GENL, SIMPLE_EXISTS } from '../../rules/natural-deduction.js';
import {
  apply,
  bool,
  call,
  domainOf,
  domainsOf,
  equation,
  fresh,
  freeIn,
  isFunction,
  lambda,
  leftOf,
  rangeOf,
  rightOf,
  spine,
  variable,
  variant,
  type Term,
  type Theorem,
  type Type,
} from '../../rules/terms.js';
import { constantOf } from '../../tactics/theory-commands.js';
import { standard } from '../../tactics/standard-theorems.js';
import { liveTypes } from '../datatypes/functors.js';
import { functorOf } from '../datatypes/functor-base.js';
import { checkedPattern, Cover } from '../recursion/patterns.js';
import type { Clause } from '../recursion/primitive.js';
import { over, tuple, tupleType } from '../tuples-and-sums.js';
import { argumentExpressions, Cotypes } from './cotypes.js';
import { isConstructed } from './lazy.js';
import { Machine } from './machine.js';
import { choiceOf, FUSED_CONV, MAP_CONV } from './transparent.js';

/** Once all the kinds of state are known: a term with states for its calls, and ⊢ decoder coded = the term. */
type Plan = (machine: Machine) => { readonly coded: Term; readonly proof: Theorem };

/** Where a term stands: how its code is read back, and the forms that it may have there. */
interface Place {
  readonly decoder: (machine: Machine) => Term;
  readonly plan: (term: Term) => Plan | undefined;
}

const written = (term: Term): string => printUntyped(current().scope.modelTerm(term), current().scope);

/** ⊢ f a₁ … = f b₁ … */
const congruence = (f: Term, args: readonly Theorem[]): Theorem =>
  args.reduce((so, arg) => MK_COMB(so, arg), REFL(f));

/** Of a choice that is applied to more arguments, as the inner one of two paired abstractions is. */
const INTO_BRANCHES_CONV: Conv = (term) => {
  const choice = constantOf(term) && choiceOf(constantOf(term));
  if (!choice || term.kind !== 'app' || spine(term).args.length <= choice.arities.length) return undefined;
  if (spine(term).args.length > choice.arities.length + 1) return RATOR_CONV(INTO_BRANCHES_CONV)(term);
  const same = ISPECL(
    [over(term.fn.type, (g) => call(g, term.arg)), ...spine(term.fn).args],
    choice.distributes,
  );
  return SYM(continued(SYM(same), BETAS_CONV));
};

export class Corecursion {
  readonly #group: Cotypes;
  readonly #kinds: Type[][];
  readonly #functions = new Map<Term, { arity: number; j: number; kind: number }>();
  readonly #rows: { f: Term; args: readonly Term[]; plan: Plan }[];

  /** The right sides must be of the types of one group of codatatypes. */
  constructor(clauses: readonly Clause[]) {
    this.#group = new Cotypes(clauses[0]!.body.type);
    this.#kinds = this.#group.types.map((type) => [type]);
    for (const { f, patterns, body } of clauses) {
      const j = this.#group.types.indexOf(body.type);
      if (j < 0)
        throw new ProofError(
          `${clauses[0]!.f.name} and ${f.name} cannot be corecursive together: they give ${show(clauses[0]!.body.type)} and ${show(body.type)}, which are not of one group of codatatypes`,
          'corecursion',
        );
      if (!this.#functions.has(f))
        this.#functions.set(f, { arity: patterns.length, j, kind: this.#kind(j, patterns) });
    }
    this.#rows = [...this.#functions].flatMap(([f, { arity, j }]) => {
      const own = clauses.filter((clause) => clause.f === f);
      const parts = (pattern: Term, count: number): Term[] =>
        count <= 1 ? [pattern].slice(0, count) : [leftOf(pattern), ...parts(rightOf(pattern), count - 1)];
      return new Cover(
        own.map(({ patterns }) => checkedPattern(tuple(patterns))),
        (i) => call(f, ...own[i]!.patterns),
      ).rows.flatMap(({ pattern, clause, bindings }) =>
        clause === undefined
          ? []
          : [
              {
                f,
                args: parts(pattern, arity),
                plan: this.#plan(this.#top(j), substituted(bindings, own[clause]!.body)),
              },
            ],
      );
    });
  }

  #kind(j: number, contents: readonly Term[]): number {
    return this.#kinds[j]!.push(tupleType(contents.map(({ type }) => type))) - 1;
  }

  #hasCalls(term: Term): boolean {
    return term.freeVariables.some((x) => this.#functions.has(x));
  }

  #callIn(term: Term): Term {
    if (term.kind === 'abs') return this.#callIn(term.body);
    const { head, args } = spine(term);
    return this.#functions.has(head)
      ? term
      : this.#callIn([head, ...args].find((part) => this.#hasCalls(part))!);
  }

  /** `term` has a call where none may be. */
  #refuse(term: Term, inner = spine(term).args.findLast((arg) => this.#hasCalls(arg))): never {
    const { head } = spine(term);
    const why = !inner
      ? 'no constructor comes before it'
      : head.kind === 'const' && choiceOf(head.constant)
        ? 'its value decides which branch is taken'
        : isConstructed(term) && this.#group.types.includes(term.type)
          ? `it is in an argument of ${written(head)} that is not recursive`
          : `it is in an argument of ${written(head)}`;
    throw new ProofError(
      `the call ${written(this.#callIn(inner ?? term))} is not guarded: ${why}`,
      'corecursion',
    );
  }

  /** A function of so many arguments, whose body stands at a place. The proof is of ⊢ (λxs. decoder …) = λxs. body. */
  #under(place: Place, fn: Term, count: number): Plan {
    if (count === 0) return this.#plan(place, fn);
    const x = variant(fn.kind === 'abs' ? fn.variable : variable('x', domainOf(fn.type)), [
      fn,
      ...this.#functions.keys(),
    ]);
    const applied = call(fn, x);
    const inner = this.#under(place, fn.kind === 'abs' ? rightOf(BETA(applied).concl) : applied, count - 1);
    return (machine) => {
      const { coded, proof } = inner(machine);
      return {
        coded: lambda([x], coded),
        proof: TRANS(ABS(x, proof), fn.kind === 'abs' ? REFL(fn) : ETA(fn)),
      };
    };
  }

  #choice(place: Place, term: Term): Plan | undefined {
    const { head, args } = spine(term);
    const choice = head.kind === 'const' ? choiceOf(head.constant) : undefined;
    if (choice?.arities.length !== args.length) return undefined;
    if (args.some((arg, i) => choice.arities[i] === undefined && this.#hasCalls(arg))) return undefined;
    const plans = choice.arities.map((arity, i) =>
      arity === undefined ? undefined : this.#under(place, args[i]!, arity),
    );
    return (machine) => {
      const parts = args.map((arg, i) => plans[i]?.(machine) ?? { coded: arg, proof: REFL(arg) });
      const codes = parts.map(({ coded }) => coded);
      const spread = ISPECL([place.decoder(machine), ...codes], choice.distributes);
      return {
        coded: apply(constantOf(head), codes),
        proof: machine.chain(
          spread,
          congruence(
            head,
            parts.map(({ proof }) => proof),
          ),
        ),
      };
    };
  }

  #plan(place: Place, term: Term): Plan {
    const direct = place.plan(term) ?? this.#choice(place, term);
    if (direct) return direct;
    const same = ORELSEC(
      BETAS_CONV,
      INTO_BRANCHES_CONV,
      MAP_CONV,
      FUSED_CONV,
      stepOf([standard('LET'), ...plainDefinitions()]),
    )(term);
    const plan = this.#plan(place, rightOf((same ?? this.#refuse(term)).concl));
    return (machine) => {
      const { coded, proof } = plan(machine);
      return { coded, proof: TRANS(proof, SYM(same!)) };
    };
  }

  /** A function applied to arguments, each of which has its plan. `code` puts their codes together. */
  #applied(
    place: Place,
    head: Term,
    plans: readonly Plan[],
    code: (machine: Machine, args: Term[]) => Term,
  ): Plan {
    return (machine) => {
      const parts = plans.map((plan) => plan(machine));
      const coded = code(
        machine,
        parts.map((part) => part.coded),
      );
      const inside = congruence(
        head,
        parts.map(({ proof }) => proof),
      );
      return { coded, proof: machine.chain(REFL(call(place.decoder(machine), coded)), inside) };
    };
  }

  /** Where the j-th type's constructor must come. */
  #top(j: number): Place {
    const place: Place = {
      decoder: (machine) => machine.builder(j),
      plan: (term) => {
        const [index, { head, args }] = [this.#group.indexOf(j, term), spine(term)];
        if (index >= 0) {
          const { expressions } = this.#group.shapes[j]![index]!;
          const plans = args.map((arg, i) => this.#argument(expressions[i]!, arg, term));
          return this.#applied(place, head, plans, (machine, codes) => machine.output(j, index, codes));
        }
        if (this.#hasCalls(term)) return undefined;
        return (machine) => {
          const proof = machine.stop(j, term);
          return { coded: rightOf(leftOf(proof.concl)), proof };
        };
      },
    };
    return place;
  }

  #argument(expression: Type, term: Term, whole: Term): Plan {
    if (this.#group.recurs(expression)) return this.#plan(this.#guarded(expression), term);
    if (this.#hasCalls(term)) this.#refuse(whole, term);
    return () => ({ coded: term, proof: REFL(term) });
  }

  /** Under a constructor, in an argument of this expression. */
  #guarded(expression: Type): Place {
    const j = this.#group.selves.indexOf(expression);
    const place: Place = {
      decoder: (machine) => machine.runner(expression),
      plan: (term) => {
        if (this.#hasCalls(term))
          return j >= 0 ? this.#state(j, term) : this.#nested(place, expression, term);
        return (machine) => {
          const coded = machine.stopped(expression, term);
          const normal = machine.group.normal;
          const run = THENC(
            normal,
            PURE_REWRITE_CONV(machine.stops()),
            normal,
          )(call(place.decoder(machine), coded))!;
          return { coded, proof: machine.chain(run, REFL(term)) };
        };
      },
    };
    return place;
  }

  #definition(machine: Machine, f: Term): Theorem {
    const { arity, j, kind } = this.#functions.get(f)!;
    const xs = domainsOf(f.type).slice(0, arity).map(fresh);
    return ASSUME(equation(f, lambda(xs, call(machine.fns[j]!, machine.state(j, kind, tuple(xs))))));
  }

  #state(j: number, term: Term): Plan | undefined {
    const [{ head, args }, self] = [spine(term), this.#group.selves[j]!];
    const callee = this.#functions.get(head);
    const running = (machine: Machine, coded: Term, ...steps: Theorem[]): ReturnType<Plan> => ({
      coded,
      proof: TRANS(BETA(call(machine.runner(self), coded)), ...steps),
    });
    if (callee && !args.some((arg) => this.#hasCalls(arg)))
      return (machine) =>
        running(
          machine,
          machine.state(j, callee.kind, tuple(args)),
          SYM(unfolded(this.#definition(machine, head), ...args)),
        );
    if (this.#group.indexOf(j, term) < 0) return undefined;
    const xs = term.freeVariables.filter((x) => !this.#functions.has(x));
    const [kind, plan] = [this.#kind(j, xs), this.#plan(this.#top(j), term)];
    return (machine) => {
      const [state, { coded, proof }] = [machine.state(j, kind, tuple(xs)), plan(machine)];
      return running(machine, state, machine.produce(j, state, coded), proof);
    };
  }

  /** Calls in an abstraction, in the arguments of another type's constructor, or in the functions that its map is given. */
  #nested(place: Place, expression: Type, term: Term): Plan | undefined {
    const { head, args } = spine(term);
    if (isFunction(expression)) {
      const plan = this.#under(this.#guarded(rangeOf(expression)), term, 1);
      return (machine) => {
        const { coded, proof } = plan(machine);
        return { coded, proof: machine.chain(REFL(call(place.decoder(machine), coded)), proof) };
      };
    }
    const functor = functorOf(expression)!;
    const isMapped = constantOf(head) === functor.map && !this.#hasCalls(args.at(-1)!);
    const slots = liveTypes(functor, expression);
    const plans = isMapped
      ? args.map((arg, i) =>
          slots[i] && this.#group.recurs(slots[i])
            ? this.#under(this.#guarded(slots[i]), arg, 1)
            : this.#argument(bool, arg, term),
        )
      : argumentExpressions(expression, term)?.map((slot, i) => this.#argument(slot, args[i]!, term));
    return (
      plans &&
      this.#applied(place, head, plans, (machine, codes) =>
        apply(constantOf(head), codes, this.#group.at(expression, machine.states)),
      )
    );
  }

  /** ⊢ ∃fs. an equation for each row of patterns */
  existence(): Theorem {
    const machine = new Machine(this.#group, this.#kinds);
    const equations = this.#rows.map(({ f, args, plan }) => {
      const [{ j, kind }, { coded, proof }] = [this.#functions.get(f)!, plan(machine)];
      const step = machine.produce(j, machine.state(j, kind, tuple(args)), coded);
      return GENL(freeIn(args), TRANS(unfolded(this.#definition(machine, f), ...args), step, proof));
    });
    const fs = [...this.#functions.keys()];
    const values = fs.map((f) => [f, rightOf(this.#definition(machine, f).concl)] as const);
    const some = INST(values, SIMPLE_EXISTS(fs, CONJ(...equations)));
    return machine.discharge(values.reduce((so, [, value]) => PROVE_HYP(REFL(value), so), some));
  }
}
