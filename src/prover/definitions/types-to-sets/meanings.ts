// What a constant was defined by: a term, the rules of an inductive relation, or equations on patterns.
import * as kernel from '../../../kernel/index.js';
import { matchInto, matchTypes, typePairs } from '../../../syntax/symbols.js';
import { current } from '../../rules/development.js';
import { INST_TYPE, unfolded } from '../../rules/equality.js';
import { CONJUNCTS, GENL } from '../../rules/natural-deduction.js';
import {
  alphaEqual,
  bool,
  conjuncts,
  domainsOf,
  fun,
  isEquation,
  isForall,
  isImplies,
  leftOf,
  rightOf,
  spine,
  stripped,
  resultOf,
  type Term,
  type Theorem,
  type Type,
  type Variable,
} from '../../rules/terms.js';
import { constantOf, defineConstant, save } from '../../tactics/theory-commands.js';
import { dataTypeOf } from '../../tactics/data-types.js';
import { setTheory } from '../../library/collections.js';
import { asIntersection, relationsIn } from './intersections.js';
import { tidied } from '../readable-theorems.js';

const asserted = (): Theorem[] =>
  [...new Set([...current().lineage(), ...setTheory().lineage()])].flatMap((each) => each.asserted);

export const isStandard = (instance: Term): boolean =>
  kernel.extendsTheory(setTheory().theory, constantOf(instance).theory);

const bodyOf = (claim: Term): Term => stripped(isForall, claim).body;

export const constantsIn = (term: Term): Term[] =>
  kernel.atomsOf(term).filter(({ kind }) => kind === 'const');

/** The theorem with one of these constants at this instance, if it is among them. */
function at(instance: Term, constants: readonly Term[], theorem: Theorem): Theorem | undefined {
  const own = constants.find((each) => each.kind === 'const' && each.constant === constantOf(instance));
  const theta = own && matchTypes(own.type, instance.type);
  return theta && INST_TYPE(theta, theorem);
}

/** ⊢ c = t at this instance of a constant, if a plain definition covers it. */
export function plainDefinitionAt(instance: Term): Theorem | undefined {
  for (const each of asserted()) {
    const { extension } = each.theory;
    const found = extension.kind === 'constant-definition' && at(instance, [extension.constant], each);
    if (found) return found;
  }
  return undefined;
}

function inductiveDefinitionAt(instance: Term): Theorem | undefined {
  if (constantOf(instance).theory.extension.kind !== 'specification' || resultOf(instance.type) !== bool)
    return undefined;
  for (const { theorems } of current().lineage())
    for (const [name, rules] of theorems) {
      const general = name.endsWith('_rules') && theorems.get(name.replace(/rules$/, 'induct'));
      if (!general || !theorems.has(name.replace(/rules$/, 'strong_induct'))) continue;
      const induction = at(instance, relationsIn(general), general);
      if (!induction) continue;
      return asIntersection(instance, induction, tidied(at(instance, relationsIn(general), rules)!));
    }
  return undefined;
}

/** ⊢ c = t at this instance of a constant from outside the standard library. */
export const definitionAt = (instance: Term): Theorem | undefined =>
  isStandard(instance) ? undefined : (plainDefinitionAt(instance) ?? inductiveDefinitionAt(instance));

/** The left side of a clause. */
export const patternOf = ({ concl }: Theorem): Term => leftOf(bodyOf(concl));

/** Functions that were defined together, and their clauses. */
export interface Functions {
  readonly constants: readonly Term[];
  readonly clauses: readonly Theorem[];
}

export function functionsOf(equations: Theorem): Functions {
  const clauses = CONJUNCTS(equations);
  return { clauses, constants: [...new Set(clauses.map((each) => spine(patternOf(each)).head))] };
}

/** The group of a function that is given by equations, at this instance. */
export function functionsAt(instance: Term): Functions | undefined {
  const constant = constantOf(instance);
  const ofTypes = domainsOf(constant.type).flatMap((type) => dataTypeOf(type)?.equations ?? []);
  const named = [current().find(constant.name) ?? []].flat();
  const specified =
    constant.theory.extension.kind === 'specification'
      ? [...asserted().filter(({ theory }) => theory.extension.kind === 'specification'), ...named]
      : [];
  for (const each of [...ofTypes, ...specified]) {
    const parts = conjuncts(each.concl).map(bodyOf);
    const heads = parts.every(isEquation) ? parts.map((part) => spine(leftOf(part)).head) : [];
    const found = at(instance, heads, each);
    if (found) return functionsOf(found);
  }
  return undefined;
}

/** The induction that came with a well-founded recursion. It may start with variables for the functions' first arguments. */
export function inductionOf({ constants, clauses }: Functions): Theorem | undefined {
  const { name } = constantOf(constants[0]!);
  const found = current()
    .lineage()
    .find(({ theorems }) => theorems.has(`${name}_def`) && theorems.has(`${name}_induct`))
    ?.theorems.get(`${name}_induct`);
  if (!found) return undefined;
  const [{ variables, body }, theta] = [stripped(isForall, found.concl), new Map<Type, Type>()];
  const conclusions = isImplies(body) ? conjuncts(rightOf(body)) : [];
  const fixed = variables.slice(0, -constants.length).map(({ type }) => type);
  const fits = (f: Term, j: number): boolean => {
    const { args } = clauses.map((each) => spine(patternOf(each))).find(({ head }) => head === f)!;
    const P = variables[fixed.length + j];
    return (
      P === spine(bodyOf(conclusions[j]!)).head &&
      matchInto(fun(...fixed, P.type), fun(...args.map(({ type }) => type), bool), theta)
    );
  };
  // A theorem of the user's own may have that name.
  return conclusions.length === constants.length && constants.every(fits)
    ? INST_TYPE(typePairs(theta), found)
    : undefined;
}

/** The first of NAME, NAME2, … for which `use` gives something. It is told whether the constant is there already. */
export function numbered<T>(
  names: readonly string[],
  use: (names: string[], areTaken: boolean) => T | undefined,
): T {
  for (let count = 1; ; count++) {
    const tried = names.map((name) => (count > 1 ? `${name}${count}` : name));
    const areTaken = tried.some(
      (name) => current().scope.has('constant', name) || current().theorems.has(`${name}_def`),
    );
    const result = use(tried, areTaken);
    if (result) return result;
  }
}

/** The constant of this name at this type, if there is one. */
export function constantAt(name: string, type: Type): Term | undefined {
  const { scope } = current();
  return scope.has('constant', name) && matchTypes(scope.constant(name).type, type)
    ? kernel.mkConstant(scope.constant(name), type)
    : undefined;
}

const bindersOf = (term: Term): Variable[] =>
  term.kind === 'abs' ? [term.variable, ...bindersOf(term.body).filter((x) => x !== term.variable)] : [];

/** ⊢ c = t for a constant named after `name`: one that has this definition already, or a new one. */
export const definedAs = (name: string, body: Term): Theorem =>
  numbered([name], ([tried], isTaken) => {
    if (isTaken) {
      const constant = constantAt(tried!, body.type);
      const earlier = constant && definitionAt(constant);
      return earlier && alphaEqual(rightOf(earlier.concl), body) ? earlier : undefined;
    }
    const [made, variables] = [defineConstant(tried!, body), bindersOf(body)];
    save(`${tried}_def`, GENL(variables, unfolded(made, ...variables)));
    return made;
  });
