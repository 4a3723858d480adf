// Functions by recursion along a well-founded relation, in the manner of Slind's TFL.
import { once } from '../../../../spec/semantics/carrier.js';
import { ASM_MESON_TAC, ASM_SIMP_TAC, PURE_REWRITE_TAC, SIMP_TAC } from '../../automation/tactics.js';
import { bool_ss } from '../../library/bool.js';
import { wellFoundedTheory } from '../../library/well-founded.js';
import { CONV_RULE, REWR_CONV } from '../../rules/conversions.js';
import { within } from '../../rules/development.js';
import {
  AP_TERM,
  ASSUME,
  EQ_MP,
  INST,
  PROVE_HYP,
  REFL,
  SUBST_IN,
  substituted,
  SYM,
  TRANS,
  unfolded,
} from '../../rules/equality.js';
import { ISPECL, matching } from '../../rules/matching.js';
import {
  CHOOSEL,
  CONJ,
  DISCH,
  EXISTSL,
  GEN,
  GENL,
  MP,
  SPEC,
  SPECL,
  split,
} from '../../rules/natural-deduction.js';
import {
  allOf,
  and,
  bool,
  call,
  equation,
  exists,
  forall,
  fresh,
  fun,
  given,
  implies,
  lambda,
  leftOf,
  rightOf,
  variable,
  variant,
  type Term,
  type Theorem,
} from '../../rules/terms.js';
import { ACCEPT_TAC, by, CONJ_TAC, EXISTS_TAC, STRIP_TAC } from '../../tactics/connectives.js';
import { ALL_TAC, FIRST_ASSUM, prove, proved, REPEAT, THEN, type Tactic } from '../../tactics/goals.js';
import { MATCH_MP_TAC, PAT_ASSUM } from '../../tactics/resolution.js';
import { standard } from '../../tactics/standard-theorems.js';
import { codingRules, over } from '../tuples-and-sums.js';
import { atCall, callsIn, whereCalled, type Call, type Congruences } from './calls.js';
import { decoded, type Family } from './family.js';
import { functionByRows } from './rows.js';

export interface Recursive {
  /** ⊢ ∃fs. an equation for each row */
  readonly existence: Theorem;
  /** The functions are free in it if a call is nested, and their equations may be its hypothesis. */
  readonly induction: Theorem;
  /** Whether some call fits a left side as it stands, so that rewriting might not end. */
  readonly loops: boolean;
}

/** That the calls go down. */
export interface Descent {
  /** ⊢ WF R */
  readonly wellFounded: Theorem;
  /** Of a single function: a relation between its packed arguments and its value. */
  readonly invariant?: Term;
  /** For each row, that each call is smaller, and then that the body keeps the invariant. They may assume it further down. */
  readonly rows: readonly { readonly smaller: readonly Theorem[]; readonly kept?: Theorem }[];
}

/** The recursion theorem, where a step may rely on what holds of the values below it. */
const withInvariant = once(() =>
  within(wellFoundedTheory(), () =>
    prove(
      `∀R H I. WF R ∧ (∀(f : 'a -> 'b) g x. (∀z. R z x ⇒ f z = g z) ⇒ (∀z. R z x ⇒ I z (f z)) ⇒ H f x = H g x ∧ I x (H f x)) ⇒
         ∃f. ∀x. f x = H f x`,
      REPEAT(STRIP_TAC),
      by(
        "∃f : 'a -> 'b. ∀x. f x = H (λz. if R z x then f z else @y. T) x",
        MATCH_MP_TAC(standard('WF_REC')),
        EXISTS_TAC('R'),
        PAT_ASSUM("∀(f : 'a -> 'b) (g : 'a -> 'b). p f g", () => ASM_SIMP_TAC(bool_ss())),
      ),
      by(
        "∃c. (∀x : 'a. f x = H (c x : 'a -> 'b) x) ∧ ∀x z : 'a. R z x ⇒ (c x z : 'b) = f z",
        EXISTS_TAC("λ(x : 'a) (z : 'a). if R z x then f z else @y : 'b. T"),
        CONJ_TAC,
        [THEN(PURE_REWRITE_TAC(), FIRST_ASSUM(ACCEPT_TAC)), SIMP_TAC(bool_ss())],
      ),
      PAT_ASSUM('∀x. f x = H (λz. p z x) x', () => ALL_TAC),
      by(
        "∀x : 'a. I x (f x : 'b)",
        FIRST_ASSUM((ordered) => MATCH_MP_TAC(CONV_RULE(REWR_CONV(standard('WF')), ordered))),
        ASM_MESON_TAC(),
      ),
      EXISTS_TAC('f'),
      ASM_MESON_TAC(),
    ),
  ),
);

