// Kernel values as rows. Each type, term and sequent is made once, however often the proofs came to it.
import * as kernel from '../../../kernel/index.js';
import { symbolsIn, symbolsMadeBy } from '../../../syntax/symbols.js';
import { classical, fail } from '../../rules/development.js';
import type { Term, Theorem, Type } from '../../rules/terms.js';
import { OPERANDS, STEPS, USES, WIDTH, type Step } from './format.js';

export type Value = Type | Term | Theorem | kernel.Theory | kernel.Constant | kernel.TypeOperator;

/** A row that may not be needed in the end. */
interface Draft {
  readonly id: number;
  readonly head: { readonly step: Step } | { readonly literal: string | number };
  readonly operands: readonly Draft[];
  /** That of the latest theory that it draws on. The library's theories form a line. */
  readonly height: number;
}

type Operand = Value | Draft | string;

const NIL: Draft = { id: -1, head: { step: 'list' }, operands: [], height: 0 };

const STEP_NAMES = Object.keys(STEPS);

/**
 * A step of a proof is taken in the earliest theory that will do, so that later proofs can share it. The theorems in `kept`
 * are then moved to the theories that they had.
 */
export class Rows {
  readonly cells: number[] = Array<number>(WIDTH).fill(0);
  readonly literals: [number, string | number][] = [];
  readonly #start = classical().development;
  readonly #drafts = new Map<string, Draft>();
  readonly #values = new Map<Value, Draft>();
  readonly #proofs = new Map<string, Draft>();
  readonly #numbers = new Map([[NIL, 0]]);

  constructor(readonly kept: ReadonlySet<Value>) {
    this.#values.set(this.#start.theory, this.#draft({ step: 'start' }, [], this.#start.theory.height));
    for (const [i, theorem] of this.#start.asserted.entries())
      this.#values.set(theorem, this.#draft({ step: 'given' }, [this.#literal(i)], theorem.theory.height));
  }

  #draft(head: Draft['head'], operands: readonly Draft[], least = 0): Draft {
    const key = JSON.stringify([head, ...operands.map(({ id }) => id)]);
    const height = Math.max(least, ...operands.map((operand) => operand.height));
    if (!this.#drafts.has(key)) this.#drafts.set(key, { id: this.#drafts.size, head, operands, height });
    return this.#drafts.get(key)!;
  }

  #literal(literal: string | number): Draft {
    return this.#draft({ literal }, []);
  }

  #operand(operand: Operand): Draft {
    if (typeof operand === 'string') return this.#literal(operand);
    if ('operands' in operand) return operand;
    if (!this.#values.has(operand)) this.#values.set(operand, this.#made(operand));
    return this.#values.get(operand)!;
  }

