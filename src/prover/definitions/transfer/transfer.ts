// Proof-producing transfer: from a formula to an equivalent one in which some types have given way to related ones.
import * as kernel from '../../../kernel/index.js';
import { MESON_TAC, PURE_REWRITE_CONV, REWRITE_TAC } from '../../automation/tactics.js';
import {
  ABS_CONV,
  BETA_CONV,
  continued,
  CONV_RULE,
  ETA_CONV,
  ONCE_DEPTH_CONV,
  ORELSEC,
  RAND_CONV,
  renamed,
  REWR_CONV,
  THENC,
  TOP_DEPTH_CONV,
  type Conv,
} from '../../rules/conversions.js';
import { constantOf, standardConstant } from '../../tactics/theory-commands.js';
import { standard } from '../../tactics/standard-theorems.js';
import { ProofError, show } from '../../rules/development.js';
import { ISPECL } from '../../rules/matching.js';
import { EQ_MP, REFL, TRANS } from '../../rules/equality.js';
import {
  abstractionOf,
  argumentsOf,
  call,
  CHOICE,
  functionOf,
  headOf,
  isImplies,
  rightOf,
  spine,
  variant,
  type Term,
  type Theorem,
  type Type,
} from '../../rules/terms.js';
import { BackwardRules, type Procedure } from '../../automation/engines/backward.js';
import { containerTheory } from '../../library/containers.js';
import { law, laws } from './judgements.js';

const INPUTS = {
  RELATOR: 1,
  RANGE: 1,
  BI_UNIQUE: 1,
  IS_EQUALITY: 1,
  TRANSFERS: 1,
  TRANSFERS_BY: 2,
  APPLIES: 1,
  COERCES: 2,
  GUARD: 1,
};

export const LOCALLY = '(∀x y. TRANSFERS x R y ⇒ TRANSFERS_BY (f x) S (g y))';

const basic = laws(containerTheory, () => {
  const meson = (text: string, ...names: string[]): Theorem => law(text, REWRITE_TAC(names), MESON_TAC());
  const contracted: Conv = (t) =>
    t.kind === 'abs' && t.variable.name === 'P'
      ? THENC(ABS_CONV(RAND_CONV(ETA_CONV)), ETA_CONV)(t)
      : undefined;
  const quantifier = (binder: string, bounded: string): Theorem =>
    CONV_RULE(
      ONCE_DEPTH_CONV(contracted),
      meson(
        `RELATOR ANY R ⇒ RANGE R A ⇒ TRANSFERS (λP. ${binder}x. P x) ((R ~> (=)) ~> (=)) (${bounded} A)`,
        'RANGE',
      ),
    );
  return {
    same: meson("TRANSFERS (t : 'a) (=) t"),
    equality: meson("RELATOR (t : 'a) (=)"),
    abstractions: [
      meson('(∀x. TRANSFERS_BY (f x) (=) (g x)) ⇒ TRANSFERS_BY (λx. f x) (=) g', 'FUN_EQ_THM'),
      meson('(∀x. TRANSFERS_BY (f x) S (g x)) ⇒ TRANSFERS_BY (λx. f x) ((=) ~> S) g'),
      meson(`${LOCALLY} ⇒ TRANSFERS_BY (λx. f x) (R ~> S) g`),
    ],
    general: [
      meson('TRANSFERS f Q g ⇒ APPLIES Q R S ⇒ TRANSFERS_BY x R y ⇒ TRANSFERS (f x) S (g y)'),
      meson('RELATOR (λx. f x) R ⇒ TRANSFERS_BY (λx. f x) R g ⇒ TRANSFERS (λx. f x) R g'),
      meson('TRANSFERS t Q u ⇒ COERCES Q R c ⇒ TRANSFERS_BY t R (c u)'),
      meson('RELATOR ANY R ⇒ RELATOR ANY S ⇒ RELATOR f (R ~> S)'),
      meson('APPLIES (R ~> S) R S'),
      meson('APPLIES (=) (=) (=)'),
      meson('COERCES R R (λu. u)'),
      meson('IS_EQUALITY Q ⇒ IS_EQUALITY R ⇒ COERCES Q R (λu. u)', 'IS_EQUALITY'),
      meson('IS_EQUALITY (=)', 'IS_EQUALITY'),
      meson('IS_EQUALITY R ⇒ IS_EQUALITY S ⇒ IS_EQUALITY (R ~> S)', 'IS_EQUALITY', 'FUN_REL', 'FUN_EQ_THM'),
      meson('RANGE (=) (λy. T)', 'RANGE'),
      meson('BI_UNIQUE (=)', 'BI_UNIQUE'),
      quantifier('∀', 'BALL'),
      quantifier('∃', 'BEX'),
      meson('RELATOR ANY R ⇒ BI_UNIQUE R ⇒ TRANSFERS (=) (R ~> R ~> (=)) (=)', 'BI_UNIQUE'),
      meson('RELATOR ANY R ⇒ TRANSFERS "if" ((=) ~> R ~> R ~> R) "if"'),
    ],
    tidying: ['(T ⇒ p) ⇔ p', 'T ∧ p ⇔ p', '(p ⇒ T) ⇔ T', "(∀x : 'a. T) ⇔ T"].map((text) => meson(text)),
  };
});

