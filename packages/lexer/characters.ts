// The code point classes of https://drafts.csswg.org/css-syntax-3/#tokenizer-definitions
// Input is never preprocessed, so CR and form feed count as newlines, and NUL as a name character.

export enum Char {
  Tab = 0x09,
  LineFeed = 0x0a,
  FormFeed = 0x0c,
  Return = 0x0d,
  Space = 0x20,
  Bang = 0x21,
  Quote = 0x22,
  Hash = 0x23,
  Dollar = 0x24,
  Percent = 0x25,
  Apostrophe = 0x27,
  LeftParen = 0x28,
  RightParen = 0x29,
  Star = 0x2a,
  Plus = 0x2b,
  Comma = 0x2c,
  Minus = 0x2d,
  Dot = 0x2e,
  Slash = 0x2f,
  Zero = 0x30,
  Colon = 0x3a,
  Semicolon = 0x3b,
  Less = 0x3c,
  Greater = 0x3e,
  At = 0x40,
  LeftSquare = 0x5b,
  Backslash = 0x5c,
  RightSquare = 0x5d,
  LowerE = 0x65,
  LowerU = 0x75,
  LeftCurly = 0x7b,
  RightCurly = 0x7d,
  ByteOrderMark = 0xfeff,
}

/** The code unit at `index`, or -1 past the end. Reading past the end would slow the caller for good. */
export function codeAt(source: string, index: number): number {
  return index < source.length ? source.charCodeAt(index) : -1;
}

export function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}

function isHexDigit(code: number): boolean {
  return isDigit(code) || ((code | 0x20) >= 0x61 && (code | 0x20) <= 0x66);
}

export function isNewline(code: number): boolean {
  return code === Char.LineFeed || code === Char.Return || code === Char.FormFeed;
}

export function isWhitespace(code: number): boolean {
  return code === Char.Space || code === Char.Tab || isNewline(code);
}

/** Browsers take every non-ASCII character, where the latest draft lists ranges. */
export function isNameStart(code: number): boolean {
  return ((code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a) || code === 0x5f || code >= 0x80 || code === 0;
}

export function isName(code: number): boolean {
  return isNameStart(code) || isDigit(code) || code === Char.Minus;
}

export function isSurrogate(code: number): boolean {
  return code >= 0xd800 && code <= 0xdfff;
}

export function isNonPrintable(code: number): boolean {
  return (code >= 1 && code <= 8) || code === 0x0b || (code >= 0x0e && code <= 0x1f) || code === 0x7f;
}

export function startsEscape(source: string, index: number): boolean {
  return codeAt(source, index) === Char.Backslash && !isNewline(codeAt(source, index + 1));
}

export function startsIdent(source: string, index: number): boolean {
  let code = codeAt(source, index);
  if (code === Char.Minus) {
    code = codeAt(source, ++index);
    if (code === Char.Minus) return true;
  }
  return isNameStart(code) || startsEscape(source, index);
}

export function startsNumber(source: string, index: number): boolean {
  let code = codeAt(source, index);
  if (code === Char.Plus || code === Char.Minus) code = codeAt(source, ++index);
  return isDigit(code === Char.Dot ? codeAt(source, index + 1) : code);
}

/** The end of the escape whose backslash is at `index`. */
export function escapeEnd(source: string, index: number): number {
  let end = index + 1;
  while (end < index + 7 && isHexDigit(codeAt(source, end))) end++;
  const code = codeAt(source, end);
  if (code === -1 || (end > index + 1 && !isWhitespace(code))) return end;
  return code === Char.Return && codeAt(source, end + 1) === Char.LineFeed ? end + 2 : end + 1;
}

/** Lower-cases A to Z alone, as CSS does: the Kelvin sign is no `k`. */
export function lowerCase(text: string): string {
  return /[A-Z]/.test(text) ? text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase()) : text;
}
