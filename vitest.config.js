import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.js'],
    setupFiles: ['test/support/setup.js'],
    testTimeout: 120_000,
    maxWorkers: 2,
    execArgv: ['--min-semi-space-size=32', '--max-semi-space-size=64'],
  },
});
