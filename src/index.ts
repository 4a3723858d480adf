// `henkin`: the kernel, the syntax of terms, and theories.
export * as kernel from './kernel/index.js';
export { ArticleError } from './opentheory/objects.js';
export { readArticle, type ReadArticle, type ReadOptions, type TraceState } from './opentheory/read.js';
export type { WriteOptions } from './opentheory/writer.js';
export { termToArticle, writeArticle } from './prover/export.js';
export { ridgeLatex } from './syntax/latex.js';
export { parseSequent, parseTerm, parseType } from './syntax/parse.js';
export { printType } from './syntax/print-type.js';
export { printSequent, printTerm } from './syntax/print.js';
export { SourceError } from './syntax/source.js';
export type { LoadedTheory } from './theories/builder.js';
export { conserve, dependence, type Conservativity, type Dependence } from './theories/conserve.js';
export { loadTheory } from './theories/load.js';
export { definitionsOf, kernelTerm, showTheorem } from './theories/lookup.js';
export { proveInBase, UnfoldingError } from './theories/prove-in-base.js';
export { refute, type Refutation, type RefuteOptions } from './theories/refute.js';
export { suiteCases, type Case } from './theories/suite.js';
