// For Stryker: each test file as a group, so that one that cannot be loaded is a failed test.
import { readdirSync } from 'node:fs';
import { describe } from './describe.js';

for (const name of readdirSync(new URL('.', import.meta.url)).filter((file) => file.endsWith('.test.js')))
  describe(name, () => import(/* @vite-ignore */ `./${name}`));