/** Unfolds a bounded quantifier, and keeps the name of its variable. */
const BOUNDED_CONV: Conv = (term) => {
  const name = ['BALL', 'BEX'].find((each) => headOf(term, 2) === standardConstant(each));
  const same = name && REWR_CONV(standard(name))(term);
  const body = name && rightOf(term);
  if (!same || !body || body.kind !== 'abs') return same || undefined;
  const quantified = rightOf(same.concl);
  return TRANS(
    same,
    REFL(call(functionOf(quantified), renamed(abstractionOf(quantified), variant(body.variable, [term])))),
  );
};

export const TIDY_CONV: Conv = (term) =>
  THENC(TOP_DEPTH_CONV(ORELSEC(BOUNDED_CONV, BETA_CONV)), PURE_REWRITE_CONV(basic().tidying))(term);

export function refuse(what: string, type: Type): never {
  throw new ProofError(`${what}, at the type ${show(type)}`, 'transfer');
}

export const noRule = (constant: Term, reason?: string): never =>
  refuse(
    `there is no transfer rule for ${constantOf(constant) === CHOICE ? 'choice (@)' : constantOf(constant).name}${reason ? `, ${reason}` : ''}`,
    constant.type,
  );

export const procedure = (
  name: string,
  solve: (t: Term, local: readonly Theorem[]) => Theorem | undefined,
): Procedure => ({ constant: standardConstant(name), solve: ([t], local) => solve(t!, local) });

/** The variable or constant that a transfer rule is for. */
function subjectOf(rule: Term): Term | undefined {
  if (isImplies(rule)) return subjectOf(rightOf(rule));
  return headOf(rule, 3) === standardConstant('TRANSFERS') ? spine(spine(rule).args[0]!).head : undefined;
}

export class Transfer {
  readonly rules = new BackwardRules(
    Object.entries(INPUTS).map(([name, inputs]) => ({ constant: standardConstant(name), inputs })),
  );

  /** `isOld` tells the types that are to give way. `fallback` may find a rule for a constant that has none. */
  constructor(
    readonly isOld: (type: Type) => boolean,
    fallback: (constant: Term) => Theorem | undefined = () => undefined,
  ) {
    const { same, equality, abstractions, general } = basic();
    this.rules.add(
      ...abstractions,
      procedure('TRANSFERS_BY', (t) =>
        t.kind === 'abs' ? refuse('an abstraction cannot be transferred', t.type) : undefined,
      ),
      ...general,
      procedure('TRANSFERS', (t) => (t.kind === 'const' ? (fallback(t) ?? noRule(t)) : undefined)),
    );
    this.#first = [
      procedure('TRANSFERS', (t, local) => {
        const atoms = kernel.atomsOf(t);
        return atoms.some(({ type }) => this.affects(type)) ||
          local.some(({ concl }) => (atoms as readonly Term[]).includes(subjectOf(concl)!))
          ? undefined
          : ISPECL([t], same);
      }),
      procedure('RELATOR', (t) => (this.affects(t.type) ? undefined : ISPECL([t], equality))),
    ];
    this.add();
  }

  /** What has none of the old types stays as it is, unless a local rule is about a part of it. */
  readonly #first: readonly Procedure[];

  affects(type: Type): boolean {
    return this.isOld(type) || argumentsOf(type).some((each) => this.affects(each));
  }

  add(...rules: readonly (Theorem | Procedure)[]): this {
    this.rules.add(...this.#first, ...rules);
    return this;
  }

  /** The relation for the type of a term. */
  relationOf(t: Term): Term {
    const found = this.rules.solve(standardConstant('RELATOR'), t);
    return found ? rightOf(found.concl) : refuse('there is no relator', t.type);
  }

  /** ⊢ TRANSFERS t R u, or if R is given ⊢ TRANSFERS_BY t R u */
  of(t: Term, local: readonly Theorem[] = [], R?: Term): Theorem {
    const found = R
      ? this.rules.solveWith(local, standardConstant('TRANSFERS_BY'), t, R)
      : this.rules.solveWith(local, standardConstant('TRANSFERS'), t);
    if (!found) throw new ProofError(`this cannot be transferred: ${show(t)}`, 'transfer');
    return found;
  }

  /** ⊢ p ⇔ the transferred formula */
  equivalence(p: Term): Theorem {
    return continued(CONV_RULE(REWR_CONV(standard('TRANSFERS')), this.of(p)), TIDY_CONV);
  }

  theorem(given: Theorem): Theorem {
    return EQ_MP(this.equivalence(given.concl), given);
  }
}
