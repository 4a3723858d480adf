// Writes findings for suites/faults/: for each fault, a derivation and what its mutant, or HOL88 itself, makes of it.
import { mkdirSync, writeFileSync } from 'node:fs';
import { attempt, start } from '../dist/spec/calculi/derivation.js';
import { widthOf } from '../dist/spec/calculi/step.js';
import { abs, app, bool, constant, fun, tyapp, typeOf, tyvar, variable } from '../dist/spec/index.js';
import { symptomOf } from '../dist/src/audit/findings/causes.js';
import { findingOf } from '../dist/src/audit/findings/finding.js';
import { judge } from '../dist/src/audit/findings/judge.js';
import { suspectOf } from '../dist/src/audit/findings/suspect.js';
import { openKernel } from '../dist/src/audit/kernels/open.js';
import { mutants } from '../dist/src/audit/mutants/catalogue.js';
import { dialectOf } from '../dist/src/audit/profiles/dialect.js';
import { parseTerm, parseType } from '../dist/src/index.js';

let [state, steps, taken] = [];

/** Adds a step, and gives its number. */
function add(rule, fields) {
  const last = steps.at(-1);
  const step = { id: last ? last.id + widthOf(last) : 1, rule, ...fields };
  const expected = attempt(state, step);
  steps.push(step);
  taken.push({ before: state, expected });
  if (expected.broken.length === 0) state = expected.next;
  return step.id;
}

const read = (term) => (typeof term === 'string' ? parseTerm(term, state.theory) : term);
const onTerm =
  (rule) =>
  (term, ...premises) =>
    add(rule, { term: read(term), ...(premises.length > 0 && { premises }) });
const [refl, assume, axiom, reduce, abstract] = ['REFL', 'ASSUME', 'AXIOM', 'BETA_CONV', 'ABS'].map(onTerm);
const by = (rule, ...premises) => add(rule, { premises });
const compare = (s, t) => by('TRANS', refl(s), refl(t));
const inst = (premise, ...pairs) =>
  add('INST', { terms: pairs.map((pair) => pair.map(read)), premises: [premise] });
const instType = (premise, name, type) =>
  add('INST_TYPE', { types: [[tyvar(name), parseType(type)]], premises: [premise] });
const declare = (name, type) => add('DECLARE_CONSTANT', { name, type: parseType(type) });
const define = (name, term) => add('DEFINE_CONSTANT', { name, term: read(term) });
const overload = (name, text, term = read(text)) =>
  add('DEFINE_INSTANCE', { constant: constant(name, typeOf(term)), term });
const NAMES = { name: 't', abs: 'into', rep: 'out' };
const defineType = (premise, ...parameters) =>
  add('DEFINE_TYPE', { ...NAMES, parameters, premises: [premise] });
const subtype = (predicate) => add('DEFINE_SUBTYPE', { ...NAMES, parameters: [], term: read(predicate) });
const restart = () => add('CHECKOUT', { step: 0 });

const TRUE = '((\\p : bool. p) = (\\p. p))';
const FALSE = `((\\p : bool. p) = (\\p. ${TRUE}))`;
const singleton = (type) => `((\\x y : ${type}. x) = (\\x y. y))`;
/** Each is one node wherever it stands. */
const [x, y, p, q] = ['x', 'y', 'p', 'q'].map((name) => variable(name, bool));
const discharge = () =>
  by('DEDUCT_ANTISYM_RULE', assume('P (\\a : bool. a) : bool'), assume('P (\\b : bool. b) : bool'));

