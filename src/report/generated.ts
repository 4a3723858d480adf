// Generated values in each of the formats that `henkin gen` writes. A format's code is loaded when it is asked for.
import type { GeneratedProof } from '../../generators/proofs/proofs.js';
import type { IllTypedTerm } from '../../generators/terms/sized/ill-typed.js';
import type { ProvedSequent } from '../../generators/proofs/theorems.js';
import type { BuiltTheory } from '../../generators/theories/theories.js';
import { implies } from '../../spec/language/logic.js';
import { sequent, type Sequent } from '../../spec/language/sequent.js';
import { equation, variable, type Term } from '../../spec/language/term.js';
import { findConstant, type Signature } from '../../spec/language/theory.js';
import { typeVariables, type Type } from '../../spec/language/type.js';
import { notations } from '../syntax/foreign/provers.js';
import { vocabularyOf } from '../syntax/notation.js';
import { printType } from '../syntax/printer/print-type.js';
import { printSequent, termPrinter } from '../syntax/printer/print.js';

export interface Values {
  terms: Term;
  'ill-typed terms': IllTypedTerm;
  types: Type;
  theorems: ProvedSequent;
  proofs: GeneratedProof;
  theories: BuiltTheory;
}

/** A format writes some kinds of value, each as one or more lines without the last line break. */
export type Writers = { readonly [K in keyof Values]?: (value: Values[K]) => string } & {
  readonly header?: string;
  /** What the reader must have been told about the signature. */
  readonly declarations?: () => string[];
};

const asFormula = ({ hyps, concl }: Sequent): Term =>
  hyps.reduceRight((rest, hyp) => implies(hyp, rest), concl);

function text(signature: Signature): Writers {
  const vocabulary = vocabularyOf(signature);
  const print = termPrinter(vocabulary);
  return {
    terms: print,
    'ill-typed terms': ({ term }) => print(term),
    types: (type) => printType(type, vocabulary),
    theorems: (theorem) => printSequent(theorem.sequent, vocabulary),
  };
}

const line = (fields: object): string => JSON.stringify({ format: 1, ...fields });

/** What `JSON.stringify` gives. Most of that is types, which terms share, so each is spelled once. */
function termsAsJson(): (term: Term) => string {
  const types = new WeakMap<Type, string>();
  return function spelled(term: Term): string {
    if (term.kind === 'app') return `{"kind":"app","fn":${spelled(term.fn)},"arg":${spelled(term.arg)}}`;
    if (term.kind === 'abs')
      return `{"kind":"abs","variable":${spelled(term.variable)},"body":${spelled(term.body)}}`;
    let type = types.get(term.type);
    if (type === undefined) types.set(term.type, (type = JSON.stringify(term.type)));
    return `{"kind":"${term.kind}","name":${JSON.stringify(term.name)},"type":${type}}`;
  };
}

function json(): Writers {
  const spelled = termsAsJson();
  return {
    terms: (term) => `{"format":1,"term":${spelled(term)}}`,
    'ill-typed terms': line,
    types: (type) => line({ type }),
    theorems: line,
  };
}

async function article(): Promise<Writers> {
  const { ARTICLE_HEADER, articleBody } = await import('../opentheory/writer/from-steps.js');
  const proved = (theorem: ProvedSequent): string =>
    articleBody(theorem.proof, new Map([[theorem.proof.at(-1)!.id, theorem.sequent]]))!;
  const terms = (term: Term): string =>
    proved({ proof: [{ id: 1, rule: 'REFL', term }], sequent: sequent([], equation(term, term)) });
  return {
    header: ARTICLE_HEADER,
    terms,
    types: (type) => terms(variable('x', type)),
    theorems: proved,
  };
}

const foreign =
  (name: keyof typeof notations) =>
  async (signature: Signature): Promise<Writers> => {
    const { ForeignPrinter } = await import('../syntax/foreign/printer.js');
    const printer = new ForeignPrinter(notations[name], signature);
    return {
      declarations: () => printer.declarations(),
      terms: (term) => printer.term(term),
      types: (type) => printer.type(type),
      theorems: (theorem) => printer.term(asFormula(theorem.sequent)),
    };
  };

async function thf(signature: Signature): Promise<Writers> {
  const { ThfPrinter } = await import('../syntax/foreign/thf.js');
  const printer = new ThfPrinter((name) => typeVariables(findConstant(signature, name)!.type).length > 0);
  return {
    terms: (term) => printer.term(term, 'axiom'),
    types: (type) => printer.term(variable('x', type), 'axiom'),
    theorems: (theorem) => printer.term(asFormula(theorem.sequent), 'theorem'),
  };
}

const formats = {
  ...{ text, json, article, thf, latex: (): Writers => ({}) },
  ...{ 'hol-light': foreign('hol-light'), hol4: foreign('hol4'), isabelle: foreign('isabelle') },
} satisfies Record<string, (signature: Signature) => Writers | Promise<Writers>>;

export type Format = keyof typeof formats;

/** What the formats have for proofs and theories, which need all the calculi. */
async function writersOfSteps({ theorems }: Writers): Promise<Partial<Record<Format, Writers>>> {
  const { proofJson, proofLatex, proofText, tenRuleProof } = await import('./proofs.js');
  const { printStatement } = await import('../syntax/statements.js');
  return {
    text: {
      proofs: proofText,
      theories: (built) => built.steps.map((step) => `${printStatement(step, built.theory)}\n`).join(''),
    },
    json: { proofs: (proof) => line(proofJson(proof)), theories: ({ steps }) => line({ steps }) },
    article: { proofs: (proof) => theorems!(tenRuleProof(proof)) },
    latex: { proofs: proofLatex },
  };
}

/** Among them is the one for `kind`, if the format has it. */
export async function writersFor(kind: keyof Values, format: Format, signature: Signature): Promise<Writers> {
  const writers = await formats[format](signature);
  if (kind !== 'proofs' && kind !== 'theories') return writers;
  return { ...writers, ...(await writersOfSteps(writers))[format] };
}
