// Feeds an article to the machine a line at a time, without ever holding the whole of it.
import { isUtf8 } from 'node:buffer';
import * as kernel from '../../kernel/index.js';
import { EncodingError, NOT_UTF8 } from '../../files/input.js';
import { contrasted } from '../../files/excerpts.js';
import { quote } from '../../syntax/notation.js';
import { SourceError } from '../../files/source.js';
import { commands, type Command, type Machine } from './machine.js';
import { unquoteName } from '../names.js';
import { ArticleError, EMPTY_LIST } from '../objects.js';

export const MAX_LINE_BYTES = 1024 * 1024;
/** The most characters of a term or a type in a message, so that two fit without a further cut. */
const MAX_SUBJECT_LENGTH = 340;

const [TAB, LF, CR, SPACE, QUOTE, HASH, MINUS, ZERO, NINE] = [9, 10, 13, 32, 34, 35, 45, 48, 57] as const;

/** More than a word takes, or a plain key with its word. */
const PLAIN_BYTES = 20;

/** Four bytes as one number. */
const [REF, DEF, REMO, OVE, NIL, CONS] = ['ref\n', 'def\n', 'remo', 'ove\n', 'nil\n', 'cons'].map((text) =>
  Buffer.from(text).readInt32LE(),
);

interface Word {
  readonly name: string;
  readonly command: Command;
}

/** The words as a trie, so that no string is made for them. From state s, byte b leads to `TRIE[256 * s + b]`. */
const TRIE = new Uint16Array(256 * (Object.keys(commands).join('').length + 2));
/** The state of bytes that begin no word, and that of no bytes. */
const [STUCK, START] = [0, 1];
/** For each state, the word that ends there. */
const words: (Word | undefined)[] = [undefined, undefined];
for (const [name, command] of Object.entries(commands)) {
  let state = START;
  for (const byte of Buffer.from(name)) state = TRIE[256 * state + byte] ||= words.push(undefined) - 1;
  words[state] = { name, command };
}

const excerpt = (bytes: Buffer, start: number, end: number): string =>
  quote(bytes.toString('utf8', start, Math.min(end, start + 40)));

