// Runs the examples in the manual. In a console block, `…` stands for any text.
import { spawnSync } from 'node:child_process';
import { chmodSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { blocks } from './support/manual.js';
import { main, root, scratch } from './support/run.js';

test.each(blocks('js'))('%s: program %i prints what its comments say', (_page, _number, program) => {
  const { status, stdout, stderr } = spawnSync(process.execPath, ['--input-type=module'], {
    cwd: root,
    input: program,
    encoding: 'utf8',
  });
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toBe([...program.matchAll(/\/\/ prints: (.*\n)/g)].map((line) => line[1]).join(''));
});

test.each(blocks('console'))('%s: session %i goes as shown', (_page, _number, session) => {
  const cwd = scratch({ 'bin/henkin': `#!/bin/sh\nexec "${process.execPath}" "${main}" "$@"\n` });
  chmodSync(join(cwd, 'bin/henkin'), 0o755);
  for (const folder of ['examples', 'suites']) symlinkSync(join(root, folder), join(cwd, folder));
  for (const exchange of session.split(/^\$ /m).slice(1)) {
    const [command, ...output] = exchange.split('\n');
    const env = { ...process.env, PATH: join(cwd, 'bin') + delimiter + process.env.PATH };
    const { stdout } = spawnSync(command, { cwd, env, shell: true, encoding: 'utf8' });
    const pattern = output
      .join('\n')
      .replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
      .replaceAll('…', '[^]*');
    expect(stdout).toMatch(new RegExp(`^${pattern}$`));
  }
});
