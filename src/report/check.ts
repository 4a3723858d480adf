// The results of checking files, as text and as JSON.
import { visible, type SourceError } from '../syntax/source.js';
import type { FileResult, Listing } from '../theories/check.js';
import { counted, indented, type Style } from './style.js';

export function overallVerdict(results: readonly FileResult[]): FileResult['verdict'] {
  return (
    (['rejected', 'undecided'] as const).find((bad) => results.some(({ verdict }) => verdict === bad)) ??
    'accepted'
  );
}

export const errorJson = ({
  place: { file, line, column },
  code,
  message,
  evidence,
}: SourceError): object => ({
  file,
  line,
  column,
  code,
  message: [message, ...(evidence?.lines ?? [])].join('\n'),
  ...evidence?.json,
});

export const fileJson = ({ file, verdict, assumptions, theorems, warnings, error }: FileResult): object => ({
  file,
  verdict,
  assumptions: assumptions.print(),
  theorems: theorems.print(),
  warnings,
  error: error && errorJson(error),
});

function fileLines(
  { file, verdict, assumptions, theorems, error }: FileResult,
  show: boolean,
  style: Style,
): string[] {
  if (error)
    return [
      `${visible(file)}: ${(verdict === 'rejected' ? style.bad : style.unsure)(verdict)}`,
      ...indented([error.toString()]),
    ];
  const list = (title: string, listing: Listing): string[] =>
    show && listing.count > 0 ? [title, ...indented(listing.print())] : [];
  return [
    `${visible(file)}: ${style.good(verdict)}, ${counted(theorems.count, 'theorem')} from ${counted(assumptions.count, 'assumption')}`,
    ...indented([...list('assumptions:', assumptions), ...list('theorems:', theorems)]),
  ];
}

export function checkText(results: readonly FileResult[], show: boolean, style: Style): string {
  const lines = results.flatMap((result) => fileLines(result, show, style));
  if (results.length > 1) {
    const accepted = results.filter(({ verdict }) => verdict === 'accepted');
    const theorems = accepted.reduce((sum, result) => sum + result.theorems.count, 0);
    lines.push(
      `${accepted.length} of ${counted(results.length, 'file')} accepted, with ${counted(theorems, 'theorem')}`,
    );
  }
  return lines.join('\n');
}
