// Conditions that no rule needs. They hold only for a kernel that says that it asks for them.

export const restrictionMeanings = {
  'axiom-closed': 'an axiom has no free variable',
  'pairs-used': 'each replaced variable or type variable occurs in the premise',
  'specification-same-names': 'the specified constants are the variables that have witnesses, by their names',
  'one-type-a-name': 'no two variables have one name and different types',
  'replaced-unmarked': 'no replaced variable or type variable is of the marked kind',
  'arguments-unmarked': 'no variable or type variable of an argument is of the marked kind',
  'hypotheses-unmarked': 'no variable or type variable of a hypothesis is of the marked kind',
} as const;

/** The others are side conditions in some calculi, and may be asked for in any. */
export type Restriction =
  | keyof typeof restrictionMeanings
  | 'inst-spares-hypotheses'
  | 'inst-type-spares-hypotheses'
  | 'inst-type-apart';
