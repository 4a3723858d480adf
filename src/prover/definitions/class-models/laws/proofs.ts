// Proofs of the laws of casts and type tests. Each class is taken apart a few times, and then each pair costs a few steps.
import { continued, REWR_CONV } from '../../../rules/conversions.js';
import { current } from '../../../rules/development.js';
import { AP_TERM, BETA, EQ_MP, INST, PROVE_HYP, REFL, SYM, TRANS } from '../../../rules/equality.js';
import { MATCH_MP } from '../../../rules/matching.js';
import {
  CONJ,
  CONJUNCTS,
  DISCH,
  DISJ1,
  DISJ2,
  EXISTS,
  GEN,
  MP,
  SPEC,
  UNDISCH,
} from '../../../rules/natural-deduction.js';
import {
  call,
  domainOf,
  equation,
  exists,
  F,
  functionOf,
  generic,
  lambda,
  leftOf,
  or,
  rightOf,
  variable,
  type Term,
  type Theorem,
} from '../../../rules/terms.js';
import { standard } from '../../../tactics/standard-theorems.js';
import { standardType, theorem } from '../../../tactics/theory-commands.js';
import { dataTypeOf } from '../../../tactics/data-types.js';
import { std } from '../../tuples-and-sums.js';
import { castLemmas } from './lemmas.js';
import { ROOT, type ClassModel } from '../class-table.js';
import { joined } from '../environment.js';

function memoised<Names extends string[], V>(make: (...names: Names) => V): (...names: Names) => V {
  const known = new Map<string, V>();
  return (...names) => {
    const key = names.join();
    return known.get(key) ?? known.set(key, make(...names)).get(key)!;
  };
}

const constant = (name: string, what: string): Term => generic(current().scope.constant(`${name}::${what}`));
const definition = (name: string, what: string): Theorem => theorem(`${name}::${what}_def`);
const applied = (name: string, what: string, same: Theorem): Theorem => AP_TERM(constant(name, what), same);
const from = (lemma: Theorem, ...premises: readonly Theorem[]): Theorem =>
  premises.reduce((so, premise) => MATCH_MP(so, premise), lemma);

const number = (): Term => variable('n', standardType('num'));
/** The x that a class's laws speak of. */
export const subjectOf = (name: string): Term => variable('x', domainOf(constant(name, 'up').type));
const raised = (name: string): Term => call(constant(name, 'up'), subjectOf(name));
const kept = (name: string, what: string, x: Term): Term => std('ocl_keep', [constant(name, what), x]);
const value = (x: Term): Term => std('Val', [x]);

export const together = (theorems: readonly Theorem[]): Theorem => joined(theorems, CONJ, CONJ());

/** Each theorem is about the `subjectOf` the first class that is named. The current theory must have the classes' definitions. */
export class CastProofs {
  constructor(readonly model: ClassModel) {}

