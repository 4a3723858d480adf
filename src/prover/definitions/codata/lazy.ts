// Rewriting that unfolds a corecursive call only as far as some pattern looks into its value.
//
// The equations are among the theory's rewrites as ⊢ (f ps = t) ⇔ T, which cannot loop, and are found there.
import * as kernel from '../../../kernel/index.js';
import { numeralView } from '../../automation/arithmetic/decide.js';
import type { Procedure, Simpset } from '../../automation/simplifier.js';
import {
  COMB_CONV,
  LAND_CONV,
  NO_CONV,
  ORELSEC,
  RAND_CONV,
  REWR_CONV,
  THENC,
  type Conv,
} from '../../rules/conversions.js';
import { current } from '../../rules/development.js';
import { SYM, TRANS } from '../../rules/equality.js';
import { clausesOf, ISPECL } from '../../rules/matching.js';
import { EQT_ELIM, EQT_INTRO, GEN_ALL, SPEC_ALL } from '../../rules/natural-deduction.js';
import {
  conjuncts,
  F,
  headOf,
  IF,
  isEquation,
  isForall,
  isFunction,
  leftOf,
  rightOf,
  spine,
  stripped,
  T,
  type Term,
  type Theorem,
  type Type,
} from '../../rules/terms.js';
import { addRewrites, constantOf } from '../../tactics/theory-commands.js';
import { dataTypeOf } from '../../tactics/data-types.js';
import { functorOf } from '../datatypes/functor-base.js';

export const isCodata = (type: Type): boolean => dataTypeOf(type)?.coinduction !== undefined;

export const isConstructed = (term: Term): boolean =>
  dataTypeOf(term.type)?.constructors.some((each) => constantOf(each) === constantOf(term)) ?? false;

const matrixOf = (formula: Term): Term => stripped(isForall, formula).body;

const equationsIn = (formula: Term): Term[] =>
  conjuncts(matrixOf(formula))
    .map(matrixOf)
    .filter((each) => isEquation(each) && constantOf(leftOf(each)));

function isHeld({ concl }: Theorem): boolean {
  const body = matrixOf(concl);
  return (
    isEquation(body) && rightOf(body) === T && isEquation(leftOf(body)) && isCodata(leftOf(leftOf(body)).type)
  );
}

/** For the equations of a corecursive function, and for ⊢ C (sel₁ x) … = x. */
export const addLazyRewrites = (equations: Theorem): void =>
  addRewrites(...clausesOf(equations).map((each) => GEN_ALL(EQT_INTRO(each))));

interface Rule {
  readonly left: Term;
  readonly right: Term;
  readonly source: Theorem;
}

const looksIntoCodata = (pattern: Term): boolean =>
  isConstructed(pattern) && (isCodata(pattern.type) || spine(pattern).args.some(looksIntoCodata));

/** The parts of a term that are not yet known to have a pattern's constructors. Nothing if one has another. */
function openParts(pattern: Term, term: Term): Term[] | undefined {
  if (pattern.kind === 'var' || pattern === term) return [];
  if (pattern === T || pattern === F) return term === T || term === F ? undefined : [term];
  if (!isConstructed(pattern)) return undefined;
  if (!isConstructed(term)) return [term];
  return constantOf(pattern) === constantOf(term) ? openArguments(pattern, term) : undefined;
}

function openArguments(left: Term, term: Term): Term[] | undefined {
  const [patterns, { args }] = [spine(left).args, spine(term)];
  const parts = patterns.length === args.length ? patterns.map((p, i) => openParts(p, args[i]!)) : undefined;
  return parts?.every((each) => each !== undefined) ? parts.flat() : undefined;
}

/** What the current theory's equations say of unfolding. */
export class Unfolding {
  readonly #rules = new Map<kernel.Constant, Rule[]>();
  /** Those of the corecursive functions and of the maps of codatatypes. */
  readonly #lazy = new Map<kernel.Constant, Rule[]>();
  readonly #collapses = new Map<unknown, Theorem>();

  constructor() {
    const { rewrites, computations } = current();
    for (const source of [...rewrites, ...computations]) {
      const held = isHeld(source);
      for (const each of held ? [leftOf(matrixOf(source.concl))] : equationsIn(source.concl)) {
        const [left, right] = [leftOf(each), rightOf(each)];
        const head = constantOf(left);
        const table =
          held || (isCodata(left.type) && functorOf(left.type)?.map === head) ? this.#lazy : this.#rules;
        if (held && isConstructed(left)) this.#collapses.set(dataTypeOf(left.type), source);
        else table.set(head, [...(table.get(head) ?? []), { left, right, source }]);
      }
    }
  }

