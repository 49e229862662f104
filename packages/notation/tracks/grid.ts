// A drawing as rows of cells. Quoted text and references are single cells, so what is in them is no track.

import { characterWidth } from '../errors.js';

export interface Cell {
  /** A `line` is a run of `─` or `-`, and a `junction` is any other piece of track. */
  kind: 'line' | 'junction' | 'space' | 'text';
  /** Square corners are given as round ones. */
  text: string;
  row: number;
  column: number;
  /** The position in its row. */
  index: number;
  offset: number;
}

/** How the editor that a drawing was made in sets text. */
export interface Metrics {
  tab: number;
  /** Whether East Asian characters take two columns. */
  wide: boolean;
}

const QUOTED = String.raw`"[^"]+"|'[^']+'`;
/** A hyphen is track, unless it is inside a word, or starts one that stands apart. */
const WORD = String.raw`(?:(?<=\s)--?|(?<=[:~[(])--?)?[\p{L}\p{N}_.][\p{L}\p{M}\p{N}_.]*(?:-[\p{L}\p{M}\p{N}_]+)*`;
const COUNTS = String.raw`\{\s*\d[\d\s,]*(?:by\s*(?:${QUOTED}|[\w-]+)\s*)?\}`;
const TEXT = String.raw`<(?:${QUOTED}|[^<>"'\u2500-\u257f])+>|${QUOTED}|${COUNTS}|${WORD}|&&|\|\||[^\s\u2500-\u257f-]`;
const CELL = String.raw`(\s+)|(${TEXT})|([─-]+)|.`;
const ROUND: Readonly<Record<string, string>> = { '┌': '╭', '┐': '╮', '└': '╰', '┘': '╯' };

/** The settings under which a drawing may line up, the likeliest first. */
export function possibleMetrics(text: string): Metrics[] {
  const tabs = text.includes('\t') ? [4, 8, 2] : [4];
  const widths = /[^\0-\u02ff\u2500-\u257f∞]/.test(text) ? [true, false] : [true];
  return tabs.flatMap((tab) => widths.map((wide) => ({ tab, wide })));
}

export class Grid {
  readonly rows: Cell[][] = [];

  constructor(text: string, metrics: Metrics) {
    const pattern = new RegExp(CELL, 'gu');
    for (const { 1: line, index: start } of text.matchAll(/([^\n\r]*)(?:\r\n|[\n\r]|$)/g)) {
      const cells: Cell[] = [];
      let column = 0;
      for (const { 0: written, 1: space, 2: words, 3: track, index } of line.matchAll(pattern)) {
        const kind = space ? 'space' : words ? 'text' : track ? 'line' : 'junction';
        const text = kind === 'junction' ? (ROUND[written] ?? written) : written;
        cells.push({ kind, text, row: this.rows.length, column, index: cells.length, offset: start + index });
        for (const character of written) {
          if (character === '\t') column += metrics.tab - (column % metrics.tab);
          else column += metrics.wide ? characterWidth(character) : 1;
        }
      }
      this.rows.push(cells);
    }
  }

  /** The cell that covers a column, or the last of a row that ends before it. */
  at(row: number, column: number): Cell | undefined {
    const cells = this.rows[row] ?? [];
    let low = 0;
    for (let high = cells.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (cells[middle].column <= column) low = middle;
      else high = middle - 1;
    }
    return cells[low];
  }
}
