// An adapter object from a user's program. It is trusted no more than a program that speaks the protocol.
import { ToolError } from '../../files/input.js';
import { decode, DecodeError } from '../../files/json.js';
import { profileCodec, type Profile } from '../profiles/profile.js';
import type { Adapter, Reply, TimedAdapter } from './kernel.js';
import { ReplyReader } from './replies.js';

/** Copies with the same sharing, so that neither side can change what the other sees. */
function copier(): <T>(value: T) => T {
  const copies = new Map<unknown, Record<string, unknown>>();
  return function copy<T>(value: T): T {
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return value.map(copy) as T;
    let made = copies.get(value);
    if (!made) {
      made = {};
      for (const key of Object.keys(value)) made[key] = copy(value[key as keyof T]);
      copies.set(value, made);
    }
    return made as T;
  };
}

const LATE = Symbol('late');

async function within<T>(seconds: number, work: T | Promise<T>): Promise<T | typeof LATE> {
  if (!(work instanceof Promise)) return work;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise<typeof LATE>((resolve) => (timer = setTimeout(resolve, seconds * 1000, LATE)));
  return Promise.race([work, late]).finally(() => clearTimeout(timer));
}

function profileOf(adapter: Adapter): Profile {
  if (typeof adapter?.apply !== 'function' || typeof adapter.reset !== 'function')
    throw new ToolError('kernel must be a string, or an object with profile, reset and apply');
  try {
    return decode(profileCodec, adapter.profile);
  } catch (error) {
    throw error instanceof DecodeError
      ? new ToolError(`the kernel's profile is wrong: ${error.message}`)
      : error;
  }
}

/** `seconds` is the time for one step. Only a promise can be timed: nothing stops a loop in this thread. */
export function guarded(adapter: Adapter, seconds: number): TimedAdapter {
  const reader = new ReplyReader();
  let copy = copier();
  return {
    profile: profileOf(adapter),
    close: () => adapter.close?.(),
    async reset() {
      copy = copier();
      try {
        if ((await within(seconds, adapter.reset())) === LATE) throw new Error(`no answer in ${seconds} s`);
      } catch (error) {
        throw new ToolError(`the kernel would not reset: ${String(error)}`);
      }
    },
    async apply(step, time = seconds): Promise<Reply> {
      try {
        const reply = await within(time, adapter.apply(copy(step)));
        if (reply === LATE) return { crashed: `the kernel gave no answer within ${time} s`, hung: true };
        return reader.read(copier()(reply));
      } catch (error) {
        return {
          crashed:
            error instanceof DecodeError ? `the kernel gave no reply (${error.message})` : String(error),
        };
      }
    },
  };
}
