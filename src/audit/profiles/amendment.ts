// What a user says of a kernel, on top of what its adapter says.
import * as t from 'io-ts';
import { readSource, ToolError } from '../../files/input.js';
import { decode, DecodeError, parseJson } from '../../files/json.js';
import { warn } from '../../syntax/warnings.js';
import { declarationFields, profileFields, type Declarations, type Profile } from './profile.js';

export type Amendment = Partial<Profile> & { readonly format?: 1 };

const fields = { format: t.literal(1), name: t.string, ...profileFields };

/** From a file, or from a value that a program has. A misspelt field is refused, since it would do nothing. */
export async function readAmendment(given: string | Amendment): Promise<Amendment> {
  const [name, json] =
    typeof given === 'string' ? [given, await readSource(given)] : ['the value', undefined];
  try {
    const amendment = decode(t.partial(fields), json ? parseJson(json) : given);
    const stranger = Object.keys(amendment).find((field) => !Object.hasOwn(fields, field));
    if (stranger === undefined) return amendment;
    throw new DecodeError(
      `there is no field ${JSON.stringify(stranger)}: use ${Object.keys(fields).join(', ')}`,
    );
  } catch (error) {
    throw error instanceof DecodeError
      ? new ToolError(`${name} is not a profile of format 1: ${error.message}`)
      : error;
  }
}

/** An adapter may say more than this release knows, so a field that may be misspelt is only warned of. */
export function warnOfStrangers(profile: Profile): void {
  for (const field of Object.keys(profile))
    if (!Object.hasOwn(fields, field) && !['protocol', 'accepts'].includes(field))
      warn(`the kernel's profile has the field ${JSON.stringify(field)}, which means nothing`);
}

const DECLARED = Object.keys(declarationFields) as (keyof Declarations)[];

/** All that any of them declares, each thing once. */
export function declarationsIn(...parts: readonly Declarations[]): Declarations {
  return Object.fromEntries(
    DECLARED.flatMap((field) => {
      const entries = parts.flatMap((part): readonly unknown[] => part[field] ?? []);
      const distinct = new Map(entries.map((entry) => [JSON.stringify(entry), entry]));
      return distinct.size > 0 ? [[field, [...distinct.values()]]] : [];
    }),
  );
}

/** Declarations add up. Any other field takes the place of the adapter's. The name stays. */
export const amended = (profile: Profile, amendment: Amendment): Profile => ({
  ...profile,
  ...amendment,
  name: profile.name,
  ...declarationsIn(profile, amendment),
});
