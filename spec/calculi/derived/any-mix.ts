// HOL Light's ten rules, derived from whichever rules of the catalogue a kernel has. Each has a list of ways, of which
// the first that works is taken.
import { instantiateType, type TypeSubstitution } from '../../language/instance.js';
import { forall, implies } from '../../language/logic.js';
import { termsOf } from '../../language/sequent.js';
import { instantiate, type Substitution } from '../../language/substitution.js';
import {
  abs,
  app,
  atoms,
  distinctTerms,
  equation,
  equationSides,
  freeVariables,
  isFreeIn,
  sameTerm,
  typeOf,
  typeVariablesInTerm,
  variable,
  type Application,
  type Term,
  type Variable,
} from '../../language/term.js';
import { bool, curried, sameType, type Type } from '../../language/type.js';
import type { Rule } from '../step.js';
import { leftSide, rightSide, StepError, typePairs, type Line, type Take } from './basis.js';
import { IsabelleRules } from './isabelle.js';

/** What a kernel offers. */
export interface Means {
  /** It throws for a step that the kernel's dialect does not have. */
  readonly take: Take;
  has(rule: Rule): boolean;
  hasFact(name: string): boolean;
  /** Takes a true and closed formula as an axiom, once for each name. */
  assert(name: string, formula: Term): Line;
}

/** It gives false if the kernel lacks what it needs, or throws. */
type Way = () => Line | false;

const [p, q] = [variable('p', bool), variable('q', bool)];

const antisymmetry = implies(implies(p, q), implies(implies(q, p), equation(p, q)));

/** A variable whose name no other in the terms has, of whatever type. */
export function unused(stem: string, type: Type, terms: readonly Term[]): Variable {
  const names = new Set(terms.flatMap(atoms).map(({ name }) => name));
  let name = stem;
  for (let count = 1; names.has(name); count++) name = `${stem}${count}`;
  return variable(name, type);
}

export class MixedRules {
  /** The ways that are being tried. None may rest on itself. */
  readonly #open = new Set<string>();
  readonly #isabelle: IsabelleRules;
  readonly take: Take;

  constructor(readonly means: Means) {
    this.take = means.take;
    this.#isabelle = new IsabelleRules(means.take);
  }

  #first(rule: Rule, ...ways: readonly Way[]): Line {
    for (const [i, way] of ways.entries()) {
      const key = `${rule} ${i}`;
      if (this.#open.has(key)) continue;
      this.#open.add(key);
      try {
        const line = way();
        if (line) return line;
      } catch (error) {
        if (!(error instanceof StepError)) throw error;
      } finally {
        this.#open.delete(key);
      }
    }
    throw new StepError(rule, 'rule-known');
  }

