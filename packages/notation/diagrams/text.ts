// Sets a figure in box-drawing characters, as a `.rail` file takes it.

import type { Rule } from '../../combinators/index.js';
import { textWidth } from '../errors.js';
import { type Figure, figureOf } from './figure.js';
import { plain } from './plain.js';

/** Lines of one width. The track runs through the first, and everything else hangs below it. */
interface Box {
  width: number;
  lines: string[];
}

function piece(text: string): Box {
  return { width: textWidth(text), lines: [text] };
}

function station(text: string): Box {
  return piece(` ${text} `);
}

function row(boxes: Box[]): Box {
  const present = boxes.filter(({ width }) => width > 0);
  const height = present.reduce((most, { lines }) => Math.max(most, lines.length), 1);
  return {
    width: present.reduce((sum, { width }) => sum + width, Math.max(present.length - 1, 0)),
    lines: Array.from({ length: height }, (_, index) =>
      present.map(({ lines, width }) => lines[index] ?? ' '.repeat(width)).join(index === 0 ? '─' : ' '),
    ),
  };
}

/** Tracks above each other between two rails, which start at the two `corners`. */
function stack(boxes: Box[], corners: string): Box {
  const inner = boxes.reduce((most, { width }) => Math.max(most, width), 0);
  const lines = boxes.flatMap((box, position) => {
    const last = position === boxes.length - 1;
    const [left, right] = position === 0 ? corners : last ? '╰╯' : '├┤';
    const rail = last ? ' ' : '│';
    return box.lines.map((line, index) =>
      index === 0
        ? `${left}─${line}${'─'.repeat(inner - box.width)}─${right}`
        : `${rail} ${line}${' '.repeat(inner - box.width)} ${rail}`,
    );
  });
  return { width: inner + 4, lines };
}

/** The spelling of a figure that is one station with its marks. */
function spelling(figure: Figure): string | undefined {
  if (figure.kind === 'station') return figure.spelling;
  const body = figure.kind === 'marked' ? spelling(figure.body) : undefined;
  if (body === undefined || figure.kind !== 'marked') return undefined;
  return figure.mark === '!' ? `${body}!` : figure.mark + body;
}

function boxOf(figure: Figure): Box {
  switch (figure.kind) {
    case 'station':
      return station(figure.spelling);
    case 'row':
      return row(figure.items.map(boxOf));
    case 'group':
      return row([station('['), boxOf(figure.body), station(']')]);
    case 'marked': {
      const text = spelling(figure);
      if (text !== undefined) return station(text);
      const boxes = [station(figure.mark), boxOf(figure.body)];
      return row(figure.mark === '!' ? boxes.reverse() : boxes);
    }
    case 'fork': {
      const fork = stack(figure.branches.map(boxOf), '╮╭');
      return figure.operator ? row([station(figure.operator), fork]) : fork;
    }
    case 'loop': {
      const back = [figure.separator?.spelling, figure.counts].flatMap((text) =>
        text ? [station(text)] : [],
      );
      return stack([boxOf(figure.body), row(back)], '╭╮');
    }
  }
}

/**
 * A rule as a railroad diagram in text, without a final newline. What only code can say is left out.
 *
 * @example
 * drawRule(ref('<color>')); // '│├─ <color> ─┤│'
 */
export function drawRule(rule: Rule): string {
  const { lines } = row([piece('│├'), boxOf(figureOf(plain(rule).rule)), piece('┤│')]);
  return lines.map((line) => line.trimEnd()).join('\n');
}
