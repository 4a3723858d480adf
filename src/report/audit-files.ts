// The folder that `--out` fills for an audit.
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { isFault, type Finding } from '../audit/findings/finding.js';
import type { AuditReport } from '../audit/campaign/report.js';
import { systemError } from '../files/input.js';
import { writeWhole } from '../files/output.js';
import { auditPage } from './audit-page.js';
import { findingLines } from './audit-text.js';
import { junit } from './junit.js';
import { plain } from './style.js';

/** Makes sure at the start that the folder can be written, and that no report of an earlier audit is taken for this one's. */
export function clearAudit(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
    for (const name of readdirSync(folder))
      if (/^report\.(json|xml|html)$/.test(name)) rmSync(join(folder, name));
  } catch (error) {
    throw systemError('write', folder, error);
  }
}

/** A finding's files are named by a digest of its trace, so that they never replace those of another. */
function filesOf(finding: Finding): [name: string, content: string][] {
  const digest = createHash('sha256')
    .update(JSON.stringify([finding.kernel, finding.trace]))
    .digest('hex')
    .slice(0, 8);
  const [stem, { exploit }] = [`${finding.kind}-${finding.rule}-${digest}`, finding];
  const files: [string, string | undefined][] = [
    [`${stem}.json`, `${JSON.stringify(finding)}\n`],
    [`${stem}.exploit.${exploit?.script.language}`, exploit?.script.text],
    [`${stem}.exploit.art`, exploit?.article],
  ];
  return files.filter((file): file is [string, string] => file[1] !== undefined);
}

/** What this process has saved, by folder. */
const saved = new Map<string, string[]>();

/** Saves findings, and then removes those that this process saved before and that they supersede. */
export function saveFindings(folder: string, findings: readonly Finding[]): void {
  const files = new Map(
    findings.flatMap(filesOf).map(([name, content]) => [join(folder, 'findings', name), content]),
  );
  for (const [path, content] of files) writeWhole(path, content);
  for (const path of saved.get(folder) ?? []) if (!files.has(path)) rmSync(path, { force: true });
  saved.set(folder, [...files.keys()]);
}

export function saveAudit(folder: string, report: AuditReport): void {
  saveFindings(folder, report.findings);
  const cases = Object.keys(report.rules)
    .sort()
    .map((rule) => {
      const faults = report.findings.filter((finding) => isFault(finding) && finding.rule === rule);
      return {
        group: report.kernel,
        name: rule,
        failure:
          faults.length > 0 ? faults.flatMap((fault) => findingLines(fault, plain)).join('\n') : undefined,
      };
    });
  const doubt = report.reason
    ? [{ group: report.kernel, name: 'verdict', failure: `undecided: ${report.reason}` }]
    : [];
  writeWhole(join(folder, 'report.json'), `${JSON.stringify(report)}\n`);
  writeWhole(join(folder, 'report.xml'), junit('henkin audit', [...cases, ...doubt]));
  writeWhole(join(folder, 'report.html'), auditPage(report));
}
