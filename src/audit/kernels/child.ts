// A child process that answers each line with a line, and never outlives us.
import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { visible } from '../../files/source.js';
import { dispose, keepTrackOf } from './leftovers.js';

export interface Command {
  readonly file: string;
  readonly args: readonly string[];
  readonly shell?: boolean;
  readonly cwd?: string;
  /** Variables to add to the environment. */
  readonly env?: Readonly<Record<string, string>>;
  /** For a prover's toplevel: the input that loads the adapter, which then prints a line that ends in `henkin-ready`. */
  readonly loading?: string;
}

/** The child gave no usable answer. */
export class ChildFailure extends Error {
  constructor(
    message: string,
    readonly hung: boolean = false,
  ) {
    super(message);
  }
}

const TICKS = 10;
const MAX_LINE = 64 * 1024 * 1024;
const STDERR_KEPT = 1_500;

/** It leads a process group, so that its own children end with it. */
export class Child {
  readonly #process: ChildProcessWithoutNullStreams;
  #lines: string[] = [];
  #read = 0;
  #partial = '';
  #stderr = '';
  #ending: string | undefined;
  #wake: () => void = () => {};

  constructor({ file, args, shell, cwd, env }: Command) {
    const child = spawn(file, args, {
      shell,
      cwd,
      env: env && { ...process.env, ...env },
      detached: process.platform !== 'win32',
    });
    this.#process = child;
    if (child.pid !== undefined) keepTrackOf(child.pid);
    const end = (how: string): void => {
      this.#ending ??= how;
      this.#wake();
    };
    child.on('error', (error) => end(`could not be run (${error.message})`));
    // A descendant could hold the pipes open for ever, so the group goes as soon as its leader has.
    child.on('exit', () => this.kill());
    child.on('close', (code, signal) => end(signal ? `was ended by ${signal}` : `exited with code ${code}`));
    child.stdin.on('error', () => {});
    child.stderr
      .setEncoding('utf8')
      .on('data', (text: string) => (this.#stderr = (this.#stderr + text).slice(-STDERR_KEPT)));
    child.stdout.setEncoding('utf8').on('data', (text: string) => {
      const pieces = text.split('\n');
      pieces[0] = this.#partial + pieces[0]!;
      this.#partial = pieces.pop()!;
      for (const line of pieces) if (line.trim()) this.#lines.push(line.trim());
      // What prints faster than it is listened to must wait.
      if (this.#partial.length > MAX_LINE || this.#lines.length > 1000) child.stdout.pause();
      this.#wake();
    });
  }

  /** Sends a line, and gives the next line that is not blank. */
  ask(line: string, seconds: number): Promise<string> {
    this.tell(line);
    return this.nextLine(seconds);
  }

  tell(line: string): void {
    this.#process.stdin.write(`${line}\n`);
  }

  /** The next line, if it has come already. */
  readyLine(): string | undefined {
    const line = this.#lines[this.#read];
    if (line !== undefined && ++this.#read === this.#lines.length) {
      [this.#lines, this.#read] = [[], 0];
      if (this.#partial.length <= MAX_LINE) this.#process.stdout.resume();
    }
    return line;
  }

  nextLine(seconds: number): Promise<string> {
    return new Promise((resolve, reject) => {
      const settle = (outcome: string | ChildFailure): void => {
        clearInterval(timer);
        this.#wake = () => {};
        if (typeof outcome === 'string') resolve(outcome);
        else reject(outcome);
      };
      // Time passes in ticks, so that while it is we who are held up, little of it is counted against the child.
      let ticks = 0;
      const timer = setInterval(
        () => {
          if (++ticks > TICKS) settle(this.failure(`gave no answer within ${seconds} s`, true));
        },
        (seconds * 1000) / TICKS,
      );
      this.#wake = () => {
        const line = this.readyLine();
        if (line !== undefined) settle(line);
        else if (this.#partial.length > MAX_LINE)
          settle(this.failure(`printed a line of over ${MAX_LINE} characters`));
        else if (this.#ending) settle(this.failure(this.#ending));
      };
      this.#wake();
    });
  }

  /** What happened, with the child's last words. */
  failure(what: string, hung: boolean = false): ChildFailure {
    const words = this.#stderr.trim().split('\n').map(visible).join('\n  ');
    return new ChildFailure(words ? `${what}; its standard error ends:\n  ${words}` : what, hung);
  }

  kill(): void {
    dispose(this.#process.pid!);
  }

  close(): void {
    this.kill();
    for (const stream of this.#process.stdio) stream?.destroy();
  }
}
