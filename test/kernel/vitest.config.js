// For Stryker, which changes the sources: here the helpers that run the build get the sources too.
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const root = fileURLToPath(new URL('../..', import.meta.url));

export default defineConfig({
  root,
  resolve: { alias: [{ find: /^\.\.\/\.\.\/dist\/(.*)\.js$/, replacement: `${root}$1.ts` }] },
  test: {
    include: ['test/kernel/all.js'],
    setupFiles: ['test/support/setup.js'],
    testTimeout: 120_000,
    isolate: false,
    env: { HENKIN_CASES: `${root}.cases` },
  },
});
