// A script's symbols under names that a kernel can take, and the steps that give it the standard ones which it lacks.
import { hasSymbol, labelOf, symbolsMadeBy, type Dialect } from '../../../generators/derivations/dialect.js';
import { everywhere } from '../../../generators/terms/rewrite.js';
import { naturalDeduction } from '../../../spec/calculi/catalogue/catalogue.js';
import {
  mapStep,
  namesAType,
  termArguments,
  typeArguments,
  type Move,
  type Step,
} from '../../../spec/calculi/step.js';
import type { Term } from '../../../spec/language/term.js';
import { findConstant, findType, type Signature } from '../../../spec/language/theory.js';
import { tyapp, type Type } from '../../../spec/language/type.js';
import { cannot, type Line, type Script } from './script.js';

type Kind = keyof Signature;
type Symbol = readonly [Kind, string];

/** It has every symbol that a script may use without making it. */
const STANDARD = naturalDeduction.theory;

const isIn = (signature: Signature, [kind, name]: Symbol): boolean =>
  (kind === 'types' ? findType : findConstant)(signature, name) !== undefined;

export interface Renaming {
  readonly term: (term: Term) => Term;
  readonly step: (step: Step) => Step;
}

/** What was one node is one node still. */
function renaming(nameOf: (kind: Kind, name: string) => string): Renaming {
  const types = new Map<Type, Type>();
  function type(old: Type): Type {
    if (old.kind === 'tyvar') return old;
    if (!types.has(old)) types.set(old, tyapp(nameOf('types', old.name), old.args.map(type)));
    return types.get(old)!;
  }
  const term = everywhere((part) => {
    if (part.kind === 'const')
      return { ...part, name: nameOf('constants', part.name), type: type(part.type) };
    return part.kind === 'var' ? { ...part, type: type(part.type) } : undefined;
  });
  const constant = (name: string): string => nameOf('constants', name);
  function step(old: Step): Step {
    const made = mapStep(old, { term, type });
    return {
      ...made,
      ...('name' in made && { name: nameOf(namesAType(made) ? 'types' : 'constants', made.name) }),
      ...('names' in made && { names: made.names.map(constant) }),
      ...('rep' in made && { abs: constant(made.abs), rep: constant(made.rep) }),
      ...('constants' in made && {
        constants: made.constants.map(([name, v]) => [constant(name), v] as const),
      }),
    };
  }
  return { term, step };
}

export function symbolsIn(parts: readonly (Term | Type)[]): Symbol[] {
  const found: Symbol[] = [];
  hasSymbol(parts, (kind, name) => (found.push([kind, name]), false));
  return found;
}

export const argumentsOf = (move: Move): (Term | Type)[] => [...termArguments(move), ...typeArguments(move)];

const madeBy = (lines: readonly Line[]): Symbol[] =>
  lines.flatMap(({ step, breaks }) => (breaks?.endsWith('-fresh') ? [] : symbolsMadeBy(step)));

/** It tells a script's own `T` from the standard one. */
const OWN = '\0own ';

/** The lines, with no symbol of their own that has the name of a standard one. */
export function apartFromStandard(lines: readonly Line[]): Line[] {
  const clashes = new Set(
    madeBy(lines)
      .filter((symbol) => isIn(STANDARD, symbol))
      .map(String),
  );
  const { step } = renaming((kind, name) => (clashes.has(String([kind, name])) ? OWN + name : name));
  return lines.map((line) => ({ ...line, step: step(line.step) }));
}

/** To a kernel that does not redefine symbols, `c` and `c#2` are just two names. */
function checkRedefinitions({ redefines }: Dialect, { lines, finding }: Script): void {
  const made = madeBy(lines).filter(([, name]) => !finding?.names?.includes(name));
  const labels = new Set(made.map(([kind, name]) => String([kind, labelOf(name)])));
  if (finding && !redefines && labels.size < new Set(made.map(String)).size)
    cannot('the kernel does not let a new symbol take the name of an old one');
}

/**
 * `script` is apart from the standard symbols, and `more` are further terms that the kernel may be given. A connective that
 * it lacks is to be defined as usual. Choice and the individuals are only declared, which is all that a definition needs.
 */
export function symbolsFor(
  dialect: Dialect,
  script: Script,
  more: readonly Term[],
): Renaming & { prelude: Step[] } {
  checkRedefinitions(dialect, script);
  const { calculus, lacks, uncarriedNames } = dialect;
  const used = [
    ...symbolsIn([...script.lines.flatMap(({ step }) => argumentsOf(step)), ...more]),
    ...script.lines.flatMap(({ step }) => symbolsMadeBy(step)),
  ];
  const [names, prelude] = [new Map<string, string>(), [] as Step[]];
  let count = 0;
  function plainName(old: string): string {
    if (script.finding?.names?.includes(old))
      cannot(`the kernel cannot be given the name ${JSON.stringify(old)}`);
    const name = `${/^[a-z]+/i.exec(old)?.[0] ?? 'op'}${++count}`;
    return used.some(([, other]) => other === name) ? plainName(old) : name;
  }
  function supply([kind, name]: Symbol): void {
    const definition = STANDARD.definitions.find(
      (each) => each.kind === 'constant' && each.constant.name === name,
    );
    const move: Move =
      kind === 'types'
        ? { rule: 'DECLARE_TYPE', name, arity: findType(STANDARD, name)!.arity }
        : definition?.kind === 'constant'
          ? { rule: 'DEFINE_CONSTANT', name, term: definition.body }
          : { rule: 'DECLARE_CONSTANT', name, type: findConstant(STANDARD, name)!.type };
    symbolsIn(argumentsOf(move)).forEach(settle);
    prelude.push({ ...move, id: 0 });
  }
  function settle(symbol: Symbol): void {
    if (names.has(String(symbol))) return;
    const [kind, name] = [symbol[0], symbol[1].startsWith(OWN) ? symbol[1].slice(OWN.length) : symbol[1]];
    const [isStandard, isKnown] = [isIn(STANDARD, symbol), isIn(calculus.theory, [kind, name])];
    const stays =
      !lacks?.(kind, name) && (isStandard ? isKnown : !isKnown && !uncarriedNames?.[kind]?.test(name));
    names.set(String(symbol), stays ? name : plainName(labelOf(name)));
    if (isStandard && !stays) supply(symbol);
  }
  used.forEach(settle);
  const { term, step } = renaming((kind, name) => names.get(String([kind, name])) ?? name);
  return { term, step, prelude: prelude.map(step) };
}
