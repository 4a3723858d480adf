// Datatypes and codatatypes: mutual, and nested through any registered functor.
import * as principles from './principles.js';
import * as restated from './restated.js';
import { addRewrites, save } from '../../tactics/theory-commands.js';
import { atomically } from '../../rules/development.js';
import { CONJ, CONJUNCTS, EXISTS, GENL, SPECL } from '../../rules/natural-deduction.js';
import {
  exists,
  fresh,
  functionOf,
  isForall,
  leftOf,
  replaced,
  stripped,
  type Theorem,
  type Type,
} from '../../rules/terms.js';
import { dataTypeOf, registerDataType } from '../../tactics/data-types.js';
import { defineSelectors } from '../codata/selectors.js';
import { unusedTheoremName } from '../nesting/names.js';
import { postpone, prepareFunctors } from '../nesting/on-demand.js';
import { mapLaws, tidied } from '../readable-theorems.js';
import { Constructors } from './constructors.js';
import { Group, type Declaration } from './group.js';
import { Mapping } from './mapping.js';
import { defineSizes } from './sizes.js';
import { Types } from './types.js';
import type { Family } from './witnesses.js';

export interface Datatypes {
  readonly types: readonly Type[];
  /** For each type, the least sets of parameters from whose values one of its own can be built. */
  readonly witnesses: readonly Family<Type>[];
  /** By the names under which they are saved. */
  readonly theorems: Readonly<Record<string, Theorem>>;
}

/** ⊢ ∀fs. ∃fn. ⋀ fn (C args) = f args: all the recursion that a codatatype has. */
function caseAnalysis(equations: Theorem): Theorem {
  const [first] = CONJUNCTS(equations) as [Theorem];
  const analysis = functionOf(leftOf(stripped(isForall, first.concl).body));
  const [branches, fn] = [analysis.freeVariables, fresh(analysis.type)];
  const all = CONJ(...CONJUNCTS(equations).map((each) => SPECL(branches, each)));
  return GENL(branches, EXISTS(exists([fn], replaced(all.concl, analysis, fn)), analysis, all));
}

/** Makes the types functors, and gives the equations of each one's map and sets. `named` saves a theorem about a type. */
function defineMaps(
  constructors: Constructors,
  general: Theorem,
  named: (j: number, suffix: string, theorem: Theorem) => Theorem,
): Theorem[][] {
  const mapping = new Mapping(constructors.core, general);
  return mapping.functors.map((functor, j) => {
    const equations = [
      named(j, 'map', mapping.mapEquations(constructors, j)),
      named(j, 'set', mapping.setEquations(constructors, j)),
    ];
    addRewrites(...equations);
    for (const [suffix, law] of mapLaws(functor)) named(j, suffix, law);
    return equations;
  });
}

/** The same when recursion first passes through the types, if a parameter has become live by then. */
function postponeMaps(constructors: Constructors, general: Theorem): void {
  const { core } = constructors;
  const { declaration, names } = core.group;
  const define = (): void => {
    core.group = new Group(declaration);
    if (core.group.live.length > 0)
      defineMaps(constructors, general, (j, suffix, theorem) =>
        save(unusedTheoremName(`${names[j]}_${suffix}`), tidied(theorem)),
      );
  };
  postpone(core.types, { declaration, define });
}

/** The current theory must extend that of containers. */
export const declareDatatypes = (declaration: Declaration): Datatypes =>
  atomically(() => {
    prepareFunctors(declaration);
    const group = new Group(declaration);
    const core = new Types(group);
    const constructors = new Constructors(core);
    const theorems: Record<string, Theorem> = {};
    const named = (j: number, suffix: string, theorem: Theorem): Theorem =>
      (theorems[`${group.names[j]}_${suffix}`] = save(`${group.names[j]}_${suffix}`, tidied(theorem)));

    const induction = declaration.isCodata ? undefined : principles.induction(core);
    const general = induction ? principles.recursion(core, induction) : principles.coiteration(core);
    const inductive = induction && {
      induction: named(0, 'induct', restated.induction(constructors, induction)),
      recursion: named(0, 'recursion', restated.recursion(constructors, general)),
    };
    const coinductive = !inductive && {
      coinduction: named(0, 'coinduct', restated.coinduction(constructors, principles.coinduction(core))),
      coiteration: named(0, 'coiteration', restated.coiteration(constructors, general)),
    };
    for (const [j, type] of core.types.entries()) {
      const freeness = Object.entries(constructors.freeness(j)).flatMap(([suffix, each]) =>
        each.length > 0 ? [named(j, suffix, CONJ(...each))] : [],
      );
      const equations = named(j, 'case', constructors.caseEquations(j));
      const cases = named(j, 'cases', constructors.cases(j));
      registerDataType(type, {
        constructors: constructors.of(j).map(({ constant }) => constant),
        cases,
        freeness,
        equations: [equations],
        ...(inductive ?? { recursion: caseAnalysis(equations), ...coinductive }),
      });
      addRewrites(...freeness, equations);
    }
    if (inductive) defineSizes(constructors, named);
    if (group.live.length === 0) postponeMaps(constructors, general);
    for (const [j, equations] of (group.live.length > 0
      ? defineMaps(constructors, general, named)
      : []
    ).entries()) {
      const facts = dataTypeOf(core.types[j]!)!;
      registerDataType(core.types[j]!, { ...facts, equations: [...facts.equations!, ...equations] });
    }
    for (const [j, { selectors = [] }] of declaration.types.entries())
      Object.assign(theorems, defineSelectors(core.types[j]!, selectors, named.bind(undefined, j)));
    return { types: core.types, witnesses: group.families, theorems };
  });
