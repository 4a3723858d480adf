// `gen --format isabelle` on Isabelle's own parser. HENKIN_ISABELLE_HOL starts an ML toplevel that has the theory Main.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect } from 'vitest';
import { mlString } from '../../dist/src/audit/kernels/provers/toplevel.js';
import { implies } from '../../dist/spec/language/logic.js';
import { substitute } from '../../dist/spec/language/substitution.js';
import { testWithProver } from '../support/outside.js';
import { henkin, scratch } from '../support/run.js';

const ODD_NAMES = `
type 'a set; type prop; type ('a, 'b) "fun"; type Int; type nat; type "end"; type "a type"; type dummy; type 'a itself;
const o : 'a -> 'a; const O : nat; const OO : prop -> bool; const Un : 'a set -> 'a set; const ALL : bool; const THE : Int;
const id : nat -> prop; const Pair : 'a itself; const Not : "end" -> bool; const If : ('a, 'b) "fun"; const True : "a type";
const Eps : dummy; const eq : nat -> nat -> bool; const "let" : bool; const "of" : bool; const "end" : bool; const x : 'a;
const "+" : nat -> nat; const "1st" : nat; const "a.b" : bool; const b : bool; const "c_" : bool; const c : Int;
const "λ" : bool; const PROP : bool; const Zero_Rep : bool; const undefined : bool; const "type" : ind; const p' : bool;
`;

/** Prints what Isabelle reads, with each name in its own field. */
const READER = String.raw`
fun typ (Type (a, Ts)) = "(t:" ^ a ^ implode (map (prefix " " o typ) Ts) ^ " )"
  | typ (TFree (a, _)) = "(a:" ^ a ^ " )";
fun term (Const (c, T)) = "(c:" ^ c ^ " " ^ typ T ^ ")"
  | term (Free (x, T)) = "(v:" ^ x ^ " " ^ typ T ^ ")"
  | term (Bound i) = "#" ^ string_of_int i
  | term (Abs (_, T, t)) = "(%" ^ typ T ^ term t ^ ")"
  | term (t $ u) = "(" ^ term t ^ term u ^ ")";
fun read declarations f file =
  let
    val start = Theory.begin_theory ("Generated", Position.none) [Thy_Info.get_theory "Main"];
    val text = "theory Generated imports Main begin\n" ^ declarations ^ "\nend";
    val ctxt = Proof_Context.init_global (Thy_Info.script_thy Position.none text start);
    fun answer line = f ctxt line handle ERROR message => translate_string (fn "\n" => " " | c => c) message;
  in List.app (fn line => TextIO.print ("\nread " ^ answer line ^ "\n")) (split_lines (trim_line (File.read file))) end;
`;

const BUILT_IN = {
  ...{ 't:bool': 'HOL.bool', 't:->': 'fun', 't:ind': 'Nat.ind', 'c:=': 'HOL.eq', 'c:==>': 'HOL.implies' },
  ...{
    'c:\\/': 'HOL.disj',
    'c:/\\': 'HOL.conj',
    'c:~': 'HOL.Not',
    'c:!': 'HOL.All',
    'c:?': 'HOL.Ex',
    'c:?!': 'HOL.Ex1',
  },
  ...{ 'c:@': 'Hilbert_Choice.Eps', 'c:T': 'HOL.True', 'c:F': 'HOL.False', 'c:if': 'HOL.If' },
  ...{ 'c:zero': 'Nat.Zero_Rep', 'c:succ': 'Nat.Suc_Rep' },
};

const symbol = (kind, name) =>
  `(${kind}:${BUILT_IN[`${kind}:${name}`] ?? `Generated.${encodeURIComponent(name)}`}`;
const showType = ({ kind, name, args }) =>
  kind === 'tyvar'
    ? `(a:${name} )`
    : `${symbol('t', name)}${args.map((arg) => ` ${showType(arg)}`).join('')} )`;

function showTerm(term, bound = []) {
  if (term.kind === 'app') return `(${showTerm(term.fn, bound)}${showTerm(term.arg, bound)})`;
  if (term.kind === 'abs')
    return `(%${showType(term.variable.type)}${showTerm(term.body, [showTerm(term.variable), ...bound])})`;
  const type = showType(term.type);
  if (term.kind === 'const') return `${symbol('c', term.name)} ${type})`;
  const free = `(v:${encodeURIComponent(term.name + type).replace(/[()]/g, '')} ${type})`;
  return bound.includes(free) ? `#${bound.indexOf(free)}` : free;
}

/** Variables and the theory's own symbols may be respelled, so each is numbered where it first occurs. */
function numbered(line) {
  const numbers = new Map();
  return line.replace(/\((?:[av]:|[ct]:Generated\.)\S*/g, (name) => {
    if (!numbers.has(name)) numbers.set(name, `${name.slice(0, 3)}${numbers.size}`);
    return numbers.get(name);
  });
}

/** Isabelle reduces redexes as it reads. */
function reduced(term) {
  if (term.kind !== 'app') return term.kind === 'abs' ? { ...term, body: reduced(term.body) } : term;
  const [fn, arg] = [reduced(term.fn), reduced(term.arg)];
  return fn.kind === 'abs' ? reduced(substitute([[fn.variable, arg]], fn.body)) : { ...term, fn, arg };
}

const shown = ({ term, type, sequent }) =>
  type
    ? showType(type)
    : showTerm(reduced(term ?? sequent.hyps.reduceRight((rest, hyp) => implies(hyp, rest), sequent.concl)));

testWithProver('HENKIN_ISABELLE_HOL').each([
  ['terms', ''],
  ['terms', ODD_NAMES],
  ['types', ODD_NAMES],
  ['theorems', ODD_NAMES],
])('Isabelle reads generated %s as they are meant: %#', (kind, theory) => {
  const options = [
    '--theory',
    join(scratch({ 'names.hol': theory }), 'names.hol'),
    '--seed',
    '1',
    '--count',
    '150',
  ];
  const gen = (...more) => henkin(['gen', kind, ...options, ...more]).stdout;
  const file = join(scratch({ lines: gen('--format', 'isabelle') }), 'lines');
  const declarations = gen('--format', 'isabelle', '--declarations');
  const reader = kind === 'types' ? 'typ oo Syntax.read_typ' : '(term o Envir.beta_norm) oo Syntax.read_term';
  const { stdout } = spawnSync(process.env.HENKIN_ISABELLE_HOL, {
    shell: true,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    input: `${READER}read ${mlString(declarations)} (${reader}) (Path.explode ${mlString(file)});\n`,
  });
  const meant = gen('--format', 'json')
    .trim()
    .split('\n')
    .map((line) => numbered(shown(JSON.parse(line))));
  expect(meant).toHaveLength(150);
  expect(
    [...stdout.matchAll(/^read (.*)/gm)].map(([, line]) => numbered(line)),
    stdout.slice(-1000),
  ).toEqual(meant);
});