/** By the year of the mend and the kernel: the mutant, and the steps. The file may be named otherwise than the mutant. */
const FAULTS = [
  ['1980s-lcf', 'alpha-pointer-shortcut', () => compare(abs(x, x), abs(y, x))],
  ['undated-hol88', 'no-definition-closed', () => define('c', p), 'free-variable-in-definition'],
  ['1991-proofpower', 'alpha-map-backwards', () => compare('\\a : bool. a', '\\b : bool. b')],
  [
    '1996-hol-light',
    'no-definition-type-variables',
    () => define('c', singleton("'a")),
    'hidden-type-variable',
  ],
  [
    '1996-hol-light',
    'type-variables-skip-arguments',
    () => define('c', `(\\p. p) ${singleton("'a")}`),
    'hidden-type-variable-in-argument',
  ],
  [
    '1999-hol90',
    'mk-comb-takes-any-relation',
    () => {
      define('R', `\\f g : bool -> bool. ${TRUE}`);
      by('MK_COMB', assume('R f g'), refl(x));
    },
  ],
  ['2001-hol4', 'inst-replaces-constants', () => inst(define('c', TRUE), ['c', p])],
  ['2002-hol4', 'abs-refuses-closed-hypotheses', () => abstract(x, assume(TRUE))],
  ['2002-hol4', 'abs-skips-suspension', () => abstract(q, inst(assume('p <=> q'), [p, x]))],
  ['2002-hol4', 'suspension-is-unequal', () => by('TRANS', reduce('(\\p. p <=> q) x'), refl('x <=> q'))],
  [
    '2003-hol-light',
    'alpha-one-sided',
    () => {
      const [first, shadowed] = [refl('\\a b : bool. a'), refl('\\c : bool. \\c : bool. c')];
      by('TRANS', shadowed, first);
      by('TRANS', first, shadowed);
    },
  ],
  [
    '2003-hol-light',
    'inst-type-skips-unchanged',
    () => instType(reduce("(\\x : 'b. (x : bool)) y"), 'b', 'bool'),
  ],
  [
    '2003-hol4',
    'free-names-ignore-types',
    () => reduce("(\\y x : bool. y) (h (x : bool) (\\x' : 'a. (x' : bool)))"),
  ],
  [
    '2003-hol4',
    'inst-type-unchanged-binder',
    () => instType(reduce("(\\x : bool. (x : 'a)) y"), 'a', 'bool'),
  ],
  ['2003-hol4', 'rule-drops-tags', () => by('EQ_MP', refl(TRUE), axiom(TRUE))],
  ['2004-hol-light', 'type-parameters-reordered', () => defineType(refl("\\f : 'a -> 'b. f"), 'b', 'a')],
  ['2004-hol4', 'retired-constants-collide', () => [TRUE, FALSE].map((term) => define('c', term))],
  [
    '2005-hol4',
    'restore-keeps-theorems',
    () => {
      const old = define('c', TRUE);
      restart();
      by('TRANS', by('SYM', define('c', FALSE)), old);
    },
  ],
  [
    '2005-isabelle',
    'no-dependencies-terminate',
    () => {
      declare('c', "'a -> bool");
      overload('c', "\\f : 'a -> 'a. c (\\x : 'a. \\y : 'a -> bool. x)");
      overload('c', `\\f : 'a -> ('a -> bool) -> 'a. c (\\x : 'a. x) = ${FALSE}`);
    },
    'unchecked-overloading',
  ],
  [
    '2005-proofpower',
    'inst-type-unchanged-binder',
    () => instType(refl("\\x : bool. (x : 'a)"), 'a', 'bool'),
  ],
  [
    '2006-hol4-design-note',
    'cycles-by-structural-descent',
    () => {
      for (const name of ['c', 'd']) declare(name, "'a -> bool");
      overload('c', `\\x : 'a. d x = ${FALSE}`);
      overload('d', '\\x : bool. c x');
    },
  ],
  ['2008-opentheory', 'binder-and-body-renamed-apart', () => reduce('(\\y x. x <=> y) x')],
  ['2008-opentheory', 'frees-cache-ignores-scope', () => define('c', app(abs(x, x), x))],
  ['2008-opentheory', 'order-not-alpha-invariant', discharge],
  [
    '2008-opentheory',
    'substitution-cache-by-node',
    () => {
      const f = variable('f', parseType('(bool -> bool) -> bool -> bool'));
      reduce(app(abs(y, abs(x, app(f, abs(y, y), y))), x));
    },
  ],
  [
    '2009-hol-omega',
    'no-type-arity',
    () => {
      add('DECLARE_TYPE', { name: 't', arity: 1 });
      refl(variable('x', tyapp('t')));
    },
    'operator-as-type',
  ],
  ['2009-hol4', 'generated-name-assumed-fresh', () => reduce("(\\y. \\x : bool. y <=> x') x")],
  [
    '2009-hol4',
    'inst-type-nested-binders',
    () => instType(reduce("(\\x : 'a. \\x : 'b. (x : 'a)) y"), 'b', "'a"),
  ],
  [
    '2009-proofpower',
    'merge-checks-first-name',
    () => {
      define('c', TRUE);
      const step = define('e', TRUE);
      restart();
      for (const name of ['d', 'e']) define(name, FALSE);
      add('MERGE', { step });
    },
  ],
  ['2012-holide', 'hashes-as-identities', () => compare("x : 'a", "x : 'b")],
  ['2013-holide', 'discharge-needs-same-names', discharge],
  ['2014-cakeml', 'type-arguments-unordered', () => compare("f : 'a -> 'b", "f : 'b -> 'a")],
  ['2014-opentheory', 'type-map-applied-twice', () => instType(refl("x : 'a"), 'a', "'a -> bool")],
  [
    '2015-isabelle',
    'cycles-by-matching',
    () => {
      for (const name of ['c', 'd']) declare(name, "'a -> bool");
      overload('c', "\\x : 'a. d (\\y : 'a. y)");
      overload('d', `\\f : 'a -> bool. (c : 'a -> bool) = (\\x. ${FALSE})`);
    },
  ],
  [
    '2015-isabelle',
    'cycles-ignore-types',
    () => {
      declare('c', 'bool');
      subtype(`\\x. (\\f. f x c : bool) = (\\f. f c x)`);
      overload('c', singleton('t'));
    },
  ],
  ['2018-cakeml', 'beta-conv-only-trivial', () => reduce(app(abs(x, x), y))],
  ['2018-cakeml', 'prove-hyp-swapped', () => by('PROVE_HYP', assume(p), assume(q))],
  [
    '2020-published-relation',
    'cycles-skip-type-arguments',
    () => {
      declare('c', 'bool');
      subtype('\\x. x = c');
      add('DECLARE_TYPE', { name: 'u', arity: 1 });
      overload('c', singleton('t u'));
    },
  ],
  ['2021-hol4', 'inst-one-at-a-time', () => inst(refl('x <=> y'), [x, y], [y, p])],
  [
    '2026-hol4',
    'constant-flagged-ground',
    () => {
      declare('c', "'a");
      instType(refl("c : 'a"), 'a', 'bool');
    },
  ],
  [
    '2026-hol4',
    'constants-compared-by-name',
    () => by('TRANS', refl(variable('c', bool)), define('c', TRUE)),
  ],
  ['2026-hol4', 'definition-drops-tags', () => defineType(axiom(TRUE))],
  [
    '2026-hol4',
    'equality-by-name',
    () => by('EQ_MP', assume(app(variable('=', fun(bool, fun(bool, bool))), p, q)), assume(p)),
  ],
  ['2026-hol4', 'no-application-function', () => refl(app(x, x)), 'ill-typed-application'],
  [
    '2026-hol4',
    'no-ccontr-falsity',
    () => onTerm('CCONTR')(p, assume(variable('F', bool))),
    'falsity-by-name',
  ],
  ['2026-hol4', 'reduction-captures', () => reduce('(\\a b : bool. a) b')],
  [
    '2026-hol4',
    'stale-witness',
    () => {
      const witness = define('c', TRUE);
      restart();
      defineType(witness);
    },
  ],
];

