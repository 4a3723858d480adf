// Web pages that need nothing but themselves, and in which nothing from outside becomes markup.
import { escapeMarkup } from './junit.js';

export class Markup {
  constructor(readonly text: string) {}
}

type Content = Markup | string | number | false | undefined | readonly Content[];

function render(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (typeof content === 'object') return content.map(render).join('');
  return content === false || content === undefined ? '' : escapeMarkup(String(content));
}

/** A template whose holes are escaped, unless they are markup already. */
export const markup = (parts: TemplateStringsArray, ...holes: readonly Content[]): Markup =>
  new Markup(parts.reduce((text, part, i) => text + render(holes[i - 1]) + part));

const STYLE = `
body { font: 15px/1.5 system-ui, sans-serif; color: #1c2128; background: #fff; max-width: 62rem; margin: 2rem auto; padding: 0 1rem }
h1 { font-size: 1.4rem; overflow-wrap: anywhere } h2 { font-size: 1.1rem; margin: 1.8rem 0 .6rem }
pre, code, .graph text { font: 13px/1.5 ui-monospace, "DejaVu Sans Mono", monospace }
pre { background: #f6f8fa; padding: .7rem; margin: .3rem 0; overflow-x: auto; max-height: 30rem }
table { border-collapse: collapse } th, td { text-align: left; vertical-align: top; padding: .25rem 1rem .25rem 0; border-bottom: 1px solid #e3e6ea }
.verdict, .cell { border-radius: 4px; padding: 0 .45em; white-space: nowrap } .cell { display: inline-block; margin: 1px 3px 1px 0; font-size: 13px }
.good { background: #d9f2df; color: #0f5323 } .bad { background: #ffdcd7; color: #8e1519 } .unsure { background: #fff1c2; color: #633c01 }
.graph { overflow: auto } .graph rect { fill: #f6f8fa; stroke: #8c959f } .graph .edge { fill: none; stroke: #8c959f }
.graph .marked rect { fill: #ffdcd7; stroke: #b3261e; stroke-width: 2 } .graph .edge.marked { stroke: #b3261e; stroke-width: 2 }`;

const TONES: Readonly<Record<string, string>> = {
  ...Object.fromEntries(
    ['clean', 'accepted', 'conservative', 'independent'].map((verdict) => [verdict, 'good']),
  ),
  ...{ undecided: 'unsure', note: 'unsure' },
};

export const badge = (verdict: string): Markup =>
  markup`<span class="verdict ${TONES[verdict] ?? 'bad'}">${verdict}</span>`;

export const page = (title: string, body: Markup): string =>
  markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title><style>${new Markup(STYLE)}</style></head>
<body>${body}</body></html>
`.text;
