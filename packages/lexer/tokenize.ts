import {
  Char,
  codeAt,
  isDigit,
  isName,
  isNameStart,
  lowerCase,
  startsEscape,
  startsIdent,
  startsNumber,
} from './characters.js';
import { FOREIGN } from './codes.js';
import { decodeName } from './escapes.js';
import { Extension, mayClaim } from './extension.js';
import { Feature } from './features.js';
import type { Indentation } from './indentation.js';
import { CommentStyle, Flag, Kind, opensBracket } from './kinds.js';
import {
  found,
  PLAIN_NAME,
  scanComment,
  scanName,
  scanNumber,
  scanSameWhitespace,
  scanString,
  scanUrl,
  skipWhitespace,
  whitespaceBit,
} from './scan.js';
import { Tape } from './tape.js';
import { hashStep, Words } from './words.js';

export interface TokenizeOptions {
  features?: Feature;
  indentation?: Indentation;
  words?: Words;
  /** Gives whitespace and comments tokens of their own. Otherwise they are flags on the next token. */
  trivia?: boolean;
  /** The offset to start at. By default, the one after any byte order mark. */
  from?: number;
  /** A bracket nested deeper becomes one `TooDeep` token, which keeps later recursion shallow. */
  maxDepth?: number;
}

/** The features that need no `Extension`. */
const BUILT_IN = Feature.SingleLineComments | Feature.SeparateWhitespace;

/** The kind that each code suggests. `Delim` stands for those that need a closer look. */
const FIRST = new Uint8Array(FOREIGN + 1);
for (let code = 0; code <= FOREIGN; code++) FIRST[code] = isNameStart(code) ? Kind.Ident : Kind.Delim;
for (const [characters, kind] of [
  [' \t\n\r\f', Kind.Whitespace],
  ['0123456789', Kind.Number],
  ['"\'', Kind.String],
  ['(', Kind.LeftParen],
  [')', Kind.RightParen],
  ['[', Kind.LeftSquare],
  [']', Kind.RightSquare],
  ['{', Kind.LeftCurly],
  ['}', Kind.RightCurly],
  [':', Kind.Colon],
  [';', Kind.Semicolon],
  [',', Kind.Comma],
] as const) {
  for (const character of characters) FIRST[character.charCodeAt(0)] = kind;
}

/** The kind of the token that starts with a character which could also be a delim. */
function classify(source: string, index: number, code: number, features: Feature): Kind {
  const next = codeAt(source, index + 1);
  switch (code) {
    case Char.Minus:
      if (next === Char.Minus) return codeAt(source, index + 2) === Char.Greater ? Kind.Cdc : Kind.Ident;
      if (startsNumber(source, index)) return Kind.Number;
      return startsIdent(source, index) ? Kind.Ident : Kind.Delim;
    case Char.Dot:
    case Char.Plus:
      return startsNumber(source, index) ? Kind.Number : Kind.Delim;
    case Char.Hash:
      return isName(next) || startsEscape(source, index + 1) ? Kind.Hash : Kind.Delim;
    case Char.Slash:
      if (next === Char.Star) return Kind.Comment;
      return next === Char.Slash && (features & Feature.SingleLineComments) !== 0 ? Kind.Comment : Kind.Delim;
    case Char.At:
      return startsIdent(source, index + 1) ? Kind.AtKeyword : Kind.Delim;
    case Char.Less:
      return source.startsWith('<!--', index) ? Kind.Cdo : Kind.Delim;
    case Char.Backslash:
      return startsEscape(source, index) ? Kind.Ident : Kind.Delim;
    default:
      return Kind.Delim;
  }
}

/** Whether the name just scanned, which a `(` follows, begins an unquoted URL. */
function startsUrl(source: string, start: number, end: number): boolean {
  const escaped = (found.flags & Flag.Escaped) !== 0;
  if (!escaped && (end - start !== 3 || (source.charCodeAt(start) | 0x20) !== Char.LowerU)) return false;
  if (lowerCase(decodeName(source.slice(start, end))) !== 'url') return false;
  const first = codeAt(source, skipWhitespace(source, end + 1));
  return first !== Char.Quote && first !== Char.Apostrophe;
}

