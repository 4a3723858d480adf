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
  readonly declareType: (name: string, arity: number, applied: string) => string;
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

const holLight: Notation = {
  ...ML,
  typeVariable: (word) => word.toUpperCase(),
  constants: {
    ...table(OPERATORS, (name) => `(${name})`),
    ...{ T: 'T', F: 'F', if: 'COND', zero: 'IND_0', succ: 'IND_SUC' },
  },
  declareType: (name, arity) => `new_type ("${name}", ${arity});;`,
  declareConstant: (name, type) => `new_constant ("${name}", \`:${type}\`);;`,
};

const hol4: Notation = {
  ...ML,
  typeVariable: (word) => `'${word}`,
  constants: {
    ...table(OPERATORS, (name) => `($${name})`),
    ...{ T: 'T', F: 'F', if: 'COND', zero: 'ZERO_REP', succ: 'SUC_REP' },
  },
  declareType: (name, arity) => `val _ = new_type ("${name}", ${arity});`,
  declareConstant: (name, type) => `val _ = new_constant ("${name}", \`\`:${type}\`\`);`,
};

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
  reserved: 'let in if then else case of o O div mod ALL EX SOME THE True False Eps fun bool ind'.split(' '),
  declareType: (_name, _arity, applied) => `typedecl ${applied}`,
  declareConstant: (name, type) => `consts ${name} :: "${type}"`,
};

export const notations = { 'hol-light': holLight, hol4, isabelle } as const;
