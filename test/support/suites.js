// One case of a suite on one kernel, in this process.
import { openKernel } from '../../src/audit/kernels/open.ts';
import { readFinding } from '../../src/audit/stored.ts';
import { findingScript, Inexpressible } from '../../src/audit/suites/script.ts';
import { theoryScript } from '../../src/audit/suites/theory-script.ts';
import { trial } from '../../src/audit/suites/trial.ts';
import { readSource } from '../../src/files/input.ts';

async function scriptOf(file) {
  if (file.endsWith('.json')) return findingScript(file, await readFinding(file));
  const source = await readSource(file);
  return theoryScript(source, source.text.includes('expect rejected'));
}

/** `given` is a file or a script. `kernel` is open already, or is opened with this `profile`. */
export async function outcomeOf(given, kernel, profile) {
  try {
    const script = typeof given === 'string' ? await scriptOf(given) : given;
    const failure = await trial(kernel.proves ? kernel : await openKernel(kernel, { profile }), script);
    return failure ? `failed: ${failure.finding.message}` : 'passed';
  } catch (error) {
    if (error instanceof Inexpressible) return `skipped: ${error.message}`;
    throw error;
  }
}
