// The prover's start, its examples, Pelletier's problems, and the example datatypes.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { defineCodatatype, defineDatatype, MESON, newTheory, ProofError } from 'henkin/prover';
import { pelletier } from '../support/pelletier.js';
import { inScratchFolder, time, timeHenkin } from './timing.js';

const median = (run) =>
  Array.from({ length: 5 }, () => run().seconds)
    .sort((a, b) => a - b)[2]
    .toFixed(2);

const FILES = {
  'no import': 'const c : bool;',
  'import std': 'import std;',
  'import std, a definition': 'import std; define double = \\l : num list. 2 * LENGTH l;',
  'import std, a theorem': 'import std; theorem t : !n. n + 0 = n by simp;',
  'import std, a function': 'import std; fun sum [] = 0 | sum (h :: t) = h + sum t;',
};

await inScratchFolder((folder) => {
  let plain;
  for (const [name, text] of Object.entries(FILES)) {
    writeFileSync(join(folder, 'file.hol'), text);
    const seconds = median(() => timeHenkin(['check', join(folder, 'file.hol')]));
    plain ??= seconds;
    console.log(`${name}, whole process: ${seconds} s, ${(seconds / plain).toFixed(1)} times the first`);
  }
});
for (const name of ['parity', 'euclid', 'types-to-sets']) {
  const script = fileURLToPath(new URL(`../../examples/${name}.js`, import.meta.url));
  console.log(`${name}, whole process: ${median(() => time(process.execPath, [script]))} s`);
}

function milliseconds(work) {
  const began = performance.now();
  try {
    work();
    return `${Math.round(performance.now() - began)} ms`;
  } catch (error) {
    if (!(error instanceof ProofError)) throw error;
    process.exitCode = 1;
    return `FAILED: ${error.message}`;
  }
}

newTheory('bench', ['num']);
for (const [i, text] of pelletier.entries())
  console.log(`Pelletier ${i + 1}: ${milliseconds(() => MESON([], text))}`);

const COLLECTION = (name) =>
  `${name}0 | ${name}1 'a | ${name}2 ('a ${name}) ('a ${name}) where ${name}2 (${name}2 r s) t = ${name}2 r (${name}2 s t) | ${name}2 s t = ${name}2 t s | ${name}2 ${name}0 s = s`;
for (const [define, text] of [
  [defineDatatype, "'a list = Nil | Cons 'a ('a list)"],
  [defineCodatatype, "'a stream = SCons 'a ('a stream)"],
  [defineDatatype, "('a, 'b) tree = Leaf 'b | Branch (('a, ('a, 'b) tree) sum stream)"],
  [defineCodatatype, "('a, 'b) ltree = LNode 'b (('a, ('a, 'b) ltree) sum stream)"],
  [
    defineDatatype,
    't1 = T11 ((t1, t2) ltree stream) | T12 ((t1, (t2, t3) sum stream) prod) and t2 = T2 ((t1, t2) prod list) and t3 = T3 ((t1, (t3, t3) tree) tree)',
  ],
  [defineDatatype, `'a fset = ${COLLECTION('fset')} | fset2 s s = s`],
  [defineDatatype, `'a bag = ${COLLECTION('bag')}`],
  [
    defineDatatype,
    'm = Loud | Quiet and l = Start | Then l m with silent : m -> bool where silent Quiet | silent x ==> Then y x = y',
  ],
])
  console.log(`${text.split(' = ')[0]}: ${milliseconds(() => define(text))}`);