  /** The way by a rule that takes two theorems and nothing else. */
  #join(
    rule: 'TRANS' | 'MK_COMB' | 'EQ_MP' | 'DEDUCT_ANTISYM_RULE' | 'PROVE_HYP' | 'IMP_ANTISYM',
    a: Line,
    b: Line,
  ): Way {
    return () => this.means.has(rule) && this.take({ rule, premises: [a.id, b.id] });
  }

  /** From ⊢ s = t and ⊢ C[s], gives ⊢ C[t]. */
  #subst(st: Line, context: (hole: Term) => Term, premise: () => Line): Line | false {
    if (!this.means.has('SUBST')) return false;
    const hole = unused('v', typeOf(leftSide(st)), [context(rightSide(st))]);
    return this.take({
      rule: 'SUBST',
      markers: [hole],
      term: context(hole),
      premises: [premise().id, st.id],
    });
  }

  assume(formula: Term): Line {
    return this.take({ rule: 'ASSUME', term: formula });
  }

  disch(formula: Term, line: Line): Line {
    return this.take({ rule: 'DISCH', term: formula, premises: [line.id] });
  }

  mp(pq: Line, ...premises: readonly Line[]): Line {
    return premises.reduce((so, line) => this.take({ rule: 'MP', premises: [so.id, line.id] }), pq);
  }

  fact(name: string): Line {
    return this.take({ rule: 'FACT', fact: name });
  }

  refl(t: Term): Line {
    const { means } = this;
    return this.#first(
      'REFL',
      () => means.has('REFL') && this.take({ rule: 'REFL', term: t }),
      () => means.has('ALPHA') && this.take({ rule: 'ALPHA', term: t, other: t }),
      () => means.hasFact('refl') && this.#isabelle.refl(t),
      () => {
        const reduced = this.beta(app(abs(unused('v', bool, [t]), t), p));
        return (
          this.#subst(
            reduced,
            (s) => equation(s, t),
            () => reduced,
          ) || this.trans(this.sym(reduced), reduced)
        );
      },
    );
  }

  sym(st: Line): Line {
    const [{ means }, s] = [this, leftSide(st)];
    const equals = ((st.concl as Application).fn as Application).fn;
    return this.#first(
      'SYM',
      () => means.has('SYM') && this.take({ rule: 'SYM', premises: [st.id] }),
      () =>
        this.#subst(
          st,
          (t) => equation(t, s),
          () => this.refl(s),
        ),
      () => means.hasFact('sym') && this.#isabelle.sym(st),
      () => this.eqMp(this.applied(this.under(equals, st), s), this.refl(s)),
    );
  }

  trans(st: Line, tu: Line): Line {
    return this.#first(
      'TRANS',
      this.#join('TRANS', st, tu),
      () =>
        this.#subst(
          tu,
          (u) => equation(leftSide(st), u),
          () => st,
        ),
      () => this.means.hasFact('subst') && this.#isabelle.trans(st, tu),
      () => this.eqMp(this.under((st.concl as Application).fn, tu), st),
    );
  }

  /** From ⊢ f = g, gives ⊢ f t = g t. */
  applied(fg: Line, t: Term): Line {
    const [{ means }, ft] = [this, app(leftSide(fg), t)];
    return this.#first(
      'AP_THM',
      () => means.has('AP_THM') && this.take({ rule: 'AP_THM', term: t, premises: [fg.id] }),
      () =>
        this.#subst(
          fg,
          (g) => equation(ft, app(g, t)),
          () => this.refl(ft),
        ),
      () => means.hasFact('subst') && this.#isabelle.applied(fg, t),
      () => this.mkComb(fg, this.refl(t)),
    );
  }

  /** From ⊢ s = t, gives ⊢ f s = f t. */
  under(f: Term, st: Line): Line {
    const [{ means }, fs] = [this, app(f, leftSide(st))];
    return this.#first(
      'AP_TERM',
      () => means.has('AP_TERM') && this.take({ rule: 'AP_TERM', term: f, premises: [st.id] }),
      () =>
        this.#subst(
          st,
          (t) => equation(fs, app(f, t)),
          () => this.refl(fs),
        ),
      () => means.hasFact('subst') && this.#isabelle.subst(st, (t) => equation(fs, app(f, t)), this.refl(fs)),
      () => this.mkComb(this.refl(f), st),
    );
  }

  mkComb(fg: Line, st: Line): Line {
    const isTrivial = (line: Line): boolean => leftSide(line) === rightSide(line);
    return this.#first(
      'MK_COMB',
      this.#join('MK_COMB', fg, st),
      () =>
        this.means.has('COMB_RIGHT') &&
        this.take({
          rule: 'COMB_RIGHT',
          premises: [this.refl(app(leftSide(fg), leftSide(st))).id, fg.id, st.id],
        }),
      () => isTrivial(st) && this.applied(fg, leftSide(st)),
      () => isTrivial(fg) && this.under(leftSide(fg), st),
      () => this.trans(this.applied(fg, leftSide(st)), this.under(rightSide(fg), st)),
    );
  }

  abs(x: Variable, st: Line): Line {
    const { means } = this;
    const at = (body: Term): Line => this.beta(app(abs(x, body), x));
    return this.#first(
      'ABS',
      () => means.has('ABS') && this.take({ rule: 'ABS', term: x, premises: [st.id] }),
      () => means.has('ABS_LIST') && this.take({ rule: 'ABS_LIST', markers: [x], premises: [st.id] }),
      () =>
        means.has('ABS_RIGHT') &&
        this.take({ rule: 'ABS_RIGHT', term: x, premises: [this.refl(abs(x, leftSide(st))).id, st.id] }),
      () =>
        means.has('EXT') &&
        this.take({
          rule: 'EXT',
          premises: [this.trans(this.trans(at(leftSide(st)), st), this.sym(at(rightSide(st)))).id],
        }),
    );
  }

  /** ⊢ (λx. t) u = t[u/x] */
  beta(redex: Term): Line {
    const [{ means }, { fn, arg }] = [this, redex as Application];
    return this.#first(
      'BETA_CONV',
      () => means.has('BETA_CONV') && this.take({ rule: 'BETA_CONV', term: redex }),
      () => means.has('BETA_RIGHT') && this.take({ rule: 'BETA_RIGHT', premises: [this.refl(redex).id] }),
      () =>
        fn.kind === 'abs' &&
        this.inst([[fn.variable, arg]], this.take({ rule: 'BETA', term: app(fn, fn.variable) })),
    );
  }

  eqMp(pq: Line, line: Line): Line {
    const { means } = this;
    return this.#first(
      'EQ_MP',
      this.#join('EQ_MP', pq, line),
      () =>
        this.#subst(
          pq,
          (hole) => hole,
          () => line,
        ),
      () => means.has('EQ_IMP_RULE') && this.mp(this.take({ rule: 'EQ_IMP_RULE', premises: [pq.id] }), line),
      () => means.hasFact('subst') && this.#isabelle.eqMp(pq, line),
    );
  }

  /** From ⊢ (λx. s) = (λx. t), gives ⊢ s[u/x] = t[u/x]. */
  bothAt(fg: Line, u: Term): Line {
    const applied = this.applied(fg, u);
    const [left, right] = [this.beta(leftSide(applied)), this.beta(rightSide(applied))];
    return this.trans(this.trans(this.sym(left), applied), right);
  }

  /** A closed theorem, to stand for T. */
  #truth(): Line {
    return this.refl(abs(p, p));
  }

  /** From ⊢ ∀x. p, gives ⊢ p[t/x]. */
  spec(all: Line, t: Term): Line {
    return this.#first(
      'SPEC',
      () => this.means.has('SPEC') && this.take({ rule: 'SPEC', term: t, premises: [all.id] }),
      () => {
        const definition = this.applied(this.instType([['a', typeOf(t)]], this.fact('!')), rightSide(all));
        const isTrue = this.bothAt(
          this.eqMp(this.trans(definition, this.beta(rightSide(definition))), all),
          t,
        );
        return this.eqMp(this.sym(this.trans(isTrue, this.fact('T'))), this.#truth());
      },
    );
  }

  /** ⊢ (s ⇒ t) ⇒ (t ⇒ s) ⇒ (s ⇔ t), which the eight rules do not give by themselves. */
  #antisymmetry(s: Term, t: Term): Line {
    const { means } = this;
    const at = (all: Line): Line => this.spec(this.spec(all, s), t);
    return this.#first(
      'FACT',
      () => means.hasFact('IMP_ANTISYM_AX') && at(this.fact('IMP_ANTISYM_AX')),
      () =>
        means.hasFact('iff') &&
        this.inst(
          [
            [p, s],
            [q, t],
          ],
          this.fact('iff'),
        ),
      () => means.has('SPEC') && at(means.assert('IMP_ANTISYM_AX', forall(p, forall(q, antisymmetry)))),
      () => {
        const truth = this.#truth();
        const always = equation(abs(p, abs(q, antisymmetry)), abs(p, abs(q, truth.concl)));
        return this.eqMp(
          this.sym(this.bothAt(this.bothAt(means.assert('IMP_ANTISYM_AX', always), s), t)),
          truth,
        );
      },
    );
  }

  deductAntisym(a: Line, b: Line): Line {
    return this.#first('DEDUCT_ANTISYM_RULE', this.#join('DEDUCT_ANTISYM_RULE', a, b), () => {
      const [forth, back] = [this.disch(a.concl, b), this.disch(b.concl, a)];
      return (
        this.#join('IMP_ANTISYM', forth, back)() || this.mp(this.#antisymmetry(a.concl, b.concl), forth, back)
      );
    });
  }

  proveHyp(a: Line, b: Line): Line {
    return this.#first(
      'PROVE_HYP',
      this.#join('PROVE_HYP', a, b),
      () => this.means.has('DISCH') && this.mp(this.disch(a.concl, b), a),
      () => this.eqMp(this.deductAntisym(a, b), a),
    );
  }

  /** From ⊢ (λf. f p₀ p₁) = (λf. f T T), gives ⊢ pᵢ. */
  #project(i: 0 | 1, pair: Line): Line {
    const selected = this.bothAt(pair, abs(p, abs(q, [p, q][i]!)));
    const reduced = (side: Term): Line => {
      const half = this.applied(this.beta((side as Application).fn), (side as Application).arg);
      return this.trans(half, this.beta(rightSide(half)));
    };
    const isTrue = this.trans(
      this.trans(this.sym(reduced(leftSide(selected))), selected),
      reduced(rightSide(selected)),
    );
    return this.eqMp(this.sym(isTrue), this.#truth());
  }

  /** Changes a theorem with these hypotheses moved into its conclusion, and moves them back. */
  #discharging([hyp, ...rest]: readonly Term[], line: Line, change: (bare: Line) => Line): Line {
    if (!hyp) return change(line);
    if (this.means.has('DISCH') && this.means.has('MP')) {
      const changed = this.#discharging(rest, this.disch(hyp, line), change);
      return this.mp(changed, this.assume(leftSide(changed)));
    }
    // Without implication, h ⇒ c is h ⇔ h ∧ c, with ∧ as HOL Light defines it.
    const f = unused('f', curried([bool, bool], bool), termsOf(line));
    const isTrue = (each: Line): Line => this.deductAntisym(each, this.#truth());
    const both = this.abs(f, this.mkComb(this.under(f, isTrue(this.assume(hyp))), isTrue(line)));
    const changed = this.#discharging(
      rest,
      this.deductAntisym(this.#project(0, this.assume(both.concl)), both),
      change,
    );
    return this.#project(1, this.eqMp(changed, this.assume(leftSide(changed))));
  }

  inst(all: Substitution, line: Line): Line {
    const sigma = all.filter(([x, t]) => !sameTerm(x, t) && termsOf(line).some((term) => isFreeIn(x, term)));
    if (sigma.length === 0) return line;
    const reached = line.hyps.filter((hyp) => sigma.some(([x]) => isFreeIn(x, hyp)));
    const { means } = this;
    const byAbstraction = (st: Line): Line =>
      sigma.reduce(
        (so, [, t]) => this.bothAt(so, t),
        sigma.reduceRight((so, [x]) => this.abs(x, so), st),
      );
    const bare: readonly Way[] = [
      () =>
        means.has('GEN') &&
        sigma.reduce(
          (so, [, t]) => this.spec(so, t),
          sigma.reduceRight((so, [x]) => this.take({ rule: 'GEN', term: x, premises: [so.id] }), line),
        ),
      () =>
        equationSides(line.concl)
          ? byAbstraction(line)
          : this.eqMp(byAbstraction(this.deductAntisym(this.#truth(), line)), this.#truth()),
    ];
    return this.#first(
      'INST',
      () => means.has('INST') && this.take({ rule: 'INST', terms: sigma, premises: [line.id] }),
      () => reached.length > 0 && this.#discharging(reached, line, (each) => this.inst(sigma, each)),
      ...(reached.length > 0 ? [] : bare),
    );
  }

  instType(all: TypeSubstitution, line: Line): Line {
    const terms = termsOf(line);
    const alphas = terms.flatMap(typeVariablesInTerm);
    const theta = all.filter(
      ([a, type]) => alphas.includes(a) && !(type.kind === 'tyvar' && type.name === a),
    );
    if (theta.length === 0) return line;
    // Kernels differ on variables that would become one, so those have other names meanwhile.
    const free = distinctTerms(terms.flatMap(freeVariables));
    const merging = free.find((x) =>
      free.some(
        (y) =>
          y !== x &&
          y.name === x.name &&
          sameType(instantiateType(theta, x.type), instantiateType(theta, y.type)),
      ),
    );
    if (merging) {
      const other = unused('v', merging.type, terms);
      const back = [instantiate(theta, other) as Variable, instantiate(theta, merging)] as const;
      return this.inst([back], this.instType(theta, this.inst([[merging, other]], line)));
    }
    const reached = line.hyps.filter((hyp) =>
      typeVariablesInTerm(hyp).some((a) => theta.some(([b]) => a === b)),
    );
    return this.#first(
      'INST_TYPE',
      () => this.take({ rule: 'INST_TYPE', types: typePairs(theta), premises: [line.id] }),
      () => reached.length > 0 && this.#discharging(reached, line, (each) => this.instType(theta, each)),
    );
  }
}
