// Sets figures as SVG. Sizes are in pixels, and follow from the widths of a fixed-width font.

import type { Rule } from '../../combinators/index.js';
import { textWidth } from '../errors.js';
import { type Figure, figureOf, type Station } from './figure.js';
import { anchorOf, escape } from './markup.js';

/** The track enters on the left and leaves on the right, at the `y` that `draw` gets. */
interface Shape {
  width: number;
  above: number;
  below: number;
  draw(x: number, y: number): string;
}

/** The width of a character, as a share of the font's size. */
const ADVANCE = 0.61;
const RADIUS = 8;
const GAP = 10;
const HALF_STATION = 12;
const NOTE_HEIGHT = 16;

const NOTES: Readonly<Record<string, string>> = {
  '&&': 'all, in any order',
  '||': 'one or more, in any order',
  '!': 'not empty',
  '~': 'no space before',
};

export function measure(text: string, size: number): number {
  return 2 * Math.ceil((textWidth(text) * size * ADVANCE) / 2);
}

function line(x: number, y: number, length: number): string {
  return length > 0 ? `<path d="M${x} ${y}h${length}"/>` : '';
}

/** A quarter circle that goes `dx` and `dy` radii, and starts along the axis `first`. */
function turn(dx: number, dy: number, first: 'x' | 'y'): string {
  const clockwise = dx * dy > 0 === (first === 'x');
  return `a${RADIUS} ${RADIUS} 0 0 ${Number(clockwise)} ${dx * RADIUS} ${dy * RADIUS}`;
}

function station({ text, literal, target }: Station, linked: ReadonlySet<string>): Shape {
  const width = measure(text, 13) + 18;
  const draw = (x: number, y: number): string => {
    const box = `<rect class="${literal ? 'literal' : 'rule'}" x="${x}" y="${y - HALF_STATION}" width="${width}" height="${2 * HALF_STATION}" rx="${literal ? HALF_STATION : 3}"/>`;
    const both = `${box}<text x="${x + width / 2}" y="${y + 4}" text-anchor="middle">${escape(text)}</text>`;
    return target !== undefined && linked.has(target)
      ? `<a href="#${escape(anchorOf(target))}">${both}</a>`
      : both;
  };
  return { width, above: HALF_STATION, below: HALF_STATION, draw };
}

function largest(shapes: Shape[], size: 'width' | 'above' | 'below'): number {
  return shapes.reduce((most, shape) => Math.max(most, shape[size]), 0);
}

function row(items: Shape[]): Shape {
  const shapes = items.filter(({ width }) => width > 0);
  const width = shapes.reduce((sum, shape) => sum + shape.width, GAP * Math.max(shapes.length - 1, 0));
  const draw = (x: number, y: number): string => {
    let next = x;
    const parts = shapes.map((shape, index) => {
      const left = next;
      next += shape.width + GAP;
      return line(left - GAP, y, index > 0 ? GAP : 0) + shape.draw(left, y);
    });
    return parts.join('');
  };
  return { width, above: largest(shapes, 'above'), below: largest(shapes, 'below'), draw };
}

/** Draws a shape `lead` into a stretch of track. */
function onTrack(shape: Shape, x: number, y: number, width: number, lead: number): string {
  return (
    line(x, y, lead) + shape.draw(x + lead, y) + line(x + lead + shape.width, y, width - lead - shape.width)
  );
}

/** How far below the first track each of some stacked ones lies. */
function drops(shapes: Shape[]): number[] {
  let drop = 0;
  return shapes.map((shape, index) =>
    index === 0 ? 0 : (drop += Math.max(shapes[index - 1].below + 8 + shape.above, 2 * RADIUS)),
  );
}

function fork(branches: Shape[]): Shape {
  const inner = largest(branches, 'width');
  const width = inner + 4 * RADIUS;
  const levels = drops(branches);
  const draw = (x: number, y: number): string => {
    const side = (from: number, dx: number): string => {
      const rail = from + dx * RADIUS;
      const taps = levels.slice(1).map((level) => `M${rail} ${y + level - RADIUS}${turn(dx, 1, 'y')}`);
      return `M${from} ${y}${turn(dx, 1, 'x')}V${y + (levels.at(-1) as number) - RADIUS}${taps.join('')}`;
    };
    const tracks = branches.map((branch, index) =>
      index === 0
        ? onTrack(branch, x, y, width, 2 * RADIUS)
        : onTrack(branch, x + 2 * RADIUS, y + levels[index], inner, 0),
    );
    return `<path d="${side(x, 1)}${side(x + width, -1)}"/>${tracks.join('')}`;
  };
  return {
    width,
    above: branches[0].above,
    below: (levels.at(-1) as number) + (branches.at(-1) as Shape).below,
    draw,
  };
}

