// An audit's report as a web page.
import { conditionMeanings, type Condition } from '../../spec/language/conditions.js';
import type { Finding } from '../audit/findings/finding.js';
import type { AuditReport } from '../audit/campaign/report.js';
import type { Count } from '../audit/campaign/tally.js';
import {
  declarationLine,
  exploitLine,
  falseWhenLines,
  needsLines,
  reachItems,
  shownSteps,
  summaryLines,
} from './audit-text.js';
import { badge, markup, page, type Markup } from './html.js';

const code = (lines: readonly string[]): Markup =>
  markup`${lines.map((line, i) => markup`${i > 0 && markup`<br>`}<code>${line}</code>`)}`;

function findingSection(finding: Finding): Markup {
  const { kind, message, trace, actual, countermodel, exploit, noExploit, cause, symptoms } = finding;
  const steps = shownSteps(trace).map(
    ({ label, text, lines }) =>
      markup`<tr><td>${label}</td><td>${code([text])}</td><td>${code(lines)}</td></tr>`,
  );
  return markup`<section class="finding"><h2>${badge(kind)} ${finding.known && 'Known: '}${message}</h2>
<table><tr><th></th><th>Step</th><th>The model</th></tr>${steps}
<tr><td></td><th>The kernel</th><td>${code(actual.length > 0 ? actual : ['accepted'])}</td></tr></table>
${countermodel && markup`<p>The kernel's theorem is false when:</p><pre>${falseWhenLines(countermodel).join('\n')}</pre>`}
${needsLines(finding).map((line) => markup`<p>The fault shows ${line}.</p>`)}
${noExploit !== undefined && markup`<p>No exploit: ${noExploit}.</p>`}
${exploit && markup`<details><summary>Exploit: ${exploitLine(exploit)}</summary><pre>${exploit.script.text}</pre></details>`}
${finding.declaration && markup`<p>If that is intended, ${code([declarationLine(finding.declaration)])}</p>`}
${symptoms.length > 1 && markup`<p>Likely cause: ${cause}. Seen as: ${symptoms.join(', ')}.</p>`}</section>`;
}

function coverageMap({ rules, findings }: AuditReport): Markup {
  const failing = new Set(findings.flatMap(({ kind, symptoms }) => (kind === 'note' ? [] : symptoms)));
  const cell = (rule: string, name: Condition, { met, broken }: Count): Markup => {
    const tone = failing.has(`${rule} ${name}`) ? 'bad' : met > 0 && broken > 0 ? 'good' : 'unsure';
    return markup`<span class="cell ${tone}" title="${conditionMeanings[name]}">${tone === 'bad' && '✗ '}${name} ${met}/${broken}</span>`;
  };
  const rows = Object.entries(rules)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([rule, { steps, conditions }]) => {
      const wrong = [...failing].filter(
        (symptom) => symptom.startsWith(`${rule} `) && !(symptom.split(' ')[1]! in conditions),
      );
      const cells = (Object.keys(conditionMeanings) as Condition[]).map(
        (name) => conditions[name] && cell(rule, name, conditions[name]),
      );
      return markup`<tr><th>${rule}</th><td>${steps}</td><td>${wrong.map((symptom) => markup`<span class="cell bad">✗ ${symptom.split(' ')[1]}</span>`)}${cells}</td></tr>`;
    });
  return markup`<h2>Coverage</h2><p>How often each condition was met/broken in each rule. Yellow: never one of the two, in that rule. Red: the kernel failed there.</p>
<table class="coverage"><tr><th>Rule</th><th>Steps</th><th>Conditions</th></tr>${rows}</table>`;
}

export function auditPage(report: AuditReport): string {
  const [heading, ...extent] = summaryLines(report);
  const body = markup`<h1>${badge(report.verdict)} ${heading}</h1><p>${extent.join('. ')}.</p>${report.findings.map(findingSection)}<h2>Reach</h2><p>The greatest value that was tried in each dimension.</p><ul>${reachItems(report).map((item) => markup`<li>${item}</li>`)}</ul>${coverageMap(report)}`;
  return page(`Henkin: ${report.kernel} is ${report.verdict}`, body);
}
