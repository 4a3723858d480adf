// Mutation testing of the kernel, by the tests in test/kernel/. See docs/measurements.md.
export default {
  testRunner: 'vitest',
  vitest: { configFile: 'test/kernel/vitest.config.js', related: false },
  mutate: ['src/kernel/**/*.ts'],
  reporters: ['progress-append-only', 'clear-text', 'json'],
  clearTextReporter: { reportTests: false, logTests: false, allowColor: false },
  jsonReporter: { fileName: 'coverage/stryker.json' },
  incremental: true,
  incrementalFile: 'coverage/stryker-incremental.json',
  tempDirName: 'coverage/stryker-tmp',
  ignorePatterns: ['dist', 'coverage'],
  concurrency: 2,
  timeoutMS: 4_000,
  timeoutFactor: 2,
  thresholds: { high: 95, low: 95, break: 95 },
};
