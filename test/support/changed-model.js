// A copy of the built model with one piece of its text changed, to show that a property can fail.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, scratch } from './run.js';

const FILES = [
  'index',
  'calculi/isabelle',
  'overloading/conservativity',
  'overloading/fragment',
  'overloading/symbol',
  'semantics/budget',
  'semantics/decision',
  'semantics/evaluate',
  'semantics/general',
  'semantics/model',
];

/** The model's exports, public or not. `change` is a file, a pattern and its replacement. */
export async function loadModel(...change) {
  let folder = join(root, 'dist/spec');
  if (change.length > 0) {
    const [file, pattern, replacement] = change;
    folder = scratch({ 'package.json': '{ "type": "module" }' });
    cpSync(join(root, 'dist/spec'), folder, { recursive: true });
    const text = readFileSync(join(folder, `${file}.js`), 'utf8');
    if (text.replace(pattern, replacement) === text) throw new Error(`${file} has no ${pattern}`);
    writeFileSync(join(folder, `${file}.js`), text.replace(pattern, replacement));
  }
  return Object.assign(
    {},
    ...(await Promise.all(FILES.map((file) => import(/* @vite-ignore */ join(folder, `${file}.js`))))),
  );
}
