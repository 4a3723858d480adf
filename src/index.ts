// `henkin`: audits, the kernel, the syntax of terms, and theories.
export { audit, replay } from './api/index.js';
export type { AuditOptions, AuditProgress, ReplayOptions } from './api/options.js';
export type { AuditReport } from './audit/campaign/report.js';
export type { Finding } from './audit/findings/finding.js';
export type { Adapter, Reply } from './audit/kernels/kernel.js';
export type { Profile } from './audit/profiles/profile.js';
export * as kernel from './kernel/index.js';
export { ArticleError } from './opentheory/objects.js';
export {
  readArticle,
  type ReadArticle,
  type ReadOptions,
  type TraceState,
} from './opentheory/reader/read.js';
export type { WriteOptions } from './opentheory/writer/from-proofs.js';
export { termToArticle, writeArticle } from './prover/proofs/to-article.js';
export { ridgeLatex } from './syntax/foreign/latex.js';
export { parseSequent, parseTerm, parseType } from './syntax/parser/parse.js';
export { printType } from './syntax/printer/print-type.js';
export { printSequent, printTerm } from './syntax/printer/print.js';
export { SourceError } from './files/source.js';
export type { LoadedTheory } from './theories/builder.js';
export { conserve, dependence, type Conservativity, type Dependence } from './conservativity/conserve.js';
export { loadTheory } from './theories/load.js';
export { definitionsOf, kernelTerm, showTheorem } from './theories/lookup.js';
export { proveInBase, UnfoldingError } from './conservativity/prove-in-base.js';
export { refute, type Refutation, type RefuteOptions } from './refute/refute.js';
export { suiteCases, type Case } from './conservativity/suite.js';