  #step(step: Step, ...operands: readonly Operand[]): Draft {
    return this.#draft(
      { step },
      operands.map((each) => this.#operand(each)),
    );
  }

  #list(items: readonly Operand[]): Draft {
    return items.reduceRight<Draft>((rest, item) => this.#step('list', item, rest), NIL);
  }

  #pairs(pairs: readonly (readonly [Operand, Operand])[]): Draft {
    return pairs.reduceRight((rest, pair) => this.#step('pairs', ...pair, rest), NIL);
  }

  #made(value: Value): Draft {
    if ('restsOn' in value) return this.#theorem(value);
    if ('extension' in value) return this.#step('field', this.#extension(value), 'theory');
    if (!('kind' in value)) return this.#symbol(value);
    switch (value.kind) {
      case 'tyvar':
        return this.#step('tyvar', value.name);
      case 'tyapp':
        return this.#step('tyapp', value.operator, this.#list(value.args));
      case 'var':
        return this.#step('var', value.name, value.type);
      case 'const':
        return this.#step('const', value.constant, value.type);
      case 'app':
        return this.#step('app', value.fn, value.arg);
      case 'abs':
        return this.#step('abs', value.variable, value.body);
    }
  }

  #extension(theory: kernel.Theory): Draft {
    const [made, parent] = [theory.extension, theory.parents[0]!];
    const step = (name: Step, ...operands: readonly Operand[]): Draft =>
      this.#draft(
        { step: name },
        [parent, ...operands].map((each) => this.#operand(each)),
        theory.height,
      );
    switch (made.kind) {
      case 'axiom':
        return step('axiom', made.assumption.name, made.assumption.concl);
      case 'constant-definition':
        return step('define', made.constant.constant.name, made.body);
      case 'specification': {
        const pairs = made.constants.map(({ constant }, i) => [constant.name, made.variables[i]!] as const);
        return step('specify', this.#pairs(pairs), made.premise);
      }
      case 'type-definition': {
        const { witness, type, abs, rep } = made;
        return step('typedef', this.#list([type.operator.name, abs.name, rep.name, ...type.args]), witness!);
      }
      default:
        return fail(`the library cannot be recorded across ${made.kind}`);
    }
  }

  #symbol(symbol: kernel.Constant | kernel.TypeOperator): Draft {
    const { theory, name } = symbol;
    if (theory.height <= this.#start.theory.height)
      return this.#step('arity' in symbol ? 'operator' : 'constant', name);
    const [made, index] = [this.#extension(theory), symbolsMadeBy(theory).indexOf(symbol)];
    if (theory.extension.kind === 'specification')
      return this.#step('field', this.#step('field', made, 'constants'), String(index));
    const keys = theory.extension.kind === 'type-definition' ? ['operator', 'abs', 'rep'] : ['constant'];
    return this.#step('field', made, keys[index]!);
  }

  #theoryOf(term: Term): kernel.Theory {
    return [...symbolsIn([term])].reduce(
      (latest, { theory }) => (theory.height > latest.height ? theory : latest),
      this.#start.theory,
    );
  }

  #inference({ hyps, concl, restsOn, theory, proof }: Theorem): Draft {
    const { rule, premises, argument } = proof!;
    if (hyps.length + restsOn.length === 0 && kernel.isEquation(concl) && rule !== 'EXTENSION')
      if (this.#operand(concl.fn.arg) === this.#operand(concl.arg))
        return this.#step('REFL', this.#theoryOf(concl), concl.arg);
    switch (rule) {
      case 'REFL':
      case 'BETA':
      case 'BETA_CONV':
      case 'ASSUME':
        return this.#step(rule, this.#theoryOf(argument), argument);
      case 'ABS':
        return this.#step(rule, argument, ...premises);
      case 'INST':
      case 'INST_TYPE':
        return this.#step(rule, this.#pairs(argument), ...premises);
      case 'TRANSFER':
        return this.#operand(premises[0]!);
      case 'EXTENSION': {
        const keys = theory.extension.kind === 'type-definition' ? ['absRep', 'repAbs'] : ['theorem'];
        return this.#step('field', this.#extension(theory), keys[argument]!);
      }
      case 'ORACLE':
      case 'LOCAL_TYPEDEF':
      case 'UNOVERLOAD':
        return fail(`the library cannot be recorded across ${rule}`);
      default:
        return this.#step(rule, ...premises);
    }
  }

  #theorem(theorem: Theorem): Draft {
    const { hyps, concl, restsOn, theory, proof } = theorem;
    // The premises come first, since one of them may be this very sequent.
    const own = this.#inference(theorem);
    const terms = [concl, ...hyps].map((term) => this.#operand(term).id);
    const sequent = JSON.stringify([terms, restsOn.map(({ serial }) => serial)]);
    const earlier = this.#proofs.get(sequent);
    const chosen = earlier && earlier.height <= theory.height && proof!.rule !== 'EXTENSION' ? earlier : own;
    this.#proofs.set(sequent, chosen);
    return this.kept.has(theorem) && chosen.height < theory.height
      ? this.#step('TRANSFER', theory, chosen)
      : chosen;
  }

  #number(draft: Draft): number {
    if (!this.#numbers.has(draft)) {
      const { head } = draft;
      const operands = Array.from({ length: OPERANDS }, (_, i) => this.#number(draft.operands[i] ?? NIL));
      const row = this.cells.length / WIDTH;
      if ('literal' in head) this.literals.push([row, head.literal]);
      this.cells.push('step' in head ? STEP_NAMES.indexOf(head.step) : 0, ...operands, 0);
      this.#numbers.set(draft, row);
    }
    const row = this.#numbers.get(draft)!;
    this.cells[row * WIDTH + USES]!++;
    return row;
  }

  /** Adds the rows that the value needs. This recurses as deep as its proof is. */
  readonly number = (value: Value): number => this.#number(this.#operand(value));
}
