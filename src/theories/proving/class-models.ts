// The two back ends for a class model's certificate: one prints it, and one runs it directly.
import { printCertificate, runCommand } from '../../prover/definitions/class-models/certificate.js';
import { oclTheory } from '../../prover/definitions/class-models/ocl-operations.js';
import { translateClassModel } from '../../prover/definitions/class-models/translate.js';
import { current } from '../../prover/rules/development.js';
import { reportProgress } from '../../files/progress.js';
import { Source, SourceError, type Place } from '../../files/source.js';
import { Tokens } from '../../syntax/parser/tokens.js';
import { Builder, type LoadedTheory } from '../builder.js';
import { developInTurn } from './develop.js';
import { libraryOf } from './library.js';
import { performProving } from './statements.js';

export const oclLibrary = (): LoadedTheory => libraryOf(oclTheory());

export const certificateOf = (source: Source): string[] =>
  printCertificate(translateClassModel(source).commands);

/** A limit of the term parser is met in text that the user never wrote. */
function reportingAt(place: Place, work: () => void): void {
  try {
    work();
  } catch (error) {
    throw error instanceof SourceError && error.place.file !== place.file
      ? new SourceError(error.code, error.message, place)
      : error;
  }
}

export function performClassModel(source: Source, builder: Builder): void {
  const { commands, objects } = translateClassModel(source);
  builder.import(oclLibrary(), source.place(0));
  const run = (command: Parameters<typeof runCommand>[0]): void => {
    current().isDisposable = true;
    runCommand(command, objects);
  };
  const pending: [Place, () => void][] = [];
  for (const [i, command] of commands.entries()) {
    const place = source.place(command.offset);
    const perform = (work: () => void): void => {
      reportProgress(i / commands.length);
      reportingAt(place, work);
    };
    if (command.kind === 'statement') {
      developInTurn(builder, pending.splice(0));
      perform(() => performProving(new Tokens(new Source(command.text)), builder, place));
    } else pending.push([place, () => perform(() => run(command))]);
  }
  developInTurn(builder, pending);
}
