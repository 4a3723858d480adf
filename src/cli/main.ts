#!/usr/bin/env node
// The command line. Each command's code is loaded only when it runs.
import { Command, CommanderError } from 'commander';
import { readFileSync } from 'node:fs';
import { constants } from 'node:os';
import { ToolError } from '../syntax/input.js';
import { packagePath } from '../syntax/package-path.js';
import { SourceError } from '../syntax/source.js';
import type * as audit from './audit.js';
import type * as check from './check.js';
import { EXIT, integerFrom, seconds, warn } from './terminal.js';

const { version, description } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8')) as Record<
  string,
  string
>;

const program = new Command('henkin')
  .description(description!)
  .version(version!)
  .exitOverride()
  .showHelpAfterError('(add --help for the usage)')
  .addHelpText('after', '\nExit codes: 0 good, 1 bad, 2 the job could not be done, 3 undecided.');

program
  .command('audit')
  .description('test a kernel against the model and against finite semantics')
  .option('--kernel <kernel>', 'builtin, hol-light or exec:COMMAND', 'builtin')
  .option('--seed <n>', 'the seed (default: a random one, which is printed)', integerFrom(-Infinity))
  .option('--runs <n>', 'how many derivations to try', integerFrom(1))
  .option('--time <seconds>', 'how long to go on', seconds)
  .option(
    '--step-time <seconds>',
    'how long one step may take before it counts as a hang (default: 5)',
    seconds,
  )
  .option('--json', 'print the report as JSON')
  .action(async (options: audit.Options) => (await import('./audit.js')).run(options));

program
  .command('check')
  .description('check OpenTheory articles')
  .argument('<file...>', 'the files; - is standard input')
  .option('--show', 'list the assumptions and theorems')
  .option('--json', 'print the report as JSON')
  .action(async (files: string[], options: check.Options) =>
    (await import('./check.js')).run(files, options),
  );

for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE' && stream === process.stdout)
      warn(`henkin: cannot write the output: ${error.message}`);
    process.exit(error.code === 'EPIPE' ? undefined : EXIT.failed);
  });
}

// Leaving through `exit` ends the kernels that were started.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const)
  process.on(signal, () => process.exit(128 + constants.signals[signal]));

try {
  await program.parseAsync();
} catch (error) {
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? EXIT.first : EXIT.failed;
  if (error instanceof ToolError) warn(`henkin: ${error.message}`);
  else if (error instanceof SourceError) warn(`henkin: ${error.toString()}`);
  else if (!(error instanceof CommanderError))
    warn(`henkin: internal error, please report it: ${(error as Error).stack}`);
}
