// What all commands share: exit codes, output, and the reading of numbers in options.
import { InvalidArgumentError } from 'commander';
import { coloured, plain, type Style } from '../report/style.js';

export const EXIT = { first: 0, second: 1, failed: 2, undecided: 3 } as const;

export const style: Style =
  process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb' ? coloured : plain;

/** Prints a result, as JSON or as text, and sets the exit code. */
export function finish(
  code: number,
  asJson: boolean | undefined,
  json: () => object,
  text: () => string,
): void {
  process.exitCode = code;
  process.stdout.write(`${asJson ? JSON.stringify(json()) : text()}\n`);
}

export const warn = (message: string): void => void process.stderr.write(`${message}\n`);

export function integerFrom(least: number): (text: string) => number {
  return (text) => {
    if (/^-?\d+$/.test(text) && Number.isSafeInteger(Number(text)) && Number(text) >= least)
      return Number(text);
    throw new InvalidArgumentError(
      least === -Infinity ? 'It must be a whole number.' : `It must be a whole number, at least ${least}.`,
    );
  };
}

export function seconds(text: string): number {
  if (/^\d*\.?\d+$/.test(text) && Number(text) > 0 && Number(text) <= 300_000) return Number(text);
  throw new InvalidArgumentError('It must be a number of seconds, above 0 and at most 300000.');
}

export const randomSeed = (): number => Math.floor(Math.random() * 1e9);
