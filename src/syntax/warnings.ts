// Warnings about text that is legal but surely not what was meant. A program that uses the library hears none.
import { writeSync } from 'node:fs';
import { getEnvironmentData, isMainThread, setEnvironmentData } from 'node:worker_threads';
import type { Source } from '../files/source.js';

const KEY = 'henkin: print warnings';
const MAX_PRINTED = 10;

const printed = new Set<string>();

function print(warning: string): void {
  if (printed.has(warning) || printed.size > MAX_PRINTED) return;
  printed.add(warning);
  const line = `${printed.size > MAX_PRINTED ? 'warning: further warnings about notation are left out' : warning}\n`;
  // A thread's own stream may be cut off when it exits.
  if (isMainThread) process.stderr.write(line);
  else writeSync(2, line);
}

let listener: ((warning: string) => void) | undefined = getEnvironmentData(KEY) ? print : undefined;

/** From now on they go to standard error, also from the threads that are started later. */
export function printWarnings(): void {
  setEnvironmentData(KEY, true);
  listener = print;
}

export const listenToWarnings = (given: typeof listener): void => void (listener = given);

export const isListening = (): boolean => listener !== undefined;

export const warn = (message: string): void => listener?.(`warning: ${message}`);

export function warnAt(source: Source, offset: number, message: string): void {
  const { file, line, column } = source.place(offset);
  listener?.(`${file === undefined ? '' : `${file}:`}${line}:${column}: warning: ${message}`);
}
