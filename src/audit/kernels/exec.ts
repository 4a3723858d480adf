// The connection to a program that speaks the JSON-lines protocol of docs/protocol.md.
import * as t from 'io-ts';
import type { Followed } from '../../../generators/derivations/draft.js';
import { referencesOf, widthOf, type Derivation, type Step } from '../../../spec/calculi/step.js';
import { ToolError } from '../../files/input.js';
import { decode, DecodeError } from '../../files/json.js';
import { visible } from '../../files/source.js';
import { Child, ChildFailure, type Command } from './child.js';
import { kernelOf, stepwise, type Kernel, type Reply, type RunOptions } from './kernel.js';
import { profileCodec, type Profile } from '../profiles/profile.js';
import { ReplyReader } from './replies.js';
import { StepEncoder } from './wire.js';

const HELLO = { command: 'hello', protocol: 1, offers: ['derivations', 'shared-replies'] };

const READY = 'henkin-ready';

const greetingCodec = t.intersection([
  t.type({ protocol: t.literal(1) }),
  t.partial({ accepts: t.array(t.string) }),
]);

/** A kernel may take this many times the limit for a step to start. */
const START_FACTOR = 6;

/** And a prover's toplevel may be silent for this many, while it loads. */
const LOAD_FACTOR = 36;

/** The lines that it may print meanwhile. */
const MOST_BANNER = 200_000;

/** So many derivations may be on their way while the next is drawn. */
const LOOKAHEAD = 32;

/** Short requests wait for each other, up to this many, since each write wakes the program. */
const [CLUMP, SHORT] = [4, 20_000];

function parsed<A>(child: Child, line: string, read: (json: unknown) => A): A {
  try {
    return read(JSON.parse(line));
  } catch (error) {
    const cause =
      error instanceof DecodeError
        ? error.message
        : error instanceof SyntaxError
          ? 'not JSON'
          : 'nested too deeply';
    throw child.failure(
      `printed ${visible(line.slice(0, 100))}${line.length > 100 ? '…' : ''}, which is no reply (${cause})`,
    );
  }
}

const replyTo =
  (step: Step, reader: ReplyReader) =>
  (json: unknown): Reply => {
    if ((json as { id?: unknown } | null)?.id !== step.id) decode(t.type({ id: t.literal(step.id) }), json);
    const reply = reader.read(json);
    return 'crashed' in reply ? { crashed: reply.crashed } : reply;
  };

/** A toplevel prints its banner and its prompts first. They are of use only if it fails. */
async function load(child: Child, input: string, seconds: number): Promise<void> {
  const printed: string[] = [];
  child.tell(input);
  try {
    while (!printed.at(-1)?.endsWith(READY)) {
      if (printed.length > MOST_BANNER) throw child.failure('printed on and on');
      printed.push(await child.nextLine(seconds * LOAD_FACTOR));
    }
  } catch (error) {
    if (!(error instanceof ChildFailure) || printed.length === 0) throw error;
    const last = printed.slice(-12).map((line) => `\n  ${visible(line.slice(0, 200))}`);
    throw new ChildFailure(`${error.message}\nIts output ends:${last.join('')}`);
  }
}

/** A program that fails is started anew when it is next needed. */
class Connection {
  child: Child | undefined;
  #isClosed = false;

  constructor(
    readonly command: Command,
    /** For one step. */
    readonly seconds: number,
  ) {}

