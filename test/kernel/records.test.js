// What the kernel keeps about its values: proofs, extensions, sizes, sharing and limits.
import { expect, test } from 'vitest';
import { kernel as k } from '../../src/index.ts';
import { codeOf, thrown } from '../support/run.js';

const { boolType: bool, rootTheory: root } = k;
const theory = k.recordProofs(root);
const alpha = k.mkTypeVariable('a');
const [p, q] = ['p', 'q'].map((name) => k.mkVariable(name, bool));
const identity = k.mkAbstraction(p, p);
const redex = k.mkApplication(identity, p);
const [same, fact, assumed] = [k.refl(theory, p), k.refl(theory, identity), k.assume(theory, p)];
const names = { name: 't', abs: 'abs', rep: 'rep', parameters: [] };
const sameItems = (a, b) =>
  a.length === b.length &&
  a.every((item, i) => (Array.isArray(item) ? sameItems(item, b[i]) : item === b[i]));

test('a recorded proof has its rule, its premises and its argument', () => {
  const later = k.declareType(theory, 't', 0).theory;
  const [trusted, witness] = [k.oracle(theory, 'o', [], p), k.assume(theory, k.mkEquation(p, fact.concl))];
  const type = k.defineType(theory, names, fact);
  const declared = k.declareConstant(theory, 'c', bool);
  for (const [theorem, rule, premises, argument] of [
    [same, 'REFL', [], p],
    [k.trans(same, same), 'TRANS', [same, same]],
    [k.mkComb(fact, same), 'MK_COMB', [fact, same]],
    [k.abs(q, same), 'ABS', [same], q],
    [k.beta(theory, redex), 'BETA', [], redex],
    [assumed, 'ASSUME', [], p],
    [k.eqMp(same, assumed), 'EQ_MP', [same, assumed]],
    [k.deductAntisym(same, assumed), 'DEDUCT_ANTISYM_RULE', [same, assumed]],
    [k.inst([[p, q]], same), 'INST', [same], [[p, q]]],
    [k.instType([[alpha, bool]], same), 'INST_TYPE', [same], [[alpha, bool]]],
    [k.sym(same), 'SYM', [same]],
    [k.proveHyp(same, assumed), 'PROVE_HYP', [same, assumed]],
    [k.betaConv(theory, redex), 'BETA_CONV', [], redex],
    [k.transfer(later, same), 'TRANSFER', [same]],
    [trusted, 'ORACLE', [], trusted.restsOn[0]],
    [k.newAxiom(theory, 'a', [], p).theorem, 'EXTENSION', [], 0],
    [k.defineConstant(theory, 'c', identity).theorem, 'EXTENSION', [], 0],
    [k.specifyConstants(theory, [['c', p]], witness).theorem, 'EXTENSION', [witness], 0],
    [type.repAbs, 'EXTENSION', [fact], 1],
    [
      k.defineInstance(declared.theory, k.mkConstant(declared.constant, bool), fact.concl).theorem,
      'EXTENSION',
      [],
      0,
    ],
  ]) {
    expect([
      theorem.proof.rule,
      sameItems([theorem.proof.premises, theorem.proof.argument], [premises, argument]),
    ]).toEqual([rule, true]);
  }
  expect(k.transfer(theory, same)).toBe(same);
});

test('a theory says what it adds, and records proofs if a parent does', () => {
  const plain = k.declareType(root, 't', 0).theory;
  const merged = k.mergeTheories(plain, theory);
  const theories = [
    root,
    theory,
    plain,
    merged,
    k.newAxiom(root, 'a', [], p).theory,
    k.declareConstant(root, 'c', bool).theory,
  ];
  expect(theories.map(({ extension, recordsProofs }) => `${extension.kind} ${recordsProofs}`)).toEqual([
    'root false',
    'recording true',
    'type-declaration false',
    'merge true',
    'axiom false',
    'constant-declaration false',
  ]);
  expect(sameItems(merged.parents, [plain, theory])).toBe(true);
});

test('a term has the fields of its kind and no others', () => {
  const fields = ['name', 'constant', 'fn', 'arg', 'variable', 'body'];
  const kinds = [p, same.concl.fn.fn, redex, identity].map((term) =>
    [term.size, ...fields.filter((field) => term[field] !== undefined)].join(' '),
  );
  expect(kinds).toEqual(['1 name', '1 constant', '4 fn arg', '2 variable body']);
  expect([
    k.equality.name,
    k.equality.type.args[0].name,
    k.equality.type.size,
    bool.operator.name,
    k.functionOperator.name,
  ]).toEqual(['=', 'a', 5, 'bool', '->']);
});

test('what a rule does not change stays the same object', () => {
  const polymorphic = k.mkAbstraction(k.mkVariable('x', alpha), k.mkApplication(identity, q));
  const theorem = k.refl(root, polymorphic);
  expect(k.inst([[p, q]], theorem).concl).toBe(theorem.concl);
  expect(k.instType([[k.mkTypeVariable('b'), bool]], theorem).concl).toBe(theorem.concl);
});

test('many free variables are each listed once, and too many are refused', () => {
  const variables = Array.from({ length: 10_001 }, (_, i) => k.mkVariable(`v${i}`, bool));
  const all = (list) =>
    list.length === 1
      ? list[0]
      : k.mkEquation(all(list.slice(0, list.length >> 1)), all(list.slice(list.length >> 1)));
  expect(
    sameItems(
      k.mkEquation(all(variables.slice(0, 80)), all(variables.slice(40, 120))).freeVariables,
      variables.slice(0, 120),
    ),
  ).toBe(true);
  expect(all(variables.slice(1)).freeVariables).toHaveLength(10_000);
  expect(codeOf(() => all(variables))).toBe('limit');
});

