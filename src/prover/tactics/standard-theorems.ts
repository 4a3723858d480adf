// The theorems of the standard theories that are loaded, by name.
import type { Theorem } from '../../kernel/index.js';
import { fail } from '../rules/development.js';

const theorems = new Map<string, () => Theorem>();

export function registerStandard(name: string, theorem: () => Theorem): void {
  theorems.set(name, theorem);
}

/** A theorem of a standard theory that is loaded, whatever the current theory has under that name. */
export const standard = (name: string): Theorem =>
  theorems.get(name)?.() ?? fail(`the standard theorem ${name} is not loaded`);
