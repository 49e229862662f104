/* eslint-disable no-control-regex -- CSS gives control characters a meaning */
import { Char, escapeEnd, isWhitespace } from './characters.js';

const REPLACEMENT = '\ufffd';
const ESCAPE = /\\(?:([\da-fA-F]{1,6})(?:\r\n|[ \t\n\r\f])?|(\r\n|[\n\r\f])|([^])|$)/gu;
const NOT_A_CHARACTER = /[\0\p{Surrogate}]/gu;

function resolveEscapes(text: string, atEnd: string): string {
  return text
    .replace(NOT_A_CHARACTER, REPLACEMENT)
    .replace(ESCAPE, (_, hex?: string, newline?: string, plain?: string) => {
      if (hex === undefined) return newline === undefined ? (plain ?? atEnd) : '';
      const code = parseInt(hex, 16);
      const valid = code !== 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
      return valid ? String.fromCodePoint(code) : REPLACEMENT;
    });
}

/** The value of a name as written. */
export function decodeName(text: string): string {
  return resolveEscapes(text, REPLACEMENT);
}

/** The value of a string token, given with its quotes. The closing one may be missing. */
export function decodeString(text: string): string {
  let end = 1;
  while (end < text.length && text[end] !== text[0]) end += text[end] === '\\' ? 2 : 1;
  return resolveEscapes(text.slice(1, end), '');
}

/** The value of a whole `url(…)` token. */
export function decodeUrl(text: string): string {
  let start = text.indexOf('(') + 1;
  while (isWhitespace(text.charCodeAt(start))) start++;
  let end = start;
  while (end < text.length) {
    const code = text.charCodeAt(end);
    if (code === Char.RightParen || isWhitespace(code)) break;
    end = code === Char.Backslash ? escapeEnd(text, end) : end + 1;
  }
  return decodeName(text.slice(start, end));
}

export function escapeCharacter(character: string): string {
  return /[\0-\x1f\x7f\da-fA-F]/.test(character)
    ? `\\${character.charCodeAt(0).toString(16)} `
    : `\\${character}`;
}

/** Writes a name that may start with anything, as that of a hash may. */
export function encodeName(value: string): string {
  return value.replace(/[^\w\-\x80-\uffff]/g, escapeCharacter);
}

/** https://drafts.csswg.org/cssom/#serialize-an-identifier */
export function encodeIdent(value: string): string {
  return value === '-' ? '\\-' : encodeName(value).replace(/(?<=^-?)\d/, escapeCharacter);
}

/** Writes a unit, so that it cannot be read as the number's exponent. */
export function encodeUnit(value: string): string {
  return encodeIdent(value).replace(/^e(?=-?\d)/i, escapeCharacter);
}

/** Writes a string that is one in every dialect, and so opens no interpolation. */
export function encodeString(value: string, quote: string): string {
  const escape = (found: string): string =>
    `"'`.includes(found) && found !== quote ? found : escapeCharacter(found);
  return quote + value.replace(/["'\\\0-\x1f\x7f]|(?<=[#@$])\{/g, escape) + quote;
}

/** Writes a URL that is one in every dialect, and so holds no variable or interpolation. */
export function encodeUrl(value: string): string {
  return `url(${value.replace(/["'()\\\0-\x20\x7f$]|^@|(?<=[#@])\{/g, escapeCharacter)})`;
}
