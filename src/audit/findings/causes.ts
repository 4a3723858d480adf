// Sorts what a kernel did wrong by its likely cause, so that one fault is one finding.
//
// A check that fails nearly every time is missing, and is a cause by itself. One that fails now and then points at the
// machinery that it shares with others, and so do wrong results. Machinery that is built on other machinery is not
// blamed when that is at fault too.
import type { Rule } from '../../../spec/calculi/step.js';
import type { Condition } from '../../../spec/language/conditions.js';
import { gravity, type Kind } from './judge.js';
import type { Suspect } from './suspect.js';
import type { Counts } from '../campaign/tally.js';

/** One way of failing: a rule, and the condition it overlooked or what else went wrong. */
interface Symptom {
  readonly rule: Rule;
  readonly condition?: Condition;
  readonly what: string;
  count: number;
  /** The routes by which it showed. */
  readonly routes: Set<string | undefined>;
  /** The gravest, and of those the earliest. */
  examples: Suspect[];
}

export interface Cause {
  readonly name: string;
  readonly symptoms: readonly string[];
  readonly examples: readonly Suspect[];
}

const EXAMPLES = 4;

/** So many failures by one route, and none by another, are no accident. */
const SEVERAL = 3;

/** A kernel that does not hold its terms against its theory fails all these checks. The plainest fault comes first. */
const SIGNATURE: readonly Condition[] = [
  'type-arity',
  'constant-instance',
  'type-declared',
  'constant-declared',
];

const rankOf = ({ condition }: Suspect): number => (condition ? SIGNATURE.indexOf(condition) : -1);

const best = (suspects: readonly Suspect[]): Suspect[] =>
  suspects
    .toSorted((a, b) => gravity(b) - gravity(a) || rankOf(a) - rankOf(b) || a.run - b.run)
    .slice(0, EXAMPLES);

const MACHINERY: readonly (readonly [name: string, symptoms: RegExp])[] = [
  [
    'comparison of terms',
    /^(TRANS|EQ_MP|MP|SUBST|BETA|ALPHA|IMP_ANTISYM|DISJ_CASES|EXISTS|COMB_RIGHT|ABS_RIGHT) refusal$|-match$| (trans-middle|subst-template|beta-trivial|alpha-equal)$/,
  ],
  [
    'free variables',
    /^(ABS(_LIST)?|BINDER_LIST|GENL?|CHOOSE|DEFINE_(CONSTANT|TYPE)|SPECIFY_CONSTANTS) refusal$|-(not-free|closed)$/,
  ],
  ['the check of overloading', /^DEFINE_(INSTANCE|SUBTYPE) refusal$/],
  ['type variables of a term', / (definition|typedef|specification|existence)-type-variables$/],
  [
    'substitution',
    /^(INST|BETA_CONV|BETA_RIGHT|SPEC|SUBST|SPECIFY_CONSTANTS|NEW_SPECIFICATION) (conclusion|crash)$/,
  ],
  ['abstraction', /^(ABS(_LIST|_RIGHT)?|BINDER_LIST|GENL?) (conclusion|crash)$/],
  ['type instantiation', /^INST_TYPE (conclusion|crash)$/],
  ['sets of hypotheses', / hypotheses$|^(DEDUCT_ANTISYM_RULE|PROVE_HYP) refusal$/],
  ['tracking of axioms', / axioms$/],
  ['recognition of equations', /-equations?$/],
  ['comparison of types', / (application-argument|mk-comb-types|inst-types|instance-type)$/],
];

const UNCHECKED_SYMBOLS = 'the check of symbols against the theory';

export const isAboutSymbols = (symptom: string): boolean =>
  SIGNATURE.some((name) => symptom.endsWith(` ${name}`));

/** For each piece of machinery, what it is built on, the most basic first. */
const BUILT_ON: Readonly<Record<string, readonly string[]>> = {
  'comparison of terms': ['comparison of types'],
  'the check of overloading': ['free variables'],
  substitution: ['free variables'],
  'type instantiation': ['free variables', 'substitution'],
  'sets of hypotheses': ['comparison of types', 'comparison of terms', 'free variables', 'substitution'],
};

