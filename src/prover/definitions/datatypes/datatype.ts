// Datatypes and codatatypes: mutual, and nested through any registered functor.
import * as flat from '../case-analysis/flat.js';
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
import { dataTypeOf, registerDataType, type DataType } from '../../tactics/data-types.js';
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

interface Principles {
  /** Recursion or coiteration in terms of the functors, for the maps. A flat type has no map. */
  readonly general?: Theorem;
  /** What the types of the group share. */
  readonly facts: Partial<DataType>;
}

type Saving = (suffix: string, theorem: Theorem) => Theorem;

const flatPrinciples = (constructors: Constructors, analysis: Theorem, saved: Saving): Principles => ({
  facts: {
    induction: saved('induct', flat.induction(constructors)),
    recursion: saved('recursion', flat.recursion(constructors, analysis)),
    analysis,
  },
});

function principlesOf(constructors: Constructors, saved: Saving): Principles {
  const { core } = constructors;
  if (core.group.declaration.isCodata) {
    const general = principles.coiteration(core);
    const coinduction = saved('coinduct', restated.coinduction(constructors, principles.coinduction(core)));
    return {
      general,
      facts: { coinduction, coiteration: saved('coiteration', restated.coiteration(constructors, general)) },
    };
  }
  const byFunctors = principles.induction(core);
  const general = principles.recursion(core, byFunctors);
  const induction = saved('induct', restated.induction(constructors, byFunctors));
  return {
    general,
    facts: { induction, recursion: saved('recursion', restated.recursion(constructors, general)) },
  };
}

/** The current theory must extend that of containers. */
export const declareDatatypes = (declaration: Declaration): Datatypes =>
  atomically(() => {
    prepareFunctors(declaration);
    const group = new Group(declaration);
    const core = new Types(group);
    const constructors = new Constructors(core);
    const theorems: Record<string, Theorem> = {};
    const saved = (j: number, suffix: string, theorem: Theorem): Theorem =>
      (theorems[`${group.names[j]}_${suffix}`] = save(`${group.names[j]}_${suffix}`, theorem));
    const named = (j: number, suffix: string, theorem: Theorem): Theorem => saved(j, suffix, tidied(theorem));

    const analysed = core.types.map((_, j) => constructors.analyse(j));
    const { general, facts: shared } = flat.isFlat(group)
      ? flatPrinciples(constructors, analysed[0]!.analysis, saved.bind(undefined, 0))
      : principlesOf(constructors, named.bind(undefined, 0));
    for (const [j, { injective, distinct, equations }] of analysed.entries()) {
      const freeness = Object.entries({ injective, distinct }).flatMap(([suffix, each]) =>
        each.length > 0
          ? [
              saved(
                j,
                suffix,
                each.reduceRight((rest, one) => CONJ(one, rest)),
              ),
            ]
          : [],
      );
      registerDataType(core.types[j]!, {
        constructors: constructors.of(j).map(({ constant }) => constant),
        freeness,
        equations: [saved(j, 'case', equations)],
        cases: saved(j, 'cases', constructors.cases(j)),
        recursion: shared.recursion ?? caseAnalysis(equations),
        ...shared,
      });
      addRewrites(...freeness, equations);
    }
    if (shared.induction) defineSizes(constructors, named);
    if (general && group.live.length === 0) postponeMaps(constructors, general);
    for (const [j, equations] of (general && group.live.length > 0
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
