// A reference page: one file, with no script and nothing to fetch.

import { formatRule } from './format.js';
import { anchorOf, escape, STYLE } from './markup.js';
import { referencesOf, type Section, type Sheet } from './sheet.js';
import { inlineSvg, remarkOn } from './svg.js';

const PAGE_STYLE = `
body { margin: 0; background: var(--paper); color: var(--ink); font: 16px/1.5 system-ui, sans-serif }
h1, h3, code, nav { font-family: ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace }
h1, h3, p { overflow-wrap: anywhere }
h3 { margin: 0 0 .5rem }
small { color: var(--faint); font: 13px system-ui, sans-serif }
a { color: var(--link); text-decoration: none }
a:hover { text-decoration: underline }
nav, main { padding: 1rem 1.5rem; box-sizing: border-box }
nav { font-size: 13px; max-height: 30vh; overflow: auto; border-bottom: 1px solid var(--frame) }
nav ul { margin: 0 0 1rem; padding: 0; list-style: none }
section { padding: 1.25rem 0; border-top: 1px solid var(--frame) }
section:target h3 { color: var(--link) }
figure { margin: .75rem 0; overflow-x: auto }
pre { margin: .5rem 0; font-size: 13px; white-space: pre-wrap; overflow-wrap: anywhere }
p { margin: .5rem 0; max-width: 45rem }
@media (min-width: 60rem) {
  nav { position: fixed; inset: 0 auto 0 0; width: 17rem; max-height: none; border: 0; border-right: 1px solid var(--frame) }
  main { margin-left: 17rem }
}
`;

function link(title: string, text = title): string {
  return `<a href="#${escape(anchorOf(title))}">${escape(text)}</a>`;
}

/** A definition, with links on its references. */
function definition({ picture }: Section, linked: ReadonlySet<string>): string {
  const pieces = formatRule(picture).split(/((?:@[\w-]+ )?<[^\s<>"]+(?: [^<>]*)?>)/);
  const marked = pieces.map((piece) => {
    const name = piece.replace(/ [^<]*>$/, '>');
    return linked.has(name) ? link(name, piece) : escape(piece);
  });
  return marked.join('');
}

function paragraphs(text: string): string[] {
  return text
    .split(/\n\s*\n/)
    .map((part) => `<p>${escape(part).replace(/`([^`]+)`/g, '<code>$1</code>')}</p>`);
}

function sectionHtml(
  section: Section,
  first: boolean,
  linked: ReadonlySet<string>,
  users: Set<string> | undefined,
): string {
  const { title, text, href } = section;
  const remark = remarkOn(section);
  const notes = [
    href !== undefined && /^https?:\/\//i.test(href) && `<a href="${escape(href)}">Specification</a>.`,
    first && users && `Used by ${[...users].map((user) => link(user)).join(', ')}.`,
  ].filter(Boolean);
  return [
    first ? `<section id="${escape(anchorOf(title))}">` : '<section>',
    `<h3>${escape(title)}${remark && ` <small>${escape(remark)}</small>`}</h3>`,
    ...(text ? paragraphs(text) : []),
    `<pre><code>${definition(section, linked)}</code></pre>`,
    `<figure>${inlineSvg(section, linked)}</figure>`,
    ...(notes.length > 0 ? [`<p><small>${notes.join(' ')}</small></p>`] : []),
    '</section>',
  ].join('\n');
}

/** A sheet as a page, with the rules that it uses after its own. Every name of a rule on it is a link. */
export function sheetHtml({ title, sections }: Sheet, used: readonly Section[]): string {
  const others = used.toSorted((a, b) => Number(a.title > b.title) - Number(a.title < b.title));
  const anchors = new Map<string, Section>();
  const users = new Map<string, Set<string>>();
  for (const section of [...sections, ...others]) {
    if (!anchors.has(section.title) || !section.extends) anchors.set(section.title, section);
    for (const name of referencesOf(section))
      users.set(name, (users.get(name) ?? new Set()).add(section.title));
  }
  const linked = new Set(anchors.keys());
  const isAnchor = (section: Section): boolean => anchors.get(section.title) === section;
  const index = (list: readonly Section[]): string =>
    `<ul>${list.map((section) => (isAnchor(section) ? `<li>${link(section.title)}</li>` : '')).join('')}</ul>`;
  const part = (heading: string, list: readonly Section[]): string[] => [
    list.length > 0 ? `<h2>${heading}</h2>` : '',
    ...list.map((section) => sectionHtml(section, isAnchor(section), linked, users.get(section.title))),
  ];
  return [
    '<!doctype html>',
    '<html lang="en">',
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${escape(title)}</title>`,
    `<style>${STYLE}${PAGE_STYLE}</style>`,
    `<nav aria-label="Rules">${index(sections)}${index(others)}</nav>`,
    `<main><h1>${escape(title)}</h1>`,
    ...part('Definitions', sections),
    ...part('Rules that these use', others),
    '</main>',
    '</html>\n',
  ].join('\n');
}
