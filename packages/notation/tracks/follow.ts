// Follows the track of a drawing, and finds its forks and loops.

import { describeCharacter, Fault } from '../errors.js';
import { type Cell, Grid, type Metrics, possibleMetrics } from './grid.js';

/** What stands on a track, from left to right. Branches are listed from top to bottom. */
export type Stop =
  | { kind: 'station'; offset: number; cells: Cell[] }
  | { kind: 'fork'; offset: number; branches: Stop[][] }
  | { kind: 'loop'; offset: number; body: Stop[]; returns: Stop[][] };

/** A vertical track that starts at a corner, and the cells where side tracks meet it. */
interface Rail {
  corner: Cell;
  /** Whether the side tracks lie to its right. */
  opens: boolean;
  taps: Cell[];
}

const CLOSERS: Readonly<Record<string, string>> = { '╮': '╭', '╭': '╮', '╯': '╰', '╰': '╯' };

class Follower {
  private readonly grid: Grid;
  private readonly used = new Set<Cell>();

  constructor(
    private readonly text: string,
    metrics: Metrics,
    private readonly maxDepth: number,
  ) {
    this.grid = new Grid(text, metrics);
  }

  drawing(): Stop[] {
    const { rows } = this.grid;
    const cells = rows.flat().filter(({ kind }) => kind !== 'space');
    const starts = cells.filter(({ text, row, index }) => text === '│' && rows[row][index + 1]?.text === '├');
    const start = starts.sort((a, b) => a.column - b.column).at(0);
    if (start === undefined)
      throw new Fault('This drawing has no start. A track begins with │├.', cells[0].offset);
    const row = rows[start.row];
    const end = row.findLastIndex(({ text }, index) => text === '┤' && row[index + 1]?.text === '│');
    if (end < start.index) {
      const last = row.findLast(({ kind }) => kind !== 'space') as Cell;
      throw new Fault('The track stops here. It must end with ┤│.', last.offset + last.text.length - 1);
    }
    for (const index of [start.index, start.index + 1, end, end + 1]) this.used.add(row[index]);
    const stops = this.between(row[start.index + 1], row[end], 0);
    const stray = cells.find((cell) => !this.used.has(cell));
    if (stray === undefined) return stops;
    if (/^[\p{C}]/u.test(stray.text))
      throw new Fault(
        `Unexpected ${describeCharacter(this.text, stray.offset)} in the drawing.`,
        stray.offset,
      );
    throw new Fault(
      `This ${stray.kind === 'text' ? 'text' : 'piece'} is not connected to the track.`,
      stray.offset,
    );
  }

  private use(cell: Cell): void {
    if (this.used.has(cell)) throw new Fault('Two tracks run into each other here.', cell.offset);
    this.used.add(cell);
  }

  private rail(corner: Cell): Rail {
    const down = corner.text === '╮' || corner.text === '╭';
    const [opener, closer] = down ? '╰╯' : '╭╮';
    const taps: Cell[] = [];
    for (let last = corner; ;) {
      const cell = this.grid.at(last.row + (down ? 1 : -1), corner.column);
      if (cell?.column !== corner.column || !['│', '├', '┤', opener, closer].includes(cell.text)) {
        const wanted = `│, ├, ┤, ${opener} or ${closer} ${down ? 'under' : 'above'} the ${last.text}`;
        const blank = cell === undefined || this.grid.rows[cell.row].every(({ kind }) => kind === 'space');
        const offset = blank
          ? last.offset
          : cell.offset + Math.min(corner.column - cell.column, cell.text.length);
        throw new Fault(`The track is broken here. It needs ${wanted}, in the same column.`, offset);
      }
      this.use((last = cell));
      if (cell.text !== '│') taps.push(cell);
      if (cell.text !== opener && cell.text !== closer) continue;
      const opens = cell.text === opener;
      const wrong = taps.find(({ text }) => text === (opens ? '┤' : '├'));
      if (wrong)
        throw new Fault(
          `This ${wrong.text} faces away from the ${cell.text} that ends its rail.`,
          wrong.offset,
        );
      return { corner, opens, taps: down ? taps : taps.reverse() };
    }
  }

  /** The track between two cells of a row. */
  private between(from: Cell, to: Cell, depth: number): Stop[] {
    const row = this.grid.rows[from.row];
    const open: { rail: Rail; stops: Stop[] }[] = [];
    let stops: Stop[] = [];
    let station: Cell[] | undefined;
    for (const cell of row.slice(from.index + 1, to.index)) {
      this.use(cell);
      if (cell.kind === 'space') {
        if (row[cell.index - 1].kind !== 'text' && row[cell.index + 1].kind !== 'text')
          throw new Fault('The track has a gap here.', cell.offset);
        if (row[cell.index + 1].kind === 'text') station?.push(cell);
      } else if (cell.kind === 'text') {
        if (station === undefined)
          stops.push({ kind: 'station', offset: cell.offset, cells: (station = []) });
        station.push(cell);
      } else station = undefined;
      if (cell.kind !== 'junction') continue;

      if (!Object.hasOwn(CLOSERS, cell.text))
        throw new Fault(
          `The track runs into ${cell.text}. Only ╮, ╭, ╯ and ╰ fork it and join it.`,
          cell.offset,
        );
      const rail = this.rail(cell);
      if (rail.opens) {
        if (depth + open.push({ rail, stops }) > this.maxDepth)
          throw new Fault(
            `Tracks nest more than ${this.maxDepth} deep here. The option maxDepth raises it.`,
            cell.offset,
          );
        stops = [];
      } else {
        const outer = open.pop();
        if (outer === undefined)
          throw new Fault(`This ${cell.text} closes no fork and no loop.`, cell.offset);
        outer.stops.push(this.enclosure(outer.rail, stops, rail, depth + open.length + 1));
        stops = outer.stops;
      }
    }
    const unclosed = open.at(-1)?.rail.corner;
    if (unclosed)
      throw new Fault(
        `This ${unclosed.text} needs a ${CLOSERS[unclosed.text]} further along its track.`,
        unclosed.offset,
      );
    return stops;
  }

  private enclosure(left: Rail, main: Stop[], right: Rail, depth: number): Stop {
    const { text, offset } = left.corner;
    if (right.corner.text !== CLOSERS[text])
      throw new Fault(
        `The ${text} before this must first be closed by a ${CLOSERS[text]}.`,
        right.corner.offset,
      );
    for (const [rail, other] of [
      [left, right],
      [right, left],
    ]) {
      const rows = new Set(other.taps.map(({ row }) => row));
      const loose = rail.taps.find(({ row }) => !rows.has(row));
      if (loose)
        throw new Fault('This branch does not meet the other side of its fork or loop.', loose.offset);
    }
    const sides = left.taps.map((tap, index) => this.between(tap, right.taps[index], depth));
    if (text === '╭' || text === '╰') return { kind: 'loop', offset, body: main, returns: sides };
    return { kind: 'fork', offset, branches: text === '╮' ? [main, ...sides] : [...sides, main] };
  }
}

/** The stops of a drawing. Throws a `Fault` where its track is broken. */
export function followTrack(text: string, maxDepth: number): Stop[] {
  let first: unknown;
  for (const metrics of possibleMetrics(text)) {
    try {
      return new Follower(text, metrics, maxDepth).drawing();
    } catch (error) {
      first ??= error;
    }
  }
  throw first;
}
