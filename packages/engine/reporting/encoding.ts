import type { Decoded } from '../../lexer/index.js';
import { quote } from './wording.js';
import type { Problem } from '../../combinators/index.js';

/** ASCII in UTF-16 or UTF-32, read a byte at a time. It is valid UTF-8, so only the zeros betray it. */
const WIDE = /^(?:\0{0,3}[^\0]\0{1,3}){3}/;

/** The warning for bytes that are not text in the encoding that they were read in, if they are not. */
export function encodingProblem({
  text,
  encoding,
  invalidAt,
  unknownLabel,
}: Decoded): (Problem & { start: number; end: number }) | undefined {
  const warn = (start: number, message: string) =>
    ({ code: 'invalid-encoding', severity: 'warning', message, start, end: start + 1 }) as const;
  if (WIDE.test(text.slice(0, 32).replace('\ufeff', '')))
    return warn(
      0,
      'This looks like UTF-16 with no byte order mark, or UTF-32, which CSS cannot be in. Save the file as UTF-8.',
    );
  if (invalidAt < 0) return undefined;
  if (text.includes('\0')) return warn(0, 'This looks like a binary file, and not like text.');
  const cause = unknownLabel === undefined ? '' : `The encoding ${quote(unknownLabel)} is not supported. `;
  return warn(
    invalidAt,
    `${cause}Some bytes are not valid ${encoding.toUpperCase()}, and were read as U+FFFD. Save the file as UTF-8.`,
  );
}
