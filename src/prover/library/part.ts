// A part of the standard library comes from the build's recording of its proofs, and only failing that from its script.
import { standardTheory } from '../tactics/theory-commands.js';
import { recordedTheory } from './recorded/replay.js';

export const libraryPart: typeof standardTheory = (name, ...script) => {
  const proved = standardTheory(name, ...script);
  return () => recordedTheory(name) ?? proved();
};
