// Shells that stay open to run one command after another, since it costs Node far more than a shell to start a process.
import { randomUUID } from 'node:crypto';
import { visible } from '../../../files/source.js';
import { Child, ChildFailure } from '../child.js';

/** A shell is ended after so many commands, and with it whatever they have left running. */
const USES = 100;

const WORDS_KEPT = 1_500;

/** A command that keeps printing has this many times its time. */
const TALKING = 3;

export const shellWord = (text: string): string =>
  /^[\w./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;

export interface Exit {
  readonly code: number;
  /** What happened, with the command's last words. */
  readonly message: string;
}

export class Shells {
  readonly #mark = randomUUID();
  readonly #idle: { readonly shell: Child; readonly uses: number }[] = [];
  readonly #busy = new Set<Child>();

  /** A command that hangs, or takes its shell with it, is a `ChildFailure`. */
  async run(command: string, seconds: number): Promise<Exit> {
    const { shell, uses } = this.#idle.pop() ?? { shell: new Child({ file: '/bin/sh', args: [] }), uses: 0 };
    const end = performance.now() + TALKING * seconds * 1000;
    let words = '';
    const withWords = (what: string): string =>
      words ? `${what}; its output ends:\n  ${words.trim().split('\n').map(visible).join('\n  ')}` : what;
    this.#busy.add(shell);
    try {
      let line = await shell.ask(
        `(eval ${shellWord(command)}) </dev/null 2>&1; printf '\\n${this.#mark} %s\\n' $?`,
        seconds,
      );
      for (; !line.startsWith(this.#mark); line = shell.readyLine() ?? (await shell.nextLine(seconds))) {
        words = `${words}\n${line}`.slice(-WORDS_KEPT);
        if (performance.now() > end) throw new ChildFailure(`gave no answer within ${seconds} s`, true);
      }
      if (uses < USES && this.#busy.has(shell)) this.#idle.push({ shell, uses: uses + 1 });
      else shell.close();
      const code = Number(line.slice(this.#mark.length));
      return { code, message: withWords(`exited with code ${code}`) };
    } catch (error) {
      shell.close();
      throw error instanceof ChildFailure ? new ChildFailure(withWords(error.message), error.hung) : error;
    } finally {
      this.#busy.delete(shell);
    }
  }

  /** Ends the commands that are running. */
  stop(): void {
    for (const shell of this.#busy) shell.kill();
    this.#busy.clear();
  }

  close(): void {
    this.stop();
    for (const { shell } of this.#idle.splice(0)) shell.close();
  }
}
