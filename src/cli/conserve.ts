// henkin conserve
import { bool } from '../../spec/language/type.js';
import { errorJson } from '../report/check.js';
import { indented } from '../report/style.js';
import { conservativityText, dependenceText } from '../report/theories.js';
import { readSource } from '../syntax/input.js';
import { parseTerm } from '../syntax/parse.js';
import { SourceError } from '../syntax/source.js';
import { verdictOf } from '../theories/check.js';
import { conserve, dependence } from '../theories/conserve.js';
import { loadTheory } from '../theories/load.js';
import { answerWith, style } from './terminal.js';

export interface Options {
  readonly formula?: string;
  readonly seed: number;
  readonly json?: boolean;
}

export async function run(
  baseFile: string,
  extensionFile: string,
  { formula, seed, json }: Options,
): Promise<void> {
  const base = await loadTheory(baseFile);
  const whole = await loadTheory(extensionFile, base).catch((error: unknown) => {
    if (
      error instanceof SourceError &&
      error.code !== 'limit' &&
      (formula === undefined || verdictOf(error) === 'undecided')
    )
      return error;
    throw error;
  });
  if (whole instanceof SourceError) {
    const [verdict, reason, paint] =
      verdictOf(whole) === 'undecided'
        ? (['undecided', 'the extension could not be shown to be definitional', style.unsure] as const)
        : (['not-conservative', 'the extension is rejected', style.bad] as const);
    answerWith({ verdict, reason, error: errorJson(whole) }, json, () =>
      [`${paint(verdict)}: ${reason}`, ...indented([whole.toString()])].join('\n'),
    );
  } else if (formula === undefined) {
    const answer = conserve(base, whole, seed);
    answerWith(answer, json, () => conservativityText(answer, style));
  } else {
    const answer = dependence(
      base,
      whole,
      parseTerm(formula === '-' ? (await readSource('-')).text : formula, whole.scope, bool),
    );
    answerWith(answer, json, () => dependenceText(answer, style));
  }
}