function describeCounts(counts: string): string | undefined {
  const [min, max] = counts.slice(1, -1).split(',');
  if (max === undefined) return min === '1' ? 'once' : `${min} times`;
  if (max === '') return min === '1' ? undefined : `${min} or more times`;
  return min === '0' ? `at most ${max}` : `${min} to ${max} times`;
}

const ARROW: Shape = {
  width: 6,
  above: 4,
  below: 4,
  draw: (x, y) => `<path d="M${x + 6} ${y - 4}l-5 4l5 4M${x} ${y}h6"/>`,
};

function loop(body: Shape, separator: Shape | undefined, note: string | undefined): Shape {
  const back = row(separator ? [ARROW, separator] : [ARROW]);
  const inner = Math.max(body.width, back.width, measure(note ?? '', 11) - 2 * RADIUS);
  const width = inner + 4 * RADIUS;
  const [, level] = drops([body, back]);
  const draw = (x: number, y: number): string => {
    const side = (from: number, dx: number): string =>
      `M${from} ${y}${turn(-dx, 1, 'x')}v${level - 2 * RADIUS}${turn(dx, 1, 'y')}`;
    return [
      onTrack(body, x, y, width, (width - body.width) / 2),
      `<path d="${side(x + 2 * RADIUS, 1)}${side(x + width - 2 * RADIUS, -1)}"/>`,
      onTrack(back, x + 2 * RADIUS, y + level, inner, (inner - back.width) / 2),
      note &&
        `<text class="note" x="${x + width / 2}" y="${y + level + back.below + 12}" text-anchor="middle">${note}</text>`,
    ].join('');
  };
  return { width, above: body.above, below: level + back.below + (note ? NOTE_HEIGHT : 0), draw };
}

function framed(note: string, body: Shape): Shape {
  const padding = 6;
  const width = Math.max(body.width, measure(note, 11)) + 2 * padding;
  const above = body.above + padding + NOTE_HEIGHT - 2;
  const below = body.below + padding;
  const draw = (x: number, y: number): string =>
    `<rect class="frame" x="${x}" y="${y - above}" width="${width}" height="${above + below}" rx="5"/>` +
    `<text class="note" x="${x + padding}" y="${y - above + 13}">${escape(note)}</text>` +
    onTrack(body, x, y, width, (width - body.width) / 2);
  return { width, above, below, draw };
}

/** A note over one station, which needs no frame to show what it is about. */
function captioned(note: string, body: Shape): Shape {
  const width = Math.max(body.width, measure(note, 11) + 4);
  const draw = (x: number, y: number): string =>
    `<text class="note" x="${x + 2}" y="${y - body.above - 4}">${escape(note)}</text>${onTrack(body, x, y, width, 0)}`;
  return { width, above: body.above + NOTE_HEIGHT - 2, below: body.below, draw };
}

function shapeOf(figure: Figure, linked: ReadonlySet<string>): Shape {
  const inner = (each: Figure): Shape => shapeOf(each, linked);
  switch (figure.kind) {
    case 'station':
      return station(figure, linked);
    case 'row':
      return row(figure.items.map(inner));
    case 'group':
      return inner(figure.body);
    case 'marked': {
      const note = NOTES[figure.mark] ?? figure.mark.replace(/:+$/, '');
      return (figure.body.kind === 'station' ? captioned : framed)(note, inner(figure.body));
    }
    case 'fork': {
      const shape = fork(figure.branches.map(inner));
      return figure.operator ? framed(NOTES[figure.operator], shape) : shape;
    }
    case 'loop': {
      const { body, separator, counts } = figure;
      return loop(inner(body), separator && inner(separator), counts && describeCounts(counts));
    }
  }
}

/** The whole track of a rule that `plain` gave. References to the names in `linked` are links. */
export function diagram(rule: Rule, linked: ReadonlySet<string>): Shape {
  const end = (bar: number): Shape => ({
    width: 6,
    above: 8,
    below: 8,
    draw: (x, y) => `<path d="M${x + bar} ${y - 8}v16m4 0v-16M${x} ${y}h6"/>`,
  });
  return row([end(0), shapeOf(figureOf(rule), linked), end(2)]);
}
