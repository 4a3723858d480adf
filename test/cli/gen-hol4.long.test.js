import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { implies } from '../../spec/language/logic.ts';
import { testWithProver } from '../support/outside.js';
import { fixture, henkin, scratch } from '../support/run.js';

/** Each symbol, with its arity or type, and what HOL4 is to call it. */
const TYPES = [
  ['list', "'a", 'list'],
  ['odd pair', "('a, 'b)", 'oddpair'],
  ['itself', '', 'itself'],
  ['set', "'a", 'set'],
  ['fun', '', 'fun_2'],
  ['变', '', 't'],
  ['End', '', 'End'],
];
const CONSTANTS = [
  ['nil', "'a list", 'nil'],
  ['cons', "'a -> 'a list -> 'a list", 'cons'],
  ['a.fst', `('a, 'b) "odd pair" -> 'a`, 'fst'],
  ['x', 'bool', 'x'],
  ["y'", 'itself', "y'"],
  ['let', "'a list -> bool", 'let_2'],
  ['IN', "'a -> 'a set -> bool", 'IN'],
  ['NOTIN', "'a -> ('a -> bool) -> bool", 'NOTIN'],
  ['updated_by', '"fun" -> bool', 'updated_by'],
  ['LEAST', "('a -> bool) -> 'a", 'LEAST'],
  ['ARB', "'a", 'ARB'],
  ['LET', "('a -> 'b) -> 'a -> 'b", 'LET'],
  ['COND', '"变"', 'COND_2'],
  ['SUC_REP', 'ind -> ind', 'SUC_REP_2'],
  ['+', '"End" -> bool', 'c'],
  ['0', '"End"', 'c_2'],
];
const THEORY = [
  ...TYPES.map(([name, parameters]) => `type ${parameters} "${name}";`),
  ...CONSTANTS.map(([name, type]) => `const "${name}" : ${type};`),
].join('\n');

/** A bare HOL4 lacks the libraries, so this little of them is declared here. */
const LIBRARIES = `val _ = new_constant ("ZERO_REP", \`\`:ind\`\`); val _ = new_constant ("SUC_REP", \`\`:ind -> ind\`\`);
  val _ = type_abbrev ("set", \`\`:'a -> bool\`\`); val _ = set_fixity "LEAST" Binder; val _ = set_fixity "cons" (Infixr 490);`;

const own = (symbols) => symbols.map(([name, , word]) => [name, `scratch$${word}`]);
const typeNames = new Map([['->', 'min$fun'], ['bool', 'min$bool'], ['ind', 'min$ind'], ...own(TYPES)]);
const constantNames = new Map([
  ...['=', '==>', '@'].map((name) => [name, `min$${name}`]),
  ...Object.entries({ if: 'bool$COND', zero: 'scratch$ZERO_REP', succ: 'scratch$SUC_REP' }),
  ...own(CONSTANTS),
]);

const shownType = ({ name, args }) =>
  args ? `${typeNames.get(name)}(${args.map(shownType)})` : `{'${name}}`;

function shown(term, binders = []) {
  if (term.kind === 'app') return `(${shown(term.fn, binders)} ${shown(term.arg, binders)})`;
  if (term.kind === 'abs')
    return `[${shownType(term.variable.type)} ${shown(term.body, [shown(term.variable), ...binders])}]`;
  if (term.kind === 'const')
    return `${constantNames.get(term.name) ?? `bool$${term.name}`}:${shownType(term.type)}`;
  const text = `{${term.name}}:${shownType(term.type)}`;
  return binders.includes(text) ? `${binders.indexOf(text)}` : text;
}

/** A variable gets a number if its name is a constant's or another variable's, and is `v` if that is no word. */
const respelled = (line) => line.replace(/_\d+\}/g, '}').replace(/\{[^\w{}]+\}/g, '{v}');

testWithProver('HENKIN_HOL4')("HOL4's parser reads the same terms, types and theorems", () => {
  const folder = scratch({ 'odd.hol': THEORY });
  const gen = (format, ...args) =>
    henkin(['gen', '--seed', '1', '--theory', join(folder, 'odd.hol'), '--format', format, ...args])
      .stdout.split('\n')
      .slice(0, -1);
  const implication = ({ hyps, concl }) => hyps.reduceRight((so, hyp) => implies(hyp, so), concl);
  const runs = [
    [['terms', '--count', '2000', '--size', '30'], '', ({ term }) => shown(term)],
    [['--exhaustive', '--closed', '--size', '3', '--pool', 'bool'], '', ({ term }) => shown(term)],
    [['types', '--count', '300'], ':', ({ type }) => shownType(type)],
    [['theorems', '--count', '300'], '', ({ sequent }) => shown(implication(sequent))],
  ];
  const lines = runs.flatMap(([args, lead]) => gen('hol4', ...args).map((line) => lead + line));
  const expected = runs.flatMap(([args, , show]) =>
    gen('json', ...args).map((line) => show(JSON.parse(line))),
  );
  const { stdout } = spawnSync(process.env.HENKIN_HOL4, {
    ...{ shell: true, cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 28 },
    env: { ...process.env, LINES_FILE: join(scratch({ lines: lines.join('\n') }), 'lines') },
    input: [LIBRARIES, ...gen('hol4', '--declarations'), readFileSync(fixture('parse-lines.sml'))].join('\n'),
  });
  const read = [...stdout.matchAll(/^read (.*)/gm)].map(([, text]) => respelled(text));
  expect(lines.length).toBeGreaterThan(2600);
  expect(read).toHaveLength(lines.length);
  const wrong = lines.map((line, i) => [line, read[i], expected[i]]).filter(([, a, b]) => a !== respelled(b));
  expect(wrong.sort(([a], [b]) => a.length - b.length).slice(0, 5)).toEqual([]);
});