  /** The left side's codata patterns are all that keeps it from fitting. */
  #mayFit({ left }: Rule, term: Term): boolean {
    const seen = numeralView(left, term);
    return (
      openArguments(left, seen ? rightOf(seen.concl) : term)?.every(({ type }) => isCodata(type)) ?? false
    );
  }

  /** Unfolds a term's arguments as far as the patterns reach. With selectors, any value can be given its constructor. */
  #towards(left: Term, mayExpand: boolean): Conv {
    if (left.kind !== 'app') return NO_CONV;
    const inside = this.#towards(left.arg, mayExpand);
    const argument: Conv = (term) => {
      if (!isConstructed(left.arg)) return undefined;
      const expanded: Conv = (stuck) => {
        const collapse = mayExpand ? this.#collapses.get(dataTypeOf(stuck.type)) : undefined;
        return collapse && SYM(EQT_ELIM(ISPECL([stuck], collapse)));
      };
      return THENC(
        (part) => (isConstructed(part) ? undefined : (this.force(part) ?? expanded(part))),
        (part) => (constantOf(part) === constantOf(left.arg) ? inside(part) : undefined),
      )(term);
    };
    return COMB_CONV(this.#towards(left.fn, mayExpand), argument);
  }

  /** Unfolds a corecursive call once, or gets nearer to that. */
  readonly force: Conv = (term) => {
    const rules = (this.#lazy.get(constantOf(term)) ?? []).filter((each) => this.#mayFit(each, term));
    for (const { left, source } of rules) {
      const equations = isHeld(source) ? [EQT_ELIM(SPEC_ALL(source))] : clausesOf(source);
      const unfold = ORELSEC(...equations.map(REWR_CONV));
      const result = THENC(this.#towards(left, true), (ready) => {
        const seen = numeralView(left, ready);
        const next = unfold(seen ? rightOf(seen.concl) : ready);
        return next && seen ? TRANS(seen, next) : next;
      })(term);
      if (result) return result;
    }
    return undefined;
  };

  /** What must be split into cases before more can be seen of a term. */
  obstacle(term: Term): Term {
    if (headOf(term, 3) === IF) return spine(term).args[0]!;
    const head = constantOf(term);
    const [part] = (this.#lazy.get(head) ?? this.#rules.get(head) ?? [])
      .flatMap(({ left }) => openArguments(left, term) ?? [])
      .filter(({ freeVariables }) => freeVariables.length > 0);
    return part ? this.obstacle(part) : term;
  }

  /** Whether to follow a rule into a value without end. One that recurs must have something else that runs out. */
  #isBounded({ left, right }: Rule, term: Term): boolean {
    const [head, patterns] = [constantOf(left), spine(left).args];
    if (patterns.some(({ type }) => functorOf(type)?.sets.includes(head))) return false;
    if (!kernel.atomsOf(right).some((atom) => constantOf(atom) === head)) return true;
    return spine(term).args.some(
      ({ type, freeVariables }, i) =>
        !isCodata(type) && !isFunction(type) && (freeVariables.length === 0 || patterns[i]!.kind !== 'var'),
    );
  }

  #isCall(term: Term): boolean {
    return this.#lazy.has(constantOf(term));
  }

  #depth(term: Term): number {
    const parts = this.#isCall(term) ? [] : spine(term).args.filter(({ type }) => isCodata(type));
    return Number(isConstructed(term)) + Math.max(0, ...parts.map((part) => this.#depth(part)));
  }

  /** A call that is compared with a constructor is unfolded, unless the two sides could then take turns for ever. */
  #compared(whole: Term): Theorem | undefined {
    if (!isEquation(whole) || !isCodata(leftOf(whole).type)) return undefined;
    const against =
      (other: Term): Conv =>
      (term) => {
        const same = isConstructed(other) ? this.force(term) : undefined;
        const mayAnswer = kernel.atomsOf(other).some((atom) => this.#isCall(atom));
        return same && mayAnswer && this.#depth(rightOf(same.concl)) > this.#depth(other) ? undefined : same;
      };
    return LAND_CONV(against(rightOf(whole)))(whole) ?? RAND_CONV(against(leftOf(whole)))(whole);
  }

  get procedure(): Procedure {
    const isObserving = ({ left }: Rule): boolean => spine(left).args.some(looksIntoCodata);
    const observers = [...this.#rules].filter(
      ([head, rules]) => !this.#lazy.has(head) && rules.some(isObserving),
    );
    const observed: Conv = (term) =>
      this.#rules
        .get(constantOf(term))!
        .filter((rule) => isObserving(rule) && this.#mayFit(rule, term) && this.#isBounded(rule, term))
        .reduce<Theorem | undefined>((so, { left }) => so ?? this.#towards(left, false)(term), undefined);
    return {
      heads: [kernel.equality, ...observers.map(([head]) => head)],
      conv: (term) => (constantOf(term) === kernel.equality ? this.#compared(term) : observed(term)),
      isLate: true,
    };
  }

  /** Whether a theorem is the definition of a corecursive function, which is used lazily as it is. */
  covers(theorem: Theorem): boolean {
    const [first] = equationsIn(theorem.concl);
    return (
      !!first &&
      this.#isCall(leftOf(first)) &&
      current().find(`${constantOf(leftOf(first)).name}_def`) === theorem
    );
  }
}

const tables = new WeakMap<readonly Theorem[], Unfolding | undefined>();

/** The simpset, with the unfolding of corecursive calls if the current theory has any. */
export function lazily(simpset: Simpset): Simpset {
  const { rewrites } = current();
  if (!tables.has(rewrites)) tables.set(rewrites, rewrites.some(isHeld) ? new Unfolding() : undefined);
  const unfolding = tables.get(rewrites);
  if (!unfolding) return simpset;
  return {
    ...simpset,
    procedures: [...(simpset.procedures ?? []), unfolding.procedure],
    covers: (theorem) => unfolding.covers(theorem),
  };
}
