// The whitespace and comments between two tokens.

import { Char, scanComment, type Tape } from '../../lexer/index.js';
import type { Node } from '../../tree/index.js';

/** A comment, or the end of the gap, with the whitespace before it. */
export interface Piece {
  start: number;
  end: number;
  spaced: boolean;
  breaks: number;
}

export function lineBreaks(source: string, start: number, end: number): number {
  let breaks = 0;
  for (let at = start; at < end; at++) {
    const code = source.charCodeAt(at);
    if (code === Char.Return ? source.charCodeAt(at + 1) !== Char.LineFeed : code === Char.LineFeed) breaks++;
    else if (code === Char.FormFeed) breaks++;
  }
  return breaks;
}

/** The comments of a gap, and then an empty piece at its end. */
export function piecesOf({ source, codes, commentEnds }: Tape, start: number, end: number): Piece[] {
  const pieces: Piece[] = [];
  for (let from = start, at = start; at <= end; at++) {
    if (at < end && codes[at] !== Char.Slash) continue;
    const stop = at < end ? (commentEnds.get(at) ?? scanComment(source, at)) : end;
    pieces.push({ start: at, end: stop, spaced: at > from, breaks: lineBreaks(source, from, at) });
    if (at < end) at = (from = stop) - 1;
  }
  return pieces;
}

/** The statements between two offsets, and each comment among them, even one that the tree has only in a gap. */
export function withComments(tape: Tape, children: readonly Node[], start: number, end: number): Node[] {
  const nodes: Node[] = [];
  const addComments = (to: number): void => {
    for (const piece of piecesOf(tape, start, to))
      if (piece.start < to) nodes.push({ type: 'Comment', start: piece.start, end: piece.end });
  };
  for (const child of children) {
    if (child.type === 'Comment') continue;
    addComments(child.start);
    nodes.push(child);
    start = child.end;
  }
  addComments(end);
  return nodes;
}

/** The whitespace that starts the line of `offset`, if nothing else comes before it there. */
export function indentationAt(source: string, offset: number): string | undefined {
  let start = offset;
  while (source[start - 1] === ' ' || source[start - 1] === '\t') start--;
  return start === 0 || /[\n\r\f\ufeff]/.test(source[start - 1]) ? source.slice(start, offset) : undefined;
}

/** Moves the lines after the first from one indentation to another, and keeps how much deeper each is. */
export function shifted(text: string, from: string, to: string, unit: string): string {
  return text.replace(/(?<=[\n\r\f])[ \t]*(?![ \t\n\r\f])/g, (own) =>
    own.length < from.length ? own : to + unit[0].repeat(own.length - from.length),
  );
}