const discharged = (theorem: Theorem, proofs: readonly Theorem[]): Theorem =>
  proofs.reduce((so, proof) => PROVE_HYP(proof, so), theorem);

export class Recursion {
  /** For each row. */
  readonly calls: readonly (readonly Call[])[];
  readonly #same: readonly Theorem[];

  constructor(
    readonly family: Family,
    congruences: Congruences,
  ) {
    const found = family.rows.map(({ body, pattern }) =>
      callsIn(family.members, body, [pattern], congruences),
    );
    [this.calls, this.#same] = [found.map(({ calls }) => calls), found.map(({ same }) => same)];
  }

  /** That a call's arguments are smaller than its row's. */
  condition(R: Term, row: number, found: Call): Term {
    return whereCalled(
      found,
      call(R, this.family.packed(found.j, found.args), this.family.rows[row]!.pattern),
    );
  }

  /** Proves a claim about a row, in which its variables are free. */
  shown(row: number, claim: Term, tactic: Tactic): Theorem {
    const xs = this.family.rows[row]!.pattern.freeVariables;
    return SPECL(xs, proved(forall(xs, claim), PURE_REWRITE_TAC(codingRules()), tactic));
  }

  /** That a claim holds of those arguments of a function that are below the pattern. */
  #below(R: Term, pattern: Term, j: number, claim: Term): Term {
    const { xs } = this.family.members[j]!;
    return forall(xs, implies(call(R, this.family.packed(j, xs), pattern), claim));
  }

