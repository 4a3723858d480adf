// Feeds an article to the machine a line at a time, without ever holding the whole of it.
import { isUtf8 } from 'node:buffer';
import * as kernel from '../kernel/index.js';
import { EncodingError, NOT_UTF8 } from '../syntax/input.js';
import { quote } from '../syntax/notation.js';
import { showRefusal } from '../syntax/show.js';
import { SourceError } from '../syntax/source.js';
import { scopeFor } from './display.js';
import { commands, type Command, type Machine } from './machine.js';
import { unquoteName } from './names.js';
import { ArticleError } from './objects.js';

export const MAX_LINE_BYTES = 1024 * 1024;

const [TAB, LF, CR, SPACE, QUOTE, HASH, MINUS, ZERO, NINE] = Buffer.from(
  '\t\n\r "#-09',
) as unknown as number[];

/** Words are told apart by their length and three letters, so that no string is made for them. */
const slotOf = (bytes: Uint8Array, start: number, end: number): number =>
  ((end - start) * 211 + bytes[start]! * 41 + bytes[start + 1]! * 7 + bytes[end - 1]!) & 1023;

const words: ({ spelling: Buffer; command: Command }[] | undefined)[] = Array.from({ length: 1024 });
for (const [name, command] of Object.entries(commands)) {
  const spelling = Buffer.from(name);
  (words[slotOf(spelling, 0, spelling.length)] ??= []).push({ spelling, command });
}

const excerpt = (bytes: Buffer, start: number, end: number): string =>
  quote(bytes.toString('utf8', start, Math.min(end, start + 40)));

function commandAt(bytes: Buffer, start: number, end: number): Command {
  for (const { spelling, command } of words[slotOf(bytes, start, end)] ?? []) {
    let i = 0;
    while (i < spelling.length && spelling[i] === bytes[start + i]) i++;
    if (i === spelling.length && start + i === end) return command;
  }
  throw new ArticleError('syntax', `${excerpt(bytes, start, end)} is no command`);
}

function numberAt(bytes: Buffer, start: number, end: number): number {
  const first = bytes[start] === MINUS ? start + 1 : start;
  let value = first < end ? 0 : NaN;
  for (let i = first; i < end; i++)
    value = bytes[i]! >= ZERO! && bytes[i]! <= NINE! ? value * 10 + bytes[i]! - ZERO! : NaN;
  if (Number.isNaN(value)) throw new ArticleError('syntax', `${excerpt(bytes, start, end)} is no number`);
  if (value > 1e15) throw new ArticleError('limit', 'a number is beyond 10^15');
  return first === start ? value : 0 - value;
}

function nameAt(bytes: Buffer, start: number, end: number): string {
  if (!isUtf8(bytes.subarray(start, end))) throw new ArticleError('encoding', NOT_UTF8);
  return unquoteName(bytes.toString('utf8', start, end));
}

class Reader {
  line = 1;
  /** The command being run, for error messages. */
  command: Command | undefined;
  #rest: Buffer = Buffer.alloc(0);

  constructor(readonly machine: Machine) {}

  #runLine(bytes: Buffer, from: number, to: number): void {
    let [start, end] = [from, to];
    while (start < end && (bytes[start] === SPACE || bytes[start] === TAB)) start++;
    while (start < end && (bytes[end - 1] === SPACE || bytes[end - 1] === TAB)) end--;
    const first = bytes[start]!;
    if (start === end || first === HASH) return;
    if (first === QUOTE) this.machine.push('name', nameAt(bytes, start, end));
    else if (first <= NINE! && first >= MINUS!) this.machine.push('number', numberAt(bytes, start, end));
    else {
      (this.command = commandAt(bytes, start, end))(this.machine);
      this.command = undefined;
    }
    this.machine.count++;
  }

  feed(chunk: Buffer): void {
    const bytes = this.#rest.length > 0 ? Buffer.concat([this.#rest, chunk]) : chunk;
    let start = 0;
    for (let i = 0; i < bytes.length; i++) {
      const byte = bytes[i]!;
      if (byte > CR! || (byte !== LF && byte !== CR)) continue;
      // Whether a carriage return is half of a pair shows only with the next byte.
      if (byte === CR && i + 1 === bytes.length) break;
      this.#runLine(bytes, start, i);
      if (byte === CR && bytes[i + 1] === LF) i++;
      start = i + 1;
      this.line++;
    }
    this.#rest = bytes.subarray(start);
    if (this.#rest.length > MAX_LINE_BYTES)
      throw new ArticleError('limit', `a line is longer than ${MAX_LINE_BYTES} bytes`);
  }
}

function located(error: unknown, { line, command }: Reader, file: string): unknown {
  const place = { file, line };
  if (error instanceof EncodingError) return new SourceError('encoding', error.message, place);
  if (error instanceof RangeError)
    return new SourceError('limit', `the stack or memory ran out (${error.message})`, place);
  if (!(error instanceof ArticleError || error instanceof kernel.KernelError)) return error;
  const name = Object.keys(commands).find((key) => commands[key] === command);
  const subjects: readonly (kernel.Term | kernel.Type)[] = error.subjects;
  const scope = scopeFor(subjects.filter((subject) => 'type' in subject));
  return new SourceError(error.code, `${name ? `${name}: ` : ''}${showRefusal(scope, error)}`, place);
}

/** Runs a whole article. A fault in it is thrown as a SourceError. */
export async function runArticle(
  machine: Machine,
  chunks: AsyncIterable<Buffer> | Iterable<Buffer>,
  file: string,
): Promise<void> {
  const reader = new Reader(machine);
  try {
    for await (const chunk of chunks) reader.feed(chunk);
    reader.feed(Buffer.from('\n'));
  } catch (error) {
    throw located(error, reader, file);
  }
  const left = machine.stack.length;
  if (left > 0)
    machine.warnings.add(
      `the article ends with ${left} object${left > 1 ? 's' : ''} on its stack: is it cut short?`,
    );
}
