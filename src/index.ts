// `henkin`: the kernel, and the syntax of terms.
export * as kernel from './kernel/index.js';
export { parseSequent, parseTerm, parseType } from './syntax/parse.js';
export { printType } from './syntax/print-type.js';
export { printSequent, printTerm } from './syntax/print.js';
export { SourceError } from './syntax/source.js';
