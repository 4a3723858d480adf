// Results as JUnit XML.

export interface TestCase {
  readonly group: string;
  readonly name: string;
  /** Present when it failed. */
  readonly failure?: string;
  /** Present when it was not run, and says why. */
  readonly skipped?: string;
}

/** Text that stays text in XML and HTML. What XML cannot hold at all is replaced. */
export const escapeMarkup = (text: string): string =>
  text
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/(?![\t\n\r])[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd');

export function junit(title: string, cases: readonly TestCase[]): string {
  const count = (field: 'failure' | 'skipped'): number =>
    cases.filter((each) => each[field] !== undefined).length;
  const skips = count('skipped') > 0 ? ` skipped="${count('skipped')}"` : '';
  const counts = `tests="${cases.length}" failures="${count('failure')}"${skips}`;
  const lines = cases.map(({ group, name, failure, skipped }) => {
    const opening = `    <testcase classname="${escapeMarkup(group)}" name="${escapeMarkup(name)}"`;
    if (skipped !== undefined) return `${opening}><skipped message="${escapeMarkup(skipped)}"/></testcase>`;
    if (failure === undefined) return `${opening}/>`;
    return `${opening}><failure message="${escapeMarkup(failure.split('\n')[0]!)}">${escapeMarkup(failure)}</failure></testcase>`;
  });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${counts}>`,
    `  <testsuite name="${escapeMarkup(title)}" ${counts}>`,
    ...lines,
    '  </testsuite>',
    '</testsuites>\n',
  ].join('\n');
}
