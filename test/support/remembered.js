// Under mutation testing the same cases are wanted a thousand times, so they are drawn once and kept in a file.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';

export async function remembered(name, draw) {
  const folder = process.env.HENKIN_CASES;
  if (folder && existsSync(join(folder, name))) return deserialize(readFileSync(join(folder, name)));
  const cases = await draw();
  if (folder) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, name), serialize(cases));
  }
  return cases;
}
