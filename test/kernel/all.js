// For Stryker, which counts a mutant as killed only if a test fails: here a test file that cannot be loaded is one.
import { readdirSync } from 'node:fs';
import { describe, test } from 'vitest';

for (const name of readdirSync(new URL('.', import.meta.url)).filter((file) => file.endsWith('.test.js'))) {
  describe(name, async () => {
    try {
      await import(/* @vite-ignore */ `./${name}`);
    } catch (error) {
      test('loads', () => Promise.reject(error));
    }
  });
}
