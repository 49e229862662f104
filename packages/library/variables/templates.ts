// Values with var(): https://drafts.csswg.org/css-variables-2/#using-variables
//
// The checker puts tokens in for variables, and a theme text. Both cut a value and join it again here.

import { Kind, type Tape } from '../../lexer/index.js';

export interface Reference<Value> {
  name: string;
  /** The index of its function's token. */
  opener: number;
  fallback: Template<Value> | undefined;
}

/** A value, cut at its references. A piece stands before, between and after them. */
export interface Template<Value> {
  pieces: readonly Value[];
  references: readonly Reference<Value>[];
}

export interface Cutter<Value> {
  /** The variable that the function at this token reads, or undefined if it reads none. */
  nameAt(opener: number): string | undefined;
  /** The piece for some tokens, which may be the first or the last of its template. */
  piece(from: number, to: number, isFirst: boolean, isLast: boolean): Value;
}

export function cut<Value>(tape: Tape, from: number, to: number, cutter: Cutter<Value>): Template<Value> {
  const pieces: Value[] = [];
  const references: Reference<Value>[] = [];
  let start = from;
  for (let index = from; index < to; index++) {
    const name = tape.kinds[index] === Kind.Function ? cutter.nameAt(index) : undefined;
    if (name === undefined) continue;
    const closer = tape.links[index];
    let comma = index + 1;
    while (comma < closer && tape.kinds[comma] !== Kind.Comma) comma = tape.after(comma);
    pieces.push(cutter.piece(start, index, start === from, false));
    references.push({
      name,
      opener: index,
      fallback: comma < closer ? cut(tape, comma + 1, closer, cutter) : undefined,
    });
    start = tape.after(index);
    index = start - 1;
  }
  pieces.push(cutter.piece(start, to, start === from, true));
  return { pieces, references };
}

/** The value with its variables put in. It is undefined if one has no value and no fallback, or if `join` refuses. */
export function substitute<Value>(
  { pieces, references }: Template<Value>,
  lookUp: (reference: Reference<Value>) => Value | undefined,
  join: (first: Value, second: Value) => Value | undefined,
): Value | undefined {
  let whole: Value | undefined = pieces[0];
  // A failure does not end the loop, since a later reference may close a cycle.
  for (let index = 0; index < references.length; index++) {
    const reference = references[index];
    const value = lookUp(reference) ?? (reference.fallback && substitute(reference.fallback, lookUp, join));
    whole = whole === undefined || value === undefined ? undefined : join(whole, value);
    if (whole !== undefined) whole = join(whole, pieces[index + 1]);
  }
  return whole;
}
