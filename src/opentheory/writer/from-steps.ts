// A derivation as an article of version 6, right steps and wrong ones alike. Shared nodes stay shared.
import { holLight } from '../../../spec/calculi/calculus.js';
import { attempt, isApplicable, start } from '../../../spec/calculi/derivation.js';
import type { Derivation, Step } from '../../../spec/calculi/step.js';
import type { Sequent } from '../../../spec/language/sequent.js';
import {
  abs,
  app,
  equationSides,
  typeOf,
  variable,
  type Constant,
  type Term,
  type Variable,
} from '../../../spec/language/term.js';
import { functionParts, type Type } from '../../../spec/language/type.js';
import { namer, quoteName, standardName, withoutNamespace } from '../names.js';

const COMMANDS: Partial<Record<Step['rule'], string>> = {
  ...{ REFL: 'refl', ASSUME: 'assume', BETA: 'betaConv', BETA_CONV: 'betaConv', SYM: 'sym', TRANS: 'trans' },
  ...{ MK_COMB: 'appThm', EQ_MP: 'eqMp', DEDUCT_ANTISYM_RULE: 'deductAntisym', PROVE_HYP: 'proveHyp' },
};

export const ARTICLE_HEADER = '6\nversion';

class Writer {
  readonly lines: string[] = [];
  readonly #keys = new Map<unknown, number>();
  readonly #variableNames = namer(withoutNamespace);
  readonly #typeNames = namer((name) => name);
  readonly #constantNames: (name: string) => string;

  constructor(constantName: (name: string) => string) {
    this.#constantNames = namer(constantName);
  }

  put(...lines: readonly string[]): void {
    this.lines.push(...lines);
  }

  #typeName(name: string): void {
    this.put(quoteName(this.#typeNames(name)));
  }

  #variableName(name: string): void {
    this.put(quoteName(this.#variableNames(name)));
  }

  #constantName(name: string): void {
    this.put(quoteName(this.#constantNames(name)));
  }

  /** Files the top of the stack under a key, and takes it off. */
  #store(key: unknown): void {
    if (!this.#keys.has(key)) this.#keys.set(key, this.#keys.size);
    this.put(`${this.#keys.get(key)}`, 'def', 'pop');
  }

  #shared(key: unknown, make: () => void = () => {}): void {
    if (this.#keys.has(key)) return this.put(`${this.#keys.get(key)}`, 'ref');
    make();
    this.#store(key);
    this.lines.pop();
  }

  #list<T>(items: readonly T[], write: (item: T) => void): void {
    items.forEach((item) => write(item));
    this.put('nil', ...items.map(() => 'cons'));
  }

  #pairs<A, B>(pairs: readonly (readonly [A, B])[], first: (a: A) => void, second: (b: B) => void): void {
    this.#list(pairs, ([a, b]) => (first(a), second(b), this.put('nil', 'cons', 'cons')));
  }

  readonly type = (type: Type): void =>
    this.#shared(type, () => {
      if (type.kind === 'tyvar') return (this.#variableName(type.name), this.put('varType'));
      this.#shared(`type ${type.name}`, () => (this.#typeName(type.name), this.put('typeOp')));
      this.#list(type.args, this.type);
      this.put('opType');
    });

  /** Where a step has something else than a variable, that is written, for the checker to refuse. */
  readonly variable = (x: Term): void =>
    x.kind === 'var' ? (this.#variableName(x.name), this.type(x.type), this.put('var')) : this.term(x);

  #atom(atom: Variable | Constant): void {
    if (atom.kind === 'var') return (this.variable(atom), this.put('varTerm'));
    this.#shared(`const ${atom.name}`, () => (this.#constantName(atom.name), this.put('const')));
    this.type(atom.type);
    this.put('constTerm');
  }

  /** It keeps its own stack, for a term may be deeper than Node's. */
  readonly term = (whole: Term): void => {
    const tasks = [{ term: whole, isReady: false }];
    const begin = (term: Term): unknown => tasks.push({ term, isReady: false });
    for (let task = tasks.pop(); task; task = tasks.pop()) {
      const { term, isReady } = task;
      if (term.kind === 'var' || term.kind === 'const') this.#shared(term, () => this.#atom(term));
      else if (isReady || this.#keys.has(term)) this.#shared(term, () => this.put(`${term.kind}Term`));
      else {
        tasks.push({ term, isReady: true });
        if (term.kind === 'abs') this.variable(term.variable);
        (term.kind === 'abs' ? [term.body] : [term.arg, term.fn]).forEach(begin);
      }
    }
  };

  export(id: number, { hyps, concl }: Sequent): void {
    this.#shared(id);
    this.#list(hyps, this.term);
    this.term(concl);
    this.put('thm');
  }

  /** Version 6 gives ⊢ (λx. s) = (λx. t). This puts ⊢ s = t in its place. */
  #open(id: number, x: Variable, s: Term, t: Term): void {
    this.term(app(abs(x, s), x));
    this.put('betaConv', 'sym');
    this.#shared(id);
    this.term(x);
    this.put('refl', 'appThm', 'trans');
    this.term(app(abs(x, t), x));
    this.put('betaConv', 'trans');
  }

