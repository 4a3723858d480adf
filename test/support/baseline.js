// HOL Light's kernel as an article checker, compiled when it is first needed.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, renameSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

export function baseline() {
  const program = path('../../node_modules/.cache/henkin/baseline');
  if (!existsSync(program)) {
    mkdirSync(dirname(program), { recursive: true });
    execFileSync('python3', [path('../bench/baseline/build'), `${program}.${process.pid}`]);
    renameSync(`${program}.${process.pid}`, program);
  }
  return program;
}