function whatOf({ condition, part, kind, excuse, isHang, isUnjudged }: Suspect): string {
  if (isUnjudged) return `tolerating-${condition}`;
  if (kind === 'note') return excuse ? (excuse.includes('name') ? 'name' : 'size') : kind;
  if (isHang) return 'hang';
  return condition ?? part ?? (kind === 'unsound' || kind === 'ill-formed' ? 'conclusion' : kind);
}

export const symptomOf = (suspect: Suspect): string => `${suspect.name} ${whatOf(suspect)}`;

/** Hangs are one finding, whatever their rules, and so are notes of one sort. */
const SORTS: Readonly<Record<string, string>> = {
  hang: 'hangs',
  note: 'note',
  name: 'names',
  size: 'limits of size',
};

/** Nothing is known of how a kernel's own rules are built, and they tend to share their machinery. */
const OF_OWN_RULES: Readonly<Partial<Record<Kind, string>>> = {
  'ill-formed': 'the form of what its own rules give',
  crash: 'crashes of its own rules',
};

export class Symptoms {
  readonly #all = new Map<string, Symptom>();

  add(suspect: Suspect): void {
    const [{ condition, kind, rule }, what] = [suspect, whatOf(suspect)];
    const symptom = this.#all.get(symptomOf(suspect)) ?? {
      rule,
      condition: kind === 'note' ? undefined : condition,
      what,
      count: 0,
      routes: new Set(),
      examples: [],
    };
    symptom.count++;
    symptom.routes.add(suspect.route);
    symptom.examples = best([...symptom.examples, suspect]);
    this.#all.set(symptomOf(suspect), symptom);
  }

  /** The gravest first. */
  causes(counts: Counts): Cause[] {
    const unchecked = new Set(
      [...this.#all].filter(([key]) => isAboutSymbols(key)).map(([, { what }]) => what),
    );
    const own = [...this.#all]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([key, { rule, condition, what, count, examples }]) => {
        const isMissing =
          condition &&
          count >= 0.9 * (counts.rules[rule]?.conditions[condition]?.broken ?? 0) &&
          !/-equations?$/.test(condition);
        const shared = rule === 'OWN' && what !== 'hang' ? OF_OWN_RULES[examples[0]!.kind] : undefined;
        if (shared) return [key, shared] as const;
        if (isAboutSymbols(key) && unchecked.size > 1) return [key, UNCHECKED_SYMBOLS] as const;
        // An evaluator has machinery of its own.
        const machinery =
          isMissing || rule === 'COMPUTE'
            ? undefined
            : MACHINERY.find(([, symptoms]) => symptoms.test(key))?.[0];
        return [key, machinery ?? (condition ? `the check ${condition}` : (SORTS[what] ?? key))] as const;
      });
    const present = own.map(([, name]) => name);
    const groups = new Map<string, string[]>();
    for (const [key, name] of own) {
      // One rule that gets both its conclusion and its hypotheses wrong has one fault.
      const isAlone = key.endsWith(' hypotheses') && present.filter((each) => each === name).length === 1;
      const [, twin = name] =
        (isAlone && own.find(([other]) => other === key.replace(/\w+$/, 'conclusion'))) || [];
      // A fault further down would show by the rule's other routes too.
      const { rule, routes, count } = this.#all.get(key)!;
      const hasOthers = Object.keys(counts.rules[rule]?.routes ?? {}).length > 1;
      const isOfOneRoute = hasOthers && routes.size === 1 && !routes.has(undefined) && count >= SEVERAL;
      const cause = BUILT_ON[twin]?.find((basic) => !isOfOneRoute && present.includes(basic)) ?? twin;
      groups.set(cause, [...(groups.get(cause) ?? []), key]);
    }
    return [...groups]
      .map(([name, symptoms]) => ({
        name,
        symptoms,
        examples: best(symptoms.flatMap((key) => this.#all.get(key)!.examples)),
      }))
      .sort((a, b) => gravity(b.examples[0]!) - gravity(a.examples[0]!));
  }
}
