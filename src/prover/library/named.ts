// The standard theories by name. Each extends the one before, and is made when it is first asked for.
import { startTheory } from '../tactics/theory-commands.js';
import { Development, fail } from '../rules/development.js';
import { boolTheory } from './bool.js';
import { productTheory } from './products.js';
import { listTheory, optionTheory, setTheory } from './collections.js';
import { containerTheory } from './containers.js';

export const standardTheories = {
  bool: boolTheory,
  pair: productTheory,
  num: containerTheory,
  option: optionTheory,
  list: listTheory,
  std: setTheory,
};

export type Parent = Development | keyof typeof standardTheories;

export const developmentOf = (parent: Parent): Development =>
  typeof parent !== 'string'
    ? parent
    : Object.hasOwn(standardTheories, parent)
      ? standardTheories[parent]()
      : fail(`the standard theories are ${Object.keys(standardTheories).join(', ')}`);

/** Starts a named theory, which becomes the current one. */
export const newTheory = (name: string, parents: readonly Parent[] = ['std']): Development =>
  startTheory(name, parents.length > 0 ? parents.map(developmentOf) : [boolTheory()]);
