import { formatRule } from './format.js';
import { anchorOf, escape, STYLE } from './markup.js';
import { diagram, measure } from './shapes.js';
import type { Section, Sheet } from './sheet.js';

const MARGIN = 16;

function element(width: number, height: number, attributes: string, inside: string): string {
  return `<svg ${attributes} width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">${inside}</svg>`;
}

/** The diagram of a section, for a page that has `STYLE` and the sections in `linked`. */
export function inlineSvg({ title, picture }: Section, linked: ReadonlySet<string>): string {
  const { width, above, below, draw } = diagram(picture, linked);
  const label = `role="group" aria-label="Diagram of ${escape(title)}"`;
  return element(width + 4, above + below + 4, label, draw(2, above + 2));
}

/** What stands beside the name of a section. */
export function remarkOn({ head, extends: adds, places }: Section): string {
  if (adds) return 'also takes';
  if (head === undefined) return 'built in, shown in outline';
  return places ? `only in ${places.join(', ')}` : '';
}

/** A sheet as one SVG file, for a light or a dark scheme. */
export function sheetSvg({ title, sections }: Sheet): string {
  const linked = new Set(sections.flatMap((section) => (section.extends ? [] : section.title)));
  let width = 0;
  let y = MARGIN;
  const groups = sections.map((section) => {
    const shape = diagram(section.picture, linked);
    const remark = remarkOn(section);
    const note = remark && `<tspan class="note" dx="12" font-weight="normal">${escape(remark)}</tspan>`;
    const heading = `<text class="heading" x="${MARGIN}" y="${y + 14}">${escape(section.title)}${note}</text>`;
    const track = y + 28 + shape.above;
    width = Math.max(width, shape.width, measure(section.title, 15) + 12 + measure(remark, 11));
    y = track + shape.below + 28;
    const id = section.extends ? '' : ` id="${escape(anchorOf(section.title))}"`;
    return `<g${id}><desc>${escape(formatRule(section.picture))}</desc>${heading}${shape.draw(MARGIN, track)}</g>`;
  });
  const start = [
    `<title>${escape(title)}</title>`,
    `<style>${STYLE}</style>`,
    '<rect class="paper" width="100%" height="100%"/>',
  ];
  return `${element(width + 2 * MARGIN, y, 'xmlns="http://www.w3.org/2000/svg"', ['', ...start, ...groups, ''].join('\n'))}\n`;
}
