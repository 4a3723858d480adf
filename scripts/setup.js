// Installs missing dependencies and rebuilds dist/ when a source file has changed. Uses only Node itself.
import { execFileSync, execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

// Set-up talks on standard error: standard output belongs to the command that follows it.
const stdio = ['ignore', 2, 2];
const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));
const manifest = readJson('package.json');
const locked = existsSync('package-lock.json') ? readJson('package-lock.json').packages : {};

function isInstalled(name) {
  const file = `node_modules/${name}/package.json`;
  const wanted = locked[`node_modules/${name}`]?.version;
  return existsSync(file) && (wanted === undefined || readJson(file).version === wanted);
}

function sourcesIn(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? sourcesIn(join(folder, entry.name)) : [join(folder, entry.name)],
  );
}

function fingerprint() {
  const hash = createHash('sha256');
  const files = ['tsconfig.json', ...readJson('tsconfig.json').include.flatMap(sourcesIn)];
  for (const file of files.sort()) hash.update(file).update(readFileSync(file));
  return hash.digest('hex');
}

try {
  if (!Object.keys({ ...manifest.dependencies, ...manifest.devDependencies }).every(isInstalled)) {
    // The two last flags undo settings inherited from `npm install --global` and `npm pack --dry-run`.
    execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund --global=false --dry-run=false', {
      stdio,
    });
  }
  const stamp = 'dist/.sources';
  const current = fingerprint();
  if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== current) {
    console.error('Building henkin');
    rmSync('dist', { recursive: true, force: true });
    execFileSync(process.execPath, ['node_modules/typescript/bin/tsc'], { stdio });
    execFileSync(process.execPath, ['--stack-size=3900', 'scripts/record-library.js'], { stdio });
    chmodSync(manifest.bin.henkin, 0o755);
    writeFileSync(stamp, current);
  }
} catch (error) {
  console.error(`Set-up failed: ${error.message}`);
  process.exitCode = 2;
}
