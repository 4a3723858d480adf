#!/usr/bin/env node
// The command line. Each command's code is loaded only when it runs.
import { Argument, Command, CommanderError, Option } from 'commander';
import { readFileSync } from 'node:fs';
import { PROOF_CALCULI } from '../../generators/proofs/calculi.js';
import { shippedPath } from '../files/shipped.js';
import { recordNoProofs } from '../prover/rules/recording.js';
import { printWarnings } from '../syntax/warnings.js';
import type * as audit from './audit.js';
import type * as check from './check.js';
import { complaintAbout } from './complaint.js';
import type * as conserve from './conserve.js';
import type * as exporting from './export.js';
import type * as gen from './gen.js';
import type * as merge from './merge.js';
import type * as replay from './replay.js';
import type * as refute from './refute.js';
import type * as suite from './suite.js';
import { CANNOT, integerFrom, repeated, seconds, shard, warn } from './terminal.js';

const { version, description } = JSON.parse(readFileSync(shippedPath('package.json'), 'utf8')) as Record<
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
  .option(
    '--kernel <kernel>',
    'builtin, builtin:gordon-pitts, builtin:isabelle, hol-light, hol88, hol4, isabelle, proofpower, hol-zero, holpy, exec:COMMAND, article:COMMAND, module:FILE or mutant:NAME',
    'builtin',
  )
  .option(
    '--toplevel <command>',
    'the command that starts the prover, if it is not where its users expect it',
  )
  .option('--profile <file>', "a JSON file that adds to the kernel's profile")
  .option('--known <dir>', 'saved findings that are not to fail the audit, unless they show a false theorem')
  .option('--seed <n>', 'the seed (default: a random one, which is printed)', integerFrom(-Infinity))
  .option(
    '--runs <n>',
    'how many derivations to try (default: enough to climb every ladder of sizes)',
    integerFrom(1),
  )
  .option('--time <seconds>', 'how long to go on', seconds)
  .option(
    '--step-time <seconds>',
    'how long one step may take before it counts as a hang (default: 5)',
    seconds,
  )
  .option(
    '--tolerate <conditions>',
    'side conditions, with commas between, that the kernel need not check',
    (text) => text.split(','),
  )
  .option('--small', 'only small random derivations, with plain names')
  .option('--corpus <path...>', 'also try the inferences of these articles, packages or folders of articles')
  .option('--jobs <n>', 'how many kernels to run at once', integerFrom(1), 1)
  .option('--shard <i/n>', 'run only the i-th of n parts of the campaign; needs --seed', shard)
  .option('--out <dir>', 'write the findings, JSON, JUnit and a web page to this folder')
  .addOption(
    new Option('--mutants', 'audit each shipped faulty kernel until it is caught').conflicts([
      'kernel',
      'toplevel',
      'profile',
      'known',
      'runs',
      'corpus',
      'jobs',
      'shard',
      'out',
    ]),
  )
  .option('--json', 'print the report as JSON')
  .action(async (options: audit.Options) => (await import('./audit.js')).run(options));

program
  .command('replay')
  .description('run one saved finding again')
  .argument('<finding>', 'a JSON file from audit --out')
  .option(
    '--kernel <kernel>',
    "as for audit (default: the finding's own, unless that is a command or a module)",
  )
  .option('--toplevel <command>', 'as for audit')
  .option('--profile <file>', 'as for audit')
  .option('--step-time <seconds>', 'as for audit', seconds)
  .option('--tolerate <conditions>', 'as for audit', (text) => text.split(','))
  .option('--json', 'print the report as JSON')
  .action(async (file: string, options: replay.Options) => (await import('./replay.js')).run(file, options));

program
  .command('merge')
  .description('join the reports of shards')
  .argument('<report...>', 'JSON reports, or folders from audit --out')
  .option('--out <dir>', 'as for audit')
  .option('--json', 'print the report as JSON')
  .action(async (files: string[], options: merge.Options) =>
    (await import('./merge.js')).run(files, options),
  );

program
  .command('gen')
  .description('write random values on standard output')
  .addArgument(
    new Argument('[kind]', 'what to write')
      .choices(['terms', 'types', 'theorems', 'proofs', 'theories'])
      .default('terms'),
  )
  .option('--type <type>', 'the type of the terms (default: several)')
  .option('--theory <file>', 'take the signature from a theory file or an article (default: the connectives)')
  .option('--count <n>', 'how many (default: 10, or all with --exhaustive)', integerFrom(0))
  .option('--size <n>', 'the most nodes (default for terms: 20, or 5 with --exhaustive)', integerFrom(1))
  .option('--seed <n>', 'the seed (default: a random one, which is printed)', integerFrom(-Infinity))
  .option('--closed', 'no free variables')
  .option('--pool <type>', 'a type for binders and for type arguments; may be repeated', repeated)
  .addOption(
    new Option('--format <format>', 'how to write them')
      .choices(['text', 'json', 'article', 'hol-light', 'hol4', 'isabelle', 'thf', 'latex'])
      .default('text'),
  )
  .addOption(
    new Option('--calculus <calculus>', 'the rules of the proofs (default: hol-light)').choices(
      PROOF_CALCULI,
    ),
  )
  .option('--exhaustive', 'list all terms up to the size, smallest first')
  .option('--stats', 'print histograms in place of the terms')
  .addOption(
    new Option('--ill-typed', 'terms that are wrong in one place').conflicts(['exhaustive', 'stats']),
  )
  .option('--declarations', "print only what another prover must be told of the theory's symbols")
  .action(async (kind: gen.Kind, options: gen.Options) => (await import('./gen.js')).run(kind, options));

