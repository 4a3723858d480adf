// Runs an article checker on many articles at once: as many as it takes without slowing down much.
import { createHash } from 'node:crypto';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ChildFailure } from '../child.js';
import { temporaryFolder } from '../leftovers.js';
import { Shells, shellWord } from './shells.js';

/** How many checkers may run at once. One that spends most of its time waiting gets up to the larger number. */
const [LEAST, MOST] = [6, 64];

/** Each time that an article has this many characters, it counts as one checker more. */
const HEAVY = 10_000;

/** Verdicts that are kept, since shrinking asks about the same articles again and again. */
const REMEMBERED = 2_000;

/** Articles that are wanted together. Those of a lower rank go first. */
export interface Errand {
  readonly rank: number;
  readonly isDropped: () => boolean;
}

export class Checker {
  readonly #folder = temporaryFolder();
  readonly #shells = new Shells();
  readonly #waiting: { readonly rank: number; readonly weight: number; readonly start: () => void }[] = [];
  readonly #verdicts = new Map<string, string | undefined>();
  #width = LEAST;
  #load = 0;
  #files = 0;
  #quickest = Infinity;
  #hangs = 0;

  constructor(readonly command: string) {}

  #admit(): void {
    for (let next = this.#waiting[0]; next; next = this.#waiting[0]) {
      if (this.#load > 0 && this.#load + next.weight > this.#width) return;
      this.#load += next.weight;
      this.#waiting.shift()!.start();
    }
  }

  async #inTurn<T>({ rank, isDropped }: Errand, weight: number, work: () => Promise<T>): Promise<T> {
    await new Promise<void>((start) => {
      this.#waiting.splice(this.#waiting.findLastIndex((other) => other.rank <= rank) + 1, 0, {
        rank,
        weight,
        start,
      });
      this.#admit();
    });
    try {
      if (isDropped()) throw new ChildFailure('was not asked');
      return await work();
    } finally {
      this.#load -= weight;
      this.#admit();
    }
  }

  async #ask(article: string, seconds: number): Promise<string | undefined> {
    const [file, began] = [join(this.#folder.path, `${++this.#files}.art`), performance.now()];
    writeFileSync(file, article);
    const line = this.command.includes('{}')
      ? this.command.replaceAll('{}', () => shellWord(file))
      : `exec < ${shellWord(file)}; ${this.command}`;
    try {
      const { code, message } = await this.#shells.run(line, seconds);
      const words = message.replaceAll(file, 'the article');
      if (code > 125) throw new ChildFailure(words);
      return code === 0 ? undefined : words;
    } finally {
      const took = (performance.now() - began) / 1000;
      this.#quickest = Math.min(this.#quickest, took);
      const hasRoom = took < Math.min(2 * this.#quickest, seconds / 4);
      this.#width = Math.max(LEAST, Math.min(MOST, this.#width + (hasRoom ? 1 : -1)));
      rmSync(file, { force: true });
    }
  }

  /** What ran out of time in a crowd is tried again alone, unless another has been seen to hang alone meanwhile. */
  async #patiently(article: string, seconds: number, errand: Errand): Promise<string | undefined> {
    const hangs = this.#hangs;
    let isCrowded = false;
    try {
      return await this.#inTurn(errand, Math.min(MOST, 1 + Math.floor(article.length / HEAVY)), () => {
        isCrowded = this.#width > LEAST;
        return this.#ask(article, seconds);
      });
    } catch (error) {
      if (!(error instanceof ChildFailure && error.hung && isCrowded)) throw error;
      return this.#inTurn(errand, MOST, async () => {
        if (this.#hangs > hangs) throw error;
        return this.#ask(article, seconds).catch((again: unknown) => {
          this.#hangs++;
          throw again;
        });
      });
    }
  }

  /** Undefined for acceptance, and otherwise the checker's last words. A crash or a hang is a `ChildFailure`. */
  async objection(article: string, seconds: number, errand: Errand): Promise<string | undefined> {
    const key = createHash('sha256').update(article).digest('base64');
    if (this.#verdicts.has(key)) return this.#verdicts.get(key);
    const verdict = await this.#patiently(article, seconds, errand);
    if (this.#verdicts.size >= REMEMBERED) this.#verdicts.clear();
    this.#verdicts.set(key, verdict);
    return verdict;
  }

  stop(): void {
    this.#shells.stop();
  }

  close(): void {
    this.#shells.close();
    this.#folder.remove();
  }
}
