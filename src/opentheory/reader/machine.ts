// The article machine, versions 5 and 6: a stack and a dictionary, on the kernel.
import * as kernel from '../../kernel/index.js';
import { Dictionary } from './dictionary.js';
import {
  ArticleError,
  asName,
  asPair,
  asTerm,
  asType,
  asVariable,
  contents,
  EMPTY_LIST,
  itemsOf,
  listOf,
  object,
  type Cons,
  type Contents,
  type Obj,
  type Sort,
} from '../objects.js';
import { hasNamespace } from '../names.js';
import { clashFinder, shownName, warningOf, type Objection } from './objections.js';
import { hasHypothesis, hasRepetition, restate, TheoremSet, type Claim } from '../sequents.js';
import { Substituter } from './substituter.js';
import type { Setting } from './workspace.js';

/** Is called after each command. */
export type Watcher = (machine: Machine, command: string) => void;

export interface Manner {
  readonly watcher?: Watcher;
  /** What only the reference tool rejects is a fault here too. */
  readonly strict?: boolean;
}

export class Machine {
  readonly stack: Obj[] = [];
  readonly dictionary = new Dictionary();
  readonly substituter = new Substituter();
  readonly exported = new TheoremSet();
  readonly warnings = new Set<string>();
  readonly watcher: Watcher | undefined;
  readonly #isStrict: boolean;
  readonly #objected = new Set<string>();
  readonly #clashIn = clashFinder();
  /** Exported while no two symbols had one name, and so not looked into yet. */
  readonly #unnoted: kernel.Theorem[] = [];
  version = 5;
  /** How many commands have run. */
  count = 0;
  line = 1;

