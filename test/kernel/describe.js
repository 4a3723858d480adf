// Stryker counts a mutant as killed only if a test fails. So here a group whose body throws gets a test that does.
import { describe as plainly, test } from 'vitest';

export const describe = (name, body) =>
  plainly(name, async () => {
    try {
      await body();
    } catch (error) {
      test('is set up', () => Promise.reject(error));
    }
  });
