// The constants that transfer speaks of. Their laws are proved when they are first needed.
import { once } from '../../../../spec/semantics/carrier.js';
import { REWRITE_TAC } from '../../automation/tactics.js';
import { constantOf, newDefinition, save } from '../../tactics/theory-commands.js';
import { standard } from '../../tactics/standard-theorems.js';
import { current, Development, within } from '../../rules/development.js';
import { prove, proveFrom, type Steps } from '../../tactics/goals.js';
import { DISCH, GEN_ALL, GENL } from '../../rules/natural-deduction.js';
import { ASSUME, EQ_MP, PROVE_HYP, SYM } from '../../rules/equality.js';
import { CONV_RULE, REWR_CONV } from '../../rules/conversions.js';
import { call, functionOf, leftOf, rightOf, type Term, type Theorem } from '../../rules/terms.js';
import { std } from '../tuples-and-sums.js';

const DEFINITIONS = {
  ANY: "ANY = @x : 'a. T",
  BALL: "BALL A P ⇔ ∀x : 'a. A x ⇒ P x",
  BEX: "BEX A P ⇔ ∃x : 'a. A x ∧ P x",
  FUN_REL: "FUN_REL R S (f : 'a -> 'c) (g : 'b -> 'd) ⇔ ∀x y. R x y ⇒ S (f x) (g y)",
  SET_REL: "SET_REL R s t ⇔ (∀x : 'a. s x ⇒ ∃y. R x y ∧ t y) ∧ ∀y : 'b. t y ⇒ ∃x. R x y ∧ s x",
  // The relation for the type of x.
  RELATOR: "RELATOR (x : 'a) (R : 'a -> 'b -> bool) ⇔ T",
  RANGE: "RANGE R A ⇔ (∀x : 'a. ∃y : 'b. R x y) ∧ ∀y. A y ⇔ ∃x. R x y",
  BI_UNIQUE: "BI_UNIQUE R ⇔ ∀(x : 'a) (y : 'b) u v. R x y ∧ R u v ⇒ (x = u ⇔ y = v)",
  IS_EQUALITY: "IS_EQUALITY R ⇔ ∀x y : 'a. R x y ⇔ x = y",
  // Both say that R relates t to u. The first finds R, and the second is told it.
  TRANSFERS: "TRANSFERS (t : 'a) R (u : 'b) ⇔ R t u",
  TRANSFERS_BY: "TRANSFERS_BY (t : 'a) R (u : 'b) ⇔ R t u",
  APPLIES: "APPLIES Q R S ⇔ ∀(f : 'a -> 'c) (g : 'b -> 'd). Q f g ⇒ FUN_REL R S f g",
  COERCES: "COERCES Q R c ⇔ ∀(t : 'a) (u : 'b). Q t u ⇒ R t (c u : 'b)",
  SETOID_ISO:
    "SETOID_ISO A E (f : 'a -> 'b) ⇔ (∀x y. A x ∧ A y ⇒ (E x y ⇔ f x = f y)) ∧ ∀y. ∃x. A x ∧ f x = y",
  GRAPH: "GRAPH A (f : 'a -> 'b) x y ⇔ A x ∧ f x = y",
  // What may be assumed where a term stands.
  GUARD: 'GUARD p ⇔ p',
  // Labels for the facts of forward rules.
  RESPECTS: "RESPECTS (c : 'a) p ⇔ p",
  OF_TERMS: 'OF_TERMS p ⇔ p',
};

export const TRANSFER_NAMES = Object.keys(DEFINITIONS);

/** Those that a user's own rules are made of. */
export const TRANSFER_SHOWN = 'FUN_REL SET_REL RELATOR RANGE BI_UNIQUE TRANSFERS SETOID_ISO GRAPH ANY';

export function transferDefinitions(): void {
  for (const [name, text] of Object.entries(DEFINITIONS)) save(name, newDefinition(text));
}

/** Proves laws about these constants in a theory of the library, all of whose names can then be written. */
export const laws = <T>(library: () => Development, prove: () => T): (() => T) =>
  once(() => {
    const development = new Development('transfer', [library()]);
    for (const name of TRANSFER_NAMES) development.scope.reveal(name);
    return within(development, prove);
  });

/** `~>` is FUN_REL. The tactic gets the claim with the judgements unfolded. */
export function law(text: string, ...steps: Steps): Theorem {
  current().scope.fixities.set('FUN_REL', { precedence: 15, groups: 'right' });
  const unfolding = [
    'RELATOR',
    'TRANSFERS',
    'TRANSFERS_BY',
    'APPLIES',
    'COERCES',
    'BALL',
    'BEX',
    'FUN_REL',
    'GUARD',
  ];
  return GEN_ALL(prove(text.replaceAll('~>', 'FUN_REL'), REWRITE_TAC(unfolding), ...steps));
}

/** What a judgement says. */
export const meant = (judgement: Theorem): Theorem =>
  CONV_RULE(REWR_CONV(standard(constantOf(judgement.concl).name)), judgement);

/** A judgement, from what it says. */
export const judged = (name: string, args: readonly Term[], fact: Theorem): Theorem =>
  EQ_MP(SYM(REWR_CONV(standard(name))(std(name, args))!), fact);

/** The t, R and u of R t u. */
export const partsOf = (related: Term): [Term, Term, Term] => [
  leftOf(related),
  functionOf(functionOf(related)),
  rightOf(related),
];

export const transfers = (related: Theorem): Theorem => judged('TRANSFERS', partsOf(related.concl), related);

/** From R₁ x₁ y₁, … ⊢ S (f x₁ …) (g y₁ …), gives ⊢ TRANSFERS f (R₁ ~> … ~> S) g. */
export const asRule = (premises: readonly Term[], related: Theorem): Theorem =>
  transfers(
    premises.reduceRight((so, premise) => {
      const [[x, R, y], [left, S, right]] = [partsOf(premise), partsOf(so.concl)];
      return judged('FUN_REL', [R, S, functionOf(left), functionOf(right)], GENL([x, y], DISCH(premise, so)));
    }, related),
  );

/** Rᵢ xᵢ yᵢ for each i. */
export const relating = (Rs: readonly Term[], xs: readonly Term[], ys: readonly Term[]): Term[] =>
  Rs.map((R, i) => call(R, xs[i]!, ys[i]!));

/** Proves a claim with what these theorems say as the assumptions. */
export const fromFacts = (theorems: readonly Theorem[], claim: Term, ...steps: Steps): Theorem =>
  theorems.reduce(
    (so, each) => PROVE_HYP(each, so),
    proveFrom(
      theorems.map(({ concl }) => ASSUME(concl)),
      claim,
      ...steps,
    ),
  );