  constructor(
    readonly workspace: Setting,
    readonly file: string,
    { watcher, strict = false }: Manner = {},
  ) {
    [this.watcher, this.#isStrict] = [watcher, strict];
  }

  /** Only the first of each kind gets a warning. */
  raise(objection: Objection): void {
    const { code, message } = objection;
    if (this.#isStrict) throw new ArticleError(code, message);
    if (!this.#objected.has(code)) this.warnings.add(warningOf(objection, this.line));
    this.#objected.add(code);
  }

  /** Objects if this exported theorem and those before it have two symbols of one name. */
  noteNames(theorem: kernel.Theorem): void {
    this.#unnoted.push(theorem);
    if (!this.workspace.mayHaveNamesakes) return;
    for (const each of this.#unnoted.splice(0)) {
      const clash = this.#clashIn(each);
      if (clash) this.raise(clash);
    }
  }

  /** Warns if the article is of a version that does not have this command. */
  since6(command: string): void {
    if (this.version < 6)
      this.warnings.add(`${command} is a command of version 6, but the article is of version 5`);
  }

  push<S extends Sort>(sort: S, value: Contents[S]): void {
    this.stack.push(object(sort, value));
  }

  popAny(): Obj {
    const top = this.stack.pop();
    if (!top) throw new ArticleError('stack-underflow', 'the stack has too few objects');
    return top;
  }

  pop<S extends Sort>(sort: S): Contents[S] {
    return contents(sort, this.popAny());
  }

  /** Does what cons does, unless that is a fault. */
  tryCons(): boolean {
    const { stack } = this;
    if (stack.length < 2 || stack[stack.length - 1]!.sort !== 'list') return false;
    const tail = stack.pop()!.value as Cons | undefined;
    stack[stack.length - 1] = object('list', { head: stack[stack.length - 1]!, tail });
    return true;
  }

  popClaim(): Claim {
    const concl = this.pop('term');
    const hyps = itemsOf(this.popAny(), asTerm);
    if (hasRepetition(hyps))
      this.raise({ code: 'hypothesis-repeated', message: 'a hypothesis is stated twice' });
    return { hyps, concl };
  }

  popVariableName(): string {
    const name = this.pop('name');
    if (hasNamespace(name))
      this.raise({
        code: 'variable-namespace',
        message: `the name of the variable ${shownName(name)} has a namespace`,
      });
    return name;
  }

  define(key: number): void {
    const top = this.popAny();
    this.dictionary.set(key, top);
    this.stack.push(top);
  }

  fetch(key: number): void {
    const found = this.dictionary.get(key);
    if (!found) throw new ArticleError('dictionary-key', `the dictionary has no key ${key}`);
    this.stack.push(found);
  }

  remove(key: number): void {
    this.fetch(key);
    this.dictionary.delete(key);
  }
}

export type Command = (machine: Machine) => void;

function subst(m: Machine): void {
  const theorem = m.pop('theorem');
  m.push('theorem', m.substituter.apply(m.popAny(), theorem));
}

function thm(m: Machine): void {
  const claim = m.popClaim();
  const theorem = m.pop('theorem');
  if (!kernel.alphaEqual(theorem.concl, claim.concl)) {
    throw new ArticleError('export-conclusion', 'the proved and the stated conclusion differ', [
      theorem.concl,
      claim.concl,
    ]);
  }
  const unstated = theorem.hyps.find((hyp) => !hasHypothesis(claim.hyps, hyp));
  if (unstated)
    throw new ArticleError('export-hypotheses', 'the theorem has a hypothesis that is not stated', [
      unstated,
    ]);
  const stated = restate(m.workspace.theory, theorem, claim);
  m.noteNames(stated);
  m.exported.add(stated);
}

function defineTypeOp(m: Machine): void {
  const witness = m.pop('theorem');
  const parameters = itemsOf(m.popAny(), asName).map(kernel.mkTypeVariable);
  const [rep, abs, name] = [m.pop('name'), m.pop('name'), m.pop('name')];
  const defined = m.workspace.defineType({ name, abs, rep, parameters }, witness);
  m.push('type operator', defined.operator);
  m.push('constant', defined.abs);
  m.push('constant', defined.rep);
  const closed = (theorem: kernel.Theorem): kernel.Theorem =>
    kernel.abs(theorem.concl.freeVariables[0]!, theorem);
  m.push('theorem', m.version < 6 ? defined.absRep : closed(defined.absRep));
  m.push('theorem', m.version < 6 ? defined.repAbs : closed(kernel.sym(defined.repAbs)));
}

function version(m: Machine): void {
  if (m.count !== 1) throw new ArticleError('version', 'only the second command may be `version`');
  m.version = m.pop('number');
  if (m.version !== 5 && m.version !== 6)
    throw new ArticleError('version', `version ${m.version} is neither 5 nor 6`);
}

export const commands: Readonly<Record<string, Command>> = {
  nil: (m) => m.stack.push(EMPTY_LIST),
  cons(m) {
    const tail = m.pop('list');
    m.push('list', { head: m.popAny(), tail });
  },
  hdTl(m) {
    m.since6('hdTl');
    const list = m.pop('list');
    if (!list) throw new ArticleError('object-sort', 'the list is empty');
    m.stack.push(list.head, object('list', list.tail));
  },
  def: (m) => m.define(m.pop('number')),
  ref: (m) => m.fetch(m.pop('number')),
  remove: (m) => m.remove(m.pop('number')),
  pop: (m) => m.popAny(),
  pragma(m) {
    m.since6('pragma');
    m.popAny();
  },
  version,

  typeOp: (m) => m.push('type operator', m.pop('name')),
  const: (m) => m.push('constant', m.workspace.externalConstant(m.pop('name'))),
  varType: (m) => m.push('type', kernel.mkTypeVariable(m.popVariableName())),
  opType(m) {
    const args = itemsOf(m.popAny(), asType);
    const operator = m.pop('type operator');
    m.push(
      'type',
      kernel.mkType(
        typeof operator === 'string' ? m.workspace.externalOperator(operator, args.length) : operator,
        args,
      ),
    );
  },
  var(m) {
    const type = m.pop('type');
    m.push('variable', kernel.mkVariable(m.popVariableName(), type));
  },
  varTerm: (m) => m.push('term', m.pop('variable')),
  constTerm(m) {
    const type = m.pop('type');
    m.push('term', kernel.mkConstant(m.pop('constant'), type));
  },
  appTerm(m) {
    const arg = m.pop('term');
    m.push('term', kernel.mkApplication(m.pop('term'), arg));
  },
  absTerm(m) {
    const body = m.pop('term');
    m.push('term', kernel.mkAbstraction(m.pop('variable'), body));
  },

  refl: (m) => m.push('theorem', kernel.refl(m.workspace.theory, m.pop('term'))),
  assume: (m) => m.push('theorem', kernel.assume(m.workspace.theory, m.pop('term'))),
  betaConv: (m) => m.push('theorem', kernel.betaConv(m.workspace.theory, m.pop('term'))),
  absThm(m) {
    const theorem = m.pop('theorem');
    m.push('theorem', kernel.abs(m.pop('variable'), theorem));
  },
  appThm(m) {
    const second = m.pop('theorem');
    m.push('theorem', kernel.mkComb(m.pop('theorem'), second));
  },
  eqMp(m) {
    const second = m.pop('theorem');
    m.push('theorem', kernel.eqMp(m.pop('theorem'), second));
  },
  deductAntisym(m) {
    const second = m.pop('theorem');
    m.push('theorem', kernel.deductAntisym(m.pop('theorem'), second));
  },
  trans(m) {
    m.since6('trans');
    const second = m.pop('theorem');
    m.push('theorem', kernel.trans(m.pop('theorem'), second));
  },
  proveHyp(m) {
    m.since6('proveHyp');
    const second = m.pop('theorem');
    m.push('theorem', kernel.proveHyp(m.pop('theorem'), second));
  },
  sym(m) {
    m.since6('sym');
    m.push('theorem', kernel.sym(m.pop('theorem')));
  },
  subst,
  axiom: (m) => m.push('theorem', m.workspace.assume(m.popClaim(), { file: m.file, line: m.line })),
  thm,

  defineConst(m) {
    const body = m.pop('term');
    const { constant, theorem } = m.workspace.defineConstant(m.pop('name'), body);
    m.push('constant', constant);
    m.push('theorem', theorem);
  },
  defineConstList(m) {
    m.since6('defineConstList');
    const premise = m.pop('theorem');
    const specified = itemsOf(m.popAny(), (pair) => {
      const { head, tail } = asPair(pair);
      return [asName(head), asVariable(tail.head)] as const;
    });
    const { constants, theorem } = m.workspace.defineConstants(specified, premise);
    m.stack.push(listOf(constants.map((constant) => object('constant', constant))));
    m.push('theorem', theorem);
  },
  defineTypeOp,
};