const HOL88 = [
  [
    'inst-type-captures',
    'type instantiation',
    () => instType(reduce("(\\x' : bool. (x : 'a)) y"), 'a', 'bool'),
  ],
  [
    'alpha-ignores-binder-types',
    'comparison of terms',
    () => {
      const [wanted, given] = ['bool', "'a"].map((type) => `(\\f. p) (\\x : ${type}. x) : bool`);
      by('MP', onTerm('DISCH')(wanted, assume(wanted)), assume(given));
    },
  ],
];

const folder = process.argv[2] ?? 'suites/faults';

async function save(file, name, cause, derive) {
  const kernel = await openKernel(name, { stepTime: 30 });
  [state, steps, taken] = [start(dialectOf(kernel.profile).calculus), [], []];
  derive();
  const incident = judge(kernel.profile, { steps, taken }, await kernel.run({ steps, taken }));
  await kernel.close();
  if (incident?.derivation.length !== steps.length) throw new Error(`${file} does not fail at the last step`);
  const symptoms = [symptomOf(suspectOf(0, undefined, incident))];
  const finding = { ...findingOf(name, incident, () => false), cause, symptoms };
  writeFileSync(`${folder}/${file}.json`, `${JSON.stringify(finding)}\n`);
}

mkdirSync(folder, { recursive: true });
for (const [origin, mutant, derive, title = mutant] of FAULTS)
  await save(`${origin}-${title}`, `mutant:${mutant}`, mutants.get(mutant).about, derive);
for (const [title, cause, derive] of HOL88) await save(`hol88-${title}`, 'hol88', cause, derive);
