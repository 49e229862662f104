// Spells a drawing in value definition syntax. One reader then serves both, so twins cannot differ.

import { Fault } from '../errors.js';
import { MAX_NESTING } from '../file/limits.js';
import { followTrack, type Stop } from './follow.js';
import type { Cell } from './grid.js';

/** Text, nested. A cell is text of the drawing, and a number is the offset that the text after it has. */
type Spelling = string | number | Cell | Spelling[];

type Station = Extract<Stop, { kind: 'station' }>;
type Loop = Extract<Stop, { kind: 'loop' }>;

const OPENER = /^(?:[[({]|(["'])(?:[[{]|.*\()\1)$/;
const CLOSER = /^(["']?)[\])}]\1$/;
const OPERATOR = /^(?:&&|\|\|?)$/;
const COUNTS = /^\{\s*(\d+\s*(?:,\s*\d*\s*)?)\}$/;
const SEPARATOR = /^(?:<ident\s+(?=["']))?(["']?)([!#-&*-/:-@^|~]|[a-z][a-z\d-]*)\1(?:\s*>)?$/;

function textOf(stop: Stop | undefined): string {
  return stop?.kind === 'station' ? stop.cells.map(({ text }) => text).join('') : '';
}

/** The first bracket that has no partner among the cells. */
function unpaired(cells: Cell[]): Cell | undefined {
  const open: Cell[] = [];
  for (const cell of cells) {
    if (OPENER.test(cell.text)) open.push(cell);
    else if (CLOSER.test(cell.text) && open.pop() === undefined) return cell;
  }
  return open.at(-1);
}

function cellsOf(stops: Stop[]): Cell[] {
  return stops.flatMap((stop) => (stop.kind === 'station' ? stop.cells : []));
}

function group(offset: number, inside: Spelling, multiplier = ''): Spelling {
  return [offset, '[', inside, ']', multiplier];
}

function joined(tracks: Stop[][], operator: string): Spelling {
  return tracks.map((stops, index) => [index > 0 ? ` ${operator} ` : '', track(stops)]);
}

/** Parts a return track into its count and its stations, which a train meets from right to left. */
function returnTrack(stops: Stop[]): { counts: string[]; stations: Station[] } {
  const counts: string[] = [];
  const stations: Station[] = [];
  for (const stop of stops) {
    if (stop.kind !== 'station')
      throw new Fault(
        'A return track cannot fork or loop. Give the loop one return track for each separator.',
        stop.offset,
      );
    const cells = stop.cells.filter(({ text }, index, all) => {
      const apart = index === 0 || all[index - 1].kind === 'space';
      const bounds = apart ? COUNTS.exec(text)?.[1] : undefined;
      return bounds === undefined || !counts.push(bounds);
    });
    if (cells.some(({ kind }) => kind === 'text')) stations.unshift({ ...stop, cells });
  }
  return { counts, stations };
}

function loop({ offset, body, returns }: Loop, bypassed: boolean): Spelling {
  const backs = returns.map(returnTrack);
  const [counts, extra] = backs.flatMap((back) => back.counts);
  if (extra !== undefined) throw new Fault('This loop has two counts.', offset);
  const separators = backs.map(({ stations }) => stations).filter((stations) => stations.length > 0);
  const alwaysSeparated = separators.length === backs.length;
  const word =
    alwaysSeparated && backs.length === 1 && SEPARATOR.exec(separators[0].map(textOf).join(' ').trim())?.[2];

  if (body.length > 0 && (word || separators.length === 0)) {
    const multiplier = `{${counts ?? (bypassed ? '0,' : '1,')}${word ? ` by "${word}"` : ''}}`;
    return group(offset, track(body), multiplier + (bypassed && parseInt(counts ?? '0') > 0 ? '?' : ''));
  }
  if (separators.length === 0) throw new Fault('This loop holds nothing.', offset);
  if (counts !== undefined)
    throw new Fault(
      'A count needs an item on the loop, and at most one keyword or character as its separator.',
      offset,
    );
  const separator = group(offset, joined(separators, '|'), alwaysSeparated || body.length === 0 ? '' : '?');
  if (body.length === 0) return [separator, '*'];
  const item = track(body);
  return group(offset, [item, ' ', group(offset, [separator, ' ', item], '*')], bypassed ? '?' : '');
}

function fork(offset: number, branches: Stop[][], operator: string): Spelling {
  const taken = branches.filter((stops) => stops.length > 0);
  const bypassed = taken.length < branches.length;
  if (taken.length === 0) throw new Fault('No branch of this fork holds anything.', offset);
  const [only] = taken[0];
  if (taken.length === 1 && taken[0].length === 1 && only.kind === 'loop') return loop(only, true);
  return group(offset, joined(taken, operator), bypassed ? '?' : '');
}

function track(stops: Stop[]): Spelling {
  const bracket = unpaired(cellsOf(stops));
  if (bracket)
    throw new Fault(`The bracket ${bracket.text} has no partner on the same track.`, bracket.offset);
  let touches = true;
  return stops.map((stop, index) => {
    const text = textOf(stop);
    if (OPERATOR.test(text)) {
      if (stops[index + 1]?.kind === 'fork') return '';
      throw new Fault(`On a track, ${text} stands right before a fork.`, stop.offset);
    }
    // A label holds for what follows it, and a multiplier for what it follows.
    const gap = touches || /^(?:[?*+#!]|\{\s*\d)/.test(text) ? '' : ' ';
    touches = /(?:[\p{L}\p{Nd}_]::?|~)$/u.test(text);
    if (touches && index === stops.length - 1)
      throw new Fault(`Nothing follows ${text} on its track.`, stop.offset);
    if (stop.kind === 'loop') return [gap, loop(stop, false)];
    if (stop.kind === 'fork') {
      const before = textOf(stops[index - 1]);
      return [gap, fork(stop.offset, stop.branches, OPERATOR.test(before) ? before : '|')];
    }
    const loose = stop.cells.some((cell) => OPERATOR.test(cell.text)) && !unpaired(stop.cells);
    const isLookahead = /^\(\?.*\)$/.test(text) && !unpaired(stop.cells.slice(1, -1));
    return [gap, loose && !isLookahead ? group(stop.offset, stop.cells) : stop.cells];
  });
}

/** The written twin of a drawing, and for each of its offsets the one in the drawing. */
export function spellDrawing(drawing: string, maxDepth = MAX_NESTING): { text: string; offsets: number[] } {
  const stops = followTrack(drawing, maxDepth);
  if (stops.length === 0) throw new Fault('This track holds nothing.', drawing.indexOf('│'));
  const offsets: number[] = [];
  let text = '';
  let offset = 0;
  (function write(spelling: Spelling): void {
    if (Array.isArray(spelling)) return spelling.forEach(write);
    if (typeof spelling === 'number') return void (offset = spelling);
    const piece = typeof spelling === 'string' ? spelling : spelling.text;
    for (let index = 0; index < piece.length; index++)
      offsets.push(typeof spelling === 'string' ? offset : (offset = spelling.offset + index));
    text += piece;
    // A loop with a long separator says its item twice, and nested ones multiply that.
    if (text.length > 100_000 + 8 * drawing.length)
      throw new Fault(
        'Too many loops with long separators nest here. Give the inner ones a rule of their own.',
        offset,
      );
  })(track(stops));
  offsets.push(offset);
  return { text, offsets };
}
