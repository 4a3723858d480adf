// The notations of HOL Light, HOL4 and Isabelle/HOL, as data.

export interface Notation {
  readonly arrow: string;
  readonly lambda: string;
  /** Between a term and its type. */
  readonly colon: string;
  readonly typeVariable: (word: string) => string;
  /** Each built-in constant on its own. */
  readonly constants: Readonly<Record<string, string>>;
  readonly infixes: Readonly<Record<string, string>>;
  readonly binders: Readonly<Record<string, string>>;
  readonly reserved: readonly string[];
  /** Further words that a symbol must not have. Without an arity, it is a constant. */
  readonly isTaken?: (word: string, arity?: number) => boolean;
  /** A constant of the signature, written so that no infix or binder of that name can take hold of it. */
  readonly mention: (word: string) => string;
  /** `parameters` are written as before the name of a type. */
  readonly declareType: (name: string, arity: number, parameters: string) => string;
  readonly declareConstant: (name: string, type: string) => string;
}

const OPERATORS = ['=', '==>', '\\/', '/\\', '~', '!', '?', '?!', '@'];
const table = (names: readonly string[], write: (name: string) => string): Record<string, string> =>
  Object.fromEntries(names.map((name) => [name, write(name)]));

const ML = {
  arrow: '->',
  lambda: '\\',
  colon: ':',
  infixes: table(['<=>', '=', '==>', '\\/', '/\\'], (name) => name),
  binders: table(['!', '?', '?!', '@'], (name) => name),
  reserved: 'let in and if then else match with function when case of o T F COND fun bool ind'.split(' '),
};

/** The types of `hol.ml`, by arity. */
const HOL_LIGHT_TYPES = [
  ['num', 'char', 'nadd', 'hreal', 'real', 'int'],
  ['list', 'option', 'recspace', 'finite_image', 'tybit0', 'tybit1'],
  ['prod', 'sum', 'cart', 'finite_sum', 'finite_diff', 'finite_prod'],
];

// HOL Light declares no name twice. Its type of the same name and arity serves for ours, and its constant is hidden.
const holLight: Notation = {
  ...ML,
  isTaken: (word, arity) =>
    arity !== undefined &&
    (word === 'string' || HOL_LIGHT_TYPES.some((names, own) => own !== arity && names.includes(word))),
  mention: (word) => `(${word})`,
  typeVariable: (word) => word.toUpperCase(),
  constants: {
    ...table(OPERATORS, (name) => `(${name})`),
    ...{ T: 'T', F: 'F', if: 'COND', zero: 'IND_0', succ: 'IND_SUC' },
  },
  declareType: (name, arity) =>
    `if (try get_type_arity "${name}" <> ${arity} with Failure _ -> true) then new_type ("${name}", ${arity});;`,
  declareConstant: (name, type) =>
    `let rec fresh c = if can get_const_type c then fresh (c ^ "'") else c in let c = fresh "${name}" in ` +
    `new_constant (c, \`:${type}\`); override_interface ("${name}", mk_const (c, []));;`,
};

const hol4: Notation = {
  ...ML,
  mention: (word) => `$${word}`,
  typeVariable: (word) => `'${word}`,
  constants: {
    ...table(OPERATORS, (name) => `($${name})`),
    ...{ T: 'T', F: 'F', if: 'COND', zero: 'ZERO_REP', succ: 'SUC_REP' },
  },
  declareType: (name, arity) => `val _ = new_type ("${name}", ${arity});`,
  declareConstant: (name, type) => `val _ = new_constant ("${name}", \`\`:${type}\`\`);`,
};

/**
 * Isabelle cannot switch off the syntax of a word. These are from Complex_Main and HOL-Analysis, then the names that we
 * rely on, and one that no type may have.
 */
const ISABELLE_WORDS = `let in if then else case of op o O OO div mod dvd Un Int choose gchoose respects respects2
  powr powi sums differentiable at within do permutes hull homeomorphic fine islimpt isolated_in dim_le simplex indirection
  homeomorphic_space retract_of_space homotopy_eqv homotopy_equivalent_space True False Eps fun bool ind dummy`;

const isabelle: Notation = {
  arrow: '=>',
  lambda: '%',
  colon: '::',
  typeVariable: (word) => `'${word}`,
  constants: {
    ...{ '=': 'HOL.eq', '==>': 'HOL.implies', '\\/': 'HOL.disj', '/\\': 'HOL.conj', '~': 'HOL.Not' },
    ...{ '!': 'HOL.All', '?': 'HOL.Ex', '?!': 'HOL.Ex1', '@': 'Eps', T: 'True', F: 'False', if: 'HOL.If' },
    ...{ zero: 'Zero_Rep', succ: 'Suc_Rep' },
  },
  infixes: { '<=>': '=', '=': '=', '==>': '-->', '\\/': '|', '/\\': '&' },
  binders: { '!': 'ALL ', '?': 'EX ', '?!': 'EX! ', '@': 'SOME ' },
  reserved: ISABELLE_WORDS.split(/\s+/),
  // Its binders are in capitals, and its libraries name their infixes like `has_sum` and `integrable_on`.
  isTaken: (word) => /^[A-Z][A-Z_]+$|^has_.*[a-z]$|_(on|of|at)$/.test(word),
  mention: (word) => word,
  // In quotes, a name may be a keyword of the theory language.
  declareType: (name, _arity, parameters) => `typedecl ${parameters}"${name}"`,
  declareConstant: (name, type) => `consts "${name}" :: "${type}"`,
};

export const notations = { 'hol-light': holLight, hol4, isabelle } as const;
