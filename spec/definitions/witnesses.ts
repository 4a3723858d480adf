// When a (co)datatype is inhabited (Blanchette, Popescu and Traytel §4). This is the plain iteration.

/** A functor is inhabited when all the arguments named in one of its witnesses are. */
export type Family = readonly (readonly string[])[];

/** For each type of a group, the family of its functor, over the parameters and the types of the group. */
export type Grammar = ReadonlyMap<string, Family>;

/** The types of the group that are inhabited when these parameters are. */
export function inhabited(
  grammar: Grammar,
  parameters: readonly string[],
  kind: 'datatype' | 'codatatype',
): string[] {
  const names = [...grammar.keys()];
  const next = (known: readonly string[]): string[] =>
    names.filter((name) =>
      grammar.get(name)!.some((witness) => witness.every((each) => [...parameters, ...known].includes(each))),
    );
  return names.reduce(next, kind === 'datatype' ? [] : names);
}

const subsets = ([first, ...rest]: readonly string[]): string[][] =>
  first === undefined ? [[]] : subsets(rest).flatMap((subset) => [subset, [first, ...subset]]);

/** The minimal sets of parameters that make one type of the group inhabited. */
export function witnessFamily(
  grammar: Grammar,
  parameters: readonly string[],
  kind: 'datatype' | 'codatatype',
  name: string,
): Family {
  const enough = subsets(parameters).filter((subset) => inhabited(grammar, subset, kind).includes(name));
  return enough.filter(
    (subset) =>
      !enough.some((other) => other.length < subset.length && other.every((each) => subset.includes(each))),
  );
}
