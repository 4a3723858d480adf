// Programs and data from outside the project. A test that lacks one skips, unless HENKIN_NO_SKIPS is set.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { test } from 'vitest';

function needing(what, present) {
  if (present) return test;
  return (name) =>
    test(`${name} (needs ${what})`, ({ skip }) => {
      if (process.env.HENKIN_NO_SKIPS) throw new Error(`${what} is missing`);
      skip();
    });
}

export const holLightHome = process.env.HOLLIGHT_DIR ?? '/usr/share/hol-light';
export const testWithHolLight = needing('HOL Light', existsSync(join(holLightHome, 'fusion.ml')));

export const corpus = process.env.HENKIN_CORPUS;
export const testWithCorpus = needing('the OpenTheory corpus in HENKIN_CORPUS', corpus && existsSync(corpus));

export const tptp = process.env.HENKIN_TPTP;
export const testWithTptp = needing('TPTP problems in HENKIN_TPTP', tptp && existsSync(tptp));

export const relations = process.env.HENKIN_RELATIONS;
export const testWithRelations = needing(
  "Isabelle's definitions in HENKIN_RELATIONS",
  relations && existsSync(relations),
);

/** The reference tool has no package, so a test that lacks it skips in any case. */
export const openTheory = process.env.HENKIN_OPENTHEORY;
export const testWithOpenTheory = test.skipIf(!openTheory);

const onPath = (name) =>
  process.env.PATH.split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);

/** Nor have the provers that users build. Each is named by a variable: its toplevel, or for holpy its folder. */
export const testWithProver = (variable) => test.skipIf(!process.env[variable]);

export const testWithHol88 = needing('hol88', onPath('hol88'));
export const testWithBaseline = needing(
  "Debian's hol-light, ocaml-nox and libnum-ocaml-dev",
  onPath('ocamlopt') &&
    onPath('python3') &&
    ['/usr/share/hol-light/fusion.ml', '/usr/lib/ocaml/nums.cmxa'].every(existsSync),
);
export const testWithPython = needing('python3', onPath('python3'));
export const testWithPoly = needing('Poly/ML', onPath('poly'));
export const testWithCvc5 = needing('cvc5', onPath('cvc5'));
export const testWithParallel = needing('GNU parallel', onPath('parallel'));
export const chromium = onPath('chromium');
export const testWithChromium = needing('chromium', chromium);