test('the limits on nesting are exact', () => {
  let [type, term] = [bool, p];
  for (let depth = 1; depth < 2_000; depth++) type = k.mkFunctionType(bool, type);
  expect(codeOf(() => k.mkFunctionType(type, bool))).toBe('limit');
  const f = k.mkVariable('f', identity.type);
  for (let depth = 1; depth < 250_000; depth++) term = k.mkApplication(f, term);
  expect(codeOf(() => k.mkApplication(f, term))).toBe('limit');
});

test('a type of 2^100 nodes costs its graph', () => {
  const doubled = (type) =>
    Array.from({ length: 100 }).reduce((inner) => k.mkFunctionType(inner, inner), type);
  const { theory: later, constant } = k.declareConstant(root, 'c', doubled(alpha));
  const theorem = k.instType([[alpha, bool]], k.refl(later, k.mkConstant(constant, doubled(alpha))));
  expect(theorem.concl.arg.type).toBe(doubled(bool));
});

test('a refusal has its subjects, and the rarer ones their codes', () => {
  expect(sameItems(thrown(() => k.abs(p, k.assume(root, same.concl))).subjects, [p, same.concl])).toBe(true);
  expect(new k.KernelError('limit', 'too much').subjects).toEqual([]);
  expect([-1, 0.5].map((arity) => codeOf(() => k.declareType(root, 't', arity)))).toEqual([
    'foreign-argument',
    'foreign-argument',
  ]);
  expect(codeOf(() => k.declareType(root, 't', 0, 'yes'))).toBe('foreign-argument');
  expect(codeOf(() => k.checkDependencies([[p, p]]))).toBe('foreign-argument');
  expect(codeOf(() => k.defineType(theory, { ...names, parameters: [bool] }, fact))).toBe(
    'typedef-parameters-distinct',
  );
  expect(codeOf(() => k.defineType(theory, names, k.newAxiom(root, 'a', [], p).theorem))).toBe(
    'premise-in-theory',
  );
  const axiom = k.newAxiom(root, 'a', [], p);
  expect(codeOf(() => k.defineType(axiom.theory, names, axiom.theorem))).toBe('typedef-application');
  expect(codeOf(() => k.oracle(root, 'o', [identity], p))).toBe('axiom-boolean');
  expect(
    codeOf(() =>
      k.specifyConstants(root, [['c', fact.concl]], k.assume(root, k.mkEquation(fact.concl, fact.concl))),
    ),
  ).toBe('specification-witnesses');
  expect(codeOf(() => k.mkConstant(k.equality, k.mkFunctionType(bool, k.mkFunctionType(bool, alpha))))).toBe(
    'constant-instance',
  );
});

test('arguments of the wrong shape are refused by name', () => {
  const f = k.mkVariable('f', identity.type);
  const pair = k.mkType(k.declareType(root, 'pair', 2).operator, [bool, bool]);
  const witness = k.assume(theory, k.mkEquation(p, fact.concl));
  const specify = (extra) => () =>
    k.specifyConstants(theory, [['c', p]], k.proveHyp(k.assume(theory, extra), witness));
  const calls = [
    () => k.abs(redex, same),
    () => k.abs(q, assumed),
    () => k.beta(root, k.mkApplication(f, p)),
    () => k.mkApplication(p, p),
    () => k.mkApplication(k.mkVariable('x', pair), p),
    specify(q),
  ];
  expect(calls.map(codeOf)).toEqual([
    'abs-variable',
    'abs-equation',
    'beta-redex',
    'application-function',
    'application-function',
    'specification-witnesses',
  ]);
  expect(sameItems(k.atomsOf(k.mkApplication(identity, q)), [q, p])).toBe(true);
});

test('terms of one size, type and free variables differ by their kinds', () => {
  const f = k.mkVariable('f', identity.type);
  const c = k.mkConstant(k.declareConstant(root, 'c', bool).constant, bool);
  const pairs = [
    [k.mkEquation(p, c), k.mkEquation(c, p)],
    [k.mkAbstraction(p, k.mkApplication(f, p)), k.mkApplication(k.mkAbstraction(f, f), f)],
  ];
  expect(pairs.flatMap(([a, b]) => [k.alphaEqual(a, b), k.alphaEqual(b, a)])).toEqual(Array(4).fill(false));
});

test('assumptions are listed once, in the order in which they were made', () => {
  const oracles = [...'abcde'].map((name) => k.oracle(root, name, [], p));
  const from = (names) => [...names].map((name) => oracles['abcde'.indexOf(name)]).reduce(k.proveHyp);
  const joined = [
    ['ca', 'db'],
    ['ace', 'c'],
    ['b', 'eda'],
    ['abc', 'ce'],
    ['de', 'ad'],
    ['ab', 'ab'],
  ].map(([a, b]) =>
    k
      .proveHyp(from(a), from(b))
      .restsOn.map(({ name }) => name)
      .join(''),
  );
  expect(joined).toEqual(['abcd', 'ace', 'abde', 'abce', 'ade', 'ab']);
  const all = from('abcde');
  for (const other of [all, from('bd'), from('e'), k.refl(root, p)])
    expect(
      [k.proveHyp(all, other), k.proveHyp(other, all)].map(({ restsOn }) => restsOn === all.restsOn),
    ).toEqual([true, true]);
});

test('a history of 30,000 extensions costs no more than its length', () => {
  let latest = root;
  for (let i = 0; i < 30_000; i++) latest = k.recordProofs(latest);
  expect([k.extendsTheory(latest, root), k.extendsTheory(root, latest)]).toEqual([true, false]);
});
