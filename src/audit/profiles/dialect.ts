// From a profile to the calculus that the model follows for it, and the steps that may be drawn.
import type { Dialect } from '../../../generators/derivations/dialect.js';
import { calculi } from '../../../spec/calculi/calculi.js';
import { rulesOf, type Calculus } from '../../../spec/calculi/calculus.js';
import { CONNECTIVES_OF, mixed, naturalDeduction } from '../../../spec/calculi/catalogue/catalogue.js';
import { differing, unqualified } from '../../../spec/calculi/catalogue/differences.js';
import type { Rule } from '../../../spec/calculi/step.js';
import { findConstant, minimalTheory, type Signature } from '../../../spec/language/theory.js';
import { ToolError } from '../../files/input.js';
import { ruleCodec, type Profile } from './profile.js';

function complain(what: string): never {
  throw new ToolError(`the kernel's profile ${what}`);
}

const namesOf = ({ types, constants }: Signature): string[] =>
  [...types, ...constants].map(({ name }) => name);

function rulesIn({ rules, lacks = [], ownRules = {} }: Profile, preset: Calculus): Rule[] {
  const hasOwn = Object.keys(ownRules).length > 0;
  const listed = (rules ?? preset.primitives).filter((rule) => rule !== 'OWN');
  const all = [...listed, ...(hasOwn ? (['OWN'] as const) : [])].filter((rule) => !lacks.includes(rule));
  if (!all.some((rule) => rule === 'REFL' || rule === 'ASSUME'))
    complain('needs REFL or ASSUME to start from');
  return all;
}

function factsIn({ facts }: Profile, rules: readonly Rule[], preset: Calculus): Calculus['facts'] {
  const all = preset.facts ?? (rules.includes('FACT') ? naturalDeduction.facts : undefined);
  const stranger = facts?.find((name) => !all?.has(name));
  if (stranger !== undefined)
    complain(
      `has the fact ${stranger}, ${all ? `which is none of ${[...all.keys()].join(', ')}` : 'but no rule FACT'}`,
    );
  return facts && all ? new Map([...all].filter(([name]) => facts.includes(name))) : all;
}

/**
 * The semantics knows the connectives only all together. So a kernel that has some, in a mix of its own, is modelled
 * over a theory that has them all, and is never asked about the rest.
 */
function startOf(
  profile: Profile,
  rules: readonly Rule[],
  preset: Calculus,
): Pick<Dialect, 'calculus' | 'lacks'> {
  const [whole, facts] = [naturalDeduction.theory, factsIn(profile, rules, preset)];
  const needed = rules.flatMap((rule) => CONNECTIVES_OF[rule] ?? []);
  const stranger = profile.symbols?.find((name) => !namesOf(whole).includes(name));
  if (stranger !== undefined)
    complain(`has the symbol ${stranger}, which is none of ${namesOf(whole).join(' ')}`);
  const isPreset = rules.every((rule) => rulesOf(preset).includes(rule)) && facts === preset.facts;
  if (isPreset && !profile.symbols && preset !== naturalDeduction) return { calculus: preset };
  const fits = !profile.symbols && !facts && needed.every((name) => findConstant(preset.theory, name));
  const theory = fits ? preset.theory : whole;
  const usual =
    preset === naturalDeduction ? ['T', 'F', '~', '/\\', '\\/', '==>', '!', '?'] : namesOf(preset.theory);
  const had = new Set([...namesOf(minimalTheory), ...(profile.symbols ?? usual), ...needed]);
  const [types, constants] = [theory.types, theory.constants].map(
    (symbols) => new Set(symbols.map(({ name }) => name).filter((name) => !had.has(name))),
  );
  // For its semantics the model names both directions of the bijection that NEW_TYPE only asserts.
  const isUnnamed = (name: string): boolean => rules.includes('NEW_TYPE') && /^(abs|rep)_/.test(name);
  return {
    calculus: { ...mixed(preset, theory, facts), name: fits ? preset.name : naturalDeduction.name },
    lacks: (kind, name) => (kind === 'types' ? types!.has(name) : constants!.has(name) || isUnnamed(name)),
  };
}

function routesIn({ routes = {}, ownRules = {} }: Profile, rules: readonly Rule[]): Dialect['routes'] {
  const stranger = Object.keys(routes).find((rule) => !ruleCodec.is(rule) || rule === 'OWN');
  if (stranger !== undefined) complain(`has routes for ${stranger}, which is no rule`);
  const all = Object.entries({ ...routes, OWN: Object.keys(ownRules) }).filter(
    ([rule, names]) => rules.includes(rule as Rule) && names.length > 0,
  );
  return all.length > 0 ? Object.fromEntries(all) : undefined;
}

/** A declaration for a rule or route that is misspelt would never apply. */
function checkQualifiers(profile: Profile): void {
  const { unbroken = [], tolerated = [], stricter = [], stronger = [], mayRefuse = [] } = profile;
  const routes = [...Object.values(profile.routes ?? {}).flat(), ...Object.keys(profile.ownRules ?? {})];
  const stranger = [
    ...[...unbroken, ...tolerated, ...stricter, ...stronger]
      .filter((entry) => entry.includes(':'))
      .map((entry) => entry.slice(0, entry.lastIndexOf(':'))),
    ...mayRefuse.flatMap(({ rule }) => rule ?? []),
  ].find((name) => !routes.includes(name) && !ruleCodec.is(name));
  if (stranger !== undefined)
    complain(`declares something of ${stranger}, which is neither a rule nor one of its routes`);
}

function workOut(profile: Profile): Dialect {
  const preset = calculi[profile.calculus ?? 'hol-light'];
  const {
    unbroken = [],
    stricter = [],
    typeParameters = 'listed',
    ownRules,
    takesSources,
    redefines,
    marks,
  } = profile;
  const rules = rulesIn(profile, preset);
  const { calculus, lacks } = startOf(profile, rules, preset);
  checkQualifiers(profile);
  const patterns = Object.entries(profile.uncarriedNames ?? {}).map(
    ([sort, text]) => [sort, new RegExp(text, 'u')] as const,
  );
  return {
    ...{ rules, lacks, unbroken, typeParameters, ownRules, takesSources, redefines, marks },
    calculus: differing(calculus, profile),
    routes: routesIn(profile, rules),
    specifiesByVariable: [...unbroken, ...stricter].map(unqualified).includes('specification-same-names'),
    uncarriedNames: profile.uncarriedNames && Object.fromEntries(patterns),
  };
}

const dialects = new WeakMap<Profile, Dialect>();

export function dialectOf(profile: Profile): Dialect {
  if (!dialects.has(profile)) dialects.set(profile, workOut(profile));
  return dialects.get(profile)!;
}