  async launch(): Promise<{ profile: Profile; takesDerivations: boolean }> {
    if (this.#isClosed) throw new ToolError('the kernel has been closed');
    const child = new Child(this.command);
    try {
      if (this.command.loading !== undefined) await load(child, this.command.loading, this.seconds);
      let line = await child.ask(JSON.stringify(HELLO), this.seconds * START_FACTOR);
      // The libraries say so even when no toplevel has loaded them.
      if (line === READY) line = await child.nextLine(this.seconds * START_FACTOR);
      const greeting = parsed(child, line, (json) => ({
        takesDerivations: decode(greetingCodec, json).accepts?.includes('derivations') ?? false,
        profile: decode(profileCodec, json),
      }));
      this.child = child;
      return greeting;
    } catch (error) {
      child.close();
      throw error instanceof ChildFailure
        ? new ToolError(`the kernel would not start: it ${error.message}`)
        : error;
    }
  }

  /** Ends the program, and gives what happened to it as a reply. */
  failed(error: unknown): Reply {
    this.drop();
    if (error instanceof ChildFailure) return { crashed: `the kernel ${error.message}`, hung: error.hung };
    throw error;
  }

  drop(): void {
    this.child?.close();
    this.child = undefined;
  }

  close(): void {
    this.#isClosed = true;
    this.drop();
  }
}

/** Each step waits for its reply. */
function stepByStep(connection: Connection, profile: Profile): Kernel {
  let [encoder, reader, used] = [new StepEncoder(), new ReplyReader(), false];
  async function reset(): Promise<void> {
    [encoder, reader] = [new StepEncoder(), new ReplyReader()];
    const { child } = connection;
    if (!child) await connection.launch();
    else if (used) {
      try {
        const line = await child.ask('{"command":"reset"}', connection.seconds * START_FACTOR);
        parsed(child, line, (json) => decode(t.type({ reset: t.literal(true) }), json));
      } catch (error) {
        throw new ToolError(`the kernel would not reset: it ${(error as Error).message}`);
      }
    }
    used = true;
  }
  async function apply(step: Step, seconds: number = connection.seconds): Promise<Reply> {
    const child = connection.child!;
    try {
      const line = await child.ask(JSON.stringify({ command: 'step', ...encoder.encode(step) }), seconds);
      const reply = parsed(child, line, replyTo(step, reader));
      if ('refused' in reply) encoder.forgetLatest();
      if ('crashed' in reply) connection.drop();
      return reply;
    } catch (error) {
      return connection.failed(error);
    }
  }
  return stepwise({ profile, reset, apply, close: () => connection.close() }, connection.seconds);
}

const FORMATION = /^(type-(declared|arity)|constant-(declared|instance)|application-|binder-)/;

function requestFor(steps: Derivation, taken: Followed['taken'] | undefined): string {
  const encoder = new StepEncoder();
  const encoded = steps.map((step, i) => {
    const wire = encoder.encode(step);
    const expected = taken?.[i]!.expected;
    if (expected?.broken.some((name) => FORMATION.test(name))) encoder.forgetLatest();
    return wire;
  });
  return JSON.stringify({ command: 'derivation', steps: encoded });
}

/** Requests are sent as they come, and their replies are read in turn. */
function byDerivations(connection: Connection, profile: Profile): Kernel {
  let turn: Promise<unknown> = Promise.resolve();
  let era = 0;
  /** The requests that are not yet answered. A program that is started anew gets them again. */
  const queue: { readonly line: string; sentTo?: Child }[] = [];

  const unsent = (): typeof queue => queue.filter(({ sentTo }) => sentTo !== connection.child);

  function send(): void {
    const { child } = connection;
    const waiting = unsent();
    if (!child || waiting.length === 0) return;
    for (const request of waiting) request.sentTo = child;
    child.tell(waiting.map(({ line }) => line).join('\n'));
  }

  async function collect(
    steps: Derivation,
    { seconds = connection.seconds, isOver }: RunOptions,
  ): Promise<Reply[]> {
    if (!connection.child) await connection.launch();
    if (queue[0]?.sentTo !== connection.child) send();
    const [child, reader, replies, missing] = [
      connection.child!,
      new ReplyReader(),
      [] as Reply[],
      new Set<number>(),
    ];
    let isCut = false;
    for (const step of steps) {
      isCut ||= referencesOf(step).some((id) => missing.has(id));
      try {
        const reply = parsed(
          child,
          child.readyLine() ?? (await child.nextLine(seconds)),
          replyTo(step, reader),
        );
        if (!isCut) replies.push(reply);
        if ('refused' in reply) for (let i = 0; i < widthOf(step); i++) missing.add(step.id + i);
        if (!('crashed' in reply) && !(replies.length % 256 === 255 && isOver?.())) continue;
        connection.drop();
      } catch (error) {
        const reply = connection.failed(error);
        if (!isCut) replies.push(reply);
      }
      break;
    }
    return replies;
  }

  function run(
    steps: Derivation,
    taken: Followed['taken'] | undefined,
    options: RunOptions = {},
  ): Promise<Reply[]> {
    queue.push({ line: requestFor(steps, taken) });
    if (unsent().length >= CLUMP || queue.at(-1)!.line.length > SHORT) send();
    const born = era;
    const work = (): Promise<Reply[]> | Reply[] => (born === era ? collect(steps, options) : []);
    const replies = turn.then(work).finally(() => born === era && queue.shift());
    turn = replies.catch(() => {});
    return replies;
  }

  return {
    ...kernelOf(profile, run, () => connection.close()),
    stepTime: connection.seconds,
    takesDerivations: true,
    lookahead: LOOKAHEAD,
    abandon() {
      if (queue.length === 0) return;
      queue.length = 0;
      era++;
      connection.drop();
    },
  };
}

/** `seconds` is the program's time for one step. */
export async function execKernel(command: Command, seconds: number): Promise<Kernel> {
  const connection = new Connection(command, seconds);
  const { profile, takesDerivations } = await connection.launch();
  return (takesDerivations ? byDerivations : stepByStep)(connection, profile);
}