/** By the kind of an opener, that of its closer. */
const CLOSERS = Uint8Array.of(
  Kind.Eof,
  Kind.RightParen,
  Kind.RightParen,
  Kind.RightSquare,
  Kind.RightCurly,
  Kind.TemplateEnd,
  Kind.RightCurly,
);

/** Scans any token of standard CSS but one of a single character. Its kind, end and link go into `scanned`. */
function scanToken(tape: Tape, start: number, features: Feature): void {
  const { source } = tape;
  const code = source.charCodeAt(start);
  let kind: Kind = FIRST[tape.codes[start]];
  let index = start;
  let link = 0;
  if (kind === Kind.Delim) kind = classify(source, start, code, features);
  found.flags = 0;
  switch (kind) {
    case Kind.Ident:
      index = scanName(source, index);
      if (codeAt(source, index) !== Char.LeftParen) break;
      if (startsUrl(source, start, index++)) {
        index = scanUrl(source, index);
        kind = (found.flags & Flag.Faulty) === 0 ? Kind.Url : Kind.BadUrl;
      } else {
        kind = Kind.Function;
      }
      break;
    case Kind.Number:
      link = index = scanNumber(source, index);
      if (codeAt(source, index) === Char.Percent) {
        kind = Kind.Percentage;
        index++;
      } else if (startsIdent(source, index)) {
        kind = Kind.Dimension;
        index = scanName(source, index);
      }
      break;
    case Kind.Hash:
      if (startsIdent(source, index + 1)) found.flags = Flag.Id;
      index = scanName(source, index + 1);
      break;
    case Kind.AtKeyword:
      index = scanName(source, index + 1);
      break;
    case Kind.String:
      index = scanString(source, index);
      if ((found.flags & Flag.Faulty) !== 0) kind = Kind.BadString;
      break;
    case Kind.Whitespace:
      index = scanSameWhitespace(source, index);
      link = whitespaceBit(code);
      break;
    case Kind.Comment:
      index = scanComment(source, index);
      if ((found.flags & Flag.Unclosed) !== 0) tape.unclosedComment = start;
      link = source.charCodeAt(start + 1) === Char.Slash ? CommentStyle.Single : CommentStyle.Block;
      break;
    case Kind.Cdo:
      index += 4;
      break;
    case Kind.Cdc:
      index += 3;
      break;
    default:
      found.hash = code;
      index++;
  }
  scanned.kind = kind;
  scanned.end = index;
  scanned.link = link;
}

const scanned = { kind: Kind.Eof, end: 0, link: 0 };

/** Whether what follows a minus makes it a name, and no `-->`. */
function startsPlainName(codes: Uint8Array, index: number): boolean {
  const code = codes[index];
  return code === Char.Minus ? codes[index + 1] !== Char.Greater : PLAIN_NAME[code] !== 0 && !isDigit(code);
}

/** Turns the bracket that opens at `opener` into one token, and returns the new count of tokens. */
function collapse(tape: Tape, opener: number, end: number): number {
  tape.kinds[opener] = Kind.TooDeep;
  tape.flags[opener] |= Flag.Faulty;
  tape.ends[opener] = end;
  return opener + 1;
}

