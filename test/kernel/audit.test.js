// The audit of the built-in kernel, in this process, so that mutation testing can use it.
import { expect, test } from 'vitest';
import { audit } from '../../src/audit/campaign.ts';
import { builtinAdapter } from '../../src/audit/kernels/builtin.ts';
import { stepwise } from '../../src/audit/kernels/kernel.ts';

test.each([
  ['the rules', /^(?!DEFINE_|SPECIFY|CHECKOUT|MERGE)/, 260],
  [
    'the definitional principles',
    /^(DEFINE_[CT]|SPECIFY|DECLARE|REFL|ASSUME|BETA$|INST$|TRANS|MK_COMB|EQ_MP|DEDUCT)/,
    420,
  ],
  ['overloading', /^(DEFINE_[CIS]|DECLARE|CHECKOUT|MERGE|ASSUME|TRANS)/, 280],
])('%s agree with the model, and each refusal says why', async (_, wanted, runs) => {
  const adapter = builtinAdapter();
  const enough = new AbortController();
  const watched = {
    ...adapter,
    profile: { ...adapter.profile, rules: adapter.profile.rules.filter((rule) => wanted.test(rule)) },
    apply(step) {
      const reply = adapter.apply(step);
      if ('refused' in reply)
        expect([reply.condition, reply.refused]).toEqual([
          expect.stringMatching(/\w-\w/),
          expect.stringMatching(/\w+ \w+/),
        ]);
      return reply;
    },
  };
  const onProgress = (__, faults) => faults > 0 && enough.abort();
  const { findings, steps } = await audit('builtin', stepwise(watched), {
    seed: 1,
    runs,
    signal: enough.signal,
    onProgress,
  });
  expect(findings).toEqual([]);
  expect(steps).toBeGreaterThan(1500);
});