  /** The equations of `widen`, `narrow` or `is`, by the real class of the argument. */
  readonly #clauses = memoised((name: string, what: string) => {
    const actuals = this.model.descendants(what === 'widen' ? name : ROOT);
    return new Map(CONJUNCTS(definition(name, what)).map((each, i) => [actuals[i]!, each]));
  });

  readonly #clause = memoised((name: string, what: string, actual: string) =>
    SPEC(number(), this.#clauses(name, what).get(actual)!),
  );

  readonly #keepValue = memoised(() => REWR_CONV(CONJUNCTS(standard('ocl_keep_def'))[2]!));

  /** From ⊢ t = Val r, where r really is of the class `actual`, works out `ocl_keep f t` for a class's `widen` or `narrow`. */
  #through(name: string, what: string, actual: string, same: Theorem): Theorem {
    const keep = functionOf(kept(name, what, leftOf(same.concl)));
    return TRANS(continued(AP_TERM(keep, same), this.#keepValue()), this.#clause(name, what, actual));
  }

  /** ⊢ ∀r. claim, for the references of a class, from the goal for each real class. */
  #ofAll(name: string, claim: (r: Term) => Term, prove: (actual: string, goal: Term) => Theorem): Theorem {
    const r = variable('r', domainOf(constant(name, 'widen').type));
    const [{ constructors, induction }, P] = [dataTypeOf(r.type)!, lambda([r], claim(r))];
    const cases = this.model.descendants(name).map((actual, i) => {
      const goal = BETA(call(P, call(constructors[i]!, number())));
      return GEN(number(), EQ_MP(SYM(goal), prove(actual, rightOf(goal.concl))));
    });
    return GEN(r, EQ_MP(BETA(call(P, r)), SPEC(r, MP(SPEC(P, induction!), CONJ(...cases)))));
  }

  /** What a cast or a test gives for invalid, and for null. */
  readonly #strict = memoised((name: string, what: string) =>
    CONJUNCTS(from(castLemmas()[what === 'oclIsTypeOf' ? 'tests' : 'keeps'], definition(name, what))),
  );

  /** ⊢ ∀x. asType (up x) = x */
  readonly #back = memoised((name: string) => {
    const each = this.#ofAll(
      name,
      (r) => equation(kept(name, 'narrow', call(constant(name, 'widen'), r)), value(r)),
      (actual) => this.#through(name, 'narrow', actual, this.#clause(name, 'widen', actual)),
    );
    return from(castLemmas().back, definition(name, 'up'), definition(name, 'oclAsType'), each);
  });

  /** ⊢ ∀y. isKindOf y = Val T ⇒ up (asType y) = y */
  readonly #ofKind = memoised((name: string) => {
    const each = this.#ofAll(
      ROOT,
      (r) => {
        const narrowed = call(constant(name, 'narrow'), r);
        return or(
          equation(narrowed, std('Invalid', [], narrowed.type)),
          equation(kept(name, 'widen', narrowed), value(r)),
        );
      },
      (actual, goal) => {
        const narrowed = this.#clause(name, 'narrow', actual);
        return this.model.isKindOf(actual, name)
          ? DISJ2(leftOf(goal), this.#through(name, 'widen', actual, narrowed))
          : DISJ1(narrowed, rightOf(goal));
      },
    );
    const definitions = ['up', 'oclAsType', 'oclIsKindOf'].map((what) => definition(name, what));
    return from(castLemmas().ofKind, ...definitions, each);
  });

  /** ⊢ above.up (above.asType (up x)) = up x: by cases for the parent, and from there by transitivity. */
  readonly #within: (name: string, above: string) => Theorem = memoised((name: string, above: string) => {
    if (above === name) return applied(name, 'up', SPEC(subjectOf(name), this.#back(name)));
    const parent = this.model.ancestors(name)[1]!;
    if (above === parent) return SPEC(subjectOf(name), this.#withinParent(name, parent));
    const step = this.#within(name, parent);
    const further = INST([[subjectOf(parent), rightOf(leftOf(step.concl))]], this.#within(parent, above));
    return TRANS(SYM(applied(above, 'up', applied(above, 'oclAsType', step))), further, step);
  });

  #withinParent(name: string, parent: string): Theorem {
    const each = this.#ofAll(
      name,
      (r) => {
        const widened = call(constant(name, 'widen'), r);
        return equation(kept(parent, 'widen', kept(parent, 'narrow', widened)), widened);
      },
      (actual) => {
        const widened = this.#clause(name, 'widen', actual);
        const narrowed = this.#through(parent, 'narrow', actual, widened);
        return TRANS(this.#through(parent, 'widen', actual, narrowed), SYM(widened));
      },
    );
    const definitions = [definition(parent, 'up'), definition(parent, 'oclAsType'), definition(name, 'up')];
    return from(castLemmas().ofChild, ...definitions, each);
  }

  /** The lemma `fails` for the test of this type, which still needs a cast. */
  readonly #failing = memoised((name: string) => {
    const own = rightOf(leftOf(this.#clause(name, 'is', name).concl));
    const each = this.#ofAll(
      ROOT,
      (r) => or(equation(call(constant(name, 'is'), r), F), exists([number()], equation(r, own))),
      (actual, goal) =>
        actual === name
          ? DISJ2(leftOf(goal), EXISTS(rightOf(goal), number(), REFL(own)))
          : DISJ1(this.#clause(name, 'is', actual), rightOf(goal)),
    );
    return from(castLemmas().fails, definition(name, 'oclIsTypeOf'), each);
  });

  /** ⊢ ∀y. ocl_defined y = Val T ⇒ actual.isTypeOf y = Val T ⇒ target.asType y = Invalid */
  readonly #fails = memoised((actual: string, target: string) =>
    from(
      this.#failing(actual),
      definition(target, 'oclAsType'),
      this.#clauses(target, 'narrow').get(actual)!,
    ),
  );

  /** ⊢ ∀x. ocl_defined x = Val T ⇒ ocl_defined (up x) = Val T */
  readonly #defined = memoised((name: string) =>
    from(castLemmas().defined, this.#back(name), CONJ(...this.#strict(name, 'oclAsType'))),
  );

  readonly #decided = memoised((name: string) => from(castLemmas().decided, definition(name, 'oclIsTypeOf')));

  readonly #otherTypes = memoised((name: string) =>
    from(castLemmas().otherType, this.#back(name), this.#defined(name)),
  );

  /** ocl_defined x = Val T ⊢ actual.isTypeOf x = Val T ⇒ no cast of x to a class below is valid, for an x of the root. */
  readonly #failures = memoised((actual: string) => {
    const casts = this.model
      .descendants(actual)
      .filter((below) => below !== actual)
      .map((below) => UNDISCH(SPEC(subjectOf(ROOT), this.#fails(actual, below))));
    const invalid = casts.map((each) => from(castLemmas().notValid, UNDISCH(each)));
    return DISCH(leftOf(casts[0]!.concl), together(invalid));
  });

  /** From ⊢ y = up x, gives ⊢ asType y = x. */
  #returned(name: string, same: Theorem): Theorem {
    return TRANS(applied(name, 'oclAsType', same), SPEC(subjectOf(name), this.#back(name)));
  }

  upAndDown(name: string, above: string): Theorem {
    return this.#returned(name, this.#within(name, above));
  }

  downAndUp(name: string, below: string): Theorem {
    const ofKind = SPEC(raised(name), this.#ofKind(below));
    return DISCH(leftOf(ofKind.concl), this.#returned(name, UNDISCH(ofKind)));
  }

  /** For invalid, and for null. */
  invalidAndNull(name: string, other: string): Theorem[] {
    return this.#strict(name, 'up').map((same, i) =>
      CONJ(
        ...['oclAsType', 'oclIsTypeOf'].map((what) =>
          TRANS(applied(other, what, same), this.#strict(other, what)[i]!),
        ),
      ),
    );
  }

  otherType(name: string, other: string): Theorem {
    return SPEC(
      subjectOf(name),
      from(this.#otherTypes(name), this.#decided(other), this.#fails(other, name)),
    );
  }

  failedCasts(name: string, actual: string): Theorem {
    const defined = SPEC(subjectOf(name), this.#defined(name));
    const failures = INST([[subjectOf(ROOT), raised(name)]], this.#failures(actual));
    return DISCH(leftOf(defined.concl), PROVE_HYP(UNDISCH(defined), failures));
  }
}