  /** λxs. invariant xs (f xs) */
  #satisfying(invariant: Term): Term {
    const { f, xs } = this.family.members[0]!;
    return lambda(xs, call(invariant, this.family.packed(0, xs), call(f, ...xs)));
  }

  /** From ⊢ WF R. It throws unless the tactic shows that each call goes down in R. */
  descent(wellFounded: Theorem, tactic: Tactic, invariant?: Term): Descent {
    const [R, { xs }] = [rightOf(wellFounded.concl), this.family.members[0]!];
    const rows = this.family.rows.map(({ pattern, body }, i) => {
      const known: Theorem[] = [];
      const show = (claim: Term): Theorem =>
        MP(
          this.shown(
            i,
            known.reduceRight((rest, { concl }) => implies(concl, rest), claim),
            tactic,
          ),
          ...known,
        );
      const below = invariant && ASSUME(this.#below(R, pattern, 0, call(this.#satisfying(invariant), ...xs)));
      const smaller = this.calls[i]!.map((found) => {
        const proof = show(this.condition(R, i, found));
        if (below) known.push(atCall(found, proof, (less) => MP(SPECL(found.args, below), less)));
        return proof;
      });
      return { smaller, kept: invariant && show(call(invariant, pattern, body)) };
    });
    return { wellFounded, invariant, rows };
  }

  /** The equation of each row that is no gap. */
  #equations(): Term[] {
    return this.family.rows.flatMap(({ j, args, pattern, body, isGap }) =>
      isGap ? [] : [forall(pattern.freeVariables, equation(call(this.family.members[j]!.f, ...args), body))],
    );
  }

  #existence({ wellFounded, invariant, rows: descents }: Descent): Theorem {
    const [{ family }, R] = [this, rightOf(wellFounded.concl)];
    const { members, rows, cover, domain } = family;
    const type = fun(domain, family.packedResult(rows[0]!.j, rows[0]!.body).type);
    const [g, k, z, H] = [fresh(type), fresh(type), fresh(domain), fresh(fun(type, type))];
    const [gs, ks] = [family.through(g), family.through(k)];
    const versions = members.flatMap(({ f, other }, j) => [[f, gs[j]!] as const, [other, ks[j]!] as const]);
    const results = rows.map(({ j, body }) => family.packedResult(j, substituted(versions, body)));
    const functional = CONV_RULE(
      REWR_CONV(standard('SKOLEM_THM')),
      GEN(g, functionByRows(cover.rows, results)),
    );
    const inside = (context: (hole: Term) => Term, same: Theorem): Theorem =>
      SUBST_IN(
        over(leftOf(same.concl).type, (hole) => equation(context(leftOf(same.concl)), context(hole))),
        same,
        REFL(context(leftOf(same.concl))),
      );
    const smallerThan = (x: Term, claim: Term): Term => forall([z], implies(call(R, z, x), claim));
    const agree = (x: Term): Term => smallerThan(x, equation(call(g, z), call(k, z)));
    const holds = (x: Term): Term => smallerThan(x, call(invariant!, z, call(g, z)));
    const step = (x: Term): Term => {
      const same = equation(call(H, g, x), call(H, k, x));
      return implies(
        agree(x),
        invariant ? implies(holds(x), and(same, call(invariant, x, call(H, g, x)))) : same,
      );
    };
    return CHOOSEL([H], functional, (all) => {
      const unfold = (at: Term, i: number): Theorem =>
        SPECL(rows[i]!.pattern.freeVariables, split(rows.length, SPEC(at, all))[i]!);
      const respects = cover.exhaust(step, ({ pattern }, i) => {
        const { smaller, kept } = descents[i]!;
        /** What is assumed of g below the pattern, for one of the functions. */
        const lowered = (assumed: Term, j: number, rule: (fact: Theorem) => Theorem): Theorem => {
          const { xs } = members[j]!;
          const less = call(R, family.packed(j, xs), pattern);
          return GENL(xs, DISCH(less, rule(MP(SPEC(family.packed(j, xs), ASSUME(assumed)), ASSUME(less)))));
        };
        const at = (fn: Term, j: number): Theorem => unfolded(REFL(fn), ...members[j]!.xs);
        const agreed = members.map((_, j) =>
          lowered(agree(pattern), j, (same) =>
            TRANS(
              at(gs[j]!, j),
              inside((hole) => family.projection(j, hole), same),
              SYM(at(ks[j]!, j)),
            ),
          ),
        );
        const agreements = this.calls[i]!.map((found, c) => {
          const { f, other, xs } = members[found.j]!;
          const below = ASSUME(
            this.#below(R, pattern, found.j, equation(call(f, ...xs), call(other, ...xs))),
          );
          return atCall(found, smaller[c]!, (less) => MP(SPECL(found.args, below), less));
        });
        const bodies = discharged(INST(versions, discharged(this.#same[i]!, agreements)), agreed);
        const same = TRANS(
          unfold(g, i),
          inside((hole) => family.packedResult(rows[i]!.j, hole), bodies),
          SYM(unfold(k, i)),
        );
        if (!invariant) return DISCH(agree(pattern), same);
        const satisfied = lowered(holds(pattern), 0, (fact) => {
          const first = at(substituted(versions, this.#satisfying(invariant)), 0);
          return EQ_MP(
            SYM(TRANS(first, AP_TERM(call(invariant, family.packed(0, members[0]!.xs)), at(gs[0]!, 0)))),
            fact,
          );
        });
        const keeps = EQ_MP(AP_TERM(call(invariant, pattern), SYM(unfold(g, i))), INST(versions, kept!));
        return DISCH(agree(pattern), DISCH(holds(pattern), PROVE_HYP(satisfied, CONJ(same, keeps))));
      });
      const principle = invariant
        ? ISPECL([R, H, invariant], withInvariant())
        : ISPECL([R, H], standard('WF_REC'));
      return CHOOSEL([g], MP(principle, CONJ(wellFounded, GENL([g, k], respects))), (fixed) => {
        const equations = rows.flatMap(({ j, args, pattern, body, isGap }, i) => {
          if (isGap) return [];
          const value = inside(
            (hole) => family.projection(j, hole),
            TRANS(SPEC(pattern, fixed), unfold(g, i)),
          );
          const whole = TRANS(
            unfolded(REFL(gs[j]!), ...args),
            value,
            family.unpacking(j, substituted(versions, body)),
          );
          return [GENL(pattern.freeVariables, whole)];
        });
        return EXISTSL(
          exists(
            members.map(({ f }) => f),
            allOf(this.#equations()),
          ),
          gs,
          CONJ(...equations),
        );
      });
    });
  }

  /** ⊢ ∀xs. Pⱼ xs for each function, from a proof of each row that may use them below its pattern. */
  #inducted(
    wellFounded: Theorem,
    Ps: readonly Term[],
    prove: (row: number, below: readonly Theorem[]) => Theorem,
  ): Theorem[] {
    const [{ family }, R] = [this, rightOf(wellFounded.concl)];
    const holes = Ps.map(({ type }) => fresh(type));
    const filled = holes.map((hole, j) => [hole, Ps[j]!] as const);
    const open = family.dispatch((j, args) => call(holes[j]!, ...args));
    const [Q, y] = [substituted(filled, open), fresh(family.domain)];
    const same = family.members.map(({ xs }, j) =>
      GENL(xs, INST(filled, decoded(call(open, family.packed(j, xs))))),
    );
    const unpacked = (j: number, fact: (packed: Term) => Theorem): Theorem => {
      const { xs } = family.members[j]!;
      return EQ_MP(SPECL(xs, same[j]!), fact(family.packed(j, xs)));
    };
    const below = (x: Term): Term => forall([y], implies(call(R, y, x), call(Q, y)));
    const step = family.cover.exhaust(
      (x) => implies(below(x), call(Q, x)),
      ({ pattern }, i) => {
        const hypotheses = family.members.map(({ xs }, j) => {
          const less = call(R, family.packed(j, xs), pattern);
          return GENL(
            xs,
            DISCH(
              less,
              unpacked(j, (v) => MP(SPEC(v, ASSUME(below(pattern))), ASSUME(less))),
            ),
          );
        });
        const { j, args } = family.rows[i]!;
        return DISCH(below(pattern), EQ_MP(SYM(SPECL(args, same[j]!)), prove(i, hypotheses)));
      },
    );
    const everywhere = MP(SPEC(Q, CONV_RULE(REWR_CONV(standard('WF')), wellFounded)), step);
    return family.members.map(({ xs }, j) =>
      GENL(
        xs,
        unpacked(j, (v) => SPEC(v, everywhere)),
      ),
    );
  }

  /** Whatever satisfies the equations has the invariant. No row is a gap, as nothing can be shown of one. */
  #invariance({ wellFounded, rows: descents }: Descent, invariant: Term): Theorem {
    const [{ rows }, P] = [this.family, this.#satisfying(invariant)];
    const equations = split(rows.length, ASSUME(allOf(this.#equations())));
    return this.#inducted(wellFounded, [P], (i, [below]) => {
      const { pattern, args } = rows[i]!;
      const value = AP_TERM(call(invariant, pattern), SPECL(pattern.freeVariables, equations[i]!));
      return EQ_MP(SYM(TRANS(unfolded(REFL(P), ...args), value)), PROVE_HYP(below!, descents[i]!.kept!));
    })[0]!;
  }

  #induction(descent: Descent): Theorem {
    const [{ members, rows }, { wellFounded, invariant }] = [this.family, descent];
    const taken = [
      ...rows.flatMap(({ body, pattern }) => [body, pattern]),
      ...this.calls.flat().flatMap(({ variables }) => variables),
    ];
    const Ps = members.map(({ xs }, j) =>
      variant(
        variable(members.length > 1 ? `P${j + 1}` : 'P', fun(...xs.map(({ type }) => type), bool)),
        taken,
      ),
    );
    const steps = ASSUME(
      allOf(
        rows.map(({ j, args, pattern }, i) => {
          const hypotheses = this.calls[i]!.map((found) =>
            whereCalled(found, call(Ps[found.j]!, ...found.args)),
          );
          return forall(pattern.freeVariables, given(hypotheses, call(Ps[j]!, ...args)));
        }),
      ),
    );
    const [{ xs }, always] = [members[0]!, invariant && this.#invariance(descent, invariant)];
    const all = this.#inducted(wellFounded, Ps, (i, below) => {
      const { pattern } = rows[i]!;
      const known = this.calls[i]!.map((found, c) =>
        atCall(found, descent.rows[i]!.smaller[c]!, (less) => MP(SPECL(found.args, below[found.j]!), less)),
      );
      const holds = MP(
        SPECL(pattern.freeVariables, split(rows.length, steps)[i]!),
        ...(known.length > 0 ? [CONJ(...known)] : []),
      );
      const less = call(rightOf(wellFounded.concl), this.family.packed(0, xs), pattern);
      return always ? PROVE_HYP(GENL(xs, DISCH(less, SPECL(xs, always))), holds) : holds;
    });
    return GENL(Ps, DISCH(steps.concl, CONJ(...all)));
  }

  /** A guarded call fits a left side of its own function, or one from which such calls lead back to it. */
  #loops(): boolean {
    const { family } = this;
    const fitting = ({ j, args }: Call): number[] =>
      [...family.rows.keys()].filter((i) => matching(family.rows[i]!.pattern, family.packed(j, args)));
    return this.calls.some((calls, i) =>
      calls.some((found) => {
        const reached = new Set(found.guards.length > 0 ? fitting(found) : []);
        for (const row of reached) for (const next of this.calls[row]!.flatMap(fitting)) reached.add(next);
        return [...reached].some((row) => family.rows[row]!.j === family.rows[i]!.j);
      }),
    );
  }

  along(descent: Descent): Recursive {
    return { existence: this.#existence(descent), induction: this.#induction(descent), loops: this.#loops() };
  }
}
