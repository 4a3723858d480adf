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

const [TAB, LF, CR, SPACE, QUOTE, HASH, MINUS, ZERO, NINE] = [9, 10, 13, 32, 34, 35, 45, 48, 57] as const;

interface Word {
  readonly name: string;
  readonly spelling: Buffer;
  readonly command: Command;
  readonly other: Word | undefined;
}

/** Words are told apart by their length and three letters, so that no string is made for them. */
const slotOf = (bytes: Uint8Array, start: number, end: number): number =>
  ((end - start) * 211 + bytes[start]! * 41 + bytes[(start + end) >> 1]! * 7 + bytes[end - 1]!) & 1023;

const words: (Word | undefined)[] = Array.from({ length: 1024 });
for (const [name, command] of Object.entries(commands)) {
  const spelling = Buffer.from(name);
  const slot = slotOf(spelling, 0, spelling.length);
  words[slot] = { name, spelling, command, other: words[slot] };
}

const excerpt = (bytes: Buffer, start: number, end: number): string =>
  quote(bytes.toString('utf8', start, Math.min(end, start + 40)));

function wordAt(bytes: Buffer, start: number, end: number): Word {
  for (let word = words[slotOf(bytes, start, end)]; word; word = word.other) {
    const { spelling } = word;
    let i = spelling.length === end - start ? 0 : Infinity;
    while (i < spelling.length && spelling[i] === bytes[start + i]) i++;
    if (i === spelling.length) return word;
  }
  throw new ArticleError('syntax', `${excerpt(bytes, start, end)} is no command`);
}

function numberAt(bytes: Buffer, start: number, end: number): number {
  const first = bytes[start] === MINUS ? start + 1 : start;
  let [value, i] = [0, first];
  for (; i < end && bytes[i]! >= ZERO && bytes[i]! <= NINE; i++) value = value * 10 + bytes[i]! - ZERO;
  if (i < end || first === end)
    throw new ArticleError('syntax', `${excerpt(bytes, start, end)} is no number`);
  if (value > 1e15) throw new ArticleError('limit', 'a number is beyond 10^15');
  return first === start ? value : 0 - value;
}

function nameAt(bytes: Buffer, start: number, end: number): string {
  let i = start + 1;
  while (i < end && bytes[i]! < 128 && bytes[i] !== QUOTE && bytes[i] !== 92) i++;
  if (i === end - 1 && bytes[i] === QUOTE) return bytes.toString('latin1', start + 1, i);
  if (!isUtf8(bytes.subarray(start, end))) throw new ArticleError('encoding', NOT_UTF8);
  return unquoteName(bytes.toString('utf8', start, end));
}

class Reader {
  /** The word being run, for error messages. */
  word: Word | undefined;
  #rest: Buffer = Buffer.alloc(0);

  constructor(readonly machine: Machine) {}

  #runLine(bytes: Buffer, from: number, to: number): void {
    const { machine } = this;
    let start = from;
    let end = to;
    while (start < end && (bytes[start] === SPACE || bytes[start] === TAB)) start++;
    while (start < end && (bytes[end - 1] === SPACE || bytes[end - 1] === TAB)) end--;
    const first = bytes[start]!;
    if (start === end || first === HASH) return;
    if (first === QUOTE) machine.push('name', nameAt(bytes, start, end));
    else if (first <= NINE && first >= MINUS) machine.push('number', numberAt(bytes, start, end));
    else (this.word = wordAt(bytes, start, end)).command(machine);
    machine.count++;
    machine.watcher?.(machine, this.word?.name ?? (first === QUOTE ? 'name' : 'number'));
    this.word = undefined;
  }

  feed(chunk: Buffer): void {
    const bytes = this.#rest.length > 0 ? Buffer.concat([this.#rest, chunk]) : chunk;
    const { length } = bytes;
    let start = 0;
    for (let i = 0; i < length; i++) {
      const byte = bytes[i]!;
      if (byte > CR || (byte !== LF && byte !== CR)) continue;
      // Whether a carriage return is half of a pair shows only with the next byte.
      if (byte === CR && i + 1 === length) break;
      this.#runLine(bytes, start, i);
      if (byte === CR && bytes[i + 1] === LF) i++;
      start = i + 1;
      this.machine.line++;
    }
    this.#rest = bytes.subarray(start);
    if (this.#rest.length > MAX_LINE_BYTES)
      throw new ArticleError('limit', `a line is longer than ${MAX_LINE_BYTES} bytes`);
  }
}

function located(error: unknown, { machine: { file, line }, word }: Reader): unknown {
  const place = { file, line };
  if (error instanceof EncodingError) return new SourceError('encoding', error.message, place);
  if (error instanceof RangeError)
    return new SourceError('limit', `the stack or memory ran out (${error.message})`, place);
  if (!(error instanceof ArticleError || error instanceof kernel.KernelError)) return error;
  const subjects: readonly (kernel.Term | kernel.Type)[] = error.subjects;
  const scope = scopeFor(subjects.filter((subject) => 'type' in subject));
  return new SourceError(error.code, `${word ? `${word.name}: ` : ''}${showRefusal(scope, error)}`, place);
}

/** Runs a whole article. A fault in it is thrown as a SourceError. */
export async function runArticle(
  machine: Machine,
  chunks: AsyncIterable<Buffer> | Iterable<Buffer>,
): Promise<void> {
  const reader = new Reader(machine);
  try {
    for await (const chunk of chunks) reader.feed(chunk);
    reader.feed(Buffer.from('\n'));
  } catch (error) {
    throw located(error, reader);
  }
  const left = machine.stack.length;
  if (left > 0)
    machine.warnings.add(
      `the article ends with ${left} object${left > 1 ? 's' : ''} on its stack: is it cut short?`,
    );
}
