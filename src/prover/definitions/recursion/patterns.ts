// Patterns that may overlap or leave gaps, made into rows that cover a type once. The first clause that fits counts.
import { numeral, operation, valueOf } from '../../automation/arithmetic/numerals.js';
import { constantOf } from '../../tactics/theory-commands.js';
import { standard } from '../../tactics/standard-theorems.js';
import { fail, ProofError } from '../../rules/development.js';
import { CHOOSEL, GEN } from '../../rules/natural-deduction.js';
import { ISPECL } from '../../rules/matching.js';
import { INST, SUBST_IN, substituted, SYM, type Pairs } from '../../rules/equality.js';
import {
  apply,
  bool,
  call,
  domainsOf,
  F,
  fresh,
  lambda,
  retyped,
  spine,
  T,
  variable,
  variant,
  resultOf,
  type Term,
  type Theorem,
  type Type,
  type Variable,
} from '../../rules/terms.js';
import { dataTypeOf } from '../../tactics/data-types.js';
import { matchInto } from '../../../syntax/symbols.js';
import { byDisjuncts } from '../inductive/relations.js';

export interface Row {
  readonly pattern: Term;
  /** The clause that fits, and what its variables stand for. Absent in a gap. */
  readonly clause?: number;
  readonly bindings: Pairs<Term>;
}

type Tree =
  | { readonly row: Row; readonly renaming: Pairs<Term> }
  | {
      readonly x: Variable;
      readonly shape: Term;
      readonly branches: readonly { readonly args: readonly Variable[]; readonly tree: Tree }[];
    };

const MAX_ROWS = 1_000;

/** The forms of a type's values, each over new variables, and ⊢ ∀x. (∃xs. x = form) ∨ … */
export function formsOf(
  type: Type,
): { forms: { xs: Variable[]; value: Term }[]; cases: Theorem } | undefined {
  const facts = type === bool ? { constructors: [T, F], cases: standard('BOOL_CASES') } : dataTypeOf(type);
  const forms = facts?.constructors.map((constructor) => {
    const theta = new Map<Type, Type>();
    matchInto(resultOf(constructor.type), type, theta);
    const xs = domainsOf(retyped(constructor.type, theta)).map(fresh);
    return { xs, value: apply(constantOf(constructor), xs, type) };
  });
  return forms && { forms, cases: facts!.cases };
}

/** With successors for its numerals. It must be made of constructors and distinct variables. */
export function checkedPattern(pattern: Term, seen: Set<Term> = new Set()): Term {
  if (pattern.kind === 'var')
    return seen.has(pattern)
      ? fail('a variable occurs twice in one left side', pattern)
      : (seen.add(pattern), pattern);
  if (pattern === T || pattern === F) return pattern;
  const value = valueOf(pattern) ?? 0n;
  if (value > 0n && value <= 100n) return operation('suc', checkedPattern(numeral(value - 1n)));
  const [{ head, args }, facts] = [spine(pattern), dataTypeOf(pattern.type)];
  if (head.kind !== 'const' || !facts?.constructors.some((each) => constantOf(each) === head.constant))
    fail(
      'a pattern is made of constructors, variables, T, F, and numerals k or sums n + k with k up to 100',
      pattern,
    );
  if (facts.isQuotient)
    fail(
      'on a type with equations a function must be iteration: one clause for each constructor, which uses its recursive arguments through their results alone',
      pattern,
    );
  return call(head, ...args.map((arg) => checkedPattern(arg, seen)));
}

/** What a pattern's variables are in a shape, and the shape's variables that the pattern looks into. Nothing if they clash. */
function compared(pattern: Term, shape: Term): { bindings: [Term, Term][]; open: Variable[] } | undefined {
  if (pattern.kind === 'var') return { bindings: [[pattern, shape]], open: [] };
  if (shape.kind === 'var') return { bindings: [], open: [shape] };
  const [own, other] = [spine(pattern), spine(shape)];
  const parts = own.head === other.head ? own.args.map((arg, i) => compared(arg, other.args[i]!)) : undefined;
  return parts?.every((part) => part !== undefined)
    ? { bindings: parts.flatMap(({ bindings }) => bindings), open: parts.flatMap(({ open }) => open) }
    : undefined;
}

export class Cover {
  /** In the order of the clauses, with the gaps last. */
  readonly rows: Row[] = [];
  readonly #start: Variable;
  readonly #tree: Tree;

  /** `written` gives a clause's left side, for a message. */
  constructor(
    readonly patterns: readonly Term[],
    written: (clause: number) => Term,
  ) {
    this.#start = fresh(patterns[0]!.type);
    this.#tree = this.#split(this.#start);
    this.rows.sort((a, b) => (a.clause ?? patterns.length) - (b.clause ?? patterns.length));
    const idle = patterns.findIndex((_, i) => !this.rows.some(({ clause }) => clause === i));
    if (idle >= 0) fail('the clauses before this one leave it nothing to match', written(idle));
  }

  #split(shape: Term): Tree {
    const clause = this.patterns.findIndex((pattern) => compared(pattern, shape));
    const { bindings = [], open: [x] = [] } = clause < 0 ? {} : compared(this.patterns[clause]!, shape)!;
    if (x) {
      const branches = formsOf(x.type)!.forms.map(({ xs, value }) => ({
        args: xs,
        tree: this.#split(substituted([[x, value]], shape)),
      }));
      return { x, shape, branches };
    }
    // A variable of the row has the name of the clause's, where it stands for one.
    const taken: Term[] = bindings.filter(([, value]) => value.kind === 'var').map(([own]) => own);
    const names = shape.freeVariables.map((y) => {
      const own = bindings.find(([, value]) => value === y)?.[0];
      return [y, own ?? taken[taken.push(variant(variable('v', y.type), taken)) - 1]!] as const;
    });
    const row = {
      pattern: substituted(names, shape),
      clause: clause < 0 ? undefined : clause,
      bindings: bindings.map(([own, value]) => [own, substituted(names, value)] as const),
    };
    if (this.rows.push(row) > MAX_ROWS)
      throw new ProofError(`the patterns make more than ${MAX_ROWS} cases`, 'limit');
    return { row, renaming: names.map(([y, name]) => [name, y]) };
  }

  /** ⊢ ∀v. `claim(v)`, from the claim of each row's pattern. Its variables must be in no hypothesis. */
  exhaust(claim: (value: Term) => Term, prove: (row: Row, index: number) => Theorem): Theorem {
    const proof = (tree: Tree): Theorem => {
      if ('row' in tree) return INST(tree.renaming, prove(tree.row, this.rows.indexOf(tree.row)));
      const { x, shape, branches } = tree;
      return byDisjuncts(branches.length, ISPECL([x], formsOf(x.type)!.cases), (i, some) =>
        CHOOSEL(branches[i]!.args, some, (same) =>
          SUBST_IN(lambda([x], claim(shape)), SYM(same), proof(branches[i]!.tree)),
        ),
      );
    };
    return GEN(this.#start, proof(this.#tree));
  }
}
