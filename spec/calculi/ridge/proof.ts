// Sequent proof terms with binders and labelled hypotheses (Ridge, Figs. 3 and 4).
import { substitute } from '../../language/substitution.js';
import { atoms, typeVariablesInTerm, variable, type Term, type Variable } from '../../language/term.js';

export interface Labelled {
  readonly label: string;
  readonly formula: Term;
}

/** λy. λh:A. d */
export interface Premise {
  readonly variable?: Variable;
  readonly hypothesis?: Labelled;
  readonly proof: Proof;
}

export interface Proof {
  readonly rule: ProofRule;
  readonly terms: readonly Term[];
  /** The hypothesis that it takes from the context. */
  readonly uses?: Labelled;
  readonly premises: readonly Premise[];
}

/**
 * For each rule, how many terms it has, whether it uses a hypothesis, and what each premise binds: `y` a variable and `h`
 * a label. The paper leaves out the terms of `notl` and `existsr`, without which a proof has more than one conclusion.
 * `theorem` is an instance of an axiom of the theory.
 */
export const SHAPES = {
  refl: [1, false],
  trans: [0, false, '', ''],
  app_eq: [1, false, ''],
  beta: [2, false],
  fn_eq_e: [1, false, ''],
  fn_eq_i: [0, false, 'y'],
  assume: [0, true],
  bool_eq_e: [0, false, '', ''],
  bool_eq_i: [0, false, 'h', 'h'],

  axiom: [0, true],
  truer: [0, false],
  false: [1, true],
  cut: [0, false, '', 'h'],
  andl_0: [0, true, 'h'],
  andl_1: [0, true, 'h'],
  andr: [0, false, '', ''],
  orl: [0, true, 'h', 'h'],
  orr_0: [1, false, ''],
  orr_1: [1, false, ''],
  impl: [0, true, '', 'h'],
  impr: [0, false, 'h'],
  notl: [1, true, ''],
  notr: [0, false, 'h'],
  foralll: [1, true, 'h'],
  forallr: [0, false, 'y'],
  existsl: [0, true, 'yh'],
  existsr: [2, false, ''],
  negneg: [0, false, 'h'],

  theorem: [1, false],
} as const satisfies Record<string, readonly [number, boolean, ...string[]]>;

export type ProofRule = keyof typeof SHAPES;

/** A proof from its parts in any order: terms, the hypothesis that it uses, and premises with or without binders. */
export function node(rule: ProofRule, ...parts: readonly (Term | Labelled | Premise | Proof)[]): Proof {
  const uses = parts.find((part) => 'label' in part);
  const premises = parts.flatMap((part) =>
    'rule' in part ? [{ proof: part }] : 'proof' in part ? [part] : [],
  );
  return { rule, terms: parts.filter((part) => 'kind' in part), ...(uses && { uses }), premises };
}

/** The premises come before what is drawn from them. */
export const nodesOf = (proof: Proof): Proof[] => [
  ...proof.premises.flatMap((premise) => nodesOf(premise.proof)),
  proof,
];

export const nodeCount = (proof: Proof): number => nodesOf(proof).length;

/** The terms that a node itself has. */
export const termsAt = ({ terms, uses, premises }: Proof): Term[] => [
  ...terms,
  ...[uses, ...premises.map(({ hypothesis }) => hypothesis)].flatMap((labelled) => labelled?.formula ?? []),
  ...premises.flatMap(({ variable }) => variable ?? []),
];

/** The hypotheses that a proof takes from outside, each as often as it is used. */
export const usedBy = ({ uses, premises }: Proof): Labelled[] => [
  ...(uses ? [uses] : []),
  ...premises.flatMap(({ hypothesis, proof }) =>
    usedBy(proof).filter(({ label }) => label !== hypothesis?.label),
  ),
];

/** Gives names that no label, variable, constant or type variable in these has, and none twice. */
export function freshNames(proofs: readonly Proof[], terms: readonly Term[] = []): (stem: string) => string {
  const nodes = proofs.flatMap(nodesOf);
  const all = [...terms, ...nodes.flatMap(termsAt)];
  const labels = nodes.flatMap(({ uses, premises }) => [
    uses,
    ...premises.map(({ hypothesis }) => hypothesis),
  ]);
  const taken = new Set([
    ...all.flatMap(atoms).map(({ name }) => name),
    ...all.flatMap(typeVariablesInTerm),
    ...labels.map((each) => each?.label),
  ]);
  return (stem) => {
    let count = 1;
    while (taken.has(`${stem}${count}`)) count++;
    taken.add(`${stem}${count}`);
    return `${stem}${count}`;
  };
}

/** A change of every term, and of the free labels. The proof's own binders are renamed first, so nothing is captured. */
export function mapProof(
  proof: Proof,
  fresh: (stem: string) => string,
  change: (term: Term) => Term,
  relabel: (used: Labelled) => string = ({ label }) => label,
): Proof {
  const premises = proof.premises.map(({ variable: y, hypothesis, proof: inner }): Premise => {
    const renamed = y && variable(fresh('y'), y.type);
    const within = (term: Term): Term => change(y ? substitute([[y, renamed!]], term) : term);
    const label = hypothesis && fresh('h');
    return {
      ...(y && { variable: within(y) as Variable }),
      ...(hypothesis && { hypothesis: { label: label!, formula: within(hypothesis.formula) } }),
      proof: mapProof(inner, fresh, within, (used) =>
        used.label === hypothesis?.label ? label! : relabel(used),
      ),
    };
  });
  const uses = proof.uses && { label: relabel(proof.uses), formula: change(proof.uses.formula) };
  return { rule: proof.rule, terms: proof.terms.map(change), ...(uses && { uses }), premises };
}