function wordAt(bytes: Buffer, start: number, end: number): Word {
  let state = START;
  for (let i = start; i < end; i++) state = TRIE[256 * state + bytes[i]!]!;
  const word = words[state];
  if (word) return word;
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

  #name(bytes: Buffer, start: number, end: number): void {
    const name = nameAt(bytes, start, end);
    if (name.includes('\t') && bytes.subarray(start, end).includes(TAB))
      this.machine.raise({ code: 'name-form', message: 'a tab in a name is not written \\t' });
    this.machine.push('name', name);
  }

  #number(bytes: Buffer, start: number, end: number): void {
    this.machine.push('number', numberAt(bytes, start, end));
    if (end > start + 1 && bytes[bytes[start] === MINUS ? start + 1 : start] === ZERO)
      this.machine.raise({
        code: 'number-form',
        message: `the number ${excerpt(bytes, start, end)} has a leading zero`,
      });
  }

  #runLine(bytes: Buffer, from: number, to: number): void {
    const { machine } = this;
    let start = from;
    let end = to;
    while (start < end && (bytes[start] === SPACE || bytes[start] === TAB)) start++;
    while (start < end && (bytes[end - 1] === SPACE || bytes[end - 1] === TAB)) end--;
    const first = bytes[start]!;
    if (start === end || first === HASH) return;
    if (first === QUOTE) this.#name(bytes, start, end);
    else if (first <= NINE && first >= MINUS) this.#number(bytes, start, end);
    else (this.word = wordAt(bytes, start, end)).command(machine);
    machine.count++;
    machine.watcher?.(machine, this.word?.name ?? (first === QUOTE ? 'name' : 'number'));
    this.word = undefined;
  }

  /**
   * Runs words, and keys with their ref, def or remove, for as long as they are plainly written, which nearly all lines
   * are. It says where it stopped, and leaves a fault of spelling or of a key for the general way to report.
   */
  #runPlainLines(bytes: Buffer, view: DataView, from: number): number {
    const { machine } = this;
    const { stack, dictionary } = machine;
    const last = bytes.length - PLAIN_BYTES;
    let start = from;
    while (start < last) {
      let at = start;
      let key = bytes[at]! - ZERO;
      if (key >= 0 && key <= 9) {
        let digit = bytes[++at]! - ZERO;
        for (; key > 0 && digit >= 0 && digit <= 9 && at < start + 8; digit = bytes[++at]! - ZERO)
          key = key * 10 + digit;
        if (digit !== LF - ZERO) break;
        const word = view.getInt32(at + 1, true);
        if (word === DEF && stack.length > 0) dictionary.set(key, stack[stack.length - 1]!);
        else {
          if (word !== REF && (word !== REMO || view.getInt32(at + 4, true) !== OVE)) break;
          const found = dictionary.get(key);
          if (found === undefined) break;
          stack.push(found);
          if (word === REMO) dictionary.delete(key);
        }
        start = at + (word === REMO ? 8 : 5);
        machine.count += 2;
        machine.line += 2;
        continue;
      }
      const begin = view.getInt32(at, true);
      if (begin === NIL) {
        stack.push(EMPTY_LIST);
        at += 3;
      } else if (begin === CONS && bytes[at + 4] === LF && machine.tryCons()) at += 4;
      else {
        let state = START;
        for (; state !== STUCK && bytes[at] !== LF; at++) state = TRIE[256 * state + bytes[at]!]!;
        const word = words[state];
        if (word === undefined) break;
        (this.word = word).command(machine);
        this.word = undefined;
      }
      start = at + 1;
      machine.count++;
      machine.line++;
    }
    return start;
  }

  /** Only the line that was begun in the chunk before is copied. */
  feed(chunk: Buffer): void {
    const cut = this.#rest.length > 0 ? chunk.indexOf(LF) + 1 : 0;
    if (cut > 0) this.#feed(chunk.subarray(0, cut));
    this.#feed(chunk.subarray(cut));
  }

  #feed(chunk: Buffer): void {
    const bytes = this.#rest.length > 0 ? Buffer.concat([this.#rest, chunk]) : chunk;
    const { length } = bytes;
    const view = new DataView(bytes.buffer, bytes.byteOffset, length);
    let start = 0;
    for (let i = 0; i < length; i++) {
      const byte = bytes[i]!;
      if (byte > CR || (byte !== LF && byte !== CR)) continue;
      // Whether a carriage return is half of a pair shows only with the next byte.
      if (byte === CR && i + 1 === length) break;
      this.#runLine(bytes, start, i);
      if (byte === CR && bytes[i + 1] === LF) i++;
      this.machine.line++;
      start = this.machine.watcher ? i + 1 : this.#runPlainLines(bytes, view, i + 1);
      i = start - 1;
    }
    this.#rest = bytes.subarray(start);
    if (this.#rest.length > MAX_LINE_BYTES)
      throw new ArticleError('limit', `a line is longer than ${MAX_LINE_BYTES} bytes`);
  }
}

async function located(error: unknown, { machine: { file, line }, word }: Reader): Promise<unknown> {
  const place = { file, line };
  if (error instanceof EncodingError) return new SourceError('encoding', error.message, place);
  if (error instanceof RangeError)
    return new SourceError('limit', `the stack or memory ran out (${error.message})`, place);
  if (!(error instanceof ArticleError || error instanceof kernel.KernelError)) return error;
  const subjects: readonly (kernel.Term | kernel.Type)[] = error.subjects;
  const [{ scopeFor }, { showTerm, showType }] = await Promise.all([
    import('./display.js'),
    import('../../syntax/printer/show.js'),
  ]);
  const scope = scopeFor(subjects.filter((subject) => 'type' in subject));
  const shown = subjects.map((subject) =>
    'type' in subject ? showTerm(scope, subject) : showType(scope, subject),
  );
  const parts = [word?.name, error.message, contrasted(shown, MAX_SUBJECT_LENGTH).join('  and  ')];
  return new SourceError(error.code, parts.filter(Boolean).join(': '), place);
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
    throw await located(error, reader);
  }
  const left = machine.stack.length;
  if (left > 0)
    machine.warnings.add(
      `the article ends with ${left} object${left > 1 ? 's' : ''} on its stack: is it cut short?`,
    );
}
