import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { conserve, loadTheory, printTerm } from '../../src/index.ts';
import { ClassModel } from '../../src/packages/class-models/model.ts';
import { lemmasOf } from '../../src/packages/class-models/classes.ts';
import { parseClassModel } from '../../src/packages/class-models/syntax.ts';
import { Source, SourceError } from '../../src/syntax/source.ts';
import { checkFile } from '../../src/theories/check.ts';
import { certificateOf } from '../../src/theories/proving/class-models.ts';
import { classModels, expressions, FORM_COUNT, literal } from '../support/ocl.js';
import { henkin, root, scratch } from '../support/run.js';

const certificate = (text) => certificateOf(new Source(text, 'a.ocl')).join('\n');

test('both back ends give the same theory, which adds no axiom and is conservative', async () => {
  const folder = scratch({ 'base.hol': 'import ocl;' });
  const base = await loadTheory(join(folder, 'base.hol'));
  const added = ({ entries }) => entries.slice(base.entries.length);
  const shown = (loaded) =>
    added(loaded).map(({ name, definition, theorems }) => [
      name,
      renumbered(definition),
      theorems.map(({ hyps, concl }) => [
        hyps.length,
        printTerm(loaded.scope.modelTerm(concl), loaded.scope),
      ]),
    ]);
  await fc.assert(
    fc.asyncProperty(classModels, async ({ text, assertions }) => {
      const files = scratch({ 'a.ocl': text, 'a.hol': certificate(text) });
      const [run, read] = [
        await loadTheory(join(files, 'a.ocl'), base),
        await loadTheory(join(files, 'a.hol'), base),
      ];
      expect(shown(read)).toEqual(shown(run));
      expect(added(run).filter(({ name }) => name.startsWith('assertion'))).toHaveLength(assertions);
      expect(added(run).filter(({ axiom }) => axiom)).toEqual([]);
      const grounds = new Set(
        added(run).flatMap(({ theorems }) => theorems.flatMap(({ restsOn }) => restsOn)),
      );
      expect(grounds.size).toBeLessThanOrEqual(3);
      expect(conserve(base, run).verdict).toBe('conservative');
    }),
    { numRuns: Number(process.env.HENKIN_CLASS_MODELS ?? 2), endOnFailure: true },
  );
}, 1_800_000);
