// The "consume a …" algorithms of https://drafts.csswg.org/css-syntax-3/#tokenizer-algorithms
// Each takes the offset where its token starts and returns the offset where it ends. What else it learns
// goes into `found`, which spares an object for each token.

import {
  Char,
  codeAt,
  escapeEnd,
  isDigit,
  isName,
  isNewline,
  isNonPrintable,
  isSurrogate,
  isWhitespace,
  startsEscape,
} from './characters.js';
import { FOREIGN } from './codes.js';
import { Flag, Whitespace } from './kinds.js';
import { hashStep } from './words.js';

export const found = { flags: 0, hash: 0, foreignNames: false };

/** By code, whether it is an ASCII character of a name that stands for itself. */
export const PLAIN_NAME = new Uint8Array(FOREIGN + 1);
for (let code = 1; code < FOREIGN; code++) PLAIN_NAME[code] = Number(isName(code));

export function scanName(source: string, index: number): number {
  const { length } = source;
  let hash = 0;
  while (index < length) {
    const code = source.charCodeAt(index);
    if (code >= 128 || PLAIN_NAME[code] === 0) {
      if (code === Char.Backslash && startsEscape(source, index)) {
        found.flags |= Flag.Escaped;
        index = escapeEnd(source, index);
        continue;
      }
      if (code < 128 && code !== 0) break;
      found.flags |= Flag.Escaped;
      found.foreignNames = true;
    }
    hash = hashStep(hash, code);
    index++;
  }
  found.hash = hash;
  return index;
}

function scanDigits(source: string, index: number): number {
  while (isDigit(codeAt(source, index))) index++;
  return index;
}

export function scanNumber(source: string, index: number): number {
  const first = source.charCodeAt(index);
  const integerEnd = scanDigits(source, first === Char.Plus || first === Char.Minus ? index + 1 : index);
  let end = integerEnd;
  if (codeAt(source, end) === Char.Dot && isDigit(codeAt(source, end + 1))) end = scanDigits(source, end + 1);
  if ((codeAt(source, end) | 0x20) === Char.LowerE) {
    const sign = codeAt(source, end + 1);
    const digits = sign === Char.Plus || sign === Char.Minus ? end + 2 : end + 1;
    if (isDigit(codeAt(source, digits))) end = scanDigits(source, digits);
  }
  if (end === integerEnd) found.flags |= Flag.Integer;
  return end;
}

/** Sets `Faulty` for a bad string. */
export function scanString(source: string, index: number): number {
  const { length } = source;
  const quote = source.charCodeAt(index++);
  while (index < length) {
    const code = source.charCodeAt(index);
    if (code === quote) return index + 1;
    if (code === Char.Backslash) {
      found.flags |= Flag.Escaped;
      index = escapeEnd(source, index);
      continue;
    }
    if (isNewline(code)) {
      found.flags |= Flag.Faulty;
      return index;
    }
    if (code === 0 || isSurrogate(code)) found.flags |= Flag.Escaped;
    index++;
  }
  found.flags |= Flag.Unclosed;
  return index;
}

export function skipWhitespace(source: string, index: number): number {
  while (isWhitespace(codeAt(source, index))) index++;
  return index;
}

/** Starts after `url(`. Sets `Faulty` for a bad URL. */
export function scanUrl(source: string, index: number): number {
  const { length } = source;
  if (codeAt(source, index) >= FOREIGN) found.foreignNames = true;
  index = skipWhitespace(source, index);
  while (index < length) {
    const code = source.charCodeAt(index);
    if (code === Char.RightParen) return index + 1;
    if (startsEscape(source, index)) {
      index = escapeEnd(source, index);
    } else if (isWhitespace(code)) {
      index = skipWhitespace(source, index);
      if (index < length && source.charCodeAt(index) !== Char.RightParen) found.flags |= Flag.Faulty;
    } else {
      const quote = code === Char.Quote || code === Char.Apostrophe;
      if (quote || code === Char.LeftParen || code === Char.Backslash || isNonPrintable(code)) {
        found.flags |= Flag.Faulty;
      }
      index++;
    }
  }
  found.flags |= Flag.Unclosed;
  return index;
}

const LINE = /[^\n\r\f]*/y;

/** Scans either style of comment. */
export function scanComment(source: string, index: number): number {
  if (source.charCodeAt(index + 1) === Char.Slash) {
    LINE.lastIndex = index;
    LINE.test(source);
    return LINE.lastIndex;
  }
  const close = source.indexOf('*/', index + 2);
  if (close >= 0) return close + 2;
  found.flags |= Flag.Unclosed;
  return source.length;
}

export function whitespaceBit(code: number): number {
  if (code === Char.Space) return Whitespace.Space;
  if (code === Char.Tab) return Whitespace.Tab;
  return isNewline(code) ? Whitespace.Newline : 0;
}

/** Scans a run of spaces, of tabs or of newlines. */
export function scanSameWhitespace(source: string, index: number): number {
  const bit = whitespaceBit(source.charCodeAt(index));
  while (whitespaceBit(codeAt(source, ++index)) === bit);
  return index;
}