  #defineType(step: Step & { rule: 'DEFINE_TYPE' }, theorems: readonly Sequent[]): void {
    this.#typeName(step.name);
    for (const name of [step.abs, step.rep]) this.#constantName(name);
    this.#list(step.parameters, (name) => this.#variableName(name));
    this.#shared(step.premises[0]);
    this.put('defineTypeOp');
    for (const key of [step.id + 1, step.id, `const ${step.rep}`, `const ${step.abs}`, `type ${step.name}`])
      this.#store(key);
    const [first, second] = theorems.map(({ concl }) => equationSides(concl)!);
    if (!first || !second || second.left.kind !== 'app' || !functionParts(typeOf(second.left.fn))) return;
    this.#open(step.id, first.right as Variable, first.left, first.right);
    this.#store(step.id);
    this.#open(step.id + 1, variable('r', typeOf(second.left.arg)), second.right, second.left);
    this.put('sym');
    this.#store(step.id + 1);
  }

  /** False when the format has no such rule. `theorems` are needed for a type definition only. */
  step(step: Step, theorems: readonly Sequent[]): boolean {
    const premises = (): void => ('premises' in step ? step.premises : []).forEach((id) => this.#shared(id));
    if (step.rule === 'DECLARE_TYPE' || step.rule === 'DECLARE_CONSTANT') return true;
    if (step.rule === 'DEFINE_TYPE') return (this.#defineType(step, theorems), true);
    if (step.rule === 'DEFINE_CONSTANT') {
      this.#constantName(step.name);
      this.term(step.term);
      this.put('defineConst');
      return ([step.id, `const ${step.name}`].forEach((key) => this.#store(key)), true);
    }
    if (step.rule === 'SPECIFY_CONSTANTS') {
      this.#pairs(step.constants, (name) => this.#constantName(name), this.variable);
      premises();
      this.put('defineConstList');
      this.#store(step.id);
      for (const [name] of step.constants) {
        this.put('hdTl');
        ['rest', `const ${name}`].forEach((key) => this.#store(key));
        this.#shared('rest');
      }
      return (this.put('pop'), true);
    }
    if (step.rule === 'INST' || step.rule === 'INST_TYPE') {
      this.#pairs(
        'types' in step ? step.types : [],
        (alpha) => (alpha.kind === 'tyvar' ? this.#variableName(alpha.name) : this.type(alpha)),
        this.type,
      );
      this.#pairs('terms' in step ? step.terms : [], this.variable, this.term);
      this.put('nil', 'cons', 'cons');
    } else if (step.rule === 'ABS') this.variable(step.term);
    else if (step.rule === 'AXIOM') this.put('nil');
    else if (!COMMANDS[step.rule]) return false;
    if ('term' in step && step.rule !== 'ABS') this.term(step.term);
    premises();
    this.put(COMMANDS[step.rule] ?? { ABS: 'absThm', AXIOM: 'axiom' }[step.rule as string] ?? 'subst');
    this.#store(step.id);
    return true;
  }
}

/**
 * Undefined when a step has no counterpart in the format. `exports` are claims about the theorems of those numbers.
 * By default the connectives get their names in the standard library. Different names stay different in any case.
 */
export function articleBody(
  derivation: Derivation,
  exports: ReadonlyMap<number, Sequent>,
  constantName: (name: string) => string = standardName,
): string | undefined {
  const writer = new Writer(constantName);
  const modelled = derivation.findLastIndex(({ rule }) => rule === 'DEFINE_TYPE');
  let state = start(holLight);
  for (const [i, step] of derivation.entries()) {
    const outcome = i <= modelled && isApplicable(state, step) ? attempt(state, step) : undefined;
    state = outcome?.next ?? state;
    if (!writer.step(step, outcome?.theorems ?? [])) return undefined;
  }
  for (const [id, claim] of exports) writer.export(id, claim);
  return writer.lines.join('\n');
}

export function articleOf(
  derivation: Derivation,
  exports: ReadonlyMap<number, Sequent>,
  constantName?: (name: string) => string,
): string | undefined {
  const body = articleBody(derivation, exports, constantName);
  return body === undefined ? undefined : `${ARTICLE_HEADER}\n${body && `${body}\n`}`;
}