/** Fills a tape with the tokens of `source`, and pairs their brackets. */
export function tokenize(source: string, options: TokenizeOptions = {}): Tape {
  const { features = 0, indentation, trivia = false, maxDepth = source.length } = options;
  const { length } = source;
  const tape = Tape.for(source, options.words ?? (indentation && new Words()));
  const { codes } = tape;
  let { kinds, flags, starts, ends, links, hashes } = tape;
  const open: number[] = [];
  let index = options.from ?? (codeAt(source, 0) === Char.ByteOrderMark ? 1 : 0);
  let count = 0;
  let before = 0;
  const extended = (features & ~BUILT_IN) !== 0 || indentation !== undefined;
  const extension = extended ? new Extension(tape, open, features, indentation, trivia) : undefined;
  let watched = extended;
  found.foreignNames = false;

  for (;;) {
    if (!trivia && FIRST[codes[index]] === Kind.Whitespace && !(watched && extension?.readsSpace)) {
      before |= Flag.SpaceBefore;
      while (FIRST[codes[++index]] === Kind.Whitespace);
    }
    let start = index;
    let link = 0;
    let own = 0;
    let hash = 0;
    let kind =
      extension !== undefined && (watched || mayClaim(codes[index]))
        ? extension.take(index, count)
        : Kind.Eof;
    if (kind !== Kind.Eof) {
      ({ start, end: index, link } = extension as Extension);
      ({ flags: own, hash } = found);
    } else {
      // The commonest tokens are read here, from the codes. Each of the others leaves `index` at `start`.
      let code = codes[index];
      kind = FIRST[code];
      if (kind === Kind.Whitespace && !trivia) {
        before |= Flag.SpaceBefore;
        index = skipWhitespace(source, index);
        continue;
      }
      if (kind === Kind.Ident || (code === Char.Minus && startsPlainName(codes, index + 1))) {
        if (index >= length) break;
        while (PLAIN_NAME[code] !== 0) {
          hash = hashStep(hash, code);
          code = codes[++index];
        }
        kind = code === Char.LeftParen ? Kind.Function : Kind.Ident;
        if (kind === Kind.Function) index = (codes[start] | 0x20) === Char.LowerU ? start : index + 1;
        else if (FIRST[code] === Kind.Ident || code === Char.Backslash) index = start;
      } else if (
        kind < Kind.Ident ||
        kind >= Kind.Colon ||
        (code === Char.Dot && !isDigit(codes[index + 1]))
      ) {
        hash = code;
        index++;
      }
      if (kind === Kind.Whitespace && (features & Feature.SeparateWhitespace) === 0) {
        for (; FIRST[code] === Kind.Whitespace; code = codes[++index]) link |= whitespaceBit(code);
      } else if (index === start) {
        scanToken(tape, start, features);
        ({ kind, end: index, link } = scanned);
        ({ flags: own, hash } = found);
      }
    }

    if (kind === Kind.Comment && !trivia) {
      before |= Flag.CommentBefore;
      continue;
    }
    if (count + 1 >= kinds.length) {
      tape.grow();
      ({ kinds, flags, starts, ends, links, hashes } = tape);
    }
    kinds[count] = kind;
    // An implied token may stand before the trivia that was passed on the way to it.
    const taken = watched && count > 0 && start === ends[count - 1] ? 0 : before;
    flags[count] = taken | own;
    starts[count] = start;
    ends[count] = index;
    links[count] = link;
    hashes[count] = hash;
    before ^= taken;
    if (kind > Kind.RightCurly && own < Flag.Faulty) {
      count++;
      if (extension !== undefined && (watched || kind === Kind.Colon || kind === Kind.Semicolon))
        watched = extension.note(count);
      continue;
    }

    // The token, or the bracket that it closes, whose fault spreads to the bracket around it.
    let whole = count++;
    if (opensBracket(kind)) {
      open.push(whole);
    } else if (kind <= Kind.RightCurly) {
      if (open.length > 0 && CLOSERS[kinds[open[open.length - 1]]] === kind) {
        const opener = open.pop() as number;
        links[opener] = whole;
        whole = opener;
        if (open.length === maxDepth) count = collapse(tape, opener, index);
      } else {
        flags[whole] |= Flag.Faulty;
      }
    }
    if ((flags[whole] & Flag.Faulty) !== 0 && open.length > 0) flags[open[open.length - 1]] |= Flag.Faulty;
    if (extension !== undefined) watched = extension.note(count);
  }

  let fault = 0;
  if (open.length > maxDepth) {
    count = collapse(tape, open[maxDepth], length);
    open.length = maxDepth;
    fault = Flag.Faulty;
    before = 0;
  }
  for (const opener of open.reverse()) {
    fault |= flags[opener] & Flag.Faulty;
    flags[opener] |= fault | Flag.Unclosed;
    links[opener] = count;
  }
  kinds[count] = Kind.Eof;
  flags[count] = before;
  starts[count] = ends[count] = length;
  tape.count = count;
  tape.foreignNames = found.foreignNames;
  return tape;
}
