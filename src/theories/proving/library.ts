// What the prover makes, as part of a loaded theory.
import type { Theory } from '../../../spec/language/theory.js';
import { definedSymbol } from '../../../spec/overloading/symbol.js';
import { once } from '../../../spec/semantics/carrier.js';
import type * as kernel from '../../kernel/index.js';
import { recordedTheory } from '../../prover/library/recorded/replay.js';
import type { Development } from '../../prover/rules/development.js';
import { initial } from '../../prover/rules/initial-theory.js';
import { presentations } from '../../refute/problem/origins.js';
import { Scope } from '../../syntax/scope.js';
import type { Place } from '../../files/source.js';
import { theoriesSince } from '../../syntax/symbols.js';
import { additionsOf } from '../abstraction.js';
import type { Entry, LoadedTheory } from '../builder.js';
import { presented } from './presenting.js';

const LIBRARY: Place = { file: 'std', line: 1 };

/** Each kernel theory has one, so that what two files share is the same to both. */
const parts = new WeakMap<kernel.Theory, { readonly model: Theory; readonly entries: readonly Entry[] }>();

/**
 * A development's symbols and definitions beyond `base`. Its axioms are left out: a package asserts none, and the semantics
 * builds in those of the library.
 */
export function loadedFrom(
  development: Development,
  base: kernel.Theory,
  place: Place,
  proved: readonly Entry[] = [],
): LoadedTheory {
  const { theory, scope } = development;
  const added = theoriesSince([base], theory).map((each) => {
    if (!parts.has(each)) {
      const model = additionsOf(scope, each);
      const entries = model.definitions.map((definition) => ({
        place,
        name: definedSymbol(definition).name,
        definition,
        theorems: [],
      }));
      for (const definition of model.definitions)
        presentations.set(
          definition,
          once(() => presented(scope, definition)),
        );
      parts.set(each, { model, entries });
    }
    return parts.get(each)!;
  });
  const model = {
    types: added.flatMap((part) => part.model.types),
    constants: added.flatMap((part) => part.model.constants),
    definitions: [],
    axioms: [],
  };
  return {
    theory,
    scope,
    model,
    entries: [...added.flatMap(({ entries }) => entries), ...proved],
    developments: [development],
  };
}

/** A part of the standard library, whose symbols can be written by their full names only. */
export function hiddenLibrary(library: Development): LoadedTheory {
  const scope = new Scope();
  scope.include(library.scope);
  return { ...libraryOf(library), scope };
}

export const libraryOf = (library: Development): LoadedTheory =>
  loadedFrom(library, initial().theory, LIBRARY);

/** The library's scripts need most of the prover, and its recording none of it. */
export const standardLibrary = async (): Promise<LoadedTheory> =>
  libraryOf(recordedTheory('std') ?? (await import('../../prover/library/collections.js')).setTheory());
