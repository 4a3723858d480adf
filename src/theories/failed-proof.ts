// A failed proof, on its way to the loader, which only then loads the search for countermodels.
import type { Term } from '../../spec/language/term.js';
import { SourceError } from '../files/source.js';
import type { LoadedTheory } from './builder.js';

export class FailedProof extends SourceError {
  constructor(
    { code, message, place, evidence }: SourceError,
    readonly claim: Term,
    /** The theory before the statement. */
    readonly loaded: LoadedTheory,
  ) {
    super(code, message, place, evidence);
  }
}
