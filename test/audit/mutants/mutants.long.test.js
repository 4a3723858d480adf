import { join } from 'node:path';
import { expect, test } from 'vitest';
import * as m from '../../../spec/index.ts';
import { audit } from '../../../src/audit/campaign/campaign.ts';
import { stepwise } from '../../../src/audit/kernels/kernel.ts';
import { mutants } from '../../../src/audit/mutants/catalogue.ts';
import { mutantAdapter } from '../../../src/audit/mutants/engine.ts';
import { checkFile } from '../../../src/check/check.ts';
import { scratch } from '../../support/run.js';

const auditOf = (mutant, plan) =>
  audit('mutant', stepwise(mutantAdapter('test', mutant)), { seed: 1, ...plan });

test.each([undefined, 'eight-rules', 'gordon-pitts', 'isabelle'])(
  'the kernel that mutants are made from is clean (%s)',
  async (calculus) => {
    expect((await auditOf({ calculus }, { runs: calculus ? 100 : 600 })).findings).toEqual([]);
  },
);

test.each([
  ['no-abs-not-free', 'the check abs-not-free'],
  ['no-definition-type-variables', 'the check definition-type-variables'],
  ['no-typedef-closed', 'the check typedef-closed'],
  ['no-definitions-orthogonal', 'the check definitions-orthogonal'],
  ['no-premise-in-theory', 'the check premise-in-theory'],
  ['alpha-one-sided', 'comparison of terms'],
  ['reduction-captures', 'substitution'],
])('%s is one finding, and ends in a proof of falsity', async (name, cause) => {
  const { findings } = await auditOf(mutants.get(name), { runs: 300 });
  expect(findings).toMatchObject([{ kind: 'unsound', cause, exploit: { script: { language: 'jsonl' } } }]);
  const { article, axioms } = findings[0].exploit;
  expect(axioms.filter((axiom) => !(axiom in m.standardAxioms))).toEqual([]);
  // A sound checker must stumble over the faulty step, and over nothing before it.
  if (article)
    expect((await checkFile(join(scratch({ 'a.art': article }), 'a.art'))).error.code).toMatch(
      /^(abs-not-free|definition-|typedef-|trans-middle|eq-mp-match|export-)/,
    );
});

test.each([
  ['no-subst-template', 'IMP_ANTISYM_AX'],
  ['no-inst-spares-hypotheses', 'refl'],
])('%s ends in a proof of falsity by the rules of its own calculus', async (name, axiom) => {
  const { findings } = await auditOf(mutants.get(name), { runs: 100 });
  expect(findings).toMatchObject([{ kind: 'unsound', exploit: { axioms: expect.arrayContaining([axiom]) } }]);
});

test('a proof of falsity of some 26,000 steps is given up for a short one', async () => {
  const { findings } = await auditOf(mutants.get('no-trans-equations'), { seed: 2, runs: 200 });
  expect(findings[0].exploit.steps).toBeLessThan(1_000);
});
