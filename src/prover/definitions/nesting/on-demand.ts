// Functors that are made only when recursion first passes through them, so that until then their names are free.
import type * as kernel from '../../../kernel/index.js';
import { current, ProofError } from '../../rules/development.js';
import { argumentsOf, domainsOf, type Type } from '../../rules/terms.js';
import { dataTypeOf } from '../../tactics/data-types.js';
import { functorOf } from '../datatypes/functor-base.js';
import { Group, selfOf, type Declaration } from '../datatypes/group.js';
import { defineHornFunctors } from '../horn/functor.js';
import { sharing } from './sharing.js';

interface Postponed {
  readonly declaration: Declaration;
  readonly define: () => void;
}

const postponed = new WeakMap<kernel.TypeOperator, Postponed & { readonly first: kernel.TypeOperator }>();

const operatorOf = (type: Type): kernel.TypeOperator => (type as kernel.TypeApplication).operator;

/** For a group none of whose parameters can be mapped over yet. */
export function postpone(types: readonly Type[], work: Postponed): void {
  for (const type of types) postponed.set(operatorOf(type), { ...work, first: operatorOf(types[0]!) });
}

const argumentTypes = ({ types }: Declaration): Type[] =>
  types.flatMap(({ constructors }) => constructors.flatMap(({ args }) => args));

const [sharedMaps, sharedHornFunctors] = [sharing<void>(), sharing<(string | undefined)[]>()];

/** Makes what functors it can on the way to these variables. If they are `needed`, a Horn datatype that is none is refused. */
export function reach(type: Type, variables: readonly Type[], needed?: (variable: Type) => string): void {
  const leads = (arg: Type): Type | undefined => arg.variables.find((each) => variables.includes(each));
  if (type.kind === 'tyvar' || !leads(type)) return;
  if (!functorOf(type)) {
    const [work, horn] = [postponed.get(type.operator), dataTypeOf(type)?.horn];
    if (work) {
      const reachParts = (): void => {
        for (const arg of argumentTypes(work.declaration)) reach(arg, work.declaration.parameters);
      };
      reachParts();
      sharedMaps(work.first, () => (reachParts(), work.define()));
    } else if (horn) {
      const args = horn.symbols.flatMap((symbol) => domainsOf(symbol.type));
      const reachParts = (): void => {
        for (const arg of args.filter((each) => !horn.types.includes(each)))
          reach(arg, argumentsOf(horn.types[0]!));
      };
      reachParts();
      const reasons = sharedHornFunctors(
        operatorOf(horn.types[0]!),
        () => (reachParts(), defineHornFunctors(horn)),
      );
      const place = type.args.findIndex((arg, i) => leads(arg) && reasons[i]);
      if (needed && place >= 0) {
        const { scope } = current();
        const name = scope.shortName('type', scope.nameOf(type.operator));
        throw new ProofError(
          `${needed(leads(type.args[place]!)!)} occurs under ${name}, at a place that cannot be mapped over: ${reasons[place]}`,
          'datatype-functor',
        );
      }
    }
  }
  for (const place of functorOf(type)?.live ?? []) reach(type.args[place]!, variables, needed);
}

/** A group that nests through more than containers is also made a functor in as many parameters as it can be. */
export function prepareFunctors(declaration: Declaration): void {
  const [names, args] = [declaration.types.map(({ name }) => name), argumentTypes(declaration)];
  const selves = names.map(selfOf);
  for (const arg of args) reach(arg, selves, (self) => names[selves.indexOf(self)]!);
  if (!new Group(declaration).isPlaced(selves)) for (const arg of args) reach(arg, declaration.parameters);
}
