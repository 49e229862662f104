import { GrammarError } from '../combinators/index.js';
import { printableLines } from '../lexer/index.js';

/** A grammar's text, and the file that it came from. */
export interface Source {
  text: string;
  file?: string;
}

/** An offset in a source. */
export interface Place {
  source: Source;
  offset: number;
}

/** How much of a long line is shown on each side of the place. */
const CONTEXT = 100;

/** The columns that a character takes in a fixed-width font. */
export function characterWidth(character: string): number {
  if (character < '\u0300') return 1;
  if (/\p{Mn}/u.test(character)) return 0;
  return /[\p{Emoji_Presentation}\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}ー]/u.test(character)
    ? 2
    : 1;
}

export function textWidth(text: string): number {
  let width = 0;
  for (const character of text) width += characterWidth(character);
  return width;
}

function linesBefore({ source, offset }: Place): string[] {
  return source.text
    .slice(0, offset)
    .replace(/^\ufeff/, '')
    .split(/\r\n|[\n\r]/);
}

/** The line and the column count from 1. */
export function positionOf(place: Place): { file: string | undefined; line: number; column: number } {
  const lines = linesBefore(place);
  return { file: place.source.file, line: lines.length, column: (lines.at(-1) as string).length + 1 };
}

/** `file:line:column`. */
export function describePlace(place: Place): string {
  const { file, line, column } = positionOf(place);
  return `${file === undefined ? '' : `${file}:`}${line}:${column}`;
}

/** What each error of `errorAt` was made from. */
export const origins = new WeakMap<Error, { place: Place; message: string }>();

/** An error with its place and a frame. It also has the properties `file`, `line` and `column`. */
export function errorAt(place: Place, message: string): GrammarError {
  const { source, offset } = place;
  const lines = linesBefore(place);
  const start = lines.at(-1) as string;
  const cut = start.length > CONTEXT;
  const before = cut ? `…${start.slice(-CONTEXT)}` : start;
  const [after] = source.text.slice(offset, offset + CONTEXT).split(/[\n\r]/, 1);
  // A track is broken between two lines as often as within one.
  const above =
    !cut && /[│╭╮├┤]/.test(lines.at(-2) ?? '') ? [(lines.at(-2) as string).slice(0, 2 * CONTEXT)] : [];
  const caret = `${before.replace(/[^\t]/gu, (character) => ' '.repeat(characterWidth(character)))}^`;
  const text = [`${describePlace(place)}: ${message}`, ...above, before + after, caret].join('\n  ');
  const error = new GrammarError(printableLines(text));
  origins.set(error, { place, message });
  return Object.assign(error, positionOf(place));
}

/** A fault at an offset in some text, whose reader does not know where that text came from. */
export class Fault extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

/** Runs a reader, and turns its fault into an error at the place that `locate` gives for the offset. */
export function locating<T>(locate: (offset: number) => Place, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof Fault ? errorAt(locate(error.offset), error.message) : error;
  }
}

/** Says what the character at `offset` is, naming those that look like another or like nothing. */
export function describeCharacter(text: string, offset: number): string {
  if (offset >= text.length) return 'end';
  const code = text.codePointAt(offset) as number;
  const character = String.fromCodePoint(code);
  const number = `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
  if (/[‘-‟«»]/.test(character)) return `curly quote ${character} (write ' or ")`;
  if (/[‐-―−]/.test(character)) return `dash ${number} (write -)`;
  if (/[\0\ufffd]/.test(character)) return `character ${number} (save the file as UTF-8)`;
  if (/[\n\r]/.test(character)) return 'end of the line';
  return /[\p{C}\p{Z}]/u.test(character) && character !== ' '
    ? `invisible character ${number}`
    : `"${character}"`;
}