program
  .command('check')
  .description(
    'check articles (.art), packages (.thy), theory files (.hol), class models (.ocl), dependency relations (.deps) and proofs (.json)',
  )
  .argument('<file...>', 'the files; - is standard input')
  .option('--packages <dir>', 'a folder of OpenTheory packages; may be repeated', repeated)
  .option('--only-standard-axioms', 'reject what rests on anything but extensionality, choice and infinity')
  .option(
    '--cross-check',
    'take each inference of an article or a proof through both the model and the kernel',
  )
  .option('--strict', 'reject an article or a package that only the reference tool, opentheory, would reject')
  .option('--jobs <n>', 'how many files to check at once (default: 1)', integerFrom(1))
  .option('--show', 'list the assumptions and theorems')
  .option('--out <dir>', 'write JSON, JUnit and a web page with the dependency graph to this folder')
  .option('--json', 'print the report as JSON')
  .action(async (files: string[], options: check.Options) =>
    (await import('./check.js')).run(files, options),
  );

program
  .command('export')
  .description('write theorems and their proofs as an OpenTheory article')
  .argument(
    '<file>',
    'a theory file, a class model, a JavaScript module that exports theorems, an article or a package',
  )
  .requiredOption('--out <file>', 'the article; - is standard output')
  .option('--certificate', "write a class model's certificate, as a theory file, in place of the article")
  .addOption(
    new Option('--article-version <n>', 'the version of the format').choices(['5', '6']).default('6'),
  )
  .option('--packages <dir>', 'as for check', repeated)
  .action(async (file: string, options: exporting.Options) =>
    (await import('./export.js')).run(file, options),
  );

program
  .command('repl')
  .description('prove theorems step by step, in JavaScript, with all of henkin/prover at hand')
  .argument('[file]', 'a theory file to start from (default: the standard library)')
  .action(async (file?: string) => (await import('./repl.js')).run(file));

program
  .command('refute')
  .description('look for a countermodel to a formula')
  .argument('[formula]', 'a formula or a sequent; - is standard input')
  .option('--theory <file>', 'a theory file whose definitions and axioms hold, or std')
  .addOption(
    new Option('--problem <file>', 'a TPTP problem, in place of the formula').conflicts([
      'theory',
      'general',
    ]),
  )
  .option('--time <seconds>', 'how long to search (default: 10, unless a size or a budget is given)', seconds)
  .option(
    '--max-size <n>',
    'the most elements of an open type (default: as many as can be afforded)',
    integerFrom(1),
  )
  .option('--general', 'search Henkin models too, for the logic without choice')
  .option(
    '--budget <n>',
    'the most steps of each method (default with --max-size alone: 20000000)',
    integerFrom(1),
  )
  .option('--json', 'print the answer as JSON')
  .action(async (formula: string | undefined, options: refute.Options, command: Command) => {
    if ((formula === undefined) === (options.problem === undefined))
      command.error('error: give either a formula or --problem');
    const { run, runProblem } = await import('./refute.js');
    return formula === undefined ? runProblem(options.problem!, options) : run(formula, options);
  });

program
  .command('conserve')
  .description('is an extension conservative, or a formula independent of it?')
  .argument('<base>', 'a theory file')
  .argument('<extension>', 'a theory file, which is read on top of the base')
  .option('--formula <formula>', 'decide whether this formula is independent of the extension')
  .option('--out <dir>', 'write JSON and a web page with the dependency graph to this folder')
  .option('--seed <n>', 'the seed for the sampled models', integerFrom(-Infinity), 1)
  .option('--json', 'print the answer as JSON')
  .action(async (base: string, extension: string, options: conserve.Options) =>
    (await import('./conserve.js')).run(base, extension, options),
  );

program
  .command('suite')
  .description('run regression suites: theory files with expect statements, and saved findings')
  .argument('[path...]', 'files and folders (default: the shipped suites)')
  .option('--kernel <kernel>', 'as for audit: run the findings and the definitions on that kernel')
  .option('--toplevel <command>', 'as for audit')
  .option('--profile <file>', 'as for audit')
  .option('--step-time <seconds>', 'as for audit', seconds)
  .option('--tolerate <conditions>', 'as for audit', (text) => text.split(','))
  .option('--junit <file>', 'write JUnit XML to this file; - is standard output')
  .option('--json', 'print the results as JSON')
  .action(async (paths: string[], options: suite.Options) =>
    (await import('./suite.js')).run(paths, options),
  );

/** These write no proof that the kernel made. A suite's findings, whose exploits do, are run in a thread of their own. */
const WITHOUT_PROOFS = ['check', 'refute', 'gen', 'conserve', 'suite'];

program.hook('preAction', (_, command) => {
  if (WITHOUT_PROOFS.includes(command.name())) recordNoProofs();
});

for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE' && stream === process.stdout)
      warn(`henkin: cannot write the output: ${error.message}`);
    process.exit(error.code === 'EPIPE' ? undefined : CANNOT);
  });
}

printWarnings();

try {
  await program.parseAsync();
} catch (error) {
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : CANNOT;
  if (!(error instanceof CommanderError)) warn(`henkin: ${complaintAbout(error)}`);
}
